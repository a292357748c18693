"""Verifying a PDF, and reading the audit trail."""

from contextlib import suppress
from typing import Any

from fastapi import Request, Response
from sqlalchemy import Connection, select

from partproof.errors import InputError, Problem, printable
from partproof.records import runs, trail
from partproof.records.schema import entries
from partproof.service import submissions, tables
from partproof.service.api.access import TheService
from partproof.service.api.submissions import Before
from partproof.service.core import Service
from partproof.service.refusals import NotFound
from partproof.service.standing import standing_of
from partproof.service.web import search
from partproof.service.web.pages import PAGE_SIZE, onward, page, page_router
from partproof.service.web.visitors import SignedIn, Uploaded, Visitor

router = page_router()


@router.get("/verify")
def verify_form(request: Request, _: SignedIn) -> Response:
    return page(request, "verify", verification=None)


@router.post("/verify")
def verify_report(request: Request, service: TheService, visitor: SignedIn, form: Uploaded) -> Response:
    from partproof.signing.verify import verify

    file = form.get("report")
    if file is None or isinstance(file, str) or not file.filename:
        return page(request, "verify", InputError(Problem("Choose a PDF to verify.")), verification=None)
    found = verify(file.file.read(), service.keyring.trusted())
    known = (
        _known(service, visitor, str(found.record.result.get("id"))) if found.ok and found.record else None
    )
    return page(request, "verify", verification=found, name=file.filename[-200:], known=known)


def _known(service: Service, visitor: Visitor, id: str) -> dict[str, Any] | None:
    """What no PDF can say of itself: that it was later signed, rejected or superseded."""
    with suppress(NotFound), service.database.read() as connection:
        submission = submissions.get(connection, visitor.caller, id)
        if run := runs.get(connection, submission.id):
            return {"id": run.id, "digest": run.report, "status": standing_of(connection, run.id).status}
    return None


@router.get("/certificates.pem")
def download_certificates(service: TheService, _: SignedIn) -> Response:
    headers = {"Content-Disposition": 'attachment; filename="partproof.pem"'}
    return Response(service.keyring.export(), headers=headers, media_type="application/x-pem-file")


@router.get("/audit")
def audit_page(
    request: Request, service: TheService, visitor: SignedIn, subject: str = "", before: Before = None
) -> Response:
    visitor.caller.require("reviewer", "admin")
    with service.database.read() as connection:
        found = _entries_about(connection, subject.strip(), before)
        submitted = submissions.selection().where(
            tables.submissions.c.id.in_({entry.subject for entry in found})
        )
        parts = {row.id: row.part for row in connection.execute(submitted)}
    more = onward(request, before=found[PAGE_SIZE - 1].sequence if len(found) > PAGE_SIZE else None)
    return page(request, "audit", entries=found[:PAGE_SIZE], parts=parts, subject=subject, more=more)


def _entries_about(connection: Connection, text: str, before: int | None) -> list[trail.Entry]:
    """Newest first: a page, and one more if there is another page."""
    query = select(entries.c.sequence, entries.c.body).order_by(entries.c.sequence.desc())
    if text:
        submitted = select(tables.submissions.c.id).where(search.matching(text))
        query = query.where((entries.c.subject == printable(text)) | entries.c.subject.in_(submitted))
    if before is not None:
        query = query.where(entries.c.sequence < before)
    return [trail.read(row) for row in connection.execute(query.limit(PAGE_SIZE + 1))]
