/* Stands between libfieldio.so and libc, and gives it the clock and the network of hei_network.py. */
#include <errno.h>
#include <poll.h>
#include <stddef.h>
#include <sys/time.h>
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

/* The library's connect() is real, and sends nothing. */
int getpeername(int socket, void *peer, unsigned *size);

ssize_t sendto(int socket, const void *datagram, size_t length, int flags, const void *peer, unsigned size) {
    char connected[16];
    (void)flags;
    size = sizeof connected;
    if (!peer && getpeername(socket, connected, &size)) return -1;
    return with_errno(on_send(socket, datagram, length, peer ? peer : connected));
}

/* From sys/socket.h, whose prototypes would clash with those here. */
enum { MSG_DONTWAIT = 0x40, SOL_SOCKET = 1, SO_RCVTIMEO = 20 };
int getsockopt(int socket, int level, int name, void *value, unsigned *size);

/* One that may block waits for the real socket's read timeout, as the kernel has rounded it. */
ssize_t recvfrom(int socket, void *buffer, size_t capacity, int flags, void *sender, unsigned *size) {
    if (!(flags & MSG_DONTWAIT)) {
        struct pollfd entry = {socket, POLLIN, 0};
        struct timeval timeout;
        unsigned timeout_size = sizeof timeout;
        if (getsockopt(socket, SOL_SOCKET, SO_RCVTIMEO, &timeout, &timeout_size)) return -1;
        on_poll(&entry, 1, now_ns + timeout.tv_sec * 1000000000LL + timeout.tv_usec * 1000LL);
    }
    *size = 16;
    return with_errno(on_receive(socket, buffer, capacity, sender));
}

int ppoll(struct pollfd *entries, nfds_t count, const struct timespec *timeout, const void *mask) {
    (void)mask;
    return on_poll(entries, count, now_ns + timeout->tv_sec * 1000000000LL + timeout->tv_nsec);
}
