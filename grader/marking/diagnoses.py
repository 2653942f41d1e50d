"""The checker's codes in a teacher's words."""

from grader.checking import registry
from grader.checking.kinds.ratios import rounded_ratio
from grader.language import Lang, Text, short_number
from grader.marking.results import MarkedAnswer
from grader.marking.working import first_false_step

_UNREADABLE = Text("unreadable", "illisible")
_UNDECIDED = Text("undecided", "non tranché")
_WRONG = Text("wrong", "faux")
CODE_NAMES = {
    "ok": Text("right", "juste"),
    "wrong": _WRONG,
    **dict.fromkeys(("wrong_cells", "wrong_species", "unbalanced", "reversed", "states"), _WRONG),
    "empty": Text("no answer", "sans réponse"),
    "not_homogeneous": Text("not homogeneous", "non homogène"),
    "wrong_dimension": Text("wrong dimension", "mauvaise dimension"),
    "inverse": Text("inverted", "inversé"),
    "sign": Text("wrong sign", "erreur de signe"),
    "power_of_ten": Text("power of ten", "puissance de dix"),
    "factor": Text("constant factor", "facteur constant"),
    "swapped_symbols": Text("symbols swapped", "symboles échangés"),
    "unit_missing": Text("unit missing", "unité absente"),
    "unit_required": Text("not the unit asked for", "pas l’unité demandée"),
    "celsius_kelvin": Text("°C for K", "°C et K confondus"),
    "figures": Text("significant figures", "chiffres significatifs"),
    "not_a_vector": Text("not a vector", "pas un vecteur"),
    "not_a_scalar": Text("not a scalar", "pas un scalaire"),
    "direction": Text("wrong direction", "mauvaise direction"),
    "component": Text("a wrong component", "une composante fausse"),
    "missing_member": Text("a value is missing", "il manque une valeur"),
    "uncertainty_missing": Text("uncertainty missing", "incertitude absente"),
    "uncertainty": Text("wrong uncertainty", "incertitude fausse"),
    "wrong_piece": Text("a wrong or missing case", "un cas faux ou manquant"),
    "form": Text("not the form asked for", "pas la forme demandée"),
    "sketch_variation": Text("sense of variation", "sens de variation"),
    "sketch_ends": Text("end values", "valeurs aux extrémités"),
    "sketch_continuity": Text("continuity", "continuité"),
    "sketch_extrema": Text("extremum", "extremum"),
    "sketch_asymptote": Text("asymptote", "asymptote"),
    "sketch_curvature": Text("curvature", "courbure"),
    "sketch_knee": Text("place of the bend", "position du coude"),
    "sketch_slopes": Text("slopes", "pentes"),
    "sketch_scale": Text("not to scale", "pas à l’échelle"),
    "false_step": Text("false step", "étape fausse"),
    "unfinished": Text("unfinished", "inachevé"),
    "no_working": Text("no working", "résultat sans calcul"),
    "known_mistake": Text("typical mistake", "erreur classique"),
    "carried_error": Text("error carried forward", "erreur reportée"),
    "unknown_symbol": Text("unknown symbol", "symbole inconnu"),
    "unknown_unit": Text("unknown unit", "unité inconnue"),
    "ambiguous": Text("ambiguous", "ambigu"),
    "wrong_kind": Text("not the kind of answer asked for", "pas le type de réponse demandé"),
    "needs_teacher": Text("written answer", "réponse rédigée"),
    "handwritten": Text("handwritten", "manuscrit"),
    "damaged": Text("doubtful in the file", "douteux dans le fichier"),
    "our_fault": Text("could not be marked", "n’a pas pu être corrigé"),
    "teacher": Text("teacher's decision", "décision de l’enseignant"),
}


def code_name(code: str, lang: Lang, *, invalid: bool = False) -> str:
    """Name a verdict's code in a few words.

    The many codes of unreadable answers share one name. Any other code that a kind gives must be
    in `CODE_NAMES`, which the kinds' contract test checks: a page does not fail on a stored code.
    """
    return CODE_NAMES.get(code, _UNREADABLE if invalid else _WRONG).say(lang)


def diagnosis(marked: MarkedAnswer, lang: Lang) -> str:
    """Say in a few words what the checker found, before any decision."""
    checked = marked.checked
    if marked.carried and checked.status != "invalid":
        return code_name("carried_error", lang)
    if checked.code == "needs_teacher" and not registry.kind(marked.slot.kind).marked_by_teacher:
        return _UNDECIDED.say(lang)
    name = code_name(checked.code, lang, invalid=checked.status == "invalid")
    if (step := first_false_step(checked)) and step.code != "wrong":
        return f"{name} ({code_name(step.code, lang)})"
    if marked.ratio is None or checked.code not in ("wrong", "factor", "power_of_ten"):
        return name
    return f"{name} (× {short_number(rounded_ratio(marked.ratio), lang)})"
