"""A made-up exercise and class, and answer files built in memory, for the tests of marking."""

import io
import zipfile
from dataclasses import replace
from xml.sax.saxutils import escape

import openpyxl

from grader.exercise import parse_exercise
from grader.files.reading.intake import take_in
from grader.files.reading.tables import read_table
from grader.marking.assignment import Assignment, Item
from grader.marking.copies import mark_class
from grader.marking.facts import Answer, Comment, Copy, Decision, Rulings
from grader.marking.handout import variant_of
from grader.marking.policy import Policy
from grader.marking.students import Student

# On the nominal data R = 25 K/W and P = 2 W.
ROD = """
id: rod
title: A lagged rod
statement: A rod of length $L$ and section $S$ has a drop $D$ between its ends.
data:
  L: 50 cm from 20 to 99 by 1
  S: 2 cm^2 from 1.1 to 4.9 by 0.1
  lambda: 100 W/m/K
  D: 50 K from 21 to 89 by 1
questions:
  - prompt: Express the thermal resistance of the rod.
    expected: R = L/(lambda*S)
  - prompt: Compute this resistance numerically.
    kind: number
    expected: R
  - prompt: Find the heat flow along the rod.
    kind: number
    expected: P = D/R
"""
QUIZ = """
id: quiz
title: Touch
statement: A spoon of mass $m$ is left in the cold.
data:
  m: 40 g from 21 to 79 by 1
questions:
  - prompt: Which feels coldest?
    options: [{text: steel, right: true}, wood, cork, wool]
  - prompt: Say why.
    kind: text
    expected: It is the most effusive.
  - prompt: Fill in the table.
    cells:
      - {label: Two spoons, kind: number, expected: 2*m}
      - {label: Three spoons, kind: number, expected: 3*m}
"""
RIGHT = ("L/(lambda*S)", "25 K/W", "2 W")

NORA = Student("nora@example.org", "Achard", "Nora", "nora@example.org", "0042")
LOIC = Student("loic", "Le Dû", "Loïc")
SAMI = Student("sami@example.org", "O'Neil", "Sami", "sami@example.org")
CLASS = (NORA, LOIC, SAMI)


def assignment(*specs, **policy):
    items = tuple(Item(parse_exercise(spec)) for spec in specs or [ROD])
    return Assignment("Homework 1", items, Policy(**policy))


def pupils(count):
    return [Student(f"p{n}", f"Pupil {n}", email=f"p{n}@example.org") for n in range(count)]


def copy_of(homework, texts, student=NORA, sheet=None):
    answers = {s.key: [Answer(text)] for s, text in zip(homework.slots, texts, strict=False)}
    return Copy(student, answers, sheet)


def marked(homework, rows, decisions=None, sheets=None):
    """Mark a class in which pupil n gave the answers `rows[n]`."""
    sheets = sheets or [None] * len(rows)
    copies = map(copy_of, [homework] * len(rows), rows, pupils(len(rows)), sheets)
    return mark_class(homework, ruled(copies, decisions), "en")


def said(score=None, comment="", read_as="", answer=None):
    """Return what a teacher says of the answer with this text, or else of the last one."""

    def on(answers):
        named = answers[-1] if answer is None else Answer(answer)
        decisions = (Decision(score, read_as, named),) if score is not None or read_as else ()
        return Rulings(decisions, (Comment(comment, named),) if comment else ())

    return on


def ruled(copies, decisions):
    """Give the copies what is `said` of them, by student id and then by question key."""
    for copy in copies:
        theirs = (decisions or {}).get(copy.student.id, {})
        yield replace(copy, rulings={key: on(copy.answers[key]) for key, on in theirs.items()})


def key(homework, sheet):
    """The right answers of a sheet."""
    return [
        variant_of(homework.item(slot.item), sheet).question(slot.question)["expected"]
        for slot in homework.slots
    ]


def times(answer, factor):
    number, unit = answer.split(maxsplit=1)
    return f"{float(number) * factor:.4g} {unit}"


def intake_of(data, homework=None, lang="en", **options):
    table = read_table(data.encode() if isinstance(data, str) else data, "answers")
    return take_in(table, homework or assignment(), lang, **options)


def latest(copy):
    return tuple(copy.answers[name][-1].text for name in sorted(copy.answers))


def xlsx(rows, formats=None, **more_sheets):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    for title, lines in more_sheets.items():
        sheet = book.create_sheet(title)
        for row in lines:
            sheet.append(row)
    return saved(book)


def saved(book):
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def ods_cell(text):
    paragraph = f"<text:p>{escape(text)}</text:p>"
    return f'<table:table-cell office:value-type="string">{paragraph}</table:table-cell>'


def ods_rows(rows):
    """A cell that starts with < is taken as XML."""
    lines = ("".join(c if c.startswith("<") else ods_cell(c) for c in row) for row in rows)
    return "".join(f"<table:table-row>{line}</table:table-row>" for line in lines)


def ods(rows, tail=""):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="Feuille1">{ods_rows(rows)}{tail}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped(mimetype=kind, **{"content.xml": content})


def edited(workbook, sheet, where, **cells):
    """Type in the rows of a results workbook that hold every text of `where`."""
    headers = {
        "score": "Your score (0 to 1)",
        "comment": "Your comment",
        "read_as": "Read it as",
        "role": "Your correction",
        "student": "Right student",
        "variant": "Right variant",
    }
    book = openpyxl.load_workbook(io.BytesIO(workbook))
    names = [cell.value for cell in book[sheet][2]]
    rows = [row for row in book[sheet].iter_rows(min_row=3) if {*where} <= {c.value for c in row}]
    assert rows, f"no row of {sheet} holds {where}"
    for row in rows:
        for name, value in cells.items():
            row[names.index(headers[name])].value = value
    return saved(book)
