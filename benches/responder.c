#include "responder.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "measure.h"

#define QUEUE 4096

struct datagram {
    double due;
    int socket, length;
    struct sockaddr_in peer;
    uint8_t bytes[64];
};

static int shares_core;

void share_core_with_responders(int shared)
{
    shares_core = shared;
}

/* A real device does not share the client's core. Left to the scheduler, that changes from run to run. */
static void pin_to_core(int is_responder)
{
    static cpu_set_t allowed;
    cpu_set_t chosen;
    int core = is_responder ? CPU_SETSIZE - 1 : 0;
    if (CPU_COUNT(&allowed) == 0)
        REQUIRE(sched_getaffinity(0, sizeof allowed, &allowed) == 0);
    while (!CPU_ISSET(core, &allowed))
        core += is_responder ? -1 : 1;
    CPU_ZERO(&chosen);
    CPU_SET(core, &chosen);
    sched_setaffinity(0, sizeof chosen, &chosen);
}

/* True in the child. */
static int become_responder(void)
{
    static int inside_responder;
    fflush(stdout);
    pid_t child = fork();
    REQUIRE(child >= 0);
    pin_to_core(!shares_core && (child == 0 || inside_responder));
    if (child == 0) {
        inside_responder = 1;
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        prctl(PR_SET_TIMERSLACK, 1);
    }
    return child == 0;
}

static int bind_loopback(int type, uint16_t *port)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    int bound = socket(AF_INET, type, 0);
    REQUIRE(bind(bound, (struct sockaddr *)&address, size) == 0);
    getsockname(bound, (struct sockaddr *)&address, &size);
    *port = ntohs(address.sin_port);
    return bound;
}

static struct timespec to_timespec(double seconds)
{
    return (struct timespec){(time_t)seconds, (long)((seconds - (time_t)seconds) * 1e9)};
}

static uint16_t xmodem(const uint8_t *bytes, int length)
{
    uint16_t crc = 0;
    while (length--) {
        crc ^= *bytes++ << 8;
        for (int bit = 0; bit < 8; bit++)
            crc = crc << 1 ^ (crc & 0x8000 ? 0x1021 : 0);
    }
    return crc;
}

/* Waits for a request, and turns it into its reply. */
static void receive(int socket, struct datagram *datagram)
{
    static uint16_t crc;
    uint8_t *bytes = datagram->bytes;
    socklen_t size = sizeof datagram->peer;
    recvfrom(socket, bytes, sizeof datagram->bytes, 0, (struct sockaddr *)&datagram->peer, &size);
    datagram->socket = socket;
    if (bytes[0] == 'H') {
        memset(bytes + 9, 0, 2);
        memset(bytes + 11, INPUT_BYTE, HEI_DATA_LENGTH);
        crc = crc ? crc : xmodem(bytes + 9, 2 + HEI_DATA_LENGTH);
        memcpy(bytes + 5, (uint8_t[]){crc & 0xFF, crc >> 8, 2 + HEI_DATA_LENGTH, 0}, 4);
        datagram->length = 11 + HEI_DATA_LENGTH;
    } else {
        uint8_t command = bytes[15], port = bytes[16];
        memcpy(bytes, (uint8_t[34]){port, INPUT_BYTE, [32] = 0x63, command}, 34);
        datagram->length = 34;
    }
}

static void answer(const struct datagram *reply)
{
    sendto(reply->socket, reply->bytes, reply->length, 0, (const struct sockaddr *)&reply->peer, sizeof reply->peer);
}

static void serve_with_delay(const int *sockets, int count, double delay)
{
    static struct datagram queue[QUEUE];
    struct epoll_event events[256];
    struct pollfd any = {epoll_create1(0), POLLIN, 0};
    for (int index = 0; index < count; index++)
        epoll_ctl(any.fd, EPOLL_CTL_ADD, sockets[index], &(struct epoll_event){EPOLLIN, {.fd = sockets[index]}});
    for (unsigned first = 0, next = 0;;) {
        double wait = first == next ? 1 : queue[first % QUEUE].due - now();
        struct timespec timeout = to_timespec(wait > 0 ? wait : 0);
        int ready = ppoll(&any, 1, &timeout, NULL) > 0 ? epoll_wait(any.fd, events, COUNT(events), 0) : 0;
        for (int index = 0; index < ready; index++) {
            receive(events[index].data.fd, &queue[next % QUEUE]);
            queue[next++ % QUEUE].due = now() + delay;
        }
        while (first != next && queue[first % QUEUE].due <= now())
            answer(&queue[first++ % QUEUE]);
    }
}

void start_udp_responder(int count, double delay, uint16_t *ports)
{
    struct rlimit limit;
    int *sockets = calloc(count, sizeof *sockets);
    getrlimit(RLIMIT_NOFILE, &limit);
    setrlimit(RLIMIT_NOFILE, &(struct rlimit){limit.rlim_max, limit.rlim_max});
    for (int index = 0; index < count; index++)
        sockets[index] = bind_loopback(SOCK_DGRAM, &ports[index]);
    if (become_responder()) {
        if (count > 1 || delay > 0)
            serve_with_delay(sockets, count, delay);
        for (struct datagram datagram;; answer(&datagram))
            receive(sockets[0], &datagram);
    }
    for (int index = 0; index < count; index++)
        close(sockets[index]);
    free(sockets);
    /* The client gets the usual limit, to show that it needs no more. */
    setrlimit(RLIMIT_NOFILE, &(struct rlimit){limit.rlim_cur < 1024 ? limit.rlim_cur : 1024, limit.rlim_max});
}

uint16_t start_modbus_tcp_responder(void)
{
    uint16_t port;
    int listener = bind_loopback(SOCK_STREAM, &port);
    listen(listener, 8);
    if (become_responder()) {
        int connection;
        do
            connection = accept(listener, NULL, NULL);
        while (!become_responder());
        setsockopt(connection, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
        for (uint8_t frame[12]; recv(connection, frame, 12, MSG_WAITALL) == 12; send(connection, frame, 11, 0)) {
            frame[5] = 5;
            memcpy(frame + 8, (uint8_t[]){2, INPUT_BYTE, INPUT_BYTE}, 3);
        }
        _exit(0);
    }
    close(listener);
    return port;
}

const char *start_rtu_responder(double delay)
{
    static const uint8_t reply[] = {0x01, 0x01, 0x01, INPUT_BYTE, 0xD1, 0xB3};
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    REQUIRE(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    const char *name = ptsname(master);
    if (become_responder()) {
        struct timespec pause = to_timespec(delay);
        /* Held open, so that the pty outlives each client. */
        open(name, O_RDWR | O_NOCTTY);
        for (uint8_t request[8]; read(master, request, sizeof request) > 0;) {
            nanosleep(&pause, NULL);
            REQUIRE(write(master, reply, sizeof reply) == sizeof reply);
        }
        _exit(0);
    }
    close(master);
    return name;
}
