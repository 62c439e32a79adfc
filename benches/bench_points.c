/* Points by name: many devices beside one, and one bit beside the family's own call. */
#include <stdio.h>

#include "EMD8216.h"
#include "devices.h"
#include "fieldio.h"
#include "measure.h"
#include "responder.h"

#define DEVICES 64
#define POINTS 16
#define URL "emd8216://127.0.0.1:%u?password=12345678&timeout=20000"

static int32_t handles[DEVICES * POINTS];
static const char *names[DEVICES * POINTS];

static void get_many(int devices)
{
    static double values[DEVICES * POINTS];
    static int32_t statuses[DEVICES * POINTS];
    REQUIRE(fieldio_get_many(handles, names, devices * POINTS, values, statuses) == 0);
    for (int index = 0; index < devices * POINTS; index++)
        REQUIRE(values[index] == (INPUT_BYTE >> index % 8 & 1));
}

static void compare_many(void)
{
    static char spelt[POINTS][8];
    uint16_t ports[DEVICES];
    struct contender all[] = {{"one EMD-8216 (two ports)", get_many, 1}, {"64 of them", get_many, DEVICES}};
    start_udp_responder(DEVICES, 0.005, ports);
    for (int point = 0; point < POINTS; point++)
        snprintf(spelt[point], sizeof spelt[point], "IO_%d%d", point / 8, point % 8);
    for (int index = 0; index < DEVICES * POINTS; index++) {
        handles[index] = index % POINTS ? handles[index - 1] : open_url(URL, ports[index / POINTS]);
        names[index] = spelt[index % POINTS];
    }
    print_heading("fieldio_get_many of 16 points on each device, which answers after 5 ms");
    race(all, COUNT(all), 11, 0.15);
    print_at_most("time for 64 devices / time for one", time_ratio(1, 0), 1.15);
    for (int device = 0; device < DEVICES; device++)
        fieldio_close(handles[device * POINTS]);
}

static void get_bit(int handle)
{
    double value;
    REQUIRE(fieldio_get(handle, "IO_01", &value) == 0 && value == (INPUT_BYTE >> 1 & 1));
}

/* A device that answers at once hides none of the cost of finding the name. A slow one shows it with cold caches. */
static void compare_one(double delay)
{
    uint16_t port;
    start_udp_responder(1, delay, &port);
    open_emd(0, port, 0);
    struct contender all[] = {
        {"EMD8216_port_read, Host_Port 0", poll_emd, 0},
        {"fieldio_get of IO_01", get_bit, open_url(URL, port)},
    };
    print_heading(delay ? "One bit of a device that answers after 5 ms" : "One bit of a device that answers at once");
    race(all, COUNT(all), 61, 0.05);
    print_at_most("fieldio_get, time / the family's own call's", time_ratio(1, 0), 1.1);
    EMD8216_close(0);
}

int main(void)
{
    compare_many();
    compare_one(0);
    compare_one(0.005);
    return 0;
}
