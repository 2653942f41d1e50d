"""Formulas and STACK questions, as far as they are plain assignments and plain tests."""

import html
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grader.exchange import prose
from grader.exchange.drafts import Alternative, Answer, gap_mark
from grader.exchange.moodle.answers import Accepted, choice_answer, number_answer, written
from grader.exchange.moodle.core_types import Read, Source, give_declared_unit
from grader.exchange.moodle.expressions import Term, unreadable
from grader.exchange.moodle.texts import as_number, field, number
from grader.exchange.moodle.variables import NeedsOneVariant, Variables
from grader.exchange.notes import ExchangeError, guess, loss
from grader.exercise.algebra import formulas as spec_formulas
from grader.exercise.spec.problems import Fault, quoted
from grader.notation.latex import to_latex

_CRITERION = re.compile(r"(_relerr|_err)\s*(?:<=?|==(?=\s*0$))\s*([\d.eE+-]+)")
_SHOWN = re.compile(r"\{([A-Za-z]\w*)(\[\d+\])?\}|\{=([^{}]+)\}")
_BOX = re.compile(r"\{_(\d)(:[^{}]*)?\}")
_INJECTED = re.compile(r"\{([@#])((?:(?!\{[@#]).){1,2000}?)\1\}", re.S)
_INSIDE_MATHS = re.compile(r"\\[(\[](?>(?:(?!\\[)\]]).)*)\Z", re.S)
_GOES_ON = re.compile(r"(?:[-+*/^:,=]|\b(?:then|else|do|and|or))\Z")
_RELATIVE = ("NumRelative", "UnitsRelative", "UnitsStrictRelative")
_ABSOLUTE = ("NumAbsolute", "UnitsAbsolute", "UnitsStrictAbsolute")
_FIGURES = ("NumSigFigs", "Units", "UnitsStrict", "UnitsSigFigs", "UnitsStrictSigFigs")
_PLAIN_INPUTS = ("algebraic", "numerical", "units")


def _statements(program: str, ends: str) -> Iterator[str]:
    """Cut a program at each of `ends` that is outside brackets and strings."""
    depth, read = 0, ""
    for token in re.findall(r'"[^"]*"|.', program, re.S):
        depth += (token in "([{") - (token in ")]}")
        if depth == 0 and token in ends and not _GOES_ON.search(read.rstrip()[-10:]):
            yield read.strip()
            read = ""
        else:
            read += token
    yield read.strip()


def _assign(variables: Variables, program: str, *, draws: bool = True) -> None:
    """Read plain assignments. Whatever another statement names can no longer be trusted."""
    is_maxima = variables.dialect == "maxima"
    program = re.sub(r"/\*.*?(?:\*/|\Z)" if is_maxima else r"#[^\n]*", "", program, flags=re.S)
    assignment = r"([A-Za-z]\w*)\s*" + (r":(?![=:])" if is_maxima else "=(?!=)") + "(.+)"
    for statement in filter(None, _statements(program, ";$\n" if is_maxima else ";")):
        found = re.fullmatch(assignment, statement, re.S)
        if found and not draws and found[2].strip().startswith("{"):
            variables.current.pop(found[1], None)  # Formulas declares a free symbol so.
            continue
        if found:
            variables.assign(found[1], found[2])
        rest = found[2] if found else statement
        changed = r"([A-Za-z]\w*)\s*(?:\[[^\]]*\]\s*)?" + (":" if is_maxima else "=(?!=)")
        rest = re.sub(r'"[^"]*"', "", rest)
        names = re.findall(changed, rest)
        if not found and not names:  # A call may change the list that it is given.
            names = [name for name in re.findall(r"\w+", rest) if name in variables.current]
        for name in dict.fromkeys(names):
            variables.spoil(name, unreadable(statement))


