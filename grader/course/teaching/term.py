"""A teacher reads a class's year: its table, its skills, and the files made of them."""

from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.course.db.tables import Assignment, Classroom
from grader.course.errors import NotFound, Refused
from grader.course.runtime.services import Services
from grader.course.teaching import overview
from grader.course.teaching.access import own_class, own_student, roster_of
from grader.course.teaching.documents import DOWNLOADS, Document
from grader.course.teaching.plans import as_candidate
from grader.course.term import skills, table
from grader.course.term.averages import RULE, Cell
from grader.course.term.progress import Progress, progress_of
from grader.course.term.skills import Trend
from grader.course.term.table import Table, local_day
from grader.files.writing import folders, words
from grader.files.writing import term as files
from grader.language import Lang, Text

WHOLE_YEAR = Text("Whole year", "Année entière")
NO_MARK = Text(
    "No mark counts in this period yet.", "Aucune note ne compte encore dans cette période."
)
WITH_WITHHELD = Text(
    "Marks that are not released count here, so students see other averages.",
    "Les notes non rendues comptent ici : les élèves voient donc d’autres moyennes.",
)


@dataclass(frozen=True, slots=True)
class ClassTerm:
    """In the assignments that are `unsorted`, files or scanned pages may hold more answers."""

    table: Table
    unsorted: list[Assignment]
    moodle: files.ForMoodle


def _table(
    sv: Services, session: Session, classroom: Classroom, period_id: int | None, withheld: bool
) -> Table:
    roster = roster_of(session, classroom.id)
    year = table.for_teacher(session, classroom, roster, sv.now(), with_withheld=withheld)
    if period_id is None:
        return year
    for period in year.periods:
        if period.id == period_id:
            return year.during(period)
    raise NotFound


def of_class(
    sv: Services,
    teacher_id: int,
    class_id: int,
    period_id: int | None = None,
    *,
    with_withheld: bool = False,
) -> ClassTerm:
    """Return the table of a period, or of the whole year."""
    with sv.transaction() as session:
        classroom = own_class(session, teacher_id, class_id)
        found = _table(sv, session, classroom, period_id, with_withheld)
        told = _table(sv, session, classroom, period_id, False) if with_withheld else found
        shown = Assignment.id.in_([column.assignment.id for column in found.columns])
        standings = overview.standings(session, sv.now(), shown)
    unsorted = [one.assignment for one in standings if one.files or one.pages]
    return ClassTerm(found, unsorted, files.for_moodle(_marks(sv, told, {})))


def skills_of_class(
    sv: Services, teacher_id: int, class_id: int
) -> tuple[Table, dict[int, list[Trend]]]:
    """Return the year's table, and each student's skills by their id."""
    with sv.transaction() as session:
        year = _table(sv, session, own_class(session, teacher_id, class_id), None, False)
        return year, skills.trends_of(session, year)


def of_student(sv: Services, teacher_id: int, student_id: int, lang: Lang) -> Progress:
    """Return a student's year. Its averages, skills and suggestions are those that they see."""
    with sv.transaction() as session:
        student = own_student(session, teacher_id, student_id)
        classroom = session.get_one(Classroom, student.class_id)
        year = table.for_teacher(session, classroom, [student], sv.now())
        return progress_of(session, year, lang, sv.now())


def export(
    sv: Services,
    teacher_id: int,
    class_id: int,
    kind: str,
    period_id: int | None = None,
    *,
    with_withheld: bool = False,
) -> tuple[str, Document]:
    """Return a title, and the workbook, moodle or column file, in the class's language.

    Students read Moodle and Pronote, so only the workbook can be made `with_withheld`.
    """
    with_withheld = with_withheld and kind == "workbook"
    with sv.transaction() as session:
        classroom = own_class(session, teacher_id, class_id)
        sv.throttle.spend(f"downloads:{teacher_id}", DOWNLOADS)
        found = _table(sv, session, classroom, period_id, with_withheld)
        trends = skills.trends_of(session, found) if kind == "workbook" else {}
    marks, lang = _marks(sv, found, trends), classroom.lang
    if kind == "workbook":
        rule = RULE.say(lang, scale=words.decimal(marks.scale, lang))
        note = f"{rule} {WITH_WITHHELD.say(lang)}" if with_withheld else rule
        return marks.title, Document(files.WORKBOOK.say(lang), files.workbook(marks, note))
    if kind not in ("moodle", "column"):
        raise NotFound
    if all(mean is None for mean in found.means):
        raise Refused(NO_MARK, "no_mark")
    if kind == "moodle":
        return marks.title, Document("moodle.csv", files.moodle_csv(marks))
    return marks.title, Document(folders.PASTE.say(lang), files.paste_columns(marks))


def _marks(sv: Services, found: Table, trends: dict[int, list[Trend]]) -> files.TermMarks:
    classroom, lang = found.classroom, found.classroom.lang
    today = local_day(sv.now(), classroom.zone)
    period = found.period.name if found.period else WHOLE_YEAR.say(lang)
    columns = [files.Work(one.title, day, one.scale, one.coefficient) for one, day in found.columns]
    lines = [
        files.StudentMarks(
            as_candidate(student),
            [cell.counted for cell in cells],
            [_why_not(cell, lang) for cell in cells],
            average.value,
            average.remark(lang),
            {trend.name(lang): trend.share for trend in trends.get(student.id, ())},
            has_left=student.left_on is not None and student.left_on < today,
        )
        for student, cells, average in found.lines
    ]
    title = f"{classroom.name} – {period}"
    return files.TermMarks(title, period, lang, classroom.average_scale, columns, lines)


def _why_not(cell: Cell, lang: Lang) -> str:
    mark = "" if cell.mark is None else f" ({words.decimal(cell.mark, lang)})"
    return "" if cell.counted is not None else cell.word(lang) + mark
