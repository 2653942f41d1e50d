"""What a LaTeX sheet's solutions mark, and what of its text each question shows."""

import pytest

from grader.exchange.importing import read_questions
from grader.exchange.settling import settle
from grader.exercise import parse_exercise
from tests.support.figures import plot


def imported(body):
    """Return the exercise's variant, and its report."""
    latex = rf"\begin{{exo}}[Bain] Un bain. {body}\end{{exo}}".encode()
    (draft,) = read_questions(latex, "dm.tex", lambda name: plot("png")).drafts
    result = settle(draft, "a.yaml")
    notes = [*result.notes, *(note for entry in result.entries for note in entry.notes)]
    return parse_exercise(result.text).draw(None), " ".join(note.line("en") for note in notes)


def listed(*items):
    return r"\begin{enumerate}" + "".join(rf"\item {one} " for one in items) + r"\end{enumerate}"


def solved(prompt, solution):
    return imported(listed(rf"{prompt} \begin{{corrige}}{solution}\end{{corrige}}"))


def scores(variant, *answers, question="1"):
    return [variant.checker(question).check(one, "fr").score for one in answers]


def prompts(variant):
    return {
        one.id: one.prompt.replace("\u00a0", " ").replace("\u202f", " ")
        for one in variant.page("fr").questions
    }


@pytest.mark.parametrize(
    ("solution", "inside", "outside", "told"),
    [
        (r"\SI{1,2}{\kilo\watt}", "1249 W", "1260 W", "1.2 ± 0.05 kW"),
        (r"$P = 1200$ W", "1160 W", "1140 W", "1200 ± 50 W"),
        (r"$P = 1\,000$ W", "1040 W", "1100 W", "1000 ± 50 W"),
        (r"$R = 2 \times 10^{-3}$ K/W", "2,4 mK/W", "2,6 mK/W", "0.002 ± 0.0005"),
        (r"\SI{8,25}{m}", "8,4 m", "8,5 m", "8.25 ± 0.165 m"),
        (r"$T = \SI{6,0}{\celsius}$", "279 K", "6,6 °C", "6 ± 0.5 °C"),
        (r"$\eta = 35\,\%$", "0,35", "37 %", "35 ± 0.7 %"),
    ],
)
def test_a_rounded_solution_takes_all_that_rounds_to_it(solution, inside, outside, told):
    variant, report = solved("Que trouve-t-on ?", solution)
    assert scores(variant, inside, outside) == [1, 0]
    assert told in report
    assert "To mend" not in report


@pytest.mark.parametrize(
    ("prompt", "solution", "why"),
    [
        ("Combien ?", "$W = 0$", "zero"),
        ("Combien ?", r"$e > \SI{3}{cm}$", "not one value"),
        ("Combien ?", "$a = 2 g$", "not clearly a unit"),
        ("Justifier la valeur.", r"\SI{3}{cm}", "more than a value"),
    ],
)
def test_a_value_that_is_not_marked_says_why_and_has_room_on_paper(prompt, solution, why):
    variant, report = solved(prompt, solution)
    field = variant.field("1", "fr")
    assert (field.kind, field.frame, why in report) == ("text", 70, True)


@pytest.mark.parametrize(
    ("prompt", "name", "as_difference", "as_temperature"),
    [
        ("De combien le bain refroidit-il ?", "", 1, 0),
        ("Give the temperature rise.", "", 1, 0),
        ("Que mesure-t-on ?", r"\Delta T =", 1, 0),
        ("Que mesure-t-on ?", "T_2 - T_1 =", 1, 0),
        ("Température du bain après une baisse de 5 K ?", "T_f =", 0, 1),
        ("L'écart vaut 3 K. Quelle est la température du bain ?", "", 0, 1),
        ("Température du bain après une baisse de 5 K ?", "", 1, 1),
        ("Quelle température le bain gagne-t-il ?", "", 1, 1),
        ("Quel est l'écart ?", "T_f =", 1, 0),
        ("Que mesure-t-on ?", r"\theta =", 1, 1),
    ],
)
def test_a_temperature_is_told_from_a_difference(prompt, name, as_difference, as_temperature):
    variant, report = solved(prompt, rf"${name} \SI{{12}}{{\celsius}}$")
    assert scores(variant, "12 °C", "12 K", "285,15 K") == [1, as_difference, as_temperature]
    assert ("To mend" in report) == (as_difference == as_temperature)


