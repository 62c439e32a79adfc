/* hei.h pins each size and offset as it compiles. This checks what it cannot: the bit fields, and that the
   library agrees with this compiler on the structs, the calling conventions and narrow arguments. */
/* link: hei32_3 HEI_PAS */
#include <string.h>

#include "harness.h"
#include "hei_pas.h"

/* Setting `field` to 1 sets this bit of this byte. */
#define CHECK_BIT(type, field, byte, bit) \
    do { \
        type value; \
        memset(&value, 0, sizeof value); \
        value.field = 1; \
        CHECK_EQ(((BYTE *)&value)[byte], 1 << (bit)); \
    } while (0)

static void bit_fields_lie_as_on_the_wire(void) {
    CHECK_BIT(SerialSetup, StopBits, 4, 0);
    CHECK_BIT(SerialSetup, DataBits, 4, 1);
    CHECK_BIT(SerialSetup, Parity, 4, 2);
    CHECK_BIT(SerialSetup, Mode, 4, 4);
    CHECK_BIT(SerialSetup, UseRTS, 4, 5);
    CHECK_BIT(DeviceDef, RunRelay, 20, 0);
    CHECK_BIT(DeviceDef, BattLow, 20, 1);
    CHECK_BIT(StartupSettings, IgnoreUserMain, 0, 0);
    CHECK_BIT(StartupSettings, IgnoreDebugMsg, 0, 2);
    CHECK_BIT(sERMDeviceInfo, Supported, 1, 0);
    CHECK_BIT(sERMDeviceInfo, GotWatchDogSetupComplete, 1, 6);
    CHECK_BIT(sERMInfo, RunMode, 105, 0);
    CHECK_BIT(SupportDef, SUP_FUN_POLLING, 2, 0);
    CHECK_BIT(SupportDef, SUP_FUN_READ_MODULE_STATUS, 3, 7);
    CHECK_BIT(SupportDef, SUP_FUN_CCM_REQUEST, 4, 4);
    CHECK_BIT(SupportDef, SUP_FUN_SERIAL_PORT, 5, 4);
    CHECK_BIT(SupportDef, SUP_FUN_WRITE_IO_NO_READ, 6, 5);
    CHECK_BIT(SupportDef, SUP_HOT_SWAP, 7, 7);
    CHECK_BIT(SupportDef, SUP_HTTP, 8, 1);
}

static void a_dword_has_32_bits(void) {
    CHECK_EQ(sizeof(DWORD), 4);
    CHECK_EQ(sizeof(HEIDevice), sizeof(void *) == 4 ? 126 : 138);
    CHECK_EQ(sizeof(HEITransport), sizeof(void *) == 4 ? 120 : 124);
}

/* Nothing is ever sent to this device. */
static void fill(HEITransport *transport, HEIDevice *device) {
    memset(transport, 0xCC, sizeof *transport);
    transport->Transport = HEIT_WINSOCK;
    transport->Protocol = HEIP_IP;
    CHECK_EQ(PASCAL_HEIOpenTransport(transport, HEIAPIVERSION, NULL), 0);
    memset(device, 0xCC, sizeof *device);
    memset(&device->Address, 0, sizeof device->Address);
    device->Address.AddressIP.Family = 2;
    device->Address.AddressIP.Port = 0x7070;
    device->Address.AddressIP.AddressingType.bAddr.b1 = 127;
    device->Address.AddressIP.AddressingType.bAddr.b4 = 1;
}

/* HEIE_NO_RESPONSE if the device is open. */
static int probe(HEIDevice *device) {
    BYTE datagram[32];
    int size = sizeof datagram;
    return HEIGetResponse(device, datagram, &size, TRUE);
}

static void opening_writes_the_fields_where_this_compiler_has_them(void) {
    HEITransport transport;
    HEIDevice devices[2];
    fill(&transport, &devices[1]);
    fill(&transport, &devices[0]);
    CHECK_EQ(HEIOpenDevice(&transport, &devices[0], HEIAPIVERSION, 250, 7, FALSE), 0);
    CHECK_EQ(devices[0].Timeout, 250);
    CHECK_EQ(devices[0].Retrys, 7);
    CHECK_EQ(devices[0].DataOffset, PACKET_HEADER_SIZE);
    CHECK(devices[0]._pTransport == &transport);
    CHECK_EQ(devices[0].dwParam, 0xCCCCCCCC);
    CHECK_EQ(devices[0].LastAppVal, 0xCCCC);
    CHECK_EQ(devices[0].UseProxy + devices[0].Reserved[43], 0);
    CHECK_EQ(devices[1].Address.AddressIP.Family, 2);
    CHECK(transport.pSourceAddress == NULL);
    CHECK_EQ(transport.Reserved[0], 0xCC);
    CHECK_EQ(HEICloseDevice(&devices[0]), 0);
}

static void a_moved_struct_works_through_both_libraries_and_a_stale_one_through_neither(void) {
    HEITransport transport;
    HEIDevice device;
    BYTE elsewhere[1 + sizeof(HEIDevice)];
    HEIDevice *moved = (HEIDevice *)(elsewhere + 1);
    fill(&transport, &device);
    CHECK_EQ(probe(&device), HEIE_INVALID_DEVICE);
    CHECK_EQ(PASCAL_HEIOpenDevice(&transport, &device, HEIAPIVERSION, 50, 3, FALSE), 0);
    *moved = device;
    CHECK_EQ(probe(moved), HEIE_NO_RESPONSE);
    CHECK_EQ(HEICloseDevice(moved), 0);
    CHECK_EQ(probe(&device), HEIE_INVALID_DEVICE);
    CHECK_EQ(PASCAL_HEICloseDevice(&device), 0);
}

static void junk_above_a_word_argument_is_ignored(void) {
    typedef int(FIELDIO_STDCALL * WideOpen)(HEITransport *, HEIDevice *, DWORD, DWORD, DWORD, BOOL);
    void (*volatile untyped)(void) = (void (*)(void))PASCAL_HEIOpenDevice;
    HEITransport transport;
    HEIDevice device;
    fill(&transport, &device);
    CHECK_EQ(((WideOpen)untyped)(&transport, &device, 0x12340003, 0x56780032, 0x9ABC0002, FALSE), 0);
    CHECK_EQ(device.Timeout, 50);
    CHECK_EQ(device.Retrys, 2);
    CHECK_EQ(HEICloseDevice(&device), 0);
}

int main(void) {
    RUN(bit_fields_lie_as_on_the_wire);
    RUN(a_dword_has_32_bits);
    RUN(opening_writes_the_fields_where_this_compiler_has_them);
    RUN(a_moved_struct_works_through_both_libraries_and_a_stale_one_through_neither);
    RUN(junk_above_a_word_argument_is_ignored);
    return finish();
}
