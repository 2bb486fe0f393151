import json
import os
import subprocess
import sys

import pytest

import firecheck
from builders import EXAMPLES, run

CLINIC, LERMA, OWNER = (EXAMPLES / f"{name}.yaml" for name in ("clinic", "lerma", "owner-standard"))


def packs_of(*args):
    review = json.loads(run("check", CLINIC, "--format", "json", *args).stdout)
    return [pack["pack"] for pack in review["packs"]]


def test_exit_statuses(write):
    assert run("check", CLINIC).exit_code == 0
    assert run("check", LERMA).exit_code == 1
    assert run("check", write("format: 1")).exit_code == 2
    assert run("check", write("format: 1\nname: x\ncodes: [amis]")).exit_code == 3
    assert run("solve", LERMA).exit_code == 0


def test_no_codes_is_incomplete_and_says_why(write):
    done = run("check", write("format: 1\nname: x"))
    assert done.exit_code == 3
    assert "Nothing was checked" in done.stdout


def test_a_crash_is_none_of_the_verdicts(monkeypatch):
    monkeypatch.setattr(firecheck, "check", lambda *args, **options: 1 / 0)
    done = run("check", CLINIC)
    assert (done.exit_code, done.stdout) == (70, "")
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["nowhere.yaml"], "no such file"),
        ([EXAMPLES], "No sheet or CSV file"),
        ([CLINIC, "--code", "amsi"], 'Did you mean "amis"'),
    ],
)
def test_bad_input_goes_to_stderr(args, cause):
    done = run("check", *args)
    assert (done.exit_code, done.stdout) == (2, "")
    assert cause in done.stderr


def test_code_replaces_and_pack_adds():
    assert packs_of("--code", "nfpa20-2019") == ["nfpa20-2019"]
    assert packs_of("--pack", OWNER) == ["nsr10", "nfpa13-2010", "nfpa20-2019", "owner-standard", "nfpa14-2019"]


def test_the_language_is_the_systems_unless_told(monkeypatch):
    monkeypatch.delenv("FIRECHECK_LANG")
    monkeypatch.setenv("LC_ALL", "es_CO.UTF-8")
    assert "CUMPLE" in run("check", CLINIC).stdout
    assert "COMPLIES" in run("check", CLINIC, "--lang", "en").stdout
    assert "El archivo no existe" in run("check", "nowhere.yaml").stderr


def test_the_output_name_picks_the_format_and_the_status_stands(tmp_path):
    done = run("check", LERMA, "-o", tmp_path / "report.html")
    assert done.exit_code == 1
    assert (tmp_path / "report.html").read_text("utf-8").startswith("<!DOCTYPE html>")
    assert [path.name for path in tmp_path.iterdir()] == ["report.html"]
    assert run("check", LERMA, "-o", tmp_path / "report.docx").exit_code == 2
    assert "cannot be written" in run("check", LERMA, "-o", tmp_path / "no" / "report.html").stderr


def test_no_input_is_ever_overwritten(write, tmp_path):
    project = write(CLINIC.read_text("utf-8"))
    base = write("pack: base", "base.yaml")
    pack = write("pack: own\nextends: base.yaml", "own.yaml")
    os.link(project, tmp_path / "twin.json")
    for target in (project, tmp_path / "." / project.name, tmp_path / "twin.json", pack, base):
        before = target.read_bytes()
        assert run("check", project, "--pack", pack, "--format", "json", "-o", target).exit_code == 2
        assert target.read_bytes() == before
    assert run("solve", project, "--format", "json", "-o", project).exit_code == 2


def test_a_failed_write_leaves_the_old_report_whole(write, tmp_path, monkeypatch):
    def full_disk(*args):
        raise OSError(28, "No space left on device")

    report = write("old", "report.txt")
    monkeypatch.setattr(os, "fsync", full_disk)
    assert run("check", CLINIC, "-o", report).exit_code == 2
    assert [(path, path.read_text()) for path in tmp_path.iterdir()] == [(report, "old")]


def test_a_console_that_is_not_utf8_gets_the_whole_report():
    command = [sys.executable, "-m", "firecheck", "check", str(EXAMPLES / "aquinate.yaml"), "--lang", "es"]
    command += ["--detail", "full"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, check=False)
    assert (done.returncode, done.stderr) == (1, b"")
    assert "≥ 171.08" in done.stdout.decode("utf-8")


def test_rules_list_and_show():
    listed = json.loads(run("rules", "list", "--format", "json", "--code", "rcdf-1993").stdout)
    reserve = next(rule for rule in listed if rule["rule"] == "rcdf.fire-reserve")
    assert [reserve[key] for key in ("pack", "clause", "basis", "level")] == [
        "rcdf-1993",
        "art. 122 I a)",
        "secondary",
        "requirement",
    ]
    assert (
        "owner-standard.max-velocity: Velocidad del agua"
        in run("rules", "list", "--pack", OWNER, "--lang", "es").stdout
    )
    shown = run("rules", "show", "amis.hose-pressure").stdout
    assert "at_least: cabinet_pressure(building.fire_class, cabinet)" in shown
    assert "small: 1.75 kg/cm2" in shown
    assert "major if height > 25 m" in run("rules", "show", "rcdf.fire-reserve").stdout
    assert 'Did you mean "rcdf.fire-reserve"' in run("rules", "show", "rcdf.reserve").stderr


def test_rules_test_reports_an_example_that_differs(write):
    assert run("rules", "test", OWNER).exit_code == 0
    changed = write(OWNER.read_text("utf-8").replace("20 ft/s", "22 ft/s"), "pack.yaml")
    done = run("rules", "test", changed)
    assert done.exit_code == 1
    assert "owner-standard.max-velocity: expected fail, found pass" in done.stdout
    assert run("rules", "test", write("pack: own\nrules: [{id: r, check: true}]", "bare.yaml")).exit_code == 3
