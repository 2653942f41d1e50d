"""Warns of what lint finds in the exercises about to be used, and of what a choice gives away."""

import click

from grader.exercise.choosing import cautions
from grader.exercise.linting.soundness import hazards
from grader.language import Lang, Text
from grader.marking.assignment import Assignment

_DOUBT = Text(
    "! Check {name}: its marks or its text may be wrong.",
    "! Vérifiez {name} : ses notes ou son texte peuvent être faux.",
)


def warn_of_hazards(assignment: Assignment, lang: Lang) -> None:
    for item in assignment.items:
        if problems := hazards(item.exercise):
            lines = [_DOUBT.say(lang, name=item.key), *(one.say(lang) for one in problems)]
            click.echo("\n".join(lines), err=True)
        for caution in cautions(item.exercise):
            click.echo(f"! {item.key} · {caution.say(lang)}", err=True)
