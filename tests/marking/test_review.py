from grader.marking.handout import hand_out, variant_of
from grader.marking.review import review_groups
from tests.support.homework import QUIZ, RIGHT, ROD, assignment, key, marked, pupils, said, times


def members(marks):
    return [[int(m.student.id[1:]) for m in group.members] for group in review_groups(marks)]


def test_formulas_group_by_equality_after_the_queue():
    texts = [
        "L*S/lambda",
        "2L/(lambda S)",
        "S L/λ",
        RIGHT[0],
        "L/(",
        r"\frac{LS}{\lambda}",
        "",
        "L/(",
    ]
    marks = marked(assignment(), [[text] for text in texts])
    assert members(marks) == [[4, 7], [0, 2, 5], [1]]
    assert [group.kind for group in review_groups(marks)] == ["queue", "wrong", "wrong"]


def test_numbers_group_by_their_ratio_to_each_students_own_reference():
    homework = assignment()
    sheets = hand_out(homework, pupils(8), secret="s").sheets
    factors = [2, 7.3, 2.01, 1.99, 7.31, 100, -1, 1]
    rows = [["", times(key(homework, s)[1], f)] for s, f in zip(sheets, factors, strict=True)]
    marks = marked(homework, rows, sheets=sheets)
    assert members(marks) == [[0, 2, 3], [1, 4], [5], [6]]
    assert review_groups(marks)[0].describe("en") == "constant factor (× 2)"


def test_the_same_figures_with_other_wrong_units_are_other_mistakes():
    rows = [["", text] for text in ("25 W", "25 K", "0.025 kW")]
    assert members(marked(assignment(), rows)) == [[0, 2], [1]]


def test_an_unreadable_number_is_not_shared_across_variants():
    homework = assignment()
    sheets = hand_out(homework, pupils(4), secret="s").sheets
    rows = [["", text] for text in ("25 K/(W", "25 K/(W", "No idea", "no idea.")]
    assert members(marked(homework, rows, sheets=sheets)) == [[2, 3], [0], [1]]


def test_choices_group_by_option_and_not_by_letter():
    homework = assignment(QUIZ)
    sheets = hand_out(homework, pupils(6), secret="s").sheets
    options = [variant_of(homework.items[0], sheet).question("1")["options"] for sheet in sheets]
    rows = [["ABCD"[shown.index("wood" if n < 4 else "cork")]] for n, shown in enumerate(options)]
    assert len({row[0] for row in rows[:4]}) > 1
    marks = marked(homework, rows, sheets=sheets)
    assert members(marks) == [[0, 1, 2, 3], [4, 5]]
    assert [group.example.shown.chosen for group in review_groups(marks)] == ["wood", "cork"]


def test_ratios_near_one_are_told_apart():
    rows = [["", text] for text in ("25.75 K/W", "26.25 K/W", "26.26 K/W")]
    assert members(marked(assignment(), rows)) == [[1, 2], [0]]


def test_tables_group_cell_by_cell():
    rows = [["", "", text] for text in ("80 g; 240 g", "0.08 kg; 0.24 kg", "160 g; 120 g")]
    assert members(marked(assignment(QUIZ), rows)) == [[0, 1], [2]]


def test_one_decision_settles_a_group_and_outlives_a_regrade():
    rows = [["", "50 K/W"], ["", "0.05 K/mW"], ["", "3 K/W"]]
    group = review_groups(marked(assignment(), rows))[0]
    decisions = {
        m.student.id: {"rod.2": said(0.5, "Half the length", answer=m.marked.answer.text)}
        for m in group.members
    }
    settled = marked(assignment(), rows, decisions)
    assert [copy.points for copy in settled.copies] == [0.5, 0.5, 0]
    assert {member.marked.comment for member in review_groups(settled)[0].members} == {
        "Half the length"
    }

    regraded = marked(assignment(ROD.replace("R = L/", "R = 7*L/")), rows, decisions)
    assert review_groups(regraded)[0].key != group.key
    assert [copy.points for copy in regraded.copies] == [0.5, 0.5, 0]
