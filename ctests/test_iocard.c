/* Every function of IOCARD.h, against the simulator. */
/* link: fieldio */
/* sim: 3el --listen 127.0.0.1:0 --mac 00:08:DC:0D:0A:01 */
/* sim: 3el --listen 127.0.0.1:0 --udp --firmware 4.1 --spaces all --bare-refusal */
/* map: 127.0.0.52={0};127.0.0.52:50001={0[config]};broadcast={0[config]};127.0.0.53={1} */
#include <stddef.h>
#include <string.h>

#include "IOCARD.h"
#include "fieldio.h"
#include "harness.h"
#include "sim_console.h"

#define HOST "127.0.0.52"
#define PATIENT 20000
#define CHECK_OK(call) CHECK_EQ(call, IOCARD_OK)
#define CHECK_STATE(part) CHECK_CONTAINS(sim_command(0, "show"), part)

static int32_t card;

static void statuses_and_layouts_are_fixed(void)
{
    CHECK_EQ(IOCARD_E_ARGUMENT, FIELDIO_E_ARGUMENT);
    CHECK_EQ(IOCARD_E_HANDLE, FIELDIO_E_HANDLE);
    CHECK_EQ(IOCARD_E_SETTINGS, FIELDIO_E_SETTINGS);
    CHECK_EQ(IOCARD_E_UNSUPPORTED, FIELDIO_E_UNSUPPORTED);
    CHECK_EQ(IOCARD_E_LINK, FIELDIO_E_LINK);
    CHECK_EQ(IOCARD_E_NO_REPLY, FIELDIO_E_NO_REPLY);
    CHECK_EQ(IOCARD_E_DAMAGED, FIELDIO_E_DAMAGED);
    CHECK_EQ(IOCARD_E_REFUSED, FIELDIO_E_REFUSED);
    CHECK_EQ(IOCARD_E_INTERNAL, FIELDIO_E_INTERNAL);
    CHECK_EQ(sizeof(IOCARD_bridge), 128);
    CHECK_EQ(offsetof(IOCARD_bridge, name), 56);
    CHECK_EQ(sizeof(IOCARD_bridge_settings), 144);
}

static void it_opens_and_serves_one_client(void)
{
    uint32_t firmware = 0;
    int32_t second;
    char reply[IOCARD_REPLY_SIZE] = "";
    CHECK_OK(IOCARD_open(HOST, 0, PATIENT, &card));
    CHECK_OK(IOCARD_read_firmware(card, &firmware));
    CHECK_EQ(firmware, 500);
    CHECK_EQ(IOCARD_open(HOST, 0, PATIENT, &second), IOCARD_E_LINK);
    CHECK_OK(IOCARD_ping(card));
    CHECK_OK(IOCARD_command(card, "PING", reply, sizeof reply));
    CHECK_EQ(strcmp(reply, ">PONG"), 0);
    CHECK_EQ(IOCARD_command(card, "DANCE", reply, sizeof reply), IOCARD_E_REFUSED);
    CHECK_CONTAINS(fieldio_last_error(), "DANCE");
}

static void inputs_are_read_and_latched(void)
{
    const uint16_t second_of_extension_1[3] = {0, 2, 0};
    uint16_t boards[3] = {0}, one = 0, counts[4] = {0};
    sim_command(0, "inputs 0x800000100201");
    sim_command(0, "analog 4 2007");
    CHECK_OK(IOCARD_read_inputs(card, boards));
    CHECK(boards[0] == 0x0201 && boards[1] == 0x0010 && boards[2] == 0x8000);
    CHECK_OK(IOCARD_read_board_inputs(card, 0, &one));
    CHECK_EQ(one, 0x0201);
    CHECK_OK(IOCARD_read_analog(card, counts));
    CHECK(counts[0] == 0 && counts[3] == 2007);

    CHECK_OK(IOCARD_set_latches(card, second_of_extension_1));
    sim_command(0, "pulse 18");
    sim_command(0, "pulse 19");
    CHECK_OK(IOCARD_read_board_inputs(card, 1, &one));
    CHECK_EQ(one, 0x0012);
    CHECK_OK(IOCARD_set_latches(card, second_of_extension_1));
    CHECK_OK(IOCARD_read_board_inputs(card, 1, &one));
    CHECK_EQ(one, 0x0010);
}

static void each_output_switches_alone(void)
{
    uint16_t boards[3] = {0};
    for (uint8_t number = 1; number <= 48; number++) {
        CHECK_OK(IOCARD_write_output(card, number, 1));
        CHECK_OK(IOCARD_read_outputs(card, boards));
        CHECK_EQ(boards[0] | (long long)boards[1] << 16 | (long long)boards[2] << 32, (1LL << number) - 1);
    }
    CHECK_OK(IOCARD_write_output(card, 33, 0));
    CHECK_STATE("outputs=0xfffeffffffff");
}

static void outputs_switch_together(void)
{
    const uint16_t values[3] = {0x1234, 0xFFFF, 0xFFFF}, masks[3] = {0x00FF, 0, 0x8000};
    CHECK_OK(IOCARD_clear_outputs(card));
    CHECK_OK(IOCARD_write_outputs(card, values, masks));
    CHECK_OK(IOCARD_write_power(card, 2, 1));
    CHECK_STATE("outputs=0x800000000034 power=0,1");
    CHECK_OK(IOCARD_all_off(card));
    CHECK_STATE("outputs=0x000000000000 power=0,0");
}

