"""Health, readiness and metrics."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, generate_latest
from pydantic import BaseModel

from partproof.records import trail
from partproof.service.api.access import TheService, guarded_router
from partproof.service.api.problems import responses
from partproof.service.core import Service

open_router = APIRouter(tags=["Operation"])
router = guarded_router("Operation")


class Health(BaseModel):
    status: Literal["ok"]


def _ready(service: Service) -> Health:
    # The broker is no part of this: submissions are accepted, and kept, while it is down.
    with service.database.read() as connection:
        trail.head(connection)
    return Health(status="ok")


@open_router.head("/healthz", include_in_schema=False)  # as some load balancers ask
@open_router.get("/healthz", responses=responses(422, 503))
async def health(
    service: TheService, ready: Annotated[bool, Query(description="Also ask the database.")] = False
) -> Health:
    """Whether the process is alive. It needs no token."""
    return await run_in_threadpool(_ready, service) if ready else Health(status="ok")


@router.get("/readyz")
def readiness(service: TheService) -> Health:
    """Whether a submission would be accepted now. A probe with no token uses `/healthz?ready=true`."""
    return _ready(service)


@router.get("/metrics", response_class=PlainTextResponse)
def metrics(request: Request) -> Response:
    """Prometheus metrics: the queue of the whole service, and the requests of this process."""
    return Response(generate_latest(request.app.state.metrics.registry), media_type=CONTENT_TYPE_PLAIN_0_0_4)
