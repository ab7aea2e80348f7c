"""Whether the time stays in proportion as designs get more involved, and as the warehouse grows.

Run as: python -m benchmarks.proportions
"""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from benchmarks.measuring import RAILBOOK, measure
from calc.check import check_designs
from calc.selection import select_batch
from calc.selection.ranking import FEASIBLE, ranked
from schemas.designs import DesignBatch
from schemas.parts import Part
from tests.calc.random_designs import random_designs
from warehouse.figures import read_parts

DESIGNS = 20_000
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
    each = [check_designs(designs, others | {number: part}) for number, part in parts.items() if number not in others]
    ranking = ranked(pd.concat(each, ignore_index=True), designs, parts)
    return ranking["part_number"][ranking["verdict"].isin(FEASIBLE)].head(3).tolist()


def many_carriages(db: Path) -> None:
    design = random_designs(1)
    batch, seconds = DesignBatch(design, pd.DataFrame(columns=["design", "reason"])), []
    for count in (200, 2_000):
        parts = with_carriages(dict(read_parts(db)), count)
        seconds.append(least_seconds(lambda parts=parts: select_batch(batch, parts)))
        chosen = select_batch(batch, parts)["part_number"].tolist()
        print(
            f"Selecting among {count:,} carriages: {seconds[-1]:.2f} s, same answers: {chosen == one_by_one(design, parts)}"
        )
    print(f"Ten times the carriages take {seconds[1] / seconds[0]:.2f} times as long (target 5)")


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        warehouse = Path(name, "railbook.duckdb")
        for options in ([], ["--library"]):
            measure(RAILBOOK, "refresh", *options, "--db", warehouse)
        duty_cycles(Path(name), warehouse)
        many_carriages(warehouse)
