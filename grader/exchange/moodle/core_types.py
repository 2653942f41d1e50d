"""The types of question that every Moodle has. Each reader returns a text and its answers."""

import html
import re
from collections.abc import Callable
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from grader.exchange import prose, units
from grader.exchange.drafts import Alternative, Answer, Draft, ToleranceKind, gap_mark, numeral
from grader.exchange.moodle.answers import Accepted, choice_answer, number_answer, written
from grader.exchange.moodle.expressions import Term
from grader.exchange.moodle.texts import Texts, as_number, content, field, number
from grader.exchange.moodle.variables import Variables
from grader.exchange.notes import ExchangeError, fault, loss
from grader.exercise.spec.problems import quoted
from grader.language import Text

MAX_ROWS = 100

_TRUTHS = {"true": Text("True", "Vrai"), "false": Text("False", "Faux")}
_TOLERANCES: dict[str, ToleranceKind] = {
    "1": "relative",
    "2": "absolute",
    "3": "factor",
}
_WILDCARD = re.compile(r"\{([^\W\d][^{}=<>\"']{0,60})\}")
_COMPUTED = re.compile(r"\{=((?:[^{}]|\{[^{}]*\})+)\}")
_GAP = re.compile(r"\{(\d{0,6}):([A-Z_]{2,20}):((?:\\.|[^}\\]){0,10000}+)\}", re.S)
_OPTION = re.compile(r"(=|%-?\d+(?:[.,]\d+)?%)?((?:\\.|&#|[^#])*)(?:#(.*))?", re.S)


@dataclass(slots=True)
class Source:
    """A question being read. `rows` is how many variants to draw, if it draws any."""

    element: Element
    draft: Draft
    texts: Texts
    rows: int

    def text(self, prepare: Callable[[str], str] = str) -> str:
        return self.texts.of(self.element.find("questiontext"), prepare)


@dataclass(slots=True)
class Read:
    """`text` has a gap's mark for each answer that has a place in it."""

    text: str
    answers: list[Answer]
    prepare_solution: Callable[[str], str] = str
    variables: Variables | None = None


def _score(answer: Element) -> float:
    return as_number(answer.get("fraction") or field(answer, "fraction", "0")) / 100


def essay(source: Source) -> Read:
    notes = source.texts.of(source.element.find("graderinfo"))
    return Read(source.text(), [Answer("text", notes)])


def short_answer(source: Source) -> Read:
    rights = [content(one) for one in source.element.findall("answer") if _score(one) >= 1]
    return Read(source.text(), [_short(rights)])


def _short(rights: list[str]) -> Answer:
    error = ExchangeError("Its answer is a pattern of words.", "Sa réponse est un motif de mots.")
    return written(error, " ; ".join(rights))


def multiple_choice(source: Source) -> Read:
    return Read(source.text(), [_choice(source)])


def _choice(source: Source, prepare: Callable[[str], str] = str) -> Answer:
    element, texts = source.element, source.texts
    is_truth = element.get("type") == "truefalse"
    options = [
        Alternative(texts.of(one, prepare), _score(one), texts.of(one.find("feedback")))
        for one in element.findall("answer")
    ]
    for option in options:
        if is_truth and option.text.lower() in _TRUTHS:
            option.text = _TRUTHS[option.text.lower()].say(source.draft.lang)
    multiple = field(element, "single", "true") in ("false", "0")
    shuffle = not is_truth and field(element, "shuffleanswers", "1") in ("true", "1")
    return choice_answer(options, multiple=multiple, shuffle=shuffle)


def numerical(source: Source) -> Read:
    def accepted(answer: Element) -> Accepted:
        value = as_number(content(answer))
        return Accepted(numeral(value), [value], number(answer, "tolerance", 0))

    text = source.text(lambda text: re.sub("_{5,}", gap_mark(0), text, count=1))
    return Read(text, [_number(source, accepted)])


def _number(source: Source, read: Callable[[Element], Accepted]) -> Answer:
    elements = [one for one in source.element.findall("answer") if content(one) != "*"]
    catch_all = [one for one in source.element.findall("answer") if content(one) == "*"]
    try:
        accepted = [read(one) for one in elements]
        for one, element in zip(accepted, elements, strict=True):
            one.score, one.feedback = _score(element), source.texts.of(element.find("feedback"))
        answer = number_answer(accepted, _score(catch_all[0]) if catch_all else 0)
    except ExchangeError as error:
        return written(error, " ; ".join(content(one) for one in elements if _score(one) >= 1))
    if catch_all:
        answer.notes.append(
            loss("What any other answer is told or earns.", "Le retour sur toute autre réponse.")
        )
    declared = source.element.findall("units/unit")
    names = [field(one, "unit_name") for one in declared if number(one, "multiplier", 1) == 1]
    if names and names[0]:
        # Unless Moodle grades the unit, a bare number earns full marks there.
        if field(source.element, "unitgradingtype") == "0" and (unit := units.as_unit(names[0])):
            answer.unit, answer.takes_bare = unit, True
        else:
            give_declared_unit(answer, names[0])
    return answer


