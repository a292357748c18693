import os

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Keeps every test away from the developer's own keys, records and settings."""
    for name in [name for name in os.environ if name.startswith("PARTPROOF_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PARTPROOF_HOME", str(tmp_path / "home"))
    return tmp_path / "home"
