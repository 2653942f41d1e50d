"""Text that is typed and not handed in."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.base import Base, part_of


class Draft(Base):
    """What a student has typed and not handed in."""

    __tablename__ = "draft"

    variant_id: Mapped[int] = part_of("variant", primary_key=True)
    question: Mapped[str] = mapped_column(primary_key=True)
    answer: Mapped[str]
    saved_at: Mapped[datetime]
