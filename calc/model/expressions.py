"""A formula as text, in symbols and with its numbers put in, with no more brackets and terms than a person writes."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from schemas.numbers import plain

_SUM, _NEGATIVE, _PRODUCT, _POWER, _ATOM = range(5)


class Expression(NamedTuple):
    """A formula in symbols, the same with the numbers put in, and the variables that it names."""

    symbols: str
    numbers: str
    uses: tuple[Variable, ...] = ()
    binding: int = _ATOM

    def bound(self, binding: int) -> Expression:
        if self.binding >= binding:
            return self
        return Expression(f"({self.symbols})", f"({self.numbers})", self.uses)

    def negated(self) -> Expression:
        if self.binding == _NEGATIVE:
            return _ONE if self.symbols == "-1" else Expression(self.symbols[1:], self.numbers[1:], self.uses, _PRODUCT)
        inner = self.bound(_PRODUCT)
        return self if self == NOTHING else Expression(f"-{inner.symbols}", f"-{inner.numbers}", self.uses, _NEGATIVE)


NOTHING, _ONE = Expression("0", "0"), Expression("1", "1")


class Variable(NamedTuple):
    """A value with a symbol: a step with its expression, a part's figure, or a design's column."""

    symbol: str
    value: float
    unit: str
    meaning: str
    expression: Expression | None = None
    #: For what is given: a design's column, or the slot of a figure.
    source: Any = ""


@lru_cache(maxsize=4096)
def _number(value: float) -> str:
    if value != value:
        return "?"
    return f"({plain(value)})" if value < 0 else plain(value)


@lru_cache(maxsize=1024)
def constant(number: float) -> Expression:
    digits = _number(abs(number))
    return Expression(digits, digits).negated() if number < 0 else Expression(digits, digits)


def reference(variable: Variable) -> Expression:
    return Expression(variable.symbol, _number(variable.value), (variable,))


def within(pattern: str, inner: Expression) -> Expression:
    return Expression(pattern.format(inner.symbols), pattern.format(inner.numbers), inner.uses)


def raised(base: Expression, exponent: Fraction) -> Expression:
    if base == NOTHING:
        return base
    inner, power = base.bound(_ATOM), f"^{exponent}" if exponent.denominator == 1 else f"^({exponent})"
    return Expression(inner.symbols + power, inner.numbers + power, inner.uses, _POWER)


def called(function: str, *operands: Expression) -> Expression:
    if all(operand == NOTHING for operand in operands):
        return NOTHING
    symbols, numbers, uses, _ = zip(*operands, strict=True)
    return Expression(f"{function}({', '.join(symbols)})", f"{function}({', '.join(numbers)})", sum(uses, ()))


def joined(sign: str, left: Expression, right: Expression) -> Expression:
    """A branch that is not taken leaves a bare 0 or ±1, which would only clutter the sheet."""
    if sign in "+-":
        if right == NOTHING:
            return left
        if left == NOTHING:
            return right if sign == "+" else right.negated()
        if right.binding == _NEGATIVE:
            return joined("-" if sign == "+" else "+", left, right.negated())
        binding = _SUM
    elif left.binding == _NEGATIVE:
        return joined(sign, left.negated(), right).negated()
    elif right.binding == _NEGATIVE:
        return joined(sign, left, right.negated()).negated()
    elif left == NOTHING or right == _ONE:
        return left
    elif sign == "*" and (left == _ONE or right == NOTHING):
        return right
    else:
        binding = _PRODUCT
    left, right = left.bound(binding), right.bound(binding + (sign in "-/"))
    symbols, numbers = f"{left.symbols} {sign} {right.symbols}", f"{left.numbers} {sign} {right.numbers}"
    return Expression(symbols, numbers, left.uses + right.uses, binding)
