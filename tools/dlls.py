"""The Windows DLLs: which header each stands for, and what the vendor's DLL of that name exports."""

from __future__ import annotations

import csv
import re
from dataclasses import dataclass
from pathlib import Path

import api
from cross import X64, X86, Platform

VENDOR = Path(__file__).parent / "vendor"
# Exports without a vendor's ordinal are numbered from here, far from the vendor's range. A program that
# imports a function we lack by number then fails to load, instead of calling some other function.
FIRST_FREE_ORDINAL = 1000


@dataclass(frozen=True)
class VendorExport:
    """A row of tools/vendor/NAME.tsv, which the README beside it describes."""

    name: str
    ordinal: int | None
    argument_bytes: int | None
    source: str
    state: str
    note: str

    @property
    def function(self) -> str:
        return plain_name(self.name)


@dataclass(frozen=True)
class Export:
    name: str
    ordinal: int
    function: api.Function


@dataclass(frozen=True)
class Forwarder:
    """A DLL with a vendor's file name, whose every export leads to fieldio.dll."""

    name: str
    header: str
    convention: str = "stdcall"
    platforms: tuple[Platform, ...] = (X86, X64)

    def __str__(self) -> str:
        return self.name

    def vendor_exports(self) -> list[VendorExport]:
        def number(text: str) -> int | None:
            return None if text == "-" else int(text)

        with (VENDOR / f"{self.name.removesuffix('_64')}.tsv").open(newline="") as file:
            rows = csv.DictReader(file, delimiter="\t", restval="", quoting=csv.QUOTE_NONE)
            return [
                VendorExport(name, number(ordinal), number(size), source, state, note)
                for name, ordinal, size, source, state, note in (row.values() for row in rows)
            ]

    def present_exports(self) -> list[VendorExport]:
        return [export for export in self.vendor_exports() if export.state != "absent"]

    def functions(self) -> list[api.Function]:
        return api.header(self.header).functions

    def exports(self, platform: Platform) -> list[Export]:
        """Each function under its plain name, the vendor's name, and on x86 the name that MSVC gives it."""
        vendor = {export.function: export for export in self.vendor_exports()}
        exports = []
        free_ordinal = FIRST_FREE_ORDINAL
        for function in self.functions():
            original = vendor.get(function.name)
            names = {function.name, original.name if original else function.name}
            if platform is X86 and function.convention == "stdcall":
                names.add(f"_{linker_name(function, platform)}")
            for name in sorted(names):
                if original and original.ordinal and name == original.name:
                    exports.append(Export(name, original.ordinal, function))
                else:
                    exports.append(Export(name, free_ordinal, function))
                    free_ordinal += 1
        return sorted(exports, key=lambda export: export.ordinal)


FORWARDERS = [
    Forwarder("EMD8216", "EMD8216.h"),
    Forwarder("EMD8216_64", "EMD8216.h", platforms=(X64,)),
    Forwarder("hei32_3", "hei.h", "cdecl"),
    Forwarder("HEI_PAS", "hei_pas.h"),
    Forwarder("UART", "UART.h"),
    Forwarder("I7000", "I7000.h"),
    Forwarder("DCON_PC", "DCON_PC.h"),
]


def forwarders(platform: Platform) -> list[Forwarder]:
    return [forwarder for forwarder in FORWARDERS if platform in forwarder.platforms]


def all_functions() -> list[api.Function]:
    """What fieldio.dll and libfieldio.so export."""
    return list({each.name: each for header in api.headers() for each in header.functions}.values())


def plain_name(export: str) -> str:
    """Without MSVC's decoration."""
    return re.sub(r"^_(\w+)@\d+$", r"\1", export)


def linker_name(function: api.Function, platform: Platform) -> str:
    """The name that a C compiler gives the function, less the underscore that x86 puts in front."""
    decorated = platform is X86 and function.convention == "stdcall"
    return f"{function.name}@{api.stack_bytes(function)}" if decorated else function.name
