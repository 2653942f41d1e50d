"""Text that is typed and not handed in."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.base import Base, part_of
from grader.language import Lang


class Draft(Base):
    """What a student has typed and not handed in.

    `lang` is the language it was typed in, and `page` the page that saved it, where known.
    `after_receipt` is the question's last online answer at the time: a later one outdates it.
    """

    __tablename__ = "draft"

    variant_id: Mapped[int] = part_of("variant", primary_key=True)
    question: Mapped[str] = mapped_column(primary_key=True)
    answer: Mapped[str]
    saved_at: Mapped[datetime]
    lang: Mapped[Lang | None]
    page: Mapped[str | None]
    after_receipt: Mapped[int | None]
