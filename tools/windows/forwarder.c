/* A DLL with a vendor's file name. Each export jumps to the function of that name in the fieldio.dll beside it.

   Forward strings in the export table would be less, but Windows resolves them without looking in this folder,
   binds them to any fieldio.dll that is loaded already, and on XP never unloads it again.
   functions.inc has a line FUNCTION(name) for each. Nothing here depends on the export table or the file's name,
   since `fieldio swap` replaces the one and users change the other. */
#include <windows.h>

#ifdef _WIN64
#define JUMP(name) ".globl jump_" name "\njump_" name ": jmp *slot_" name "(%rip)"
#else
#define JUMP(name) ".globl _jump_" name "\n_jump_" name ": jmp *_slot_" name
#endif
#define FUNCTION(name) \
    FARPROC slot_##name; \
    __asm__(".text\n" JUMP(#name));
#include "functions.inc"
#undef FUNCTION

static const struct {
    const char *name;
    FARPROC *slot;
} functions[] = {
#define FUNCTION(name) {#name, &slot_##name},
#include "functions.inc"
};

/* `fieldio check` knows our files by this text. */
static const char MARK[] = "fieldio forwarder";
static const WCHAR LIBRARY[] = L"fieldio.dll";
#define LONGEST_PATH 32767

static HMODULE library;

static HMODULE load_library(HMODULE self)
{
    static WCHAR path[LONGEST_PATH + ARRAYSIZE(LIBRARY)];
    DWORD end = GetModuleFileNameW(self, path, LONGEST_PATH);
    while (end > 0 && path[end - 1] != L'\\' && path[end - 1] != L'/')
        end--;
    lstrcpyW(path + end, LIBRARY);
    /* One that is there but damaged must not be passed over for another, which has other settings beside it. */
    return LoadLibraryW(GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES ? path : LIBRARY);
}

static BOOL refuse(const char *cause, const char *name)
{
    OutputDebugStringA(MARK);
    OutputDebugStringA(cause);
    OutputDebugStringA(name);
    OutputDebugStringA("\n");
    return FALSE;
}

static BOOL attach(HMODULE self)
{
    library = load_library(self);
    if (!library)
        return refuse(": cannot load ", "fieldio.dll");
    for (unsigned index = 0; index < ARRAYSIZE(functions); index++)
        if (!(*functions[index].slot = GetProcAddress(library, functions[index].name)))
            return refuse(": fieldio.dll is older, and lacks ", functions[index].name);
    return TRUE;
}

/* Loading here is safe from deadlock: fieldio.dll's own start-up waits for nothing. */
BOOL WINAPI forwarder_entry(HMODULE self, DWORD reason, void *process_is_ending)
{
    if (reason == DLL_PROCESS_ATTACH)
        return attach(self);
    if (reason == DLL_PROCESS_DETACH && !process_is_ending && library)
        FreeLibrary(library);
    return TRUE;
}
