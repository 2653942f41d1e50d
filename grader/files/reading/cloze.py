"""Moodle's cloze questions, whose parts share one cell: `part 1: x; part 2: y`."""

import re

_LABEL = re.compile(r"(?:^|;\s*)part(?:ie)?\s(\d{1,2})\s?:")


def parts_of(text: str) -> list[str]:
    """Return the parts in order; none if this is not a cloze answer.

    A student's own semicolons are not escaped, so the text is cut at the labels, and only at
    those that come in sequence.
    """
    labels: list[re.Match[str]] = []
    for label in _LABEL.finditer(text) if _LABEL.match(text) else ():
        if int(label[1]) == len(labels) + 1:
            labels.append(label)
    ends = [label.start() for label in labels[1:]] + [len(text)]
    return [text[label.end() : end].strip() for label, end in zip(labels, ends, strict=False)]
