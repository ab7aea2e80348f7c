"""Which columns are the load ratings and the moments. Each must be of the size that the carriage's dimensions allow."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from statistics import median

from extractors.inference.columns import (
    Figures,
    Reading,
    Values,
    are_equal,
    in_ratio,
    product,
    restate,
    usual_ratio,
)
from extractors.interpret.headers import symbol_key
from extractors.vocabulary import known
from schemas.guide_physics import (
    BEARING_STRESS,
    PAIR_ON_LENGTH,
    PITCH_ON_LENGTH,
    ROLL_ON_RAIL,
    ROLL_ON_WIDTH,
    STATIC_OVER_DYNAMIC,
)
from schemas.units import Unit, find_unit, unit_label
from schemas.wording import listed

AXES = ("roll", "pitch", "yaw")
#: The contact angle fixes the ratio of pitch to yaw in all sizes. A ratio that spreads by less than the first share
#: counts as fixed, and by more than the second as varying.
FIXED_RATIO, VARYING_RATIO = 0.015, 0.04
Known = Mapping[str, Values]


def force_unit(column: Figures) -> Unit | None:
    """Some makers write kg for a force."""
    is_kilograms = (
        column.heading.unit in ("kg", "Kg", "KG") and column.heading.says("load") and not column.heading.says("mass")
    )
    return find_unit("kgf", "N") if is_kilograms else column.unit("N")


def kind_of_rating(column: Figures) -> str | None:
    """`static` or `dynamic`, by the words or else by the symbol."""
    heading = column.heading
    if not column.numbers or (heading.says("moment", "mass", "detail") and not (heading.unit and force_unit(column))):
        return None
    if heading.says("mass", "demand") or not (force_unit(column) if heading.unit else heading.says("load")):
        return None
    by_symbol = next((kind for kind in ("static", "dynamic") if column.has_symbol(f"{kind}_load")), None)
    if column.has_symbol("static_load_in_a_direction") and heading.says("lifting", "sideways"):
        by_symbol = "static"
    by_words = next((kind for kind in ("static", "dynamic") if heading.says(kind)), None)
    return "static" if by_symbol == "static" and by_words != "dynamic" else by_words or by_symbol


def read_loads(columns: Sequence[Figures], dimensions: Known, basis: tuple[int, str]) -> Iterator[Reading]:
    """`basis` is the travel for which the text gives its dynamic ratings, and how that is known."""
    claims: dict[str, list[Figures]] = {}
    for column in columns:
        if kind := kind_of_rating(column):
            if not force_unit(column):
                yield Reading(column, None, f"It seems to be the {kind} rating, but no unit is printed.")
            elif column.heading.names_both_ratings:
                yield Reading(column, None, "Its heading names the static and the dynamic rating, over one figure.")
            elif column.heading.says("two_carriages"):
                yield Reading(column, None, "It is the rating of two carriages together.")
            elif kind == "static" or not column.heading.says("lifting", "sideways"):
                claims.setdefault(
                    _static_name(column) if kind == "static" else f"dynamic_load_{column.heading.travel or basis[0]}km",
                    [],
                ).append(column)
    static = dimensions.get("static_load_down", {})
    # The static rating comes first, as the measure for the others.
    for name, rivals in sorted(claims.items(), key=lambda claim: claim[0] != "static_load_down"):
        kind = name.partition("_")[0]
        rivals = [each for each in rivals if each.has_symbol(f"{kind}_load") or each.heading.symbol == "C?"] or rivals
        first, *others = (Reading(each, name, "", force_unit(each)) for each in rivals)
        values = first.values
        if not all(restate(first, other, 0.06) for other in others):
            for each in rivals:
                names = listed([other.name for other in rivals if other is not each])
                yield Reading(each, None, f"It may be {name}, but so may {names}.")
            continue
        fits, size = _fit_of_load(name, values, static, dimensions)
        if fits is False:
            why = f"It seems to be {name}, but {size}, which no guide has. Its unit may be misprinted."
            yield from (Reading(each, None, why) for each in rivals)
            continue
        static = values if name == "static_load_down" else static
        yield from (_load_reading(each, name, size if fits else None, basis[1]) for each in rivals)


def _fit_of_load(name: str, values: Values, static: Values, dimensions: Known) -> tuple[bool | None, str]:
    """Whether a rating is of a possible size, and that size in words."""
    if name != "static_load_down" and static:
        fits = in_ratio(static, values, *(STATIC_OVER_DYNAMIC if name.startswith("dynamic") else (0.5, 4)))
        return fits, f"the static rating is about {usual_ratio(static, values):.2g} times as great"
    height, width, length = (dimensions.get(name, {}) for name in ("height", "width", "length"))
    # Where a dimension is open, the usual proportions stand in for it.
    area = (
        product(width, length)
        or product(width, width, factor=1.5)
        or product(height, length, factor=1.7)
        or product(height, height, factor=4.5)
    )
    size = f"it is about {usual_ratio(values, area):.2g} N for each mm² of the carriage's top"
    return in_ratio(values, area, *BEARING_STRESS), size


def _load_reading(column: Figures, name: str, size: str | None, why_this_basis: str) -> Reading:
    kind = name.partition("_")[0]
    named = "Its heading says so" if column.heading.says(kind) else f"It is a force with the symbol of a {kind} rating"
    reasons = [named, size] if size else [named]
    assumes = None if column.unit("N") else f"{column.name} is a force in kilograms, and was read as kgf"
    counts = (each for each in column.layout.columns if each.heading.says("carriage_count"))
    if kind == "static" and any(count > 1 for each in counts for count in each.numbers.values()):
        assumes = "the table lists sets of several carriages, and its ratings were taken for one carriage's"
    if kind == "dynamic" and not column.heading.travel:
        reasons.append(why_this_basis)
        assumes = assumes or (why_this_basis if "safe side" in why_this_basis else None)
    return Reading(column, name, "; ".join(reasons) + ".", force_unit(column), assumes)


def _static_name(column: Figures) -> str:
    heading = column.heading
    return f"static_load_{'up' if heading.says('lifting') else 'side' if heading.says('sideways') else 'down'}"


def moment_unit(column: Figures) -> Unit | None:
    """A force per metre under a heading for moments is a misprint of their unit, and so is kg·m."""
    heading = column.heading
    if heading.unit and (unit := column.unit("N*m")):
        return unit
    if (
        heading.says("mass")
        or heading.second_unit
        or not (heading.says("moment") or _family([column], "static_moments"))
    ):
        return None
    return (
        find_unit(re.sub(r"^kg(?!f)", "kgf", re.sub(r"[^\w·]", "", heading.unit), flags=re.I), "N*m")
        if heading.unit
        else column.unit("N*m")
    )


def read_moments(columns: Sequence[Figures], figures: Known) -> Iterator[Reading]:
    moments = [
        each for each in columns if each.numbers and moment_unit(each) and not each.heading.says("detail", "bolt")
    ]
    is_dynamic = {
        each: each.heading.says("dynamic")
        or (not each.heading.says("static") and bool(_family([each], "dynamic_moments")))
        for each in moments
    }
    static = _Levers([each for each in moments if not is_dynamic[each]], figures, figures.get("static_load_down", {}))
    pairs = [each for each in static.columns if static.is_of_two_carriages(each)]
    for axis, reading in static.axes([each for each in static.columns if each not in pairs], "static_moments"):
        yield reading._replace(attribute=axis and f"static_moment_{axis}")
        twins = (
            each
            for each in pairs
            if each.heading.symbols == reading.figures.heading.symbols
            and each.heading.notions & {*AXES} == reading.figures.heading.notions & {*AXES}
        )
        for twin in twins if axis in ("pitch", "yaw") else ():
            if twin.heading.symbol not in ("", "M?") or twin.heading.says(*AXES):
                times = usual_ratio(static.values[twin], reading.values)
                why = (
                    f"It has the symbol of the {axis} rating and is about "
                    f"{times:.2g} times as great, as that of two carriages is."
                )
                yield _reading(twin, why)._replace(attribute=f"static_moment_{axis}_pair")
    ratings = [values for name, values in figures.items() if name.startswith("dynamic_load")]
    dynamic = _Levers([each for each in moments if is_dynamic[each]], figures, ratings[0] if ratings else {})
    found = dict(dynamic.axes(dynamic.columns, "dynamic_moments")) if len(ratings) == 1 else {}
    if roll := found.get("roll"):
        yield roll._replace(attribute="dynamic_moment_roll")
    if (pitch := found.get("pitch")) and are_equal(pitch.values, found.get("yaw", pitch).values):
        yield pitch._replace(attribute="dynamic_moment_longitudinal")


def _reading(column: Figures, evidence: str) -> Reading:
    unit = moment_unit(column)
    assumes = (
        None
        if column.unit("N*m") or not unit
        else (
            f"moments are printed in '{column.heading.unit}', "
            f"which is no unit of moment, and were read as {unit_label(unit.name)}"
        )
    )
    return Reading(column, None, evidence, unit, assumes)


def _family(columns: Sequence[Figures], section: str) -> dict[Figures, list[str]]:
    """Each column's axes, by the family of symbols that explains most of them."""
    options = []
    for family in known()[section]:
        axes = [
            (symbol_key(symbol), axis)
            for axis, symbols in family.items()
            for symbol in (symbols if axis == "either" else [symbols])
        ]
        options.append(
            {
                # One column under both symbols is both.
                each: ["pitch", "yaw"] if own == ["either"] * 2 else own
                for each in columns
                if (own := [axis for symbol, axis in axes if symbol in each.heading.symbols])
            }
        )

    def explained(option: dict[Figures, list[str]]) -> tuple[int, int]:
        return len(option), sum(min(len(own), len(each.heading.symbols)) for each, own in option.items())

    return max(options, key=explained)


