"""Questions come in from a file to the teacher's own exercises, and go out to Moodle."""

from io import BytesIO

import pytest

from grader.course.teaching import library
from tests.support.drawn_forms import DrawnForm
from tests.support.figures import plot
from tests.support.site import School

SHEET = rb"""\begin{exercice}[Ice <b>] \includegraphics{figures/cube}
\begin{enumerate}\item Why does it float? \item And \mystery{so}?\end{enumerate}\end{exercice}"""


@pytest.fixture
def school(services):
    return School(services, students=1)


def send(client, content=SHEET, **fields):
    files = {"file": (BytesIO(content), "dm.tex"), "beside": (BytesIO(plot("png")), "cube.png")}
    return client.post("/teach/exercises/import", data=fields | files)


def test_an_import_is_reported_and_made_once(school, services):
    client = school.client(school.teacher)
    form = DrawnForm(client, "/teach/exercises/import", "import").fields
    drawn = {key: value for key, value in form.items() if key not in ("file", "beside")}
    report = send(client, **drawn).location
    assert send(client, **drawn).location == report
    assert send(client).location != report  # A second tab.
    (own,) = library.search(services, school.a.teacher_id).own

    page = client.get(report).text
    assert "Ice &lt;b&gt;" in page
    assert "Written: 2" in page
    assert r"\mystery is not known" in page
    assert report in client.get("/teach/exercises/import").text
    assert '<figure class="drawing"' in client.get(f"/teach/exercises/own/{own.id}").text
    assert library.check(services, school.a.teacher_id, own.text).exercise

    library.erase(services, school.a.teacher_id, own.id)
    client.post("/language", data={"lang": "fr", "next": report})
    page = client.get(report).text
    assert f"/own/{own.id}" not in page
    assert r"\mystery est inconnue" in page


def test_a_refused_file_or_an_ended_sign_in_adds_nothing(school, services):
    client = school.client(school.teacher)
    assert "neither Moodle XML nor" in client.get(send(client, b"Notes").location).text
    assert "/exercises/import/" not in (send(school.client()).location or "")
    assert not library.search(services, school.a.teacher_id).own


def test_an_export_says_what_it_leaves_and_is_bounded(school):
    client = school.client(school.teacher)
    address = "/teach/exercises/export?exercise=plane-wall"
    assert address in client.get("/teach/exercises/bank/plane-wall").text
    assert "Moodle cannot mark this kind of answer" in client.get(address).text
    file = client.get(f"{address}&variants=500&in=fr")
    assert file.text.count('<question type="cloze">') == 30
    assert "Saisissez chaque nombre" in file.text
    assert client.get("/teach/exercises/export?exercise=own:99").status_code == 404
