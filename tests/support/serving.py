"""A real server on loopback."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def server(folder, *options):
    """Gives its address. Its temporary files go to `folder`."""
    command = [sys.executable, "-m", "firecheck", "serve", "--port", "0", *map(str, options)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, env=os.environ | {"TMPDIR": str(folder)}
    ) as process:
        try:
            yield re.search(r"http://\S+(?=/)", process.stdout.readline())[0]
        finally:
            process.terminate()
