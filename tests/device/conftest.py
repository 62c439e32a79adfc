from support.simulators import simulators  # noqa: F401
