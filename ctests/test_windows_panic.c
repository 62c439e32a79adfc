/* A panic inside the DLL as shipped must unwind to the export and become a status. On x86 that needs
   start-up objects that the build makes by hand. The clock is broken here to cause one. */
/* only: windows */
/* link: fieldio */
/* sim: 3el --listen 127.0.0.1:0 */
/* map: 127.0.0.56:5000={0} */
#include "windows_host.h"

#include "IOCARD.h"
#include "fieldio.h"
#include "harness.h"

static BOOL WINAPI broken_clock(LARGE_INTEGER *count)
{
    (void)count;
    return FALSE;
}

static void a_panic_becomes_a_status_and_the_next_call_works(void)
{
    uint16_t boards[3];
    int32_t card, status;
    CHECK_EQ(IOCARD_open("127.0.0.56", 5000, 10000, &card), IOCARD_OK);

    library = GetModuleHandleA("fieldio.dll");
    REPLACE(QueryPerformanceCounter, broken_clock);
    status = IOCARD_read_inputs(card, boards);
    REPLACE(QueryPerformanceCounter, QueryPerformanceCounter);
    CHECK_EQ(status, FIELDIO_E_INTERNAL);
    CHECK_CONTAINS(fieldio_last_error(), "internal error in fieldio");

    /* It would hang here if unwinding had not released the card's lock. */
    CHECK_EQ(IOCARD_read_inputs(card, boards), IOCARD_OK);
    CHECK_EQ(IOCARD_close(card), IOCARD_OK);
}

int main(void)
{
    RUN(a_panic_becomes_a_status_and_the_next_call_works);
    return finish();
}
