"""The pages that a browser opens."""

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
from firecheck.web.guard import COOKIE, cookie_for, is_same, language_of, refusal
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
    needs = [Need("building", key) for key in _FIRST_ASKED]
    asked = list(questions(needs, Wording(language_of(request))))
    demanding_packs = [pack for pack in _packs() if _demands_systems(pack)]
    return _page(request, "building", asked=asked, packs=demanding_packs)


def _demands_systems(pack: Pack) -> bool:
    return any(rule.info.demands for rule in pack.rules)


@router.get("/flow-test")
def flow_test(request: Request) -> Response:
    return _page(request, "flow-test")


@router.get("/rules")
def rules(request: Request, code: str = "", q: str = "") -> Response:
    from firecheck.readers.spelling.names import folded

    say = Wording(language_of(request))
    packs = _packs()
    words = [folded(word) for word in q[:200].split()]
    search_every_pack = bool(words) and not code
    chosen_packs = [pack for pack in packs if pack.info.id == code or search_every_pack]
    matches = []
    for pack in chosen_packs:
        for rule in pack.rules:
            heading = f"{rule.info.id} {say.phrase(rule.info.title)} {say.clause(rule.info.citation)}"
            searched_text = folded(heading, frozenset())
            if all(word in searched_text for word in words):
                full_text = render_rules([rule], False, say.lang, in_full=True).strip()
                matches.append((rule.info, full_text))
    scope = say.pack_scope(chosen_packs[0].info) if code and chosen_packs else ""
    return _page(request, "rules", packs=packs, code=code, q=q, matches=matches, scope=scope)


@router.get("/docs")
def docs(request: Request) -> Response:
    openapi = request.app.openapi()
    routes = []
    for path, operations in openapi["paths"].items():
        for method, operation in operations.items():
            routes.append((method.upper(), path, operation["summary"], _field_rows(operation, openapi)))
    return _page(request, "docs", routes=routes)


def _field_rows(operation: Any, openapi: Any) -> list[tuple[str, str, str]]:
    """The name, type and description of each parameter and form field of a route."""
    body = operation.get("requestBody", {}).get("content", {}).get("multipart/form-data", {}).get("schema", {})
    form_name = body.get("$ref", "").rpartition("/")[2]
    form_fields = openapi["components"]["schemas"].get(form_name, {}).get("properties", {})
    parameters = {parameter["name"]: parameter["schema"] for parameter in operation.get("parameters", ())}
    fields = parameters | form_fields
    return [(name, _type_label(field), field.get("description", "")) for name, field in fields.items()]


def _type_label(field: Any) -> str:
    """A field's choices, or its type. An ellipsis marks one that can be repeated."""
    first_alternative = field.get("anyOf", [field])[0]
    single = first_alternative.get("items", first_alternative)
    if choices := " | ".join(single.get("enum", ())):
        label = choices
    elif single.get("format") == "binary" or "octet" in single.get("contentMediaType", ""):
        label = "file"
    else:
        label = single.get("format", "text")
    return f"{label} …" if "items" in first_alternative else label


@router.get("/static/report.css")
def report_style() -> Response:
    tags = [f"is-{name}" for name in (*SECTIONS, "condition")]
    tags += [f"pack-{number}" for number in range(_MOST_PACKS)]
    style = templated.filled("style.css") + templated.filled("filters.css.j2", tags=tags)
    return Response(style, media_type="text/css")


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
        COOKIE, cookie_for(wanted), httponly=True, samesite="strict", secure=request.url.scheme == "https"
    )
    return response
