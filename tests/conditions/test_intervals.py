import math
import operator
from fractions import Fraction
from itertools import combinations_with_replacement, product

import pytest

from buoygraph.conditions.intervals import COMPARISONS, FUNCTIONS, OPERATIONS, Interval

GRID = [Fraction(k, 2) for k in (-4, -2, -1, 0, 1, 2, 4, 6)]
INTERVALS = [Interval(*ends) for ends in combinations_with_replacement(GRID, 2)]


def inside(interval):
    return [x for x in GRID if interval.low <= x <= interval.high]


@pytest.mark.parametrize(
    ("sign", "plain"),
    [
        ("+", operator.add),
        ("-", operator.sub),
        ("*", operator.mul),
        ("/", operator.truediv),
        ("//", operator.floordiv),
        ("%", operator.mod),
        ("^", operator.pow),
    ],
)
def test_a_result_holds_every_possible_value_and_is_exact_if_the_operands_are(sign, plain):
    for a, b in product(INTERVALS, repeat=2):
        result = OPERATIONS[sign](a, b)
        if result is None:
            assert sign == "^" or 0 in inside(b)
        else:
            assert all(
                result.low <= plain(x, y) <= result.high for x in inside(a) for y in inside(b)
            )
            assert result.exact or not (a.exact and b.exact)


@pytest.mark.parametrize(
    ("sign", "plain"),
    [
        ("<", operator.lt),
        ("<=", operator.le),
        (">", operator.gt),
        (">=", operator.ge),
        ("=", operator.eq),
        ("!=", operator.ne),
    ],
)
def test_a_comparison_is_settled_exactly_when_all_values_agree(sign, plain):
    for a, b in product(INTERVALS, repeat=2):
        answers = {plain(x, y) for x in inside(a) for y in inside(b)}
        assert COMPARISONS[sign](a, b) is (answers.pop() if len(answers) == 1 else None)


@pytest.mark.parametrize(
    ("name", "plain", "count"),
    [("min", min, 2), ("max", max, 2), ("ceil", math.ceil, 1), ("floor", math.floor, 1)],
)
def test_functions_give_the_tightest_bounds(name, plain, count):
    for arguments in product(INTERVALS, repeat=count):
        values = [plain(*each) for each in product(*map(inside, arguments))]
        assert FUNCTIONS[name](arguments) == Interval(min(values), max(values))
