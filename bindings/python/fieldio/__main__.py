"""`python -m fieldio` and the `fieldio` command run the tool."""

from __future__ import annotations

import os
import signal
import subprocess
import sys

from ._native import TOOL


def main() -> None:
    command = [str(TOOL), *sys.argv[1:]]
    if sys.platform == "win32":
        # There is no true exec here. Ctrl+C reaches the tool too, and is left to it.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call(command))
    os.execv(TOOL, command)


if __name__ == "__main__":
    main()
