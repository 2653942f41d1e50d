"""Decisions and comments become facts that are only added; marks get reasons and totals.

Marks are not worked out here, since that takes today's code and this file must never change.
It leaves a job for each assignment, which `grader.course.admin.upgrade` then runs.
"""

from collections import defaultdict
from datetime import UTC, datetime
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
INSTANT = sa.DateTime(timezone=True)
STUDENTS_A_CHUNK = 50


def upgrade() -> None:
    """Add the tables, move the decisions over, and queue the marking."""
    op.execute("CREATE TABLE decision_0001 AS SELECT * FROM decision")
    op.drop_table("decision")
    _create_rulings()
    _move_decisions()
    op.drop_table("decision_0001")
    _change_marks()
    _tie_requests_to_variants()
    op.add_column("submission", sa.Column("withdrawn_at", INSTANT))
    _queue_marking()


def _needed(name: str, kind: Any) -> sa.Column[Any]:
    return sa.Column(name, kind, nullable=False)


def _create(
    table: str, parents: dict[str, str], *columns: sa.Column[Any], key: tuple[str, ...] = ("id",)
) -> None:
    """Create a table whose rows go with their `parents`, but outlive their teacher."""
    op.create_table(
        table,
        *([_needed("id", WHOLE)] if key == ("id",) else []),
        *(sa.Column(name, WHOLE, nullable=name == "teacher_id") for name in parents),
        *columns,
        *(
            sa.ForeignKeyConstraint(
                [name],
                [f"{parent}.id"],
                name=f"fk_{table}_{name}",
                ondelete="SET NULL" if name == "teacher_id" else "CASCADE",
            )
            for name, parent in parents.items()
        ),
        sa.PrimaryKeyConstraint(*key, name=f"pk_{table}"),
        sqlite_autoincrement=key == ("id",),
    )


def _index(table: str, *columns: str) -> None:
    op.create_index(f"ix_{table}_{'_'.join(columns)}", table, list(columns))


def _create_rulings() -> None:
    student, teacher = {"student_id": "student"}, {"teacher_id": "teacher"}
    item, group = {"item_id": "item"}, {"group_id": "answer_group"}
    _create(
        "decision",
        item | student | teacher,
        sa.Column("variant_id", WHOLE),
        _needed("question", sa.Text()),
        sa.Column("submission_id", WHOLE),
        sa.Column("score", sa.Double()),
        _needed("read_as", sa.Text()),
        _needed("exact", sa.Boolean()),
        sa.Column("outranks", WHOLE),
        sa.Column("leaves", WHOLE),
        _needed("final", sa.Boolean()),
        _needed("decided_at", INSTANT),
    )
    _create(
        "comment",
        item | student | teacher,
        sa.Column("variant_id", WHOLE),
        _needed("question", sa.Text()),
        sa.Column("submission_id", WHOLE),
        _needed("text", sa.Text()),
        _needed("written_at", INSTANT),
    )
    _create(
        "answer_group",
        item,
        _needed("question", sa.Text()),
        sa.Column("answer", sa.Text()),
        _needed("lang", sa.Text()),
        _needed("numeric_cell", sa.Boolean()),
        _needed("data", sa.JSON()),
        _needed("carried", sa.JSON()),
    )
    _create(
        "group_member",
        group | student,
        _needed("submission_id", WHOLE),
        key=("group_id", "submission_id"),
    )
    _create(
        "group_ruling",
        group | teacher,
        sa.Column("score", sa.Double()),
        _needed("read_as", sa.Text()),
        _needed("comment", sa.Text()),
        _needed("decided_at", INSTANT),
    )
    _create(
        "floor",
        {"assignment_id": "assignment"} | student | teacher,
        sa.Column("share", sa.Double()),
        _needed("set_at", INSTANT),
    )
    for table in ("decision", "comment", "group_member", "floor"):
        _index(table, "student_id")
    _index("decision", "item_id", "student_id")
    _index("comment", "item_id", "student_id")
    _index("floor", "assignment_id", "student_id")
    _index("answer_group", "item_id")
    _index("group_ruling", "group_id")


