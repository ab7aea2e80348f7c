"""Numbers that remember their arithmetic, so that a calculation sheet is written by the code that calculates.

The formulas are plain NumPy. Given plain arrays they run at full speed and `named` does nothing. Given `Traced`
numbers, each result can also write its formula for any one design, with only the branches that this design takes.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple, cast

import numpy as np

from calc.model.arrays import Floats, Mask
from calc.model.expressions import NOTHING, Expression, Variable, called, constant, joined, raised, reference, within

#: What no design has. Formulas know it by its identity, and skip it.
ZERO: Floats = np.array(0.0)

_SIGNS: dict[np.ufunc, str] = {np.add: "+", np.subtract: "-", np.multiply: "*", np.divide: "/"}
_FUNCTIONS: dict[np.ufunc, str] = {np.maximum: "max", np.minimum: "min"}


def _arithmetic(ufunc: np.ufunc, left: Any, right: Any) -> Traced:
    sign = _SIGNS[ufunc]
    value = ufunc(_plain(left), _plain(right))
    return Traced(value, lambda at: joined(sign, expression_of(left, at), expression_of(right, at)))


def _both_ways(ufunc: np.ufunc) -> tuple[Any, Any]:
    return lambda own, other: _arithmetic(ufunc, own, other), lambda own, other: _arithmetic(ufunc, other, own)


def _comparison(ufunc: np.ufunc) -> Any:
    return lambda left, right: ufunc(left.value, _plain(right))


class Traced:
    """Stands in for an array. Its formula is written only for a design whose sheet asks for it."""

    __slots__ = ("expression", "value", "write", "written_for")

    def __init__(self, value: Floats, write: Callable[[int], Expression]) -> None:
        self.value, self.write = value, write
        self.written_for, self.expression = -1, NOTHING

    def item(self) -> float:
        return float(self.value.item())

    (__add__, __radd__), (__sub__, __rsub__) = _both_ways(np.add), _both_ways(np.subtract)
    (__mul__, __rmul__), (__truediv__, __rtruediv__) = _both_ways(np.multiply), _both_ways(np.divide)
    __lt__, __le__, __eq__ = _comparison(np.less), _comparison(np.less_equal), _comparison(np.equal)
    __gt__, __ge__, __ne__ = _comparison(np.greater), _comparison(np.greater_equal), _comparison(np.not_equal)

    def __neg__(self) -> Traced:
        return Traced(-self.value, lambda at: expression_of(self, at).negated())

    def __abs__(self) -> Traced:
        return Traced(abs(self.value), lambda at: called("abs", expression_of(self, at)))

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Floats:
        return np.asarray(self.value, dtype)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any) -> Any:
        if ufunc in _SIGNS:
            return _arithmetic(ufunc, *operands)
        value = ufunc(*map(_plain, operands))
        if ufunc in _FUNCTIONS:
            return Traced(value, lambda at: called(_FUNCTIONS[ufunc], *[expression_of(each, at) for each in operands]))
        return value if value.dtype == bool else NotImplemented

    def __array_function__(
        self, function: Callable[..., Any], types: Iterable[type], args: Iterable[Any], kwargs: Mapping[str, Any]
    ) -> Any:
        if function is not np.where:
            return NotImplemented
        condition, if_true, if_false = args
        value = np.where(condition, _plain(if_true), _plain(if_false))
        return Traced(value, lambda at: expression_of(if_true if for_design(condition, at) else if_false, at))


def _plain(number: Any) -> Any:
    return number.value if type(number) is Traced else number


def for_design(values: Any, at: int) -> Any:
    """From numbers or a mask with one element for each design, or one for them all."""
    numbers = values.value if type(values) is Traced else values
    if type(numbers) is float or type(numbers) is int:
        return numbers
    return numbers.item(at if numbers.size > 1 else 0)


def is_traced(value: Floats | float) -> bool:
    return isinstance(value, Traced)


def expression_of(value: Floats | Traced | float, at: int = 0) -> Expression:
    """For the design at that position."""
    if type(value) is not Traced:
        return constant(for_design(value, at))
    if value.written_for != at:
        value.written_for, value.expression = at, value.write(at)
    return value.expression


def _traced(value: Floats, write: Callable[[int], Expression]) -> Floats:
    return cast("Floats", Traced(value, write))


def formula(value: Floats, pattern: str, operand: Floats) -> Floats:
    """A value that was worked out from one operand's plain number, shown as `pattern`, such as "sin({})"."""
    return _traced(value, lambda at: within(pattern, expression_of(operand, at))) if is_traced(operand) else value


