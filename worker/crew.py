"""The slots of one process. Celery's tasks use them, and so do the threads of a service with no broker."""

import threading
from queue import LifoQueue

from partproof.service.core import Service
from partproof.worker import job
from partproof.worker.process import Loader
from partproof.worker.slot import Slot


class Crew:
    def __init__(self, service: Service, size: int, loader: Loader = job.load) -> None:
        self.size = size
        self.stopping = threading.Event()
        self._idle: LifoQueue[Slot] = LifoQueue()
        for _ in range(size):
            self._idle.put(Slot(service, loader, self.stopping))

    def work(self) -> None:
        """Lends the calling thread a slot until no submission is waiting."""
        slot = self._idle.get()
        try:
            slot.drain()
        finally:
            self._idle.put(slot)

    def close(self) -> None:
        """Hands unfinished jobs back to the queue, and ends the slots' processes."""
        self.stopping.set()
        for slot in [self._idle.get() for _ in range(self.size)]:
            slot.close()
            self._idle.put(slot)
