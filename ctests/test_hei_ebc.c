/* An EBC through the vendor's functions, with its records read and built by fieldio_hei.h. */
/* link: hei32_3 fieldio */
/* sim: hei --listen 127.0.0.1:0 --watchdog 0 --base di16,do16,empty,ai4+ao2 --base di8+do8 --serial-ports 2 */
/* sim: hei --listen 127.0.0.1:0 --watchdog 0 --family 405 --base di8,ai4 */
/* sim: hei --listen 127.0.0.1:0 --watchdog 0 --family terminator --base ai8 */
/* map: 127.0.0.10={0};127.0.0.11={1};127.0.0.12={2} */
#include "fieldio_hei.h"
#include "hei_open.h"
#include "sim_console.h"

static HEITransport transport;
static HEIDevice ebc, ebc405, terminator;
static BYTE reply[1200], request[251];
static WORD reply_size;
static uint32_t request_size;

/* Readies `reply` for a call that returns records. */
static WORD *fresh_reply(void)
{
    reply[0] = 0xB1;
    reply_size = sizeof reply;
    return &reply_size;
}

static double value(uint32_t base, uint32_t slot, uint32_t format, uint32_t index)
{
    double found = -1;
    CHECK_EQ(fieldio_hei_get_value(reply, reply_size, base, slot, format, index, &found), 0);
    return found;
}

static void start_request(uint32_t slot, uint32_t format, const void *data, uint32_t length)
{
    request_size = 0;
    CHECK_EQ(fieldio_hei_add_block(request, sizeof request, &request_size, 0, slot, format, 0, data, length), 0);
}

static void devices_open(void)
{
    open_transport(&transport);
    open_device(&transport, &ebc, 10);
    open_device(&transport, &ebc405, 11);
    open_device(&transport, &terminator, 12);
}

static void the_base_is_listed(void)
{
    DeviceDef definition;
    fieldio_hei_module modules[8];
    uint32_t count = 0;
    CHECK_EQ(HEIReadDeviceDef(&ebc, (BYTE *)&definition, sizeof definition), 0);
    CHECK_EQ(definition.ModuleType, MT_EBC);
    CHECK_EQ(HEIReadBaseDef(&ebc, reply, fresh_reply()), 0);
    CHECK_EQ(fieldio_hei_list_modules(reply, reply_size, definition.PLCFamily, modules, 8, &count), 0);
    CHECK_EQ(count, 5);
    CHECK(modules[0].id == 0xBF && modules[0].bits_in == 16 && modules[2].module_type == 0);
    CHECK(modules[3].words_in == 4 && modules[3].words_out == 2);
    CHECK_CONTAINS(modules[3].name, "analog input and output");
    CHECK(modules[4].base == 1 && modules[4].slot == 0 && modules[4].bits_out == 8);
}

static void inputs_are_read(void)
{
    fieldio_hei_block blocks[8];
    uint32_t count = 0;
    sim_command(0, "inputs 0x020200");
    sim_command(0, "analog 3 2 4095");
    CHECK_EQ(HEIReadIO(&ebc, reply, fresh_reply()), 0);
    CHECK(value(0, 0, DF_BIT_IN, 8) == 0 && value(0, 0, DF_BIT_IN, 9) == 1 && value(1, 0, DF_BIT_IN, 1) == 1);
    CHECK_EQ(value(0, 3, DF_WORD_IN, 2), 4095);
    CHECK_EQ(fieldio_hei_list_blocks(reply, reply_size, blocks, 8, &count), 0);
    CHECK(count == 6 && blocks[0].count == 16 && reply[blocks[0].data_offset + 1] == 0x02);
}

static void one_output_is_switched_and_the_rest_stay(void)
{
    const WORD pattern = 0x8001, levels[2] = {100, 4000};
    start_request(1, DF_BIT_OUT, &pattern, sizeof pattern);
    CHECK_EQ(HEIWriteIO(&ebc, request, (WORD)request_size, reply, fresh_reply()), 0);
    start_request(3, DF_WORD_OUT, levels, sizeof levels);
    CHECK_EQ(fieldio_hei_add_delay(request, sizeof request, &request_size, 2), 0);
    CHECK_EQ(fieldio_hei_add_output(request, sizeof request, &request_size, reply, reply_size, 0, 1, 4, 1), 0);
    CHECK_EQ(fieldio_hei_add_output(request, sizeof request, &request_size, reply, reply_size, 1, 0, 7, 1), 0);
    CHECK_EQ(HEIWriteIONoRead(&ebc, request, (WORD)request_size), 0);
    CHECK_CONTAINS(sim_command(0, "show"), "outputs=0x808011 ");
    CHECK_CONTAINS(sim_command(0, "show"), "analog_out=100,4000 ");
}

