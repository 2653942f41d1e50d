"""Words what does not fit the schema. pydantic's own messages are never shown."""

import re
from typing import Any, get_args

from pydantic import BaseModel
from pydantic_core import ErrorDetails

from grader.exercise.spec.problems import KeyPath, Place, Problem, nearest, quoted
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import Spec
from grader.language import Text

_LINES = Text('must hold "key: value" lines', 'doit contenir des lignes "clé: valeur"')
_NUMBER = Text(
    "must be a number, with a point for decimals",
    "doit être un nombre, avec un point pour les décimales",
)
_WHOLE = Text("must be a whole number", "doit être un nombre entier")
_TRUTH = Text("must be true or false", "doit valoir true ou false")
_OTHER = Text(
    "does not have the form that this key takes", "n’a pas la forme attendue pour cette clé"
)
# By pydantic's type of error. The placeholders are those of its context.
_COMPLAINTS = {
    **dict.fromkeys(("model_type", "dict_type"), _LINES),
    **dict.fromkeys(("float_parsing", "float_type", "finite_number"), _NUMBER),
    **dict.fromkeys(("int_parsing", "int_type", "int_parsing_size"), _WHOLE),
    **dict.fromkeys(("bool_parsing", "bool_type"), _TRUTH),
    "list_type": Text(
        'must be a list, each item on a line that starts with "- "',
        'doit être une liste, chaque élément sur une ligne qui commence par "- "',
    ),
    "tuple_type": Text("must be written [low, high]", "doit s’écrire [min, max]"),
    "string_type": Text(
        "must be a text (quote it if it starts with a bracket or holds a colon)",
        "doit être un texte (entre guillemets s’il commence par un crochet ou contient un "
        "deux-points)",
    ),
    "string_too_short": Text("is empty", "est vide"),
    "string_too_long": Text(
        "should have at most {max_length} characters",
        "doit compter au plus {max_length} caractères",
    ),
    "string_pattern_mismatch": Text(
        'must be short, and hold only letters, digits, "-" and "."',
        'doit être court, et ne contenir que des lettres, des chiffres, "-" et "."',
    ),
    "too_long": Text(
        "should have at most {max_length} items", "doit compter au plus {max_length} éléments"
    ),
    "too_short": Text(
        "should have at least {min_length} item", "doit compter au moins {min_length} élément"
    ),
    "greater_than": Text("should be greater than {gt:g}", "doit dépasser {gt:g}"),
    "greater_than_equal": Text("should be at least {ge:g}", "doit valoir au moins {ge:g}"),
    "less_than": Text("should be less than {lt:g}", "doit rester sous {lt:g}"),
    "less_than_equal": Text("should be at most {le:g}", "doit valoir au plus {le:g}"),
    "literal_error": Text("should be {expected}", "doit valoir {expected}"),
}
# What a first-time author writes for a key or a kind, and no misspelling would lead to.
_OTHER_WORDS = {
    "title": "titre name nom",
    "statement": "énoncé enonce texte text description",
    "data": "données donnees constants constantes parameters paramètres given",
    "diagram": "figure image images schéma schema picture",
    "file": "fichier src path",
    "caption": "légende legende",
    "latex": "macros preamble préambule newcommand",
    "constraints": "contraintes conditions",
    "level": "niveau",
    "minutes": "time duration durée duree temps",
    "skills": "compétences competences",
    "language": "langue lang",
    "prompt": "question consigne énoncé enonce texte text",
    "expected": "answer réponse reponse attendu résultat resultat result",
    "kind": "type",
    "options": "choices choix propositions",
    "solution": "corrigé corrige correction explanation",
    "mistakes": "erreurs errors",
    "points": "barème bareme marks",
    "value": "valeur",
    "unit": "unité unite",
    "right": "correct juste",
    "number": "nombre numérique numerique numeric numerical",
    "choice": "qcm mcq choix",
}


def meant(word: str, known: list[str]) -> str | None:
    """Return the known word that `word` translates or misspells."""
    same = (key for key in known if word.casefold() in _OTHER_WORDS.get(key, "").split())
    return next(same, None) or nearest(word, known)


def problems_of(details: list[ErrorDetails], root: Place) -> list[Problem]:
    """Word pydantic's errors. A key that is only misspelt is not said to be missing too."""
    unknown = (detail["loc"] for detail in details if detail["type"] == "extra_forbidden")
    misspelt = {(*path[:-1], meant(str(path[-1]), keys_at(path[:-1]))) for path in unknown}
    return [
        _problem(d, root) for d in details if d["type"] != "missing" or d["loc"] not in misspelt
    ]


def _problem(detail: ErrorDetails, root: Place) -> Problem:
    path = detail["loc"]
    place = Place(root.file, root.lines, path)
    key = next((step for step in reversed(path) if isinstance(step, str) and step != "plain"), "")
    if detail["type"] == "extra_forbidden":
        return _unknown_key(key, place)
    if detail["type"] == "missing":
        return place.problem(
            Said(f'"{key}" is missing here.', f'Il manque ici "{key}".'),
            Said(f'Add a line "{key}: …".', f'Ajoutez une ligne "{key}: …".'),
        )
    complaint, facts = _COMPLAINTS.get(detail["type"], _OTHER), detail.get("ctx", {})
    en, fr = complaint.say("en", **facts), complaint.say("fr", **facts).replace("' or '", "' ou '")
    mend = Said("The reference describes this key.", "La référence décrit cette clé.")
    if (given := detail["input"]) and isinstance(given, str):
        en, fr = f"{en}, not {quoted(given, 40)}", f"{fr}, et non {quoted(given, 40)}"
        if guess := meant(given, re.findall("'(.+?)'", str(facts.get("expected", "")))):
            mend = _write(guess)
    return place.problem(Said(f"{quoted(key)} {en}.", f"{quoted(key)} {fr}."), mend)


def _write(word: str) -> Said:
    return Said(f'Write "{word}".', f'Écrivez "{word}".')


def _unknown_key(key: str, place: Place) -> Problem:
    known = keys_at(place.path[:-1])
    listed = ", ".join(known)
    mend = Said(f"The keys here are: {listed}.", f"Les clés possibles ici sont : {listed}.")
    if place.path[0] == "data" and key in "unit unite unité min max step range from to".split():
        mend = Said(
            'The unit and the range go in the value: "value: 20 cm from 10 to 40 by 5".',
            'L’unité et l’intervalle vont dans la valeur : "value: 20 cm from 10 to 40 by 5".',
        )
    elif guess := meant(key, known):
        mend = _write(guess)
    if " " in key:
        quote = Said(
            'If it is a text that holds ": ", quote it.',
            'Si c’est un texte qui contient ": ", mettez-le entre guillemets.',
        )
        mend = quote.then(mend)
    message = Said(
        f"{quoted(key)} is not a key of this section.",
        f"{quoted(key)} n’est pas une clé de cette section.",
    )
    return place.problem(message, mend)


def _section_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_section_in, get_args(annotation))), None)


def keys_at(path: KeyPath) -> list[str]:
    section: type[BaseModel] = Spec
    for step in path:
        if field := section.model_fields.get(str(step)):
            section = _section_in(field.annotation) or section
    return [field.alias or name for name, field in section.model_fields.items() if name != "plain"]
