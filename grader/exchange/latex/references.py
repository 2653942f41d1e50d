"""Writes each `\ref` as the number that its question, figure or equation has in the exercise."""

import re
from collections.abc import Mapping

from grader.exchange.drafts import FIGURE, REFERENCE, Draft
from grader.exchange.notes import Note, fault
from grader.exercise.spec.latex import references
from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import french


def resolve(draft: Draft, questions: Mapping[str, str], figures: Mapping[str, str]) -> None:
    """The mappings give, by label, a question's number and a picture's name."""
    texts = [draft.statement, *(question.prompt for question in draft.questions)]
    shown = [name for text in texts for name in dict.fromkeys(FIGURE.findall(text))]
    numbers = dict(questions) | {
        label: str(shown.index(name) + 1) for label, name in figures.items() if name in shown
    }
    texts += [question.solution for question in draft.questions]
    equations = references.equation_numbers(REFERENCE.sub(r"\\ref{\1}", text) for text in texts)
    numbers |= equations

    def resolved(text: str, notes: list[Note]) -> str:
        def number(found: re.Match[str]) -> str:
            if found[1] not in numbers:
                notes.append(
                    fault(
                        f"The reference to {found[1]} is shown as (?).",
                        f"Le renvoi à {found[1]} est rendu par (?).",
                    )
                )
            return numbers.get(found[1], "(?)")

        def report(error: Fault) -> None:
            notes.append(fault(str(error), french(error)))

        tagged = references.resolved(text, equations, report)
        return REFERENCE.sub(number, tagged).replace("((?))", "(?)")

    draft.title = resolved(draft.title, draft.notes)
    draft.statement = resolved(draft.statement, draft.notes)
    for question in draft.questions:
        question.name = re.sub("\ue006.*", "…", resolved(question.name, []))
        question.prompt = resolved(question.prompt, question.notes)
        question.solution = resolved(question.solution, question.notes)
        for option in question.answer.alternatives:
            option.text = resolved(option.text, question.notes)
