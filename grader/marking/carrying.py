"""Errors carried forward: credit for right work done from the student's own wrong results."""

from collections.abc import Mapping
from dataclasses import replace

from grader.checking import Meaning, Verdict, compile_question
from grader.exercise import Variant
from grader.language import Text
from grader.marking.judging import judge, rescored
from grader.marking.policy import Policy
from grader.marking.results import Answer

# The value is right, whatever is amiss in how it is written.
RIGHT_VALUE = frozenset({"ok", "unit_missing", "unit_required", "figures"})

_ONE = Text("your answer to question {ids}", "votre réponse à la question {ids}")
_SEVERAL = Text("your answers to questions {ids}", "vos réponses aux questions {ids}")
_CREDITED = Text(
    "This is not the right result, but it follows correctly from {source}: the earlier error is "
    "carried forward, and this answer earns {share} % of the points.",
    "Ce n’est pas le bon résultat, mais il découle correctement de {source} : l’erreur précédente "
    "est reportée, et cette réponse rapporte {share} % des points.",
)
_NOTED = Text(
    "It does follow from {source}, so the error lies there.",
    "Cela découle bien de {source} : c’est là que se trouve l’erreur.",
)


def is_wrong(verdict: Verdict) -> bool:
    """Whether an answer was read, and its value is not the right one."""
    return verdict.status in ("incorrect", "partial") and verdict.code not in RIGHT_VALUE


def carry(
    variant: Variant,
    question: str,
    answer: Answer,
    verdict: Verdict,
    wrong: Mapping[str, Answer],
    policy: Policy,
) -> tuple[Verdict, tuple[str, ...]]:
    """Return the verdict allowing for the `wrong` earlier answers, and those it follows from.

    The score is never lower than that of `verdict`.
    """
    if not wrong or not is_wrong(verdict):
        return verdict, ()
    meanings = _meanings(variant, question, wrong)
    tries = [
        (judge(carried.question, answer, policy.credit), carried.used)
        for carried in (variant.follow_all(question, meanings, answer.lang) if meanings else ())
    ]
    fitting = [(again, used) for again, used in tries if _follows(again, verdict)]
    if not fitting:
        return verdict, ()
    again, used = max(fitting, key=lambda pair: pair[0].score)
    source = (_ONE if len(used) == 1 else _SEVERAL).say(answer.lang, ids=", ".join(used))
    # Of a table, only the cells that come right by following are at the policy's rate.
    own = verdict.score if verdict.cells else 0
    score = own + (again.score - own) * policy.carried_errors
    if score <= verdict.score:
        noted = _NOTED.say(answer.lang, source=source)
        return replace(verdict, feedback=f"{verdict.feedback} {noted}"), used
    feedback = _CREDITED.say(answer.lang, source=source, share=f"{score * 100:.0f}")
    if again.score < 1:
        feedback += f" {again.feedback}"
    return rescored(verdict, score, "carried_error", feedback), used


def _follows(again: Verdict, verdict: Verdict) -> bool:
    return again.score > verdict.score if again.cells else again.code in RIGHT_VALUE


def _meanings(variant: Variant, question: str, wrong: Mapping[str, Answer]) -> dict[str, Meaning]:
    meanings = {}
    for earlier in variant.exercise.depends_on(question):
        if answer := wrong.get(earlier):
            checker = compile_question(variant.question(earlier, answer.lang))
            meaning = checker.meaning(answer.text, answer.lang)
            if meaning and meaning.sound:
                meanings[earlier] = meaning
    return meanings
