"""An answer is cut into statements, each with its link, its place and its members."""

import pytest

from grader.notation.cleaning import clean_lines
from grader.notation.statements import is_single, read_statements
from grader.notation.vocabulary import Vocabulary

NAMES = Vocabulary(["a", "t", "v_0", "e", "m", "g", "R", "C"])


@pytest.mark.parametrize(
    ("typed", "statements"),
    [
        ("x = 1,5 m, y = 2", ["x = 1,5 m", ",|y = 2"]),
        ("x = max(a, t); y = 2.", ["x = max(a, t)", ";|y = 2."]),
        ("x = 1.5. Donc y = a.", ["x = 1.5", "donc|y = a"]),
        ("x = a, d’où y = t", ["x = a", "d'où|y = t"]),
        ("x = a => y = t ⇔ z = 1", ["x = a", "=>|y = t", "⇔|z = 1"]),
        ("x = a -> y = t pour t -> 0", ["x = a", "->|y = t", "pour|t -> 0"]),
        ("x = a\r\n= t", ["x = a", "\n|= t"]),
        ("x = a +\nt", ["x = a + t"]),
        ("v = v0 + at at t = 2 s", ["v = v0 + at", "at|t = 2 s"]),
        ("v = 2 at - v0 = 3", ["v = 2 at - v0 = 3"]),
        ("x = m et y = g", ["x = m", "et|y = g"]),
        ("t = 2 h et 30 min", ["t = 2 h et 30 min"]),
        ("1 et 3 s", ["1", "et|3 s"]),
        ("pour r < R : a ; 0 sinon", ["pour|r < R", ":|a", ";|0", "sinon|"]),
        ("en x = 0, T = 1", ["en|x = 0", ",|T = 1"]),
        ("m g (le poids)", ["m g", "(|le poids"]),
        ("m (g a)", ["m (g a)"]),
        ("4 (joules)", ["4 (joules)"]),
        ("La force vaut m g", ["La force vaut", "m g"]),
        ("E_c,max = 3 J", ["E_c,max = 3 J"]),
        (r"x=a\text{avec}\tau=RC", ["x=a", "avec|τ=RC"]),
        (r"x=a \quad y=t \Rightarrow z=2\quad m", ["x=a", "\v|y=t", "⇒|z=2 \tm"]),
        (r"\begin{aligned}x&=a\\y&=t\end{aligned}", ["x =a", "\n|y =t"]),
    ],
)
def test_where_an_answer_is_cut(typed, statements):
    found = read_statements(typed, NAMES)
    shown = [f"{s.link}|{s.source.text}" if s.link else s.source.text for s in found]
    assert shown == statements
    assert len(found) == 1 or not is_single(clean_lines(typed))


def test_a_statement_knows_its_line_its_place_and_its_members():
    typed = "Loi d'Ohm : u = R×i\n\nso T(x = 0) = a² ≥ 0"
    heading, law, last = read_statements(typed, NAMES)
    assert (heading.is_words, law.is_words) == (True, False)
    assert [(s.line, typed[slice(*s.span)]) for s in (law, last)] == [
        (1, "u = R×i"),
        (3, "T(x = 0) = a² ≥ 0"),
    ]
    assert [member.text for member in last.members] == ["T(x = 0)", "a^{2}", "0"]
    assert (last.role, last.signs) == ("so", ("=", ">="))
