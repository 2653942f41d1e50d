"""Credit for right work done from the student's own results, be they rounded or wrong."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from statistics import fmean

from grader.checking import (
    Credit,
    Meaning,
    QuestionError,
    Step,
    Verdict,
    compile_question,
    registry,
)
from grader.checking.kinds.table import TableQuestion
from grader.exercise import Carried, Exercise, Variant
from grader.language import Lang, Text
from grader.marking.earlier import Earlier
from grader.marking.judging import RIGHT_VALUE, Judged, judge, rescored
from grader.marking.numbering import written_label
from grader.marking.policy import Policy
from grader.marking.rounding import half_up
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
_APART = Text("That error apart, {said}", "Cette erreur mise à part, {said}")
_NOTED = Text(
    "It does follow from {source}, so the error lies there.",
    "Cela découle bien de {source} : c’est là que se trouve l’erreur.",
)
_ROUNDED = Text(
    "It follows from {source}, as you rounded it. Keep more figures in intermediate results.",
    "Cela découle de {source}, avec votre arrondi. Gardez plus de chiffres dans les résultats "
    "intermédiaires.",
)

Followed = tuple[Verdict, tuple[str, ...]]
"""A verdict, and the earlier questions whose answers it takes into account."""
Shown = Mapping[str, str]
"""The number that each question is printed under, by its id."""


def allow_rounding(
    variant: Variant, question: str, own: Judged, earlier: Earlier, credit: Credit, shown: Shown
) -> Followed:
    """Return the verdict on an answer worked out from earlier numbers that were accepted.

    It is right, as those were: no error is carried, so the policy's rate does not apply.
    """
    verdict, lang = own.verdict, own.answer.lang
    best: Followed = verdict, ()
    for again, used in _judged_again(variant, question, own, earlier.rounded, credit):
        if isinstance(own.checker, TableQuestion):
            cells = _best_cells(again, best[0])
            if cells != best[0].cells:
                best = own.checker.summed(cells, lang, verdict.read_as), _in_turn(best[1], used)
        elif again.score >= verdict.score and (not best[1] or again.score > best[0].score):
            best = again, used
        if best[0].score >= 1:
            break
    again, used = best
    if not used:
        return best
    said = _ROUNDED.say(lang, source=_source(used, shown, lang))
    return replace(again, feedback=f"{again.feedback} {said}"), used


def carry(
    variant: Variant, question: str, own: Judged, earlier: Earlier, policy: Policy, shown: Shown
) -> Followed:
    """Return the verdict allowing for the wrong earlier answers, and those it follows from.

    The score is never lower than the checker's.
    """
    best: Followed = own.verdict, ()
    if not earlier.wrong:
        return best
    uses_roundings = earlier.rounded and not _is_symbolic(own)
    for results in (earlier.wrong, earlier.both) if uses_roundings else (earlier.wrong,):
        for again, used in _judged_again(variant, question, own, results, policy.credit):
            errors = tuple(one for one in used if one in earlier.wrong)
            if errors and (not best[1] or _reach(again, own) > _reach(best[0], own)):
                best = again, errors
                if _reach(again, own) >= 1:
                    return _credited(own, *best, policy, shown), errors
    return (_credited(own, *best, policy, shown), best[1]) if best[1] else best


def _judged_again(
    variant: Variant, question: str, own: Judged, results: Mapping[str, Meaning], credit: Credit
) -> Iterator[Followed]:
    """Yield the verdict for each way in which a wrong answer follows from these `results`."""
    verdict = own.verdict
    if not results or not verdict.may_follow or verdict.code == "wrong_dimension":
        return
    for carried in _recomputed(variant, question, own, results):
        try:
            if own.meaning and own.checker.rules_out(own.meaning, carried.question):
                continue
            again = judge(compile_question(carried.question), own.answer, credit)
        except (QuestionError, NotationError):
            continue  # Nothing follows from the earlier answer: a sign error under a root, say.
        if _follows(again, verdict):
            yield again, carried.used


def _is_symbolic(own: Judged) -> bool:
    """Such an answer owes nothing to the student's data, nor so to their numbers."""
    return registry.kind(own.checker.kind).same_on_every_variant


def _follows(again: Verdict, verdict: Verdict) -> bool:
    if again.cells:
        return any(map(_follows, again.cells, verdict.cells))
    if again.steps and again.is_wrong:  # Unfinished working may follow as far as it goes.
        return again.first_false is None and verdict.first_false is not None
    if verdict.code == "uncertainty":
        return again.code in RIGHT_VALUE and again.score > verdict.score
    return verdict.is_wrong and again.code in RIGHT_VALUE