static void a_write_to_a_slot_that_is_not_there_is_refused(void)
{
    start_request(9, DF_BIT_OUT, "\xFF", 1);
    CHECK_EQ(HEIWriteIO(&ebc, request, (WORD)request_size, NULL, NULL), 0x8000 | HEIE_INVALID_SLOT_NUMBER);
}

static void a_cut_reading_is_not_believed(void)
{
    double found = -1;
    reply_size = 10;
    CHECK_EQ(HEIReadIO(&ebc, reply, &reply_size), HEIE_BUFFER_TOO_SMALL);
    CHECK_EQ(fieldio_hei_get_value(reply, reply_size, 0, 0, DF_BIT_IN, 0, &found), FIELDIO_E_DAMAGED);
    CHECK_CONTAINS(fieldio_last_error(), "cut off");
    CHECK_EQ(found, -1);
}

static void a_module_error_comes_with_the_data_and_has_a_status(void)
{
    fieldio_hei_status statuses[8];
    uint32_t count = 0;
    sim_command(0, "status 3 error 139 2");
    CHECK_EQ(HEIReadIO(&ebc, reply, fresh_reply()), HEIE_IO_ERROR);
    CHECK_EQ(value(0, 3, DF_WORD_IN, 2), 4095);
    CHECK_EQ(HEIReadModuleStatus(&ebc, reply, fresh_reply(), 1), 0);
    CHECK_EQ(fieldio_hei_list_statuses(reply, reply_size, statuses, 8, &count), 0);
    CHECK(count == 5 && statuses[3].error == HEIE_BROKEN_TRANSMITTER);
    CHECK_CONTAINS(statuses[3].text, "broken transmitter on channel 2");
    CHECK_EQ(HEIReadIO(&ebc, reply, fresh_reply()), 0);
}

static void a_405_analog_module_is_declared(void)
{
    const BYTE counts[4] = {0, 0, 4, 0};
    double found;
    sim_command(1, "analog 1 0 77");
    CHECK_EQ(HEIReadIO(&ebc405, reply, fresh_reply()), 0);
    CHECK_EQ(fieldio_hei_get_value(reply, reply_size, 0, 1, DF_WORD_IN, 0, &found), FIELDIO_HEI_E_MISSING);
    request_size = 0;
    CHECK_EQ(fieldio_hei_add_module(request, sizeof request, &request_size, 0, 1, 1, 0x89, counts, 4), 0);
    CHECK_EQ(HEIWriteBaseDef(&ebc405, request, (WORD)request_size, reply, fresh_reply()), 0);
    CHECK_EQ(HEIReadIO(&ebc405, reply, fresh_reply()), 0);
    CHECK_EQ(value(0, 1, DF_WORD_IN, 0), 77);
}

static void a_terminator_module_is_configured(void)
{
    start_request(0, DF_CONFIG, "\x0A", 1);
    CHECK_EQ(HEIWriteConfigData(&terminator, request, (WORD)request_size, NULL, NULL), 0);
    CHECK_EQ(HEIReadConfigData(&terminator, reply, fresh_reply()), 0);
    CHECK_EQ(value(0, 0, DF_CONFIG, 0), 10);
}

static void several_bases_are_read_at_once(void)
{
    HEIDevice *devices[2] = {&ebc405, &terminator};
    BYTE other[200] = {0xB1}, *buffers[2] = {other, reply};
    WORD sizes[2] = {sizeof other, sizeof reply};
    int results[2] = {-1, -1};
    sim_command(2, "analog 0 7 4000000000");
    CHECK_EQ(HEIReadIOEx(devices, buffers, sizes, results, 2), 0);
    CHECK(results[0] == 0 && results[1] == 0);
    reply_size = sizes[1];
    CHECK_EQ(value(0, 0, DF_DWORD_IN, 7), 4000000000u);
}

