"""What a column's header says of it, in the words of Moodle, the forms, Pronote and teachers."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from grader.files.reading.cells import Row
from grader.files.reading.platforms import canvas_roles
from grader.language import LANGUAGES, Lang
from grader.marking.students import fold

HEADER_DEPTH = 50
IDENTITY = ("surname", "given", "name", "email", "number")

# For each role: its English headers, then its French ones, as `fold` leaves them.
_WORDS = {
    "surname": (
        "surname|last name|family name|last|legal last name|student last name",
        "nom de famille|nom d usage|patronyme|nom patronymique|nom usuel|nom de naissance",
    ),
    "given": (
        "first name|given name|forename|first|legal first name|student first name",
        "prenom|premier prenom|prenom usuel|prenom eleve|prenom de l eleve|prenom etudiant",
    ),
    "name": (
        "name|full name|student|student name|pupil|learner|first name last name|"
        "first and last name|last name first name|name and surname|participant",
        "nom|nom complet|eleve|etudiant|etudiante|etudiant e|nom prenom|prenom nom|nom et prenom|"
        "prenom et nom|nom de l eleve|nom de l etudiant|identite|candidat|apprenant|"
        "nom eleve|nom etudiant",
    ),
    "email": (
        "email|mail|email address|student email|school email",
        "courriel|mel|adresse de courriel|adresse courriel|adresse email|adresse mail|"
        "adresse de messagerie|adresse electronique",
    ),
    "number": (
        "id|id number|student id|student number|student no|username|user id|login|sis user id|"
        "sis login id",
        "numero|numero d identification|numero etudiant|numero d etudiant|n etudiant|"
        "identifiant|identifiant unique|matricule|ine|code etudiant|nom d utilisateur",
    ),
    "group": ("group|class|section", "groupe|classe|classe de rattachement|division"),
    "variant": (
        "variant|variant code|code|seed|sheet code|variant number",
        "variante|code variante|code de variante|code de la variante|code du sujet|code sujet|"
        "sujet|numero de variante|numero du sujet|graine",
    ),
    "time": (
        "timestamp|completed|completion time|submitted|submitted at|submitted on|date|time",
        "horodateur|horodatage|termine|termine le|heure de fin|date de remise|rendu le",
    ),
    "state": ("state|status", "etat|statut"),
    "exercise": ("exercise|problem", "exercice"),
    "question": ("question|question id|question number", "numero de question|n question"),
    "answer": ("answer|response|student answer", "reponse|reponse de l eleve"),
    "ignore": (
        "started|started on|start time|time taken|duration|last modified time|language|feedback|"
        "quiz feedback|total points|total score|score|grade|mark|total|institution|department|"
        "comment|grade posted time|date of birth",
        "commence|commence le|heure de debut|temps utilise|duree|langue|departement|note|"
        "heure de la derniere modification|score total|total des points|commentaire|remarque|"
        "commentaires du questionnaire|ne e le|date de naissance|sexe",
    ),
}
_KNOWN: dict[str, tuple[str, Lang]] = {
    word.replace(" ", ""): (role, lang)
    for role, (english, french) in _WORDS.items()
    for lang, words in zip(LANGUAGES, (french, english), strict=True)
    for word in words.split("|")
}
_ASKING = re.compile(
    r"^(?:what is |quel(?:le)? est |enter |indiquez |saisissez )?(?:your|votre|vos|ton|ta) "
)
_BOOKKEEPING = re.compile(
    r"^(?:grade|note) ?/ ?\d|^(?:right answer|r[ée]ponse correcte)\b|"
    r"\[(?:score|feedback|commentaires)\]$|^(?:points|feedback|commentaires) [-–] ",
    re.IGNORECASE,
)
NUMBERED = re.compile(r"(?:q|question|r[ée]ponse|response|answer|ex\w*)[\s._-]*\d", re.IGNORECASE)


@lru_cache(maxsize=4096)
def _look_up(header: str) -> tuple[str, Lang] | None:
    if len(header) > 80:
        return None
    for text in (header, re.sub(r"\(.*\)", "", header)):
        words = _ASKING.sub("", fold(text)).replace(" ", "")
        for form in (words, words.removesuffix("s")):
            if form in _KNOWN:
                return _KNOWN[form]
        # Microsoft Forms adds a digit to a question whose title is also one of its own columns.
        if words[-1:] in ("1", "2") and _KNOWN.get(words[:-1], ("",))[0] in IDENTITY:
            return _KNOWN[words[:-1]]
    return None


def role_of(header: str) -> str:
    """Return the role that a header has whatever the assignment, or an empty string."""
    if _BOOKKEEPING.search(" ".join(header.split())):
        return "ignore"
    if known := _look_up(header):
        return known[0]
    # A form may number every field, the student's name included.
    known = _look_up(re.sub(r"^\d+\s*[.)-]", "", header))
    return known[0] if known and known[0] in (*IDENTITY, "group", "variant") else ""


def names_a_person(text: str) -> bool:
    """Whether it heads a column that says who a row is from. "Student 1" may be a student."""
    return role_of(text) in IDENTITY and not text[-1].isdigit()


def roles_of(headers: Sequence[str]) -> list[str]:
    """Return each header's role, given the others.

    `Nom` is a surname beside `Prénom` and a full name alone. Microsoft Forms has a `Nom` and an
    `ID` of its own: the account's full name, and a mere row counter.
    """
    roles = [role_of(header) for header in headers]
    words = [fold(header) for header in headers]
    microsoft = bool({"start time", "heure de debut"} & set(words))
    plain = [i for i, word in enumerate(words) if re.search(r"\b(?:nom|name)s?\d?\b", word)]
    plain = [i for i in plain if roles[i] == "name" and not re.search("pre|full|comp", words[i])]
    if "given" in roles and "surname" not in roles and plain:
        roles[max(plain, key=lambda i: (words[i][-1].isdigit(), i))] = "surname"
    if "surname" in roles and "given" not in roles and plain and not microsoft:
        roles[plain[0]] = "given"
    roles = ["ignore" if microsoft and w == "id" else r for w, r in zip(words, roles, strict=True)]
    canvas = canvas_roles(headers)
    return [canvas.get(place, role) for place, role in enumerate(roles)]


def header_weight(texts: Iterable[str]) -> int:
    """Count the cells that read like headers."""
    return sum(bool(role_of(text) or NUMBERED.match(text.strip())) for text in set(texts))


def find_header(rows: Sequence[Row]) -> int | None:
    """Return the index of the header row, below any titles; None if no row reads like one."""
    top = rows[:HEADER_DEPTH]
    ranks = [(header_weight(cell.text for cell in row.cells), len(row.cells)) for row in top]
    # A title such as "Class: | 2B" has a known word too, but is narrower than the table.
    widest = max((width for _, width in ranks), default=0)
    fit = [i for i, (weight, width) in enumerate(ranks) if weight > 1 or (weight and width > 1)]
    fit = fit or [i for i, (weight, _) in enumerate(ranks) if weight and widest <= 2]
    return max(fit, key=lambda i: (ranks[i][0], ranks[i][0] == 1 and ranks[i][1]), default=None)


def language_of(rows: Sequence[Row]) -> Lang | None:
    """Return the language of the headers, if they lean one way."""
    at = find_header(rows)
    found = [_look_up(cell.text) for cell in rows[at].cells] if at is not None else []
    shared = ("email", "question", "code", "date", "id", "mail")
    texts = [fold(cell.text).replace(" ", "") for cell in rows[at or 0].cells]
    votes = [hit[1] for hit, text in zip(found, texts, strict=False) if hit and text not in shared]
    french, english = votes.count("fr"), votes.count("en")
    return None if french == english else "fr" if french > english else "en"
