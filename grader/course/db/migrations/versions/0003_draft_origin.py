"""A draft records its language, the page that wrote it, and the answer that it follows."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    """Add the columns. An older draft follows the last answer received before it was saved."""
    op.add_column("draft", sa.Column("lang", sa.Text(), nullable=True))
    op.add_column("draft", sa.Column("page", sa.Text(), nullable=True))
    op.add_column("draft", sa.Column("after_receipt", WHOLE, nullable=True))
    op.execute(
        """
        UPDATE draft SET after_receipt = (
            SELECT max(submission.id) FROM submission
            WHERE submission.variant_id = draft.variant_id
            AND submission.question = draft.question
            AND submission.source = 'online'
            AND submission.received_at <= draft.saved_at
        )
        """
    )
