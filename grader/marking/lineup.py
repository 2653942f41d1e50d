"""Numbers for the questions that join an exercise whose other questions have been printed."""

import re
from collections.abc import Iterator, Mapping
from itertools import count

from grader.exercise.display.question_numbers import VALUE

_BIS = re.compile(r"-?bis\d*$")


def _stem(number: str) -> str:
    return number.removesuffix(VALUE)


def _order(number: str) -> list[tuple[str, int]]:
    """Return what sorts 1, 1a, 1bis, 1bis2, 2 and 10 in that order."""
    words = re.findall(r"[0-9]+|[a-z]+", _stem(number))
    return [("", int(word)) if word.isdigit() else (word, 0) for word in words]


def _bis(number: str) -> Iterator[str]:
    base = _BIS.sub("", number)
    joined = f"{base}bis" if base[-1:].isdigit() else f"{base}-bis"
    return (joined if rank == 1 else f"{joined}{rank}" for rank in count(1))


class Lineup:
    """An exercise's questions in order. `own` has the numbers of a first printing, by id.

    `used` are the numbers that have been on paper, which no other question may take.
    """

    def __init__(self, own: Mapping[str, str]) -> None:
        self._own = own
        self._shown: dict[str, str] = {}
        self.used: set[str] = set()

    def restore(self, printed: Mapping[str, str]) -> None:
        """Give questions the numbers of a printing. Call it for the latest printing first.

        A number from an older one comes back only if it is still free, and falls in order.
        """
        is_latest = not self.used
        for question, number in printed.items():
            if is_latest or (
                question not in self._shown
                and number not in self.used
                and self._fits(question, number)
            ):
                self._shown[question] = number

    def completed(self) -> dict[str, str]:
        """Number the questions that are left, and return every number in order, by id."""
        for question in self._own:
            if question not in self._shown:
                self._shown[question] = self._new_number(question)
        return {question: self._shown[question] for question in self._own}

    def _formula_of(self, question: str) -> str | None:
        """Return the number of the formula whose value this question asks for, if it has one."""
        return self._shown.get(_stem(question)) if question.endswith(VALUE) else None

    def _neighbours(self, question: str) -> tuple[str | None, str | None]:
        """Return the nearest questions that have a number, before and after this one."""
        ids = [one for one in self._own if one in self._shown or one == question]
        padded = [None, *ids, None]
        rank = ids.index(question)
        return padded[rank], padded[rank + 2]

    def _fits(self, question: str, number: str) -> bool:
        formula = self._formula_of(question)
        return number == formula + VALUE if formula else self._is_in_order(question, number)

    def _is_in_order(self, question: str, number: str) -> bool:
        before, after = self._neighbours(question)
        return (before is None or _order(self._shown[before]) < _order(number)) and (
            after is None or _order(number) < _order(self._shown[after])
        )

    def _new_number(self, question: str) -> str:
        taken = {*self.used, *self._shown.values()}
        if (formula := self._formula_of(question)) and formula + VALUE not in taken:
            return formula + VALUE
        taken |= set(map(_stem, taken))
        own, neighbours = _stem(self._own[question]), self._neighbours(question)
        in_step = all(one is None or self._shown[one] == self._own[one] for one in neighbours)
        is_name = not own[0].isdigit()
        if own not in taken and (is_name or (in_step and self._is_in_order(question, own))):
            return own
        last = "0" if neighbours[0] is None else _stem(self._shown[neighbours[0]])
        bis = next(one for one in _bis(own if is_name else last) if one not in taken)
        if is_name:
            return bis
        wishes = [own, last, bis, f"{last}a"]
        if own.isdigit() and (whole := re.match("[0-9]+", last)):
            wishes.insert(0, next(str(n) for n in count(int(whole[0]) + 1) if str(n) not in taken))
        fitting = (one for one in wishes if one not in taken and self._is_in_order(question, one))
        return next(fitting, bis)
