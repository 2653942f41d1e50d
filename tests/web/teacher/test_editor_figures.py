"""Figures are added in the editor, and stay with the exercise wherever it goes."""

from io import BytesIO

import pytest

from grader.exercise import parse_exercise
from tests.support.drawn_forms import DrawnForm
from tests.support.figures import INKSCAPE, SPEC, plot
from tests.support.site import School


@pytest.fixture
def client(services):
    school = School(services, students=1)
    return school.client(school.teacher)


def test_figures_are_kept_through_edits_a_download_and_an_upload(client):
    files = [(INKSCAPE, "a.svg"), (plot("pdf"), "b.pdf"), (plot("jpg"), "c.png")]
    sent = [(BytesIO(content), name) for content, name in files]
    editor = client.post("/teach/exercises/new", data={"text": SPEC, "figures": sent}).location
    form = DrawnForm(client, editor, "edit")
    assert form.fields["text"].strip() == SPEC.strip()
    form.fields["text"] = SPEC.replace("A rod has", "A bar has")
    assert client.post("/teach/exercises/check", data=form.fields).text.count("<img") == 3
    form.send()

    text = client.get(editor.replace("edit", "file")).data
    assert "A bar has" in parse_exercise(text).draw(None).page("en").statement
    copy = client.post("/teach/exercises/upload", data={"file": (BytesIO(text), "copy.yaml")})
    assert client.get(copy.location).text.count('<figure class="drawing"') == 3

    DrawnForm(client, editor, "edit", remove="b.pdf").send()
    assert "b.pdf&#34; is missing" in client.get(editor).text


def test_a_refused_figure_is_named_and_the_text_comes_back(client):
    form = {"text": SPEC, "figures": (BytesIO(b"Notes"), "notes.docx")}
    page = client.post("/teach/exercises/new", data=form)
    assert page.status_code == 400
    assert "notes.docx: This figure is not a PNG" in page.text
    assert "A rod has a length" in page.text


def test_a_figure_that_is_chosen_but_not_sent_is_not_missing(client):
    form = {"text": SPEC, "chosen": ["a.svg", "b.pdf", "c.png"]}
    report = client.post("/teach/exercises/check", data=form).text
    assert (report.count("<img"), "is missing" in report) == (3, False)
