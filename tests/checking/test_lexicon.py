"""The table of tokens is only a short cut: it must read what the tokenizer reads."""

import random

import pytest

from grader.notation.cleaning import clean
from grader.notation.errors import NotationError
from grader.notation.lexicon import looked_up
from grader.notation.reader import forests
from grader.notation.tokens import Tokenizer
from grader.notation.vocabulary import Vocabulary

VOCABULARIES = [
    Vocabulary(["e", "lambda", "S", "T_0", "T_1", "h", "c", "r", "r_e"], imaginary=False),
    Vocabulary(["x_10", "Delta_T", "T", "p", "i", "s", "n", "l"], aliases={"T": ["theta"]}),
    Vocabulary(["T", "x", "t", "d"], functions_of={"T": ["x", "t"]}, models=["heat_flow"]),
]
PIECES = [
    *"e λ lambda S T T_0 T₁ T_{1} T_(1) h c r re x X x10 Δ delta θ p i π pi s n l t d".split(),
    *"ln sin ch exp max Re sqrt heat_flow xx frac 0 1 2 10 250 000 ² ⁻¹ ^{3} E".split(),
    *"+ - * ** / ^ · × − ( ( ( ) ) ) ' ° . , ! { } _".split(),
    *[" "] * 12,
]


def without_places(tokens):
    return [(token.kind, token.value, token.spaced) for token in tokens]


@pytest.mark.parametrize("vocabulary", VOCABULARIES)
def test_the_table_gives_the_tokens_of_the_tokenizer(vocabulary):
    rng, compared = random.Random(0), 0
    for _ in range(15_000):
        text = "".join(rng.choices(PIECES, k=rng.randint(1, 6)))
        try:
            source = clean(text)
        except NotationError:
            continue
        if (tokens := looked_up(source.text, vocabulary)) is None:
            continue
        tokenizer = Tokenizer(source, vocabulary, rng.choice(["fr", "en"]))
        try:
            wanted = tokenizer.run()
        except NotationError:  # brackets in the wrong order, which the parser refuses too
            with pytest.raises(NotationError) as caught:
                next(forests(source, vocabulary, "en"))
            assert caught.value.reason == "unopened", text
            continue
        assert without_places(tokens) == without_places(wanted), text
        assert not tokenizer.doubtful_words, text
        compared += 1
    assert compared > 1000


@pytest.mark.parametrize("text", ["e/(λ × S)", "2 h  ln (T₁/T_0) − r²", "λS(T_1-T_0)/e", "10**2 π"])
def test_ordinary_formulas_are_in_the_table(text):
    assert looked_up(clean(text).text, VOCABULARIES[0])


@pytest.mark.parametrize(
    ("text", "reason", "position"),
    [("e/(S +)", "unfinished", 6), ("e) * (S", "unopened", 1), ("S 2 3", "operator", 4)],
)
def test_a_fault_keeps_its_place(text, reason, position):
    with pytest.raises(NotationError) as caught:
        next(forests(clean(text), VOCABULARIES[0], "en"))
    assert (caught.value.reason, caught.value.position) == (reason, position)
