"""Learning platforms, their courses and people, and the outbox of marks."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
TEXT = sa.Text()
JSON = sa.JSON(none_as_null=True)
INSTANT = sa.DateTime(timezone=True)
IS_PENDING = sa.text("state = 'pending'")


def _table(
    name: str,
    required: dict[str, Any],
    optional: dict[str, Any] | None = None,
    *,
    key: tuple[str, ...] = ("id",),
    parents: dict[str, str] | None = None,
    unique: tuple[tuple[str, ...], ...] = (),
    indexed: str = "",
) -> None:
    """`parents` gives, by column, the table with whose rows this one's are deleted."""
    op.create_table(
        name,
        *(sa.Column(column, kind, nullable=False) for column, kind in required.items()),
        *(sa.Column(column, kind) for column, kind in (optional or {}).items()),
        *(
            sa.ForeignKeyConstraint(
                [column], [f"{parent}.id"], name=f"fk_{name}_{column}", ondelete="CASCADE"
            )
            for column, parent in (parents or {}).items()
        ),
        sa.PrimaryKeyConstraint(*key, name=f"pk_{name}"),
        *(sa.UniqueConstraint(*one, name=f"uq_{name}_{'_'.join(one)}") for one in unique),
        sqlite_autoincrement=key == ("id",),
    )
    if indexed:
        op.create_index(f"ix_{name}_{indexed}", name, [indexed])


def _texts(*names: str) -> dict[str, Any]:
    return dict.fromkeys(names, TEXT)


def upgrade() -> None:
    """Add the tables, empty."""
    _table("signing_key", {"id": WHOLE, **_texts("private", "public")})
    _table(
        "platform",
        {"id": WHOLE, "origins": JSON, "deployments": JSON, "invited_at": INSTANT}
        | _texts("name", "issuer", "auth_url", "token_url", "keys_url", "audience"),
        _texts("client_id", "invitation"),
        unique=(("issuer", "client_id"), ("invitation",)),
    )
    _table(
        "launch",
        _texts("state", "nonce", "proof_hash", "stage")
        | {"platform_id": WHOLE, "expires_at": INSTANT},
        {"message": JSON},
        key=("state",),
        parents={"platform_id": "platform"},
        indexed="expires_at",
    )
    _table(
        "platform_teacher",
        {"platform_id": WHOLE, "subject": TEXT, "teacher_id": WHOLE},
        key=("platform_id", "subject"),
        parents={"platform_id": "platform", "teacher_id": "teacher"},
        indexed="teacher_id",
    )
    _table(
        "platform_course",
        {"id": WHOLE, "platform_id": WHOLE, "class_id": WHOLE}
        | _texts("context", "title", "members_url"),
        parents={"platform_id": "platform", "class_id": "classroom"},
        unique=(("platform_id", "context"), ("class_id",)),
    )
    _table(
        "member",
        {"id": WHOLE, "course_id": WHOLE, "own_line": sa.Boolean(), "has_left": sa.Boolean()}
        | _texts("subject", "surname", "given_name", "email"),
        {"student_id": WHOLE},
        parents={"course_id": "platform_course", "student_id": "student"},
        unique=(("course_id", "subject"), ("student_id",)),
    )
    _table(
        "activity",
        {"id": WHOLE, "course_id": WHOLE, "assignment_id": WHOLE}
        | _texts("resource", "title", "column_url"),
        {"maximum": sa.Double()},
        parents={"course_id": "platform_course", "assignment_id": "assignment"},
        unique=(("course_id", "resource"),),
        indexed="assignment_id",
    )
    _table(
        "delivery",
        dict.fromkeys(("activity_id", "member_id", "version", "tries"), WHOLE)
        | {"scale": sa.Double(), "state": TEXT, "retry_at": INSTANT},
        dict.fromkeys(("stamp", "lease_until", "sent_at"), INSTANT)
        | {"mark": sa.Double(), "sent_mark": sa.Double(), "problem": JSON},
        key=("activity_id", "member_id"),
        parents={"activity_id": "activity", "member_id": "member"},
        indexed="member_id",
    )
    op.create_index(
        "ix_delivery_pending",
        "delivery",
        ["retry_at"],
        sqlite_where=IS_PENDING,
        postgresql_where=IS_PENDING,
    )
