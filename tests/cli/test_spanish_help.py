import re

import pytest
import typer.main

from builders import run
from firecheck.cli.app import app
from firecheck.cli.spanish import words


def commands(command, path=()):
    yield path, command
    for name, inner in getattr(command, "commands", {}).items():
        yield from commands(inner, (*path, name))


COMMANDS = dict(commands(typer.main.get_command(app)))


def test_every_help_text_has_its_spanish_and_none_is_left_over():
    english = set()
    for command in COMMANDS.values():
        for text in filter(None, (command.help, *(param.help for param in command.params))):
            english |= {" ".join(paragraph.split()) for paragraph in text.split("\n\n")}
    assert english - words()["help"].keys() == set(), "add these to cli/spanish.yaml"
    assert words()["help"].keys() - english == set()


@pytest.mark.parametrize("path", COMMANDS, ids=" ".join)
def test_the_help_is_in_spanish_and_lists_every_option(path):
    done = run(*path, "--help", "--lang", "es")
    assert done.exit_code == 0
    assert done.stdout.startswith("Uso: ")
    assert not re.search(r"\b(the|Usage|Options|default|required)\b", done.stdout)
    assert set(re.findall(r"\b[A-Z]{4,}\b", done.stdout)).isdisjoint(words()["placeholders"])
    for param in COMMANDS[path].params:
        if param.param_type_name == "option":
            assert param.opts[-1] in done.stdout
        else:
            assert (param.metavar or param.name.upper()).strip("[]") in words()["placeholders"]


@pytest.mark.parametrize(
    ("variables", "line", "start"),
    [
        ({"FIRECHECK_LANG": "es"}, [], "Uso:"),
        ({"LC_ALL": "es_MX.UTF-8"}, [], "Uso:"),
        ({"FIRECHECK_LANG": "en"}, ["--lang=es"], "Uso:"),
        ({"FIRECHECK_LANG": "es"}, ["--lang", "en"], "Usage:"),
    ],
)
def test_the_line_and_then_the_environment_choose_the_language(monkeypatch, variables, line, start):
    monkeypatch.delenv("FIRECHECK_LANG", raising=False)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert start in run("check", *line, "--help").stdout


@pytest.mark.parametrize(
    ("line", "error"),
    [
        ("check", "Falta el argumento 'PROYECTO'"),
        ("chek", "No existe el comando 'chek'"),
        ("rules lst", "No existe el comando 'lst'"),
        ("check a --stag design", "No existe la opción"),
        ("check a --stage x", "Valor no válido para '--stage': 'x' no es uno de 'design'"),
        ("check a b", "Sobran argumentos (b)"),
        ("check a -o", "La opción '-o' necesita un valor"),
    ],
)
def test_usage_errors_are_in_spanish(monkeypatch, line, error):
    monkeypatch.setenv("FIRECHECK_LANG", "es")
    done = run(*line.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert error in done.stderr
