/* Finding and commissioning modules, over a pty and through a serial device server. */
/* link: fieldio */
/* sim: l8000 --link {tmp}/bus --baud 9600 --module 01:8050 --module 2A:8060:38400:init */
/* sim: l8000 --listen 127.0.0.1:0 --module 01:8043 --module 02:8053:rtu */
/* map: COM7={0};COM12={1} */
#include <stddef.h>
#include <string.h>

#include "L8000.h"
#include "fieldio.h"
#include "harness.h"
#include "sim_console.h"

#define OK(call) CHECK_EQ(call, L8000_OK)
#define PATIENT_MS 20000

static int32_t bus, module;
static uint32_t baud, number;
static uint8_t address, flag, other;

static void the_scan_record_is_the_same_everywhere(void)
{
    CHECK_EQ(sizeof(L8000_Found), 28);
    CHECK_EQ(offsetof(L8000_Found, name), 12);
}

static int32_t FIELDIO_STDCALL count_probes(void *context, uint32_t done, uint32_t total, const L8000_Found *found)
{
    CHECK_EQ(done, ++*(uint32_t *)context);
    CHECK_EQ(total, 4);
    CHECK_EQ(found != NULL, done == 1 || done == 4);
    return 0;
}

static void a_scan_through_a_device_server_tries_one_rate(void)
{
    L8000_Found found[3];
    uint32_t probes = 0;
    OK(L8000_open("COM12", 19200, 1500, &bus));
    OK(L8000_scan(bus, 1, 2, NULL, 0, L8000_SCAN_ASCII | L8000_SCAN_RTU, count_probes, &probes, found, 3, &number));
    CHECK(probes == 4 && number == 2);
    CHECK(found[0].address == 1 && found[0].protocol == L8000_ASCII && strcmp(found[0].name, "8043") == 0);
    CHECK(found[1].address == 2 && found[1].protocol == L8000_RTU && found[1].baud == 19200);
    OK(L8000_close(bus));
}

static void a_raw_exchange(void)
{
    uint8_t reply[L8000_RAW_SIZE];
    OK(L8000_open("COM7", 9600, PATIENT_MS, &bus));
    OK(L8000_raw(bus, L8000_ASCII, (const uint8_t *)"$012", 4, reply, sizeof reply, &number));
    CHECK(number == 9 && memcmp(reply, "!01400600", 9) == 0);
    OK(L8000_attach(bus, 1, NULL, L8000_ASCII, &module));
    OK(L8000_soft_init(module, 60));
    OK(L8000_raw(bus, L8000_ASCII, (const uint8_t *)"$01P0", 5, reply, sizeof reply, &number));
    CHECK_EQ(reply[0], '!');
    OK(L8000_soft_init(module, 0));
    OK(L8000_close(bus));
}

static void a_module_in_init_mode_tells_its_settings_and_can_be_reset(void)
{
    OK(L8000_open("COM7", 9600, PATIENT_MS, &bus));
    OK(L8000_attach(bus, 0, NULL, L8000_ASCII, &module));
    OK(L8000_read_config(module, &address, &baud, &flag));
    CHECK(address == 0x2A && baud == 38400 && flag == 0);
    OK(L8000_factory_reset(module));
    OK(L8000_read_config(module, &address, &baud, &flag));
    CHECK(address == 1 && baud == 9600);
    sim_command(0, "power 2A off");
    OK(L8000_close(bus));
}

static void a_new_module_is_moved_to_modbus_and_back_without_the_init_pin(void)
{
    OK(L8000_open("COM7", 9600, PATIENT_MS, &bus));
    OK(L8000_attach(bus, 1, "8050", L8000_ASCII, &module));
    CHECK_EQ(L8000_factory_reset(module), L8000_E_REFUSED);
    OK(L8000_write_config(module, 0x11, 115200, 0));
    OK(L8000_switch_to_modbus(module));
    OK(L8000_read_protocol(module, &flag, &other));
    CHECK(flag == 1 && other == 1);
    OK(L8000_reboot(module));
    CHECK(sim_wait_for(0, "01.port=11:rtu:115200"));
    OK(L8000_close(bus));

    OK(L8000_open("COM7", 115200, PATIENT_MS, &bus));
    OK(L8000_attach(bus, 0x11, NULL, L8000_RTU, &module));
    OK(L8000_set_address(module, 0x12));
    OK(L8000_read_config(module, &address, &baud, &flag));
    CHECK(address == 0x12 && baud == 115200);
    OK(L8000_switch_to_ascii(module));
    OK(L8000_reboot(module));
    CHECK(sim_wait_for(0, "01.port=12:ascii:115200"));
    OK(L8000_close(bus));
}

static void an_empty_address_gives_no_reply_and_the_next_call_works(void)
{
    int32_t hasty, absent;
    OK(L8000_open("COM7", 115200, 50, &hasty));
    OK(L8000_open("COM7", 115200, PATIENT_MS, &bus));
    OK(L8000_attach(hasty, 0x77, "8050", L8000_ASCII, &absent));
    number = 99;
    CHECK_EQ(L8000_read_inputs(absent, &number), L8000_E_NO_REPLY);
    CHECK_EQ(number, 99);
    CHECK_CONTAINS(fieldio_last_error(), "module 77 on COM7 at 115200 baud");
    OK(L8000_close(hasty));
    CHECK_EQ(L8000_read_inputs(absent, &number), L8000_E_HANDLE);
    OK(L8000_attach(bus, 0x12, NULL, L8000_ASCII, &module));
    OK(L8000_close(bus));
}

int main(void)
{
    RUN(the_scan_record_is_the_same_everywhere);
    RUN(a_scan_through_a_device_server_tries_one_rate);
    RUN(a_raw_exchange);
    RUN(a_module_in_init_mode_tells_its_settings_and_can_be_reset);
    RUN(a_new_module_is_moved_to_modbus_and_back_without_the_init_pin);
    RUN(an_empty_address_gives_no_reply_and_the_next_call_works);
    return finish();
}
