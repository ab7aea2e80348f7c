"""Seeded designs of every mounting and layout, each with some of the further demands."""

import numpy as np
import pandas as pd

from schemas.designs import DRIVES, ENVIRONMENTS, MOUNTINGS, with_defaults


def random_designs(count, seed=0):
    random = np.random.default_rng(seed)

    def sometimes(low, high, share=0.2):
        return np.where(random.random(count) < share, random.uniform(low, high, count).round(1), np.nan)

    layout, moving = random.integers(3, size=count), random.random(count) < 0.85
    columns = {
        "mounting": random.choice(MOUNTINGS, count),
        "load_n": np.exp(random.uniform(np.log(10), np.log(10_000), count)).round(1),
        "rails": np.where(layout == 2, 2, 1),
        "carriages_per_rail": np.where(layout > 0, 2, 1),
        "carriage_spacing_mm": np.where(layout > 0, sometimes(60, 500, 1), np.nan),
        "rail_spacing_mm": np.where(layout == 2, sometimes(40, 400, 1), np.nan),
        **{f"load_{axis}_mm": sometimes(-20, 20, 0.7) * (1 + 3 * layout) for axis in ("along", "across", "above")},
        **{f"drive_{axis}_mm": sometimes(-20, 20, 0.5) * (1 + 3 * layout) for axis in ("across", "above")},
        "moving": moving,
        "drive": random.choice(DRIVES, count),
        "environment": random.choice(ENVIRONMENTS, count, p=(0.8, 0.1, 0.1)),
        "safety_factor": sometimes(1, 3),
        "rail_length_mm": sometimes(300, 4200, 0.5),
        "stroke_mm": sometimes(0, 3800),
        "speed_m_s": np.where(moving, sometimes(0, 5.5, 0.3), np.nan),
        "acceleration_m_s2": np.where(moving, sometimes(0, 35, 0.3), np.nan),
        "temperature_c": sometimes(-45, 95),
        "life_km": sometimes(100, 50_000),
        "holding_force_n": sometimes(0, 600, 0.1),
        "max_height_mm": sometimes(10, 80, 0.1),
        "max_width_mm": sometimes(20, 600, 0.1),
    }
    return with_defaults(pd.DataFrame(columns))
