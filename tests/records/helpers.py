import sqlite3
import sys
import uuid
from contextlib import closing

from partproof.cli.main import main
from partproof.inputs import Inputs
from partproof.records import runs, trail
from partproof.records.verify import verify
from partproof.service.reconcile import reconcile
from partproof.sources import Source


def record(database, key, number="TIE-200", verdict="fail"):
    """Records a made-up run. Returns it with its report and that report's manifest."""
    id = str(uuid.uuid4())
    with database.read() as connection:
        ticket = trail.Ticket(trail.head(connection))
    inputs = Inputs(
        Source("part.yaml", f"part: {number}".encode(errors="replace")),
        {"gauge.csv": Source("gauge.csv", f"stress\n{id}".encode())},
        {"standard": Source("standard.yaml", b"pack: standard")},
    )
    result = {"id": id, "verdict": verdict, "part": {"number": number, "revision": "B"}}
    report = Source("report.pdf", f"%PDF {id}".encode())
    with database.write() as connection:
        run = runs.record(
            connection, key, ticket, actor="checker", inputs=inputs, result=result, report=report.data
        )
    return run, report, {"id": id, "audit": ticket.manifest()}


def audit(database, keyring):
    with database.read() as connection:
        found = verify(connection, keyring.trusted())
        found.add(reconcile(connection))
    return found


def tamper(database, *statements):
    """Runs SQL as someone who holds the database and nothing else."""
    if database.is_sqlite:
        with closing(sqlite3.connect(database.url.database)) as connection:
            connection.executescript(";".join(statements))
    else:
        with database.write() as connection:
            for statement in ("SET LOCAL session_replication_role = replica", *statements):
                connection.exec_driver_sql(statement)


def cli(capsys, *arguments):
    """Runs the command line in this process. Returns its exit status, output and errors."""
    before, sys.argv = sys.argv, ["partproof", *map(str, arguments)]
    try:
        main()
    except SystemExit as exit:
        return exit.code, *capsys.readouterr()
    finally:
        sys.argv = before
    raise AssertionError("main() always exits")
