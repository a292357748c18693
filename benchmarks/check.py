"""The `check` command against the least that any tool built on its libraries could take."""

import pickle
import sys
import tempfile
from pathlib import Path

from benchmarks.harness import PARTPROOF, ROOT, Ratio, cost, report, side_by_side

SPEC = ROOT / "examples" / "girder-tie.yaml"
BARE = """
import io, pickle, sys
import weasyprint
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from weasyprint.text.fonts import FontConfiguration

html, css, key, certificate = pickle.load(open(sys.argv[1], "rb"))
fonts = FontConfiguration()
sheet = weasyprint.CSS(string=css, font_config=fonts)
pdf = weasyprint.HTML(string=html).write_pdf(stylesheets=[sheet], font_config=fonts, pdf_variant="pdf/a-3b")
signer = signers.SimpleSigner.load(key, certificate)
writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
signed = signers.sign_pdf(writer, signers.PdfSignatureMetadata(field_name="Seal"), signer=signer)
open(sys.argv[1] + ".pdf", "wb").write(signed.getvalue())
"""


def bare_inputs(folder: Path) -> Path:
    """The report's own HTML and styles, and a key of the same size, for the bare script."""
    import subprocess

    from partproof.engine.job import prepare_file
    from partproof.engine.result import evaluate
    from partproof.pipeline import draft_report
    from partproof.records.trail import Ticket
    from partproof.report.pdf import stylesheet
    from partproof.settings import Settings
    from partproof.signing.keys import Keyring

    key = Keyring(Settings(home=folder / "home")).signer()
    html = draft_report(evaluate(prepare_file(SPEC)), key=key, ticket=Ticket(after=None), actor="bench").html
    css = stylesheet().replace('url("font:', f'url("{(ROOT / "templates" / "fonts").as_uri()}/')
    files = [str(folder / "key.pem"), str(folder / "certificate.pem")]
    request = ["req", "-x509", "-newkey", "rsa:3072", "-nodes", "-subj", "/CN=bench"]
    subprocess.run(
        ["openssl", *request, "-keyout", files[0], "-out", files[1]], check=True, capture_output=True
    )
    (folder / "inputs").write_bytes(pickle.dumps((html, css, *files)))
    return folder / "inputs"


def run() -> list[Ratio]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # In a process of its own: a child's peak memory starts from its parent's.
        prepare = f"from benchmarks.check import *; bare_inputs(Path({name!r}))"
        cost([sys.executable, "-c", prepare], {"PYTHONPATH": str(ROOT)})
        home = {"PARTPROOF_HOME": str(folder / "home")}
        draft, imports = side_by_side(
            lambda: cost([PARTPROOF, "check", SPEC, "--draft"], home),
            lambda: cost([sys.executable, "-c", "import numpy, pydantic"]),
            rounds=11,
        )
        full, bare = side_by_side(
            lambda: cost([PARTPROOF, "check", SPEC, "--out", folder / "report.pdf"], home),
            lambda: cost([sys.executable, "-c", BARE, folder / "inputs"]),
        )
    return [
        Ratio(
            what,
            ours.seconds / theirs.seconds,
            target,
            detail=f"{ours.seconds:.2f} s, {theirs.seconds:.2f} s",
        )
        for what, ours, theirs, target in (
            ("check --draft / importing numpy and pydantic", draft, imports, 4),
            ("check / a bare script that renders and signs the same HTML", full, bare, 1.5),
        )
    ] + [Ratio("check: peak memory, MB", full.megabytes, 400)]


if __name__ == "__main__":
    report(run())
