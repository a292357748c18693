"""A table of hot spots under the fatigue and fracture rules, beside a plain numpy script."""

import csv
import json
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.harness import PARTPROOF, Ratio, cost, report, side_by_side

ROWS = 100_000
SPEC = """\
part: {number: BENCH-1}
material:
  yield_strength: 900 MPa
  tensile_strength: 1100 MPa
  fatigue_strength: 400 MPa
  fracture_toughness: 80 MPa√m
section: {width: 200 mm, thickness: 20 mm}
notch: {q: 0.9}
crack: {geometry: edge, includes_notch: true}
cases: {file: %s.csv}
"""
# The same values by hand: Goodman's line, and Tada's edge crack.
SCRIPT = """
import json, sys, numpy as np
kinds = [("name", "U16"), *((name, float) for name in ("high", "low", "kt", "a"))]
table = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, dtype=kinds)
high, low, kt, a = (table[name] for name in ("high", "low", "kt", "a"))
kf = 1 + 0.9 * (kt - 1)
x = np.pi * a / 400
y = np.sqrt(np.tan(x) / x) * (0.752 + 2.02 * a / 200 + 0.37 * (1 - np.sin(x)) ** 3) / np.cos(x)
k = y * high * np.sqrt(np.pi * a)
zone = (k / 900) ** 2 / (2 * np.pi) / np.where(20 >= 2.5 * (k / 900) ** 2, 3, 1)
used = {
    "strength.yield": np.maximum(abs(high), abs(low)) / 900,
    "fatigue.safety-factor": 1.5 * (kf * (high - low) / 800 + np.maximum(high + low, 0) / 2200),
    "fracture.toughness": 1.4 * k / (80 * 1000**0.5),
    "lefm.net-section": high * 200 / (200 - a) / 720,
    "lefm.plastic-zone": 8 * zone / a,
    "lefm.ligament": 8 * zone / (200 - a),
    "lefm.thickness": 8 * zone / 20,
}
worst = table["name"][np.argsort(-np.max(list(used.values()), axis=0))[:100]]
print(json.dumps({rule: values.max() for rule, values in used.items()}))
"""
VERDICTS = (0, 1, 3)


def write(folder: Path, rows: int) -> Path:
    random = np.random.default_rng(rows)
    ranges = ((80, 320), (-60, 60), (1, 3), (1, 12))
    columns = [np.round(random.uniform(low, high, rows), 4).tolist() for low, high in ranges]
    with (folder / f"{rows}.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["name", "load.max [MPa]", "load.min [MPa]", "notch.kt", "crack.size [mm]"])
        writer.writerows(zip((f"node {row}" for row in range(rows)), *columns, strict=True))
    (folder / f"{rows}.yaml").write_text(SPEC % rows, encoding="utf-8")
    return folder / f"{rows}.yaml"


def confirm_same_values(spec: Path, script: list[str | Path]) -> None:
    ours = subprocess.run(
        [PARTPROOF, "check", spec, "--draft", "--json"], stdout=subprocess.PIPE, check=False
    )
    found = {rule["rule"]: rule["utilisation"] for rule in json.loads(ours.stdout)["rules"]}
    for rule, used in json.loads(subprocess.check_output(script)).items():
        np.testing.assert_allclose(found[rule], used, rtol=1e-6, err_msg=rule)


def run() -> list[Ratio]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        one, many, most = (write(folder, rows) for rows in (1, ROWS, 10 * ROWS))
        script: list[str | Path] = [sys.executable, "-c", SCRIPT, many.with_suffix(".csv")]
        confirm_same_values(many, script)

        def check(spec: Path, *options: str | Path) -> partial:
            home = {"PARTPROOF_HOME": str(folder / "home")}
            return partial(cost, [PARTPROOF, "check", spec, *options], home, VERDICTS)

        plain, draft, large = side_by_side(
            partial(cost, script), check(many, "--draft"), check(most, "--draft"), rounds=3
        )
        single, signed = side_by_side(
            *(check(spec, "--out", folder / "report.pdf") for spec in (one, many)), rounds=3
        )

    def ratio(name: str, above: float, below: float, target: float) -> Ratio:
        return Ratio(name, above / below, target, detail=f"{above:.2f} s, {below:.2f} s")

    return [
        ratio("100,000 cases, draft: time / numpy script", draft.seconds, plain.seconds, 5),
        Ratio("100,000 cases, draft: memory in MB", draft.megabytes, 1000),
        ratio("100,000 cases, signed report: time / one case", signed.seconds, single.seconds, 5),
        ratio("1,000,000 cases, draft: time / 100,000", large.seconds, draft.seconds, 10),
        Ratio("1,000,000 cases, draft: memory / 100,000", large.megabytes / draft.megabytes, 10),
    ]


if __name__ == "__main__":
    report(run())
