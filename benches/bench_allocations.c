/* Counts heap allocations in steady polling. The count is exact, so any makes this program fail. */
/* sim: l8000 --link {tmp}/bus --module 01:8055 --module 02:8055:rtu */
/* sim: hei --listen 127.0.0.1:0 --watchdog 0 */
/* sim: 3el --listen 127.0.0.1:0 */
/* map: COM1={0};127.0.0.101={1};127.0.0.102={2} */
#include "DCON_PC.h"
#include "UART.h"
#include "allocations.h"
#include "devices.h"
#include "fieldio.h"
#include "measure.h"
#include "responder.h"

#define CALLS 100
#define KINDS 6

static int32_t handles[KINDS];
static int failed;

static void count(const char *name, void (*call)(int), int argument)
{
    for (int warm_up = 0; warm_up < 20; warm_up++)
        call(argument);
    long before = allocations;
    for (int calls = 0; calls < CALLS; calls++)
        call(argument);
    long made = allocations - before;
    failed |= made > 0;
    print_at_most(name, (double)made / CALLS, 0);
}

static void poll_any(int handle)
{
    uint8_t bits[6];
    REQUIRE(fieldio_read_inputs(handle, bits, sizeof bits) == 0);
}

static void sweep_all(int devices)
{
    uint8_t bits[KINDS][6];
    int32_t statuses[KINDS];
    REQUIRE(fieldio_read_many(handles, devices, bits[0], sizeof bits[0], statuses) == 0);
}

static void poll_dcon(int port)
{
    DWORD inputs, outputs;
    char input_bits[8], output_bits[8];
    REQUIRE(DCON_Read_DIO(port, 1, -1, 8, 8, 0, 10000, &inputs, &outputs, input_bits, output_bits) == 0);
}

int main(void)
{
    static const char *const names[KINDS] = {"emd8216://", "emd8216+modbus://", "hei://", "l8000:", "l8000+rtu:", "3el://"};
    uint16_t ports[MAX_HEI_DEVICES], modbus_port = start_modbus_tcp_responder();
    start_udp_responder(COUNT(ports), 0, ports);
    long before = allocations;
    open_emd(0, ports[0], free_udp_port());
    /* Opening does allocate, which shows that the counter sees the library. */
    REQUIRE(allocations > before);
    for (int index = 0; index < COUNT(ports); index++)
        open_hei(index, ports[index]);

    print_heading("Heap allocations per call");
    count("EMD8216_port_read", poll_emd, 0);
    count("HEIReadIO", poll_hei, 0);
    count("HEIReadIOEx, 64 devices", sweep_hei, COUNT(ports));
    REQUIRE(Open_Com(1, 9600, 8, 0, 0) == 0);
    count("DCON_Read_DIO", poll_dcon, 1);
    Close_Com(1);

    handles[0] = open_url("emd8216://127.0.0.1:%u?password=12345678&timeout=10000", ports[0]);
    handles[1] = open_url("emd8216+modbus://127.0.0.1:%u?timeout=10000", modbus_port);
    handles[2] = open_url("hei://127.0.0.101?timeout=%u", 10000);
    handles[3] = open_url("l8000:COM1?address=01&timeout=%u", 10000);
    handles[4] = open_url("l8000+rtu:COM1?address=02&timeout=%u", 10000);
    handles[5] = open_url("3el://127.0.0.102?timeout=%u", 10000);
    for (int kind = 0; kind < KINDS; kind++)
        count(names[kind], poll_any, handles[kind]);
    count("fieldio_read_many over those six", sweep_all, KINDS);
    return failed;
}
