/* Stands between libfieldio.so and libc, and gives it the clock and the network of hei_network.py. */
#include <errno.h>
#include <poll.h>
#include <stddef.h>
#include <sys/types.h>
#include <time.h>

long long now_ns = 1000000000;
/* These two return a length, or a negative errno. */
int (*on_send)(int socket, const void *datagram, size_t length, const void *peer);
int (*on_receive)(int socket, void *buffer, size_t capacity, void *sender);
int (*on_poll)(struct pollfd *entries, size_t count, long long until_ns);

static ssize_t with_errno(int result) {
    if (result >= 0) return result;
    errno = -result;
    return -1;
}

/* Each look at the clock takes a microsecond, so that a spin ends. */
int clock_gettime(clockid_t clock, struct timespec *time) {
    (void)clock;
    now_ns += 1000;
    time->tv_sec = now_ns / 1000000000;
    time->tv_nsec = now_ns % 1000000000;
    return 0;
}

ssize_t sendto(int socket, const void *datagram, size_t length, int flags, const void *peer, unsigned size) {
    (void)flags, (void)size;
    return with_errno(on_send(socket, datagram, length, peer));
}

/* The library's connect() is real, and sends nothing. */
int getpeername(int socket, void *peer, unsigned *size);

ssize_t send(int socket, const void *datagram, size_t length, int flags) {
    char peer[16];
    unsigned size = sizeof peer;
    return getpeername(socket, peer, &size) ? -1 : sendto(socket, datagram, length, flags, peer, size);
}

ssize_t recvfrom(int socket, void *buffer, size_t capacity, int flags, void *sender, unsigned *size) {
    (void)flags;
    *size = 16;
    return with_errno(on_receive(socket, buffer, capacity, sender));
}

int ppoll(struct pollfd *entries, nfds_t count, const struct timespec *timeout, const void *mask) {
    (void)mask;
    return on_poll(entries, count, now_ns + timeout->tv_sec * 1000000000LL + timeout->tv_nsec);
}
