"""Record which plan's departure a call, and a job's leg, arrives from."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("calls", sa.Column("arrival_plan_id", sa.Integer(), nullable=True))
    op.add_column("legs", sa.Column("arrival_plan_id", sa.Integer(), nullable=True))
