"""Arrays that remember their arithmetic, so that a calculation sheet is written by the code that calculates.

The formulas are plain NumPy. Given plain arrays they run at full speed and `named` does nothing. Given
`Traced` arrays of one design, each result also holds its formula, and `np.where` keeps only the branch taken.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from schemas.numbers import plain

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

_SUM, _PRODUCT, _ATOM = range(3)
_OPERATORS = {"add": ("+", _SUM), "subtract": ("-", _SUM), "multiply": ("*", _PRODUCT), "divide": ("/", _PRODUCT)}
_FUNCTIONS = {"absolute": "abs", "maximum": "max", "minimum": "min", "cbrt": "cbrt"}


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
    text = _number(np.asarray(value).item())
    return Expression(text, text)


def _combine(operation: str, operands: list[Expression]) -> Expression:
    uses = tuple(quantity for operand in operands for quantity in operand.uses)
    if function := _FUNCTIONS.get(operation):
        symbols = ", ".join(operand.symbols for operand in operands)
        numbers = ", ".join(operand.numbers for operand in operands)
        return Expression(f"{function}({symbols})", f"{function}({numbers})", uses)
    sign, binding = _OPERATORS[operation]
    left, right = operands
    # A branch that is not taken leaves a bare zero, which would only clutter the sheet.
    if sign == "+" and "0" in (left.symbols, right.symbols):
        return right if left.symbols == "0" else left
    left, right = left.bound(binding), right.bound(binding + (sign in "-/"))
    return Expression(f"{left.symbols} {sign} {right.symbols}", f"{left.numbers} {sign} {right.numbers}", uses, binding)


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
    if not isinstance(value, Traced):
        return value
    return given(Quantity(symbol, value.item(), unit, meaning, value.expression))
