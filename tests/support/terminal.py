"""A terminal to run the tool in."""

import codecs
import fcntl
import os
import re
import select
import subprocess
import termios
import time

from support.build import TOOL
from support.tool_process import environment

PATIENCE = 60
TOKEN = re.compile(r"\x1b\[([?0-9;]*)([A-Za-z])|([^\x1b])", re.DOTALL)


class Terminal:
    """A pty that is the tool's controlling terminal, and as much of a screen as the panel uses.

    `raw` is all that the tool has printed.
    """

    def __init__(self, *arguments, size=(100, 40)):
        self.master, self.slave = os.openpty()
        self.modes_before = termios.tcgetattr(self.slave)
        self.raw, self.pending, self.switches = "", "", {}
        self.cells, self.row, self.column = {}, 0, 0
        self.decoder = codecs.getincrementaldecoder("utf-8")()
        self.resize(*size)
        self.process = subprocess.Popen(
            [TOOL, *arguments],
            stdin=self.slave,
            stdout=self.slave,
            stderr=self.slave,
            env=environment({}),
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )

    def resize(self, width, height):
        self.width, self.height = width, height
        termios.tcsetwinsize(self.master, (height, width))

    def press(self, keys):
        os.write(self.master, keys.encode())

    def pump(self, timeout=0.05):
        if not select.select([self.master], [], [], timeout)[0]:
            return False
        text = self.decoder.decode(os.read(self.master, 65536))
        self.raw += text
        self.pending += text
        position = 0
        while token := TOKEN.match(self.pending, position):
            self.apply(*token.groups())
            position = token.end()
        self.pending = self.pending[position:]
        return True

    def apply(self, parameters, command, character):
        if character:
            self.cells[self.row, self.column] = character
            self.column += 1
        elif command == "H":
            self.row, self.column = (int(number) - 1 for number in parameters.split(";"))
        elif command == "J":
            self.cells.clear()
        elif command in "hl":
            self.switches[parameters] = command == "h"

    def text(self):
        rows = (
            [self.cells.get((row, column), " ") for column in range(self.width)] for row in range(self.height)
        )
        return "\n".join("".join(row).rstrip() for row in rows)

    def wait_for(self, *patterns, without=None):
        deadline = time.monotonic() + PATIENCE
        while True:
            text = self.text()
            if all(re.search(pattern, text) for pattern in patterns) and not (
                without and re.search(without, text)
            ):
                return text
            if time.monotonic() > deadline or (not self.pump() and self.process.poll() is not None):
                raise AssertionError(f"never saw {patterns} without {without}:\n{text}")

    def expect(self, text):
        """Waits until `raw` has the text."""
        deadline = time.monotonic() + PATIENCE
        while text not in self.raw:
            assert time.monotonic() < deadline, f"{text!r} never came: {self.raw!r}"
            self.pump()

    def finish(self):
        """Waits for the end, and returns the exit status."""
        deadline = time.monotonic() + PATIENCE
        while self.process.poll() is None and time.monotonic() < deadline:
            self.pump()
        while self.pump(0.1) and time.monotonic() < deadline:
            pass
        return self.process.poll()

    def is_restored(self):
        """The line's modes, the main screen, the cursor and plain pasting are all back."""
        switches = {"?1049": False, "?25": True, "?2004": False}
        return termios.tcgetattr(self.slave) == self.modes_before and self.switches == switches

    def hang_up(self):
        os.close(self.master)
        self.master = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self.slave)
        if self.master is not None:
            self.hang_up()
