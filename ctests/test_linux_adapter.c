/* A pty has none of a real adapter's modes, and never damages a byte. This program stands between the library
   and the kernel, and adds what Linux documents. */
/* only: linux */
/* link: fieldio */
/* sim: l8000 --link {tmp}/bus */
/* map: COM1={0} */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/serial.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <termios.h>
#include <unistd.h>

#include "DCON_PC.h"
#include "UART.h"
#include "fieldio.h"
#include "harness.h"

static struct {
    struct serial_struct serial;
    struct serial_rs485 rs485;
    struct serial_icounter_struct counts;
    int has_rs485, rts_changes;
    enum { SOUND, DAMAGES_A_BYTE, LOSES_BYTES } state;
} adapter;

int ioctl(int port, unsigned long request, ...)
{
    va_list arguments;
    void *value;
    int (*next_ioctl)(int, unsigned long, ...);
    /* Not the system call, since under qemu another stand-in comes before the kernel. */
    *(void **)&next_ioctl = dlsym(RTLD_NEXT, "ioctl");
    va_start(arguments, request);
    value = va_arg(arguments, void *);
    va_end(arguments);
    if ((request == TIOCGRS485 || request == TIOCSRS485) && !adapter.has_rs485)
        return errno = ENOTTY, -1;
    switch (request) {
    case TIOCGSERIAL: return memcpy(value, &adapter.serial, sizeof adapter.serial), 0;
    case TIOCSSERIAL: return memcpy(&adapter.serial, value, sizeof adapter.serial), 0;
    case TIOCGRS485: return memcpy(value, &adapter.rs485, sizeof adapter.rs485), 0;
    case TIOCSRS485: return memcpy(&adapter.rs485, value, sizeof adapter.rs485), 0;
    case TIOCGICOUNT: return memcpy(value, &adapter.counts, sizeof adapter.counts), 0;
    case TIOCMBIS:
    case TIOCMBIC: return adapter.rts_changes += *(int *)value == TIOCM_RTS, 0;
    default: return next_ioctl(port, request, value);
    }
}

/* Spoils the last digit of a reply, so that it still looks like one. */
ssize_t read(int port, void *buffer, size_t capacity)
{
    char *bytes = buffer;
    struct termios modes;
    ssize_t length = syscall(SYS_read, port, buffer, capacity);
    if (length < 2 || bytes[length - 1] != '\r' || adapter.state == SOUND || tcgetattr(port, &modes) != 0)
        return length;
    bytes[length - 2] = '8';
    if (adapter.state == LOSES_BYTES)
        return adapter.counts.overrun++, length;
    if ((modes.c_iflag & (INPCK | PARMRK | IGNPAR)) != (INPCK | PARMRK))
        return length;
    memcpy(bytes + length - 2, "\377\0008\r", 4);
    return length + 2;
}

static void low_latency_is_asked_for_and_put_back(void)
{
    int before;
    for (before = 0; before <= (int)ASYNC_LOW_LATENCY; before += ASYNC_LOW_LATENCY) {
        adapter.serial.flags = before | ASYNC_SKIP_TEST;
        CHECK_EQ(Open_Com(1, 9600, 8, 0, 0), 0);
        CHECK_EQ(adapter.serial.flags, ASYNC_LOW_LATENCY | ASYNC_SKIP_TEST);
        Close_Com(1);
        CHECK_EQ(adapter.serial.flags, before | ASYNC_SKIP_TEST);
    }
}

static void the_kernel_turns_the_line_round_if_it_can(void)
{
    char reply[1100];
    WORD time;
    int index;
    for (index = 0; index < 4; index++) {
        unsigned direction = SER_RS485_ENABLED | (index / 2 ? SER_RS485_RTS_ON_SEND : SER_RS485_RTS_AFTER_SEND);
        setenv("FIELDIO_SERIAL_RTS", index / 2 ? "high" : "low", 1);
        adapter.has_rs485 = index % 2;
        adapter.rs485.delay_rts_after_send = 7;
        CHECK_EQ(Open_Com(1, 9600, 8, 0, 0), 0);
        adapter.rts_changes = 0;
        CHECK_EQ(Send_Receive_Cmd(1, "$01M", reply, 20000, 0, &time), 0);
        CHECK_EQ(adapter.rs485.flags, adapter.has_rs485 ? direction : 0);
        CHECK_EQ(adapter.rts_changes > 0, !adapter.has_rs485);
        Close_Com(1);
        CHECK(adapter.rs485.flags == 0 && adapter.rs485.delay_rts_after_send == 7);
    }
    unsetenv("FIELDIO_SERIAL_RTS");
}

static void a_damaged_reply_is_never_a_value(void)
{
    int32_t device;
    uint8_t bits[8];
    CHECK_EQ(fieldio_open("l8000:COM1?model=8050", &device), 0);
    for (adapter.state = DAMAGES_A_BYTE; adapter.state <= LOSES_BYTES; adapter.state++) {
        int status, tries = 0;
        /* On a loaded machine the reply can miss the timeout. */
        while ((status = fieldio_read_inputs(device, bits, sizeof bits)) == FIELDIO_E_NO_REPLY && ++tries < 20) {
        }
        CHECK_EQ(status, FIELDIO_E_DAMAGED);
        CHECK_CONTAINS(fieldio_last_error(), adapter.state == LOSES_BYTES ? "overrun" : "framing");
    }
    adapter.state = SOUND;
    fieldio_close(device);
}

static void the_programs_byte_for_bad_parity_reaches_it(void)
{
    char reply[1100];
    WORD time;
    CHECK_EQ(Open_Com(1, 9600, 8, 2, 0), 0);
    CHECK_EQ(Change_ParityErrorCheck(1, 1, '?'), 0);
    adapter.state = DAMAGES_A_BYTE;
    CHECK_EQ(Send_Receive_Cmd(1, "$01M", reply, 20000, 0, &time), 0);
    CHECK_CONTAINS(reply, "!01805?");
    adapter.state = SOUND;
    Close_Com(1);
}

static void another_programs_hold_is_respected_and_left(void)
{
    int other = open(getenv("FIELDIO_TEST_SIM0"), O_RDWR | O_NOCTTY), is_exclusive = 0;
    struct termios before, after;
    tcgetattr(other, &before);
    CHECK_EQ(ioctl(other, TIOCEXCL, NULL), 0);
    CHECK(Open_Com(1, 1200, 8, 0, 0) != 0);
    CHECK_CONTAINS(fieldio_last_error(), "busy");
    CHECK(ioctl(other, TIOCGEXCL, &is_exclusive) == 0 && is_exclusive);
    CHECK_EQ(ioctl(other, TIOCNXCL, NULL) | flock(other, LOCK_EX | LOCK_NB), 0);
    CHECK(Open_Com(1, 1200, 8, 0, 0) != 0);
    tcgetattr(other, &after);
    CHECK_EQ(after.c_cflag, before.c_cflag);
    close(other);
}

int main(void)
{
    RUN(low_latency_is_asked_for_and_put_back);
    RUN(the_kernel_turns_the_line_round_if_it_can);
    RUN(a_damaged_reply_is_never_a_value);
    RUN(the_programs_byte_for_bad_parity_reaches_it);
    RUN(another_programs_hold_is_respected_and_left);
    return finish();
}
