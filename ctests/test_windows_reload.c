/* Many programs load a DLL for one operation and free it again, all day long. */
/* only: windows */
#include <windows.h>

#include "harness.h"

/* A process has 1,088 slots of thread-local storage, so not one may be lost in a round. */
#define ROUNDS 40

typedef unsigned(__stdcall *Close)(unsigned card);

static unsigned load_call_and_free(void)
{
    HMODULE dll = LoadLibraryA("EMD8216.dll");
    Close close_card = (Close)(void (*)(void))GetProcAddress(dll, "EMD8216_close");
    unsigned status = close_card(7);
    FreeLibrary(dll);
    return status;
}

static DWORD free_slot(void)
{
    DWORD slot = TlsAlloc();
    TlsFree(slot);
    return slot;
}

static void reloading_uses_up_nothing(void)
{
    DWORD slot;
    int round, right = 0;
    load_call_and_free();
    slot = free_slot();
    for (round = 0; round < ROUNDS; round++)
        right += load_call_and_free() == 300;
    CHECK_EQ(right, ROUNDS);
    CHECK_EQ(free_slot(), slot);
}

static DWORD WINAPI call_from_a_thread(void *unused)
{
    (void)unused;
    return load_call_and_free();
}

static void a_thread_may_end_after_the_dll_is_freed(void)
{
    DWORD status = 0;
    HANDLE thread = CreateThread(NULL, 0, call_from_a_thread, NULL, 0, NULL);
    WaitForSingleObject(thread, INFINITE);
    GetExitCodeThread(thread, &status);
    CHECK_EQ(status, 300);
}

int main(void)
{
    RUN(a_thread_may_end_after_the_dll_is_freed);
    RUN(reloading_uses_up_nothing);
    return finish();
}
