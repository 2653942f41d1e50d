"""What happens while a student types: the draft is kept, and shown as it would be read."""

from collections.abc import Mapping
from functools import lru_cache

from sqlalchemy import Engine, bindparam, exc

from grader.checking import Preview, compile_question
from grader.course.db.database import upsert
from grader.course.db.prepared import Prepared
from grader.course.db.tables import Draft
from grader.course.errors import NotFound, RateLimited
from grader.course.runtime.memory_limits import Rate
from grader.course.runtime.services import Services
from grader.course.student.access import recent_variant
from grader.course.student.boxes import MAX_ANSWER, Box, Typed, cleaned, read_boxes
from grader.course.text import clean_text
from grader.language import Lang

MAX_RACES = 50
# Per student, so a school behind one address is not one client.
PREVIEWS = Rate(300, 60)
DRAFTS = Rate(120, 60)


@lru_cache(maxsize=8)
def _keeping(engine: Engine) -> Prepared:
    """Return the statement that stores a draft, unless the stored one is no longer `replaced`."""
    changing = ("answer", "saved_at", "lang", "page", "after_receipt")
    new = upsert(engine, Draft).values(
        {name: bindparam(name) for name in ("variant_id", "question", *changing)}
    )
    return Prepared(
        new.on_conflict_do_update(
            index_elements=["variant_id", "question"],
            set_={name: new.excluded[name] for name in changing},
            where=Draft.answer == bindparam("replaced"),
        ).returning(Draft.question)
    )


def keep(sv: Services, variant_id: int, typed: Mapping[str, Typed]) -> dict[str, Box]:
    """Store the edited boxes of a checked variant, and return what each box sent now holds.

    A box that was changed elsewhere is left as it is: it still `overtakes` what was typed.
    """
    for _ in range(MAX_RACES):
        boxes = read_boxes(sv, variant_id)
        for question, one in typed.items():
            box = boxes[question]
            if one.text == box.text or not box.is_edited(one) or box.overtakes(one):
                continue
            page = one.pages[0] if one.pages else None
            values = {"variant_id": variant_id, "question": question, "saved_at": sv.now()}
            values |= {"answer": one.text, "lang": one.lang, "page": page}
            values |= {"after_receipt": box.receipt, "replaced": box.stored_draft}
            if not sv.write(_keeping(sv.direct), values):
                break  # Another save came between our read and our write.
            boxes[question] = box.with_draft(one.text, one.lang, page)
        else:
            return {question: boxes[question] for question in typed}
    raise RateLimited(1)


def save_drafts(
    sv: Services, student_id: int, variant_id: int, texts: Mapping[str, str | Typed]
) -> dict[str, Box]:
    """Keep what is typed, as `keep` does. It is kept after the deadline too, and never marked."""
    sv.throttle.spend(f"drafts:{student_id}", DRAFTS)
    recent_variant(sv, student_id, variant_id).check_questions(*texts)
    try:
        return keep(sv, variant_id, cleaned(texts, None))
    except exc.IntegrityError:  # The variant has just been deleted.
        raise NotFound from None


def current_boxes(sv: Services, student_id: int, variant_id: int) -> dict[str, Box]:
    """Return what every box of a student's variant holds now."""
    parts = recent_variant(sv, student_id, variant_id).exercise.parts
    boxes = read_boxes(sv, variant_id)
    return {part.id: boxes[part.id] for part in parts}


def preview(
    sv: Services, student_id: int, variant_id: int, question_id: str, text: str, lang: Lang
) -> Preview:
    """Return how an answer would be read, with nothing on whether it is right."""
    sv.throttle.spend(f"previews:{student_id}", PREVIEWS)
    opened = recent_variant(sv, student_id, variant_id)
    opened.check_questions(question_id)
    question = compile_question(opened.variant.question(question_id, lang))
    return question.preview(clean_text(text, MAX_ANSWER), lang)
