"""What the benchmarks share: timing, peak memory, rivals' environments and the table of ratios."""

import os
import subprocess
import sys
import venv
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[1]
PARTPROOF = str(Path(sys.executable).with_name("partproof"))

# Linux starts a process's peak memory at its parent's, so a small process must start what is measured.
_LAUNCHER = """
import os, sys, time
silence = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=silence), 0)
print(os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss)
"""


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
    launch = [sys.executable, "-I", "-S", "-c", _LAUNCHER, *command]
    status, seconds, kilobytes = subprocess.check_output(launch, env={**os.environ, **(env or {})}).split()
    if int(status) not in ok:
        raise subprocess.CalledProcessError(int(status), command)
    return Cost(float(seconds), int(kilobytes) / 1024)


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
