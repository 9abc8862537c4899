"""Which numbers go into a printed formula: in what units, and to how many digits."""

import math
from collections.abc import Callable
from typing import NamedTuple

from apps.sheet.expressions import RELATIONS, Comparison, Constant, Expr, Operation, Value, apply
from apps.sheet.numbers import rounded
from apps.sheet.units import GRAVITY, Dimension

LEAST_DIGITS, MOST_DIGITS = 5, 15
AGREEMENT = 2e-4  # how closely a line keyed into a calculator must give its printed result

# The size of the kg-cm unit of a quantity in N and mm. None stands for zero, which suits any dimension.
Scale = float | None


class NotHomogeneous(Exception):
    """The formula has constants with hidden units, so it holds only in N and mm."""


class Substitution(NamedTuple):
    system: str
    digits: int

    def number(self, leaf: Value | Constant) -> float:
        if isinstance(leaf, Constant):
            return leaf.value if leaf.symbol else rounded(leaf.value, self.digits + 1)
        return rounded(leaf.value / unit_size(leaf.kind.dimension, self.system), self.digits)

    def evaluate(self, expr: Expr) -> float:
        if isinstance(expr, Operation):
            return apply(expr.name, [self.evaluate(operand) for operand in expr.operands])
        assert isinstance(expr, Value | Constant)
        return self.number(expr)


def unit_size(dimension: Dimension, system: str) -> float:
    return 1.0 if system == "si" else math.pow(GRAVITY, dimension.force) * math.pow(10, dimension.length)


def for_step(formula: Expr, result: Value, units: str) -> Substitution:
    system = _system([formula, result], units)
    wanted = result.value / unit_size(result.kind.dimension, system)
    return _fewest_digits(system, lambda trial: math.isclose(trial.evaluate(formula), wanted, rel_tol=AGREEMENT))


def for_comparison(comparison: Comparison, units: str) -> Substitution:
    left, relation, right = comparison

    def shows(trial: Substitution) -> bool:
        sides = [rounded(trial.evaluate(side), trial.digits) for side in (left, right)]
        return RELATIONS[relation](*sides)

    return _fewest_digits(_system([left, right], units), shows)


def _fewest_digits(system: str, is_enough: Callable[[Substitution], bool]) -> Substitution:
    trials = (Substitution(system, digits) for digits in range(LEAST_DIGITS, MOST_DIGITS + 1))
    return next(filter(is_enough, trials), Substitution(system, LEAST_DIGITS))


def _system(sides: list[Expr], units: str) -> str:
    if units == "si":
        return units
    try:
        _common([_scale(side) for side in sides])
    except NotHomogeneous:
        return "si"
    return units


def _common(scales: list[Scale]) -> Scale:
    known = [scale for scale in scales if scale is not None]
    if not all(math.isclose(scale, known[0]) for scale in known):
        raise NotHomogeneous
    return known[0] if known else None


def _scale(expr: Expr) -> Scale:
    if isinstance(expr, Value):
        return unit_size(expr.kind.dimension, "kgf")
    if not isinstance(expr, Operation):
        return 1.0 if expr.value else None
    scales = [_scale(operand) for operand in expr.operands]
    match expr.name:
        case "+" | "-" | "neg" | "abs" | "min" | "max":
            return _common(scales)
        case "*" | "/" | "sqrt":
            return apply(expr.name, [scale or 1.0 for scale in scales])
        case "^":
            _common([1.0, scales[1]])
            return apply("^", [scales[0] or 1.0, expr.operands[1].value])
    return _common([1.0, *scales])
