"""The first schema."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

WHOLE = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
INSTANT = sa.DateTime(timezone=True)


def upgrade() -> None:
    """Create every table."""
    op.create_table(
        "classroom",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("zone", sa.Text(), nullable=False),
        sa.Column("lang", sa.Text(), nullable=False),
        sa.Column("join_code", sa.Text(), nullable=True),
        sa.Column("archived", sa.Boolean(), nullable=False),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_classroom"),
        sa.UniqueConstraint("join_code", name="uq_classroom_join_code"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "rate_counter",
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("spent", WHOLE, nullable=False),
        sa.Column("expires_at", INSTANT, nullable=False),
        sa.PrimaryKeyConstraint("key", name="pk_rate_counter"),
    )
    op.create_table(
        "spec",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_spec"),
        sa.UniqueConstraint("digest", name="uq_spec_digest"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "teacher",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("login", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("lang", sa.Text(), nullable=False),
        sa.Column("password_hash", sa.Text(), nullable=False),
        sa.Column("session_key", sa.Text(), nullable=False),
        sa.Column("active", sa.Boolean(), nullable=False),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_teacher"),
        sa.UniqueConstraint("login", name="uq_teacher_login"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "api_token",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("teacher_id", WHOLE, nullable=False),
        sa.Column("label", sa.Text(), nullable=False),
        sa.Column("prefix", sa.Text(), nullable=False),
        sa.Column("token_hash", sa.Text(), nullable=False),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.Column("last_used_at", INSTANT, nullable=True),
        sa.Column("revoked_at", INSTANT, nullable=True),
        sa.ForeignKeyConstraint(
            ["teacher_id"], ["teacher.id"], name="fk_api_token_teacher_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_api_token"),
        sa.UniqueConstraint("token_hash", name="uq_api_token_token_hash"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_api_token_teacher_id", "api_token", ["teacher_id"], unique=False)
    op.create_table(
        "assignment",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("class_id", WHOLE, nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("instructions", sa.Text(), nullable=False),
        sa.Column("mode", sa.Text(), nullable=False),
        sa.Column("lang", sa.Text(), nullable=False),
        sa.Column("secret", sa.Text(), nullable=False),
        sa.Column("scale", sa.Double(), nullable=False),
        sa.Column("policy", sa.JSON(), nullable=False),
        sa.Column("attempts", WHOLE, nullable=True),
        sa.Column("opens_at", INSTANT, nullable=True),
        sa.Column("due_at", INSTANT, nullable=True),
        sa.Column("accept_late", sa.Boolean(), nullable=False),
        sa.Column("late_penalty", sa.Double(), nullable=False),
        sa.Column("closes_at", INSTANT, nullable=True),
        sa.Column("published", sa.Boolean(), nullable=False),
        sa.Column("released_at", INSTANT, nullable=True),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.ForeignKeyConstraint(
            ["class_id"], ["classroom.id"], name="fk_assignment_class_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_assignment"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_assignment_class_id", "assignment", ["class_id"], unique=False)
    op.create_table(
        "class_teacher",
        sa.Column("class_id", WHOLE, nullable=False),
        sa.Column("teacher_id", WHOLE, nullable=False),
        sa.ForeignKeyConstraint(
            ["class_id"], ["classroom.id"], name="fk_class_teacher_class_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["teacher_id"], ["teacher.id"], name="fk_class_teacher_teacher_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("class_id", "teacher_id", name="pk_class_teacher"),
    )
    op.create_index("ix_class_teacher_teacher_id", "class_teacher", ["teacher_id"], unique=False)
    op.create_table(
        "invitation",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("code_hash", sa.Text(), nullable=False),
        sa.Column("teacher_id", WHOLE, nullable=False),
        sa.Column("class_id", WHOLE, nullable=True),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.Column("expires_at", INSTANT, nullable=False),
        sa.Column("used_at", INSTANT, nullable=True),
        sa.ForeignKeyConstraint(
            ["class_id"], ["classroom.id"], name="fk_invitation_class_id", ondelete="SET NULL"
        ),
        sa.ForeignKeyConstraint(
            ["teacher_id"], ["teacher.id"], name="fk_invitation_teacher_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_invitation"),
        sa.UniqueConstraint("code_hash", name="uq_invitation_code_hash"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "own_exercise",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("teacher_id", WHOLE, nullable=False),
        sa.Column("slug", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("spec_id", WHOLE, nullable=True),
        sa.Column("updated_at", INSTANT, nullable=False),
        sa.ForeignKeyConstraint(["spec_id"], ["spec.id"], name="fk_own_exercise_spec_id"),
        sa.ForeignKeyConstraint(
            ["teacher_id"], ["teacher.id"], name="fk_own_exercise_teacher_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_own_exercise"),
        sa.UniqueConstraint("teacher_id", "slug", name="uq_own_exercise_teacher_id_slug"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "student",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("class_id", WHOLE, nullable=False),
        sa.Column("surname", sa.Text(), nullable=False),
        sa.Column("given_name", sa.Text(), nullable=False),
        sa.Column("email", sa.Text(), nullable=False),
        sa.Column("number", sa.Text(), nullable=False),
        sa.Column("position", WHOLE, nullable=False),
        sa.Column("lang", sa.Text(), nullable=True),
        sa.Column("code_hash", sa.Text(), nullable=True),
        sa.Column("session_key", sa.Text(), nullable=False),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.Column("signed_in_at", INSTANT, nullable=True),
        sa.ForeignKeyConstraint(
            ["class_id"], ["classroom.id"], name="fk_student_class_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_student"),
        sa.UniqueConstraint("code_hash", name="uq_student_code_hash"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_student_class_id", "student", ["class_id"], unique=False)
    op.create_table(
        "extension",
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("due_at", INSTANT, nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"],
            ["assignment.id"],
            name="fk_extension_assignment_id",
            ondelete="CASCADE",
        ),
        sa.ForeignKeyConstraint(
            ["student_id"], ["student.id"], name="fk_extension_student_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("assignment_id", "student_id", name="pk_extension"),
    )
    op.create_index("ix_extension_student_id", "extension", ["student_id"], unique=False)
    op.create_table(
        "item",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("position", WHOLE, nullable=False),
        sa.Column("exercise", sa.Text(), nullable=False),
        sa.Column("own_exercise_id", WHOLE, nullable=True),
        sa.Column("spec_id", WHOLE, nullable=False),
        sa.Column("points", sa.Double(), nullable=True),
        sa.Column("dropped", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignment.id"], name="fk_item_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["own_exercise_id"],
            ["own_exercise.id"],
            name="fk_item_own_exercise_id",
            ondelete="SET NULL",
        ),
        sa.ForeignKeyConstraint(["spec_id"], ["spec.id"], name="fk_item_spec_id"),
        sa.PrimaryKeyConstraint("id", name="pk_item"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_item_assignment_id", "item", ["assignment_id"], unique=False)
    op.create_table(
        "job",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("teacher_id", WHOLE, nullable=True),
        sa.Column("assignment_id", WHOLE, nullable=True),
        sa.Column("params", sa.JSON(), nullable=False),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignment.id"], name="fk_job_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["teacher_id"], ["teacher.id"], name="fk_job_teacher_id", ondelete="SET NULL"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_job"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_job_assignment_id", "job", ["assignment_id"], unique=False)
    op.create_table(
        "chunk",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("job_id", WHOLE, nullable=False),
        sa.Column("position", WHOLE, nullable=False),
        sa.Column("payload", sa.JSON(), nullable=True),
        sa.Column("result", sa.JSON(), nullable=True),
        sa.Column("error", sa.Text(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("tries", WHOLE, nullable=False),
        sa.Column("lease_until", INSTANT, nullable=True),
        sa.Column("finished_at", INSTANT, nullable=True),
        sa.ForeignKeyConstraint(["job_id"], ["job.id"], name="fk_chunk_job_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_chunk"),
        sa.UniqueConstraint("job_id", "position", name="uq_chunk_job_id_position"),
        sqlite_autoincrement=True,
    )
    op.create_index(
        "ix_chunk_pending",
        "chunk",
        ["id"],
        unique=False,
        sqlite_where=sa.text("state = 'pending'"),
        postgresql_where=sa.text("state = 'pending'"),
    )
    op.create_table(
        "decision",
        sa.Column("item_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("question", sa.Text(), nullable=False),
        sa.Column("submission_id", WHOLE, nullable=True),
        sa.Column("score", sa.Double(), nullable=True),
        sa.Column("read_as", sa.Text(), nullable=True),
        sa.Column("comment", sa.Text(), nullable=False),
        sa.Column("teacher_id", WHOLE, nullable=True),
        sa.Column("decided_at", INSTANT, nullable=False),
        sa.ForeignKeyConstraint(
            ["item_id"], ["item.id"], name="fk_decision_item_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["student_id"], ["student.id"], name="fk_decision_student_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["teacher_id"], ["teacher.id"], name="fk_decision_teacher_id", ondelete="SET NULL"
        ),
        sa.PrimaryKeyConstraint("item_id", "student_id", "question", name="pk_decision"),
    )
    op.create_index("ix_decision_student_id", "decision", ["student_id"], unique=False)
    op.create_table(
        "mark",
        sa.Column("item_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("question", sa.Text(), nullable=False),
        sa.Column("submission_id", WHOLE, nullable=True),
        sa.Column("answer", sa.Text(), nullable=False),
        sa.Column("score", sa.Double(), nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("code", sa.Text(), nullable=False),
        sa.Column("feedback", sa.Text(), nullable=False),
        sa.Column("read_as", sa.Text(), nullable=False),
        sa.Column("comment", sa.Text(), nullable=False),
        sa.Column("group_key", sa.Text(), nullable=False),
        sa.Column("ratio", sa.Double(), nullable=True),
        sa.Column("carried", sa.JSON(), nullable=False),
        sa.Column("late", sa.Boolean(), nullable=False),
        sa.Column("by_teacher", sa.Boolean(), nullable=False),
        sa.Column("needs_teacher", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["item_id"], ["item.id"], name="fk_mark_item_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["student_id"], ["student.id"], name="fk_mark_student_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("item_id", "student_id", "question", name="pk_mark"),
    )
    op.create_index("ix_mark_student_id", "mark", ["student_id"], unique=False)
    op.create_table(
        "mark_change",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("item_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("question", sa.Text(), nullable=False),
        sa.Column("old_score", sa.Double(), nullable=True),
        sa.Column("new_score", sa.Double(), nullable=True),
        sa.Column("cause", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.Column("teacher_id", WHOLE, nullable=True),
        sa.Column("changed_at", INSTANT, nullable=False),
        sa.ForeignKeyConstraint(
            ["item_id"], ["item.id"], name="fk_mark_change_item_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["student_id"], ["student.id"], name="fk_mark_change_student_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["teacher_id"], ["teacher.id"], name="fk_mark_change_teacher_id", ondelete="SET NULL"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_mark_change"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_mark_change_item_id_id", "mark_change", ["item_id", "id"], unique=False)
    op.create_index("ix_mark_change_student_id", "mark_change", ["student_id"], unique=False)
    op.create_table(
        "relook",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("item_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("question", sa.Text(), nullable=False),
        sa.Column("message", sa.Text(), nullable=False),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.Column("reply", sa.Text(), nullable=False),
        sa.Column("answered_at", INSTANT, nullable=True),
        sa.Column("answered_by", WHOLE, nullable=True),
        sa.ForeignKeyConstraint(
            ["answered_by"], ["teacher.id"], name="fk_relook_answered_by", ondelete="SET NULL"
        ),
        sa.ForeignKeyConstraint(
            ["item_id"], ["item.id"], name="fk_relook_item_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["student_id"], ["student.id"], name="fk_relook_student_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_relook"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_relook_item_id", "relook", ["item_id"], unique=False)
    op.create_index("ix_relook_student_id", "relook", ["student_id"], unique=False)
    op.create_table(
        "upload",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("assignment_id", WHOLE, nullable=False),
        sa.Column("teacher_id", WHOLE, nullable=True),
        sa.Column("filename", sa.Text(), nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
        sa.Column("lang", sa.Text(), nullable=False),
        sa.Column("matching", sa.JSON(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("job_id", WHOLE, nullable=True),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignment.id"], name="fk_upload_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["job_id"], ["job.id"], name="fk_upload_job_id", ondelete="SET NULL"
        ),
        sa.ForeignKeyConstraint(
            ["teacher_id"], ["teacher.id"], name="fk_upload_teacher_id", ondelete="SET NULL"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_upload"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_upload_assignment_id", "upload", ["assignment_id"], unique=False)
    op.create_table(
        "variant",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("item_id", WHOLE, nullable=False),
        sa.Column("student_id", WHOLE, nullable=False),
        sa.Column("round", WHOLE, nullable=False),
        sa.Column("current", sa.Boolean(), nullable=False),
        sa.Column("seed", WHOLE, nullable=False),
        sa.Column("data", sa.JSON(), nullable=False),
        sa.Column("spec_id", WHOLE, nullable=False),
        sa.Column("revision", WHOLE, nullable=False),
        sa.Column("revealed", sa.Boolean(), nullable=False),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.ForeignKeyConstraint(
            ["item_id"], ["item.id"], name="fk_variant_item_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["spec_id"], ["spec.id"], name="fk_variant_spec_id"),
        sa.ForeignKeyConstraint(
            ["student_id"], ["student.id"], name="fk_variant_student_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_variant"),
        sa.UniqueConstraint(
            "item_id", "student_id", "round", name="uq_variant_item_id_student_id_round"
        ),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_variant_student_id", "variant", ["student_id"], unique=False)
    op.create_table(
        "draft",
        sa.Column("variant_id", WHOLE, nullable=False),
        sa.Column("question", sa.Text(), nullable=False),
        sa.Column("answer", sa.Text(), nullable=False),
        sa.Column("saved_at", INSTANT, nullable=False),
        sa.ForeignKeyConstraint(
            ["variant_id"], ["variant.id"], name="fk_draft_variant_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("variant_id", "question", name="pk_draft"),
    )
    op.create_table(
        "submission",
        sa.Column("id", WHOLE, nullable=False),
        sa.Column("variant_id", WHOLE, nullable=False),
        sa.Column("turn", WHOLE, nullable=False),
        sa.Column("question", sa.Text(), nullable=False),
        sa.Column("answer", sa.Text(), nullable=False),
        sa.Column("lang", sa.Text(), nullable=False),
        sa.Column("received_at", INSTANT, nullable=False),
        sa.Column("key", sa.Text(), nullable=True),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("upload_id", WHOLE, nullable=True),
        sa.Column("damage", sa.Text(), nullable=True),
        sa.Column("numeric_cell", sa.Boolean(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("tries", WHOLE, nullable=False),
        sa.Column("lease_until", INSTANT, nullable=True),
        sa.Column("marked_at", INSTANT, nullable=True),
        sa.Column("outcome", sa.Text(), nullable=True),
        sa.Column("verdict", sa.JSON(), nullable=True),
        sa.ForeignKeyConstraint(
            ["variant_id"], ["variant.id"], name="fk_submission_variant_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_submission"),
        sa.UniqueConstraint("variant_id", "turn", name="uq_submission_variant_id_turn"),
        sqlite_autoincrement=True,
    )
    op.create_index(
        "ix_submission_fault",
        "submission",
        ["id"],
        unique=False,
        sqlite_where=sa.text("outcome = 'fault'"),
        postgresql_where=sa.text("outcome = 'fault'"),
    )
    op.create_index(
        "ix_submission_pending",
        "submission",
        ["id"],
        unique=False,
        sqlite_where=sa.text("state = 'pending'"),
        postgresql_where=sa.text("state = 'pending'"),
    )
