"""Changes of points or of the scale, which move marks though no score changes."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from sqlalchemy.orm import Session

from grader.course.grading.remark import current_variants, remark_variants
from grader.course.grading.store import Cause


@contextmanager
def reweighing(
    session: Session, assignment_id: int, teacher_id: int, now: datetime
) -> Iterator[None]:
    """Add the marks up again after the block, and record those that move."""
    yield
    session.flush()
    ids = current_variants(session, assignment_id)
    remark_variants(session, ids, Cause("weights", now, teacher_id), only=())
