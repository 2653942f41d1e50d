import datetime
import io

import openpyxl
import pytest

from grader.files.reading.decisions import read_results
from grader.files.reading.errors import FileError
from grader.files.reading.tables import read_sheets, read_table
from grader.files.writing.results import results_workbook
from grader.marking.copies import mark_class
from tests.support.homework import QUIZ, assignment, edited, intake_of, ods, ods_rows, saved, xlsx

ANSWERS = "Name,Q1,Q2,Flux\nA,L/S,25 K/W,2 W\nB,L*S^-1,= 25 K/(W,2 W\nC,L/S,25 K/W,\n"


def results(fed_back=None):
    earlier = read_results(fed_back) if fed_back else None
    homework = assignment()
    intake = intake_of(ANSWERS, **({"corrections": earlier.corrections} if earlier else {}))
    return results_workbook(fed(homework, intake, earlier), intake)


def fed(homework, intake, earlier):
    copies, groups = earlier.applied_to(homework, intake.copies) if earlier else (intake.copies, {})
    return mark_class(homework, copies, "en", groups)


def decided(workbook):
    """Return the score, comment and reading that each answer has once the workbook is fed back."""
    earlier = read_results(workbook)
    marks = fed(assignment(), intake_of(ANSWERS, corrections=earlier.corrections), earlier)
    return {
        (copy.student.id, one.slot.key): (one.decision.score, one.comment, one.decision.read_as)
        for copy in marks.copies
        for one in copy.answers
        if one.decision
    }


@pytest.fixture(scope="module")
def workbook():
    return results()


def test_an_untouched_workbook_decides_nothing(workbook):
    read = read_results(workbook)
    assert (read.kept.rulings, read.corrections.columns) == ({}, {})
    assert read.before.marks == {"a": 6.67, "b": 0, "c": 6.67}
    assert read.before.answers["b"]["rod.2"].answer == "= 25 K/(W"


def test_decisions_and_corrections_last_from_round_to_round(workbook):
    workbook = edited(workbook, "Review", ["Q1"], score="0,25", comment="=No λ")
    workbook = edited(workbook, "Review", ["Q2"], read_as="25 K/W")
    workbook = edited(workbook, "Answers", ["C", "Q1"], score=0)
    workbook = edited(workbook, "Answers", ["C", "Q3"], score="1", comment="Seen on paper")
    workbook = edited(workbook, "Columns", ["Flux"], role="Q3")
    for _ in range(3):
        read = read_results(workbook)
        assert read.corrections.columns["Flux"].split()[0] == "Q3"  # Then comes its tag.
        assert decided(workbook) == {
            ("a", "rod.1"): (0.25, "=No λ", ""),
            ("b", "rod.1"): (0.25, "=No λ", ""),
            ("b", "rod.2"): (None, "", "25 K/W"),
            ("c", "rod.1"): (0, "=No λ", ""),
            ("c", "rod.3"): (1, "Seen on paper", ""),
        }
        workbook = results(workbook)
    assert read_results(workbook).before.marks == {"a": 15, "b": 15, "c": 13.33}


@pytest.mark.parametrize("typed", [0.5, "0.5", "0,5", "50 %", "1/2", "=1/2"])
def test_ways_to_write_a_score(workbook, typed):
    assert decided(edited(workbook, "Review", ["Q1"], score=typed))["a", "rod.1"][0] == 0.5


@pytest.mark.parametrize("typed", [2, "-1", "good", "1/0", datetime.date(2027, 2, 1)])
def test_a_score_that_cannot_be_read_names_its_cell(workbook, typed):
    with pytest.raises(FileError, match="Sheet Review, row 4"):
        read_results(edited(workbook, "Review", ["Q1"], score=typed))


def test_the_sheet_may_be_renamed_rearranged_or_saved_as_ods(workbook):
    workbook = edited(workbook, "Review", ["Q1"], score="0.5")
    book = openpyxl.load_workbook(io.BytesIO(workbook))
    book["Review"].insert_cols(14)
    book["Review"].move_range("A2:A9", cols=20)
    book["Review"].title = "Done"
    assert decided(saved(book)) == decided(workbook) != {}

    def as_xml(table):
        rows = ods_rows([cell.text for cell in row.cells] for row in table.rows)
        return f'</table:table><table:table table:name="{table.sheet}">{rows}'

    converted = ods([], "".join(map(as_xml, read_sheets(workbook))))
    assert decided(converted) == decided(workbook) != {}


def test_other_workbooks_are_refused(workbook):
    with pytest.raises(FileError, match="not a results workbook"):
        read_results(xlsx([["Name", "Q1"]]))
    with pytest.raises(FileError, match="fed back with --review"):
        read_table(workbook)
    book = openpyxl.load_workbook(io.BytesIO(workbook))
    del book["Answers"]
    with pytest.raises(FileError, match="altered or removed"):
        read_results(saved(book))
    book["grader"]["B3"] = 3
    with pytest.raises(FileError, match="newer release"):
        read_results(saved(book))


def test_a_long_essay_is_shown_whole_and_can_be_settled():
    homework, essay = assignment(QUIZ), "L’acier 🥄 est froid. " * 600 + "Fin."
    intake = intake_of(f"Name;Q2\nA;{essay}", homework)
    workbook = results_workbook(mark_class(homework, intake.copies, "en"), intake)
    earlier = read_results(edited(workbook, "Review", [essay], score="1"))
    assert fed(homework, intake, earlier).copies[0].points == 1
    longer = intake_of(f"Name;Q2\nA;{essay} Pas tout à fait.", homework)
    assert fed(homework, longer, earlier).copies[0].pending == 1


def test_a_french_workbook_names_roles_in_french_and_reads_them_back():
    def french(**options):
        intake = intake_of("Nom,Prénom,Mystère,Q1\nBel,Jo,PC,L/S", lang="fr", **options)
        book = results_workbook(mark_class(assignment(), intake.copies, "fr", {}), intake)
        return intake, openpyxl.load_workbook(io.BytesIO(book))

    _, book = french()
    assert [cell.value for cell in book["Colonnes"]["C"][2:]] == ["nom", "prénom", "?", "Q1"]
    for typed, role, shown in [("Numero", "number", "numéro"), ("écartée", "ignore", "écartée")]:
        book["Colonnes"]["E5"] = typed
        for _ in range(2):
            intake, book = french(corrections=read_results(saved(book)).corrections)
            assert (intake.columns[2].role, book["Colonnes"]["E5"].value) == (role, shown)


def test_a_count_of_one_reads_rightly():
    (notice,) = intake_of(xlsx([["Nom", "Q1", "Q2", "Q3"], ["A", "x", 25]]), lang="fr").notices
    assert notice.message.startswith("Réponses enregistrées comme des nombres : 1 (dès la ligne 2)")
