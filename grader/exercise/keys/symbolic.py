"""What formulas, equations and inequalities share: the same question in every variant."""

from abc import abstractmethod
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import Any, ClassVar

from grader.checking.fields import MAX_ITEMS
from grader.checking.verdict import Meaning
from grader.exercise.algebra import formulas as reading
from grader.exercise.algebra.complex_values import is_complex, lettered
from grader.exercise.algebra.definitions import size_of
from grader.exercise.algebra.formulas import Statement, names_in, sides_of
from grader.exercise.algebra.measures import Measure, Own, OwnValues, is_numeric
from grader.exercise.algebra.operators import is_bound
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import Scope
from grader.exercise.algebra.tidy import tidy
from grader.exercise.algebra.vectors import gathered
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose, latex_in
from grader.exercise.keys.base import (
    Context,
    Key,
    QuestionDict,
    mistake_fields,
)
from grader.exercise.spec.problems import Fault, Place, quoted
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AnswerSpec
from grader.language import Lang
from grader.notation.names import name_to_latex
from grader.notation.plain import to_plain
from grader.notation.tree import (
    ZERO,
    Derivative,
    Node,
    Relation,
    Symbol,
    map_children,
    number,
    substitute,
    symbols_of,
    walk,
)
from grader.notation.unit_names import si_unit
from grader.notation.vectors.latex import vector_name_latex

MAX_SHORTHAND_LENGTH = 600
SAMPLING_COST = 4000


def _with_sides(statement: Statement, sides: Iterable[Node]) -> Statement:
    first, *rest = sides
    return (
        Relation(statement.operator, first, rest[0]) if isinstance(statement, Relation) else first
    )


def _named_in(statement: Statement) -> set[str]:
    """Return the names that an answer needs: a result under `value_at` is written out instead."""

    def outside(node: Node) -> Node:
        parts = reading.evaluation(node)
        return outside(parts[2]) if parts else map_children(node, outside)

    return names_in(_with_sides(statement, map(outside, sides_of(statement))))


