/* A program as one would write it for EMD8216.dll. Only the sim_ calls, which play the plant, are extra. */
/* link: EMD8216 */
/* sim: emd8216 --listen 127.0.0.1:0 */
/* map: 127.0.0.100={0} */
#include <stdio.h>
#include <stdlib.h>

#include "../../ctests/sim_console.h"
#include "EMD8216.h"

static void check(u32 Status)
{
    if (Status != JSDRV_NO_ERROR) {
        printf("failed with status %u\n", (unsigned)Status);
        exit(1);
    }
}

static void show(u32 CardID, u8 port, const char *what)
{
    u8 data;
    int point;
    check(EMD8216_port_read(CardID, port, &data));
    printf("  IO_%d0..%d7  ", port, port);
    for (point = 0; point < 8; point++)
        printf("%c ", data >> point & 1 ? '#' : '.');
    printf(" %s\n", what);
}

int main(void)
{
    u32 CardID = 0, counter[8];
    u8 IP_Address[4] = {127, 0, 0, 100}, password[8] = {'1', '2', '3', '4', '5', '6', '7', '8'};
    u8 CardType, Version[2], safe_state[2] = {0x80, 0x00};

    check(EMD8216_initial(CardID, IP_Address, 0, 6936, 1000, &CardType));
    check(EMD8216_security_unlock(CardID, password));
    check(EMD8216_firmware_version_read(CardID, Version));
    printf("EMD-8216 with firmware %d.%d\n", Version[1], Version[0]);
    check(EMD8216_port_config_set(CardID, 0, 0x00));
    check(EMD8216_port_config_set(CardID, 1, 0xFF));

    puts("Outputs");
    check(EMD8216_port_set(CardID, 0, 0x05));
    show(CardID, 0, "after port_set(0x05)");
    check(EMD8216_point_set(CardID, 0, 4, 1));
    show(CardID, 0, "after point_set(4)");

    puts("Inputs");
    show(CardID, 1, "at rest");
    sim_command(0, "set IO_12 on");
    show(CardID, 1, "after the plant closed a switch on IO_12");

    puts("Counters");
    check(EMD8216_counter_mask_set(CardID, 1, 0x01));
    check(EMD8216_counter_enable(CardID));
    sim_command(0, "pulse IO_10 25");
    check(EMD8216_counter_read(CardID, 1, counter));
    printf("  IO_10 counted %u pulses\n", (unsigned)counter[0]);

    puts("Watchdog");
    check(EMD8216_WDT_set(CardID, 10, safe_state));
    check(EMD8216_WDT_enable(CardID));
    show(CardID, 0, "armed for 1 s; the program now hangs");
    if (!sim_wait_for(0, "watchdog=tripped"))
        return 1;
    show(CardID, 0, "tripped: the module went to its safe state, 0x80");

    check(EMD8216_close(CardID));
    return 0;
}
