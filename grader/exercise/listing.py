"""The exercises that come with grader: one file each, in a folder for each subject."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from grader.exercise.spec.loading import say
from grader.exercise.spec.problems import SpecError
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
    "chemistry": Text("Thermochemistry", "Thermochimie"),
}

_BULKY = re.compile(
    r"( *(?:- )?)(?:diagram|data|together|variables|constraints|prompt|expected|solution|mistakes"
    r"|plots|options|each|cells|rows|columns):"
)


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


def _outline(text: str) -> str:
    """Empty the bulky sections of a spec: parsing them would take most of a listing's time."""
    kept, skipped_under = [], None
    for line in text.split("\n"):
        if skipped_under is not None and not line[: skipped_under + 1].strip():
            continue
        bulky = _BULKY.match(line)
        skipped_under = len(bulky[1]) if bulky else None
        kept.append(f"{bulky[0]} ''" if bulky else line)
    return "\n".join(kept)


def _entry(path: Path) -> BankEntry:
    source = clean_text(path.read_bytes(), str(path))
    try:
        outline, _ = read_yaml(_outline(source), str(path))
    except SpecError:  # It needs something that was emptied, such as an anchor.
        outline, _ = read_yaml(source, str(path))
    subject = path.parent.name
    title, statement = (Wording(**outline[key]) for key in ("title", "statement"))
    questions = outline["questions"]
    numbers = [q.get("number", {}) for q in questions if q.get("kind") == "formula+number"]
    points = [float(question.get("points", 1)) for question in (*questions, *numbers)]
    texts = [
        text
        for lang in LANGUAGES
        for text in (subject_name(subject, lang), say(title, lang), say(statement, lang))
    ]
    keywords = _folded(" ".join([path.stem, *texts]))
    languages = tuple(lang for lang in LANGUAGES if getattr(statement, lang))
    return BankEntry(path.stem, subject, languages, sum(points), len(points), path, title, keywords)
