"""Keep the later calls that the job of one call looks ahead to."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.add_column("jobs", sa.Column("look_ahead", sa.JSON(none_as_null=True), nullable=True))
    op.add_column("legs", sa.Column("later_calls", sa.LargeBinary(), nullable=True))
