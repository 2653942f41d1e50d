"""What the proofs of the physics models share: symbols, and tests of identity.

Two expressions are taken as identical when they agree to 25 digits at several unrelated points.
For closed forms this settles what `simplify` would, in a fraction of its time.
"""

import random

from sympy import Float, Rel, Symbol, exp, sin, sympify

x, r, t, theta = (Symbol(name, positive=True) for name in ("x", "r", "t", "theta"))


def positive(names):
    return [Symbol(name, positive=True) for name in names.split()]


def arbitrary(*variables):
    """Return a function that solves no equation of interest, to compare two operators on."""
    first, last = variables[0], variables[-1]
    return exp(first * last / 3) + first**3 * sin(last) + 5


def residual(relation):
    assert isinstance(relation, Rel)
    return (relation.lhs - relation.rhs).doit()


def same(left, right):
    left, right = sympify(left, strict=True).doit(), sympify(right, strict=True).doit()
    for seed in range(3):
        point = {
            symbol: Float(random.Random(f"{seed}{symbol}").uniform(0.6, 1.9), 50)
            for symbol in left.free_symbols | right.free_symbols
        }
        one, other = (side.xreplace(point).evalf(50) for side in (left, right))
        if not (one.is_finite and other.is_finite):
            return False
        if abs((one - other).evalf(50)) > 1e-25 * (1 + abs(one)):
            return False
    return True


def holds(relation):
    return same(relation.lhs, relation.rhs)


def is_positive(expression):
    """Tell a positive root from the negative one, which its square cannot."""
    return expression.xreplace({symbol: Float(1) for symbol in expression.free_symbols}) > 0
