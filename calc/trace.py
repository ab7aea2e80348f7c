"""Arrays that remember their arithmetic, so that a calculation sheet is written by the code that calculates.

The formulas are plain NumPy. Given plain arrays they run at full speed and `named` does nothing. Given
`Traced` arrays of one design, each result also holds its formula, and `np.where` keeps only the branch taken.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from operator import add
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from schemas.numbers import plain

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

#: What no design has. Formulas know it by its identity, and skip it.
ZERO: Floats = np.array(0.0)

_SUM, _NEGATIVE, _PRODUCT, _POWER, _ATOM = range(5)
_OPERATORS = {"add": ("+", _SUM), "subtract": ("-", _SUM), "multiply": ("*", _PRODUCT), "divide": ("/", _PRODUCT)}
_FUNCTIONS = {"absolute": "abs", "maximum": "max", "minimum": "min"}


class Expression(NamedTuple):
    """A formula in symbols, the same with the numbers put in, and the quantities that it names."""

    symbols: str
    numbers: str
    uses: tuple[Quantity, ...] = ()
    binding: int = _ATOM

    def bound(self, binding: int) -> Expression:
        if self.binding >= binding:
            return self
        return Expression(f"({self.symbols})", f"({self.numbers})", self.uses)

    def negated(self) -> Expression:
        if self.binding == _NEGATIVE:
            return _ONE if self.symbols == "-1" else Expression(self.symbols[1:], self.numbers[1:], self.uses, _PRODUCT)
        inner = self.bound(_PRODUCT)
        return self if self == _ZERO else Expression(f"-{inner.symbols}", f"-{inner.numbers}", self.uses, _NEGATIVE)


_ZERO, _ONE = Expression("0", "0"), Expression("1", "1")


@dataclass(frozen=True, slots=True)
class Quantity:
    """A value with a symbol: a step with its expression, a part's figure, or a design's column."""

    symbol: str
    value: float
    unit: str
    meaning: str
    expression: Expression | None = None
    #: For what is given, its attribute or column, and for a figure its part.
    name: str = ""
    part_number: str | None = None


class Traced(np.ndarray[Any, np.dtype[np.float64]]):
    expression: Expression

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **options: Any) -> Any:
        result = getattr(ufunc, method)(*map(np.asarray, operands), **options)
        if result.dtype == bool:
            return result
        return _traced(result, _combine(ufunc.__name__, [expression_of(operand) for operand in operands]))

    def __array_function__(
        self, function: Callable[..., Any], types: Iterable[type], args: Iterable[Any], kwargs: Mapping[str, Any]
    ) -> Any:
        if function is not np.where:
            return NotImplemented
        condition, if_true, if_false = args
        taken = if_true if np.all(condition) else if_false
        return _traced(np.asarray(taken), expression_of(taken))


def _traced(value: Any, expression: Expression) -> Floats:
    array = np.asarray(value, dtype=np.float64).reshape(1).view(Traced)
    array.expression = expression
    return array


def _number(value: float) -> str:
    if np.isnan(value):
        return "?"
    return f"({plain(value)})" if value < 0 else plain(value)


def expression_of(value: Floats | float) -> Expression:
    if isinstance(value, Traced):
        return value.expression
    number = np.asarray(value).item()
    magnitude = Expression(_number(abs(number)), _number(abs(number)))
    return magnitude.negated() if number < 0 else magnitude


def _combine(operation: str, operands: list[Expression]) -> Expression:
    uses = tuple(quantity for operand in operands for quantity in operand.uses)
    if operation == "negative":
        return operands[0].negated()
    if function := _FUNCTIONS.get(operation):
        if all(operand == _ZERO for operand in operands):
            return _ZERO
        symbols = ", ".join(operand.symbols for operand in operands)
        numbers = ", ".join(operand.numbers for operand in operands)
        return Expression(f"{function}({symbols})", f"{function}({numbers})", uses)
    sign, binding = _OPERATORS[operation]
    left, right = operands
    if simpler := _simplified(operation, left, right):
        return simpler
    left, right = left.bound(binding), right.bound(binding + (sign in "-/"))
    return Expression(f"{left.symbols} {sign} {right.symbols}", f"{left.numbers} {sign} {right.numbers}", uses, binding)


def _simplified(operation: str, left: Expression, right: Expression) -> Expression | None:
    """A branch that is not taken leaves a bare 0 or ±1, which would only clutter the sheet."""
    if operation in ("add", "subtract"):
        if right == _ZERO:
            return left
        if left == _ZERO:
            return right if operation == "add" else right.negated()
        if right.binding == _NEGATIVE:
            return _combine("subtract" if operation == "add" else "add", [left, right.negated()])
    elif left.binding == _NEGATIVE:
        return _combine(operation, [left.negated(), right]).negated()
    elif right.binding == _NEGATIVE:
        return _combine(operation, [left, right.negated()]).negated()
    elif left == _ZERO or right == _ONE:
        return left
    elif operation == "multiply" and (left == _ONE or right == _ZERO):
        return right
    return None


def formula(value: Floats, pattern: str, operand: Floats) -> Floats:
    """A value that was worked out from one operand's plain number, shown as `pattern`, such as "sin({})"."""
    if not isinstance(operand, Traced):
        return value
    inner = operand.expression
    return _traced(value, Expression(pattern.format(inner.symbols), pattern.format(inner.numbers), inner.uses))


