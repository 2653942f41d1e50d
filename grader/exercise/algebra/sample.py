"""The values of one variant."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.exercise.spec.amounts import Amount
from grader.exercise.spec.schema import Wording


@dataclass(frozen=True, slots=True)
class Sample:
    """Each datum as shown and in SI, the label of each row drawn, and each choice's order."""

    amounts: Mapping[str, Amount]
    si: Mapping[str, float]
    labels: Mapping[str, Wording] = field(default_factory=dict)
    orders: Mapping[str, tuple[int, ...]] = field(default_factory=dict)
