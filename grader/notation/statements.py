"""Cuts an answer into statements, and each statement into the members of its chain.

Nothing is chosen or thrown away here: every character of the answer is in a statement, or in the
link between two. Each kind of answer then decides what the statements are to it.
"""

import re
from collections.abc import Iterable, Iterator

from grader.notation import cleaning, words
from grader.notation.cleaning import Source, clean_lines, without_full_stop
from grader.notation.colons import divides
from grader.notation.errors import NotationError
from grader.notation.labels import label_of
from grader.notation.limits import MAX_LENGTH, MAX_STATEMENTS
from grader.notation.quantity import is_one_measure, is_unit
from grader.notation.reader import RELATION, members
from grader.notation.tokens import PAIRS
from grader.notation.vocabulary import Vocabulary
from grader.notation.words import Role
from grader.records import record

_NO_NAMES = Vocabulary(())
_SPACES = str.maketrans(f"\n{cleaning.WIDE}", "  ")
_CLOSERS = frozenset(PAIRS.values())
_ARROWS = r"<=+>|=+>|[⇒⇔⟹⟺∴]"
_WEAK_ARROWS = r"-+>|[→⟶]"
_CUT = re.compile(
    rf"(?P<bracket>[{re.escape(''.join([*PAIRS, *_CLOSERS]))}])"
    rf"|(?P<arrow>{_ARROWS})|(?P<weak_arrow>{_WEAK_ARROWS})"
    r"|(?P<line>\n)|(?P<mark>;|(?<!\d),|,(?!\d)|:(?!=|(?<=\d:)[0-5]\d(?!\d)))|(?P<stop>\.(?=\s))"
    rf"|(?P<wide>{cleaning.WIDE})|(?<![^\s,;⇒])(?P<word>{words.LINK})(?=[\s,:]|$)"
)
_MAY_CUT = re.compile(
    rf"[\n;:⇒⇔⟹⟺∴→⟶{cleaning.WIDE}{cleaning.COMMAND}]|[=-]>|,(?!(?<=\d,)\d)|\.\s|\.$"
)
_LAST_BRACKET = re.compile(r"(?<=[^-+*/^·=<>\s])\s+\(((?:[^()]|\([^()]*\))*)\)$")
_MAY_BE_ASIDE = re.compile(r"[=<>]|[A-Za-zÀ-ÿ]{2}|\.[Nfs]|^[1-9]\d?$")
_EQUATION_NUMBER = re.compile(r"\([1-9]\d?\)")
_NAME_THEN_SIGN = re.compile(r"\s*([^=<>\s]+(?:\t[^=<>\s]*)*)\s*[=<>]")
_ONE_WORD = re.compile(r"\s*[^\W\d]\w*")
_OPERATORS = tuple("+-*/^·=<>√")
_ENDS_A_LEAD = re.compile(
    r"(?:[A-Za-zÀ-ÿ']+[ \t]+){0,12}?(?:est(?: de)?|vaut|donne|environ|"
    r"is|equals|gives|about|approximately)"
    r"(?:[ \t]+(?:environ|about|approximately))?[ \t]+(?=\S)|A\.? ?N\.?[ \t]+(?=[^\s=]+\s*=)"
)
_LEAD_WORDS = frozenset(
    "est vaut donne environ is equals gives about approximately a.n. an".split()
)
_CUTTING_WORDS = words.FIRST_WORDS | _LEAD_WORDS


@record
class Statement:
    """A chain such as `R = e/λS = 2 K/W`, a lone expression, or some words.

    `link` is the word or sign before it, in lower case: "" for the first, a new line, `;`, `⇒`,
    `avec`, or `(` for a closing remark in brackets. `signs` stand between the `members`; the first
    member is empty if the statement begins with a sign. `line` counts typed lines from 1.
    """

    source: Source
    members: tuple[Source, ...]
    signs: tuple[str, ...]
    line: int = 1
    link: str = ""
    role: Role = "next"
    is_words: bool = False

    @property
    def span(self) -> tuple[int, int]:
        """Where it starts and ends in the typed text."""
        return self.source.span


