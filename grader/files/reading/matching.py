"""How a file's columns and rows were matched, and the teacher's corrections to that."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from grader.files.reading.errors import Notice
from grader.language import Text
from grader.marking.facts import Copy
from grader.marking.students import Student

ROLES = (
    "surname",
    "given",
    "name",
    "email",
    "number",
    "group",
    "variant",
    "time",
    "state",
    "exercise",
    "question",
    "answer",
    "ignore",
)
UNKNOWN = "unknown"
IGNORE = "ignore"
NEW = "new"
NOMINAL = "nominal"
ROLE_NAMES = {
    "surname": Text("surname", "nom"),
    "given": Text("first name", "prénom"),
    "name": Text("name", "nom complet"),
    "email": Text("e-mail", "e-mail"),
    "number": Text("number", "numéro"),
    "group": Text("group", "groupe"),
    "variant": Text("variant", "variante"),
    "time": Text("time", "heure"),
    "state": Text("state", "état"),
    "exercise": Text("exercise", "exercice"),
    "question": Text("question", "question"),
    "answer": Text("answer", "réponse"),
    IGNORE: Text("left aside", "écartée"),
    UNKNOWN: Text("UNKNOWN", "INCONNUE"),
}
BY_TEACHER = Text("set by the teacher", "choix de l’enseignant")


@dataclass(frozen=True, slots=True)
class MatchedColumn:
    """`role` is a question's key, one of `ROLES`, or `UNKNOWN`.

    `key` comes from the header, so a correction outlives a change in the order of the columns.
    `part` is set when the column is one part of a Moodle cloze question. `misfit` is set when
    nearly nothing in it looks like an answer to its question.
    """

    key: str
    letter: str
    header: str
    role: str
    how: Text
    index: int = 0
    part: int | None = None
    misfit: bool = False

    @property
    def in_doubt(self) -> bool:
        """Whether the teacher has yet to say what it holds."""
        return self.role == UNKNOWN or (self.misfit and self.how != BY_TEACHER)


@dataclass(frozen=True, slots=True)
class MatchedRow:
    """`written` is who the row says it is from. `problem` is what is uncertain about it.

    `key` comes from the row's content, so a correction outlives a new export with more rows.
    `doubles` is set when the teacher gave the row to a student who has another one.
    """

    key: str
    row: int
    written: str
    student: Student | None
    variant: str
    how: Text
    problem: str = ""
    candidates: tuple[Student, ...] = ()
    doubles: bool = False


@dataclass(frozen=True, slots=True)
class Corrections:
    """What the teacher says of columns and rows, by their keys.

    A column takes a role, or a question's key, label or tag. A row's student is an id, an e-mail
    address or a name; or `IGNORE`; or `NEW` for a student of its own. A row's variant is a code,
    a seed or `NOMINAL`.
    """

    columns: Mapping[str, str] = field(default_factory=dict)
    students: Mapping[str, str] = field(default_factory=dict)
    variants: Mapping[str, str] = field(default_factory=dict)

    def rekeyed(self, keys: Mapping[str, str]) -> "Corrections":
        """File the rows' corrections under other keys. One that is already there prevails."""

        def moved(said: Mapping[str, str]) -> dict[str, str]:
            old = {keys[key]: text for key, text in said.items() if key in keys}
            return old | {key: text for key, text in said.items() if key not in keys}

        return Corrections(self.columns, moved(self.students), moved(self.variants))

    def __or__(self, later: "Corrections") -> "Corrections":
        """Add later corrections. An empty one takes the earlier one back."""

        def merged(old: Mapping[str, str], new: Mapping[str, str]) -> dict[str, str]:
            return {key: text for key, text in {**old, **new}.items() if text}

        return Corrections(
            merged(self.columns, later.columns),
            merged(self.students, later.students),
            merged(self.variants, later.variants),
        )


@dataclass(frozen=True, slots=True)
class Intake:
    """A file made ready to mark. `data` says where the students' values come from.

    `names` gives the class list by id, under the names that the notices use for it.
    `former_keys` gives today's key of each row that a correction named by an older one.
    """

    copies: tuple[Copy, ...]
    columns: tuple[MatchedColumn, ...]
    rows: tuple[MatchedRow, ...]
    notices: tuple[Notice, ...]
    data: Literal["nominal", "column", "record"]
    corrections: Corrections = field(default_factory=Corrections)
    names: Mapping[str, str] = field(default_factory=dict)
    former_keys: Mapping[str, str] = field(default_factory=dict)
