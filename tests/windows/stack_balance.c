/* Usage: stack_balance DLL EXPORT ...
   Calls each export with every argument zero, and prints its name and the bytes that it popped. */
#include <stdio.h>
#include <windows.h>

int bytes_popped(FARPROC function);

__asm__(".text\n"
        "_bytes_popped:\n"
        "    push %ebp\n"
        "    mov %esp, %ebp\n"
        "    push %esi\n"
        "    mov $32, %ecx\n"
        "1:  push $0\n"
        "    loop 1b\n"
        "    mov %esp, %esi\n"
        "    call *8(%ebp)\n"
        "    emms\n" /* drops a float result */
        "    mov %esp, %eax\n"
        "    sub %esi, %eax\n"
        "    mov -4(%ebp), %esi\n"
        "    leave\n"
        "    ret\n");

int main(int count, char **arguments)
{
    HMODULE dll = LoadLibraryA(arguments[1]);
    int i;
    for (i = 2; i < count; i++) {
        FARPROC function = GetProcAddress(dll, arguments[i]);
        printf("%s ", arguments[i]);
        fflush(stdout);
        printf("%d\n", function ? bytes_popped(function) : -1);
    }
    return 0;
}
