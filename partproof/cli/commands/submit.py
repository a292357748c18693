"""`partproof submit`"""

import os
from collections.abc import Iterable
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from partproof.atomic import atomic_file
from partproof.cli.admin import JsonOption
from partproof.cli.output import VERDICT_EXIT, complain, print_json, say
from partproof.errors import InputError, PartproofError, Problem

if TYPE_CHECKING:
    from partproof.service.client import Client


def command(
    spec: Annotated[Path, typer.Argument(help="The spec. The files that it names go with it.")],
    wait: Annotated[
        bool, typer.Option("--wait", help="Wait, save the report, and exit as check does.")
    ] = False,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", help="The report, or a folder for it. Implies --wait.")
    ] = None,
    key: Annotated[
        str | None,
        typer.Option("--idempotency-key", help="With the same key, a second submit queues nothing."),
    ] = None,
    reference: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Your own reference, for the report. May be repeated."),
    ] = None,
    url: Annotated[str, typer.Option(envvar="PARTPROOF_URL", help="The service.")] = "http://127.0.0.1:8000",
    as_json: JsonOption = False,
) -> None:
    """Send a spec to the service at PARTPROOF_URL, with the token in PARTPROOF_TOKEN.

    Example: partproof submit part.yaml --wait
    """
    from partproof.service.bundle import named_files
    from partproof.service.client import Client
    from partproof.spec.document import MAX_BYTES
    from partproof.spec.files import read_file

    token = os.environ.get("PARTPROOF_TOKEN", "").strip()
    if not token:
        raise InputError(
            Problem("is not set. An admin makes one with 'partproof token create'.", key="PARTPROOF_TOKEN")
        )
    source = read_file(spec, limit=MAX_BYTES)
    files = named_files(source, spec.parent)
    target = _report_path(spec, out, files) if wait or out else None
    with (
        Client(url, token, on_retry=complain) as client,
        atomic_file(target) if target else nullcontext() as file,
    ):
        submission = client.submit(source, files, key, reference or [])
        if file is None:
            return print_json(submission) if as_json else say(submission["id"])
        complain(f"Sent {', '.join([source.name, *files])} as submission {submission['id']}.")
        result = _result(client, submission["id"])
        file.write(client.report(submission["id"]))
    if as_json:
        print_json(result)
    else:
        from partproof.cli.summary import print_result

        print_result(result)
        say(f"Report: {target}", f"Recorded as {submission['id']}")
    raise typer.Exit(VERDICT_EXIT[result["verdict"]])


def _report_path(spec: Path, out: Path | None, files: Iterable[str]) -> Path:
    path = out if out and not out.is_dir() else (out or Path()) / f"{spec.stem}.report.pdf"
    if os.path.realpath(path) in map(os.path.realpath, [spec, *(spec.parent / name for name in files)]):
        raise InputError(Problem("The report would replace an input. Choose another path.", key="--out"))
    return path


def _result(client: "Client", id: str) -> dict[str, Any]:
    shown = None
    for submission in client.follow(id):
        again = f" (attempt {submission['attempts']})" if submission["attempts"] > 1 else ""
        progress = {"queued": "Waiting for a worker…", "running": f"Checking{again}…"}.get(
            submission["state"]
        )
        if progress and progress != shown:
            complain(shown := progress)
    if submission["state"] == "error":
        raise PartproofError(f"Submission {id} ended in an error. {submission['error']}")
    return dict(submission["result"])
