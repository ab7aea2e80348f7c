"""The vocabulary: what each attribute means, its unit, and which side of a disagreement is safe."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from schemas.classes import PRELOADS, preload_in_words
from schemas.sentences import Quantity, Sentence

SafeSide = Literal["lower", "higher"]


class Attribute(NamedTuple):
    name: str
    unit: str | None
    meaning: str
    safe_side: SafeSide | None = None
    #: What a calculation sheet's formulas call it. Without one they use its name.
    symbol: str = ""
    #: For a sentence, where the meaning is long.
    short_name: str = ""
    is_text: bool = False
    #: Load ratings are never raised by the outlier rule, and must grow with size.
    is_rating: bool = False
    #: Zero or a negative value is possible.
    is_signed: bool = False

    @property
    def label(self) -> str:
        """What a sentence calls it."""
        return self.short_name or self.meaning

    @property
    def heading(self) -> str:
        """What stands beside its value. A number with no unit needs its full meaning to be understood."""
        return self.label if self.unit or self.is_text else self.meaning


def _rating(name: str, unit: str, meaning: str, symbol: str, short_name: str = "") -> Attribute:
    return Attribute(name, unit, meaning, "lower", symbol, short_name, is_rating=True)


def _dynamic_rating(basis_km: int, symbol: str) -> Attribute:
    # The travel names the standard's basis, so it stays metric in any units.
    short_name = f"dynamic rating for {basis_km} km"
    return _rating(f"dynamic_load_{basis_km}km", "N", f"{short_name} of travel", symbol, short_name)


def _text(name: str, meaning: str, short_name: str = "") -> Attribute:
    return Attribute(name, None, meaning, short_name=short_name, is_text=True)


def _of_preload_class(name: str) -> list[Attribute]:
    at = f"with {preload_in_words(name)}"
    preload = Attribute(f"preload_{name}", "N", f"force of the {name} preload", "higher", f"Fpr_{name}", is_signed=True)
    return [
        *[preload] * (name != "none"),
        Attribute(f"stiffness_normal_{name}", "N/um", f"stiffness normal to the top face {at}", "lower", f"kn_{name}"),
        Attribute(f"stiffness_side_{name}", "N/um", f"stiffness across the rail {at}", "lower", f"ks_{name}"),
    ]


_NAMED = (
    Attribute("size", None, "nominal size"),
    Attribute("height", "mm", "height from the rail's base to the top face", "higher", "H", "height"),
    Attribute("width", "mm", "width across the rail", "higher", "W", "width"),
    Attribute("length", "mm", "length along the rail", "higher", "L", "length"),
    Attribute("mass", "kg", "mass", "higher"),
    Attribute("hole_spacing_across", "mm", "spacing of the mounting holes across the rail"),
    Attribute("hole_spacing_along", "mm", "spacing of the mounting holes along the rail"),
    Attribute("hole_count", None, "number of mounting holes, given for a block with only two", short_name="holes"),
    _text("thread", "thread of the mounting holes"),
    Attribute("through_hole", "mm", "diameter of mounting holes that have no thread"),
    _text("screw", "screw that passes through the mounting holes"),
    Attribute("screw_torque_max", "N*m", "greatest torque on the mounting screws", "lower"),
    _rating("static_load_down", "N", "static rating, pressing the carriage onto the rail", "C0", "static rating"),
    _rating("static_load_up", "N", "static rating, lifting the carriage off the rail", "C0up", "lifting rating"),
    _rating("static_load_side", "N", "static rating across the rail", "C0side", "side rating"),
    _rating("static_moment_roll", "N*m", "static moment rating about the rail's axis", "M0roll", "roll rating"),
    _rating(
        "static_moment_pitch", "N*m", "static moment rating about the axis across the rail", "M0pitch", "pitch rating"
    ),
    _rating(
        "static_moment_yaw",
        "N*m",
        "static moment rating about the axis normal to the mounting face",
        "M0yaw",
        "yaw rating",
    ),
    _rating(
        "static_moment_pitch_pair",
        "N*m",
        "static pitch moment rating of two carriages that touch",
        "M2pitch",
        "pitch rating of two carriages",
    ),
    _rating(
        "static_moment_yaw_pair",
        "N*m",
        "static yaw moment rating of two carriages that touch",
        "M2yaw",
        "yaw rating of two carriages",
    ),
    _text(
        "rolling_element",
        "ball or roller; a rolling guide that does not say has balls",
        short_name="kind of rolling element",
    ),
    _dynamic_rating(50, "C50"),
    _dynamic_rating(100, "C"),
    _rating(
        "dynamic_moment_roll", "N*m", "dynamic moment rating about the rail's axis (Mt)", "Mt", "dynamic roll rating"
    ),
    _rating(
        "dynamic_moment_longitudinal",
        "N*m",
        "dynamic moment rating in pitch and in yaw (ML)",
        "ML",
        "dynamic pitch and yaw rating",
    ),
    *(each for name in PRELOADS for each in _of_preload_class(name)),
    Attribute("seal_drag", "N", "greatest drag of one carriage's seals", "higher", "F_seal", "drag of the seals"),
    _rating("element_load_max", "N", "greatest load on one sliding element", "Fmax", "load limit of a sliding element"),
    Attribute(
        "const_Lx", "mm", "bearing length of one carriage in the drylin T procedure", "lower", "Lx", "bearing length"
    ),
    Attribute(
        "const_Zm", "mm", "bearing width of one carriage in the drylin T procedure", "lower", "Zm", "bearing width"
    ),
    Attribute(
        "const_Y0",
        "mm",
        "depth of the bearing below the top face in the drylin T procedure",
        symbol="Y0",
        short_name="bearing depth",
    ),
    Attribute(
        "friction_moving", None, "coefficient of friction in motion", "higher", "mu_moving", "friction in motion"
    ),
    Attribute(
        "friction_at_rest",
        None,
        "coefficient of friction counted at rest",
        "higher",
        is_signed=True,
        symbol="mu_rest",
        short_name="friction at rest",
    ),
    Attribute("max_speed", "m/s", "greatest speed", "lower", "vmax"),
    Attribute("max_speed_travel", "km", "travel for which the greatest speed is stated", "lower", "s_vmax"),
    Attribute("max_acceleration", "m/s^2", "greatest acceleration", "lower", "amax"),
    Attribute("temperature_min", "degC", "lowest temperature", "higher", is_signed=True, symbol="Tmin"),
    Attribute("temperature_max", "degC", "highest temperature", "lower", is_signed=True, symbol="Tmax"),
    Attribute(
        "max_load_ratio",
        None,
        "greatest combined load as a share of the dynamic rating",
        "lower",
        "r_max",
        "greatest share of the dynamic rating",
    ),
    Attribute(
        "min_load_ratio", None, "least load in motion as a share of the dynamic rating", "higher", "r_min", "least load"
    ),
    Attribute("operating_factor_manual", None, "load factor for manual use in a clean place", "higher", "b_manual"),
    Attribute("operating_factor_ball_screw", None, "load factor for a ball screw drive", "higher", "b_screw"),
    Attribute("operating_factor_belt", None, "load factor for a toothed belt drive", "higher", "b_belt"),
    Attribute("operating_factor_pneumatic", None, "load factor for a pneumatic drive", "higher", "b_air"),
    Attribute("operating_factor_very_dirty", None, "load factor for a very dirty place", "higher", "b_dirt"),
    Attribute("parallelism_max", "mm", "greatest error in the parallelism of two rails", "lower", "e0"),
    Attribute(
        "parallelism_max_preloaded",
        "mm",
        "the same for preloaded carriages",
        "lower",
        "e1",
        "greatest error in the parallelism of two rails with preloaded carriages",
    ),
    Attribute("height_offset_along_factor", None, "greatest height offset per mm of carriage spacing", "lower", "g_l"),
    Attribute("height_offset_across_factor", None, "greatest height offset per mm of rail spacing", "lower", "g_b"),
    Attribute("height_offset_across", "mm", "greatest height offset of two rails at a stated spacing", "lower", "h0"),
    Attribute("height_offset_spacing", "mm", "rail spacing for which that offset is stated", "higher", "b0"),
    Attribute("height_tolerance_one_rail", "mm", "height tolerance (±) of carriages on one rail", "higher"),
    Attribute("height_tolerance_several_rails", "mm", "height tolerance (±) of carriages on several rails", "higher"),
    Attribute("side_tolerance_one_rail", "mm", "side tolerance (±) of carriages on one rail", "higher"),
    Attribute("side_tolerance_several_rails", "mm", "side tolerance (±) of carriages on several rails", "higher"),
    Attribute("floating_clearance", "mm", "play that a floating carriage adds", "lower"),
    _text("floating_variant_across", "part number of the variant that floats across the rail"),
    _text("floating_variant_normal", "part number of the variant that floats normal to the mounting face"),
    _text("spare_liner_set", "part number of the spare sliding elements"),
    Attribute("mass_per_length", "kg/m", "mass of a metre of rail", "higher"),
    Attribute("max_length", "mm", "longest standard rail", "lower", "Lrail_max"),
    Attribute("max_length_on_request", "mm", "longest rail on request", "lower", "Lrail_asked"),
    Attribute("rail_width", "mm", "width of the rail's base", "higher"),
    Attribute("rail_height", "mm", "height of the rail", "higher", "Hrail"),
    Attribute("hole_pitch", "mm", "distance between the rail's holes"),
    Attribute("start_distance_min", "mm", "least distance from the rail's start to its first hole", "higher"),
    Attribute("start_distance_max", "mm", "greatest distance from the rail's start to its first hole", "lower"),
    Attribute("end_distance_min", "mm", "least distance from the rail's last hole to its end", "higher"),
    Attribute("end_distance_max", "mm", "greatest distance from the rail's last hole to its end", "lower"),
    Attribute("end_distance", "mm", "usual distance from each end of the rail to its nearest hole"),
    _text("rail_screw", "screw that fixes the rail"),
    Attribute("area_moment_y", "mm^4", "second moment of area about y", "lower"),
    Attribute("area_moment_z", "mm^4", "second moment of area about z", "lower"),
    Attribute("section_modulus_y", "mm^3", "section modulus about y", "lower"),
    Attribute("section_modulus_z", "mm^3", "section modulus about z", "lower"),
    _rating("holding_force", "N", "force along the rail that a clamp holds", "F_clamp", "holding force"),
    Attribute(
        "clamp_creep_percent",
        None,
        "share of the clamping force that creep can take, in per cent",
        "higher",
        "creep",
        "loss by creep",
    ),
    Attribute("clamp_torque_max", "N*m", "greatest torque on the clamp's lever", "lower"),
    _text("clamp_thread", "thread of the hand clamp"),
)
ATTRIBUTES = {attribute.name: attribute for attribute in _NAMED}

_DIMENSION = re.compile(r"dim_([A-Za-z][A-Za-z0-9]{0,7})")
_CURVE_POINT = re.compile(r"load_at_([0-9]+(?:\.[0-9]+)?)_m_s")


def curve_speed(name: str) -> float | None:
    """The speed of a point on a load-speed curve, or None for any other attribute.

    >>> curve_speed("load_at_0.5_m_s")
    0.5
    """
    match = _CURVE_POINT.fullmatch(name)
    return float(match[1]) if match else None


@lru_cache(maxsize=4096)
def find_attribute(name: str) -> Attribute | None:
    """A named attribute, a drawing dimension (`dim_C2`) or a point of a load-speed curve (`load_at_0.5_m_s`)."""
    if match := _DIMENSION.fullmatch(name):
        return Attribute(name, "mm", f"drawing dimension {match[1]}")
    if (speed := curve_speed(name)) is not None:
        meaning = Sentence("greatest bearing load at {}", Quantity(speed, "m/s"))
        return _rating(name, "N", meaning, f"F_at_{speed:g}".replace(".", "_"))
    return ATTRIBUTES.get(name)


def attribute(name: str) -> Attribute:
    """The attribute of a name that has been validated."""
    found = find_attribute(name)
    if found is None:
        raise KeyError(name)
    return found
