"""Every benchmark that has a target: `python -m benchmarks [NAME...]`."""

import pkgutil
import subprocess
import sys

import benchmarks
from benchmarks.harness import ROOT

names = sys.argv[1:] or [
    module.name
    for module in pkgutil.iter_modules(benchmarks.__path__)
    if "\ndef run(" in (ROOT / "benchmarks" / f"{module.name}.py").read_text() and module.name != "__main__"
]
for name in names:
    print(f"\n{name}", flush=True)
    # A process each, so that one benchmark's memory and imports do not count against the next.
    subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], cwd=ROOT, check=True)
