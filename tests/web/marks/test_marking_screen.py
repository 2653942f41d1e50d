"""In Chromium: one question across the class, the grid of readings, and marks given by hand."""

from datetime import timedelta

from playwright.sync_api import expect

from grader.course.teaching import rubrics
from grader.marking.rubric import Criterion
from grader.paper.reading.proposal import Proposal
from tests.support.across import give, marked, slot_key
from tests.support.browser import PHONE, assert_accessible, watched_page
from tests.support.marking_room import words
from tests.support.pictures import add_picture
from tests.support.teaching import MENDED

RUNNER = (("runner", MENDED),)


def essays(room, count):
    dm = room(students=count, exercises=RUNNER)
    for place in range(count):
        dm.answer(place, {"3": f"Essay number {place}."})
    return dm


def scan(dm, place, proposals):
    boxes = {(dm.item_id, question): one for question, one in proposals.items()}
    add_picture(dm.sv, dm.made.assignment_id, dm.ids[place], number=1, boxes=boxes)


def press(dm, *keys):
    for key in keys:
        dm.page.keyboard.press(key)


def saved(dm):
    expect(dm.page.locator(".strip .unsent")).to_have_count(0)


def shares(dm, question):
    answers = [marked(dm, place, question) for place in range(len(dm.ids))]
    return [None if one.pending else one.score for one in answers]


def card(dm):
    return dm.page.locator(".marking-card:visible")


def test_one_key_marks_and_moves_on_and_one_undoes(room):
    dm = essays(room, 4)
    dm.visit(f"{dm.teach}/review").get_by_role("link", name="Start marking").click()
    dm.page.wait_for_load_state()
    expect(card(dm)).to_contain_text("The speed varies along the way.")
    assert_accessible(dm.page)
    loads = []
    dm.page.on("load", loads.append)
    press(dm, "1", "3", "ArrowLeft", "2", "1", "u")
    saved(dm)
    expect(card(dm)).to_contain_text("Essay number 2.")
    assert (shares(dm, "3"), loads) == ([1, 0.5, None, None], [])

    press(dm, "a")
    dm.page.keyboard.type("No figure.")
    press(dm, "Tab", *"-0,25", "Enter")
    expect(card(dm)).to_contain_text("No figure.")
    dm.page.wait_for_load_state()
    press(dm, "m", "2", "4", "c")
    dm.page.keyboard.type("See me.\n")
    press(dm, "m", "4")
    saved(dm)
    assert shares(dm, "3") == [1, 0.5, 0.25, 0.75]

    dm.page.locator("#rubric summary").click()
    page = dm.send(dm.page.locator("#criterion-4"), "Save (No figure.)", points="−0.1")
    assert "2 marks follow it" in words(page)
    assert "Change of the rubric · No figure." in words(dm.changes().first)
    for told in (words(dm.result(2, "3")), dm.printed(2)):
        for text in ("Partly right. No figure. See me.", "by the rubric: 50% − 10%"):
            assert text in told


def test_nothing_is_lost_to_a_dead_network_a_reload_or_a_colleague(room):
    dm = essays(room, 3)
    dm.visit(f"{dm.teach}/marking?names=hidden")
    assert "Surname" not in dm.page.content()
    dm.visit(f"{dm.teach}/marking")
    give(dm, 1, "3", share=0.25)
    # The page's own address may come to match too, and it must still load.
    dm.page.route(
        "**/marking?*",
        lambda route: route.continue_() if route.request.method == "GET" else route.abort(),
    )
    press(dm, "1", "c")
    dm.page.keyboard.type("Mine.")
    press(dm, "Escape", "3", "2")
    expect(dm.page.locator("[data-alert=offline]")).to_be_visible()
    assert shares(dm, "3") == [None, 0.25, None]

    dm.page.on("dialog", lambda dialog: dialog.accept())
    dm.page.reload()
    dm.page.unroute("**/marking?*")
    dm.page.locator("[data-alert=refused] a").click()
    saved(dm)
    assert shares(dm, "3") == [1, 0.25, 0.5]
    expect(card(dm)).to_contain_text("0.25 / 1")
    expect(card(dm).locator("[name=comment]")).to_have_value("Mine.")
    press(dm, "Enter")
    expect(dm.page.locator("[data-alert=refused]")).to_be_hidden()
    assert (shares(dm, "3")[1], marked(dm, 1, "3").comment) == (0, "Wrong.\nMine.")


