/* Winsock as older versions have it, and as a careless host leaves it. */
/* only: windows */
/* sim: emd8216 --listen 127.0.0.1:0 --modbus 127.0.0.1:0 */
/* sim: hei --listen 127.0.0.1:0 */
/* map: 127.0.0.61:6936={0};127.0.0.61:502={0[modbus]} */
#include "windows_host.h"

#include "EMD8216.h"
#include "fieldio.h"
#include "harness.h"
#include "hei.h"

static int read_over(const char *url)
{
    int32_t device, status = DLL(fieldio_open)(url, &device);
    uint8_t bits[64];
    return status ? status : DLL(fieldio_read_inputs)(device, bits, sizeof bits) | DLL(fieldio_close)(device);
}

static WORD bind_to_loopback(SOCKET own)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    int size = sizeof address;
    bind(own, (void *)&address, size);
    getsockname(own, (void *)&address, &size);
    return ntohs(address.sin_port);
}

/* A port of our own on which nothing listens. */
static const char *refusing_url(void)
{
    static char url[128];
    WSAStartup(0x0202, &(WSADATA){0});
    sprintf(url, "emd8216+modbus://127.0.0.1:%d?timeout=60000", bind_to_loopback(socket(AF_INET, SOCK_STREAM, 0)));
    return url;
}

static void check_udp_and_tcp(void)
{
    CHECK_EQ(read_over("emd8216://127.0.0.61?password=12345678&timeout=20000"), 0);
    CHECK_EQ(read_over("emd8216+modbus://127.0.0.61?timeout=20000"), 0);
}

static SOCKET WINAPI socket_before_sp1(int family, int type, int protocol, void *info, GROUP group, DWORD flags)
{
    if (flags & WSA_FLAG_NO_HANDLE_INHERIT)
        return WSASetLastError(WSAEINVAL), INVALID_SOCKET;
    return WSASocketW(family, type, protocol, info, group, flags);
}

static int WINAPI close_uninherited(SOCKET socket)
{
    DWORD flags = HANDLE_FLAG_INHERIT;
    GetHandleInformation((HANDLE)socket, &flags);
    CHECK_EQ(flags & HANDLE_FLAG_INHERIT, 0);
    return closesocket(socket);
}

static void windows_7_without_sp1_gets_sockets_that_children_do_not(void)
{
    reload();
    REPLACE(WSASocketW, socket_before_sp1), REPLACE(closesocket, close_uninherited);
    check_udp_and_tcp();
}

/* On Windows the refusal comes later than the first look, and shows only in the third set. */
static int WINAPI late_select(int unused, fd_set *readable, fd_set *writable, fd_set *failed, TIMEVAL *timeout)
{
    static BOOL has_waited;
    has_waited |= timeout->tv_sec > 0;
    writable->fd_count = 0;
    if (!has_waited)
        failed->fd_count = 0;
    return has_waited ? select(unused, readable, NULL, failed, timeout) : 0;
}

static int WINAPI late_error(SOCKET socket, int level, int option, char *value, int *size)
{
    static int looks;
    return option == SO_ERROR && !looks++ ? memset(value, 0, *size), 0 : getsockopt(socket, level, option, value, size);
}

static void a_refused_connection_does_not_wait_out_its_timeout(void)
{
    DWORD start = GetTickCount();
    reload();
    REPLACE(select, late_select), REPLACE(getsockopt, late_error);
    CHECK_EQ(read_over(refusing_url()), FIELDIO_E_LINK);
    CHECK(GetTickCount() - start < 50000);
    CHECK_CONTAINS(DLL(fieldio_last_error)(), "10061");
}

static void the_host_may_clean_up_too_often(void)
{
    int32_t device;
    uint8_t bits[8];
    char url[128];
    reload();
    check_udp_and_tcp();
    while (WSACleanup() == 0) {
    }
    sprintf(url, "hei://localhost%s?timeout=20000", strchr(getenv("FIELDIO_TEST_SIM1"), ':'));
    CHECK_EQ(read_over(url), 0);
    while (WSACleanup() == 0) {
    }
    check_udp_and_tcp();

    CHECK_EQ(DLL(fieldio_open)("emd8216://127.0.0.61?password=12345678&timeout=20000", &device), 0);
    WSACleanup();
    CHECK_EQ(DLL(fieldio_read_inputs)(device, bits, sizeof bits), 0);
    DLL(fieldio_close)(device);
}

