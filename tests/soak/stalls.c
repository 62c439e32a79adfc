/* A stall is a late wake-up of a watching thread, or a system call of the library that overstays.
 * The second kind matters on a pty: whoever polls or reads one waits for a kernel worker. */
#include "stalls.h"

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "frames.h"
#include "rig.h"

#define HISTORY 65536

static int64_t ticks, longest_us, stalls_us[HISTORY];
static __thread int64_t own_us;

void raise_to(int64_t *most, int64_t value)
{
    int64_t seen = __atomic_load_n(most, __ATOMIC_RELAXED);
    while (value > seen && !__atomic_compare_exchange_n(most, &seen, value, 0, __ATOMIC_SEQ_CST, __ATOMIC_RELAXED)) {
    }
}

int64_t current_tick(void)
{
    return __atomic_load_n(&ticks, __ATOMIC_SEQ_CST);
}

static void note_return(int64_t due_us)
{
    int64_t late_us = now_us() - due_us;
    raise_to(&stalls_us[current_tick() % HISTORY], late_us);
    raise_to(&longest_us, late_us);
    own_us += late_us > 0 ? late_us : 0;
}

int64_t stalled_so_far(void)
{
    return own_us;
}

/* This and read() stand in for the C library's. fieldio reads only without blocking. */
int ppoll(struct pollfd *entries, nfds_t count, const struct timespec *timeout, const sigset_t *mask)
{
    struct timespec left = *timeout;
    int64_t due_us = now_us() + left.tv_sec * INT64_C(1000000) + left.tv_nsec / 1000;
    int result = (int)syscall(SYS_ppoll, entries, count, &left, mask, _NSIG / 8);
    note_return(due_us);
    return result;
}

ssize_t read(int descriptor, void *buffer, size_t size)
{
    int64_t due_us = now_us();
    ssize_t result = syscall(SYS_read, descriptor, buffer, size);
    note_return(due_us);
    note_frame("received", buffer, result);
    return result;
}

static void *watch(void *unused)
{
    for (;;) {
        int64_t due_us = now_us() + TICK_US;
        sleep_us(TICK_US);
        note_return(due_us);
        __atomic_store_n(&stalls_us[(ticks + 1) % HISTORY], 0, __ATOMIC_SEQ_CST);
        __atomic_fetch_add(&ticks, 1, __ATOMIC_SEQ_CST);
    }
    return unused;
}

void start_watching_for_stalls(void)
{
    pthread_t watcher;
    REQUIRE(pthread_create(&watcher, NULL, watch, NULL) == 0);
}

int64_t longest_stall_since(int64_t first)
{
    int64_t last = current_tick(), longest = 0;
    while (current_tick() == last)
        sleep_us(TICK_US);
    for (; first <= last; first++)
        raise_to(&longest, __atomic_load_n(&stalls_us[first % HISTORY], __ATOMIC_SEQ_CST));
    return longest;
}

int64_t longest_stall_of_all(void)
{
    return __atomic_load_n(&longest_us, __ATOMIC_SEQ_CST);
}
