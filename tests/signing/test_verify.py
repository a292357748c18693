import io
import random
import re
from datetime import UTC, datetime, timedelta

import pikepdf
import pytest
from pyhanko.pdf_utils import generic
from pyhanko.sign import signers
from pyhanko.sign.fields import SigFieldSpec, append_signature_field

from partproof.signing import pades
from partproof.signing.keys import SigningKey
from partproof.signing.seal import seal
from partproof.signing.verify import verify
from tests.signing import helpers
from tests.signing.helpers import (
    add_note,
    appended,
    person,
    sealed,
    swap_attachment,
    swap_page,
    trusted,
    unsigned,
)

APPROVAL = {
    "kind": "approval",
    "name": "Checker",
    "meaning": "Approved",
    "comment": "",
    "account": None,
    "waivers": {},
}


def signed_after(change, pdf=None, field="Approval1", statement=APPROVAL):
    """A trusted reviewer's signature, on a revision that also does something else."""
    revision = pades.Revision(pdf or sealed())
    change(revision)
    when = datetime.now(UTC)
    return pades.sign(
        revision, person("Checker"), field, when=when, name="Checker", reason="", statement=statement
    )


def nothing(revision):
    pass


def enlarge_box(revision):
    widget = revision.root["/AcroForm"]["/Fields"][1].get_object()
    widget[generic.NameObject("/Rect")] = generic.ArrayObject(map(generic.NumberObject, (0, 0, 595, 842)))


def add_box(revision):
    append_signature_field(revision, SigFieldSpec("Cover", box=(0, 0, 595, 842)))


def paint_other_box(revision):
    reference = revision.root["/AcroForm"]["/Fields"][2]["/AP"].raw_get("/N")
    revision.objects[0, reference.idnum] = generic.StreamObject(stream_data=b"0 0 99 99 re f")


def swap_catalogue(revision):
    copy = generic.DictionaryObject({key: value for key, value in revision.root.items() if key != "/Names"})
    revision._root = revision.add_object(copy)


def test_a_sealed_report_verifies():
    found = verify(sealed(), trusted())
    assert (found.ok, found.problems, found.unchanged, found.attachments) == (True, (), True, True)
    assert found.seal.key_id == helpers.sealer().key_id
    assert found.record.inputs == helpers.INPUTS


def test_a_flipped_byte_is_refused_wherever_it_is():
    pdf, chance = sealed(), random.Random(1)
    hole = re.search(rb"<3082[0-9A-F]+?(0{64,})>", pdf)
    places = [
        *chance.sample(range(len(pdf)), 60),
        *chance.sample(range(hole.start(), hole.start(1)), 60),
        *range(hole.start(), hole.start() + 120, 3),  # the envelope's header, which no signature covers
        *(0, hole.end() - 2, len(pdf) - 1),
    ]
    for place in places:
        changed = bytearray(pdf)
        changed[place] ^= chance.choice([1, 1, 32])
        assert not verify(bytes(changed), trusted()).ok, place


@pytest.mark.parametrize("change", [swap_page, swap_attachment, add_note])
def test_an_appended_update_is_refused(change):
    found = verify(appended(sealed(), change), trusted())
    assert (found.seal.intact, found.seal.trusted, found.unchanged, found.ok) == (True, True, False, False)
    assert found.record.inputs == helpers.INPUTS


@pytest.mark.parametrize(
    "change",
    [nothing, swap_page, swap_attachment, add_note, enlarge_box, add_box, paint_other_box, swap_catalogue],
)
def test_a_trusted_approval_can_bring_no_other_change(change):
    found = verify(signed_after(change), trusted("Checker"))
    assert found.approvals[0].signer.trusted
    assert found.ok is found.unchanged is (change is nothing)


def test_an_approved_report_with_many_bookmarks_verifies():
    output = io.BytesIO()
    with pikepdf.open(io.BytesIO(unsigned())) as pdf:
        with pdf.open_outline() as outline:
            outline.root.extend(pikepdf.OutlineItem(f"Case {number}", 0) for number in range(1500))
        pdf.save(output)
    report = seal(output.getvalue(), helpers.sealer(), fields=helpers.FIELDS)
    assert verify(signed_after(nothing, report), trusted("Checker")).ok