static SOCKET exclusive;
static BOOL may_be_exclusive;
static int exclusive_binds;

static int WINAPI note_option(SOCKET socket, int level, int option, const char *value, int size)
{
    if (level == SOL_SOCKET && option == SO_EXCLUSIVEADDRUSE && *value)
        exclusive = socket;
    return setsockopt(socket, level, option, value, size);
}

static int WINAPI note_bind(SOCKET socket, const struct sockaddr *address, int size)
{
    BOOL is_exclusive = socket == exclusive;
    exclusive = INVALID_SOCKET;
    if (is_exclusive && !may_be_exclusive)
        return WSASetLastError(WSAEACCES), SOCKET_ERROR;
    exclusive_binds += is_exclusive;
    return bind(socket, address, size);
}

static WORD free_port(void)
{
    SOCKET probe = socket(AF_INET, SOCK_DGRAM, 0);
    WORD port = bind_to_loopback(probe);
    closesocket(probe);
    return port;
}

static void a_fixed_port_is_exclusive_unless_xp_forbids_that(void)
{
    u8 address[4] = {127, 0, 0, 61}, type;
    for (may_be_exclusive = FALSE; may_be_exclusive <= TRUE; may_be_exclusive++) {
        reload();
        REPLACE(setsockopt, note_option), REPLACE(bind, note_bind);
        CHECK_EQ(DLL(EMD8216_initial)(0, address, free_port(), 6936, 20000, &type), 0);
        CHECK_EQ(exclusive_binds, may_be_exclusive);
        DLL(EMD8216_close)(0);
    }
}

static DWORD WINAPI no_adapters(void *table, ULONG *size, BOOL sorted)
{
    (void)table, (void)size, (void)sorted;
    return ERROR_NO_DATA;
}

/* Nothing leaves the machine: the plain broadcast goes to the simulator, and the rest nowhere. */
static int WINAPI broadcast_to_simulator(SOCKET socket, const char *bytes, int length, int flags,
                                         const struct sockaddr_in *peer, int size)
{
    struct sockaddr_in simulator = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    simulator.sin_port = htons(atoi(strchr(getenv("FIELDIO_TEST_SIM1"), ':') + 1));
    return peer->sin_addr.s_addr == INADDR_BROADCAST ? sendto(socket, bytes, length, flags, (void *)&simulator, size) : length;
}

static void a_search_uses_the_plain_broadcast_if_adapters_cannot_be_listed(void)
{
    HEITransport transport = {.Transport = HEIT_WINSOCK, .Protocol = HEIP_IP};
    HEIDevice found[2];
    WORD count = 0;
    reload();
    REPLACE(GetIpAddrTable, no_adapters), REPLACE(sendto, broadcast_to_simulator);
    CHECK_EQ(DLL(HEIOpen)(HEIAPIVERSION) | DLL(HEIOpenTransport)(&transport, HEIAPIVERSION, NULL), 0);
    for (DWORD wait = 100; count == 0 && wait < 20000; wait *= 2) {
        DLL(HEISetQueryTimeout)(wait);
        count = 2;
        CHECK_EQ(DLL(HEIQueryDevices)(&transport, found, &count, HEIAPIVERSION), 0);
    }
    CHECK_EQ(count, 1);
}

int main(void)
{
    RUN(windows_7_without_sp1_gets_sockets_that_children_do_not);
    RUN(a_refused_connection_does_not_wait_out_its_timeout);
    RUN(the_host_may_clean_up_too_often);
    RUN(a_fixed_port_is_exclusive_unless_xp_forbids_that);
    RUN(a_search_uses_the_plain_broadcast_if_adapters_cannot_be_listed);
    return finish();
}
