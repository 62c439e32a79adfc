/* The trace and the error log, among programs that hold files open as Windows lets them. */
/* only: windows */
/* sim: emd8216 --listen 127.0.0.1:0 */
/* map: 127.0.0.62={0} */
#include "windows_host.h"

#include "fieldio.h"
#include "harness.h"

#define FULL (4 << 20)

static long size_of(const char *name)
{
    WIN32_FILE_ATTRIBUTE_DATA found;
    return GetFileAttributesExA(name, GetFileExInfoStandard, &found) ? (long)found.nFileSizeLow : -1;
}

static int open_and_close(void)
{
    int32_t device, status = DLL(fieldio_open)("emd8216://127.0.0.62?password=12345678&timeout=20000", &device);
    return status ? status : DLL(fieldio_close)(device);
}

static HANDLE view_full_trace(const char *name, DWORD sharing)
{
    HANDLE file = CreateFileA(name, GENERIC_WRITE, 0, NULL, CREATE_ALWAYS, 0, NULL);
    SetFilePointer(file, FULL, NULL, FILE_BEGIN);
    SetEndOfFile(file);
    CloseHandle(file);
    DeleteFileA("held.log.more");
    SetEnvironmentVariableA("FIELDIO_TRACE", name);
    return CreateFileA(name, GENERIC_READ, sharing, NULL, OPEN_EXISTING, 0, NULL);
}

static void a_full_trace_goes_on_under_a_viewer(void)
{
    HANDLE viewer = view_full_trace("viewed.log", FILE_SHARE_READ | FILE_SHARE_WRITE);
    char text[4096] = "";
    DWORD length;
    CHECK_EQ(open_and_close(), 0);
    ReadFile(viewer, text, sizeof text - 1, &length, NULL);
    CHECK_CONTAINS(text, "fieldio_close(");
    CHECK_CONTAINS(text, "\r\n");
    CHECK_EQ(size_of("viewed.log.old"), FULL);
    CloseHandle(viewer);
}

static void a_viewer_that_lets_nobody_write_costs_no_open_and_no_line(void)
{
    HANDLE viewer = view_full_trace("held.log", FILE_SHARE_READ);
    CHECK_EQ(open_and_close(), 0);
    CHECK(size_of("held.log.more") > 0);
    CloseHandle(viewer);
    CHECK_EQ(open_and_close(), 0);
    CHECK(size_of("held.log") > 0 && size_of("held.log") < FULL);
}

static char debugger_text[1024];

static void WINAPI debugger(const WCHAR *text)
{
    WideCharToMultiByte(CP_UTF8, 0, text, -1, debugger_text, sizeof debugger_text, NULL, NULL);
}

static void a_bad_setting_is_told_to_the_debugger(void)
{
    REPLACE(OutputDebugStringW, debugger);
    SetEnvironmentVariableA("FIELDIO_SERIAL_GAP", "soon");
    CHECK_EQ(open_and_close(), FIELDIO_E_SETTINGS);
    CHECK_CONTAINS(debugger_text, "FIELDIO_SERIAL_GAP: \"soon\" is not a time");
}

int main(void)
{
    reload();
    RUN(a_full_trace_goes_on_under_a_viewer);
    RUN(a_viewer_that_lets_nobody_write_costs_no_open_and_no_line);
    RUN(a_bad_setting_is_told_to_the_debugger);
    return finish();
}
