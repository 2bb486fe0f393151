"""`serve`: the web page and the JSON API."""

import sys
import threading
from typing import Annotated

import typer

from firecheck.cli.options import LangOption, OfficeOption, language
from firecheck.cli.output import guarded, show
from firecheck.reports.wording.wording import Wording


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any that is free.")] = 8000,
    host: Annotated[str, typer.Option(help="Any but this machine's own needs a token.")] = "127.0.0.1",
    token: Annotated[str | None, typer.Option(envvar="FIRECHECK_TOKEN", help="What users must give.")] = None,
    name: Annotated[list[str] | None, typer.Option(help="A host name that it answers to. Repeatable.")] = None,
    workers: Annotated[int, typer.Option(min=1, help="Checks that run at once.")] = 3,
    max_upload: Annotated[float, typer.Option(min=0.01, metavar="MB")] = 50,
    timeout: Annotated[float, typer.Option(min=0.1, metavar="SECONDS", help="For each check.")] = 300,
    browser: Annotated[bool, typer.Option(help="Open the page, when run from a terminal.")] = True,
    office: OfficeOption = None,
    lang_option: LangOption = None,
) -> None:
    """Open a local web page, with a JSON API."""
    import webbrowser

    from firecheck.web import app
    from firecheck.web.settings import ServerSettings

    lang = language(lang_option)

    def ready(address: str) -> None:
        show(Wording(lang)("web.ready", address=address) + "\n")
        if browser and sys.stdout.isatty():
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    with guarded(lang):
        settings = ServerSettings(
            host=host,
            token=token,
            names=tuple(host_name.lower() for host_name in name or ()),
            workers=workers,
            office=office.resolve() if office else None,
            upload_bytes=round(max_upload * 1e6),
            seconds=timeout,
        )
        app.serve(settings, port, ready)
