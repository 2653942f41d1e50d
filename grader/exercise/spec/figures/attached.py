"""The figures' files, carried in the spec's own text so that they go wherever it goes.

They stand in base64 under the key `files`, one a line. That block is cut out before the YAML is
parsed, which would take seconds over it.
"""

import json
import re
from collections.abc import Mapping

MAX_ATTACHED = 2_000_000
"""Characters of base64 in one spec: 1.5 MB of figures."""

_FILE = re.compile(r'  "([^"\\\n]{1,200})": ([A-Za-z0-9+/=]++) *(?:\n|\Z)')
_BLOCK = re.compile(rf"^files: *\n(?>(?:{_FILE.pattern})+)", re.M)


def detach(text: str) -> tuple[str, dict[str, str]]:
    """Return the text without its files, every other line keeping its number, and the files."""
    block = _BLOCK.search(text)
    if not block:
        return text, {}
    after = text[block.end() :]
    rest = "\n" * block[0].count("\n") + after if after.strip() else ""
    return text[: block.start()] + rest, dict(_FILE.findall(block[0]))


def attach(text: str, files: Mapping[str, str]) -> str:
    """Return a text that has no files with these at its end."""
    if not files:
        return text
    lines = (f"  {json.dumps(n, ensure_ascii=False)}: {data}\n" for n, data in files.items())
    return text.removesuffix("\n") + "\nfiles:\n" + "".join(lines)
