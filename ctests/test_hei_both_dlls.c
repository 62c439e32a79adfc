/* hei32_3 (cdecl) and HEI_PAS (stdcall) in one process: they are one library, with one set of devices. */
/* link: hei32_3 HEI_PAS fieldio */
/* sim: hei --kind ecom --listen 127.0.0.1:0 */
/* sim: hei --listen 127.0.0.1:0 --watchdog 0 --base di8,do8 */
/* map: 127.0.0.10={0};127.0.0.11={1} */
#include "fieldio_hei.h"
#include "hei_open.h"
#include "hei_pas.h"
#include "sim_console.h"

#define V_MEMORY 0x31
#define V2000 0x0401

static HEITransport transport;

static void a_device_from_one_works_in_the_other(void)
{
    HEIDevice plc;
    WORD written = 4321, read = 0;
    open_transport(&transport);
    address_device(&plc, 10);
    CHECK_EQ(PASCAL_HEIOpenDevice(&transport, &plc, HEIAPIVERSION, PATIENT_MS, 0, 0), 0);
    CHECK_EQ(HEICCMRequest(&plc, 1, V_MEMORY, V2000, 2, (BYTE *)&written), 0);
    CHECK_EQ(PASCAL_HEICCMRequest(&plc, 0, V_MEMORY, V2000, 2, (BYTE *)&read), 0);
    CHECK_EQ(read, 4321);
    CHECK_EQ(HEICloseDevice(&plc), 0);
}

static void closing_in_one_closes_a_copy_in_the_other(void)
{
    HEIDevice plc, copy;
    uint16_t word = 0;
    open_device(&transport, &plc, 10);
    copy = plc;
    CHECK_EQ(fieldio_hei_read_plc(&copy, "V2000", &word, 1), 0);
    CHECK_EQ(word, 4321);
    CHECK_EQ(PASCAL_HEICloseDevice(&plc), 0);
    CHECK_EQ(HEICCMRequest(&copy, 0, V_MEMORY, V2000, 2, (BYTE *)&word), HEIE_INVALID_DEVICE);
    CHECK_CONTAINS(fieldio_last_error(), "HEICCMRequest");
}

/* A wrong calling convention would move the stack a little with each round. */
static void calls_alternate(void)
{
    HEIDevice ebc;
    BYTE request[] = {0xB1, 0, 0, 1, DF_BIT_OUT, 1, 0, 0xFF}, reply[64];
    WORD size;
    int round;
    open_device(&transport, &ebc, 11);
    for (round = 0; round < 200; round++) {
        request[6] = (BYTE)round;
        CHECK_EQ(round % 2 ? HEIWriteIO(&ebc, request, sizeof request, NULL, NULL)
                           : PASCAL_HEIWriteIO(&ebc, request, sizeof request, NULL, NULL), 0);
        size = sizeof reply;
        reply[0] = 0xB1;
        CHECK_EQ(round % 2 ? PASCAL_HEIReadIO(&ebc, reply, &size) : HEIReadIO(&ebc, reply, &size), 0);
        CHECK(size == 13 && reply[11] == round);
    }
    CHECK_CONTAINS(sim_command(1, "show"), "outputs=0xc7 ");
    size = sizeof reply;
    CHECK_EQ(PASCAL_HEIInitBaseDef(&ebc, reply, &size), 0);
    CHECK_EQ(size, 23);
    CHECK_EQ(PASCAL_HEICloseDevice(&ebc) | PASCAL_HEICloseTransport(&transport) | PASCAL_HEIClose(), 0);
}

int main(void)
{
    RUN(a_device_from_one_works_in_the_other);
    RUN(closing_in_one_closes_a_copy_in_the_other);
    RUN(calls_alternate);
    return finish();
}
