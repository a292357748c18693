import hashlib
import json
import re
import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from partproof.inputs import Inputs
from partproof.signing import manifest
from partproof.signing.manifest import RecordError, pack_record, read_record
from partproof.sources import Source
from tests.signing.helpers import FACTS, INPUTS, PASS, render, unsigned


def altered(name, data):
    return [
        each._replace(data=data) if each.name == name else each for each in pack_record(INPUTS, PASS, FACTS)
    ]


def test_the_record_comes_back_as_it_went_in():
    record = read_record(unsigned())
    assert (record.inputs, record.result, record.manifest["id"]) == (INPUTS, PASS, "run-1")
    digest = "sha256:" + hashlib.sha256(INPUTS.spec.data).hexdigest()
    assert {"name": "tie.yaml", "size": 25, "digest": digest} in record.manifest["attachments"]


def test_awkward_names_survive_the_pdf():
    paths = ["a/x.csv", "b\\X.csv", "../Result.json", "応力.csv", "nul.txt", "Träger (1).csv", "\udcff.csv"]
    files = {path: Source(path, b"" if path == "nul.txt" else ascii(path).encode()) for path in paths}
    inputs = Inputs(Source("manifest.json", b"{}"), files)
    record = read_record(render(pack_record(inputs, PASS, FACTS, {"x.csv": b"rows"})))
    assert record.inputs == inputs
    assert record.attachments["x.csv"] == b"rows"
    expected = {"manifest-2.json", "x-2.csv", "X-3.csv", "Result-2.json", "file-nul.txt", "Trager_1.csv"}
    assert expected <= record.attachments.keys()


@given(st.sets(st.text("aA.-_/\\2é応 \0", max_size=5) | st.text(max_size=200), max_size=8))
def test_names_are_always_safe_distinct_and_sorted(paths):
    inputs = Inputs(INPUTS.spec, {path: Source(path, b"") for path in paths})
    names = [each.name for each in pack_record(inputs, PASS, FACTS)]
    assert len({name.lower() for name in names}) == len(paths) + 3
    assert names == sorted(names)
    assert all(re.fullmatch(r"[A-Za-z0-9]([\w.-]{0,100}[A-Za-z0-9])?", name) for name in names)


@pytest.mark.parametrize(
    ("attachments", "says"),
    [
        (altered("tie.yaml", b"part: {number: TIE-201}\r\n"), "'tie.yaml' is not the one"),
        (pack_record(INPUTS, PASS, FACTS)[:-1], "'tie.yaml' is missing"),
        ([*altered("", b""), manifest.Attachment("z", b"", "text/plain", "", "Data")], "'z' is not in"),
        (altered("", b"") * 2, "ambiguous"),
        ([], "not a Partproof report"),
        (altered("manifest.json", b'{"format": 2}'), "newer Partproof"),
        (altered("manifest.json", b"[" * 100_000), "cannot be read"),
        (altered("manifest.json", b'{"format": 1, "attachments": 3}'), "cannot be read"),
    ],
)
def test_attachments_must_be_exactly_those_listed(attachments, says):
    with pytest.raises(RecordError, match=says):
        read_record(render(attachments))


def test_an_attachment_is_never_inflated_beyond_its_listed_size():
    pdf = render(altered("tie.yaml", bytes(20_000_000)))
    tracemalloc.start()
    try:
        with pytest.raises(RecordError, match="larger than the 25 bytes"):
            read_record(pdf)
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("size", [2**31, -1])
def test_listed_sizes_are_bounded(size):
    listing = json.loads(read_record(unsigned()).attachments["manifest.json"])
    listing["attachments"][1]["size"] = size
    with pytest.raises(RecordError, match="at most"):
        read_record(render(altered("manifest.json", json.dumps(listing).encode())))


def test_a_record_too_large_to_verify_is_not_made(monkeypatch):
    monkeypatch.setattr(manifest, "LARGEST_RECORD", 100)
    with pytest.raises(RecordError, match="Split the spec"):
        pack_record(INPUTS, PASS, FACTS)
