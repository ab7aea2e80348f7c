"""The vocabulary: what each attribute means, its unit, and which side of a disagreement is safe."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal, NamedTuple

SafeSide = Literal["lower", "higher"]


class Attribute(NamedTuple):
    name: str
    unit: str | None
    meaning: str
    safe_side: SafeSide | None = None
    is_text: bool = False
    #: Load ratings are never raised by the outlier rule, and must grow with size.
    is_rating: bool = False
    #: Zero or a negative value is possible.
    is_signed: bool = False

    @property
    def symbol(self) -> str:
        """What a calculation sheet calls it."""
        speed = curve_speed(self.name)
        return _IN_CHECKS.get(self.name, (self.name if speed is None else f"F_at_{speed:g}".replace(".", "_"),))[0]

    @property
    def is_checked(self) -> bool:
        """Whether any check reads it."""
        return self.name in _IN_CHECKS or curve_speed(self.name) is not None

    @property
    def label(self) -> str:
        """What a sentence calls it."""
        return (*_IN_CHECKS.get(self.name, ("",)), self.meaning)[1]

    @property
    def heading(self) -> str:
        """What stands beside its value. A number with no unit needs its full meaning to be understood."""
        return self.label if self.unit or self.is_text else self.meaning


def _rating(name: str, unit: str, meaning: str) -> Attribute:
    return Attribute(name, unit, meaning, "lower", is_rating=True)


def _text(name: str, meaning: str) -> Attribute:
    return Attribute(name, None, meaning, is_text=True)


_NAMED = (
    Attribute("size", None, "nominal size"),
    Attribute("height", "mm", "height from the rail's base to the top face", "higher"),
    Attribute("width", "mm", "width across the rail", "higher"),
    Attribute("length", "mm", "length along the rail", "higher"),
    Attribute("mass", "kg", "mass", "higher"),
    Attribute("hole_spacing_across", "mm", "spacing of the mounting holes across the rail"),
    Attribute("hole_spacing_along", "mm", "spacing of the mounting holes along the rail"),
    _text("thread", "thread of the mounting holes"),
    _text("screw", "screw that passes through the mounting holes"),
    Attribute("screw_torque_max", "N*m", "greatest torque on the mounting screws", "lower"),
    _rating("static_load_down", "N", "static rating, pressing the carriage onto the rail"),
    _rating("static_load_up", "N", "static rating, lifting the carriage off the rail"),
    _rating("static_load_side", "N", "static rating across the rail"),
    _rating("static_moment_roll", "N*m", "static moment rating about the rail's axis"),
    _rating("static_moment_pitch", "N*m", "static moment rating about the axis across the rail"),
    _rating("static_moment_yaw", "N*m", "static moment rating about the axis normal to the mounting face"),
    _rating("static_moment_pitch_pair", "N*m", "static pitch moment rating of two carriages that touch"),
    _rating("static_moment_yaw_pair", "N*m", "static yaw moment rating of two carriages that touch"),
    _text("rolling_element", "ball or roller; a rolling guide that does not say has balls"),
    _rating("dynamic_load_50km", "N", "dynamic rating for 50 km of travel"),
    _rating("dynamic_load_100km", "N", "dynamic rating for 100 km of travel"),
    _rating("dynamic_moment_roll", "N*m", "dynamic moment rating about the rail's axis (Mt)"),
    _rating("dynamic_moment_longitudinal", "N*m", "dynamic moment rating in pitch and in yaw (ML)"),
    _rating("element_load_max", "N", "greatest load on one sliding element"),
    Attribute("const_Lx", "mm", "bearing length of one carriage in the drylin T procedure", "lower"),
    Attribute("const_Zm", "mm", "bearing width of one carriage in the drylin T procedure", "lower"),
    Attribute("const_Y0", "mm", "depth of the bearing below the top face in the drylin T procedure"),
    Attribute("friction_moving", None, "coefficient of friction in motion", "higher"),
    Attribute("friction_at_rest", None, "coefficient of friction counted at rest", "higher", is_signed=True),
    Attribute("max_speed", "m/s", "greatest speed", "lower"),
    Attribute("max_speed_travel", "km", "travel for which the greatest speed is stated", "lower"),
    Attribute("max_acceleration", "m/s^2", "greatest acceleration", "lower"),
    Attribute("temperature_min", "degC", "lowest temperature", "higher", is_signed=True),
    Attribute("temperature_max", "degC", "highest temperature", "lower", is_signed=True),
    Attribute("max_load_ratio", None, "greatest combined load as a share of the dynamic rating", "lower"),
    Attribute("min_load_ratio", None, "least load in motion as a share of the dynamic rating", "higher"),
    Attribute("operating_factor_manual", None, "load factor for manual use in a clean place", "higher"),
    Attribute("operating_factor_ball_screw", None, "load factor for a ball screw drive", "higher"),
    Attribute("operating_factor_belt", None, "load factor for a toothed belt drive", "higher"),
    Attribute("operating_factor_pneumatic", None, "load factor for a pneumatic drive", "higher"),
    Attribute("operating_factor_very_dirty", None, "load factor for a very dirty place", "higher"),
    Attribute("parallelism_max", "mm", "greatest error in the parallelism of two rails", "lower"),
    Attribute("parallelism_max_preloaded", "mm", "the same for preloaded carriages", "lower"),
    Attribute("height_offset_along_factor", None, "greatest height offset per mm of carriage spacing", "lower"),
    Attribute("height_offset_across_factor", None, "greatest height offset per mm of rail spacing", "lower"),
    Attribute("height_offset_across", "mm", "greatest height offset of two rails at a stated spacing", "lower"),
    Attribute("height_offset_spacing", "mm", "rail spacing for which that offset is stated", "higher"),
    Attribute("height_tolerance_one_rail", "mm", "height tolerance (±) of carriages on one rail", "higher"),
    Attribute("height_tolerance_several_rails", "mm", "height tolerance (±) of carriages on several rails", "higher"),
    Attribute("side_tolerance_one_rail", "mm", "side tolerance (±) of carriages on one rail", "higher"),
    Attribute("side_tolerance_several_rails", "mm", "side tolerance (±) of carriages on several rails", "higher"),
    Attribute("floating_clearance", "mm", "play that a floating carriage adds", "lower"),
    _text("floating_variant_across", "part number of the variant that floats across the rail"),
    _text("floating_variant_normal", "part number of the variant that floats normal to the mounting face"),
    _text("spare_liner_set", "part number of the spare sliding elements"),
    Attribute("mass_per_length", "kg/m", "mass of a metre of rail", "higher"),
    Attribute("max_length", "mm", "longest standard rail", "lower"),
    Attribute("max_length_on_request", "mm", "longest rail on request", "lower"),
    Attribute("rail_width", "mm", "width of the rail's base", "higher"),
    Attribute("rail_height", "mm", "height of the rail", "higher"),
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
    _rating("holding_force", "N", "force along the rail that a clamp holds"),
    Attribute("clamp_creep_percent", None, "share of the clamping force that creep can take, in per cent", "higher"),
    Attribute("clamp_torque_max", "N*m", "greatest torque on the clamp's lever", "lower"),
    _text("clamp_thread", "thread of the hand clamp"),
)
ATTRIBUTES = {attribute.name: attribute for attribute in _NAMED}
#: A symbol for each figure that the checks read, and a short name where its meaning is long.
_IN_CHECKS: dict[str, tuple[str, ...]] = {
    "height": ("H", "height"),
    "width": ("W", "width"),
    "length": ("L", "length"),
    "static_load_down": ("C0", "static rating"),
    "static_load_up": ("C0up", "lifting rating"),
    "static_load_side": ("C0side", "side rating"),
    "static_moment_roll": ("M0roll", "roll rating"),
    "static_moment_pitch": ("M0pitch", "pitch rating"),
    "static_moment_yaw": ("M0yaw", "yaw rating"),
    "static_moment_pitch_pair": ("M2pitch", "pitch rating of two carriages"),
    "static_moment_yaw_pair": ("M2yaw", "yaw rating of two carriages"),
    "rolling_element": ("element", "kind of rolling element"),
    "dynamic_load_50km": ("C50", "dynamic rating for 50 km"),
    "dynamic_load_100km": ("C", "dynamic rating for 100 km"),
    "dynamic_moment_roll": ("Mt", "dynamic roll rating"),
    "dynamic_moment_longitudinal": ("ML", "dynamic pitch and yaw rating"),
    "element_load_max": ("Fmax", "load limit of a sliding element"),
    "const_Lx": ("Lx", "bearing length"),
    "const_Zm": ("Zm", "bearing width"),
    "const_Y0": ("Y0", "bearing depth"),
    "friction_moving": ("mu_moving", "friction in motion"),
    "friction_at_rest": ("mu_rest", "friction at rest"),
    "max_speed": ("vmax",),
    "max_speed_travel": ("s_vmax",),
    "max_acceleration": ("amax",),
    "temperature_min": ("Tmin",),
    "temperature_max": ("Tmax",),
    "max_load_ratio": ("r_max", "greatest share of the dynamic rating"),
    "min_load_ratio": ("r_min", "least load"),
    "operating_factor_manual": ("b_manual",),
    "operating_factor_ball_screw": ("b_screw",),
    "operating_factor_belt": ("b_belt",),
    "operating_factor_pneumatic": ("b_air",),
    "operating_factor_very_dirty": ("b_dirt",),
    "parallelism_max": ("e0",),
    "parallelism_max_preloaded": ("e1", "greatest error in the parallelism of two rails with preloaded carriages"),
    "height_offset_along_factor": ("g_l",),
    "height_offset_across_factor": ("g_b",),
    "height_offset_across": ("h0",),
    "height_offset_spacing": ("b0",),
    "floating_variant_across": ("floating",),
    "max_length": ("Lrail_max",),
    "max_length_on_request": ("Lrail_asked",),
    "rail_height": ("Hrail",),
    "holding_force": ("F_clamp", "holding force"),
    "clamp_creep_percent": ("creep", "loss by creep"),
}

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
        return _rating(name, "N", f"greatest bearing load at {speed:g} m/s")
    return ATTRIBUTES.get(name)


def attribute(name: str) -> Attribute:
    """The attribute of a name that has been validated."""
    found = find_attribute(name)
    if found is None:
        raise KeyError(name)
    return found
