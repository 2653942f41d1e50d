"""Exercises: specs, their variants, and the lint that proves them sound."""

from grader.exercise.display.page import Asked, Carried, DataLine, Field, Page, Part, Solution
from grader.exercise.display.plot_drawing import Plot
from grader.exercise.exercise import Exercise, load_exercise, load_from_bank, parse_exercise
from grader.exercise.linting.soundness import lint, lint_text
from grader.exercise.listing import BankEntry, bank, subject_name
from grader.exercise.spec.problems import Problem, SpecError, VariantError
from grader.exercise.variant import Variant

__all__ = [
    "Asked",
    "BankEntry",
    "Carried",
    "DataLine",
    "Exercise",
    "Field",
    "Page",
    "Part",
    "Plot",
    "Problem",
    "Solution",
    "SpecError",
    "Variant",
    "VariantError",
    "bank",
    "lint",
    "lint_text",
    "load_exercise",
    "load_from_bank",
    "parse_exercise",
    "subject_name",
]
