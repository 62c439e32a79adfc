"""Records today's product as released, unless it breaks the last record."""

import sys

from . import FOLDER, SURFACES, broken, rust_api

for surface, facts in SURFACES.items():
    current = dict.fromkeys(facts())
    if lines := broken(surface, current):
        sys.exit("\n".join(["released, but now changed or gone:", *lines]))
    (FOLDER / f"{surface}.txt").write_text("".join(f"{line}\n" for line in current))
(FOLDER / "rust_api.rs").write_text(rust_api.program(rust_api.describe_crate()))
