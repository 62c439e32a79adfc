/* What the HEI tests share: a transport, and devices that are built by hand or found. */
#ifndef HEI_OPEN_H
#define HEI_OPEN_H

#include <string.h>

#include "harness.h"
#include "hei.h"

/* A reply is expected, so the wait is long enough for a loaded machine. */
#define PATIENT_MS 20000

static inline void open_transport(HEITransport *transport)
{
    memset(transport, 0, sizeof *transport);
    transport->Transport = HEIT_WINSOCK;
    transport->Protocol = HEIP_IP;
    CHECK_EQ(HEIOpen(HEIAPIVERSION), 0);
    CHECK_EQ(HEIOpenTransport(transport, HEIAPIVERSION, NULL), 0);
}

/* 127.0.0.`host`, which the test's map leads to a simulator. The rest of the struct is junk. */
static inline void address_device(HEIDevice *device, BYTE host)
{
    memset(device, 0xA5, sizeof *device);
    memset(&device->Address, 0, sizeof device->Address);
    device->Address.AddressIP.Family = 2;
    device->Address.AddressIP.Port = 0x7070;
    device->Address.AddressIP.AddressingType.bAddr.b1 = 127;
    device->Address.AddressIP.AddressingType.bAddr.b4 = host;
}

static inline void open_device(HEITransport *transport, HEIDevice *device, BYTE host)
{
    address_device(device, host);
    CHECK_EQ(HEIOpenDevice(transport, device, HEIAPIVERSION, PATIENT_MS, 0, 0), 0);
}

/* Discovery lasts a fixed time, which a loaded machine can miss. Returns how many modules answered. */
static inline WORD discover(HEITransport *transport, HEIDevice *devices, WORD capacity)
{
    WORD count = 0;
    DWORD wait;
    for (wait = 100; count == 0 && wait < PATIENT_MS; wait *= 2) {
        HEISetQueryTimeout(wait);
        count = capacity;
        CHECK_EQ(HEIQueryDevices(transport, devices, &count, HEIAPIVERSION), 0);
    }
    return count;
}

#endif
