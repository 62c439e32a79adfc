"""Source in each vendor's idiom compiles against the installed headers, and gets that vendor's contract."""

import re
import subprocess
import time

import pytest

import api
from support import build
from support.pty_device import PtyDevice
from support.scripted import silence

LANGUAGES = {
    "c89": [*build.CC, "-x", "c", "-std=c89", "-D_DEFAULT_SOURCE"],
    "c11": [*build.CC, "-x", "c", "-std=gnu11"],
    "c++98": [*build.CXX, "-x", "c++", "-std=c++98"],
    "c++20": [*build.CXX, "-x", "c++", "-std=c++20"],
}
STRICT = [*build.WARNINGS, "-Wshadow", "-Wundef", "-Wconversion"]


@pytest.fixture(scope="module")
def include(tmp_path_factory):
    prefix = tmp_path_factory.mktemp("prefix")
    subprocess.run(
        ["make", "-s", "install-headers", f"PREFIX={prefix}", "DESTDIR="], cwd=build.ROOT, check=True
    )
    return prefix / "include"


def compile_source(include, language, source, *options):
    result = subprocess.run(
        [*LANGUAGES[language], f"-I{include}", "-", *options], input=source, capture_output=True, text=True
    )
    assert result.returncode == 0, result.stderr


@pytest.fixture(params=["c11", "c++98"])
def run(request, include, tmp_path):
    """Builds a program from its headers and the body of `main`, and gives the words that it prints."""

    def run_(headers, body):
        source = "".join(f'#include "{name}"\n' for name in headers)
        source += f'#define SAY(value) printf("%ld ", (long)(value))\nint main(void) {{ {body} return 0; }}\n'
        links = [f"-L{build.BUILD}", f"-Wl,-rpath,{build.BUILD}", "-lfieldio", "-o", tmp_path / "program"]
        compile_source(include, request.param, source, *build.WARNINGS, *links)
        return subprocess.check_output([tmp_path / "program"], text=True, timeout=100).split()

    return run_


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_linux_names_compile_alone_and_in_any_order_with_ours(include, language):
    names = ["emd8216.h", "i7000.h", "msw.h", "uart.h"]
    every = sorted(path.name for path in include.iterdir())
    for order in [*([name, name] for name in names), every, every[::-1]]:
        source = "".join(f"#include <{name}>\n" for name in order)
        compile_source(include, language, source, *STRICT, "-fsyntax-only")


def test_no_function_or_status_keeps_the_other_contract(include):
    def macros(name):
        text = subprocess.check_output([*build.CC, "-E", "-dM", include / name], text=True)
        return dict(re.findall(r"(?m)^#define (\w+) (.*)$", text))

    emd, linux, i7k = api.header("EMD8216.h"), macros("emd8216.h"), macros("msw.h")
    assert all(each.name in linux for each in emd.functions)
    failures = [each for each in emd.constants if each.value]
    assert len(failures) > 30 and all(linux[each.name] == f"(-{each.value})" for each in failures)
    timed = [
        each.name
        for each in [*api.header("UART.h").functions, *api.header("I7000.h").functions]
        if {"wTimeOut", "wBuf"} & {parameter.name for parameter in each.parameters}
    ]
    # The first takes no timeout, and libi7k lacks the second.
    assert sorted(set(timed) - set(i7k)) == ["Send_Receive_Binary", "Test"]


def test_emd8216_h_fails_below_zero_and_fills_counts_of_either_width(simulators, run):
    module = simulators.start("emd8216")
    body = f"""
        u8 ip[IP_MAX] = {{127, 0, 0, 1}}, password[Password_MAX + 1] = "12345678", data;
        unsigned long wide[POINT_MAX + 1];
        u32 counts[POINT_MAX + 1];
        EMD8216Status (*read_port)(u32, u8, u8 *) = EMD8216_port_read;
        memset(wide, 0xFF, sizeof wide), memset(counts, 0xFF, sizeof counts);
        SAY(read_port(0, 0, &data)), SAY(ID_ERROR);
        SAY(EMD8216_initial(0, ip, 0, {module.port}, TIME_OUT_MAX, &data) == NO_ERROR);
        SAY(EMD8216_counter_read(0, 0, wide)), SAY(EMD8216_security_unlock(0, password));
        SAY(EMD8216_counter_read(0, 0, wide)), SAY(wide[7]), SAY(wide[8]);
        SAY(EMD8216_counter_read(0, 0, counts)), SAY(counts[7]), SAY(counts[8] == 0xFFFFFFFF);
        SAY(EMD8216_counter_read(0, 0, NULL));
    """
    assert " ".join(run(["emd8216.h"], body)) == "-300 -300 1 -3 0 0 0 -1 0 0 1 -305"


def slow_module(request):
    """Slower than 200 ms, and far faster than 200 tenths of a second."""
    replies = {b"$016\r": b"!00A500\r", b"#010\r": b">+01.500\r", b"$01MD2\r": b"!01705500\r"}
    return [0.3 if request == b"$016\r" else 0, replies.get(request, b"=" + request)]


