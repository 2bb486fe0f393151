"""What a worker does for one request. It runs in the request's own folder, so that reports name no other."""

import json
from collections.abc import Callable
from contextlib import chdir, suppress
from pathlib import Path
from typing import Any, NamedTuple

import firecheck
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.version import FORMAT
from firecheck.readers.flow_test import flow_test_project
from firecheck.readers.formats import EDITABLE_SUFFIXES, JSON, PRECEDENCE, WORKBOOK, YAML, format_of, is_table
from firecheck.readers.project import read_project
from firecheck.readers.standards.office_folder import using_office
from firecheck.reports.formats.registry import REPORT_FORMATS
from firecheck.reports.json.writer import JsonWriter
from firecheck.reports.wording.wording import Wording
from firecheck.web import fragments
from firecheck.web.uploads import PROJECT
from firecheck.writers.editing.drawn import folder_of, typed_part

_FLOW_TEST_VALUES = (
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
_FLOW_TEST_READINGS = ("pitot", "diameter", "coefficient")
_MOST_PROBLEMS = 200


class Task(NamedTuple):
    """One request, as a worker gets it."""

    action: str
    folder: Path
    options: dict[str, Any]
    for_page: bool
    office: Path | None


class Answer(NamedTuple):
    """What a worker gives back, to be sent as the response."""

    status: int
    content: bytes
    type: str = REPORT_FORMATS["json"].media_type
    file: str | None = None
    """The name to save it by."""


def refusal_of(error: InputError, say: Wording) -> Answer:
    writer = JsonWriter(say)
    # Problems that read the same are given once.
    by_text = {problem.describe(say.lang): writer.problem(problem) for problem in error.problems[:_MOST_PROBLEMS]}
    problems = list(by_text.values())
    body = {"error": "input", "message": say("problems", n=len(problems)), "problems": problems}
    return Answer(422, json.dumps(body).encode())


def perform(task: Task, progress: Callable[[str, int, int], None]) -> Answer:
    say = Wording(task.options["lang"])
    try:
        with chdir(task.folder / PROJECT), using_office(task.office):
            return _Request(task, progress).answer()
    except InputError as error:
        return refusal_of(error, say)
    except MemoryError:
        return refusal_of(InputError([Invalid("out-of-memory").at(Place(""))]), say)
    except Exception as error:
        body = {"error": "crash", "message": f"{say('crash')} {type(error).__name__}", "problems": []}
        return Answer(500, json.dumps(body).encode())


def _uploads(kind: str) -> list[Path]:
    folder = Path() if kind == PROJECT else Path("..", kind)
    return sorted(folder.iterdir()) if folder.is_dir() else []


def _first_upload(kind: str) -> Path | None:
    files = _uploads(kind)
    return files[0] if files else None


def _project_among(files: list[Path]) -> Path:
    """A YAML file may point at the others; tables alone are a project together."""
    if not files:
        raise InputError([Invalid("no-upload").at(Place(""))])
    named = _named_by_a_project(files)
    candidates = _first_in_precedence([file for file in files if file not in named] or files)
    drawings = [file for file in files if format_of(file).holds == "drawing"]
    if drawings and format_of(candidates[0]).holds in ("drawing", "calculation"):
        raise InputError([Invalid("drawing-sent-alone").at(Place(drawings[0].name))])
    if is_table(candidates[0]):
        return candidates[0].parent
    if len(candidates) > 1:
        names = ", ".join(file.name for file in candidates)
        raise InputError([Invalid("several-projects").at(Place(names))])
    return candidates[0]


def _named_by_a_project(files: list[Path]) -> set[Path]:
    """The files that a project among these names in `include`, as its list of `drawings`, or as `calculations`."""
    sources = [file for file in files if format_of(file).holds in ("keys", "sheets")]
    sources += {file.parent for file in files if is_table(file)}
    if len(sources) < 2:
        return set()
    named = set()
    for source in sources:
        with suppress(InputError):  # the project's own faults are reported when it is read
            root = typed_part(source).root
            names = [root.get(key) for key in ("drawings", "calculations")]
            names += root["include"] if isinstance(root.get("include"), list) else []
            named |= {folder_of(source) / name for name in names if isinstance(name, str)} - {source}
    return named


def _first_in_precedence(files: list[Path]) -> list[Path]:
    for kind in PRECEDENCE:
        of_kind = [file for file in files if format_of(file).holds == kind]
        if of_kind:
            return of_kind
    return files


def _only_project(files: list[Path]) -> Path:
    """The project among the files, which must use all the others."""
    source = _project_among(files)
    others = [file for file in files if file != source]
    if source.is_dir():  # of a folder's tables, those that are not read are named in its report
        others = [file for file in others if not is_table(file)]
    if others:
        used = {Path(digest.file) for digest in read_project(source).files}
        unused = [file for file in others if file not in used]
        if unused:
            raise InputError(Invalid("not-pointed-at").at(Place(file.name)) for file in unused)
    return source


class _Request:
    def __init__(self, task: Task, progress: Callable[[str, int, int], None]) -> None:
        self.task = task
        self.options = task.options
        self.progress = progress
        self.lang = task.options["lang"]
        self.say = Wording(self.lang)
        self.codes = task.options.get("codes") or None
        self.packs = _uploads("packs")

    def answer(self) -> Answer:
        action, options = self.task.action, self.options
        if action == "completed":
            return _download(self._project())
        if action == "mended":
            return _download(Path(self._fix().file or ""))
        result = self._result()
        format = options["format"]
        if self.task.for_page and format == "json":
            html = fragments.result_html(
                result, action, self.lang, options["units"], self._has_answers(), self.task.office
            )
            return Answer(200, json.dumps({"html": html}).encode())
        report = firecheck.render(
            result,
            format,
            lang=self.lang,
            units=options["units"],
            paper=options["paper"],
            office=self.task.office,
            detail=options.get("detail"),
        )
        content = report if isinstance(report, bytes) else report.encode("utf-8", "backslashreplace")
        return Answer(
            status=200, content=content, type=REPORT_FORMATS[format].media_type, file=self._report_name(format)
        )

    def _report_name(self, format: str) -> str | None:
        if format == "json":
            return None
        stem = self.say(f"web.file.{self.task.action}")
        suffix = REPORT_FORMATS[format].suffixes[0]
        return f"{stem}{suffix}"

    def _has_answers(self) -> bool:
        return bool(self.options["answers"] or self.options["declarations"])

    def _project(self) -> Path:
        """With the answers put in, so that findings cite the file that the user can download."""
        action, options = self.task.action, self.options
        if action == "demands" and not _uploads(PROJECT):
            bare_project = {"format": FORMAT, "name": self.say("one.building"), "units": options["units"] or "metric"}
            Path("building.json").write_text(json.dumps(bare_project))
        source = _only_project(_uploads(PROJECT))
        if not self._has_answers() and action != "completed":
            return source
        target = self._renamed(source, "completed")
        firecheck.complete(
            source, target, answers=options["answers"] or {}, declarations=options["declarations"] or (), lang=self.lang
        )
        return target

    def _renamed(self, source: Path, word: str) -> Path:
        """In its own format, except that tables cannot hold changes to the rows of a drawing or a calculation."""
        has_drawing = any(format_of(file).holds == "drawing" for file in _uploads(PROJECT))
        is_tables = source.is_dir() or format_of(source) is WORKBOOK
        if is_tables and not has_drawing and not typed_part(source).root.get("calculations"):
            is_edited_in_place = word == "completed" and source.suffix.lower() in EDITABLE_SUFFIXES
            suffix = source.suffix.lower() if is_edited_in_place else WORKBOOK.suffix
        elif source.suffix == JSON.suffix:
            suffix = JSON.suffix
        else:
            suffix = YAML.suffix
        ending = self.say(f"web.{word}")
        return Path(f"{source.stem or PROJECT}-{ending}{suffix}")

    def _result(self) -> Any:
        match self.task.action:
            case "check":
                return self._check()
            case "letter":
                return firecheck.Letter(self._check(), self.options["to"], self.options["reference"])
            case "diff":
                return self._diff()
            case "solve":
                return firecheck.solve(self._project())
            case "search":
                return firecheck.search(self._project(), codes=self.codes, packs=self.packs, progress=self.progress)
            case "compare":
                return firecheck.compare(self._project(), codes=self.codes, packs=self.packs)
            case "demands":
                return firecheck.demands(self._project(), codes=self.codes, packs=self.packs)
            case "score":
                return self._score()
            case "fix":
                return self._fix()
            case "takeoff":
                return firecheck.takeoff(self._project(), prices=_first_upload("prices"))
            case "flow-test":
                return self._flow_test()
        raise KeyError(self.task.action)

    def _check(self) -> firecheck.Review:
        return firecheck.check(
            self._project(),
            codes=self.codes,
            packs=self.packs,
            variances=_first_upload("variances"),
            date=self.options["date"],
            stage=self.options["stage"],
            progress=self.progress,
        )

    def _diff(self) -> firecheck.Diff:
        return firecheck.diff(
            _only_project(_uploads("earlier")),
            self._project(),
            codes=self.codes,
            packs=self.packs,
            variances=_first_upload("variances"),
            date=self.options["date"],
            stage=self.options["stage"],
        )

    def _score(self) -> firecheck.Score:
        return firecheck.score(
            self._project(),
            codes=self.codes,
            packs=self.packs,
            formula=self.options["formula"],
            discounts=_first_upload("discounts"),
        )

    def _fix(self) -> firecheck.Fix:
        source = self._project()
        return firecheck.fix(
            source,
            self._renamed(source, "mended"),
            codes=self.codes,
            packs=self.packs,
            prices=_first_upload("prices"),
            keep=self.options["keep"],
            lang=self.lang,
            progress=self.progress,
        )

    def _flow_test(self) -> firecheck.FlowTest:
        if _uploads(PROJECT):
            return firecheck.flow_test(self._project())
        values = {key.replace("_", "-"): self.options[key] for key in _FLOW_TEST_VALUES}
        readings = {key: self.options[key] for key in _FLOW_TEST_READINGS}
        return firecheck.flow_test(flow_test_project(self.say("test.name"), values, readings))


def _download(path: Path) -> Answer:
    return Answer(status=200, content=path.read_bytes(), type="application/octet-stream", file=path.name)
