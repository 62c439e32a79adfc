"""Remote I/O of four families: EMD-8216, Host Engineering, L-8000 and the 3el card.

`open` gives any of them as a `Device`, and `Simulator` starts one to test against.
The vendors' own functions are in `fieldio.capi`.
"""

from ._device import Device, Family, open, read_many
from ._errors import CommunicationError, Error, RefusedError, Status, UsageError, last_error
from ._simulator import Simulator, SimulatorError
from .capi.fieldio import fieldio_version as _version

__version__ = _version().decode()
__all__ = [
    "CommunicationError",
    "Device",
    "Error",
    "Family",
    "RefusedError",
    "Simulator",
    "SimulatorError",
    "Status",
    "UsageError",
    "last_error",
    "open",
    "read_many",
]
