/* Reads words or points from the PLC behind an ECOM.
 *
 *     hei_read_plc 192.168.1.20 V2000 4
 */
/* link: hei32_3 fieldio */
#include <stdio.h>
#include <stdlib.h>

#include "fieldio_hei.h"
#include "hei.h"

static HEITransport transport;
static HEIDevice device;

static void check(int status)
{
    if (status != 0) {
        fprintf(stderr, "%s\n", fieldio_last_error());
        exit(1);
    }
}

static void open_device(const char *address)
{
    unsigned char *raw = device.Address.Raw;
    unsigned a, b, c, d, port = 28784;
    if (sscanf(address, "%3u.%3u.%3u.%3u:%5u", &a, &b, &c, &d, &port) < 4 || (a | b | c | d) > 255 || port > 65535) {
        fprintf(stderr, "%s is not an IP address\n", address);
        exit(2);
    }
    /* The address is a sockaddr_in, so the port and the octets are in network order. */
    device.Address.AddressIP.Family = 2;
    raw[2] = (BYTE)(port >> 8), raw[3] = (BYTE)port;
    raw[4] = (BYTE)a, raw[5] = (BYTE)b, raw[6] = (BYTE)c, raw[7] = (BYTE)d;
    transport.Transport = HEIT_WINSOCK;
    transport.Protocol = HEIP_IP;
    check(HEIOpen(HEIAPIVERSION));
    check(HEIOpenTransport(&transport, HEIAPIVERSION, NULL));
    check(HEIOpenDevice(&transport, &device, HEIAPIVERSION, 1000, 3, 0));
}

int main(int argc, char **argv)
{
    uint16_t values[2048]; /* the most that one call reads */
    uint32_t count, index;
    if (argc != 3 && argc != 4) {
        fprintf(stderr, "usage: hei_read_plc ADDRESS[:PORT] PLC-ADDRESS [COUNT]\n");
        return 2;
    }
    count = argc == 4 ? (uint32_t)strtoul(argv[3], NULL, 10) : 1;
    open_device(argv[1]);
    check(fieldio_hei_read_plc(&device, argv[2], values, count));
    /* Many ladder programs keep numbers in BCD, which reads right in hexadecimal. */
    for (index = 0; index < count; index++)
        printf("%s+%u: %u (0x%04X)\n", argv[2], (unsigned)index, values[index], values[index]);
    HEICloseDevice(&device);
    HEICloseTransport(&transport);
    return HEIClose();
}
