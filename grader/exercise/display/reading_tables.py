"""Lists of readings as Markdown tables, which follow the statement wherever it is shown."""

from collections.abc import Iterator, Mapping

from grader.exercise.spec.readings import Readings, plain_amounts
from grader.language import Lang, Text
from grader.notation.names import name_to_latex

MAX_ACROSS = 3
"""As many lists of short numerals as fit a phone. Readings go down, so that none is out of view."""
_SHORT = 6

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
        ranks = [_RANK.say(lang), "---", *map(str, range(1, count + 1))]
        columns = [_column(name, readings, lang) for name, (readings, _) in alike.items()]
        numerals = (numeral for readings, _ in alike.values() for numeral in readings.numerals)
        across = MAX_ACROSS - any("e" in one or len(one) > _SHORT for one in numerals)
        for start in range(0, len(columns), across):
            rows = zip(ranks, *columns[start : start + across], strict=True)
            yield "\n".join(f"| {' | '.join(cells)} |" for cells in rows)


def _column(name: str, readings: Readings, lang: Lang) -> list[str]:
    scale = readings.scale
    unit = rf"\ ({scale.unit.in_language(lang).latex})" if scale.spelling else ""
    numbers = (f"${one.number_latex(lang)}$" for one in plain_amounts(readings))
    return [f"${name_to_latex(name)}{unit}$", "---", *numbers]
