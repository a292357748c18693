"""Real PostgreSQL and Redis servers on free ports, for tests and benchmarks, as root or not."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import uuid
from pathlib import Path

import psycopg
import redis


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for(condition, what, seconds=60, errors=(), pause=0.05):
    """Returns the first true value of `condition()`."""
    deadline = time.monotonic() + seconds
    while True:
        try:
            if value := condition():
                return value
        except errors:
            pass
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds} s for {what}")
        time.sleep(pause)


def program(name, package):
    # Debian keeps PostgreSQL's programs off the path.
    versions = sorted(Path("/usr/lib/postgresql").glob("*/bin"), key=lambda path: float(path.parent.name))
    found = shutil.which(name, path=os.pathsep.join([*map(str, versions[-1:]), os.environ["PATH"]]))
    if not found:
        raise RuntimeError(f"{name} is needed: install the package '{package}', or run 'make test'.")
    return found


class Server:
    def __init__(self):
        self.port = free_port()
        self.folder = Path(tempfile.mkdtemp(prefix="partproof-server-"))
        self.process = None

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self.folder)

    def restart(self):
        self.stop()
        self.start()

    def _stop(self, how):
        if self.process and self.process.poll() is None:
            self.process.send_signal(how)
            self.process.wait(60)


class Postgres(Server):
    def __init__(self):
        super().__init__()
        self.options = {"cwd": self.folder, "stdout": subprocess.DEVNULL}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root
            shutil.chown(self.folder, "nobody")
            self.options["user"] = "nobody"
        initdb = program("initdb", "postgresql")
        settings = ["--username=partproof", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"]
        subprocess.run([initdb, "data", *settings], check=True, **self.options)

    def start(self):
        command = [program("postgres", "postgresql"), "-D", "data", "-h", "127.0.0.1", "-p", str(self.port)]
        with (self.folder / "log").open("ab") as log:
            self.process = subprocess.Popen([*command, "-k", ""], stderr=log, **self.options)
        wait_for(lambda: self._run("SELECT 1"), "PostgreSQL", errors=psycopg.OperationalError)

    def stop(self):
        self._stop(signal.SIGQUIT)  # as in a crash: the next start recovers from the log

    @property
    def url(self):
        return f"postgresql://partproof@127.0.0.1:{self.port}/postgres"

    def new_database(self):
        """An empty schema, which is far quicker to make and remove than a whole database."""
        name = f"test_{uuid.uuid4().hex}"
        self._run(f"CREATE SCHEMA {name}")
        return f"{self.url}?options=-csearch_path%3D{name}"

    def _run(self, statement):
        with psycopg.connect(self.url, autocommit=True) as connection:
            return connection.execute(statement)


class Redis(Server):
    """It keeps nothing on disk, so a restart empties it."""

    def __init__(self, *options):
        super().__init__()
        self.options = ["--save", "", *map(str, options)]

    def start(self):
        command = [program("redis-server", "redis-server"), "--bind", "127.0.0.1", "--port", str(self.port)]
        self.process = subprocess.Popen([*command, *self.options], cwd=self.folder, stdout=subprocess.DEVNULL)
        with redis.Redis("127.0.0.1", self.port, retry=None) as client:
            wait_for(client.ping, "Redis", errors=redis.ConnectionError)

    def stop(self):
        self._stop(signal.SIGKILL)

    @property
    def url(self):
        return f"redis://127.0.0.1:{self.port}/0"

    def length(self, queue):
        with redis.Redis("127.0.0.1", self.port) as client:
            return client.llen(queue)