class _Levers:
    """Moment ratings as levers of the load rating. Roll's goes with the rail's width, the others with the length."""

    def __init__(self, columns: list[Figures], figures: Known, load: Values) -> None:
        self.columns, self._figures, self._load = columns, figures, load
        self.values = {each: each.values(moment_unit(each)) for each in columns}
        self._levers = {
            each: {part: 1000 * value / load[part] for part, value in own.items() if part in load}
            for each, own in self.values.items()
        }

    def is_of_two_carriages(self, column: Figures) -> bool:
        singles = (
            other for other in self.columns if other is not column and other.heading.symbols == column.heading.symbols
        )
        is_twin = any(
            other.col in (column.col, column.col - 1) and in_ratio(self.values[column], self.values[other], 3, 12)
            for other in singles
        )
        is_long = in_ratio(self._levers[column], self._figures.get("length", {}), *PAIR_ON_LENGTH) is not False
        return column.heading.says("two_carriages") or (is_twin and is_long and not self._fits(column, "roll"))

    def axes(self, columns: list[Figures], section: str) -> Iterator[tuple[str | None, Reading]]:
        """The axis is None for a column that is left open."""
        distinct = [
            each for at, each in enumerate(columns) if not any(self._is_restated(each, other) for other in columns[:at])
        ]
        family = _family(distinct, section) or _family(distinct, "static_moments")
        said = {
            each: own
            for each in distinct
            if (own := [axis for axis in AXES if each.heading.says(axis)] or family.get(each))
        }
        roll = self._roll_by_figures(distinct)
        agrees = all(self._fits(each, own[0]) for each, own in said.items()) and all(
            (each is roll) == (own == ["roll"]) for each, own in said.items() if roll
        )
        if not agrees or len(said) < len(distinct):
            said = {each: ["roll"] if each is roll else ["either"] for each in distinct if roll} | (
                said if agrees else {}
            )
        either = [each for each, own in said.items() if own == ["either"]]
        for column in columns:
            first = next(each for each in distinct if each is column or self._is_restated(column, each))
            own = said.get(first, [])
            if own == ["either"] and len(either) == 2 and are_equal(self.values[either[0]], self.values[either[1]], 0):
                own = [AXES[1 + either.index(first)]]
            has_rival = any(
                other is not first and set(own) & set(theirs) - {"either"} for other, theirs in said.items()
            )
            if not own or own == ["either"] or has_rival or not self._fits(first, own[0]):
                yield None, _reading(column, self._why_open(first, AXES[1:] if own == ["either"] else AXES))
                continue
            for axis in own:
                yield axis, _reading(column, self._evidence(first, axis, agrees and first in family))

    def _why_open(self, column: Figures, axes: Sequence[str]) -> str:
        if candidates := [f"static_moment_{axis}" for axis in axes if self._fits(column, axis)]:
            return f"It may be {listed(candidates, 'or')}, and nothing shows which."
        return "It is a moment, but not of the size that the load rating allows. Its unit may be misprinted."

    def _evidence(self, column: Figures, axis: str, is_by_symbol: bool) -> str:
        reasons = [
            "Its heading says so"
            if column.heading.says(axis)
            else "Its symbol is of a known family"
            if is_by_symbol
            else "It is one of the moments"
        ]
        across = "rail_width" if "rail_width" in self._figures else "width"
        name = across if axis == "roll" else "length"
        if ratio := usual_ratio(self._levers[column], self._figures.get(name, {})):
            words = name.replace("rail_", "rail's ")
            reasons.append(f"it is about the load rating times {ratio:.2g} of the {words}")
        if (grows := self._grows_with_length(column)) is not None:
            reasons.append(f"that lever {'grows' if grows else 'does not grow'} with a longer carriage")
        return "; ".join(reasons) + "."

    def _is_restated(self, column: Figures, other: Figures) -> bool:
        is_alike = column.heading.symbols == other.heading.symbols and (
            moment_unit(column) != moment_unit(other) or column.layout is not other.layout
        )
        return is_alike and are_equal(self.values[column], self.values[other], 0.06)

    def _fits(self, column: Figures, axis: str) -> bool:
        lever, figures = self._levers[column], self._figures
        if axis != "roll":
            return (
                in_ratio(lever, figures.get("length", {}), *PITCH_ON_LENGTH) is not False
                and self._grows_with_length(column) is not False
            )
        on_rail = in_ratio(lever, figures.get("rail_width", {}), *ROLL_ON_RAIL)
        fits = in_ratio(lever, figures.get("width", {}), *ROLL_ON_WIDTH) if on_rail is None else on_rail
        return fits is not False and not self._grows_with_length(column)

    def _grows_with_length(self, column: Figures) -> bool | None:
        """Among carriages that differ only in length. None where there are no such, or they do not tell."""
        lever, across = self._levers[column], [self._figures.get(name, {}) for name in ("size", "height", "width")]
        # The load rating goes with the length, and stands in for it.
        length = self._figures.get("length") or self._load
        sections: dict[tuple[float | None, ...], list[str]] = {}
        for part in lever.keys() & length.keys() & {part for each in across for part in each}:
            sections.setdefault(tuple(each.get(part) for each in across), []).append(part)
        powers = [
            math.log(lever[a] / lever[b]) / math.log(length[a] / length[b])
            for parts in sections.values()
            for a, b in combinations(sorted(parts)[:8], 2)
            if not 0.87 < length[a] / length[b] < 1.15
        ]
        # A maker who rates all lengths alike shows nothing by it.
        if not powers or not any(self._is_steep(other, sections) for other in self.columns):
            return None
        return True if median(powers) > 0.55 else False if abs(median(powers)) < 0.25 else None

    def _is_steep(self, column: Figures, sections: Mapping[tuple[float | None, ...], list[str]]) -> bool:
        levers = (
            [self._levers[column][part] for part in parts if part in self._levers[column]]
            for parts in sections.values()
        )
        return any(own and max(own) > 1.15 * min(own) for own in levers)

    def _roll_by_figures(self, columns: list[Figures]) -> Figures | None:
        """The one whose lever alone does not grow with length, or the odd one beside two in a fixed ratio."""
        growth = {each: self._grows_with_length(each) for each in columns}
        steady = [each for each in columns if growth[each] is False]
        if len(steady) == 1 and all(growth[each] for each in columns if each not in steady):
            return steady[0]
        if len(columns) != 3:
            return None
        others = {each: [self.values[other] for other in columns if other is not each] for each in columns}
        if odd := [each for each, (first, second) in others.items() if are_equal(first, second, 0)]:
            return odd[0] if len(odd) == 1 else None
        spreads = {each: _spread_of_ratio(*pair) for each, pair in others.items()}
        best, second, _ = sorted(columns, key=lambda each: spreads[each])
        return best if spreads[best] < FIXED_RATIO and spreads[second] > VARYING_RATIO else None


def _spread_of_ratio(upper: Values, lower: Values) -> float:
    """Infinite with fewer than three different figures, because two may agree by chance."""
    ratios = [upper[part] / lower[part] for part in upper.keys() & lower.keys()]
    return max(ratios) / min(ratios) - 1 if len(set(map(upper.get, lower))) > 2 and ratios else math.inf
