"""The CMS envelope that carries a signature or a time-stamp."""

import hashlib
from collections.abc import Iterable

from asn1crypto import cms
from cryptography import x509
from pyhanko.sign.general import extract_certificate_info, extract_signer_info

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


def is_as_written(signed: cms.SignedData) -> bool:
    """Whether the parts that no signature covers are what Partproof writes.

    They carry no meaning, but a file that differs in any byte should not be called unchanged.
    """
    signer = extract_signer_info(signed)
    certificate = extract_certificate_info(signed).signer_cert
    mechanism = {"rsa": "sha256_rsa", "ec": "sha256_ecdsa"}.get(certificate.public_key.algorithm)
    sha256 = {"algorithm": "sha256", "parameters": None}
    unsigned = [attribute["type"].native for attribute in signer["unsigned_attrs"] or ()]
    return bool(
        signed["version"].native == signer["version"].native == "v1"
        and signed["digest_algorithms"].native == [sha256]
        and signer["digest_algorithm"].native == sha256
        and signer["signature_algorithm"].native == {"algorithm": mechanism, "parameters": None}
        and signed["encap_content_info"].native == {"content_type": "data", "content": None}
        and signer["sid"].chosen["issuer"].dump() == certificate.issuer.dump()
        and unsigned in ([], ["signature_time_stamp_token"])
    )
