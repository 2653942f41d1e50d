"""Numbers and dates as the reader's language writes them."""

import math
from datetime import date, datetime, timedelta
from typing import Literal
from zoneinfo import ZoneInfo

from babel import Locale
from babel.dates import format_date, format_datetime, format_timedelta

from grader.language import with_decimal_sign
from grader.marking.numbering import written_label
from grader.marking.rounding import half_up
from web.context import current_lang, services

LOCALES = {"fr": Locale("fr"), "en": Locale("en", "GB")}
DATE_PATTERNS = {"fr": "EEE d MMM y 'à' HH:mm", "en": "EEE d MMM y, HH:mm"}
Unit = Literal["day", "hour", "minute"]
UNITS: dict[Unit, timedelta] = {
    "day": timedelta(days=1),
    "hour": timedelta(hours=1),
    "minute": timedelta(minutes=1),
}


def number(value: float, digits: int = 2) -> str:
    """Write a mark or a count, without trailing zeros."""
    text = f"{half_up(value, digits):.{digits}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return with_decimal_sign(text, current_lang()).replace("-", "−")


def percent(share: float) -> str:
    """Write a share between 0 and 1 as a whole percentage."""
    return number(100 * share, 0) + ("\N{NO-BREAK SPACE}%" if current_lang() == "fr" else "%")


def when(moment: datetime, zone: str = "UTC", seconds: bool = False) -> str:
    """Write a moment as the clocks of a time zone show it."""
    lang = current_lang()
    pattern = DATE_PATTERNS[lang] + (":ss" if seconds else "")
    return format_datetime(moment, pattern, tzinfo=ZoneInfo(zone), locale=LOCALES[lang])


def day(when: date, year: bool = False) -> str:
    """Write a day in short, as 5 Oct."""
    return format_date(when, "d MMM y" if year else "d MMM", locale=LOCALES[current_lang()])


def from_now(moment: datetime) -> str:
    """Write how far off a moment is, rounded down so that a deadline never seems further."""
    gap = moment - services().now()
    unit: Unit = next((unit for unit in UNITS if abs(gap) >= 2 * UNITS[unit]), "minute")
    whole = max(1, abs(gap) // UNITS[unit]) * UNITS[unit]
    return format_timedelta(
        whole if gap > timedelta(0) else -whole,
        granularity=unit,
        threshold=math.inf,
        add_direction=True,
        locale=LOCALES[current_lang()],
    )


def written(label: str) -> str:
    """Write a question's label as the sheets print it."""
    return written_label(label, current_lang())
