/* Usage: host version | describe FILE... | load[-altered] (PATH EXPORT)... | switch-on PATH...
   A program such as Excel or Python, whose own folder holds none of our files. */
#include <stdio.h>
#include <string.h>
#include <windows.h>

#include "EMD8216.h"

#define CALL(dll, name) ((__typeof__(&name))(void (*)(void))GetProcAddress(dll, #name))

static void describe(const char *file)
{
    static char block[8192];
    char *product, *name, *version;
    UINT length;
    if (GetFileVersionInfoA(file, 0, sizeof block, block) &&
        VerQueryValueA(block, "\\StringFileInfo\\040904B0\\ProductName", (void **)&product, &length) &&
        VerQueryValueA(block, "\\StringFileInfo\\040904B0\\OriginalFilename", (void **)&name, &length) &&
        VerQueryValueA(block, "\\StringFileInfo\\040904B0\\FileVersion", (void **)&version, &length))
        printf("%s %s %s\n", product, version, name);
}

static u32 switch_on(HMODULE dll)
{
    u8 address[4] = {127, 0, 0, 65}, password[] = "12345678", type;
    u32 status = CALL(dll, EMD8216_initial)(0, address, 0, 6936, 20000, &type);
    if (status == 0)
        status = CALL(dll, EMD8216_security_unlock)(0, password) | CALL(dll, EMD8216_port_config_set)(0, 0, 0);
    return status ? status : CALL(dll, EMD8216_port_set)(0, 0, 0xFF);
}

int main(int count, char **arguments)
{
    const char *command = arguments[1];
    char path[MAX_PATH];
    HMODULE dll;
    if (strcmp(command, "version") == 0)
        return printf("%d.%d\n", LOBYTE(GetVersion()), HIBYTE(GetVersion())), 0;
    for (int index = 2; index < count; index++) {
        GetFullPathNameA(arguments[index], sizeof path, path, NULL);
        if (strcmp(command, "describe") == 0) {
            describe(path);
            continue;
        }
        dll = LoadLibraryExA(path, NULL, strcmp(command, "load-altered") ? 0 : LOAD_WITH_ALTERED_SEARCH_PATH);
        if (!dll)
            puts("not loaded");
        else if (strcmp(command, "switch-on") == 0)
            printf("status %u\n", (unsigned)switch_on(dll));
        else
            puts(GetProcAddress(dll, arguments[++index]) && GetModuleHandleA("fieldio.dll") ? "found" : "not found");
        FreeLibrary(dll);
    }
    return 0;
}