def _best_cells(again: Verdict, verdict: Verdict) -> tuple[Verdict, ...]:
    """Return a table's cells, with those that follow put right. A right cell stays right."""
    pairs = zip(again.cells, verdict.cells, strict=True)
    return tuple(
        new if _follows(new, old) and new.score >= old.score else old for new, old in pairs
    )


def _reach(again: Verdict, own: Judged) -> float:
    """Return the score if following earned in full."""
    return fmean(c.score for c in _best_cells(again, own.verdict)) if again.cells else again.score


def _credited(
    own: Judged, again: Verdict, used: Sequence[str], policy: Policy, shown: Shown
) -> Verdict:
    verdict, lang = own.verdict, own.answer.lang
    source, reach = _source(used, shown, lang), _reach(again, own)
    # Of a table, only the cells that come right by following are at the policy's rate.
    # Likewise, a right value keeps its share when only its uncertainty follows.
    kept = verdict.score if verdict.cells or verdict.code == "uncertainty" else 0
    score = kept + (reach - kept) * policy.carried_errors
    if score <= verdict.score:
        return replace(verdict, feedback=f"{verdict.feedback} {_NOTED.say(lang, source=source)}")
    feedback = _CREDITED.say(lang, source=source, share=f"{half_up(score * 100, 0):.0f}")
    if reach < 1:
        feedback += f" {_what_is_left(own, again)}"
    ticked = replace(verdict, steps=_steps_following(verdict, again), first_false=again.first_false)
    return rescored(ticked, score, "carried_error", feedback)


def _steps_following(verdict: Verdict, again: Verdict) -> tuple[Step, ...]:
    """A statement that is true only of the student's own earlier results follows from them."""
    return tuple(
        replace(new, status="follows") if new.status == "true" != old.status else new
        for old, new in zip(verdict.steps, again.steps, strict=False)
    )


def _what_is_left(own: Judged, again: Verdict) -> str:
    """Return the feedback on what is still amiss once the earlier error is allowed for."""
    if own.verdict.is_wrong and again.code in RIGHT_VALUE and not again.cells:
        # Its feedback calls the value right, which holds only from the student's own results.
        said = again.feedback[:1].lower() + again.feedback[1:]
        return _APART.say(own.answer.lang, said=said)
    if not isinstance(own.checker, TableQuestion):
        return again.feedback
    return own.checker.summed(_best_cells(again, own.verdict), own.answer.lang, "").feedback


def _source(used: Sequence[str], shown: Shown, lang: Lang) -> str:
    ids = ", ".join(written_label(shown[question], lang) for question in used)
    return (_ONE if len(used) == 1 else _SEVERAL).say(lang, ids=ids)


def _in_turn(first: Sequence[str], then: Sequence[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys((*first, *then)))


@dataclass(frozen=True, slots=True)
class _Formulas:
    """Wrong formulas, equal to others that are the same functions of the same symbols."""

    signature: tuple[object, ...]
    meanings: Mapping[str, Meaning] = field(compare=False)


def _recomputed(
    variant: Variant, question: str, own: Judged, results: Mapping[str, Meaning]
) -> Sequence[Carried]:
    earlier = {id_: results[id_] for id_ in variant.exercise.depends_on(question) if id_ in results}
    lang = own.answer.lang
    if not _is_symbolic(own):
        return variant.follow_all(question, earlier, lang) if earlier else ()
    signature = tuple(
        formula for id_, meaning in earlier.items() for formula in _formulas_in(meaning, (id_,))
    )
    formulas = _Formulas(signature, earlier)
    return _recomputed_formula(variant.exercise, question, formulas, lang) if signature else ()


def _formulas_in(meaning: Meaning, place: tuple[object, ...]) -> Iterator[object]:
    """Yield what tells apart each formula of an answer, with its cell, member or piece."""
    if meaning.tree:
        yield place, meaning.key, frozenset(symbols_of(meaning.tree))
    for rank, part in enumerate(meaning.parts):
        if part:
            yield from _formulas_in(part, (*place, rank))


@lru_cache(maxsize=1024)
def _recomputed_formula(
    exercise: Exercise, question: str, formulas: _Formulas, lang: Lang
) -> Sequence[Carried]:
    """A formula is the same on every variant, so all who made one mistake share this work."""
    return exercise.draw(None).follow_all(question, formulas.meanings, lang)
