"""What stands round a number: its name without `=`, its unit said apart, and words after it.

Each claim is brought to the form `name = number unit`. What is cut from it becomes a remark.
"""

import re
from contextlib import suppress
from itertools import pairwise

from grader.checking.statements.candidates import Asked
from grader.checking.statements.claims import Answer, Claim
from grader.language import Lang
from grader.notation import words
from grader.notation.chemistry import is_species
from grader.notation.cleaning import Source
from grader.notation.dimension import Dimension
from grader.notation.errors import NotationError
from grader.notation.labels import label_of
from grader.notation.quantity import Quantity, is_unit, quantity_of
from grader.notation.unit_reader import fitting_unit
from grader.notation.unit_table import nearest_unit, units_called
from grader.notation.units import Unit

_NAME_THEN_NUMBER = re.compile(r"(\S+) +(?:(?:de|of) +)?(?=\d)")
_UNIT_IN_LABEL = re.compile(
    r"(?P<name>[^\s/(\[]+)\s*(?:[(\[](?:(?:en|in) )?(?P<inside>.+)[)\]]"
    r"|/(?P<below>.+)| (?:en|in) (?P<after>.+))"
)
_IN_A_UNIT = re.compile(r"(?:en|in) +(.+)")
_CLOSING_UNIT = re.compile(r"\s*\((?:en|in) +(.+)\)$| (?:en|in) +(.+)$")
_PERCENTAGE = re.compile(r"p(?:ou|e)rcentages?")
_GAP = re.compile(r" +|(?<=\w)(?=[(\[])")
_MAX_GAPS = 8  # a number and its unit hold no more
_PER = re.compile(r"\b(?:par|per)\b")
_OPENS_A_PHRASE = re.compile(r"(?:de|du|of|to|on|in|en|au) +\S|d'")
_CURRENTS = ("AC", "DC", "RMS")
_COMPASS = re.compile(r"[NS]?[EW]|[NS]")
_SPEED, _LENGTH = Dimension((0, 1, -1, 0, 0, 0, 0)), Dimension((0, 1, 0, 0, 0, 0, 0))
_DIRECTED = (_SPEED, _LENGTH, Dimension((1, 1, -2, 0, 0, 0, 0)))
# Those of a mass, a volume and a density. With amounts, they are what a substance is measured by.
_OF_MATTER = [Dimension((mass, size, 0, 0, 0, 0, 0)) for mass, size in ((1, 0), (0, 3), (1, -3))]

_MORE_AFTER_LETTERS = re.compile(r"(?:[^\W\d]|[°%])\S*\s|[^\W\d][(\[]| pH$")
_WORD_LIKE_UNIT = re.compile(r"[^\d\s] +(?:[A-Z]\w*|min)$|[)\]]$| pH$| in ")


def may_hold_words(text: str) -> bool:
    """Whether a glance leaves it open that a text is more than a number and a unit."""
    return _MORE_AFTER_LETTERS.search(text) is not None


def may_hide_a_word(text: str) -> bool:
    """Whether the last units of a quantity may be something else: `0.2 mol HCl`, not `2 m s-1`."""
    return _WORD_LIKE_UNIT.search(text) is not None


