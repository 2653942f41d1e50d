"""From a table to copies that are ready to mark, with an account of how it was matched."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from grader.files.reading.assembling import Assembler
from grader.files.reading.cells import Table
from grader.files.reading.columns import column_notices, match_columns
from grader.files.reading.contacts import completed, contact_notices
from grader.files.reading.entries import Entry, read_entries
from grader.files.reading.errors import FileError, Notice, row_notice
from grader.files.reading.file_notices import file_notices, lapsed, old_numbers
from grader.files.reading.headers import HEADER_DEPTH, find_header
from grader.files.reading.identities import UNMATCHED, ClassList, Identity, Strangers
from grader.files.reading.matching import (
    BY_TEACHER,
    IGNORE,
    NEW,
    UNKNOWN,
    Corrections,
    Intake,
    MatchedRow,
)
from grader.files.reading.merges import spread
from grader.files.reading.platforms import refuse_grades_report, unwrapped
from grader.files.reading.questions import match_questions
from grader.files.reading.row_keys import former_keys, row_keys
from grader.files.reading.sections import join_sections
from grader.files.reading.summary_rows import NOT_A_STUDENT, summary_notices
from grader.files.reading.vetting import Vetting
from grader.language import Lang, Text
from grader.marking.assignment import Assignment
from grader.marking.facts import Copy
from grader.marking.handout import Handout, as_handed_out, recognise
from grader.marking.students import Student, name_key

_NO_HEADER = Text(
    "No row of headers was found. Above the answers, put a row such as: Name, {labels}.",
    "Aucune ligne d’en-têtes n’a été trouvée. Au-dessus des réponses, mettez une ligne comme : "
    "Nom, {labels}.",
)
_NO_SUCH_STUDENT = Text(
    'Your correction "{text}" does not single out one student.',
    "Votre correction « {text} » ne désigne pas un élève et un seul.",
)
_MAY_BE_THEIRS = Text("Row {row} may be theirs.", "La ligne {row} est peut-être la sienne.")
_STRAY = Text(
    'The assignment has no question "{question}", so this answer is not marked.',
    "Le devoir n’a pas de question « {question} » : cette réponse n’est pas corrigée.",
)
_DOUBTFUL = Text(
    'The answer to "{question}" is not marked: {doubt}. In the file, name the question by its key, '
    "such as {example}.",
    "La réponse à « {question} » n’est pas corrigée : {doubt}. Dans le fichier, désignez la "
    "question par sa clé, comme {example}.",
)
_DOUBLES = Text(
    "{name} already has row {row}. The two rows count as two tries by one student, so one "
    "replaces the other. If that is not meant, leave one out or give it to someone else.",
    "{name} a déjà la ligne {row}. Les deux lignes comptent comme deux essais d’un même élève : "
    "l’une remplace l’autre. Sinon, écartez-en une ou attribuez-la à quelqu’un d’autre.",
)
_NO_ANSWER = Text(
    "This file holds no answer. If it is the blank workbook, fill it in and save it first.",
    "Ce fichier ne contient aucune réponse. Si c’est le classeur vierge, remplissez-le et "
    "enregistrez-le d’abord.",
)
_SHIFTED = Text(
    "It has more cells than the headers, or a quotation mark left open. Its answers go to the "
    "review; or mend the row.",
    "Elle a plus de cellules que les en-têtes, ou un guillemet resté ouvert. Ses réponses sont à "
    "revoir ; ou réparez la ligne.",
)
_AS_READ = Corrections()


def take_in(
    table: Table,
    assignment: Assignment,
    lang: Lang,
    *,
    roster: Sequence[Student] = (),
    handout: Handout | None = None,
    corrections: Corrections = _AS_READ,
) -> Intake:
    """Match columns to questions, and rows to students and variants. Nothing is marked yet."""
    assignment = as_handed_out(assignment, handout)
    at = _header_index(table, assignment)
    sections = join_sections(spread(table, at), at, assignment, lang)
    header, rows = sections.header, sections.rows
    refuse_grades_report(header, rows, table.filename)
    keyed = dict(zip(row_keys(header, rows), unwrapped(rows), strict=True))
    columns = match_columns(header, list(keyed.values()), assignment, corrections.columns)
    entries = read_entries(table, sections, keyed, columns, assignment, lang)
    former = former_keys({*corrections.students, *corrections.variants}, header, rows, columns)
    given, corrections = corrections, corrections.rekeyed(former)
    students, handout = _class(roster, handout)
    sheets = {sheet.student.id: sheet for sheet in handout.sheets} if handout else {}
    long = any(column.role == "answer" for column in columns)
    known = ClassList(students, sheets, lang) if students else None
    identities = _identify(entries, known, Strangers(lang, one_answer_a_row=long), corrections)
    aside = {e.row: e.label for e in entries if identities[e.key].how == NOT_A_STUDENT}
    answered = [entry for entry in entries if entry.row not in aside]
    coded = any(entry.code for entry in answered)
    policy = assignment.policy.resubmissions
    assembler = Assembler(sheets, coded or bool(sheets), corrections, lang, policy)
    vetting = Vetting(assignment, list(_copies(students, entries, identities, assembler)))
    flattened = vetting.flag_flattened(columns, lang)
    columns, misfits = vetting.question_misfits(columns, lang)
    gained = completed(students, _senders(entries, identities))
    copies = tuple(
        replace(copy, student=gained[copy.student.id]) if copy.student.id in gained else copy
        for copy in vetting.copies
    )
    doubles = _doubles(entries, identities, corrections)
    matched = tuple(
        _matched(entry, identities[entry.key], assembler, assignment, doubles.get(entry.key))
        for entry in entries
    )
    names = known.names if known else {}
    unread = any(column.role == UNKNOWN for column in columns)
    empty = not unread and not any(entry.handed_in or entry.stray for entry in answered)
    notices = (
        *([Notice(_NO_ANSWER.say(lang), serious=True)] if empty else []),
        *sections.notices,
        *misfits,
        *flattened,
        *file_notices(table, answered, assignment, lang),
        *summary_notices(aside.items(), lang),
        *contact_notices(len(gained), lang),
        *lapsed(entries, corrections, names, lang),
        *old_numbers(assignment, lang),
        *column_notices(columns, assignment, corrections.columns, lang),
        *(row_notice(row.row, row.problem, lang) for row in matched if row.problem),
    )
    kept = given | corrections
    intake = Intake(copies, tuple(columns), matched, notices, "nominal", kept, names, former)
    if sheets or coded:
        return replace(intake, data="record" if sheets else "column")
    return intake


def _header_index(table: Table, assignment: Assignment) -> int:
    at = find_header(table.rows)
    if at is None:
        counts = [
            len(match_questions([cell.text for cell in row.cells], assignment))
            for row in table.rows[: HEADER_DEPTH // 5]
        ]
        if max(counts) < len(assignment.slots):
            labels = ", ".join(slot.label for slot in assignment.slots)
            raise FileError(table.filename, _NO_HEADER, labels=labels)
        at = counts.index(max(counts))
    return at


def _class(
    roster: Sequence[Student], handout: Handout | None
) -> tuple[list[Student], Handout | None]:
    """Return the roster, or else the record's students, and the record under the same ids."""
    if handout is None:
        return list(roster), None
    if not roster:
        return [sheet.student for sheet in handout.sheets], handout
    pairs = recognise(roster, handout.sheets)
    sheets = list(handout.sheets)
    for position, index in pairs.items():
        sheets[index] = replace(sheets[index], student=roster[position])
    return list(roster), replace(handout, sheets=tuple(sheets))


