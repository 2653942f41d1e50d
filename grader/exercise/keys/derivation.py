"""Derivations: a formula or an equation whose `working` is checked line by line."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, Self, cast

from grader.checking import QuestionError, compile_question
from grader.checking.fields import asked_like
from grader.exercise.algebra.formulas import Names, names_in
from grader.exercise.algebra.laws import Law
from grader.exercise.algebra.measures import Measure, Own, OwnValues
from grader.exercise.algebra.sample import Sample
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose, Writer
from grader.exercise.keys.base import Context, Key, KeyRequest, QuestionDict
from grader.exercise.keys.premises import Premises
from grader.exercise.keys.relations import EquationKey
from grader.exercise.keys.symbolic import SymbolicKey
from grader.exercise.spec.problems import Fault, Place
from grader.exercise.spec.said import Said, said_by
from grader.exercise.spec.schema import WorkingSpec
from grader.language import Lang
from grader.notation.names import name_to_latex
from grader.notation.plain import to_plain
from grader.notation.tree import Node, substitute
from grader.notation.vectors.latex import vector_name_latex

if TYPE_CHECKING:
    from grader.checking.kinds.derivation import DerivationQuestion


class DerivationKey(Key):
    """It wraps the key of its result, which later questions, lint and variants go by."""

    kind = "derivation"
    SPEC_FIELDS = frozenset()

    def __init__(
        self,
        spec: WorkingSpec,
        final: SymbolicKey,
        context: Context,
        equations: Mapping[str, EquationKey],
        place: Place,
    ) -> None:
        super().__init__(final.place)
        self._final, self.name, self.definition = final, final.name, final.definition
        self.is_required = spec.lines == "required"
        with place:
            _check_result(final)
            self.premises = Premises(spec, final, context, equations, place)
        self._fields = self._with_laws(final.question(Sample({}, {}), "en"), self.premises.written)
        self._recomputed = lru_cache(maxsize=64)(self._recompute)

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        raise (request.place / "kind").error(
            Said("A derivation is not asked by its kind.", "Une démonstration n’a pas de type."),
            Said(
                'Add "working: required" to a formula or an equation.',
                'Ajoutez "working: required" à une formule ou à une équation.',
            ),
        )

    @property
    def final(self) -> SymbolicKey:
        return self._final

    def _with_laws(self, final: QuestionDict, trees: Mapping[str, Node]) -> QuestionDict:
        """Return the derivation of a result. `trees` has what each definition stands for."""
        premises = self.premises

        def text(law: Law) -> str:
            return law.changed(lambda side: substitute(side, trees)).text(premises.functions)

        def equation(result: str) -> str:
            return f"{self.name} = {result}" if self.name else result

        defined = {name: {"define": to_plain(trees[key])} for name, key in premises.results.items()}
        fields: dict[str, Any] = {
            "kind": self.kind,
            "expected": equation(final["expected"]),
            "symbols": {n: one | defined.get(n, {}) for n, one in premises.symbols.items()},
            "basis": list(premises.space.basis) if premises.space else None,
            "also": [equation(other) for other in final.get("also", ()) if premises.knows(other)],
            "mistakes": [
                mistake | {"answer": equation(mistake["answer"])}
                for mistake in final.get("mistakes", ())
                if premises.knows(mistake["answer"])
            ],
            "assume": [*filter(premises.knows, final.get("assume", ()))],
            "laws": [
                {"law": text(law), "label": law.title.en} if law.title else text(law)
                for law in premises.laws
            ],
            "solution": [text(law) for law in premises.solution],
            "small_angles": premises.small_angles,
            # The checker asks for the working of a result that it takes to be shown.
            "shown": self.is_required,
            "final": None if self.is_required else final,
        }
        fields |= asked_like(final) if self.is_required else {}
        return {field: value for field, value in fields.items() if value}

    @property
    def expected(self) -> str:
        return str(self._fields["expected"])

    @property
    def law_texts(self) -> list[str]:
        return [law if isinstance(law, str) else law["law"] for law in self._fields["laws"]]

    def derivation(self) -> "DerivationQuestion":
        """Return the checker of the working. Raises QuestionError if the laws cannot be solved."""
        fields = {field: one for field, one in self._fields.items() if field != "final"}
        return cast("DerivationQuestion", compile_question(fields))

    def typeset(self, lines: Sequence[str], lang: Lang) -> str:
        """Return the LaTeX of the last of some lines, or nothing if it cannot be read whole."""
        read = self.derivation().preview("\n".join(lines), lang).lines
        last = next((line for line in read if line.line == len(lines)), None)
        is_whole = last and not last.problem and r"\cdots" not in last.read_as
        return last.read_as if last and is_whole else ""

    def check_laws(self) -> None:
        """Have the checker solve the laws. Raises SpecError."""
        try:
            self.derivation()
        except QuestionError as error:
            laws = "; ".join(self.law_texts)
            lead = Said("This working cannot be marked.", "Ce calcul ne peut pas être corrigé.")
            listed = Said(f"Its laws are: {laws}.", f"Ses lois sont : {laws}.")
            raise (self.place / "working").error(lead.then(said_by(error)), listed) from None

    def law_name(self, label: str, lang: Lang) -> str:
        """Translate what a verdict calls a law."""
        titles = (law.title for law in self.premises.laws if law.title)
        return next((getattr(title, lang) for title in titles if title.en == label), label)

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        return self._fields

    def field(self, sample: Sample, lang: Lang) -> Field:
        premises = self.premises
        wanted = {name for name, _ in self.final.field(sample, lang).symbols} | premises.used
        data = {name for name, one in self.final.scope.declared.items() if one.role == "datum"}
        return Field(
            self.kind,
            symbols=tuple((n, self._latex(n)) for n in premises.symbols if n in wanted),
            glossary=tuple(
                (self._applied(name, premises.functions.get(name, ())), getattr(meaning, lang))
                for name, meaning in premises.meanings.items()
                if name not in data
            ),
            needs_working=self.is_required,
        )

    def _latex(self, name: str) -> str:
        return (
            vector_name_latex(name) if name in (self.premises.space or ()) else name_to_latex(name)
        )

    def _applied(self, name: str, variables: Iterable[str]) -> str:
        listed = ", ".join(map(name_to_latex, variables))
        return self._latex(name) + (f"({listed})" if listed else "")

    def answer(self, sample: Sample, lang: Lang) -> str:
        return self.final.answer(sample, lang)

    def working(self, sample: Sample, lang: Lang) -> str:
        return self.final.working(sample, lang)

    @property
    def measures(self) -> list[Measure]:
        return []

    @property
    def roots(self) -> list[str]:
        return self.final.roots

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        return self.final.given_away_in(text, sample)

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        return self._recomputed(tuple(formulas.items())) if formulas else None

    def _recompute(self, own: tuple[tuple[str, Node], ...]) -> QuestionDict | None:
        """The laws take the student's own earlier results, as the result does."""
        final, premises = self.final.recomputed(own), self.premises
        if final is None:
            return None
        definitions = self.final.scope.definitions
        changed = [
            key
            for key in premises.written
            if definitions[key].symbolic and not definitions[key].sources.isdisjoint(dict(own))
        ]
        try:
            trees = definitions.carried(changed, dict(own))
        except Fault:
            return None  # The student's formulas, put into one another, are too large.
        plain = premises.symbols.keys() - premises.results.keys()
        usable = {key: tree for key, tree in trees.items() if names_in(tree) <= plain}
        return self._with_laws(final, premises.written | usable)


