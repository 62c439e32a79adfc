/* Runs a feeder on output 0 until input 0 has counted enough parts. If the program dies or hangs
 * meanwhile, the module's watchdog stops the feeder. */
#include "l8000_example.h"

int main(int argc, char **argv)
{
    int32_t bus, module;
    uint32_t wanted, count = 0, safe_value;

    if (argc != 6)
        usage(argv[0], "PORT BAUD PROTOCOL ADDRESS PULSES");
    wanted = (uint32_t)parse_number(argv[5], 10, 65535);
    bus = open_bus(argv[1], argv[2]);
    module = attach(bus, argv[4], argv[3]);

    check(L8000_read_preset(module, L8000_SAFE_VALUE, &safe_value));
    if (safe_value & 1) {
        fputs("the module's safe value would leave output 0 on\n", stderr);
        return 1;
    }
    check(L8000_clear_counter(module, 0));
    check(L8000_clear_watchdog(module));
    check(L8000_enable_watchdog(module, 3000));
    check(L8000_write_output(module, 0, 1));

    /* The module does the counting, so no pulse is lost between polls. */
    while (count < wanted) {
        check(L8000_host_ok(module));
        sleep_ms(50);
        check(L8000_read_counter(module, 0, &count));
    }
    check(L8000_write_output(module, 0, 0));
    check(L8000_disable_watchdog(module));
    printf("%u pulses\n", (unsigned)count);
    check(L8000_close(bus));
    return 0;
}
