"""Writes a draft as the text of a spec."""

from io import StringIO
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.scalarstring import LiteralScalarString

from grader.exchange import prose, temperatures
from grader.exchange.drafts import FIGURE, Alternative, Answer, Datum, Draft, Question, numeral
from grader.exchange.notes import Note, fault, loss, one_line
from grader.exercise.spec.amounts import NUMERAL
from grader.exercise.spec.figures.attached import MAX_ATTACHED, attach
from grader.language import Text

MAX_FIGURES = 8
MAX_MISTAKES = 12
LEAST_TOLERANCE = 1e-6
"""What stands for an exact answer: references keep seven figures."""

Fields = dict[str, Any]

_STATEMENT = Text("Answer each question.", "Répondez à chaque question.")
_PROMPT = Text("Give your answer.", "Donnez votre réponse.")
_NO_MODEL = Text("No model answer was given.", "Aucun corrigé n’a été fourni.")
_WITH_UNIT = Text("Give the unit too.", "Donnez aussi l’unité.")
_OR_BARE = Text(
    "A number with no unit is read in {unit}.", "Un nombre sans unité est lu en {unit}."
)
_NO_UNIT = Text("Give the number alone, with no unit.", "Donnez le nombre seul, sans unité.")
_NEAR = Text("This is close, but not precise enough.", "C’est proche, mais pas assez précis.")
_MISTAKE = Text("This is not the expected value.", "Ce n’est pas la valeur attendue.")


