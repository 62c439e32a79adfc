#include "devices.h"

#include <arpa/inet.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "EMD8216.h"
#include "fieldio.h"
#include "hei.h"
#include "measure.h"
#include "responder.h"

static HEIDevice hei_devices[MAX_HEI_DEVICES];

uint16_t free_udp_port(void)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    int probe = socket(AF_INET, SOCK_DGRAM, 0);
    REQUIRE(bind(probe, (struct sockaddr *)&address, size) == 0);
    getsockname(probe, (struct sockaddr *)&address, &size);
    close(probe);
    return ntohs(address.sin_port);
}

void open_emd(int card, uint16_t port, uint16_t host_port)
{
    REQUIRE(EMD8216_initial(card, (u8[]){127, 0, 0, 1}, host_port, port, 10000, NULL) == 0);
    REQUIRE(EMD8216_security_unlock(card, (u8 *)"12345678") == 0);
}

void poll_emd(int card)
{
    u8 levels = 0;
    REQUIRE(EMD8216_port_read(card, 0, &levels) == 0 && levels == INPUT_BYTE);
}

void open_hei(int index, uint16_t port)
{
    static HEITransport transport = {.Transport = HEIT_WINSOCK, .Protocol = HEIP_IP};
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
    REQUIRE(HEIOpenTransport(&transport, HEIAPIVERSION, NULL) == 0);
    memcpy(hei_devices[index].Address.Raw, &address, sizeof address);
    REQUIRE(HEIOpenDevice(&transport, &hei_devices[index], HEIAPIVERSION, 10000, 0, 0) == 0);
}

void poll_hei(int index)
{
    BYTE data[64] = {0};
    WORD size = sizeof data;
    REQUIRE(HEIReadIO(&hei_devices[index], data, &size) == 0 && size == HEI_DATA_LENGTH && data[0] == INPUT_BYTE);
}

void sweep_hei(int count)
{
    HEIDevice *devices[MAX_HEI_DEVICES];
    BYTE data[MAX_HEI_DEVICES][64] = {{0}}, *buffers[MAX_HEI_DEVICES];
    WORD sizes[MAX_HEI_DEVICES];
    int statuses[MAX_HEI_DEVICES];
    for (int index = 0; index < count; index++)
        devices[index] = &hei_devices[index], buffers[index] = data[index], sizes[index] = sizeof data[index];
    HEIReadIOEx(devices, buffers, sizes, statuses, count);
    for (int index = 0; index < count; index++)
        REQUIRE(statuses[index] == 0 && data[index][0] == INPUT_BYTE);
}

int32_t open_url(const char *format, unsigned port)
{
    char url[128];
    int32_t handle;
    snprintf(url, sizeof url, format, port);
    REQUIRE(fieldio_open(url, &handle) == 0);
    return handle;
}

void poll_url(int handle)
{
    uint8_t bits[2] = {0};
    REQUIRE(fieldio_read_inputs(handle, bits, sizeof bits) == 0 && bits[0] == INPUT_BYTE);
}

void sweep_urls(const int32_t *handles, int count)
{
    uint8_t bits[count][2];
    int32_t statuses[count];
    memset(bits, 0, sizeof bits);
    REQUIRE(fieldio_read_many(handles, count, bits[0], 2, statuses) == 0);
    for (int index = 0; index < count; index++)
        REQUIRE(bits[index][0] == INPUT_BYTE && bits[index][1] == INPUT_BYTE);
}
