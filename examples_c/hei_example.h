/* What the Host Engineering examples share: opening the module named on the command line. */
#ifndef HEI_EXAMPLE_H
#define HEI_EXAMPLE_H

#include "example.h"
#include "fieldio_hei.h"
#include "hei.h"

static HEITransport transport;
static HEIDevice device;

static void open_device(const char *address)
{
    /* The address is a sockaddr_in, so the port and the octets are in network order. */
    BYTE *raw = device.Address.Raw;
    WORD port = parse_address(address, raw + 4, 28784);
    device.Address.AddressIP.Family = 2;
    raw[2] = (BYTE)(port >> 8), raw[3] = (BYTE)port;
    transport.Transport = HEIT_WINSOCK;
    transport.Protocol = HEIP_IP;
    check(HEIOpen(HEIAPIVERSION));
    check(HEIOpenTransport(&transport, HEIAPIVERSION, NULL));
    check(HEIOpenDevice(&transport, &device, HEIAPIVERSION, 1000, 3, 0));
}

#endif
