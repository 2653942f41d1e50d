"""The one dialect of Markdown that specs are written in."""

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin


def parser() -> MarkdownIt:
    """Return a new parser: CommonMark, tables and `$…$`, with no HTML, image or link."""
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    markdown.disable(["image", "link", "autolink", "reference"])
    return markdown.use(dollarmath_plugin, allow_labels=False, double_inline=True)
