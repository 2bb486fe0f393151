import gc
import json
import os

import pytest
from hypothesis import HealthCheck, settings

from builders import COVERAGE_PACK, check_with

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.register_profile("thorough", settings.get_profile("seeded"), max_examples=1000)
settings.load_profile("seeded")

# As in the command line. By default, a fifth of the time goes on searching the compiled packs for garbage.
gc.set_threshold(200_000, 20, 20)


def pytest_configure(config):
    """Tests are handed out one at a time, so that no process is left with a queue of long ones at the end."""
    config.option.maxschedchunk = config.option.maxschedchunk or 1


def pytest_runtest_setup(item):
    if item.get_closest_marker("slow") and not os.environ.get("CI"):
        pytest.skip("it is slow: set CI to run it")


@pytest.fixture(autouse=True)
def _english(monkeypatch):
    monkeypatch.setenv("FIRECHECK_LANG", "en")
    monkeypatch.delenv("FIRECHECK_OFFICE", raising=False)
    monkeypatch.delenv("FIRECHECK_DEBUG", raising=False)


@pytest.fixture
def write(tmp_path):
    def write(content, name="project.yaml"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(content if isinstance(content, str) else json.dumps(content, indent=1), "utf-8")
        return path

    return write


@pytest.fixture
def pack(write):
    """The `packs` to check a project from `covering` with."""
    return [write(COVERAGE_PACK, "pack.json")]


@pytest.fixture
def ask(write):
    """The values of some expressions for each row of a list; for floors, the findings on the first."""

    def ask(data, scope, *checks, at_most="0"):
        rules = [{"id": f"r{i}", "for": scope, "check": text, "at_most": at_most} for i, text in enumerate(checks)]
        review = check_with(data, write({"pack": "p", "rules": rules}, "pack.json"))
        by_subject = {}
        for finding in review["findings"]:
            by_subject.setdefault(finding["subject"], []).append(finding if scope == "floors" else finding["actual"])
        return by_subject["1"] if scope == "floors" else by_subject

    return ask
