"""Stored validation reports. A validation is no run of a part: it has an audit entry and no more."""

import re

from sqlalchemy import Connection, or_, select

from partproof.records import trail
from partproof.records.schema import entries
from partproof.records.trail import Entry
from partproof.signing.manifest import VALIDATION


def find(connection: Connection, given: str) -> Entry | None:
    """The entry of the one validation that has this id, this start of an id, or this entry id."""
    text = given.strip().lower()
    if not re.fullmatch(r"[0-9a-f-]{4,}", text):
        return None
    query = select(entries).where(or_(entries.c.subject.startswith(text), entries.c.id == text))
    found = [entry for entry in map(trail.read, connection.execute(query)) if VALIDATION in entry.files]
    return found[0] if len(found) == 1 else None
