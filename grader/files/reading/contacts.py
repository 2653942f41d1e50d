"""The addresses and numbers that an answer file has and the class list lacks. Exports need them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from grader.files.reading.errors import Notice
from grader.files.reading.people import EMAIL
from grader.language import Lang, Text
from grader.marking.students import Student

_TAKEN = Text(
    "Students whose e-mail address or number is taken from this file, as the class list has none: "
    "{count}.",
    "Élèves dont l’adresse e-mail ou le numéro est repris de ce fichier, faute de figurer dans la "
    "liste de la classe : {count}.",
)


def completed(
    students: Sequence[Student], senders: Iterable[tuple[Student, Student]]
) -> dict[str, Student]:
    """Return by id the students who gain something. `senders` pairs each with what a row says.

    A value is taken only if the student's rows agree on it, and it is nobody else's.
    """
    senders = list(senders)
    known = {student.id: student for student in students}
    gained: dict[str, Student] = {}
    for trait in ("email", "number"):
        values: dict[str, set[str]] = defaultdict(set)
        for student, written in (*senders, *zip(students, students, strict=True)):
            if value := getattr(written, trait):
                values[student.id].add(value)
        owners = Counter(value.casefold() for theirs in values.values() for value in theirs)
        for id_, (value, *others) in values.items():
            is_sure = not others and owners[value.casefold()] == 1
            is_sound = trait == "number" or EMAIL.fullmatch(value)
            if id_ in known and not getattr(known[id_], trait) and is_sure and is_sound:
                gained[id_] = replace(gained.get(id_, known[id_]), **{trait: value})
    return gained


def contact_notices(count: int, lang: Lang) -> list[Notice]:
    """Say how many students gain an address or a number, if any do."""
    return [Notice(_TAKEN.say(lang, count=count))] if count else []
