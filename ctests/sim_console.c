#include "sim_console.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <winsock2.h>
#else
#include <arpa/inet.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>
#define SOCKET int
#define closesocket close
#endif

static void give_up(const char *what, const char *why)
{
    printf("simulator console: %s: %s\n", what, why);
    exit(1);
}

static const char *variable(const char *name, int number)
{
    char full_name[64];
    const char *value;
    sprintf(full_name, "FIELDIO_TEST_%s%d", name, number);
    value = getenv(full_name);
    if (!value)
        give_up(full_name, "not set");
    return value;
}

const char *sim_address(int number)
{
    return variable("SIM", number);
}

static SOCKET connect_to_console(int number)
{
    struct sockaddr_in address;
    SOCKET console;
#ifdef _WIN32
    static WSADATA winsock;
    if (!winsock.wVersion)
        WSAStartup(MAKEWORD(2, 2), &winsock);
#endif
    memset(&address, 0, sizeof address);
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    address.sin_port = htons((unsigned short)atoi(strchr(variable("CONTROL", number), ':') + 1));
    console = socket(AF_INET, SOCK_STREAM, 0);
    if (connect(console, (struct sockaddr *)&address, sizeof address) != 0)
        give_up("connect", "failed");
    return console;
}

const char *sim_command(int number, const char *command)
{
    static char answer[8192];
    char line[1024];
    int length = 0, received;
    SOCKET console = connect_to_console(number);
    send(console, line, sprintf(line, "%.1000s\n", command), 0);
    do {
        received = (int)recv(console, answer + length, (int)sizeof answer - 1 - length, 0);
        if (received <= 0)
            give_up(command, "no answer");
        length += received;
    } while (answer[length - 1] != '\n');
    closesocket(console);
    answer[length - 1] = '\0';
    if (strncmp(answer, "ok", 2) != 0)
        give_up(command, answer);
    return answer + (answer[2] ? 3 : 2);
}

int sim_wait_for(int number, const char *part)
{
    int tries;
    for (tries = 0; tries < 1500; tries++) {
        if (strstr(sim_command(number, "show"), part))
            return 1;
        sleep_ms(20);
    }
    return 0;
}

void sleep_ms(unsigned milliseconds)
{
#ifdef _WIN32
    Sleep(milliseconds);
#else
    struct timespec time;
    time.tv_sec = milliseconds / 1000;
    time.tv_nsec = milliseconds % 1000 * 1000000L;
    nanosleep(&time, NULL);
#endif
}
