"""Each printed sheet is stored with the places of its boxes."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    """Add the table. Earlier sheets have no corner codes, so there is nothing to fill it with."""
    op.create_table(
        "printed_sheet",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("code", sa.Text(), nullable=False),
        sa.Column("stamp", sa.Text(), nullable=False),
        sa.Column("layout", sa.JSON(none_as_null=True), nullable=False),
        *(
            sa.ForeignKeyConstraint(
                [f"{parent}_id"],
                [f"{parent}.id"],
                name=f"fk_printed_sheet_{parent}_id",
                ondelete="CASCADE",
            )
            for parent in ("assignment", "student")
        ),
        sa.PrimaryKeyConstraint("id", name="pk_printed_sheet"),
        sa.UniqueConstraint(
            "assignment_id", "code", "stamp", name="uq_printed_sheet_assignment_id_code_stamp"
        ),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_printed_sheet_student_id", "printed_sheet", ["student_id"])
