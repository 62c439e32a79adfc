/* The VB6 and LabVIEW editors free the library after each run, whatever the program left open. */
/* sim: emd8216 --listen 127.0.0.1:0 */
/* sim: l8000 --link {tmp}/bus */
/* sim: l8000 --listen 127.0.0.1:0 */
/* sim: 3el --listen 127.0.0.1:0 */
/* map: 127.0.0.63={0};COM63={1};COM64={2};127.0.0.64:5000={3} */
#include "EMD8216.h"
#include "IOCARD.h"
#include "UART.h"
#include "fieldio.h"
#include "harness.h"

#ifdef _WIN32
#include <windows.h>
#define LOAD(windows_name) LoadLibraryA(windows_name)
#define FIND GetProcAddress
#define FREE FreeLibrary
#else
#include <dlfcn.h>
#define LOAD(windows_name) ((void)(windows_name), dlopen("libfieldio.so", RTLD_NOW))
#define FIND dlsym
#define FREE dlclose
#endif
#define CALL(dll, name) (__extension__(__typeof__(&name))(void (*)(void)) FIND(dll, #name))

static void run_and_leave_everything_open(const char *emd_name, const char *uart_name)
{
    void *emd = LOAD(emd_name), *uart = LOAD(uart_name), *own = LOAD("fieldio.dll");
    u8 address[4] = {127, 0, 0, 63}, type;
    char reply[1100];
    uint16_t boards[3];
    int32_t device, card;
    WORD time;
    CHECK_EQ(CALL(emd, EMD8216_initial)(0, address, 0, 6936, 20000, &type), 0);
    CHECK_EQ(CALL(uart, Open_Com)(63, 9600, 8, 0, 0), 0);
    CHECK_EQ(CALL(uart, Send_Receive_Cmd)(63, "$01M", reply, 20000, 0, &time), 0);
    CHECK_EQ(CALL(own, fieldio_open)("l8000:COM64?timeout=20000", &device), 0);
    CHECK_EQ(CALL(own, IOCARD_open)("127.0.0.64", 5000, 20000, &card), 0);
    CHECK_EQ(CALL(own, IOCARD_read_inputs)(card, boards), 0);
    FREE(own), FREE(emd), FREE(uart);
}

static void each_run_opens_its_devices_again(void)
{
    run_and_leave_everything_open("EMD8216.dll", "UART.dll");
    run_and_leave_everything_open("fieldio.dll", "fieldio.dll");
    run_and_leave_everything_open("EMD8216.dll", "UART.dll");
}

static void a_port_stays_open_while_any_of_the_libraries_is_loaded(void)
{
    void *uart = LOAD("UART.dll");
    char reply[1100];
    WORD time;
    CHECK_EQ(CALL(uart, Open_Com)(63, 9600, 8, 0, 0), 0);
    FREE(LOAD("I7000.dll"));
    CHECK_EQ(CALL(uart, Send_Receive_Cmd)(63, "$01M", reply, 20000, 0, &time), 0);
    FREE(uart);
}

int main(void)
{
    RUN(each_run_opens_its_devices_again);
    RUN(a_port_stays_open_while_any_of_the_libraries_is_loaded);
    return finish();
}
