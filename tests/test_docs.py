"""The manual's examples run, and it names all that a file may hold."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import httpx
import pytest
from typer.testing import CliRunner

import firecheck
from builders import EXAMPLES, ROOT
from firecheck.cli.app import app
from firecheck.models import catalogue
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.record import keys_of, record_in
from firecheck.rules.loader import load_pack, shipped_ids
from firecheck.rules.schema import PackSpec
from firecheck.rules.vocabulary import SCOPES, facts_of
from serving import server

PAGES = sorted(path.relative_to(ROOT).as_posix() for path in (*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")))


def page(name):
    return (ROOT / name).read_text("utf-8")


def blocks(name, language):
    texts = re.findall(rf"(?s)```{language}\n(.*?)```", page(name))
    assert texts
    return texts


def all_keys(model):
    for key, name in keys_of(model).items():
        inner = record_in(model.model_fields[name].annotation)
        yield key
        if inner:
            yield from all_keys(inner)


def labelled_facts():
    for scope in SCOPES:
        for name, fact in facts_of(scope).items():
            if fact.label:
                yield name


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("project-file", [*SECTIONS, *catalogue.MATERIALS, *catalogue.FITTINGS]),
        ("writing-packs", [*all_keys(PackSpec), *labelled_facts()]),
        ("codes", shipped_ids()),
        ("commands", set(firecheck.__all__) - {"__version__"}),
    ],
)
def test_the_manual_names_everything(name, words):
    quoted = " ".join(re.findall(r"(?s)```.*?```|`[^`]+`", page(f"docs/{name}.md")))
    assert set(words) - set(re.findall(r"[\w-]+", quoted)) == set()


def test_the_generated_pages_are_current():
    pages = runpy.run_path(str(ROOT / "docs/generate.py"))["pages"]()
    assert {*(ROOT / "docs/rules").iterdir(), ROOT / "docs/keys.md"} == pages.keys()
    assert [path.name for path, text in pages.items() if path.read_text("utf-8") != text] == []


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def commands_of(name):
    shell = "".join(re.findall(r"(?s)```sh\n(.*?)```", page(name)))
    return [shlex.split(line, comments=True) for line in re.findall(r"(?m)^ *(?:\.venv/bin/)?firecheck (.*)$", shell)]


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in PAGES if commands_of(name)])
def test_the_commands_of_each_page_run(name, clone):
    for words in commands_of(name):
        if words[0] == "serve":
            with server(clone, *words[1:]) as address:
                assert "firecheck" in httpx.get(address, timeout=60, trust_env=False).text
            continue
        run = CliRunner().invoke(app, words)
        assert isinstance(run.exception, SystemExit | None), words
        assert run.exit_code in ((0, 1, 3) if words[0] in ("check", "fix") else (0,)), (words, run.output)
        if "-o" in words:
            assert (clone / words[words.index("-o") + 1]).exists(), words
        else:
            assert run.output, words


@pytest.mark.parametrize(("name", "lang"), [("README.md", "en"), ("README.es.md", "es")])
def test_the_verdict_in_each_readme_is_real(name, lang):
    review = firecheck.check(EXAMPLES / "drawn" / "edificio.yaml", stage="design")
    assert blocks(name, "text")[0] in firecheck.render(review, lang=lang)


def test_the_readmes_program_runs(clone, capsys):
    exec(blocks("README.md", "python")[0])
    assert capsys.readouterr().out.startswith("complies ")


@pytest.mark.parametrize("name", PAGES)
def test_every_link_leads_somewhere(name):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page(name)):
        target = (ROOT / name).parent / (file or Path(name).name)
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)$", target.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings], file


def test_the_manuals_files_load(write):
    review = firecheck.check(write(blocks("docs/project-file.md", "yaml")[0]))
    assert [classification.value for classification in review.classifications[:2]] == ["required", "required"]
    assert all(load_pack(write(block, "pack.yaml")).rules for block in blocks("docs/writing-packs.md", "yaml"))
    assert firecheck.load(write(blocks("docs/layout.md", "yaml")[0])).doors


def test_the_amendment_of_the_guide_passes_its_examples(write):
    run = CliRunner().invoke(app, ["rules", "test", str(write(blocks("docs/amendments.md", "yaml")[0]))])
    assert (run.exit_code, run.stdout.endswith(" 0 failed.\n")) == (0, True)
