"""References, destinations and the outbox."""

from alembic import op
from sqlalchemy import JSON, BigInteger, Column, Double, ForeignKey, Index, Integer, Text

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.create_table(
        "submission_references",
        Column(
            "submission", BigInteger, ForeignKey("submissions.number"), primary_key=True, autoincrement=False
        ),
        Column("name", Text, primary_key=True),
        Column("value", Text, nullable=False),
        Index("submission_references_by_value", "name", "value", "submission"),
    )
    op.create_table(
        "destinations",
        Column("name", Text, primary_key=True),
        Column("kind", Text, nullable=False),
        Column("url", Text, nullable=False),
        Column("options", JSON, nullable=False),
        Column("events", JSON, nullable=False),
        Column("secret", Text, nullable=False),
        Column("paused_until", Double, nullable=False),
    )
    op.create_table(
        "deliveries",
        Column("number", BigInteger, primary_key=True, autoincrement=False),
        Column("id", Text, nullable=False, unique=True),
        Column("destination", Text, nullable=False),
        Column("event", Text, nullable=False),
        Column("submission", Text),
        Column("part", Text, nullable=False),
        Column("created", Text, nullable=False),
        Column("state", Text, nullable=False),
        Column("attempts", Integer, nullable=False),
        Column("error", Text),
        Column("finished", Text),
        Column("body", Text, nullable=False),
        Column("lease", Text),
        Column("due", Double, nullable=False),
        Index("deliveries_by_state", "state", "destination", "part", "number"),
    )
