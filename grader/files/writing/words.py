"""Words, numbers and names that several papers share."""

from grader.files.writing.glyphs import can_print
from grader.files.writing.prose import sentence
from grader.language import Lang, Text, with_decimal_sign
from grader.marking.reasons import floor_reason
from grader.marking.results import MarkedCopy
from grader.marking.rounding import half_up
from grader.marking.students import Student

SURNAME = Text("Surname", "Nom")
GIVEN = Text("First name", "Prénom")
EMAIL = Text("E-mail", "E-mail")
NUMBER = Text("ID number", "Numéro")
STUDENT = Text("Student", "Élève")
VARIANT = Text("Variant", "Variante")
QUESTION = Text("Question", "Question")
POINTS = Text("Points", "Points")
MARK = Text("Mark out of {scale}", "Note sur {scale}")
REASONS = Text("Why these marks", "Pourquoi ces notes")
REMARK = Text("Remark", "Remarque")
SUCCESS = Text("Success rate", "Réussite")
DISCRIMINATION = Text("Discrimination", "Discrimination")
MISTAKES = Text("Commonest mistakes", "Erreurs les plus fréquentes")
NOT_MARKED = Text("not marked", "hors barème")
OUTCOMES = {
    "correct": Text("Right", "Juste"),
    "partial": Text("Partly right", "En partie juste"),
    "incorrect": Text("Wrong", "Faux"),
    "pending": Text("To review", "À revoir"),
    "blank": Text("No answer", "Sans réponse"),
}

_ABSENT = Text("Nothing handed in", "Non rendu")
_HELD = Text("Not marked yet: {reason}", "Pas encore noté : {reason}")
_EXTENDED = Text("Provisional: an extension is running", "Provisoire : un délai est en cours")
_PROVISIONAL = (
    Text("Provisional: 1 answer to review", "Provisoire : 1 réponse à revoir"),
    Text("Provisional: {count} answers to review", "Provisoire : {count} réponses à revoir"),
)


def decimal(value: float, lang: Lang) -> str:
    """Write a mark or a share with at most two decimals: 12,5 in French."""
    text = f"{half_up(value):.2f}".rstrip("0").rstrip(".")
    return with_decimal_sign(text, lang)


def percent(share: float, lang: Lang) -> str:
    """Write a share of 1 as a whole percentage."""
    return f"{half_up(share * 100, 0):.0f}" + ("\xa0%" if lang == "fr" else "%")


def out_of(earned: float, possible: float, lang: Lang) -> str:
    """Write 1,5 / 2."""
    return f"{decimal(earned, lang)}\xa0/\xa0{decimal(possible, lang)}"


def worth(points: float, lang: Lang) -> str:
    """Write what a question or an exercise is worth."""
    if not points:
        return NOT_MARKED.say(lang)
    plural = points >= 2 if lang == "fr" else points != 1
    return f"{decimal(points, lang)}\xa0{'pts' if plural else 'pt'}"


def printed_name(student: Student, lang: Lang) -> str:
    """Return the name for a PDF, with something else to know them by if no font draws it."""
    other = student.email or student.number
    name = student.name if can_print(student.name) or not other else f"{student.name} ({other})"
    return sentence(" ".join(name.split()), lang)


def listed_name(student: Student) -> str:
    """Return the name as in a class list, surname first."""
    return " ".join(f"{student.surname} {student.given}".split()) or student.name


def remark(copy: MarkedCopy, lang: Lang) -> str:
    """Say why a copy has no mark, a provisional one, or one that a regrade kept up."""
    if copy.held:
        return _HELD.say(lang, reason=copy.held)
    if copy.absent:
        return _ABSENT.say(lang)
    remarks = (
        copy.pending and _PROVISIONAL[copy.pending > 1].say(lang, count=copy.pending),
        copy.may_answer and _EXTENDED.say(lang),
        copy.earned is not None and floor_reason(copy.earned, lang),
    )
    return " · ".join(remark for remark in remarks if isinstance(remark, str))
