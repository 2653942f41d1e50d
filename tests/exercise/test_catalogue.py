"""Levels, expected times and skills: who has them, and what finds an exercise by them."""

import json

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.course.teaching import items, library, regrade
from grader.exercise import SpecError, bank, load_from_bank, parse_exercise
from grader.exercise.listing import SUBJECTS, search_bank
from grader.exercise.spec.catalogue import Card, Filters
from tests.support.teaching import MENDED, Teaching

HEADER = "level: school\nminutes: 20\nskills:\n  - vectors\n  - estimates\n"


def test_every_exercise_of_the_bank_is_catalogued():
    for entry in bank():
        card = entry.card
        assert all((entry.subject in SUBJECTS, card.level, card.minutes, card.skills)), entry.id
        assert ("sketching" in card.skills) == ("    sketch:" in entry.path.read_text("utf-8"))


@pytest.mark.parametrize(
    ("text", "card"),
    [
        (HEADER + MENDED, Card("school", 20, ("vectors", "estimates"))),
        (MENDED + "skills: waves", Card(skills=("waves",))),
        ("level: [\nminutes: 5\nskills: [waves, zebra, {a: b}]\n: :", Card("", 5, ("waves",))),
        ("level: {a: b}\nminutes: " + "9" * 5000, Card()),
    ],
)
def test_a_card_is_read_even_from_a_draft(text, card):
    assert Card.of_spec(text) == card


@pytest.mark.parametrize(
    ("line", "said"),
    [("skills: [vector]", 'Write "vectors"'), ("niveau: x", 'Write "level"'), ("minutes: 0", "1")],
)
def test_a_slip_is_named(line, said):
    with pytest.raises(SpecError, match=said):
        parse_exercise(f"{line}\n{MENDED}")


def test_filters_add_up():
    options = "--subject transients --level year-1 --skill sketching --minutes 45 --json".split()
    lines = CliRunner().invoke(main, ["list", *options]).stdout.splitlines()
    found = {one["id"]: one for one in map(json.loads, lines)}
    assert "heating-resistor-oral" in found
    for one in found.values():
        assert (one["subject"], one["level"]) == ("transients", "year-1")
        assert "sketching" in one["skills"]
        assert one["minutes"] <= 45
    refused = CliRunner().invoke(main, ["list", "--skill", "zebra"])
    assert (refused.exit_code, "sketching" in refused.stderr) == (2, True)


@pytest.mark.parametrize("words", ["méthodes numériques", "numerical methods second year"])
def test_a_search_knows_levels_and_skills(words):
    assert "wall-simulation-td" in [entry.id for entry in search_bank(words)]


def test_cataloguing_makes_no_new_version():
    plain, catalogued = parse_exercise(MENDED), parse_exercise(HEADER + MENDED)
    assert catalogued.version == plain.version != parse_exercise(MENDED + "# Mended\n").version
    assert catalogued.draw("1").values == plain.draw("1").values


def test_cataloguing_outdates_no_assignment(services):
    text = load_from_bank("plane-wall").text
    dm = Teaching(services, exercises=(("plane-wall", text[text.index("title:") :]),))
    own_id = library.save(*dm.teacher, None, MENDED, "en")
    items.add(*dm.of, f"own:{own_id}")
    assert library.search(*dm.teacher, "", Filters(minutes=30)).own == []
    library.save(*dm.teacher, own_id, HEADER + MENDED, "en")
    assert regrade.outdated(*dm.of) == set()
    found = library.search(*dm.teacher, "lycée", Filters(skill="vectors", minutes=30))
    assert [one.id for one in found.own] == [own_id]
