/* Takes the place of a function that the rest of the program would import from kernel32.dll.
   The object must be linked before the import libraries. */
#ifndef REPLACE_IMPORT_H
#define REPLACE_IMPORT_H

#include <windows.h>

/* Defines NAME_slot, which starts as `function`, under each name by which compilers reach an import.
   `bytes` is the size of the arguments on x86. */
#ifdef _WIN64
#define REPLACE_IMPORT(name, bytes, function) \
    FARPROC name##_slot = (FARPROC)(void (*)(void))function; \
    __asm__(".globl __imp_" #name ", " #name "\n" \
            ".set __imp_" #name ", " #name "_slot\n" \
            ".text\n" #name ": jmp *" #name "_slot(%rip)");
#else
#define REPLACE_IMPORT(name, bytes, function) \
    FARPROC name##_slot = (FARPROC)(void (*)(void))function; \
    __asm__(".globl __imp_" #name ", __imp__" #name "@" #bytes ", _" #name "@" #bytes "\n" \
            ".set __imp_" #name ", _" #name "_slot\n" \
            ".set __imp__" #name "@" #bytes ", _" #name "_slot\n" \
            ".text\n_" #name "@" #bytes ": jmp *_" #name "_slot");
#endif

static inline FARPROC look_up(const char *name)
{
    return GetProcAddress(GetModuleHandleW(L"kernel32.dll"), name);
}

/* The system's own function, for one that is replaced. */
#define REAL(name) ((__typeof__(&name))(void (*)(void))look_up(#name))

/* 0x501 is XP, 0x600 Vista and 0x601 Windows 7. */
static inline unsigned windows_version(void)
{
    DWORD version = GetVersion();
    return LOBYTE(version) << 8 | HIBYTE(version);
}

#endif
