"""A plant's folder for `fieldio check` and `swap`: small programs and vendor DLLs, shaped to order."""

import json
import subprocess

import build_windows
import dlls
from cross import X86
from support.tool_process import run as tool

FORWARDERS = {forwarder.name: forwarder for forwarder in dlls.FORWARDERS}


def exports(name):
    """The assembly of each function that we have too, popping what the vendor's pops."""
    forwarder = FORWARDERS[name]
    pops = forwarder.convention == "stdcall"
    return {each.name: f"ret {each.argument_bytes if pops else ''}" for each in forwarder.present_exports()}


class OldFolder:
    def __init__(self, scratch, name="Старая линия 2 é"):
        self.path, self.work = scratch / name, scratch / "work"
        self.path.mkdir()
        self.work.mkdir(exist_ok=True)

    def __truediv__(self, name):
        return self.path / name

    def _run(self, *command):
        subprocess.run(command, cwd=self.work, check=True)

    def import_library(self, dll, symbols, platform=X86, delayed=False):
        """`symbols` maps the linker's names to a name or an ordinal."""
        lines = [
            f"{label} @{symbol} NONAME" if isinstance(symbol, int) else f'{label} == "{symbol}"'
            for label, symbol in symbols.items()
        ]
        (self.work / "imports.def").write_text(f'LIBRARY "{dll}"\nEXPORTS\n' + "\n".join(lines) + "\n")
        library = self.work / f"{len(list(self.work.glob('*.a')))}.a"
        self._run(platform.tool("dlltool"), "-d", "imports.def", "-y" if delayed else "-l", library)
        return library

    def link(self, name, imports=None, code="", functions=None, ordinals=None, platform=X86, delayed=False):
        """A DLL if it has `functions`, which map names to assembly. `imports` lists symbols by DLL."""
        under = "_" if platform is X86 else ""
        source, inputs = f".intel_syntax noprefix\n.text\n.globl start\nstart: ret\n{code}\n.text\n", []
        for number, (dll, symbols) in enumerate((imports or {}).items()):
            labels = {f"import{number}_{index}": symbol for index, symbol in enumerate(symbols)}
            source += "".join(f"call {under}{label}\n" for label in labels)
            inputs.append(self.import_library(dll, labels, platform, delayed))
        if functions is not None:
            lines = []
            for number, (export, body) in enumerate(functions.items()):
                source += f".p2align 4\n.globl {under}f{number}\n{under}f{number}:\n{body}\n"
                lines.append(f'"{export}" = f{number} @{(ordinals or {}).get(export, 2000 + number)}')
            (self.work / "exports.def").write_text("EXPORTS\n" + "\n".join(lines) + "\n")
            inputs += ["-shared", "exports.def"]
        (self.work / "file.s").write_text(source)
        libraries = ["-lmingwex", "-lmsvcrt", "-lkernel32"] if delayed else []
        options = ["-nostdlib", "-s", "-Wl,-e,start", "-o", self / name]
        self._run(platform.tool("gcc"), *options, "file.s", *inputs, *libraries)
        return self / name

    def vendor(self, name, changes=None, file=None, **options):
        """The vendor's DLL of that name, with `changes` to its functions."""
        usual = {each.name: each.ordinal for each in FORWARDERS[name].vendor_exports() if each.ordinal}
        functions = {**exports(name), **(changes or {})}
        return self.link(file or f"{name}.dll", functions=functions, **{"ordinals": usual, **options})

    def csharp(self, name, declarations, *options, code=""):
        """`declarations` are the arguments of each DllImport, and the method's name."""
        methods = "".join(
            f"[DllImport({how})] public static extern int {name}();" for how, name in declarations
        )
        program = "" if name.endswith(".dll") else f"static void Main() {{ {code} }}"
        source = f"using System.Runtime.InteropServices; public class {name[:-4]} {{ {methods} {program} }}"
        (self.work / "file.cs").write_text(source)
        kind = "library" if name.endswith(".dll") else "exe"
        self._run("mcs", f"-target:{kind}", f"-out:{name}", *options, "file.cs")
        (self / name).write_bytes((self.work / name).read_bytes())
        return self / name

    def snapshot(self):
        """Each file's name, bytes, permissions and date."""
        files = self.path.iterdir()
        return {
            file.name: (file.read_bytes(), file.stat().st_mode, file.stat().st_mtime_ns) for file in files
        }


def swap(target, *arguments, platform=X86, **options):
    return tool("swap", target, "--from", build_windows.folder(platform), *arguments, **options)


def check(target):
    """The JSON, with `plan` for short: each DLL's name, action and missing exports."""
    result = tool("check", target, "--json")
    answer = json.loads(result.stdout)
    assert result.returncode == (0 if answer["runs"] else 1), result.stderr
    answer["plan"] = [" ".join([dll["name"], dll["action"], *dll["missing"]]) for dll in answer["dlls"]]
    answer["words"] = " ".join(answer["problems"] + answer["notes"])
    return answer
