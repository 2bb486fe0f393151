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
from firecheck.web import forms
from firecheck.web.guard import language_of, refusal
from firecheck.web.tasks import Answer, Task, refusal_of
from firecheck.web.uploads import PROJECT, laid_out
from firecheck.web.workers import ProgressStep, Stopped
from firecheck.writers.schema import schema_of

router = APIRouter()
_UPLOADS = ("files", "packs", "variances", "earlier", "discounts", "prices")
_STOPPED = {"busy": 429, "slow": 422, "died": 500}
_FAULTS: dict[int | str, dict[str, Any]] = {
    status: {"model": forms.Refusal, "description": text}
    for status, text in (
        (413, "The upload is too large"),
        (422, "The input cannot be used, or took too long"),
        (429, "The server is busy"),
    )
}


async def _work(
    request: Request, action: str, form: forms.OneProject, *, for_page: bool
) -> AsyncGenerator[ProgressStep | Answer, None]:
    """The answer comes last, when the uploads are already gone."""
    options, state = dict(form), request.app.state
    uploads = {PROJECT if kind == "files" else kind: options.pop(kind) for kind in _UPLOADS if kind in options}
    try:
        with laid_out(uploads, form.example) as folder:
            async with aclosing(
                state.workers.run(Task(action, folder, options, for_page, state.settings.office))
            ) as messages:
                async for message in messages:
                    if isinstance(message, ProgressStep):
                        yield message
    except InputError as error:
        message = refusal_of(error, Wording(form.lang))
    except Stopped as stop:
        status = _STOPPED[str(stop)]
        message = Answer(
            status, bytes(refusal(status, str(stop), form.lang, seconds=f"{state.settings.seconds:g}").body)
        )
    yield message


async def _whole(request: Request, action: str, form: forms.OneProject) -> Response:
    async with aclosing(_work(request, action, form, for_page=False)) as messages:
        async for message in messages:
            if isinstance(message, Answer):
                saved = (
                    {"content-disposition": f"attachment; filename*=UTF-8''{quote(message.file)}"}
                    if message.file
                    else {}
                )
                return Response(message.content, message.status, saved, message.type)
            if await request.is_disconnected():
                break
    return Response(status_code=499)


def _endpoint(action: str, model: type[forms.OneProject]) -> Callable[..., Coroutine[Any, Any, Response]]:
    async def endpoint(request: Request, form: Any) -> Response:
        return await _whole(request, action, form)

    endpoint.__annotations__["form"] = Annotated[model, Form(media_type="multipart/form-data")]
    return endpoint


for _action, (_model, _summary) in forms.ACTIONS.items():
    router.post(f"/api/{_action}", summary=_summary, operation_id=_action.replace("-", "_"), responses=_FAULTS)(
        _endpoint(_action, _model)
    )


async def _for_page(request: Request, action: str, form: forms.OneProject) -> Response:
    """A download comes whole. A report comes as lines of JSON: its progress, and then its HTML or its problems."""
    if form.format != "json" or action in ("completed", "mended"):
        return await _whole(request, action, form)

    async def lines() -> AsyncIterator[bytes]:
        async with aclosing(_work(request, action, form, for_page=True)) as messages:
            async for each in messages:
                yield (each.content if isinstance(each, Answer) else json.dumps(each._asdict()).encode()) + b"\n"

    return StreamingResponse(lines(), media_type="application/x-ndjson")


@router.post("/page/flow-test", include_in_schema=False)
async def flow_test_for_page(request: Request, form: Annotated[forms.FlowTest, Form()]) -> Response:
    return await _for_page(request, "flow-test", form)


@router.post("/page/{action}", include_in_schema=False)
async def project_for_page(request: Request, action: str, form: Annotated[forms.Page, Form()]) -> Response:
    return await _for_page(request, action, form) if action in forms.ACTIONS else refusal(404, "path", form.lang)


@router.get("/api/rules", summary="List the rules of the shipped packs", operation_id="rules")
def rules(request: Request, code: str | None = None, lang: str | None = None) -> Response:
    if code not in (None, *shipped_ids()):
        return refusal(404, "path", language_of(request))
    found = [rule for name in ([code] if code else shipped_ids()) for rule in shipped_pack(name, False).rules]
    return Response(render_rules(found, True, language_of(request)), media_type="application/json")


@router.get(
    "/api/schema/{kind}",
    summary="The JSON Schema of a `project` or a `pack`",
    operation_id="schema",
    response_model=None,
)
def schema(request: Request, kind: str, lang: str | None = None) -> Response | dict[str, Any]:
    return (
        schema_of(kind, Wording(language_of(request)))
        if kind in ("project", "pack")
        else refusal(404, "path", language_of(request))
    )
