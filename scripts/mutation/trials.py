"""Tries a change in a forked child, against the cases and tests that could notice it."""

import gc
import os
import pickle
import resource
import signal
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TypeVar

from partproof.errors import InputError
from partproof.validation.case_file import Case
from partproof.validation.comparison import compare
from partproof.validation.suite import Suite

T = TypeVar("T")
MEMORY = 4 * 2**30


@dataclass(eq=False)
class Probe:
    """A validation case or a test."""

    name: str
    agrees: Callable[[], bool]
    case: Case | None = None
    seconds: float = 0
    lines: dict[str, set[int]] = field(default_factory=dict)  # that it runs, by file


@dataclass
class Mutant:
    kind: str
    place: str
    apply: Callable[[], None]
    probes: list[Probe]


def case_probes(suite: Suite) -> list[Probe]:
    """Cheapest first."""

    def agrees(case: Case) -> bool:
        return all(each.agrees for each in compare(case, suite.inputs.packs))

    probes = [Probe(case.name, partial(agrees, case), case) for case in suite.cases]
    for probe in probes:
        start = time.process_time()
        if not probe.agrees():
            raise SystemExit(f"{probe.name} disagrees before any change. Run `partproof validate --draft`.")
        probe.seconds = time.process_time() - start
    gc.collect()
    gc.freeze()  # or every child would copy the heap
    return sorted(probes, key=lambda probe: probe.seconds)


def in_child(work: Callable[[], T]) -> T | None:
    """What `work` returns, or None if it ran out of the processor time that it allowed itself."""
    reader, writer = os.pipe()
    if (child := os.fork()) == 0:
        try:
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
            with os.fdopen(writer, "wb") as pipe:
                pickle.dump(work(), pipe)
        except BaseException:
            sys.excepthook(*sys.exc_info())
            os._exit(1)
        os._exit(0)
    os.close(writer)
    with os.fdopen(reader, "rb") as pipe:
        data = pipe.read()
    if os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) not in (0, -signal.SIGPROF):
        raise SystemExit("A change could not be tried.")
    return pickle.loads(data) if data else None


def allow(seconds: float) -> None:
    signal.setitimer(signal.ITIMER_PROF, seconds)


def fate(mutant: Mutant, probes: Sequence[Probe], effort: float) -> tuple[str, str]:
    """The outcome, and the name of the probe that noticed. Cases get `effort` seconds, and tests as many."""

    def work() -> tuple[str, str]:
        try:
            mutant.apply()
        except InputError:
            return "refused at load", ""
        for kind in ("case", "test"):
            end = time.process_time() + effort
            for probe in probes:
                if bool(probe.case) == (kind == "case") and time.process_time() < end:
                    allow(1 + 4 * probe.seconds)
                    if not probe.agrees():
                        return f"noticed by a {kind}", probe.name
        return "unnoticed", ""

    return (in_child(work) or ("hung", "")) if probes else ("unnoticed", "")
