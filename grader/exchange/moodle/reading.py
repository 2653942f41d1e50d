"""Reads a Moodle XML file into drafts."""

import logging
import re
import time
from collections.abc import Callable
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from grader.exchange.drafts import Draft, Reading
from grader.exchange.moodle import core_types, plugin_types
from grader.exchange.moodle.core_types import Read, Source
from grader.exchange.moodle.grouping import with_runs_joined, with_variants_joined
from grader.exchange.moodle.layout import lay_out
from grader.exchange.moodle.texts import Texts, field, number
from grader.exchange.moodle.variables import DRAWN_ROWS, NeedsOneVariant
from grader.exchange.notes import CRASH, Entry, ExchangeError, fault, guess, loss, one_line
from grader.exercise.spec.loading import language_of
from grader.exercise.spec.problems import quoted
from grader.language import Lang

log = logging.getLogger(__name__)

MAX_QUESTIONS = 5000
MAX_ELEMENTS = 500_000
MAX_DEPTH = 30
MAX_SECONDS = 30

READERS: dict[str, Callable[[Source], Read]] = {
    "numerical": core_types.numerical,
    "calculated": core_types.calculated,
    "calculatedsimple": core_types.calculated,
    "calculatedmulti": core_types.calculated,
    "cloze": core_types.cloze,
    "multianswer": core_types.cloze,
    "multichoice": core_types.multiple_choice,
    "truefalse": core_types.multiple_choice,
    "shortanswer": core_types.short_answer,
    "essay": core_types.essay,
    "description": lambda source: Read(source.text(), []),
    "formulas": plugin_types.formulas,
    "stack": plugin_types.stack,
}
_FEEDBACKS = ("correctfeedback", "partiallycorrectfeedback", "incorrectfeedback")


def read_moodle(text: str) -> Reading:
    questions = _parsed(text).findall("question")
    if len(questions) > MAX_QUESTIONS:
        raise ExchangeError(
            f"The file has more than {MAX_QUESTIONS} questions. Export one category at a time.",
            f"Le fichier a plus de {MAX_QUESTIONS} questions. Exportez une catégorie à la fois.",
        )
    words = (re.sub("<[^<>]*>", " ", field(one, "questiontext")[:2000]) for one in questions[:200])
    lang = language_of(" ".join(words))
    reading, category = Reading(), ""
    drafts, deadline = [], time.thread_time() + MAX_SECONDS
    for rank, element in enumerate(questions, 1):
        kind = one_line(element.get("type", ""))[:40]
        if kind == "category":
            category = re.sub(r"^(?:\$\w+\$/?)?(?:top(?:/|$))?", "", field(element, "category"))
            continue
        name = one_line(field(element, "name"))[:200] or f"Question {rank}"
        try:
            if time.thread_time() > deadline:
                raise ExchangeError(
                    "The file takes too long to read. Import the rest from another.",
                    "Le fichier est trop long à lire. Importez la suite depuis un autre.",
                )
            drafts.append(_draft(element, name, category, lang))
        except ExchangeError as error:
            reading.others.append(Entry(name, kind, "left_out", notes=[fault(error.en, error.fr)]))
        except Exception:  # One odd question must not lose the others.
            log.exception("Reading question %d crashed.", rank)
            reading.others.append(Entry(name, kind, "left_out", notes=[CRASH]))
    descriptions = [draft for draft in drafts if not draft.questions]
    runs = list(with_runs_joined(with_variants_joined(drafts)))
    reading.drafts = [draft for draft in runs if draft.questions]
    for one in descriptions:
        is_alone = any(one is run and not run.questions for run in runs)
        entry = Entry(one.title, "description", "left_out" if is_alone else "text")
        if is_alone:
            entry.notes.append(loss("No question follows it.", "Aucune question ne la suit."))
        reading.others.append(entry)
    return reading


