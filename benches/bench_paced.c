/* Polling an L-8000 on a simulated bus that takes as long as the wire would. */
/* sim: l8000 --link {tmp}/0 --pace --baud 9600 --protocol ascii --module 01:8055 */
/* sim: l8000 --link {tmp}/1 --pace --baud 9600 --protocol rtu --module 01:8055 */
/* sim: l8000 --link {tmp}/2 --pace --baud 115200 --protocol ascii --module 01:8055 */
/* sim: l8000 --link {tmp}/3 --pace --baud 115200 --protocol rtu --module 01:8055 */
/* map: COM1={0};COM2={1};COM3={2};COM4={3} */
#include <stdio.h>

#include "L8000.h"
#include "measure.h"

static const struct line {
    const char *name, *port;
    uint32_t baud, protocol;
} lines[] = {
    {"ASCII at 9,600 baud", "COM1", 9600, L8000_ASCII},
    {"RTU at 9,600 baud", "COM2", 9600, L8000_RTU},
    {"ASCII at 115,200 baud", "COM3", 115200, L8000_ASCII},
    {"RTU at 115,200 baud", "COM4", 115200, L8000_RTU},
};

/* ASCII: 5 characters out and 8 back. RTU: 8 out and 6 back, with a gap after each frame. */
static double microseconds_on_the_wire(const struct line *line)
{
    double character = 10 * 1e6 / line->baud, gap = line->baud > 19200 ? 1750 : 3.5 * character;
    return line->protocol == L8000_RTU ? 14 * character + 2 * gap : 13 * character;
}

static void poll_module(int module)
{
    uint32_t inputs = 1;
    REQUIRE(L8000_read_inputs(module, &inputs) == 0 && inputs == 0);
}

int main(void)
{
    struct contender all[COUNT(lines)];
    char text[80];
    for (int index = 0; index < COUNT(lines); index++) {
        int32_t bus, module;
        REQUIRE(L8000_open(lines[index].port, lines[index].baud, 1000, &bus) == 0);
        REQUIRE(L8000_attach(bus, 1, "8055", lines[index].protocol, &module) == 0);
        all[index] = (struct contender){lines[index].name, poll_module, module};
    }
    print_heading("L8000_read_inputs on the paced simulator");
    race(all, COUNT(all), 11, 0.25);
    for (int index = 0; index < COUNT(lines); index++) {
        snprintf(text, sizeof text, "%s, %% of the wire's limit", lines[index].name);
        print_at_least(text, 100 * microseconds_on_the_wire(&lines[index]) / median_time(index), 90);
    }
    return 0;
}
