"""Solves a question's laws when it is compiled, and checks them against its result."""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache

from grader.checking.derivation.budget import Budget, Undecidable
from grader.checking.derivation.claims import Place
from grader.checking.derivation.laws import Laws
from grader.checking.derivation.model import RESULT, SOLUTION, Contradiction, Model
from grader.checking.derivation.uses import laws_needed
from grader.checking.fields import QuestionError
from grader.notation.tree import AT, symbols_of

_COMPILING = 4_000_000
_WIDENING = 200_000
_MAX_ORDER = 5
_MAX_NEW_PLACES = 4


class Solved:
    """The model of a question, and wider ones for the answers that need them."""

    def __init__(self, laws: Laws) -> None:
        self.laws = laws
        # One derivative more than is written brings out what the laws imply together.
        has_one_variable = len(laws.jets(Budget(0)).variables) == 1
        order = max(laws.order, 2 if has_one_variable else 1) + 1
        try:
            self.model = Model(laws, order, laws.places, Budget(_COMPILING))
            self._require_agreement()
            self.follows = self._result_follows()
        except Contradiction:
            raise _contradiction() from None
        except Undecidable:
            raise QuestionError("laws", "are too many or too long to be solved.") from None
        self.needed = laws_needed(self.model)
        self._wider = lru_cache(maxsize=8)(self._built)

    def widened(self, order: int, places: Mapping[str, Place]) -> Model:
        """Return a model with this order and these places if it can be had, else the usual one."""
        model = self.model
        new = [item for item in places.items() if item[0] not in model.places][:_MAX_NEW_PLACES]
        order = max(min(order, _MAX_ORDER), model.order)
        return self._wider(order, tuple(new)) if new or order > model.order else model

    def _built(self, order: int, new: tuple[tuple[str, Place], ...]) -> Model:
        places = {**self.model.places, **dict(new)}
        laws, model = self.laws, self.model
        with suppress(Undecidable):
            return Model(laws, order, places, Budget(_WIDENING), model.samples)
        with suppress(Undecidable):  # √t has a value at 0, though it has no slope there
            singular = [place for _, place in new]
            if singular and not model.loose:
                return Model(
                    laws, model.order, model.places, Budget(_WIDENING // 4), model.samples, singular
                )
        return model

    def _require_agreement(self) -> None:
        """Refuse a result or a solution that the laws allow only for special data."""
        model, laws = self.model, self.laws
        given = [*model.every_law, SOLUTION]
        if laws.solution:
            data = {name for tree in laws.solution for name in symbols_of(tree)} - laws.known.keys()
            if model.freedom(given, data) < model.freedom(model.every_law, data):
                raise _contradiction()
        if model.implies(given, [RESULT]):
            return
        names = symbols_of(laws.result)
        data = names - laws.known.keys()
        gives_a_function = data != names and not model.jets.order_of(names)
        if gives_a_function:
            if model.freedom([*given, RESULT], data) < model.freedom(given, data):
                raise _contradiction()
        elif model.freedom(given, names) < model.freedom([], names):
            raise _contradiction()  # the laws relate the very same quantities in another way

    def _result_follows(self) -> bool:
        model, laws = self.model, self.laws
        given = [*model.every_law, SOLUTION]
        if model.implies(given, [RESULT]):
            return True
        # A closed form satisfies the laws. It must also be the only one that does.
        names = symbols_of(laws.result)
        functions = names & laws.symbols.functions_of.keys()
        # An integral of the laws that holds at one point takes away just one freedom.
        lost = model.freedom(given, model.names) - model.freedom([*given, RESULT], model.names)
        if lost == 1 and functions and laws.places and len(model.jets.variables) == 1:
            return True
        jets = {
            name
            for name, jet in model.jets.known.items()
            if jet.function in functions and not jet.place and len(jet.by) < model.order
        }
        conditions = sum(
            1 + len(laws.other_axes.get(law, ()))
            for law in laws.equations
            if any(AT in name for name in symbols_of(law))
        )
        data = names - laws.known.keys()
        free = model.freedom(given, jets | data) - model.freedom(given, data)
        if len(model.jets.variables) > 1:  # its conditions are functions, and cannot be counted
            return bool(functions and conditions and free < len(jets))
        return (
            bool(functions) and free <= conditions + model.jets.order_of(names) and free < len(jets)
        )


def _contradiction() -> QuestionError:
    return QuestionError(
        "laws",
        "contradict each other, the solution or the result, within the domains and assumptions.",
    )
