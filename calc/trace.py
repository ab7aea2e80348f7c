"""Numbers that remember their arithmetic, so that a calculation sheet is written by the code that calculates.

The formulas are plain NumPy. Given plain arrays they run at full speed and `named` does nothing. Given the
`Traced` numbers of one design, each result also knows its formula, and `np.where` keeps only the branch taken.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from calc.expressions import Expression, Quantity, called, constant, joined, raised, reference, within

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

#: What no design has. Formulas know it by its identity, and skip it.
ZERO: Floats = np.array(0.0)

_MASKS = np.array([False]), np.array([True])


def _divide(left: float, right: float) -> float:
    return left / right if right else left * math.copysign(math.inf, right)


def _arithmetic(sign: str, work: Callable[[float, float], float], *, is_reflected: bool = False) -> Any:
    def method(left: Any, right: Any) -> Traced:
        left, right = (_traced(right), left) if is_reflected else (left, _traced(right))
        is_zero = (left.is_zero or right.is_zero) if sign == "*" else left.is_zero and (sign == "/" or right.is_zero)
        return Traced(work(left.value, right.value), joined, (sign, left, right), is_zero)

    return method


def _comparison(holds: Callable[[float, float], bool]) -> Any:
    return lambda left, right: _MASKS[holds(left.value, _value(right))].copy()


class Traced:
    """Stands in for an array of one element. Its formula is written only if a sheet asks for it."""

    __slots__ = ("_expression", "_operands", "_write", "is_zero", "value")

    def __init__(
        self, value: float, write: Callable[..., Expression], operands: tuple[Any, ...], is_zero: bool = False
    ) -> None:
        self.value, self._write, self._operands = value, write, operands
        #: Its formula is a bare 0.
        self.is_zero = is_zero
        self._expression: Expression | None = None

    @property
    def expression(self) -> Expression:
        if self._expression is None:
            self._expression = self._write(*[at.expression if type(at) is Traced else at for at in self._operands])
        return self._expression

    def item(self) -> float:
        return self.value

    __add__, __radd__ = _arithmetic("+", operator.add), _arithmetic("+", operator.add, is_reflected=True)
    __sub__, __rsub__ = _arithmetic("-", operator.sub), _arithmetic("-", operator.sub, is_reflected=True)
    __mul__, __rmul__ = _arithmetic("*", operator.mul), _arithmetic("*", operator.mul, is_reflected=True)
    __truediv__, __rtruediv__ = _arithmetic("/", _divide), _arithmetic("/", _divide, is_reflected=True)
    __lt__, __le__, __eq__ = _comparison(operator.lt), _comparison(operator.le), _comparison(operator.eq)
    __gt__, __ge__, __ne__ = _comparison(operator.gt), _comparison(operator.ge), _comparison(operator.ne)

    def __neg__(self) -> Traced:
        return Traced(-self.value, Expression.negated, (self,), self.is_zero)

    def __abs__(self) -> Traced:
        return Traced(abs(self.value), called, ("abs", self), self.is_zero)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Floats:
        return np.array([self.value], dtype)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any) -> Any:
        if ufunc is np.isnan:
            return _MASKS[math.isnan(self.value)].copy()
        left, right = map(_traced, operands)
        if ufunc is np.maximum or ufunc is np.minimum:
            value, name = float(ufunc(left.value, right.value)), ufunc.__name__[:3]
            return Traced(value, called, (name, left, right), left.is_zero and right.is_zero)
        return _OPERATORS[ufunc](left, right)

    def __array_function__(
        self, function: Callable[..., Any], types: Iterable[type], args: Iterable[Any], kwargs: Mapping[str, Any]
    ) -> Any:
        if function is not np.where:
            return NotImplemented
        condition, if_true, if_false = args
        return _traced(if_true if condition else if_false)


#: NumPy calls these where a plain array stands on the left.
_OPERATORS: dict[np.ufunc, Callable[[Any, Any], Any]] = {
    np.add: operator.add,
    np.subtract: operator.sub,
    np.multiply: operator.mul,
    np.divide: operator.truediv,
    np.less: operator.lt,
    np.less_equal: operator.le,
    np.equal: operator.eq,
    np.not_equal: operator.ne,
    np.greater: operator.gt,
    np.greater_equal: operator.ge,
}


def _value(number: Any) -> float:
    return float(number if isinstance(number, int | float) else number.item())


def _traced(number: Any) -> Traced:
    if type(number) is Traced:
        return number
    value = _value(number)
    return Traced(value, constant, (value,), value == 0)


def is_traced(value: Floats | float) -> bool:
    return isinstance(value, Traced)


def expression_of(value: Floats | float) -> Expression:
    return _traced(value).expression


def formula(value: Floats, pattern: str, operand: Floats) -> Floats:
    """A value that was worked out from one operand's plain number, shown as `pattern`, such as "sin({})"."""
    return cast("Floats", Traced(_value(value), within, (pattern, operand))) if is_traced(operand) else value


