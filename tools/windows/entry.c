/* fieldio.dll's entry point, which gives back the thread-local storage that Rust's standard library takes.
   A process has 1,088 slots, so a host that loads and frees the DLL would be aborted after a few hundred rounds. */
#include "replace_import.h"

BOOL WINAPI DllMainCRTStartup(HMODULE self, DWORD reason, void *process_is_ending);
extern const IMAGE_TLS_DIRECTORY _tls_used;

static BOOL is_ours[TLS_MINIMUM_AVAILABLE + 1024];

static DWORD WINAPI take_slot(void)
{
    DWORD slot = REAL(TlsAlloc)();
    if (slot < ARRAYSIZE(is_ours))
        is_ours[slot] = TRUE;
    return slot;
}
REPLACE_IMPORT(TlsAlloc, 0, take_slot)

static BOOL WINAPI free_slot(DWORD slot)
{
    if (slot < ARRAYSIZE(is_ours))
        is_ours[slot] = FALSE;
    return REAL(TlsFree)(slot);
}
REPLACE_IMPORT(TlsFree, 4, free_slot)

BOOL WINAPI fieldio_entry(HMODULE self, DWORD reason, void *process_is_ending)
{
    BOOL is_unloading = reason == DLL_PROCESS_DETACH && !process_is_ending;
    /* These free a thread's values. XP does not call them in a DLL that LoadLibrary loaded; twice does no harm. */
    if ((reason == DLL_THREAD_DETACH || is_unloading) && windows_version() < 0x600)
        for (PIMAGE_TLS_CALLBACK *callback = (void *)_tls_used.AddressOfCallBacks; *callback; callback++)
            (*callback)(self, reason, NULL);
    BOOL result = DllMainCRTStartup(self, reason, process_is_ending);
    for (DWORD slot = 0; is_unloading && slot < ARRAYSIZE(is_ours); slot++)
        if (is_ours[slot])
            free_slot(slot);
    return result;
}
