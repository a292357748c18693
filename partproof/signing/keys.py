"""The keys that seal reports and sign audit entries.

`PARTPROOF_HOME/keys` holds a numbered folder for each local key, the highest being in use, and
`trusted/` for other certificates. A folder is filled under another name and then renamed, so it
is whole or absent, and of several processes that race for a number exactly one wins.
"""

import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa

from partproof.errors import InputError, PartproofError, Problem
from partproof.signing import certificates
from partproof.signing.certificates import PrivateKey, fingerprint, is_trusted, to_pem
from partproof.signing.keystore import damaged, key_pem, read_chain, read_key, sync_folder, write_private

if TYPE_CHECKING:
    from partproof.settings import Settings

_SIGNING_KEY, _AUTHORITY_KEY, _CHAIN = "signing.key", "authority.key", "chain.pem"
_CURVES = (ec.SECP256R1, ec.SECP384R1, ec.SECP521R1)


@dataclass(frozen=True)
class SigningKey:
    """A private key with its certificates: its own first, then its issuers'."""

    private_key: PrivateKey = field(repr=False)
    chain: tuple[x509.Certificate, ...]

    @property
    def certificate(self) -> x509.Certificate:
        return self.chain[0]

    @property
    def key_id(self) -> str:
        return fingerprint(self.certificate)

    def sign(self, data: bytes) -> bytes:
        """RSA PKCS#1 v1.5 or ECDSA, over SHA-256."""
        if isinstance(self.private_key, rsa.RSAPrivateKey):
            return self.private_key.sign(data, padding.PKCS1v15(), hashes.SHA256())
        return self.private_key.sign(data, ec.ECDSA(hashes.SHA256()))

    def require_valid(self, when: datetime) -> None:
        """Refuses a time at which a signature by this key would never verify."""
        start, end = self.certificate.not_valid_before_utc, self.certificate.not_valid_after_utc
        if not start <= when <= end:
            raise PartproofError(
                f"The certificate of {certificates.holder(self.certificate)} holds from {start:%Y-%m-%d} "
                f"to {end:%Y-%m-%d}, and cannot sign on {when:%Y-%m-%d}. Check the clock, or replace "
                "the key: a new PKCS#12 file, or `partproof keys rotate` for a local key."
            )


def signed_by(data: bytes, signature: bytes, certificate: x509.Certificate) -> bool:
    """Whether `signature` is what `SigningKey.sign(data)` gave. It says nothing of trust."""
    try:
        key = certificate.public_key()
        if isinstance(key, rsa.RSAPublicKey):
            key.verify(signature, data, padding.PKCS1v15(), hashes.SHA256())
        elif isinstance(key, ec.EllipticCurvePublicKey):
            key.verify(signature, data, ec.ECDSA(hashes.SHA256()))
        else:
            return False
    except (InvalidSignature, UnsupportedAlgorithm, ValueError):
        return False
    return True


def check_signature(
    data: bytes,
    signature: bytes,
    chain: Sequence[x509.Certificate],
    trusted: Sequence[x509.Certificate],
    when: datetime,
) -> bool:
    """Whether `chain[0]` signed `data`, and was trusted at `when`, the time that `data` states."""
    return is_trusted(chain, trusted, when) and signed_by(data, signature, chain[0])


class LockedKeyError(InputError):
    """A PKCS#12 file that did not open with the password given."""


def load_pkcs12(path: Path, password: str | None) -> SigningKey:
    """The key in a PKCS#12 file (.p12, .pfx)."""
    try:
        with path.open("rb") as file:
            return _open_pkcs12(file.read(1_000_000), password, str(path))
    except OSError as error:
        raise InputError(Problem(f"cannot be read ({error.strerror}).", file=str(path))) from None
    except ValueError as error:
        raise InputError(Problem(str(error), file=str(path))) from None


@lru_cache(maxsize=4)  # opening one validates its RSA key, which takes a fifth of a second
def _open_pkcs12(data: bytes, password: str | None, name: str) -> SigningKey:
    from cryptography.hazmat.primitives.serialization import pkcs12

    try:
        key, certificate, others = pkcs12.load_key_and_certificates(data, os.fsencode(password or "") or None)
    except (ValueError, UnsupportedAlgorithm):
        fault = "the password is wrong" if password else "it needs a password"
        message = f"cannot be opened: {fault}, or it is not a PKCS#12 file."
        raise LockedKeyError(Problem(message, file=name)) from None
    if key is None or certificate is None or key.public_key() != certificate.public_key():
        raise ValueError("must hold a private key and that key's certificate. Export it again with both.")
    if not certificates.may_sign(certificate):
        raise ValueError("holds a certificate that is not for signing. Ask its issuer for one that is.")
    if isinstance(key, rsa.RSAPrivateKey) and key.key_size >= 2048:
        return SigningKey(key, (certificate, *others))
    if isinstance(key, ec.EllipticCurvePrivateKey) and isinstance(key.curve, _CURVES):
        return SigningKey(key, (certificate, *others))
    raise ValueError("holds an unsuitable key. Use RSA of 2048 bits or more, or P-256, P-384 or P-521.")