class SpecWriter:
    """Writes one draft. What that loses or guesses is added to the draft's notes."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self._let = dict(draft.let)
        self._files: dict[str, str] = {}
        self._figures = 0

    def text(self) -> str:
        draft = self.draft
        figures: list[Fields] = []
        statement = self._text(draft.statement, draft.notes, figures)
        questions = [self._question(question) for question in draft.questions]
        answers = (question.answer for question in draft.questions)
        symbols = [name for answer in answers for point in answer.points for name in point]
        spec = {
            "title": one_line(draft.title)[:120] or "?",
            "language": draft.lang,
            "subject": one_line(draft.category)[:200],
            "statement": statement or _STATEMENT.say(draft.lang),
            "diagram": figures,
            "data": {name: _datum(datum) for name, datum in draft.data.items()},
            "together": self._rows(),
            "variables": {name: _flow({"domain": "real"}) for name in symbols},
            "let": self._let,
            "questions": questions,
        }
        yaml, written = YAML(), StringIO()
        yaml.width = 100_000
        yaml.indent(mapping=2, sequence=4, offset=2)
        yaml.dump(_given(spec), written)
        return attach(written.getvalue(), self._files)

    def _rows(self) -> Fields:
        data = self.draft.data
        tied = {name: one for name, one in data.items() if len(one.numerals) > 1 and not one.draw}
        rows = (tuple(datum.at(row) for datum in tied.values()) for row in range(self.draft.rows))
        distinct = [_flow(dict(zip(tied, row, strict=True))) for row in dict.fromkeys(rows)]
        return {"imported_rows": distinct} if tied else {}

    def _text(self, text: str, notes: list[Note], figures: list[Fields] | None = None) -> str:
        """Return a text for the spec, and move its pictures to `figures`."""
        for name in dict.fromkeys(FIGURE.findall(text)):
            text = text.replace(f"\ue004{name}\ue005", self._figure(name, notes, figures))
        written = prose.finished(text, self.draft.lang, notes)
        written = "".join(c for c in written if c.isprintable() or c in "\n\u00a0\u202f")
        return LiteralScalarString(f"{written}\n") if "\n" in written else written

    def _figure(self, name: str, notes: list[Note], figures: list[Fields] | None) -> str:
        """Return the words that take a figure's place in its text."""
        picture = self.draft.pictures[name]
        size = sum(map(len, (self._files | {name: picture.packed}).values()))
        if figures is None:
            notes.append(loss("A figure of the solution.", "Une figure du corrigé."))
            return ""
        if len(figures) == MAX_FIGURES or size > MAX_ATTACHED:
            notes.append(
                fault(
                    f"No room is left for the figure {name}. Split the exercise.",
                    f"Il ne reste pas de place pour la figure {name}. Scindez l’exercice.",
                )
            )
            return ""
        self._files[name] = picture.packed
        self._figures += 1
        figures.append({"file": name, "alt": prose.literal(picture.alt) or "Figure"})
        if len(self.draft.pictures) == 1:
            return ""
        figures[-1]["caption"] = f"Figure {self._figures}"
        return f" (figure {self._figures}) "

    def _question(self, question: Question) -> Fields:
        answer, notes, lang = question.answer, question.notes, self.draft.lang
        figures: list[Fields] = []
        prompt = question.prompt.strip() or _PROMPT.say(lang)
        if answer.kind == "number":
            advice = _OR_BARE if answer.takes_bare else _WITH_UNIT if answer.unit else _NO_UNIT
            prompt += f"\n\n{advice.say(lang, unit=prose.literal(answer.unit))}"
        fields: Fields = {
            "id": question.id,
            "prompt": self._text(prompt, notes, figures) or _PROMPT.say(lang),
            "diagram": figures,
            "points": numeral(min(max(round(question.points, 3), 0.01), 1000)),
            "kind": answer.kind,
            # The original's own text may well show what looks like its answer.
            "show": answer.kind in ("number", "formula"),
        }
        solution = self._text(question.solution, notes)
        if answer.kind == "text":
            model = self._text(answer.expected, notes)
            fields["expected"] = model or solution or _NO_MODEL.say(lang)
            fields["frame"] = question.frame
            solution = solution if model else ""
        elif answer.kind == "choice":
            fields["options"] = [
                _given(
                    {
                        "text": self._text(option.text, notes, figures) or "—",
                        "right": option.score == 1,
                        "feedback": _feedback(option.feedback),
                    }
                )
                for option in answer.alternatives
            ]
            fields |= {"multiple": answer.multiple, "shuffle": "" if answer.shuffle else "false"}
        elif answer.kind == "formula":
            fields["expected"] = answer.expected
        else:
            fields |= self._number(question)
        return _given(fields | {"solution": solution})

    def _number(self, question: Question) -> Fields:
        answer = question.answer
        sense = temperatures.sense_of(answer, question.prompt)
        if sense:
            question.notes.append(temperatures.NOTES[sense])
        if sense and answer.tolerance_kind == "relative" and len(set(answer.originals)) == 1:
            # The original's share is of the number as printed, which a spec's would not be.
            width = max(answer.tolerance, LEAST_TOLERANCE) * abs(answer.originals[0])
            answer.tolerance, answer.tolerance_kind = width, "absolute"
        if sense == "difference" and answer.unit == "°C":
            answer.unit = "K"
        others = answer.alternatives
        mistakes = [
            {
                "answer": self._quantity(other.text, answer.unit),
                "feedback": _feedback(other.feedback)
                or (_NEAR if other.text == answer.expected else _MISTAKE).say(self.draft.lang),
                "score": other.score and numeral(round(other.score, 4)),
                "tolerance": other.tolerance_kind and _tolerance(other, answer.unit),
            }
            for other in others
            if other.score < 1
        ]
        rights = [one.text for one in others if one.score == 1]
        also = [self._quantity(text, answer.unit) for text in rights]
        if sense == "either" and answer.unit in ("°C", "K"):
            also += [self._as_difference(text, answer.unit) for text in (answer.expected, *rights)]
        return {
            "expected": self._quantity(answer.expected, answer.unit),
            "in": answer.unit,
            "default_unit": answer.takes_bare and answer.unit,
            "temperature": "absolute" if sense == "either" else sense,
            "tolerance": _tolerance(answer, answer.unit),
            "also": also,
            "mistakes": [_given(mistake) for mistake in mistakes[:MAX_MISTAKES]],
        }

    def _as_difference(self, formula: str, unit: str) -> str:
        """Return the same number on the other scale, which is right for a difference."""
        if self.draft.has_units and not NUMERAL.fullmatch(formula):
            return f"{formula} {'-' if unit == '°C' else '+'} 273.15*{self._one('K')}"
        return self._quantity(formula, "K" if unit == "°C" else "°C")

    def _quantity(self, formula: str, unit: str) -> str:
        """Return the formula of a pure number as that of so many units."""
        if NUMERAL.fullmatch(formula):
            return f"{formula} {unit}".strip()
        if not unit or self.draft.has_units:
            return formula
        if unit == "°C":
            return f"({formula} + 273.15)*{self._one('K')}"
        return f"{formula if formula.isidentifier() else f'({formula})'}*{self._one(unit)}"

    def _one(self, unit: str) -> str:
        known = {value: name for name, value in self._let.items()}
        name = known.get(f"1 {unit}", f"unit_{len(self._let) + 1}")
        self._let[name] = f"1 {unit}"
        return name


def _tolerance(answer: Answer | Alternative, unit: str) -> str:
    width = answer.tolerance
    if answer.tolerance_kind == "factor":
        return f"x{numeral(1 + max(width, LEAST_TOLERANCE))}"
    if answer.tolerance_kind == "relative":
        return f"{100 * max(width, LEAST_TOLERANCE):.6g}%"
    if unit == "%":  # With its sign, it would be a share of the answer.
        return numeral(width / 100)
    return f"{numeral(width)} {'K' if unit == '°C' else unit}".strip()


def _feedback(text: str) -> str:
    return prose.literal(one_line(prose.plain(text))[:2000])


def _datum(datum: Datum) -> Fields:
    value = " ".join(filter(None, (datum.numerals[0], datum.unit, datum.draw)))
    shown = {"listed": False} if datum.is_shown else {"hidden": True, "in_answers": True}
    return _flow({"value": value, **shown})


def _given(fields: Fields) -> Fields:
    return {key: value for key, value in fields.items() if value}


def _flow(fields: Fields) -> Fields:
    """Have a mapping written on one line."""
    mapping = CommentedMap(fields)
    mapping.fa.set_flow_style()
    return mapping
