import asyncio
import io
import re
import socket
import threading
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, HTTPServer

import pikepdf
import pytest
from asn1crypto import cms, keys, tsp, x509
from cryptography.hazmat.primitives.asymmetric.utils import decode_dss_signature, encode_dss_signature
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from partproof.errors import PartproofError
from partproof.signing.envelope import canonical
from partproof.signing.manifest import Attachment
from partproof.signing.seal import seal
from partproof.signing.verify import verify
from tests.signing.helpers import (
    FIELDS,
    INPUTS,
    company,
    person,
    render,
    sealed,
    sealer,
    tool,
    trusted,
    unsigned,
)


def asn1(certificate):
    return x509.Certificate.load(certificate.public_bytes(Encoding.DER))


def test_poppler_confirms_the_signature_and_notices_a_change(tmp_path):
    path = tmp_path / "report.pdf"
    path.write_bytes(sealed())
    said = tool("pdfsig", "-nocert", path)
    for line in ("Signature is Valid", "Total document signed", "ETSI.CAdES.detached", "Stress office"):
        assert line in said
    path.write_bytes(sealed().replace(b"not an approval", b"now an approval"))
    assert "Digest Mismatch" in tool("pdfsig", "-nocert", path)


def test_poppler_extracts_the_inputs_byte_for_byte(tmp_path):
    (tmp_path / "report.pdf").write_bytes(sealed())
    tool("pdfdetach", "-saveall", "-o", tmp_path, tmp_path / "report.pdf")
    names = ["tie.yaml", "gauge.csv", "pack-standard.yaml"]
    assert [(tmp_path / name).read_bytes() for name in names] == [each.data for each in INPUTS.sources()]


def test_pyhankos_own_bottom_line_holds():
    (signature,) = PdfFileReader(io.BytesIO(sealed())).embedded_signatures
    assert validate_pdf_signature(signature, ValidationContext([asn1(company()[1])])).bottom_line


@pytest.mark.parametrize("key", [sealer, lambda: person("Curve")], ids=["rsa", "ecdsa"])
def test_sealing_keeps_what_pdfa_asks(key):
    with (
        pikepdf.open(io.BytesIO(unsigned())) as before,
        pikepdf.open(io.BytesIO(seal(unsigned(), key(), fields=FIELDS))) as pdf,
    ):
        assert pdf.check_pdf_syntax() == []
        assert pdf.pdf_version == "1.7"
        assert "/Version" not in pdf.Root
        assert pdf.open_metadata().pdfa_status == "3B"
        assert pdf.Root.Metadata.read_bytes() == before.Root.Metadata.read_bytes()
        assert dict(pdf.docinfo) == dict(before.docinfo)
        assert pdf.Root.Perms.DocMDP.Reference[0].TransformParams.P == 2
        assert "/NeedAppearances" not in pdf.Root.AcroForm
        widgets = list(pdf.pages[0].Annots)
        assert [tuple(map(float, each.Rect)) for each in widgets] == [(0, 0, 0, 0), *(f.box for f in FIELDS)]
        assert all(each.F & 0b100100111 == 0b100 for each in widgets)  # printed, and never hidden
        assert all(isinstance(each.AP.N, pikepdf.Stream) for each in widgets[1:])
        spec = pdf.attachments["tie.yaml"]
        assert (spec.obj.AFRelationship, spec.get_file().mime_type) == ("/Source", "application/yaml")


def test_each_attachment_is_associated_once_with_its_own_relationship():
    twins = [
        Attachment("a.csv", b"1", "text/csv", "", "Source"),
        Attachment("b.dat", b"1", "application/octet-stream", "", "Data"),
    ]
    with pikepdf.open(io.BytesIO(render(twins))) as pdf:
        found = [(each.UF, each.AFRelationship, each.EF.F.Subtype) for each in pdf.Root.AF]
    assert found == [("a.csv", "/Source", "/text/csv"), ("b.dat", "/Data", "/application/octet-stream")]


def test_the_twin_of_an_ecdsa_signature_is_a_change():
    key = person("Curve")
    pdf = seal(unsigned(), key)
    hole = re.search(rb"<(3082[0-9A-F]{4000,})>", pdf).group(1)
    envelope = cms.ContentInfo.load(bytes.fromhex(hole.decode()))
    signer = envelope["content"]["signer_infos"][0]
    r, s = decode_dss_signature(signer["signature"].native)
    signer["signature"] = encode_dss_signature(r, key.private_key.curve.group_order - s)
    twin = pdf.replace(hole, envelope.dump().hex().upper().encode().ljust(len(hole), b"0"))
    (signature,) = PdfFileReader(io.BytesIO(twin)).embedded_signatures
    assert validate_pdf_signature(signature, ValidationContext([asn1(key.certificate)])).valid
    assert (verify(pdf, key.chain).ok, verify(twin, key.chain).ok) == (True, False)


def test_sealing_works_inside_an_event_loop():
    async def inside():
        return seal(unsigned(), sealer())

    assert verify(asyncio.run(inside()), trusted()).ok


STAMPED = datetime.now(UTC).replace(microsecond=0)


@pytest.fixture
def time_server():
    der = sealer().private_key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    stamper = DummyTimeStamper(asn1(sealer().certificate), keys.PrivateKeyInfo.load(der), fixed_dt=STAMPED)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            if self.path == "/other":
                request["message_imprint"]["hashed_message"] = bytes(32)
            fixed = {"/page": b"<html>", "/long": bytes(99_999), "/down": b""}
            body = fixed[self.path] if self.path in fixed else stamper.request_tsa_response(request).dump()
            self.send_response(503 if self.path == "/down" else 200)
            self.end_headers()
            self.wfile.write(body)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_a_time_stamp_is_embedded_and_checked(time_server):
    pdf = seal(unsigned(), sealer(), timestamp_url=time_server)
    found = verify(pdf, trusted())
    assert found.ok
    assert found.seal.stamped == STAMPED
    assert not found.seal.stamp_trusted  # its certificate is not one for time-stamping
    year = f"{STAMPED:%Y%m%d%H}".encode().hex().upper().encode()
    assert not verify(pdf.replace(year, b"31" + year[2:]), trusted()).ok

    hole = re.search(rb"<(3082[0-9A-F]{4000,})>", pdf).group(1)
    envelope = cms.ContentInfo.load(bytes.fromhex(hole.decode()))
    envelope["content"]["signer_infos"][0]["unsigned_attrs"] = None
    stripped = canonical(envelope["content"]).hex().upper().encode().ljust(len(hole), b"0")
    assert not verify(pdf.replace(hole, stripped), trusted()).seal.intact


@pytest.mark.parametrize(
    ("path", "says"),
    [
        ("/down", "status 503"),
        ("/page", "valid RFC 3161"),
        ("/other", "valid RFC 3161"),
        ("/long", "more than"),
    ],
)
def test_a_faulty_time_server_is_explained(time_server, path, says):
    with pytest.raises(PartproofError, match=f"{says}.*PARTPROOF_TIMESTAMP_URL"):
        seal(unsigned(), sealer(), timestamp_url=time_server + path)


def test_a_dead_time_server_is_named_without_its_password():
    with socket.socket() as dead:
        dead.bind(("127.0.0.1", 0))
        host = f"127.0.0.1:{dead.getsockname()[1]}"
        with pytest.raises(PartproofError, match=f"^The time-stamp server {host} cannot be reached"):
            seal(unsigned(), sealer(), timestamp_url=f"http://user:secret@{host}/")
