"""Rewrites `x ∈ ]a ; b]` as the chain `a < x <= b`."""

import re

from grader.notation import words
from grader.notation.errors import NotationError
from grader.notation.rewriting import Rewritten

_SIZE = r"(?:\\(?:left|right|[bB]ig+[lr]?)\s*)?"
_MEMBER = re.compile(
    rf"(?:∈|\\in(?![a-zA-Z])|(?<=\s)(?:in|dans|appartient à)(?=[\s(\[\]]))"
    rf"\s*{_SIZE}(?P<open>[(\[\]]|\\[lr]brack)"
)
_BEFORE_SUBJECT = re.compile(
    rf".*(?:(?<!\\)[;:]|(?<![\\\d]),|[\n$⇒⇔]|=>|\\\(|\\(?:Rightarrow|iff|q?quad)"
    rf"|(?<![^\s{{])(?!a\s)(?:{words.LINK})\s*[\s}}])",
    re.DOTALL,
)
_PARTS = re.compile(rf"{_SIZE}(?P<sign>\\[lr]brack|\\[,; ]|\{{,\}}|[()\[\]{{}};,])")
_ENDS = re.compile(r"\s*(?:$|[.,;$\n]|\\(?:\)|\\|text|quad)|(?:et|and|ou|or|avec|with)\b)")
_INFINITE = re.compile(r"\s*([-−+]?)\s*(?:∞|\\infty|inf(?:ini|inity)?|oo)\s*")
_BRACKETS = {r"\lbrack": "[", r"\rbrack": "]"}
_MAX_INTERVALS = 8


def as_chains(text: Rewritten) -> Rewritten:
    for _ in range(_MAX_INTERVALS):
        member = _MEMBER.search(text.text)
        if member is None:
            break
        before = _BEFORE_SUBJECT.match(text.text, 0, member.start())
        start = before.end() if before else 0
        with text.located():
            end, chain = _chain(text.text[start : member.start()], member)
        if chain:
            whole = re.compile(rf"(?<=\A.{{{start}}}).{{{end - start}}}", re.DOTALL)
            text = text.sub(whole, chain)
    return text


def _chain(subject: str, member: re.Match[str]) -> tuple[int, str]:
    """Return where the interval ends, and its chain. There is none for the `in (m/s)` of prose."""
    text, depth = member.string, 0
    marks: list[re.Match[str]] = []
    for part in _PARTS.finditer(text, member.end()):
        sign = _BRACKETS.get(part["sign"], part["sign"])
        if not depth and (sign in (")", "]") or (sign == "[" and _ENDS.match(text, part.end()))):
            cut = _separator(marks)
            if cut is None:
                break
            low, high = text[member.end() : cut.start()], text[cut.end() : part.start()]
            is_closed = _BRACKETS.get(member["open"], member["open"]) == "["
            return part.end(), _inequality(low, is_closed, subject, sign == "]", high)
        depth += (sign in ("(", "[", "{")) - (sign in (")", "]", "}"))
        if not depth and sign in (";", ","):
            marks.append(part)
    if member[0][0] in "∈\\":
        raise NotationError("interval", member.start())
    return 0, ""


def _separator(marks: list[re.Match[str]]) -> re.Match[str] | None:
    """Return the one mark between the two bounds. Where there are others, they are decimal."""

    def is_decimal(mark: re.Match[str]) -> bool:
        return bool(re.fullmatch(r"\d,\d", mark.string[mark.start() - 1 : mark.end() + 1]))

    found = [mark for mark in marks if not is_decimal(mark)] or marks
    return found[0] if len(found) == 1 else None


def _inequality(low: str, has_low: bool, subject: str, has_high: bool, high: str) -> str:
    below, above = _INFINITE.fullmatch(low), _INFINITE.fullmatch(high)
    first = "" if below and below[1] in ("-", "−") else f"{low} {'<=' if has_low else '<'}"
    last = "" if above and above[1] in ("", "+") else f"{'<=' if has_high else '<'} {high}"
    return f" {first} {subject} {last} "
