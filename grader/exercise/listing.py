"""The exercises that come with grader: one file each, in a folder for each subject."""

import unicodedata
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from grader.exercise.schema import Wording
from grader.exercise.source import clean_text
from grader.exercise.spec import languages_of, read_spec, say
from grader.language import LANGUAGES, Lang, Text

SUFFIXES = (".yaml", ".yml")
SUBJECTS = {
    "conduction": Text("Steady conduction", "Conduction en régime stationnaire"),
    "sources": Text("Conduction with sources", "Conduction avec sources"),
    "transients": Text("Transients and thermal waves", "Régimes variables et ondes thermiques"),
    "phase-change": Text("Phase changes", "Changements d’état"),
    "thermodynamics": Text("Thermodynamics and machines", "Thermodynamique et machines"),
    "particles": Text("Fluids and particle diffusion", "Fluides et diffusion de particules"),
    "chemistry": Text("Thermochemistry", "Thermochimie"),
}


@dataclass(frozen=True, slots=True)
class BankEntry:
    """What a listing shows of an exercise."""

    id: str
    subject: str
    languages: tuple[Lang, ...]
    points: float
    question_count: int
    path: Path
    titles: Wording
    keywords: str

    def title(self, lang: Lang) -> str:
        return say(self.titles, lang)

    def matches(self, query: str) -> bool:
        """Whether its id, subject, title or statement holds each word, accents and case aside."""
        return all(word in self.keywords for word in _folded(query).split())


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold().replace("’", "'"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def bank_paths() -> dict[str, Path]:
    """Return the file of each exercise by its id, without reading any."""
    package = Path(__file__).resolve().parent.parent
    folder = package / "bank" if (package / "bank").is_dir() else package.parent / "exercises"
    return {path.stem: path for path in sorted(folder.glob("*/*.yaml"))}


def bank_path(exercise_id: str) -> Path | None:
    return bank_paths().get(exercise_id)


def subject_of(exercise_id: str) -> str:
    path = bank_path(exercise_id)
    return path.parent.name if path else ""


def subject_name(subject: str, lang: Lang) -> str:
    return SUBJECTS[subject].say(lang) if subject in SUBJECTS else subject


@cache
def bank() -> tuple[BankEntry, ...]:
    """List the bank, subject by subject. No exercise is compiled."""
    ranks = {subject: rank for rank, subject in enumerate(SUBJECTS)}
    entries = map(_entry, bank_paths().values())
    return tuple(sorted(entries, key=lambda entry: ranks.get(entry.subject, len(ranks))))


def _entry(path: Path) -> BankEntry:
    spec, _ = read_spec(clean_text(path.read_bytes(), str(path)), str(path))
    subject = path.parent.name
    points = [question.points for question in spec.questions]
    points += [
        question.number.points if question.number else 1
        for question in spec.questions
        if question.kind == "formula+number"
    ]
    texts = [
        text
        for lang in LANGUAGES
        for text in (subject_name(subject, lang), say(spec.title, lang), say(spec.statement, lang))
    ]
    keywords = _folded(" ".join([path.stem, *texts]))
    languages = languages_of(spec)
    return BankEntry(
        path.stem, subject, languages, sum(points), len(points), path, spec.title, keywords
    )