def _parsed(text: str) -> Element:
    # The text is decoded already, and word processors leave control characters in Moodle's.
    text = re.sub(r"\A\s*<\?xml[^>]*>|[\x00-\x08\x0b\x0c\x0e-\x1f]", "", text)
    if text.count("<") - text.count("</") > MAX_ELEMENTS:
        raise _too_complex()
    try:
        root: Element = ElementTree.fromstring(text)
    except DefusedXmlException:
        raise ExchangeError(
            "The file declares XML entities, which are refused. Export it from Moodle again.",
            "Le fichier déclare des entités XML, qui sont refusées. Réexportez-le depuis Moodle.",
        ) from None
    except ParseError as error:
        line = error.position[0]
        raise ExchangeError(
            f"The XML is broken at line {line}. Export it from Moodle again.",
            f"Le XML est abîmé à la ligne {line}. Réexportez-le depuis Moodle.",
        ) from None
    if root.tag != "quiz":
        raise ExchangeError(
            'This XML is not Moodle’s: export the questions as "Moodle XML format".',
            "Ce XML n’est pas celui de Moodle : exportez les questions au « Format XML Moodle ».",
        )
    level = [root]
    for _ in range(MAX_DEPTH):
        level = [child for element in level for child in element]
    if level:
        raise _too_complex()
    return root


def _too_complex() -> ExchangeError:
    return ExchangeError(
        f"The XML has more than {MAX_ELEMENTS} elements or {MAX_DEPTH} levels.",
        f"Le XML a plus de {MAX_ELEMENTS} éléments ou de {MAX_DEPTH} niveaux.",
    )


def _draft(element: Element, name: str, category: str, lang: Lang) -> Draft:
    try:
        return _filled(Draft(name, category=category, lang=lang), element, DRAWN_ROWS)
    except NeedsOneVariant:
        draft = _filled(Draft(name, category=category, lang=lang), element, 1)
    draft.notes.append(
        loss(
            "All variants but one: a word or a formula varies, and a spec only varies numbers.",
            "Toutes les variantes sauf une : un mot ou une formule varie, et non un simple nombre.",
        )
    )
    return draft


def _filled(draft: Draft, element: Element, rows: int) -> Draft:
    kind = element.get("type", "")
    if kind not in READERS:
        raise ExchangeError(
            f"Questions of the type {quoted(kind)} cannot be imported.",
            f"Les questions de type {quoted(kind)} ne peuvent pas être importées.",
        )
    texts = Texts(element, draft)
    read = READERS[kind](Source(element, draft, texts, rows))
    if image := field(element, "image"):
        read.text = f"{texts.picture(image, encoded=field(element, 'image_base64'))} {read.text}"
    if kind == "description":
        draft.statement = read.text
        return draft
    is_weighted = kind in ("cloze", "multianswer", "formulas")
    weights = sum(answer.weight for answer in read.answers)
    points = weights if is_weighted else number(element, "defaultgrade", 1)
    if points <= 0:
        points = 1
        draft.notes.append(
            guess("It was worth nothing: 1 point.", "Elle ne valait rien : 1 point.")
        )
    lay_out(draft, kind, read.text, read.answers, points)
    try:
        solution = texts.of(element.find("generalfeedback"), read.prepare_solution)
        draft.questions[-1].solution = solution
    except ExchangeError as error:
        draft.notes.append(loss(f"The solution. {error.en}", f"Le corrigé. {error.fr}"))
    except NeedsOneVariant:
        draft.notes.append(
            loss("The solution, whose formulas vary.", "Le corrigé, dont les formules varient.")
        )
    if read.variables:
        read.variables.finish()
    if any(field(hint, "text") for hint in element.findall("hint")):
        draft.notes.append(
            loss(
                "Its hints, and the penalty for a new try.",
                "Ses indices, et la pénalité par essai.",
            )
        )
    if any(len(field(element, tag)) > 60 for tag in _FEEDBACKS):  # Moodle's own are shorter.
        draft.notes.append(loss("Its combined feedback.", "Son feedback combiné."))
    return draft
