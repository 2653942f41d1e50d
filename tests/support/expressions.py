"""Seeded random formulas, as sympy expressions, and the ways a student might print them."""

import re

import sympy as sp

POSITIVE = sp.symbols("a b lambda T_1", positive=True)
REAL = sp.symbols("x theta", real=True)
SYMBOLS = {s.name: "1" for s in POSITIVE} | {s.name: {"domain": "real"} for s in REAL}


def random_positive(rng, depth):
    if depth == 0:
        return rng.choice([*POSITIVE, *POSITIVE, sp.Integer(rng.randint(2, 5)), sp.pi])
    first, second = (random_positive(rng, rng.randrange(depth)) for _ in range(2))
    forms = [
        lambda: first + second,
        lambda: first * second,
        lambda: first / second,
        lambda: sp.sqrt(first),
        lambda: first ** rng.choice([2, 3, -1, sp.Rational(3, 2)]),
        lambda: sp.exp(random_expression(rng, 1)),
        lambda: sp.cosh(random_expression(rng, 1)),
    ]
    return rng.choice(forms)()


def random_expression(rng, depth):
    """Return an expression that is real wherever the symbols' domains allow."""
    if depth == 0:
        return rng.choice([*POSITIVE, *REAL, *REAL, sp.Integer(rng.randint(2, 5))])
    first, second = random_expression(rng, depth - 1), random_expression(rng, rng.randrange(depth))
    forms = [
        lambda: first + second,
        lambda: first - second,
        lambda: first * second,
        lambda: first * random_positive(rng, depth - 1) + second,
        lambda: first / random_positive(rng, depth - 1),
        lambda: first**2,
        lambda: second * sp.log(random_positive(rng, depth - 1)),
        lambda: (
            first
            * rng.choice([sp.sin, sp.cos, sp.sinh, sp.tanh, sp.atan])(random_expression(rng, 1))
        ),
    ]
    return rng.choice(forms)()


def as_plain(expression):
    return str(expression)


def as_unicode(expression):
    text = re.sub(r"\*\*(\d)(?!\d)", lambda m: "⁰¹²³⁴⁵⁶⁷⁸⁹"[int(m[1])], str(expression))
    for old, new in {
        "**": "^",
        "*": "·",
        "-": "−",
        "lambda": "λ",
        "theta": "θ",
        "pi": "π",
        "sqrt": "√",
        "T_1": "T₁",
    }.items():
        text = text.replace(old, new)
    return text


def as_latex(expression):
    return sp.latex(expression, inv_trig_style="full")


def printed(expression, style):
    """Print with the answers' names for sympy's `I` and `E`."""
    text = style(expression)
    return (
        text
        if style is as_latex
        else re.sub(r"\bE(?![a-z])", "e", re.sub(r"\bI(?![a-z])", "i", text))
    )


STYLES = (as_plain, as_unicode, as_latex)
