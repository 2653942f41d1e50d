"""Questions come in from a file to the teacher's own exercises, and go out to Moodle."""

from io import BytesIO
from urllib.parse import unquote, urlencode

import pytest

from grader.course.teaching import library
from tests.support.drawn_forms import DrawnForm
from tests.support.figures import plot
from tests.support.site import School
from tests.support.year import quiz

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
    assert "Moodle cannot mark" in client.get(address).text
    file = client.get(f"{address}&variants=500&in=fr")
    assert file.text.count('<question type="cloze">') == 30
    assert "Saisissez chaque nombre" in file.text
    assert client.get("/teach/exercises/export?exercise=own:99").status_code == 404


def test_importing_again_adds_only_what_differs_under_a_name_of_its_own(school, services):
    client = school.client(school.teacher)
    send(client)
    client.post("/language", data={"lang": "fr"})
    send(client)
    assert len(library.search(services, school.a.teacher_id).own) == 1
    report = client.get(send(client, SHEET.replace(b"float", b"melt")).location)
    assert "Celui-ci est ice-b-2" in report.text
    picker = client.get(f"/teach/assignments/{school.a.assignment_id}/exercises").text
    assert picker.count("· ice-b") == 2


def test_an_import_after_an_ended_sign_in_asks_for_its_files_again(school, services, clock):
    client = school.client(school.teacher)
    form = DrawnForm(client, "/teach/exercises/import", "import")
    form.fields["file"] = (BytesIO(SHEET), "dm.tex")
    clock.advance(hours=13)
    assert "“dm.tex” was not kept" in form.send().text
    assert not library.search(services, school.a.teacher_id).own


def test_the_export_form_twice_in_french_signed_out_and_once_its_exercise_is_gone(school, services):
    own_id = library.save(services, school.a.teacher_id, None, quiz(), "en")
    client = school.client(school.teacher)
    client.post("/language", data={"lang": "fr"})
    page = client.get(f"/teach/exercises/export?exercise=own:{own_id}")
    assert "Le report des erreurs" in page.text
    form = DrawnForm(client, page, "export", variants="2")
    address = f"{form.action}?{urlencode(form.fields)}"
    first, second = client.get(address), client.get(address)
    assert (first.data, first.text.count("NUMERICAL")) == (second.data, 4)
    assert "variants=2" in unquote(school.client().get(address).location)
    library.erase(services, school.a.teacher_id, own_id)
    assert client.get(address).status_code == 404
