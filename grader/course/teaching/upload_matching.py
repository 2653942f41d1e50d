"""An uploaded file as it would be marked, and what the teacher should know before that."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from sqlalchemy import exists, select
from sqlalchemy.orm import Session

from grader.course.db.tables import Student, Submission, Upload, Variant
from grader.course.errors import Refused
from grader.course.stale import fingerprint
from grader.course.teaching import sheets
from grader.course.teaching.access import roster_of
from grader.course.teaching.plans import Plan, as_candidate
from grader.files.reading.errors import Notice
from grader.files.reading.intake import take_in
from grader.files.reading.matching import Corrections, Intake
from grader.files.reading.tables import read_table
from grader.language import Lang, Text
from grader.marking.facts import Answer, Copy
from grader.marking.handout import variant_of

# What the students worked on: this site's sheets, or the nominal data unless the file has codes.
Data = Literal["sheets", "file"]
DATA: tuple[Data, ...] = ("sheets", "file")

MOST_NAMED = 60

EMPTIED = Text(
    "This file was deleted when a student’s data was erased. Send it again if you need it.",
    "Ce fichier a été supprimé avec les données d’un élève. Renvoyez-le si vous en avez besoin.",
)
OTHER_DATA = Text(
    "{name} has answered on the site with other data than this file’s, so their row is left out.",
    "{name} a répondu sur le site avec d’autres données que celles de ce fichier : sa ligne est "
    "laissée de côté.",
)
SAME_FILE = Text(
    'You have already sent this very file, as "{filename}". Corrections made there do not apply '
    "here.",
    "Vous avez déjà envoyé ce même fichier, sous le nom « {filename} ». Les corrections faites "
    "là-bas ne s’appliquent pas ici.",
)
IN_EARLIER_FILE = Text(
    'Already in the earlier file "{filename}": {names}. Marking this one may replace their '
    "answers.",
    "Déjà dans le fichier précédent « {filename} » : {names}. Corriger celui-ci peut remplacer "
    "leurs réponses.",
)
IN_LATER_FILE = Text(
    'Also in the later file "{filename}": {names}. This one counts as an earlier try.',
    "Aussi dans le fichier plus récent « {filename} » : {names}. Celui-ci compte comme un essai "
    "antérieur.",
)
ONLINE = Text(
    "Already answered on the site: {names}. Marking this file may replace their answers.",
    "Ont déjà répondu sur le site : {names}. Corriger ce fichier peut remplacer leurs réponses.",
)


@dataclass(frozen=True, slots=True)
class Matching:
    """A file as it would be marked. `intake` has its columns, rows and notices.

    `sheets` names a workbook's sheets that hold a table, the one that was read first.
    `rivals` holds the ids of the students in it who have answers from elsewhere.
    """

    upload: Upload
    intake: Intake
    data: Data
    roster: list[Student]
    sheets: tuple[str, ...]
    rivals: frozenset[str] = frozenset()

    @property
    def ready(self) -> list[Copy]:
        """The copies that would be marked."""
        return [copy for copy in self.intake.copies if copy.answers and not copy.held]

    @property
    def held(self) -> list[Copy]:
        """The copies that wait for a correction."""
        return [copy for copy in self.intake.copies if copy.held and not copy.stand_in]

    @property
    def absent(self) -> list[Copy]:
        """The students of the class who are not in the file."""
        return [copy for copy in self.intake.copies if not copy.answers and not copy.held]

    @property
    def is_complete(self) -> bool:
        """Whether it has copies, and nothing is left aside but by the teacher's choice."""
        unknown = any(column.in_doubt for column in self.intake.columns)
        return bool(self.ready) and not self.held and not unknown

    @property
    def corrections(self) -> Corrections:
        """The teacher's corrections, under the rows' keys of today."""
        return self.intake.corrections.rekeyed(self.intake.former_keys)

    @property
    def clashes(self) -> set[tuple[str, str]]:
        """The key and the student of each row that may replace other answers."""
        return {
            (row.key, row.student.id)
            for row in self.intake.rows
            if row.student and (row.doubles or row.student.id in self.rivals)
        }

    @property
    def outcome(self) -> str:
        """A fingerprint of what marking would store: whose answers, to what, on which data."""
        copies = [
            (
                copy.student.id,
                copy.sheet and copy.sheet.seed,
                {key: list(map(_as_stored, tries)) for key, tries in copy.answers.items()},
            )
            for copy in self.ready
        ]
        return fingerprint([self.upload.lang, copies])

    @property
    def state(self) -> object:
        """What the matching form is drawn from."""
        said = self.corrections
        chosen = [self.data, self.sheets[0], said.columns, said.students, said.variants]
        return [chosen, self.outcome, sorted(self.clashes), bool(self.upload.withdrawn_at)]

    @property
    def seen(self) -> str:
        """The fingerprint of `state`, which the form sends back."""
        return fingerprint(self.state)

    @property
    def differs_from_marks(self) -> bool:
        """Whether the file was marked, but not as it is matched now."""
        return self.upload.matching.get("marked") not in (None, self.outcome)


