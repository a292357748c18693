"""`partproof report`"""

from pathlib import Path
from typing import Annotated

import typer

from partproof.atomic import atomic_file
from partproof.cli.admin import reading
from partproof.cli.output import say


def command(
    id: Annotated[str, typer.Argument(metavar="ID", help="The run's id, or its first few characters.")],
    out: Annotated[
        Path | None, typer.Option("--out", "-o", help="Where to write it. By default PART-ID.pdf.")
    ] = None,
) -> None:
    """Write a stored report out again, byte for byte, with any approvals it has gained.

    Example: partproof report 3f2a9c1e --out tie.pdf
    """
    from partproof.records import blobs, runs

    with reading() as connection:
        run = runs.find(connection, id)
        report = blobs.get(connection, run.report)
    path = out or Path(run.file_name)
    with atomic_file(path) as file:
        file.write(report)
    say(f"Wrote {path}")
