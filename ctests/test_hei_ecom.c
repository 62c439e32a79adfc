/* An ECOM from its first discovery to the PLC's memory. */
/* link: hei32_3 fieldio */
/* sim: hei --kind ecom --listen 127.0.0.1:0 --no-ip --mac 00:E0:62:20:00:07 */
/* map: broadcast={0};127.0.0.10={0} */
#include "fieldio_hei.h"
#include "hei_open.h"
#include "sim_console.h"

static HEITransport transport;
static HEIDevice ecom;

static void a_new_module_is_found_and_given_an_address(void)
{
    HEIDevice found[2];
    BYTE address[4] = {127, 0, 0, 10};
    open_transport(&transport);
    CHECK_EQ(discover(&transport, found, 2), 1);
    CHECK(memcmp(found[0].ENetAddress, "\x00\xE0\x62\x20\x00\x07", 6) == 0);
    CHECK_EQ(HEIOpenDevice(&transport, found, HEIAPIVERSION, PATIENT_MS, 0, 0), HEIE_IP_ADDR_NOT_INITIALIZED);
    CHECK_EQ(HEIOpenDevice(&transport, found, HEIAPIVERSION, PATIENT_MS, 0, 1), 0);
    CHECK_EQ(HEIWriteSetupData(found, DT_IP_ADDRESS, address, sizeof address), 0);
    CHECK_EQ(HEICloseDevice(found), 0);
    CHECK_CONTAINS(sim_command(0, "show"), "ip=127.0.0.10 ");
    open_device(&transport, &ecom, 10);
}

static void it_describes_itself(void)
{
    DeviceDef definition;
    SupportDef support;
    VersionInfoDef versions;
    EthernetStats statistics;
    WORD size = sizeof statistics;
    CHECK_EQ(HEIReadDeviceDef(&ecom, (BYTE *)&definition, sizeof definition), 0);
    CHECK(definition.ModuleType == MT_ECOM && definition.PLCFamily == MF_205 && definition.EthernetAddress[5] == 7);
    CHECK_EQ(HEIReadSupportInfo(&ecom, (BYTE *)&support, sizeof support), 0);
    CHECK(support.SUP_FUN_CCM_REQUEST && support.SUP_FUN_REBOOT && !support.SUP_FUN_READ_IO);
    CHECK_EQ(HEIReadVersionInfo(&ecom, (BYTE *)&versions, sizeof versions), 0);
    CHECK_EQ(versions.OSVersion.BuildVersion, 1);
    CHECK_EQ(HEIReadEthernetStats(&ecom, (BYTE *)&statistics, &size, 0), 0);
    CHECK(size == sizeof statistics && statistics.BadCRCCount == 0 && statistics.DiscardedPackets == 0);
}

static void setup_data_outlives_a_reboot_until_it_is_deleted(void)
{
    BYTE name[256] = "press";
    WORD size = sizeof name;
    CHECK_EQ(HEIWriteSetupData(&ecom, DT_NODE_NAME, name, 6), 0);
    CHECK_EQ(HEIReboot(&ecom), 0);
    memset(name, 0xEE, sizeof name);
    CHECK_EQ(HEIReadSetupData(&ecom, DT_NODE_NAME, name, &size), 0);
    CHECK(size == 256 && memcmp(name, "press", 6) == 0);
    CHECK_EQ(HEIDeleteSetupData(&ecom, DT_NODE_NAME), 0);
    CHECK_EQ(HEIReadSetupData(&ecom, DT_NODE_NAME, name, &size), HEIE_NOT_FOUND);
    CHECK_CONTAINS(sim_command(0, "show"), "reboots=1");
}

static void ccm_and_k_sequence_reach_the_same_memory(void)
{
    WORD word = 0xBEEF, size = 256;
    BYTE frame[256] = {0x01, 0x40, 0x01, 0x04, 0x00, 0x02, 0x17, 0x47};
    fieldio_hei_ccm ccm;
    CHECK_EQ(fieldio_hei_parse_address("v2000", 1, &ccm), 0);
    CHECK_EQ(HEICCMRequest(&ecom, 1, (BYTE)ccm.data_type, (WORD)ccm.address, (WORD)ccm.length, (BYTE *)&word), 0);
    CHECK_EQ(HEIKSEQRequest(&ecom, 8, frame, &size), 0);
    CHECK(size == 256 && frame[6] == 0xEF && frame[7] == 0xBE);
}

