"""The numbers of questions that join an exercise after it was printed."""

import pytest

from grader.exercise import parse_exercise
from grader.exercise.choosing import choose
from grader.marking.numbering import next_printing, shown_ids

SPEC = """title: A runner
statement: A runner covers `d` in `t`.
data: {d: 100 m, t: 10 s}
questions:
  - {id: "%s", prompt: Find the speed., kind: formula+number, expected: v = d/t}
  - {id: "%s", prompt: Express the pace., expected: p = t/d}
  - {id: "%s", prompt: Find the way back., kind: formula+number, expected: D = 2*d}
  - {id: "%s", prompt: Express twice the time., expected: T = 2*t}
"""


@pytest.mark.parametrize(
    ("ids", "printed", "numbers"),
    [
        ("1 2 3 4", ["1 3 3-num"], "1 1-num 1bis 2 2-num 3"),
        ("1 2 3 4", ["2 3 4"], "0 0-num 1 2 2-num 3"),
        ("1 2 3 4", ["4"], "0 0-num 0bis 0bis2 0bis2-num 1"),
        ("1 2 3 4", ["2 3-num"], "0 0-num 1 1bis 2 3"),
        ("1 2 3 4", ["1 1-num 2 3 3-num 4", "1 4"], "1 1-num 2 3 3-num 4"),
        ("1 2 3 4", ["1 4", "1 3 4"], "1 1-num 1a 1bis 1bis-num 2"),
        ("1a 1b 1c 2", ["1a 1c"], "1a 1a-num 1a-bis 1b 1b-num 2"),
        ("a b c d", ["b d"], "a a-num b c c-num d"),
    ],
)
def test_printed_numbers_stay_and_the_others_fall_in_order(ids, printed, numbers):
    exercise, printings = parse_exercise(SPEC % tuple(ids.split())), []
    for asked in printed:
        printings.append(next_printing({"run": choose(exercise, asked.split())}, printings))
    assert list(shown_ids("run", exercise, printings).values()) == numbers.split()
