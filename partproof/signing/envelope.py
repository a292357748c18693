"""The CMS envelope that carries a signature or a time-stamp."""

import hashlib
from collections.abc import Iterable

from asn1crypto import cms
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec
from pyhanko.sign.general import extract_certificate_info, extract_signer_info

from partproof.signing.signing_key import with_low_s

DIGESTS = ("sha256", "sha384", "sha512")


def chain_of(signed: cms.SignedData) -> tuple[x509.Certificate, ...]:
    """The certificates in an envelope, the signer's first."""
    found = extract_certificate_info(signed)
    return tuple(
        x509.load_der_x509_certificate(each.dump()) for each in (found.signer_cert, *found.other_certs)
    )


def signs(signed: cms.SignedData, pieces: Iterable[bytes | memoryview], content_type: str) -> bool:
    """Whether the envelope's signer signed exactly these bytes."""
    from pyhanko.sign.validation.generic_cms import validate_sig_integrity

    signer = extract_signer_info(signed)
    algorithm = signer["digest_algorithm"]["algorithm"].native
    if algorithm not in DIGESTS:
        return False
    digest = hashlib.new(algorithm)
    for piece in pieces:
        digest.update(piece)
    certificate = extract_certificate_info(signed).signer_cert
    return all(validate_sig_integrity(signer, certificate, content_type, digest.digest()))


def canonical(signed: cms.SignedData) -> bytes:
    """The one encoding in which Partproof writes an envelope.

    No signature covers its wrapping, but a file that differs in any byte must not be called
    unchanged. So envelopes are written through this function, and compared with it when read.
    """
    signer, found = extract_signer_info(signed), extract_certificate_info(signed)
    certificate = found.signer_cert
    signature, public_key = signer["signature"].native, chain_of(signed)[0].public_key()
    if isinstance(public_key, ec.EllipticCurvePublicKey):
        signature = with_low_s(signature, public_key.curve)
    sha256 = {"algorithm": "sha256"}
    info = {
        "version": "v1",
        "sid": cms.SignerIdentifier(
            "issuer_and_serial_number",
            {"issuer": certificate.issuer, "serial_number": certificate.serial_number},
        ),
        "digest_algorithm": sha256,
        "signed_attrs": signer["signed_attrs"],
        "signature_algorithm": {
            "algorithm": "sha256_rsa" if certificate.public_key.algorithm == "rsa" else "sha256_ecdsa"
        },
        "signature": signature,
    }
    if signer["unsigned_attrs"]:
        token = signer["unsigned_attrs"][0]["values"][0]
        info["unsigned_attrs"] = [{"type": "signature_time_stamp_token", "values": [token]}]
    content = {
        "version": "v1",
        "digest_algorithms": [sha256],
        "encap_content_info": {"content_type": "data"},
        "certificates": [certificate, *found.other_certs],
        "signer_infos": [info],
    }
    return bytes(cms.ContentInfo({"content_type": "signed_data", "content": content}).dump())