static void memory_is_written_and_read(void)
{
    WORD words[2] = {0x1234, 7}, count = 4;
    BYTE relays = 0;
    MemoryTypeDef types[4];
    MemRef references[2] = {{{ACCESS_READ, MT_KOYO_C, 1, 1}, &relays},
                            {{ACCESS_WRITE, MT_KOYO_V, 02000, sizeof words}, (BYTE *)words}};
    sim_command(0, "set C11 on");
    CHECK_EQ(HEIAccessMemory(&ebc, references, 2), 0);
    CHECK_EQ(relays, 0x02);
    CHECK_CONTAINS(sim_command(0, "get V2000 2"), "4660 7");
    CHECK_EQ(HEIWriteMemory(&ebc, MT_KOYO_V, 02002, 2, (BYTE *)words), 0);
    CHECK_EQ(HEIReadMemory(&ebc, MT_KOYO_V, 02001, 4, (BYTE *)words), 0);
    CHECK(words[0] == 7 && words[1] == 0x1234);
    CHECK_EQ(HEIENumMemory(&ebc, &count, types), 0);
    CHECK(count == 3 && types[0].UnitSize == 2 && types[2].Type == MT_KOYO_Z);
}

static void a_serial_port_is_set_up_and_carries_bytes(void)
{
    SerialSetup setup;
    BYTE text[8] = "hi";
    WORD count = 1;
    int tries;
    CHECK_EQ(HEIReadSerialPortSetupEx(&ebc, 2, &setup), 0);
    CHECK_EQ(setup.BaudRate, 9600);
    setup.BaudRate = 115200;
    CHECK_EQ(HEISetupSerialPortEx(&ebc, 2, &setup, 1), 0);
    CHECK_EQ(HEIWriteCommEx(&ebc, 2, 2, text), 0);
    for (tries = 0; count > 0 && tries < 1000; tries++) {
        sleep_ms(1);
        CHECK_EQ(HEIGetTXLeftEx(&ebc, 2, &count), 0);
    }
    CHECK_CONTAINS(sim_command(0, "tx 2"), "6869");
    sim_command(0, "rx 1 6f6b21");
    count = sizeof text;
    CHECK_EQ(HEIReadComm(&ebc, &count, text), 0);
    CHECK(count == 3 && memcmp(text, "ok!", 3) == 0);
}

static void a_silent_program_leaves_the_outputs_in_their_safe_pattern(void)
{
    LinkMonitor monitor;
    const WORD safe = 0x0F00;
    start_request(1, DF_BIT_OUT, &safe, sizeof safe);
    monitor.Timeout = 50;
    monitor.Mode = 1;
    memcpy(monitor.Data, request, sizeof monitor.Data);
    CHECK_EQ(HEIWriteSetupData(&ebc, DT_LINK_MONITOR, (BYTE *)&monitor, sizeof monitor), 0);
    CHECK_EQ(HEIPetDevice(&ebc), 0);
    CHECK(sim_wait_for(0, "watchdog=tripped"));
    CHECK_CONTAINS(sim_command(0, "show"), "outputs=0x800f00 ");
}

static void devices_close(void)
{
    CHECK_EQ(HEICloseDevice(&ebc) | HEICloseDevice(&ebc405) | HEICloseDevice(&terminator), 0);
    CHECK_EQ(HEICloseTransport(&transport) | HEIClose(), 0);
}

int main(void)
{
    RUN(devices_open);
    RUN(the_base_is_listed);
    RUN(inputs_are_read);
    RUN(one_output_is_switched_and_the_rest_stay);
    RUN(a_write_to_a_slot_that_is_not_there_is_refused);
    RUN(a_cut_reading_is_not_believed);
    RUN(a_module_error_comes_with_the_data_and_has_a_status);
    RUN(a_405_analog_module_is_declared);
    RUN(a_terminator_module_is_configured);
    RUN(several_bases_are_read_at_once);
    RUN(memory_is_written_and_read);
    RUN(a_serial_port_is_set_up_and_carries_bytes);
    RUN(a_silent_program_leaves_the_outputs_in_their_safe_pattern);
    RUN(devices_close);
    return finish();
}
