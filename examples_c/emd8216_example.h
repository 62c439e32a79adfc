/* What the EMD-8216 examples share: opening the module named on the command line. */
#ifndef EMD8216_EXAMPLE_H
#define EMD8216_EXAMPLE_H

#include "example.h"

#include "EMD8216.h"

#define CARD 0

static void usage(const char *program, const char *further_arguments)
{
    fprintf(stderr, "usage: %s ADDRESS[:PORT] %s\n", program, further_arguments);
    fprintf(stderr, "The password is FIELDIO_PASSWORD, or else the factory's.\n");
    exit(2);
}

static void open_card(const char *address)
{
    const char *text = getenv("FIELDIO_PASSWORD");
    u8 ip[4], password[8] = {0};
    u16 port = parse_address(address, ip, 6936);

    text = text ? text : "12345678";
    memcpy(password, text, strlen(text) < 8 ? strlen(text) : 8);
    check(EMD8216_initial(CARD, ip, 0, port, 1000, NULL));
    check(EMD8216_security_unlock(CARD, password));
}

#endif
