"""Errors carried forward: credit for right work done from the student's own wrong results."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from grader.checking import Meaning, QuestionError, Verdict, compile_question, registry
from grader.exercise import Carried, Exercise, Variant
from grader.language import Lang, Text
from grader.marking.judging import RIGHT_VALUE, Judged, is_wrong, judge, rescored
from grader.marking.policy import Policy
from grader.notation.errors import NotationError
from grader.notation.tree import symbols_of

_ONE = Text(
    "your answer to question {ids} of this exercise",
    "votre réponse à la question {ids} de cet exercice",
)
_SEVERAL = Text(
    "your answers to questions {ids} of this exercise",
    "vos réponses aux questions {ids} de cet exercice",
)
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


def carry(
    variant: Variant, question: str, own: Judged, wrong: Mapping[str, Meaning], policy: Policy
) -> tuple[Verdict, tuple[str, ...]]:
    """Return the verdict allowing for the `wrong` earlier answers, and those it follows from.

    The score is never lower than the checker's.
    """
    answer, verdict = own.answer, own.verdict
    if not wrong or not is_wrong(verdict) or verdict.code == "wrong_dimension":
        return verdict, ()
    best: tuple[Verdict, tuple[str, ...]] | None = None
    for carried in _recomputed(variant, question, own, wrong):
        try:
            if own.meaning and own.checker.rules_out(own.meaning, carried.question):
                continue
            again = judge(compile_question(carried.question), answer, policy.credit)
        except (QuestionError, NotationError):
            continue  # Nothing follows from the earlier answer: a sign error under a root, say.
        if _follows(again, verdict) and (best is None or again.score > best[0].score):
            best = again, carried.used
            if again.score >= 1:
                break
    return (_credited(verdict, *best, policy, answer.lang), best[1]) if best else (verdict, ())


def _credited(
    verdict: Verdict, again: Verdict, used: Sequence[str], policy: Policy, lang: Lang
) -> Verdict:
    source = (_ONE if len(used) == 1 else _SEVERAL).say(lang, ids=", ".join(used))
    # Of a table, only the cells that come right by following are at the policy's rate.
    kept = verdict.score if verdict.cells else 0
    score = kept + (again.score - kept) * policy.carried_errors
    if score <= verdict.score:
        return replace(verdict, feedback=f"{verdict.feedback} {_NOTED.say(lang, source=source)}")
    feedback = _CREDITED.say(lang, source=source, share=f"{score * 100:.0f}")
    if again.score < 1:
        feedback += f" {again.feedback}"
    return rescored(verdict, score, "carried_error", feedback)


def _follows(again: Verdict, verdict: Verdict) -> bool:
    return again.score > verdict.score if again.cells else again.code in RIGHT_VALUE


@dataclass(frozen=True, slots=True)
class _Formulas:
    """Wrong formulas, equal to others that are the same functions of the same symbols."""

    signature: tuple[tuple[str, str, frozenset[str]], ...]
    meanings: Mapping[str, Meaning] = field(compare=False)


def _recomputed(
    variant: Variant, question: str, own: Judged, wrong: Mapping[str, Meaning]
) -> Sequence[Carried]:
    earlier = {id_: wrong[id_] for id_ in variant.exercise.depends_on(question) if id_ in wrong}
    lang = own.answer.lang
    if not registry.kind(own.checker.kind).same_on_every_variant:
        return variant.follow_all(question, earlier, lang) if earlier else ()
    signature = tuple(
        (id_, meaning.key, frozenset(symbols_of(meaning.tree)))
        for id_, meaning in earlier.items()
        if meaning.tree
    )
    formulas = _Formulas(signature, earlier)
    return _recomputed_formula(variant.exercise, question, formulas, lang) if signature else ()


@lru_cache(maxsize=1024)
def _recomputed_formula(
    exercise: Exercise, question: str, formulas: _Formulas, lang: Lang
) -> Sequence[Carried]:
    """A formula is the same on every variant, so all who made one mistake share this work."""
    return exercise.draw(None).follow_all(question, formulas.meanings, lang)
