/* Many devices in one call, beside one device and beside fewer. */
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "devices.h"
#include "fieldio.h"
#include "measure.h"
#include "responder.h"

#define CARDS 2000
/* A lost reply would show as a sweep of half this timeout, when the request is sent again. */
#define URL "emd8216://127.0.0.1:%u?password=12345678&timeout=20000"

static int32_t handles[CARDS];
static double slowest_sweep;

static void sweep(int count)
{
    double start = now();
    sweep_urls(handles, count);
    if (now() - start > slowest_sweep)
        slowest_sweep = now() - start;
}

static void compare_with_one_call(void)
{
    uint16_t ports[MAX_HEI_DEVICES];
    start_udp_responder(COUNT(ports), 0.005, ports);
    for (int index = 0; index < COUNT(ports); index++) {
        handles[index] = open_url(URL, ports[index]);
        open_hei(index, ports[index]);
    }
    struct contender all[] = {
        {"HEIReadIO", poll_hei, 0},
        {"HEIReadIOEx, 64 devices", sweep_hei, COUNT(ports)},
        {"fieldio_read_inputs, EMD-8216 (two ports)", poll_url, handles[0]},
        {"fieldio_read_many, 64 of them", sweep, COUNT(ports)},
    };
    print_heading("Devices that answer after 5 ms");
    race(all, COUNT(all), 11, 0.15);
    print_at_most("HEIReadIOEx, time / one call's", time_ratio(1, 0), 1.5);
    print_at_most("fieldio_read_many, time / one call's", time_ratio(3, 2), 1.5);
    for (int index = 0; index < COUNT(ports); index++)
        fieldio_close(handles[index]);
}

static double resident_kib(const char *field)
{
    char line[128];
    double kib = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, status))
        if (strncmp(line, field, strlen(field)) == 0)
            kib = atof(line + strlen(field));
    fclose(status);
    return kib;
}

static void compare_sizes(double delay, const char *title)
{
    static uint16_t ports[CARDS];
    struct contender all[] = {{"200 cards", sweep, 200}, {"2,000 cards", sweep, CARDS}};
    start_udp_responder(CARDS, delay, ports);
    malloc_trim(0);
    double before = resident_kib("VmRSS:");
    for (int index = 0; index < CARDS; index++)
        handles[index] = open_url(URL, ports[index]);
    print_heading(title);
    slowest_sweep = 0;
    race(all, COUNT(all), 21, 0.1);
    print_at_most("time for 2,000 / time for 200", time_ratio(1, 0), 11);
    print_at_most("slowest sweep in seconds; a lost reply costs 10", slowest_sweep, 1);
    print_at_most("peak growth of resident memory, KiB a card", (resident_kib("VmHWM:") - before) / CARDS, 8);
    for (int index = 0; index < CARDS; index++)
        fieldio_close(handles[index]);
}

int main(void)
{
    compare_with_one_call();
    compare_sizes(0, "fieldio_read_many over EMD-8216s that answer at once");
    compare_sizes(0.001, "fieldio_read_many over EMD-8216s that answer after 1 ms");
    return 0;
}