static void i2c_reaches_a_memory(void)
{
    const uint8_t written[] = {0x10, 'a', '\r', 'c'};
    uint8_t data[4] = {0};
    uint32_t length = 0;
    CHECK_OK(IOCARD_i2c_set_frequency(card, 400));
    CHECK_OK(IOCARD_i2c_write(card, 0x50, written, sizeof written));
    CHECK_OK(IOCARD_i2c_write_read(card, 0x50, written, 1, data, 2));
    CHECK_OK(IOCARD_i2c_read(card, 0x50, data + 2, 1));
    CHECK_EQ(memcmp(data, "a\rc", 3), 0);
    CHECK_OK(IOCARD_i2c_transaction(card, "W5012 R5001 W5010 R5001", data, sizeof data, &length));
    CHECK(length == 2 && data[0] == 'c' && data[1] == 'a');
    CHECK_EQ(IOCARD_i2c_read(card, 0x51, data, 1), IOCARD_E_REFUSED);
}

static void rs485_carries_text_and_bytes(void)
{
    char text[64] = "";
    uint8_t sent[255], received[255] = {0};
    uint32_t value = 0;
    sim_command(0, "rs485 loopback on");
    CHECK_OK(IOCARD_rs485_set_baud(card, 115200, &value));
    CHECK_EQ(value, 117647);
    CHECK_OK(IOCARD_rs485_set_baud(card, 20000, &value));
    CHECK_OK(IOCARD_rs485_get_baud(card, &value));
    CHECK_EQ(value, 20000);

    CHECK_OK(IOCARD_rs485_write_text(card, "x\rOUT01 1\r\n"));
    CHECK_STATE("outputs=0x000000000000");
    CHECK_OK(IOCARD_rs485_read_text(card, PATIENT, text, sizeof text, &value));
    CHECK_EQ(strcmp(text, "x\rOUT01 1\r\n"), 0);

    for (size_t index = 0; index < sizeof sent; index++)
        sent[index] = (uint8_t)index;
    CHECK_OK(IOCARD_rs485_set_mode(card, IOCARD_RS485_HEX));
    CHECK_OK(IOCARD_rs485_get_mode(card, &value));
    CHECK_EQ(value, IOCARD_RS485_HEX);
    CHECK_OK(IOCARD_rs485_write_bytes(card, sent, sizeof sent));
    CHECK_OK(IOCARD_rs485_read_bytes(card, PATIENT, received, sizeof received, &value));
    CHECK(value == sizeof sent && memcmp(sent, received, sizeof sent) == 0);
}

static void the_bridge_is_found_and_read(void)
{
    IOCARD_bridge found[2];
    IOCARD_bridge_settings settings;
    uint32_t count = 0;
    memset(found, 0, sizeof found);
    CHECK_OK(IOCARD_bridge_set_name(HOST, 0, NULL, PATIENT, "press-2"));
    CHECK_OK(IOCARD_discover(NULL, 0, NULL, 0, found, 2, &count));
    CHECK_EQ(count, 1);
    CHECK_EQ(memcmp(found[0].mac, "\x00\x08\xDC\x0D\x0A\x01", 6), 0);
    CHECK_CONTAINS(found[0].name, "press-2");
    CHECK_CONTAINS(found[0].status, "CONNECT");
    CHECK_OK(IOCARD_bridge_read_settings(HOST, 0, NULL, PATIENT, &settings));
    CHECK_EQ(memcmp(&settings.bridge, found, sizeof found[0]), 0);
    CHECK(settings.baud == 115200 && settings.is_8n1 && settings.reset_pin == IOCARD_PIN_RELEASED);
}

static void the_card_is_reset_and_released(void)
{
    CHECK_OK(IOCARD_write_output(card, 1, 1));
    CHECK_OK(IOCARD_reset(card, 0, NULL, PATIENT));
    CHECK_STATE("outputs=0x000000000000");
    CHECK_STATE("held=0 resets=1");
    CHECK_OK(IOCARD_ping(card));
    CHECK_OK(IOCARD_close(card));
    CHECK_EQ(IOCARD_ping(card), IOCARD_E_HANDLE);

    sim_command(0, "hold on");
    CHECK_EQ(IOCARD_open(HOST, 0, 200, &card), IOCARD_E_NO_REPLY);
    CHECK_OK(IOCARD_bridge_release(HOST, 0, NULL, PATIENT));
    CHECK_STATE("held=0 resets=2");
    CHECK_OK(IOCARD_bridge_reset(HOST, 0, NULL, PATIENT));
    CHECK_STATE("held=0 resets=3");
}

static void an_old_card_works_over_udp(void)
{
    uint16_t boards[3] = {0};
    sim_command(1, "input 48 on");
    CHECK_OK(IOCARD_open_udp("127.0.0.53", 0, 0, PATIENT, &card));
    CHECK_OK(IOCARD_read_inputs(card, boards));
    CHECK_EQ(boards[2], 0x8000);
    CHECK_OK(IOCARD_write_output(card, 16, 1));
    CHECK_EQ(IOCARD_write_output(card, 17, 1), IOCARD_E_UNSUPPORTED);
    CHECK_CONTAINS(sim_command(1, "show"), "outputs=0x000000008000");
    CHECK_OK(IOCARD_close(card));
}

int main(void)
{
    RUN(statuses_and_layouts_are_fixed);
    RUN(it_opens_and_serves_one_client);
    RUN(inputs_are_read_and_latched);
    RUN(each_output_switches_alone);
    RUN(outputs_switch_together);
    RUN(i2c_reaches_a_memory);
    RUN(rs485_carries_text_and_bytes);
    RUN(the_bridge_is_found_and_read);
    RUN(the_card_is_reset_and_released);
    RUN(an_old_card_works_over_udp);
    return finish();
}
