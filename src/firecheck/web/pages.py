"""The pages that a browser opens."""

from collections.abc import Iterator
from typing import Annotated, Any

from fastapi import APIRouter, Form, Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from firecheck.models.results.solution import Need
from firecheck.reports.chapters.outline import SECTIONS
from firecheck.reports.formats import templated
from firecheck.reports.rendering import render_rules
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import shipped_ids, shipped_pack
from firecheck.rules.pack import Pack
from firecheck.web import fragments
from firecheck.web.guard import COOKIE, is_same, language_of, pass_for, refusal
from firecheck.web.questions import questions
from firecheck.web.uploads import EXAMPLES

router = APIRouter(include_in_schema=False)
_FIRST_ASKED = ("use", "nsr10_group", "built_area", "height", "floors", "basements", "occupants")
_MOST_PACKS = 64
_STATIC = {"app.js": "text/javascript", "app.css": "text/css"}


def _page(request: Request, name: str, status: int = 200, **values: Any) -> HTMLResponse:
    return HTMLResponse(fragments.page(name, Wording(language_of(request)), **values), status)


def _packs() -> list[Pack]:
    return [shipped_pack(name, False) for name in shipped_ids()]


@router.get("/")
def project(request: Request) -> Response:
    return _page(request, "project", packs=_packs(), examples=EXAMPLES)


@router.get("/building")
def building(request: Request) -> Response:
    asked = questions((Need("building", key) for key in _FIRST_ASKED), Wording(language_of(request)))
    return _page(
        request,
        "building",
        asked=list(asked),
        packs=[pack for pack in _packs() if any(rule.info.demands for rule in pack.rules)],
    )


@router.get("/flow-test")
def flow_test(request: Request) -> Response:
    return _page(request, "flow-test")


@router.get("/rules")
def rules(request: Request, code: str = "", q: str = "") -> Response:
    from firecheck.readers.spelling.names import folded

    say, packs = Wording(language_of(request)), _packs()
    words = [folded(word) for word in q[:200].split()]
    chosen = [pack for pack in packs if pack.info.id == code or (words and not code)]
    found = [
        (rule.info, render_rules([rule], False, say.lang, in_full=True).strip())
        for pack in chosen
        for rule in pack.rules
        for text in [
            folded(f"{rule.info.id} {say.phrase(rule.info.title)} {say.clause(rule.info.citation)}", frozenset())
        ]
        if all(word in text for word in words)
    ]
    return _page(
        request,
        "rules",
        packs=packs,
        code=code,
        q=q,
        found=found,
        scope=say.pack_scope(chosen[0].info) if code and chosen else "",
    )


@router.get("/docs")
def docs(request: Request) -> Response:
    described = request.app.openapi()

    def fields(operation: Any) -> Iterator[tuple[str, str, str]]:
        body = operation.get("requestBody", {}).get("content", {}).get("multipart/form-data", {}).get("schema", {})
        own = described["components"]["schemas"].get(body.get("$ref", "").rpartition("/")[2], {}).get("properties", {})
        for name, entry in ({each["name"]: each["schema"] for each in operation.get("parameters", ())} | own).items():
            first = entry.get("anyOf", [entry])[0]
            inner = first.get("items", first)
            kind = " | ".join(inner.get("enum", ())) or (
                "file"
                if inner.get("format") == "binary" or "octet" in inner.get("contentMediaType", "")
                else inner.get("format", "text")
            )
            yield name, kind + " …" * ("items" in first), entry.get("description", "")

    routes = [
        (method.upper(), path, each["summary"], list(fields(each)))
        for path, methods in described["paths"].items()
        for method, each in methods.items()
    ]
    return _page(request, "docs", routes=routes)


@router.get("/static/report.css")
def report_style() -> Response:
    tags = [*(f"is-{name}" for name in SECTIONS), *(f"pack-{i}" for i in range(_MOST_PACKS))]
    return Response(
        templated.filled("style.css") + templated.filled("filters.css.j2", tags=tags), media_type="text/css"
    )


@router.get("/static/{name}")
def static(request: Request, name: str) -> Response:
    if name not in _STATIC:
        return refusal(404, "path", language_of(request))
    return Response((fragments.FOLDER / "static" / name).read_bytes(), media_type=_STATIC[name])


@router.get("/login")
def login(request: Request) -> Response:
    return _page(request, "login", wrong=False)


@router.post("/login")
def admit(request: Request, token: Annotated[str, Form()] = "") -> Response:
    wanted = request.app.state.settings.token
    if not (wanted and is_same(token.strip(), wanted)):
        return _page(request, "login", 401, wrong=True)
    response = RedirectResponse(f"/?lang={language_of(request)}", 303)
    response.set_cookie(
        COOKIE, pass_for(wanted), httponly=True, samesite="strict", secure=request.url.scheme == "https"
    )
    return response
