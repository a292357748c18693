"""Wang's double threshold (Cyclic and Static Fatigue Crack Growth Thresholds, FOI-R--0787--SE, 2003)."""

import numpy as np
from numpy.typing import ArrayLike

from partproof.checks.arrays import Array


def double_threshold(ratio: ArrayLike, cyclic: ArrayLike, static: ArrayLike, interaction: ArrayLike) -> Array:
    """ΔKth by equations 3 to 5, in the unit of the two thresholds; `interaction` is in its square.

    R is not clipped, and ΔKth is the full range.
    """
    share = 1 - np.asarray(ratio, dtype=float)
    total = share * static + cyclic
    discriminant = total**2 - 4 * share * (np.multiply(static, cyclic) - interaction)
    return np.asarray((total + np.sqrt(np.maximum(discriminant, 0))) / 2)
