"""Hostile sizes are refused quickly, and no text makes a parser crash."""

import json
import subprocess
import sys
import zipfile
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from test_epanet import model

import firecheck
from builders import project
from buildings import gridded
from firecheck.models import limits
from firecheck.models.problems import Invalid
from firecheck.models.units import UnitSystem
from firecheck.readers.epanet import network_from
from firecheck.readers.project import project_from
from firecheck.readers.spelling.normalise import Clues, normalise_value
from firecheck.readers.tables.layouts import layout_of
from generated import randoms

HEAD = "format: 1\nname: x\n"


def huge(path):
    path = path / "a.yaml"
    with path.open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    return [path]


def zip_bomb(path):
    path = path / "a.xlsx"
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("x", "w") as part,
    ):
        for _ in range(limits.UNPACKED_BYTES // 10**7 + 1):
            part.write(bytes(10**7))
    return [path]


def far_cell(path):
    book = openpyxl.Workbook()
    book.active.title = "Nodes"
    book.active["A1"] = "id"
    book.active["XFD999999"] = 1
    book.save(path / "a.xlsx")
    return [path / "a.xlsx"]


def text_file(name, text, *more):
    def make(path):
        (path / name).write_text(text())
        (path / "p.yaml").write_text(HEAD)
        if more:
            return [path / "p.yaml", *more, path / name]
        return [path if name.endswith(".csv") else path / name]

    return make


def tiny_coverage():
    data = gridded(60, 100)
    sprinklers = [sprinkler | {"coverage": "0.5 ft2"} for sprinkler in data["sprinklers"]]
    return json.dumps(data | {"sprinklers": sprinklers})


HOSTILE = {
    "file size": huge,
    "unpacked size": zip_bomb,
    "cells": far_cell,
    "rows": text_file("nodes.csv", lambda: "id,elevation\n" + "a,0\n" * (limits.ROWS + 1)),
    "nesting": text_file("a.yaml", lambda: HEAD + "codes: " + "[" * 10**5),
    "aliases": text_file(
        "a.yaml",
        lambda: HEAD + "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60)),
    ),
    "expression": text_file(
        "k.yaml", lambda: "pack: k\nrules: [{id: r, check: " + "1 + " * 10**5 + "1 > 0}]", "--pack"
    ),
    "positions": text_file("a.json", tiny_coverage),
}


@pytest.mark.skipif(sys.platform != "linux", reason="it caps memory and time as Linux does")
@pytest.mark.parametrize("kind", HOSTILE)
def test_past_a_limit_it_refuses_within_a_cap_on_memory_and_time(tmp_path, kind):
    capped = "import resource as r; r.setrlimit(r.RLIMIT_DATA, (2**30,) * 2); r.setrlimit(r.RLIMIT_CPU, (30, 30)); "
    command = [
        sys.executable,
        "-c",
        capped + "from firecheck.cli import main; main()",
        "check",
        *HOSTILE[kind](tmp_path),
    ]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 2, done.stderr
    assert any(word in done.stderr for word in ("limit", "too ", "more than"))


PIECES = [
    *"0123456789",
    *".,;:/-+ '\"()[]{}^*eE½²Øx√",
    "in",
    "ft",
    "psi",
    "kg/cm2",
    "m.c.a.",
    "codo",
    "mar",
    "DN",
    "1e99",
    "٣",
    "\n",
]
SECTIONS = ("pipes", "pumps", "scenarios", "supplies", "floors")


@settings(max_examples=settings().max_examples * 10)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=9).map("".join), st.sampled_from([None, ".", ","]))
def test_any_cell_ends_in_a_value_or_a_clear_fault(text, mark):
    for section in SECTIONS:
        for field in layout_of(section).fields.values():
            with suppress(Invalid):
                value = normalise_value(field, text, "", Clues(mark))
                if field.reader and field.shape != "draws" and field.shape != "fittings":
                    assert field.reader.read(value, UnitSystem("us")) is not None


@settings(max_examples=settings().max_examples * 5)
@given(randoms)
def test_any_damaged_inp_ends_in_a_solution_or_a_clear_error(rng):
    words = model(more="[COORDINATES]\nc 0 0\n[STATUS]\np 1").replace("\n", " \n ").split(" ")
    for _ in range(rng.randint(1, 3)):
        words[rng.randrange(len(words))] = rng.choice(
            ["", "0", "-1", "1e99", "1e-99", "nan", "x", "[", '"', "\n", "CV", rng.choice(words)]
        )
    try:
        assert firecheck.solve(project_from(network_from(" ".join(words), "a.inp"))).name
    except firecheck.InputError as error:
        described = error.describe("es")
    else:
        described = "a.inp"
    assert described.startswith("a.inp")


WORDS = [
    *"()[],.+-*/<>'",
    "height",
    "floors",
    "pipes",
    "count",
    "max",
    "for",
    "where",
    "if",
    "else",
    "and",
    "not",
    "in",
    "==",
    "2",
    "0",
    "m",
    "%",
]


@settings(max_examples=settings().max_examples * 10)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=9).map(" ".join))
def test_any_expression_ends_in_a_verdict_or_a_clear_error(write, text):
    pack = write({"pack": "p", "rules": [{"id": "r", "check": text, "at_most": "1"}]}, "pack.json")
    try:
        described = firecheck.check(project(HEAD), packs=[pack]).result
    except firecheck.InputError as error:
        described = error.describe("es").removeprefix(str(pack))
    assert described in ("complies", "fails", "incomplete") or described.startswith(":")
