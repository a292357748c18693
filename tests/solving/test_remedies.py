import pytest

from partproof.solving import remedies as module
from partproof.solving.remedies import remedies
from partproof.solving.trials import Trials
from partproof.spec.inheritance import override
from tests.solving.helpers import BLOCK_DAMAGE, BLOCKS, CRACKED, CURVE, GROWING, TIE, with_rule
from tests.support import check, run


def texts(spec, rule, files=None):
    return [remedy.text for remedy in remedies(run(spec, files)).get(rule, [])]


def test_each_is_rounded_to_the_passing_side():
    # 2000 kN / 355 MPa = 5633.8 mm²
    assert texts(TIE, "strength.yield") == [
        "Lower load.max from 2000 kN to 1420 kN.",
        "Raise section.thickness from 20 mm to 28.2 mm.",
        "Raise section.width from 200 mm to 282 mm.",
    ]


def test_a_pass_needs_none():
    assert remedies(run(override(TIE, {"load": {"max": "1 kN"}}))) == {}


@pytest.mark.parametrize("load", ["700 kN", "1500 kN", "160 kip"])
def test_each_passes_when_written_into_the_spec(load):
    spec = {
        "material": {"yield_strength": "900 MPa", "fracture_toughness": "55 MPa√m"},
        "section": TIE["section"],
        "load": {"max": load},
        "crack": {"geometry": "edge", "size": "24 mm"},
        "inspection": {"detectable_size": "20 mm"},
    }
    found = remedies(run(spec))
    assert {"fracture.toughness", "fracture.inspection"} <= found.keys()
    for rule, some in found.items():
        assert 2 <= len(some) <= 3
        for remedy in some:
            section, key = remedy.key.split(".")
            changed = override(spec, {section: {key: f"{remedy.value} {remedy.unit}"}})
            assert check(changed, rule).status == ("pass" if remedy.passes else "invalid")


def test_a_remedy_that_is_no_pass_says_so():
    spec = override(CRACKED, {"material": {"yield_strength": None}})
    assert texts(spec, "fracture.toughness")[0] == (
        "Lower load.max from 300 MPa to 201 MPa. The rule is then met, but the check is incomplete."
    )


def test_blocks_are_scaled_whole():
    spec = {"material": CURVE, "load": {"blocks": BLOCKS}, "service": {"repeats": 100}}
    factor = int(1000 * (0.5 / 100 / BLOCK_DAMAGE) ** 0.2) / 1000
    assert texts(spec, "fatigue.damage")[0] == f"Lower the whole load to {factor} times the given."


def test_a_duty_and_the_governing_case():
    duty = [{"load": {"max": "100 MPa"}}, {"load": {"max": "710 MPa"}}]
    spec = {"material": TIE["material"], "cases": [{"name": "idle"}, {"name": "flight", "duty": duty}]}
    assert texts(spec, "strength.yield")[0] == (
        "Lower every load of the duty to 0.5 times the given in case 'flight'."
    )


def test_a_company_rule_gets_remedies_from_what_it_reads():
    spec, files = with_rule("x >= 7.001")
    assert texts(spec, "own", files) == ["Raise custom.x from 5 mm to 7.01 mm."]


def test_nothing_is_offered_that_only_changes_the_paperwork():
    paper = {"parameters": {"yield_factor": 2}, "material": {"temperature": "20 degC"}}
    spec = override(TIE, {**paper, "section": None, "load": {"max": "200 MPa"}})
    found = remedies(run(spec | {"service": {"temperature": "200 degC"}}))
    keys = {remedy.key for some in found.values() for remedy in some}
    assert keys == {"load.max", "material.yield_strength", "service.temperature"}


def test_the_work_is_bounded_by_the_length_of_a_history(monkeypatch):
    history = {"values": [400, -400] * 2000, "unit": "MPa"}
    spec = {"material": CURVE, "load": {"history": history}, "service": {"repeats": 1}}
    tried, call = [], Trials.__call__
    monkeypatch.setattr(Trials, "__call__", lambda self, values: tried.extend(values) or call(self, values))
    monkeypatch.setattr(module, "_WORK", 4001 * 24)
    assert remedies(run(spec))["fatigue.damage"][0].key == "load"
    assert len(tried) <= 26
    monkeypatch.setattr(module, "_WORK", 4001)
    assert remedies(run(spec)) == {}


def test_a_crack_is_not_grown_again_and_again_through_a_long_history(monkeypatch):
    history = {"values": [200, 0] * 5000, "unit": "MPa"}
    result = run(
        override(GROWING, {"load": {"history": history}, "service": {"cycles": None, "repeats": 99}})
    )
    tried = []
    monkeypatch.setattr(Trials, "__call__", lambda _, values: tried.append(values))
    assert result.summary["growth.life"].status == "fail"
    assert (remedies(result), tried) == ({}, [])


def test_no_crack_size_is_offered_that_is_a_tenth_of_the_given():
    found = remedies(run(override(GROWING, {"service": {"cycles": 1e7}})))["growth.life"]
    assert [remedy.key for remedy in found] == ["load.max", "service.cycles"]


def test_a_fault_in_the_search_does_not_escape(monkeypatch):
    result = run(TIE)
    monkeypatch.setattr(Trials, "__call__", lambda *_: 1 / 0)
    assert remedies(result) == {}
