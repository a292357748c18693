import os
import stat
import subprocess
import sys

import pytest

from partproof.atomic import atomic_file
from partproof.errors import PartproofError


@pytest.fixture(params=["nameless", "named"])
def target(request, tmp_path, monkeypatch):
    if request.param == "named":
        monkeypatch.delattr(os, "O_TMPFILE", raising=False)
    (tmp_path / "report.pdf").write_bytes(b"old")
    return tmp_path / "report.pdf"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_old_file_stands_until_the_new_one_is_whole(target):
    mode = target.stat().st_mode
    with atomic_file(target) as file:
        file.write(b"new")
        file.flush()
        assert target.read_bytes() == b"old"
    assert contents(target.parent) == {"report.pdf": b"new"}
    assert target.stat().st_mode == mode


def test_an_error_leaves_no_trace(target):
    with pytest.raises(KeyError), atomic_file(target) as file:
        file.write(b"half")
        raise KeyError
    assert contents(target.parent) == {"report.pdf": b"old"}


def test_a_killed_writer_leaves_no_trace(tmp_path):
    script = """
import os, pathlib
from partproof.atomic import atomic_file
with atomic_file(pathlib.Path("report.pdf")) as file:
    file.write(b"half" * 9999)
    os.kill(os.getpid(), 9)"""
    assert subprocess.run([sys.executable, "-c", script], cwd=tmp_path).returncode == -9
    assert contents(tmp_path) == {}


@pytest.mark.parametrize("name", ["missing/report.pdf", "report.pdf/report.pdf", ".", "x" * 300])
def test_an_unwritable_target_fails_before_the_work(target, name):
    with pytest.raises(PartproofError, match="Cannot write"), atomic_file(target.parent / name):
        pytest.fail("The block must not run")


def test_a_link_is_followed(target):
    link = target.with_name("latest.pdf")
    link.symlink_to(target)
    with atomic_file(link) as file:
        file.write(b"new")
    assert link.is_symlink()
    assert target.read_bytes() == b"new"


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    with atomic_file(tmp_path / "pipe") as file:
        file.write(b"new")
    assert os.read(reader, 9) == b"new"
    assert stat.S_ISFIFO((tmp_path / "pipe").stat().st_mode)
    os.close(reader)
