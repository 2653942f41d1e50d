"""Over the whole bank: a rounding costs nothing, copying earns nothing, and equations carry."""

import itertools
import re

import pytest

from grader.exercise import bank, load_exercise
from grader.marking.assignment import Item
from grader.marking.copies import mark_exercise
from grader.marking.facts import Answer
from grader.marking.policy import Policy

NUMERAL = re.compile(r"\d+\.?\d*(?:e[-+]?\d+)?")


def second(variant, typed):
    answers = {question: [Answer(text)] for question, text in typed.items()}
    return mark_exercise(Item(variant.exercise), variant, answers, Policy())[list(typed)[-1]]


def worked_from_roundings(variant):
    """Yield an accepted rounding of one number, and a later number that follows from it."""
    numbers = [part.id for part in variant.exercise.parts if part.kind == "number"]
    for first, then in itertools.combinations(numbers, 2):
        checker = variant.checker(first)
        exact = variant.question(first)["expected"]
        parts = 2 if exact.startswith("(") else 1  # A complex number has two.
        rounded = NUMERAL.sub(lambda found: f"{float(found[0]):.1e}", exact, parts)
        if checker.check(rounded).status == "correct" and (
            followed := variant.follow(then, {first: checker.meaning(rounded)})
        ):
            yield {first: rounded, then: followed.question["expected"]}


def test_a_number_worked_out_from_an_accepted_rounding_is_right():
    saved = 0
    for entry in bank():
        variant = load_exercise(entry.id).draw("1")
        for typed in worked_from_roundings(variant):
            marked = second(variant, typed)
            assert (marked.score, marked.carried) == (1, ()), (entry.id, typed)
            saved += bool(marked.reason.rounded)
    assert saved > 10


def test_a_datum_copied_as_formula_and_value_earns_nothing():
    tried = 0
    for entry in bank():
        variant = load_exercise(entry.id).draw(None)
        for first, then in itertools.pairwise(variant.exercise.parts):
            question = variant.question(first.id)
            if (question.get("final", question)["kind"], then.kind) != ("formula", "number"):
                continue
            for name, value in variant.data.items():
                meaning = variant.checker(first.id).meaning(name)
                copied = meaning and meaning.sound and variant.checker(then.id).meaning(value)
                if copied and copied.sound:
                    tried += 1
                    marked = second(variant, {first.id: name, then.id: value})
                    assert not marked.carried, (entry.id, first.id, name)
    assert tried > 40


@pytest.mark.parametrize(
    ("exercise", "typed"),
    [
        ("fuel-pellet-td", {"3": "T'' = -2P/λ", "4a": "B + Ax - Px²/λ"}),
        ("fuse-oral", {"c": "diff(r*diff(T,r),r) = r j²/(σλ)", "e": "T0 - j²R²/(4λσ)"}),
        ("lake-ice-growth", {"2": "2μ l de/dt = j_Q", "3a": "sqrt(λ(Tf-Ts)t/(μ l))"}),
        ("conveyor-furnace", {"1a": "ρ c_p a dT/dt = -h(T - T_a)", "1b": "ρ c_p a/h"}),
    ],
)
def test_a_later_result_follows_a_slip_in_an_equation(exercise, typed):
    marked = second(load_exercise(exercise).draw(None), typed)
    assert (marked.score, marked.carried) == (0.5, (next(iter(typed)),))
