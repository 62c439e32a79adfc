/* Loads fieldio.dll as a host would, and replaces functions that it imports. Wine forgives much, so tests put
   in what Microsoft documents. */
#ifndef WINDOWS_HOST_H
#define WINDOWS_HOST_H

#include <winsock2.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

typedef void (*AnyFunction)(void);

static HMODULE library;

#define EXPORT_OF(dll, name) ((__typeof__(&name))(AnyFunction)GetProcAddress(dll, #name))
#define DLL(name) EXPORT_OF(library, name)
#define REPLACE(name, function) replace_import(#name, (AnyFunction)function)

/* A fresh copy, with its own imports again. */
static inline void reload(void)
{
    if (library)
        FreeLibrary(library);
    library = LoadLibraryA("fieldio.dll");
}

/* A name can be imported more than once. One that is not imported at all ends the test. */
static inline void replace_import(const char *name, AnyFunction function)
{
    char *base = (char *)library;
    IMAGE_NT_HEADERS *headers = (void *)(base + ((IMAGE_DOS_HEADER *)base)->e_lfanew);
    IMAGE_IMPORT_DESCRIPTOR *dll =
        (void *)(base + headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress);
    DWORD protection, count = 0;
    for (; dll->Name; dll++) {
        ULONG_PTR *names = (void *)(base + dll->OriginalFirstThunk), *slot = (void *)(base + dll->FirstThunk);
        for (; *names; names++, slot++)
            if (strcmp((char *)((IMAGE_IMPORT_BY_NAME *)(base + *names))->Name, name) == 0) {
                VirtualProtect(slot, sizeof *slot, PAGE_READWRITE, &protection);
                *slot = (ULONG_PTR)function;
                count++;
            }
    }
    if (count == 0) {
        printf("fieldio.dll does not import %s\n", name);
        exit(1);
    }
}

#endif