def writer_for(key: Key, writer: Writer, *, is_solution: bool = False) -> Writer:
    """Return the writer of a question's texts, which may name the quantities of its laws."""
    if not isinstance(key, DerivationKey):
        return writer
    names = Names(
        dict.fromkeys(key.premises.symbols, 0), key.premises.functions, key.premises.space
    )
    return writer.knowing(names, key.typeset if is_solution else None)


def _check_result(final: SymbolicKey) -> None:
    if final.spec.up_to or final.spec.constants:
        raise Fault(
            Said(
                "A derivation must end on one definite result.",
                "Une démonstration doit aboutir à un résultat bien déterminé.",
            ),
            Said(
                'Remove "working", or "up_to" and "constants".',
                'Retirez "working", ou bien "up_to" et "constants".',
            ),
        )
    if final.spec.form:
        raise Fault(
            Said(
                "A derivation takes its result in any form.",
                "Une démonstration accepte toute forme du résultat.",
            ),
            Said(
                'Remove "working", or "form".',
                'Retirez "working", ou bien "form".',
            ),
        )
    if not final.name and not final.equation():
        raise Fault(
            Said(
                "The working needs a name for its result.",
                "Il faut un nom au résultat de la démonstration.",
            ),
            Said('Write "expected" like "R = e/S".', 'Écrivez "expected" sous la forme "R = e/S".'),
        )
