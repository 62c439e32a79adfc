/* What Windows' serial driver and timers do, and Wine's do not. */
/* only: windows */
#include "windows_polling.h"

#include "DCON_PC.h"
#include "UART.h"
#include "harness.h"

#define DAMAGED_DIGIT 4
#define UNTOUCHED 0x5A5A

static void open_port(DWORD baud, char parity)
{
    CHECK_EQ(DLL(Open_Com)(200, baud, 8, parity, 0), 0);
}

static short read_inputs(DWORD *inputs)
{
    DWORD outputs;
    char input_bits[32], output_bits[32];
    *inputs = UNTOUCHED;
    return DLL(DCON_Read_DIO)(200, 1, -1, 8, 8, 0, 100, inputs, &outputs, input_bits, output_bits);
}

static void a_damaged_reply_is_never_a_value_and_the_next_call_works(void)
{
    static const struct {
        DWORD flag;
        const char *cause;
    } errors[] = {{CE_FRAME, "framing"}, {CE_RXPARITY, "parity"}, {CE_OVERRUN, "overrun"}, {CE_RXOVER, "overrun"}};
    for (int index = 0; index < 8; index++) {
        DWORD inputs, flag = errors[index / 2].flag;
        int32_t device;
        uint8_t bits[8];
        start_model(WINDOWS_7);
        model.error = flag, model.damaged = DAMAGED_DIGIT, model.substitutes = index % 2;
        open_port(9600, flag == CE_RXPARITY ? 2 : 0);
        CHECK_EQ(read_inputs(&inputs), ResultStrCheckError);
        CHECK_EQ(inputs, UNTOUCHED);
        CHECK_CONTAINS(DLL(fieldio_last_error)(), errors[index / 2].cause);
        model.error = 0;
        CHECK_EQ(read_inputs(&inputs), 0);
        CHECK_EQ(inputs, 0);
        DLL(Close_Com)(200);

        CHECK_EQ(DLL(fieldio_open)("l8000:COM200?model=8050", &device), 0);
        model.error = flag;
        CHECK_EQ(DLL(fieldio_read_inputs)(device, bits, sizeof bits), FIELDIO_E_DAMAGED);
        DLL(fieldio_close)(device);
    }
}

static void the_glitch_of_a_bus_that_turns_round_costs_no_call(void)
{
    int32_t device;
    uint8_t bits[8];
    start_model(WINDOWS_7);
    model.glitch = model.substitutes = TRUE;
    CHECK_EQ(DLL(fieldio_open)("l8000:COM200?model=8050&baud=115200", &device), 0);
    CHECK_EQ(DLL(fieldio_read_inputs)(device, bits, sizeof bits), 0);
    DLL(fieldio_close)(device);
}

static void the_programs_byte_for_bad_parity_reaches_it_but_is_no_value(void)
{
    char reply[1100];
    DWORD inputs;
    WORD time;
    start_model(WINDOWS_7);
    model.error = CE_RXPARITY, model.damaged = DAMAGED_DIGIT, model.substitutes = TRUE;
    open_port(9600, 2);
    CHECK(DLL(Send_Receive_Cmd)(200, "@01", reply, 100, 0, &time) != 0);
    CHECK_EQ(DLL(Change_ParityErrorCheck)(200, 1, 'F'), 0);
    CHECK_EQ(DLL(Send_Receive_Cmd)(200, "@01", reply, 100, 0, &time), 0);
    CHECK_CONTAINS(reply, ">000F");
    CHECK_EQ(read_inputs(&inputs), ResultStrCheckError);
    DLL(Close_Com)(200);
}

static void a_driver_that_can_turns_the_line_round(void)
{
    start_model(WINDOWS_7);
    open_port(9600, 0);
    CHECK_EQ(DLL(Set_FlowControl)(200, 1, RTS_CONTROL_TOGGLE), 0);
    CHECK_EQ(DLL(Change_Baudrate)(200, 19200), 0);
    CHECK_EQ(DLL(Send_Cmd)(200, "@01FF", 0), 0);
    CHECK_EQ(model.dcb.fRtsControl, RTS_CONTROL_TOGGLE);
    CHECK_EQ(DLL(Set_FlowControl)(200, 1, RTS_CONTROL_ENABLE), 0);
    CHECK_EQ(model.dcb.fRtsControl, RTS_CONTROL_ENABLE);
    DLL(Close_Com)(200);
}

static void otherwise_rts_covers_the_whole_frame_and_little_more(void)
{
    for (int index = 0; index < 24; index++) {
        BOOL high = index % 3 != KEEPS_TOGGLE;
        SetEnvironmentVariableA("FIELDIO_SERIAL_RTS", high ? "high" : "low");
        start_model(index / 3 % 2 ? WINDOWS_7 : WINDOWS_11);
        model.rts_driver = index % 3, model.adapter_delay = index / 6 % 2 ? 50 : 1000;
        open_port(index / 12 ? 9600 : 115200, 0);
        CHECK_EQ(DLL(Send_Cmd)(200, "@01FF", 0), 0);
        CHECK(model.rts_changed[high] > 0 && model.rts_changed[high] <= model.frame_start);
        CHECK(model.rts_changed[!high] >= model.frame_end && model.rts_changed[!high] < model.frame_end + 1200);
        DLL(Close_Com)(200);
    }
    SetEnvironmentVariableA("FIELDIO_SERIAL_RTS", NULL);
}

static void the_tick_costs_under_a_tenth_of_the_rate_and_of_a_core(void)
{
    for (int index = 0; index < 8; index++) {
        int delay = index % 2 ? 1000 : 1500, as_sweep = index / 2 % 2;
        Polling base = poll_module(NO_TICK, delay, as_sweep);
        Polling ticking = poll_module(index / 4 ? WINDOWS_7 : WINDOWS_11, delay, as_sweep);
        CHECK(base.reads_per_second > 180 && ticking.reads_per_second >= 0.9 * base.reads_per_second);
        CHECK(ticking.share_of_core <= 0.1);
        CHECK(model.shortest_gap >= 1750);
    }
}

static void the_tick_is_fine_only_while_a_port_is_open(void)
{
    start_model(WINDOWS_7);
    open_port(9600, 0);
    CHECK_EQ(model.periods, 1);
    DLL(Close_Com)(200);
    CHECK_EQ(model.periods, 0);
    open_port(9600, 0);
    reload();
    CHECK_EQ(model.periods, 0);
}

int main(void)
{
    RUN(a_damaged_reply_is_never_a_value_and_the_next_call_works);
    RUN(the_glitch_of_a_bus_that_turns_round_costs_no_call);
    RUN(the_programs_byte_for_bad_parity_reaches_it_but_is_no_value);
    RUN(a_driver_that_can_turns_the_line_round);
    RUN(otherwise_rts_covers_the_whole_frame_and_little_more);
    RUN(the_tick_costs_under_a_tenth_of_the_rate_and_of_a_core);
    RUN(the_tick_is_fine_only_while_a_port_is_open);
    return finish();
}
