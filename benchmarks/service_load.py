"""The service without faults: reports a second, the time to accept one, and the workers' memory.

The yardstick is WeasyPrint and pyHanko alone, printing and sealing the same HTML on as many warm processes.
"""

import argparse
import multiprocessing
import os
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path
from statistics import median, quantiles

from sqlalchemy import func, select

from benchmarks.harness import ROOT, Ratio, report
from partproof.service.tables import submissions
from tests.records.servers import Postgres, Redis, wait_for
from tests.service.cluster import Cluster
from tests.service.helpers import post

EXAMPLE = ROOT / "examples" / "girder-tie.yaml"
ROUNDS = 4


def numbered_spec(number: int) -> bytes:
    return EXAMPLE.read_bytes().replace(b"TIE-200", b"TIE-%d" % number)


def counts(cluster: Cluster) -> dict[str, int]:
    with cluster.service.database.read() as connection:
        return dict(connection.execute(select(submissions.c.state, func.count()).group_by("state")).all())


@cache
def _printable(home: Path):
    from partproof import pipeline
    from partproof.engine.job import prepare_file
    from partproof.engine.result import evaluate
    from partproof.records.trail import Ticket
    from partproof.settings import Settings
    from partproof.signing.keys import Keyring

    key = Keyring(Settings(home=home)).signer()
    result = evaluate(prepare_file(EXAMPLE))
    return pipeline.draft_report(result, key=key, ticket=Ticket(None), actor="author"), key


def _print_and_seal(home: Path) -> None:
    from partproof.report.pdf import print_pdf
    from partproof.signing.seal import seal

    draft, key = _printable(home)
    printed = print_pdf(draft.html, draft.attachments, draft.created)
    seal(printed.pdf, key, fields=printed.fields)


def _through_service(cluster: Cluster, numbers: range, waits: list[float]) -> float:
    """Submits back to back, so that all but the first few meet busy workers. Returns the seconds in all."""
    started = time.perf_counter()
    for number in numbers:
        body, sent = numbered_spec(number), time.perf_counter()
        post(cluster.client, body).raise_for_status()
        waits.append(time.perf_counter() - sent)
    wait_for(
        lambda: counts(cluster).keys() <= {"done", "error"},
        "the queue to empty",
        60 * len(numbers),
        pause=0.2,
    )
    assert "error" not in counts(cluster)
    return time.perf_counter() - started


def run(size: int = 200) -> list[Ratio]:
    cores, each = len(os.sched_getaffinity(0)), max(size // ROUNDS, 2)
    waits: list[float] = []
    ours, bare, memory = [], [], []
    with (
        tempfile.TemporaryDirectory() as folder,
        Postgres() as postgres,
        Redis() as redis,
        Cluster(Path(folder), postgres, redis, workers=cores) as cluster,
        ProcessPoolExecutor(cores, multiprocessing.get_context("spawn")) as pool,
    ):
        home, (worker,) = cluster.service.settings.home, cluster.workers
        _through_service(cluster, range(4 * cores), [])
        list(pool.map(_print_and_seal, [home] * 4 * cores))
        for turn in range(1, ROUNDS + 1):  # taking turns, so that a busy spell hits both
            ours.append(_through_service(cluster, range(turn * 10**6, turn * 10**6 + each), waits))
            memory.append(worker.megabytes())
            started = time.perf_counter()
            list(pool.map(_print_and_seal, [home] * each))
            bare.append(time.perf_counter() - started)
    total, slow = each * ROUNDS, quantiles(waits, n=20)[-1]
    return [
        Ratio(
            "Reports a second / bare WeasyPrint and pyHanko",
            sum(bare) / sum(ours),
            0.85,
            at_least=True,
            detail=f"{total / sum(ours):.2f} and {total / sum(bare):.2f} a second on {cores} cores",
        ),
        Ratio(
            "Accepting with busy workers, 95th percentile, ms",
            slow * 1000,
            100,
            detail=f"median {median(waits) * 1000:.0f} ms",
        ),
        Ratio(
            "Worker memory at the end / after the first quarter",
            memory[-1] / memory[0],
            1.1,
            detail=", ".join(f"{megabytes:.0f}" for megabytes in memory) + " MB",
        ),
    ]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=200, help="reports on each side")
    report(run(parser.parse_args().size))
