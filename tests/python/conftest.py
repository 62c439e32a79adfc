import contextlib

import pytest

import fieldio

# Imported for its effect: a developer's own FIELDIO_ settings are dropped.
import support.build  # noqa: F401


@pytest.fixture
def simulate():
    with contextlib.ExitStack() as stack:
        yield lambda *arguments: stack.enter_context(fieldio.Simulator(*arguments))


@pytest.fixture
def connect():
    """Opens a URL with a timeout that a loaded machine can meet."""
    with contextlib.ExitStack() as stack:

        def open_(url, timeout=20000):
            return stack.enter_context(fieldio.open(f"{url}{'&' if '?' in url else '?'}timeout={timeout}"))

        yield open_


@pytest.fixture
def card(simulate):
    return simulate("3el")
