"""The exercises that come with grader: one file each, in a folder for each subject."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from grader.exercise.search import Keywords, ranked
from grader.exercise.spec.catalogue import NO_FILTERS, Card, Filters
from grader.exercise.spec.loading import say
from grader.exercise.spec.schema import Wording
from grader.exercise.spec.source import clean_text, read_yaml
from grader.language import LANGUAGES, Lang, Text

SUFFIXES = (".yaml", ".yml")
SUBJECTS = {
    "conduction": Text("Steady conduction", "Conduction en régime stationnaire"),
    "transients": Text("Transients and thermal waves", "Régimes variables et ondes thermiques"),
    "radiation": Text("Radiation", "Rayonnement"),
    "thermodynamics": Text("Calorimetry and entropy", "Calorimétrie et entropie"),
    "machines": Text("Heat engines and exchangers", "Machines thermiques et échangeurs"),
    "transport": Text("Atmosphere and particle diffusion", "Atmosphère et diffusion de particules"),
    "circuits": Text("Circuits and filters", "Circuits et filtres"),
    "optics": Text("Optics", "Optique"),
    "electromagnetism": Text("Electromagnetism", "Électromagnétisme"),
    "chemistry": Text("Chemistry", "Chimie"),
    "mechanics": Text("Mechanics", "Mécanique"),
    "lab": Text("Lab work and uncertainties", "Travaux pratiques et incertitudes"),
}
if TYPE_CHECKING:
    Subject: TypeAlias = str
else:
    Subject = Literal[*SUBJECTS]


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
    keywords: Keywords
    card: Card = field(default_factory=Card)

    def title(self, lang: Lang) -> str:
        return say(self.titles, lang)

    def matches(self, query: str) -> bool:
        """Whether a search for `query` finds it."""
        return bool(ranked([self.keywords], query, lambda keywords: keywords))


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


def search_bank(query: str, filters: Filters = NO_FILTERS) -> list[BankEntry]:
    """Find the words in ids, titles, subjects, levels, skills and statements, best first."""
    admitted = (entry for entry in bank() if filters.admit(entry.subject, entry.card))
    return ranked(admitted, query, lambda entry: entry.keywords)


def _entry(path: Path) -> BankEntry:
    text = clean_text(path.read_bytes(), str(path))
    spec, card = read_yaml(text, str(path))[0], Card.of_spec(text)
    subject = path.parent.name
    title, statement = (Wording(**spec[key]) for key in ("title", "statement"))
    questions = spec["questions"]
    numbers = [q.get("number", {}) for q in questions if q.get("kind") == "formula+number"]
    points = [float(question.get("points", 1)) for question in (*questions, *numbers)]
    keywords = Keywords.of(
        [path.stem, *(say(title, lang) for lang in LANGUAGES)],
        [f"{subject_name(subject, lang)} {say(statement, lang)}" for lang in LANGUAGES]
        + card.words,
    )
    languages = tuple(lang for lang in LANGUAGES if getattr(statement, lang))
    return BankEntry(
        path.stem, subject, languages, sum(points), len(points), path, title, keywords, card
    )
