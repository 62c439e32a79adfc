import time


def wait_until(is_done):
    """For as long as a loaded machine may need."""
    deadline = time.monotonic() + 60
    while not is_done():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)
