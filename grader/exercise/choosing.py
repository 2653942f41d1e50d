"""Choosing among an exercise's questions, and what a teacher should know of a choice.

The choice is one line of the spec's text, `ask`. So it goes wherever the text goes: into the
database, a copy of an assignment, and the record of variants.
"""

import json
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import zip_longest

from grader.errors import GraderError
from grader.exercise.compiling.givens import Result, results_in
from grader.exercise.compiling.questions import Step
from grader.exercise.compiling.selection import Selection
from grader.exercise.exercise import Exercise, parse_exercise
from grader.exercise.spec.problems import quoted
from grader.exercise.spec.said import Said
from grader.language import Lang, Text

_ASK = re.compile(r'^(?: *"ask"|ask):.*\n(?: *- .*\n)*|(?<=\{)"ask": \[[^\]\n]*\], ', re.M)
_IN_BRACES = re.compile(r"(?:\s|#.*\n|---\s)*\{")
_QUESTIONS = re.compile(r"""^( *)["']?questions["']? *:""", re.M)

_ANSWERS = Text(
    "The result of question {given} is given to students, and it is the answer to question {kept}.",
    "Le résultat de la question {given} est donné aux élèves, et c’est la réponse à la question "
    "{kept}.",
)
_TELLS = Text(
    "The result of question {given} is given to students, who may work back from it to the answer "
    "to question {kept}.",
    "Le résultat de la question {given} est donné aux élèves, qui peuvent en déduire la réponse à "
    "la question {kept}.",
)
_CITED = Text(
    "A text that students read refers to what is left out: “{citation}”.",
    "Un texte que lisent les élèves renvoie à ce qui n’est pas posé : « {citation} ».",
)
_FIGURE = Text(
    "The figure of question {given} is left out with it. Check that no later question needs it.",
    "La figure de la question {given} disparaît avec elle. Vérifiez qu’aucune question suivante "
    "n’en a besoin.",
)


@dataclass(frozen=True, slots=True)
class Caution:
    """It names questions as the whole exercise numbers them."""

    text: Text
    facts: dict[str, object]

    def say(self, lang: Lang) -> str:
        return self.text.say(lang, **self.facts)


def whole_text(text: str) -> str:
    """Return a spec's text without its choice of questions."""
    return _ASK.sub("", text, count=1)


def whole(exercise: Exercise) -> Exercise:
    """Return an exercise with all its questions."""
    text = whole_text(exercise.text)
    return exercise if text == exercise.text else parse_exercise(text, f"{exercise.id}.yaml")


def choice_of(exercise: Exercise) -> list[str] | None:
    """Return the ids of the questions that were chosen, or None if it has them all."""
    return None if exercise.selection.is_whole else [part.id for part in exercise.parts]


def choose(exercise: Exercise, ids: Collection[str] | None) -> Exercise:
    """Return the exercise with only these of all its questions, or with them all for None."""
    exercise = whole(exercise)
    every = [part.id for part in exercise.parts]
    if ids is None or set(ids) == set(every):
        return exercise
    if not ids:
        raise GraderError(
            Said("Choose at least one question.", "Choisissez au moins une question.")
        )
    for unknown in sorted(set(ids) - set(every)):
        raise GraderError(
            Said(
                f"{exercise.id} has no question {quoted(unknown)}. It has: {', '.join(every)}.",
                f"{exercise.id} n’a pas de question {quoted(unknown)}. Ses questions : "
                f"{', '.join(every)}.",
            )
        )
    line = f'"ask": {json.dumps([one for one in every if one in ids])}'
    return parse_exercise(_with_line(exercise.text, line), f"{exercise.id}.yaml")


def _with_line(text: str, line: str) -> str:
    if opening := _IN_BRACES.match(text):
        return f"{opening[0]}{line}, {text[opening.end() :]}"
    key = min(_QUESTIONS.finditer(text), key=lambda found: len(found[1]))
    return f"{text[: key.start()]}{key[1]}{line}\n{text[key.start() :]}"


def cautions(exercise: Exercise) -> list[Caution]:
    """Return what a choice of questions gives away, or leaves hanging."""
    selection = exercise.selection
    if selection.is_whole:
        return []
    found = [*_given_away(selection), *_hanging(selection, exercise)]
    return [one for rank, one in enumerate(found) if one not in found[:rank]]


def _given_away(selection: Selection) -> Iterator[Caution]:
    needs = selection.needs
    for given in results_in(needs.givens):
        for kept in selection.steps.values():
            facts: dict[str, object] = {"given": given.step.part.id, "kept": kept.part.id}
            if _is_answer_to(given, kept, selection):
                yield Caution(_ANSWERS, facts)
            elif _is_built_on(given, kept, selection):
                yield Caution(_TELLS, facts)
    answers = {given.step.part.id for given in results_in(needs.givens)}
    for step, kept in needs.inlined:
        if step.part.id not in answers:  # It is a shorthand of that question.
            yield Caution(_TELLS, {"given": step.part.id, "kept": kept.part.id})


def _is_answer_to(given: Result, kept: Step, selection: Selection) -> bool:
    sample = selection.compiled.drawer.nominal()
    text = str(given.key.question(sample, "en")["expected"])
    typed = (key for key in kept.key.leaves() if key.traits.widget == "line")
    return any(key.checker(sample, "en").check(text).status == "correct" for key in typed)


def _is_built_on(given: Result, kept: Step, selection: Selection) -> bool:
    """Whether it is a value that comes from that answer, or a formula that holds or solves it."""
    needs = selection.needs
    if any(one is given.step and other is kept for one, other in needs.inlined):
        return True
    sources = kept.scope.definitions.reached(given.key.roots, ())
    return any(
        not origin.replaces.isdisjoint(sources if given.key.is_numeric else given.key.roots)
        for origin in needs.origins
        if origin.question == kept.part.id
    )


def _hanging(selection: Selection, exercise: Exercise) -> Iterator[Caution]:
    compiled, sample = selection.compiled, selection.compiled.drawer.nominal()
    for text in (compiled.statement, *(step.prompt for step in selection.steps.values())):
        en, fr = (
            selection.numbers.left_out_in(text.markdown(sample, exercise.language(lang)))
            for lang in ("en", "fr")
        )
        for in_english, in_french in zip_longest(en, fr):
            cited = Text(in_english or in_french, in_french or in_english)
            yield Caution(_CITED, {"citation": cited})
    every = list(compiled.steps)
    for identifier in every[: every.index(selection.parts[-1].id)]:
        if identifier not in selection.steps and compiled.figures.get(identifier):
            yield Caution(_FIGURE, {"given": identifier})
