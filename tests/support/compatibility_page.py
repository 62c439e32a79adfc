"""docs/compatibility.md, as a reader sees it."""

import re

import compatibility


def sections():
    """For each DLL: {export: (ordinal or None, state)}, and the names that fieldio adds."""
    found = {}
    for dll, text in re.findall(
        r"^## (\w+)\.dll$(.*?)(?=^## |\Z)", compatibility.FILE.read_text(), re.S | re.M
    ):
        rows = re.findall(r"^\| `(\S+)` \| (\d+|-) \| \S+ \| (\w+) \|", text, re.M)
        listed = {name: (None if ordinal == "-" else int(ordinal), state) for name, ordinal, state in rows}
        found[dll] = listed, re.findall(r"`(\w+)`", text.partition("Added by fieldio:")[2])
    return found


def plain(name):
    return re.sub(r"^_(\w+)@\d+$", r"\1", name)
