"""The service as real processes that share no folder: `serve`, Celery workers, Redis and PostgreSQL."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import httpx
import psutil

from partproof.records.verify import verify
from partproof.service.core import Service
from partproof.service.reconcile import reconcile
from partproof.service.settings import ServiceSettings
from tests.records.servers import free_port, wait_for
from tests.service.helpers import new_token

PARTPROOF = str(Path(sys.executable).with_name("partproof"))


class Node:
    """One `partproof` command, with a home and a log of its own."""

    def __init__(self, home, settings, *arguments):
        self.arguments = [PARTPROOF, *map(str, arguments)]
        self.log = home.with_suffix(".log")
        self.env = {name: value for name, value in os.environ.items() if not name.startswith("PARTPROOF_")}
        self.env |= {
            f"PARTPROOF_{name.upper()}": str(value) for name, value in {**settings, "home": home}.items()
        }
        self.start()

    def start(self):
        with self.log.open("ab") as log:
            self.process = subprocess.Popen(
                self.arguments, env=self.env, stdout=subprocess.DEVNULL, stderr=log, start_new_session=True
            )

    def job_processes(self):
        found = []
        for child in psutil.Process(self.process.pid).children():
            with suppress(psutil.Error):
                found += [child] if "spawn_main" in " ".join(child.cmdline()) else []
        return found

    def megabytes(self):
        return (
            sum(p.memory_info().rss for p in (psutil.Process(self.process.pid), *self.job_processes()))
            / 2**20
        )

    def kill(self):
        """SIGKILL for the command and its children, as when its machine loses power."""
        if self.process.returncode is None:
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()

    def stop(self):
        self.process.terminate()
        try:
            return self.process.wait(30)
        finally:
            self.kill()


class Cluster:
    """Without `postgres` and `redis`, it is `serve` alone, on SQLite. `keys` is a keys folder to copy."""

    def __init__(
        self, folder, postgres=None, redis=None, *, keys=None, machines=1, worker_settings=None, **settings
    ):
        self.folder, self.postgres, self.redis = folder, postgres, redis
        if postgres:
            settings |= {"database_url": postgres.new_database(), "broker_url": redis.url}
        self.settings, self.worker_settings = settings, worker_settings or {}
        if keys:
            shutil.copytree(keys, folder / "api" / "keys")
        self.service = Service(ServiceSettings(home=folder / "api", **settings))
        self.token = new_token(self.service, "author", "submitter")
        port = free_port()
        self.url = f"http://127.0.0.1:{port}"
        self.api = Node(folder / "api", settings, "serve", "--port", port)
        self.workers = [self._worker(number) for number in range(machines if postgres else 0)]
        self.client = self.client_with(self.token)

    def _worker(self, number):
        home = self.folder / f"worker-{number}"
        shutil.copytree(self.service.keyring.folder, home / "keys")
        return Node(home, self.settings | self.worker_settings, "worker")

    def client_with(self, token):
        headers = {"Authorization": f"Bearer {token}"}
        return httpx.Client(base_url=self.url, headers=headers, timeout=60, trust_env=False)

    def __enter__(self):
        try:
            self.wait_until_ready()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        for node in (self.api, *self.workers):
            node.kill()
        self.client.close()
        self.service.database.close()

    def wait_until_ready(self):
        def ready():
            assert self.api.process.poll() is None, self.api.log.read_text()
            return self.client.get("/healthz?ready=true").is_success

        wait_for(ready, "the API", errors=httpx.TransportError)

    def wait_for_state(self, id, *states):
        def reached():
            for worker in self.workers:
                assert worker.process.poll() is None, worker.log.read_text()[-2000:]
            found = self.client.get(f"/v1/submissions/{id}").json()
            return found if found.get("state") in states else None

        return wait_for(reached, f"{id} to be {states}; see {self.folder}", errors=httpx.TransportError)

    def audit(self):
        with self.service.database.read() as connection:
            audit = verify(connection, self.service.keyring.trusted())
            audit.add(reconcile(connection))
        return audit
