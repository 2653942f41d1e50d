"""A new exercise is saved once, under its title."""

import pytest

from grader.course.teaching import library
from tests.support.drawn_forms import DrawnForm
from tests.support.site import School

NEW = "/teach/exercises/new"
SPEC = """title: A runner
statement: A runner covers `d` in `t`.
data:
  d: 100 m
  t: 10 s
questions:
  - prompt: Express the speed.
    expected: v = d/t
"""


@pytest.fixture
def school(services):
    return School(services, students=1)


def shelf(services, school):
    return sorted((own.slug, own.title) for own in library.search(services, school.teacher.id).own)


@pytest.mark.parametrize("edit", [("100 m", "200 m"), ("title: A", "title: One")])
def test_saving_again_after_back_asks_which_is_meant(services, school, edit):
    client, edited = school.client(school.teacher), SPEC.replace(*edit)
    editor = DrawnForm(client, NEW, "new", text=SPEC).send().location
    asked = DrawnForm(client, NEW, "new", text=edited).send()
    assert (asked.status_code, "Nothing is saved yet" in asked.text) == (409, True)
    form = DrawnForm(client, asked, "edit")
    assert form.send().location == editor
    assert edit[1] in client.get(editor).text
    assert len(shelf(services, school)) == 1
    form.action = NEW
    assert form.send().location != editor
    assert len(shelf(services, school)) == 2


def test_a_faulty_first_save_is_named_after_its_title(services, school):
    library.save(services, school.teacher.id, None, SPEC + "  - [", "en")
    nameless = library.save(services, school.teacher.id, None, "questions: [", "en")
    library.save(services, school.teacher.id, nameless, SPEC.replace("A runner", "Laps"), "en")
    assert shelf(services, school) == [("a-runner", "A runner"), ("laps", "Laps")]