def power(base: Floats, exponent: Fraction) -> Floats:
    """Cubes and cube roots avoid np.power, which takes ten times as long."""
    number = np.asarray(base)
    if exponent == Fraction(1, 3):
        value = np.cbrt(number)
    elif exponent in (3, Fraction(10, 3)):
        value = number * number * (number if exponent == 3 else number * np.cbrt(number))
    else:
        value = np.power(number, float(exponent))
    if not isinstance(base, Traced):
        return np.asarray(value)
    inner, raised = base.expression.bound(_ATOM), f"^{exponent}" if exponent.denominator == 1 else f"^({exponent})"
    return _traced(value, Expression(inner.symbols + raised, inner.numbers + raised, inner.uses, _POWER))


def _winner(values: Sequence[Floats], find: Callable[[list[float]], np.intp]) -> Floats:
    value = values[int(find([np.asarray(value).item() for value in values]))]
    return _traced(value, expression_of(value))


def greatest(values: Sequence[Floats]) -> Floats:
    """NaN where any is. A sheet follows only the value that wins."""
    is_traced = any(isinstance(value, Traced) for value in values)
    return _winner(values, np.argmax) if is_traced else reduce(np.maximum, values)


def least(values: Sequence[Floats]) -> Floats:
    is_traced = any(isinstance(value, Traced) for value in values)
    return _winner(values, np.argmin) if is_traced else reduce(np.minimum, values)


def only(where: Mask, value: Callable[[], Floats]) -> Floats:
    """The value where the mask is true, and else 0. It is not worked out where no design needs it."""
    if not where.any():
        return ZERO
    return value() if where.all() else np.where(where, value(), 0.0)


def total(*terms: Floats) -> Floats:
    """Their sum. Adding nothing would spread an array over all the carriages of a family."""
    return reduce(add, [term for term in terms if term is not ZERO] or [ZERO])


def given(quantity: Quantity) -> Floats:
    """The start of a trace: the quantity as an array that later formulas refer to by its symbol."""
    return _traced(quantity.value, Expression(quantity.symbol, _number(quantity.value), (quantity,)))


def named(value: Floats, symbol: str, unit: str, meaning: str) -> Floats:
    """Make a result a step of the calculation sheet.

    >>> side = given(Quantity("a", 3.0, "mm", "side"))
    >>> step = expression_of(named((side + 1) * side, "A", "mm^2", "area")).uses[0]
    >>> step.expression.symbols, step.expression.numbers, step.value
    ('(a + 1) * a', '(3 + 1) * 3', 12.0)
    """
    if not isinstance(value, Traced) or value.expression == _ZERO:
        return value
    return given(Quantity(symbol, value.item(), unit, meaning, value.expression))


class Label(NamedTuple):
    """Keeps apart the steps that one formula gives for several cases, such as the phases of a cycle."""

    tag: str = ""
    words: str = ""

    def within(self, other: Label) -> Label:
        return Label(self.tag + other.tag, self.words + other.words)

    def named(self, value: Floats, symbol: str, unit: str, meaning: str) -> Floats:
        return named(value, symbol + self.tag, unit, meaning + self.words)


NO_LABEL = Label()
