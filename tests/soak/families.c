/* The calls of each family. plant/devices.rs knows them by their bytes. */
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "DCON_PC.h"
#include "EMD8216.h"
#include "IOCARD.h"
#include "L8000.h"
#include "family.h"
#include "fieldio.h"
#include "fieldio_hei.h"
#include "hei.h"

#define HEI_RETRIES 2
#define BAUD 115200

static uint16_t port_of(const struct device *device)
{
    return (uint16_t)atoi(device->address);
}

/* Every other read goes through the function for many devices, which drives its exchanges differently. */
static int is_turn_of_sweep(void)
{
    static unsigned reads;
    return __atomic_fetch_add(&reads, 1, __ATOMIC_RELAXED) % 2 == 0;
}

static int emd_open_on(struct device *device, u16 host_port)
{
    u8 ip[4] = {127, 0, 0, 1};
    u32 status = EMD8216_initial(device->number, ip, host_port, port_of(device), device->timeout_ms, NULL);
    if (status == 0 && (status = EMD8216_security_unlock(device->number, (u8 *)"12345678")) != 0)
        EMD8216_close(device->number);
    return status;
}

static int emd_open(struct device *device)
{
    return emd_open_on(device, 0);
}

static int emd_open_fixed(struct device *device)
{
    return emd_open_on(device, (u16)atoi(getenv("SOAK_HOST_PORT")));
}

static int emd_close(struct device *device)
{
    return EMD8216_close(device->number);
}

static int emd_read(struct device *device, int reading, uint32_t *value)
{
    u32 counters[8] = {0};
    u8 levels = 0;
    u32 status = reading == 2 ? EMD8216_port_read(device->number, 1, &levels)
                              : EMD8216_counter_read(device->number, reading, counters);
    *value = reading == 2 ? levels : counters[0];
    return status;
}

static int emd_write(struct device *device, int tag)
{
    return EMD8216_port_set(device->number, 0, tag);
}

static int emd_once(struct device *device, int tag)
{
    return EMD8216_counter_clear(device->number, tag / 8, tag % 8);
}

/* The plant takes a write to port 1 for an unsafe command, while the library goes on repeating it. */
static int emd_once_unprotected(struct device *device, int tag)
{
    return EMD8216_port_set(device->number, 1, tag);
}

static int modbus_open(struct device *device)
{
    char url[80];
    sprintf(url, "emd8216+modbus://127.0.0.1:%u?timeout=%u", port_of(device), device->timeout_ms);
    return fieldio_open(url, &device->handles[0]);
}

static int modbus_close(struct device *device)
{
    return fieldio_close(device->handles[0]);
}

static int modbus_read(struct device *device, int reading, uint32_t *value)
{
    uint8_t bits[2] = {0};
    int32_t own_status;
    const int32_t *handle = &device->handles[reading % 2];
    int status = is_turn_of_sweep() ? fieldio_read_many(handle, 1, bits, sizeof bits, &own_status)
                                    : fieldio_read_inputs(*handle, bits, sizeof bits);
    *value = bits[0] | bits[1] << 8;
    return status;
}

/* The handles are those of modules 01 and 02. */
static int gateway_open(struct device *device)
{
    char url[100];
    int module, status = 0;
    for (module = 0; module < 2 && status == 0; module++) {
        sprintf(url, "l8000+modbus://127.0.0.1:%u?address=0%d&model=8051&timeout=%u", port_of(device), module + 1,
                device->timeout_ms);
        status = fieldio_open(url, &device->handles[module]);
    }
    return status;
}

static int gateway_close(struct device *device)
{
    return fieldio_close(device->handles[0]) | fieldio_close(device->handles[1]);
}

static int modbus_write(struct device *device, int tag)
{
    return fieldio_write_output(device->handles[0], tag % 8, tag / 8);
}

static HEIDevice *hei(struct device *device)
{
    return (HEIDevice *)device->hei;
}

static int hei_status(int status)
{
    return status == HEIW_RETRY ? 0 : status;
}

static int hei_open(struct device *device)
{
    HEITransport transport = {.Transport = HEIT_WINSOCK, .Protocol = HEIP_IP};
    int status = HEIOpenTransport(&transport, HEIAPIVERSION, NULL);
    memset(device->hei, 0, sizeof device->hei);
    hei(device)->Address.AddressIP.Family = AF_INET;
    hei(device)->Address.AddressIP.Port = htons(port_of(device));
    hei(device)->Address.AddressIP.AddressingType.lAddr = htonl(INADDR_LOOPBACK);
    return status ? status : HEIOpenDevice(&transport, hei(device), HEIAPIVERSION, device->timeout_ms, HEI_RETRIES, 0);
}