def _formula_answer(variables: Variables, term: Term) -> Answer:
    symbols = variables.symbols(term)
    expected = variables.symbolic(term)
    points = [
        {name: round(start + 0.13 * rank, 2) for rank, name in enumerate(symbols)}
        for start in (0.37, 0.81, 1.73, 3.19)
    ]
    answer = Answer("formula", expected)
    for point in points:
        try:
            answer.originals.append(float(variables.value(term, 0, point)))
            answer.points.append(point)
        except ExchangeError:
            if point is points[-1] and not answer.points:
                raise
    answer.notes.append(
        guess(
            "The symbols are real numbers with no unit.", "Les symboles sont des réels sans unité."
        )
    )
    return answer


def formulas(source: Source) -> Read:
    element = source.element
    variables = Variables(source.draft, "formulas", source.rows)
    _assign(variables, field(element, "varsrandom"))
    _assign(variables, field(element, "varsglobal"), draws=False)

    def with_values(text: str, to_student: bool = True) -> str:
        def shown(found: re.Match[str]) -> str:
            if found[1] and found[1] not in variables.current:
                return found[0]
            term = variables.read(html.unescape(found[3] or found[0][1:-1]))
            return variables.shown(term, to_student=to_student)

        return _SHOWN.sub(shown, text)

    text, shared = source.text(with_values), dict(variables.current)
    answers: list[Answer] = []
    for part in element.findall("answers"):
        variables.current = dict(shared)
        _assign(variables, field(part, "vars1"), draws=False)
        first = len(answers)

        def with_gaps(text: str, first: int = first) -> str:
            text = _BOX.sub(lambda found: f"\ue008{first + int(found[1])}\ue009", text)
            return with_values(text.replace("{_u}", ""))

        own = source.texts.of(part.find("subqtext"), with_gaps)
        answers += _part_answers(variables, part)
        for rank in range(first, len(answers)):
            box = f"\ue008{rank}\ue009"
            own = own.replace(box, gap_mark(rank)) if box in own else f"{own}\n\n{gap_mark(rank)}"
        own = re.sub("\ue008[0-9]+\ue009", "", own)
        place = prose.escaped(f"{{{field(part, 'placeholder')}}}")
        text = text.replace(place, f"\n\n{own}\n\n") if place in text else f"{text}\n\n{own}"
        if field(part, "feedback"):
            answers[-1].notes.append(
                loss("The feedback on this part.", "Le retour sur cette partie.")
            )
    variables.current = shared
    return Read(prose.tidy(text), answers, lambda text: with_values(text, False), variables)


def _part_answers(variables: Variables, part: Element) -> list[Answer]:
    model, criterion = field(part, "answer"), field(part, "correctness")
    try:
        found = _CRITERION.fullmatch(criterion)
        if not found or ":" in "".join(box[1] for box in _BOX.findall(field(part, "subqtext"))):
            raise ExchangeError(
                f"It is marked by {quoted(criterion)} or through a menu.",
                f"Elle est notée par {quoted(criterion)} ou par un menu.",
            )
        if field(part, "answertype") == "1000":
            return _weighted(_algebraic(variables, model), part)
        whole = variables.read(model)
        terms = whole.arguments if whole.head == "list" else (whole,)
        if isinstance(first := variables.values(whole)[0], tuple) and whole.head != "list":
            terms = tuple(variables.read(f"({model})[{rank}]") for rank in range(len(first)))
        answers = []
        for term in terms:
            one = Accepted(variables.formula(term), variables.numbers(term), as_number(found[2]))
            one.tolerance_kind = "relative" if found[1] == "_relerr" else "absolute"
            answers.append(number_answer([one]))
            if unit := field(part, "postunit"):
                give_declared_unit(answers[-1], unit.partition("=")[0])
            if len(terms) > 1:
                answers[-1].notes.append(
                    guess(
                        "The boxes of this part are marked one by one.",
                        "Les champs de cette partie sont notés un à un.",
                    )
                )
    except ExchangeError as error:
        answers = [written(error, model)]
    return _weighted(answers, part)


