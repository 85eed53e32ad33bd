"""Keep instructions for a vessel or a voyage."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.create_table(
        "kept_instructions",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("revision", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("updated_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("updated_by", sa.Text(), nullable=False),
        sa.Column("imo", sa.Text(), unique=True),
        sa.Column(
            "vessel_id", sa.Integer(), sa.ForeignKey("vessels.id", ondelete="CASCADE"), unique=True
        ),
        sa.Column(
            "voyage_id", sa.Integer(), sa.ForeignKey("voyages.id", ondelete="CASCADE"), unique=True
        ),
        sa.Column("instructions", sa.JSON(), nullable=False),
        sqlite_autoincrement=True,
    )
