"""Puts the server together, and runs it."""

import socket
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import Response

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.version import __version__
from firecheck.readers.supporting.office import load_office
from firecheck.reports.wording.wording import Wording
from firecheck.web import pages, routes
from firecheck.web.guard import Guard, language_of, refusal
from firecheck.web.settings import ServerSettings
from firecheck.web.tasks import perform, refusal_of
from firecheck.web.workers import Workers


def create_app(settings: ServerSettings) -> FastAPI:
    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        app.state.workers = Workers(perform, settings.workers, settings.seconds)
        try:
            yield
        finally:
            app.state.workers.stop()

    app = FastAPI(title="firecheck", version=__version__, lifespan=lifespan, docs_url=None, redoc_url=None)
    app.state.settings = settings
    app.include_router(routes.router)
    app.include_router(pages.router)
    app.add_middleware(Guard, settings=settings)

    @app.exception_handler(RequestValidationError)
    def bad_field(request: Request, error: RequestValidationError) -> Response:
        problems = (
            Invalid("invalid", reason=each["msg"]).at(Place(""), ".".join(map(str, each["loc"][1:])))
            for each in error.errors()
        )
        answer = refusal_of(InputError(problems), Wording(language_of(request)))
        return Response(answer.content, answer.status, media_type=answer.type)

    @app.exception_handler(HTTPException)
    def bad_request(request: Request, error: HTTPException) -> Response:
        return refusal(
            error.status_code, "path" if error.status_code in (404, 405) else "request", language_of(request)
        )

    return app


def serve(settings: ServerSettings, port: int, ready: Callable[[str], None]) -> None:
    """`ready` is told the address once it listens."""
    if settings.office:
        load_office(settings.office)
    six = ":" in settings.host
    try:
        listening = socket.create_server(
            (settings.host, port), family=socket.AF_INET6 if six else socket.AF_INET, backlog=512
        )
    except OSError as error:
        raise InputError(
            [Invalid("cannot-listen", reason=error.strerror).at(Place(f"{settings.host}:{port}"))]
        ) from None
    host = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(settings.host, f"[{settings.host}]" if six else settings.host)
    config = uvicorn.Config(
        create_app(settings), log_level="warning", server_header=False, ws="none", timeout_graceful_shutdown=3
    )
    ready(f"http://{host}:{listening.getsockname()[1]}/")
    uvicorn.Server(config).run([listening])
