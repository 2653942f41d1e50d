"""Photos and scans through the site's pages."""

import io
import re
import zipfile
from datetime import timedelta

import numpy as np
import pytest
from pypdf import PdfReader

from grader.course.teaching import decisions
from grader.course.teaching.rulings import Ruling
from grader.course.teaching.scans import files, pile
from tests.support.browser import PHONE, assert_accessible, sign_in, watched_page
from tests.support.pictures import add_picture, drawn, own_paper, printed_pages
from tests.support.scanning import file_of, scanned
from tests.support.teaching import Teaching


def chosen(name, data):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": data}


def loaded(images):
    """Wait for these images, and return how many there are."""
    for image in images.all():
        image.scroll_into_view_if_needed()
        image.evaluate("(image) => image.decode()")
    return images.count()


@pytest.mark.parametrize("scripts", [True, False])
def test_a_student_attaches_and_removes_photos_on_a_phone(browser, live, school, scripts):
    with watched_page(browser, live.url, viewport=PHONE, java_script_enabled=scripts) as page:
        page.on("dialog", lambda dialog: dialog.accept())
        sign_in(page, school, school.student)
        page.goto(f"/work/exercises/{school.a.item_ids[0]}")
        page.locator("#q-2").get_by_text("Attach a photo").click()
        sent = [chosen("a.jpg", drawn("a")), chosen("b.png", drawn("b", format="PNG"))]
        page.set_input_files("#photos", [*sent, chosen("<i>notes</i>.txt", b"text")])
        page.get_by_role("button", name="Hand in the photos").click()
        page.get_by_text("2 photos are handed in").wait_for()
        assert "<i>notes</i>.txt was not taken" in page.inner_text("main")
        assert "Photo no. 2 · received" in page.inner_text("#photo-2")
        if scripts:
            assert loaded(page.locator(".photo img")) == 2
            assert_accessible(page)
        page.get_by_role("button", name="Remove photo no. 1").click()
        page.get_by_text("The photo is removed").wait_for()
        page.locator("#photo-2 p a").click()
        page.locator("#q-2 img").wait_for()
        assert page.locator(".thumbnails img").count() == 1
        assert "Provisional" in page.inner_text("#q-2")


def test_a_photo_is_for_its_student_and_their_teachers_alone(school, clock):
    school.set_terms(due_at=clock.now + timedelta(hours=1))
    student, url = (
        school.client(school.student),
        f"/work/assignments/{school.a.assignment_id}/photos",
    )
    assert student.post(url, data={"photos": (io.BytesIO(drawn()), "a.jpg")}).status_code == 303
    asked = [
        (school.student, "/work/photos/1", 200),
        (school.classmate, "/work/photos/1?small=1", 404),
        (school.teacher, "/teach/pictures/1", 200),
        (school.other_teacher, "/teach/pictures/1?small=1", 404),
    ]
    assert [(who, at, school.client(who).get(at).status_code) for who, at, _ in asked] == asked
    assert student.get("/work/photos/1").headers["Cache-Control"] == "no-store"
    copy = f"/teach/assignments/{school.a.assignment_id}/students/{school.student.id}"
    assert 'href="/teach/pictures/1"' in school.client(school.teacher).get(copy).text
    clock.advance(hours=2)
    refusal = student.post(url, data={"photos": (io.BytesIO(drawn("late")), "b.jpg")})
    assert (refusal.status_code, "no photo was attached" in refusal.text) == (400, True)
    assert student.post("/work/photos/1/remove").status_code == 400


def test_removing_a_photo_from_a_stale_tab_says_that_it_is_gone(school):
    student, assignment_id = school.client(school.student), school.a.assignment_id
    url = f"/work/assignments/{assignment_id}/photos"
    student.post(url, data={"photos": (io.BytesIO(drawn("a")), "a.jpg")})
    assert f'name="assignment" value="{assignment_id}"' in student.get(url).text
    for said in ("The photo is removed.", "This photo was already removed."):
        student.post("/work/photos/1/remove", data={"assignment": assignment_id})
        assert said in student.get(url).text


def test_a_double_says_what_choosing_it_reopens_and_a_deleted_file_is_no_error(school):
    dm, teacher = Teaching(school.services, school.a), school.client(school.teacher)
    whose, about = (dm.sv, school.a.assignment_id, dm.ids[0]), [(dm.item_id, "1")]
    add_picture(*whose, number=1, about=about)
    decisions.override(*dm.of, dm.ids[0], "plane-wall.1", Ruling(1.0))
    add_picture(*whose, number=1, about=about)
    page = teacher.get(f"/teach/assignments/{school.a.assignment_id}/pages").text
    assert (dm.scores(0)["1"], "reopens what you marked on the other: Q1." in page) == (1, True)
    url = re.search(r'action="(/teach/scans/[^"]+)"', page)[1]
    for said in ("pages are deleted", "already deleted"):
        assert said in teacher.get(teacher.post(url, data={"confirm": "1"}).location).text


