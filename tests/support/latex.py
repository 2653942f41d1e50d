"""A statement that uses the LaTeX of a real problem sheet."""

from pathlib import Path

from grader.exercise import load_exercise

SHEET = Path(__file__).with_name("problem-sheet.yaml")


def problem_sheet():
    return load_exercise(SHEET).draw(None).page("en").statement
