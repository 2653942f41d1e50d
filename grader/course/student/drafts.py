"""What happens while a student types: the draft is kept, and shown as it would be read."""

from collections.abc import Mapping
from functools import lru_cache

from sqlalchemy import Engine, bindparam, exc

from grader.checking import Preview, compile_question
from grader.course.db.database import upsert
from grader.course.db.prepared import Prepared
from grader.course.db.tables import Draft
from grader.course.errors import NotFound
from grader.course.runtime.memory_limits import Rate
from grader.course.runtime.services import Services
from grader.course.student.access import recent_variant
from grader.course.text import clean_text
from grader.language import Lang

MAX_ANSWER = 10_000
# Per student, so a school behind one address is not one client.
PREVIEWS = Rate(300, 60)
DRAFTS = Rate(120, 60)


@lru_cache(maxsize=64)
def _keeping(engine: Engine, count: int) -> Prepared:
    """Return one statement that stores `count` drafts."""
    rows: list[dict[str, object]] = [
        {name: bindparam(name) for name in ("variant_id", "saved_at")}
        | {name: bindparam(f"{name}_{place}") for name in ("question", "answer")}
        for place in range(count)
    ]
    new = upsert(engine, Draft).values(rows[0] if count == 1 else rows)
    return Prepared(
        new.on_conflict_do_update(
            index_elements=["variant_id", "question"],
            set_={"answer": new.excluded.answer, "saved_at": new.excluded.saved_at},
        )
    )


def keep(sv: Services, variant_id: int, texts: Mapping[str, str]) -> None:
    """Store drafts whose variant and questions have been checked."""
    values: dict[str, object] = {"variant_id": variant_id, "saved_at": sv.now()}
    for place, (question, text) in enumerate(sorted(texts.items())):
        values |= {f"question_{place}": question, f"answer_{place}": text}
    if texts:
        sv.write(_keeping(sv.direct, len(texts)), values)


def save_drafts(sv: Services, student_id: int, variant_id: int, texts: Mapping[str, str]) -> None:
    """Keep what is typed, by question. It is kept after the deadline too, and never marked."""
    sv.throttle.spend(f"drafts:{student_id}", DRAFTS)
    recent_variant(sv, student_id, variant_id).check_questions(*texts)
    try:
        keep(sv, variant_id, {key: clean_text(text, MAX_ANSWER) for key, text in texts.items()})
    except exc.IntegrityError:  # The variant has just been deleted.
        raise NotFound from None


def preview(
    sv: Services, student_id: int, variant_id: int, question_id: str, text: str, lang: Lang
) -> Preview:
    """Return how an answer would be read, with nothing on whether it is right."""
    sv.throttle.spend(f"previews:{student_id}", PREVIEWS)
    opened = recent_variant(sv, student_id, variant_id)
    opened.check_questions(question_id)
    question = compile_question(opened.variant.question(question_id, lang))
    return question.preview(clean_text(text, MAX_ANSWER), lang)