class Surroundings:
    """Knows the name and the dimension asked for, and nothing of the reference."""

    def __init__(self, answer: Answer, asked: Asked, dimension: Dimension, lang: Lang) -> None:
        self.answer, self.asked, self.dimension, self.lang = answer, asked, dimension, lang

    def tidy(self) -> None:
        self._join_headings()
        for claim in list(self.answer.claims):
            self._find_name(claim)
            self._place_unit(claim)
            self._trim(claim)
        self._refuse_ratio()

    def _quantity(self, source: Source) -> Quantity | None:
        with suppress(NotationError):
            return quantity_of(source, self.lang, self.dimension)
        return None

    def _fits(self, quantity: Quantity | None) -> bool:
        return bool(quantity and quantity.unit.parts and quantity.unit.dimension == self.dimension)

    def _join_headings(self) -> None:
        """Read `pH : 2,9` as `pH = 2,9`. So is `Q3 : 2,9`, whose label is then a remark."""
        claims = self.answer.claims
        for rank in range(len(claims) - 1, 0, -1):
            head, claim = claims[rank - 1 : rank + 1]
            is_bare = not (head.signs or claim.signs) and head.role == "next"
            if claim.link == ":" and is_bare and label_of(head.members[0].text):
                members = head.members + claim.members
                claims[rank - 1 : rank + 1] = [Claim(members, ["="], head.role, head.link)]

    def _find_name(self, claim: Claim) -> None:
        """Read `pH 2,9` and `2,9 pH` as `pH = 2,9`."""
        only = claim.members[0]
        if claim.signs or self._fits(self._quantity(only)):
            return
        number, _, last = only.text.rpartition(" ")
        if match := _NAME_THEN_NUMBER.match(only.text):
            name, value = only.part(*match.span(1)), only.part(match.end())
        elif last == "pH":  # not picohenries
            name, value = only.part(len(number)), only.part(0, len(number))
        else:
            return
        if value.text and self.asked.is_exactly(name):
            claim.members, claim.signs, claim.label = [name, value], ["="], label_of(name.text)

    def _unit(self, source: Source) -> tuple[Source, Unit] | None:
        """Return the unit that a text is, if it has the dimension asked for."""
        if _PERCENTAGE.fullmatch(source.text):
            source = Source("%", source.origins[:2])
        with suppress(NotationError):
            unit = fitting_unit(source.text, self.dimension)
            if unit.parts and unit.dimension == self.dimension:
                return source, unit
        return None

    def _place_unit(self, claim: Claim) -> None:
        """Put after the number the unit of `v (m/s) = 12`, `T/K = 298` or `35 (en %)`."""
        stated = [self._unit_in_label(claim), self._closing_unit(claim), self._unit_after(claim)]
        rank = len(claim.equals) - 1
        for source, unit in filter(None, stated):
            member = claim.members[rank]
            quantity = self._quantity(member)
            if quantity and not quantity.unit.parts:
                origins = [*member.origins, *[member.origins[-1]] * (len(source.text) + 1)]
                claim.members[rank] = Source(f"{member.text} {source.text}", origins)
            elif quantity and (quantity.unit.factor, quantity.unit.offset) != (
                unit.factor,
                unit.offset,
            ):
                raise self.answer.weighty(source)

    def _unit_in_label(self, claim: Claim) -> tuple[Source, Unit] | None:
        head = claim.members[0]
        match = _UNIT_IN_LABEL.fullmatch(head.text) if claim.signs[:1] == ["="] else None
        label = label_of(match["name"]) if match else None
        if not (match and label):
            return None
        source = head.part(*match.span(match.lastgroup or 0))
        is_argument = source.text in ("t", self.asked.label.point)  # m(t) is not in tonnes
        is_quotient = match["below"] and not self.asked.is_in(label)  # F/m
        if is_argument or is_quotient or not (found := self._unit(source)):
            return None
        claim.members[0], claim.label = head.part(*match.span("name")), label
        self.answer.narrow(head, claim.members[0])
        return found

    def _closing_unit(self, claim: Claim) -> tuple[Source, Unit] | None:
        rank = len(claim.equals) - 1
        member = claim.members[rank]
        match = None if self._fits(self._quantity(member)) else _CLOSING_UNIT.search(member.text)
        found = self._unit(member.part(*match.span(match.lastindex or 0))) if match else None
        if match and found:
            claim.members[rank] = member.part(0, match.start())
            self.answer.narrow(member, claim.members[rank])
        return found

    def _unit_after(self, claim: Claim) -> tuple[Source, Unit] | None:
        """Return the unit that the statement after a claim names, as in `12.5, in m/s`."""
        answer, end = self.answer, claim.members[-1].span[1]
        others = [*answer.prose, *(other.members[0] for other in answer.claims)]
        later = [source for source in others if source.span[0] >= end]
        source = min(later, key=lambda source: source.span, default=None)
        match = _IN_A_UNIT.fullmatch(source.text) if source else None
        found = self._unit(source.part(match.start(1))) if source and match else None
        if source and found:
            answer.narrow(source)
            answer.claims[:] = [c for c in answer.claims if c.signs or c.members[0] is not source]
        return found

    def _trim(self, claim: Claim) -> None:
        """Set aside the words after a number whose unit has the dimension asked for."""
        rank = len(claim.equals) - 1
        member = claim.members[rank]
        whole = self._quantity(member)
        if self._fits(whole):
            return
        for gap in reversed(list(_GAP.finditer(member.text))[:_MAX_GAPS]):
            head, tail = member.part(0, gap.start()), member.part(gap.end())
            if self._fits(self._quantity(head)) and self._is_remark(tail, whole is not None):
                if words.may_change_a_value(tail.text):
                    raise self.answer.weighty(tail)
                claim.members[rank] = head
                self.answer.prose.append(tail)
                return

    def _is_remark(self, tail: Source, reads_as_units: bool) -> bool:
        """Whether a tail is words. Raises NotationError if it may as well be more units."""
        in_brackets = tail.text[0] + tail.text[-1] in ("()", "[]")
        text = tail.text[1:-1].strip() if in_brackets else tail.text
        is_matter = self.dimension in _OF_MATTER or bool(self.dimension[5])
        if text in _CURRENTS:
            return True
        if not reads_as_units:
            return _is_phrase(text, is_matter)
        if is_matter and is_species(text) and (in_brackets or (len(text) > 1 and text != "Pa")):
            return True
        is_direction = self.dimension in _DIRECTED and _COMPASS.fullmatch(text)
        if in_brackets or is_direction or text == "min" or (is_matter and is_species(text)):
            raise NotationError("unit_or_word", word=self.answer.quote(tail))
        return False

    def _refuse_ratio(self) -> None:
        """Refuse `0,75 g pour 100 mL` where the quotient is what has the dimension asked for."""
        claims = self.answer.claims
        for claim, per in pairwise(claims):
            if per.role == "for" and not per.signs:
                above, below = self._quantity(claim.equals[-1]), self._quantity(per.members[0])
                if not (above and below) or self._fits(above):
                    continue
                if above.unit.dimension / below.unit.dimension == self.dimension:
                    ratio = self.answer.quote(claim.equals[-1], per.members[0])
                    raise NotationError("ratio_in_words", ratio=ratio)


def _is_phrase(text: str, is_matter: bool) -> bool:
    """Whether a text is words and chemical formulas, with no unit at either end."""
    plain = " ".join("species" if is_species(w.removeprefix("d'")) else w for w in text.split())
    found = words.words_of(plain)
    if not found or _PER.search(text) or units_called(found[-1]):  # 5 m every second
        return False
    first = found[0]
    if _OPENS_A_PHRASE.match(text) or first == "figures":
        return True
    if first == "species":
        formula = text.split()[0]
        return not is_unit(formula) or (is_matter and len(formula) > 1)
    is_a_unit = units_called(first) or is_unit(first) or (len(first) > 5 and nearest_unit(first))
    return not is_a_unit and (words.looks_like_a_word(first) or first == "abs")
