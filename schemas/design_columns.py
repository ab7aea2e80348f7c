"""The columns of a design. A new one is written here, and nowhere else."""

from __future__ import annotations

from functools import partial

from schemas.columns import ABOVE_ZERO, AT_LEAST_ONE, NOT_NEGATIVE, Allowed, DesignColumn, Easier, Group, between

MOUNTINGS = ("horizontal", "lateral", "vertical", "overhead", "inclined")
DRIVES = ("manual", "ball_screw", "belt", "pneumatic")
ENVIRONMENTS = ("clean", "dusty", "very_dirty")
#: At each end of the stroke, where a design states no overtravel.
USUAL_OVERTRAVEL_MM = 10.0

_main = partial(DesignColumn, group=Group.MAIN)
_layout = partial(DesignColumn, group=Group.LAYOUT)
_length = partial(_layout, unit="mm", easier=Easier.LESS_OR_MORE, blank="required with more than one")
_offset = partial(DesignColumn, unit="mm", default=0, group=Group.POSITIONS, easier=Easier.TOWARD_ZERO)
_motion = partial(DesignColumn, allowed=NOT_NEGATIVE, group=Group.MOTION, easier=Easier.LESS)
_life = partial(DesignColumn, group=Group.LIFE)
_limit = partial(DesignColumn, allowed=ABOVE_ZERO, easier=Easier.MORE)

_COLUMNS = (
    DesignColumn("design", "name of the design", blank="its number", group=None),
    _main(
        "mounting",
        "the weight presses on the face, pulls across it, pulls along the rail, hangs from the face, or is at an angle",
        words=MOUNTINGS,
        blank="required",
    ),
    _main(
        "load_n",
        "weight of the load",
        "N",
        ABOVE_ZERO,
        blank="give mass_kg",
        symbol="Fs",
        easier=Easier.LESS,
        hint="It may be a mass, as in '40 kg'.",
    ),
    DesignColumn("mass_kg", "mass of the load", "kg", blank="give load_n", group=None, hint="Instead of --load."),
    _layout("rails", "number of rails", counts=(1, 2), default=1),
    _layout("carriages_per_rail", "carriages on each rail", counts=(1, 2, 3, 4), default=1, symbol="Zw"),
    _length("carriage_spacing_mm", "centre to centre of neighbours on a rail", symbol="l"),
    _length("rail_spacing_mm", "centre to centre of two rails", symbol="b"),
    _offset("load_along_mm", "centre of gravity along the rail, from the carriages' centre", symbol="sx"),
    _offset("load_across_mm", "centre of gravity across the rail, from the carriages' centre", symbol="s_across"),
    _offset("load_above_mm", "centre of gravity above the carriages' top face", symbol="sy"),
    _offset("drive_across_mm", "where the drive acts across the rail, from the same centre", symbol="a_across"),
    _offset("drive_above_mm", "where the drive acts above the carriages' top face", symbol="ay"),
    DesignColumn(
        "moving", "whether the guide moves under the load", words=("yes", "no"), default="yes", group=Group.MOTION
    ),
    DesignColumn(
        "drive", "what moves the guide", words=DRIVES, blank="manual, with no limit on the push", group=Group.MOTION
    ),
    DesignColumn("environment", "how dirty the place is", words=ENVIRONMENTS, default="clean"),
    _life("safety_factor", "multiplies loads before they meet limits", allowed=AT_LEAST_ONE, default=1, symbol="S"),
    _length("rail_length_mm", "length of each rail", allowed=ABOVE_ZERO, blank="from the stroke"),
    _motion("stroke_mm", "travel from end to end", "mm"),
    _motion("speed_m_s", "greatest speed", "m/s", symbol="v"),
    _motion("acceleration_m_s2", "acceleration", "m/s^2", blank="the deceleration, or none", symbol="a"),
    DesignColumn(
        "temperature_c",
        "working temperature",
        "degC",
        Allowed("is below absolute zero", lambda degrees: degrees >= -273.15),
        symbol="T",
        easier=Easier.TOWARD_ROOM_TEMPERATURE,
    ),
    _life(
        "life_km",
        "travel that the guide must last",
        "km",
        ABOVE_ZERO,
        easier=Easier.LESS,
        hint="It may be in hours, as in '20000 h'.",
    ),
    DesignColumn(
        "holding_force_n",
        "force along the rail that a clamp must hold",
        "N",
        NOT_NEGATIVE,
        symbol="F_hold",
        easier=Easier.LESS,
    ),
    _limit("max_height_mm", "room from the rail's base to the carriage's top face", "mm"),
    _limit("max_width_mm", "room across the whole guide, over both rails where there are two", "mm"),
    _main("incline_deg", "how steeply an inclined rail climbs on the way out", "deg", between(-90, 90), default=0),
    _main("bank_deg", "how far an inclined guide is turned about its rail", "deg", between(-180, 180), default=0),
    _motion(
        "deceleration_m_s2",
        "braking",
        "m/s^2",
        blank="the acceleration",
        symbol="a_brake",
        hint="By default it is as hard as the acceleration.",
    ),
    DesignColumn(
        "cycles_per_minute",
        "cycles in a minute; a cycle is out and back",
        "1/min",
        ABOVE_ZERO,
        blank="no life in hours",
        symbol="cycles",
        group=Group.MOTION,
    ),
    _life(
        "life_h",
        "hours of cycling that the guide must last",
        "h",
        ABOVE_ZERO,
        symbol="hours",
        easier=Easier.LESS,
        hint="It needs the stroke and the cycles.",
    ),
    _life(
        "load_factor",
        "allows for vibration in the life of a rolling guide",
        allowed=AT_LEAST_ONE,
        blank="1.2 to 3.5, by speed",
        hint="By default it follows the speed.",
    ),
    _life(
        "min_static_safety",
        "least static safety of a rolling guide",
        allowed=AT_LEAST_ONE,
        blank="a pass needs 2",
        symbol="S0_min",
    ),
    _life(
        "reliability_percent",
        "share of rolling guides that must reach the life",
        "percent",
        between(90, 99),
        default=90,
    ),
    _limit("max_drive_force_n", "greatest force that the drive, or the hand, can give", "N"),
    _motion("overtravel_mm", "travel past each end of the stroke", "mm", blank=f"{USUAL_OVERTRAVEL_MM:g}"),
)
#: Every column that a design file may have.
DESIGN_COLUMNS = {column.name: column for column in _COLUMNS}
#: The columns of a clean frame, in which a mass has become `load_n`.
CLEAN_COLUMNS = {name: column for name, column in DESIGN_COLUMNS.items() if name != "mass_kg"}