def _as_stored(answer: Answer) -> object:
    """Most damage comes with the cell. These two come and go with the key and the corrections."""
    return [answer.text, answer.damage] if answer.damage in ("flattened", "misfit") else answer.text


def match(session: Session, plan: Plan, upload: Upload) -> Matching:
    """Read a file with the teacher's corrections. This is too slow to do under a write lock."""
    if upload.state == "emptied":
        raise Refused(EMPTIED, "emptied")
    plan.require_exercises()
    roster = roster_of(session, plan.classroom.id)
    data: Data = upload.matching["data"]
    table = read_table(upload.content, upload.filename)
    names = (table.sheet, *table.others)
    if (wanted := upload.matching.get("sheet")) in table.others:
        table = read_table(upload.content, upload.filename, wanted)
    intake = take_in(
        table,
        plan.marking,
        upload.lang,
        roster=[as_candidate(student) for student in roster],
        handout=sheets.handed_out(session, plan, roster) if data == "sheets" else None,
        corrections=Corrections(**upload.matching["corrections"]),
    )
    intake = _sparing_online_work(session, plan, intake, upload.lang)
    found = Matching(upload, intake, data, roster, tuple(dict.fromkeys((table.sheet, *names))))
    return _with_rivals(session, plan, found) if upload.id else found


def _sparing_online_work(session: Session, plan: Plan, intake: Intake, lang: Lang) -> Intake:
    """Hold the copies whose data would displace the variant that a student answered online."""
    answered = exists().where(
        Submission.variant_id == Variant.id,
        Submission.source != "upload",
        Submission.withdrawn_at.is_(None),
    )
    rows = select(Variant.student_id, Variant.item_id, Variant.data).where(
        Variant.item_id.in_(plan.item_ids().values()), Variant.current, answered
    )
    items = {item.id: plan.marking.item(item.exercise) for item in plan.items}
    copies = {copy.student.id: copy for copy in intake.copies}
    notices = list(intake.notices)
    for student_id, item_id, data in session.execute(rows):
        copy = copies.get(str(student_id))
        if copy is None or copy.held or not copy.answers:
            continue
        if variant_of(items[item_id], copy.sheet).values != data:
            why = OTHER_DATA.say(lang, name=copy.student.name)
            copies[copy.student.id] = replace(copy, held=why)
            notices.append(Notice(why, serious=True))
    return replace(intake, copies=tuple(copies.values()), notices=tuple(notices))


def _with_rivals(session: Session, plan: Plan, found: Matching) -> Matching:
    """Say which students already have answers, online or from a file that is not withdrawn."""
    upload, lang = found.upload, found.upload.lang
    ready = {copy.student.id for copy in found.ready}
    sources = (
        select(Variant.student_id, Upload.id, Upload.filename)
        .join(Submission, Submission.variant_id == Variant.id)
        .outerjoin(Upload, Upload.id == Submission.upload_id)
        .where(Variant.item_id.in_(plan.item_ids().values()), Submission.withdrawn_at.is_(None))
        .where(Submission.source.in_(("online", "paper")) | (Upload.id != upload.id))
    )
    students = defaultdict(list)
    for student_id, upload_id, filename in session.execute(sources.distinct()):
        if str(student_id) in ready:
            students[upload_id or 0, filename].append(str(student_id))
    notices = list(_twins(session, upload))
    for (upload_id, filename), ids in sorted(students.items()):
        text = IN_LATER_FILE if upload_id > upload.id else IN_EARLIER_FILE if upload_id else ONLINE
        names = sorted(found.intake.names[student_id] for student_id in ids)
        listed = ", ".join(names[:MOST_NAMED]) + ("…" if names[MOST_NAMED:] else "")
        notices.append(Notice(text.say(lang, filename=filename, names=listed), serious=True))
    return replace(
        found,
        intake=replace(found.intake, notices=(*notices, *found.intake.notices)),
        rivals=frozenset(student_id for ids in students.values() for student_id in ids),
    )


def _twins(session: Session, upload: Upload) -> Iterator[Notice]:
    earlier = select(Upload.filename).filter_by(assignment_id=upload.assignment_id)
    same = earlier.where(Upload.id < upload.id, Upload.content == upload.content)
    for filename in session.scalars(same.order_by(Upload.id).limit(1)):
        yield Notice(SAME_FILE.say(upload.lang, filename=filename), serious=True)