def test_a_paper_dm_goes_from_its_grid_of_readings_to_the_screen(room):
    dm = room(students=5)
    right = [dm.key(place)["3"] for place in range(5)]
    read = [Proposal(right[0]), Proposal("1.234 W"), Proposal("7 W", "unclear"), Proposal()]
    for place, proposal in enumerate([*read, Proposal(right[4], "struck_out")]):
        scan(dm, place, {"1": Proposal("", "handwritten"), "2": Proposal(), "3": proposal})
    assert dm.review().count() == 0
    assert dm.copy(0, "1").get_by_role("link", name="Mark it with the rubric").count() == 1

    dm.visit(f"{dm.teach}/marking/next")
    press(dm, "p")
    expect(card(dm).get_by_alt_text("A whole page")).to_be_visible()
    press(dm, "1", "t")
    dm.page.keyboard.type("lambda*S/e\n")
    expect(card(dm).locator(".verdict")).to_contain_text("upside down")
    assert_accessible(dm.page)
    press(dm, "Enter", "3", "e", "2")
    with dm.page.expect_navigation():
        press(dm, "Enter")
    expect(card(dm)).to_contain_text("Look for ink outside it")
    press(dm, *"eeeee")
    with dm.page.expect_navigation():
        press(dm, "Enter")
    assert shares(dm, "1") == [1, 0, 0, 0, 0.5]
    assert [marked(dm, place, "2").shown.is_blank for place in range(5)] == [True] * 5

    piles = {one: dm.page.locator(f".pile-{one} .box") for one in ("doubtful", "wrong", "right")}
    assert [pile.count() for pile in piles.values()] == [2, 1, 1]
    assert shares(dm, "3") == [None] * 5
    assert_accessible(dm.page)
    empty = dm.page.locator(".pile-empty")
    expect(empty).to_contain_text("Look for ink outside it")
    expect(empty.get_by_role("checkbox")).not_to_be_checked()
    empty.get_by_role("checkbox").check()
    piles["wrong"].locator(".typed").fill(right[1])
    piles["doubtful"].first.locator(".typed").fill("7 W(")
    page = dm.send(dm.page.locator("[data-readings]"), "Confirm those that are ticked")
    assert "cannot be read either" in words(page)
    assert shares(dm, "3") == [1, 1, None, 0, None]
    dm.send(page.locator("form"), "Confirm those that are ticked", **{f"text-{dm.ids[2]}": "7 W"})
    press(dm, "r")
    saved(dm)
    assert shares(dm, "3") == [1, 1, 0, 0, 1]

    dm.visit(f"{dm.teach}/readings?question=plane-wall.3&show=confirmed")
    dm.page.locator(f"#confirm-{dm.ids[3]}").uncheck()
    dm.send(dm.page.locator("[data-readings]"), "Save")
    assert shares(dm, "3") == [1, 1, 0, None, 1]


def test_one_key_settles_a_photo_and_the_empty_box_on_its_card(room):
    dm = room(students=2)
    photo = {"photo": True, "about": [(dm.item_id, "1")]}
    add_picture(dm.sv, dm.made.assignment_id, dm.ids[0], **photo)
    scan(dm, 0, {"1": Proposal()})
    scan(dm, 1, {"1": Proposal()})
    add_picture(dm.sv, dm.made.assignment_id, dm.ids[1], **photo)
    dm.visit(f"{dm.teach}/marking?question=plane-wall.1")
    press(dm, "2", "2")
    saved(dm)
    assert shares(dm, "1") == [0.5, 0.5]
    dm.visit(f"{dm.teach}/marking?question=plane-wall.1")
    press(dm, "3")
    saved(dm)
    assert shares(dm, "1") == [0, 0.5]
    assert dm.visit(f"{dm.teach}/readings?question=plane-wall.1").locator(".box").count() == 0
    dm.assert_sound()


