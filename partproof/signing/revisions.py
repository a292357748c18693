"""Judges the revisions that were appended to a PDF after a signature."""

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import diff_analysis
from pyhanko.sign.diff_analysis.commons import compare_dicts
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel

_SIGNING_SETS = frozenset({"/V", "/AP"})  # a field's value and its picture

# Narrower than pyHanko's default, which lets a revision add fields or change a widget's flags:
# a box that was sealed empty may gain a signature and its picture.
_ONLY_SIGNING = diff_analysis.StandardDiffPolicy(
    global_rules=diff_analysis.DEFAULT_DIFF_POLICY.global_rules,
    form_rule=diff_analysis.FormUpdatingRule(
        field_rules=[
            diff_analysis.SigFieldModificationRule(
                allow_in_place_appearance_stream_changes=False,
                always_modifiable=set(),
                value_update_keys=_SIGNING_SETS,
            )
        ]
    ),
)


def only_signed_since(signature: EmbeddedPdfSignature) -> bool:
    """Whether the signature covers its whole revision, and later ones only sign empty boxes."""
    reader = signature.reader
    later = range(signature.signed_revision + 1, reader.xrefs.total_revisions)
    # pyHanko's analysis walks the whole document, and overflows the stack on a few hundred
    # bookmarks. It is needed only for a revision that does more than Partproof's own do.
    plain = all(_fills_one_box(reader, revision) for revision in later)
    signature.compute_integrity_info(_ONLY_SIGNING, skip_diff=plain)  # type: ignore[no-untyped-call]
    status = signature.summarise_integrity_info()
    return bool(
        status["coverage"] >= SignatureCoverageLevel.ENTIRE_REVISION and (plain or status["docmdp_ok"])
    )


def _fills_one_box(reader: PdfFileReader, revision: int) -> bool:
    """Whether the only earlier object that a revision touches is the empty field that it signs."""
    before, after = reader.get_historical_resolver(revision - 1), reader.get_historical_resolver(revision)
    size = before.trailer_view["/Size"]
    touched = [each for each in reader.xrefs.explicit_refs_in_revision(revision) if each.idnum < size]
    signed = [
        each.sig_field.container_ref
        for each in reader.embedded_signatures
        if each.signed_revision == revision
    ]
    if len(touched) != 1 or touched != signed or any(reader.xrefs.get_xref_data(revision).freed):
        return False
    empty, filled = before.get_object(touched[0]), after.get_object(touched[0])
    bookkeeping = frozenset({"/Size", "/Prev", "/ID"})
    return (
        "/V" not in empty
        and after.trailer_view["/Size"] >= size
        and compare_dicts(empty, filled, _SIGNING_SETS, raise_exc=False)
        and compare_dicts(before.trailer_view, after.trailer_view, bookkeeping, raise_exc=False)
    )
