"""`audit verify` finds what someone changed in the service's tables behind its back."""

import json

import pytest

from partproof.service.reconcile import reconcile
from tests.records.fixtures import on_both
from tests.records.helpers import cli, tamper
from tests.service.helpers import finish_all, house_pack, post

EDITS = {
    "UPDATE accounts SET roles = '[\"reviewer\"]' WHERE name = 'author'": "The account author differs",
    "UPDATE accounts SET active = true": "active is True, not False",
    "INSERT INTO accounts VALUES ('extra', NULL, '[]', true, '')": "extra is in the database, but no entry",
    "UPDATE tokens SET revoked = NULL": "revoked is False, not True",
    "UPDATE tokens SET digest = 'mine' WHERE account = 'author'": "digest is 'mine'",
    "UPDATE tokens SET expires = '9999' WHERE account = 'chief'": "expires is '9999'",
    "UPDATE packs SET digest = (SELECT digest FROM packs WHERE version = '2') WHERE name = 'old'": "old 1",
    "UPDATE packs SET retired = NULL WHERE version = '2'": "house 2 differs from the trail: retired",
    "DELETE FROM decisions": "decision is None, not 'rejected'",
    "UPDATE decisions SET status = 'approved'": "decision is 'approved', not 'rejected'",
    "DELETE FROM policies": "has been removed",
    "UPDATE policies SET policy = '{}'": "policy is {}",
    "UPDATE submissions SET part = 'OTHER' WHERE number = 1": "part is 'OTHER', not 'TIE-200'",
    "UPDATE submissions SET submitter = 'chief'": "submitter is 'chief', not 'author'",
    "UPDATE submissions SET state = 'queued'": "state is 'queued', not 'done'",
    "UPDATE submissions SET state = 'done'": "is done, but its run is not in the trail",
}


@pytest.fixture
def history(service, admin, submitter, reviewer):
    for version in ("1", "2", "1"):
        admin.post("/v1/packs", content=house_pack(version, int(version)))
    admin.post("/v1/packs", content=house_pack(name="old"))
    admin.post("/v1/packs/old/retire")
    admin.patch("/v1/policy", json={"mandatory": ["house"]})
    path = post(submitter).headers["Location"]
    finish_all(service)
    reviewer.post(f"{path}/approvals", json={"decision": "reject", "comment": "Wrong load"})
    post(submitter)
    admin.patch("/v1/accounts/author", json={"active": False, "full_name": "Stress office"})
    admin.post(f"/v1/tokens/{admin.post('/v1/tokens', json={'account': 'chief'}).json()['id']}/revoke")


@on_both
def test_each_edit_is_named(service, history):
    with service.database.read() as connection:
        assert list(reconcile(connection)) == []
    for statement, says in EDITS.items():
        with service.database.write() as connection:
            connection.exec_driver_sql(statement)
            found = [finding.message for finding in reconcile(connection)]
            connection.rollback()
        assert found and all(says in message for message in found), (statement, found)


def test_the_command_includes_them_and_survives_garbage(service, history, capsys):
    assert cli(capsys, "audit", "verify")[0] == 0
    tamper(service.database, "UPDATE accounts SET roles = '['")
    status, out, _ = cli(capsys, "audit", "verify", "--json")
    assert (status, [finding["kind"] for finding in json.loads(out)["findings"]]) == (1, ["table"])
