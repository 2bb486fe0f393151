"""The application, and the list of its commands."""

from typing import Annotated

import typer

import firecheck
from firecheck.cli.commands import rules
from firecheck.cli.commands.batch import batch
from firecheck.cli.commands.check import check
from firecheck.cli.commands.compare import compare
from firecheck.cli.commands.convert import convert
from firecheck.cli.commands.diff import diff
from firecheck.cli.commands.fix import fix
from firecheck.cli.commands.flow_test import flow_test
from firecheck.cli.commands.import_drawing import import_drawing
from firecheck.cli.commands.init import init
from firecheck.cli.commands.letter import letter
from firecheck.cli.commands.schema import schema
from firecheck.cli.commands.score import score
from firecheck.cli.commands.search import search
from firecheck.cli.commands.serve import serve
from firecheck.cli.commands.solve import solve
from firecheck.cli.commands.takeoff import takeoff
from firecheck.cli.output import show
from firecheck.cli.spanish import Command, CommandGroup

COMMANDS = (
    check,
    import_drawing,
    letter,
    diff,
    compare,
    search,
    solve,
    score,
    batch,
    fix,
    takeoff,
    flow_test,
    convert,
    init,
    schema,
    serve,
)
"""In the order of `--help`. `rules` has commands under it, and comes last."""

app = typer.Typer(cls=CommandGroup, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for command in COMMANDS:
    app.command("import" if command is import_drawing else None, cls=Command)(command)
for registered in rules.app.registered_commands:
    registered.cls = Command
app.add_typer(rules.app, name="rules", cls=CommandGroup)


def _show_version(asked: bool) -> None:
    if asked:
        show(f"firecheck {firecheck.__version__}\n")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check water-based fire protection designs against their codes."""
