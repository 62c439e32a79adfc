"""Runs the panel in tmux against four simulators, and draws what tmux shows as an SVG file."""

from __future__ import annotations

import contextlib
import html
import re
import shlex
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from support.build import TOOL
from support.simulator import Simulator
from support.tmux import Tmux

COLUMNS, ROWS = 100, 25
CELL_WIDTH, CELL_HEIGHT, BORDER = 9, 19, 12
FONTS = "DejaVu Sans Mono,Menlo,Consolas,monospace"
BACKGROUND, FOREGROUND = "#16191f", "#c9d1d9"
PALETTE = ["#16191f", "#ff6b63", "#4fd66a", "#f2c744", "#58a6ff", "#bc8cff", "#56c8d8", "#c9d1d9"]


def capture() -> str:
    with contextlib.ExitStack() as stack:

        def simulator(arguments: str, *commands: str) -> Simulator:
            started = stack.enter_context(Simulator(*arguments.split()))
            for command in commands:
                started.command(command)
            return started

        simulator("emd8216 --listen 127.0.0.11:6936", "inputs 0x2500")
        simulator("hei --listen 127.0.0.12:28784 --base di16,do8 --watchdog 0", "inputs 0x80c3")
        pulses = ["pulse 01 0 1520", "pulse 01 1 1498", "pulse 01 4 22"]
        simulator("l8000 --listen 127.0.0.13:4001 --module 01:8055 --pace", *pulses, "inputs 01 0x12")
        unplugged = simulator("3el --listen 127.0.0.14:5000")
        urls = [
            "emd8216://127.0.0.11?password=12345678",
            "hei://127.0.0.12",
            "l8000:tcp://127.0.0.13:4001?address=01",
            "3el://127.0.0.14?boards=1",
        ]
        tmux = stack.enter_context(Tmux(shlex.join([str(TOOL), "watch", *urls]), COLUMNS, ROWS))
        tmux.wait_for("4 of 4 live")
        unplugged.command("faults drop=1")
        tmux.wait_for("DOWN")
        tmux.press("a")
        for moves, name in (
            ([], "IO_00"),
            (["Right"] * 3, "IO_03"),
            (["Down", "Right"], "S1.1"),
            (["Down", "Right", "Right"], "DO2"),
        ):
            tmux.press(*moves, "Space")
            tmux.wait_for(f"Switched {name} on")
        # Long enough for the dead card's age and errors to add up.
        time.sleep(3)
        return tmux.run("capture-pane", "-p", "-e", "-N")


@dataclass
class Pen:
    color: str = FOREGROUND
    bold: bool = False
    dim: bool = False
    reverse: bool = False

    def apply(self, parameters: str) -> None:
        """Takes the parameters of an SGR sequence."""
        codes = (int(code or 0) for code in parameters.split(";"))
        for code in codes:
            if code == 38 and next(codes) == 5:
                self.color = PALETTE[next(codes) % 8]
            elif 30 <= code <= 37:
                self.color = PALETTE[code - 30]
            elif code in (0, 39):
                self.color = FOREGROUND
            self.bold = code == 1 or (self.bold and code not in (0, 22))
            self.dim = code == 2 or (self.dim and code not in (0, 22))
            self.reverse = code == 7 or (self.reverse and code not in (0, 27))

    def draw(self, text: str, column: int, row: int) -> Iterator[str]:
        x, y = BORDER + column * CELL_WIDTH, BORDER + row * CELL_HEIGHT
        if self.reverse:
            size = f'width="{len(text) * CELL_WIDTH}" height="{CELL_HEIGHT}"'
            yield f'<rect x="{x}" y="{y}" {size} fill="{self.color}"/>'
        style = f'fill="{BACKGROUND if self.reverse else self.color}"'
        style += ' font-weight="bold"' * self.bold + ' fill-opacity=".55"' * self.dim
        # Each word is placed by itself, so the columns hold whatever font the viewer has.
        words = [
            f'<text x="{x + word.start() * CELL_WIDTH}" y="{y + 14}">{html.escape(word[0])}</text>'
            for word in re.finditer(r"\S+", text)
        ]
        if words:
            yield f"<g {style}>{''.join(words)}</g>"


def to_svg(screen: str) -> str:
    width, height = COLUMNS * CELL_WIDTH + 2 * BORDER, ROWS * CELL_HEIGHT + 2 * BORDER
    shapes = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{FONTS}" font-size="15">',
        f'<rect width="{width}" height="{height}" rx="8" fill="{BACKGROUND}"/>',
    ]
    pen = Pen()
    for row, line in enumerate(screen.splitlines()):
        column = 0
        for parameters, text in re.findall(r"\x1b\[([0-9;]*)m|([^\x1b]+)", line):
            if text:
                shapes.extend(pen.draw(text, column, row))
                column += len(text)
            else:
                pen.apply(parameters)
    return "\n".join([*shapes, "</svg>\n"])


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(to_svg(capture()), encoding="utf-8")
