"""Accounts, tokens, installed packs, policy and the queue."""

from alembic import op
from sqlalchemy import JSON, BigInteger, Boolean, Column, Double, ForeignKey, Index, Integer, Text

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "accounts",
        Column("name", Text, primary_key=True),
        Column("full_name", Text),
        Column("roles", JSON, nullable=False),
        Column("active", Boolean, nullable=False),
        Column("created", Text, nullable=False),
    )
    op.create_table(
        "tokens",
        Column("id", Text, primary_key=True),
        Column("digest", Text, nullable=False, unique=True),
        Column("account", Text, ForeignKey("accounts.name"), nullable=False),
        Column("roles", JSON, nullable=False),
        Column("created", Text, nullable=False),
        Column("expires", Text, nullable=False),
        Column("revoked", Text),
    )
    op.create_table(
        "packs",
        Column("name", Text, primary_key=True),
        Column("version", Text, primary_key=True),
        Column("digest", Text, nullable=False),
        Column("installed", Text, nullable=False),
        Column("retired", Text),
    )
    op.create_table(
        "policies",
        Column(
            "entry", BigInteger, ForeignKey("audit_entries.sequence"), primary_key=True, autoincrement=False
        ),
        Column("policy", JSON, nullable=False),
    )
    op.create_table(
        "submissions",
        Column("number", BigInteger, primary_key=True, autoincrement=False),
        Column("id", Text, nullable=False, unique=True),
        Column("batch", Text, nullable=False),
        Column("submitter", Text, ForeignKey("accounts.name"), nullable=False),
        Column("spec", Text, nullable=False),
        Column("part", Text, nullable=False),
        Column("revision", Text),
        Column("inputs", Text, nullable=False),
        Column("refs", JSON, nullable=False),
        Column("accepted", Text, nullable=False),
        Column("state", Text, nullable=False),
        Column("attempts", Integer, nullable=False),
        Column("lease", Text),
        Column("due", Double, nullable=False),
        Column("finished", Text),
        Column("error", Text),
        Index("submissions_by_state", "state", "number"),
        Index("submissions_by_submitter", "submitter", "number"),
        Index("submissions_by_part", "part", "number"),
        Index("submissions_by_batch", "batch", "number"),
    )
    op.create_table(
        "idempotency_keys",
        Column("account", Text, ForeignKey("accounts.name"), primary_key=True),
        Column("key", Text, primary_key=True),
        Column("fingerprint", Text, nullable=False),
        Column("batch", Text, nullable=False),
    )
