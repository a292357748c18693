"""Passes "submissions are waiting" to background threads, so that whoever says it is never held up."""

import logging
import threading
from collections.abc import Callable

from partproof.service.logs import event

MOST_CALLS = 64  # a woken worker works until the queue is empty, so more would add nothing


class Bell:
    def __init__(self, answer: Callable[[], None], threads: int) -> None:
        self._answer = answer
        self._calls = 0
        self._closed = False
        self._changed = threading.Condition()
        for _ in range(threads):
            threading.Thread(target=self._listen, daemon=True).start()

    def ring(self, count: int) -> None:
        with self._changed:
            self._calls = min(self._calls + count, MOST_CALLS)
            self._changed.notify(count)

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify_all()

    def _listen(self) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._calls or self._closed)
                if self._closed:
                    return
                self._calls -= 1
            try:
                self._answer()
            except Exception as error:
                event("wake.failed", logging.WARNING, reason=error)
                with self._changed:
                    self._calls = 0  # the sweeper rings again for as long as anything waits
