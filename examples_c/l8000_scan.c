/* Lists the modules on a bus, in every protocol, at one baud rate or at all. It changes nothing. */
#include "l8000_example.h"

static int32_t FIELDIO_STDCALL show(void *context, uint32_t done, uint32_t total, const L8000_Found *found)
{
    (void)context;
    if (found) {
        printf("%02X %6u baud %-8s %s\n", (unsigned)found->address, (unsigned)found->baud,
               protocol_name(found->protocol), found->name);
        fflush(stdout);
    }
    fprintf(stderr, "%3u%%\r", (unsigned)(100 * done / total));
    return 0;
}

int main(int argc, char **argv)
{
    int32_t bus;
    uint32_t baud, count;
    uint8_t first, last;

    if (argc != 5 && argc != 6)
        usage(argv[0], "PORT FIRST_ADDRESS LAST_ADDRESS TIMEOUT_MS [BAUD]");
    first = (uint8_t)parse_number(argv[2], 16, 255);
    last = (uint8_t)parse_number(argv[3], 16, 255);
    baud = argc == 6 ? (uint32_t)parse_number(argv[5], 10, 115200) : 9600;

    /* Each empty address costs one timeout. 50 ms is enough for most adapters. */
    check(L8000_open(argv[1], baud, (uint32_t)parse_number(argv[4], 10, 60000), &bus));
    check(L8000_scan(bus, first, last, &baud, argc == 6, L8000_SCAN_ALL, show, NULL, NULL, 0, &count));
    printf("%u found\n", (unsigned)count);
    check(L8000_close(bus));
    return 0;
}
