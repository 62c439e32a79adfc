/* On a bad link a call may fail, but it never succeeds with another call's value, and the link heals. */
/* link: fieldio */
/* sim: 3el --listen 127.0.0.1:0 */
/* sim: 3el --listen 127.0.0.1:0 --udp */
/* map: 127.0.0.52={0};127.0.0.53={1} */
#include <stdio.h>

#include "IOCARD.h"
#include "harness.h"
#include "sim_console.h"

#define TIMEOUT_MS 150
#define ROUNDS 100
/* Not "corrupt": the protocol has no checksum. */
#define FAULTS "faults drop=0.03,delay=0.02:200,duplicate=0.1,split=0.3:2,echo=0.1,noise=0.1,hangup=0.05"

static void read_changing_inputs(int simulator, int32_t card)
{
    uint16_t boards[3];
    int succeeded = 0, status = -1;
    sim_command(simulator, FAULTS);
    for (int round = 1; round <= ROUNDS; round++) {
        char command[32];
        sprintf(command, "inputs %d", round);
        sim_command(simulator, command);
        if (IOCARD_read_inputs(card, boards) == IOCARD_OK) {
            CHECK_EQ(boards[0], round);
            succeeded++;
        }
    }
    CHECK(succeeded > 0);
    sim_command(simulator, "faults none");
    for (int attempt = 0; attempt < 200 && status != IOCARD_OK; attempt++)
        status = IOCARD_read_inputs(card, boards);
    CHECK_EQ(status, IOCARD_OK);
    CHECK_EQ(IOCARD_close(card), IOCARD_OK);
}

/* The timeout is short, so on a busy machine the open may need more than one try. */
static void over_tcp(void)
{
    int32_t card = 0;
    for (int attempt = 0; attempt < 200 && !card; attempt++)
        IOCARD_open("127.0.0.52", 0, TIMEOUT_MS, &card);
    read_changing_inputs(0, card);
}

static void over_udp(void)
{
    int32_t card = 0;
    for (int attempt = 0; attempt < 200 && !card; attempt++)
        IOCARD_open_udp("127.0.0.53", 0, 0, TIMEOUT_MS, &card);
    read_changing_inputs(1, card);
}

int main(void)
{
    RUN(over_tcp);
    RUN(over_udp);
    return finish();
}
