"""`partproof serve`"""

import socket
import sys
from typing import Annotated

import typer

from partproof.cli.output import say


def command(
    host: Annotated[str, typer.Option(help="The address to listen on. 0.0.0.0 means all.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8000,
    workers: Annotated[
        int | None, typer.Option(min=0, max=256, help="With no broker: how many jobs to run at once.")
    ] = None,
) -> None:
    """Run the web pages and the HTTP API. With no PARTPROOF_BROKER_URL, it also does the checking.

    Example: partproof serve --port 8000
    """
    from partproof.service.listener import listen

    with listen(host, port) as listener:
        _serve(listener, workers)


def _serve(listener: socket.socket, workers: int | None) -> None:
    from partproof.service import logs, server
    from partproof.service.core import Service
    from partproof.service.settings import ServiceSettings
    from partproof.service.web.welcome import welcome
    from partproof.worker.running import dispatching

    settings = ServiceSettings.load().with_workers(workers)
    with Service(settings) as service:
        service.keyring.signer()
        say(*welcome(service, listener))
        sys.stdout.flush()
        logs.configure()
        with dispatching(service):
            server.serve(service, listener)
