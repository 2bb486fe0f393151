"""What a worker does for one request. It runs in the request's own folder, so that reports name no other."""

import json
from collections.abc import Callable
from contextlib import chdir
from pathlib import Path
from typing import Any, NamedTuple

import firecheck
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.version import FORMAT
from firecheck.readers.flow_test import project_of
from firecheck.readers.formats import JSON, PRECEDENCE, WORKBOOK, YAML, format_of, is_table
from firecheck.readers.project import read_project
from firecheck.reports.json.writer import JsonWriter
from firecheck.reports.wording.wording import Wording
from firecheck.web import fragments
from firecheck.web.uploads import PROJECT

_TYPES = {
    "json": "application/json",
    "html": "text/html; charset=utf-8",
    "md": "text/markdown; charset=utf-8",
    "text": "text/plain; charset=utf-8",
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_LOOSE = (
    "static",
    "residual",
    "flow",
    "gauge_elevation",
    "elevation",
    "date",
    "demand_flow",
    "demand_pressure",
    "units",
)


class Task(NamedTuple):
    action: str
    folder: Path
    options: dict[str, Any]
    for_page: bool
    office: Path | None


class Answer(NamedTuple):
    status: int
    content: bytes
    type: str = _TYPES["json"]
    file: str | None = None
    """The name to save it by."""


def refusal_of(error: InputError, say: Wording) -> Answer:
    writer = JsonWriter(say)
    problems = list({each.describe(say.lang): writer.problem(each) for each in error.problems[:200]}.values())
    body = {"error": "input", "message": say("problems", n=len(problems)), "problems": problems}
    return Answer(422, json.dumps(body).encode())


def perform(task: Task, progress: Callable[[str, int, int], None]) -> Answer:
    say = Wording(task.options["lang"])
    try:
        with chdir(task.folder / PROJECT):
            return _Request(task, progress).answer()
    except InputError as error:
        return refusal_of(error, say)
    except MemoryError:
        return refusal_of(InputError([Invalid("out-of-memory").at(Place(""))]), say)
    except Exception as error:
        body = {"error": "crash", "message": f"{say('crash')} {type(error).__name__}", "problems": []}
        return Answer(500, json.dumps(body).encode())


def _files(kind: str) -> list[Path]:
    folder = Path() if kind == PROJECT else Path("..", kind)
    return sorted(folder.iterdir()) if folder.is_dir() else []


def _project_among(files: list[Path]) -> Path:
    """A YAML file may point at the others; tables alone are a project together."""
    if not files:
        raise InputError([Invalid("no-upload").at(Place(""))])
    for kind in PRECEDENCE:
        if found := [each for each in files if format_of(each).holds == kind]:
            break
    else:
        found = files
    if is_table(found[0]):
        return found[0].parent
    if found[1:]:
        raise InputError([Invalid("several-projects").at(Place(", ".join(each.name for each in found)))])
    return found[0]


def _only_project(files: list[Path]) -> Path:
    """Of a folder's tables, those that are not read are named in its report."""
    source = _project_among(files)
    if others := [each for each in files if each != source and not (source.is_dir() and is_table(each))]:
        used = {Path(each.file) for each in read_project(source).files}
        if unused := [each for each in others if each not in used]:
            raise InputError(Invalid("not-pointed-at").at(Place(each.name)) for each in unused)
    return source


class _Request:
    def __init__(self, task: Task, progress: Callable[[str, int, int], None]) -> None:
        self.task, self.options, self.progress = task, task.options, progress
        self.lang = task.options["lang"]
        self.judged: dict[str, Any] = {"codes": self.options.get("codes") or None, "packs": _files("packs")}

    def _one(self, kind: str) -> Path | None:
        return next(iter(_files(kind)), None)

    def _renamed(self, source: Path, word: str) -> Path:
        if source.is_dir() or format_of(source) is WORKBOOK:
            suffix = WORKBOOK.suffix
        elif source.suffix == JSON.suffix:
            suffix = JSON.suffix
        else:
            suffix = YAML.suffix
        return Path(f"{source.stem or PROJECT}-{Wording(self.lang)(f'web.{word}')}{suffix}")

    def project(self) -> Path:
        """With the answers put in, so that findings cite the file that the user can download."""
        options, action = self.options, self.task.action
        if action == "demands" and not _files(PROJECT):
            Path("building.json").write_text(
                json.dumps(
                    {
                        "format": FORMAT,
                        "name": Wording(self.lang)("one.building"),
                        "units": options["units"] or "metric",
                    }
                )
            )
        source = _only_project(_files(PROJECT))
        if not (options["answers"] or options["declarations"] or action == "completed"):
            return source
        target = self._renamed(source, "completed")
        firecheck.complete(
            source, target, answers=options["answers"] or {}, declarations=options["declarations"] or (), lang=self.lang
        )
        return target

    def _check(self) -> firecheck.Review:
        variances, date = self._one("variances"), self.options["date"]
        return firecheck.check(self.project(), **self.judged, variances=variances, date=date, progress=self.progress)

    def _fix(self) -> firecheck.Fix:
        source = self.project()
        chosen: dict[str, Any] = {
            "prices": self._one("prices"),
            "keep": self.options["keep"],
            "lang": self.lang,
            "progress": self.progress,
        }
        return firecheck.fix(source, self._renamed(source, "mended"), **self.judged, **chosen)

    def _flow_test(self) -> firecheck.FlowTest:
        options = self.options
        if _files(PROJECT):
            return firecheck.flow_test(self.project())
        values, readings = (
            {key.replace("_", "-"): options[key] for key in _LOOSE},
            {key: options[key] for key in ("pitot", "diameter", "coefficient")},
        )
        return firecheck.flow_test(project_of(Wording(self.lang)("test.name"), values, readings))

    def result(self) -> Any:
        options, judged = self.options, self.judged
        actions: dict[str, Callable[[], Any]] = {
            "check": self._check,
            "letter": lambda: firecheck.Letter(self._check(), options["to"], options["reference"]),
            "diff": lambda: firecheck.diff(
                _only_project(_files("earlier")),
                self.project(),
                **judged,
                variances=self._one("variances"),
                date=options["date"],
            ),
            "solve": lambda: firecheck.solve(self.project()),
            "search": lambda: firecheck.search(self.project(), **judged, progress=self.progress),
            "compare": lambda: firecheck.compare(self.project(), **judged),
            "demands": lambda: firecheck.demands(self.project(), **judged),
            "score": lambda: firecheck.score(
                self.project(), **judged, formula=options["formula"], discounts=self._one("discounts")
            ),
            "fix": self._fix,
            "takeoff": lambda: firecheck.takeoff(self.project(), prices=self._one("prices")),
            "flow-test": self._flow_test,
        }
        return actions[self.task.action]()

    def answer(self) -> Answer:
        action, options = self.task.action, self.options
        if action in ("completed", "mended"):
            path = self.project() if action == "completed" else Path(self._fix().file or "")
            return Answer(200, path.read_bytes(), "application/octet-stream", path.name)
        result, format = self.result(), options["format"]
        if self.task.for_page and format == "json":
            html = fragments.of(
                result, action, self.lang, options["units"], bool(options["answers"] or options["declarations"])
            )
            return Answer(200, json.dumps({"html": html}).encode())
        report = firecheck.render(
            result, format, lang=self.lang, units=options["units"], paper=options["paper"], office=self.task.office
        )
        name = (
            None
            if format == "json"
            else f"{Wording(self.lang)(f'web.file.{action}')}.{'txt' if format == 'text' else format}"
        )
        return Answer(
            200,
            report if isinstance(report, bytes) else report.encode("utf-8", "backslashreplace"),
            _TYPES[format],
            name,
        )
