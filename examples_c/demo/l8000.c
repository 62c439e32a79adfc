/* Two L-8000 modules on one RS-485 bus, one talking ASCII and one Modbus. The sim_ calls play the plant. */
/* link: fieldio */
/* sim: l8000 --link {tmp}/bus --module 01:8055 --module 02:8067:rtu */
/* map: COM7={0} */
#include <stdio.h>
#include <stdlib.h>

#include "../../ctests/sim_console.h"
#include "L8000.h"
#include "fieldio.h"

static void check(int32_t status)
{
    if (status != L8000_OK) {
        printf("failed: %s\n", fieldio_last_error());
        exit(1);
    }
}

static void show(const char *channels, uint32_t bits, const char *what)
{
    int channel;
    printf("  %-11s ", channels);
    for (channel = 0; channel < 8; channel++)
        printf("%c ", bits >> channel & 1 ? '#' : '.');
    printf(" %s\n", what);
}

int main(void)
{
    int32_t bus, switches, relays;
    uint32_t baud = 9600, count, index, inputs, outputs;
    L8000_Found found[2];

    puts("Scan");
    check(L8000_open("COM7", baud, 500, &bus));
    check(L8000_scan(bus, 1, 2, &baud, 1, L8000_SCAN_ASCII | L8000_SCAN_RTU, NULL, NULL, found, 2, &count));
    for (index = 0; index < count && index < 2; index++)
        printf("  address %02X: L-%s, %s\n", (unsigned)found[index].address, found[index].name,
               found[index].protocol == L8000_RTU ? "Modbus RTU" : "ASCII");
    check(L8000_attach(bus, 1, "8055", L8000_ASCII, &switches));
    check(L8000_attach(bus, 2, "8067", L8000_RTU, &relays));

    puts("Inputs to relays");
    sim_command(0, "inputs 01 0x25");
    check(L8000_read_inputs(switches, &inputs));
    show("01 DI0..7", inputs, "after the plant closed three switches");
    check(L8000_write_outputs(relays, inputs));
    check(L8000_read_outputs(relays, &outputs));
    show("02 RL1..8", outputs, "copied over Modbus");

    puts("Counters");
    sim_command(0, "pulse 01 3 25");
    check(L8000_read_counter(switches, 3, &count));
    printf("  DI3 counted %u pulses\n", (unsigned)count);

    puts("Watchdog: armed for 0.5 s, and the program hangs");
    check(L8000_write_preset(relays, L8000_SAFE_VALUE, 0x80));
    check(L8000_enable_watchdog(relays, 500));
    if (!sim_wait_for(0, "02.watchdog=tripped"))
        return 1;
    check(L8000_read_outputs(relays, &outputs));
    show("02 RL1..8", outputs, "tripped: the module went to its safe value, 0x80");
    if (L8000_write_outputs(relays, 0xFF) != L8000_E_WATCHDOG_TRIPPED)
        return 1;
    printf("  %s\n", fieldio_last_error());

    check(L8000_close(bus));
    return 0;
}
