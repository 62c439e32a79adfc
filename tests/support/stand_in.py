"""DLLs with the vendors' names, ordinals and argument sizes, in which every function returns MARK.

They are built from the vendors' tables alone, to link a program against before ours replace them.
"""

import subprocess

from cross import X86
from support import wine

MARK = 0x5151


def prototype(forwarder, export):
    parameters = ", ".join(f"int a{number}" for number in range(export.argument_bytes // 4))
    return f"int __{forwarder.convention} {export.function}({parameters or 'void'})"


def build(forwarder, binding, folder):
    """Returns the import library, through which a program binds by "name", "decorated" name or "ordinal"."""
    exported, imported, source = [], [], ""
    for export in forwarder.present_exports():
        symbol = export.function + (f"@{export.argument_bytes}" if forwarder.convention == "stdcall" else "")
        name = f"_{symbol}" if binding == "decorated" else export.name
        ordinal = f" @{export.ordinal} NONAME" if binding == "ordinal" else ""
        exported.append(f'"{name}" = {symbol}{ordinal}')
        imported.append(f"{symbol}{ordinal}" if ordinal else f'{symbol} == "{name}"')
        source += f"{prototype(forwarder, export)} {{ return {MARK}; }}\n"
    heading = f'LIBRARY "{forwarder.name}.dll"\nEXPORTS\n'
    (folder / "exports.def").write_text(heading + "\n".join(exported) + "\n")
    (folder / "imports.def").write_text(heading + "\n".join(imported) + "\n")
    (folder / "stand_in.c").write_text(source)
    inputs = ["-shared", "-Wno-unused-parameter", folder / "stand_in.c", folder / "exports.def"]
    wine.compile_c(X86, inputs, folder / f"{forwarder.name}.dll")
    library = folder / f"vendor_{forwarder.name}.a"
    subprocess.run([X86.tool("dlltool"), "-d", "imports.def", "-l", library], cwd=folder, check=True)
    return library