def is_single(source: Source) -> bool:
    """Whether a glance shows that the result of `clean_lines` is one statement and no more."""
    text = source.text
    if _MAY_CUT.search(text):
        return False
    if text[-1] == ")" and (last := _LAST_BRACKET.search(text)) and _MAY_BE_ASIDE.search(last[1]):
        return False
    return _CUTTING_WORDS.isdisjoint(text.lower().split())


def lone_member(source: Source, name: str) -> Source | None:
    """Return the expression of an answer that is just `…`, `= …` or `name = …`: most are."""
    text = source.text
    if "<" in text or ">" in text or not is_single(source):
        return None
    label, sign, rest = text.partition("=")
    if not sign:
        return source
    return source.part(len(label) + 1) if label.rstrip() in ("", name) and "=" not in rest else None


def read_statements(
    typed: str, vocabulary: Vocabulary | None = None, limit: int = MAX_LENGTH
) -> list[Statement]:
    """Return the statements of an answer of at most `limit` characters. There is at least one.

    >>> [(s.link, s.source.text) for s in read_statements("u = U/τ avec τ = RC")]
    [('', 'u = U/τ'), ('avec', 'τ = RC')]
    """
    return cut(typed, clean_lines(typed, limit), vocabulary)


def cut(typed: str, source: Source, vocabulary: Vocabulary | None = None) -> list[Statement]:
    """Cut the result of `clean_lines(typed)`. Letters that spell declared symbols are no word."""
    vocabulary = vocabulary or _NO_NAMES
    found = []
    for part, link, role in stretches(source, vocabulary):
        line = typed.count("\n", 0, part.origin(0)) + 1
        is_numbering = link == "(" and bool(_EQUATION_NUMBER.fullmatch(part.text))
        is_words = is_numbering or _is_words(part.text, vocabulary)
        parts, signs = ([part], []) if is_words else _members(part)
        found.append(Statement(part, tuple(parts), tuple(signs), line, link, role, is_words))
    if not found:
        raise NotationError("unfinished", source.origin(len(source.text)))
    if len(found) > MAX_STATEMENTS:
        raise NotationError("many_statements")
    return found


def stretches(source: Source, vocabulary: Vocabulary) -> list[tuple[Source, str, Role]]:
    """Cut as `cut` does, but give only each text with its link and role, at half the cost."""
    if ":" in source.text:
        source = _with_divisions(source, vocabulary)
    return list(_parts(source, vocabulary, "", "next"))


def _with_divisions(source: Source, vocabulary: Vocabulary) -> Source:
    """Write a slash for each colon that divides. That after a condition never does."""
    text, start, is_condition = source.text, 0, False
    cuts = list(_cuts(source, vocabulary))
    if len(cuts) > 2 * MAX_STATEMENTS:
        return source
    for rank, (begins, ends, link, role) in enumerate(cuts):
        if link == ":" and not is_condition:
            stop = next((later[0] for later in cuts[rank:] if later[2] != ":"), len(text))
            if divides(
                text[start:begins],
                text[ends:stop],
                lambda word: _is_words(word, vocabulary),
                lambda word: _spells_symbols(word, vocabulary),
            ):
                text = f"{text[:begins]}/{text[ends:]}"
                continue
        start, is_condition = ends, role in ("for", "if") or (is_condition and role == "and")
    return Source(text, source.origins)


def _members(source: Source) -> tuple[list[Source], list[str]]:
    """Split a chain, but not inside a label such as `T(x = 0)` or `<P>`."""
    for sign in RELATION.finditer(source.text, 0, 60):
        head = source.part(0, sign.start())
        if sign[0] == "=" and RELATION.search(head.text) and label_of(head.text):
            parts, signs = members(source.part(sign.start()))
            return [head, *parts[1:]], signs
    return members(source)