class SymbolicKey(Key):
    SPEC_FIELDS = frozenset({"expected", "also", "mistakes", "symbols", "assume", "up_to"})
    READS_VECTORS: ClassVar[bool] = True

    def __init__(
        self, spec: AnswerSpec, name: str, text: str, context: Context, place: Place
    ) -> None:
        super().__init__(place)
        self.name, self.spec = name, spec
        self._as_j = context.writes_j
        with place / "expected":
            context.scope.definitions.spend(SAMPLING_COST)
            statement = self._read(text, context.scope)
            unknowns = self._unknowns_of(statement, context.scope)
            self._scope = context.scope.freeing([*unknowns, *spec.at, *spec.constants])
            self._keys = self._define(statement)
        with place / "symbols":
            self._shorthands = self._offered_results(_named_in(statement))
        with place / "expected":
            self.written = self._written(statement, self._keys)
            self.flat = _with_sides(statement, (self._flat(key) for key in self._keys))
            self._check_reference()
        with place / "also":
            also = self._also = [self._other(other) for other in spec.also]
        mistakes = []
        for index, mistake in enumerate(spec.mistakes):
            if mistake.only != "number":
                with place / "mistakes" / index as spot:
                    feedback = context.writer.feedback(mistake.feedback, spot / "feedback")
                    mistakes.append((self._other(mistake.answer), feedback, mistake.score))
        others = [*also, *(mistake[0] for mistake in mistakes)]
        with place / "symbols":
            self._symbols = self._accepted([self.written, *others], context.asked)
            self._keep_within_limit([self.written, *others])
        with place / "assume":
            own = reading.read_assumptions(spec.assume, self._scope.names)
            assume = self._assumed([*context.assumptions, *own])
        fields = {
            "kind": self.kind,
            "name": name,
            "expected": self._plain(self.written),
            "also": [self._plain(other) for other in (*also, *self._with_counts())],
            "symbols": self._symbols,
            "assume": assume,
            "up_to": spec.up_to,
            "basis": list(self._scope.basis) if self._has_vectors() else None,
            "form": spec.form,
            "constants": spec.constants,
            "strict": spec.strict,
            "mistakes": [
                mistake_fields(self._plain(wrong), said, score) for wrong, said, score in mistakes
            ],
        }
        self._fields = {k: value for k, value in fields.items() if value or k == "symbols"}
        # A class makes the same few wrong formulas over and over.
        self.recomputed = lru_cache(maxsize=64)(self._recompute)

    @abstractmethod
    def _read(self, text: str, scope: Scope) -> Statement:
        """Read the reference, another right answer or a mistake. Raises Fault."""

    @abstractmethod
    def _copied_from(self, source: str) -> list[str]:
        """Return the answers that a student could copy from some mathematics in a text."""

    def _unknowns_of(self, statement: Statement, scope: Scope) -> set[str]:
        """Return the functions that stay unknown here, even if an earlier question solved them."""
        nodes = (node for side in sides_of(statement) for node in walk(side))
        derived = set().union(*(symbols_of(n) for n in nodes if isinstance(n, Derivative)))
        return scope.names.functions.keys() & derived

    def _define(self, statement: Statement) -> list[str]:
        keys = [self._scope.define(side) for side in sides_of(statement)]
        if isinstance(statement, Relation) and statement.left != ZERO:
            dimension = self._scope.definitions[keys[0]].dimension
            self._scope.require(keys[1], dimension, to_plain(statement.right))
        return keys

    def _flat(self, key: str) -> Node:
        return self._scope.definitions[key].flat

    def _offered_results(self, used: set[str]) -> dict[str, str]:
        """Return the key of each earlier result that an answer may use by name."""
        scope, listed = self._scope, self.spec.symbols
        for name in listed or ():
            scope.dimension_of_name(name)
            if name == self.name:
                raise Fault(
                    Said(f'"{name}" is what is asked.', f'"{name}" est ce qui est demandé.'),
                    Said('Take it out of "symbols".', 'Retirez-le de "symbols".'),
                )
        reference = [self._flat(key) for key in self._keys]
        needed = set().union(*map(symbols_of, reference))
        offered = {}
        for name, result in scope.results.items():
            if name == self.name or not (result.offered if listed is None else name in listed):
                continue
            key = scope.closed(result.key)
            if scope.is_vector(key) and not self.READS_VECTORS:
                continue
            flat = self._flat(key)
            inputs = symbols_of(flat)
            scope.definitions.spend(size_of(flat))
            # Unless it is asked for, a shorthand brings no variable of its own, nor the answer.
            aside = (
                not scope.definitions[key].symbolic
                or any(not self._is_datum(other) for other in inputs - needed - {*scope.basis})
                or [flat] == reference
                or len(to_plain(flat)) > MAX_SHORTHAND_LENGTH
            )
            wanted = name in used or listed is not None
            if self.name not in inputs and not scope.hidden_in(key) and (wanted or not aside):
                offered[name] = key
        return offered

    def _is_datum(self, name: str) -> bool:
        return name in self._scope.declared and self._scope.declared[name].role == "datum"

    def _written(self, statement: Statement, keys: list[str]) -> Statement:
        """Return the statement in the symbols that students have."""
        kept = {self._scope.results[name].key: name for name in self._shorthands}
        if self.spec.form == "components":
            kept = {key: name for key, name in kept.items() if not self._scope.is_vector(key)}
        sides = [self._scope.definitions.written(key, kept) for key in keys]
        originals = sides_of(statement)
        pairs = zip(sides, originals, strict=True)
        tidied = (new if new == old else self._tidy(new) for new, old in pairs)
        return _with_sides(statement, map(self._lettered, tidied))

    def _with_counts(self) -> list[Statement]:
        """Return the reference with its fixed whole numbers written in figures: 10 for F = 10."""
        declared = self._scope.declared
        counts: dict[str, Node] = {
            name: number(Fraction(count))
            for name in names_in(self.flat) & declared.keys()
            if (count := declared[name].count)
        }
        if not counts or self.kind != "formula" or self.spec.form or self.spec.constants:
            return []
        sides = [self._lettered(substitute(side, counts)) for side in sides_of(self.flat)]
        return [_with_sides(self.flat, sides)] if any(map(symbols_of, sides)) else []

    def _lettered(self, node: Node) -> Node:
        return lettered(node, self._as_j)

    def _plain(self, statement: Statement) -> str:
        return to_plain(statement, j=self._as_j)

    def _tidy(self, tree: Node) -> Node:
        space = self._scope.names.vectors if self._scope.basis else None
        return gathered(tree, space) if space else tidy(tree)

    def _has_vectors(self) -> bool:
        return self.READS_VECTORS and not self._symbols.keys().isdisjoint(self._scope.basis)

    def _other(self, text: str) -> Statement:
        statement = self._read(text, self._scope)
        written = self._written(statement, self._define(statement))
        if any(is_bound(node) for side in sides_of(written) for node in walk(side)):
            raise Fault(
                Said(
                    f"{quoted(text)} gives no formula.", f"{quoted(text)} ne donne pas de formule."
                ),
                Said(
                    'For a mistake, add "only: number".', 'Pour une erreur, ajoutez "only: number".'
                ),
            )
        return written

    def _check_reference(self) -> None:
        if any(is_numeric(node) for side in sides_of(self.written) for node in walk(side)):
            raise Fault(
                Said(
                    "A numeric model, a root or a statistic gives no formula.",
                    "Un modèle numérique, une racine ou une statistique ne donne pas de formule.",
                ),
                Said('Ask for "kind: number".', 'Demandez un nombre, avec "kind: number".'),
            )
        if self.name in names_in(self.flat):
            mend = Said(
                'If an earlier result brings it in, declare that one in "variables" here.',
                'Si un résultat antérieur l’introduit, déclarez ici ce résultat dans "variables".',
            )
            raise Fault(
                Said(
                    f'The answer holds "{self.name}", which is what is asked.',
                    f'La réponse contient "{self.name}", qui est ce qui est demandé.',
                ),
                mend,
            )
        for key in self._keys:
            for name in self._scope.hidden_in(key):
                raise Fault(
                    Said(
                        f'The answer needs "{name}", which is hidden.',
                        f'La réponse a besoin de "{name}", qui est caché.',
                    ),
                    Said("Show it.", "Montrez-le."),
                )
        listed = self.spec.symbols
        for name in (
            sorted(names_in(self.written) - {*listed, *self._scope.basis})
            if listed is not None
            else ()
        ):
            raise Fault(
                Said(
                    f'The answer needs "{name}", which is not in "symbols".',
                    f'La réponse a besoin de "{name}", qui n’est pas dans "symbols".',
                ),
                Said("Add it there.", "Ajoutez-le à cette liste."),
            )

    def _accepted(self, statements: list[Statement], asked: frozenset[str]) -> dict[str, Any]:
        """Describe to the checker every symbol that an answer may hold."""
        scope = self._scope
        names = set(self.spec.symbols or ()).union(self.spec.constants, *map(names_in, statements))
        if self.spec.symbols is None:
            names.update(
                name
                for name, symbol in scope.declared.items()
                if symbol.role == "datum"
                or (symbol.role == "variable" and not symbol.of and name not in asked)
            )
        shorthands: dict[str, Any] = {}
        for name, key in self._shorthands.items():
            definition = scope.definitions[key]
            fields: dict[str, Any] = {"unit": si_unit(definition.dimension)}
            if definition.symbolic:
                fields["define"] = self._plain(definition.flat)
                names.update(symbols_of(definition.flat))
            if scope.is_vector(key):
                fields["vector"] = True
            if aliases := scope.results[name].aliases:
                fields["aliases"] = list(aliases)
            shorthands[name] = fields
        basis = set(scope.basis)
        names = names | basis if self.READS_VECTORS else names - basis
        for name in names & scope.declared.keys():
            names.update(scope.declared[name].of)
        if self.name in scope.declared and scope.declared[self.name].of:
            names.update(scope.declared[self.name].of)
        symbols = {
            name: symbol.fields["unit"] if len(symbol.fields) == 1 else dict(symbol.fields)
            for name, symbol in scope.declared.items()
            if name in names and name != self.name and symbol.role != "hidden"
        }
        return symbols | shorthands

    def _keep_within_limit(self, statements: list[Statement]) -> None:
        """The checker takes so many symbols. Leave out unneeded ones, the oldest results first."""
        if len(self._symbols) <= MAX_ITEMS:
            return
        scope, spec = self._scope, self.spec
        needed = {self.name, *(spec.symbols or ()), *spec.constants}.union(
            *map(names_in, statements)
        )
        for name in [*self._shorthands, *reversed(scope.declared)]:
            if len(self._symbols) <= MAX_ITEMS:
                break
            behind = (symbols_of(self._flat(key)) for key in self._shorthands.values())
            variables = (symbol.of for symbol in scope.declared.values())
            if name not in needed and (
                name in self._shorthands or name not in set[str]().union(*behind, *variables)
            ):
                self._symbols.pop(name, None)
                self._shorthands.pop(name, None)

    def _assumed(self, relations: list[Relation]) -> list[str]:
        """Keep the relations that bear on this question's symbols alone."""
        scope = self._scope
        plain = self._symbols.keys() - self._shorthands.keys()
        kept = []
        for relation in relations:
            if names_in(relation) <= scope.names.lines.keys():
                try:
                    keys = self._define(relation)
                except Fault:
                    continue  # It speaks of a symbol that this question declares otherwise.
                flat = _with_sides(relation, map(self._flat, keys))
                symbolic = all(scope.definitions[key].symbolic for key in keys)
                if symbolic and names_in(flat) and names_in(flat) <= plain:
                    kept.append(to_plain(flat))
        return list(dict.fromkeys(kept))

    @property
    def right_answers(self) -> list[Statement]:
        """The reference and the other right answers, in data and variables alone."""
        known = {name: self._flat(key) for name, key in self._shorthands.items()}
        return [
            self.flat,
            *(
                _with_sides(one, (substitute(side, known) for side in sides_of(one)))
                for one in self._also
            ),
        ]

    @property
    def names_used(self) -> set[str]:
        return names_in(self.written)

    @property
    def question_symbols(self) -> dict[str, Any]:
        """The symbols that an answer may hold, as the checker is told of them."""
        return self._symbols

    @property
    def scope(self) -> Scope:
        """What names mean in this question."""
        return self._scope

    @property
    def measures(self) -> list[Measure]:
        return []

    @property
    def roots(self) -> list[str]:
        return self._keys

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        return self._fields

    def field(self, sample: Sample, lang: Lang) -> Field:
        wanted = set(self.spec.symbols or names_in(self.written))
        if any(map(self._scope.is_vector, self._keys)):
            wanted.update(self._scope.basis)  # all of it, or the hint would tell the direction
        symbols = tuple((name, self._latex(name)) for name in self._symbols if name in wanted)
        name = self._latex(self.name) if self.name else ""
        letter = "j" if self._as_j else "i"
        imaginary = letter if any(map(is_complex, sides_of(self.flat))) else ""
        return Field(self.kind, name_latex=name, symbols=symbols, imaginary=imaginary)

    def _latex(self, name: str) -> str:
        scope = self._scope
        key = self._keys[0] if name == self.name else self._shorthands.get(name)
        is_vector = name in scope.basis or (key and scope.is_vector(key))
        return vector_name_latex(name) if is_vector else name_to_latex(name)

    def answer(self, sample: Sample, lang: Lang) -> str:
        name = f"{self._latex(self.name)} = " if self.name else ""
        return f"${name}{latex_in(self.written, lang, self._scope.names)}$"

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        question = self.checker(sample, "en")
        return [
            quoted(source)
            for source in text.maths
            if any(question.check(one).status == "correct" for one in self._copied_from(source))
        ]

    def own(self, meaning: Meaning) -> Node | None:
        if meaning.tree is None or not (names := symbols_of(meaning.tree)) <= self._symbols.keys():
            return None
        if names.isdisjoint(self._shorthands):
            return meaning.tree
        return substitute(meaning.tree, {n: Symbol(key) for n, key in self._shorthands.items()})

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        return self.recomputed(tuple(formulas.items())) if formulas else None

    def _recompute(self, own: tuple[tuple[str, Node], ...]) -> QuestionDict | None:
        definitions, formulas = self._scope.definitions, dict(own)
        if not all(definitions[key].symbolic for key in self._keys):
            return None
        changed = {
            name: key
            for name, key in self._shorthands.items()
            if definitions[key].symbolic and not definitions[key].sources.isdisjoint(formulas)
        }
        try:
            flat = definitions.carried([*self._keys, *changed.values()], formulas)
        except Fault:
            return None  # The student's formulas, put into one another, are too large.
        expected = _with_sides(self.written, (flat[key] for key in self._keys))
        plain = self._symbols.keys() - self._shorthands.keys()
        if expected == self.flat:
            return None
        if not names_in(expected) <= plain:
            # A symbol that cancels in the reference is not among those of the question.
            expected = _with_sides(expected, map(tidy, sides_of(expected)))
        if not names_in(expected) <= plain:
            return None
        symbols = self._symbols | {
            name: self._symbols[name] | {"define": self._plain(flat[key])}
            for name, key in changed.items()
            if symbols_of(flat[key]) <= plain
        }
        kept = {k: value for k, value in self._fields.items() if k not in ("also", "mistakes")}
        return dict(kept, expected=self._plain(expected), symbols=symbols)
