/* Opens the port through one DLL and uses it through all three. */
/* link: UART I7000 DCON_PC */
/* sim: l8000 --link {tmp}/bus --module 01:8055 */
/* map: COM7={0} */
#include "try.h"

typedef unsigned short WORD;

WORD __stdcall Open_Com(char port, unsigned long baud, char data, char parity, char stop);
WORD __stdcall Send_Receive_Cmd(char port, char *command, char *reply, WORD timeout, WORD checksum, WORD *time);
int __stdcall Close_Com(char port);
WORD __stdcall HostIsOK(WORD *words, float *floats, char *sent, char *received);
WORD __stdcall DigitalOut(WORD *words, float *floats, char *sent, char *received);
short __stdcall DCON_Read_DIO(char port, short address, short slot, short inputs, short outputs, short checksum,
                              short timeout, unsigned long *in, unsigned long *out, char *in_bits, char *out_bits);

int main(void)
{
    WORD words[11] = {7, 1, 0x7055, 0, 10000, 0x5A}, time;
    float floats[11];
    char sent[80], received[80], in_bits[8], out_bits[8];
    unsigned long inputs, outputs;
    TRY(Open_Com(7, 9600, 8, 0, 0));
    TRY(HostIsOK(words, floats, sent, received));
    TRY(DigitalOut(words, floats, sent, received));
    TRY(DCON_Read_DIO(7, 1, -1, 8, 8, 0, 10000, &inputs, &outputs, in_bits, out_bits));
    TRY(Send_Receive_Cmd(7, "$01M", received, 10000, 0, &time));
    TRY(Close_Com(7));
    printf("outputs %02lX, name %s\n", outputs, received);
    return 0;
}