def power(base: Floats, exponent: Fraction) -> Floats:
    """Roots and cubes avoid np.power, which is much slower."""
    number, ratio = np.asarray(base), exponent.as_integer_ratio()
    if ratio == (1, 3):
        value = np.cbrt(number)
    elif ratio in ((1, 2), (3, 2)):
        value = np.sqrt(number) if ratio == (1, 2) else number * np.sqrt(number)
    elif ratio in ((3, 1), (10, 3)):
        value = number * number * (number if ratio == (3, 1) else number * np.cbrt(number))
    else:
        value = np.power(number, float(exponent))
    value = np.asarray(value)
    return _traced(value, lambda at: raised(expression_of(base, at), exponent)) if is_traced(base) else value


def _winner(values: Sequence[Floats], better: np.ufunc) -> Floats:
    best: Floats = reduce(better, map(_plain, values))

    def write(at: int) -> Expression:
        wanted = for_design(best, at)
        for value in values:
            number = for_design(value, at)
            if math.isclose(number, wanted, rel_tol=1e-12) or math.isnan(number):
                break
        return expression_of(value, at)

    return _traced(best, write) if any(map(is_traced, values)) else best


def greatest(values: Sequence[Floats]) -> Floats:
    """NaN where any is. A sheet follows only the value that wins, or the first of those that differ only by rounding.

    >>> a, b = (given(np.array(value), symbol, "N", "load") for value, symbol in ((0.3, "A"), (0.1 + 0.2, "B")))
    >>> expression_of(greatest([a, b])).symbols
    'A'
    """
    return _winner(values, np.maximum)


def least(values: Sequence[Floats]) -> Floats:
    return _winner(values, np.minimum)


def only(where: Mask, value: Callable[[], Floats]) -> Floats:
    """The value where the mask is true, and else 0. It is not worked out where no design needs it."""
    count = np.count_nonzero(where)
    return ZERO if not count else value() if count == where.size else or_zero(where, value())


def or_zero(where: Mask, value: Floats) -> Floats:
    """`np.where(where, value, 0.0)`, which takes several times as long over a mask that changes at random."""
    if is_traced(value):
        return np.where(where, value, 0.0)
    return cast("Floats", (np.asarray(value, float).view(np.int64) & -where.astype(np.int64)).view(np.float64))


def shown_where(where: Mask, value: Floats, plainer: Floats) -> Floats:
    """The value. Elsewhere it equals a plainer one, and so a sheet shows that."""
    return np.where(where, value, plainer) if is_traced(value) else value


def scaled(load: Floats, factor: Floats) -> Floats:
    """`load * factor`. No load needs no figure, so 0 stays 0 where the factor is not known."""
    if load is ZERO:
        return load
    is_plain = not is_traced(load) and np.isfinite(np.asarray(factor)).all()
    return load * factor if is_plain else np.where(load == 0, 0.0, load * factor)


def total(*terms: Floats) -> Floats:
    return reduce(operator.add, [term for term in terms if term is not ZERO] or [ZERO])


def given(value: Floats, symbol: str, unit: str, meaning: str, source: Any = "") -> Floats:
    """The start of a trace: an array that later formulas refer to by its symbol."""
    return _traced(value, lambda at: reference(Variable(symbol, for_design(value, at), unit, meaning, None, source)))


def named(value: Floats, symbol: str, unit: str, meaning: str) -> Floats:
    """Make a result a step of the calculation sheet.

    >>> side = given(np.array(3.0), "a", "mm", "side")
    >>> step = expression_of(named((side + 1) * side, "A", "mm^2", "area")).uses[0]
    >>> step.expression.symbols, step.expression.numbers, step.value
    ('(a + 1) * a', '(3 + 1) * 3', 12.0)
    """
    if not isinstance(value, Traced):
        return value

    def write(at: int) -> Expression:
        inner = expression_of(value, at)
        return inner if inner == NOTHING else reference(Variable(symbol, for_design(value, at), unit, meaning, inner))

    return _traced(value.value, write)


class Label(NamedTuple):
    """Tells apart, on a sheet, the steps that one formula gives for several things, such as the phases of a cycle."""

    tag: str = ""
    words: str = ""

    def within(self, other: Label) -> Label:
        return Label(self.tag + other.tag, self.words + other.words)

    def named(self, value: Floats, symbol: str, unit: str, meaning: str) -> Floats:
        return named(value, symbol + self.tag, unit, meaning + self.words)


NO_LABEL = Label()
