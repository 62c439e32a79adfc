/* Debian 12's qemu lacks a real kernel's termios2 ioctls and TIOCGEXCL. Preloaded, this stands in for them. */
#include <asm/ioctls.h>
#include <asm/termbits.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <unistd.h>

int ioctl(int descriptor, unsigned long request, void *argument)
{
    /* A termios2 starts with a termios. Only its two trailing speeds are lost. */
    unsigned long older = request == TCGETS2 ? TCGETS : request == TCSETS2 ? TCSETS : request;
    /* By the pty's number. Only this process's holds are known. */
    static unsigned char is_held[1 << 16];
    struct stat port;
    if ((request == TIOCEXCL || request == TIOCNXCL || request == TIOCGEXCL) && fstat(descriptor, &port) == 0) {
        unsigned char *held = &is_held[minor(port.st_rdev) % sizeof is_held];
        if (request == TIOCGEXCL)
            return *(int *)argument = *held, 0;
        *held = request == TIOCEXCL;
    }
    return (int)syscall(SYS_ioctl, descriptor, older, argument);
}
