/* Counts the pulses on the inputs of port 1 for some seconds. */
#include "emd8216_example.h"

int main(int argc, char **argv)
{
    u32 before[8], after[8];
    int point;

    if (argc != 3 || atoi(argv[2]) <= 0)
        usage(argv[0], "SECONDS");
    open_card(argv[1]);
    check(EMD8216_counter_mask_set(CARD, 1, 0xFF));
    check(EMD8216_counter_enable(CARD));

    /* Taking a difference loses no pulse, as clearing can, and is right across a wrap. */
    check(EMD8216_counter_read(CARD, 1, before));
    puts("counting");
    fflush(stdout);
    sleep_ms(atoi(argv[2]) * 1000);
    check(EMD8216_counter_read(CARD, 1, after));
    for (point = 0; point < 8; point++)
        printf("IO_1%d %u\n", point, (unsigned)(after[point] - before[point]));
    check(EMD8216_close(CARD));
    return 0;
}
