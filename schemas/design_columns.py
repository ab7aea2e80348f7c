"""The columns of a design. A new one is written here, and nowhere else."""

from __future__ import annotations

from functools import partial

from schemas.classes import ACCURACIES, PRELOADS, USUAL_ACCURACY, USUAL_PRELOAD
from schemas.columns import ABOVE_ZERO, AT_LEAST_ONE, NOT_NEGATIVE, Allowed, DesignColumn, Easier, Group, between

MOUNTINGS = ("horizontal", "lateral", "vertical", "overhead", "inclined")
DRIVES = ("manual", "ball_screw", "belt", "pneumatic", "rack", "lead_screw", "linear_motor")
DUTIES = ("light", "normal", "heavy")
ENVIRONMENTS = ("clean", "dusty", "very_dirty")
#: At each end of the stroke, where a design states no overtravel.
USUAL_OVERTRAVEL_MM = 10.0

_main = partial(DesignColumn, group=Group.MAIN)
_layout = partial(DesignColumn, group=Group.LAYOUT)
_length = partial(_layout, unit="mm", easier=Easier.LESS_OR_MORE, blank="required with more than one")
_offset = partial(DesignColumn, unit="mm", default=0, group=Group.POSITIONS, easier=Easier.CENTRED)
_motion = partial(DesignColumn, allowed=NOT_NEGATIVE, group=Group.MOTION, easier=Easier.LESS)
_life = partial(DesignColumn, group=Group.LIFE)
_factor = partial(_life, allowed=AT_LEAST_ONE, easier=Easier.LESS)
_limit = partial(DesignColumn, allowed=ABOVE_ZERO, easier=Easier.MORE, is_demand=True)
_lasting = partial(_life, allowed=ABOVE_ZERO, easier=Easier.LESS, is_demand=True, can_be_waived=True)
_point = partial(DesignColumn, unit="mm", group=Group.STIFFNESS, blank="the load's")
_ramp = partial(_motion, unit="m/s^2", is_a_ramp=True)
_base = partial(_motion, unit="m/s^2", default=0, group=Group.BASE)
_about = partial(DesignColumn, group=Group.ORDER, bears_on_verdicts=False)
_A_COUNT = Allowed(
    "must be a whole number from 1 to 1,000,000", lambda count: (count >= 1) & (count <= 1e6) & (count % 1 == 0), 1
)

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
    _layout("rails", "number of rails", counts=(1, 2), default=1, easier_choices=(1, 2)),
    _layout(
        "carriages_per_rail",
        "carriages on each rail",
        counts=(1, 2, 3, 4),
        default=1,
        symbol="Zw",
        easier_choices=(1, 2, 3, 4),
    ),
    _length("carriage_spacing_mm", "centre to centre of neighbours on a rail", symbol="l"),
    _length("rail_spacing_mm", "centre to centre of two rails", symbol="b"),
    _offset("load_along_mm", "centre of gravity along the rail, from the carriages' centre", symbol="sx"),
    _offset(
        "load_across_mm",
        "centre of gravity across the rail, from the carriages' centre",
        symbol="s_across",
        counterpart="drive_across_mm",
    ),
    _offset(
        "load_above_mm", "centre of gravity above the carriages' top face", symbol="sy", counterpart="drive_above_mm"
    ),
    _offset(
        "drive_across_mm",
        "where the drive acts across the rail, from the same centre",
        symbol="a_across",
        counterpart="load_across_mm",
    ),
    _offset(
        "drive_above_mm", "where the drive acts above the carriages' top face", symbol="ay", counterpart="load_above_mm"
    ),
    DesignColumn(
        "moving", "whether the guide moves under the load", words=("yes", "no"), default="yes", group=Group.MOTION
    ),
    DesignColumn(
        "drive",
        "what moves the guide",
        words=DRIVES,
        blank="no limit on the push",
        group=Group.MOTION,
        easier_choices=("ball_screw",),
    ),
    DesignColumn(
        "environment", "how dirty the place is", words=ENVIRONMENTS, default="clean", easier_choices=("clean",)
    ),
    _factor("safety_factor", "multiplies loads before they meet limits", default=1, symbol="S"),
    _length("rail_length_mm", "length of each rail", allowed=ABOVE_ZERO, blank="from the stroke"),
    _motion("stroke_mm", "travel from end to end", "mm"),
    _motion("speed_m_s", "greatest speed", "m/s", symbol="v"),
    _ramp(
        "acceleration_m_s2",
        "acceleration",
        blank="the deceleration, or none",
        symbol="a",
        hint="It may be the time to reach the speed, as in '0.05 s'.",
    ),
    DesignColumn(
        "temperature_c",
        "working temperature",
        "degC",
        Allowed("is below absolute zero", lambda degrees: degrees >= -273.15),
        symbol="T",
        easier=Easier.TOWARD_ROOM_TEMPERATURE,
    ),
    _lasting(
        "life_km",
        "travel that the guide must last, or none",
        "km",
        blank="a usual life is assumed",
        hint="It may be in hours, as in '20000 h'.",
    ),
    DesignColumn(
        "holding_force_n",
        "force along the rail that a clamp must hold",
        "N",
        NOT_NEGATIVE,
        symbol="F_hold",
        is_demand=True,
        easier=Easier.LESS,
    ),
    _limit("max_height_mm", "room from the rail's base to the carriage's top face", "mm"),
    _limit("max_width_mm", "room across the whole guide, over both rails where there are two", "mm"),
    _main("incline_deg", "how steeply an inclined rail climbs on the way out", "deg", between(-90, 90), default=0),
    _main("bank_deg", "how far an inclined guide is turned about its rail", "deg", between(-180, 180), default=0),
    _ramp(
        "deceleration_m_s2",
        "braking",
        blank="the acceleration",
        symbol="a_brake",
        hint="By default it is as hard as the acceleration.",
    ),
    DesignColumn(
        "cycles_per_minute",
        "cycles in a minute; a cycle is out and back, or all of the moves",
        "1/min",
        ABOVE_ZERO,
        blank="no life in hours",
        symbol="cycles",
        easier=Easier.LESS,
        group=Group.MOTION,
    ),
    _lasting(
        "life_h",
        "hours of cycling that the guide must last",
        "h",
        blank="a usual life is assumed",
        symbol="hours",
        hint="It needs the stroke and the cycles.",
    ),
    _factor(
        "load_factor",
        "allows for vibration in the life of a rolling guide",
        blank="1.2 to 3.5, by speed",
        hint="By default it follows the speed.",
    ),
    _factor(
        "min_static_safety",
        "least static safety of a rolling guide",
        blank="2 to 6, by duty",
        is_demand=True,
        symbol="S0_min",
    ),
    _life(
        "reliability_percent",
        "share of rolling guides that must reach the life",
        "percent",
        between(90, 99),
        default=90,
        easier=Easier.LESS,
    ),
    _limit("max_drive_force_n", "greatest force that the drive, or the hand, can give", "N"),
    _motion("overtravel_mm", "travel past each end of the stroke", "mm", blank=f"{USUAL_OVERTRAVEL_MM:g}"),
    *(
        column._replace(may_be_the_users=True)
        for column in (
            _life(
                "duty",
                "how rough the service is; shock, cutting and presses are heavy",
                words=DUTIES,
                blank="by the loads",
            ),
            _limit("min_size", "least nominal size", symbol="size_min", easier=Easier.LESS),
            DesignColumn(
                "preload",
                "class of preload",
                words=PRELOADS,
                blank=f"{USUAL_PRELOAD}, or the nearest",
                group=Group.STIFFNESS,
                easier_choices=PRELOADS,
            ),
            DesignColumn(
                "accuracy",
                "least class of accuracy",
                words=ACCURACIES,
                blank=USUAL_ACCURACY,
                group=Group.STIFFNESS,
                easier_choices=(USUAL_ACCURACY,),
            ),
            _limit(
                "max_deflection_um",
                "how far a point, such as a tool's tip, may give",
                "um",
                symbol="d_max",
                group=Group.STIFFNESS,
            ),
            _point("point_along_mm", "that point along the rail, from the carriages' centre", symbol="px"),
            _point("point_across_mm", "that point across the rail, from the carriages' centre", symbol="py"),
            _point("point_above_mm", "that point above the carriages' top face", symbol="pz"),
            _base(
                "base_acceleration_across_m_s2",
                "acceleration of the rail itself, across it, where it rides on another axis",
                symbol="aq",
            ),
            _base(
                "base_acceleration_above_m_s2",
                "acceleration of the rail itself, normal to the carriages' top face",
                symbol="an",
            ),
            _ramp("stop_deceleration_m_s2", "braking in an emergency stop", symbol="a_stop", group=Group.BASE),
            _about(
                "installed_part",
                "the carriage that the axis is built with, in any spelling",
                takes_names=True,
                blank="not built yet",
            ),
            _about("quantity", "how many such axes there are", allowed=_A_COUNT, default=1),
        )
    ),
)
#: Every column that a design file may have.
DESIGN_COLUMNS = {column.name: column for column in _COLUMNS}
#: The columns of a clean frame, in which a mass has become `load_n`.
CLEAN_COLUMNS = {name: column for name, column in DESIGN_COLUMNS.items() if name != "mass_kg"}
