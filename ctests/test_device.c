/* fieldio_* against a simulator of each family. */
/* link: fieldio */
/* sim: emd8216 --listen 127.0.0.1:0 --modbus 127.0.0.1:0 */
/* sim: hei --listen 127.0.0.1:0 --base di16,do16,do8 --watchdog 0 */
/* sim: l8000 --link {tmp}/bus --module 01:8055 --module 02:8055:rtu */
/* sim: 3el --listen 127.0.0.1:0 */
/* sim: hei --listen 127.0.0.1:0 --kind ecom */
/* map: 127.0.0.100={0};127.0.0.100:502={0[modbus]};127.0.0.101={1};COM7={2};127.0.0.103={3};127.0.0.104={4} */
#include <stdio.h>
#include <string.h>

#include "fieldio.h"
#include "harness.h"
#include "sim_console.h"

#define OK(call) CHECK_EQ(call, FIELDIO_OK)
#define KINDS 6

static const struct kind {
    const char *url, *model, *last_output, *drive_inputs;
    int simulator;
    uint32_t family, inputs, outputs;
    uint8_t input_byte, input_bits;
} kinds[KINDS] = {
    {"emd8216://127.0.0.100?password=12345678&", "EMD-8216", "IO_17", "inputs 0x1100", 0, FIELDIO_FAMILY_EMD8216, 16, 16, 1, 0x11},
    {"emd8216+modbus://127.0.0.100?", "EMD-8216", "IO_17", "inputs 0x1100", 0, FIELDIO_FAMILY_EMD8216, 16, 16, 1, 0x11},
    {"hei://127.0.0.101?", "EBC", "S2.7", "inputs 0x2200", 1, FIELDIO_FAMILY_HEI, 16, 24, 1, 0x22},
    {"l8000:COM7?address=01&", "L-8055", "DO7", "inputs 01 0x33", 2, FIELDIO_FAMILY_L8000, 8, 8, 0, 0x33},
    {"l8000+rtu:COM7?address=02&model=8055&", "L-8055", "DO7", "inputs 02 0x44", 2, FIELDIO_FAMILY_L8000, 8, 8, 0, 0x44},
    {"3el://127.0.0.103?", "3el 2x16 IO card", "OUT48", "inputs 0x550000", 3, FIELDIO_FAMILY_IOCARD, 48, 48, 2, 0x55},
};
static int32_t devices[KINDS];

static void each_opens_and_says_what_it_is(void)
{
    char text[128];
    uint32_t family, inputs, outputs, channel;
    int i;
    for (i = 0; i < KINDS; i++) {
        sprintf(text, "%stimeout=10000", kinds[i].url);
        OK(fieldio_open(text, &devices[i]));
        OK(fieldio_family(devices[i], &family));
        OK(fieldio_channel_counts(devices[i], &inputs, &outputs));
        CHECK(family == kinds[i].family && inputs == kinds[i].inputs && outputs == kinds[i].outputs);
        OK(fieldio_model(devices[i], text, FIELDIO_NAME_SIZE));
        CHECK_EQ(strcmp(text, kinds[i].model), 0);
        OK(fieldio_output_name(devices[i], outputs - 1, text, FIELDIO_NAME_SIZE));
        CHECK_EQ(strcmp(text, kinds[i].last_output), 0);
        OK(fieldio_find_output(devices[i], text, &channel));
        CHECK_EQ(channel, outputs - 1);
    }
    OK(fieldio_input_name(devices[5], 0, text, 4));
    CHECK_EQ(strcmp(text, "IN1"), 0);
    OK(fieldio_find_output(devices[3], "rl1", &channel));
    CHECK_EQ(channel, 0);
}

static void inputs_are_read_one_by_one_and_together(void)
{
    uint8_t bits[6], all[KINDS][6];
    int32_t statuses[KINDS];
    int i;
    for (i = 0; i < KINDS; i++) {
        sim_command(kinds[i].simulator, kinds[i].drive_inputs);
        OK(fieldio_read_inputs(devices[i], bits, sizeof bits));
        CHECK_EQ(bits[kinds[i].input_byte], kinds[i].input_bits);
    }
    OK(fieldio_read_many(devices, KINDS, all[0], sizeof all[0], statuses));
    for (i = 0; i < KINDS; i++)
        CHECK(statuses[i] == FIELDIO_OK && all[i][kinds[i].input_byte] == kinds[i].input_bits);
}

