/* Debian 12's qemu lacks the termios2 ioctls of a real kernel. Preloaded, this passes them on as the older ones. */
#include <asm/ioctls.h>
#include <asm/termbits.h>
#include <sys/syscall.h>
#include <unistd.h>

int ioctl(int descriptor, unsigned long request, void *argument)
{
    /* A termios2 starts with a termios. Only its two trailing speeds are lost. */
    unsigned long older = request == TCGETS2 ? TCGETS : request == TCSETS2 ? TCSETS : request;
    return (int)syscall(SYS_ioctl, descriptor, older, argument);
}
