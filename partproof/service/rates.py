"""A limit on how fast each caller may act: a bucket that holds a minute's allowance and refills evenly."""

import math
import threading
import time
from collections.abc import Callable

from partproof.service.refusals import TooFast


class RateLimit:
    def __init__(self, per_minute: int, what: str, clock: Callable[[], float] = time.monotonic) -> None:
        self.per_minute, self.what, self._clock = per_minute, what, clock
        self._full_at: dict[str, float] = {}
        self._lock = threading.Lock()

    def spend(self, caller: str, count: int = 1, *, on_credit: bool = False) -> None:
        """Raises TooFast if the bucket lacks `count`, unless the caller may run into debt."""
        with self._lock:
            now = self._clock()
            full_at = max(self._full_at.get(caller, now), now) + count * 60 / self.per_minute
            wait = full_at - now - 60
            if wait > 1e-6 and not on_credit:
                seconds = math.ceil(wait)
                message = f"The limit is {self.per_minute:,} {self.what} a minute. Try again in {seconds} s."
                raise TooFast(message, seconds)
            self._full_at[caller] = full_at
