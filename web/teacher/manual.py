"""The authors' pages of docs/, as the editor shows them. The wheel holds a copy of them."""

import re
from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

from flask import url_for
from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup, escape

from grader.course.errors import NotFound
from grader.language import Lang
from web.i18n import _
from web.markup import fixed_tag

PAGES = ("writing-exercises", "examples", "spec-reference", "kinds")
_SHIPPED = Path(__file__).with_name("docs")
_FOLDER = _SHIPPED if _SHIPPED.is_dir() else Path(__file__).parents[2] / "docs"
_FOR_THE_COMMAND_LINE = re.compile(r"^## On the command line\n(?:(?!## ).*\n)*", re.M)
_EXAMPLE = re.compile(r"^```yaml\n(title:.*?)^```", re.M | re.S)


class ManualPage(NamedTuple):
    """`sections` pairs the anchor of each heading with its words."""

    name: str
    lang: Lang
    title: str
    sections: list[tuple[str, str]]
    html: Markup


def _source(name: str, lang: Lang) -> tuple[str, Lang]:
    """Return a page's Markdown and its language, which is English if it has no translation."""
    if name not in PAGES:
        raise NotFound
    translated = _FOLDER / lang / f"{name}.md"
    if translated.is_file():
        return translated.read_text("utf-8"), lang
    return _FOR_THE_COMMAND_LINE.sub("", (_FOLDER / f"{name}.md").read_text("utf-8")), "en"


def examples(name: str, lang: Lang) -> list[str]:
    """Return the whole exercises that a page shows."""
    return _EXAMPLE.findall(_source(name, lang)[0])


def example(name: str, rank: int, lang: Lang) -> str:
    """Return one of them, counted from 0."""
    found = examples(name, lang)
    if not 0 <= rank < len(found):
        raise NotFound
    return found[rank]


def page(name: str, lang: Lang) -> ManualPage:
    """Return a page, whose links lead to the site's own pages or else are plain words."""
    source, shown = _source(name, lang)
    title, _line_end, body = source.partition("\n")
    known: dict[str, Any] = {"name": name, "examples": _EXAMPLE.findall(source), "sections": []}
    html = Markup(_PARSER.render(body, known))
    return ManualPage(name, shown, title.removeprefix("# "), known["sections"], html)


def _heading(_self: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    words = tokens[index + 1].content.replace("`", "")
    anchor = "help-" + re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-")
    env["sections"].append((anchor, words))
    return f'<{tokens[index].tag} id="{anchor}">'


def _link(_self: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    path, _hash, anchor = str(tokens[index].attrs["href"]).partition("#")
    name = PurePosixPath(path).stem or env["name"]
    if name == "models":
        return f'<a href="{escape(url_for("teacher.models"))}" target="_blank">'
    if name not in PAGES:
        return "<a>"
    address = url_for(
        "teacher.editor_help", page=name, _anchor=f"help-{anchor}" if anchor else None
    )
    return f'<a href="{escape(address)}" data-manual>'


def _code(_self: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    code = tokens[index].content
    html = Markup('<pre class="quoted">{}</pre>').format(code)
    if code in env["examples"]:
        rank = env["examples"].index(code)
        address = url_for("teacher.new_exercise", page=env["name"], example=rank)
        link = Markup('<p><a class="button small" href="{}" target="_blank">{}</a></p>')
        html += link.format(address, _("Start from this example"))
    return str(html)


def _build_parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.add_render_rule("heading_open", _heading)
    parser.add_render_rule("link_open", _link)
    parser.add_render_rule("fence", _code)
    parser.add_render_rule("image", lambda *_args: "")
    for kind in ("table_open", "table_close", "td_open"):
        parser.add_render_rule(kind, fixed_tag)
    parser.add_render_rule("th_open", lambda *_args: "<th>")
    return parser


_PARSER = _build_parser()
