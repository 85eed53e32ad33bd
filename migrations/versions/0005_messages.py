"""Record the messages that are sent, and the limits that each job's call had."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

# A call that was edited after its job was made may have had other limits. Those legs stay null,
# so each limit that the call sets is checked.
UNEDITED_CALLS_LIMITS = """
UPDATE legs SET call_limits = (
    SELECT calls.limits FROM calls, jobs
    WHERE calls.id = legs.call_id AND jobs.id = legs.job_id AND calls.updated_at <= jobs.created_at
)
WHERE call_limits IS NULL
"""


def upgrade() -> None:
    op.execute(UNEDITED_CALLS_LIMITS)
    op.create_table(
        "messages",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column(
            "call_id", sa.Integer(), sa.ForeignKey("calls.id", ondelete="CASCADE"), nullable=False
        ),
        sa.Column("plan_id", sa.Integer(), nullable=False),
        sa.Column("job_id", sa.Integer(), nullable=False),
        sa.Column("plan_number", sa.Integer(), nullable=False),
        sa.Column("format", sa.String(16), nullable=False),
        sa.Column("recipient", sa.Text(), nullable=True),
        sa.Column("variant", sa.Text(), nullable=False),
        sa.Column("reference", sa.Text(), nullable=False),
        sa.Column("replaces", sa.Text(), nullable=True),
        sa.Column("sent_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("sent_by", sa.Text(), nullable=False),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_messages_call_id", "messages", ["call_id"])
