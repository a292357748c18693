import json
import subprocess
import sys

import pytest

from partproof.records import blobs, runs, trail
from partproof.records.database import Database
from partproof.settings import Settings
from partproof.signing.keys import Keyring
from partproof.signing.seal import seal
from tests.signing import helpers
from tests.signing.helpers import partproof, person, sealed, sealer, trusted, write_pem, write_pkcs12


@pytest.fixture
def report(tmp_path):
    (tmp_path / "report.pdf").write_bytes(sealed())
    return tmp_path / "report.pdf"


@pytest.fixture
def office(tmp_path, monkeypatch):
    """A home whose key sealed the helpers' reports."""
    monkeypatch.setenv("PARTPROOF_SIGNING_KEY", str(write_pkcs12(tmp_path / "office.p12", sealer())))
    return tmp_path / "office.p12"


def entries():
    with Database.open(Settings()) as database, database.read() as connection:
        return trail.latest(connection, 9)


def test_verify_on_a_machine_with_only_the_certificate(report, home, tmp_path, capsys):
    assert partproof("verify", report, "--trust", write_pem(tmp_path / "c.pem", trusted()), "--json") == 0
    said = json.loads(capsys.readouterr().out)
    assert (said["ok"], said["seal"]["signer"], said["report"]["verdict"]) == (True, "Stress office", "pass")
    assert partproof("verify", report) == 1
    said = capsys.readouterr().out
    assert "NOT VERIFIED" in said
    assert "verdict" not in said
    assert not home.exists()


def test_trust_replaces_the_homes_certificates(report, office, tmp_path):
    other = write_pem(tmp_path / "other.pem", person("Other").chain)
    assert partproof("verify", report) == 0
    assert partproof("verify", report, "--trust", other) == 1
    assert partproof("verify", report, "--trust", other, "--trust", write_pem(tmp_path / "c", trusted())) == 0


def test_verify_exit_statuses(report, tmp_path, capsys):
    (tmp_path / "text").write_text("hello")
    assert partproof("verify", tmp_path / "text") == 1
    assert partproof("verify", tmp_path / "absent.pdf") == 2
    assert partproof("verify", report, "--trust", tmp_path / "absent.pem") == 2
    assert partproof("verify", report, "--trust", tmp_path / "text") == 2
    assert "holds no readable certificate" in capsys.readouterr().err


def test_libraries_add_no_noise(report):
    report.write_bytes(helpers.appended(sealed(), helpers.swap_page))
    done = subprocess.run(
        [sys.executable, "-m", "partproof", "verify", report], capture_output=True, check=False
    )
    assert (done.returncode, done.stderr) == (1, b"")


def test_one_export_covers_reports_from_before_and_after_a_rotation(report, tmp_path, capsys):
    assert partproof("keys", "export") == 0
    (tmp_path / "ours.pem").write_text(capsys.readouterr().out)
    old = Keyring(Settings()).signer()
    assert partproof("keys", "rotate") == 0
    new = Keyring(Settings()).signer()
    assert new.key_id != old.key_id
    assert [(each.action, each.subject) for each in entries()] == [("key.rotated", new.key_id)]
    for key in (old, new):
        report.write_bytes(seal(helpers.unsigned(), key))
        assert partproof("verify", report, "--trust", tmp_path / "ours.pem") == 0


def test_approve_waives_signs_and_records(report, office, tmp_path, monkeypatch, capsys):
    report.write_bytes(before := helpers.sealed_with(helpers.failing("growth.life")))
    approve = ["approve", report, "--key", write_pkcs12(tmp_path / "me.p12", person("Checker"), "secret")]
    assert partproof(*approve) == 2
    assert "PARTPROOF_KEY_PASSWORD" in capsys.readouterr().err
    monkeypatch.setenv("PARTPROOF_KEY_PASSWORD", "secret")
    assert partproof(*approve) == 2
    assert '--waive "growth.life=REASON"' in capsys.readouterr().err
    assert partproof(*approve, "--waive", "growth.life") == 2
    approve += ["--waive", "growth.life=Life = one overhaul"]
    assert partproof(*approve, "--out", tmp_path / "absent/out.pdf") == 4
    assert (report.read_bytes(), entries()) == (before, [])

    assert partproof(*approve) == 0
    (entry,) = entries()
    assert (entry.action, entry.subject) == ("report.approved", "run-1")
    assert entry.details["waivers"] == {"growth.life": "Life = one overhaul"}
    assert partproof("verify", report) == 1
    assert partproof("keys", "trust", write_pem(tmp_path / "me.pem", person("Checker").chain)) == 0
    capsys.readouterr()
    assert partproof("verify", report) == 0
    assert "growth.life: Life = one overhaul" in capsys.readouterr().out


def test_approve_keeps_one_line_of_revisions_for_a_run_recorded_here(report, office, tmp_path, capsys):
    with Database.open(Settings()) as database:
        with database.write() as connection:
            run = {"inputs": helpers.INPUTS, "result": helpers.PASS | {"id": "run-1"}, "report": sealed()}
            runs.record(connection, sealer(), trail.Ticket(None), actor="submitter", **run)
        first, second = (write_pkcs12(tmp_path / name, person(name)) for name in ("Checker", "Other"))
        assert partproof("approve", report, "--key", first, "--out", tmp_path / "out.pdf") == 0
        assert partproof("approve", report, "--key", second) == 2
        assert "lacks a signature that the audit trail holds" in capsys.readouterr().err
        assert report.read_bytes() == sealed()
        with database.read() as connection:
            current = blobs.get(connection, runs.get(connection, "run-1").report)
    assert current == (tmp_path / "out.pdf").read_bytes()


def test_approve_refuses_the_sealing_key_and_an_unverified_report(report, office, tmp_path):
    assert partproof("approve", report, "--key", office) == 2
    report.write_bytes(sealed() + b"\n")
    assert partproof("approve", report, "--key", write_pkcs12(tmp_path / "me.p12", person("Checker"))) == 1
    assert entries() == []