def _identify(
    entries: Sequence[Entry], known: ClassList | None, others: Strangers, corrections: Corrections
) -> dict[str, Identity]:
    """Identify the rows that the teacher left alone first, since a correction may name them."""
    wishes = {key: text.strip() for key, text in corrections.students.items() if text.strip()}
    identities = {
        entry.key: Identity(None, NOT_A_STUDENT)
        if entry.label and not (known and known.called(entry.label))
        else (known or others).identify(entry)
        for entry in entries
        if entry.key not in wishes
    }
    for entry in entries:
        code, identity = corrections.variants.get(entry.key), identities.get(entry.key)
        if known and code and identity and identity.student is None:
            identities[entry.key] = known.identify(replace(entry, code=code))
    found = dict.fromkeys(i.student for i in identities.values() if i.student) if wishes else {}
    listed = known or ClassList(list(found), {}, others.lang)
    for entry in entries:
        if (wish := wishes.get(entry.key)) is None:
            continue
        meant = listed.called(wish)
        if wish.casefold() == IGNORE:
            identities[entry.key] = Identity(None, BY_TEACHER)
        elif wish.casefold() == NEW:
            identities[entry.key] = Identity(others.add(entry), BY_TEACHER)
        elif len(meant) == 1:
            identities[entry.key] = Identity(meant[0], BY_TEACHER)
        elif not known and not meant and name_key(wish) == name_key(entry.who.name):
            identities[entry.key] = Identity(others.add(entry), BY_TEACHER)
        else:
            problem = _NO_SUCH_STUDENT.say(others.lang, text=wish)
            identities[entry.key] = Identity(None, UNMATCHED, problem, tuple(meant))
    return identities


