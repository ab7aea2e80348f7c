"""Seeded designs of every mounting and layout, each with some of the further demands."""

import numpy as np
import pandas as pd

from schemas.classes import ACCURACIES, PRELOADS
from schemas.columns import WAIVED
from schemas.design_columns import DRIVES, DUTIES, ENVIRONMENTS, MOUNTINGS
from schemas.designs import with_defaults
from schemas.loads import DURING, FURTHER_LOADS, FurtherLoad
from schemas.moves import MOVES, StatedMove, span_of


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


def with_advice_columns(designs, seed=0):
    """Some of the designs get a duty, classes, a limit on the deflection, a moving base, a stop or no life."""
    random, count = np.random.default_rng(seed), len(designs)

    def sometimes(values, share, blank=np.nan):
        return np.where(random.random(count) < share, values, blank)

    words = {"duty": DUTIES, "preload": PRELOADS, "accuracy": ACCURACIES}
    return designs.assign(
        **{
            name: sometimes(random.choice(np.array(each, dtype=object), count), 0.25, None)
            for name, each in words.items()
        },
        **{f"point_{way}_mm": sometimes(random.uniform(-300, 300, count), 0.2) for way in ("along", "across", "above")},
        **{
            f"base_acceleration_{way}_m_s2": sometimes(random.uniform(0, 15, count), 0.1, 0)
            for way in ("across", "above")
        },
        min_size=sometimes(random.choice([15, 20, 25], count), 0.05),
        max_deflection_um=sometimes(random.uniform(1, 200, count), 0.1),
        stop_deceleration_m_s2=sometimes(np.where(designs["moving"], random.uniform(5, 60, count), np.nan), 0.15),
        life_km=sometimes(WAIVED, 0.1, designs["life_km"]),
        temperature_c=sometimes(120, 0.03, designs["temperature_c"]),
    )


def with_moves(designs, seed=0):
    """A third of those that move get up to three moves, named by their turn, and one that takes them home."""
    random = np.random.default_rng(seed)

    def move(turn, distance, repeat):
        rates = np.where(random.random(3) < (0.7, 0.4, 0.2), random.uniform(0.1, (3, 20, 20)), np.nan)
        return StatedMove(distance, *rates.tolist(), float(random.choice([0, 0.5])), repeat, f"move{turn}")

    def cycle():
        steps = [(float(random.uniform(-300, 400)), int(random.integers(1, 4))) for _ in range(random.integers(1, 4))]
        steps.append((-sum(distance * repeat for distance, repeat in steps), 1))
        return tuple(move(turn, *step) for turn, step in enumerate(steps))

    moves = [cycle() if is_moving and random.random() < 0.33 else () for is_moving in designs["moving"]]
    strokes = [span_of(own) if own else stroke for own, stroke in zip(moves, designs["stroke_mm"], strict=True)]
    return designs.assign(**{MOVES: pd.Series(moves, designs.index, dtype=object)}, stroke_mm=strokes)


def with_further_loads(designs, seed=0):
    """Half of the designs get up to three masses and forces, of the order of their own load."""
    random = np.random.default_rng(seed)

    def further(load, moves):
        sizes = load * random.uniform([0, -1, -1, -1], 1) * (random.random(4) < 0.4)
        during = str(random.choice([*DURING, *(move.name for move in moves)]))
        return FurtherLoad(*sizes.tolist(), *random.uniform(-60, 60, 3).round(1).tolist(), during)

    pairs = zip(designs["load_n"], designs.get(MOVES, [()] * len(designs)), strict=True)
    loads = [tuple(further(*pair) for _ in range(max(random.integers(-2, 4), 0))) for pair in pairs]
    return designs.assign(**{FURTHER_LOADS: pd.Series(loads, designs.index, dtype=object)})


def with_everything(count, seed=0):
    return with_further_loads(with_moves(with_advice_columns(random_designs(count, seed), seed + 1), seed + 2), seed)
