"""Setting work in Chromium: old tabs, questions before a step, and nothing typed dropped."""

from datetime import timedelta

import pytest
from playwright.sync_api import expect

from grader.course.db.tables import Item
from grader.course.teaching import assignments, items, library, overview
from grader.course.teaching.assignments import AssignmentSettings
from tests.support.browser import PATIENCE_MS, PHONE, assert_accessible, sees, sign_in, watched_page
from tests.support.school import Clock
from tests.support.site import School
from tests.support.teaching import FAULTY, MENDED, Teaching

expect.set_options(timeout=PATIENCE_MS)

NOW, DAY = Clock().now, timedelta(days=1)
BROKEN = FAULTY.replace("t/d", "t/dd")


@pytest.fixture
def school(services):
    return School(
        services, students=2, exercises=("plane-wall", ("runner", MENDED)), due_at=NOW + DAY
    )


@pytest.fixture
def dm(school):
    return Teaching(school.services, school.a)


@pytest.fixture
def plain(school, browser, live):
    """The teacher's browser, without scripts."""
    with watched_page(browser, live.url, java_script_enabled=False) as page:
        sign_in(page, school, school.teacher)
        yield page


@pytest.fixture
def scripted(school, page):
    sign_in(page, school, school.teacher)
    return page


def plan(dm):
    return overview.of_assignment(*dm.of)[0]


def points(dm):
    return {item.exercise: item.points for item in plan(dm).items}


def open_tab(page, dm, tab):
    page.goto(f"/teach/assignments/{dm.made.assignment_id}/{tab}")


def press(page, name):
    with page.expect_navigation():
        page.locator("main").get_by_role("button", name=name).first.click()


def audit(page):
    page.set_viewport_size(PHONE)
    assert_accessible(page)


def test_old_settings_show_both_versions_and_overwrite_only_when_sent_again(dm, scripted):
    open_tab(scripted, dm, "settings")
    assignments.change(*dm.of, AssignmentSettings("Test assignment", due_at=NOW + 5 * DAY))
    scripted.get_by_label("Title").fill("Mine")
    scripted.get_by_label("Mark out of").fill("twenty")
    press(scripted, "Save")
    scripted.get_by_label("Mark out of").fill("20")
    press(scripted, "Save")
    expect(scripted.locator("#versions tbody td")).to_have_text(
        ["Test assignment", "Mine", "2026-10-10 10:00", "2026-10-06 10:00"]
    )
    assert plan(dm).assignment.due_at == NOW + 5 * DAY
    audit(scripted)
    press(scripted, "Save")
    assert (plan(dm).assignment.title, plan(dm).assignment.due_at) == ("Mine", NOW + DAY)


def test_an_old_page_neither_replaces_nor_removes_an_extension(dm, plain):
    open_tab(plain, dm, "settings")
    assignments.extend(*dm.of, dm.ids[0], NOW + 9 * DAY)
    plain.get_by_label("Student", exact=True).select_option(index=1)
    plain.get_by_label("Their deadline").fill("2026-10-20T10:00")
    press(plain, "Grant")
    sees(plain, "Saved now: Wed 14 Oct 2026, 10:00. Yours: Tue 20 Oct 2026, 10:00.")
    press(plain, "Grant")
    assert assignments.extensions(*dm.of)[0][1] == NOW + 15 * DAY

    assignments.extend(*dm.of, dm.ids[0], NOW + 3 * DAY)
    assignments.change(*dm.of, AssignmentSettings("Later", due_at=NOW + 4 * DAY))
    press(plain, "Remove")
    sees(plain, "Yours: no extension")
    sees(plain, "No effect: the class has at least as long.")
    open_tab(plain, dm, "return")
    expect(plain.locator("main")).not_to_contain_text("under an extension")


def test_a_penalty_with_its_box_unticked_is_asked_about_and_going_back_keeps_the_form(dm, plain):
    open_tab(plain, dm, "settings")
    plain.get_by_text("Late work").click()
    plain.get_by_label("Penalty").fill("25")
    plain.get_by_text("Instructions and language").click()
    plain.get_by_label("Instructions", exact=True).fill('Two\n"lines" <b>')
    press(plain, "Save")
    sees(plain, "Late work is refused")
    press(plain, "No, go back")
    expect(plain.get_by_label("Penalty")).to_have_value("25")
    assert plan(dm).assignment.late_penalty == 0
    press(plain, "Save")
    press(plain, "Yes, go on")
    stored = plan(dm).assignment
    assert (stored.late_penalty, stored.instructions) == (0.25, 'Two\n"lines" <b>')
    plain.reload()
    expect(plain.get_by_text("Late work is refused")).to_be_visible()


