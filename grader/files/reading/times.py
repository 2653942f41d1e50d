"""The time of each row, which decides between a student's submissions."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

from grader.language import Lang
from grader.marking.students import fold

_MONTHS = (
    "jan",
    "feb|fev",
    "mar",
    "apr|avr",
    "may|mai",
    "jun|juin",
    "jul|juil",
    "aug|aou",
    "sep",
    "oct",
    "nov",
    "dec",
)
_CLOCK = re.compile(
    r"(?<!\d)(\d{1,2}) ?[:h] ?(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\b\.?)?"
    r"\s*(?:z|utc|gmt)?\s*(?:([-+−])(\d\d?):?(\d\d)?)?",
    re.IGNORECASE,
)
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_UNIX_EPOCH = datetime(1970, 1, 1)


def time_readings(
    texts: Sequence[str], lang: Lang, *, day_first: bool
) -> list[list[datetime | None]]:
    """Return the ways to read a column of times, in UTC where they have a zone.

    05/10 is read the way that reads most rows. If both do, `day_first` settles it. Failing that
    there are two readings, and the likelier comes first: it keeps the dates closer together, since
    homework comes in over days and not over months.
    """
    distinct = set(texts)

    def spread(times: dict[str, datetime | None]) -> timedelta:
        known = [time for time in times.values() if time]
        return max(known) - min(known) if known else timedelta()

    orders = (True, False) if day_first or lang == "fr" else (False, True)
    readings = [{text: _read(text, order) for text in distinct} for order in orders]
    counts = [sum(map(bool, times.values())) for times in readings]
    if day_first or counts[0] != counts[1]:
        readings = [readings[counts.index(max(counts))]]
    return [[times[text] for text in texts] for times in sorted(readings, key=spread)]


def _read(text: str, day_first: bool) -> datetime | None:
    if len(text) > 80:
        return None
    if re.fullmatch(r"\d{5}(?:[.,]\d+)?", text):
        return _SPREADSHEET_EPOCH + timedelta(days=float(text.replace(",", ".")))
    if re.fullmatch(r"\d{10}(?:\d{3})?", text):
        return _UNIX_EPOCH + timedelta(seconds=int(text[:10]))
    clock = _CLOCK.search(text)
    try:
        day = _day(_CLOCK.sub(" ", text, count=1), day_first)
        return day + _since_midnight(clock) if day and clock else day
    except (ValueError, OverflowError):
        return None


def _day(text: str, day_first: bool) -> datetime | None:
    numbers = re.findall(r"\d+", text)
    months = [
        number
        for word in re.findall("[a-z]+", fold(text))
        for number, start in enumerate(_MONTHS, 1)
        if re.match(start, word)
    ]
    if months and len(numbers) == 2:
        # The last, because "mardi" comes before the month and begins like "mars".
        day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
        month = str(months[-1])
    elif len(numbers) != 3:
        return None
    elif len(numbers[0]) == 4:
        year, month, day = numbers
    elif day_first:
        day, month, year = numbers
    else:
        month, day, year = numbers
    return datetime(int(year) + (2000 if len(year) == 2 else 0), int(month), int(day))


def _since_midnight(clock: re.Match[str]) -> timedelta:
    hour, minute, second, half, sign, zone_hours, zone_minutes = clock.groups(default="")
    hours = int(hour) % 12 + 12 * (half.lower() == "p") if half else int(hour)
    zone = timedelta(hours=int(zone_hours or 0), minutes=int(zone_minutes or 0))
    local = timedelta(hours=hours, minutes=int(minute), seconds=int(second or 0))
    return local - zone if sign == "+" else local + zone
