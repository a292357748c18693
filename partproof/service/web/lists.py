"""Lists of submissions: the queue, a reviewer's inbox, and a part's revisions with what changed in them."""

from fastapi import Request, Response

from partproof.errors import quoted
from partproof.service import standing, submissions
from partproof.service.api.access import TheService
from partproof.service.api.submissions import Before
from partproof.service.refusals import NotFound
from partproof.service.web import search
from partproof.service.web.pages import PAGE_SIZE, onward, page, page_router
from partproof.service.web.visitors import SignedIn

router = page_router()


@router.get("/")
def queue_page(
    request: Request,
    service: TheService,
    visitor: SignedIn,
    find: str = "",
    show: str = "",
    before: Before = None,
) -> Response:
    with service.database.read() as connection:
        found, more = search.find(connection, visitor.caller, find.strip(), show, PAGE_SIZE, before)
        statuses = standing.statuses(connection, (each.id for each in found))
    return page(
        request,
        "queue",
        found=found,
        statuses=statuses,
        more=onward(request, before=more),
        find=find,
        show=show,
        filters=search.FILTERS,
    )


@router.get("/inbox")
def inbox_page(request: Request, service: TheService, visitor: SignedIn, after: Before = None) -> Response:
    visitor.caller.require("reviewer")
    with service.database.read() as connection:
        found, more = standing.inbox(connection, visitor.caller, PAGE_SIZE, after)
    return page(request, "inbox", found=found, more=onward(request, after=more))


@router.get("/part")
def part_page(
    request: Request, service: TheService, visitor: SignedIn, number: str, before: Before = None
) -> Response:
    with service.database.read() as connection:
        found, more = submissions.page(connection, visitor.caller, PAGE_SIZE, before, part=number)
        statuses = standing.statuses(connection, (each.id for each in found))
    if not found:
        raise NotFound(f"There is no submission of the part {quoted(number)} that you may see.")
    return page(
        request, "part", number=number, found=found, statuses=statuses, more=onward(request, before=more)
    )


@router.get("/compare")
def compare_page(
    request: Request, service: TheService, visitor: SignedIn, before: str, after: str
) -> Response:
    from partproof.changes.diff import Side, diff

    with service.database.read() as connection:
        pair = [submissions.get(connection, visitor.caller, id) for id in (before, after)]
        old, new = (Side.of_run(connection, submissions.run_of(connection, each)) for each in pair)
    difference = diff(old, new)
    results = difference.changes["results"]
    values = [change for change in results if ": " in change.name]  # named "RULE: value"
    outcomes = [change for change in results if ": " not in change.name]
    return page(request, "compare", pair=pair, difference=difference, outcomes=outcomes, values=values)
