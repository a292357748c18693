"""Seals a rendered report, leaving boxes that approvers can sign and nothing else that can change."""

from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from pyhanko.pdf_utils.extensions import DeveloperExtension
from pyhanko.pdf_utils.generic import NameObject
from pyhanko.sign.fields import SigFieldSpec, append_signature_field

from partproof.signing import pades
from partproof.signing.certificates import holder
from partproof.signing.keys import SigningKey

SEAL_FIELD = "Seal"
_PADES_EXTENSION = DeveloperExtension(NameObject("/ESIC"), NameObject("/1.7"), extension_level=1)


class ApprovalField(NamedTuple):
    """An empty signature box."""

    name: str
    page: int  # from 0
    box: tuple[float, float, float, float]  # left, bottom, right, top: points from the page's lower left


def seal(
    pdf: bytes,
    key: SigningKey,
    *,
    timestamp_url: str | None = None,
    fields: Sequence[ApprovalField] = (),
    when: datetime | None = None,
) -> bytes:
    """The PDF with an invisible certifying signature (PAdES, DocMDP level 2)."""
    revision = pades.Revision(pdf)
    revision.register_extension(_PADES_EXTENSION)
    append_signature_field(revision, SigFieldSpec(SEAL_FIELD, readable_field_name="Partproof's seal"))
    for name, page, box in fields:
        if not (box[0] < box[2] and box[1] < box[3]):
            raise ValueError(f"the box of {name} must be left, bottom, right, top, not {box}")
        # pyHanko declares whole points, but writes fractions correctly.
        append_signature_field(revision, SigFieldSpec(name, on_page=page, box=box))  # type: ignore[arg-type]
    return pades.sign(
        revision,
        key,
        SEAL_FIELD,
        when=when or datetime.now(UTC),
        name=holder(key.certificate),
        reason="Partproof computed this report from the attached inputs. The seal is not an approval.",
        statement={"kind": "seal"},
        certify=True,
        timestamp_url=timestamp_url,
    )
