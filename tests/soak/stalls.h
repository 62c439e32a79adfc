/* Measures how long the machine holds the soak up, so that the library is not blamed for it. */
#ifndef STALLS_H
#define STALLS_H

#include <stdint.h>

#define TICK_US 5000

void start_watching_for_stalls(void);
int64_t current_tick(void);
/* The longest stall since tick `first`. It waits for the end of one that is still going on. */
int64_t longest_stall_since(int64_t first);
int64_t longest_stall_of_all(void);
/* The sum of this thread's own stalls. */
int64_t stalled_so_far(void);

/* Atomically. */
void raise_to(int64_t *most, int64_t value);

#endif
