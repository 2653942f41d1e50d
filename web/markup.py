"""Teachers' Markdown and SVG, made fit for other people's pages."""

import base64
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from grader.exercise.spec import markdown as exercise_markdown
from web.mathml import to_mathml

# Headings become plain emphasis: the page's own outline must stay whole for screen readers.
FIXED_TAGS = {
    "heading_open": '<p class="subhead">',
    "heading_close": "</p>",
    "table_open": '<div class="table-scroll" tabindex="0"><table class="table">',
    "table_close": "</table></div>",
    "td_open": "<td>",
}
CLOSING = re.compile(r"(?:[.,)]|[ \xa0\u202f]?[:;?!])+")


def fixed_tag(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    return FIXED_TAGS[tokens[index].type]


def _heading_cell(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    """Give every column heading words to be announced by; a blank corner is not a heading."""
    opening = tokens[index].nesting > 0
    content = tokens[index + tokens[index].nesting].content.strip()
    tag = "th" if content else "td"
    if not opening:
        return f"</{tag}>"
    if content.startswith("$"):
        words = markdown_inline(content).striptags()
        return str(Markup('<th><span class="visually-hidden">{} </span>').format(words))
    return f"<{tag}>"


def _inline_math(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    """Keep the punctuation that follows on the formula's line: a browser would break between."""
    formula = str(to_mathml(tokens[index].content))
    after = tokens[index + 1] if index + 1 < len(tokens) else None
    if after is None or after.type != "text" or not (signs := CLOSING.match(after.content)):
        return formula
    after.content = after.content[signs.end() :]
    head, gap, last = formula.rpartition("<wbr>")
    return f'{head}{gap}<span class="unbroken">{last}{signs[0]}</span>'


def _display_math(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    formula = to_mathml(tokens[index].content, display=True)
    return f'<span class="display-math">{formula}</span>'


def _build_parser() -> MarkdownIt:
    parser = exercise_markdown.parser()
    for kind in FIXED_TAGS:
        parser.add_render_rule(kind, fixed_tag)
    parser.add_render_rule("th_open", _heading_cell)
    parser.add_render_rule("th_close", _heading_cell)
    parser.add_render_rule("math_inline", _inline_math)
    parser.add_render_rule("math_inline_double", _display_math)
    parser.add_render_rule("math_block", _display_math)
    return parser


_PARSER = _build_parser()


@lru_cache(maxsize=2048)
def markdown(text: str) -> Markup:
    """Render paragraphs, lists, tables and `$…$` maths. Raw HTML is shown as text."""
    return Markup(_PARSER.render(text))


@lru_cache(maxsize=2048)
def markdown_inline(text: str) -> Markup:
    """Render one line, with no paragraph around it."""
    return Markup(_PARSER.renderInline(text))


def with_maths(text: str) -> Markup:
    """Render a teacher's comment: plain text, but for formulas between dollars."""
    parts = exercise_markdown.INLINE_MATHS.split(text)
    return Markup().join(to_mathml(one) if n % 2 else one for n, one in enumerate(parts))


def svg_uri(svg: str | bytes) -> str:
    """Return a drawing as the address of an `<img>`, where browsers run and fetch nothing."""
    data = svg.encode() if isinstance(svg, str) else svg
    return "data:image/svg+xml;base64," + base64.b64encode(data).decode()