def test_msw_h_gives_the_contract_of_libi7k(run, tmp_path):
    body = """
        WORD wBuf[12] = {COM3, 1, 0x7055, 0, 200}, wT;
        float fBuf[12];
        char szSend[80], szReceive[80];
        SAY(Open_Com(COM4, 9600, Data8Bit, NonParity, OneStopBit)), SAY(Open_Com(COM3, 300, 8, 0, 0));
        SAY(Open_Com(COM3, 9600, 8, 0, 1)), SAY(OPEN_COM(COM3, 9600)), SAY(OPEN_COM(COM3, 19200));
        SAY(DigitalIn(wBuf, fBuf, szSend, szReceive)), SAY(wBuf[5]), SAY(wBuf[2] == 0x7055), SAY(wBuf[4]);
        wBuf[2] = 0x7017, wBuf[5] = 0;
        SAY(AnalogIn(wBuf, fBuf, szSend, szReceive)), SAY(fBuf[0] * 10);
        SAY(SEND_CMD(COM3, "$016\\r\\n", 0, 0)), SAY(Receive_Cmd(COM3, szReceive, 200, 0)), puts(szReceive);
        SAY(Send_Cmd(COM3, "a b", 1)), SAY(RECEIVE_CMD(COM3, szReceive, 200, 0)), puts(szReceive);
        SAY(Send_Binary(COM3, "ab\\r", 3)), SAY(Receive_Binary(COM3, szReceive, 200, 70000, &wT));
        puts(szReceive);
        SAY(Send_Receive_Cmd(COM3, "$01M", szReceive, 200, 1, &wT)), Sleep(1000);
        SAY(CLOSE_COM(COM3)), SAY(OPEN_COM(USB0, 9600)), SAY(Get_Dll_Version() == 0x514);
    """
    with PtyDevice(slow_module, b"\r") as bus, PtyDevice(slow_module) as usb:
        with build.settings(map=f"COM3={bus.path};COM4={tmp_path}/missing;COM255={usb.path}"):
            printed = run(["i7000.h", "msw.h"], body)
        assert bus.baud == 19200
    assert " ".join(printed) == "2 3 1 0 0 0 165 1 200 0 15 0 0 !00A500 0 0 =a bE3 0 0 =ab 1 0 0 1"


@pytest.mark.parametrize(("header", "timeout"), [("msw.h", 0x104), ("i7000.h", 400)])
def test_each_header_has_its_own_unit_of_time(run, header, timeout):
    body = f"""
        WORD wBuf[12] = {{3, 1, 0x7055, 0, {timeout}}};
        Open_Com(3, 9600, Data8Bit, NonParity, OneStopBit), SAY(DigitalIn(wBuf, NULL, NULL, NULL));
        puts(fieldio_last_error());
    """
    with PtyDevice(silence) as bus, build.settings(map=f"COM3={bus.path}"):
        printed = " ".join(run(["stdio.h", "fieldio.h", header], body))
        assert time.monotonic() - bus.arrivals[0] > 0.3
    assert printed.startswith("15 ") and "400 ms" in printed


HEADERS = "".join(f'#include "{name}"\n' for name in ("hei.h", "msw.h", "emd8216.h"))
USE = """
typedef char check[MAKEWORD(LOBYTE(0x1234), HIBYTE(0x1234)) == 0x1234 && Data8Bit == 8 && COM3 == 3 ? 1 : -1];
extern UINT count;
extern LONG offset;
"""
OWN_MACROS = """
#define UINT unsigned int
#define LONG int
#define BYTE unsigned char
#define Data8Bit (8)
#define COM3 0x03
#define LOBYTE(word) ((word) & 0xFF)
#define NO_ERROR 0L
"""
OWN_TYPES = (
    "typedef unsigned int UINT;\ntypedef long LONG;\ntypedef unsigned char BYTE;\n#define Data8Bit 8\n"
)
CLASHING = """
typedef int LONG;
typedef unsigned long UINT;
enum { Data8Bit = 8, COM3 = 2, INPORT };
int LOBYTE(int);
typedef enum { FALSE, TRUE } boolean;
"""


@pytest.mark.parametrize("language", ["c11", "c++98"])
@pytest.mark.parametrize(
    "source",
    [
        HEADERS + USE,
        OWN_MACROS + HEADERS + USE,
        OWN_TYPES + HEADERS + USE,
        HEADERS + OWN_TYPES + USE,
        "#define FIELDIO_NO_VENDOR_NAMES\n" + HEADERS + CLASHING,
    ],
    ids=["ours", "own macros", "own types before", "own types after", "switched off"],
)
def test_the_vendors_names_give_way_to_a_programs_own(include, language, source):
    compile_source(include, language, source, *build.WARNINGS, "-fsyntax-only")


def test_dcon_pc_has_the_vendors_status_names(include):
    names = "_NoError + _ResultStrCheckError + _UnderInputRange + _ExceedInputRange"
    source = f"#include <DCON_PC.h>\ntypedef char check[{names} == 12 + 19 + 20 ? 1 : -1];\n"
    compile_source(include, "c11", source, *build.WARNINGS, "-fsyntax-only")
