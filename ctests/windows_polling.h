/* Polls the model's module over Modbus RTU at 115,200 baud, for the test and the benchmark of the timer's tick. */
#ifndef WINDOWS_POLLING_H
#define WINDOWS_POLLING_H

#include "windows_model.h"

#include "fieldio.h"

typedef struct {
    double reads_per_second, share_of_core;
} Polling;

/* A read that fails makes the rate 0. */
static inline Polling poll_module(Timers timers, int module_delay, BOOL as_sweep)
{
    enum { READS = 200 };
    int32_t device, status, failed;
    uint8_t bits[8];
    long long start, busy;
    start_model(timers);
    model.module_delay = module_delay;
    failed = DLL(fieldio_open)("l8000+rtu:COM200?baud=115200&model=8050", &device);
    /* The first read may wait for a reply that an earlier user of the port left unread. */
    failed |= DLL(fieldio_read_inputs)(device, bits, sizeof bits);
    start = model.now, busy = model.busy;
    for (int read = 0; read < READS; read++)
        failed |= as_sweep ? DLL(fieldio_read_many)(&device, 1, bits, sizeof bits, &status)
                           : DLL(fieldio_read_inputs)(device, bits, sizeof bits);
    Polling result = {failed ? 0 : READS * 1e6 / (model.now - start), (double)(model.busy - busy) / (model.now - start)};
    DLL(fieldio_close)(device);
    return result;
}

#endif
