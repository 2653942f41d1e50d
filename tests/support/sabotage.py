"""`grader`, with two answers that misbehave on purpose, and work that stalls before its commit.

Run it as `python -m tests.support.sabotage`, with SABOTAGE naming a folder for its signals.
"""

import os
import signal
import time
from pathlib import Path
from types import SimpleNamespace

from sqlalchemy import update

from grader.cli.main import main
from grader.course.db.tables import Student
from grader.course.grading import remark
from grader.course.pictures import answers
from grader.course.teaching import rubrics
from grader.course.teaching.handlers import HANDLERS
from grader.marking import questions

KILLS = "666 W"
STALLS = "777 W"


def _stall():
    """Say that work has begun, and stay in the middle of it while the gate is there."""
    folder = Path(os.environ["SABOTAGE"])
    (folder / "stalled").touch()
    while (folder / "gate").exists():
        time.sleep(0.02)


def _marking(examine):
    def sabotaged(checker, answer, credit):
        if answer.text == KILLS:
            os.kill(os.getpid(), signal.SIGKILL)
        if answer.text == STALLS:
            _stall()
        return examine(checker, answer, credit)

    return sabotaged


def _stalling_chunk(session, job, student_id, now):
    """Count in the student's position how often this chunk has taken effect."""
    _stall()
    session.execute(
        update(Student).where(Student.id == student_id).values(position=Student.position + 100)
    )


def _stalling_after(work):
    def stalled(*arguments, **options):
        result = work(*arguments, **options)
        _stall()
        return result

    return stalled


if __name__ == "__main__":
    questions.examine = _marking(questions.examine)
    HANDLERS["stall"] = _stalling_chunk
    HANDLERS["document"] = _stalling_after(HANDLERS["document"])
    answers.follow = _stalling_after(answers.follow)  # Of scanned pages, and of photos.
    rubrics.remark = SimpleNamespace(remark_variants=_stalling_after(remark.remark_variants))
    main()
