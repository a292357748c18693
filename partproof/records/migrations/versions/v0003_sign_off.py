"""Reviewers' decisions, passwords and sessions."""

from alembic import op
from sqlalchemy import Column, ForeignKey, Index, Text

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "decisions",
        Column("submission", Text, ForeignKey("submissions.id"), primary_key=True),
        Column("status", Text, nullable=False),
    )
    op.create_table(
        "passwords",
        Column("account", Text, ForeignKey("accounts.name"), primary_key=True),
        Column("hash", Text, nullable=False),
    )
    op.create_table(
        "sessions",
        Column("digest", Text, primary_key=True),
        Column("account", Text, ForeignKey("accounts.name"), nullable=False),
        Column("expires", Text, nullable=False),
    )
    op.create_table(
        "guesses",
        Column("id", Text, primary_key=True),
        Column("name", Text, nullable=False),
        Column("address", Text, nullable=False),
        Column("time", Text, nullable=False),
        Index("guesses_by_time", "time"),
    )
