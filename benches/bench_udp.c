/* One UDP device, beside a bare socket that blocks and one that spins, as the vendors' libraries do. */
#include <arpa/inet.h>
#include <stdio.h>
#include <unistd.h>

#include "EMD8216.h"
#include "devices.h"
#include "measure.h"
#include "responder.h"

static const char request[48] = "EMD821612345678\x33";
static struct sockaddr_in responder;
static int bare_socket, shared_socket;

static void open_bare(uint16_t port)
{
    responder = (struct sockaddr_in){.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
    bare_socket = socket(AF_INET, SOCK_DGRAM, 0);
    REQUIRE(connect(bare_socket, (struct sockaddr *)&responder, sizeof responder) == 0);
    shared_socket = socket(AF_INET, SOCK_DGRAM | SOCK_NONBLOCK, 0);
}

static void poll_bare(int flags)
{
    uint8_t reply[64];
    send(bare_socket, request, sizeof request, 0);
    while (recv(bare_socket, reply, sizeof reply, flags) < 0) {
    }
    REQUIRE(reply[1] == INPUT_BYTE);
}

/* The least that a safe EMD-8216 client needs of the kernel: discard what is queued, and check the sender. */
static void poll_careful(int unused)
{
    struct sockaddr_in sender;
    socklen_t size = sizeof sender;
    uint8_t reply[64];
    (void)unused;
    REQUIRE(recv(shared_socket, reply, sizeof reply, 0) < 0);
    sendto(shared_socket, request, sizeof request, 0, (struct sockaddr *)&responder, sizeof responder);
    while (recvfrom(shared_socket, reply, sizeof reply, 0, (struct sockaddr *)&sender, &size) < 0) {
    }
    REQUIRE(reply[1] == INPUT_BYTE && sender.sin_port == responder.sin_port);
}

static void compare(int milliseconds)
{
    struct contender all[] = {
        {"bare socket, blocking", poll_bare, 0},
        {"EMD8216_port_read, fixed Host_Port", poll_emd, 0},
        {"EMD8216_port_read, Host_Port 0", poll_emd, 1},
        {"HEIReadIO", poll_hei, milliseconds},
        {"bare socket, spinning", poll_bare, MSG_DONTWAIT},
        {"spinning, unconnected, draining first", poll_careful, 0},
    };
    char text[80];
    uint16_t port;
    start_udp_responder(1, milliseconds / 1e3, &port);
    open_bare(port);
    open_emd(0, port, free_udp_port());
    open_emd(1, port, 0);
    open_hei(milliseconds, port);

    snprintf(text, sizeof text, "A UDP device that answers after %d ms", milliseconds);
    print_heading(text);
    /* A spin through a slow device's time says nothing, and leaves the core in another state for the next. */
    race(all, milliseconds ? 4 : COUNT(all), 61, 0.05);
    int faster_bare = !milliseconds && time_ratio(4, 0) < 1 ? 4 : 0;
    for (int ours = 1; ours < 4; ours++) {
        snprintf(text, sizeof text, milliseconds ? "%s, CPU / blocking bare" : "%s, rate / faster bare", all[ours].name);
        if (milliseconds)
            print_at_most(text, cpu_ratio(ours, 0), 1.2);
        else
            print_at_least(text, time_ratio(faster_bare, ours), 0.95);
    }
    close(bare_socket);
    close(shared_socket);
    EMD8216_close(0);
    EMD8216_close(1);
}

int main(void)
{
    compare(0);
    compare(1);
    compare(5);
    return 0;
}
