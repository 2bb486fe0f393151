"""The help and the usage errors in Spanish. Typer writes those in English. The words are in spanish.yaml."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from functools import cache
from typing import Any, get_args, get_type_hints

import typer
from typer.core import TyperCommand, TyperGroup

from firecheck.cli.options import Lang, language
from firecheck.cli.output import BAD_INPUT, show, tell
from firecheck.models.problems import printable
from firecheck.models.shipped import shipped_text

_LANGUAGE = "firecheck.language"
"""Its key in the `meta` that the contexts of one run share."""
_USAGE_ERROR: Any = typer.BadParameter.__base__  # Typer does not export it


@cache
def words() -> Any:
    return shipped_text("cli/spanish.yaml")


class Command(TyperCommand):
    """A command whose help is in the user's language."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        if _is_spanish(ctx):
            show(_help(ctx))
        else:
            super().format_help(ctx, formatter)


class CommandGroup(TyperGroup):
    """A list of commands whose help and usage errors are in the user's language."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        if _is_spanish(ctx):
            show(_help(ctx))
        else:
            super().format_help(ctx, formatter)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Only commands have --lang, but it may also choose the language of this list."""
        chosen, others = _language_among(args)
        ctx.meta.setdefault(_LANGUAGE, language(chosen))
        with _usage_errors(ctx):
            return super().parse_args(ctx, others if others in ([], ["--help"]) else args)

    def invoke(self, ctx: Any) -> Any:
        with _usage_errors(ctx):
            return super().invoke(ctx)


def _is_spanish(ctx: Any) -> bool:
    return bool(ctx.meta.get(_LANGUAGE) == "es")


def _language_among(args: list[str]) -> tuple[Lang | None, list[str]]:
    """The one that --lang names, and the other arguments. The line may be too faulty to be parsed."""
    for position in reversed(range(len(args))):
        for lang in Lang:
            for written in ([f"--lang={lang}"], ["--lang", lang.value]):
                end = position + len(written)
                if args[position:end] == written:
                    return lang, args[:position] + args[end:]
    return None, args


@contextmanager
def _usage_errors(ctx: Any) -> Iterator[None]:
    try:
        yield
    except _USAGE_ERROR as error:
        if not _is_spanish(ctx) or type(error).__name__ == "NoArgsIsHelpError":
            raise
        at_fault = error.ctx or ctx
        hint = words()["layout"]["try"].format(command=at_fault.command_path)
        tell(_usage(at_fault), f"Error: {_error(printable(error.format_message()))}", hint)
        raise typer.Exit(BAD_INPUT) from None


def _error(message: str) -> str:
    """What is not known is left in English."""
    for english, spanish in words()["errors"].items():
        message = re.sub(english, spanish, message)
    return re.sub(r"(?<=')[A-Z]+(?=')", lambda name: _placeholder(name[0]), message)


def _text(english: str | None) -> str:
    paragraphs = [" ".join(paragraph.split()) for paragraph in (english or "").split("\n\n")]
    return "\n\n".join(words()["help"].get(paragraph, paragraph) for paragraph in paragraphs)


def _placeholder(english: str) -> str:
    return re.sub(r"[A-Z][A-Z-]+", lambda name: words()["placeholders"].get(name[0], name[0]), english)


def _arguments(command: Any) -> list[Any]:
    return [param for param in command.params if param.param_type_name == "argument"]


def _argument_name(argument: Any) -> str:
    name = _placeholder(argument.metavar or argument.name.upper()).strip("[]")
    return name if argument.required else f"[{name}]"


def _usage(ctx: Any) -> str:
    layout = words()["layout"]
    pieces = (
        [layout["command"]] if isinstance(ctx.command, CommandGroup) else map(_argument_name, _arguments(ctx.command))
    )
    return " ".join((layout["usage"].format(command=ctx.command_path), *pieces))


def _option_row(option: Any, command: Any) -> tuple[str, str]:
    names = ", ".join((*option.opts, *option.secondary_opts))
    if not option.is_flag:
        lists_choices = "|" in (option.metavar or "")  # which its notes do, with their meanings
        names += f" {_placeholder('VALUE' if lists_choices else option.metavar or 'VALUE')}"
    return names, _notes(option, command)


def _notes(param: Any, command: Any) -> str:
    """Its help, its choices, its default and its variable."""
    layout = words()["layout"]
    notes = [_text(param.help)]
    if choices := _choices_in(get_type_hints(command.callback)[param.name]):
        notes.append(layout["choices"].format(choices=", ".join(map(_with_meaning, choices))))
    if isinstance(param.default, str | int | float) and not isinstance(param.default, bool):
        notes.append(layout["default"].format(value=param.default))
    if param.envvar:
        notes.append(layout["variable"].format(name=param.envvar))
    return " ".join(filter(None, notes))


def _choices_in(annotation: Any) -> list[str]:
    """From a parameter's own type, since each version of Typer keeps them in another place."""
    if isinstance(annotation, type) and issubclass(annotation, StrEnum):
        return [member.value for member in annotation]
    return [choice for inner in get_args(annotation) for choice in _choices_in(inner)]


def _with_meaning(choice: str) -> str:
    meaning = words()["choices"].get(choice)
    return f"{choice} ({meaning})" if meaning else choice


def _help(ctx: Any) -> str:
    command, layout = ctx.command, words()["layout"]
    options = [param for param in command.params if param.param_type_name == "option" and not param.hidden]
    commands = getattr(command, "commands", {})
    sections = {
        "arguments": [(_argument_name(argument), _notes(argument, command)) for argument in _arguments(command)],
        "options": [*(_option_row(option, command) for option in options), ("--help", layout["help"])],
        "commands": [(name, _text(inner.help).partition("\n")[0]) for name, inner in commands.items()],
    }
    formatter = ctx.make_formatter()
    formatter.write_text(f"{_usage(ctx)}\n\n{_text(command.help)}")
    for title, rows in sections.items():
        if rows:
            with formatter.section(layout[title]):
                formatter.write_dl(rows)
    return str(formatter.getvalue())
