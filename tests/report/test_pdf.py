import io
import json
import subprocess
from dataclasses import replace

import pikepdf
import pytest

from partproof.errors import InputError
from partproof.pipeline import issue_and_record
from partproof.report.replay import replay
from partproof.settings import Settings
from partproof.signing.keys import Keyring
from partproof.signing.verify import verify
from tests.engine.helpers import pack
from tests.support import run

NAME = "<b>Тяга 連結棒 {{7*7}} &amp;"
SPEC = {
    "part": {"number": 'P"1</title>', "revision": "C", "name": NAME},
    "rules": ["packs/house.yaml"],
    "material": {"yield_strength": "300 MPa", "source": '<a rel=attachment href="file:spec.yaml">'},
    "parameters": {"yield_factor": 0.9},
    "cases": [{"name": "=light", "load": {"max": "100 MPa"}}, {"name": "heavy", "load": {"max": "400 MPa"}}],
}
PACK = pack(extends=["standard"])


def tool(*arguments):
    return subprocess.run(list(map(str, arguments)), capture_output=True, text=True, check=True).stdout


@pytest.fixture(scope="module")
def settings(tmp_path_factory):
    return Settings(home=tmp_path_factory.mktemp("home"))


@pytest.fixture(scope="module")
def report(settings, tmp_path_factory):
    path = tmp_path_factory.mktemp("out") / "report.pdf"
    issue_and_record(run(SPEC, {"packs/house.yaml": PACK}), settings, path, {"change_order": "CO-77"})
    return path


@pytest.fixture(scope="module")
def record(report, settings):
    verification = verify(report.read_bytes(), Keyring(settings).trusted())
    assert verification.ok
    return verification.record


def test_the_first_page_answers_the_question(report):
    page = " ".join(tool("pdftotext", "-l", 1, "-layout", report, "-").split())
    for words in (
        "FAIL",
        "in case heavy, at a utilisation of 1.20",
        "yield_factor is 0.9 in place of 1",
        "CO-77",
    ):
        assert words in page
    assert NAME.replace(" ", "") in page.replace(" ", "")
    assert "An empty box is unsigned." in page


def test_every_page_names_the_part_and_its_place(report):
    pages = tool("pdftotext", "-layout", report, "-").split("\f")[:-1]
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        assert 'P"1</title> revision C' in page
        assert f"Page {number} of {len(pages)}" in page


def test_poppler_confirms_the_signature_and_the_attachments(report, tmp_path):
    said = subprocess.run(["pdfsig", "-nocert", report], capture_output=True, text=True).stdout
    assert "Signature is Valid" in said
    assert "Total document signed" in said
    tool("pdfdetach", "-saveall", "-o", tmp_path, report)
    names = {path.name for path in tmp_path.iterdir()}
    assert names == {
        "spec.yaml",
        "house.yaml",
        "pack-standard.yaml",
        "result.json",
        "results.csv",
        "manifest.json",
    }
    assert (tmp_path / "house.yaml").read_text() == PACK
    assert json.loads((tmp_path / "result.json").read_bytes())["verdict"] == "fail"


def test_it_is_declared_pdf_a_3_with_its_fonts_and_signature_boxes(report):
    with pikepdf.open(report) as pdf:
        assert (pdf.open_metadata().pdfa_status, pdf.pdf_version) == ("3B", "1.7")
        assert len(pdf.Root.OutputIntents) == 1
        assert len({str(file.UF) for file in pdf.Root.AF}) == 6
        boxes = [field.Rect for field in pdf.pages[0].Annots if str(field.get("/T")).startswith("Approval")]
        assert [40 < box[1] < box[3] < 150 for box in boxes] == [True, True]
    assert all(line.split()[-5] == "yes" for line in tool("pdffonts", report).splitlines()[2:])


def test_replay_agrees_and_says_when_versions_differ(record):
    assert (replay(record).agrees, replay(record).versions) == (True, {})
    older = replace(record, manifest={**record.manifest, "software": {"numpy": "1.0"}})
    assert replay(older).versions["numpy"]["then"] == "1.0"


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [('"verdict": "fail"', '"verdict": "pass"', "result.verdict"), ("0.75", "0.751", "safety_factor")],
)
def test_replay_finds_a_result_that_the_inputs_do_not_give(record, old, new, says):
    wrong = replace(record, result=json.loads(json.dumps(record.result).replace(old, new)))
    assert says in replay(wrong).differences[0]


def test_a_companys_logo_and_styles_and_a_character_that_no_font_has(settings, tmp_path):
    (tmp_path / "logo.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20"><text y="15">ACME</text></svg>'
    )
    (tmp_path / "house.css").write_text("@page { size: letter }")
    branded = settings.model_copy(
        update={"logo": tmp_path / "logo.svg", "stylesheet": tmp_path / "house.css"}
    )
    issued = issue_and_record(run({"part": {"number": "A\U0010fffd"}}), branded, tmp_path / "r.pdf")
    with pikepdf.open(io.BytesIO(issued.pdf)) as pdf:
        assert list(pdf.pages[0].MediaBox) == [0, 0, 612, 792]
    text = tool("pdftotext", tmp_path / "r.pdf", "-")
    assert "ACME" in text
    assert "A[U+10FFFD]" in text
    assert "Noto" in issued.warnings[0]


def test_a_stylesheet_cannot_reach_a_file(settings, tmp_path):
    (tmp_path / "own.css").write_text("h1 { color: red }")
    (tmp_path / "house.css").write_text(f'@import "{(tmp_path / "own.css").as_uri()}";')
    with pytest.raises(InputError, match="Only data:"):
        issue_and_record(run({}), settings.model_copy(update={"stylesheet": tmp_path / "house.css"}), None)


def test_a_large_history_comes_back_whole_and_replays(settings):
    history = "100\n-100.5\n" * 100_000
    curve = {"stress": "amplitude", "points": [["1000 MPa", 10], ["100 MPa", 1e6]]}
    load = {"history": {"file": "gauge.csv", "unit": "MPa"}}
    spec = {"material": {"sn_curve": curve}, "load": load, "service": {"repeats": 1}}
    issued = issue_and_record(run(spec, {"gauge.csv": history}), settings, None)
    assert len(issued.pdf) < len(history) / 4
    record = verify(issued.pdf, Keyring(settings).trusted()).record
    assert record.inputs.files["gauge.csv"].data == history.encode()
    assert replay(record).agrees
