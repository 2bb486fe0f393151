"""`rules list`, `rules show`, `rules export` and `rules test`."""

import datetime
from pathlib import Path
from typing import Annotated

import typer

from firecheck.cli.options import LangOption, ListFormat, OfficeOption, OutputOption, PackOption, language
from firecheck.cli.output import EXIT_STATUS, guarded, show, show_written, warn
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, closest, printable
from firecheck.models.results.review import CONSISTENCY, PHYSICS
from firecheck.models.supporting.confirmations import Confirmations
from firecheck.readers.standards.office_folder import using_office
from firecheck.readers.supporting.confirmations import load_confirmations
from firecheck.reports.rendering import render_rules
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import built_in_pack, load_pack, named_packs, shipped_ids, shipped_pack
from firecheck.rules.pack import Pack, Rule

app = typer.Typer(no_args_is_help=True, help="Browse the rule packs, and run their examples.")

CodeOption = Annotated[list[str] | None, typer.Option("--code", metavar="ID", help="Only this pack. Repeatable.")]
FormatOption = Annotated[ListFormat, typer.Option("--format")]


def _packs(codes: list[str] | None, files: list[Path] | None) -> list[Pack]:
    return named_packs([(code, Place("")) for code in codes or shipped_ids()], files or ())


def _rules(codes: list[str] | None, files: list[Path] | None) -> list[Rule]:
    rules: list[Rule] = []
    for pack in _packs(codes, files):
        rules += pack.rules
    return rules


def _confirmations(office: Path | None) -> Confirmations | None:
    if office and not office.is_dir():
        raise InputError([Invalid("not-a-folder").at(Place(str(office)))])
    return load_confirmations(office) if office else None


@app.command("list")
def list_rules(
    code: CodeOption = None,
    pack: PackOption = None,
    format: FormatOption = ListFormat.text,
    lang_option: LangOption = None,
) -> None:
    """List the rules, each with its clause and basis."""
    lang = language(lang_option)
    with guarded(lang):
        show(render_rules(_rules(code, pack), format is ListFormat.json, lang))


@app.command("show")
def show_rule(
    id: Annotated[str, typer.Argument(metavar="ID", help="Such as nfpa13.max-coverage.")],
    code: CodeOption = None,
    pack: PackOption = None,
    format: FormatOption = ListFormat.text,
    lang_option: LangOption = None,
    office: OfficeOption = None,
) -> None:
    """Show a rule in full, in each pack that has it."""
    lang = language(lang_option)
    with guarded(lang):
        rules = _rules(code, pack)
        for name in (PHYSICS, CONSISTENCY):
            rules += built_in_pack(name).rules
        matching = [rule for rule in rules if rule.info.id == id]
        if not matching:
            suggestion = closest(id, [rule.info.id for rule in rules])
            raise InputError([Invalid("unknown-rule", id=id, suggestion=suggestion).at(Place(""))])
        confirmations = _confirmations(office)
        show(render_rules(matching, format is ListFormat.json, lang, in_full=True, confirmations=confirmations))
        warn(confirmations.problems if confirmations else (), lang)


@app.command("export")
def export_rules(
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="The workbook to write, an .xlsx.")] = None,
    output: OutputOption = None,
    code: CodeOption = None,
    pack: PackOption = None,
    projects: Annotated[
        list[Path] | None,
        typer.Option(metavar="PATH", help="Count each rule's use in this project or folder. Repeatable."),
    ] = None,
    office: OfficeOption = None,
    lang_option: LangOption = None,
) -> None:
    """Write a workbook in which an engineer confirms figures and clauses, the most used rules first.

    With --office, the marks in that folder's workbook are carried over.
    """
    from firecheck.portfolio.rule_use import use_in_examples, use_in_projects
    from firecheck.writers.confirmations.output import refuse_losing_work, write_keeping_copy
    from firecheck.writers.confirmations.rows import ExportedRows
    from firecheck.writers.confirmations.workbook import confirmations_workbook

    say = Wording(language(lang_option))
    with guarded(say.lang):
        target = file or output
        if target is None or (output and output != target):
            raise InputError([Invalid("export-needs-file").at(Place(""))])
        packs = _packs(code, pack)
        earlier = _confirmations(office)
        refuse_losing_work(target, earlier)
        if projects:
            with using_office(office):
                use, left_out = use_in_projects(projects, pack or ())
            warn(left_out, say.lang)
        else:
            use = use_in_examples(code or (), pack or ())
        rows = ExportedRows(packs, use, earlier, say)
        copy = write_keeping_copy(confirmations_workbook(rows, say, datetime.date.today()), target, earlier)
        warn(earlier.problems if earlier else (), say.lang)
        show_written(target, say.lang)
        lines = [say("export.counts", rules=len(rows.rules), supports=len(rows.supports))]
        if earlier and earlier.rows:
            lines.append(
                say("export.carried", carried=rows.carried, lapsed=rows.lapsed, kept=len(rows.kept) - rows.lapsed)
            )
        lines.append(say("export.copy", file=copy) if copy else say("export.next"))
        show("".join(printable(line) + "\n" for line in lines))


@app.command("test")
def run_rule_examples(
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="By default, the shipped packs.")] = None,
    lang_option: LangOption = None,
) -> None:
    """Run the examples inside a pack's rules.

    Exit status: 0 all agree, 1 one differs, 2 the pack cannot be used, 3 it has no examples.
    """
    from firecheck.analyses.rule_examples import ExampleOutcome, run_examples

    say = Wording(language(lang_option))
    with guarded(say.lang):
        packs = [load_pack(file)] if file else [shipped_pack(code) for code in shipped_ids()]
        outcomes: list[ExampleOutcome] = []
        for pack in packs:
            outcomes += run_examples(pack)
        wrong = [outcome for outcome in outcomes if outcome.actual != outcome.expected]
        lines = _lines_for_rules_without_examples(packs, say)
        for outcome in wrong:
            differs = say("example-differs", expected=outcome.expected, found=outcome.actual or say("no-finding"))
            lines.append(f"{outcome.place}: {outcome.owner}: {differs}")
        lines.append(say("examples", passed=len(outcomes) - len(wrong), failed=len(wrong)))
        show("".join(printable(line) + "\n" for line in lines))
    if wrong:
        raise typer.Exit(EXIT_STATUS["fails"])
    if not outcomes:
        raise typer.Exit(EXIT_STATUS["incomplete"])
    raise typer.Exit(EXIT_STATUS["complies"])


def _lines_for_rules_without_examples(packs: list[Pack], say: Wording) -> list[str]:
    lines = []
    for pack in packs:
        for rule in pack.rules:
            if not rule.examples:
                lines.append(say("no-examples", rule=rule.info.id))
    return lines
