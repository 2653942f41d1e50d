"""One student's year, for them or for their teacher."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy.orm import Session

from grader.course.term.skills import Trend, trends_of
from grader.course.term.suggestions import Suggestion, suggest
from grader.course.term.table import Table
from grader.language import Lang


@dataclass(frozen=True, slots=True)
class Progress:
    """A table of one line. The skills and suggestions come from the marks that are final in it."""

    table: Table
    trends: list[Trend]
    suggestions: list[Suggestion]


def progress_of(session: Session, table: Table, lang: Lang, now: datetime) -> Progress:
    """Add a student's skills, and the practice that they call for, to their table."""
    [trends] = trends_of(session, table).values()
    return Progress(table, trends, suggest(session, table, trends, lang, now))
