/* A plant's own DLL on top of UART.dll, which switches off and closes its port as the process ends, as a Delphi
   finalization does. With MAIN, the program that imports it; given an argument, it leaves a thread inside a call. */
#include <stdio.h>
#include <windows.h>

#include "UART.h"

int start(int with_thread);

#ifdef MAIN
int main(int count, char **arguments)
{
    (void)arguments;
    return start(count > 1);
}
#else
static BOOL is_started;

static DWORD WINAPI wait_for_an_absent_module(void *unused)
{
    char reply[1100];
    WORD time;
    (void)unused;
    for (;;)
        Send_Receive_Cmd(200, "$7FM", reply, 60000, 0, &time);
    return 0;
}

/* The trace shows when the thread is inside its call. */
static BOOL has_sent(void)
{
    char line[512];
    BOOL found = FALSE;
    FILE *trace = fopen("trace.log", "r");
    while (fgets(line, sizeof line, trace))
        found |= strstr(line, "24 37 46 4d") != NULL;
    fclose(trace);
    return found;
}

__declspec(dllexport) int start(int with_thread)
{
    is_started = Open_Com(200, 9600, 8, 0, 0) == 0;
    if (is_started && with_thread)
        for (CreateThread(NULL, 0, wait_for_an_absent_module, NULL, 0, NULL); !has_sent();)
            Sleep(10);
    return !is_started;
}

BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, void *process_is_ending)
{
    char reply[1100], text[64];
    DWORD length;
    WORD time;
    (void)self, (void)process_is_ending;
    if (reason == DLL_PROCESS_DETACH && is_started) {
        WORD status = Send_Receive_Cmd(200, "@0100", reply, 20000, 0, &time);
        Close_Com(200);
        length = sprintf(text, "%s and closed\n", status ? "refused" : "switched off");
        WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), text, length, &length, NULL);
    }
    return TRUE;
}
#endif
