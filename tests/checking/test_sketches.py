import math
import random

import pytest

from grader.checking import QuestionError, compile_question
from grader.checking.analysis.axes import frame_around
from grader.notation.points import read_strokes, write_strokes


def curve(height, start=0, end=10, count=20):
    xs = (start + (end - start) * index / count for index in range(count + 1))
    return write_strokes([[(round(x, 3), round(height(x), 2)) for x in xs]])


def sketch(expected, **more):
    return compile_question({"kind": "sketch", "expected": expected, "y_range": [0, 100], **more})


def cooling(time=2, limit=25):
    return curve(lambda t: limit + (85 - limit) * math.exp(-t / time))


def wave(way=1):
    return curve(lambda x: 50 + way * 30 * math.sin(x * math.pi / 5), count=40)


PARABOLA = curve(lambda x: 80 - 2.4 * (x - 5) ** 2)
LAYERS = "0 85; 5 70 | 5 70; 10 15"
CONTACT = "0 85; 5 70 | 5 45; 10 30"
LINE = "0 80; 10 20"


@pytest.mark.parametrize(
    ("expected", "answer", "code", "score"),
    [
        (cooling(), cooling(1), "ok", 1),
        (cooling(), cooling(3), "ok", 1),
        (cooling(), cooling(limit=0), "sketch_asymptote", 3 / 4),
        (cooling(), "0 85; 10 25", "sketch_asymptote", 2 / 4),
        (cooling(), curve(lambda t: 25 + 60 * math.exp(-t * t / 6)), "sketch_curvature", 3 / 4),
        (cooling(), curve(lambda t: 25 + 60 * (1 + t) / math.exp(t)), "sketch_curvature", 3 / 4),
        (cooling(), "0 85; 0.4 83; 2 47; 4 33; 6 28; 10 25", "sketch_curvature", 3 / 4),
        (cooling(), "0 85; 2 47; 4 33; 6 28; 10 25", "ok", 1),
        (cooling(), "0 25; 10 85", "sketch_variation", 0),
        (PARABOLA, curve(lambda x: 20 + 40 * math.sin(x * math.pi / 10)), "ok", 1),
        (PARABOLA, "0 20; 10 20", "sketch_variation", 0),
        (PARABOLA, "0 20; 5 80; 10 20", "sketch_curvature", 3 / 4),
        (
            PARABOLA,
            curve(lambda x: 20 + 2.5 * x * (10 - x) * (x / 6.5) ** 2),
            "sketch_extrema",
            0.5,
        ),
        (LAYERS, "0 85; 5 60; 10 15", "ok", 1),
        (LAYERS, "0 85; 5 30; 10 15", "sketch_slopes", 4 / 5),
        (LAYERS, "0 85; 5 78; 5 58; 10 15", "sketch_continuity", 4 / 5),
        (CONTACT, "10 30; 5 45 | 0 85; 5 70", "ok", 1),
        (CONTACT, "0 85; 10 30", "sketch_continuity", 3 / 4),
        (CONTACT, "0 85; 5 50 | 5 38; 10 30", "sketch_continuity", 3 / 4),
        (cooling(), "0 85; 2.5 25.5; 10 25.4", "needs_teacher", 0),
        (wave(), wave(), "ok", 1),
        (wave(), wave(-1), "sketch_variation", 0),
        ("0 50; 10 50", "0 51; 10 49", "ok", 1),
        ("0 50; 10 50", "0 50; 10 80", "sketch_variation", 0),
        (LINE, f"{LINE} | 0 82; 10 19", "ok", 1),
        (LINE, "0 80; 10 26.5", "needs_teacher", 0),
        (LINE, f"{LINE} | 0 20; 10 80", "ambiguous", 0),
        (LINE, "0 80; 5 50", "wrong_kind", 0),
        (LINE, "0 353; 10 293", "wrong_kind", 0),
        (LINE, "0 80", "wrong_kind", 0),
        (LINE, "5 0; 5 100", "wrong_kind", 0),
        (LINE, "0 80 °C; 10 20 °C", "syntax", 0),
        (LINE, "0 80; 10 1,000", "syntax", 0),
    ],
    ids=lambda value: str(value)[:24],
)
def test_the_verdict_names_the_feature(expected, answer, code, score):
    verdict = sketch(expected).check(answer)
    assert (verdict.code, verdict.score) == (code, score)


def test_the_author_chooses_what_is_judged():
    assert sketch(cooling(), features=["variation", "ends"]).check("0 85; 10 40").code == "ok"
    assert sketch(cooling(), to_scale=True).check(cooling(1)).code == "sketch_scale"
    assert sketch(LINE, levels=[80]).check("0 80; 10 50").code == "ok"
    assert sketch(LINE, levels=[80]).check("0 60; 10 20").code == "sketch_ends"


def test_feedback_says_where_in_the_students_language():
    assert sketch("0 85; 2.5 80 | 2.5 80; 10 15").check("0 85; 2,5 60; 10 15", "fr").feedback == (
        "Comparez les pentes de part et d’autre de 2,5 : laquelle doit être la plus forte ? "
        "Caractéristiques justes : 4 sur 5."
    )


@pytest.mark.parametrize(
    "text",
    [
        "0 -1.5; 2.5 30",
        "0 −1,5 ; 2,5 3e1;",
        "(0, -1.5), (2.5, 30)",
        "(0 ; -1,5) (2,5 ; 30)",
        "[[0,-1.5],[2.5,30]]",
        "0;-1,5\r\n2,5;30\r\n",
        "0\t-1.5\n2.5\t30",
        "0,-1.5; 2.5,30",
    ],
)
def test_points_may_be_listed_in_the_usual_ways(text):
    assert read_strokes(text) == (((0, -1.5), (2.5, 30)),)


def test_what_is_free_tells_nothing_of_the_curve():
    questions = [sketch(expected) for expected in (cooling(), PARABOLA, CONTACT)]
    for text in (LINE, "0 80; 5 50", "0 500; 10 0", PARABOLA):
        assert len({(q.preview(text), q.identity(text)) for q in questions}) == 1
    assert frame_around([20, 30, 70]) == frame_around([70, 65, 20])


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"expected": "10 20; 0 80"}, "expected"),
        ({"expected": "0 1; 4 2 | 6 2; 10 1"}, "expected"),
        ({"expected": "0 1; 0.1 2 | 0.1 2; 10 1"}, "expected"),
        ({"expected": "0 1; 10 2 | 10 2"}, "expected"),
        ({"y_range": [30, 100]}, "y_range"),
        ({"y_range": [0, "high"]}, "y_range"),
        ({"features": ["colour"]}, "features"),
        ({"features": ["asymptote"]}, "features"),
    ],
)
def test_a_faulty_question_names_its_field(fields, field):
    with pytest.raises(QuestionError) as raised:
        sketch(**{"expected": LINE, **fields})
    assert raised.value.field == field


@pytest.mark.filterwarnings("error")
def test_any_scribble_gets_a_verdict_and_hardly_any_credit():
    chance = random.Random(13)
    questions = [sketch(text, to_scale=True) for text in (cooling(), PARABOLA, CONTACT, wave())]
    for _ in range(200):
        xs = [
            0,
            *(chance.choice([5, chance.uniform(0, 10)]) for _ in range(chance.randrange(12))),
            10,
        ]
        points = [(x, chance.choice([50, chance.uniform(-5, 105)])) for x in xs]
        text = write_strokes([sorted(points) if chance.random() < 0.8 else points])
        assert chance.choice(questions).check(text).score < 1
