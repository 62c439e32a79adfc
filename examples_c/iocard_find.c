/* Lists the WIZnet bridges, such as a 3el card's, that answer at an address or a broadcast address.
 *
 *     iocard_find ADDRESS          255.255.255.255 asks on every interface
 */
#include <stdio.h>

#include "IOCARD.h"
#include "fieldio.h"

#define CAPACITY 64

int main(int argc, char **argv)
{
    IOCARD_bridge bridges[CAPACITY];
    uint32_t count;

    if (argc != 2) {
        fprintf(stderr, "usage: %s ADDRESS\n", argv[0]);
        return 2;
    }
    if (IOCARD_discover(argv[1], IOCARD_CONFIG_PORT, NULL, 2000, bridges, CAPACITY, &count) != IOCARD_OK) {
        fprintf(stderr, "%s\n", fieldio_last_error());
        return 1;
    }
    for (uint32_t index = 0; index < count && index < CAPACITY; index++) {
        const IOCARD_bridge *bridge = &bridges[index];
        for (int byte = 0; byte < 6; byte++)
            printf("%02X%c", bridge->mac[byte], byte < 5 ? ':' : ' ');
        printf("%s:%u %s %s\n", bridge->address, (unsigned)bridge->port, bridge->name, bridge->status);
    }
    printf("%lu found\n", (unsigned long)count);
    return 0;
}