def _algebraic(variables: Variables, model: str) -> list[Answer]:
    """Read answers given as strings, in which "^" is a power and a space multiplies."""
    values = variables.values(variables.read(model))
    if len(set(values)) > 1:
        raise NeedsOneVariant
    texts = values[0] if isinstance(values[0], tuple) else (values[0],)
    products = (re.sub(r"(?<=[\w)])\s+(?=[\w(])", "*", str(text)) for text in texts)
    return [_formula_answer(variables, variables.read(text, "maxima")) for text in products]


def _weighted(answers: list[Answer], part: Element) -> list[Answer]:
    for answer in answers:
        answer.weight = number(part, "answermark", 1) / len(answers)
    return answers


def stack(source: Source) -> Read:
    element = source.element
    variables = Variables(source.draft, "maxima", source.rows)
    _assign(variables, field(element, "questionvariables"))
    inputs = element.findall("input")

    def with_values(text: str, to_student: bool = True) -> str:
        text = re.sub(r"\[\[\s*(?:validation|feedback):\w+\s*\]\]", "", text)
        for rank, one in enumerate(inputs):
            text = text.replace(f"[[input:{field(one, 'name')}]]", gap_mark(rank))
        if block := re.search(r"\[\[\s*/?[a-z]+", _INJECTED.sub("", text)):
            raise ExchangeError(
                f"Its text holds a {block[0]}]] block.", f"Son texte contient un bloc {block[0]}]]."
            )

        def shown(found: re.Match[str]) -> str:
            is_in_maths = bool(
                _INSIDE_MATHS.search(text[max(0, found.start() - 2000) : found.start()])
            )
            return _shown(variables, html.unescape(found[2]), to_student, is_in_maths)

        return _INJECTED.sub(shown, text)

    text = source.text(with_values)
    answers = []
    for one in inputs:
        try:
            answers.append(_input_answer(variables, one, element.findall("prt"), source))
        except ExchangeError as error:
            answers.append(written(error, field(one, "tans")))
    return Read(text, answers, lambda text: with_values(text, False), variables)


def _resolved(variables: Variables, term: Term) -> Term:
    while inner := variables.definition(term):
        term = inner
    return term


def _split_unit(variables: Variables, term: Term) -> tuple[Term, str]:
    """Return the value and the unit of `stackunits(value, unit)`, or of `value*m/s`."""
    inner = _resolved(variables, term)
    if inner.head == "stackunits()" and len(inner.arguments) == 2:
        return inner.arguments[0], variables.symbolic(inner.arguments[1])
    if not variables.symbols(term):
        return term, ""
    if inner.head in ("*", "/"):
        (left, first), (right, second) = (_split_unit(variables, one) for one in inner.arguments)
        unit = f"{first or 1}{inner.head}({second})" if second else first
        unit = re.sub(r"\(([\w^]+)\)", r"\1", unit).removeprefix("1*")
        return Term(inner.head, (left, right)), unit
    return Term("number", text="1"), variables.symbolic(inner)


def _shown(variables: Variables, text: str, to_student: bool, is_in_maths: bool) -> str:
    term = variables.read(text)
    if not variables.symbols(term):
        return variables.shown(term, to_student=to_student)
    if _resolved(variables, term).head == "stackunits()":
        value, unit = _split_unit(variables, term)
        unit = rf"\,\mathrm{{{unit.replace('*', chr(92) + 'cdot ')}}}" if is_in_maths else unit
        return f"{variables.shown(value, to_student=to_student)} {unit.replace('*', '·')}"
    names = spec_formulas.Names(dict.fromkeys(variables.symbols(term), 1), {})
    try:
        latex = to_latex(spec_formulas.read_as_written(variables.symbolic(term), names), "en")
    except Fault:
        raise unreadable(text) from None
    return f"{{{latex}}}" if is_in_maths else rf"\({latex}\)"