def _parts(
    source: Source, vocabulary: Vocabulary, link: str, role: Role
) -> Iterator[tuple[Source, str, Role]]:
    """Yield each stretch between two cuts, with the link before it."""
    spaced = Source(source.text.translate(_SPACES), source.origins)
    start, size = 0, len(source.text)
    for begins, ends, next_link, next_role in [*_cuts(source, vocabulary), (size, size, "", role)]:
        part = without_full_stop(spaced.part(start, begins))
        start = ends
        if part.text:
            yield from _with_asides(part, vocabulary, link, role)
            link, role = next_link, next_role
        elif begins == size and role != "next" and link:
            if role != "else":  # `3 m/s ou` is cut short, while `b sinon` is whole
                raise NotationError("unfinished", source.origin(size))
            yield spaced.part(size), link, role
        elif next_link and (role == "next" or (next_role != "next" and role != "or")):
            link, role = next_link, next_role  # of `, donc` the word says more


def _with_asides(
    part: Source, vocabulary: Vocabulary, link: str, role: Role
) -> Iterator[tuple[Source, str, Role]]:
    """Part a statement from the words that lead up to it, and from a closing bracket of words."""
    lead = _ENDS_A_LEAD.match(part.text)
    if lead and _is_words(lead[0], vocabulary, at_least=2) and role != "with":
        rest = part.part(lead.end())
        if not _is_words(rest.text, vocabulary):
            yield part.part(0, lead.end()), link, role
            part, link = rest, ""
    last = _LAST_BRACKET.search(part.text) if part.text.endswith(")") else None
    if last and _ends_with_its_number(part.text[: last.start()], last[0].strip(), vocabulary):
        yield without_full_stop(part.part(0, last.start())), link, role
        yield part.part(last.start(1) - 1), "(", "with"
    elif last and _is_aside(part.text[: last.start()], last[1], vocabulary):
        yield without_full_stop(part.part(0, last.start())), link, role
        inside = part.part(*last.span(1))
        if _is_words(inside.text, vocabulary):
            yield inside, "(", "with"
        else:
            yield from _parts(inside, vocabulary, "(", "with")
    else:
        yield part, link, role


def _ends_with_its_number(before: str, bracket: str, vocabulary: Vocabulary) -> bool:
    """Tell `F = -kx (2)` from `t = τ ln (2)` and from the uncertainty of `g = 9.81 (2)`."""
    last = re.split(r"[\s=*/(+-]", before.strip())[-1]
    return (
        bool(_EQUATION_NUMBER.fullmatch(bracket))
        and "=" in before
        and (last == "0" or not re.fullmatch(r"[\d.,]*|.*[√∛∜]", last))
        and not _spells_symbols(
            last.lstrip("0123456789").rstrip("^²³0123456789"), vocabulary, "function"
        )
    )


def _is_aside(before: str, inside: str, vocabulary: Vocabulary) -> bool:
    if RELATION.search(inside) or _is_words(inside, vocabulary):
        return not _spells_symbols(before.rpartition(" ")[2], vocabulary, "function")
    first, _, rest = inside.strip().partition(" ")
    return bool(rest) and first in words.LINKS and not _spells_symbols(first, vocabulary)


def _is_words(text: str, vocabulary: Vocabulary, at_least: int = 3) -> bool:
    """Whether a text is prose: words only, one of which is neither symbols nor a unit."""
    if vocabulary.names and text.startswith(("en ", "in ")) and is_unit(text[3:]):
        return True  # a formula has no use for its unit, while a number has
    found = words.words_of(text)
    return any(
        (words.looks_like_a_word(word, vocabulary.names) or (at_least < 3 and word in ("is", "AN")))
        and not _spells_symbols(word, vocabulary)
        for word in found
    ) and (text.startswith("A.N") or not is_unit(text.strip()))


