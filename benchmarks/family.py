"""A family's three carriages among the whole library, beside a Parquet report of the same 1,000 designs.

Run as: python -m benchmarks.family [ROUNDS].
"""

from __future__ import annotations

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from benchmarks.measuring import RAILBOOK, compare_each, measure
from tests.calc.random_designs import random_designs

COUNT, TARGET = 1_000, 3


def variants_of_a_table() -> pd.DataFrame:
    random = np.random.default_rng(1)
    choices = {"carriage_spacing_mm": (300, 450, 600), "rail_spacing_mm": (300, 400, 600), "speed_m_s": (0.3, 0.5, 1)}
    choices |= {"acceleration_m_s2": (1, 3, 5), "stroke_mm": range(300, 2000, 100), "load_above_mm": range(20, 300)}
    varied = {name: random.choice(values, COUNT) for name, values in (choices | {"quantity": range(1, 10)}).items()}
    alike = {"mounting": "horizontal", "rails": 2, "carriages_per_rail": 2, "drive": "ball_screw", "life_km": 20_000}
    return pd.DataFrame(varied | alike | {"mass_kg": (10 ** random.uniform(1.5, 3.6, COUNT)).round()})


if __name__ == "__main__":
    rounds = int(sys.argv[1]) if sys.argv[1:] else 3
    with TemporaryDirectory() as name:

        def run(*command: object):
            return lambda: measure(RAILBOOK, *command, cwd=Path(name))

        for options in ((), ("--library",)):
            run("refresh", *options)()
        for lot, designs in (
            ("Variants of a table", variants_of_a_table()),
            ("Random", random_designs(COUNT).round(3)),
        ):
            designs.to_csv(Path(name, "d.csv"), index=False)
            commands = ("select",), ("bom",), ("report", "-o", "r.html")
            jobs = {f"{lot}, {command[0]}": run(*command, "d.csv", "--max-parts", 3) for command in commands}
            compare_each(jobs, TARGET, rounds, run("report", "d.csv", "-o", "r.parquet"))