def test_a_teacher_takes_in_a_pile_and_settles_it(page, school):
    dm = Teaching(school.services, school.a)
    [first, *_], [second, *_] = printed_pages(dm, 0, 1)
    rescan, blank = scanned(first, np.random.default_rng(0)), np.full_like(first, 255)
    pages = [own_paper(0), first, own_paper(1), rescan, second, blank, own_paper(2)]
    sign_in(page, school, school.teacher)
    page.goto(f"/teach/assignments/{school.a.assignment_id}/paper")
    page.set_input_files("#scans", chosen("pile.pdf", file_of(pages)))
    page.get_by_role("button", name="Take in the pages").click()
    page.get_by_text("Pages placed: 3 of 7").wait_for()
    assert loaded(page.locator("#unplaced > .card > .to-settle img, #doubled img, #aside img")) == 6
    page.set_viewport_size(PHONE)
    assert_accessible(page)

    page.get_by_text("Attach students’ own paper in one go").click()
    page.get_by_role("button", name="Attach the ticked pages").click()
    page.get_by_text("2 pages are attached").wait_for()
    page.get_by_role("button", name="Keep this one").last.click()
    page.get_by_text("its double is set aside").wait_for()
    page.get_by_label("Whose it is").select_option(label="Given2 Surname2")
    page.get_by_label("What it is").select_option(label="An extra page for Q3")
    page.get_by_role("button", name="Attach the page").click()
    page.get_by_text("The page is attached").wait_for()
    assert [copy.pending for copy in dm.marked().copies] == [3, 3, 1]
    page.get_by_role("button", name="Put it back").click()
    page.get_by_text("The page is put back").wait_for()
    owners = [one.row.student_id for one in pile.of_assignment(*dm.of).pages if not one.row.aside]
    assert owners == [None, dm.ids[0], dm.ids[0], dm.ids[1], dm.ids[1]]

    page.goto(f"/teach/assignments/{school.a.assignment_id}/students/{dm.ids[0]}")
    assert loaded(page.get_by_alt_text("What was written for")) == 3
    assert_accessible(page)


def test_own_pages_come_back_annotated_to_the_student_only_after_release(school):
    dm = Teaching(school.services, school.a)
    [[sheet, *_]] = printed_pages(dm, 0)
    files.receive(*dm.of, [("pile.pdf", io.BytesIO(file_of([sheet])))])
    student, theirs = school.client(school.student), f"/work/assignments/{school.a.assignment_id}"
    student.post(f"{theirs}/photos", data={"photos": (io.BytesIO(drawn()), "a.jpg")})
    decisions.override(*dm.of, dm.ids[0], "plane-wall.1", Ruling(0.5, "Mind the area"))
    decisions.override(*dm.of, dm.ids[0], "plane-wall.2", Ruling(read_as=dm.key(0)["2"]))
    assert "annotated" not in student.get(theirs).text
    assert student.get(f"{theirs}/annotated").status_code == 303
    assert student.get("/work/photos/1").status_code == 404  # It is the scanned page.

    school.set_terms(released_at=school.services.now())
    assert f'href="{theirs}/annotated"' in student.get(theirs).text
    own, photo, *corrected = PdfReader(io.BytesIO(student.get(f"{theirs}/annotated").data)).pages
    assert (len(own.images), len(photo.images)) == (1, 1)
    assert "Mind the area" in own.extract_text()
    assert "solution" in corrected[0].extract_text().lower()
    assert school.client(school.classmate).get(f"{theirs}/annotated").status_code == 303
    for shown in (f"/work/exercises/{dm.item_id}", "/work/history"):
        text = student.get(shown).text
        assert ("Handwritten" in text, re.search(r"paper \w{16}|photo \d", text)) == (True, None)

    teacher = school.client(school.teacher)
    tab = teacher.get(f"/teach/assignments/{school.a.assignment_id}/return").text
    assert 'name="what" value="annotated"' in tab
    with teacher.get(f"/teach/assignments/{school.a.assignment_id}/annotated") as sent:
        [name] = zipfile.ZipFile(io.BytesIO(sent.data)).namelist()
    assert "Surname0" in name
