"""Whether the time stays in proportion as designs get more involved, and as the warehouse grows.

Run as: python -m benchmarks.proportions
"""

from __future__ import annotations

import shutil
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from benchmarks.measuring import RAILBOOK, measure
from calc.bulk.batches import select_batch
from calc.bulk.best_results import in_order
from calc.bulk.results import check_designs
from calc.selection.ranking import FEASIBLE, ranked
from schemas.designs import DesignBatch
from schemas.parts import Part
from tests.calc.random_designs import random_designs
from warehouse.figures import read_parts

DESIGNS, COUNTS = 20_000, (200, 2_000)
_LIFT = "--mounting vertical --load 400 --load-above 75 --drive belt --stroke 500 --life 20000"
#: An invented carriage's figures: at size 20, the power of the size by which they grow, and their unit.
_INVENTED = {
    "dynamic_load_50km": (18, 2, "kN"),
    "static_load_down": (30, 2, "kN"),
    **{f"static_moment_{axis}": (250, 3, "Nm") for axis in ("roll", "pitch", "yaw")},
    "length": (75, 1, "mm"),
    "width": (44, 1, "mm"),
    "height": (30, 1, "mm"),
    "mass": (0.3, 3, "kg"),
}
_CYCLE = {"stroke_mm": 600, "speed_m_s": 0.8, "acceleration_m_s2": 5, "deceleration_m_s2": 8, "cycles_per_minute": 6}
_LOADS = (
    {"name": "motor", "mass_kg": 2, "along_mm": 30, "above_mm": 40, "during": "always"},
    {"name": "workpiece", "mass_kg": 4, "across_mm": 25, "above_mm": 60, "during": "out"},
    {"name": "cut", "force_along_n": -80, "force_across_n": 30, "above_mm": 90, "during": "out"},
)


def duty_cycles(folder: Path, db: Path) -> None:
    columns = ["design", "mounting", "load_n", "rails", "carriages_per_rail", "carriage_spacing_mm", "rail_spacing_mm"]
    plain = random_designs(DESIGNS)[[*columns, "load_along_mm", "load_across_mm", "load_above_mm"]].round(3)
    plain.to_csv(folder / "plain.csv", index=False)
    plain.assign(**_CYCLE, life_h=10_000).to_csv(folder / "full.csv", index=False)
    plain[["design"]].merge(pd.DataFrame(_LOADS), how="cross").to_csv(folder / "loads.csv", index=False)
    simple, full = (
        measure(RAILBOOK, "report", *files, "-o", "out.parquet", "--db", db, cwd=folder).wall
        for files in (["plain.csv"], ["full.csv", "--loads", "loads.csv"])
    )
    print(f"{DESIGNS:,} plain designs to Parquet: {simple:.1f} s")
    print(f"With a duty cycle and three further loads: {full:.1f} s, {full / simple:.2f} times as long (target 3)")


def with_carriages(parts: dict[str, Part], count: int) -> dict[str, Part]:
    """The real carriages over and over, each with its own number and with other ratings and mass."""
    random, real = np.random.default_rng(0), [part for part in parts.values() if part.kind == "carriage"]
    grown = {number: part for number, part in parts.items() if part.kind != "carriage"}
    for turn in range(count):
        part = real[turn % len(real)]
        figures = {
            name: replace(figure, value=figure.value * random.uniform(0.8, 1.2))
            for name, figure in part.figures.items()
            if figure.value and name.startswith(("static_", "dynamic_", "mass"))
        }
        number = f"{part.part_number}/{turn}"
        grown[number] = replace(part, part_number=number, figures={**part.figures, **figures})
    return grown


def least_seconds(work: Callable[[], object]) -> float:
    def seconds() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(seconds() for _ in range(3))


def one_by_one(designs: pd.DataFrame, parts: dict[str, Part]) -> list[str]:
    """The three best for one design, with each carriage checked alone."""
    others = {number: part for number, part in parts.items() if part.kind != "carriage"}
    alone = (others | {number: part} for number, part in parts.items() if number not in others)
    each = [check_designs(designs, some, is_valid=True) for some in alone]
    ranking = ranked(in_order(each), designs, parts)
    return ranking["part_number"][ranking["verdict"].isin(FEASIBLE)].head(3).tolist()


def select_command(folder: Path, db: Path) -> None:
    """The warehouse is filled up with invented ball guides, as it would be by more makers' catalogs."""
    random, seconds, held = np.random.default_rng(0), [], sum(p.kind == "carriage" for p in read_parts(db).values())
    for count in COUNTS:
        rows = [
            (f"X{number}", name, round(at_20 * (size / 20) ** power, 3), unit)
            for number, size in enumerate(random.uniform(9, 55, count - held))
            for name, (at_20, power, unit) in _INVENTED.items()
        ]
        pd.DataFrame(rows, columns=["part", "attribute", "value", "unit"]).to_csv(folder / "own.csv", index=False)
        grown = shutil.copy(db, folder / f"{count}.duckdb")
        measure(RAILBOOK, "refresh", folder / "own.csv", "--db", grown)
        seconds.append(min(measure(RAILBOOK, "select", *_LIFT.split(), "--db", grown).wall for _ in range(3)))
        print(f"The select command with {count:,} carriages: {seconds[-1]:.2f} s")
    print(f"Ten times the carriages take {seconds[1] / seconds[0]:.2f} times as long (target 5)")


def selection_alone(db: Path) -> None:
    """The hardest case: no start-up, and as large a share as now of the carriages that are checked one at a time."""
    design = random_designs(1)
    batch, seconds = DesignBatch(design, pd.DataFrame(columns=["design", "reason"])), []
    for count in COUNTS:
        parts = with_carriages(dict(read_parts(db)), count)
        seconds.append(least_seconds(partial(select_batch, batch, parts)))
        is_same = select_batch(batch, parts)["part_number"].tolist() == one_by_one(design, parts)
        print(f"The selection alone among {count:,} carriages: {seconds[-1]:.2f} s, same answers: {is_same}")
    print(f"Ten times the carriages take {seconds[1] / seconds[0]:.2f} times as long")


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        warehouse = Path(name, "railbook.duckdb")
        measure(RAILBOOK, "refresh", "--db", warehouse)
        select_command(Path(name), warehouse)
        measure(RAILBOOK, "refresh", "--library", "--db", warehouse)
        duty_cycles(Path(name), warehouse)
        selection_alone(warehouse)
