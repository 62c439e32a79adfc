"""A tmux server of our own, which ends with its `with` block."""

from __future__ import annotations

import os
import re
import subprocess
import tempfile
import time


class Tmux:
    def __init__(self, command: str, width: int, height: int) -> None:
        self._folder = tempfile.TemporaryDirectory()
        self.run("new-session", "-d", "-x", str(width), "-y", str(height), command)

    def run(self, *arguments: str) -> str:
        command = ["tmux", "-u", "-f", os.devnull, "-S", f"{self._folder.name}/socket", *arguments]
        environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"}
        return subprocess.check_output(command, env=environment, encoding="utf-8", timeout=60)

    def press(self, *keys: str) -> None:
        self.run("send-keys", *keys)

    def type(self, line: str) -> None:
        self.run("send-keys", "-l", line + "\r")

    def wait_for(self, *patterns: str) -> str:
        """Waits until the current pane shows all of them, and returns its text."""
        deadline = time.monotonic() + 60
        while True:
            text = self.run("capture-pane", "-p")
            if all(re.search(pattern, text) for pattern in patterns):
                return text
            if time.monotonic() > deadline:
                raise TimeoutError(f"never saw {patterns}:\n{text}")
            time.sleep(0.05)

    def __enter__(self) -> Tmux:
        return self

    def __exit__(self, *_: object) -> None:
        self.run("kill-server")
        self._folder.cleanup()
