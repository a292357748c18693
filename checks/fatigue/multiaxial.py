"""One amplitude and one mean from two stress tensors, whose last axis is xx, yy, zz, xy, yz, zx. In MPa."""

from typing import Literal

import numpy as np

from partproof.checks.arrays import Array

Equivalent = Literal["von-mises", "tresca", "max-principal"]

_MATRIX = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2]])


def equivalent_cycle(first: Array, second: Array, method: Equivalent) -> tuple[Array, Array]:
    """Forms the amplitude and mean tensors and then reduces each, so that a reversal is not lost.

    The von Mises or Tresca mean is negative only where its trace is. By `max-principal` the amplitude is the
    principal stress of largest size, and the mean is the most tensile one.
    """
    amplitude, mean = (first - second) / 2, (first + second) / 2
    if method == "max-principal":
        return np.abs(_principal(amplitude)).max(axis=-1), _principal(mean)[..., -1]
    reduce = _von_mises if method == "von-mises" else _tresca
    size = reduce(mean)
    # Rounding must not turn the zero trace of pure shear into compression, which would hide the mean.
    compressive = mean[..., :3].sum(axis=-1) < -1e-9 * size
    return reduce(amplitude), np.where(compressive, -size, size)


def _von_mises(tensor: Array) -> Array:
    xx, yy, zz, xy, yz, zx = np.moveaxis(tensor, -1, 0)
    size: Array = np.sqrt(
        ((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * (xy**2 + yz**2 + zx**2)
    )
    return size


def _tresca(tensor: Array) -> Array:
    principal = _principal(tensor)
    return principal[..., -1] - principal[..., 0]


def _principal(tensor: Array) -> Array:
    """In rising order."""
    return np.linalg.eigvalsh(tensor[..., _MATRIX]).astype(float, copy=False)
