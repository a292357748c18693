"""The tables of sign-off and of signing in. Each change needs a migration."""

from sqlalchemy import Column, ForeignKey, Index, Table, Text

from partproof.records.schema import metadata

# For lists only. What a decision rests on is read from the signed trail: see `standing`.
decisions = Table(
    "decisions",
    metadata,
    Column("submission", Text, ForeignKey("submissions.id"), primary_key=True),
    Column("status", Text, nullable=False),
)

passwords = Table(
    "passwords",
    metadata,
    Column("account", Text, ForeignKey("accounts.name"), primary_key=True),
    Column("hash", Text, nullable=False),
)

sessions = Table(
    "sessions",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("account", Text, ForeignKey("accounts.name"), nullable=False),
    Column("expires", Text, nullable=False),
)

# Recent tries of a password that have not proved right. `name` is a digest: people type passwords there.
guesses = Table(
    "guesses",
    metadata,
    Column("id", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("address", Text, nullable=False),
    Column("time", Text, nullable=False),
    Index("guesses_by_time", "time"),
)
