"""A made-up class and an exercise with every kind of question, for the tests of the papers."""

import io
import re
import unicodedata

from pypdf import PdfReader

from grader.exercise import parse_exercise
from grader.marking.assignment import Assignment, Item
from grader.marking.copies import mark_class
from grader.marking.facts import Answer, Copy
from grader.marking.handout import hand_out, variant_of
from grader.marking.students import Student
from tests.support.homework import ruled

SPEC = r"""
id: pane
title: {en: A pane of glass, fr: Une vitre}
statement:
  en: A pane of thickness $e$ and area $S$ has a drop $D$ between its faces.
  fr: Une vitre d'épaisseur $e$ et d'aire $S$ subit un écart $D$ entre ses faces.
diagram:
  svg: <svg viewBox="0 0 200 100"><rect x="90" y="5" width="20" height="90" fill="#cde"/></svg>
  alt: {en: The pane, fr: La vitre}
data:
  e: {value: 4 mm from 3 to 9 by 1, label: {en: thickness, fr: épaisseur}}
  S: 1.7 m^2 from 1.1 to 2.9 by 0.2
  lambda: 1.2 W/m/K
  D: 3 K from 2 to 7 by 1
variables: {x: m}
questions:
  - prompt: {en: Give its thermal resistance., fr: Exprimer sa résistance thermique.}
    expected: R = e/(lambda*S)
    solution: {en: Integrate Fourier's law., fr: On intègre la loi de Fourier.}
    plots: [{caption: {en: Profile in the glass, fr: Profil dans le verre}, x: x, to: e, y: D*x/e}]
  - prompt: {en: Compute the heat flow., fr: Calculer le flux thermique.}
    kind: number
    expected: P = D/R
    points: 2
  - prompt: {en: A thicker pane lets through…, fr: Une vitre plus épaisse laisse passer…}
    options:
      - {text: {en: less heat, fr: moins de chaleur}, right: true}
      - {en: more heat, fr: plus de chaleur}
      - {en: as much heat, fr: autant de chaleur}
  - prompt: {en: Fill in the table., fr: Compléter le tableau.}
    cells:
      - {label: {en: Volume, fr: Volume}, kind: number, expected: e*S}
      - {label: {en: Gradient, fr: Gradient}, kind: number, expected: D/e}
  - prompt: {en: Say why it feels cold., fr: Dire pourquoi elle semble froide.}
    kind: text
    expected: {en: Glass is effusive., fr: Le verre est effusif.}
"""

ADA = Student("1", "Abadie", "Ada", "ada@example.org", "007")
BRUNO = Student("2", "Le Bihan", "Bruno", "bruno@example.org")
CHLOE = Student("3", "Céré", "Chloé")
DRISS = Student("4", "Daoudi", "Driss", "driss@example.org")
CLASS = (ADA, BRUNO, CHLOE, DRISS)


def pane(title="DM 3", **options):
    return Assignment(title, (Item(parse_exercise(SPEC, "pane.yaml")),), **options)


def sheets_of(assignment, students=CLASS):
    return hand_out(assignment, students, secret="made up").sheets


def right_answers(assignment, sheet):
    """Return a faultless copy's texts by slot key, the questions for the teacher left blank."""
    return {
        slot.key: variant_of(assignment.item(slot.item), sheet).question(slot.question)["expected"]
        for slot in assignment.slots
        if slot.kind != "text"
    }


def marked(lang="fr", students=CLASS, typed=None, decisions=None, title="DM 3"):
    """Mark a class of four on `pane`, out of 6 points.

    The first has 5 points. The second inverts Q1, skips Q2 and has Q5 pending: 2 points. The
    third hands in `typed`, by question id. The fourth is absent.
    """
    assignment = pane(title)
    sheets = sheets_of(assignment, students)
    texts = [
        right_answers(assignment, sheets[0]),
        right_answers(assignment, sheets[1])
        | {"pane.1": "lambda*S/e", "pane.2": "", "pane.5": "Courant d'air."},
        {f"pane.{id}": text for id, text in (typed or {"1": "e/(lambda*S)"}).items()},
        {},
    ]
    copies = [
        Copy(sheet.student, {key: [Answer(text, lang)] for key, text in answers.items()}, sheet)
        for sheet, answers in zip(sheets, texts, strict=True)
    ]
    return mark_class(assignment, ruled(copies, decisions), lang)


def pages(pdf):
    """Return each page's text, with no spaces: those of a PDF cannot be relied on."""
    return [squeezed(page.extract_text()) for page in PdfReader(io.BytesIO(pdf)).pages]


def text_of(pdf):
    return "".join(pages(pdf))


def squeezed(text):
    return re.sub(r"[\s\u200b\xad]", "", unicodedata.normalize("NFKC", text)).replace("’", "'")