def test_the_screen_works_on_a_phone_without_scripts(room, browser):
    dm = essays(room, 2)
    url = dm.visit(dm.teach).page.url.removesuffix(dm.teach)
    with watched_page(browser, url, java_script_enabled=False, viewport=PHONE) as dm.page:
        first = dm.visit(f"{dm.teach}/marking").locator(".marking-card").first
        first.get_by_label("Comment").fill("Nearly.")
        first.get_by_role("button", name="Partly right.").click()
        assert dm.page.url.endswith(f"#card-{dm.ids[1]}")
        give(dm, 1, "3", share=1)
        card(dm).get_by_label("Points").fill("0.75")
        card(dm).get_by_role("button", name="Save and go on").click()
        assert "nothing was saved" in words(card(dm))
        card(dm).get_by_role("button", name="Save and go on").click()
    assert (shares(dm, "3"), marked(dm, 0, "3").comment) == ([0.5, 0.75], "Partly right.\nNearly.")


def test_marks_given_by_hand_are_typed_down_a_column(room):
    dm = room(students=3, exercises=RUNNER)
    dm.page.set_viewport_size(PHONE)
    dm.visit(dm.teach).get_by_role("link", name="Enter marks by hand").click()
    dm.decide(1, "1", 0.25)
    dm.page.locator("[data-most]").first.click()
    dm.page.keyboard.type("1\n0,5\n\n7\n0")
    with dm.page.expect_navigation():
        press(dm, "Control+Enter")
    assert "now at 0.25 / 1" in words(dm.page.locator("[role=alert]"))
    assert [dm.scores(place) for place in range(3)] == [{"1": 1}, {"1": 0.25, "2": 0}, {}]
    assert_accessible(dm.page)
    dm.send(dm.page.locator("[data-cells]"), "Save", **{f"{dm.ids[0]}:runner.2": "0.75"})
    assert [dm.scores(place) for place in (0, 1)] == [{"1": 1, "2": 0.75}, {"1": 0.5, "2": 0}]
    assert len(dm.history()) == 5


def test_the_grid_by_hand_shows_points_as_they_count_and_no_guess_under_them(room, clock):
    late = {"due_at": clock.now - timedelta(hours=1), "accept_late": True, "late_penalty": 0.5}
    dm = room(exercises=RUNNER, **late)
    dm.answer(0, {"3": "It varies."})
    give(dm, 0, "3", share=0.8)
    cell = dm.visit(f"{dm.teach}/by-hand").locator(f'[name="{dm.ids[0]}:runner.3"]')
    assert (dm.scores(0), cell.input_value()) == ({"3": 0.4}, "0.4")
    assert cell.get_attribute("placeholder") == ""


def test_a_comment_that_is_being_typed_survives_a_reload(room):
    dm = essays(room, 3)
    dm.visit(f"{dm.teach}/marking")
    dm.page.on("dialog", lambda dialog: dialog.accept())
    press(dm, "1", "c")
    dm.page.keyboard.type("Say what varies")
    saved(dm)
    dm.page.reload()
    expect(card(dm)).to_contain_text("Essay number 1.")
    expect(card(dm).locator("[name=comment]")).to_have_value("Say what varies")
    assert marked(dm, 1, "3").comment == ""
    press(dm, "ArrowRight")
    saved(dm)
    assert marked(dm, 1, "3").comment == "Say what varies"


