/* Stands in for the vendor's I7000.dll, which does all its work through two functions of UART.dll. */
#include <stdio.h>
#include <windows.h>

WORD __stdcall Send_Receive_Cmd(char port, char *command, char *reply, WORD timeout, WORD checksum, WORD *time);
WORD __stdcall Send_Cmd(char port, char *command, WORD checksum);

__declspec(dllexport) WORD __stdcall HostIsOK(WORD *words, float *floats, char *sent, char *received)
{
    (void)floats, (void)sent, (void)received;
    return Send_Cmd((char)words[0], "~**", words[3]);
}

__declspec(dllexport) WORD __stdcall DigitalOut(WORD *words, float *floats, char *sent, char *received)
{
    WORD time, status;
    (void)floats;
    puts("the vendor's DigitalOut");
    sprintf(sent, "@%02X%02X", words[1], words[5]);
    status = Send_Receive_Cmd((char)words[0], sent, received, words[4], words[3], &time);
    return status ? status : received[0] == '>' ? 0 : 12;
}
