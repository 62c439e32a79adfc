/* A Host Engineering program: it finds a PLC and reads its memory, then drives an I/O base and goes silent. */
/* link: hei32_3 fieldio */
/* sim: hei --kind ecom --listen 127.0.0.1:0 --name press --mac 00:E0:62:20:00:01 */
/* sim: hei --listen 127.0.0.1:0 --base di8,do8,ai4 --watchdog 0 */
/* map: broadcast={0};127.0.0.21={1} */
#include <stdio.h>
#include <stdlib.h>

#include "../../ctests/sim_console.h"
#include "fieldio_hei.h"
#include "hei.h"

#define CALL(call) check(#call, call)

static HEITransport transport;

static void check(const char *call, int status)
{
    if (status != 0) {
        printf("%s = 0x%X: %s\n", call, (unsigned)status, fieldio_last_error());
        exit(1);
    }
}

static void find_and_read_a_plc(void)
{
    HEIDevice plc;
    BYTE name[257] = {0};
    WORD count = 0, size = 256, tries;
    uint16_t words[2], on = 1;
    for (tries = 1; count == 0 && tries < 10; tries++) {
        count = 1;
        HEISetQueryTimeout(200u * tries);
        CALL(HEIQueryDevices(&transport, &plc, &count, HEIAPIVERSION));
    }
    check("no module answered", count == 0);
    CALL(HEIOpenDevice(&transport, &plc, HEIAPIVERSION, 2000, 3, 0));
    CALL(HEIReadSetupData(&plc, DT_NODE_NAME, name, &size));
    printf("discovery finds the ECOM \"%s\"\n", (char *)name);

    sim_command(0, "set V2000 1234 56");
    CALL(fieldio_hei_read_plc(&plc, "V2000", words, 2));
    printf("V2000 is %u and V2001 is %u\n", words[0], words[1]);
    CALL(fieldio_hei_write_plc(&plc, "C10", &on, 1));
    printf("after setting C10, the PLC has C7 to C11 as %s\n", sim_command(0, "get C7 3"));
    CALL(HEICloseDevice(&plc));
}

static void drive_a_base(void)
{
    static HEIDevice ebc;
    static LinkMonitor watchdog;
    BYTE records[600] = {0xB1}, request[32];
    WORD size = sizeof records;
    fieldio_hei_module modules[8];
    uint32_t count, index, request_size = 0;
    double level;
    ebc.Address.AddressIP.Family = 2;
    ebc.Address.AddressIP.Port = 0x7070;
    ebc.Address.AddressIP.AddressingType.bAddr.b1 = 127;
    ebc.Address.AddressIP.AddressingType.bAddr.b4 = 21;
    CALL(HEIOpenDevice(&transport, &ebc, HEIAPIVERSION, 2000, 3, 0));
    CALL(HEIReadBaseDef(&ebc, records, &size));
    CALL(fieldio_hei_list_modules(records, size, MF_205, modules, 8, &count));
    for (index = 0; index < count; index++)
        printf("the EBC's slot %u: %s\n", (unsigned)modules[index].slot, modules[index].name);

    sim_command(1, "analog 2 0 2048");
    size = sizeof records;
    CALL(HEIReadIO(&ebc, records, &size));
    CALL(fieldio_hei_get_value(records, size, 0, 2, DF_WORD_IN, 0, &level));
    printf("analog input 0 reads %.0f\n", level);
    CALL(fieldio_hei_add_output(request, sizeof request, &request_size, records, size, 0, 1, 3, 1));
    CALL(HEIWriteIO(&ebc, request, (WORD)request_size, NULL, NULL));
    printf("output 3 on:  %.24s\n", sim_command(1, "show"));

    watchdog.Timeout = 100;
    CALL(HEIWriteSetupData(&ebc, DT_LINK_MONITOR, (BYTE *)&watchdog, sizeof watchdog));
    check("the watchdog never tripped", !sim_wait_for(1, "watchdog=tripped"));
    printf("after silence, the link watchdog clears it:  %.24s\n", sim_command(1, "show"));
    CALL(HEICloseDevice(&ebc));
}

int main(void)
{
    transport.Transport = HEIT_WINSOCK;
    transport.Protocol = HEIP_IP;
    CALL(HEIOpen(HEIAPIVERSION));
    CALL(HEIOpenTransport(&transport, HEIAPIVERSION, NULL));
    find_and_read_a_plc();
    drive_a_base();
    CALL(HEICloseTransport(&transport));
    return HEIClose();
}
