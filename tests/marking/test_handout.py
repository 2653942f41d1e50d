import itertools
import random
from dataclasses import replace

from grader.marking.codes import SEEDS, code_of, seed_of
from grader.marking.handout import Sheet, hand_out, seed_for, variant_of
from tests.support.homework import CLASS, LOIC, NORA, QUIZ, ROD, SAMI, assignment, pupils


def test_codes_and_seeds_never_change():
    assert [code_of(seed) for seed in (0, 1, SEEDS - 1)] == ["BBBBBB", "BBBBCJ", "Z99993"]
    assert seed_for("secret", "nora") == 9306099


def test_any_one_slip_or_swap_in_a_code_is_caught():
    for seed in random.Random(0).sample(range(SEEDS), 30):
        code = code_of(seed)
        assert seed_of(f" {code[:3].lower()}-{code[3:]}") == seed
        slips = {code[:i] + c + code[i + 1 :] for i in range(6) for c in "BCDXYZ0123456789AO"}
        for i, j in itertools.combinations(range(5), 2):
            slips.add(code[:i] + code[j] + code[i + 1 : j] + code[i] + code[j + 1 :])
        slips |= {code[:4] + code[5] + code[4], code[1:], code + "B"}
        assert {seed_of(slip) for slip in slips - {code}} == {None}


def test_everybody_has_their_own_code_and_data_and_the_code_gives_the_data():
    homework = assignment()
    sheets = hand_out(homework, pupils(60), secret="s").sheets
    assert len({sheet.code for sheet in sheets}) == len({str(s.values) for s in sheets}) == 60
    from_code = variant_of(homework.items[0], Sheet(NORA, seed_of(sheets[7].code)))
    assert from_code.values == sheets[7].values["rod"]


def test_each_handout_has_its_own_secret():
    assert hand_out(assignment(), CLASS).secret != hand_out(assignment(), CLASS).secret


def test_a_changed_roster_changes_nobodys_sheet():
    first = hand_out(assignment(), CLASS)
    late = pupils(1)[0]
    with_address = replace(LOIC, id="loic@example.org", email="loic@example.org")
    sheets = hand_out(
        assignment(), [late, with_address, replace(NORA, surname="Roy")], first
    ).sheets
    assert [sheet.student.id for sheet in sheets] == [late.id, LOIC.id, NORA.id, SAMI.id]
    assert sheets[1].student.email == "loic@example.org"
    old = [first.sheets[at] for at in (1, 0, 2)]
    assert [(s.code, s.values) for s in sheets[1:]] == [(s.code, s.values) for s in old]


def test_a_late_namesake_does_not_take_the_first_ones_sheet():
    first = hand_out(assignment(), [NORA])
    namesake = replace(NORA, id="other@example.org", email="other@example.org", number="")
    sheets = hand_out(assignment(), [namesake, NORA], first).sheets
    assert sheets[1] == first.sheets[0]
    assert sheets[0].code != sheets[1].code


def test_printed_values_outlive_a_mended_spec_and_an_added_exercise():
    first = hand_out(assignment(), CLASS)
    mended = assignment(ROD.replace("from 20 to 99", "from 100 to 199"), QUIZ)
    for old, new in zip(first.sheets, hand_out(mended, CLASS, first).sheets, strict=True):
        assert variant_of(mended.items[0], new).values == old.values["rod"]
        assert (new.versions["rod"], "quiz" in new.values) == (old.versions["rod"], True)
