/* Usage: load_from_elsewhere PATH EXPORT
   Loads a DLL from outside the search path, as Python and plug-in hosts do, and looks an export up. */
#include <stdio.h>
#include <windows.h>

int main(int count, char **arguments)
{
    char path[MAX_PATH];
    HMODULE dll;
    if (count != 3 || !GetFullPathNameA(arguments[1], sizeof path, path, NULL))
        return 2;
    dll = LoadLibraryExA(path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    puts(!dll ? "not loaded" : GetProcAddress(dll, arguments[2]) ? "found" : "not found");
    return 0;
}
