/* What the L-8000 examples share. */
#ifndef L8000_EXAMPLE_H
#define L8000_EXAMPLE_H

#include "example.h"

#include "L8000.h"

static inline void usage(const char *program, const char *arguments)
{
    fprintf(stderr, "usage: %s %s\n", program, arguments);
    fputs("PORT is COM3, /dev/ttyUSB0 or tcp://host:port. Addresses are hexadecimal.\n", stderr);
    fputs("PROTOCOL is ascii, checksum or rtu.\n", stderr);
    exit(2);
}

static inline unsigned long parse_number(const char *text, int base, unsigned long limit)
{
    char *end;
    unsigned long number = strtoul(text, &end, base);
    if (end == text || *end || number > limit) {
        fprintf(stderr, base == 16 ? "%s is not 0 to %lX\n" : "%s is not 0 to %lu\n", text, limit);
        exit(2);
    }
    return number;
}

static inline const char *protocol_name(uint32_t protocol)
{
    return protocol == L8000_RTU ? "rtu" : protocol == L8000_ASCII_CHECKSUM ? "checksum" : "ascii";
}

static inline int32_t open_bus(const char *port, const char *baud)
{
    int32_t bus;
    check(L8000_open(port, (uint32_t)parse_number(baud, 10, 115200), 1000, &bus));
    return bus;
}

/* Without a model, L8000_attach asks the module for it. */
static inline int32_t attach(int32_t bus, const char *address, const char *protocol)
{
    int32_t module;
    uint32_t number = L8000_ASCII;
    while (strcmp(protocol, protocol_name(number)) != 0) {
        if (++number > L8000_RTU) {
            fprintf(stderr, "%s is not ascii, checksum or rtu\n", protocol);
            exit(2);
        }
    }
    check(L8000_attach(bus, (uint8_t)parse_number(address, 16, 255), NULL, number, &module));
    return module;
}

#endif
