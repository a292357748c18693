"""Reports as witnesses: a trail that lost its newest entries is still a sound chain."""

from collections.abc import Mapping
from typing import Any

from sqlalchemy import Connection, select

from partproof.errors import printable
from partproof.records.findings import Audit, Finding
from partproof.records.schema import blobs, entries, reports
from partproof.sources import Source, digest_of


def confront(connection: Connection, report: Source, manifest: Mapping[str, Any], audit: Audit) -> None:
    """Adds to `audit` whatever a report from outside the database says against the trail."""

    def find(kind: str, message: str, entry: int | None = None) -> None:
        audit.add([Finding(kind, f"{report.name}: {message}", entry)])

    try:
        run, entry_id = printable(manifest["id"]), printable(manifest["audit"]["entry"])
        after = manifest["audit"]["after"]
        sequence, digest = (int(after["sequence"]), after["hash"]) if after else (0, None)
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
        return find("report", "its manifest names no audit entry.")

    end = audit.head.sequence if audit.head else 0
    cause = "The trail has been cut short, or the report comes from another installation."
    if sequence > end:
        return find("cut-short", f"it was made after entry {sequence}, but the trail ends at {end}. {cause}")
    if sequence > 0 and digest != connection.scalar(
        select(entries.c.hash).where(entries.c.sequence == sequence)
    ):
        return find("cut-short", f"entry {sequence} is not the one that it was made after. {cause}", sequence)
    if connection.scalar(select(entries.c.subject).where(entries.c.id == entry_id)) != run:
        return find("cut-short", f"its entry {entry_id} is not in the trail. {cause}")

    revisions = connection.execute(
        select(reports.c.entry, reports.c.digest, blobs.c.size)
        .join(blobs, blobs.c.digest == reports.c.digest)
        .where(reports.c.run == run)
        .order_by(reports.c.entry.desc())
    ).all()
    # A signature is appended to a PDF, so each revision starts with the bytes of those before it.
    for revision in revisions:
        if isinstance(revision.size, int) and digest_of(report.data[: revision.size]) == revision.digest:
            break
    else:
        return find("report", f"it is not the report that was recorded for run {run}: it has been altered.")
    if len(report.data) > revision.size:
        return find(
            "cut-short",
            f"it has been added to since entry {revision.entry}, and no entry records that. "
            "The trail has been cut short, or the addition was made elsewhere.",
            revision.entry,
        )
    later = f" Entry {revisions[0].entry} records a later revision." if revision != revisions[0] else ""
    audit.notes.append(f"{report.name} is the report of entry {revision.entry}.{later}")
    return None