def _input_answer(
    variables: Variables, box: Element, trees: list[Element], source: Source
) -> Answer:
    name, kind = field(box, "name"), field(box, "type")
    own = [tree for tree in trees if any(field(n, "sans") == name for n in tree.findall("node"))]
    if kind in ("radio", "dropdown", "checkbox"):
        answer = _options(variables, field(box, "tans"), source, multiple=kind == "checkbox")
    elif kind in _PLAIN_INPUTS and len(own) == 1:
        answer = _tested(variables, box, own[0])
    else:
        raise _not_plain()
    answer.weight = number(own[0], "value", 1) if own else 1
    return answer


def _not_plain() -> ExchangeError:
    return ExchangeError(
        "Its input or its response tree is not a plain test.",
        "Sa saisie ou son arbre de réponse n’est pas un test simple.",
    )


def _options(variables: Variables, model: str, source: Source, *, multiple: bool) -> Answer:
    listed = _resolved(variables, variables.read(model))
    options = []
    for item in listed.arguments if listed.head == "list" else ():
        if item.head != "list" or len(item.arguments) < 2:
            raise _not_plain()
        value, truth, *label = item.arguments
        if truth.text not in ("true", "false") or variables.symbols(shown := [value, *label][-1]):
            raise _not_plain()
        text = source.texts.converted(variables.shown(shown))
        options.append(Alternative(text, truth.text == "true"))
    if not options:
        raise _not_plain()
    answer = choice_answer(options, multiple=multiple, shuffle=False)
    answer.notes.append(
        guess(
            "The right options are those of the model answer; the response tree is not read.",
            "Les bonnes options sont celles du modèle de réponse ; l’arbre n’est pas lu.",
        )
    )
    return answer


def _tested(variables: Variables, box: Element, tree: Element) -> Answer:
    """Read a tree whose first node alone decides that an answer is right."""
    nodes = tree.findall("node")
    node = next(
        (one for one in nodes if field(one, "name") == field(tree, "firstnodename")), nodes[0]
    )
    test, option = field(node, "answertest", "AlgEquiv"), field(node, "testoptions")
    is_final = field(node, "truenextnode", "-1") == "-1" and number(node, "truescore", 1) == 1
    changed = re.findall(r"(\w+)\s*:", field(tree, "feedbackvariables"))
    used = re.findall(r"\w+", f"{field(node, 'sans')} {field(node, 'tans')} {option}")
    if not is_final or field(node, "sans") != field(box, "name") or set(changed) & set(used):
        raise _not_plain()
    term, unit = variables.read(field(node, "tans")), ""
    if field(box, "type") == "units":
        term, unit = _split_unit(variables, term)
    if test == "AlgEquiv" and variables.symbols(term):
        answer = _formula_answer(variables, term)
    elif test in ("AlgEquiv", *_RELATIVE, *_ABSOLUTE, *_FIGURES):
        one = Accepted(variables.formula(term), variables.numbers(term), 0, "relative")
        if test != "AlgEquiv":
            widths = variables.numbers(variables.read(option or "0.05"))
            one.tolerance = 0.5 * 10 ** (1 - widths[0]) if test in _FIGURES else widths[0]
            one.tolerance_kind = "absolute" if test in _ABSOLUTE else "relative"
            if len(set(widths)) > 1:
                raise _not_plain()
        answer = number_answer([one])
        if unit:
            give_declared_unit(answer, unit)
        if test in _FIGURES:
            answer.notes.append(
                guess(
                    "A tolerance stands for the test of significant figures.",
                    "Une tolérance remplace le test des chiffres significatifs.",
                )
            )
    else:
        raise ExchangeError(
            f"It is marked by {quoted(test)}.", f"Elle est notée par {quoted(test)}."
        )
    if len(nodes) > 1 or field(node, "falsefeedback"):
        answer.notes.append(
            loss(
                "The feedback and partial marks of its response tree.",
                "Les retours et les points partiels de son arbre de réponse.",
            )
        )
    if field(box, "forbidwords"):
        answer.notes.append(loss("Its forbidden words.", "Ses mots interdits."))
    return answer
