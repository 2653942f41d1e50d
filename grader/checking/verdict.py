"""What the checker says of an answer."""

from dataclasses import dataclass
from typing import Any, Literal

from grader.notation.tree import Node
from grader.records import record

Status = Literal["correct", "partial", "incorrect", "invalid"]
StepStatus = Literal["true", "false", "follows", "definition", "undecided"]

# The value is right, whatever is amiss in how it is written.
RIGHT_VALUE = frozenset(
    {"ok", "unit_missing", "unit_required", "figures", "form", "uncertainty", "uncertainty_missing"}
)


@dataclass(frozen=True, slots=True)
class Credit:
    """The share of the points that a right value earns despite a fault of presentation."""

    unit_missing: float = 0.5
    unit_required: float = 0.5
    figures: float = 0.75
    false_step: float = 0.5
    """A derivation that reaches its result through a false statement."""
    unfinished: float = 0.5
    """The most that a derivation earns short of its result: when it uses every law."""
    form: float = 0.5
    uncertainty: float = 0.5
    """A measurement whose uncertainty is missing or wrong."""


@dataclass(frozen=True, slots=True)
class Step:
    """The judgement of one statement of a derivation. `line` counts typed lines from 1.

    A false one has a `code` and `feedback`. Its `law` is the label of the law that it misuses (the
    law's text if it has no label), or empty if that cannot be told. That would give the law away,
    so it is for the teacher alone, and `as_dict` leaves it out.
    """

    line: int
    read_as: str
    status: StepStatus
    code: str = ""
    feedback: str = ""
    law: str = ""

    def as_dict(self) -> dict[str, Any]:
        fields = {"line": self.line, "read_as": self.read_as, "status": self.status}
        return fields | ({"code": self.code, "feedback": self.feedback} if self.code else {})


@dataclass(frozen=True, slots=True)
class Verdict:
    """The judgement of one answer.

    `feedback` is plain text, to be escaped wherever it is shown. `read_as` is LaTeX drawn from
    the tree that was judged, and is empty when nothing was read. `position` is the index of the
    character where reading failed. `cells` holds the verdicts on the cells of a table.
    `remarks` are the parts of the answer that were set aside unjudged, in plain text.
    `steps` are the statements of a derivation, and `first_false` the line of the first false one.
    """

    status: Status
    score: float
    code: str
    feedback: str
    read_as: str = ""
    position: int | None = None
    cells: tuple["Verdict", ...] = ()
    remarks: tuple[str, ...] = ()
    steps: tuple[Step, ...] = ()
    first_false: int | None = None

    @property
    def needs_teacher(self) -> bool:
        """Whether something was written that only a person can mark."""
        return self.status == "invalid" and self.code != "empty"

    @property
    def is_wrong(self) -> bool:
        """Whether the answer was read, and its value is not the right one."""
        return self.status in ("incorrect", "partial") and self.code not in RIGHT_VALUE

    @property
    def may_follow(self) -> bool:
        """Whether an earlier answer could explain it: its value is wrong, or its uncertainty."""
        return self.is_wrong or self.code == "uncertainty"

    def as_dict(self) -> dict[str, Any]:
        """Return the verdict as `grader check` prints it."""
        fields: dict[str, Any] = {
            "status": self.status,
            "score": int(self.score) if self.score in (0, 1) else self.score,
            "code": self.code,
            "read_as": self.read_as,
            "feedback": self.feedback,
        }
        if self.position is not None:
            fields["position"] = self.position
        if self.remarks:
            fields["remarks"] = list(self.remarks)
        if self.cells:
            fields["cells"] = [cell.as_dict() for cell in self.cells]
        if self.steps:
            fields["first_false"] = self.first_false
            fields["steps"] = [step.as_dict() for step in self.steps]
        return fields


@dataclass(frozen=True, slots=True)
class ReadLine:
    """How one typed line of a derivation is read. `line` counts from 1.

    `read_as` is the LaTeX of its statements, and `words` the prose round them, in plain text.
    `problem` says why it cannot be read.
    """

    line: int
    read_as: str = ""
    words: str = ""
    problem: str = ""


@dataclass(frozen=True, slots=True)
class Preview:
    """How an answer is read, with nothing on whether it is right.

    `problem` says why it cannot be read, and is empty when it can. `remarks` are as in a verdict.
    `lines` are those of a derivation that are not blank, even if one of them cannot be read.
    """

    read_as: str = ""
    problem: str = ""
    position: int | None = None
    remarks: tuple[str, ...] = ()
    lines: tuple[ReadLine, ...] = ()


@record
class Meaning:
    """What a readable answer stands for: the matter of carried errors and of grouping.

    `sound` is true when it is homogeneous, of the dimension asked for, finite and not zero.
    `tree` is a formula in the question's symbols, shorthands left as typed; of an equation, it is
    the left side less the right. `value` is a number in SI units, kelvins for an absolute
    temperature. `parts` are the meanings of a table's cells. `key` is equal for answers to one
    question that are mathematically equal. Of a derivation, `tree` is the student's last word on
    the result: a formula if `expected` is `name = …`, and else the left side less the right.
    A vector of numbers or a complex number has a `tree` too, in SI units. `spread` is the
    uncertainty of a measurement. The `parts` of a set, or of a formula in pieces, are the ways to
    pair it with the reference: each has a part for each member or piece, None where it is right.
    """

    sound: bool
    key: str
    tree: Node | None = None
    value: float | None = None
    parts: tuple["Meaning | None", ...] = ()
    spread: float | None = None
