"""The editor teaches from the pages of docs/, and its messages need nothing else."""

import re
import tomllib
from html import unescape
from pathlib import Path
from typing import get_args

import pytest
from playwright.sync_api import expect

from grader.exercise import lint_text, parse_exercise
from grader.exercise.spec.schema import Kind
from tests.support.browser import assert_accessible, sign_in
from tests.support.drawn_forms import DrawnForm
from web.teacher import manual

ROOT = Path(__file__).parents[3]


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_every_kind_has_a_sound_example(lang):
    kinds = set()
    for example in manual.examples("examples", lang):
        assert lint_text(example, "example.yaml", 2) == []
        exercise = parse_exercise(example, "example.yaml")
        assert exercise.languages == (lang,)
        kinds.add("+".join(part.kind for part in exercise.parts))
    assert kinds == set(get_args(Kind))


def test_the_french_tutorial_has_as_many_sound_examples():
    french, english = (manual.examples("writing-exercises", lang) for lang in ("fr", "en"))
    assert [lint_text(example, "example.yaml", 1) for example in french] == [[]] * len(english)


def test_the_wheel_ships_every_page():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    shipped = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    for name in ("fr", *(f"{page}.md" for page in manual.PAGES)):
        assert shipped[f"docs/{name}"] == f"web/teacher/docs/{name}"


def test_no_message_of_lint_names_a_file_or_a_command():
    for folder in ("spec", "algebra", "compiling", "keys", "display", "linting"):
        for path in (ROOT / "grader" / "exercise" / folder).rglob("*.py"):
            code = re.sub(r'""".*?"""|# [^\n]*', "", path.read_text("utf-8"), flags=re.S)
            assert not re.findall(r'docs/|\.md\b|"grader [a-z]+', code), path


def test_every_link_of_the_help_leads_somewhere(school):
    client = school.client(school.teacher)
    pages = {name: client.get(f"/teach/exercises/help?page={name}").text for name in manual.PAGES}
    for name, anchor in re.findall(r'help\?page=([\w-]+)#([\w-]+)"', "".join(pages.values())):
        assert f'id="{anchor}"' in pages[name]
    assert "grader lint" not in pages["writing-exercises"]
    start = unescape(re.findall(r'href="([^"]*example=\d+)"', pages["examples"])[1])
    assert "A converging lens" in DrawnForm(client, start, "new").fields["text"]
    for absent in ("help?page=security", "new?page=examples&example=99"):
        assert client.get(f"/teach/exercises/{absent}").status_code == 404


def test_the_help_opens_beside_the_text(school, page):
    sign_in(page, school, school.teacher)
    page.goto("/teach/exercises/new")
    page.locator("#text").press_sequentially("# Mine")
    page.get_by_role("link", name="An example of each kind").click()
    page.locator("#help").get_by_role("link", name="A vector").click()
    expect(page.get_by_role("heading", name="A vector")).to_be_in_viewport()
    assert_accessible(page)
    page.get_by_role("button", name="Close the help").click()
    expect(page.locator("#help")).to_be_hidden()
    assert "# Mine" in page.locator("#text").input_value()


def test_the_preview_lists_what_a_sketch_is_judged_on(school):
    [bode] = [one for one in manual.examples("examples", "en") if "low-pass" in one]
    report = school.client(school.teacher).post("/teach/exercises/check", data={"text": bode})
    assert "place of the bend (<code>knee</code>)" in report.text
