"""`partproof keys`."""

from pathlib import Path
from typing import Annotated

import typer

from partproof.cli.output import say

app = typer.Typer(
    help="The key that seals reports, and the certificates that this machine trusts.\n\n"
    "Example: partproof keys export > ours.pem"
)


@app.command()
def export() -> None:
    """Print the certificates that others pass to --trust. They hold no secret.

    Example: partproof keys export > ours.pem
    """
    from partproof.settings import Settings
    from partproof.signing.keys import Keyring

    print(Keyring(Settings.load()).export(), end="")


@app.command()
def rotate(
    new_authority: Annotated[
        bool, typer.Option("--new-authority", help="Replace the authority too. Others need a new export.")
    ] = False,
) -> None:
    """Replace the local signing key. Earlier reports and audit entries still verify.

    Example: partproof keys rotate
    """
    from partproof.records import trail
    from partproof.records.database import Database
    from partproof.settings import Settings
    from partproof.signing.certificates import fingerprint, holder
    from partproof.signing.keys import Keyring, SigningKey

    def record(key: SigningKey) -> None:
        details = {"holder": holder(key.certificate), "authority": fingerprint(key.chain[-1])}
        with database.write() as connection:
            trail.append(
                connection, key, actor=actor, action="key.rotated", subject=key.key_id, details=details
            )

    settings, actor = Settings.load(), trail.local_actor()
    with Database.open(settings) as database:
        key = Keyring(settings).rotate(new_authority=new_authority, record=record)
    say(f"Reports are now sealed by {holder(key.certificate)} (key {key.key_id[:16]}).")
    if new_authority:
        say("Send the output of `partproof keys export` to those who verify them.")


@app.command()
def trust(
    file: Annotated[Path, typer.Argument(metavar="CERT.pem", help="One or more certificates.")],
) -> None:
    """Trust these certificates from now on, for reports, approvals and audit entries alike.

    Example: partproof keys trust other-office.pem
    """
    from partproof.records import trail
    from partproof.records.database import Database
    from partproof.settings import Settings
    from partproof.signing.certificates import fingerprint, holder, read_certificates
    from partproof.signing.keys import Keyring

    settings = Settings.load()
    keyring = Keyring(settings)
    found = {fingerprint(each): each for each in read_certificates(file)}
    key, actor = keyring.signer(), trail.local_actor()
    with Database.open(settings) as database, database.write() as connection:
        for subject, certificate in found.items():
            details = {"holder": holder(certificate)}
            trail.append(connection, key, actor=actor, action="key.trusted", subject=subject, details=details)
    for subject, certificate in found.items():
        keyring.trust(certificate)
        say(f"Trusted: {holder(certificate)} (key {subject[:16]}).")
