"""Derivatives, roots and equations that stay as a teacher writes them."""

from sympy import Derivative, Eq, Expr, Pow, Rational, Rel

from grader.physics.registry import ModelError


def derivative(quantity: Expr, variable: Expr, order: int = 1) -> Expr:
    """Return the derivative, left unevaluated.

    A quantity that does not hold the variable is refused: its derivative would silently be zero.
    """
    if not variable.is_Symbol:
        raise ModelError(f'it differentiates with respect to "{variable}", which is not a symbol.')
    if not quantity.has(variable):
        raise ModelError(
            f'"{quantity}" does not depend on "{variable}". '
            f'Declare the unknown function with "of: [{variable}]".'
        )
    return Derivative(quantity, (variable, order))


def equation(left: Expr, right: Expr | int) -> Rel:
    """Return left = right, which sympy must not reduce to true or false."""
    return Eq(left, right, evaluate=False)


def root(radicand: Expr, degree: int = 2) -> Expr:
    """Return a root that keeps its numbers inside: sympy would write sqrt(2)*sqrt(x)/2."""
    return Pow(radicand, Rational(1, degree), evaluate=False)


def power(base: Expr, exponent: Expr) -> Expr:
    """Return base**exponent, in floating point where sympy would write a huge number in full."""
    if exponent.is_Rational and max(abs(exponent.p), exponent.q) > 1000:
        return Pow(base, exponent.evalf())
    return base**exponent
