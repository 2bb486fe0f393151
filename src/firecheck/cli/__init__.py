"""The command line: a thin shell over the Python API."""

import gc


def main() -> None:
    # Nearly all that a short run allocates lives until it ends. Collecting rarely, and not at all on the way out,
    # saves a fifth of its time.
    gc.set_threshold(200_000, 20, 20)
    from firecheck.cli.app import app

    try:
        app(prog_name="firecheck")
    finally:
        gc.freeze()
