import pytest

from grader.files.reading.errors import FileError
from grader.files.reading.matching import Corrections
from tests.support.homework import QUIZ, ROD, assignment, intake_of, latest

LETTERED = ROD.replace("  - prompt: Compute", "  - id: 1b\n    prompt: Compute").replace(
    "  - prompt: Find", "  - id: 2\n    prompt: Find"
)


def roles(headers, homework=None, **options):
    row = ";".join("x" * len(headers.split(";")))
    columns = intake_of(f"{headers}\n{row}", homework, **options).columns
    return " ".join(column.role.removeprefix("rod.") for column in columns)


@pytest.mark.parametrize(
    ("headers", "expected"),
    [
        ("Élève;3;1;2", "name 3 1 2"),
        ("Name;Réponse 1;Réponse correcte 1;Question 1;Réponse 2", "name 1 ignore ignore 2"),
        ("Name;Grade/3.00;Response 1;Right answer 1", "name ignore 1 ignore"),
        ("Votre nom;1. Exprimer R;1. Exprimer R [Score];2) Calculer", "name 1 ignore 2"),
        ("ID;Heure de début;Nom;Nom1;Prénom;Q1", "ignore ignore name surname given 1"),
        ("Name;Points - 1. R;1. R;Feedback - 1. R", "name ignore 1 ignore"),
        ("Name;Surname;ID;Code;rod.2", "given surname number variant 2"),
        ("Name;Find the heat flow along the rod;Mood", "name 3 unknown"),
        ("Name;Q1;Q1;Q2", "name unknown unknown 2"),
        ("Name;Q1;Q2;Q3;Q4", "name 1 2 3 unknown"),
        ("Name;1a;1b;2", "name unknown unknown unknown"),
        ("1. Nom;2. Prénom;3. Exprimer;4. Calculer;5. Flux", "surname given" + " unknown" * 3),
    ],
)
def test_headers(headers, expected):
    assert roles(headers) == expected


@pytest.mark.parametrize(
    ("headers", "expected"),
    [
        ("Name;Q1;Q1b;Q2", "name 1 1b 2"),
        ("Name;1;1.b;2", "name 1 1b 2"),
        ("Name;Q1;Q2;Q3", "name 1 1b 2"),
        ("Name;Q1;Q2", "name 1 2"),
        ("Name;Response 1;Response 2", "name unknown unknown"),
    ],
)
def test_a_number_is_an_id_or_a_rank_for_the_whole_file(headers, expected):
    assert roles(headers, assignment(LETTERED)) == expected


@pytest.mark.parametrize("header", ["Q2.1", "2.1", "Ex 2 Q1", "Exercice 2 - question 1", "quiz.1"])
def test_a_question_of_the_second_exercise(header):
    assert roles(f"Name;Q1.3;{header}", assignment(ROD, QUIZ)) == "name 3 quiz.1"


def test_moodle_numbers_questions_through_all_the_exercises():
    headers = "Name;" + ";".join(f"Response {n}" for n in range(1, 7))
    assert roles(headers, assignment(ROD, QUIZ)) == "name 1 2 3 quiz.1 quiz.2 quiz.3"


def test_unknown_and_missing_columns_are_named():
    notices = intake_of("Name;Q1;Q2;Flux\nA;x;y;z").notices
    assert [(notice.message, notice.serious) for notice in notices] == [
        ('Column D, "Flux", is not marked: not recognised.', True),
        ("No column holds Q3: left blank on every copy.", True),
    ]


def test_the_teacher_corrects_columns_by_header_or_letter():
    corrections = Corrections(columns={"Flux": "q3", "E": "Q1", "Who": "name"})
    assert roles("Who;Q1;Q2;Flux;Again", corrections=corrections) == "name unknown 2 3 1"
    with pytest.raises(FileError, match='Column B cannot be "Q9"'):
        roles("Name;Q1", corrections=Corrections(columns={"B": "Q9"}))


def test_a_file_without_headers_is_refused_with_the_mend():
    with pytest.raises(FileError, match="Name, Q1, Q2, Q3"):
        intake_of("Nora;L/S;25 K/W;2 W")


def test_cloze_parts_are_cut_at_their_labels():
    cell = "partie 1\u00a0: a; b; partie 2\u00a0: ; partie 3\u00a0: 2 W"
    assert latest(intake_of(f'Nom,Réponse 1\nA,"{cell}"').copies[0]) == ("a; b", "", "2 W")


def test_cloze_parts_fill_a_table():
    data = 'Name,Response 1,Response 2,Response 3\nA,B,why,"part 1: 80 g; part 2: 120 g"'
    answer = latest(intake_of(data, assignment(QUIZ)).copies[0])[2]
    assert [cell.strip() for cell in answer.split(";")] == ["80 g", "120 g"]


def test_one_row_an_answer():
    intake = intake_of("Student,Question,Answer\nA,Q2,b\nB,1,c\nA,1,a\nA,7,lost?\nB,Q3,d")
    assert [latest(copy) for copy in intake.copies] == [("a", "b"), ("c", "d")]
    assert [notice.message for notice in intake.notices] == [
        'Row 5: The assignment has no question "7", so this answer is not marked.'
    ]


@pytest.mark.parametrize("exercise", ["2", "quiz"])
def test_one_row_an_answer_with_an_exercise_column(exercise):
    data = f"Nom,Exercice,Question,Réponse\nA,{exercise},Q2,because"
    assert list(intake_of(data, assignment(ROD, QUIZ)).copies[0].answers) == ["quiz.2"]


@pytest.mark.parametrize("header", ["a", "Qa", "Q a", "Question a"])
def test_a_question_whose_id_is_a_letter(header):
    spec = ROD.replace("  - prompt: Express", "  - id: a\n    prompt: Express")
    assert roles(f"Name;{header}", assignment(spec)) == "name a"
