"""A plot, and how it is drawn as SVG without pyplot and its global state."""

import io
import re
from dataclasses import dataclass
from threading import Lock
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.axis import Axis
    from matplotlib.figure import Figure

# Told apart by their dashes too, for grey print and colour-blind readers.
COLOURS = ("#b4451f", "#1f5f8b", "#2e7d4f", "#7a4a9e", "#8a6d00", "#444444")
DASHES = ("-", "--", "-.", ":")
MAX_LABEL = 120
_NO_METADATA = dict.fromkeys(("Date", "Creator", "Format", "Type"))
_FONTS_IN_USE = Lock()  # matplotlib shares its text layout caches between figures.


@dataclass(frozen=True, slots=True)
class Curve:
    label: str
    x: tuple[float, ...]
    y: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Plot:
    """Curves computed from a variant's values. Its texts are plain."""

    caption: str
    x_label: str
    y_label: str
    curves: tuple[Curve, ...]
    discrete: bool
    decimal_mark: str
    logarithmic: tuple[bool, bool] = (False, False)
    """Whether the horizontal axis is, and the vertical one."""
    readings: Curve | None = None

    def svg(self) -> bytes:
        with _FONTS_IN_USE:
            output = io.BytesIO()
            _figure(self).savefig(output, format="svg", metadata=_NO_METADATA)
        return _with_steady_ids(re.sub(rb"<!DOCTYPE[^>]*>\s*", b"", output.getvalue()))


def _figure(plot: Plot) -> "Figure":
    from matplotlib.figure import Figure  # matplotlib is slow to import.
    from matplotlib.ticker import FuncFormatter, MaxNLocator

    figure = Figure(figsize=(5.2, 3.0), facecolor="white")
    figure.subplots_adjust(left=0.15, right=0.97, bottom=0.17, top=0.96)
    axes = figure.add_subplot()
    labels = list(dict.fromkeys(curve.label for curve in plot.curves))
    handles = {}
    for curve in plot.curves:
        # Curves of one label are pieces of one profile.
        rank = labels.index(curve.label)
        (handles[curve.label],) = axes.plot(
            curve.x,
            curve.y,
            color=COLOURS[rank % len(COLOURS)],
            linestyle=DASHES[rank % len(DASHES)],
            linewidth=1.8,
            marker="o" if plot.discrete else "",
            markersize=4,
        )
    if plot.readings:
        axes.plot(plot.readings.x, plot.readings.y, "+", color="#222222", markersize=8)
    axes.set_xlabel(_lettered(plot.x_label))
    axes.set_ylabel(_lettered(plot.y_label))
    axes.grid(color="#e2e2e2", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(labelsize=9)
    axes.xaxis.set_major_locator(MaxNLocator(7, steps=[1, 2, 5, 10], integer=plot.discrete))
    axes.yaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: _tick(value, plot.decimal_mark)))
    if plot.logarithmic[0]:
        axes.set_xscale("log")
        _graduate_by_decades(axes.xaxis, plot.decimal_mark)
    if plot.logarithmic[1]:
        axes.set_yscale("log")
        _graduate_by_decades(axes.yaxis, plot.decimal_mark)
    if named := [label for label in labels if label]:
        texts = [_lettered(label) for label in named]
        axes.legend([handles[label] for label in named], texts, fontsize=9, frameon=False)
    return figure


def _graduate_by_decades(axis: "Axis", decimal_mark: str) -> None:
    from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

    def label(value: float, _: object) -> str:
        if 1e-3 <= value < 1e4:
            return _tick(value, decimal_mark)
        digits, power = f"{value:.2e}".split("e")
        factor = "" if float(digits) == 1 else f"{_tick(float(digits), decimal_mark)}×"
        return f"{factor}$10^{{{int(power)}}}$"

    low, high = axis.get_view_interval()
    axis.set_major_locator(LogLocator(subs=(1,) if high > 50 * low else (1, 2, 5), numticks=9))
    axis.set_major_formatter(FuncFormatter(label))
    axis.set_minor_formatter(NullFormatter())
    axis.grid(True, which="minor", color="#f0f0f0", linewidth=0.5)


def _lettered(text: str) -> str:
    """Lower the subscripts. Nothing else of an author's text is read as matplotlib's maths."""
    inert = text[:MAX_LABEL].replace("\\", "").replace("$", r"\$")
    return re.sub(r"(?<=\w)_([A-Za-z0-9]+)", r"$_{\\mathrm{\1}}$", inert)


def _tick(value: float, decimal_mark: str) -> str:
    return f"{value:.6g}".replace(".", decimal_mark).replace("-", "−")


def _with_steady_ids(svg: bytes) -> bytes:
    """Number matplotlib's random ids, so that the same plot is always the same bytes."""
    ranks: dict[bytes, int] = {}
    return re.sub(
        rb'(?<=["#])[mp][0-9a-f]{10}\b',
        lambda found: b"shape%d" % ranks.setdefault(found[0], len(ranks)),
        svg,
    )
