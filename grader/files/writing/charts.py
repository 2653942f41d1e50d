"""The class's four bar charts, as SVG for both the report and the site.

They are written directly: a page of the site shows all four, and a library would take longer
to import than the page takes to serve.
"""

import math
import textwrap
from xml.etree.ElementTree import Element, SubElement, tostring

from grader.files.writing import words
from grader.files.writing.glyphs import printable
from grader.files.writing.words import decimal, percent
from grader.language import Lang, Text, with_decimal_sign
from grader.marking.rounding import half_up
from grader.marking.statistics import ClassStatistics

INK, MUTED, GRID, ALERT = "#1d3f66", "#5a5a5a", "#dcdfe4", "#ab2a22"
# These differ in lightness as well as in hue, for grey printers and colour-blind readers.
FILLS = {
    "correct": "#1e6b3c",
    "partial": "#f0c060",
    "incorrect": "#d0655a",
    "pending": "#9db8d9",
    "blank": "#e4e4e4",
}
ROW = 18
WEAK_DISCRIMINATION = 0.2
MISTAKES_SHOWN = 8

DISTRIBUTION = Text("Distribution of the marks", "Répartition des notes")
_MEAN = Text("mean {mark}", "moyenne {mark}")
_STUDENTS = Text("Students", "Élèves")


