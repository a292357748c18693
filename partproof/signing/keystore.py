"""Key files on disk: written for their owner alone, flushed, and read quickly."""

import os
from functools import lru_cache
from pathlib import Path

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization

from partproof.errors import PartproofError
from partproof.signing.certificates import PrivateKey


def damaged(path: Path) -> PartproofError:
    return PartproofError(f"{path} is damaged. Restore the keys folder from a backup.")


def read_key(path: Path) -> PrivateKey:
    try:
        return _parse_key(path.read_bytes())
    except (ValueError, TypeError, UnsupportedAlgorithm):
        raise damaged(path) from None


@lru_cache(maxsize=4)
def _parse_key(pem: bytes) -> PrivateKey:
    # Full validation takes 0.2 s. This key was made here, and a trial signature finds damage in 3 ms.
    key = serialization.load_pem_private_key(pem, None, unsafe_skip_rsa_key_validation=True)
    if not isinstance(key, PrivateKey):
        raise TypeError("not an RSA or elliptic-curve key")
    return key


def read_chain(path: Path) -> list[x509.Certificate]:
    try:
        return x509.load_pem_x509_certificates(path.read_bytes())
    except ValueError:
        raise damaged(path) from None


def key_pem(key: PrivateKey) -> bytes:
    return key.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )


def write_private(path: Path, data: bytes) -> None:
    with open(path, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def sync_folder(folder: Path) -> None:
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
