"""Parts and designs for the tests. The igus figures are the catalog's; those of parts named TEST are test values."""

from dataclasses import replace

import pandas as pd

from calc.bulk.results import Wording, check_designs
from schemas.designs import design_faults, with_defaults
from schemas.parts import Figure, Part, Rival


def part(number, kind="carriage", method=None, rail=None, traits=(), size=None, **figures):
    figures = {
        name: value if isinstance(value, Figure) else Figure(value, place=f"{number} table")
        for name, value in figures.items()
    }
    traits = traits if isinstance(traits, dict) else dict.fromkeys(traits, "stated")
    return Part(number, kind, "vendor", "series", size, method, rail, traits, figures)


def static(down, side, roll, tilt):
    return {
        "static_load_down": down,
        "static_load_up": down,
        "static_load_side": side,
        "static_moment_roll": roll,
        "static_moment_pitch": tilt,
        "static_moment_yaw": tilt,
    }


IGUS = {"friction_moving": 0.2, "friction_at_rest": 0, "max_speed": 15, "temperature_min": -40, "temperature_max": 90}
CONSTANTS = {"const_Lx": 35, "const_Zm": 23, "const_Y0": 15, "element_load_max": 3700}
INHERITED = {name: Figure(value, inherited_from="TW-01-20") for name, value in CONSTANTS.items()}
SIZE_20 = IGUS | static(7400, 3700, 85, 45) | {"height": 30, "width": 63}
AUTOMOTION = {
    "max_load_ratio": 0.4,
    "max_speed": 2,
    "max_acceleration": 30,
    "temperature_min": 0,
    "temperature_max": 60,
    "operating_factor_manual": 1,
    "operating_factor_ball_screw": 1.5,
    "operating_factor_belt": 2,
    "operating_factor_pneumatic": 6,
    "operating_factor_very_dirty": 9,
    "parallelism_max": 0.031,
    "height_offset_along_factor": 6e-4,
}
BALL_LIMITS = {"max_speed": 5, "max_acceleration": 50, "temperature_min": -20, "temperature_max": 80}
BODY = {"height": 30, "width": 44, "length": 80}
CURVE = {"load_at_0.5_m_s": 2000, "load_at_1_m_s": 1000, "load_at_4_m_s": 250}

PARTS = {
    each.part_number: each
    for each in (
        part(
            "TW-01-20",
            method="drylin_t",
            rail="TS-01-20",
            traits=("floating_carriage", "system_key"),
            **SIZE_20,
            **CONSTANTS,
            length=Figure(87, place="DE page 7", rivals=(Rival(81, "US page 5"),)),
        ),
        part(
            "TW-01-20-HKA",
            method="drylin_t",
            rail="TS-01-20",
            traits=("no_vertical", "hand_clamp", "floating_carriage"),
            **SIZE_20,
            **INHERITED,
            length=87,
            clamp_creep_percent=70,
        ),
        part("TEST-CURVE", method="drylin_t", rail="TS-01-20", **SIZE_20, **CONSTANTS, **CURVE, length=87),
        part("TW-03-25", method="drylin_t", rail="TS-01-20", **IGUS, height=36, width=48, length=84),
        part(
            "TW-04-12",
            method="drylin_t",
            rail="TS-04-12",
            traits=("system_key",),
            **IGUS,
            **static(960, 480, 9.2, 4.4),
            height=13,
            width=27,
            length=34,
        ),
        part("L1018-20", method="automotion", traits=("no_dust", "placeholder"), **AUTOMOTION),
        part(
            "TEST-ALU",
            method="automotion",
            rail="TEST-RAIL",
            traits=("no_dust",),
            **AUTOMOTION,
            **BODY,
            dynamic_load_100km=10_000,
            dynamic_moment_roll=100,
            dynamic_moment_longitudinal=80,
        ),
        part(
            "TEST-BALL",
            method="iso14728",
            rail="TEST-RAIL",
            **BALL_LIMITS,
            **BODY,
            dynamic_load_100km=10_000,
            static_load_down=20_000,
            static_moment_roll=200,
            static_moment_pitch=160,
            static_moment_yaw=125,
        ),
        part(
            "TEST-BALL-50",
            method="iso14728",
            rail="TEST-RAIL",
            **BALL_LIMITS,
            **BODY,
            dynamic_load_50km=12_600,
            static_load_down=20_000,
            static_load_up=10_000,
            static_load_side=8000,
            static_moment_roll=200,
        ),
        part(
            "TEST-ROLLER",
            method="iso14728",
            rail="TEST-JOINED",
            **BODY,
            rolling_element=Figure(text="roller"),
            dynamic_load_50km=12_300,
            min_load_ratio=0.001,
            static_load_down=20_000,
            static_moment_roll=200,
            static_moment_pitch=160,
            static_moment_yaw=125,
            static_moment_pitch_pair=900,
            static_moment_yaw_pair=700,
        ),
        part(
            "TEST-PRELOADED",
            method="iso14728",
            rail="TEST-RAIL",
            size=20,
            traits={"preloads": "none=0 light=1 medium=3", "accuracies": "normal=N high=H precision=P"},
            **BALL_LIMITS | {"temperature_max": 150},
            **BODY,
            **static(20_000, 20_000, 200, 160),
            dynamic_load_50km=12_600,
            min_load_ratio=0.02,
            preload_light=150,
            preload_medium=800,
            stiffness_normal_light=200,
            stiffness_side_light=140,
            stiffness_normal_medium=350,
            stiffness_side_medium=250,
        ),
        part("TEST-JOINED", "rail", traits=("joined_rails",), max_length=2000, rail_height=18),
        part(
            "TS-01-20",
            "rail",
            max_length_on_request=4000,
            max_length=Figure(3650, place="US page 4", rivals=(Rival(4000, "DE page 6"),)),
        ),
        part("TS-04-12", "rail", max_length=2000),
        part("TEST-RAIL", "rail", max_length=3000),
        part("TWBM-11-20", "clamp", rail="TS-01-20", holding_force=500, length=15, width=63, height=30),
        part("TEST-CLAMP", "clamp", rail="TEST-RAIL", holding_force=250, length=24, width=50, height=33),
    )
}
PAIR = {"carriages_per_rail": 2, "carriage_spacing_mm": 200}
TABLE = PAIR | {"rails": 2, "rail_spacing_mm": 300}


def designs(*rows):
    return with_defaults(pd.DataFrame([{"mounting": "horizontal", "load_n": 100} | row for row in rows]))


def altered(number, parts=PARTS, **figures):
    """The parts, with some figures of one replaced; None takes a figure away."""
    kept = {name: figure for name, figure in parts[number].figures.items() if name not in figures}
    added = part(number, **{name: value for name, value in figures.items() if value is not None}).figures
    return parts | {number: replace(parts[number], figures=kept | added)}


def result(number, parts=PARTS, **design):
    """One design's row for one carriage, with the reason in full."""
    parts = {name: each for name, each in parts.items() if name == number or each.kind != "carriage"}
    frame = designs(design)
    assert design_faults(frame).empty
    return check_designs(frame, parts, Wording.FULL, is_valid=True).iloc[0]
