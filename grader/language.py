"""The two languages, and a sentence written in both."""

from typing import Literal, NamedTuple

Lang = Literal["fr", "en"]
LANGUAGES: tuple[Lang, ...] = ("fr", "en")


class Text(NamedTuple):
    """One sentence in English and French, with optional `{placeholders}`."""

    en: str
    fr: str

    def say(self, lang: Lang, /, **facts: object) -> str:
        """Return the sentence in `lang`. A fact that is itself a `Text` is translated too."""
        template = self.fr if lang == "fr" else self.en
        if not facts:
            return template.format()
        return template.format_map(
            {key: fact.say(lang) if isinstance(fact, Text) else fact for key, fact in facts.items()}
        )