def test_a_change_cannot_hide_between_two_signatures():
    assert not verify(signed_after(nothing, appended(sealed(), swap_page)), trusted("Checker")).ok


def test_an_approval_that_skips_its_waivers_is_refused():
    found = verify(
        signed_after(nothing, helpers.sealed_with(helpers.failing("growth.life"))), trusted("Checker")
    )
    assert found.problems == ("The approval by 'Checker' does not waive 'growth.life'.",)


def test_another_programs_signature_is_listed_but_is_no_approval(tmp_path):
    signer = signers.SimpleSigner.load_pkcs12(helpers.write_pkcs12(tmp_path / "k.p12", person("Checker")))
    revision = signers.pdf_signer.IncrementalPdfFileWriter(io.BytesIO(sealed()))
    pdf = signers.sign_pdf(revision, signers.PdfSignatureMetadata("Approval1"), signer).getvalue()
    found = verify(pdf, trusted("Checker"))
    assert (found.ok, found.approvals, found.other_signatures[0].holder) == (True, (), "Checker")
    assert not verify(pdf, trusted()).ok


@pytest.mark.parametrize("junk", [b"\n", b"% note\n", b"junk" * 5000, b"\n%%EOF\n"], ids=range(4))
def test_appended_junk_is_refused(junk):
    assert not verify(sealed() + junk, trusted()).ok


@pytest.mark.parametrize("known", [[], [person("Other").certificate]])
def test_an_unknown_signer_is_refused_and_nothing_is_unpacked(known):
    found = verify(sealed(), known)
    assert (found.ok, found.unchanged, found.attachments, found.record) == (False, True, None, None)
    assert "'Stress office', who is not trusted" in found.problems[0]


def test_carrying_a_trusted_certificate_earns_nothing():
    stranger = person("Stress office")
    key = SigningKey(stranger.private_key, (stranger.certificate, *helpers.sealer().chain))
    assert not verify(seal(unsigned(), key), trusted()).seal.trusted


def test_the_first_signature_must_certify():
    pdf = signed_after(add_box, unsigned(), "Cover", {"kind": "seal"})
    assert "not a Partproof seal" in verify(pdf, trusted("Checker")).problems[0]


def test_a_sealed_pdf_without_a_record_is_refused():
    found = verify(seal(helpers.render([]), helpers.sealer()), trusted())
    assert (found.ok, found.attachments) == (False, False)


def test_a_report_outlives_its_certificate():
    start = datetime(2020, 1, 1, tzinfo=UTC)
    key = person("Retired", start=start, life=timedelta(days=365))
    assert verify(seal(unsigned(), key, when=start + timedelta(days=9)), key.chain).ok


def test_a_signature_dated_after_expiry_is_refused(monkeypatch):
    monkeypatch.setattr(SigningKey, "require_valid", lambda *_: None)
    key = person("Retired", start=datetime(2020, 1, 1, tzinfo=UTC), life=timedelta(days=365))
    assert "was not valid" in verify(seal(unsigned(), key), key.chain).problems[0]


def resaved(**options):
    output = io.BytesIO()
    with pikepdf.open(io.BytesIO(sealed())) as pdf:
        pdf.save(output, **options)
    return output.getvalue()


@pytest.mark.parametrize(
    ("make", "says"),
    [
        (unsigned, "not signed"),
        (lambda: b"", "not a PDF"),
        (lambda: b"part: {number: 1}", "not a PDF"),
        (lambda: sealed()[:-200], "damaged"),
        (resaved, "changed"),
        (lambda: resaved(encryption=pikepdf.Encryption(owner="x")), "encrypted"),
    ],
)
def test_other_files_are_refused_in_words(make, says):
    found = verify(make(), trusted())
    assert not found.ok
    assert says in found.problems[0]
