"""One answer against one question, allowing for the way it reached us."""

from dataclasses import replace

from grader.checking import Credit, Meaning, Question, Verdict
from grader.checking.verdict import RIGHT_VALUE as RIGHT_VALUE
from grader.language import Lang, Text
from grader.marking.facts import Answer, Decision
from grader.records import record

_DAMAGE = {
    "date": Text(
        "The spreadsheet turned this answer into a date or a time, so what was typed is lost.",
        "Le tableur a changé cette réponse en date ou en heure : ce qui a été saisi est perdu.",
    ),
    "formula": Text(
        "The spreadsheet took this answer for one of its own formulas, and altered it.",
        "Le tableur a pris cette réponse pour l’une de ses formules, et l’a altérée.",
    ),
    "characters": Text(
        "Some characters of this answer were lost when the file was saved.",
        "Des caractères de cette réponse ont été perdus à l’enregistrement du fichier.",
    ),
    "shifted": Text(
        "This row of the file is not cut into the expected cells, so this may not be the answer.",
        "Cette ligne du fichier n’a pas le découpage attendu : ce n’est peut-être pas la réponse.",
    ),
    "merged": Text(
        "This cell is merged with another, so this may not be the answer.",
        "Cette cellule est fusionnée avec une autre : ce n’est peut-être pas la réponse.",
    ),
    "flattened": Text(
        "Moodle's export levels exponents and turns bold into capitals, which may have changed "
        "this answer.",
        "L’export de Moodle aplatit les exposants et met le gras en majuscules, ce qui a pu "
        "changer cette réponse.",
    ),
    "misfit": Text(
        "Nearly nothing in this column of the file fits the question, so this may not be the "
        "answer.",
        "Presque rien dans cette colonne du fichier ne convient à la question : ce n’est peut-être "
        "pas la réponse.",
    ),
}
_HANDWRITTEN = Text("Handwritten: the teacher marks it.", "Manuscrite : l’enseignant la corrige.")
_BY_TEACHER = Text("Marked by the teacher.", "Note attribuée par l’enseignant.")


@record
class Judged:
    """An answer and the checker's verdict on it.

    `meaning` is what it stands for, if it was read and is wrong.
    """

    answer: Answer
    verdict: Verdict
    meaning: Meaning | None
    checker: Question

    @property
    def reference(self) -> float | None:
        """The right value of a number question, in SI units."""
        return self.checker.reference_value

    @property
    def value(self) -> float | None:
        """A wrong number of the right dimension, in SI units."""
        return self.meaning.value if self.meaning and self.meaning.sound else None


def examine(checker: Question, answer: Answer, credit: Credit) -> Judged:
    """Judge an answer, and work out once what grouping and carried errors need to know of it."""
    if answer.damage or answer.numeric:
        verdict = judge(checker, answer, credit)
        meaning = checker.meaning(answer.text, answer.lang) if verdict.is_wrong else None
    else:
        verdict, meaning = checker.examine(answer.text, answer.lang, credit)
    return Judged(answer, verdict, meaning, checker)


def is_wrong(verdict: Verdict) -> bool:
    """Whether an answer was read, and its value is not the right one."""
    return verdict.is_wrong


def judge(checker: Question, answer: Answer, credit: Credit) -> Verdict:
    """Return the checker's verdict. What a spreadsheet has damaged is never judged."""
    if answer.damage == "handwritten":
        return Verdict("invalid", 0, "handwritten", _HANDWRITTEN.say(answer.lang))
    if answer.damage:
        return Verdict("invalid", 0, "damaged", _DAMAGE[answer.damage].say(answer.lang))
    if answer.numeric:
        return checker.check_numeric_cell(answer.text, answer.lang, credit)
    return checker.check(answer.text, answer.lang, credit)


def rescored(verdict: Verdict, score: float, code: str, feedback: str) -> Verdict:
    """Return a verdict with another score, and the status that goes with it."""
    changed = replace(verdict, score=score, code=code, feedback=feedback, position=None)
    if score >= 1:
        return replace(changed, status="correct")
    return replace(changed, status="partial" if score > 0 else "incorrect")


def overruled(verdict: Verdict, decision: Decision | None, lang: Lang) -> Verdict:
    """Apply the teacher's score, keeping the checker's reason unless it now contradicts it."""
    if decision is None or decision.score is None:
        return verdict
    explains = verdict.status != "invalid" and verdict.score < 1 and decision.score < 1
    feedback = f"{verdict.feedback if explains else ''} {_BY_TEACHER.say(lang)}".strip()
    return rescored(verdict, decision.score, "teacher", feedback)
