import pytest

import fieldio


@pytest.fixture
def simulate(stack):
    """The package's own simulators."""
    return lambda *arguments: stack.enter_context(fieldio.Simulator(*arguments))


@pytest.fixture
def connect(stack):
    """Opens a URL with a timeout that a loaded machine can meet."""

    def open_(url, timeout=20000):
        return stack.enter_context(fieldio.open(f"{url}{'&' if '?' in url else '?'}timeout={timeout}"))

    return open_


@pytest.fixture
def card(simulate):
    return simulate("3el")