def test_kelvins_and_negative_values_are_safe_under_either_reading():
    assert scores(solved("Combien ?", r"\SI{40}{K}")[0], "40 °C", "-233,15 °C") == [1, 1]
    assert scores(solved("Combien ?", r"\SI{-4}{\celsius}")[0], "-4 K", "269,15 K") == [1, 1]
    assert scores(solved("Combien ?", r"\SI{-4}{K}")[0], "-4 K", "-4 °C") == [1, 1]


TWO = listed("Masse ?", "Durée ?")
BY_HAND = r"1. \SI{71}{kg} ; 2. \SI{93}{s}."
AS_LIST = listed(r"\SI{71}{kg}", r"\SI{93}{s}")


@pytest.mark.parametrize(
    "body",
    [
        rf"{TWO} \textbf{{Réponses :}} {BY_HAND}",
        rf"{TWO} \underline{{R\'eponses}}~: 1) 71 kg, 2) 93 s",
        rf"{TWO} \textit{{Answers: {BY_HAND}}}",
        rf"{TWO} \paragraph{{Éléments de correction}} {AS_LIST}",
        rf"{TWO} \subsection*{{Corrigé}} {AS_LIST}",
        rf"{TWO} \textbf{{Quelques réponses (sans détail) :}} {BY_HAND}",
        f"{TWO} Solution\n\n{BY_HAND}",
        rf"{TWO} \begin{{corrige}}{BY_HAND}\end{{corrige}}",
        rf"\question Masse ? \question Durée ? \par {{\bf Solutions :}} {BY_HAND}",
        listed(r"Masse ? (Rép. : \SI{71}{kg})", r"Durée ? \emph{Réponse :} \SI{93}{s}"),
    ],
)
def test_answers_that_words_announce_are_hidden_and_shared_out(body):
    variant, _ = imported(body)
    assert [prompt.split("\n")[0] for prompt in prompts(variant).values()] == ["Masse ?", "Durée ?"]
    assert not any("71" in prompt or "93" in prompt for prompt in prompts(variant).values())
    assert scores(variant, "71 kg") + scores(variant, "93 s", question="2") == [1, 1]


def test_answers_numbered_by_hand_reach_sub_questions():
    variant, _ = imported(listed(TWO, "Prix ?") + " Réponses : 1.a) 71 kg ; 1.b) 93 s ; 2. 14 J")
    answers = {"1a": "71 kg", "1b": "93 s", "2": "14 J"}
    assert [scores(variant, one, question=at) for at, one in answers.items()] == [[1]] * 3


def test_an_answer_with_no_number_marks_none_of_several_questions():
    variant, report = imported(rf"{TWO} Réponse : \SI{{71}}{{kg}}")
    assert [part.kind for part in variant.exercise.parts] == ["text", "text"]
    assert "71" not in prompts(variant)["2"]
    assert "hidden from students" in report


@pytest.mark.parametrize(
    ("body", "is_reported"),
    [
        (f"Solution : 71 g de sel. {TWO}", True),
        (f"{TWO} Résultats : 71 et 72.", True),
        (listed(r"Diluer. \textbf{Solution} de 71 g de sel ?"), False),
        (listed(r"Masse de 71 pommes ? Réponse : \dotfill"), False),
    ],
)
def test_words_that_may_announce_no_solution_hide_nothing(body, is_reported):
    variant, report = imported(body)
    assert "71" in variant.page("fr").statement + str(prompts(variant))
    assert ("Students are shown what follows" in report) == is_reported


def test_words_after_a_nested_list_introduce_the_next_question():
    deep = listed("B ?", f"{listed('C ?')} On le vide.")
    variant, _ = imported(listed(f"{listed('A ?')} On le couvre.", deep, "D ?"))
    assert prompts(variant) == {
        "1a": "A ?",
        "2a": "On le couvre.\n\nB ?",
        "2b1": "C ?",
        "3": "On le vide.\n\nD ?",
    }


def test_references_take_the_numbers_that_students_see():
    figure = r"\begin{figure}\includegraphics{%s}\caption{Vue}\label{f_%s}\end{figure}"
    table = r"\begin{table}\caption{Mesures}\label{t}\end{table}"
    variant, report = imported(
        figure % ("a", "a")
        + r"\begin{equation}x = 1\label{e_1}\end{equation}"
        + listed(
            r"Lire la figure \ref{f_b}, \eqref{e_1} et la question \ref{q_b}, puis \ref{t}.",
            table + listed("A ?", r"\label{q_b} B ?" + figure % ("b", "b")),
        )
    )
    assert prompts(variant)["1"] == "Lire la figure 2, (1) et la question 2b, puis (?)."
    assert report.count("is shown as (?)") == 1
