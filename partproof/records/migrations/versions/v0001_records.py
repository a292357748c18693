"""Stored files, the audit trail, runs and their reports."""

from alembic import op
from sqlalchemy import BigInteger, Column, ForeignKey, Index, Integer, LargeBinary, Text

revision = "0001"
down_revision = None


def upgrade() -> None:
    entry = "audit_entries.sequence"
    op.create_table(
        "blobs",
        Column("digest", Text, primary_key=True),
        Column("size", BigInteger, nullable=False),
    )
    op.create_table(
        "blob_chunks",
        Column("digest", Text, ForeignKey("blobs.digest"), primary_key=True),
        Column("number", Integer, primary_key=True),
        Column("data", LargeBinary, nullable=False),
    )
    op.create_table(
        "audit_entries",
        Column("sequence", BigInteger, primary_key=True, autoincrement=False),
        Column("id", Text, nullable=False, unique=True),
        Column("subject", Text, nullable=False),
        Column("hash", Text, nullable=False),
        Column("body", Text, nullable=False),
        Column("signature", Text, nullable=False),
        Index("audit_entries_by_subject", "subject", "sequence"),
    )
    op.create_table(
        "runs",
        Column("id", Text, primary_key=True),
        Column("entry", BigInteger, ForeignKey(entry), nullable=False, unique=True),
        Column("time", Text, nullable=False),
        Column("actor", Text, nullable=False),
        Column("part", Text, nullable=False),
        Column("revision", Text),
        Column("verdict", Text, nullable=False),
        Column("inputs", Text, nullable=False),
        Column("result", Text, nullable=False),
        Index("runs_by_part", "part", "entry"),
    )
    op.create_table(
        "reports",
        Column("entry", BigInteger, ForeignKey(entry), primary_key=True, autoincrement=False),
        Column("run", Text, ForeignKey("runs.id"), nullable=False),
        Column("digest", Text, nullable=False),
        Index("reports_by_run", "run", "entry"),
    )
