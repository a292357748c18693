"""Fixtures that the conftest files of several areas import."""

import shutil

import pytest

from partproof.records.database import Database
from partproof.settings import Settings
from partproof.signing.keys import Keyring
from tests.records.servers import Postgres

__all__ = ["backend", "database", "first_keys", "keyring", "postgres"]


@pytest.fixture(scope="session")
def postgres():
    with Postgres() as server:
        yield server


@pytest.fixture(scope="session")
def first_keys(tmp_path_factory):
    ring = Keyring(Settings(home=tmp_path_factory.mktemp("keys"), signing_key=None))
    ring.signer()
    return ring.folder


@pytest.fixture
def keyring(home, first_keys):
    """Making a key takes a second, so every test's home gets a copy of the same one."""
    shutil.copytree(first_keys, home / "keys")
    return Keyring(Settings.load())


@pytest.fixture
def backend(request, monkeypatch):
    """SQLite, unless the test is marked `on_both`."""
    name = getattr(request, "param", "sqlite")
    if name == "postgresql":
        monkeypatch.setenv("PARTPROOF_DATABASE_URL", request.getfixturevalue("postgres").new_database())
    return name


on_both = pytest.mark.parametrize("backend", ["sqlite", "postgresql"], indirect=True)


@pytest.fixture
def database(backend):
    with Database.open(Settings.load()) as database:
        yield database
