"""Loads and reconciles generated catalogs of 10,000 and 100,000 parts. Run as: python -m benchmarks.reconciliation"""

from __future__ import annotations

import time
from pathlib import Path
from tempfile import TemporaryDirectory

from extractors.interpret.values import Observation
from schemas.attributes import attribute
from schemas.extraction import Extraction, PartEntry
from schemas.frames import OBSERVATIONS, frame_of
from warehouse.editions import Arrival
from warehouse.updates import Update, apply_update

FIGURES = {"height": 24, "width": 47, "length": 74, "hole_spacing_across": 38, "static_load_down": 4000}


def catalog(count: int, market: int) -> Arrival:
    """The two markets disagree on the length of every twentieth part."""
    parts = [
        PartEntry(f"G-{at}", "carriage", "generated", f"G{at // 5}", 10 + at % 5, "iso14728") for at in range(count)
    ]
    observations = []
    for row, part in enumerate(parts):
        for col, (name, base) in enumerate(FIGURES.items(), start=1):
            value, unit = base + row % 5 + 6.0 * market * (name == "length" and row % 20 == 0), attribute(name).unit
            printed = (f"{value:g}", unit, value, unit, value, 1.0, None, unit)
            observations.append(
                Observation(part.part_number, name, "part", *printed, row // 50 + 1, col, row // 50 + 1)
            )
    extraction = Extraction(
        f"market-{market}", "generated", frame_of(OBSERVATIONS, observations), tuple(parts), profile="none"
    )
    return Arrival(extraction, f"{market}.pdf", str(market), "")


if __name__ == "__main__":
    seconds = []
    # The first, small run takes what the libraries do only once.
    for count in (100, 10_000, 100_000):
        arrivals = [catalog(count, market) for market in (0, 1)]
        with TemporaryDirectory() as folder:
            start = time.perf_counter()
            summary = apply_update(Path(folder) / "generated.duckdb", Update(arrivals))
            seconds.append(time.perf_counter() - start)
        assert (summary.part_count, summary.conflict_count) == (count, count // 20)
        print(f"{count:>7,} parts in two catalogs: {seconds[-1]:.1f} s")
    print(f"Ten times the parts take {seconds[2] / seconds[1]:.1f} times as long")