class Keyring:
    """The signing key of one home, and the certificates that the home trusts."""

    def __init__(self, settings: "Settings") -> None:
        self._settings = settings
        self.folder = settings.home / "keys"

    def signer(self) -> SigningKey:
        """The key in use, made on first use. Cheap: call it for each job, to follow a rotation."""
        with self._plain_errors():
            if key := self._company_key():
                self.trust(key.certificate)  # so that its reports still verify once it is replaced
            else:
                key = self._local_key()
        key.require_valid(datetime.now(UTC))
        return key

    def trusted(self) -> list[x509.Certificate]:
        """The local authorities, past and present, and every company key used here. Writes nothing.

        A company key is trusted by its own certificate: its issuer may serve others too.
        """
        with self._plain_errors():
            found = [read_chain(folder / _CHAIN)[-1] for folder in self._generations()]
            for path in sorted(self.folder.glob("trusted/*.pem")):
                found += read_chain(path)
        if key := self._company_key():
            found.append(key.certificate)
        return list(dict.fromkeys(found))

    def export(self) -> str:
        """What others pass to `--trust`, as PEM. Makes the first key if there is none."""
        if not self._settings.signing_key and not self._generations():
            self.signer()
        return to_pem(self.trusted())

    def trust(self, certificate: x509.Certificate) -> None:
        """Adds a certificate to those that this home trusts."""
        path = self.folder / "trusted" / f"{fingerprint(certificate)}.pem"
        with self._plain_errors():
            if not path.exists():
                with self._draft() as draft:
                    path.parent.mkdir(mode=0o700, exist_ok=True)
                    write_private(draft / _CHAIN, to_pem([certificate]).encode())
                    (draft / _CHAIN).replace(path)
                    sync_folder(path.parent)

    def rotate(self, *, new_authority: bool = False) -> SigningKey:
        """Makes a new local key and erases the old ones. Their certificates stay trusted."""
        if self._settings.signing_key:
            message = "names the key in use. To rotate it, set it to the new PKCS#12 file."
            raise InputError(Problem(message, key="PARTPROOF_SIGNING_KEY"))
        with self._plain_errors():
            retired = self._generations()
            authority = None
            if retired and not new_authority:
                authority = read_key(retired[-1] / _AUTHORITY_KEY), read_chain(retired[-1] / _CHAIN)[-1]
            key = self._create(int(retired[-1].name) + 1 if retired else 1, authority)
            if key is None:
                raise PartproofError(
                    "Another process replaced the key at the same moment. Its key is in use."
                )
            for folder in retired:
                (folder / _SIGNING_KEY).unlink(missing_ok=True)
                (folder / _AUTHORITY_KEY).unlink(missing_ok=True)
            return key

    def _company_key(self) -> SigningKey | None:
        path, password = self._settings.signing_key, self._settings.signing_password
        if path is None:
            return None
        try:
            return load_pkcs12(path, password.get_secret_value() if password else None)
        except InputError as error:
            # Not the spec's fault, so not bad input: a service must not blame the submitter.
            advice = "See PARTPROOF_SIGNING_KEY and PARTPROOF_SIGNING_PASSWORD."
            raise PartproofError(f"{error} {advice}") from None

    def _generations(self) -> list[Path]:
        try:
            folders = [path for path in self.folder.iterdir() if path.name.isdecimal()]
        except (FileNotFoundError, NotADirectoryError):
            return []
        return sorted(folders, key=lambda path: int(path.name))

    def _local_key(self) -> SigningKey:
        if not self._generations():
            self._create(1, None)
        while True:
            folder = self._generations()[-1]
            try:
                key = SigningKey(read_key(folder / _SIGNING_KEY), tuple(read_chain(folder / _CHAIN)))
            except FileNotFoundError:
                if folder == self._generations()[-1]:
                    raise
                continue  # retired while it was being read
            if not _is_sound(key):
                raise damaged(folder / _SIGNING_KEY)
            return key

    def _create(
        self, number: int, authority: tuple[PrivateKey, x509.Certificate] | None
    ) -> SigningKey | None:
        """The new key, or None if another process took the number first."""
        with self._draft() as draft:
            authority = authority or certificates.new_authority()
            key = rsa.generate_private_key(65537, 3072)
            name = f"{certificates.holder(authority[1]).replace('authority', 'seal')}-{number}"
            chain = (certificates.issue(name, key, authority), authority[1])
            write_private(draft / _SIGNING_KEY, key_pem(key))
            write_private(draft / _AUTHORITY_KEY, key_pem(authority[0]))
            write_private(draft / _CHAIN, to_pem(chain).encode())
            sync_folder(draft)
            target = self.folder / f"{number:04}"
            try:
                draft.rename(target)
            except OSError:
                if target.exists():
                    return None
                raise
        sync_folder(self.folder)
        sync_folder(self.folder.parent)
        return SigningKey(key, chain)

    @contextmanager
    def _draft(self) -> Iterator[Path]:
        self.folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        self.folder.mkdir(mode=0o700, exist_ok=True)
        draft = Path(tempfile.mkdtemp(prefix=".draft-", dir=self.folder))
        try:
            yield draft
        finally:
            shutil.rmtree(draft, ignore_errors=True)

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise PartproofError(
                f"Cannot use the keys at {error.filename or self.folder} ({error.strerror}). "
                "Check the folder and its permissions, or set PARTPROOF_HOME."
            ) from None


def _is_sound(key: SigningKey) -> bool:
    try:
        return signed_by(b"self-test", key.sign(b"self-test"), key.certificate)
    except ValueError:
        return False
