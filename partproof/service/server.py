"""Running the web application."""

import signal
import socket
from contextlib import suppress

import uvicorn

from partproof.errors import PartproofError
from partproof.service.api.app import create_app
from partproof.service.core import Service
from partproof.service.logs import event


def listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, UnicodeError) as error:
        reason = str(getattr(error, "strerror", None) or error).partition(" (")[0]
        raise PartproofError(
            f"Cannot listen on {host}:{port}: {reason}. Choose another --host or --port."
        ) from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each answer's body waits 40 ms
    return listener


def serve(service: Service, listener: socket.socket) -> None:
    """Answers requests until SIGTERM or Ctrl-C."""
    config = uvicorn.Config(
        create_app(service),
        log_config=None,
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=5,
    )
    host, port = listener.getsockname()[:2]
    settings = service.settings
    event(
        "service.started",
        url=f"http://{f'[{host}]' if ':' in host else host}:{port}",
        database=service.database,
        workers="behind the broker" if settings.broker_url else settings.workers,
    )
    # Uvicorn raises the signal again once it has stopped, and the workers still have to hand their jobs back.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        uvicorn.Server(config).run(sockets=[listener])
