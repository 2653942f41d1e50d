"""The class report, for the teacher alone."""

from dataclasses import replace

from grader.files.writing import charts, prose, words
from grader.files.writing.statements import Data
from grader.files.writing.typeset import Figures, typeset
from grader.files.writing.words import decimal
from grader.language import Lang, Text
from grader.marking.flags import flags
from grader.marking.results import MarkedClass, MarkedCopy
from grader.marking.statistics import ClassStatistics, QuestionStatistics, statistics

QUESTIONS_A_CHART = 20
MISTAKES_A_QUESTION = 3

_WORDS = {
    "kind": Text("Class report", "Bilan de la classe"),
    "distribution": charts.DISTRIBUTION,
    "questions": Text("Question by question", "Question par question"),
    "success": words.SUCCESS,
    "discrimination": words.DISCRIMINATION,
    "reading": Text(
        "The success rate is the mean share of the points earned, answers still to review left "
        "out. Discrimination is the correlation between a question and the rest of the copy: "
        "under 0.2, the question hardly tells strong copies from weak ones, and below 0 its "
        "wording or its answer deserves a second look.",
        "La réussite est la part moyenne des points obtenue, hors réponses à revoir. La "
        "discrimination est la corrélation entre une question et le reste de la copie : sous 0,2, "
        "la question distingue mal les bonnes copies des autres ; sous 0, son énoncé ou son "
        "corrigé mérite une relecture.",
    ),
    "mistakes": words.MISTAKES,
    "laws": Text("Laws misused most", "Lois le plus souvent mal appliquées"),
    "law": Text("Law", "Loi"),
    "question": words.QUESTION,
    "count": Text("Students", "Élèves"),
    "mistake": Text("Mistake", "Erreur"),
    "example": Text("Example", "Exemple"),
    "flags": Text(
        "Worth a look (no mark was changed)", "À regarder (aucune note n'a été modifiée)"
    ),
    "marks": Text("Marks", "Notes"),
    "student": words.STUDENT,
    "variant": words.VARIANT,
    "remark": words.REMARK,
}
_FIGURES = {
    "mean": Text("Mean", "Moyenne"),
    "median": Text("Median", "Médiane"),
    "deviation": Text("Std. deviation", "Écart type"),
    "lowest": Text("Lowest", "Minimum"),
    "highest": Text("Highest", "Maximum"),
}
_COUNTS = {
    "marked": Text("Copies marked: {count}", "Copies notées : {count}"),
    "absent": Text("Not handed in: {count}", "Non rendues : {count}"),
    "held": Text("Not marked yet: {count}", "Pas encore notées : {count}"),
    "pending": Text("Answers to review: {count}", "Réponses à revoir : {count}"),
}
_EXERCISE = Text("Ex. {number}", "Ex. {number}")


def report_pdf(marks: MarkedClass) -> bytes:
    """Typeset the distribution, each question's figures and mistakes, the flags and the marks."""
    assignment, lang = marks.assignment, marks.lang
    found = statistics(marks)
    figures = Figures()
    mistakes = [row for question in found.questions for row in _mistakes(question, lang)]
    document = {
        "lang": lang,
        "title": prose.sentence(assignment.title, lang),
        "words": {key: prose.sentence(text.say(lang), lang) for key, text in _WORDS.items()},
        "counts": [
            prose.sentence(text.say(lang, count=getattr(found, key)), lang)
            for key, text in _COUNTS.items()
            if getattr(found, key) or key == "marked"
        ],
        "figures": [
            {"label": text.say(lang), "value": _or_dash(getattr(found, key), lang)}
            for key, text in _FIGURES.items()
        ],
        "distribution": figures.add(charts.distribution_svg(found, assignment.scale, lang)),
        "questions": _question_charts(found, lang, figures),
        "commonest": figures.add(charts.mistakes_svg(found, lang)),
        "mistakes": mistakes,
        "laws": [
            [prose.sentence(law.name, lang), str(law.students), ", ".join(law.questions)]
            for law in found.laws
        ],
        "flags": [prose.sentence(flag.message, lang) for flag in flags(marks)],
        "headings": [
            *(_EXERCISE.say(lang, number=n or 1) for n in assignment.numbers.values()),
            words.MARK.say(lang, scale=decimal(assignment.scale, lang)),
        ],
        "students": [_student(marks, copy) for copy in marks.copies],
    }
    return typeset("report.typ", document, figures)


def _or_dash(value: float | None, lang: Lang) -> str:
    return "–" if value is None else decimal(value, lang)


def _question_charts(found: ClassStatistics, lang: Lang, figures: Figures) -> list[Data]:
    """Cut the questions into runs short enough for their charts to share a page."""
    runs = [
        replace(found, questions=found.questions[start : start + QUESTIONS_A_CHART])
        for start in range(0, len(found.questions), QUESTIONS_A_CHART)
    ]
    return [
        {
            "success": figures.add(charts.success_svg(run, lang)),
            "discrimination": figures.add(charts.discrimination_svg(run, lang)),
        }
        for run in runs
    ]


def _mistakes(question: QuestionStatistics, lang: Lang) -> list[Data]:
    return [
        {
            "question": "" if rank else question.slot.written(lang),
            "count": str(mistake.count),
            "label": prose.sentence(mistake.label, lang),
            "example": prose.maths(mistake.read_as) or prose.typed(mistake.example[:80]),
        }
        for rank, mistake in enumerate(question.mistakes[:MISTAKES_A_QUESTION])
    ]


def _student(marks: MarkedClass, copy: MarkedCopy) -> Data:
    lang = marks.lang
    points = [
        sum(answer.points for answer in copy.answers if answer.slot.item == item.key)
        for item in marks.assignment.items
    ]
    return {
        "name": words.printed_name(copy.student, lang),
        "code": copy.sheet.code if copy.sheet else "",
        "points": ["" if copy.mark is None else decimal(earned, lang) for earned in points],
        "mark": _or_dash(copy.mark, lang),
        "remark": prose.sentence(words.remark(copy, lang), lang),
    }
