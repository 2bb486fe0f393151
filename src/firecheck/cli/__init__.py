"""The command line: a thin shell over the Python API."""

import gc
import sys


def main() -> None:
    # Nearly all that a short run allocates lives until it ends. Collecting rarely, and not at all on the way out,
    # saves a fifth of its time.
    gc.set_threshold(200_000, 20, 20)
    from firecheck.cli.app import app
    from firecheck.cli.streams import is_closed_pipe, prepare_streams, silence

    prepare_streams()
    try:
        app(prog_name="firecheck")
    except OSError as error:  # Typer writes the help and its own errors, and knows a closed pipe only as EPIPE
        if not is_closed_pipe(error):
            raise
        silence(sys.stdout)
        silence(sys.stderr)
        raise SystemExit(0 if "--help" in sys.argv else 2) from None
    finally:
        gc.freeze()
