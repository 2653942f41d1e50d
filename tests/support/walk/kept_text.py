"""No typed text is lost: it is stored, or else handed back on the page that refuses it."""

from markupsafe import escape
from sqlalchemy import select

from grader.course.db.tables import Assignment, Comment, Criterion, GroupRuling, Relook
from grader.course.student.boxes import read_boxes

STORED_IN = {
    "comment": (Comment.text, GroupRuling.comment, Criterion.comment),
    "message": (Relook.message,),
    "reply": (Relook.reply,),
    "instructions": (Assignment.instructions,),
}


def drafts(world, tab):
    """Return the boxes of the variant that a student's form is about."""
    variant = tab.form.fields.get("variant")
    return read_boxes(world.sv, int(variant)) if variant else {}


def is_stored_or_handed_back(world, tab, page, boxes_before):
    boxes = drafts(world, tab)
    for name, text in tab.typed.items():
        if name.startswith("answer."):
            question = name.removeprefix("answer.")
            is_stored = boxes[question].text == text
            # Other questions may hold the same text.
            place = page.text.partition(f'id="q-{question}"')[2].partition("</section>")[0]
        else:
            is_stored = any(world.sv.fetch(select(at).where(at == text)) for at in STORED_IN[name])
            place = page.text
        is_back = page.status_code >= 400 and str(escape(text)) in (place or page.text)
        assert is_stored or is_back, f"lost: {name} = {text!r}"
    for question, box in boxes_before.items():
        is_replaced = box.is_draft and box.text not in (boxes[question].text, "")
        is_chosen = f"keep.{question}" in tab.form.fields
        if is_replaced and not is_chosen:
            assert tab.drawn.get(f"answer.{question}") == box.text, f"unseen draft lost: {box}"
