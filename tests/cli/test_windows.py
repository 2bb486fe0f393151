"""What Windows does, played on any system: its errors are raised by stand-ins, and its console is a number."""

import errno
import io
import json
import os
import pickle
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, nullcontext
from pathlib import Path

import pytest

from builders import ROOT
from firecheck.cli import main, streams
from firecheck.cli.output import show
from firecheck.portfolio import workers
from firecheck.portfolio.job import check_site
from firecheck.portfolio.output_folder import _report_name
from firecheck.portfolio.running import settings_for

CLINIC = ROOT / "examples" / "clinic.yaml"
SYSTEM_MODULES = r"C:\Program Files\WindowsPowerShell\Modules;C:\WINDOWS\system32\WindowsPowerShell\v1.0\Modules"
POWERSHELL_5 = rf"C:\Users\Ana\Documents\WindowsPowerShell\Modules;{SYSTEM_MODULES}"
POWERSHELL_7 = rf"C:\Users\Ana\Documents\PowerShell\Modules;{SYSTEM_MODULES}"


class ClosedPipe(io.StringIO):
    def write(self, text):
        raise OSError(errno.EINVAL, "Invalid argument")

    def writelines(self, lines):
        self.write("")


def status_of(monkeypatch, *arguments):
    monkeypatch.setattr(sys, "argv", ["firecheck", *map(str, arguments)])
    monkeypatch.setattr("gc.freeze", lambda: None)
    monkeypatch.setattr("gc.set_threshold", lambda *_: None)
    with pytest.raises(SystemExit) as ending:
        main()
    return ending.value.code


@pytest.mark.parametrize(
    ("arguments", "status"), [(["check", CLINIC], 0), (["check", "none.yaml"], 2), (["--help"], 0)]
)
def test_a_closed_pipe_leaves_the_status(monkeypatch, arguments, status):
    monkeypatch.setattr(sys, "stdout", ClosedPipe())
    monkeypatch.setattr(sys, "stderr", ClosedPipe())
    assert status_of(monkeypatch, *arguments) == status


def piped(monkeypatch, modules, text):
    monkeypatch.setenv("PSMODULEPATH", modules)
    monkeypatch.delenv("PYTHONUTF8", raising=False)
    monkeypatch.setattr(streams, "_console_code_page", lambda: 850)
    reading, writing = os.pipe()
    with closing(os.fdopen(writing, "w")) as pipe, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", pipe)
        patch.setattr(sys, "stderr", io.StringIO())
        streams.prepare_streams()
        show(text)
    with os.fdopen(reading, "rb") as pipe:
        return pipe.read()


def test_powershell_5_gets_the_code_page_that_it_decodes_by(monkeypatch):
    assert piped(monkeypatch, POWERSHELL_5, "presión ≥ 7, 12 m²").decode("cp850") == "presión >= 7, 12 m²"
    assert json.loads(piped(monkeypatch, POWERSHELL_5, '{"a": "ñ ≥"}').decode("ascii")) == {"a": "ñ ≥"}
    assert piped(monkeypatch, POWERSHELL_5, "<!doctype html>ñ") == b"<!doctype html>&#241;"


@pytest.mark.parametrize("modules", [POWERSHELL_7, SYSTEM_MODULES])
def test_other_shells_get_utf8(monkeypatch, modules):
    assert piped(monkeypatch, modules, "presión ≥ 7") == "presión ≥ 7".encode()


def lock(monkeypatch, method, is_locked):
    original = getattr(Path, method)

    def refusing(path, *arguments, **options):
        if is_locked(Path(arguments[0]) if method == "replace" else path):
            raise PermissionError(errno.EACCES, "Permission denied")
        return original(path, *arguments, **options)

    monkeypatch.setattr(Path, method, refusing)


def test_open_files_cost_a_batch_only_themselves(monkeypatch, tmp_path, capsys):
    sites, output = tmp_path / "sites", tmp_path / "out"
    sites.mkdir()
    for name in ("a.yaml", "b.yaml"):
        shutil.copy(CLINIC, sites / name)
    (sites / "~$a.xlsx").write_bytes(b"\x03Ana")
    (output / "reports").mkdir(parents=True)
    for name in ("portfolio.xlsx", _report_name("a.yaml")):
        (output / name).write_text("of an earlier run")
    monkeypatch.setattr(workers, "local_pool", lambda _: nullcontext(workers.Pool(ThreadPoolExecutor, 1)))
    monkeypatch.setattr("firecheck.portfolio.job.render", lambda *_, **__: "a report")
    lock(monkeypatch, "replace", lambda path: path.name == "portfolio.xlsx" or path.name.startswith("a-yaml"))
    assert status_of(monkeypatch, "batch", sites, "-o", output, "--lang", "en") == 0
    rows = json.loads((output / "portfolio.json").read_text("utf-8"))["projects"]
    assert [(row["result"], bool(row["report"])) for row in rows] == [("complies", False), ("complies", True)]
    assert (output / "index.html").exists()
    assert "portfolio.xlsx: It could not be replaced" in capsys.readouterr().err


def settings_in(folder):
    return settings_for(folder, None, [], "129/30", "en", None, None, None, with_reports=False)


def test_a_workbook_that_cannot_be_read_is_one_row(monkeypatch, tmp_path):
    (tmp_path / "a.xlsx").write_bytes(b"PK")
    lock(monkeypatch, "open", lambda path: path.name == "a.xlsx")
    row = check_site("a.xlsx", settings_in(tmp_path)).row
    assert row.result == "error"
    assert "Permission denied" in row.error


def test_workers_are_sent_no_path_objects(tmp_path):
    assert b"pathlib" not in pickle.dumps(settings_in(tmp_path))
