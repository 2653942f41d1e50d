"""Somebody whom a platform lists as a student may be none."""

import sqlalchemy as sa
from alembic import op

revision = "0012"
down_revision = "0011"


def upgrade() -> None:
    """Add the column."""
    op.add_column(
        "member", sa.Column("is_staff", sa.Boolean(), nullable=False, server_default=sa.false())
    )
