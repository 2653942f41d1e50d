"""Where a statement with a setting is meant to hold: at a point, or in a regime of the laws."""

from collections.abc import Sequence

import numpy as np

from grader.checking.derivation.budget import Undecidable
from grader.checking.derivation.claims import Claim, Place
from grader.checking.derivation.jets import Jets
from grader.checking.derivation.laws import Laws
from grader.checking.derivation.model import SAMPLES, Model, drawn
from grader.checking.derivation.settings import Setting
from grader.checking.derivation.solver import Equation, System, Unknown, Values, is_solved
from grader.checking.derivation.statements import Statement, World, statement_of
from grader.checking.derivation.truth import EXACT, is_affine
from grader.checking.evaluation.floats import evaluate
from grader.notation.dimension import TIME
from grader.notation.tree import AT, ZERO, Negation, Node, Sum, Symbol, substitute, symbols_of

_RADII = ("r", "rho", "ρ")
_FAR = 1e13


def times(laws: Laws) -> set[str]:
    """Return the variables that are times."""
    variables = {name for of in laws.symbols.functions_of.values() for name in of}
    return {name for name in variables if laws.symbols.dimensions[name] == TIME}


def places_meant(setting: Setting, laws: Laws, variables: Sequence[str]) -> list[Place]:
    """Return the points of the model that some words may name."""
    named, time = list(laws.places.values()), times(laws)
    in_space = [place for place in named if time.isdisjoint(dict(place))]
    axes: list[Place] = [((name, ZERO),) for name in variables if name in _RADII]
    faces = [place for place in in_space if place not in axes]
    at_zero = [place for place in faces if place[0][1] == ZERO]
    match setting:
        case "start":
            return [((name, ZERO),) for name in sorted(time)] or at_zero
        case "origin":
            return at_zero or faces
        case "end":
            return [place for place in faces if place not in at_zero] or faces
        case "centre":  # a law such as T'(0) = 0 tells of a symmetry
            alone = [name for law in laws.names_by_law if len(law) == 1 for name in law]
            return axes or [laws.known[n].place for n in alone if AT in n and laws.known[n].by]
        case "face":
            return faces
    return named if setting == "somewhere" else []


class Regimes:
    """Other solutions of the laws, for the same data, that need not meet the conditions."""

    def __init__(self, model: Model, values: Values, jets: Jets) -> None:
        self.model, self.jets = model, jets
        self.values = {name: each[:SAMPLES] for name, each in values.items()}
        self.general = [
            (source, equation)
            for source, equation in model.equations
            if not any(AT in name for name in equation.names)
        ]
        self.laws = [equation for source, equation in self.general if source >= 0]
        self.functions = [name for name in self.values if name in jets.known and AT not in name]
        self._worlds: dict[Setting, World | None] = {}

    def holds(self, statement: Statement, setting: Setting) -> bool:
        """Raises Undecidable."""
        if setting == "particular":
            own = self.model.equations_from(statement.tree, self.model.order, self.jets)
            is_known = statement.names <= self.values.keys()
            return is_known and self._solved([*self.laws, *own], self.values) is not None
        if setting not in self._worlds:
            values = self._values_in(setting)
            rest = (SAMPLES, self.model.order, self.jets, self.model.laws.imaginary)
            self._worlds[setting] = World(values, *rest) if values else None
        world = self._worlds[setting]
        return bool(world and world.test(statement)[0] and not world.hides_a_term(statement))

    def refutes(self, claim: Claim, constants: set[str]) -> bool:
        """Whether a homogeneous or particular solution is surely none. Raises Undecidable."""
        jets, function = self.jets, Symbol(claim.solves)
        part = jets.resolved(claim.right)
        names = symbols_of(part)
        if not names.isdisjoint(self.functions) or not names <= {*self.values, *constants}:
            return False
        statement = statement_of(Claim(claim.line, function, claim.right), jets, constants)
        if statement.tolerance > EXACT or not statement.names <= {*self.values, *constants}:
            return False
        if claim.setting == "particular":  # with a constant, it is only a form to try
            return not statement.constants and not self.holds(statement, "particular")
        variable = jets.functions_of[claim.solves][0]
        if not is_affine(part, constants):  # the r of `A exp(rt)` is still to be found
            return False
        whole, own = jets.resolved(function), names & constants
        if self._may_be_added(whole, part, variable):
            return False
        # A law that is already integrated once rules out the `A ln r` of `A ln r + B`.
        modes = [substitute(part, dict.fromkeys(own - {name}, ZERO)) for name in sorted(own)]
        if len(modes) > 1 and any(self._may_be_added(whole, mode, variable) for mode in modes):
            raise Undecidable("a solution of which the laws allow only a part")
        return True

    def _may_be_added(self, function: Node, part: Node, variable: str) -> bool:
        """Whether a solution of the laws is still one with `part` added. Raises Undecidable."""
        jets, imaginary = self.jets, self.model.laws.imaginary
        values = {name: drawn(name, "positive", SAMPLES) for name in symbols_of(part)} | self.values
        pins: list[Equation] = []
        while symbols_of(function) <= values.keys() and len(pins) <= self.model.order:
            name = f"#sum {len(pins)}"
            values[name] = evaluate(Sum((function, part)), values, imaginary)
            if not np.isfinite(values[name]).all():
                raise Undecidable("a solution that has no value")
            pins.append(Equation(Sum((function, Negation(Symbol(name))))))
            function, part = (jets.derivative(tree, variable) for tree in (function, part))
        return self._solved([*self.laws, *pins], values) is not None

    def _values_in(self, setting: Setting) -> Values | None:
        known, variables = self.jets.known, self.jets.variables
        if setting == "homogeneous":  # the difference of two solutions
            moved = {name: drawn(f"other {name}", "positive", SAMPLES) for name in self.functions}
            other = self._solved(self.laws, self.values | moved)
            if other is None:
                return None
            gaps = {name: self.values[name] - other[name] for name in self.functions}
            is_another = any(abs(gap).min() > 1e-6 for gap in gaps.values())
            return self.values | gaps if is_another else None
        time = times(self.model.laws)
        if setting in ("limit", "infinity") and not self.model.loose and len(variables) == 1:
            far = {variables[0]: np.full(SAMPLES, _FAR)}
            return self._solved([each for _, each in self.general], self.values | far)
        if setting == "steady" and time:
            rates = [name for name in self.functions if time.intersection(known[name].by)]
            return self._solved([*self.laws, *map(Equation, map(Symbol, rates))], self.values)
        return None

    def _solved(self, equations: list[Equation], start: Values) -> Values | None:
        """Solve for the functions alone. Return nothing unless every sample is solved."""
        imaginary = self.model.laws.imaginary
        equations = [each for each in equations if not each.names.isdisjoint(self.functions)]
        if not equations or not all(each.names <= start.keys() for each in equations):
            return None
        unknowns = dict.fromkeys(self.functions, Unknown("complex" if imaginary else "real"))
        solved, worst = System(equations, unknowns, imaginary, self.jets.budget).solve(start, 20)
        if not is_solved(worst).all():
            return None
        return start | {name: np.where(abs(each) < 1e-11, 0, each) for name, each in solved.items()}
