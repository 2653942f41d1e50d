"""Lists of readings as Markdown tables, which follow the statement wherever it is shown."""

import math
from collections.abc import Iterator, Mapping

from grader.exercise.spec.readings import Readings, plain_amounts
from grader.language import Lang, Text
from grader.notation.names import name_to_latex

MAX_ACROSS = 5
"""As many readings as fit a phone's width."""

_RANK = Text("No.", "N°")
_LEGEND = Text("Readings of {names}:", "Mesures de {names}\u00a0:")


def tables(lists: Mapping[str, tuple[Readings, str]], lang: Lang) -> Iterator[str]:
    """Yield blocks of Markdown. `lists` gives each one's label. Those of one length go together."""
    for count in dict.fromkeys(len(readings.numerals) for readings, _ in lists.values()):
        alike = {name: one for name, one in lists.items() if len(one[0].numerals) == count}
        names = (
            f"${name_to_latex(name)}$" + (label and f" ({label})")
            for name, (_, label) in alike.items()
        )
        yield _LEGEND.say(lang, names=", ".join(names))
        rows = [[_RANK.say(lang), *map(str, range(1, count + 1))], ["---"] * (count + 1)]
        rows += [_row(name, readings, lang) for name, (readings, _) in alike.items()]
        across = math.ceil(count / math.ceil(count / MAX_ACROSS))
        for start in range(1, count + 1, across):
            cut = ([row[0], *row[start : start + across]] for row in rows)
            yield "\n".join(f"| {' | '.join(cells)} |" for cells in cut)


def _row(name: str, readings: Readings, lang: Lang) -> list[str]:
    scale = readings.scale
    unit = rf"\ ({scale.unit.in_language(lang).latex})" if scale.spelling else ""
    numbers = (f"${one.number_latex(lang)}$" for one in plain_amounts(readings))
    return [f"${name_to_latex(name)}{unit}$", *numbers]
