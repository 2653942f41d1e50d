"""What the checker says of an answer."""

from dataclasses import dataclass
from typing import Any, Literal

from grader.notation.tree import Node
from grader.records import record

Status = Literal["correct", "partial", "incorrect", "invalid"]

# The value is right, whatever is amiss in how it is written.
RIGHT_VALUE = frozenset({"ok", "unit_missing", "unit_required", "figures"})


@dataclass(frozen=True, slots=True)
class Credit:
    """The share of the points that a right value earns despite a fault of presentation."""

    unit_missing: float = 0.5
    unit_required: float = 0.5
    figures: float = 0.75


@dataclass(frozen=True, slots=True)
class Verdict:
    """The judgement of one answer.

    `feedback` is plain text, to be escaped wherever it is shown. `read_as` is LaTeX drawn from
    the tree that was judged, and is empty when nothing was read. `position` is the index of the
    character where reading failed. `cells` holds the verdicts on the cells of a table.
    `remarks` are the parts of the answer that were set aside unjudged, in plain text.
    """

    status: Status
    score: float
    code: str
    feedback: str
    read_as: str = ""
    position: int | None = None
    cells: tuple["Verdict", ...] = ()
    remarks: tuple[str, ...] = ()

    @property
    def needs_teacher(self) -> bool:
        """Whether something was written that only a person can mark."""
        return self.status == "invalid" and self.code != "empty"

    @property
    def is_wrong(self) -> bool:
        """Whether the answer was read, and its value is not the right one."""
        return self.status in ("incorrect", "partial") and self.code not in RIGHT_VALUE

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
        return fields


@dataclass(frozen=True, slots=True)
class Preview:
    """How an answer is read, with nothing on whether it is right.

    `problem` says why it cannot be read, and is empty when it can. `remarks` are as in a verdict.
    """

    read_as: str = ""
    problem: str = ""
    position: int | None = None
    remarks: tuple[str, ...] = ()


@record
class Meaning:
    """What a readable answer stands for: the matter of carried errors and of grouping.

    `sound` is true when it is homogeneous, of the dimension asked for, finite and not zero.
    `tree` is a formula in the question's symbols, shorthands left as typed; of an equation, it is
    the left side less the right. `value` is a number in SI units, kelvins for an absolute
    temperature. `parts` are the meanings of a table's cells. `key` is equal for answers to one
    question that are mathematically equal.
    """

    sound: bool
    key: str
    tree: Node | None = None
    value: float | None = None
    parts: tuple["Meaning | None", ...] = ()
