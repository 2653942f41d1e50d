"""In Chromium: a dry run says who would lose by it, and their marks can be kept up."""

from grader.course.accounts import teachers
from grader.course.teaching import library, regrade
from tests.support.browser import assert_accessible
from tests.support.marking_room import words
from tests.support.teaching import FAULTY, MENDED, NOMINAL


def test_a_mended_key_lowers_nobody_and_names_the_points_that_now_hold_a_student_back(room):
    dm = room(exercises=(("runner", FAULTY),))
    for place, divisor in enumerate([1, 2, 2]):
        speed, unit = dm.key(place)["1"].split()
        dm.answer(place, {"1": f"{float(speed) / divisor} {unit}"})
    dm.decide(2, "1", 0.5)
    version = f"own:{library.save(*dm.teacher, None, MENDED, 'en')}"
    forecast = dm.visit(f"/teach/jobs/{regrade.dry_run(*dm.teacher, dm.item_id, version, [])}")
    for text in ("1 mark would go down", "1 answer would earn more", "keeps your 50%"):
        assert text in words(forecast)
    assert_accessible(dm.page)
    dm.send(forecast, "Apply, and lower no mark")
    assert dm.marks() == [6.67, 6.67, 3.33]

    kept = "This mark was kept through a regrade: the answers now earn 0."
    assert kept in words(dm.visit(f"/work/assignments/{dm.made.assignment_id}", 0))
    assert kept in dm.printed(0)
    assert "Kept up through a regrade" in words(dm.visit(dm.teach))
    assert "Kept up through a regrade" in words(dm.visit(f"{dm.teach}/by-hand"))
    teachers.set_language(dm.sv, dm.school.teacher, "fr")
    assert "0,5 En partie juste" in words(dm.visit(dm.teach).locator(".key-list"))
    teachers.set_language(dm.sv, dm.school.teacher, "en")
    dm.send(dm.review("settled"), "Undo")
    dm.copy(0, "1")
    dm.send(dm.page.locator("main"), "Give what the answers earn")
    assert dm.marks() == [0, 6.67, 6.67]


def test_an_older_file_marked_again_in_another_language_leaves_the_newer_one_counting(room):
    dm = room()
    older = dm.upload(dm.row(0, "e/S", "0,5 K/W", NOMINAL[2]))
    dm.upload(dm.row(0, *NOMINAL))
    matching = dm.visit(f"/teach/uploads/{older}")
    matching.locator("details").evaluate_all("(folds) => folds.forEach((one) => one.open = true)")
    matching.locator("[name=lang]").select_option("fr")
    dm.send(matching, "Check again")
    assert "Marking is done" in words(dm.send(matching, "Mark the copies"))
    assert dm.marks()[0] == 20