@pytest.mark.parametrize(
    "button",
    ["Set", "Move down", "Adjust", "Add", "Search", "Publish to the class", "Remove", None],
)
def test_every_button_of_the_exercises_tab_saves_all_the_points(school, dm, plain, button):
    school.set_terms(published=False)
    open_tab(plain, dm, "exercises")
    for box, typed in zip(plain.get_by_label("Points").all(), ("4,125", "6"), strict=True):
        box.fill(typed)
    if button:
        press(plain, button)
    else:
        with plain.expect_navigation():
            plain.keyboard.press("Enter")
    sees(plain, "The points are saved.")
    assert points(dm)["runner"] == 6
    assert points(dm).get("plane-wall") == (None if button == "Remove" else 4.125)
    assert plan(dm).assignment.published == (button == "Publish to the class")


def test_points_survive_a_slip_a_colleague_and_two_questions(dm, scripted):
    dm.answer(0, dm.key(0))
    open_tab(scripted, dm, "exercises")
    wall, runner = scripted.get_by_label("Points").all()
    wall.fill("4")
    runner.fill("six")
    press(scripted, "Set")
    sees(scripted, "Give a number.")
    items.set_points(*dm.teacher, dm.item_id, 9)
    runner.fill("")
    press(scripted, "Set")
    sees(scripted, "Saved since your page was shown: 9.")
    expect(wall).to_have_value("4")
    audit(scripted)

    items.set_points(*dm.teacher, dm.made.item_ids[1], 2)
    press(scripted, "Add")
    sees(scripted, "with the new points")
    audit(scripted)
    press(scripted, "Yes, go on")
    sees(scripted, "counts as unanswered")
    press(scripted, "No, go back")
    assert points(dm) == {"plane-wall": 4, "runner": 2}


def test_an_old_page_moves_no_exercise(dm, plain):
    open_tab(plain, dm, "exercises")
    items.move(*dm.teacher, dm.item_id, up=False)
    press(plain, "Move up")
    sees(plain, "none was moved")
    assert list(points(dm)) == ["runner", "plane-wall"]


def test_releasing_names_what_is_left_before_and_after(dm, plain):
    dm.answer(0, {"1": "e/(lambda*"})
    assignments.extend(*dm.of, dm.ids[1], NOW + 3 * DAY)
    open_tab(plain, dm, "return")
    sees(plain, "Given1 Surname1 · Thu 8 Oct 2026, 10:00")
    sees(plain, "1 answer still needs you")
    for button, is_released in (("Release", False), ("Yes, go on", True)):
        press(plain, button)
        sees(plain, "classmates have the solutions: Given1 Surname1.")
        sees(plain, "earn nothing meanwhile: 1.")
        assert bool(plan(dm).assignment.released_at) == is_released


def test_a_request_without_the_new_fields_acts_at_once(school, dm):
    client = school.client(school.teacher)
    dm.answer(0, dm.key(0))
    client.post(f"/teach/items/{dm.item_id}", data={"action": "points", "points": "5"})
    client.post(f"/teach/items/{dm.made.item_ids[1]}", data={"action": "remove"})
    client.post(f"/teach/assignments/{dm.made.assignment_id}/release", data={"released": "1"})
    assert (points(dm), plan(dm).assignment.released_at) == ({"plane-wall": 5}, NOW)


def test_the_editor_keeps_both_texts_when_another_tab_saves_or_deletes(dm, scripted):
    own = (*dm.teacher, library.save(*dm.teacher, None, FAULTY, "en"))
    scripted.goto(f"/teach/exercises/own/{own[-1]}/edit")
    library.save(*own, MENDED, "en")
    mine = FAULTY.replace("only a mean", "a mean")
    scripted.locator("#text").fill(mine)
    press(scripted, "Save and check")
    expect(scripted.locator("#versions del").first).to_have_text("− expected: v = d/t")
    expect(scripted.locator("#text")).to_have_value(mine)
    assert library.own(*own).text == MENDED
    audit(scripted)

    library.erase(*own)
    press(scripted, "Save and check")
    sees(scripted, "no longer exists")
    press(scripted, "Save and check")
    assert [one.text for one in library.search(*dm.teacher).own] == [mine]


