"""What the benchmarks share: timing, peak memory, rivals' environments and the table of ratios."""

import os
import subprocess
import sys
import time
import venv
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[1]
PARTPROOF = str(Path(sys.executable).with_name("partproof"))


@dataclass(frozen=True)
class Ratio:
    """A measured figure beside its target, which is an upper limit unless `at_least`."""

    name: str
    value: float
    target: float
    at_least: bool = False
    detail: str = ""

    @property
    def met(self) -> bool:
        return self.value >= self.target if self.at_least else self.value <= self.target


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def cost(command: Sequence[str | Path], env: dict[str, str] | None = None, ok: Sequence[int] = (0,)) -> Cost:
    """Wall time and peak resident memory of one run of a command."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env={**os.environ, **(env or {})})
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in ok:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(seconds, usage.ru_maxrss / 1024)


def side_by_side(*runs: Callable[[], Cost], rounds: int = 5) -> list[Cost]:
    """Median costs after a warm-up. The runs take turns, so that a busy spell hits them alike."""
    samples = [[run() for run in runs] for _ in range(rounds + 1)][1:]
    return [
        Cost(median(c.seconds for c in costs), median(c.megabytes for c in costs))
        for costs in zip(*samples, strict=True)
    ]


def rival_python(requirement: str) -> Path:
    """A Python with another tool installed, apart from ours so that neither pins the other's libraries."""
    folder = ROOT / "build" / "rivals" / requirement.partition("==")[0]
    python, done = folder / "bin" / "python", folder / "installed"
    if not done.exists():
        venv.create(folder, with_pip=True, clear=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", requirement], check=True)
        done.touch()
    return python


def report(ratios: Iterable[Ratio]) -> None:
    for ratio in ratios:
        target = f"{'≥' if ratio.at_least else '≤'} {ratio.target:g}"
        mark = "met " if ratio.met else "MISS"
        print(f"{mark}  {ratio.name:<62} {ratio.value:>9.3g}  {target:<8} {ratio.detail}", flush=True)
