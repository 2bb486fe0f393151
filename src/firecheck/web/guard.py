"""What every request must pass: its host, its origin, its token, its size, and room to serve it."""

import asyncio
import hashlib
import re
import secrets
from contextlib import suppress

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from firecheck.models.phrase import Language
from firecheck.reports.wording.wording import Wording
from firecheck.web.settings import ServerSettings, address_of, is_loopback

COOKIE = "firecheck"
UPLOAD_SECONDS = 120
_DISCARD_SECONDS = 5
_LOGIN_BYTES = 4096
_HEADERS = {
    "content-security-policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "cache-control": "no-store",
}


def language_of(request: Request) -> Language:
    chosen = request.query_params.get("lang") or request.headers.get("accept-language", "")
    return "es" if chosen.lower().startswith("es") else "en"


def refusal(status: int, code: str, lang: Language, **details: object) -> JSONResponse:
    message = Wording(lang)(f"web.refused.{code}", **details)
    return JSONResponse({"error": code, "message": message, "problems": []}, status)


def cookie_for(token: str) -> str:
    """What a browser keeps in place of the token."""
    return hashlib.sha256(f"firecheck {token}".encode()).hexdigest()


def is_same(given: str, wanted: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), wanted.encode())


class Guard:
    """The middleware that refuses a request or lets it through, and puts the security headers on every response."""

    def __init__(self, app: ASGIApp, settings: ServerSettings) -> None:
        self.app = app
        self.settings = settings
        self._open_posts = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        request = Request(scope)
        if refused := self._refusal_for(request):
            await self._read_body(receive, keep=False)
            await refused(scope, receive, send_with_headers)
        elif request.method == "POST" and scope["path"] == "/login":  # open to all, so it takes no place in the queue
            await self._pass_on_with_body(request, receive, send_with_headers, _LOGIN_BYTES)
        elif request.method == "POST":
            self._open_posts += 1
            try:
                await self._pass_on_with_body(request, receive, send_with_headers, self.settings.upload_bytes)
            finally:
                self._open_posts -= 1
        else:
            await self.app(scope, receive, send_with_headers)

    def _refusal_for(self, request: Request) -> Response | None:
        lang = language_of(request)
        host = request.headers.get("host", "").lower()
        if not self._is_known_host(host):
            return refusal(400, "host", lang)
        if _is_from_another_origin(request, host):
            return refusal(403, "origin", lang)
        if not self._is_admitted(request):
            if request.method == "GET" and "text/html" in request.headers.get("accept", ""):
                return RedirectResponse("/login", 303)
            return refusal(401, "token", lang)
        joins_queue = request.method == "POST" and request.scope["path"] != "/login"
        if joins_queue and self._open_posts >= self.settings.workers + self.settings.waiting:
            return refusal(429, "busy", lang)
        return None

    def _is_known_host(self, host: str) -> bool:
        name = re.sub(r":\d+$", "", host)
        if is_loopback(name) or name in (self.settings.host, *self.settings.names):
            return True
        # A name could be another website's, pointed at this machine. An address cannot.
        return address_of(name) is not None and not is_loopback(self.settings.host)

    def _is_admitted(self, request: Request) -> bool:
        """Whether it carries the token, or needs none."""
        token = self.settings.token
        path = request.scope["path"]
        if not token or path == "/login" or path.startswith("/static/"):
            return True
        if is_same(request.headers.get("authorization", ""), f"Bearer {token}"):
            return True
        return is_same(request.cookies.get(COOKIE, ""), cookie_for(token))

    async def _read_body(self, receive: Receive, *, keep: bool, max_bytes: int = 0) -> list[Message] | None:
        """None if it is too large or too slow. One that is refused is still read, or its sender would not hear."""
        messages: list[Message] = []
        size = 0
        give_up_size = max(4 * self.settings.upload_bytes, 10**8)
        with suppress(TimeoutError):
            async with asyncio.timeout(UPLOAD_SECONDS if keep else _DISCARD_SECONDS):
                while size <= give_up_size:
                    message = await receive()
                    size += len(message.get("body", b""))
                    if keep and size <= max_bytes:
                        messages.append(message)
                    if not message.get("more_body"):
                        return messages if size <= max_bytes else None
        return None

    async def _pass_on_with_body(self, request: Request, receive: Receive, send: Send, max_bytes: int) -> None:
        messages = await self._read_body(receive, keep=True, max_bytes=max_bytes)
        if messages is None:
            too_large = refusal(413, "size", language_of(request), size=f"{max_bytes / 1e6:g}")
            await too_large(request.scope, receive, send)
            return
        messages.reverse()

        async def replay() -> Message:
            return messages.pop() if messages else await receive()

        await self.app(request.scope, replay, send)


def _is_from_another_origin(request: Request, host: str) -> bool:
    if request.method != "GET" and request.headers.get("sec-fetch-site", "none") not in ("same-origin", "none"):
        return True
    origin = request.headers.get("origin", f"http://{host}").lower()
    return origin not in (f"http://{host}", f"https://{host}")