def test_the_report_never_calls_an_unchecked_text_sound(scripted):
    scripted.goto("/teach/exercises/new")
    summary = scripted.locator("[data-summary]")
    expect(summary).to_contain_text("Sound")
    scripted.route("**/check", lambda route: route.abort())
    scripted.locator("#text").fill(BROKEN)
    assert "Sound" not in summary.inner_text()
    expect(summary).to_contain_text("could not be checked")
    scripted.unroute("**/check")
    scripted.locator("#text").press("Enter")
    expect(summary).to_have_text("1 error to mend before it can be set.")


def test_leaving_changed_settings_by_another_button_asks_first(dm, scripted):
    open_tab(scripted, dm, "settings")
    scripted.get_by_label("Title").press_sequentially("!")
    asked = []
    scripted.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    press(scripted, "Copy")
    assert asked == ["beforeunload"]


def test_an_older_version_is_named_wherever_it_is_used(school, dm):
    client = school.client(school.teacher)
    own_id = library.save(*dm.teacher, None, FAULTY, "en")
    item_id = items.add(*dm.of, f"own:{own_id}")
    own = f"/teach/exercises/own/{own_id}"
    pages = [own, f"{own}/edit", "/teach/exercises", f"/teach/items/{item_id}/regrade"]
    pages.append(f"/teach/assignments/{dm.made.assignment_id}/exercises")
    for text in (BROKEN, MENDED):
        library.save(*dm.teacher, own_id, text, "en")
        for url in pages:
            assert ("has errors" in client.get(url).text.lower()) == (text == BROKEN), url


def test_an_exercise_can_take_the_title_of_a_deleted_one(dm, plain):
    first = library.save(*dm.teacher, None, FAULTY, "en")
    items.add(*dm.of, f"own:{first}")
    library.erase(*dm.teacher, first)
    library.save(*dm.teacher, None, MENDED, "en")
    open_tab(plain, dm, "exercises")
    press(plain, "Add (A runner)")
    assert list(points(dm))[2:] == ["a-runner", "a-runner-2"]
    expect(plain.get_by_role("button", name="Add (A runner)")).to_have_count(0)
    plain.goto(f"/teach/items/{plan(dm).items[-1].id}/preview")
    sees(plain, "A runner covers")


def test_a_preview_keeps_its_variant_and_language(plain):
    right = library.from_bank("plane-wall").draw("7").question("2")["expected"]
    plain.goto("/teach/exercises/bank/plane-wall")
    plain.get_by_label("Variant").fill("7")
    press(plain, "Show")
    plain.get_by_role("link", name="French").click()
    plain.locator("[name='answer.2']").fill(right)
    press(plain, "Try it (2)")
    expect(plain.locator("[data-state=correct]")).to_have_count(1)
    expect(plain.get_by_label("Variant")).to_have_value("7")
    plain.get_by_role("link", name="Another").click()
    assert plain.url.endswith("?seed=8&lang=fr")
    with plain.expect_navigation():
        plain.get_by_role("button", name="Français").click()
    expect(plain.locator("#seed")).to_have_value("8")


def test_the_preview_of_a_set_exercise_shows_the_points_that_count(dm, plain):
    with dm.sv.transaction() as session:
        item = session.get_one(Item, dm.item_id)
        item.points, item.dropped = 8, ["2"]
    plain.goto(f"/teach/items/{dm.item_id}/preview")
    expect(plain.locator("[data-standing]")).to_have_text(
        ["4 points", "Dropped: not counted", "4 points"]
    )


def test_a_search_finds_plurals_in_both_languages_and_puts_the_best_first(dm, plain):
    library.save(*dm.teacher, None, FAULTY, "en")
    searches = {
        "fin": "fin",
        "fins": "fin",
        "ailettes": "fin",
        "pumps": "pump",
        "runners": "runner",
    }
    for url, titles in [
        ("/teach/exercises", ".tile a"),
        (f"/teach/assignments/{dm.made.assignment_id}/exercises", ".lines.long a"),
    ]:
        plain.goto(url)
        for query, word in searches.items():
            plain.get_by_role("searchbox").fill(query)
            with plain.expect_navigation():
                plain.keyboard.press("Enter")
            assert word in plain.locator(titles).first.inner_text().lower().split(), query


def test_filters_narrow_the_bank(plain):
    plain.goto("/teach/exercises")
    plain.get_by_label("Level").select_option("school")
    plain.get_by_label("Expected time").select_option("15")
    plain.get_by_role("button", name="Search").click()
    expect(plain.locator(".tile h3")).to_have_text(["A plane wall"])
    expect(plain.locator(".tile")).to_contain_text("Secondary school · 10 min")
    expect(plain.get_by_label("Expected time")).to_have_value("15")
