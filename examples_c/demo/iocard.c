/* A 3el card: inputs, a latch, outputs on two boards, RS-485, and a reset through the bridge. */
/* link: fieldio */
/* sim: 3el --listen 127.0.0.1:0 */
/* map: 127.0.0.52:5000={0};127.0.0.52:50001={0[config]} */
#include <stdio.h>
#include <stdlib.h>

#include "../../ctests/sim_console.h"
#include "IOCARD.h"
#include "fieldio.h"

static void must(int32_t status)
{
    if (status != IOCARD_OK) {
        fprintf(stderr, "%s\n", fieldio_last_error());
        exit(1);
    }
}

static void show(const char *what, const uint16_t boards[3])
{
    printf("%-48s%04X %04X %04X\n", what, boards[0], boards[1], boards[2]);
}

int main(void)
{
    const uint16_t input_1[3] = {1, 0, 0};
    uint16_t boards[3];
    uint32_t firmware, length;
    char answer[64];
    int32_t card;

    must(IOCARD_open("127.0.0.52", IOCARD_DATA_PORT, 5000, &card));
    must(IOCARD_read_firmware(card, &firmware));
    printf("3el card with firmware %.2f\n", firmware / 100.0);

    must(IOCARD_set_latches(card, input_1));
    sim_command(0, "pulse 1");
    sim_command(0, "input 20 on");
    must(IOCARD_read_inputs(card, boards));
    show("inputs, with 20 on and a pulse latched on 1:", boards);

    must(IOCARD_write_output(card, 5, 1));
    must(IOCARD_write_output(card, 48, 1));
    must(IOCARD_read_outputs(card, boards));
    show("outputs, with 5 and 48 switched on:", boards);

    must(IOCARD_rs485_write_text(card, "getresistance\n"));
    sim_command(0, "rs485 text OK getresistance 4700");
    must(IOCARD_rs485_read_text(card, 1000, answer, sizeof answer, &length));
    printf("%-48s%s", "an instrument on RS-485 answers:", answer);

    must(IOCARD_reset(card, IOCARD_CONFIG_PORT, NULL, 5000));
    must(IOCARD_read_outputs(card, boards));
    show("outputs after a reset through the bridge:", boards);

    must(IOCARD_close(card));
    return 0;
}
