/* Modbus TCP and RTU, beside libmodbus on the same responder. */
#include <modbus/modbus.h>
#include <unistd.h>

#include "L8000.h"
#include "devices.h"
#include "measure.h"
#include "responder.h"

#define GAP_MICROSECONDS 1750

static modbus_t *libmodbus;

static void poll_libmodbus_tcp(int unused)
{
    uint16_t levels = 0;
    (void)unused;
    REQUIRE(modbus_read_input_registers(libmodbus, 0, 1, &levels) == 1 && (levels & 0xFF) == INPUT_BYTE);
}

static void compare_tcp(int shared_core)
{
    share_core_with_responders(shared_core);
    uint16_t port = start_modbus_tcp_responder();
    struct contender all[] = {
        {"libmodbus", poll_libmodbus_tcp, 0},
        {"fieldio_read_inputs", poll_url, open_url("emd8216+modbus://127.0.0.1:%u", port)},
    };
    libmodbus = modbus_new_tcp("127.0.0.1", port);
    REQUIRE(modbus_connect(libmodbus) == 0);
    print_heading(shared_core ? "An EMD-8216 over Modbus TCP that answers at once, on the client's core"
                              : "An EMD-8216 over Modbus TCP that answers at once, on its own core");
    race(all, COUNT(all), 61, 0.05);
    print_at_least("rate / libmodbus's", time_ratio(0, 1), shared_core ? 1 : 1.2);
    share_core_with_responders(0);
}

/* libmodbus leaves the gap between frames to its caller. */
static void poll_libmodbus_rtu(int gap)
{
    uint8_t bits[8] = {0};
    if (gap)
        usleep(gap);
    REQUIRE(modbus_read_bits(libmodbus, 0x20, 8, bits) == 8 && bits[1] == (INPUT_BYTE >> 1 & 1));
}

static void poll_l8000(int module)
{
    uint32_t inputs = 0;
    REQUIRE(L8000_read_inputs(module, &inputs) == 0 && inputs == INPUT_BYTE);
}

static void compare_rtu(void)
{
    /* As long as the two frames and the module's own gap take at 115,200 baud. */
    const char *pty = start_rtu_responder(14 * 10 / 115200.0 + GAP_MICROSECONDS / 1e6);
    int32_t bus, module;
    libmodbus = modbus_new_rtu(pty, 115200, 'N', 8, 1);
    REQUIRE(modbus_set_slave(libmodbus, 1) == 0 && modbus_connect(libmodbus) == 0);
    REQUIRE(L8000_open(pty, 115200, 1000, &bus) == 0 && L8000_attach(bus, 1, "8055", L8000_RTU, &module) == 0);
    struct contender all[] = {
        {"libmodbus, without a gap", poll_libmodbus_rtu, 0},
        {"libmodbus, its caller keeping the gap", poll_libmodbus_rtu, GAP_MICROSECONDS},
        {"L8000_read_inputs, keeping the gap", poll_l8000, module},
    };
    print_heading("An L-8000 over Modbus RTU on one pty");
    race(all, COUNT(all), 21, 0.15);
    print_at_most("CPU per call / libmodbus's without a gap", cpu_ratio(2, 0), 1);
    print_at_most("CPU per call / libmodbus's with the gap", cpu_ratio(2, 1), 1);
}

int main(void)
{
    compare_tcp(0);
    compare_tcp(1);
    compare_rtu();
    return 0;
}
