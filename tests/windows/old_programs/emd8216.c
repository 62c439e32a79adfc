/* link: EMD8216 */
/* sim: emd8216 --listen 127.0.0.1:0 */
/* map: 127.0.0.100={0} */
#include "try.h"

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned long u32;

u32 __stdcall EMD8216_initial(u32 card, u8 address[4], u16 host_port, u16 port, u16 timeout, u8 *type);
u32 __stdcall EMD8216_security_unlock(u32 card, u8 password[8]);
u32 __stdcall EMD8216_port_config_set(u32 card, u8 port, u8 config);
u32 __stdcall EMD8216_port_set(u32 card, u8 port, u8 data);
u32 __stdcall EMD8216_port_read(u32 card, u8 port, u8 *data);
u32 __stdcall EMD8216_close(u32 card);

int main(void)
{
    u8 address[4] = {127, 0, 0, 100}, password[] = "12345678", type, outputs;
    TRY(EMD8216_initial(0, address, 0, 6936, 10000, &type));
    TRY(EMD8216_security_unlock(0, password));
    TRY(EMD8216_port_config_set(0, 1, 0x00));
    TRY(EMD8216_port_set(0, 1, 0xA5));
    TRY(EMD8216_port_read(0, 1, &outputs));
    TRY(EMD8216_close(0));
    printf("outputs %02X\n", outputs);
    return 0;
}
