"""Exact arithmetic on numbers that are known only to lie between two bounds.

Each result holds every value that the operation can take. None stands for a value that may not
exist, such as a quotient whose divisor may be 0, or that is too large to write down.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeAlias

__all__ = ["COMPARISONS", "FUNCTIONS", "OPERATIONS", "Interval", "Truth", "exactly"]

Rational: TypeAlias = int | Fraction
Truth: TypeAlias = bool | None

_MAX_POWER_BITS = 2048


@dataclass(frozen=True, slots=True)
class Interval:
    low: Rational
    high: Rational

    @property
    def exact(self) -> bool:
        return self.low == self.high

    def __str__(self) -> str:
        return str(self.low) if self.exact else f"{self.low}…{self.high}"


def exactly(value: Rational) -> Interval:
    return Interval(value, value)


def _spanning(values: Iterable[Rational]) -> Interval:
    ordered = sorted(values)
    return Interval(ordered[0], ordered[-1])


def _add(a: Interval, b: Interval) -> Interval:
    return Interval(a.low + b.low, a.high + b.high)


def _subtract(a: Interval, b: Interval) -> Interval:
    return Interval(a.low - b.high, a.high - b.low)


def _multiply(a: Interval, b: Interval) -> Interval:
    return _spanning(x * y for x in (a.low, a.high) for y in (b.low, b.high))


def _divide(a: Interval, b: Interval) -> Interval | None:
    if b.low <= 0 <= b.high:
        return None
    return _multiply(a, Interval(Fraction(1, b.high), Fraction(1, b.low)))


def _floor_divide(a: Interval, b: Interval) -> Interval | None:
    quotient = _divide(a, b)
    return quotient and _floor([quotient])


def _remainder(a: Interval, b: Interval) -> Interval | None:
    """It has the sign of the divisor."""
    quotient = _floor_divide(a, b)
    if quotient is None:
        return None
    if quotient.exact:
        return _subtract(a, _multiply(quotient, b))
    return _spanning((0, b.low, b.high))


def _power(base: Interval, exponent: Interval) -> Interval | None:
    bases, exponents = [base.low, base.high], (exponent.low, exponent.high)
    if any(k.denominator != 1 for k in exponents) or (not exponent.exact and base.low <= 0):
        return None
    if base.low <= 0 <= base.high:
        if exponent.low < 0:
            return None
        bases.append(0)  # where an even power turns round
    bits = max(max(abs(x.numerator), x.denominator).bit_length() - 1 for x in bases)
    if bits * max(-exponent.low, exponent.high) > _MAX_POWER_BITS:
        return None
    return _spanning(Fraction(x) ** int(k) for x in bases for k in exponents)


def _floor(arguments: Sequence[Interval]) -> Interval:
    return Interval(math.floor(arguments[0].low), math.floor(arguments[0].high))


def _ceil(arguments: Sequence[Interval]) -> Interval:
    return Interval(math.ceil(arguments[0].low), math.ceil(arguments[0].high))


def _min(arguments: Sequence[Interval]) -> Interval:
    return Interval(min(a.low for a in arguments), min(a.high for a in arguments))


def _max(arguments: Sequence[Interval]) -> Interval:
    return Interval(max(a.low for a in arguments), max(a.high for a in arguments))


def _settled(always: bool, never: bool) -> Truth:
    return always if always or never else None


def _apart(a: Interval, b: Interval) -> bool:
    return a.high < b.low or b.high < a.low


OPERATIONS: Mapping[str, Callable[[Interval, Interval], Interval | None]] = {
    "+": _add,
    "-": _subtract,
    "*": _multiply,
    "/": _divide,
    "//": _floor_divide,
    "%": _remainder,
    "^": _power,
}
FUNCTIONS: Mapping[str, Callable[[Sequence[Interval]], Interval]] = {
    "ceil": _ceil,
    "floor": _floor,
    "min": _min,
    "max": _max,
}
COMPARISONS: Mapping[str, Callable[[Interval, Interval], Truth]] = {
    "<": lambda a, b: _settled(a.high < b.low, a.low >= b.high),
    "<=": lambda a, b: _settled(a.high <= b.low, a.low > b.high),
    ">": lambda a, b: _settled(a.low > b.high, a.high <= b.low),
    ">=": lambda a, b: _settled(a.low >= b.high, a.high < b.low),
    "=": lambda a, b: _settled(a.exact and a == b, _apart(a, b)),
    "!=": lambda a, b: _settled(_apart(a, b), a.exact and a == b),
}
