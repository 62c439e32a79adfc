/* Holds the structs as plain bytes, as Visual Basic programs do, and opens through one DLL what it uses
   through the other. */
/* link: hei32_3 HEI_PAS */
/* sim: hei --listen 127.0.0.1:0 --kind ecom */
/* map: 127.0.0.100={0} */
#include "try.h"

typedef unsigned char BYTE;
typedef unsigned short WORD;

int __stdcall PASCAL_HEIOpen(WORD version);
int __stdcall PASCAL_HEIOpenTransport(void *transport, WORD version, void *source);
int __stdcall PASCAL_HEIOpenDevice(void *transport, void *device, WORD version, WORD timeout, WORD retries, int all);
int __stdcall PASCAL_HEICCMRequest(void *device, int write, BYTE type, WORD address, WORD length, void *data);
int __cdecl HEICCMRequest(void *device, int write, BYTE type, WORD address, WORD length, void *data);
int __cdecl HEICloseDevice(void *device);

int main(void)
{
    BYTE transport[120] = {4, 0, 3, 0}, device[126] = {2, 0, 0x70, 0x70, 127, 0, 0, 100};
    WORD written = 0x1234, read = 0;
    TRY(PASCAL_HEIOpen(3));
    TRY(PASCAL_HEIOpenTransport(transport, 3, NULL));
    TRY(PASCAL_HEIOpenDevice(transport, device, 3, 10000, 1, 0));
    TRY(HEICCMRequest(device, 1, 0x31, 02001, 2, &written));
    TRY(PASCAL_HEICCMRequest(device, 0, 0x31, 02001, 2, &read));
    TRY(HEICloseDevice(device));
    printf("V2000 %X\n", read);
    return 0;
}
