"""The Python package's names, base classes and parameters. The C API's record covers `capi`'s contents."""

from __future__ import annotations

import enum
import importlib
import inspect
import pkgutil
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from support import build


def facts(source: Path = build.ROOT / "bindings/python/fieldio") -> list[str]:
    """Asks another process, which imports a copy of the package that has the built library."""
    with tempfile.TemporaryDirectory() as scratch:
        package = shutil.copytree(source, Path(scratch, "fieldio"), ignore=shutil.ignore_patterns("native"))
        (package / "native").symlink_to(build.BUILD)
        return subprocess.check_output([sys.executable, __file__, scratch], text=True).splitlines()


def _describe(name: str, value: Any) -> Iterator[str]:
    yield name
    if isinstance(value, enum.Enum):
        yield f"{name} = {value.value!r}"
    elif inspect.isclass(value):
        yield from (f"{name} is a {base.__name__}" for base in value.__mro__[1:-1] if base.__name__[0] != "_")
        ours = [vars(base) for base in value.__mro__ if base.__module__.startswith("fieldio")]
        for member, inner in inspect.getmembers(value):
            is_special = member.endswith("__") and inspect.isfunction(inner)
            if any(member in each for each in ours) and (is_special or member[0] != "_"):
                yield from _describe(f"{name}.{member}", inner)
    elif inspect.isfunction(value):
        parameters = [each for each in inspect.signature(value).parameters.values() if each.name != "self"]
        # A further parameter is no break if it has a default.
        needed = [
            each for each in parameters if each.default is each.empty and each.kind < each.VAR_POSITIONAL
        ]
        yield f"{name} needs {len(needed)}"
        for place, parameter in enumerate(parameters):
            yield f"{name} takes {parameter.name}" + (
                "" if parameter.kind is parameter.KEYWORD_ONLY else f" at {place}"
            )


if __name__ == "__main__":
    sys.path.insert(0, sys.argv[1])
    package, capi = map(importlib.import_module, ["fieldio", "fieldio.capi"])
    for public in package.__all__:
        print(*_describe(f"fieldio.{public}", getattr(package, public)), sep="\n")
    print(*(f"fieldio.capi.{module.name}" for module in pkgutil.iter_modules(capi.__path__)), sep="\n")
