"""Portfolios."""

import csv
import json
import os
import shutil
import subprocess
import sys
import time
from concurrent.futures import BrokenExecutor

import pytest

import firecheck
from builders import EXAMPLES, example, run
from firecheck.portfolio.workers import local_pool, run_jobs

RESULTS = {
    "a/lerma.xlsx": "fails",
    "a/tables": "fails",
    "plant.yaml": "complies",
    "net.inp": "incomplete",
    "broken.yaml": "error",
}


@pytest.fixture
def sites(tmp_path):
    folder = tmp_path / "sites" / "a"
    folder.mkdir(parents=True)
    for name in ("lerma.xlsx", "tables", "../net.inp"):
        firecheck.convert(EXAMPLES / "lerma.yaml", folder / name)
    for name in ("plant.yaml", "owner-standard.yaml", "prices.csv"):
        shutil.copy(EXAMPLES / name, folder.parent)
    (folder.parent / "broken.yaml").write_text("name: [=x")
    return folder.parent


def test_any_mix_of_formats_gives_a_row_each_and_the_tables(sites):
    out = sites / "out"
    done = run("batch", sites, "-o", out, "--format", "json")
    portfolio = json.loads(done.stdout)
    assert {site["file"]: site["result"] for site in portfolio["projects"]} == RESULTS
    assert [site["file"] for site in portfolio["projects"]][-2:] == ["plant.yaml", "broken.yaml"]
    assert (portfolio["commonest"][0]["sites"], portfolio["insured"][0]["value"]) == (2, 180_000_000)
    assert [row["file"] for row in csv.DictReader((out / "portfolio.csv").read_text("utf-8-sig").splitlines())] == [
        site["file"] for site in portfolio["projects"]
    ]
    index = (out / "index.html").read_text("utf-8")
    assert all(
        f'href="{site["report"]}"' in index and (out / site["report"]).is_file() for site in portfolio["projects"][:-1]
    )
    assert {"portfolio.xlsx", "portfolio.json"} <= {path.name for path in out.iterdir()}


def test_a_run_resumes_and_redoes_only_what_changed(sites, tmp_path, monkeypatch):
    def redone(**options):
        seen = []
        firecheck.batch(sites, tmp_path / "out", jobs=1, progress=lambda file, *_: seen.append(file), **options)
        return set(seen) - {"broken.yaml"}

    def stop(file, done, total):
        if done == 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        firecheck.batch(sites, tmp_path / "out", jobs=1, progress=stop)
    with (tmp_path / "out/.firecheck/rows.jsonl").open("a") as log:
        log.write('{"row": {"fi')
    assert len(redone()) == 2
    (sites / "a/tables/facades.csv").write_text("id\nnorth")
    (sites / "plant.yaml").write_text(json.dumps(example("plant") | {"name": "new"}))
    assert redone() == {"a/tables", "plant.yaml"}
    assert len(redone(packs=[sites / "owner-standard.yaml"])) == 4
    monkeypatch.setattr("firecheck.portfolio.running.__version__", "next")
    assert len(redone(packs=[sites / "owner-standard.yaml"])) == 4


def test_a_file_that_a_project_points_at_is_no_project(sites):
    (sites / "uses.yaml").write_text("format: 1\nname: x\nnetwork: net.inp")
    assert {"uses.yaml", "net.inp"} & {row.file for row in firecheck.batch(sites, jobs=1).rows} == {"uses.yaml"}


def dies_on_three(job):
    time.sleep(0.02)
    if job == "3":
        os._exit(9)
    return int(job)


def test_a_worker_that_dies_costs_only_its_own_job():
    with local_pool(2) as pool:
        outcomes = dict(run_jobs(pool, dies_on_three, map(str, range(12))))
    assert isinstance(outcomes.pop("3"), BrokenExecutor)
    assert outcomes == {str(i): i for i in range(12) if i != 3}


def test_a_dask_cluster_on_loopback_gives_the_same_rows(sites, tmp_path):
    dask = [sys.executable, "-m", "dask"]
    file = tmp_path / "scheduler.json"
    common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--scheduler-file", file]
    started = [
        subprocess.Popen([*dask, *role, *common], stderr=subprocess.DEVNULL)
        for role in (["scheduler", "--port", "0"], ["worker", "--nthreads", "1", "--no-nanny"])
    ]
    try:
        deadline = time.monotonic() + 60
        while not (file.exists() and file.read_text().rstrip().endswith("}")) and time.monotonic() < deadline:
            time.sleep(0.1)
        portfolio = firecheck.batch(sites, tmp_path / "out", scheduler=json.loads(file.read_text())["address"])
    finally:
        for process in started:
            process.kill()
            process.wait()
    assert {row.file: row.result for row in portfolio.rows} == RESULTS


def test_a_project_that_carries_variances_gets_its_row(tmp_path):
    (tmp_path / "p.yaml").write_text("format: 1\nNombre: x\nvariances: []")
    assert [(row.file, row.result) for row in firecheck.batch(tmp_path, jobs=1).rows] == [("p.yaml", "error")]
