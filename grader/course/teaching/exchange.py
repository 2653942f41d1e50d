"""Questions in and out, on the site. A worker makes each imported exercise, as one chunk."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import PurePosixPath
from typing import Any

from pydantic import TypeAdapter
from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from grader.course.assignments import specs
from grader.course.db.tables import Chunk, Job, OwnExercise
from grader.course.errors import Refused
from grader.course.jobs import jobs
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.teaching import library
from grader.course.teaching.access import as_id, one
from grader.course.teaching.fields import BadField
from grader.course.text import storable
from grader.exchange.drafts import Draft
from grader.exchange.importing import read_questions
from grader.exchange.moodle.writing import Export, export_moodle
from grader.exchange.notes import CRASH, Entry, ExchangeError, fault, guess, one_line
from grader.exchange.settling import Settled, settle
from grader.exercise import Exercise
from grader.exercise.spec.figures.files import name_of
from grader.exercise.spec.problems import VariantError
from grader.exercise.spec.said import french
from grader.language import LANGUAGES, Lang, Text

IMPORTS = Rate(20, 600)
EXPORTS = Rate(30, 60)
MAX_VARIANTS = 30
RECENT = 10

_CAUSE = Text("{en}", "{fr}")
_DRAFT, _SETTLED, _ENTRIES = TypeAdapter(Draft), TypeAdapter(Settled), TypeAdapter(list[Entry])


@dataclass(frozen=True, slots=True)
class Report:
    """Each exercise comes with its id among the teacher's own, if it is there."""

    filename: str
    progress: jobs.Progress
    exercises: list[tuple[Settled, int | None]]
    others: list[Entry]

    @property
    def entries(self) -> list[Entry]:
        return [
            *(entry for settled, _ in self.exercises for entry in settled.entries),
            *self.others,
        ]


def start_import(
    sv: Services,
    teacher_id: int,
    file: tuple[bytes, str],
    beside: Sequence[tuple[bytes, str]],
    lang: Lang,
) -> int:
    """Read a file, have its exercises made, and return the id of the import."""
    sv.throttle.spend(f"import:{teacher_id}", IMPORTS)
    content, filename = file[0], one_line(file[1])[:200]
    # A browser sends a file without its folder.
    by_name = {name_of(name): data for data, name in beside}
    try:
        reading = read_questions(
            content, filename, lambda name: by_name.get(PurePosixPath(name_of(name)).name)
        )
    except ExchangeError as error:
        raise BadField("file", _CAUSE, en=error.en, fr=error.fr) from None
    with sv.transaction() as session:
        library.free_slug(session, teacher_id, "")
        job = jobs.create(
            session,
            "import",
            teacher_id=teacher_id,
            assignment_id=None,
            params={
                "filename": filename,
                "lang": lang,
                "others": _ENTRIES.dump_python(reading.others, mode="json"),
            },
            chunks=[_DRAFT.dump_python(draft, mode="json") for draft in reading.drafts],
            now=sv.now(),
        )
    jobs.launch(sv, job.id)
    return job.id


def import_chunk(session: Session, job: Job, payload: Any, now: datetime) -> dict[str, Any]:
    """Make one exercise. If the teacher has that very text, it is not added again."""
    settled, own = settle(_DRAFT.validate_python(payload), "exercise.yaml"), None
    if settled.text and job.teacher_id is not None:
        text = storable(settled.commented(job.params["lang"]))
        # The notes above a spec are in the language of its import.
        texts = [storable(settled.commented(lang)) for lang in LANGUAGES]
        same = (
            select(OwnExercise)
            .filter_by(teacher_id=job.teacher_id)
            .where(OwnExercise.text.in_(texts))
        )
        try:
            own = session.scalars(same).first() or _added(
                session, job.teacher_id, settled, text, now
            )
        except Refused as error:
            why = fault(error.say("en"), error.say("fr"))
            settled.entries = [
                Entry(e.name, e.type, "left_out", notes=[why]) for e in settled.entries
            ]
    settled.text = ""
    return {"own_id": own and own.id, "report": _SETTLED.dump_python(settled, mode="json")}


def _added(
    session: Session, teacher_id: int, settled: Settled, text: str, now: datetime
) -> OwnExercise:
    title = one_line(settled.title)[:120]
    slug = library.free_slug(session, teacher_id, title)
    if session.scalar(
        select(OwnExercise.id).filter_by(teacher_id=teacher_id, title=title).limit(1)
    ):
        settled.notes.append(
            guess(
                f"You have another exercise of this title, which is kept. This one is {slug}.",
                f"Vous avez un autre exercice de ce titre, qui est gardé. Celui-ci est {slug}.",
            )
        )
    own = OwnExercise(teacher_id=teacher_id, slug=slug, title=title, text=text, updated_at=now)
    own.spec_id = specs.store_spec(session, text, slug)
    session.add(own)
    session.flush()
    return own


def _imports(teacher_id: int) -> Select[Job]:
    return select(Job).filter_by(kind="import", teacher_id=teacher_id)


def recent_imports(sv: Services, teacher_id: int) -> list[tuple[int, str]]:
    """Return the id and the file's name of the latest imports."""
    with sv.transaction() as session:
        latest = session.scalars(_imports(teacher_id).order_by(Job.id.desc()).limit(RECENT))
        return [(job.id, job.params["filename"]) for job in latest]


def report(sv: Services, teacher_id: int, import_id: int) -> Report:
    """Return what an import has made so far."""
    with sv.transaction() as session:
        job = one(session, _imports(teacher_id).where(Job.id == as_id(import_id)))
        progress = jobs.progress(session, job.id)
        kept = set(session.scalars(select(OwnExercise.id).filter_by(teacher_id=teacher_id)))
        exercises = [
            (
                _SETTLED.validate_python(done["report"]),
                done["own_id"] if done["own_id"] in kept else None,
            )
            for done in jobs.results(session, job.id)
        ]
        failed = session.scalars(select(Chunk.payload).filter_by(job_id=job.id, state="failed"))
        others = _ENTRIES.validate_python(job.params["others"]) + [
            Entry(question.name, question.type, "left_out", notes=[CRASH])
            for payload in failed
            for question in _DRAFT.validate_python(payload).questions
        ]
    return Report(job.params["filename"], progress, exercises, others)


def exported(
    sv: Services, teacher_id: int, reference: str, variants: int, lang: Lang
) -> tuple[Exercise, Export]:
    """Return an exercise of the bank or of the teacher's, and its variants for Moodle."""
    sv.throttle.spend(f"export:{teacher_id}", EXPORTS)
    with sv.transaction() as session:
        exercise = specs.exercise_of(
            session, library.version_of(session, teacher_id, reference).spec_id
        )
    try:
        return exercise, export_moodle(exercise, min(max(variants, 1), MAX_VARIANTS), lang)
    except (ExchangeError, VariantError) as error:
        raise Refused(_CAUSE, "not_exported", en=str(error), fr=french(error)) from None
