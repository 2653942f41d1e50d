"""Derivations made by random substitution and rearrangement, whole and with one line spoilt."""

import itertools
import random
import re

import pytest
import sympy

from grader.checking import compile_question

DATA = sympy.symbols("a b c g", positive=True)
UNKNOWNS = sympy.symbols("p q u w", positive=True)
TIME = sympy.Symbol("t", positive=True)
LEADS = ("", "", "so ", "We know that: ", "hence ")


def text(left, right):
    return re.sub(r"\(t, (\d)\)", r"t, \1", f"{left} = {right}").replace("Derivative", "diff")


def random_laws(stream, with_time):
    """Each unknown comes from the one before and some data. With time, they are functions."""
    unknowns = [sympy.Function(each.name)(TIME) for each in UNKNOWNS] if with_time else UNKNOWNS
    first, second = stream.sample(DATA, 2)
    laws = [] if with_time else [(unknowns[0], first / second)]
    for before, unknown in itertools.pairwise(unknowns):
        one, other = stream.sample(DATA, 2)
        shapes = [one * before + other, before * one / (one + other), (before + one) / other]
        shapes += [one * before.diff(TIME) + other] if with_time else [sympy.sqrt(before) + one]
        laws.append((unknown, stream.choice(shapes)))
    return laws


def random_derivation(stream, laws):
    """State each law, and put it into what has been found so far. Return the lines, as sides."""
    lines = [laws[-1]]
    left, right = laws[-1]
    for law in reversed(laws[:-1]):
        right = right.subs(*law).doit()
        lines += [law, (left, right)]
    return [rearranged(stream, *line) for line in lines], (left, right)


def rearranged(stream, left, right):
    factor = stream.choice([1, 1, 2, *DATA])
    moved = stream.choice([0, *sympy.Add.make_args(right)])
    sides = [factor * (left - moved), stream.choice([sympy.expand, sympy.together])(right - moved)]
    sides[1] *= factor
    return sides[:: stream.choice([1, -1])]


def spoilt(stream, left, right):
    terms = sympy.Add.make_args(sympy.expand(left - right))
    return left + stream.choice(terms) * stream.choice([3, -2, DATA[0]]), right


@pytest.mark.parametrize("seed", range(12))
def test_a_valid_derivation_is_accepted_and_a_spoilt_line_is_named(seed):
    stream, with_time = random.Random(seed), seed % 2 == 1
    laws = random_laws(stream, with_time)
    lines, result = random_derivation(stream, laws)
    unknown = {"domain": "real", "of": ["t"]} if with_time else "1"
    question = compile_question(
        {
            "kind": "derivation",
            "expected": text(*result),
            "symbols": {each.name: "1" for each in (*DATA, TIME)}
            | {each.name: unknown for each in UNKNOWNS},
            "laws": [text(*law) for law in laws],
            "shown": True,
        }
    )

    def verdict_on(sides):
        return question.check("\n".join(stream.choice(LEADS) + text(*line) for line in sides))

    assert question.result_follows()
    assert verdict_on(lines).code == "ok"
    for rank, line in enumerate(lines):
        verdict = verdict_on([*lines[:rank], spoilt(stream, *line), *lines[rank + 1 :]])
        assert (verdict.code, verdict.first_false) == ("false_step", rank + 1)
        assert [step.line for step in verdict.steps if step.status != "true"] == [rank + 1]
