/* Prints the level of each point that is configured as an input. */
#include "emd8216_example.h"

int main(int argc, char **argv)
{
    u8 port, point, inputs, levels;

    if (argc != 2)
        usage(argv[0], "");
    open_card(argv[1]);
    for (port = 0; port < 2; port++) {
        check(EMD8216_port_config_read(CARD, port, &inputs));
        check(EMD8216_port_read(CARD, port, &levels));
        for (point = 0; point < 8; point++)
            if (inputs >> point & 1)
                printf("IO_%d%d %s\n", port, point, levels >> point & 1 ? "on" : "off");
    }
    check(EMD8216_close(CARD));
    return 0;
}
