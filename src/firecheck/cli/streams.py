"""Writing to standard output and error, whoever reads them."""

import codecs
import ctypes
import errno
import io
import json
import os
import re
import stat
import sys
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from typing import TextIO

_UTF8_CODE_PAGE = 65001
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
_LOOKALIKES = {
    **{"≥": ">=", "≤": "<=", "≈": "~", "−": "-", "–": "-", "—": "-", "×": "x", "→": "->", "√": "sqrt ", "⁄": "/"},
    **{"“": '"', "”": '"', "’": "'", "′": "'", "″": '"', "•": "*", "›": ">", "≠": "!=", "Ø": "D", "Δ": "d"},
    **{"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "²": "^2", "³": "^3"},
}


def prepare_streams() -> None:
    """UTF-8, but for a pipe to Windows PowerShell 5, which decodes by the console's code page even for `>`."""
    codecs.register_error("lookalike", _lookalike)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            code_page = _console_code_page() if _is_pipe(stream) and _is_under_windows_powershell() else 0
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
            if code_page not in (0, _UTF8_CODE_PAGE):
                with suppress(LookupError):
                    stream.reconfigure(encoding=f"cp{code_page}", errors="lookalike")


def _console_code_page() -> int:
    """0 where there is no Windows console."""
    windows = getattr(ctypes, "windll", None)
    return int(windows.kernel32.GetConsoleOutputCP()) if windows else 0


def _is_pipe(stream: TextIO) -> bool:
    try:
        return stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
    except (OSError, ValueError):
        return False


def _is_under_windows_powershell() -> bool:
    """It puts the user's own modules first in the path. Outside it, and in PowerShell 7, others come first."""
    if os.environ.get("PYTHONUTF8") == "1":
        return False
    first = os.environ.get("PSMODULEPATH", "").lower().split(";")[0].rstrip("\\")
    return first.endswith("\\windowspowershell\\modules") and not re.search(r"\\(program files|system32)", first)


def _lookalike(error: UnicodeError) -> tuple[str, int]:
    """For a character that the code page lacks."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    unaccented = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _LOOKALIKES.get(character) or unaccented or "?", error.start + 1


def escaped_for(stream: TextIO, text: str) -> str:
    """JSON and HTML lose nothing to a code page, since they can spell any character in ASCII."""
    if getattr(stream, "errors", None) != "lookalike":
        return text
    if re.match(r'\{\s*"|\[\s*[{"]', text):
        return _NOT_ASCII.sub(lambda match: json.dumps(match[0])[1:-1], text)
    if text[:9].lower() == "<!doctype":
        return text.encode("ascii", "xmlcharrefreplace").decode()
    return text


def send(stream: TextIO, pieces: Iterable[str]) -> None:
    """If the reader has seen enough and closed the pipe, the rest is dropped, and the exit status still stands."""
    try:
        stream.writelines(pieces)
        stream.flush()
    except OSError as error:
        if not is_closed_pipe(error):
            raise
        silence(stream)


def is_closed_pipe(error: OSError) -> bool:
    """Windows says EINVAL."""
    return error.errno in (errno.EPIPE, errno.EINVAL) and error.filename is None


def silence(stream: TextIO) -> None:
    """Or Python would fail again as it flushes the stream on its way out."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
