/* Lets x86 code that Rust built for Windows 7 run on XP and Vista.

   Each function here stands in for one that they lack, or that lacks an option there, as far as Rust's standard
   library uses it. From Windows 7 on, the system's own functions are put in their place at start-up. */
#include "replace_import.h"

#include <winternl.h>

/* Locks are rarely contended here: the library's own are parking_lot's, which knows XP. */
static BOOLEAN WINAPI try_lock(LONG volatile *lock)
{
    return InterlockedCompareExchange(lock, 1, 0) == 0;
}

static void WINAPI take_lock(LONG volatile *lock)
{
    /* Sleep(0) alone would starve a holder of lower priority. */
    for (unsigned tries = 0; !try_lock(lock); tries++)
        Sleep(tries < 16 ? 0 : 1);
}

static void WINAPI release_lock(LONG volatile *lock)
{
    InterlockedExchange(lock, 0);
}

/* A condition variable is a count of wake-ups. Waking more threads than was asked for is allowed. */
static void WINAPI wake(LONG volatile *condition)
{
    InterlockedIncrement(condition);
}

static BOOL WINAPI await_wake(LONG volatile *condition, LONG volatile *lock, DWORD milliseconds, ULONG flags)
{
    LONG seen = *condition;
    DWORD start = GetTickCount();
    (void)flags;
    release_lock(lock);
    while (*condition == seen && (milliseconds == INFINITE || GetTickCount() - start < milliseconds))
        Sleep(1);
    take_lock(lock);
    SetLastError(ERROR_TIMEOUT);
    return *condition != seen;
}

enum { ONCE_NEW, ONCE_RUNNING, ONCE_DONE };

static BOOL WINAPI begin_once(LONG volatile *once, DWORD flags, BOOL *is_ours, void **context)
{
    LONG state;
    (void)flags, (void)context;
    while ((state = InterlockedCompareExchange(once, ONCE_RUNNING, ONCE_NEW)) == ONCE_RUNNING)
        Sleep(1);
    *is_ours = state == ONCE_NEW;
    return TRUE;
}

static BOOL WINAPI complete_once(LONG volatile *once, DWORD flags, void *context)
{
    (void)context;
    InterlockedExchange(once, flags & INIT_ONCE_INIT_FAILED ? ONCE_NEW : ONCE_DONE);
    return TRUE;
}

static BOOL fail(DWORD error)
{
    SetLastError(error);
    return FALSE;
}

static BOOL succeeded(NTSTATUS status)
{
    return status >= 0 || fail(RtlNtStatusToDosError(status));
}

/* The caller then uses Sleep. */
static HANDLE WINAPI no_precise_timer(void *security, const WCHAR *name, DWORD flags, DWORD access)
{
    (void)security, (void)name, (void)flags, (void)access;
    fail(ERROR_CALL_NOT_IMPLEMENTED);
    return NULL;
}

/* It only makes room for the message about a stack overflow. */
static BOOL WINAPI no_stack_guarantee(ULONG *size)
{
    (void)size;
    return fail(ERROR_CALL_NOT_IMPLEMENTED);
}

/* The kernel's name for those kinds of file information whose layout it shares, else 0. */
static FILE_INFORMATION_CLASS kernel_class(FILE_INFO_BY_HANDLE_CLASS kind)
{
    switch (kind) {
    case FileBasicInfo: return FileBasicInformation;
    case FileStandardInfo: return FileStandardInformation;
    case FileNameInfo: return FileNameInformation;
    case FileDispositionInfo: return FileDispositionInformation;
    case FileAllocationInfo: return FileAllocationInformation;
    case FileEndOfFileInfo: return FileEndOfFileInformation;
    case FileAttributeTagInfo: return FileAttributeTagInformation;
    default: return 0;
    }
}

static BOOL WINAPI get_file_information(HANDLE file, FILE_INFO_BY_HANDLE_CLASS kind, void *buffer, DWORD size)
{
    IO_STATUS_BLOCK io;
    if (!kernel_class(kind))
        return fail(ERROR_INVALID_PARAMETER);
    return succeeded(NtQueryInformationFile(file, &io, buffer, size, kernel_class(kind)));
}

/* Creating a file that exists empties it through this. */
static BOOL WINAPI set_file_information(HANDLE file, FILE_INFO_BY_HANDLE_CLASS kind, void *buffer, DWORD size)
{
    IO_STATUS_BLOCK io;
    if (!kernel_class(kind))
        return fail(ERROR_INVALID_PARAMETER);
    return succeeded(NtSetInformationFile(file, &io, buffer, size, kernel_class(kind)));
}

