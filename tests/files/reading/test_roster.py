import pytest

from grader.files.reading.errors import FileError
from grader.files.reading.roster import read_roster
from tests.support.homework import xlsx

PRONOTE = (
    "\ufeffÉlèves;Né(e) le;Sexe;Adresse E-mail;;Classe de rattachement;Allergies\r\n"
    '"LE DÛ Loïc";"01/02/2008";"Masculin";"";"";"PCSI";"arachide"\r\n'
    '"ACHARD Nora-Lou";"03/04/2008";"Féminin";"Nora@example.org";"";"PCSI";""\r\n'
)


def people(text):
    return [(s.surname, s.given, s.email) for s in read_roster(text.encode()).students]


@pytest.mark.parametrize(
    "text",
    [
        PRONOTE,
        "Prénom,Nom de famille,Adresse de courriel\nLoïc,LE DÛ,\nNora-Lou,ACHARD,nora@example.org",
        "LE DÛ Loïc\n\nNora-Lou ACHARD <nora@example.org>\n",
        "1. LE DÛ, Loïc\n2. ACHARD, Nora-Lou, nora@example.org",
        "LE DÛ\tLoïc\nACHARD\tNora-Lou\tnora@example.org",
        "Nom\nLE DÛ Loïc\nACHARD Nora-Lou (nora@example.org)",
    ],
)
def test_layouts(text):
    assert people(text) == [("LE DÛ", "Loïc", ""), ("ACHARD", "Nora-Lou", "nora@example.org")]


def test_nothing_private_is_kept():
    kept = repr(read_roster(PRONOTE.encode()))
    assert "PCSI" in kept
    assert not any(word in kept for word in ("2008", "arachide", "Masculin"))


def test_a_workbook_with_student_numbers():
    roster = read_roster(xlsx([["Class 2B"], ["Name", "Student ID"], ["Jo Bel", 42]]))
    assert [(s.name, s.number, s.id) for s in roster.students] == [("Jo Bel", "42", "42")]


def test_namesakes_are_both_kept_and_a_repeated_row_once():
    roster = read_roster(b"Name,Email\nJo Bel,\nAl Roy,al@x.org\nJo Bel,\nAl Roy,al@x.org")
    assert [student.id for student in roster.students] == ["bel jo", "al@x.org", "bel jo#2"]
    assert [(notice.row, notice.serious) for notice in roster.notices] == [(4, True), (5, False)]


def test_a_likely_teacher_is_pointed_out_but_kept():
    rows = "".join(f"Pupil {n},{'' if n == 3 else 'TD1'}\n" for n in range(6))
    roster = read_roster(f"Name,Groups\n{rows}".encode())
    assert len(roster.students) == 6
    assert [notice.row for notice in roster.notices] == [5]


def test_headers_alone_are_refused():
    with pytest.raises(FileError, match="No student was found"):
        read_roster(b"Surname,First name\n")
