"""Turns a spec into everything its variants need. All the algebra happens here, once."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from grader.checking import QuestionError, compile_question
from grader.exercise.algebra import formulas
from grader.exercise.algebra.formulas import names_in, read_assumptions
from grader.exercise.algebra.measures import Condition, Measure
from grader.exercise.algebra.scope import Declared, Scope
from grader.exercise.compiling.data import DataRow, Datum, read_datum, read_rows
from grader.exercise.compiling.follow_through import Carrier
from grader.exercise.compiling.questions import (
    QuestionCompiler,
    Step,
    add_shorthands,
    declare,
)
from grader.exercise.compiling.sampling import MAX_WORK, Drawer
from grader.exercise.display.plots import PlotKey
from grader.exercise.display.prose import Prose, Writer
from grader.exercise.keys.base import Context
from grader.exercise.keys.classes import name_of
from grader.exercise.keys.table import cells_of
from grader.exercise.spec.diagram import clean_svg
from grader.exercise.spec.problems import Fault, Place
from grader.exercise.spec.said import Said, french
from grader.exercise.spec.schema import AnswerSpec, Spec
from grader.notation.tree import Relation, Symbol
from grader.notation.unit_names import si_unit


@dataclass(frozen=True, slots=True)
class Compiled:
    spec: Spec
    root: Place
    statement: Prose
    labels: Mapping[str, Prose]
    diagram: str | None
    diagram_alt: Prose
    steps: Mapping[str, Step]
    drawer: Drawer
    carrier: Carrier


def compile_spec(spec: Spec, exercise_id: str, root: Place) -> Compiled:
    data = {
        name: read_datum(name, datum, root / "data" / name) for name, datum in spec.data.items()
    }
    groups = _groups(spec, data, root / "together")
    scope = _declared(spec, data, groups, root)
    start = scope.copy()
    names, asked = _all_names(spec, scope, root)
    writer = Writer(names, [group for group, rows in groups.items() if rows[0].label])
    with root / "assume":
        assumptions = (*read_assumptions(spec.assume, names), *_orderings(spec, data))
    context = Context(scope, writer, assumptions, asked)
    steps = _steps(spec, context, {name: datum.nominal.si for name, datum in data.items()}, root)
    drawer = Drawer(
        exercise_id,
        data,
        groups,
        _derived(data, start),
        _constraints(spec, scope, names, root),
        [step.key for step in steps.values()],
    )
    if sum(plot.cost for step in steps.values() for plot in step.plots) > MAX_WORK:
        raise root.error(
            Said("The plots take too much computing.", "Les graphiques demandent trop de calculs."),
            Said("Draw fewer curves.", "Tracez moins de courbes."),
        )
    diagram, drawn = spec.diagram, root / "diagram"
    compiled = Compiled(
        spec,
        root,
        writer.prose(spec.statement, start, root / "statement"),
        {n: writer.prose(d.spec.label, start, d.place / "label") for n, d in data.items()},
        clean_svg(diagram.svg, drawn / "svg") if diagram else None,
        writer.prose(diagram.alt if diagram else None, start, drawn / "alt"),
        steps,
        drawer,
        Carrier(steps, scope.definitions),
    )
    _check_hidden(compiled)
    if flaw := drawer.unanswerable(drawer.nominal_si):
        raise flaw.place.error(
            Said(
                f"With the nominal data: {flaw.message}",
                f"Avec les données nominales : {french(flaw.message)}",
            ),
            flaw.mend,
        )
    return compiled


def _groups(spec: Spec, data: Mapping[str, Datum], place: Place) -> dict[str, tuple[DataRow, ...]]:
    groups: dict[str, tuple[DataRow, ...]] = {}
    taken = set[str]()
    for group, specs in spec.together.items():
        with place / group as spot:
            formulas.check_name(group)
            groups[group] = read_rows(specs, data, spot)
            if group in data:
                raise Fault(
                    Said(f'"{group}" is already a datum.', f'"{group}" est déjà une donnée.'),
                    Said("Give the group another name.", "Donnez un autre nom au groupe."),
                )
            for name in sorted(taken & groups[group][0].numerals.keys()):
                raise Fault(
                    Said(f'"{name}" is drawn twice.', f'"{name}" est tiré deux fois.'),
                    Said("Keep it in one group.", "Gardez-le dans un seul groupe."),
                )
            taken.update(groups[group][0].numerals)
    return groups


def _declared(
    spec: Spec, data: Mapping[str, Datum], groups: Mapping[str, tuple[DataRow, ...]], root: Place
) -> Scope:
    scope = Scope()
    rows = [row.numerals for group in groups.values() for row in group]
    for name, datum in data.items():
        with datum.place:
            formulas.check_name(name)
        dimension = datum.nominal.scale.dimension
        fields: dict[str, Any] = {"unit": si_unit(dimension)}
        others = tuple(row[name] for row in rows if name in row)
        if (domain := datum.domain(others)) != "positive":
            fields["domain"] = domain
        if quadrant := datum.quadrant(others):
            fields["range"] = quadrant
        if datum.spec.aliases:
            fields["aliases"] = datum.spec.aliases
        scope.declared[name] = Declared(
            "hidden" if datum.spec.hidden else "datum", dimension, fields, datum.place.line
        )
    for name in spec.variables:
        if name in data:
            mend = Said(
                "A datum serves as a variable too. Or declare it in the question that needs it.",
                "Une donnée sert aussi de variable. Sinon, déclarez-la dans la question qui en "
                "a besoin.",
            )
            raise (root / "variables" / name).error(
                Said(f'"{name}" is already a datum.', f'"{name}" est déjà une donnée.'), mend
            )
    declare(scope, spec.variables, root / "variables")
    add_shorthands(scope, spec.define, spec.let, root)
    return scope


def _all_names(spec: Spec, scope: Scope, root: Place) -> tuple[formulas.Names, frozenset[str]]:
    """Return every name of the exercise, which any text may mention, and those of its results."""
    lines, functions = dict(scope.names.lines), dict(scope.names.functions)
    asked = set[str]()
    for index, question in enumerate(spec.questions):
        line = (root / "questions" / index).line
        answers: list[AnswerSpec] = [question, *cells_of(question)]
        variables = {name: v for answer in answers for name, v in answer.variables.items()}
        asked.update(filter(None, map(name_of, answers)), question.define, question.let)
        for name in sorted({*variables, *asked} - lines.keys()):
            with root / "questions" / index:
                formulas.check_name(name)
            lines[name] = line
        for name, variable in variables.items():
            known = [other for other in variable.of if other in lines]
            if known:
                functions[name] = tuple(dict.fromkeys([*functions.get(name, ()), *known]))
    return formulas.Names(lines, functions), frozenset(asked)


def _orderings(spec: Spec, data: Mapping[str, Datum]) -> list[Relation]:
    """Return the constraints that just order two data: formulas may take those for granted."""
    orderings = []
    for text in spec.constraints:
        sides, operators = formulas.split_chain(text)
        if " or " not in text:
            orderings += [
                Relation(operator, Symbol(left), Symbol(right))
                for left, operator, right in zip(sides, operators, sides[1:], strict=False)
                if left in data and right in data and operator in ("<", "<=", ">", ">=")
            ]
    return orderings


def _steps(
    spec: Spec, context: Context, nominal: Mapping[str, float], root: Place
) -> dict[str, Step]:
    compiler = QuestionCompiler(context, nominal)
    steps: dict[str, Step] = {}
    made = []
    for index, question in enumerate(spec.questions):
        with root / "questions" / index as place:
            made.append(compiler.compile(question, index + 1, place))
        for step in made[-1]:
            if step.part.id.casefold() in map(str.casefold, steps):
                raise (place / "id").error(
                    Said(
                        f'Two questions are "{step.part.id}".',
                        f'Deux questions s’appellent "{step.part.id}".',
                    ),
                    Said("Rename one.", "Renommez-en une."),
                )
            steps[step.part.id] = step
    # A solution may use later results too, so it is read once they are all known.
    for index, (question, (first, *_)) in enumerate(zip(spec.questions, made, strict=True)):
        place = root / "questions" / index
        scope = context.scope.copy()
        scope.results.update(first.scope.results)
        first.explanation = context.writer.prose(question.solution, scope, place / "solution")
        for rank, plot in enumerate(question.plots):
            first.plots.append(PlotKey(plot, scope, context.writer, place / "plots" / rank))
    return steps


def _derived(data: Mapping[str, Datum], scope: Scope) -> dict[str, Measure]:
    pending = {name for name, datum in data.items() if datum.spec.formula}
    derived = {}
    for name, datum in data.items():
        if text := datum.spec.formula:
            with datum.place / "formula":
                key = scope.quantity(text)
                scope.require(key, datum.nominal.scale.dimension, text)
                derived[name] = scope.measure(key)
                for later in sorted(derived[name].inputs & pending):
                    mend = Said(
                        "A computed datum comes after the computed data that it uses.",
                        "Une donnée calculée vient après les données calculées qu’elle utilise.",
                    )
                    raise Fault(
                        Said(
                            f'"{name}" needs "{later}", which is not computed yet.',
                            f'"{name}" a besoin de "{later}", qui n’est pas encore calculé.',
                        ),
                        mend,
                    )
            pending.remove(name)
    return derived


def _constraints(
    spec: Spec, scope: Scope, names: formulas.Names, root: Place
) -> list[tuple[Condition, Place]]:
    constraints = []
    for index, text in enumerate(spec.constraints):
        with root / "constraints" / index as place:
            constraints.append((scope.condition(text), place))
    # What formulas take for granted of the data must be true of every variant.
    for index, text in enumerate(spec.assume):
        with root / "assume" / index as place:
            sides, operators = formulas.split_chain(text)
            for rank, relation in enumerate(read_assumptions([text], names)):
                if names_in(relation) <= spec.data.keys():
                    pair = f"{sides[rank]} {operators[rank]} {sides[rank + 1]}"
                    constraints.append((scope.condition(pair), place))
    return constraints


def _check_hidden(compiled: Compiled) -> None:
    """A reference is computed from what the student is shown, and from nothing else."""
    hidden = {name for name, datum in compiled.spec.data.items() if datum.hidden}
    for step in compiled.steps.values():
        for measure in step.key.measures:
            for name in sorted(hidden & measure.inputs):
                mend = Said(
                    "Compute it from the data that the student is shown.",
                    "Calculez-la à partir des données que voit l’élève.",
                )
                raise step.key.place.error(
                    Said(
                        f'This answer needs "{name}", which is hidden.',
                        f'Cette réponse a besoin de "{name}", qui est caché.',
                    ),
                    mend,
                )


def check_questions(drawer: Drawer) -> None:
    """Have the checker compile each question now, while an error can still name its line."""
    sample = drawer.nominal()
    for leaf in drawer.leaves:
        try:
            with leaf.place:
                fields = leaf.question(sample, "en")
            compile_question(fields)
        except QuestionError as error:
            place = leaf.place / str(error.field).partition("[")[0].partition(".")[0]
            raise place.error(
                Said(
                    f"This question cannot be marked. {error}",
                    f"Cette question ne peut pas être corrigée. {french(error)}",
                )
            ) from None
