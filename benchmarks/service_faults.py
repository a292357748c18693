"""1,000 submissions from 20 clients while every fault is injected in turn: none may be lost or doubled.

Leases and sweeps have their default times. Each client submits, waits for its result, and submits again.
"""

import argparse
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import datetime
from itertools import cycle, pairwise
from pathlib import Path

import psutil
from sqlalchemy import select

from benchmarks.harness import Ratio, report
from benchmarks.service_load import numbered_spec
from partproof.records import schema, trail
from partproof.service.client import Client
from partproof.service.tables import submissions
from partproof.sources import Source
from partproof.worker.broker import Broker
from tests.records.servers import Postgres, Redis
from tests.service.cluster import Cluster

ROUNDS = 4  # of every fault, at full size


def _faults(cluster: Cluster) -> list[Callable[[], None]]:
    workers = cycle(cluster.workers)

    def kill_job_process() -> None:
        for process in next(workers).job_processes():
            with suppress(psutil.NoSuchProcess):
                process.kill()

    def kill_every_worker() -> None:
        for worker in cluster.workers:
            worker.kill()
            worker.start()

    def stop_redis_awhile() -> None:
        cluster.redis.stop()
        time.sleep(10)
        cluster.redis.start()

    def kill_api() -> None:
        cluster.api.kill()
        cluster.api.start()

    def deliver_twice() -> None:
        broker = Broker(cluster.redis.url)
        for _ in range(20):
            broker.wake_one()

    return [
        kill_job_process,
        kill_api,
        cluster.redis.restart,
        kill_every_worker,
        stop_redis_awhile,
        cluster.postgres.restart,
        deliver_twice,
    ]


def run(size: int = 1000, clients: int = 20) -> list[Ratio]:
    accepted: list[str] = []
    ended: list[str] = []
    deadline = time.monotonic() + 300 + 10 * size

    def submit_and_wait(client: Client, number: int) -> None:
        id = client.submit(Source("tie.yaml", numbered_spec(number)), {})["id"]
        accepted.append(id)
        for submission in client.follow(id):
            if time.monotonic() > deadline:
                return
            time.sleep(0 if submission["finished"] else 1)
        ended.append(id)

    def be_a_client(first: int) -> None:
        with Client(cluster.url, cluster.token) as client:
            for number in range(first, size, clients):
                submit_and_wait(client, number)

    with (
        tempfile.TemporaryDirectory() as folder,
        Postgres() as postgres,
        Redis() as redis,
        Cluster(Path(folder), postgres, redis, machines=2, workers=1) as cluster,
        ThreadPoolExecutor(clients) as pool,
    ):
        faults = _faults(cluster) * max(1, ROUNDS * size // 1000)
        work = [pool.submit(be_a_client, first) for first in range(clients)]
        for place, fault in enumerate(faults, 1):
            while len(ended) < size * place // (len(faults) + 2) and not all(each.done() for each in work):
                time.sleep(0.2)
            fault()
        for each in work:
            each.result()
        with cluster.service.database.read() as connection:
            parts = Counter(connection.scalars(select(submissions.c.part)))
            reports = Counter(connection.scalars(select(schema.reports.c.run)))
            ids = set(accepted)
            recorded = [e for e in map(trail.read, trail.rows(connection)) if e.subject in ids]
        entries, audit = Counter(entry.subject for entry in recorded), cluster.audit()
    times = [datetime.fromisoformat(entry.time) for entry in recorded]
    slowest = max(
        when - datetime.fromisoformat(entry.details["accepted"])
        for when, entry in zip(times, recorded, strict=True)
    )
    retried = sum(entry.details["attempts"] > 1 for entry in recorded)
    detail = f"{size} submissions, {clients} clients, {len(faults)} faults, {retried} needed another attempt"
    return [
        Ratio("Submissions with no report", size - sum(id in reports for id in ids), 0, detail=detail),
        Ratio(
            "Submissions, reports or entries doubled",
            sum(n > 1 for c in (parts, reports, entries) for n in c.values()),
            0,
        ),
        Ratio("Faults found in the audit trail", audit.finding_count, 0),
        Ratio(
            "Longest wait between two reports, s",
            max((b - a).total_seconds() for a, b in pairwise(times)),
            60,
            detail=f"the slowest submission took {slowest.total_seconds():.0f} s, queueing included",
        ),
    ]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=1000, help="submissions")
    parser.add_argument("--clients", type=int, default=20)
    arguments = parser.parse_args()
    report(run(arguments.size, arguments.clients))
