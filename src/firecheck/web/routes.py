"""The routes that do work: the JSON API, and the same for the page, which is also told of progress."""

import json
from collections.abc import AsyncGenerator, AsyncIterator, Callable, Coroutine
from contextlib import aclosing
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Form, Request
from starlette.responses import Response, StreamingResponse

from firecheck.models.problems import InputError
from firecheck.reports.rendering import render_rules
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import shipped_ids, shipped_pack
from firecheck.rules.pack import Rule
from firecheck.web import forms
from firecheck.web.guard import language_of, refusal
from firecheck.web.tasks import Answer, Task, refusal_of
from firecheck.web.uploads import PROJECT, laid_out
from firecheck.web.workers import ProgressStep, Stopped
from firecheck.writers.schema import schema_of

router = APIRouter()
_UPLOADS = ("files", "packs", "variances", "earlier", "discounts", "prices")
_STATUS_WHEN_STOPPED = {"busy": 429, "slow": 422, "died": 500}
_REFUSALS: dict[int | str, dict[str, Any]] = {
    413: {"model": forms.Refusal, "description": "The upload is too large"},
    422: {"model": forms.Refusal, "description": "The input cannot be used, or took too long"},
    429: {"model": forms.Refusal, "description": "The server is busy"},
}


async def _work(
    request: Request, action: str, form: forms.OneProject, *, for_page: bool
) -> AsyncGenerator[ProgressStep | Answer, None]:
    """The answer comes last, when the uploads are already gone."""
    options = dict(form)
    state = request.app.state
    uploads = {}
    for field in _UPLOADS:
        if field in options:
            kind = PROJECT if field == "files" else field
            uploads[kind] = options.pop(field)
    try:
        with laid_out(uploads, form.example) as folder:
            task = Task(action=action, folder=folder, options=options, for_page=for_page, office=state.settings.office)
            async with aclosing(state.workers.run(task)) as messages:
                async for message in messages:
                    if isinstance(message, ProgressStep):
                        yield message
                    else:
                        answer = message
    except InputError as error:
        answer = refusal_of(error, Wording(form.lang))
    except Stopped as stop:
        status = _STATUS_WHEN_STOPPED[str(stop)]
        response = refusal(status, str(stop), form.lang, seconds=f"{state.settings.seconds:g}")
        answer = Answer(status, bytes(response.body))
    yield answer


async def _whole_response(request: Request, action: str, form: forms.OneProject) -> Response:
    """The answer alone, with no progress. The work stops if the client leaves."""
    async with aclosing(_work(request, action, form, for_page=False)) as messages:
        async for message in messages:
            if isinstance(message, Answer):
                headers = {}
                if message.file:
                    headers["content-disposition"] = f"attachment; filename*=UTF-8''{quote(message.file)}"
                return Response(message.content, message.status, headers, message.type)
            if await request.is_disconnected():
                break
    return Response(status_code=499)


def _endpoint(action: str, model: type[forms.OneProject]) -> Callable[..., Coroutine[Any, Any, Response]]:
    async def endpoint(request: Request, form: Any) -> Response:
        return await _whole_response(request, action, form)

    # FastAPI reads the fields of the form from this annotation.
    endpoint.__annotations__["form"] = Annotated[model, Form(media_type="multipart/form-data")]
    return endpoint


for _action, (_model, _summary) in forms.ACTIONS.items():
    router.add_api_route(
        f"/api/{_action}",
        _endpoint(_action, _model),
        methods=["POST"],
        summary=_summary,
        operation_id=_action.replace("-", "_"),
        responses=_REFUSALS,
    )


async def _for_page(request: Request, action: str, form: forms.OneProject) -> Response:
    """A download comes whole. A report comes as lines of JSON: its progress, and then its HTML or its problems."""
    if form.format != "json" or action in ("completed", "mended"):
        return await _whole_response(request, action, form)

    async def lines() -> AsyncIterator[bytes]:
        async with aclosing(_work(request, action, form, for_page=True)) as messages:
            async for message in messages:
                if isinstance(message, Answer):
                    yield message.content + b"\n"
                else:
                    yield json.dumps(message._asdict()).encode() + b"\n"

    return StreamingResponse(lines(), media_type="application/x-ndjson")


@router.post("/page/flow-test", include_in_schema=False)
async def flow_test_for_page(request: Request, form: Annotated[forms.FlowTest, Form()]) -> Response:
    return await _for_page(request, "flow-test", form)


@router.post("/page/{action}", include_in_schema=False)
async def project_for_page(request: Request, action: str, form: Annotated[forms.Page, Form()]) -> Response:
    if action not in forms.ACTIONS:
        return refusal(404, "path", form.lang)
    return await _for_page(request, action, form)


@router.get("/api/rules", summary="List the rules of the shipped packs", operation_id="rules")
def rules(request: Request, code: str | None = None, lang: str | None = None) -> Response:
    if code not in (None, *shipped_ids()):
        return refusal(404, "path", language_of(request))
    pack_ids = (code,) if code else shipped_ids()
    listed_rules: list[Rule] = []
    for pack_id in pack_ids:
        listed_rules += shipped_pack(pack_id, False).rules
    return Response(render_rules(listed_rules, True, language_of(request)), media_type="application/json")


@router.get(
    "/api/schema/{kind}",
    summary="The JSON Schema of a `project` or a `pack`",
    operation_id="schema",
    response_model=None,
)
def schema(request: Request, kind: str, lang: str | None = None) -> Response | dict[str, Any]:
    if kind not in ("project", "pack"):
        return refusal(404, "path", language_of(request))
    return schema_of(kind, Wording(language_of(request)))
