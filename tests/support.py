"""Running specs in-process, and the command as a user would."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from partproof.engine.job import prepare
from partproof.engine.result import evaluate
from partproof.errors import InputError
from partproof.sources import Source
from partproof.spec.files import MemoryFiles

ROOT = Path(__file__).resolve().parents[1]
PARTPROOF = str(Path(sys.executable).with_name("partproof"))


def as_bytes(content):
    if isinstance(content, dict):
        content = json.dumps(content, indent=1, ensure_ascii=False)
    return content.encode() if isinstance(content, str) else content


def job(spec, files=None, **options):
    """`spec` is YAML text, bytes, or a dict that may leave out `part`. `files` maps names to the same."""
    if isinstance(spec, dict):
        spec = {"part": {"number": "TEST"}, **spec}
    sources = {name: Source(name, as_bytes(content)) for name, content in (files or {}).items()}
    return prepare(Source("spec.yaml", as_bytes(spec)), MemoryFiles(sources), **options)


def run(spec, files=None, **options):
    return evaluate(job(spec, files, **options))


def check(spec, rule, files=None, case=0):
    """One rule's Check: .status, .utilisation, .message, .values[name].value."""
    return run(spec, files).check(rule, case)


def refusal(spec, files=None, **options):
    """The text of the error that a bad spec gets."""
    with pytest.raises(InputError) as caught:
        job(spec, files, **options)
    return str(caught.value)


def command(*arguments, **options):
    return subprocess.run(
        [PARTPROOF, *map(str, arguments)], capture_output=True, text=True, timeout=120, **options
    )