def power(base: Floats, exponent: Fraction) -> Floats:
    """Cubes and cube roots avoid np.power, which takes ten times as long."""
    number = np.asarray(base)
    if exponent == Fraction(1, 3):
        value = np.cbrt(number)
    elif exponent in (3, Fraction(10, 3)):
        value = number * number * (number if exponent == 3 else number * np.cbrt(number))
    else:
        value = np.power(number, float(exponent))
    return cast("Floats", Traced(value.item(), raised, (base, exponent))) if is_traced(base) else np.asarray(value)


def _winner(values: Sequence[Floats], pick: Callable[[list[float]], float]) -> Floats:
    numbers = [_value(value) for value in values]
    unknown = (at for at, number in enumerate(numbers) if math.isnan(number))
    return cast("Floats", _traced(values[next(unknown, numbers.index(pick(numbers)))]))


def greatest(values: Sequence[Floats]) -> Floats:
    """NaN where any is. A sheet follows only the value that wins."""
    return _winner(values, max) if any(map(is_traced, values)) else reduce(np.maximum, values)


def least(values: Sequence[Floats]) -> Floats:
    return _winner(values, min) if any(map(is_traced, values)) else reduce(np.minimum, values)


def only(where: Mask, value: Callable[[], Floats]) -> Floats:
    """The value where the mask is true, and else 0. It is not worked out where no design needs it."""
    count = np.count_nonzero(where)
    return ZERO if not count else value() if count == where.size else np.where(where, value(), 0.0)


def first_of(cases: Iterable[tuple[Mask, Floats | float]], otherwise: Floats | float) -> Floats:
    """The value of the first case that holds, as a plain number. On a few designs np.select takes ten times as long."""
    found = np.asarray(otherwise, dtype=float)
    for holds, value in reversed(list(cases)):
        found = np.where(holds, value, found)
    return found


def total(*terms: Floats) -> Floats:
    """Their sum. Adding nothing would spread an array over all the carriages of a family."""
    return reduce(operator.add, [term for term in terms if term is not ZERO] or [ZERO])


def given(quantity: Quantity) -> Floats:
    """The start of a trace: the quantity as an array that later formulas refer to by its symbol."""
    return cast("Floats", Traced(float(quantity.value), reference, (quantity,)))


def _step(symbol: str, value: float, unit: str, meaning: str, expression: Expression) -> Expression:
    return reference(Quantity(symbol, value, unit, meaning, expression))


def named(value: Floats, symbol: str, unit: str, meaning: str) -> Floats:
    """Make a result a step of the calculation sheet.

    >>> side = given(Quantity("a", 3.0, "mm", "side"))
    >>> step = expression_of(named((side + 1) * side, "A", "mm^2", "area")).uses[0]
    >>> step.expression.symbols, step.expression.numbers, step.value
    ('(a + 1) * a', '(3 + 1) * 3', 12.0)
    """
    if not isinstance(value, Traced) or value.is_zero:
        return value
    return Traced(value.value, _step, (symbol, value.value, unit, meaning, value))


class Label(NamedTuple):
    """Keeps apart the steps that one formula gives for several cases, such as the phases of a cycle."""

    tag: str = ""
    words: str = ""

    def within(self, other: Label) -> Label:
        return Label(self.tag + other.tag, self.words + other.words)

    def named(self, value: Floats, symbol: str, unit: str, meaning: str) -> Floats:
        return named(value, symbol + self.tag, unit, meaning + self.words)


NO_LABEL = Label()
