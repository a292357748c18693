"""The versions of what computed and printed a report."""

import platform
from functools import cache
from importlib import metadata

from partproof import __version__

_LIBRARIES = (
    "numpy",
    "scipy",
    "numba",
    "pydantic",
    "ruamel.yaml",
    "python-calamine",
    "weasyprint",
    "pyHanko",
)


@cache
def versions() -> dict[str, str]:
    libraries = {name: metadata.version(name) for name in _LIBRARIES}
    return {"partproof": __version__, "python": platform.python_version(), **libraries}
