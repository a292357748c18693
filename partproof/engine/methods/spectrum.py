"""The load states of blocks and histories."""

from collections.abc import Mapping

from partproof.checks.arrays import Array
from partproof.spec.batch import Batch


def spectrum_extremes(cases: Batch) -> list[Mapping[str, Array | float]]:
    """The components of each state of a spectrum that could be its worst."""
    return []
