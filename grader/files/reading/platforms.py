"""What Moodle and Canvas put around the answers, and which of their files hold none."""

import re
from collections.abc import Mapping, Sequence

from grader.files.reading.cells import Cell, Row
from grader.files.reading.errors import FileError
from grader.language import Text
from grader.marking.students import fold

RESPONSE = re.compile(r"(?:reponse|response) (\d{1,3})")

_GRADES = Text(
    "This is Moodle's Grades report: it holds Moodle's marks, and not the answers. In the quiz, "
    'open Results, choose the "Responses" report and download that.',
    "C’est le rapport « Notes » de Moodle : il contient les notes de Moodle, et non les réponses. "
    "Dans le test, ouvrez Résultats, choisissez le rapport « Réponses » et téléchargez-le.",
)
_GRADE_HEADER = re.compile(r"Q\.\s?\S{1,16}\s?/\s?\d+(?:[.,]\d+)?")
_MARK = re.compile(r"'?-?\d+(?:[.,]\d+)?(?: \(\d+\))?|-|[^\W\d_]+(?: [^\W\d_]+){1,3}")

_STACK_START = re.compile(r"Seed: \d+(?:;|$)|\w{1,40}: .* \[(?:score|valid|invalid)\](?:;|$)")
_STACK_FIELD = re.compile(r"(?:^|; )(\w{1,40}): ")
_STACK_INPUT = re.compile(r"(.*) \[(?:score|valid|invalid)\]", re.DOTALL)
_MAXIMA = (
    (re.compile(r"%e\^(?=\()"), "exp"),
    (re.compile(r"%e\b"), "exp(1)"),
    (re.compile(r"%(pi|i|j)\b"), r"\1"),
    (re.compile(r"\blog\("), "ln("),
)
_NUMBER_THEN_UNIT = re.compile(r"([-+]?[\d.][\d.eE*^()+-]*),(?: ([^\d\s,+.-][^,]*))?")

# By the words of their headers, without spaces.
_CANVAS_ROLES = {
    "sisid": "number",
    **dict.fromkeys(
        (
            "id rootaccount integrationid sectionid sectionids sectionsisid sectionsisids "
            "sectionnames attempt elapsedtime itemid itemtype earnedpoints ncorrect nincorrect "
            "numberofcorrect numberofincorrect noresponse pointspossible overallscore"
        ).split(),
        "ignore",
    ),
}
_CANVAS_SIGNS = {"sisuserid", "sisloginid", "sisid", "sectionsisid", "ncorrect", "currentscore"}
_CANVAS_QUESTION = re.compile(r"\d{3,}: (.+)", re.DOTALL)


def is_response(header: str) -> bool:
    """Whether a header is Moodle's `Response 2`."""
    return bool(RESPONSE.fullmatch(fold(header)))


def refuse_grades_report(header: Row, rows: Sequence[Row], filename: str) -> None:
    """Refuse the report whose columns `Q. 1 /1.00` hold marks, or words such as "Not graded"."""
    places = [at for at, cell in enumerate(header.cells) if _GRADE_HEADER.fullmatch(cell.text)]
    texts = [text for row in rows for at in places if (text := row.cell(at).text)]
    has_responses = any(is_response(cell.text) for cell in header.cells)
    if texts and not has_responses and all(map(_MARK.fullmatch, texts)):
        raise FileError(filename, _GRADES)


def is_canvas(headers: Sequence[str]) -> bool:
    """Whether these are the headers of Canvas's gradebook or of its Student Analysis."""
    words = {fold(header).replace(" ", "") for header in headers}
    return "id" in words and bool(words & _CANVAS_SIGNS)


def canvas_roles(headers: Sequence[str]) -> dict[int, str]:
    """Return the roles of Canvas's own columns, by place.

    Its `ID` is not the school's number, and each question is followed by a column of points.
    """
    if not is_canvas(headers):
        return {}
    roles = {}
    for place, header in enumerate(headers):
        if role := _CANVAS_ROLES.get(fold(header).replace(" ", "")):
            roles[place] = role
        elif place and _CANVAS_QUESTION.match(headers[place - 1]) and _MARK.fullmatch(header):
            roles[place] = "ignore" if header[0].isdigit() else ""
    return roles


def question_title(header: str) -> str:
    """Return a header without the id that Canvas puts before a question's text."""
    return found[1] if (found := _CANVAS_QUESTION.fullmatch(header)) else header


def unwrapped(rows: Sequence[Row]) -> list[Row]:
    """Put what the student typed in place of each summary that a STACK question writes.

    A question with several inputs becomes a cloze answer, with a part for each.
    """
    found: dict[int, dict[int, dict[str, str]]] = {}  # By column, then by the row's place.
    for place, row in enumerate(rows):
        for column, cell in enumerate(row.cells):
            if ": " in cell.text and _STACK_START.match(cell.text):
                found.setdefault(column, {})[place] = _stack_inputs(cell.text)
    rows = list(rows)
    for column, summaries in found.items():
        names = list(dict.fromkeys(name for inputs in summaries.values() for name in inputs))
        if all(re.fullmatch(r"ans\d+", name) for name in names):
            names.sort(key=lambda name: int(name[3:]))
        for place, inputs in summaries.items():
            cells = list(rows[place].cells)
            cells[column] = Cell(_as_parts(inputs, names[:99]) or "-")
            rows[place] = rows[place]._replace(cells=tuple(cells))
    return rows


def _stack_inputs(summary: str) -> dict[str, str]:
    """Read `Seed: 4; ans1: 2*%pi [score]; prt1: …`. An input left blank is not listed."""
    _, *fields = _STACK_FIELD.split(summary)
    inputs = {}
    for name, field in zip(fields[::2], fields[1::2], strict=True):
        if typed := _STACK_INPUT.fullmatch(field.rstrip("; ")):
            text = typed[1].strip().removeprefix('"').removesuffix('"')
            for maxima, ours in _MAXIMA:
                text = maxima.sub(ours, text)
            inputs[name] = text
    return inputs


def _as_parts(inputs: Mapping[str, str], names: Sequence[str]) -> str:
    if len(names) < 2 or not inputs:
        return "".join(inputs.values())
    return "; ".join(f"part {rank}: {inputs.get(name, '')}" for rank, name in enumerate(names, 1))


def number_with_unit(text: str) -> str:
    """Join the two boxes of a Moodle Formulas question, which it exports as `0.02, K/W`."""
    found = _NUMBER_THEN_UNIT.fullmatch(re.sub(r"(?<=\d),(?=\d)", ".", text))
    return f"{text[: found.end(1)]} {found[2] or ''}".rstrip() if found else text
