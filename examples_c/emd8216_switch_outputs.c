/* Switches one output and leaves the others alone. */
#include "emd8216_example.h"

int main(int argc, char **argv)
{
    unsigned port = 0, point = 0;
    u8 is_input;

    if (argc != 4 || strlen(argv[2]) != 5 || sscanf(argv[2], "IO_%1u%1u", &port, &point) != 2 ||
        (strcmp(argv[3], "on") && strcmp(argv[3], "off")))
        usage(argv[0], "IO_00..IO_17 on|off");
    open_card(argv[1]);

    /* A module acknowledges a write to an input and ignores it. */
    check(EMD8216_point_config_read(CARD, (u8)port, (u8)point, &is_input));
    if (is_input) {
        fprintf(stderr, "%s is an input\n", argv[2]);
        return 1;
    }
    check(EMD8216_point_set(CARD, (u8)port, (u8)point, strcmp(argv[3], "on") == 0));
    check(EMD8216_close(CARD));
    return 0;
}
