/* Switches one output of a 3el card, and shows the card's inputs.
 *
 *     iocard_switch HOST OUTPUT on|off
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "IOCARD.h"
#include "fieldio.h"

int main(int argc, char **argv)
{
    int32_t card, status;
    uint16_t boards[3];
    char *end = NULL;
    long output = argc == 4 ? strtol(argv[2], &end, 10) : 0;

    if (output < 1 || output > 48 || *end || (strcmp(argv[3], "on") && strcmp(argv[3], "off"))) {
        fprintf(stderr, "usage: %s HOST 1-48 on|off\n", argv[0]);
        return 2;
    }
    status = IOCARD_open(argv[1], IOCARD_DATA_PORT, 3000, &card);
    if (status == IOCARD_OK) {
        status = IOCARD_write_output(card, (uint8_t)output, strcmp(argv[3], "on") == 0);
        if (status == IOCARD_OK)
            status = IOCARD_read_inputs(card, boards);
        IOCARD_close(card);
    }
    if (status != IOCARD_OK) {
        fprintf(stderr, "%s\n", fieldio_last_error());
        return 1;
    }
    printf("inputs that are on:");
    for (int input = 0; input < 48; input++)
        if (boards[input / 16] >> (input % 16) & 1)
            printf(" %d", input + 1);
    printf("\n");
    return 0;
}