def _spells_symbols(word: str, vocabulary: Vocabulary, kind: str = "name") -> bool:
    """Whether a word reads as symbols, the last of which is of this kind."""
    letters = word.replace(cleaning.FUNCTION, "").strip()
    if not letters.isalnum() or "à" in letters or "ù" in letters:
        return False
    follower = "bracket" if kind == "function" else "nothing"
    return any(pieces[-1].kind == kind for pieces in vocabulary.cut(letters, follower))


def _cuts(source: Source, vocabulary: Vocabulary) -> Iterable[tuple[int, int, str, Role]]:
    """Yield where each link starts and ends, what it is, and its role."""
    text, depth, start = source.text, 0, 0
    for match in _CUT.finditer(text):
        kind, written = match.lastgroup, match[0]
        if kind == "bracket":
            depth += 1 if written in PAIRS else -1
        elif not depth:
            before, after = text[start : match.start()], text[match.end() :]
            if kind == "word":
                written = " ".join(written.lower().split())
                role = _role_of_word(written, before.strip(), after.strip(), vocabulary)
            else:
                role = _role_of_sign(str(kind), written, before, after, vocabulary)
            if role:
                start = match.end()
                yield match.start(), start, written, role


def _role_of_sign(
    kind: str, sign: str, before: str, after: str, vocabulary: Vocabulary
) -> Role | None:
    """Return the role of a sign that cuts, or None if it does not cut here."""
    if kind == "arrow":
        return "so"
    if kind == "line":  # a formula may be too long for one line
        goes_on = before.rstrip().endswith(_OPERATORS) or after.lstrip()[:1] in tuple("+*/·")
        return None if goes_on else "next"
    if kind == "weak_arrow":  # t → ∞ is a limit
        first = not before.strip()
        return "so" if (first or "=" in before) and _has_relation(after) else None
    if kind == "wide":
        return "next" if "=" in before and _begins_with_name(before, after) else None
    if kind == "stop":  # a point may also be a product, or part of a unit
        word = (after.split() or [""])[0]
        opens = word.lower() in words.FIRST_WORDS or (
            word.istitle() and _is_words(word, vocabulary)
        )
        return "next" if opens and not _spells_symbols(word, vocabulary) else None
    in_a_name = sign == "," and _ONE_WORD.fullmatch(before) and re.match(r"\w+\s*=", after)
    return None if in_a_name else "next"  # E_c,max = …


def _role_of_word(word: str, before: str, after: str, vocabulary: Vocabulary) -> Role | None:
    """Return the role of a linking word, or None if these letters are not one here."""
    role = words.LINKS.get(word) or words.WEAK_LINKS[word]
    is_symbols = _spells_symbols(word, vocabulary)
    if word == "pour" and re.match(r"cents?\b", after):
        return None
    if word in words.WEAK_LINKS:
        opens = word != "a" or (before[-1:].isalpha() and any(map(str.isdigit, before)))
        return role if opens and not is_symbols and _begins_with_name(before, after) else None
    if before.endswith(_OPERATORS) or after[:1] in tuple("+*/^·"):
        return None if is_symbols or len(word) == 2 else role
    if is_symbols or word == "at":
        if not after or after[0] in "=<>(" or after.startswith("- "):
            return None
        if is_symbols and not (after[0].isdigit() or (_has_relation(after) and after[0] != "-")):
            return None
    if role == "and" and is_one_measure(f"{before.rpartition('=')[2].strip()} et {_upto(after)}"):
        return None  # 2 h et 30 min
    return role


def _upto(text: str) -> str:
    """Return a text as far as the next sign that always cuts."""
    return re.split(rf"[\n;]|,\s|{_ARROWS}", text, maxsplit=1)[0].rstrip(". ")


def _has_relation(text: str) -> bool:
    return RELATION.search(_upto(text)) is not None


def _begins_with_name(before: str, after: str) -> bool:
    """Whether `name =` comes next, and cannot be the end of what comes before."""
    match = _NAME_THEN_SIGN.match(after)
    return bool(match and label_of(match[1].strip())) and not before.rstrip().endswith(_OPERATORS)
