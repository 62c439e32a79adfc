/* The L8000_ operations against the simulator, with one module for each protocol on one bus. */
/* link: fieldio */
/* sim: l8000 --link {tmp}/bus --module 01:8055 --module 02:8055:ascii-checksum --module 03:8055:rtu */
/* map: COM7={0} */
#include <stdio.h>
#include <string.h>

#include "L8000.h"
#include "fieldio.h"
#include "harness.h"
#include "sim_console.h"

#define OK(call) CHECK_EQ(call, L8000_OK)
#define ASCII_ONLY (protocol == L8000_RTU ? L8000_E_UNSUPPORTED : L8000_OK)

static int32_t bus, module;
static uint32_t protocol, inputs, outputs, number;
static uint8_t flag, other;

/* `format` has a place for the label of the module under test. */
static const char *for_module(const char *format)
{
    static char text[64];
    snprintf(text, sizeof text, format, (unsigned)protocol + 1);
    return text;
}

static void plant(const char *format)
{
    sim_command(0, for_module(format));
}

static void identity(void)
{
    char text[L8000_TEXT_SIZE];
    OK(L8000_attach(bus, (uint8_t)(protocol + 1), NULL, protocol, &module));
    OK(L8000_get_model(module, text, sizeof text, &inputs, &outputs));
    CHECK(strcmp(text, "8055") == 0 && inputs == 8 && outputs == 8);
    OK(L8000_read_firmware(module, text, sizeof text));
    CHECK_CONTAINS(text, "D04.06");
    CHECK_EQ(L8000_read_name(module, text, 4), L8000_E_ARGUMENT);
    CHECK_EQ(L8000_set_name(module, "PUMP"), ASCII_ONLY);
    OK(L8000_read_name(module, text, sizeof text));
    CHECK_CONTAINS(text, protocol == L8000_RTU ? "8055" : "PUMP");
    OK(L8000_take_reset_flag(module, &flag));
    OK(L8000_take_reset_flag(module, &other));
    CHECK(flag == 1 && other == 0);
}

static void channels_in_every_command_set(void)
{
    uint32_t commands, accepted = 0;
    plant("inputs %02u 0x25");
    for (commands = 0; commands <= L8000_COMMANDS_STANDARD_MODBUS; commands++) {
        if (L8000_use_commands(module, commands) != L8000_OK)
            continue;
        accepted++;
        OK(L8000_write_outputs(module, 0x41));
        OK(L8000_write_output(module, 3, 1));
        OK(L8000_write_output(module, 0, 0));
        CHECK_CONTAINS(sim_command(0, "show"), for_module("%02u.outputs=0x48"));
        OK(L8000_read_io(module, &inputs, &outputs));
        CHECK(inputs == 0x25 && outputs == 0x48);
        OK(L8000_read_input(module, 2, &flag));
        OK(L8000_read_output(module, 2, &other));
        CHECK(flag == 1 && other == 0);
        OK(L8000_write_output_bank(module, 0, 0x81));
        OK(L8000_read_outputs(module, &outputs));
        CHECK_EQ(outputs, 0x81);
    }
    CHECK_EQ(accepted, protocol == L8000_RTU ? 2 : 3);
    OK(L8000_use_commands(module, L8000_COMMANDS_COMMON));
}

static void latches_and_samples(void)
{
    plant("inputs %02u 0");
    OK(L8000_clear_latches(module));
    plant("pulse %02u 6");
    OK(L8000_read_latches(module, L8000_LATCH_HIGH, &inputs));
    CHECK_EQ(inputs, 0x40);

    plant("inputs %02u 0x11");
    CHECK_EQ(L8000_sample_all(bus, protocol), ASCII_ONLY);
    /* A reply shows that the module has dealt with what came before. */
    OK(L8000_read_inputs(module, &inputs));
    plant("inputs %02u 0");
    flag = 1;
    CHECK_EQ(L8000_read_sample(module, &inputs, &outputs, &flag), ASCII_ONLY);
    CHECK(inputs == 0x11 && flag == 1);
}

