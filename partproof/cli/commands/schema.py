"""`partproof schema`."""

from enum import StrEnum
from typing import Annotated

import typer

from partproof.cli.output import print_json
from partproof.errors import InputError, Problem


class Subject(StrEnum):
    spec = "spec"
    pack = "pack"


def command(
    subject: Annotated[Subject, typer.Argument(help="The kind of file.")] = Subject.spec,
    packs: Annotated[
        list[str] | None,
        typer.Option("--rules", metavar="PACK", help="Let specs complete this pack's limits and inputs too."),
    ] = None,
) -> None:
    """Print the JSON Schema with which an editor completes and checks specs or packs.

    Example: partproof schema spec > spec.schema.json
    """
    from partproof.engine.schema import schema_of_packs, schema_of_specs

    if packs and subject is Subject.pack:
        raise InputError(Problem("This adds to the schema of specs only. Leave it out.", key="--rules"))
    print_json(schema_of_specs(packs or ()) if subject is Subject.spec else schema_of_packs())
