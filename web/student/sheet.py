"""The exercise page, and its form's boxes on their way to the site and back."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from flask import get_template_attribute, render_template, request
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from grader.checking import Preview, split_cells
from grader.course.errors import Refused
from grader.course.student import drafts
from grader.course.student.access import recent_variant
from grader.course.student.boxes import Box, Seen, Typed, cleaned
from grader.course.student.exercise_view import ExerciseView, open_exercise
from grader.course.student.submissions import OLD_VARIANT
from grader.language import Lang
from web.context import as_lang, current_lang, current_user, services
from web.forms import typed_answers
from web.headers import allow_maths_keyboard
from web.markup import FIXED_TAGS, markdown
from web.student.pace import PACE

MAX_PAGE_NAMES = 200
# Only such a text can be read differently in the two languages. exercise.js has the same pattern.
DECIMAL_MARK = re.compile(r"\d\{?[.,]\}?\d")


def page_lang() -> Lang:
    """Return the language that the exercise was shown in, which says what "1,200" means."""
    return as_lang(request.form.get("lang") or current_lang())


def typed_boxes() -> dict[str, Typed]:
    """Return the form's boxes, each with what it was drawn from, if the form says.

    That is in `seen.ID`. A script adds `page.ID`, and `lang.ID` for a text typed in another
    language than the page's. Of two versions, the buttons `keep.ID` and `discard` choose one.
    """
    form = request.form
    sent = {
        question: Typed(
            text,
            as_lang(form.get(f"lang.{question}") or page_lang()),
            Seen.read(form.get(f"seen.{question}", "")),
            tuple(form.get(f"page.{question}", "")[:MAX_PAGE_NAMES].split()),
        )
        for question, text in typed_answers().items()
        if question != form.get("discard")
    }
    return {
        question: replace(one, seen=Seen.read(form.get(f"keep.{question}", "")) or one.seen)
        for question, one in cleaned(sent, None).items()
    }


def save_form(variant_id: int, typed: Mapping[str, Typed]) -> tuple[dict[str, Box], list[str]]:
    """Save the edited boxes. Return what all hold now, and the questions that have two versions."""
    boxes = drafts.save_drafts(services(), current_user().id, variant_id, typed)
    return boxes, [
        question
        for question, one in typed.items()
        if boxes[question].is_edited(one) and boxes[question].overtakes(one)
    ]


def box_json(box: Box, overtaken: Typed | None = None) -> dict[str, Any]:
    """Describe a box to the page's script, with both versions if it has overtaken a text."""
    told = {
        "text": box.text,
        "cells": split_cells(box.text),
        "lang": box.lang,
        "seen": str(box.seen),
        "receipt": box.receipt,
        "draft": box.is_draft,
    }
    if overtaken:
        told["versions"] = get_template_attribute("student/boxes.html", "versions")(box, overtaken)
    return told


def open_sheet(variant_id: int) -> ExerciseView:
    """Return the exercise that a form was for, unless its data have been replaced since."""
    student_id = current_user().id
    item_id = recent_variant(services(), student_id, variant_id).row.item_id
    sheet = open_exercise(services(), student_id, item_id, current_lang())
    if sheet.variant_id != variant_id:
        raise Refused(OLD_VARIANT, "old_variant")
    return sheet


def show(sheet: ExerciseView, unsaved: Mapping[str, Typed] | None = None) -> str:
    """Draw the page. A box in `unsaved` holds that text, beside the version that overtook it."""
    allow_maths_keyboard()
    page = sheet.variant.page(sheet.lang)
    return render_template(
        "student/exercise.html",
        sheet=sheet,
        page=page,
        data_tables=_tables_in(page.statement),
        previews=previews(sheet) if "read" in request.args else {},
        unsaved=unsaved or {},
        pace=PACE._asdict(),
        has_decimal_mark=DECIMAL_MARK.search,
    )


def _tables_in(statement: str) -> list[Markup]:
    """Render only a statement's tables, which hold data too."""
    opening, closing = FIXED_TAGS["table_open"], FIXED_TAGS["table_close"]
    tables = str(markdown(statement)).split(opening)[1:]
    return [Markup(opening + table.partition(closing)[0] + closing) for table in tables]


def show_both_versions(
    variant_id: int, typed: Mapping[str, Typed], questions: list[str]
) -> ResponseReturnValue:
    """Answer a form some of whose questions were changed elsewhere."""
    return show(open_sheet(variant_id), {each: typed[each] for each in questions}), 409


def previews(sheet: ExerciseView) -> dict[str, Preview]:
    """Read the drafts, each in the language that it was typed in."""
    whose = (services(), current_user().id, sheet.variant_id)
    return {
        each.id: drafts.preview(*whose, each.id, each.box.text, each.box.lang or sheet.lang)
        for each in sheet.questions
        if each.box.is_draft and not each.dropped
    }
