"""Proves an exercise sound, by making variants and marking their own answers."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from grader.checking import Question, compile_question
from grader.errors import GraderError
from grader.exercise.algebra.sample import Sample
from grader.exercise.choosing import whole
from grader.exercise.compiling.sampling import MAX_WORK, Drawer, DrawnSample
from grader.exercise.exercise import Exercise, parse_exercise, read_whole
from grader.exercise.keys.base import Flaw, Key
from grader.exercise.linting.conversions import conversions
from grader.exercise.linting.derivations import faulty_laws, faulty_solutions
from grader.exercise.linting.habits import habits
from grader.exercise.linting.logarithms import loose_logarithms
from grader.exercise.linting.meaning import misreadings
from grader.exercise.linting.proofreading import proofread
from grader.exercise.linting.punctuation import cut_texts, ranks_like_values
from grader.exercise.linting.salvage import further_problems
from grader.exercise.linting.sketches import sketch_flaws
from grader.exercise.linting.typesetting import faults_in, undrawn
from grader.exercise.linting.values import faulty_values
from grader.exercise.listing import bank_path
from grader.exercise.spec.catalogue import version_of
from grader.exercise.spec.figures.attached import detach
from grader.exercise.spec.problems import Place, Problem, SpecError, by_line, mend_of, quoted
from grader.exercise.spec.readings import plain_amounts
from grader.exercise.spec.said import Said, said_by
from grader.exercise.spec.source import clean_text
from grader.exercise.variant import Variant
from grader.language import LANGUAGES, Lang
from grader.notation.quantity import read_quantity

DEFAULT_VARIANTS = 20
CLASS_SIZE = 40
DRAWS_FOR_VARIETY = 80
DRAWS_FOR_RARE_FAULTS = 400
WORK_FOR_RARE_FAULTS = 100_000
RENDERED_VARIANTS = 2
MAX_MEAN_TRIES = 30


def lint_text(text: str | bytes, name: str, variants: int = DEFAULT_VARIANTS) -> list[Problem]:
    """Return the problems of a spec, whether or not it compiles."""
    try:
        return lint(parse_exercise(text, name), variants)
    except SpecError as error:
        return by_line([*error.problems, *further_problems(text, name)])


def lint(exercise: Exercise, variants: int = DEFAULT_VARIANTS) -> list[Problem]:
    """Return the problems found in the texts, the nominal data and `variants` seeds, by line."""
    exercise = whole(exercise)
    drawer = exercise.compiled.drawer
    draws, problems = _hazards(exercise, variants)
    problems += proofread(exercise.compiled, exercise.languages)
    problems += undrawn(exercise.compiled)
    problems += faulty_solutions(exercise.compiled, exercise.languages)
    if len(draws) >= DRAWS_FOR_VARIETY or not drawer.random:
        problems += _variety(exercise, draws[: max(variants, DRAWS_FOR_VARIETY)])
    problems += _strain(draws)
    samples = [drawer.nominal(), *(draw.sample for draw in draws[:variants])]
    found: dict[tuple[int, str], Problem] = {}
    for seed, sample in enumerate(samples):
        try:
            for flaw in _flaws(exercise, sample, seed):
                found.setdefault((flaw.place.line, flaw.mend), flaw.with_seed(seed))
        except SpecError as error:
            problems += error.problems
    return by_line([*problems, *found.values()])


@lru_cache(maxsize=256)
def hazards(exercise: Exercise) -> tuple[Problem, ...]:
    """Return what may make marks or texts wrong, to warn whoever uses the exercise anyway."""
    exercise = whole(exercise)
    shipped = bank_path(exercise.id)
    if shipped and version_of(clean_text(read_whole(shipped), exercise.id)) == exercise.version:
        return ()  # The bank is linted before it is shipped.
    raw = [replace(problem, severity="warning") for problem in undrawn(exercise.compiled)]
    return tuple(by_line([*_hazards(exercise, 1)[1], *raw]))


def _hazards(exercise: Exercise, variants: int) -> tuple[list[DrawnSample], list[Problem]]:
    """Return the variants drawn, and what is wrong in them or in the meaning of a formula."""
    compiled = exercise.compiled
    draws: list[DrawnSample] = []
    problems = [*misreadings(compiled), *habits(compiled), *faulty_laws(compiled)]
    problems += conversions(compiled)
    problems += loose_logarithms(compiled)
    problems += [*cut_texts(detach(exercise.text)[0], compiled), *ranks_like_values(compiled)]
    try:
        draws.extend(_draws(compiled.drawer, variants))
    except SpecError as error:
        problems += error.problems
    return draws, [*problems, *faulty_values(compiled, draws)]


def _draws(drawer: Drawer, variants: int) -> Iterator[DrawnSample]:
    """Yield the variants asked for, then more to look for rare faults, while that stays cheap."""
    tries = 0
    for seed in range(1, 1 + max(variants, DRAWS_FOR_RARE_FAULTS) if drawer.random else 2):
        draw = drawer.draw(str(seed))
        yield draw
        tries += 1 + draw.refusals.total()
        strained = tries > drawer.tries + 2 * MAX_MEAN_TRIES * seed
        budget = MAX_WORK if seed < DRAWS_FOR_VARIETY else WORK_FOR_RARE_FAULTS
        if strained or (seed >= variants and tries * drawer.cost > budget):
            return


def _strain(draws: list[DrawnSample]) -> Iterator[Problem]:
    refusals = sum((draw.refusals for draw in draws), Counter[Flaw]())
    if refusals.total() > MAX_MEAN_TRIES * len(draws):
        flaw = refusals.most_common(1)[0][0]
        tries = refusals.total() // len(draws)
        message = Said(
            f"Only one try in {tries} makes a variant. Most often: {flaw.message}",
            f"Seul un essai sur {tries} donne une variante. Le plus souvent : {flaw.message.fr}",
        )
        yield flaw.place.problem(message, flaw.mend, "warning")


def _variety(exercise: Exercise, draws: list[DrawnSample]) -> Iterator[Problem]:
    """A class needs variants that differ in their answers, and not only in their data."""
    leaves = exercise.compiled.drawer.leaves
    numbers = [leaf.measures[0] for leaf in leaves if leaf.traits.is_numeric]
    answers = {tuple(f"{number.value(draw.sample.si):.3g}" for number in numbers) for draw in draws}
    if draws and any(number.inputs for number in numbers) and len(answers) < CLASS_SIZE:
        yield (exercise.compiled.root / "data").problem(
            Said(
                f"The variants have only {len(answers)} different sets of answers, "
                f"too few for a class of {CLASS_SIZE}.",
                f"Les variantes n’ont que {len(answers)} jeux de réponses différents, trop peu "
                f"pour une classe de {CLASS_SIZE}.",
            ),
            Said(
                'Give more data a range, as in "20 cm from 10 to 40 by 5", or take smaller steps.',
                'Donnez un intervalle à plus de données, comme dans "20 cm from 10 to 40 by '
                '5", ou réduisez les pas.',
            ),
            "warning",
        )


def _flaws(exercise: Exercise, sample: Sample, seed: int) -> Iterator[Flaw]:
    compiled = exercise.compiled
    for leaf in compiled.drawer.leaves:
        if seed == 0 or not leaf.traits.same_on_every_variant:
            yield from _guarded(leaf.place, _marked(leaf, sample))
    yield from _guarded(compiled.root, sketch_flaws(compiled.drawer.leaves, sample))
    yield from _guarded(compiled.root / "data", _reproduced(exercise, sample))
    for lang in exercise.languages:
        yield from _guarded(compiled.root, _rendered(exercise, sample, lang, seed))


def _guarded(place: Place, flaws: Iterator[Flaw]) -> Iterator[Flaw]:
    try:
        yield from flaws
    except SpecError:
        raise
    except GraderError as error:
        yield Flaw(place, said_by(error), mend_of(error))


def _marked(key: Key, sample: Sample) -> Iterator[Flaw]:
    """The reference must get full marks, and each known mistake its own feedback."""
    if key.traits.marked_by_teacher:
        return
    for lang in LANGUAGES:
        fields = key.question(sample, lang)
        question = compile_question(fields)
        verdict = question.check(fields["expected"], lang)
        if verdict.status != "correct":
            shown = quoted(fields["expected"])
            message = Said(
                f"the reference {shown} is marked {verdict.status}.",
                f"la réponse attendue {shown} n’est pas comptée juste.",
            )
            yield Flaw(key.place / "expected", message, _feedback(question, fields["expected"]))
        if len(set(fields.get("options", ()))) < len(fields.get("options", ())):
            yield Flaw(
                key.place / "options",
                Said("two options read the same.", "deux propositions sont identiques."),
                Said("Reword one.", "Reformulez-en une."),
            )
    for mistake in fields.get("mistakes", ()):
        verdict = question.check(mistake["answer"], "en")
        # One with a tolerance of its own may be meant to surround the right answer.
        if verdict.status == "invalid" or (
            verdict.status == "correct" and "tolerance" not in mistake
        ):
            shown, is_read = quoted(mistake["answer"]), verdict.status == "correct"
            message = Said(
                f"the mistake {shown} is marked {verdict.status}.",
                f"l’erreur type {shown} est {'comptée juste' if is_read else 'illisible'}.",
            )
            mend = Said("Remove it, or mend it.", "Retirez-la, ou corrigez-la.")
            yield Flaw(
                key.place / "mistakes",
                message,
                mend if is_read else _feedback(question, mistake["answer"]),
            )


def _feedback(question: Question, answer: str) -> Said:
    return Said(question.check(answer, "en").feedback, question.check(answer, "fr").feedback)


def _reproduced(exercise: Exercise, sample: Sample) -> Iterator[Flaw]:
    """The data as printed, and as stored, must be the very values that the references use."""
    drawer = exercise.compiled.drawer
    stored = drawer.thaw(drawer.freeze(sample))
    for name, amount in sample.amounts.items():
        pairs = [(stored.si[entry], sample.si[entry]) for entry in amount.entries(name)]
        for one in plain_amounts(amount):
            pairs += [(read_quantity(str(one), lang).si, one.si) for lang in exercise.languages]
        if not all(math.isclose(*pair) for pair in pairs):
            message = Said(
                f'"{name}" is shown as {amount}, which does not read back as its value.',
                f'"{name}" est affiché {amount}, ce qui ne redonne pas sa valeur.',
            )
            yield Flaw(
                drawer.data[name].place,
                message,
                Said("Write it in another unit.", "Écrivez-le dans une autre unité."),
            )


def _rendered(exercise: Exercise, sample: Sample, lang: Lang, seed: int) -> Iterator[Flaw]:
    """Every text must have its values; in the first variants, maths and plots must draw too."""
    variant, compiled = Variant(exercise, sample), exercise.compiled
    page = variant.page(lang)
    texts = [(compiled.root / "data", f"${line.latex}$") for line in page.data]
    for step in compiled.steps.values():
        if step.explanation:
            step.explanation.markdown(sample, lang)
        if seed >= RENDERED_VARIANTS:
            continue
        if step.part.kind != "text":  # The author's own texts are read once, by `undrawn`.
            computed = (step.key.answer(sample, lang), step.key.working(sample, lang))
            texts += [(step.key.place, text) for text in computed]
        for plot in step.plots:
            points = [y for curve in plot.plot(sample, lang).curves for y in (*curve.x, *curve.y)]
            if sum(map(math.isnan, points)) > len(points) / 20:
                yield Flaw(
                    plot.place,
                    Said(
                        "this plot is undefined in places.",
                        "ce graphique n’est pas défini partout.",
                    ),
                    Said("Narrow its range.", "Réduisez son intervalle."),
                )
    for place, text in texts if seed < RENDERED_VARIANTS else ():
        for fault in faults_in(text):
            yield Flaw(place, said_by(fault), fault.mend)
