"""Keep students' photos and teachers' scans."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
INSTANT = sa.DateTime(timezone=True)


def _needed(name: str, kind: Any) -> sa.Column[Any]:
    return sa.Column(name, kind, nullable=False)


def _refers(table: str, column: str, to: str, rule: str = "CASCADE") -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint([column], [f"{to}.id"], f"fk_{table}_{column}", ondelete=rule)


def _create(table: str, *parts: Any, indexes: tuple[tuple[str, ...], ...]) -> None:
    key = sa.PrimaryKeyConstraint("id", name=f"pk_{table}")
    op.create_table(table, _needed("id", WHOLE), *parts, key, sqlite_autoincrement=True)
    for columns in indexes:
        op.create_index("_".join(("ix", table, *columns)), table, list(columns))


def upgrade() -> None:
    """Create the tables."""
    _create(
        "scan",
        _needed("assignment_id", WHOLE),
        sa.Column("job_id", WHOLE),
        _needed("filename", sa.Text()),
        _needed("digest", sa.Text()),
        _needed("pages", WHOLE),
        _needed("created_at", INSTANT),
        _refers("scan", "assignment_id", "assignment"),
        _refers("scan", "job_id", "job", "SET NULL"),
        indexes=(("assignment_id",),),
    )
    op.create_table(
        "scan_piece",
        _needed("scan_id", WHOLE),
        _needed("position", WHOLE),
        _needed("content", sa.LargeBinary()),
        _refers("scan_piece", "scan_id", "scan"),
        sa.PrimaryKeyConstraint("scan_id", "position", name="pk_scan_piece"),
    )
    _create(
        "picture",
        _needed("assignment_id", WHOLE),
        sa.Column("student_id", WHOLE),
        sa.Column("scan_id", WHOLE),
        sa.Column("position", WHOLE),
        sa.Column("number", WHOLE),
        _needed("about", sa.JSON()),
        _needed("aside", sa.Boolean()),
        _needed("found", sa.JSON()),
        _needed("digest", sa.Text()),
        _needed("width", WHOLE),
        _needed("height", WHOLE),
        _needed("created_at", INSTANT),
        _needed("thumbnail", sa.LargeBinary()),
        _needed("content", sa.LargeBinary()),
        _refers("picture", "assignment_id", "assignment"),
        _refers("picture", "student_id", "student"),
        _refers("picture", "scan_id", "scan"),
        indexes=(("assignment_id", "student_id"), ("student_id",), ("scan_id",)),
    )
    _create(
        "crop",
        _needed("picture_id", WHOLE),
        _needed("item_id", WHOLE),
        _needed("question", sa.Text()),
        sa.Column("reading", sa.Text()),
        sa.Column("doubt", sa.Text()),
        _needed("width", WHOLE),
        _needed("height", WHOLE),
        _needed("content", sa.LargeBinary()),
        _refers("crop", "picture_id", "picture"),
        _refers("crop", "item_id", "item"),
        indexes=(("picture_id",), ("item_id", "question")),
    )
