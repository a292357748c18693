"""The two ways to run: workers in this process, or Celery workers behind a broker."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress

from partproof.service import queue
from partproof.service.core import Service
from partproof.service.keys import require_shared_keys, warn_of_other_keys
from partproof.service.logs import event
from partproof.service.plm.courier import delivering
from partproof.worker import job
from partproof.worker.bell import Bell
from partproof.worker.crew import Crew
from partproof.worker.process import Loader
from partproof.worker.sweeper import sweeping


@contextmanager
def dispatching(service: Service) -> Iterator[None]:
    """While this lasts, waiting submissions reach a worker: through the broker, or else one of our own."""
    warn_of_other_keys(service)
    if url := service.settings.broker_url:
        from partproof.worker.broker import Broker

        with _waking(service, Broker(url.get_secret_value()).wake_one, 1):
            yield
    else:
        with own_crew(service):
            yield


@contextmanager
def own_crew(service: Service, loader: Loader = job.load) -> Iterator[Crew]:
    crew = Crew(service, service.settings.workers, loader)
    with closing(crew), _waking(service, crew.work, crew.size):
        yield crew


@contextmanager
def _waking(service: Service, wake_one: Callable[[], None], threads: int) -> Iterator[None]:
    with closing(Bell(wake_one, threads)) as bell:
        service.wake = bell.ring
        with sweeping(service), delivering(service):
            yield


def work(service: Service) -> None:
    """Does submissions until SIGTERM or Ctrl-C. Its sweeper wakes it too, so it outlasts the broker."""
    url = service.settings.broker_url
    service.keyring.signer()
    warn_of_other_keys(service)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt), own_crew(service) as crew:
        event("worker.started", slots=crew.size, database=service.database, broker=url is not None)
        if url:
            from partproof.worker.broker import Broker

            Broker(url.get_secret_value()).serve(crew)
        else:
            threading.Event().wait()


def probe(service: Service) -> None:
    """Raises PartproofError unless a worker with these settings has its key, database and broker."""
    service.keyring.signer()
    with service.database.read() as connection:
        queue.outlook(connection, 1)
    require_shared_keys(service)
    if url := service.settings.broker_url:
        from partproof.worker.broker import Broker

        Broker(url.get_secret_value()).ping()
