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
        problems = []
        for fault in error.errors():
            field = ".".join(map(str, fault["loc"][1:]))  # the first is the part of the request, such as "body"
            problems.append(Invalid("invalid", reason=fault["msg"]).at(Place(""), field))
        answer = refusal_of(InputError(problems), Wording(language_of(request)))
        return Response(answer.content, answer.status, media_type=answer.type)

    @app.exception_handler(HTTPException)
    def bad_request(request: Request, error: HTTPException) -> Response:
        code = "path" if error.status_code in (404, 405) else "request"
        return refusal(error.status_code, code, language_of(request))

    return app


def serve(settings: ServerSettings, port: int, ready: Callable[[str], None]) -> None:
    """`ready` is told the address once it listens."""
    if settings.office:
        load_office(settings.office)
    listener = _listen(settings.host, port)
    config = uvicorn.Config(
        create_app(settings), log_level="warning", server_header=False, ws="none", timeout_graceful_shutdown=3
    )
    actual_port = listener.getsockname()[1]
    ready(f"http://{_host_for_browser(settings.host)}:{actual_port}/")
    uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if _is_ipv6(host) else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=512)
    except OSError as error:
        raise InputError([Invalid("cannot-listen", reason=error.strerror).at(Place(f"{host}:{port}"))]) from None


def _host_for_browser(host: str) -> str:
    """A server that listens on every address is opened by this machine's loopback."""
    if host == "0.0.0.0":
        return "127.0.0.1"
    if host == "::":
        return "[::1]"
    return f"[{host}]" if _is_ipv6(host) else host


def _is_ipv6(host: str) -> bool:
    return ":" in host
