from pathlib import Path
from typing import Annotated

import typer

from partproof.cli.output import VERDICT_EXIT, print_json


def command(
    spec: Path, draft: bool = False, as_json: Annotated[bool, typer.Option("--json")] = False
) -> None:
    """Check a spec."""
    from partproof.engine.job import prepare_file
    from partproof.engine.result import evaluate

    result = evaluate(prepare_file(spec))
    print_json(result.to_json())
    raise typer.Exit(VERDICT_EXIT[result.verdict])
