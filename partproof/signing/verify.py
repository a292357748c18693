"""Verifies a report from its bytes and the certificates that the reader trusts. Uses no network."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from cryptography import x509
from cryptography.x509.oid import ExtendedKeyUsageOID

from partproof.errors import quoted
from partproof.signing.certificates import fingerprint, holder, is_trusted
from partproof.signing.manifest import Record, RecordError, read_record
from partproof.signing.signatures import Signature, UnreadableError, is_unchanged, read_signatures
from partproof.signing.waivers import blockers
from partproof.sources import digest_of


@dataclass(frozen=True)
class Signer:
    """Who made one signature, and when. Mere claims, unless it is `intact` and `trusted`."""

    holder: str
    key_id: str
    time: datetime
    intact: bool
    trusted: bool
    stamped: datetime | None = None  # by a time-stamp server
    stamped_by: str | None = None
    stamp_trusted: bool = False

    def to_json(self) -> dict[str, Any]:
        stamp = self.stamped and {
            "time": _iso(self.stamped),
            "server": self.stamped_by,
            "trusted": self.stamp_trusted,
        }
        return {
            "signer": self.holder,
            "key_id": self.key_id,
            "time": _iso(self.time),
            "intact": self.intact,
            "trusted": self.trusted,
            "timestamp": stamp,
        }


@dataclass(frozen=True)
class Approval:
    field: str
    signer: Signer
    name: str
    meaning: str
    comment: str
    account: str | None  # set if a service signed with its own key for this signed-in account
    waivers: Mapping[str, str]  # reasons, by what they waive
    recorded: bool  # in the trail that holds the run, by its own word

    def to_json(self) -> dict[str, Any]:
        return {
            "field": self.field,
            "name": self.name,
            "meaning": self.meaning,
            "comment": self.comment,
            "account": self.account,
            "waivers": dict(self.waivers),
            **self.signer.to_json(),
        }


@dataclass(frozen=True)
class Verification:
    """Separate facts, and one bottom line: `ok`."""

    digest: str
    problems: tuple[str, ...]
    seal: Signer | None = None
    unchanged: bool = False  # since the seal, but for signatures in its boxes
    attachments: bool | None = None  # they match the manifest; None if not unpacked
    approvals: tuple[Approval, ...] = ()
    other_signatures: tuple[Signer, ...] = ()  # made in another program, so with no check of waivers
    record: Record | None = field(default=None, repr=False)  # as sealed; only under a sound, trusted seal

    @property
    def ok(self) -> bool:
        return not self.problems and self.record is not None

    def to_json(self) -> dict[str, Any]:
        report = None
        if self.record:
            report = {key: self.record.result.get(key) for key in ("part", "verdict")}
            report |= {key: value for key, value in self.record.manifest.items() if key != "inputs"}
        return {
            "ok": self.ok,
            "problems": list(self.problems),
            "digest": self.digest,
            "seal": self.seal and self.seal.to_json(),
            "unchanged": self.unchanged,
            "attachments": self.attachments,
            "approvals": [each.to_json() for each in self.approvals],
            "other_signatures": [each.to_json() for each in self.other_signatures],
            "report": report,
        }


def verify(pdf: bytes, trusted: Sequence[x509.Certificate]) -> Verification:
    """Never raises for a bad file: what is wrong is in `problems`."""
    digest = digest_of(pdf)
    try:
        signatures = read_signatures(pdf)
        signers = [_judge(each, trusted) for each in signatures]
    except UnreadableError as error:
        return Verification(digest, (str(error),))
    except (ValueError, TypeError, KeyError):  # certificates are parsed as their parts are asked for
        return Verification(digest, ("A certificate in the PDF is damaged.",))
    if not signatures:
        return Verification(digest, ("The PDF is not signed.",))

    problems = []
    for index, (signature, signer) in enumerate(zip(signatures, signers, strict=True)):
        what = f"The signature in {quoted(signature.field)}" if index else "The seal"
        if not signer.intact:
            problems.append(f"{what} is broken: the file was changed after signing.")
        elif not signer.trusted:
            problems.append(_distrust(what, signature))
    unchanged = is_unchanged(pdf, signatures)
    if not unchanged and all(each.intact for each in signatures):
        problems.append("The file was changed after signing: something other than a signature was added.")
    sealed = signatures[0].certifies and signatures[0].statement.get("kind") == "seal"
    if signatures[0].intact and not sealed:
        problems.append("The first signature is not a Partproof seal that certifies the document.")

    record, attachments = None, None
    if sealed and signers[0].trusted:  # a stranger's attachments are never unpacked
        try:
            record, attachments = read_record(pdf[: signatures[0].end]), True
        except RecordError as error:
            problems.append(str(error))
            attachments = False

    approvals, others = [], []
    for signature, signer in zip(signatures[1:], signers[1:], strict=True):
        if approval := _approval(signature, signer):
            approvals.append(approval)
        else:
            others.append(signer)
    if record and approvals:
        problems += _unwaived(record, approvals[0])
    return Verification(
        digest, tuple(problems), signers[0], unchanged, attachments, tuple(approvals), tuple(others), record
    )


def _judge(signature: Signature, trusted: Sequence[x509.Certificate]) -> Signer:
    """A certificate is judged at the time of signing, so that a report outlives it."""
    stamp = signature.timestamp
    times = [signature.time, stamp.time] if stamp else [signature.time]
    return Signer(
        holder=holder(signature.chain[0]),
        key_id=fingerprint(signature.chain[0]),
        time=signature.time,
        intact=signature.intact,
        trusted=all(is_trusted(signature.chain, trusted, time) for time in times),
        stamped=stamp.time if stamp else None,
        stamped_by=holder(stamp.chain[0]) if stamp else None,
        stamp_trusted=stamp is not None and _is_time_server(stamp.chain, trusted, stamp.time),
    )


def _is_time_server(
    chain: Sequence[x509.Certificate], trusted: Sequence[x509.Certificate], when: datetime
) -> bool:
    return is_trusted(chain, trusted, when) and any(
        isinstance(each.value, x509.ExtendedKeyUsage) and ExtendedKeyUsageOID.TIME_STAMPING in each.value
        for each in chain[0].extensions
    )


def _distrust(what: str, signature: Signature) -> str:
    certificate = signature.chain[0]
    name = quoted(holder(certificate))
    for time in (signature.time, *([signature.timestamp.time] if signature.timestamp else [])):
        if not certificate.not_valid_before_utc <= time <= certificate.not_valid_after_utc:
            return f"{what} was made on {time:%Y-%m-%d}, when the certificate of {name} was not valid."
    return (
        f"{what} is by {name}, who is not trusted. Get their certificate from a source that you trust, "
        "and pass it with --trust."
    )


def _approval(signature: Signature, signer: Signer) -> Approval | None:
    match signature.statement:
        case {
            "kind": "approval",
            "name": str(name),
            "meaning": str(meaning),
            "comment": str(comment),
            "account": str() | None as account,
            "waivers": dict(waivers),
        } if all(isinstance(reason, str) and reason.strip() for reason in waivers.values()):
            recorded = account is not None or signature.statement.get("recorded") is True
            return Approval(signature.field, signer, name, meaning, comment, account, waivers, recorded)
    return None


def _unwaived(record: Record, first: Approval) -> list[str]:
    try:
        names = [each.name for each in blockers(record.result) if each.name not in first.waivers]
    except (KeyError, TypeError):
        return ["The attached result does not say what an approval must waive."]
    return [f"The approval by {quoted(first.name)} does not waive {quoted(name)}." for name in names]


def _iso(time: datetime) -> str:
    return f"{time:%Y-%m-%dT%H:%M:%SZ}"
