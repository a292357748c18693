import json
import os
import shutil
import signal
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from tests.engine.helpers import pack
from tests.support import PARTPROOF, ROOT, command


@pytest.fixture(autouse=True)
def desk(tmp_path, monkeypatch):
    (tmp_path / "desk").mkdir()
    monkeypatch.chdir(tmp_path / "desk")
    for name, load in (("pass", "100 MPa"), ("fail", "400 MPa"), ("review", "1 kN"), ("bad", "100")):
        text = f'part: {{number: "{name}\\e[2J"}}\n'
        text += f"material: {{yield_strength: 300 MPa}}\nload: {{max: {load}}}\n"
        (tmp_path / "desk" / f"{name}.yaml").write_text(text)
    return tmp_path / "desk"


def recorded_runs():
    assert command("audit", "verify").returncode == 0
    return command("audit", "export").stdout.count("run.recorded")


@pytest.mark.parametrize(("name", "status"), [("pass", 0), ("fail", 1), ("review", 3)])
def test_a_draft_exits_by_its_verdict_and_leaves_nothing(name, status, home, desk):
    done = command("check", f"{name}.yaml", "--draft")
    assert done.returncode == status
    assert name.upper() in done.stdout
    assert "\x1b" not in done.stdout
    assert not home.exists()
    assert len(list(desk.iterdir())) == 4


def test_bad_input_exits_2_with_its_line_and_json_alone_on_standard_output():
    done = command("check", "bad.yaml", "--json")
    assert done.returncode == 2
    assert done.stderr.startswith("bad.yaml:3: load.max: '100' has no unit.")
    assert json.loads(done.stdout)["errors"][0]["line"] == 3


def test_a_draft_loads_none_of_the_slow_libraries():
    arguments = ["-X", "importtime", "-m", "partproof", "check", ROOT / "examples/girder-tie.yaml", "--draft"]
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.splitlines()}
    assert "numpy" in loaded
    assert not loaded & {
        "scipy",
        "numba",
        "weasyprint",
        "sqlalchemy",
        "pyhanko",
        "jinja2",
        "pydantic_settings",
    }


def test_several_specs_and_junit(desk):
    specs = ["pass.yaml", "fail.yaml", "review.yaml"]
    done = command("check", *specs, "bad.yaml", "--draft", "--json", "--junit", "out.xml")
    assert done.returncode == 2
    assert [each.get("verdict") for each in json.loads(done.stdout)] == ["pass", "fail", "review", None]
    suites = ElementTree.parse(desk / "out.xml").getroot()
    assert [(s.get("failures"), s.get("errors")) for s in suites] == [
        ("0", "0"),
        ("2", "0"),
        ("0", "2"),
        ("0", "1"),
    ]
    assert command("check", *specs, "--draft").returncode == 1


def test_a_report_verifies_and_replays_elsewhere_from_the_pdf_and_certificate_alone(desk, home, tmp_path):
    (desk / "house.yaml").write_text(pack(extends=["standard"], parameters={"yield_factor": 4}))
    done = command("check", "pass.yaml", "--rules", "house.yaml", "--json")
    assert done.returncode == 1
    (tmp_path / "issuer.pem").write_text(command("keys", "export").stdout)
    assert command("report", json.loads(done.stdout)["id"], "--out", tmp_path / "copy.pdf").returncode == 0
    assert (tmp_path / "copy.pdf").read_bytes() == (desk / "pass.report.pdf").read_bytes()
    os.chdir(tmp_path)
    shutil.rmtree(desk)
    shutil.rmtree(home)
    assert command("replay", "copy.pdf").returncode == 1
    replayed = command("replay", "copy.pdf", "--trust", "issuer.pem")
    assert replayed.returncode == 0
    assert "The replay agrees: the verdict is fail." in replayed.stdout


def test_eight_at_once_on_an_empty_home_end_with_one_key_and_one_trail(desk):
    commands = [[PARTPROOF, "check", "pass.yaml", "--out", f"{n}.pdf"] for n in range(8)]
    runs = [subprocess.Popen(each, stdout=subprocess.DEVNULL) for each in commands]
    assert [each.wait(300) for each in runs] == [0] * 8
    assert recorded_runs() == 8
    assert command("audit", "verify", *(f"{n}.pdf" for n in range(8))).returncode == 0
    seals = {
        subprocess.run(["pdfsig", "-nocert", f"{n}.pdf"], capture_output=True, text=True).stdout
        for n in range(8)
    }
    assert len({line for seal in seals for line in seal.splitlines() if "Common Name" in line}) == 1


KILLED_AFTER = """
import importlib, os, signal, sys
from partproof.cli.main import main
module, name = importlib.import_module(sys.argv.pop(1)), sys.argv.pop(1)
step = getattr(module, name)
setattr(module, name, lambda *a, **k: (step(*a, **k), os.kill(os.getpid(), signal.SIGKILL)))
main()
"""


def test_a_run_killed_at_any_step_leaves_no_half_record_and_no_half_file(desk):
    steps = [("partproof.pipeline", "seal"), ("partproof.records.runs", "record"), ("os", "link")]
    for module, name in steps:
        done = subprocess.run([sys.executable, "-c", KILLED_AFTER, module, name, "check", "pass.yaml"])
        assert done.returncode == -signal.SIGKILL
        if name != "link":
            assert len(list(desk.iterdir())) == 4
    assert recorded_runs() == 1  # only the last got as far as its commit


@pytest.mark.parametrize(("out", "status"), [("absent/report.pdf", 4), ("pass.yaml", 2)])
def test_an_unwritable_out_records_nothing(out, status, desk, home):
    done = command("check", "pass.yaml", "--out", out)
    assert done.returncode == status
    assert out in done.stderr
    assert not home.exists()
    assert (desk / "pass.yaml").read_text().startswith("part:")


NO_PANGO = """
import cffi
from partproof.cli.main import main
def dlopen(self, name, *flags):
    raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = dlopen
main()
"""


def test_a_missing_pango_gets_a_plain_message():
    done = subprocess.run(
        [sys.executable, "-c", NO_PANGO, "check", "pass.yaml"], capture_output=True, text=True
    )
    assert (done.returncode, done.stdout) == (4, "")
    assert done.stderr.startswith("Reports need the Pango library")


@pytest.mark.parametrize(
    "arguments",
    [
        ("pass.yaml", "--draft", "--junit", "pass.yaml"),
        ("--draft", "--junit", "pass.yaml", "fail.yaml"),  # from `--junit *.yaml`
        ("--out", "pass.yaml", "fail.yaml"),
    ],
)
def test_a_spec_that_is_named_as_an_output_is_kept(arguments, desk):
    before = (desk / "pass.yaml").read_bytes()
    assert command("check", *arguments).returncode == 2
    assert (desk / "pass.yaml").read_bytes() == before


def test_a_closed_pipe_changes_no_exit_status_and_stops_no_work(desk):
    (desk / "checks.xml").write_text("<testsuites/>")
    reading, writing = os.pipe()
    os.close(reading)
    arguments = [PARTPROOF, "check", "pass.yaml", "review.yaml", "--draft", "--junit", "checks.xml"]
    done = subprocess.run(arguments, stdout=writing, stderr=subprocess.PIPE, timeout=120)
    os.close(writing)
    assert (done.returncode, done.stderr) == (3, b"")
    assert len(ElementTree.parse(desk / "checks.xml").getroot()) == 2
