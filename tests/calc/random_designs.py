"""Seeded designs of every mounting and layout, each with some of the further demands."""

import numpy as np
import pandas as pd

from schemas.design_columns import DRIVES, ENVIRONMENTS, MOUNTINGS
from schemas.designs import with_defaults
from schemas.loads import DURING, FURTHER_LOADS, FurtherLoad


def random_designs(count, seed=0):
    random = np.random.default_rng(seed)

    def sometimes(low, high, share=0.2, where=True):
        return np.where(where & (random.random(count) < share), random.uniform(low, high, count).round(1), np.nan)

    rails, per_rail = random.choice([1, 2], count), random.choice([1, 2, 3, 4], count, p=(0.25, 0.55, 0.1, 0.1))
    mounting, moving, reach = random.choice(MOUNTINGS, count), random.random(count) < 0.85, 3 * (rails + per_rail) - 5
    stroke, cycles = sometimes(0, 3800, 0.4), sometimes(1, 30, 0.3, moving)
    columns = {
        "mounting": mounting,
        "incline_deg": sometimes(-90, 90, 0.8, mounting == "inclined"),
        "bank_deg": sometimes(-180, 180, 0.8, mounting == "inclined"),
        "load_n": np.exp(random.uniform(np.log(10), np.log(10_000), count)).round(1),
        "rails": rails,
        "carriages_per_rail": per_rail,
        "carriage_spacing_mm": sometimes(60, 500, 1, per_rail > 1),
        "rail_spacing_mm": sometimes(40, 400, 1, rails > 1),
        **{f"load_{axis}_mm": sometimes(-20, 20, 0.7) * reach for axis in ("along", "across", "above")},
        **{f"drive_{axis}_mm": sometimes(-20, 20, 0.5) * reach for axis in ("across", "above")},
        "moving": moving,
        "drive": random.choice(np.array([*DRIVES, None]), count),
        "environment": random.choice(ENVIRONMENTS, count, p=(0.8, 0.1, 0.1)),
        "safety_factor": sometimes(1, 3),
        "rail_length_mm": sometimes(300, 4200, 0.3),
        "stroke_mm": stroke,
        "overtravel_mm": sometimes(0, 50, 0.1),
        "speed_m_s": sometimes(0, 5.5, 0.4, moving),
        "acceleration_m_s2": sometimes(0, 35, 0.4, moving),
        "deceleration_m_s2": sometimes(0, 35, 0.15, moving),
        "cycles_per_minute": cycles,
        "temperature_c": sometimes(-45, 95),
        "life_km": sometimes(100, 50_000),
        "life_h": sometimes(100, 50_000, 0.5, (stroke > 0) & (cycles > 0)),
        "load_factor": sometimes(1, 3, 0.1),
        "min_static_safety": sometimes(1, 5, 0.1),
        "reliability_percent": sometimes(90, 99, 0.1),
        "max_drive_force_n": sometimes(10, 3000, 0.1),
        "holding_force_n": sometimes(0, 600, 0.1),
        "max_height_mm": sometimes(10, 80, 0.1),
        "max_width_mm": sometimes(20, 600, 0.1),
    }
    return with_defaults(pd.DataFrame(columns))


def with_further_loads(designs, seed=0):
    """Half of the designs get up to three masses and forces, of the order of their own load."""
    random = np.random.default_rng(seed)

    def further(load):
        sizes = load * random.uniform([0, -1, -1, -1], 1) * (random.random(4) < 0.4)
        return FurtherLoad(*sizes.tolist(), *random.uniform(-60, 60, 3).round(1).tolist(), str(random.choice(DURING)))

    loads = [tuple(further(load) for _ in range(max(random.integers(-2, 4), 0))) for load in designs["load_n"]]
    return designs.assign(**{FURTHER_LOADS: pd.Series(loads, designs.index, dtype=object)})