class _Chart:
    def __init__(self, title: str, width: int, height: int) -> None:
        self.root = Element(
            "svg",
            {
                "xmlns": "http://www.w3.org/2000/svg",
                "width": str(width),
                "height": str(height),
                "viewBox": f"0 0 {width} {height}",
                "font-family": "'New Computer Modern', system-ui, sans-serif",
                "font-size": "12",
            },
        )
        SubElement(self.root, "title").text = title
        self.bar(0, 0, width, height, "#fff")

    def add(self, tag: str, **attributes: str | float) -> Element:
        written = {
            name.replace("_", "-"): value if isinstance(value, str) else f"{value:.1f}"
            for name, value in attributes.items()
        }
        return SubElement(self.root, tag, written)

    def bar(self, x: float, y: float, width: float, height: float, fill: str) -> None:
        self.add("rect", x=x, y=y, width=width, height=height, fill=fill)

    def rule(self, x1: float, y1: float, x2: float, y2: float, stroke: str = GRID) -> None:
        self.add("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=stroke)

    def write(
        self, x: float, y: float, text: str, anchor: str = "start", fill: str = "#000"
    ) -> None:
        """Write text centred on the height `y`."""
        self.add("text", x=x, y=y + 4, text_anchor=anchor, fill=fill).text = printable(text)

    def svg(self) -> str:
        return tostring(self.root, encoding="unicode")


def distribution_svg(statistics: ClassStatistics, scale: float, lang: Lang) -> str:
    """Draw how many students have each mark, and the mean."""
    chart = _Chart(DISTRIBUTION.say(lang), 640, 220)
    left, right, top, bottom = 34, 626, 32, 180
    tallest = max((band.count for band in statistics.histogram), default=0) or 1
    step = _round_step(tallest / 5)
    ceiling = math.ceil(tallest / step) * step
    for count in range(0, ceiling + 1, step):
        y = bottom - (bottom - top) * count / ceiling
        chart.rule(left, y, right, y)
        chart.write(left - 6, y, str(count), "end", MUTED)

    def x_of(mark: float) -> float:
        return left + (right - left) * mark / scale

    for band in statistics.histogram:
        height = (bottom - top) * band.count / ceiling
        width = x_of(band.high) - x_of(band.low)
        chart.bar(x_of(band.low) + 1.5, bottom - height, width - 3, height, INK)
    for edge in sorted({band.low for band in statistics.histogram} | {scale}):
        chart.write(x_of(edge), bottom + 12, decimal(edge, lang), "middle", MUTED)
    chart.rule(left, bottom, right, bottom, MUTED)
    chart.write(0, 9, _STUDENTS.say(lang), fill=MUTED)
    chart.write(right, 210, words.MARK.say(lang, scale=decimal(scale, lang)), "end", MUTED)
    if statistics.mean is not None:
        x = x_of(statistics.mean)
        chart.add("line", x1=x, y1=top - 12, x2=x, y2=bottom, stroke=ALERT, stroke_width=1.5)
        label = _MEAN.say(lang, mark=decimal(statistics.mean, lang))
        chart.write(min(max(x, 110), right - 40), top - 21, label, "middle", ALERT)
    return chart.svg()


def success_svg(statistics: ClassStatistics, lang: Lang) -> str:
    """Draw, for each question, the share of each outcome and the success rate."""
    top, left = 42, _label_width(statistics, lang)
    length = 356 - left
    chart = _Chart(words.SUCCESS.say(lang), 400, top + ROW * len(statistics.questions))
    for index, (outcome, fill) in enumerate(FILLS.items()):
        x, y = 46 + (0, 100, 220)[index % 3], 9 + 17 * (index // 3)
        chart.bar(x, y - 5, 10, 10, fill)
        chart.write(x + 14, y, words.OUTCOMES[outcome].say(lang), fill=MUTED)
    for row, question in enumerate(statistics.questions):
        middle = top + ROW * row + ROW // 2
        chart.write(left - 6, middle, question.slot.written(lang), "end")
        counts: dict[str, int] = {outcome: getattr(question, outcome) for outcome in FILLS}
        start = float(left)
        for outcome, count in counts.items():
            if count:
                width = length * count / sum(counts.values())
                chart.bar(start, middle - 6, width, 12, FILLS[outcome])
                start += width
        rate = "–" if question.success is None else percent(question.success, lang)
        chart.write(399, middle, rate, "end")
    return chart.svg()


def discrimination_svg(statistics: ClassStatistics, lang: Lang) -> str:
    """Draw how well each question goes with the rest of the copy, from −1 to 1."""
    top, left = 42, _label_width(statistics, lang)
    half = (186 - left) / 2
    zero = left + half
    height = top + ROW * len(statistics.questions)
    chart = _Chart(words.DISCRIMINATION.say(lang), 230, height)
    for tick, label in ((-1, "−1"), (0, "0"), (1, "1")):
        x = zero + half * tick
        chart.rule(x, top - 4, x, height, GRID if tick else MUTED)
        chart.write(x, top - 16, label, "middle", MUTED)
    for row, question in enumerate(statistics.questions):
        middle, value = top + ROW * row + ROW // 2, question.discrimination
        chart.write(left - 6, middle, question.slot.written(lang), "end")
        if value is not None:
            fill = INK if value >= WEAK_DISCRIMINATION else FILLS["incorrect"]
            chart.bar(zero + half * min(value, 0), middle - 6, half * abs(value), 12, fill)
        label = "–" if value is None else _signed(value, lang)
        chart.write(229, middle, label, "end")
    return chart.svg()


def mistakes_svg(statistics: ClassStatistics, lang: Lang) -> str:
    """Draw the mistakes that most students made, over all the questions."""
    found = [
        (q.slot.written(lang), mistake) for q in statistics.questions for mistake in q.mistakes
    ]
    left = _label_width(statistics, lang)
    letters = (640 - left - 166) // 6
    shown = sorted(found, key=lambda pair: -pair[1].count)[:MISTAKES_SHOWN]
    chart = _Chart(words.MISTAKES.say(lang), 640, max(len(shown), 1) * ROW)
    for row, (label, mistake) in enumerate(shown):
        middle = ROW * row + ROW // 2
        width = 130 * mistake.count / shown[0][1].count
        chart.write(left - 6, middle, label, "end")
        chart.bar(left, middle - 6, width, 12, FILLS["incorrect"])
        chart.write(left + width + 5, middle, str(mistake.count))
        chart.write(left + 166, middle, textwrap.shorten(mistake.label, letters, placeholder="…"))
    return chart.svg()


def _signed(value: float, lang: Lang) -> str:
    return with_decimal_sign(f"{half_up(value):.2f}", lang).replace("-", "−")


def _label_width(statistics: ClassStatistics, lang: Lang) -> int:
    longest = max(
        (len(question.slot.written(lang)) for question in statistics.questions), default=0
    )
    return min(10 + 8 * longest, 130)


def _round_step(at_least: float) -> int:
    """Return the first of 1, 2, 5, 10, 20… that is large enough."""
    power: int = 10 ** max(0, math.floor(math.log10(at_least)))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= at_least)
