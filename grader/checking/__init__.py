"""Judges one answer against one question."""

from grader.checking.compiling import compile_question
from grader.checking.fields import QuestionError
from grader.checking.kinds.table import join_cells, split_cells
from grader.checking.question import Question
from grader.checking.verdict import Credit, Meaning, Preview, ReadLine, Step, Verdict

__all__ = [
    "Credit",
    "Meaning",
    "Preview",
    "Question",
    "QuestionError",
    "ReadLine",
    "Step",
    "Verdict",
    "compile_question",
    "join_cells",
    "split_cells",
]
