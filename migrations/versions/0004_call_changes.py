"""A call's reference, sources, locks and history, and what its plans were last checked against."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

JSON = sa.JSON(none_as_null=True)


def upgrade() -> None:
    for table, name, kind in (
        ("calls", "reference", sa.Text()),
        ("calls", "sources", JSON),
        ("calls", "locks", sa.LargeBinary()),
        ("legs", "call_limits", JSON),
        ("plans", "checked_under", sa.Text()),
        ("plans", "failed_check", JSON),
    ):
        op.add_column(table, sa.Column(name, kind, nullable=True))
    op.create_index("ix_calls_reference", "calls", ["reference"], unique=True)
    op.create_table(
        "call_changes",
        sa.Column("call_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("changed_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("changed_by", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("counts", JSON, nullable=False),
        sa.Column("input_revision_before", sa.Integer(), nullable=False),
        sa.Column("input_revision_after", sa.Integer(), nullable=False),
        sa.Column("undoes", sa.Integer(), nullable=True),
        sa.Column("undone_by", sa.Integer(), nullable=True),
        sa.Column("blob", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("call_id", "number", name="pk_call_changes"),
        sa.ForeignKeyConstraint(
            ["call_id"], ["calls.id"], name="fk_call_changes_call_id", ondelete="CASCADE"
        ),
    )
