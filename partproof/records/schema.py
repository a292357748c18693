"""The tables of the records. Each change needs a migration in `migrations/versions`."""

from sqlalchemy import BigInteger, Column, ForeignKey, Index, Integer, LargeBinary, MetaData, Table, Text

metadata = MetaData()

blobs = Table(
    "blobs",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("size", BigInteger, nullable=False),
)

blob_chunks = Table(
    "blob_chunks",
    metadata,
    Column("digest", Text, ForeignKey("blobs.digest"), primary_key=True),
    Column("number", Integer, primary_key=True),
    Column("data", LargeBinary, nullable=False),
)

# `body` is the entry. The other columns find it quickly, and verifying compares them with it.
entries = Table(
    "audit_entries",
    metadata,
    Column("sequence", BigInteger, primary_key=True, autoincrement=False),
    Column("id", Text, nullable=False, unique=True),
    Column("subject", Text, nullable=False),
    Column("hash", Text, nullable=False),
    Column("body", Text, nullable=False),
    Column("signature", Text, nullable=False),
    Index("audit_entries_by_subject", "subject", "sequence"),
)

runs = Table(
    "runs",
    metadata,
    Column("id", Text, primary_key=True),
    Column("entry", BigInteger, ForeignKey("audit_entries.sequence"), nullable=False, unique=True),
    Column("time", Text, nullable=False),
    Column("actor", Text, nullable=False),
    Column("part", Text, nullable=False),
    Column("revision", Text),
    Column("verdict", Text, nullable=False),
    Column("inputs", Text, nullable=False),  # the digest of their index
    Column("result", Text, nullable=False),
    Index("runs_by_part", "part", "entry"),
)

# Every signed revision of a run's report. The one with the latest entry is current.
reports = Table(
    "reports",
    metadata,
    Column("entry", BigInteger, ForeignKey("audit_entries.sequence"), primary_key=True, autoincrement=False),
    Column("run", Text, ForeignKey("runs.id"), nullable=False),
    Column("digest", Text, nullable=False),
    Index("reports_by_run", "run", "entry"),
)
