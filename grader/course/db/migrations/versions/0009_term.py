"""Periods, coefficients, absences, students' first and last days, and shared exercises."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def _reference(
    table: str, column: str, parent: str, ondelete: str = "CASCADE"
) -> sa.ForeignKeyConstraint:
    name = f"fk_{table}_{column}"
    return sa.ForeignKeyConstraint([column], [f"{parent}.id"], name=name, ondelete=ondelete)


def upgrade() -> None:
    """Add the tables and columns. Every assignment weighs the same, and nothing is shared."""
    for table, name, number in (
        ("assignment", "coefficient", 1),
        ("classroom", "average_scale", 20),
    ):
        op.add_column(
            table, sa.Column(name, sa.Double(), nullable=False, server_default=str(number))
        )
    for table, name in (("classroom", "bank_practice"), ("own_exercise", "shared")):
        op.add_column(
            table, sa.Column(name, sa.Boolean(), nullable=False, server_default=sa.false())
        )
    for table, name in (
        ("assignment", "dated_on"),
        ("student", "joined_on"),
        ("student", "left_on"),
    ):
        op.add_column(table, sa.Column(name, sa.Date(), nullable=True))
    op.create_table(
        "period",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("class_id", WHOLE, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("starts_on", sa.Date(), nullable=False),
        _reference("period", "class_id", "classroom"),
        sa.PrimaryKeyConstraint("id", name="pk_period"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_period_class_id", "period", ["class_id"])
    op.create_table(
        "absence",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("ruling", sa.Text(), nullable=False),
        sa.Column("teacher_id", WHOLE, nullable=True),
        sa.Column("set_at", sa.DateTime(timezone=True), nullable=False),
        _reference("absence", "assignment_id", "assignment"),
        _reference("absence", "student_id", "student"),
        _reference("absence", "teacher_id", "teacher", "SET NULL"),
        sa.PrimaryKeyConstraint("id", name="pk_absence"),
        sqlite_autoincrement=True,
    )
    for column in ("assignment_id", "student_id"):
        op.create_index(f"ix_absence_{column}", "absence", [column])
