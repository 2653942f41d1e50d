"""An exercise as it was before questions were added to it.

A question that joins a published exercise says `edition: 2`. Cutting it out of the text gives the
exercise that earlier sheets showed, with any mends made since, and a text that records can store.
"""

import re

from grader.exercise.choosing import choose, whole_text
from grader.exercise.exercise import Exercise, parse_exercise

# The bank's layout: a question starts at "  - ", and its keys are indented by four spaces.
_QUESTION = re.compile(r"^  - .*\n(?:(?:    .*|[ ]*)\n)*", re.M)
_EDITION = re.compile(r"^(?:  - |    )edition: (\d+)$", re.M)


def edition_of(text: str) -> int:
    """Return the latest edition that the text of a spec has a question of."""
    return max(map(int, _EDITION.findall(text)), default=1)


def in_edition(exercise: Exercise, edition: int) -> Exercise:
    """Return the exercise without the questions of later editions."""
    if edition_of(exercise.text) <= edition:
        return exercise
    whole = whole_text(exercise.text).removesuffix("\n") + "\n"
    text = _QUESTION.sub(lambda found: found[0] * (edition_of(found[0]) <= edition), whole)
    earlier = parse_exercise(text, f"{exercise.id}.yaml")
    chosen = earlier.compiled.steps.keys() & {part.id for part in exercise.parts}
    return choose(earlier, chosen) if chosen else exercise