/* The runner maps COM1 to device 0, and so on. */
static int hei_open_serial(struct device *device)
{
    HEITransport transport = {.Transport = HEIT_SERIAL, .Protocol = HEIP_SERIAL};
    int status = HEIOpenTransport(&transport, HEIAPIVERSION, NULL);
    memset(device->hei, 0, sizeof device->hei);
    hei(device)->Address.AddressSerial.CommPort = device->number + 1;
    hei(device)->Address.AddressSerial.ByteSize = 8;
    hei(device)->Address.AddressSerial.Baud = BAUD;
    return status ? status : HEIOpenDevice(&transport, hei(device), HEIAPIVERSION, device->timeout_ms, HEI_RETRIES, 0);
}

static int hei_open_without_crc(struct device *device)
{
    SetCRCMode(0);
    return hei_open(device);
}

static int hei_close(struct device *device)
{
    return HEICloseDevice(hei(device));
}

static int ebc_read(struct device *device, int reading, uint32_t *value)
{
    BYTE records[64] = {0xB1}, *buffer = records;
    HEIDevice *base = hei(device);
    WORD size = sizeof records;
    fieldio_hei_block block;
    uint32_t count = 0;
    int status = -1;
    if (reading < 2)
        return hei_status(HEIReadMemory(hei(device), MT_KOYO_V, 02000 + 2 * reading, 4, (BYTE *)value));
    if (is_turn_of_sweep())
        HEIReadIOEx(&base, &buffer, &size, &status, 1);
    else
        status = HEIReadIO(base, records, &size);
    status = hei_status(status);
    /* Records that are given as good but cannot be read are a wrong value too. */
    *value = 0;
    if (status == 0 && fieldio_hei_list_blocks(records, size, &block, 1, &count) == 0 && count == 1)
        memcpy(value, records + block.data_offset, 4);
    return status;
}

static int ebc_write(struct device *device, int tag)
{
    BYTE word[2] = {tag, 0};
    return hei_status(HEIWriteMemory(hei(device), MT_KOYO_V, 03000, sizeof word, word));
}

/* Empties the serial port's queue, and sends the tag. */
static int ebc_once(struct device *device, int tag)
{
    BYTE commands[] = {0x09, 0, 0x01, 0, 1, tag, 0xFF}, results[16];
    WORD size = sizeof results;
    return hei_status(HEIAccessComm(hei(device), sizeof commands, commands, &size, results));
}

static int ecom_read(struct device *device, int reading, uint32_t *value)
{
    return hei_status(HEICCMRequest(hei(device), 0, 0x31, 02001 + 2 * reading, 4, (BYTE *)value));
}

static int ecom_write(struct device *device, int tag)
{
    BYTE word[2] = {tag, 0};
    return hei_status(HEICCMRequest(hei(device), 1, 0x31, 03001, sizeof word, word));
}

/* Sets a control relay by K-sequence. */
static int ecom_once(struct device *device, int tag)
{
    BYTE frame[300] = {0x01, 0x44, 0x01, 0xF0, tag, 0x17, 0x44 ^ 0x01 ^ 0xF0 ^ tag};
    WORD size = sizeof frame;
    return hei_status(HEIKSEQRequest(hei(device), 7, frame, &size));
}

static int iocard_open(struct device *device)
{
    return IOCARD_open("127.0.0.1", port_of(device), device->timeout_ms, &device->handles[0]);
}

static int iocard_open_udp(struct device *device)
{
    return IOCARD_open_udp("127.0.0.1", port_of(device), 0, device->timeout_ms, &device->handles[0]);
}

static int iocard_close(struct device *device)
{
    return IOCARD_close(device->handles[0]);
}

static int iocard_read(struct device *device, int reading, uint32_t *value)
{
    uint16_t boards[3] = {0};
    int status = reading == 2 ? IOCARD_read_inputs(device->handles[0], boards)
                              : IOCARD_read_board_inputs(device->handles[0], reading, boards);
    *value = boards[0] | (uint32_t)boards[1] << 16;
    return status;
}

static int iocard_write(struct device *device, int tag)
{
    return IOCARD_write_output(device->handles[0], tag + 1, 1);
}

static int iocard_once(struct device *device, int tag)
{
    uint8_t byte = tag;
    return IOCARD_rs485_write_bytes(device->handles[0], &byte, 1);
}

