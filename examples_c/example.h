/* What the examples of several families share. */
#ifndef EXAMPLE_H
#define EXAMPLE_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fieldio.h"

#ifdef _WIN32
#include <windows.h>
#define sleep_ms(milliseconds) Sleep(milliseconds)
#else
#include <poll.h>
#define sleep_ms(milliseconds) poll(NULL, 0, milliseconds)
#endif

/* Every API has 0 for success, and leaves the cause of a failure in fieldio_last_error(). */
static inline void check(int32_t status)
{
    if (status != 0) {
        fprintf(stderr, "status %ld: %s\n", (long)status, fieldio_last_error());
        exit(1);
    }
}

/* Reads ADDRESS[:PORT] and returns the port. No text may be left over: 10.0.0.1000 is not 10.0.0.100. */
static inline uint16_t parse_address(const char *text, uint8_t ip[4], unsigned port)
{
    unsigned a, b, c, d;
    int end = 0;
    sscanf(text, "%3u.%3u.%3u.%3u%n:%5u%n", &a, &b, &c, &d, &end, &port, &end);
    if (end == 0 || text[end] || (a | b | c | d) > 255 || port > 65535) {
        fprintf(stderr, "\"%s\" is not an IPv4 address with an optional port\n", text);
        exit(2);
    }
    ip[0] = (uint8_t)a, ip[1] = (uint8_t)b, ip[2] = (uint8_t)c, ip[3] = (uint8_t)d;
    return (uint16_t)port;
}

#endif
