"""Counts the keys that a teacher presses in Chromium to mark a DM that was handed in on paper.

    python -m benchmarks.keystrokes [--students 45] [--confident 0.9] [--misread 0]

No recogniser runs: the boxes are stored with proposals, of which a share are `--confident`, and a
share of those `--misread`. The teacher confirms each grid after retyping what was misread, leaves
the doubtful readings, and gives every other answer one item of the rubric. A click counts as a key.
"""

import argparse
import random
import tempfile
from collections import Counter
from contextlib import closing
from pathlib import Path

from playwright.sync_api import Page

from grader.checking import registry
from grader.course.db.migrations import migrate
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from grader.course.teaching import gradebook
from grader.paper.reading.proposal import Proposal
from tests.support.browser import launch, sign_in, watched_page
from tests.support.pictures import add_picture
from tests.support.school import right_answers
from tests.support.site import School, serving

EXERCISES = ("plane-wall", "double-glazing", "condensation-entropy-oral")
BLANK, WRONG = 0.1, 0.3
MISREAD = "999 W"
LAPTOP = {"width": 1440, "height": 800}


def hand_in(school: School, confident: float, misread: float) -> dict[tuple[int, str], str]:
    """Store every student's boxes. Return what the misread ones hold, by student and slot key."""
    sv, made, draw, truths = school.services, school.a, random.Random(1), {}
    assignment = gradebook.marks(sv, made.teacher_id, made.assignment_id, "en").assignment
    for student_id in made.student_ids:
        boxes = {}
        for item_id, item in zip(made.item_ids, assignment.items, strict=True):
            _, right = right_answers(sv, student_id, item_id)
            for slot in item.slots:
                kind, text = registry.kind(slot.kind), str(right[slot.question])
                if kind.is_numeric:
                    value, _, unit = text.partition(" ")
                    text = f"{float(value) * (2 if draw.random() < WRONG else 1):.3g} {unit}"
                if draw.random() < BLANK:
                    proposal = Proposal()
                elif not (kind.is_numeric or kind.widget == "options"):
                    proposal = Proposal("", "handwritten")
                elif kind.is_numeric and draw.random() > confident:
                    proposal = Proposal(text, "unclear")
                elif kind.is_numeric and draw.random() < misread:
                    proposal, truths[student_id, slot.key] = Proposal(MISREAD), text
                else:
                    proposal = Proposal(text)
                boxes[item_id, slot.question] = proposal
        add_picture(sv, made.assignment_id, student_id, number=1, boxes=boxes)
    return truths


def confirm_grid(page: Page, truths: dict[tuple[int, str], str], keys: Counter[str]) -> None:
    for (student_id, key), text in truths.items():
        if page.url.endswith(f"question={key}"):
            page.fill(f"[name=text-{student_id}]", text)
            keys["retyping misreadings"] += 1 + len(text)
    page.evaluate("Promise.all([...document.images].map((image) => image.decode()))")
    is_below = "document.querySelector('main button').getBoundingClientRect().top > innerHeight"
    while page.evaluate(is_below):
        page.keyboard.press("Enter")
        keys["grids"] += 1
    with page.expect_navigation():
        page.keyboard.press("Enter")
    keys["grids"] += 1


def mark_cards(page: Page, keys: Counter[str]) -> None:
    while page.is_hidden("#end"):
        page.keyboard.press("1")
        keys["answers marked one by one"] += 1
    with page.expect_navigation(timeout=120_000):
        page.keyboard.press("Enter")
    keys["going to the next question"] += 1


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=45)
    parser.add_argument("--confident", type=float, default=0.9)
    parser.add_argument("--misread", type=float, default=0.0)
    options, keys = parser.parse_args(), Counter({"starting": 1})
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Services(Settings(data=Path(folder)))) as sv,
    ):
        migrate(sv.engine)
        school = School(sv, students=options.students, exercises=EXERCISES, secret="fixed")
        truths = hand_in(school, options.confident, options.misread)
        with (
            serving(school.app) as live,
            launch() as browser,
            watched_page(browser, live.url, viewport=LAPTOP) as page,
        ):
            sign_in(page, school, school.teacher)
            page.goto(f"/teach/assignments/{school.a.assignment_id}/marking/next")
            while "question=" in page.url:
                if "/readings" in page.url:
                    confirm_grid(page, truths, keys)
                else:
                    mark_cards(page, keys)
        marks = gradebook.marks(sv, school.a.teacher_id, school.a.assignment_id, "en")
    assert not any(copy.pending for copy in marks.copies)
    slots = marks.assignment.slots
    print(f"{options.students} students, {dict(Counter(slot.kind for slot in slots))}")
    for name, count in keys.items():
        print(f"{name}: {count}")
    answers = options.students * len(slots)
    print(f"{keys.total()} keys for {answers} answers: {keys.total() / answers:.2f} each")


if __name__ == "__main__":
    main()
