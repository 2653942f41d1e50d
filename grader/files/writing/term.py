"""A term's marks as files: a workbook, a file for Moodle, and columns to paste in a gradebook."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from grader.files.writing import words
from grader.files.writing.blank import identity_columns
from grader.files.writing.exports import (
    MOODLE_HEADERS,
    MoodleMatching,
    delimited,
    identifiers_of,
    match_for_moodle,
)
from grader.files.writing.words import decimal
from grader.files.writing.workbook import Heading, Value, book
from grader.language import Lang, Text
from grader.marking.students import Student

WORKBOOK = Text("marks.xlsx", "notes.xlsx")
_AVERAGE = Text("Average", "Moyenne")
_MARKS = Text("Marks", "Notes")
_COEFFICIENT = Text("coefficient {weight}", "coefficient {weight}")
_SKILLS = Text("Skills", "Compétences")
_SKILLS_NOTE = Text(
    "The share of the points earned on the exercises that train each skill, in final marks.",
    "La part des points obtenus aux exercices qui travaillent chaque compétence, dans les notes "
    "définitives.",
)


class Work(NamedTuple):
    """An assignment."""

    title: str
    day: date
    scale: float
    coefficient: float


@dataclass(frozen=True, slots=True)
class StudentMarks:
    """`marks` has only those that count. In step with it, `why_not` says why one does not."""

    student: Student
    marks: Sequence[float | None]
    why_not: Sequence[str]
    average: float | None
    remark: str
    skills: Mapping[str, float]
    has_left: bool = False


@dataclass(frozen=True, slots=True)
class TermMarks:
    """A class over a `period`, with averages out of `scale`."""

    title: str
    period: str
    lang: Lang
    scale: float
    work: Sequence[Work]
    lines: Sequence[StudentMarks]

    def marked_work(self) -> dict[int, Work]:
        """Return by their place the assignments in which some mark counts."""
        return {
            place: work
            for place, work in enumerate(self.work)
            if any(line.marks[place] is not None for line in self.lines)
        }


class ForMoodle(NamedTuple):
    """The `maxima` to give Moodle's grade items, by column. Those who `left` are not sent."""

    maxima: list[tuple[str, float]]
    matching: MoodleMatching
    left: list[Student]


def workbook(marks: TermMarks, note: str) -> bytes:
    """Return the table and the skills. A mark that does not count is text, which no sum takes."""
    lang = marks.lang
    identity, who = identity_columns([line.student for line in marks.lines], lang)
    headings = [
        *identity,
        Heading(f"{_AVERAGE.say(lang)} /{decimal(marks.scale, lang)}", 14, "mark"),
        *(Heading(_heading(work, lang, "\n"), 22, "points") for work in marks.work),
        Heading(words.REMARK.say(lang), 50),
    ]
    skills = list(dict.fromkeys(skill for line in marks.lines for skill in line.skills))
    rows: list[list[Value]] = []
    shares: list[list[Value]] = []
    for known, line in zip(who, marks.lines, strict=True):
        cells = [why or mark for mark, why in zip(line.marks, line.why_not, strict=True)]
        rows.append([*known, line.average, *cells, line.remark])
        shares.append([*known, *map(line.skills.get, skills)])
    buffer = io.BytesIO()
    with book(buffer) as sheets:
        sheets.add_sheet(
            _MARKS.say(lang), f"{marks.title}\n{note}", headings, rows, frozen_columns=2
        )
        if skills:
            headings = [*identity, *(Heading(skill, 20, "percent") for skill in skills)]
            sheets.add_sheet(
                _SKILLS.say(lang), _SKILLS_NOTE.say(lang), headings, shares, frozen_columns=2
            )
    return buffer.getvalue()


def _heading(work: Work, lang: Lang, between: str) -> str:
    weight = _COEFFICIENT.say(lang, weight=decimal(work.coefficient, lang))
    return between.join([f"{work.title} /{decimal(work.scale, lang)}", str(work.day), weight])


def _with_marks(marks: TermMarks) -> list[StudentMarks]:
    return [line for line in marks.lines if any(mark is not None for mark in line.marks)]


def for_moodle(marks: TermMarks) -> ForMoodle:
    """Say what Moodle's file holds. It would cancel an import that names a student who left."""
    named = [(work.title, work.scale) for work in marks.marked_work().values()]
    named.append((f"{_AVERAGE.say(marks.lang)} – {marks.period}", marks.scale))
    maxima: dict[str, float] = {}
    for place, (title, scale) in enumerate(named, 1):
        heading = f"{title} /{decimal(scale, 'en')}"
        maxima[f"{heading} ({place})" if heading in maxima else heading] = scale
    marked = _with_marks(marks)
    matching = match_for_moodle(
        [line.student for line in marks.lines],
        [line.student for line in marked if not line.has_left],
    )
    return ForMoodle(list(maxima.items()), matching, [x.student for x in marked if x.has_left])


def moodle_csv(marks: TermMarks) -> bytes:
    """Return who, the marks that count, the average, and as its feedback what it leaves out."""
    maxima, matching, _ = for_moodle(marks)
    own = identifiers_of([line.student for line in marks.lines], matching.trait)
    places = marks.marked_work()
    rows: list[list[Value]] = [
        [own[line.student.id], *(line.marks[i] for i in places), line.average, line.remark]
        for line in _with_marks(marks)
        if line.student.id in own and not line.has_left
    ]
    header: list[Value] = [MOODLE_HEADERS[matching.trait], *dict(maxima), "feedback"]
    return delimited([header, *rows], ",", "en").encode()


def paste_columns(marks: TermMarks) -> bytes:
    """Return a heading, then a line for every student of the roster, so that lines align."""
    lang, marked = marks.lang, marks.marked_work()
    header: list[Value] = [
        words.STUDENT.say(lang),
        *(_heading(work, lang, ", ") for work in marked.values()),
        f"{_AVERAGE.say(lang)} /{decimal(marks.scale, lang)}",
        words.REMARK.say(lang),
    ]
    rows: list[list[Value]] = [
        [
            words.listed_name(line.student),
            *(line.marks[place] for place in marked),
            line.average,
            line.remark,
        ]
        for line in marks.lines
    ]
    return delimited([header, *rows], "\t", lang).encode("utf-8-sig")
