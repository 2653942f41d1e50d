"""Turns a spec into everything its variants need. All the algebra happens here, once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grader.checking import QuestionError, compile_question
from grader.exercise.algebra import formulas
from grader.exercise.algebra.binding import unequal_lists
from grader.exercise.algebra.formulas import names_in, read_assumptions
from grader.exercise.algebra.measures import Condition, Measure
from grader.exercise.algebra.scope import Declared, Scope
from grader.exercise.compiling.basis import declare_basis, vectors_of
from grader.exercise.compiling.constants import with_constants
from grader.exercise.compiling.data import DataRow, Datum, read_datum, read_rows
from grader.exercise.compiling.follow_through import Carrier
from grader.exercise.compiling.imaginary import writes_j
from grader.exercise.compiling.questions import (
    QuestionCompiler,
    Step,
    add_shorthands,
    declare,
)
from grader.exercise.compiling.sampling import MAX_WORK, Drawer
from grader.exercise.display.figures import FigureKey, compile_figures
from grader.exercise.display.plots import PlotKey
from grader.exercise.display.prose import Prose, Writer
from grader.exercise.keys.base import Context
from grader.exercise.keys.classes import name_of
from grader.exercise.keys.derivation import DerivationKey, writer_for
from grader.exercise.keys.table import cells_of
from grader.exercise.spec.latex.macros import Macros, read_macros
from grader.exercise.spec.latex.references import equation_numbers
from grader.exercise.spec.loading import say, wordings
from grader.exercise.spec.problems import Errors, Fault, Place, SpecError
from grader.exercise.spec.readings import Measured, entries_of
from grader.exercise.spec.said import Said, said_by
from grader.exercise.spec.schema import AnswerSpec, Spec
from grader.language import LANGUAGES
from grader.notation.tree import Relation, Symbol, symbols_of
from grader.notation.unit_names import si_unit


@dataclass(frozen=True, slots=True)
class Compiled:
    spec: Spec
    root: Place
    statement: Prose
    labels: Mapping[str, Prose]
    figures: Mapping[str, Sequence[FigureKey]]
    """By the id of their question. Those of the statement are under ""."""
    steps: Mapping[str, Step]
    drawer: Drawer
    carrier: Carrier
    macros: Macros
    texts: Sequence[Prose]


def compile_spec(spec: Spec, exercise_id: str, root: Place, errors: Errors) -> Compiled:
    """Compile what can be. The result is whole only if nothing was added to `errors`."""
    spec = with_constants(spec)
    data: dict[str, Datum] = {}
    for name, datum in spec.data.items():
        with errors, root / "data" / name as place:
            formulas.check_name(name)
            data[name] = read_datum(name, datum, place)
    groups = _groups(spec, data, root / "together", errors)
    scope = _declared(spec, data, groups, root, errors)
    start = scope.copy()
    names, asked = _all_names(spec, scope, root)
    with root / "latex":
        macros = read_macros(spec.latex)
    labelled = [group for group, rows in groups.items() if rows[0].label]
    writer = Writer(names, labelled, errors, macros)
    texts = (say(wording, lang) for wording, _ in wordings(spec, root) for lang in LANGUAGES)
    writer.equations = equation_numbers(texts)
    assumptions: list[Relation] = []
    for index, text in enumerate(spec.assume):
        with errors, root / "assume" / index:
            assumptions += read_assumptions([text], names)
    known = (*assumptions, *_orderings(spec, data))
    context = Context(scope, writer, known, asked, writes_j(spec, names))
    steps = _steps(spec, context, entries_of({n: d.nominal for n, d in data.items()}), root)
    drawer = Drawer(
        exercise_id,
        data,
        groups,
        _derived(data, start, errors),
        _constraints(spec, scope, names, root, errors),
        [step.key for step in steps.values()],
    )
    figures = {"": compile_figures(spec.diagram, spec.files, writer, start, root / "diagram")}
    for index, question in enumerate(spec.questions):
        place = root / "questions" / index / "diagram"
        figures[question.id or str(index + 1)] = compile_figures(
            question.diagram, spec.files, writer, start, place
        )
    compiled = Compiled(
        spec,
        root,
        writer.prose(spec.statement, start, root / "statement"),
        {n: writer.prose(d.spec.label, start, d.place / "label") for n, d in data.items()},
        figures,
        steps,
        drawer,
        Carrier(steps, scope.definitions),
        macros,
        writer.written,
    )
    for check in (_check_plots, _check_hidden, _check_nominal):
        with errors:
            check(compiled)
    return compiled


def _groups(
    spec: Spec, data: Mapping[str, Datum], place: Place, errors: Errors
) -> dict[str, tuple[DataRow, ...]]:
    groups: dict[str, tuple[DataRow, ...]] = {}
    taken = set[str]()
    for group, specs in spec.together.items():
        if (spec.data.keys() - data.keys()) & (specs[0].model_extra or {}).keys():
            continue  # One of its data is faulty, and has been reported.
        with errors, place / group as spot:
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
    spec: Spec,
    data: Mapping[str, Datum],
    groups: Mapping[str, tuple[DataRow, ...]],
    root: Place,
    errors: Errors,
) -> Scope:
    scope = Scope()
    for section, faulty in (
        ("data", spec.data.keys() - data.keys()),
        ("together", spec.together.keys() - groups.keys()),
    ):
        for name in sorted(faulty):
            scope.give_up(name, (root / section / name).line)
    rows = [row.numerals for group in groups.values() for row in group]
    for name, datum in data.items():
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
            "hidden" if datum.spec.hidden else "datum",
            dimension,
            fields,
            datum.place.line,
            datum.readings,
            isinstance(datum.nominal, Measured),
            None if others else datum.count,
        )
    for name in spec.variables:
        if name in data:
            mend = Said(
                "A datum serves as a variable too. Or declare it in the question that needs it.",
                "Une donnée sert aussi de variable. Sinon, déclarez-la dans la question qui en "
                "a besoin.",
            )
            message = Said(f'"{name}" is already a datum.', f'"{name}" est déjà une donnée.')
            errors.problems.append((root / "variables" / name).problem(message, mend))
    with errors:
        declare(
            scope, {n: v for n, v in spec.variables.items() if n not in data}, root / "variables"
        )
    with errors, root / "basis" as place:
        declare_basis(scope, spec.basis, place)
    add_shorthands(scope, spec.define, spec.let, root, errors)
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
        asked.update(name for answer in answers for name in answer.names)
        for name in sorted({*variables, *asked} - lines.keys()):
            if formulas.NAME.fullmatch(name) and name != "pi":  # Or else its question is refused.
                lines[name] = line
        for name, variable in variables.items():
            known = [other for other in variable.of if other in lines]
            if known:
                functions[name] = tuple(dict.fromkeys([*functions.get(name, ()), *known]))
    return formulas.Names(lines, functions, vectors_of(spec, scope)), frozenset(asked)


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
    firsts: dict[int, Step] = {}
    errors, writer = context.writer.errors, context.writer
    for index, question in enumerate(spec.questions):
        made, place = [], root / "questions" / index
        with errors, place:
            made = compiler.compile(question, index + 1, place)
            firsts[index] = made[0]
        if not made:
            compiler.give_up(question, place)
        wanted = question.show_symbols
        for step in made:
            step.shows_symbols = spec.show_symbols if wanted is None else wanted
            identifier = step.part.id
            if identifier.casefold() in map(str.casefold, steps):
                message = Said(
                    f'Two questions are "{identifier}".',
                    f'Deux questions s’appellent "{identifier}".',
                )
                mend = Said("Rename one.", "Renommez-en une.")
                errors.problems.append((place / "id").problem(message, mend))
            else:
                steps[identifier] = step
    # A solution may use later results too, so it is read once they are all known.
    for index, question in enumerate(spec.questions):
        place, first = root / "questions" / index, firsts.get(index)
        scope = context.scope.copy()
        scope.results.update(first.scope.results if first else {})
        if question.working and not first:
            continue  # Its solution may use names that only its laws declare.
        explainer = writer_for(first.key, writer, is_solution=True) if first else writer
        explanation = explainer.prose(question.solution, scope, place / "solution")
        if first:
            first.explanation = explanation
            for rank, plot in enumerate(question.plots):
                with errors:
                    first.plots.append(PlotKey(plot, scope, writer, place / "plots" / rank))
    return steps


def _derived(data: Mapping[str, Datum], scope: Scope, errors: Errors) -> dict[str, Measure]:
    pending = {name for name, datum in data.items() if datum.is_computed}
    derived = {}
    for name, datum in data.items():
        if text := datum.spec.formula:
            with errors, datum.place / "formula":
                key = scope.quantity(text)
                scope.require(key, datum.nominal.scale.dimension, text)
                lists = [other for other in data if datum.readings and data[other].readings]
                derived[name] = scope.measure(key, given=lists)
                for other in sorted(symbols_of(scope.definitions[key].flat).intersection(lists)):
                    if data[other].readings != datum.readings:
                        raise unequal_lists([name, other])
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
        pending.discard(name)
    return derived


def _constraints(
    spec: Spec, scope: Scope, names: formulas.Names, root: Place, errors: Errors
) -> list[tuple[Condition, Place]]:
    constraints = []
    for index, text in enumerate(spec.constraints):
        with errors, root / "constraints" / index as place:
            constraints.append((scope.condition(text), place))
    # What formulas take for granted of the data must be true of every variant.
    for index, text in enumerate(spec.assume):
        with errors, root / "assume" / index as place:
            sides, operators = formulas.split_chain(text)
            for rank, relation in enumerate(read_assumptions([text], names)):
                if names_in(relation) <= spec.data.keys():
                    pair = f"{sides[rank]} {operators[rank]} {sides[rank + 1]}"
                    constraints.append((scope.condition(pair), place))
    return constraints


def _check_plots(compiled: Compiled) -> None:
    if sum(plot.cost for step in compiled.steps.values() for plot in step.plots) > MAX_WORK:
        raise compiled.root.error(
            Said("The plots take too much computing.", "Les graphiques demandent trop de calculs."),
            Said("Draw fewer curves.", "Tracez moins de courbes."),
        )


def _check_nominal(compiled: Compiled) -> None:
    drawer = compiled.drawer
    flaws = filter(None, (leaf.flaw(drawer.nominal_si) for leaf in drawer.leaves))
    if problems := [flaw.with_seed(0) for flaw in flaws]:
        raise SpecError(*problems)


def _check_hidden(compiled: Compiled) -> None:
    """A reference is computed from what the student is shown, and from nothing else."""
    data = compiled.spec.data
    hidden = {name for name, datum in data.items() if datum.hidden and not datum.in_answers}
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


def check_questions(compiled: Compiled, errors: Errors) -> None:
    """Have the checker compile each question now, while an error can still name its line."""
    sample = compiled.drawer.nominal()
    for leaf in compiled.drawer.leaves:
        if leaf.flaw(sample.si):
            continue
        with errors:
            with leaf.place:
                fields = leaf.question(sample, "en")
            try:
                compile_question(fields)
            except QuestionError as error:
                place = leaf.place / str(error.field).partition("[")[0].partition(".")[0]
                lead = Said(
                    "This question cannot be marked.", "Cette question ne peut pas être corrigée."
                )
                raise place.error(lead.then(said_by(error))) from None
    for step in compiled.steps.values() if not errors.problems else ():
        if isinstance(step.key, DerivationKey):
            with errors:
                step.key.check_laws()
