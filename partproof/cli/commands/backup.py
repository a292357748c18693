"""`partproof backup`"""

from pathlib import Path
from typing import Annotated

import typer

from partproof.cli.output import say


def command(folder: Annotated[Path, typer.Argument(help="A folder that does not exist yet.")]) -> None:
    """Copy the records and the keys to a new folder. The service may keep running.

    Example: partproof backup monday
    """
    from partproof.records.backup import back_up
    from partproof.settings import Settings

    settings = Settings.load()
    back_up(settings, folder)
    say(f"Backed up to {folder}. It holds private keys: keep it where only admins can read it.")
    if settings.signing_key:
        say(f"The company key {settings.signing_key} is not in it. Keep a copy of that too.")
