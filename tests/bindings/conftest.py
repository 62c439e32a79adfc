import pytest

from support import build


@pytest.fixture(autouse=True)
def library_alone(scratch, monkeypatch):
    """Without its links beside it, so that a declaration of some other file name cannot work."""
    (scratch / build.LIBRARY.name).symlink_to(build.LIBRARY)
    monkeypatch.setenv("LD_LIBRARY_PATH", str(scratch))
