from support.plant_support import simulators  # noqa: F401
