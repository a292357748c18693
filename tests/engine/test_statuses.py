"""The table of statuses and the rule of the verdict."""

import pytest

from tests.engine.helpers import judged, outcome

MET, MISSED, LACKING = "1 <= 2", "2 <= 1", "custom.a > 0"


@pytest.mark.parametrize(
    ("kind", "require", "status", "verdict"),
    [
        ("requirement", MET, "pass", "pass"),
        ("requirement", MISSED, "fail", "fail"),
        ("requirement", LACKING, "incomplete", "review"),
        ("validity", MISSED, "invalid", "review"),
        ("validity", LACKING, "incomplete", "review"),
        ("advisory", MISSED, "warning", "pass"),
        ("advisory", LACKING, "warning", "pass"),
    ],
)
def test_kinds(kind, require, status, verdict):
    result = judged({"kind": kind, "require": require}, {"require": MET})
    assert (result.check("r0", 0).status, result.verdict) == (status, verdict)


@pytest.mark.parametrize(
    ("base", "require", "status"),
    [
        (MET, MET, "pass"),
        (MISSED, MET, "invalid"),
        (LACKING, MET, "incomplete"),
        (MISSED, MISSED, "fail"),
        (LACKING, MISSED, "fail"),
        (MISSED, LACKING, "incomplete"),
    ],
)
def test_resting_on_a_validity_rule_never_softens_a_fail(base, require, status):
    found = judged({"require": require, "rests_on": ["r1"]}, {"kind": "validity", "require": base}).check(
        "r0", 0
    )
    assert found.status == status
    assert ("custom.a" in (found.message or "")) == (status == "incomplete")


def test_a_rules_own_range():
    proviso = {"valid": [{"require": MISSED, "otherwise": "Out of range."}]}
    assert (outcome(MET, proviso).status, outcome(MET, proviso).message) == ("invalid", "Out of range.")
    assert outcome(MISSED, proviso).status == "fail"


def test_a_rule_that_may_apply_is_incomplete():
    assert outcome(MET, {"when": LACKING}).status == "incomplete"
    assert outcome(MISSED, {"when": "0 / 0 > 1"}).status == "invalid"


def test_no_requirement_is_no_pass():
    result = judged({"require": MET, "when": "given(crack)"}, {"kind": "validity", "require": MET})
    assert result.check("r0", 0).message == "Applies only when given(crack)."
    assert result.verdict == "review"


def test_an_exclusion_is_reported_and_needs_a_reviewer():
    result = judged({"require": MISSED}, {"require": MET}, spec={"exclusions": {"r0": "Replaced yearly"}})
    assert result.check("r0", 0).status == "not-applicable"
    assert "Replaced yearly" in result.check("r0", 0).message
    assert (result.verdict, result.deviations[0].kind) == ("review", "exclusion")


@pytest.mark.parametrize(
    ("stricter", "value", "verdict", "deviations"),
    [
        ("higher", "3 mm", "pass", 1),
        ("higher", "1 mm", "review", 1),
        ("lower", "1 mm", "pass", 1),
        ("lower", "3 mm", "review", 1),
        (None, "3 mm", "review", 1),
        (None, "1 mm", "review", 1),
        (None, "0.2 cm", "pass", 0),
    ],
)
def test_nobody_grants_themselves_a_pass(stricter, value, verdict, deviations):
    parameters = {"wall": {"value": "2 mm", "stricter": stricter}}
    result = judged({"require": "wall > 0"}, parameters=parameters, spec={"parameters": {"wall": value}})
    assert (result.verdict, len(result.deviations)) == (verdict, deviations)


def test_a_case_that_loosens_a_limit_holds_back_only_itself():
    cases = [{"name": "a"}, {"name": "b", "parameters": {"least": 1}}]
    parameters = {"least": {"value": 2, "stricter": "higher"}}
    result = judged({"require": "least > 0"}, parameters=parameters, spec={"cases": cases})
    assert [case.verdict for case in result.cases] == ["pass", "review"]
    assert result.deviations[0].message == "least is 1 in place of 2 (in 1 of 2 cases)."


def test_json_has_no_nan_and_spells_infinity():
    rule = {"let": {"x": "1 / 0", "y": "0 / 0"}, "require": "x <= 1"}
    (found,) = judged(rule).to_json()["cases"][0]["checks"]
    assert (found["utilisation"], found["values"]) == ("inf", {"x": {"value": "inf", "unit": ""}})
