/* A port above COM9 and a serial device server both work again after their link has broken. */
/* link: UART DCON_PC */
/* sim: l8000 --link {tmp}/bus --listen 127.0.0.1:0 --module 01:8067 */
/* map: COM12={0};COM200={0[tcp]} */
#include "DCON_PC.h"
#include "harness.h"
#include "sim_console.h"

#define PATIENT 20000
/* After a failure, a port waits this long for a late reply. */
#define BRIEF 2000

static void heals(unsigned char port) {
    short status;
    CHECK_EQ(Open_Com(port, 9600, 8, 0, 0), NoError);
    CHECK_EQ(DCON_Write_DO(port, 1, -1, 8, 0x01, 0, PATIENT), NoError);
    sim_command(0, "faults hangup");
    status = DCON_Write_DO(port, 1, -1, 8, 0x02, 0, BRIEF);
    CHECK(status == ReadComStatusError || status == TimeOut);
    CHECK(sim_wait_for(0, "01.outputs=0x02"));
    sim_command(0, "faults none");
    CHECK_EQ(DCON_Write_DO(port, 1, -1, 8, 0x83, 0, PATIENT), NoError);
    CHECK_CONTAINS(sim_command(0, "show"), "01.outputs=0x83");
    Close_Com(port);
}

static void a_replugged_adapter(void) { heals(12); }

static void a_device_server_that_hung_up(void) { heals(200); }

int main(void) {
    RUN(a_replugged_adapter);
    RUN(a_device_server_that_hung_up);
    return finish();
}
