"""The laws behind each model, for questions that ask for the working.

A model that courses derive has a `Basis` in the module of its subject. Any other is a law or a
definition, under the name that `titles` gives it. The tests refuse a model with neither, and hold
each basis against the model's closed form.
"""

from collections.abc import Mapping

from grader.language import Text
from grader.physics.basis import Basis
from grader.physics.grounds import (
    balances,
    chemistry,
    circuits,
    designs,
    fields,
    matter,
    mechanics,
    networks,
    optics,
    scales,
    steady,
    thermodynamics,
    transport,
)
from grader.physics.grounds.titles import TITLES
from grader.physics.registry import Model

BASES: Mapping[str, Basis] = {
    **balances.BASES,
    **chemistry.BASES,
    **mechanics.BASES,
    **steady.BASES,
    **networks.BASES,
    **circuits.BASES,
    **optics.BASES,
    **fields.BASES,
    **thermodynamics.BASES,
    **transport.BASES,
    **scales.BASES,
    **designs.BASES,
    **matter.BASES,
}
SMALL_ANGLES = frozenset(
    "telescope_magnification young_path_difference fringe_spacing fringe_shift fringe_ring_radius "
    "pendulum_period".split()
)
"""The models that hold for small angles only. So does a line of their working."""
_UNTITLED = Text("defining relation", "relation de définition")


def title_of(model: str) -> Text:
    """Return the name of a model's own relation, taken as a law."""
    laws = BASES[model].laws if model in BASES else ()
    return TITLES.get(model) or (laws[0][0] if len(laws) == 1 else _UNTITLED)


def parameters_of(model: Model, count: int) -> list[str]:
    """Return the names that the laws give to so many arguments of a model."""
    *fixed, last = model.parameters
    if not last.startswith("*"):
        return [*fixed, last]
    return [*fixed, *(f"{last[1:]}_{rank}" for rank in range(1, count - len(fixed) + 1))]


def basis_of(model: str, count: int) -> Basis | None:
    """Return the laws that a model called with so many arguments is derived from, if it has any."""
    build = networks.FOR_ANY_COUNT.get(model)
    return build(count) if build else BASES.get(model)