static void counters(void)
{
    uint32_t counts[3];
    OK(L8000_clear_counters(module, 0xFF));
    plant("pulse %02u 1 70000");
    plant("pulse %02u 2 7");
    OK(L8000_read_counters(module, 0, 3, counts));
    CHECK(counts[0] == 0 && counts[1] == 65535 && counts[2] == 7);

    OK(L8000_set_overflow_mode(module, 1));
    OK(L8000_read_overflow_mode(module, &flag));
    CHECK_EQ(flag, 1);
    OK(L8000_clear_counter(module, 1));
    plant("pulse %02u 1 65541");
    OK(L8000_read_counter_with_overflow(module, 1, L8000_CLEAR_OVERFLOW, &number, &flag));
    CHECK(number == 5 && flag == 1);
    OK(L8000_read_counter_with_overflow(module, 1, L8000_CLEAR_ALL, &number, &flag));
    CHECK(number == 5 && flag == 0);
    OK(L8000_read_counter(module, 1, &number));
    CHECK_EQ(number, 0);

    OK(L8000_set_count_edge(module, L8000_EDGE_RISING));
    OK(L8000_read_count_edge(module, &number));
    CHECK_EQ(number, L8000_EDGE_RISING);
    number = 50;
    CHECK_EQ(L8000_set_debounce(module, 50), ASCII_ONLY);
    CHECK_EQ(L8000_read_debounce(module, &number), ASCII_ONLY);
    CHECK_EQ(number, 50);
}

static void watchdog(void)
{
    OK(L8000_write_outputs(module, 0x80));
    OK(L8000_store_preset(module, L8000_SAFE_VALUE));
    OK(L8000_write_outputs(module, 0x0F));
    OK(L8000_enable_watchdog(module, 25500));
    OK(L8000_host_ok(module));
    OK(L8000_host_ok_all(bus, protocol));
    OK(L8000_read_watchdog(module, &flag, &other, &number));
    CHECK(flag == 1 && other == 0 && number == 25500);
    OK(L8000_disable_watchdog(module));
    CHECK_CONTAINS(sim_command(0, "show"), for_module("%02u.watchdog=off"));

    OK(L8000_enable_watchdog(module, 100));
    CHECK(sim_wait_for(0, for_module("%02u.watchdog=tripped")));
    CHECK_EQ(L8000_write_outputs(module, 1), L8000_E_WATCHDOG_TRIPPED);
    CHECK_EQ(L8000_write_output(module, 0, 1), L8000_E_WATCHDOG_TRIPPED);
    CHECK_CONTAINS(fieldio_last_error(), "watchdog has tripped");
    OK(L8000_read_watchdog_tripped(module, &flag));
    OK(L8000_read_outputs(module, &outputs));
    CHECK(flag == 1 && outputs == 0x80);
    OK(L8000_clear_watchdog(module));
    OK(L8000_write_outputs(module, 1));
}

static void leds_and_active_states(void)
{
    OK(L8000_set_leds(module, 0, 1));
    OK(L8000_read_leds(module, &flag, &other));
    CHECK(flag == 0 && other == 1);
    OK(L8000_set_active_states(module, 0, 1));
    OK(L8000_read_active_states(module, &flag, &other));
    CHECK(flag == 0 && other == 1);
    OK(L8000_write_outputs(module, 0x03));
    CHECK_CONTAINS(sim_command(0, "show"), for_module("%02u.outputs=0x03"));
    OK(L8000_read_inputs(module, &inputs));
    CHECK_EQ(inputs, 0xFF);
}

static void a_reboot_gives_the_power_on_value(void)
{
    OK(L8000_write_outputs(module, 0x5A));
    CHECK_EQ(L8000_write_preset(module, L8000_POWER_ON_VALUE, 0x5A),
             protocol == L8000_RTU ? L8000_OK : L8000_E_UNSUPPORTED);
    OK(L8000_store_preset(module, L8000_POWER_ON_VALUE));
    OK(L8000_read_preset(module, L8000_POWER_ON_VALUE, &outputs));
    CHECK_EQ(outputs, 0x5A);
    OK(L8000_write_outputs(module, 0));
    OK(L8000_reboot(module));
    CHECK(sim_wait_for(0, for_module("%02u.outputs=0x5a")));
    OK(L8000_detach(module));
}

int main(void)
{
    if (L8000_open("COM7", 115200, 20000, &bus) != L8000_OK) {
        puts(fieldio_last_error());
        return 1;
    }
    for (protocol = L8000_ASCII; protocol <= L8000_RTU; protocol++) {
        RUN(identity);
        RUN(channels_in_every_command_set);
        RUN(latches_and_samples);
        RUN(counters);
        RUN(watchdog);
        RUN(leds_and_active_states);
        RUN(a_reboot_gives_the_power_on_value);
    }
    L8000_close(bus);
    return finish();
}
