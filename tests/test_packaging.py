"""The wheel, built and installed outside the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from tests.support import ROOT

pytestmark = pytest.mark.xdist_group("wheel")
MAPPED = ("checks", "rules", "templates", "worker")


def tracked():
    listed = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, capture_output=True, text=True, check=True)
    return [name for name in listed.stdout.split("\0") if (ROOT / name).is_file()]


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("source")
    for name in tracked():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, folder / name)
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation"],
        cwd=folder,
        capture_output=True,
        check=True,
    )
    return next((folder / "dist").glob("*.whl"))


def test_the_wheel_holds_every_source_and_data_file_under_one_name(wheel):
    wanted = {name for name in tracked() if name.startswith("partproof/")}
    wanted |= {f"partproof/{name}" for name in tracked() if name.partition("/")[0] in MAPPED}
    assert {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name} == wanted


def test_the_installed_wheel_checks_a_spec_and_validates_itself(wheel, tmp_path):
    site = tmp_path / "site"
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-index", "--target", site, wheel],
        check=True,
    )
    shutil.copy(ROOT / "examples/girder-tie.yaml", tmp_path)

    def installed(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(site)}
        return subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    assert installed("-c", "import partproof.checks as c; print(c.__file__)").stdout.startswith(str(site))
    assert installed(site / "bin/partproof", "check", "girder-tie.yaml").returncode == 0
    assert (tmp_path / "girder-tie.report.pdf").read_bytes().startswith(b"%PDF-1.7")
    validated = installed(site / "bin/partproof", "validate")
    assert validated.returncode == 0, validated.stdout + validated.stderr
    assert installed(site / "bin/partproof", "verify", "partproof-validation.pdf").returncode == 0
