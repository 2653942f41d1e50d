"""The person that a row of a roster or of an answer sheet names."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence

from grader.files.reading.cells import Row
from grader.marking.students import Student, name_key

EMAIL = re.compile(r"[^@\s<>(),;:]+@[^@\s<>(),;:.]+(\.[^@\s<>(),;:.]+)+")

_NOBODY = frozenset({"", "-", "anonymous", "anonyme", "n/a"})
_LONGEST = 200


def first_text(row: Row, places: Sequence[int]) -> str:
    """Return the first of these cells that says something, on one line."""
    for place in places:
        text = " ".join(row.cell(place).text.split())
        if text.casefold() not in _NOBODY:
            return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text
    return ""


def person_in(row: Row, places: Mapping[str, Sequence[int]]) -> Student:
    """Return who the row names, given the columns of each role. Nothing else of it is kept."""
    surname, given, name, email, number, group = (
        first_text(row, places.get(role, ()))[:_LONGEST]
        for role in ("surname", "given", "name", "email", "number", "group")
    )
    # A username or a login is often the address, and may stand beside the number.
    logins = [first_text(row, [place])[:_LONGEST] for place in places.get("number", ())]
    if not email and (email := next((login for login in logins if "@" in login), "")):
        number = next((login for login in logins if login and "@" not in login), "")
    if name and not (surname and given):
        surname, given = split_name(name)
    return person(surname, given, email, number, group)


def person(surname: str, given: str, email: str = "", number: str = "", group: str = "") -> Student:
    """Return a student whose id is the surest thing known of them."""
    email = email.replace(" ", "").casefold().removeprefix("mailto:") if "@" in email else ""
    id_ = email or plain_number(number) or name_key(f"{given} {surname}")
    return Student(id_, surname, given, email, number, group)


def names_apart(
    students: Sequence[Student], tags: Mapping[str, str] | None = None
) -> dict[str, str]:
    """Return the names by id. A namesake's comes with their address, number, or else their tag."""
    bearers = Counter(name_key(student.name) for student in students)
    names = {}
    for student in students:
        detail = student.email or student.number or (tags or {}).get(student.id)
        shared = bearers[name_key(student.name)] > 1
        names[student.id] = f"{student.name} ({detail})" if shared and detail else student.name
    return names


def plain_number(number: str) -> str:
    """Return a student number as a spreadsheet would leave it, without leading zeros."""
    return number.casefold().lstrip("0") or number


def split_name(name: str) -> tuple[str, str]:
    """Return surname and given name, where capitals or a comma tell them apart."""
    if name.count(",") == 1:
        surname, given = name.split(",")
        return surname.strip(), given.strip()
    words = name.split()
    shape = "".join("S" if word.isupper() and len(word.rstrip(".")) > 1 else "g" for word in words)
    if found := re.fullmatch("(S+)g+", shape):
        return " ".join(words[: found.end(1)]), " ".join(words[found.end(1) :])
    if found := re.fullmatch("(g+)S+", shape):
        return " ".join(words[found.end(1) :]), " ".join(words[: found.end(1)])
    return name, ""
