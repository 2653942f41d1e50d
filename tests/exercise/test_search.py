"""Searching the bank and a teacher's own exercises."""

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.exercise.listing import bank, search_bank
from grader.exercise.search import Keywords, ranked


@pytest.mark.parametrize(
    ("query", "first"),
    [
        *((query, "cooling-fin") for query in ("fin", "fins", "AILETTES", "l’ailette", "ailet")),
        *((query, "heat-pump-oral") for query in ("pumps", "pompes a chaleur", "heat-pump-oral")),
        ("sphère concentrique", "concentric-spheres-td"),
        ("éponges", "sponge-oral"),
    ],
)
def test_the_best_exercise_comes_first(query, first):
    assert search_bank(query)[0].id == first
    assert CliRunner().invoke(main, ["list", query]).stdout.split()[0] == first


def test_no_query_finds_everything_and_every_word_is_needed():
    assert search_bank(" ") == list(bank())
    assert search_bank("fin zebra") == search_bank("???") == []


@pytest.mark.parametrize(
    "pair",
    ["gas gases", "body bodies", "métal métaux", "tuyau tuyaux", "radius radii", "cœur coeurs"],
)
def test_a_singular_and_its_plural_find_each_other(pair):
    words = pair.split()
    for query in words:
        assert ranked(words, query, lambda word: Keywords.of([word], [])) == words


def test_titles_come_first_then_whole_words():
    drafts = [
        "title: {en: Wall, fr: Mur}\nstatement: a fin",
        "title:\n  en: Defined\nstatement: [not YAML",
        "title: Finite",
        "title:\n  fr: Ailettes\n  en: Two fins",
    ]
    assert ranked(drafts, "fin", lambda text: Keywords.of_spec("mine", text)) == drafts[::-1]
