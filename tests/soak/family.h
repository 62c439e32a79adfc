/* One way to call every family, so that each test is written once. Each function returns 0 for success. */
#ifndef FAMILY_H
#define FAMILY_H

#include <stdint.h>

#define READINGS 3
#define TAGS 16

struct device {
    int number;
    /* A port on 127.0.0.1, or a serial port: a path, tcp:// or rfc2217://. */
    const char *address;
    unsigned timeout_ms;
    int32_t handles[4];
    unsigned char hei[256];
};

struct family {
    const char *name;
    int (*open)(struct device *);
    int (*close)(struct device *);
    /* Readings 0 and 1 have replies of the same form. A reading of 0 bits does not exist. */
    int (*read)(struct device *, int reading, uint32_t *value);
    int bits[READINGS];
    /* A write that the library may repeat, and a command that it must not. Either may be null. */
    int (*write)(struct device *, int tag);
    int (*once)(struct device *, int tag);
    /* Only one process at a time can hold the port or the connection. */
    int exclusive;
};

/* In families.c, which is built as a shared object so that it can be unloaded with the library. */
extern const struct family families[];

#endif
