"""The panel in tmux, started from a shell and used as docs/tool-watch.md describes."""

import shlex

from support.build import TOOL
from support.simulator import Simulator
from support.tmux import Tmux

FIELDIO = shlex.quote(str(TOOL))
SHELL = "env PS1='prompt> ' sh"


def test_typing_at_a_simulator_lights_a_lamp_and_a_key_reaches_the_simulator():
    with Tmux(f"{FIELDIO} sim emd8216 --listen 127.0.0.1:0", 100, 40) as tmux:
        url = f"emd8216://{tmux.wait_for('ready .*:[0-9]+').split()[1]}?password=12345678&timeout=20000"
        tmux.run("split-window", f"{FIELDIO} watch '{url}'")
        tmux.wait_for("○ IO_12")
        tmux.run("last-pane")
        tmux.type("set IO_12 on")
        tmux.run("last-pane")
        tmux.wait_for("● IO_12")
        tmux.press("Right", "a", "Space")
        tmux.wait_for(r"\[● IO_01\]")
        tmux.run("last-pane")
        tmux.wait_for("outputs=0x0002")


def test_resizing_pasting_and_getting_the_shell_back():
    with Simulator("3el", "--listen", "127.0.0.1:0") as card, Tmux(SHELL, 80, 24) as tmux:
        tmux.wait_for("prompt>")
        tmux.type(f"echo before; {FIELDIO} watch '3el://{card.address}?timeout=20000'")
        assert "before" not in tmux.wait_for("LIVE", "○ IN1 .*○ IN8\n", "○ OUT48", "q quit")
        tmux.run("set-buffer", "a 1")
        tmux.run("paste-buffer", "-p")
        tmux.run("resize-window", "-x", "26", "-y", "5")
        tmux.press("Left")
        tmux.wait_for(r"○ OUT47 \[○ OUT48\]\n VIEW ONLY")
        tmux.run("resize-window", "-x", "170", "-y", "24")
        tmux.press("C-l")
        tmux.wait_for("LIVE", "○ IN1 .*○ IN16\n", "q quit")
        assert int(card.state()["outputs"], 16) == 0
        tmux.press("C-c")
        assert "LIVE" not in tmux.wait_for("before\nprompt>")
        tmux.type("echo status $?")
        tmux.wait_for(r"echo status \$\?\nstatus 0")
        assert tmux.run("display", "-p", "#{alternate_on} #{cursor_flag}") == "0 1\n"
