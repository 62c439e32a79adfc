/* Stores and starts a program that the module runs by itself: IO_00 comes on half a second after IO_10
 * does, and goes off with IO_11. Port 0 must be outputs and port 1 inputs. */
#include "emd8216_example.h"

int main(int argc, char **argv)
{
    StandaloneData steps[32] = {
        /* watch, levels, ticks, outputs, timer mode, output mode */
        {0x0100, 0x0100, 100, 0x0001, 1, 1},
        {0x0200, 0x0200, 0, 0x0001, 0, 0},
    };
    StandaloneData stored[32];
    u8 number, running, at_power_on;

    if (argc != 2)
        usage(argv[0], "");
    open_card(argv[1]);

    /* An upload is not atomic, so the program must not run until it has been read back. */
    check(EMD8216_standalone_disable(CARD));
    check(EMD8216_standalone_config_set(CARD, 2, steps, 0));
    check(EMD8216_standalone_config_read(CARD, &number, stored, &running, &at_power_on));
    if (number != 2 || memcmp(steps, stored, sizeof steps) != 0) {
        fprintf(stderr, "the module stored another program; it stays stopped\n");
        return 1;
    }
    check(EMD8216_standalone_enable(CARD));
    puts("the program is running");
    check(EMD8216_close(CARD));
    return 0;
}
