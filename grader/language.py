"""The two languages, a sentence written in both, and their decimal signs."""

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


def with_decimal_sign(numeral: str, lang: Lang) -> str:
    """Return a number written with a point as the language writes it: 12,5 in French."""
    return numeral.replace(".", ",") if lang == "fr" else numeral


def short_number(number: float, lang: Lang) -> str:
    """Write a number with at most six figures and no trailing zero."""
    return with_decimal_sign(f"{number:g}", lang)
