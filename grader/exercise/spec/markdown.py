"""The one dialect of Markdown that specs are written in."""

import re

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

# A formula in plain text, such as a comment. Its dollars hug it, so two prices make none.
INLINE_MATHS = re.compile(r"(?<!\\)\${1,2}(?=\S)([^$\n]{1,300})(?<=\S)\${1,2}(?!\d)")


def parser() -> MarkdownIt:
    """Return a new parser: CommonMark, tables and `$…$`, with no HTML, image or link."""
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    markdown.disable(["image", "link", "autolink", "reference"])
    return markdown.use(dollarmath_plugin, allow_labels=False, double_inline=True)
