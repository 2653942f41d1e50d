"""A student's earlier answers that differ from the key, and that they may have gone on with."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from grader.checking import Meaning, Question, Verdict
from grader.checking.kinds.table import TableQuestion
from grader.checking.verdict import RIGHT_VALUE
from grader.marking.judging import Judged


@dataclass(slots=True)
class Earlier:
    """By question: the `wrong` answers, and the numbers that were accepted though `rounded`.

    A table may be in both, each time with only the cells concerned. So may a measurement
    whose value is accepted and whose uncertainty is wrong.
    """

    wrong: dict[str, Meaning] = field(default_factory=dict)
    rounded: dict[str, Meaning] = field(default_factory=dict)

    def add(self, question: str, judged: Judged) -> None:
        """Take note of the answer that counts for a question."""
        checker, answer, verdict = judged.checker, judged.answer, judged.verdict
        if not isinstance(checker, TableQuestion):
            wrong, rounded = _sorted(checker, judged, answer.text, verdict, judged.meaning)
        elif verdict.cells:
            cells = zip(checker.cells, checker.split(answer.text), verdict.cells, strict=True)
            pairs = [_sorted(cell, judged, text, own, None) for cell, text, own in cells]
            wrong, rounded = (_table(parts) for parts in zip(*pairs, strict=True))
        else:
            return
        if wrong:
            self.wrong[question] = wrong
        if rounded:
            self.rounded[question] = rounded

    @property
    def both(self) -> Mapping[str, Meaning]:
        """The wrong answers and the rounded ones together."""
        both = self.rounded | self.wrong
        for question in self.rounded.keys() & self.wrong.keys():
            pairs = zip(self.wrong[question].parts, self.rounded[question].parts, strict=True)
            both[question] = replace(both[question], parts=tuple(a or b for a, b in pairs))
        return both


def _table(parts: tuple[Meaning | None, ...]) -> Meaning | None:
    return Meaning(False, "", parts=parts) if any(parts) else None


def _sorted(
    checker: Question, judged: Judged, text: str, verdict: Verdict, meaning: Meaning | None
) -> tuple[Meaning | None, Meaning | None]:
    """Return what an answer stands for, first if it is wrong and second if it is rounded."""
    lang = judged.answer.lang
    if verdict.is_wrong:
        meaning = meaning or checker.meaning(text, lang)
        return (meaning if meaning and meaning.sound else None), None
    rounded = checker.as_rounded(text, lang) if verdict.code in RIGHT_VALUE else None
    if rounded and verdict.code == "uncertainty":
        return rounded, replace(rounded, spread=None)
    return None, rounded
