"""Rows that are no student's: the key, the points, the class's mean, a platform's test account."""

import re
from collections.abc import Collection, Iterable

from grader.files.reading.cells import Row
from grader.files.reading.errors import Notice
from grader.files.reading.headers import names_a_person, role_of
from grader.files.reading.platforms import is_canvas
from grader.language import Lang, Text
from grader.marking.students import Student, fold, name_key

NOT_A_STUDENT = Text("not a student", "pas un élève")

_SET_ASIDE = Text(
    "Set aside, as they are not students: {rows}.", "Lignes écartées, car sans élève : {rows}."
)
_ROW = Text('"{label}" (row {row})', "« {label} » (ligne {row})")
_LABEL = re.compile(
    r"(?:(?:overall|group|class) )?"
    r"(?:corriges?|corrections?|solutions?|(?:answer )?key|(?:bonnes? )?reponses?(?: attendues?)?|"
    r"(?:correct|right|expected|model) answers?|attendus?|expected|exemple|example|"
    r"baremes?|points?(?: possible| max)?|max points|out of|coeff?(?:icient)?s?|mark scheme|"
    r"moyennes?|moy|average|mean|mediane?|ecart type|standard deviation|std dev|"
    r"total|totaux|totals|somme|effectif|maximum|minimum|note (?:max|min)\w*|"
    r"(?:taux de )?reussite|success rate|unites?|units?)"
    r"(?: (?:de la classe|de classe|classe|du groupe|generale?|globale?|type|(?:sur )?\d+))*"
)
_PUPILS = r"(?:eleves?|etudiante?s?|inscrits?|copies|students?|pupils?)"
_COUNT = re.compile(
    rf"(?:(?:total|effectif|soit) )?\d+ {_PUPILS}(?: au total| in all| in total)?|"
    rf"(?:total|nombre|nb|number|liste?)(?: d| des?| of)? {_PUPILS}(?: .*)?|"
    r"class list|liste de classe"
)
# What follows the word tells "Classe MPSI 2" and "Group B" from a student named Classe.
_GROUP = re.compile(r"(?i:classe?|groupe?|section|td|tp)\b[ :]*(?:.*\d.*|[A-Z]{1,5})")
_TEST_ACCOUNTS = ("student test", "etudiant test", "eleve test")
_MOST_LISTED = 20


def summary_rows(header: Row, people: Iterable[tuple[Row, Student]]) -> dict[int, str]:
    """Return the label of each such row, by its number."""
    canvas = is_canvas([cell.text for cell in header.cells])
    labels, extremes, groups = {}, {}, {}
    people = list(people)
    for row, who in people:
        name = f"{who.given} {who.surname}".strip()
        if canvas and name_key(name) in _TEST_ACCOUNTS:
            labels[row.number] = name
        elif not who.email and not (name and who.number):
            label = name or next((cell.text for cell in row.cells if cell.text), "")[:60]
            alone = row.cells[0].text[:60] if len(row.cells) == 1 else ""
            if _LABEL.fullmatch(fold(label)):
                labels[row.number] = label
            elif alone and (_COUNT.fullmatch(fold(alone)) or _is_title_of_names(alone)):
                labels[row.number] = alone
            elif _GROUP.fullmatch(alone):
                groups[row.number] = alone
            elif fold(label) in ("max", "min"):
                extremes[row.number] = label
    if 2 * len(groups) < len(people):  # Otherwise the copies are those of teams.
        labels |= groups
    # Max and Min are also first names, so it takes both.
    both = len({fold(label) for label in extremes.values()}) == 2
    return dict(sorted((labels | extremes if both else labels).items()))


def _is_title_of_names(text: str) -> bool:
    return names_a_person(text) and role_of(text) in ("name", "surname", "given")


def summary_notices(labels: Collection[tuple[int, str]], lang: Lang) -> list[Notice]:
    """Name the rows that are set aside, if there are any."""
    named = [_ROW.say(lang, label=label, row=row) for row, label in labels]
    rows = ", ".join(named[:_MOST_LISTED]) + ("…" if named[_MOST_LISTED:] else "")
    return [Notice(_SET_ASIDE.say(lang, rows=rows))] if named else []
