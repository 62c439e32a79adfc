/* Lists the EBCs and ECOMs that answer a broadcast, including those that have no IP address yet.
 *
 *     hei_discover [MILLISECONDS-TO-LISTEN]
 */
#include <stdio.h>
#include <stdlib.h>

#include "fieldio.h"
#include "hei.h"

#define MAX_MODULES 256

static HEITransport transport;

static void describe(HEIDevice *device)
{
    const BYTE *mac = device->ENetAddress, *ip = device->Address.Raw + 4;
    int has_no_ip = device->Address.Raw[19] == 1;
    DeviceDef identity;
    BYTE name[257] = {0}, *letter;
    WORD size = sizeof name - 1;

    printf("%02X:%02X:%02X:%02X:%02X:%02X  ", mac[0], mac[1], mac[2], mac[3], mac[4], mac[5]);
    if (has_no_ip)
        printf("no IP address  ");
    else
        printf("%u.%u.%u.%u  ", ip[0], ip[1], ip[2], ip[3]);

    /* Only an addressed broadcast reaches a module without an IP address. */
    if (HEIOpenDevice(&transport, device, HEIAPIVERSION, 1000, 3, has_no_ip) != 0) {
        printf("%s\n", fieldio_last_error());
        return;
    }
    if (HEIReadDeviceDef(device, (BYTE *)&identity, sizeof identity) == 0)
        printf("%s  ", identity.ModuleType == MT_EBC ? "EBC" : identity.ModuleType == MT_ECOM ? "ECOM" : "other");
    if (HEIReadSetupData(device, DT_NODE_NAME, name, &size) == 0)
        for (letter = name; *letter; letter++)
            putchar(*letter >= ' ' && *letter <= '~' ? *letter : '?');
    putchar('\n');
    HEICloseDevice(device);
}

int main(int argc, char **argv)
{
    static HEIDevice devices[MAX_MODULES];
    WORD count = MAX_MODULES, index;
    transport.Transport = HEIT_WINSOCK;
    transport.Protocol = HEIP_IP;
    if (argc > 1)
        HEISetQueryTimeout((DWORD)strtoul(argv[1], NULL, 10));
    if (HEIOpen(HEIAPIVERSION) != 0 || HEIOpenTransport(&transport, HEIAPIVERSION, NULL) != 0 ||
        HEIQueryDevices(&transport, devices, &count, HEIAPIVERSION) != 0) {
        fprintf(stderr, "%s\n", fieldio_last_error());
        return 1;
    }
    for (index = 0; index < count; index++)
        describe(&devices[index]);
    printf("%u found\n", count);
    HEICloseTransport(&transport);
    return HEIClose();
}
