"""One student's rows to their copy: which variant, which rows count, and in what order."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from grader.files.reading.entries import Entry
from grader.files.reading.matching import NOMINAL, Corrections
from grader.files.reading.ordering import NO_TIME, doubt_on_order, in_order
from grader.files.reading.seeds import seed_in
from grader.language import Lang, Text
from grader.marking.facts import Answer, Copy
from grader.marking.handout import Sheet
from grader.marking.policy import Resubmissions
from grader.marking.students import Student

_MISTYPED = Text(
    'The variant code "{code}" is mistyped.', "Le code de variante « {code} » est mal saisi."
)
_MISTYPED_BUT_KNOWN = Text(
    'The variant code "{code}" is mistyped. {name} is marked on their own sheet, {right}.',
    "Le code de variante « {code} » est mal saisi. La copie est corrigée sur {right}, le sujet "
    "remis à {name}.",
)
_NO_CODE = Text("{name} gives no variant code.", "{name} ne donne pas de code de variante.")
_TWO_CODES = Text(
    "{name} gives several variant codes: {codes}.",
    "{name} donne plusieurs codes de variante : {codes}.",
)
_NOT_THEIRS = Text(
    "{name} was given the sheet {right}, but gives the code {code}{whose}.",
    "{name} a reçu le sujet {right}, mais donne le code {code}{whose}.",
)
_WHOSE = Text(", which is {name}'s", ", qui est celui de {name}")
_UNFINISHED = Text(
    "{name} started an attempt and did not hand it in.",
    "{name} a commencé une tentative sans la remettre.",
)


@dataclass(slots=True)
class Assembler:
    """Builds copies, and keeps by row what is wrong with it and the variant it is marked on.

    `sheets` is the record, by student id. `coded` says that students are expected to give a code.
    """

    sheets: Mapping[str, Sheet]
    coded: bool
    corrections: Corrections
    lang: Lang
    resubmissions: Resubmissions
    problems: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    variants: dict[str, str] = field(default_factory=dict)
    by_seed: dict[int, Sheet] = field(init=False)

    def __post_init__(self) -> None:
        self.by_seed = {sheet.seed: sheet for sheet in self.sheets.values()}

    def copy(self, student: Student, entries: Sequence[Entry]) -> Copy:
        """Return the student's copy. It is held if the variant, hand-in or order is in doubt."""
        own = self.sheets.get(student.id)
        counted = [
            entry
            for entry in entries
            if entry.handed_in and (not entry.unfinished or entry.key in self.corrections.students)
        ]
        if not counted:
            started = [entry for entry in entries if entry.unfinished]
            reason = self._tell(started, _UNFINISHED, name=student.name)
            return Copy(student, {}, own, "" if all(e.blank for e in started) else reason)
        answers: dict[str, list[Answer]] = defaultdict(list)
        for entry in in_order(counted):
            for key, answer in entry.answers.items():
                answers[key].append(answer)
        sheet, held = self._sheet(student, counted)
        if not held:
            self.variants |= {entry.key: sheet.code if sheet else "" for entry in counted}
        return Copy(student, dict(answers), sheet, held or self._unordered(student, counted))

    def _unordered(self, student: Student, entries: Sequence[Entry]) -> str:
        """Return why the order holds the copy. A file with no times is taken in its own order."""
        doubt, rivals = doubt_on_order(entries, self.resubmissions)
        if doubt is None:
            return ""
        rows = ", ".join(str(entry.row) for entry in rivals[:10])
        if doubt == NO_TIME:
            self._tell(rivals[1:], doubt, name=student.name)
            return ""
        told = [self._tell([entry], doubt, name=student.name, rows=rows) for entry in rivals]
        return told[0]

    def _sheet(self, student: Student, entries: Sequence[Entry]) -> tuple[Sheet | None, str]:
        own, name = self.sheets.get(student.id), student.name
        fixes = self.corrections.variants
        corrected = {e.key: fixes[e.key].strip() for e in entries if e.key in fixes}
        codes = corrected or {entry.key: entry.code for entry in entries if entry.code}
        if codes and all(code.casefold() == NOMINAL for code in codes.values()):
            return None, ""
        seeds = {key: seed_in(code) for key, code in codes.items()}
        valid = list(dict.fromkeys(seed for seed in seeds.values() if seed is not None))
        mistyped = [entry for entry in entries if entry.key in seeds and seeds[entry.key] is None]
        if len(valid) > 1:
            listed = ", ".join(dict.fromkeys(codes.values()))
            return own, self._tell(entries, _TWO_CODES, name=name, codes=listed)
        sheet = self._with_seed(student, valid[0]) if valid else None if corrected else own
        if sheet and own and sheet.seed != own.seed and not corrected:
            owner = self.by_seed.get(sheet.seed)
            whose = _WHOSE.say(self.lang, name=owner.student.name) if owner else ""
            facts = {"name": name, "right": own.code, "code": sheet.code, "whose": whose}
            return own, self._tell(entries, _NOT_THEIRS, **facts)
        for entry in mistyped:
            code = codes[entry.key][:40]
            if sheet is None:
                return own, self._tell([entry], _MISTYPED, code=code)
            self._tell([entry], _MISTYPED_BUT_KNOWN, code=code, name=name, right=sheet.code)
        if sheet is None and self.coded:
            return None, self._tell(entries, _NO_CODE, name=name)
        return sheet, ""

    def _with_seed(self, student: Student, seed: int) -> Sheet:
        recorded = self.by_seed.get(seed)
        return replace(recorded, student=student) if recorded else Sheet(student, seed)

    def _tell(self, entries: Sequence[Entry], text: Text, **facts: object) -> str:
        message = text.say(self.lang, **facts)
        for entry in entries[:1]:
            self.problems[entry.key].append(message)
        return message