def give_declared_unit(answer: Answer, name: str) -> None:
    answer.unit = units.as_unit(name)
    answer.notes.append(
        loss(
            "Moodle’s rules on units: any right unit is taken, and a missing one costs half.",
            "Les règles de Moodle sur l’unité : toute unité juste convient, et son oubli coûte la "
            "moitié.",
        )
        if answer.unit
        else fault(
            f"The unit {quoted(name)} is not known, so the answer is a bare number.",
            f"L’unité {quoted(name)} est inconnue : la réponse est un nombre seul.",
        )
    )


def calculated(source: Source) -> Read:
    columns = _datasets(source)
    rows = min([MAX_ROWS, *map(len, columns.values())]) if columns else 1
    variables = Variables(source.draft, "calculated", rows)
    # A wildcard's name may hold spaces, or be that of a function.
    safe = {name: "_" + re.sub(r"\W", "_", name, flags=re.A) for name in columns}
    for rank, (name, values) in enumerate(columns.items()):
        safe[name] += "_" * rank
        variables.store(safe[name], values[:rows])

    def term(formula: str) -> Term:
        return variables.read(_WILDCARD.sub(lambda at: f"({safe.get(at[1], at[0])})", formula))

    def with_values(text: str, to_student: bool = True) -> str:
        def shown(formula: str) -> str:
            return variables.shown(term(html.unescape(formula)), to_student=to_student)

        text = _COMPUTED.sub(lambda at: shown(at[1]), text)
        return _WILDCARD.sub(lambda at: shown(at[0]) if at[1] in safe else at[0], text)

    def accepted(answer: Element) -> Accepted:
        read = term(content(answer))
        kind = _TOLERANCES.get(field(answer, "tolerancetype"), "relative")
        width = number(answer, "tolerance", 0.01)
        return Accepted(variables.formula(read), variables.numbers(read), width, kind)

    text = source.text(with_values)
    is_choice = source.element.get("type") == "calculatedmulti"
    answer = _choice(source, with_values) if is_choice else _number(source, accepted)
    return Read(text, [answer], lambda text: with_values(text, False), variables)


def _datasets(source: Source) -> dict[str, list[float]]:
    columns = {}
    for dataset in source.element.iter("dataset_definition"):
        name = field(dataset, "name")
        items = sorted(dataset.iter("dataset_item"), key=lambda item: number(item, "number", 0))
        if not items:
            raise ExchangeError(
                f"The wildcard {quoted(name)} has no stored value.",
                f"Le joker {quoted(name)} n’a aucune valeur enregistrée.",
            )
        columns[name] = [as_number(field(item, "value")) for item in items]
        if field(dataset, "status") == "shared":
            source.draft.notes.append(
                loss(
                    "The sharing of data with other questions.",
                    "Le partage des données avec d’autres questions.",
                )
            )
    if min(map(len, columns.values()), default=0) > MAX_ROWS:
        source.draft.notes.append(
            loss(f"The values past the {MAX_ROWS}th.", f"Les valeurs au-delà de la {MAX_ROWS}e.")
        )
    return columns


def cloze(source: Source) -> Read:
    answers: list[Answer] = []

    def gap(found: re.Match[str]) -> str:
        answers.append(_gap(found[2], found[3], source.texts))
        answers[-1].weight = int(found[1] or 1)
        return gap_mark(len(answers) - 1)

    return Read(source.text(lambda text: _GAP.sub(gap, text)), answers)


def _gap(kind: str, body: str, texts: Texts) -> Answer:
    options = []
    for part in re.split(r"(?<!\\)~", body):
        found = _OPTION.fullmatch(part.strip())
        if found and found[2]:
            score = as_number((found[1] or "0").replace("=", "100").strip("%")) / 100
            text, feedback = (
                html.unescape(re.sub(r"\\([}#])", r"\1", one or "")) for one in found.groups()[1:]
            )
            options.append(Alternative(text.strip(), score, texts.converted(feedback)))
    rights = [one.text for one in options if one.score >= 1]
    if kind.startswith(("MULTI", "MC", "MR")):
        for option in options:
            option.text = texts.converted(option.text)
        multiple = kind.startswith(("MULTIRESPONSE", "MR"))
        return choice_answer(options, multiple=multiple, shuffle=kind.endswith("S"))
    if kind not in ("NUMERICAL", "NM"):
        return _short([prose.plain(texts.converted(right)) for right in rights])
    try:
        otherwise = next((one.score for one in options if one.text == "*"), 0)
        return number_answer([_in_gap(one) for one in options if one.text != "*"], otherwise)
    except ExchangeError as error:
        return written(error, " ; ".join(rights))


def _in_gap(option: Alternative) -> Accepted:
    text, _, width = option.text.partition(":")
    value, tolerance = as_number(text), as_number(width or "0")
    return Accepted(numeral(value), [value], tolerance, "absolute", option.score, option.feedback)
