"""Times as the clocks of a class show them.

When clocks change, an hour is skipped or lived twice. A deadline there is never guessed.
"""

from datetime import UTC, date, datetime, timedelta
from functools import cache
from typing import Literal, NamedTuple
from zoneinfo import ZoneInfo, available_timezones

from grader.course.teaching.fields import BadField
from grader.language import Text

Occurrence = Literal["", "first", "second"]

YEARS = range(2000, 2200)

UNREADABLE = Text(
    "Give a date and a time, such as 2027-01-15 18:00.",
    "Indiquez une date et une heure, par exemple 2027-01-15 18:00.",
)
NOT_A_DAY = Text("Give a date, such as 2027-01-15.", "Indiquez une date, par exemple 2027-01-15.")
SKIPPED = Text(
    "There is no {time} that day in {zone}: the clocks go forward. Choose another time.",
    "Il n’y a pas de {time} ce jour-là ({zone}) : on passe à l’heure d’été. "
    "Choisissez une autre heure.",
)
REPEATED = Text(
    "It is {time} twice that day in {zone}: the clocks go back. Say which one you mean.",
    "Il est deux fois {time} ce jour-là ({zone}) : on passe à l’heure d’hiver. Précisez laquelle.",
)


class RepeatedTime(BadField):
    """The clocks show this time twice, and the teacher has not said which."""

    code = "repeated_time"


class WallTime(NamedTuple):
    """A time as typed. `occurrence` matters only if the clocks show it twice."""

    text: str
    occurrence: Occurrence = ""


@cache
def zones() -> tuple[str, ...]:
    """Return the names of the zones that a class may be in."""
    places = (name for name in available_timezones() if "/" in name)
    return ("UTC", *sorted(name for name in places if not name.startswith("Etc/")))


def read(field: str, typed: WallTime, zone: str) -> datetime | None:
    """Return the moment meant, in UTC, or None if nothing was typed."""
    text = typed.text.strip()
    if not text:
        return None
    try:
        naive = datetime.strptime(text.replace("T", " "), "%Y-%m-%d %H:%M")
    except ValueError:
        raise BadField(field, UNREADABLE) from None
    if naive.year not in YEARS:
        raise BadField(field, UNREADABLE)
    first, second = _readings(naive.replace(tzinfo=ZoneInfo(zone)))
    if first > second:
        raise BadField(field, SKIPPED, time=f"{naive:%H:%M}", zone=zone)
    if first < second and not typed.occurrence:
        raise RepeatedTime(field, REPEATED, time=f"{naive:%H:%M}", zone=zone)
    return second if typed.occurrence == "second" else first


def written(moment: datetime | None, zone: str) -> WallTime:
    """Return what to type for `read` to give this moment back, to the minute."""
    if moment is None:
        return WallTime("")
    local = moment.astimezone(ZoneInfo(zone))
    first, second = _readings(local)
    occurrence: Occurrence = "" if first == second else "second" if local.fold else "first"
    return WallTime(f"{local:%Y-%m-%dT%H:%M}", occurrence)


def read_day(field: str, typed: str) -> date | None:
    """Return the day meant, or None if nothing was typed."""
    if not typed.strip():
        return None
    try:
        day = date.fromisoformat(typed.strip())
    except ValueError:
        raise BadField(field, NOT_A_DAY) from None
    if day.year not in YEARS:
        raise BadField(field, NOT_A_DAY)
    return day


def weeks_later(moment: datetime, weeks: int, zone: str, new_zone: str) -> set[datetime]:
    """Return when the clocks of `new_zone` show the same weekday and time, some weeks on.

    There are two moments if they change at that very time, and else one.
    """
    later = moment.astimezone(ZoneInfo(zone)).replace(tzinfo=None) + timedelta(weeks=weeks)
    return set(_readings(later.replace(tzinfo=ZoneInfo(new_zone))))


def _readings(local: datetime) -> tuple[datetime, datetime]:
    """They are equal at most times, in order in a repeated hour, reversed in a skipped one."""
    return local.replace(fold=0).astimezone(UTC), local.replace(fold=1).astimezone(UTC)
