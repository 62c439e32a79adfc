"""The record, in tests/released, of what has been released. A line may be added, never changed."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path

from . import c_api, python_api, tool

FOLDER = Path(__file__).resolve().parents[2] / "tests" / "released"
SURFACES: dict[str, Callable[[], Iterable[str]]] = {
    "c_api": c_api.facts,
    "python_api": python_api.facts,
    "tool": tool.facts,
}


def broken(surface: str, current: Iterable[str]) -> list[str]:
    return sorted(set((FOLDER / f"{surface}.txt").read_text().splitlines()) - set(current))