def _move_decisions() -> None:
    """A row held points and a comment together. With no submission, its points were final."""
    columns = "item_id, student_id, question, submission_id, teacher_id"
    variant = """COALESCE(
        (SELECT s.variant_id FROM submission s WHERE s.id = d.submission_id),
        (SELECT MAX(v.id) FROM variant v
         WHERE v.item_id = d.item_id AND v.student_id = d.student_id AND v."current"))"""
    op.execute(
        f"""INSERT INTO decision ({columns}, variant_id, score, read_as, exact, final, decided_at)
        SELECT {columns}, {variant}, score, COALESCE(read_as, ''), FALSE, submission_id IS NULL,
            decided_at
        FROM decision_0001 d WHERE score IS NOT NULL OR COALESCE(read_as, '') <> ''
        ORDER BY decided_at"""
    )
    op.execute(
        f"""INSERT INTO comment ({columns}, variant_id, text, written_at)
        SELECT {columns}, {variant}, comment, decided_at
        FROM decision_0001 d WHERE comment <> '' ORDER BY decided_at"""
    )


def _change_marks() -> None:
    """The columns that go were copies of what a submission holds."""
    for (
        name
    ) in "answer status code feedback read_as group_key ratio carried late by_teacher".split():
        op.drop_column("mark", name)
    op.add_column("mark", sa.Column("counted_id", WHOLE))
    op.add_column("mark", sa.Column("out_of", sa.Double()))
    op.add_column("mark", sa.Column("reason", sa.JSON()))
    for name in ("old_out_of", "new_out_of", "old_mark", "new_mark"):
        op.add_column("mark_change", sa.Column(name, sa.Double()))
    op.add_column("mark_change", sa.Column("reason", sa.JSON()))
    _create(
        "total",
        {"assignment_id": "assignment", "student_id": "student"},
        _needed("mark", sa.Double()),
        _needed("waiting", WHOLE),
        sa.Column("earned", sa.Double()),
        key=("assignment_id", "student_id"),
    )
    _index("total", "student_id")


def _tie_requests_to_variants() -> None:
    op.add_column("relook", sa.Column("variant_id", WHOLE))
    op.add_column("relook", sa.Column("submission_id", WHOLE))
    op.add_column("relook", sa.Column("read_at", INSTANT))
    op.execute(
        """UPDATE relook SET read_at = answered_at, variant_id = (
            SELECT MAX(v.id) FROM variant v
            WHERE v.item_id = relook.item_id AND v.student_id = relook.student_id
                AND v.created_at <= relook.created_at)"""
    )


def _queue_marking() -> None:
    connection = op.get_bind()
    students = defaultdict(list)
    for assignment_id, student_id in connection.exec_driver_sql(
        """SELECT DISTINCT i.assignment_id, v.student_id
        FROM variant v JOIN item i ON i.id = v.item_id ORDER BY 1, 2"""
    ):
        students[assignment_id].append(student_id)
    job = sa.table(
        "job",
        *map(sa.column, ("id", "kind", "assignment_id")),
        sa.column("params", sa.JSON()),
        sa.column("created_at", INSTANT),
    )
    chunk = sa.table(
        "chunk",
        *map(sa.column, ("job_id", "position", "error", "state", "tries")),
        sa.column("payload", sa.JSON()),
    )
    for assignment_id, ids in students.items():
        new = sa.insert(job).values(
            kind="upgrade", assignment_id=assignment_id, params={}, created_at=datetime.now(UTC)
        )
        job_id = connection.execute(new.returning(job.c.id)).scalar_one()
        parts = [ids[at : at + STUDENTS_A_CHUNK] for at in range(0, len(ids), STUDENTS_A_CHUNK)]
        connection.execute(
            sa.insert(chunk).values(job_id=job_id, error="", state="pending", tries=0),
            [{"position": position, "payload": part} for position, part in enumerate(parts)],
        )
