"""Every link of the manual leads to a file and a heading that exist."""

import re
from functools import cache
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

ROOT = Path(__file__).parents[1]
README = ROOT / "README.md"
PAGES = sorted((ROOT / "docs").rglob("*.md"))


@cache
def tokens(page):
    return MarkdownIt("commonmark").enable("table").parse(page.read_text("utf-8"))


def anchors(page):
    """Return the anchors that GitHub and the editor give to a page's headings."""
    return {
        re.sub(r"[^\w -]", "", tokens(page)[rank + 1].content.lower()).replace(" ", "-")
        for rank, token in enumerate(tokens(page))
        if token.type == "heading_open"
    }


def links(page):
    """Yield the file and the anchor of each link or image that stays in the project."""
    for token in tokens(page):
        for child in token.children or ():
            address = child.attrs.get("href") or child.attrs.get("src")
            if address and "://" not in address:
                path, _, anchor = address.partition("#")
                yield (page.parent / path).resolve() if path else page, anchor


@pytest.mark.parametrize("page", [README, *PAGES], ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    broken = [
        f"{target.name}#{anchor}"
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


def test_the_readme_lists_every_page():
    listed = {target for target, _ in links(README)}
    assert {page.resolve() for page in (ROOT / "docs").glob("*.md")} - listed == set()


def test_comments_name_pages_that_exist():
    named = {
        name
        for package in ("grader", "web", "worker")
        for source in (ROOT / package).rglob("*.py")
        for name in re.findall(r"docs/[\w/-]+\.md", source.read_text("utf-8"))
    }
    assert named
    assert [name for name in named if not (ROOT / name).exists()] == []