static void words_go_by_their_typed_address(void)
{
    uint16_t written[128], read[129] = {0}, index;
    for (index = 0; index < 128; index++)
        written[index] = (uint16_t)(index * 500);
    CHECK_EQ(fieldio_hei_write_plc(&ecom, "V3000", written, 128), 0);
    CHECK_CONTAINS(sim_command(0, "get V3177 2"), "63500 0");
    read[128] = 0xEEEE;
    CHECK_EQ(fieldio_hei_read_plc(&ecom, "v3000", read, 128), 0);
    CHECK(memcmp(read, written, sizeof written) == 0 && read[128] == 0xEEEE);
}

static void points_are_written_without_their_neighbours(void)
{
    const uint16_t levels[3] = {0, 1, 1};
    uint16_t read[2] = {9, 9};
    sim_command(0, "set C5 1 1 0 0 1");
    CHECK_EQ(fieldio_hei_write_plc(&ecom, "c6", levels, 3), 0);
    CHECK_CONTAINS(sim_command(0, "get C4 7"), "0 1 0 1 1 1 0");
    CHECK_EQ(fieldio_hei_write_plc(&ecom, "GY17", levels, 2), 0);
    CHECK_CONTAINS(sim_command(0, "get V40200 2"), "0 1");
    sim_command(0, "set X20 on");
    CHECK_EQ(fieldio_hei_read_plc(&ecom, "X17", read, 2), 0);
    CHECK(read[0] == 0 && read[1] == 1);
}

static void a_bad_address_or_value_changes_nothing(void)
{
    static uint16_t values[3000] = {1, 2};
    CHECK_EQ(fieldio_hei_write_plc(&ecom, "Y8", values, 1), FIELDIO_E_ARGUMENT);
    CHECK_CONTAINS(fieldio_last_error(), "octal");
    CHECK_EQ(fieldio_hei_write_plc(&ecom, "Y0", values, 2), FIELDIO_E_ARGUMENT);
    CHECK_CONTAINS(fieldio_last_error(), "Y1 is a point");
    CHECK_EQ(fieldio_hei_write_plc(&ecom, "V40500", values, 129), FIELDIO_E_ARGUMENT);
    CHECK_EQ(fieldio_hei_write_plc(&ecom, "Y0", values, 0xFFFFFFFFu), FIELDIO_E_ARGUMENT);
    CHECK_EQ(fieldio_hei_write_plc(&ecom, "Y0", NULL, 1), FIELDIO_E_ARGUMENT);
    CHECK_EQ(fieldio_hei_read_plc(&ecom, NULL, values, 1), FIELDIO_E_ARGUMENT);
    CHECK_EQ(fieldio_hei_read_plc(&ecom, "Y0", NULL, 1), FIELDIO_E_ARGUMENT);
    CHECK_CONTAINS(sim_command(0, "show"), "y=0x00000000 ");
}

static void parallel_mode_does_not_cut_a_typed_read_short(void)
{
    uint16_t word = 0;
    ecom.ParallelPackets = 1;
    CHECK_EQ(fieldio_hei_read_plc(&ecom, "V2000", &word, 1), 0);
    CHECK(word == 0xBEEF && ecom.ParallelPackets == 1);
    ecom.ParallelPackets = 0;
}

static void a_failed_read_leaves_the_values_alone(void)
{
    uint16_t word = 0xEEEE;
    sim_command(0, "cpu off");
    CHECK_EQ(fieldio_hei_read_plc(&ecom, "V2000", &word, 1), FIELDIO_E_REFUSED);
    CHECK_CONTAINS(fieldio_last_error(), "114");
    sim_command(0, "faults drop");
    ecom.Timeout = 20;
    CHECK_EQ(fieldio_hei_read_plc(&ecom, "V2000", &word, 1), FIELDIO_E_NO_REPLY);
    CHECK_EQ(HEICloseDevice(&ecom), 0);
    CHECK_EQ(fieldio_hei_read_plc(&ecom, "V2000", &word, 1), FIELDIO_E_HANDLE);
    CHECK_EQ(fieldio_hei_read_plc(NULL, "V2000", &word, 1), FIELDIO_E_HANDLE);
    CHECK_EQ(word, 0xEEEE);
}

int main(void)
{
    RUN(a_new_module_is_found_and_given_an_address);
    RUN(it_describes_itself);
    RUN(setup_data_outlives_a_reboot_until_it_is_deleted);
    RUN(ccm_and_k_sequence_reach_the_same_memory);
    RUN(words_go_by_their_typed_address);
    RUN(points_are_written_without_their_neighbours);
    RUN(a_bad_address_or_value_changes_nothing);
    RUN(parallel_mode_does_not_cut_a_typed_read_short);
    RUN(a_failed_read_leaves_the_values_alone);
    return finish();
}
