"""Remote I/O: EMD-8216, Host Engineering, L-8000, the 3el card and plain Modbus.

`open` gives any of them as a `Device`, `Plant` gives the signals of a plant file, and `Simulator` starts a
device to test against. The vendors' own functions are in `fieldio.capi`.
"""

from ._device import Device, Family, open, read_many
from ._errors import CommunicationError, Error, RefusedError, Status, UnknownNameError, UsageError, last_error
from ._plant import Plant, Signal
from ._points import Kind, Point, get_many, set_many
from ._settings import Setting, SettingKind, Settings
from ._simulator import Simulator, SimulatorError
from .capi.fieldio import fieldio_version as _version

__version__ = _version().decode()
__all__ = [
    "CommunicationError",
    "Device",
    "Error",
    "Family",
    "Kind",
    "Plant",
    "Point",
    "RefusedError",
    "Setting",
    "SettingKind",
    "Settings",
    "Signal",
    "Simulator",
    "SimulatorError",
    "Status",
    "UnknownNameError",
    "UsageError",
    "get_many",
    "last_error",
    "open",
    "read_many",
    "set_many",
]
