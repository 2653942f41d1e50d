"""Parts the typed lines of a derivation into chains of equalities and the words round them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from grader.checking.derivation import integrals
from grader.checking.derivation.settings import POINTS, Setting, setting_of
from grader.notation.cleaning import Source, clean_lines, without_full_stop
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_LINES, MAX_WORKING
from grader.notation.quantity import is_unit
from grader.notation.reader import RELATION
from grader.notation.statements import stretches
from grader.notation.tokens import WORD
from grader.notation.vectors.marks import without_marks
from grader.notation.vocabulary import Vocabulary
from grader.notation.words import Role, looks_like_a_word, may_change_a_value
from grader.records import record

ANY_CONSTANT = frozenset("cste cte cst const constante constant Cste Cte Cst Const".split())
# Short words that are prose unless they spell symbols, and longer ones that always are.
_SHORT = frozenset(
    "à au ce de du en il je la le ne on se un an as at by if in is it of to us we".split()
)
_COMMON = frozenset("the are has get let put set est les des ici cela".split())
_EQUALS = ("=", "==", ":=")
_OPERATORS = tuple("+-*/^·=<>√")
# A formula that is too long for one line is broken next to an operator.
_NUMBER_THEN_WORD = re.compile(r"-?\d[\d.,]+(?:[eE]-?\d+|[ *.·]+10\^\S+)?[ \t]+(?=[^\W\d]|°)")
_LINE_END = re.compile(r"(?<![-+*/^·=])(?<![-+*/^·=] )\n(?![ \t]*[+*/·])")
_NUMBERING = re.compile(r"(?:\(\d\d?\)|\d\d?[.)]|[a-h]\)|[•*>])[ \t]+")
_TAG = re.compile(r"[ \t]+\((?:\d\d?|\*+)\)$")
_WORD = re.compile(r"(?<!\S)(?:à|[A-Za-zÀ-ÿœ][A-Za-zÀ-ÿœ'-]+)(?=[.,!?]*(?:\s|$))")
_BEFORE_EQUALS = re.compile(r"(?<!\w)([^\W\d_]{3,40})[ \t]*=")
_LIMIT = re.compile(r"∞|\b(?:tend|lim(?!its))")
_ARROW = re.compile(r"\bvec\b|[\u20d7\u20d1]")
_NAMED_COORDINATE = re.compile(r"(?<=[(,;])[ \t]*[^\W\d_]\w*[ \t]*=")
# `(dT/dx)_{x=0}` and `dT/dx|_{x=0}`
_SUBSCRIPT_POINT = re.compile(r"(?:\||(?<=\)))\t?_\t?[{(](\w+ ?=[^{}()]*)[})]")
# `u(0+)`, and `u(0-)`, which is before the laws apply
_BESIDE_ZERO = re.compile(r"(?<=\()0\t?\^?[({]?([+-])(?:[)}](?=\)))?(?=\))")
_STATE = re.compile(r"(?<![^\W\d])([^\W\d_]\w*)\(([A-Z])\)")
_EITHER_SIGN = re.compile(r"±|\+/-")
_ONLY_LETTERS = re.compile(r"(?:[^\W\d_]|[-+*/·'() \t])+")
_LETTERS = re.compile(r"[^\W\d_]+")
_WORDS_ROUND_EQUALS = re.compile(r"= ?[A-Za-zÀ-ÿ']{2,} [a-zà-ÿ]{2}")
_A_NAME = re.compile(r"(?!(?<=\d)[eE]-?\d)[^\W\d_]")  # any letter but the e of 4e14
_ABBREVIATIONS = frozenset("KE PE GPE EPE".split())
_END = " ; §"


@record
class Chain:
    """`a = b = c`. Its first member is empty if it goes on from the chain before.

    `lead` is the word before it, in lower case. A `tentative` chain is not plainly asserted (an
    approximation, a limit, one of two cases), so it is never called false.
    """

    line: int
    members: tuple[Source, ...]
    role: Role = "next"
    lead: str = ""
    tentative: bool = False
    place: tuple[tuple[str, Source], ...] = ()
    setting: Setting = ""
    squared: bool = False
    """Whether its members are equal but for their signs."""


@dataclass(slots=True)
class TypedLine:
    number: int
    chains: list[Chain] = field(default_factory=list)
    words: list[str] = field(default_factory=list)
    places: list[str] = field(default_factory=list)
    """The words that follow "at" or "à", with that link, which `words` lacks."""
    bare: Source | None = None
    """The whole line, if it is neither words nor an equality."""


def typed_lines(typed: str, vocabulary: Vocabulary) -> list[TypedLine]:
    """Return the lines that are not blank. Raises NotationError beyond the limits."""
    if len(typed) > MAX_WORKING or sum(map(bool, map(str.strip, typed.split("\n")))) > MAX_LINES:
        raise NotationError("long_working")
    source = (
        _without_marks(typed, vocabulary) if vocabulary.vectors else clean_lines(typed, MAX_WORKING)
    )
    cutter = _Cutter(typed, vocabulary, {*ANY_CONSTANT, *_BEFORE_EQUALS.findall(source.text)})
    lines, start = [], 0
    for end in [*(match.start() for match in _LINE_END.finditer(source.text)), len(source.text)]:
        part, start = source.part(start, end), end + 1
        if part.text.strip():
            lines.append(cutter.line(part))
    heading: Setting = ""
    for line in lines:
        # Words on a line of their own are about the next line.
        own = setting_of([*line.words, *line.places])
        setting = heading if heading and own in ("", "somewhere") else own
        if setting and line.chains:
            line.chains = [replace(each, setting=each.setting or setting) for each in line.chains]
        is_heading = line.words and _ends_a_heading(line, typed)
        heading = "" if line.chains else own if is_heading or own not in POINTS else "somewhere"
    return lines


def _without_marks(typed: str, vocabulary: Vocabulary) -> Source:
    """Clean a text that may hold arrows and columns."""
    rewritten = without_marks(typed, vocabulary, is_working=True)
    with rewritten.located() as plain:
        source = clean_lines(plain, len(plain))
    return Source(source.text, [rewritten.origins[index] for index in source.origins])


def _ends_a_heading(line: TypedLine, typed: str) -> bool:
    """Whether a line is a title, rather than a sentence that happens to name a point."""
    text = typed.split("\n")[line.number - 1].rstrip()
    return text.endswith((":", ",")) or len(text.split()) <= 4


class _Cutter:
    def __init__(self, typed: str, vocabulary: Vocabulary, names: set[str]) -> None:
        self.typed = typed
        self.vocabulary = vocabulary
        self.names = names
        self.is_a_list = sum(line.lstrip().startswith("- ") for line in typed.split("\n")) > 1

    def line(self, source: Source) -> TypedLine:
        line = TypedLine(self.typed.count("\n", 0, source.origin(0)) + 1)
        if numbering := _NUMBERING.match(source.text):
            source = source.part(numbering.end())
        has_dash = source.text.startswith("- ")  # a minus sign, unless the lines are a list
        if has_dash and self.is_a_list:
            source = source.part(2)
        if "=" not in source.text:
            self._keep(source, line)
            is_maths = any(sign in source.text for sign in "+*/^") and ":" not in source.text
            if is_maths and not any(self._prose(source.text)) and not RELATION.search(source.text):
                line.bare = without_full_stop(source)
            return line
        # A line may end with "donc", so the cutter is given something to follow it.
        ended = Source(source.text + _END, [*source.origins, *[source.origins[-1]] * len(_END)])
        parts = stretches(ended, self.vocabulary)
        if parts[-1][0].text == _END[-1]:
            parts.pop()
        else:  # a bracket was left open, which the parser will point at
            parts = stretches(source, self.vocabulary)
        tentative = _has_cases(parts) or bool(_LIMIT.search(source.text))
        tentative |= has_dash and "=" in parts[0][0].text and not any(self._prose(parts[0][0].text))
        if not self.vocabulary.vectors:  # a line between vectors would be judged as scalars
            tentative |= bool(_ARROW.search(self.typed, *source.span))
        lead = ""
        for part, link, role in parts:
            if role == "for" and "=" not in part.text and link != "for":
                line.places.append(f"{link} {part.text}")
            elif role == "for" and (word := next(self._prose(part.text), None)):
                line.places.append(f"{link} {part.text[word.start() :]}")
            number = self.typed.count("\n", 0, part.origin(0)) + 1
            blank = Chain(number, (), role, link if link[:1].isalpha() else lead, tentative)
            lead = self._take(part, blank, line)
        return line

    def _take(self, source: Source, blank: Chain, line: TypedLine) -> str:
        """Add a statement's chains and words to its line, and return its last word."""
        if "=" not in source.text or self._is_a_sentence(source.text):
            self._keep(source, line)
            return source.text.rpartition(" ")[2].lower()
        if tag := _TAG.search(source.text):
            source = source.part(0, tag.start())
        start = kept = 0
        for word in [*self._prose(source.text), None]:
            end = word.start() if word else len(source.text)
            if "=" in source.text[start:end]:
                before, after = source.text[kept:start], source.text[end:]
                self._keep(source.part(kept, start), line)
                maths, kept = without_full_stop(source.part(start, end)), end
                # In "R = L/S fois deux", the words are part of the formula.
                unsure = blank.tentative or (bool(after) and may_change_a_value(after))
                last = before.split()[-1].lower() if before.split() else blank.lead
                self._chain(maths, Chain(blank.line, (), blank.role, last, unsure), line)
            start = word.end() if word else end
        self._keep(source.part(kept), line)
        return ""

    def _chain(self, source: Source, chain: Chain, line: TypedLine) -> None:
        """Add the equalities of a chain. An inequality, such as a closing `> 0`, is words."""
        if integrals.SIGN.search(source.text):
            source = integrals.spelled_as_calls(source)
        source = self._with_states(_with_plain_points(source))
        members: list[Source] = []
        start, tentative = 0, chain.tentative or "-" in _BESIDE_ZERO.findall(source.text)
        source = rewritten(source, _BESIDE_ZERO, "0")
        for sign in RELATION.finditer(source.text):
            if sign[0] not in _EQUALS:
                self._keep(source.part(sign.start() if members else 0), line)
                source = source.part(0, sign.start())
                break
            tentative |= self.typed[source.origin(sign.start())] not in "=:&"  # ≈
            member = source.part(start, sign.start())
            if member.text or not members:  # a line may end with = and the next begin with it
                members.append(member)
            start = sign.end()
        if members and self._is_a_measure(last := source.part(start)):
            while members[1:] and not _A_NAME.search(members[-1].text):  # the numbers put in
                start = source.text.rindex(members.pop().text, 0, start)
            self._keep(source.part(start) if members[1:] else source, line)
        elif members:
            members.append(last)
        formulas = [member for member in members if not self._is_in_words(member)]
        if len(formulas) < len(members):
            is_all_words = len(formulas) < 2
            for member in [source] if is_all_words else filter(self._is_in_words, members):
                self._keep(member, line)
        if formulas[1:]:
            found = Chain(chain.line, (*formulas,), chain.role, chain.lead, tentative)
            line.chains.append(_with_one_sign(found) if _EITHER_SIGN.search(source.text) else found)

    def _is_a_sentence(self, text: str) -> bool:
        """Whether an equality is all words, as `ce qui entre = ce qui sort` is."""
        if not _WORDS_ROUND_EQUALS.search(text) or not _ONLY_LETTERS.fullmatch(
            text.replace("=", "")
        ):
            return False
        sides = [_LETTERS.findall(side) for side in text.split("=")]
        if min(map(len, sides)) < 2:
            return False
        return all(
            word not in self.vocabulary.plain_names
            and (word.lower() in _SHORT or self._is_word(word))
            for side in sides
            for word in side
        )

    def _is_in_words(self, member: Source) -> bool:
        """Whether a member is like `heat gained` or `utile/coûteux`, and holds no symbol."""
        text, plain = member.text, self.vocabulary.plain_names
        if text in plain or not _ONLY_LETTERS.fullmatch(text) or may_change_a_value(text):
            return False
        words = _LETTERS.findall(text)
        # `Pext` and `dU` may pass for words, and are names.
        telling = [w for w in words if w in _ABBREVIATIONS or (w.islower() and len(w) > 3)]
        return not self.names.issuperset(telling) and all(
            word not in plain and (self._is_word(word) or word in _ABBREVIATIONS) for word in words
        )

    def _with_states(self, source: Source) -> Source:
        """Write `Em(A)` as the name `Em_A`, where A is only the label of a state."""
        vocabulary = self.vocabulary

        def named(match: re.Match[str]) -> str:
            head, label = match.groups()
            is_own = head in self.names or not vocabulary.cut(head, "bracket")
            is_label = is_own and not vocabulary.name_spelled(label)
            return f"{head}_{label} " if is_label else match[0]

        return Source(_STATE.sub(named, source.text), source.origins)

    def _is_a_measure(self, member: Source) -> bool:
        """Whether a member is a number with its unit: the model has no numbers to check it by."""
        if not _NUMBER_THEN_WORD.match(member.text):
            return False
        is_symbols = all(self.vocabulary.cut(word, "factor") for word in WORD.findall(member.text))
        return not is_symbols and is_unit(_NUMBER_THEN_WORD.sub("", member.text, count=1))

    def _keep(self, source: Source, line: TypedLine) -> None:
        if source.text:
            start, end = source.span
            line.words.append(" ".join(self.typed[start:end].split()))

    def _prose(self, text: str) -> Iterator[re.Match[str]]:
        """Yield the words that are no part of a formula."""
        for match in _WORD.finditer(text):
            word = match[0]
            if word in self.vocabulary.plain_names or word in self.names:
                continue
            before, after = text[: match.start()].rstrip(), text[match.end() :].lstrip()
            if before.endswith(_OPERATORS) or after.startswith(_OPERATORS[2:]):
                continue
            if before.count("(") == before.count(")") and self._is_word(word):
                yield match

    def _is_word(self, word: str) -> bool:
        if word.lower() in _COMMON:
            return True
        parts = re.split("['-]", word)
        if all(self.vocabulary.cut(part, "factor") for part in parts if part):
            return False
        names = self.vocabulary.names
        return word.lower() in _SHORT or any(looks_like_a_word(part, names) for part in parts)


