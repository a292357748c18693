"""The release gate: whether a part revision is checked, approved and current."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from sqlalchemy import Connection

from partproof.errors import printable
from partproof.service import submissions, tables
from partproof.service.standing import Standing, Status, standing_of
from partproof.service.submissions import State, Submission, Verdict


@dataclass(frozen=True)
class Later:
    """A submission of the same revision, made after the approved one."""

    id: str
    state: State
    verdict: Verdict | None
    status: Status


@dataclass(frozen=True)
class Release:
    """`releasable` is the answer. If it is false, `reasons` says why."""

    part: str
    revision: str | None
    releasable: bool = False
    reasons: list[str] = field(default_factory=list)
    checked: bool = False
    approved: bool = False
    current: bool = False
    verdict: Verdict | None = None
    waived: list[str] = field(default_factory=list)
    submission: str | None = None
    report_digest: str | None = None
    references: dict[str, str] = field(default_factory=dict)
    approved_by: list[str] = field(default_factory=list)
    superseded_by: str | None = None
    later: list[Later] = field(default_factory=list)


def release_of(connection: Connection, part: str, revision: str | None, allow_waivers: bool) -> Release:
    """Of the revision's newest approved submission, or else its newest. No revision matches only none."""
    row = tables.submissions.c
    query = submissions.selection().where(
        row.part == printable(part), row.revision == (printable(revision) if revision else None)
    )
    found: list[tuple[Submission, Standing]] = []
    for each in connection.execute(query.order_by(row.number.desc())).all():
        found.append((Submission(*each), standing_of(connection, each.id)))
        if found[-1][1].approved:
            break
    if not found:
        which = "this revision" if revision else "it without a revision"
        return Release(part, revision, reasons=[f"Nothing has been submitted for this part, or for {which}."])
    (submission, standing), later = (found[-1], found[:-1]) if found[-1][1].approved else (found[0], [])
    done = submission.state == "done"
    release = Release(
        part,
        revision,
        checked=done,
        approved=standing.approved,
        current=standing.current,
        verdict=submission.verdict,
        waived=list(standing.waivers),
        submission=submission.id,
        report_digest=submissions.run_of(connection, submission).report if done else None,
        references=submission.references,
        approved_by=[review.name for review in standing.reviews if review.decision == "approve"],
        superseded_by=standing.superseded_by,
        later=[Later(each.id, each.state, each.verdict, its.status) for each, its in later],
    )
    reasons = list(_reasons(release, submission, standing, allow_waivers))
    return replace(release, releasable=not reasons, reasons=reasons)


def _reasons(release: Release, submission: Submission, standing: Standing, waivers: bool) -> Iterator[str]:
    if not release.checked:
        yield "The check ended in an error." if submission.error else "The check has not finished."
    elif release.verdict != "pass" and not (waivers and release.approved):
        waived = f", with waivers for {', '.join(release.waived)}" if release.waived else ""
        yield f"The verdict is {release.verdict}{waived}."
    if standing.status != "approved":
        yield {
            "undecided": "No reviewer has approved it.",
            "rejected": "A reviewer has rejected it.",
            "superseded": f"It is superseded by submission {standing.superseded_by}.",
        }[standing.status]
    for later in release.later:
        # Newer evidence against the revision holds it until a reviewer has weighed that.
        if later.status == "undecided" and later.state != "error" and later.verdict != "pass":
            outcome = f"has the verdict {later.verdict}" if later.verdict else "has not finished"
            yield f"A later submission of this revision, {later.id}, {outcome} and awaits review."
