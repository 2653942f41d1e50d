"""How much an imperfect answer earns, and which of several answers counts."""

from dataclasses import dataclass
from typing import Literal

from grader.checking.verdict import Credit
from grader.errors import GraderError

Resubmissions = Literal["last", "first", "best"]
RESUBMISSIONS: tuple[Resubmissions, ...] = ("last", "first", "best")
SHARES = (
    "unit_missing",
    "unit_required",
    "figures",
    "carried_errors",
    "false_step",
    "unfinished",
    "form",
    "uncertainty",
)


class PolicyError(GraderError):
    """A policy that cannot be applied."""


@dataclass(frozen=True, slots=True)
class Policy:
    """Shares of a question's points, from 0 to 1, and the rule for resubmissions.

    `carried_errors` is earned by an answer that follows rightly from the student's own earlier
    wrong result. A derivation earns `false_step` if it reaches its result through a false line,
    and at most `unfinished` if it does not reach it. `form` is for a right formula in another form
    than was asked, and `uncertainty` for a right value whose uncertainty is missing or wrong.
    """

    unit_missing: float = 0.5
    unit_required: float = 0.5
    figures: float = 0.75
    carried_errors: float = 0.5
    resubmissions: Resubmissions = "last"
    false_step: float = 0.5
    unfinished: float = 0.5
    form: float = 0.5
    uncertainty: float = 0.5

    def __post_init__(self) -> None:
        for name in SHARES:
            share = getattr(self, name)
            if isinstance(share, bool) or not isinstance(share, int | float) or not 0 <= share <= 1:
                raise PolicyError(f'"{name}" is a share from 0 to 1, such as 0.5, not {share!r}.')
        if self.resubmissions not in RESUBMISSIONS:
            raise PolicyError(
                f'"resubmissions" is last, first or best, not {self.resubmissions!r}.'
            )

    @property
    def credit(self) -> Credit:
        """The part of the policy that the checker applies."""
        return Credit(
            self.unit_missing,
            self.unit_required,
            self.figures,
            self.false_step,
            self.unfinished,
            self.form,
            self.uncertainty,
        )