def _senders(
    entries: Sequence[Entry], identities: Mapping[str, Identity]
) -> Iterator[tuple[Student, Student]]:
    """Pair students with who their rows say they are, unless the teacher had to say otherwise."""
    for entry in entries:
        identity = identities[entry.key]
        if identity.student and identity.how != BY_TEACHER:
            yield identity.student, entry.who


def _copies(
    students: Sequence[Student],
    entries: Sequence[Entry],
    identities: dict[str, Identity],
    assembler: Assembler,
) -> Iterator[Copy]:
    """Yield the class in order, then one held copy for each sender who was not recognised."""
    owned: dict[Student, list[Entry]] = {student: [] for student in students}
    unmatched: dict[str, list[Entry]] = defaultdict(list)
    claimed: dict[Student, int] = {}
    for entry in entries:
        identity = identities[entry.key]
        if identity.student:
            owned.setdefault(identity.student, []).append(entry)
        elif identity.problem and entry.handed_in:
            unmatched[entry.written or entry.key].append(entry)
            claimed |= dict.fromkeys(identity.candidates, entry.row)
    for student, own in owned.items():
        copy = assembler.copy(student, own)
        if student in claimed and not copy.answers and not copy.held:
            reason = _MAY_BE_THEIRS.say(assembler.lang, row=claimed[student])
            copy = replace(copy, held=reason, stand_in=True)
        yield copy
    for first, *rest in unmatched.values():
        answers = {key: [a] for entry in (first, *rest) for key, a in entry.answers.items()}
        who = replace(first.who, id=f"row:{first.row}")
        yield Copy(who, answers, None, identities[first.key].problem)


def _doubles(
    entries: Sequence[Entry], identities: Mapping[str, Identity], corrections: Corrections
) -> dict[str, int]:
    """For each row that the teacher gave to a student who has another, return its number."""
    owned = defaultdict(list)
    for entry in entries if corrections.students else ():
        if (student := identities[entry.key].student) and not entry.blank:
            owned[student].append(entry)
    doubles = {}
    for own in owned.values():
        for entry in own:
            if entry.key in corrections.students:
                rivals = (e for e in own if e is not entry and e.answers.keys() & entry.answers)
                if rival := next(rivals, None):
                    doubles[entry.key] = rival.row
    return doubles


def _matched(
    entry: Entry,
    identity: Identity,
    assembler: Assembler,
    assignment: Assignment,
    rival: int | None,
) -> MatchedRow:
    lang = assembler.lang
    problems = [identity.problem, *assembler.problems.get(entry.key, ())]
    if identity.student and rival:
        problems.insert(0, _DOUBLES.say(lang, name=identity.student.name, row=rival))
    if identity.student or identity.problem:
        if entry.stray:
            facts = {"question": entry.stray[:60], "example": assignment.slots[0].key}
            problems.append(
                (_DOUBTFUL if entry.doubt else _STRAY).say(lang, doubt=entry.doubt, **facts)
            )
        problems.append(_SHIFTED.say(lang) if entry.shifted else "")
    return MatchedRow(
        key=entry.key,
        row=entry.row,
        written=entry.written,
        student=identity.student,
        variant=assembler.variants.get(entry.key, entry.code),
        how=identity.how,
        problem=" ".join(filter(None, problems)),
        candidates=identity.candidates,
        doubles=rival is not None,
    )
