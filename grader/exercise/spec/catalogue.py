"""How an exercise is catalogued: its level, its expected time and the skills that it trains.

These keys only serve to find an exercise, so changing them makes no new version of it.
"""

import re
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256
from typing import Self

from grader.exercise.spec.problems import SpecError
from grader.exercise.spec.source import read_yaml
from grader.language import LANGUAGES, Text

LEVELS = {
    "school": Text("Secondary school", "Lycée"),
    "year-1": Text("First year", "Première année"),
    "year-2": Text("Second year", "Deuxième année"),
}
SKILLS = {
    "balances": Text("Writing a balance", "Écrire un bilan"),
    "differential-equations": Text("Differential equations", "Équations différentielles"),
    "networks": Text("Series and parallel networks", "Associations en série et en parallèle"),
    "symmetry": Text("Cylindrical or spherical symmetry", "Symétrie cylindrique ou sphérique"),
    "estimates": Text("Estimates and scaling laws", "Ordres de grandeur et lois d’échelle"),
    "sketching": Text("Sketching a curve", "Tracer une allure"),
    "second-law": Text("Using the second law", "Appliquer le second principe"),
    "phase-changes": Text("Phase changes", "Changements d’état"),
    "equilibria": Text("Equilibria", "Équilibres"),
    "waves": Text("Waves and harmonics", "Ondes et harmoniques"),
    "complex-numbers": Text("Complex notation", "Notation complexe"),
    "vectors": Text("Vectors and projections", "Vecteurs et projections"),
    "rays": Text("Rays and images", "Rayons et images"),
    "numerical-methods": Text("Numerical methods", "Méthodes numériques"),
    "measurements": Text("Measurements and uncertainties", "Mesures et incertitudes"),
}

# A key at the top of the file, with the lines that go on with its value.
_LINES = re.compile(r"^(?:level|minutes|skills) *:.*\n?(?:(?: +\S|- ).*\n?)*", re.M)


def version_of(text: str) -> str:
    """Return a digest of all that a spec's text says, but for its catalogue keys."""
    return sha256(_LINES.sub("", text).encode()).hexdigest()[:16]


@dataclass(frozen=True, slots=True)
class Card:
    """What a spec says of itself. Each part may be missing."""

    level: str = ""
    minutes: int | None = None
    skills: tuple[str, ...] = ()

    @classmethod
    def of_spec(cls, text: str) -> Self:
        """Read it from a spec as it was typed. What is faulty there is left out: lint tells."""
        keys = {}
        for lines in _LINES.findall(text)[:3]:
            with suppress(SpecError):
                found = read_yaml(lines, "")[0]
                keys.update(found if isinstance(found, dict) else {})
        level, minutes = str(keys.get("level")), str(keys.get("minutes"))
        skills = keys.get("skills")
        listed = map(str, skills if isinstance(skills, list) else [skills])
        return cls(
            level if level in LEVELS else "",
            int(minutes) if re.fullmatch("[1-9][0-9]{0,2}", minutes) else None,
            tuple(dict.fromkeys(skill for skill in listed if skill in SKILLS)),
        )

    @property
    def words(self) -> list[str]:
        """Its level and its skills in every language, for a search."""
        names = [SKILLS[skill] for skill in self.skills]
        names += [LEVELS[self.level]] if self.level else []
        return [name.say(lang) for name in names for lang in LANGUAGES]


@dataclass(frozen=True, slots=True)
class Filters:
    """What an exercise must be. `minutes` is the longest time, and an empty part asks nothing."""

    subject: str = ""
    level: str = ""
    skill: str = ""
    minutes: int | None = None

    def admit(self, subject: str, card: Card) -> bool:
        return (
            self.subject in ("", subject)
            and self.level in ("", card.level)
            and self.skill in ("", *card.skills)
            and (self.minutes is None or (card.minutes or self.minutes + 1) <= self.minutes)
        )


NO_FILTERS = Filters()
