"""Nothing that is free depends on a reference, or on what the name of a result stands for."""

import gc
import re
from types import FunctionType, ModuleType

import pytest

from grader.checking import compile_question
from grader.checking.comparison.solutions import Solutions
from grader.checking.comparison.target import Target
from grader.checking.kinds.piecewise import InPieces
from grader.checking.kinds.tolerance import Band
from grader.checking.question import KnownMistake
from grader.exercise import bank, load_exercise
from grader.notation.points import read_strokes, write_strokes

SYMBOLIC = ("formula", "equation", "inequality", "vector")
NUMERAL = re.compile(r"-?\d+\.?\d*(?:e[-+]?\d+)?")


def definitions(question):
    symbols = question.get("symbols", {}).items()
    return {name: s["define"] for name, s in symbols if isinstance(s, dict) and "define" in s}


def first_piece(formula):
    return formula.partition(" if ")[0]


def changed(question):
    """The same question, with another right answer and another meaning for each result."""
    kind, expected = question["kind"], question["expected"]
    other = {k: v for k, v in question.items() if k not in ("also", "mistakes", "assume")}
    if kind == "table":
        return other | {"cells": [changed(cell) for cell in question["cells"]], "expected": ""}
    if kind in ("number", "measurement"):
        moved = NUMERAL.sub(lambda found: f"{3 * float(found[0]) + 1:.6g}", expected, 1)
        return other | {"expected": moved}
    if kind == "set":  # a single member, and another one
        last = {"kind": question["each"], "expected": expected.rpartition("; ")[2]}
        return changed(question | last) | {"kind": kind}
    if kind == "choice":
        return other | {"expected": "B" if expected == "A" else "A"}
    if kind == "sketch":  # the same curve, upside down on the same axes
        top = sum(question["y_range"])
        flipped = [[(x, top - y) for x, y in piece] for piece in read_strokes(expected)]
        return {"kind": kind, "expected": write_strokes(flipped), "y_range": question["y_range"]}
    if kind == "reaction":
        return other | {"expected": "2 H2 + O2 = 2 H2O"}
    if kind == "derivation":  # its result is its only law, so that the two agree
        other = changed(question | {"kind": "equation"}) | {"kind": kind}
        other = other | {"laws": [other["expected"]], "solution": []}
        return other | ({"final": changed(question["final"])} if "final" in question else {})
    if kind not in SYMBOLIC:
        return other | {"expected": "Something else."}
    symbols = dict(question["symbols"])
    for name, meaning in definitions(question).items():
        symbols[name] = symbols[name] | {"define": f"0.9*({meaning})"}
    first, *rest = re.split(r"(\s[<=>]+\s)", first_piece(expected))
    return other | {"expected": "".join([f"1.5*({first})", *rest]), "symbols": symbols}


def tries(question):
    """Texts that hold a right guess, with which a student would fish for a sign."""
    expected = question["expected"]
    if question["kind"] == "table":
        cells = [cell["expected"] for cell in question["cells"]]
        guesses = [[*cells[:-1], text] for text in tries(question["cells"][-1])]
        return [" ; ".join(texts) for texts in (["(", *cells[1:]][::-1], *guesses)]
    texts = [expected, f"{expected} ou 2", f"{expected} = 3", f"{expected} zz"]
    if question["kind"] == "derivation":
        laws = [law if isinstance(law, str) else law["law"] for law in question["laws"]]
        texts += [laws[0], "\n".join([*laws, expected]), f"{expected}\n{expected}\n{laws[0]} + ("]
        texts += tries(question["final"]) if "final" in question else []
    sign = {"equation": " = 0", "derivation": " = 0", "inequality": " > 0"}.get(
        question["kind"], ""
    )
    variable = next(iter(question.get("symbols", ())), "")
    for name, guess in list(definitions(question).items())[-1:]:
        forms = (
            *(guess, f"1/({name} - ({guess}))"),
            *(f"1/diff({name} - ({guess}), {variable})", f"{name}({variable})"),
            *(f"{name} ou {guess}", f"{name} = {guess}", f"{name}/2{name}^(({guess})/{name})"),
        )
        texts += [f"{form}{sign}" for form in forms]
    return texts


def free(question, text):
    """What a text tells before it is handed in, and whether it would be a repeat."""
    return question.preview(text, "fr"), question.identity(text, "fr")


def tells_no_more(verdict, preview):
    """A verdict is free only if the preview said the same. A withheld one shows the reading."""
    if verdict.status == "invalid" and verdict.code != "needs_teacher":
        return verdict.feedback == preview.problem
    return (verdict.read_as, "") == (preview.read_as, preview.problem)


def held_by(root):
    """Yield every object that can be reached from `root`, other than through code."""
    seen, pending = set(), [root]
    while pending:
        one = pending.pop()
        if id(one) not in seen and not isinstance(one, type | ModuleType):
            seen.add(id(one))
            yield one
            is_function = isinstance(one, FunctionType)
            pending += (one.__closure__ or ()) if is_function else gc.get_referents(one)


@pytest.mark.parametrize("exercise", [entry.id for entry in bank()])
def test_other_answers_change_nothing_that_is_free(exercise):
    variant = load_exercise(exercise).draw(None)
    for part in variant.exercise.parts:
        question = variant.question(part.id)
        real, other = compile_question(question), compile_question(changed(question))
        for text in tries(question):
            told = free(real, text)
            assert told == free(other, text), (part.id, text)
            assert tells_no_more(real.check(text, "fr"), told[0]), (part.id, text)
        # What the reader does not hold cannot change the time that it takes either.
        both = [real.final, real.derivation] if "final" in question else [real]
        for checker in getattr(real, "cells", both):
            plain = checker.each if isinstance(checker, InPieces) else checker
            meanings = (
                plain.symbols.definitions if checker.kind in (*SYMBOLIC, "derivation") else None
            )
            for held in held_by(checker.reader):
                assert not isinstance(held, Target | Solutions | Band | KnownMistake), part.id
                assert not (meanings and held is meanings), part.id
