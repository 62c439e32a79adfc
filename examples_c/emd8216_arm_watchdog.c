/* Arms the watchdog, feeds it for some seconds, then stops: a second later all outputs go off. */
#include "emd8216_example.h"

int main(int argc, char **argv)
{
    u8 safe_outputs[2] = {0, 0}, levels;
    int polls;

    if (argc != 3 || atoi(argv[2]) <= 0)
        usage(argv[0], "SECONDS");
    open_card(argv[1]);
    check(EMD8216_WDT_set(CARD, 10, safe_outputs));
    check(EMD8216_WDT_enable(CARD));

    /* Any call feeds it. The library never does, so a program that hangs is noticed. */
    for (polls = atoi(argv[2]) * 5; polls > 0; polls--) {
        check(EMD8216_port_read(CARD, 1, &levels));
        sleep_ms(200);
    }
    puts("leaving the watchdog armed");
    check(EMD8216_close(CARD));
    return 0;
}
