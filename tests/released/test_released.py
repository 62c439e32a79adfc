"""Nothing that has been released has changed or gone. rust_api.rs holds the Rust API to the same."""

import pytest

import released


@pytest.mark.parametrize("surface", released.SURFACES)
def test_it_still_holds(surface):
    assert released.broken(surface, released.SURFACES[surface]()) == []
