/* The frames are taken from the system calls, so they do not rest on the library's own account of them. */
#include "frames.h"

#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "rig.h"

#define HISTORY 256
#define BEFORE 24
#define AFTER 8
#define MOST_PRINTED 3

struct event {
    int64_t time_us;
    const char *label;
    int is_text;
    size_t length;
    unsigned char bytes[160];
};

static struct journal {
    struct event events[HISTORY];
    /* `alarm` is what `count` was just after an alarm that is not printed yet, or 0. */
    int64_t count, alarm;
} journals[MAX_DEVICES];

static __thread struct journal *attended;

void attend_to(int device)
{
    attended = &journals[device];
}

static int64_t note(const char *label, int is_text, const void *bytes, size_t length)
{
    int64_t number = ADD(attended->count, 1);
    struct event *event = &attended->events[number % HISTORY];
    event->time_us = now_us();
    event->label = label;
    event->is_text = is_text;
    event->length = length < sizeof event->bytes ? length : sizeof event->bytes;
    memcpy(event->bytes, bytes, event->length);
    return number;
}

void note_frame(const char *direction, const void *bytes, long length)
{
    if (attended && length > 0)
        note(direction, 0, bytes, (size_t)length);
}

void note_text(const char *label, const char *text)
{
    note(label, 1, text, strlen(text));
}

void note_alarm(const char *text)
{
    int64_t none = 0, after = note("ALARM", 1, text, strlen(text)) + 1;
    __atomic_compare_exchange_n(&attended->alarm, &none, after, 0, __ATOMIC_SEQ_CST, __ATOMIC_RELAXED);
}

static void print_event(const struct event *event, int64_t alarm_us)
{
    size_t index, printable = 0;
    for (index = 0; index < event->length; index++)
        printable += (event->bytes[index] >= ' ' && event->bytes[index] <= '~') || event->bytes[index] == '\r';
    fprintf(stderr, "%10.3f ms  %-8s ", (double)(event->time_us - alarm_us) / 1000, event->label);
    for (index = 0; index < event->length; index++) {
        if (!event->is_text && printable < event->length)
            fprintf(stderr, "%02X ", event->bytes[index]);
        else if (event->bytes[index] == '\r')
            fputs("\\r", stderr);
        else
            fputc(event->bytes[index], stderr);
    }
    fputc('\n', stderr);
}

void print_frames_if_due(int device, int is_last_chance)
{
    static int printed;
    struct journal *journal = &journals[device], copy;
    int64_t alarm = GET(journal->alarm), count = GET(journal->count), number;
    if (!alarm || (count < alarm + AFTER && !is_last_chance))
        return;
    if (!__atomic_exchange_n(&journal->alarm, 0, __ATOMIC_SEQ_CST) || ADD(printed, 1) >= MOST_PRINTED)
        return;
    /* The device's other thread may go on meanwhile. */
    copy = *journal;
    flockfile(stderr);
    fprintf(stderr, "Device %d:\n", device);
    for (number = alarm > BEFORE ? alarm - BEFORE : 0; number < count && number < alarm + AFTER; number++)
        print_event(&copy.events[number % HISTORY], copy.events[(alarm - 1) % HISTORY].time_us);
    funlockfile(stderr);
}

/* These stand in for the C library's, as does read() in stalls.c. */
ssize_t write(int descriptor, const void *bytes, size_t length)
{
    ssize_t result = syscall(SYS_write, descriptor, bytes, length);
    note_frame("sent", bytes, result);
    return result;
}

ssize_t sendto(int socket, const void *bytes, size_t length, int flags, __CONST_SOCKADDR_ARG to, socklen_t size)
{
    ssize_t result = syscall(SYS_sendto, socket, bytes, length, flags, to.__sockaddr__, size);
    note_frame("sent", bytes, result);
    return result;
}

ssize_t send(int socket, const void *bytes, size_t length, int flags)
{
    ssize_t result = syscall(SYS_sendto, socket, bytes, length, flags, NULL, 0);
    note_frame("sent", bytes, result);
    return result;
}

static ssize_t receive(int socket, void *buffer, size_t size, int flags, void *from, socklen_t *from_size)
{
    ssize_t result = syscall(SYS_recvfrom, socket, buffer, size, flags, from, from_size);
    note_frame(flags & MSG_PEEK ? "peeked" : "received", buffer, result);
    return result;
}

ssize_t recvfrom(int socket, void *buffer, size_t size, int flags, __SOCKADDR_ARG from, socklen_t *from_size)
{
    return receive(socket, buffer, size, flags, from.__sockaddr__, from_size);
}

ssize_t recv(int socket, void *buffer, size_t size, int flags)
{
    return receive(socket, buffer, size, flags, NULL, NULL);
}
