"""Made-up answers to the bank's formulas, and sympy's time on them."""

import random
import re
import signal
import time
from typing import Any

import sympy as sp
from sympy.core.cache import clear_cache
from sympy.parsing.sympy_parser import parse_expr

from grader.notation.names import name_to_unicode

SYMPY_PATIENCE = 3  # seconds, after which its time is counted as that
Question = dict[str, Any]


def sympy_names(question: Question) -> dict[str, Any]:
    kinds = {"positive": {"positive": True}, "integer": {"integer": True, "positive": True}}
    return {
        name.replace("lambda", "lamda"): sp.Symbol(name, **kinds.get(domain, {"real": True}))
        for name, entry in question["symbols"].items()
        for domain in [entry.get("domain", "positive") if isinstance(entry, dict) else "positive"]
    } | {"ln": sp.log}


def parse(text: str, names: dict[str, Any]) -> Any:
    """Only the bank's texts and sympy's own go to sympy's parser."""
    return parse_expr(text.replace("lambda", "lamda").replace("^", "**"), dict(names))


def reference_of(question: Question) -> Any:
    """Return the reference with its shorthands written out."""
    names = sympy_names(question)
    shorthands = {
        names[name.replace("lambda", "lamda")]: parse(entry["define"], names)
        for name, entry in question["symbols"].items()
        if isinstance(entry, dict) and "define" in entry
    }
    reference = parse(question["expected"], names)
    while reference.free_symbols & shorthands.keys():
        reference = reference.xreplace(shorthands)
    return reference


def forms(reference: Any, rng: random.Random) -> tuple[list[str], list[str]]:
    """Return right answers, which are sympy's rewritings, and slips, each without repeats."""
    one = rng.choice(sorted(reference.free_symbols, key=str))
    right = [reference, sp.expand(reference), sp.factor(reference), sp.together(reference)]
    wrong = [reference.xreplace({one: 2 * one}), -reference, 1 / reference]
    texts = (dict.fromkeys(str(form).replace("log", "ln") for form in f) for f in (right, wrong))
    kept, slips = ([text for text in found if len(text) < 200] for found in texts)
    return kept, [slip for slip in slips if slip not in kept]


def respelt(text: str, question: Question, rng: random.Random) -> str:
    """Return the same formula in some student's own signs, spacing and names."""

    def spelling(found: re.Match[str]) -> str:
        token = found[0]
        if token in question["symbols"]:
            return rng.choice([token, name_to_unicode(token)])
        others = {"**": ["^", "**"], "*": ["*", "×", "·", " "], "-": ["-", "−"]}
        sign = rng.choice(others.get(token, [token]))
        return sign if token[0].isalpha() else rng.choice([sign, sign, f" {sign}", f" {sign} "])

    prefix = rng.choice(
        ["", "= ", f"{question.get('name', 'y')} = ", f"{question.get('name', 'y')}="]
    )
    return prefix + re.sub(r"\*\*|[-+*/()]|[A-Za-z]\w*", spelling, text)


def sympy_seconds(
    answer: str, reference: str, question: Question, *, parsing: bool, remembering: bool = False
) -> float:
    """Return the processor time of `equals`, with or without that of parsing the answer.

    Unless `remembering`, sympy's cache is emptied: it may hold these very expressions.
    """
    names = sympy_names(question)
    if not remembering:
        clear_cache()
    wanted = parse(reference, names)
    start = time.process_time()
    given = parse(answer, names)
    start = start if parsing else time.process_time()
    signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    # The timer repeats: an interrupt is sometimes lost, and `equals` can then run for many minutes.
    signal.setitimer(signal.ITIMER_VIRTUAL, SYMPY_PATIENCE, 0.5)
    try:
        given.equals(wanted)
    except KeyboardInterrupt:
        return SYMPY_PATIENCE
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    return min(time.process_time() - start, SYMPY_PATIENCE)