/* The handles are those of modules 01 and 02, of the bus, and of a module 03 that is not there. */
static int l8000_open(struct device *device, uint32_t protocol)
{
    int32_t *bus = &device->handles[2];
    return L8000_open(device->address, BAUD, device->timeout_ms, bus) ||
           L8000_attach(*bus, 1, "8051", protocol, &device->handles[0]) ||
           L8000_attach(*bus, 2, "8051", protocol, &device->handles[1]) ||
           L8000_attach(*bus, 3, "8067", protocol, &device->handles[3]);
}

static int l8000_open_ascii(struct device *device)
{
    return l8000_open(device, L8000_ASCII_CHECKSUM);
}

static int l8000_open_unchecked(struct device *device)
{
    return l8000_open(device, L8000_ASCII);
}

static int l8000_open_rtu(struct device *device)
{
    return l8000_open(device, L8000_RTU);
}

static int l8000_close(struct device *device)
{
    return L8000_close(device->handles[2]);
}

static int l8000_read(struct device *device, int reading, uint32_t *value)
{
    return reading == 2 ? L8000_read_counter(device->handles[0], 0, value)
                        : L8000_read_inputs(device->handles[reading], value);
}

static int l8000_once(struct device *device, int tag)
{
    return L8000_clear_counter(device->handles[1], tag);
}

static int l8000_write_absent(struct device *device, int tag)
{
    return L8000_write_output(device->handles[3], tag % 4, tag / 8);
}

static int dcon_open(struct device *device)
{
    return Open_Com(device->number + 1, BAUD, 8, 0, 0);
}

static int dcon_close(struct device *device)
{
    return Close_Com(device->number + 1);
}

static int dcon_read(struct device *device, int reading, uint32_t *value)
{
    uint32_t outputs;
    char bits[2][32];
    int port = device->number + 1;
    if (reading == 2)
        return DCON_Read_DI_Counter(port, 1, -1, 0, 16, 1, device->timeout_ms, value);
    return DCON_Read_DIO(port, 1 + reading, -1, 16, 0, 1, device->timeout_ms, value, &outputs, bits[0], bits[1]);
}

static int dcon_once(struct device *device, int tag)
{
    return DCON_Clear_DI_Counter(device->number + 1, 2, -1, tag, 16, 1, device->timeout_ms);
}

static int dcon_write_absent(struct device *device, int tag)
{
    return DCON_Write_DO(device->number + 1, 3, -1, 8, tag, 1, device->timeout_ms);
}

const struct family families[] = {
    {"emd", emd_open, emd_close, emd_read, {32, 32, 8}, emd_write, emd_once, 0},
    {"emd-fixed", emd_open_fixed, emd_close, emd_read, {32, 32, 8}, emd_write, emd_once, 1},
    {"emd-unprotected", emd_open, emd_close, emd_read, {0, 0, 0}, NULL, emd_once_unprotected, 0},
    {"emd-modbus", modbus_open, modbus_close, modbus_read, {0, 0, 16}, modbus_write, NULL, 0},
    {"gateway", gateway_open, gateway_close, modbus_read, {16, 16, 0}, NULL, NULL, 0},
    {"ebc", hei_open, hei_close, ebc_read, {32, 32, 32}, ebc_write, ebc_once, 0},
    {"ebc-serial", hei_open_serial, hei_close, ebc_read, {32, 32, 32}, ebc_write, ebc_once, 1},
    {"ebc-no-crc", hei_open_without_crc, hei_close, ebc_read, {32, 32, 0}, NULL, NULL, 0},
    {"ecom", hei_open, hei_close, ecom_read, {32, 32, 0}, ecom_write, ecom_once, 0},
    {"3el-tcp", iocard_open, iocard_close, iocard_read, {16, 16, 32}, iocard_write, iocard_once, 1},
    {"3el-udp", iocard_open_udp, iocard_close, iocard_read, {16, 16, 32}, iocard_write, iocard_once, 0},
    {"ascii", l8000_open_ascii, l8000_close, l8000_read, {16, 16, 16}, NULL, l8000_once, 1},
    {"ascii-unchecked", l8000_open_unchecked, l8000_close, l8000_read, {16, 16, 16}, NULL, l8000_once, 1},
    {"rtu", l8000_open_rtu, l8000_close, l8000_read, {16, 16, 16}, NULL, l8000_once, 1},
    {"rtu-absent", l8000_open_rtu, l8000_close, l8000_read, {16, 16, 16}, l8000_write_absent, l8000_once, 1},
    {"dcon", dcon_open, dcon_close, dcon_read, {16, 16, 16}, NULL, dcon_once, 1},
    {"dcon-absent", dcon_open, dcon_close, dcon_read, {16, 16, 16}, dcon_write_absent, dcon_once, 1},
    {0},
};
