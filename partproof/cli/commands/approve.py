"""`partproof approve`."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from partproof.cli.admin import reading
from partproof.cli.output import say
from partproof.cli.trust import (
    NOT_VERIFIED,
    ReportArgument,
    TrustOption,
    print_verification,
    read_report,
    verify_bytes,
)
from partproof.errors import InputError, Problem, quoted
from partproof.sources import digest_of

if TYPE_CHECKING:
    from partproof.settings import Settings
    from partproof.signing.keys import SigningKey

_PASSWORD = "PARTPROOF_KEY_PASSWORD"


def command(
    report: ReportArgument,
    key: Annotated[Path, typer.Option(metavar="FILE.p12", help="Your own key, as a PKCS#12 file.")],
    waive: Annotated[
        list[str] | None,
        typer.Option(metavar="RULE=REASON", help="Accept a deviation or an unmet check. May be repeated."),
    ] = None,
    meaning: Annotated[str, typer.Option(help="What your signature means.")] = "Approved",
    comment: Annotated[str, typer.Option(help="Signed with the approval.")] = "",
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.pdf", help="Write here instead of over the report.")
    ] = None,
    trust: TrustOption = None,
) -> None:
    """Verify a report, then add your visible signature to it.

    The key's password is asked for, or read from PARTPROOF_KEY_PASSWORD.

    Example: partproof approve report.pdf --key reviewer.p12 --waive "growth.life=Replaced at overhaul"
    """
    waivers = _waivers(waive or [])
    pdf = read_report(report)
    verification = verify_bytes(pdf, trust)
    if not (verification.ok and verification.record):
        print_verification(report, verification)
        say("Nothing was signed.")
        raise typer.Exit(NOT_VERIFIED)

    from partproof.atomic import atomic_file
    from partproof.settings import Settings
    from partproof.signing.approval import ApprovalBlockedError, approve
    from partproof.signing.certificates import holder

    settings, reviewer, target = Settings.load(), _open_key(key), out or report
    name, run = holder(reviewer.certificate), str(verification.record.manifest.get("id"))
    with atomic_file(target) as file:
        try:
            signed = approve(
                pdf,
                reviewer,
                name=name,
                meaning=meaning,
                comment=comment,
                waivers=waivers,
                recorded=_is_recorded_here(run),
                timestamp_url=settings.timestamp_url,
            )
        except ApprovalBlockedError as error:
            example = Problem(f'For example: --waive "{error.blockers[0].name}=REASON"')
            raise InputError(*error.problems, example) from None
        details = {"name": name, "key": reviewer.key_id, "meaning": meaning, "comment": comment}
        _record(settings, run, pdf, signed, details | {"waivers": waivers})
        file.write(signed)
    say(
        f"{target}: signed by {name} ({meaning}). Readers need your certificate, or its issuer's, in --trust."
    )


def _waivers(given: list[str]) -> dict[str, str]:
    waivers: dict[str, str] = {}
    for text in given:
        name, _, reason = (part.strip() for part in text.partition("="))
        if not (name and reason):
            raise InputError(Problem(f"{quoted(text)} must be written RULE=REASON.", key="--waive"))
        if name in waivers:
            raise InputError(Problem(f"{quoted(name)} is waived twice. Give one reason.", key="--waive"))
        waivers[name] = reason
    return waivers


def _open_key(path: Path) -> "SigningKey":
    from partproof.signing.signing_key import LockedKeyError, load_pkcs12

    password = os.environ.get(_PASSWORD)
    try:
        return load_pkcs12(path, password)
    except LockedKeyError as error:
        if password or not (sys.stdin and sys.stdin.isatty()):
            raise InputError(*error.problems, Problem(f"The password is read from {_PASSWORD}.")) from None
    return load_pkcs12(path, typer.prompt("Password of the key", hide_input=True, err=True))


def _is_recorded_here(run_id: str) -> bool:
    from partproof.records import runs

    with reading() as connection:
        return runs.get(connection, run_id) is not None


def _record(settings: "Settings", run_id: str, before: bytes, signed: bytes, details: dict[str, Any]) -> None:
    """Cutting a PDF short removes an approval without trace, so the trail holds each one too."""
    from partproof.records import blobs, runs, trail
    from partproof.records.database import Database
    from partproof.signing.keys import Keyring

    key, actor, action = Keyring(settings).signer(), trail.local_actor(), "report.approved"
    with Database.open(settings) as database, database.write() as connection:
        run = runs.get(connection, run_id)
        if run is None:  # checked on another machine, or a validation
            details = details | {"report": digest_of(signed)}
            trail.append(connection, key, actor=actor, action=action, subject=run_id, details=details)
        elif before.startswith(blobs.get(connection, run.report)):
            runs.revise_report(connection, key, run_id, signed, actor=actor, action=action, details=details)
        else:
            raise InputError(
                Problem(
                    "This copy lacks a signature that the audit trail holds. "
                    f"Get the current one with `partproof report {run_id}`, and approve that."
                )
            )
