"""`partproof report`"""

from pathlib import Path
from typing import Annotated

import typer

from partproof.atomic import atomic_file
from partproof.cli.admin import reading
from partproof.cli.output import say
from partproof.errors import InputError


def command(
    id: Annotated[str, typer.Argument(metavar="ID", help="The run's id, or its first few characters.")],
    out: Annotated[
        Path | None, typer.Option("--out", "-o", help="Where to write it. By default PART-ID.pdf.")
    ] = None,
) -> None:
    """Write a stored report out again, byte for byte, with any approvals it has gained.

    Example: partproof report 3f2a9c1e --out tie.pdf
    """
    from partproof.records import blobs, runs, validations
    from partproof.signing.manifest import VALIDATION

    with reading() as connection:
        try:
            run = runs.find(connection, id)
            digest, name = run.report, run.file_name
        except InputError:
            if (entry := validations.find(connection, id)) is None:
                raise
            digest, name = entry.files[VALIDATION], runs.file_name(VALIDATION, entry.subject)
        report = blobs.get(connection, digest)
    path = out or Path(name)
    with atomic_file(path) as file:
        file.write(report)
    say(f"Wrote {path}")
