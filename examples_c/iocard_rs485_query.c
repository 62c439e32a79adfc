/* Sends a line to an instrument on a 3el card's RS-485 port, and prints the line that it answers.
 *
 *     iocard_rs485_query HOST TEXT
 */
#include <stdio.h>
#include <string.h>

#include "IOCARD.h"
#include "fieldio.h"

#define LINE_SIZE 256

static int32_t query(int32_t card, const char *question, char *answer, uint32_t *length)
{
    int32_t status = IOCARD_rs485_set_mode(card, IOCARD_RS485_TEXT);
    /* Lines that came earlier are not the answer. A card may refuse to read when it has none. */
    for (int stale = 0; stale < 100 && status == IOCARD_OK; stale++)
        if (IOCARD_rs485_read_text(card, 0, answer, LINE_SIZE, length) != IOCARD_OK || *length == 0)
            break;
    if (status == IOCARD_OK)
        status = IOCARD_rs485_write_text(card, question);
    if (status == IOCARD_OK)
        status = IOCARD_rs485_read_text(card, 1000, answer, LINE_SIZE, length);
    return status;
}

int main(int argc, char **argv)
{
    char question[LINE_SIZE], answer[LINE_SIZE];
    uint32_t length = 0;
    int32_t card, status;

    if (argc != 3 || strlen(argv[2]) > LINE_SIZE - 2) {
        fprintf(stderr, "usage: %s HOST TEXT (at most %d characters)\n", argv[0], LINE_SIZE - 2);
        return 2;
    }
    strcat(strcpy(question, argv[2]), "\n");
    status = IOCARD_open(argv[1], IOCARD_DATA_PORT, 3000, &card);
    if (status == IOCARD_OK) {
        status = query(card, question, answer, &length);
        IOCARD_close(card);
    }
    if (status != IOCARD_OK || length == 0) {
        fprintf(stderr, "%s\n", status == IOCARD_OK ? "the instrument did not answer" : fieldio_last_error());
        return 1;
    }
    fputs(answer, stdout);
    return 0;
}
