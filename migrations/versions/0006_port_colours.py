"""Keep the colours that planners give to ports."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.create_table(
        "port_colours",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("name", sa.Text(), nullable=False, unique=True),
        sa.Column("colour", sa.String(7), nullable=False),
        sqlite_autoincrement=True,
    )
