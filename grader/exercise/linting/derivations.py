"""What lint checks in a derivation: that its laws lead to its result, and so does its solution."""

from collections.abc import Iterator, Sequence

from grader.exercise.compiling.compiler import Compiled
from grader.exercise.compiling.questions import Step
from grader.exercise.display.prose import Fixed, Prose, equations_in
from grader.exercise.keys.derivation import DerivationKey
from grader.exercise.spec.problems import Problem, quoted
from grader.exercise.spec.said import Said
from grader.language import LANGUAGES, Lang


def faulty_laws(compiled: Compiled) -> Iterator[Problem]:
    """Yield the faults that may make marks wrong."""
    for step in compiled.steps.values():
        if isinstance(key := step.key, DerivationKey):
            yield from _of_laws(key)
            yield from _given_away(key, step, compiled)


def faulty_solutions(compiled: Compiled, languages: Sequence[Lang]) -> Iterator[Problem]:
    for step in compiled.steps.values():
        if isinstance(step.key, DerivationKey) and step.explanation:
            for lang in languages or ("en",):
                yield from _of_solution(step.key, step.explanation, lang)


def _of_laws(key: DerivationKey) -> Iterator[Problem]:
    if not key.derivation().result_follows():
        laws = "; ".join(key.law_texts)
        yield (key.place / "working").problem(
            Said(
                f"The result does not follow from these laws: {laws}.",
                f"Le résultat ne découle pas de ces lois : {laws}.",
            ),
            Said(
                'Add the missing law to "laws", or a function\'s closed form to "solution".',
                'Ajoutez la loi manquante à "laws", ou l’expression d’une fonction inconnue à '
                '"solution".',
            ),
        )
    elif key.is_required and not key.derivation().laws_needed():
        yield (key.place / "working").problem(
            Said(
                "No law is needed in particular, so working cannot be told from copying.",
                "Aucune loi n’est indispensable : le calcul ne se distingue pas d’une recopie.",
            ),
            Said(
                'Start from earlier laws, remove those that repeat others, or write "optional".',
                'Partez de lois plus en amont, retirez les redondantes, ou écrivez "optional".',
            ),
            "warning",
        )


def _given_away(key: DerivationKey, step: Step, compiled: Compiled) -> Iterator[Problem]:
    sample = compiled.drawer.nominal()
    if step.show and not key.is_required and key.given_away_in(step.prompt, sample):
        yield (key.place / "working").problem(
            Said(
                "The prompt shows the result, and copying it earns the points.",
                "La question donne le résultat, et le recopier rapporte les points.",
            ),
            Said('Write "working: required".', 'Écrivez "working: required".'),
            "warning",
        )


def solution_lines(solution: Prose, lang: Lang) -> list[str]:
    """Return the equations that a worked solution writes, in order."""
    return equations_in(solution.pieces[lang])


def _of_solution(key: DerivationKey, solution: Prose, lang: Lang) -> Iterator[Problem]:
    """Its equations, and then the result, are marked as a student's lines."""
    question, place = key.derivation(), solution.place / lang
    # "At `x = 0`" says where, and states nothing.
    places = {variable for variables in key.premises.functions.values() for variable in variables}
    lines = [
        one for one in solution_lines(solution, lang) if one.split("=")[0].strip() not in places
    ]
    text = "\n".join([*lines, key.expected])
    verdicts = {said: question.check(text, said) for said in LANGUAGES}
    verdict, why = verdicts["en"], Said(verdicts["en"].feedback, verdicts["fr"].feedback)
    unread = [line.line for line in question.preview(text).lines if line.problem]
    faulty = next(iter(unread), verdict.first_false)
    if faulty:
        line = quoted(text.split("\n")[faulty - 1])
        message = Said(
            f"A student who wrote {line}, as this solution does, would not have it accepted.",
            f"Un élève qui écrirait {line}, comme ce corrigé, se le verrait refuser.",
        )
        mend = Said(
            'Mend it, or add what it rests on to "laws".', 'Corrigez-le, ou complétez "laws".'
        )
        yield place.problem(message.then(why), mend)
    elif verdict.status != "correct" and any(
        piece != Fixed("", "") for piece in solution.pieces[lang]
    ):
        message = Said(
            "The equations of this solution would not earn full marks.",
            "Les équations de ce corrigé ne rapporteraient pas tous les points.",
        )
        mend = Said(
            "Write each step between backticks.", "Écrivez chaque étape entre accents graves."
        )
        yield place.problem(message.then(why), mend, "warning")
