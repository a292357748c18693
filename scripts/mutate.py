"""Alters the rules or the mechanics in one place at a time, and counts what the cases and tests notice.

    .venv/bin/python scripts/mutate.py rules
    .venv/bin/python scripts/mutate.py checks --sample 500 > first.txt
    .venv/bin/python scripts/mutate.py checks --again first.txt

Each change is made in memory, in a forked child, so no file is touched. Those that go unnoticed are printed.
"""

import argparse
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from mutation.mechanics import check_mutants, interpret, with_tests
from mutation.packs import pack_mutants
from mutation.trials import Mutant, case_probes, fate

from partproof.validation.suite import gather, suite_of


def chosen(mutants: list[Mutant], options: argparse.Namespace) -> list[Mutant]:
    random.Random(options.seed).shuffle(mutants)
    if options.again:
        lines = options.again.read_text("utf-8").splitlines()
        earlier = {_unnumbered(line.partition(": ")[2]) for line in lines}
        mutants = [mutant for mutant in mutants if _unnumbered(f"{mutant.kind}: {mutant.place}") in earlier]
    return [mutant for mutant in mutants if re.search(options.only, mutant.place)][: options.sample]


def _unnumbered(text: str) -> str:
    """An edit between two runs moves lines."""
    return re.sub(r":\d+:", ":", text)


def run(every: Iterable[Mutant], options: argparse.Namespace) -> None:
    mutants = chosen(found := list(every), options)
    print(f"Trying {len(mutants)} of {len(found)} changes.", flush=True)
    tally: Counter[tuple[str, str]] = Counter()
    catches: dict[str, Counter[str]] = defaultdict(Counter)
    for number, mutant in enumerate(mutants, 1):
        # What noticed a change nearby is the likeliest to notice this one.
        nearby = catches[mutant.place.partition(":")[0]]
        probes = sorted(mutant.probes, key=lambda probe: -nearby[probe.name])
        outcome, name = fate(mutant, probes if options.target == "checks" else mutant.probes, options.effort)
        nearby[name] += 1
        tally[mutant.kind, outcome] += 1
        if outcome == "unnoticed":
            print(f"{number} unnoticed: {mutant.kind}: {mutant.place}", flush=True)
    for (kind, outcome), count in sorted(tally.items()):
        print(f"{count:>5}  {kind}, {outcome}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("target", choices=["rules", "checks"])
    parser.add_argument("--only", default="", metavar="PATTERN", help="try only the places that match")
    parser.add_argument("--sample", type=int, help="try only so many changes, chosen at random")
    parser.add_argument(
        "--effort", type=float, default=10, help="seconds of cases, then of tests, for a change"
    )
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--again", type=Path, help="try only the changes that an earlier run printed")
    options = parser.parse_args()

    interpret()
    suite = suite_of(gather())
    cases = case_probes(suite)
    if options.target == "rules":
        run(pack_mutants(suite.packs, cases), options)
    else:
        with_tests(lambda tests: run(check_mutants(cases, tests), options))


if __name__ == "__main__":
    main()