static void a_write_changes_only_its_channels(void)
{
    uint8_t all = 0xFF, pattern = 0x81, some = 0xB0, values = 0x3F, bits[6];
    int i;
    for (i = 0; i < KINDS; i++) {
        OK(fieldio_write_outputs(devices[i], &pattern, &all, 1));
        OK(fieldio_write_output(devices[i], 2, 1));
        OK(fieldio_write_outputs(devices[i], &values, &some, 1));
        OK(fieldio_read_outputs(devices[i], bits, sizeof bits));
        CHECK_EQ(bits[0], 0x35);
        CHECK(kinds[i].outputs == 8 || bits[1] == 0);
    }
    CHECK_CONTAINS(sim_command(0, "show"), "outputs=0x0035");
}

static void bad_arguments_switch_nothing(void)
{
    uint8_t ones[7] = {255, 255, 255, 255, 255, 255, 255}, bits[6] = {0xEE};
    char name[3];
    uint32_t channel;
    int i;
    for (i = 0; i < KINDS; i++) {
        CHECK_EQ(fieldio_read_inputs(devices[i], bits, kinds[i].inputs / 8 - 1), FIELDIO_E_ARGUMENT);
        CHECK_EQ(fieldio_read_inputs(devices[i], NULL, 6), FIELDIO_E_ARGUMENT);
        CHECK_EQ(fieldio_write_output(devices[i], kinds[i].outputs, 1), FIELDIO_E_ARGUMENT);
        CHECK_EQ(fieldio_write_outputs(devices[i], ones, ones, sizeof ones), FIELDIO_E_ARGUMENT);
        CHECK_EQ(fieldio_write_outputs(devices[i], ones, NULL, 1), FIELDIO_E_ARGUMENT);
        CHECK_EQ(fieldio_model(devices[i], name, sizeof name), FIELDIO_E_ARGUMENT);
        CHECK_EQ(fieldio_find_output(devices[i], "7", &channel), FIELDIO_E_ARGUMENT);
    }
    CHECK_EQ(bits[0], 0xEE);
    for (i = 0; i < 2; i++) {
        CHECK_EQ(fieldio_write_outputs(devices[i], ones, ones, 2), FIELDIO_E_REFUSED);
        CHECK_CONTAINS(fieldio_last_error(), "is set as an input");
    }
    for (i = 0; i < KINDS; i++) {
        OK(fieldio_read_outputs(devices[i], bits, sizeof bits));
        CHECK_EQ(bits[0], 0x35);
    }
}

static void a_faulty_module_in_a_base_is_an_error(void)
{
    uint8_t bits[2] = {0xEE};
    sim_command(1, "status 0 error 155");
    CHECK_EQ(fieldio_read_inputs(devices[2], bits, sizeof bits), FIELDIO_E_REFUSED);
    CHECK_EQ(bits[0], 0xEE);
}

static void an_ecom_has_plc_memory_and_no_channels(void)
{
    uint16_t written[2] = {1234, 0xBEEF}, values[2];
    uint8_t bits[1];
    int32_t ecom;
    OK(fieldio_open("hei://127.0.0.104?timeout=10000", &ecom));
    CHECK_EQ(fieldio_read_inputs(ecom, bits, 1), FIELDIO_E_UNSUPPORTED);
    OK(fieldio_write_plc(ecom, "v2007", written, 2));
    OK(fieldio_read_plc(ecom, "V2010", values, 1));
    CHECK_EQ(values[0], 0xBEEF);
    CHECK_EQ(fieldio_read_plc(ecom, "V2008", values, 1), FIELDIO_E_ARGUMENT);
    CHECK_EQ(fieldio_write_plc(ecom, "V2000", written, 0xFFFFFFFF), FIELDIO_E_ARGUMENT);
    CHECK_EQ(fieldio_read_plc(devices[0], "V2000", values, 1), FIELDIO_E_UNSUPPORTED);
    OK(fieldio_close(ecom));
}

static void a_closed_handle_stays_closed(void)
{
    int i;
    for (i = 0; i < KINDS; i++) {
        OK(fieldio_close(devices[i]));
        CHECK_EQ(fieldio_write_output(devices[i], 0, 1), FIELDIO_E_HANDLE);
        CHECK_EQ(fieldio_close(devices[i]), FIELDIO_E_HANDLE);
    }
}

int main(void)
{
    RUN(each_opens_and_says_what_it_is);
    RUN(inputs_are_read_one_by_one_and_together);
    RUN(a_write_changes_only_its_channels);
    RUN(bad_arguments_switch_nothing);
    RUN(a_faulty_module_in_a_base_is_an_error);
    RUN(an_ecom_has_plc_memory_and_no_channels);
    RUN(a_closed_handle_stays_closed);
    return finish();
}