def _has_cases(parts: list[tuple[Source, str, Role]]) -> bool:
    """Whether a line holds a condition or an alternative. The French "or" brings in a law."""
    lefts = [part.text.partition("=")[0].strip() for part, _, _ in parts]
    return any(
        lefts.count(left) > 1 if link == "or" else role in ("or", "if", "else")
        for left, (_, link, role) in zip(lefts, parts, strict=True)
    )


def rewritten(source: Source, pattern: re.Pattern[str], text: str) -> Source:
    """Replace each match by a text and spaces, so that every character keeps its origin."""
    return Source(pattern.sub(lambda match: text.ljust(len(match[0])), source.text), source.origins)


def _with_one_sign(chain: Chain) -> Chain:
    """Read `v = ±a` as `v² = a²`. Any other ± is read as +, and left to the teacher."""
    members = [rewritten(member, _EITHER_SIGN, "+") for member in chain.members]
    first, *others = chain.members
    signs = [_EITHER_SIGN.match(member.text) for member in others]
    bare = [member.part(sign.end()) for member, sign in zip(others, signs, strict=True) if sign]
    if first.text and all(signs) and not any(map(_has_a_sum, bare)):
        return replace(chain, members=(first, *bare), squared=True)
    return replace(chain, members=(*members,), setting="elsewhere")


def _has_a_sum(member: Source) -> bool:
    text = member.text
    signs = [sign.start() for sign in re.finditer(r"(?<!\^)[-+]", text)]
    return "±" in text or any(text.count("(", 0, at) == text.count(")", 0, at) for at in signs)


def _with_plain_points(source: Source) -> Source:
    """Write `T(x = 0)` as `T(0)`, and `(dT/dx)_{x=0}` as `(dT/dx)(0)`."""
    text, origins = source.text, source.origins
    if "_" in text:
        text = _SUBSCRIPT_POINT.sub(lambda match: f"({match[1]})".ljust(len(match[0])), text)
    if "(" in text:
        text = _NAMED_COORDINATE.sub(lambda match: " " * len(match[0]), text)
    return Source(text, origins)
