"""Guesses units from the prose, since Moodle's numbers mostly have none."""

import re
from copy import deepcopy

from grader.errors import GraderError
from grader.exchange.drafts import VALUE, Answer, Draft, value_mark
from grader.exchange.notes import guess
from grader.exchange.prose import MATHS, with_values_outside
from grader.notation.unit_reader import read_unit

_LATEX = {
    r"\\(?:mathrm|text|textrm|rm|mbox|operatorname)\b|\{\}": "",
    r"\^\s*\{?\s*\\circ\s*\}?\s*": "°",
    r"\\Omega\s*": "Ω",
    r"\\mu\s*": "μ",
    r"\s*\\cdot\s*": "·",
    r"\\times": "×",
    r"\\%": "%",
    r"\\[ ,;:!]|~": " ",
    r"[{}]": "",
}
_POWER = re.compile(r"[×x] ?10\^(-?\d{1,2})\s*")
_ASKED_IN = re.compile(r"\b(?:in|en)\s+(\S+?(?: \S+?)??)\s*(?:[)\]?:,]|\.(?!\w)|$)|\[(\S+)\]\W*$")
_WORDS = frozenset("a an as at in en de des du d l on un am are ans Ma ma Pas pas al".split())
_RUN_TOGETHER = re.compile(r"[kmM]?(?:Wh|Nm|Ah)")


def as_unit(text: str) -> str:
    """Return a unit as a spec writes it, or "" if the text is none."""
    text = re.sub(r"(?<=[^\W\d])\s+(?=[^\W\d])", "·", text.strip())
    if not text or len(text) > 30 or text in _WORDS or text[0].isdigit():
        return ""
    try:
        unit = read_unit(text)
    except GraderError:
        return ""
    # The reader would take "gas" for g·a·s.
    words = re.findall(r"(?:[^\W\d_⁰¹²³⁴-⁹]|[°%])+", text)
    is_whole = len(unit.parts) == len(words) or _RUN_TOGETHER.search(text)
    return text if unit.parts and is_whole else ""


def spelled(text: str) -> str:
    """Return a text with its formulas spelled as units are."""

    def in_letters(found: re.Match[str]) -> str:
        latex = found[found.lastgroup] if found.lastgroup else found[0][1]
        for pattern, replacement in _LATEX.items():
            latex = re.sub(pattern, replacement, latex)
        return latex

    return " ".join(MATHS.sub(in_letters, text).replace("\ue00b", "").split())


def unit_after(text: str) -> tuple[str, int, int]:
    """Read the unit that starts a text. Return it, its power of ten, and where it ends."""
    found = re.match(r"[ \u00a0]*(?:\$[^$]+\$\ue00b?|[^\s$,;:?!|\ue000-\ue00f]+)", text)
    if not found:
        return "", 0, 0
    written = found[0].rstrip(".")
    if written.count(")") > written.count("("):
        written = written[: written.rindex(")")]
    flat = spelled(written)
    power = _POWER.match(flat)
    rest = flat[power.end() :] if power else flat
    unit = as_unit(rest)
    # In "kg m/s" the unit goes on, and its first word alone would be wrong.
    if not power and not written.strip().startswith("$") and unit:
        further = re.match(r" ([^\s$,;:?!|]+)", text[len(written) :])
        if further and (word := further[1].rstrip(".")) and as_unit(word):
            return as_unit(f"{rest} {word}"), 0, len(written) + 1 + len(word)
    if not unit and (rest or not power):
        return "", 0, 0
    if power and not unit:  # The unit may follow the formula that holds the power of ten.
        unit, other_power, end = unit_after(text[len(written) : len(written) + 60])
        if unit and not other_power:
            return unit, int(power[1]), len(written) + end
        unit = ""
    return unit, int(power[1]) if power else 0, len(written)


def unit_asked(prompt: str) -> str:
    """Return the unit of "…, in m/s?" in the last sentences that ask for something."""
    found = list(_ASKED_IN.finditer(spelled(prompt)[-160:]))
    units = {as_unit(one[1] or one[2]) for one in found} - {""}
    return units.pop() if len(units) == 1 else ""


def give_unit(answer: Answer, unit: str) -> None:
    """Give a bare number the unit that its text seems to mean."""
    answer.unit, answer.takes_bare = unit, True
    answer.notes.append(
        guess(
            f"The answer is in {unit}, as the text suggests. A bare number is read in {unit}.",
            f"La réponse est en {unit}, d’après le texte. Un nombre seul est lu en {unit}.",
        )
    )


def with_units(draft: Draft) -> Draft | None:
    """Return the draft with the units that follow its values moved into its data, if any do."""
    twin = deepcopy(draft)
    found: dict[str, set[str]] = {}

    def without_units(text: str, *, is_solution: bool = False) -> str:
        parts = VALUE.split(with_values_outside(text))
        for rank in range(1, len(parts), 2):
            name = parts[rank]
            unit, power, end = unit_after(parts[rank + 1])
            if name in twin.data and (unit or not is_solution):
                found.setdefault(name, set()).add("?" if power else unit)
            parts[rank : rank + 2] = value_mark(name), parts[rank + 1][end:]
        return "".join(parts)

    twin.statement = without_units(twin.statement)
    for question in twin.questions:
        question.prompt = without_units(question.prompt)
        question.solution = without_units(question.solution, is_solution=True)
    is_clear = all(len(one) == 1 and one != {"?"} for one in found.values())
    units = {name: unit for name, (unit, *_) in found.items() if unit}
    has_choice = any(question.answer.kind == "choice" for question in twin.questions)
    if (
        has_choice
        or not is_clear
        or not units
        or not all(datum.is_shown for datum in twin.data.values())
    ):
        return None
    for name, unit in units.items():
        twin.data[name].unit = unit
    listed = ", ".join(f"{name} ({unit})" for name, unit in units.items())
    twin.notes.append(
        guess(
            f"The data take the units that follow them in the text: {listed}.",
            f"Les données prennent l’unité qui les suit dans le texte : {listed}.",
        )
    )
    twin.has_units = True
    return twin
