"""Questions have rubrics. A decision may choose from one, or find a handwritten answer empty."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"

_WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    """Add the table and the columns."""
    op.create_table(
        "criterion",
        sa.Column("id", _WHOLE, nullable=False),
        sa.Column("item_id", _WHOLE, nullable=False),
        sa.Column("question", sa.Text(), nullable=False),
        sa.Column("number", _WHOLE, nullable=False),
        sa.Column("share", sa.Double(), nullable=False),
        sa.Column("comment", sa.Text(), nullable=False),
        sa.Column("deducts", sa.Boolean(), nullable=False),
        sa.Column("removed", sa.Boolean(), nullable=False),
        sa.Column("teacher_id", _WHOLE),
        sa.Column("written_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_criterion"),
        sa.ForeignKeyConstraint(
            ["item_id"], ["item.id"], name="fk_criterion_item_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["teacher_id"], ["teacher.id"], name="fk_criterion_teacher_id", ondelete="SET NULL"
        ),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_criterion_item_id", "criterion", ["item_id"])
    op.add_column("decision", sa.Column("criteria", sa.JSON(), nullable=False, server_default="[]"))
    op.add_column(
        "decision", sa.Column("empty", sa.Boolean(), nullable=False, server_default=sa.false())
    )
