"""Ways of printing one number that are more than digits: fractions, powers of ten, tolerances."""

from __future__ import annotations

import re
import unicodedata

from schemas.numbers import NUMBER, StoredNumber, readings
from schemas.units import find_unit

_GLYPH = re.compile(r" ?(?:[¼-¾⅛-⅞]|[⁰¹²³⁴-⁹]+[/⁄][0-9₀-₉]+)")
_FRACTION = re.compile(
    r"(?:(?P<whole>[0-9]+)[ -])?(?P<upper>[0-9]?[13579])(?P<bar>[/⁄])(?P<lower>2|4|8|16|32|64) ?(?P<unit>\D*)"
)
_POWER = re.compile(r"(?<=[0-9]) ?[×x·⋅*] ?10(⁻?[⁰¹²³⁴-⁹]{1,2}|\^-?[0-9]{1,2})")
_DEVIATION = r"[0-9]{1,2}(?:[.,][0-9]+)?"
_SIGNED = rf"[+−–-] ?{_DEVIATION}"
#: `±0.1`, `+0.1/−0.05`, `0 −0.02`, or the class of a fit, such as `h7`.
_TOLERANCE = re.compile(
    rf"(?P<figure>{NUMBER}(?: ?(?:mm|мм|in))?) ?[(\[]?"
    rf"(?P<limits>(?:±|\+ ?/? ?[−–-]) ?{_DEVIATION}|(?:{_SIGNED}|(?<![0-9])0)(?:[ /;]*{_SIGNED}|[ /;]+0)?"
    r"|(?:[Hh]|JS|js)[5-9])"
    r"[)\]]? ?(?P<unit>mm|мм|in)?"
)
#: A greater one is the other end of a range, or a sum.
_GREATEST_DEVIATION, _GREATEST_SHARE = 2, 0.1


def in_decimals(text: str) -> str:
    """`15/16` may be two figures, so a fraction needs a whole number, a glyph of its own, or the unit inch.

    >>> in_decimals("1 3/16"), in_decimals("¾ in"), in_decimals("15/16"), in_decimals("2,5×10³ N")
    ('1.1875', '0.75 in', '15/16', '2,5e3 N')
    """
    text = _POWER.sub(lambda power: "e" + _lowered(power[1]).lstrip("^"), text)
    spelled = _GLYPH.sub(lambda glyph: " " + _lowered(glyph[0]).strip().replace("/", "⁄"), text).strip()
    found = _FRACTION.fullmatch(spelled)
    if not found or int(found["upper"]) > int(found["lower"]):
        return text
    if not (found["whole"] or found["bar"] == "⁄" or is_inches(found["unit"])):
        return text
    value = int(found["whole"] or 0) + int(found["upper"]) / int(found["lower"])
    return StoredNumber(f"{value:.12g} {found['unit']}".strip())


def is_inches(unit: str | None) -> bool:
    return bool(unit) and find_unit(unit, "mm") == find_unit("in", "mm")


def without_tolerance(text: str) -> str:
    """The nominal figure.

    >>> without_tolerance("24±0.1"), without_tolerance("24 +0,1/-0,05 mm"), without_tolerance("24-30")
    ('24', '24 mm', '24-30')
    """
    if not (found := _TOLERANCE.fullmatch(_lowered(text) if re.search("[₊₋]", text) else text)):
        return text
    limits, nominal = found["limits"], re.match(NUMBER, found["figure"])
    sizes = [] if limits[0].isalpha() else [float(each.replace(",", ".")) for each in re.findall(_DEVIATION, limits)]
    least = min((each.value for each in readings(nominal[0] if nominal else "").values()), default=0)
    is_one_sided = re.fullmatch(rf"{_SIGNED}|0", limits) and "±" not in limits
    if any(size > min(_GREATEST_DEVIATION, _GREATEST_SHARE * least) for size in sizes) or (
        is_one_sided and not 0 < sizes[0] < 1
    ):
        return text
    return f"{found['figure']} {found['unit'] or ''}".strip()


def _lowered(text: str) -> str:
    return unicodedata.normalize("NFKC", text).replace("−", "-")
