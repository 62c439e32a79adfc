/* Measures how long the machine holds the soak up, so that the library is not blamed for it. */
#ifndef STALLS_H
#define STALLS_H

#include <stdint.h>

/* Whoever is coming out of a stall needs a moment before it is on record. */
#define BOOKKEEPING_US 50000

/* The delays that a calling thread had met before its call. */
struct delays {
    int thread;
    int64_t tick, own_stalls_us, sampled_us, queued_us, neighbours_queued_us;
};

void start_watching_for_stalls(void);
/* The calling threads form a ring, in which neighbours share a device. It returns once all have joined. */
void join_ring(struct delays *delays, int thread);
/* A thread's figures end with it, so it waits for the others. */
void leave_ring(void);
void mark_delays(struct delays *delays);
/* Whether the machine has delayed this thread by at least that much since the mark. It may wait to find out. */
int is_excused(const struct delays *marked, int64_t excess_us);
int64_t longest_stall_of_all(void);

/* Atomically. */
void raise_to(int64_t *most, int64_t value);

#endif
