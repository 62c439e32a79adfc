/* What the EMD-8216 examples share: opening the module named on the command line, and stopping on an error. */
#ifndef EMD8216_EXAMPLE_H
#define EMD8216_EXAMPLE_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "EMD8216.h"
#include "fieldio.h"

#ifdef _WIN32
#include <windows.h>
#define sleep_ms(time) Sleep(time)
#else
#include <poll.h>
#define sleep_ms(time) poll(NULL, 0, time)
#endif

#define CARD 0

static void check(u32 status)
{
    if (status != JSDRV_NO_ERROR) {
        fprintf(stderr, "status %u: %s\n", (unsigned)status, fieldio_last_error());
        exit(1);
    }
}

static void usage(const char *program, const char *further_arguments)
{
    fprintf(stderr, "usage: %s ADDRESS[:PORT] %s\n", program, further_arguments);
    fprintf(stderr, "The password is FIELDIO_PASSWORD, or else the factory's.\n");
    exit(2);
}

static void open_card(const char *address)
{
    const char *text = getenv("FIELDIO_PASSWORD");
    unsigned a, b, c, d, port = 6936;
    u8 ip[4], password[8] = {0};

    if (sscanf(address, "%3u.%3u.%3u.%3u:%5u", &a, &b, &c, &d, &port) < 4 || (a | b | c | d) > 255 || port > 65535) {
        fprintf(stderr, "\"%s\" is not an IPv4 address with an optional port\n", address);
        exit(2);
    }
    ip[0] = (u8)a, ip[1] = (u8)b, ip[2] = (u8)c, ip[3] = (u8)d;
    text = text ? text : "12345678";
    memcpy(password, text, strlen(text) < 8 ? strlen(text) : 8);
    check(EMD8216_initial(CARD, ip, 0, (u16)port, 1000, NULL));
    check(EMD8216_security_unlock(CARD, password));
}

#endif
