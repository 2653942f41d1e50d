"""Choosing which questions of an exercise an assignment asks."""

from collections.abc import Collection

from sqlalchemy import exists, select
from sqlalchemy.orm import Session

from grader.course.assignments import specs
from grader.course.db.tables import Item, Mark, Spec, Submission, Variant
from grader.course.errors import Refused
from grader.course.jobs import jobs
from grader.course.runtime.services import Services
from grader.course.stale import Stale, require_unchanged
from grader.course.teaching import regrade
from grader.course.teaching.consent import Consent, Consequence
from grader.course.teaching.locks import locked_item
from grader.course.teaching.plans import counted, own_plan
from grader.exercise import choosing
from grader.language import Text
from grader.marking.numbering import shown_ids, written_label

NONE_CHOSEN = Text("Tick at least one question.", "Cochez au moins une question.")
CHOSEN_SINCE = Text(
    "The exercise or its questions have changed since your page was shown, so nothing was saved. "
    "Your ticks are still here: save again to put them in their place.",
    "L’exercice ou ses questions ont changé depuis l’affichage de votre page : rien n’a été "
    "enregistré. Votre choix est conservé : enregistrez de nouveau pour l’appliquer.",
)
CLASS_SEES_IT = Text(
    "The assignment is published, and the class sees the new choice of questions.",
    "Le devoir est publié, et la classe voit le nouveau choix de questions.",
)
ON_PAPER = Text(
    "Sheets have been printed. Their questions keep their numbers, and the sheets lack whatever "
    "is now added or given: print them again. The questions will be: {numbers}.",
    "Des sujets ont été imprimés. Leurs questions gardent leurs numéros, et il leur manque ce qui "
    "est désormais ajouté ou donné : réimprimez-les. Les questions seront : {numbers}.",
)


def _is_answered(session: Session, item: Item) -> bool:
    variants = select(Variant.id).where(Variant.item_id == item.id)
    answered = exists().where(Submission.variant_id.in_(variants))
    return bool(session.scalar(select(answered | exists().where(Mark.item_id == item.id))))


def choose(
    sv: Services,
    teacher_id: int,
    item_id: int,
    ids: Collection[str],
    seen: str | None = None,
    consent: Consent | None = None,
) -> int | None:
    """Ask only these questions. Answers to the others are kept, and count again if they return.

    Once there are answers, nothing changes yet: the id of a dry run is returned, to be applied.
    """
    with sv.transaction() as session:
        assignment, item = locked_item(session, teacher_id, item_id)
        before = specs.exercise_of(session, item.spec_id)
        if set(ids) == {part.id for part in before.parts}:
            return None
        try:
            require_unchanged(seen, item.spec_id)
        except Stale:
            raise Stale(CHOSEN_SINCE) from None
        if not (known := before.compiled.steps.keys() & set(ids)):
            raise Refused(NONE_CHOSEN, "none_chosen")
        after = choosing.choose(before, known)
        spec_id = specs.store_spec(session, after.text, session.get_one(Spec, item.spec_id).name)
        plan = own_plan(session, teacher_id, assignment.id)
        others = (slot.points for slot in plan.marking.slots if slot.item != item.exercise)
        own = (slot.points for slot in counted(session, item, spec_id, item.dropped).slots)
        if not any((*others, *own)):
            raise Refused(regrade.ALL_DROPPED, "all_dropped")
        is_answered = _is_answered(session, item)
        consequences = [Consequence(one.text, one.facts) for one in choosing.cautions(after)]
        if assignment.printings:
            shown = shown_ids(item.exercise, after, plan.marking.printings).values()
            en, fr = (", ".join(written_label(one, lang) for one in shown) for lang in ("en", "fr"))
            consequences.append(Consequence(ON_PAPER, {"numbers": Text(en, fr)}))
        if assignment.published and not is_answered:
            consequences.append(Consequence(CLASS_SEES_IT))
        (consent or Consent()).require(consequences)
        dropped, marking_id = item.dropped, None
        if not is_answered:
            item.spec_id = spec_id
            # Totals are stored for students who have answered only the other exercises.
            now = sv.now()
            marking_id = regrade.queue_remarking(session, assignment, teacher_id, "weights", now)
    if marking_id is not None:
        jobs.launch(sv, marking_id)
    if is_answered:
        return regrade.dry_run(sv, teacher_id, item_id, regrade.KEEP, dropped, asked=known)
    return None
