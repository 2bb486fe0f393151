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
    return JSONResponse(
        {"error": code, "message": Wording(lang)(f"web.refused.{code}", **details), "problems": []}, status
    )


def pass_for(token: str) -> str:
    """What a browser keeps in place of the token."""
    return hashlib.sha256(f"firecheck {token}".encode()).hexdigest()


def is_same(given: str, wanted: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), wanted.encode())


class Guard:
    def __init__(self, app: ASGIApp, settings: ServerSettings) -> None:
        self.app, self.settings, self._posts = app, settings, 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def marked(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        request = Request(scope)
        if refused := self._refused(request):
            await self._read(receive, keep=False)
            await refused(scope, receive, marked)
        elif request.method == "POST" and scope["path"] == "/login":  # open to all, so it takes no place in the queue
            await self._with_body(request, receive, marked, 4096)
        elif request.method == "POST":
            self._posts += 1
            try:
                await self._with_body(request, receive, marked, self.settings.upload_bytes)
            finally:
                self._posts -= 1
        else:
            await self.app(scope, receive, marked)

    def _refused(self, request: Request) -> Response | None:
        settings, headers, lang = self.settings, request.headers, language_of(request)
        host = headers.get("host", "").lower()
        name = re.sub(r":\d+$", "", host)
        # A name could be another site's, pointed at this machine. An address cannot.
        known = (
            is_loopback(name)
            or name in (settings.host, *settings.names)
            or (address_of(name) and not is_loopback(settings.host))
        )
        if not known:
            return refusal(400, "host", lang)
        elsewhere = request.method != "GET" and headers.get("sec-fetch-site", "none") not in ("same-origin", "none")
        if elsewhere or headers.get("origin", f"http://{host}").lower() not in (f"http://{host}", f"https://{host}"):
            return refusal(403, "origin", lang)
        path = request.scope["path"]
        if settings.token and not (
            path == "/login" or path.startswith("/static/") or self._is_admitted(request, settings.token)
        ):
            if request.method == "GET" and "text/html" in headers.get("accept", ""):
                return RedirectResponse("/login", 303)
            return refusal(401, "token", lang)
        if request.method == "POST" and path != "/login" and self._posts >= settings.workers + settings.waiting:
            return refusal(429, "busy", lang)
        return None

    @staticmethod
    def _is_admitted(request: Request, token: str) -> bool:
        return is_same(request.headers.get("authorization", ""), f"Bearer {token}") or is_same(
            request.cookies.get(COOKIE, ""), pass_for(token)
        )

    async def _read(self, receive: Receive, *, keep: bool, most: int = 0) -> list[Message] | None:
        """None if it is too large or too slow. One that is refused is still read, or its sender would not hear."""
        messages, size = list[Message](), 0
        with suppress(TimeoutError):
            async with asyncio.timeout(UPLOAD_SECONDS if keep else 5):
                while size <= max(4 * self.settings.upload_bytes, 10**8):
                    message = await receive()
                    size += len(message.get("body", b""))
                    messages += [message] * (keep and size <= most)
                    if not message.get("more_body"):
                        return messages if size <= most else None
        return None

    async def _with_body(self, request: Request, receive: Receive, send: Send, most: int) -> None:
        messages = await self._read(receive, keep=True, most=most)
        if messages is None:
            await refusal(413, "size", language_of(request), size=f"{most / 1e6:g}")(request.scope, receive, send)
            return
        messages.reverse()

        async def again() -> Message:
            return messages.pop() if messages else await receive()

        await self.app(request.scope, again, send)