/* Gives \\?\C:\path, or the kernel's own path if the volume has no letter. */
static DWORD WINAPI final_path(HANDLE file, WCHAR *path, DWORD capacity, DWORD flags)
{
    struct {
        UNICODE_STRING name;
        WCHAR room[1024];
    } found = {0};
    WCHAR drive[] = L"\\\\?\\A:", volume[MAX_PATH];
    const WCHAR *prefix = L"\\\\?\\GLOBALROOT", *rest;
    (void)flags;
    if (!succeeded(NtQueryObject(file, ObjectNameInformation, &found, sizeof found - sizeof(WCHAR), NULL)))
        return 0;
    rest = found.name.Buffer ? found.name.Buffer : L"";
    /* Wine's kernel names a file by its drive letter already. */
    if (wcsncmp(rest, L"\\??\\", 4) == 0)
        prefix = L"\\\\?\\", rest += 4;
    for (; drive[4] <= L'Z'; drive[4]++) {
        size_t length = QueryDosDeviceW(drive + 4, volume, ARRAYSIZE(volume)) ? wcslen(volume) : 0;
        if (length && _wcsnicmp(rest, volume, length) == 0 && rest[length] == L'\\') {
            prefix = drive, rest += length;
            break;
        }
    }
    DWORD length = wcslen(prefix) + wcslen(rest);
    if (length >= capacity)
        return length + 1;
    wcscat(wcscpy(path, prefix), rest);
    return length;
}

/* Before Windows 7 the level FindExInfoBasic is refused, so no folder could be listed. */
static HANDLE WINAPI find_first_file(const WCHAR *name, int level, void *found, int how, void *filter, DWORD flags)
{
    (void)level, (void)how, (void)filter, (void)flags;
    return FindFirstFileW(name, found);
}

/* XP refuses WC_ERR_INVALID_CHARS, so nothing could be read from the console. */
static int WINAPI narrow(UINT page, DWORD flags, const WCHAR *wide, int length, char *text, int capacity,
                         const char *substitute, BOOL *substituted)
{
    flags &= ~WC_ERR_INVALID_CHARS;
    return REAL(WideCharToMultiByte)(page, flags, wide, length, text, capacity, substitute, substituted);
}

/* The linker takes whole objects, so fieldio.exe holds code for child processes, links and other socket calls
   that it never reaches. Only their imports have to go. */
static void never_called(void)
{
    FatalAppExitA(0, "internal error in fieldio: a function that Windows XP lacks was called");
}

#define STAND_INS(X) \
    X(AcquireSRWLockExclusive, 4, take_lock) \
    X(TryAcquireSRWLockExclusive, 4, try_lock) \
    X(ReleaseSRWLockExclusive, 4, release_lock) \
    X(SleepConditionVariableSRW, 16, await_wake) \
    X(WakeConditionVariable, 4, wake) \
    X(WakeAllConditionVariable, 4, wake) \
    X(InitOnceBeginInitialize, 16, begin_once) \
    X(InitOnceComplete, 12, complete_once) \
    X(CreateWaitableTimerExW, 16, no_precise_timer) \
    X(SetThreadStackGuarantee, 4, no_stack_guarantee) \
    X(GetFileInformationByHandleEx, 16, get_file_information) \
    X(SetFileInformationByHandle, 16, set_file_information) \
    X(GetFinalPathNameByHandleW, 16, final_path) \
    X(FindFirstFileExW, 24, find_first_file) \
    X(WideCharToMultiByte, 32, narrow) \
    X(CompareStringOrdinal, 20, never_called) \
    X(CreateSymbolicLinkW, 12, never_called) \
    X(InitializeProcThreadAttributeList, 16, never_called) \
    X(UpdateProcThreadAttribute, 28, never_called) \
    X(DeleteProcThreadAttributeList, 4, never_called)

STAND_INS(REPLACE_IMPORT)

/* These are not kernel32's. The library waits with select, and reads the adapters with GetIpAddrTable. */
REPLACE_IMPORT(WSAPoll, 12, never_called)
REPLACE_IMPORT(WSASendMsg, 24, never_called)
REPLACE_IMPORT(NotifyIpInterfaceChange, 20, never_called)
REPLACE_IMPORT(CancelMibChangeNotify2, 4, never_called)

/* All or none, because a lock must be released by the code that took it. It runs before any Rust code. */
__attribute__((constructor)) static void prefer_the_system(void)
{
#define TAKE_REAL(name, bytes, function) name##_slot = look_up(#name);
    if (windows_version() >= 0x601) {
        STAND_INS(TAKE_REAL)
    }
}