def test_unsent_marks_are_passed_over_at_a_reload_and_follow_to_any_page(room):
    dm = essays(room, 4)
    dm.visit(f"{dm.teach}/marking?student={dm.ids[0]}")
    # The site is out of reach even as a page is left.
    dead = "if (!localStorage.online) fetch = () => Promise.reject()"
    dm.page.add_init_script(dead)
    dm.page.evaluate(f"() => {{ {dead} }}")
    answers = [True]
    dm.page.on("dialog", lambda asked: asked.accept() if answers[-1] else asked.dismiss())
    press(dm, "1", "2")
    dm.page.reload()
    expect(card(dm)).to_contain_text("Essay number 2.")
    press(dm, "3")

    dm.visit(f"{dm.teach}/review").get_by_role("link", name="Return").click()
    warning = dm.page.locator("[data-part=unsent]")
    expect(warning).to_contain_text("Q3")
    with dm.page.context.new_page() as other_tab:
        other_tab.goto(dm.page.url)
        expect(other_tab.locator("[data-part=unsent]")).to_be_visible()
    answers.append(False)
    with dm.page.expect_event("dialog") as asked:
        dm.page.get_by_role("button", name="Release").click()
    assert "not saved yet" in asked.value.message

    give(dm, 1, "3", share=0.25)
    dm.page.evaluate("localStorage.online = 1")
    dm.page.reload()
    expect(dm.page.locator("[data-part=saved]")).to_be_visible()
    assert shares(dm, "3") == [1, 0.25, 0, None]
    warning.get_by_role("link").click()
    expect(dm.page.locator("[data-alert=refused] a")).to_have_count(1)
    answers.append(True)


def test_marks_that_wait_their_turn_are_sent_as_the_page_is_left(room):
    dm = essays(room, 3)
    dm.visit(f"{dm.teach}/marking")
    dm.page.on("dialog", lambda dialog: dialog.accept())
    dm.page.evaluate("""() => {
        const real = fetch;
        fetch = (url, options) => options.keepalive ? real(url, options) : new Promise(() => {});
    }""")
    press(dm, "1", "2", "3")
    dm.page.goto("about:blank")
    for _ in range(100):
        if None not in shares(dm, "3"):
            break
        dm.page.wait_for_timeout(100)
    assert shares(dm, "3") == [1, 0.5, 0]


def test_saving_one_item_of_the_rubric_keeps_what_is_typed_in_another(room):
    dm = essays(room, 1)
    dm.page.set_viewport_size(PHONE)
    dm.visit(f"{dm.teach}/marking").locator("#rubric summary").click()
    second = dm.page.locator("#criterion-2")
    second.locator("[name=comment]").fill("Half of it.")
    dm.send(dm.page.locator("#criterion-3"), "Save (Wrong.)", comment="No.")
    expect(second.locator("[name=comment]")).to_have_value("Half of it.")
    expect(second).to_contain_text("not saved yet")
    changed = Criterion(2, 0.5, "Misunderstanding of thermodynamics.")
    rubrics.change(*dm.of, slot_key(dm, "3"), changed)
    dm.send(second, "Save (Partly right.)")
    expect(second.locator(".stale-fields")).to_contain_text("Misunderstanding")
    assert second.locator("tbody td").first.bounding_box()["width"] > 120


def test_a_grid_comes_first_even_if_all_is_doubtful_and_a_costly_unit_is_not_ticked(room):
    dm = room(students=2)
    scan(dm, 0, {"2": Proposal("3.3 kW")})
    scan(dm, 1, {"2": Proposal("3.3 K/W", "unclear")})
    page = dm.visit(f"{dm.teach}/marking/next?question=plane-wall.2")
    assert "As read, its unit loses points." in words(page.locator(".pile-doubtful"))
    assert page.locator(".box :checked").count() == 0
    dm.send(page.locator("[data-readings]"), "Confirm those that are ticked")
    expect(card(dm)).to_contain_text("3.3 kW")
