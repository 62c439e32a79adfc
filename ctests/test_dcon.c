/* The three DCON libraries share one port, which leads to simulated modules on a pty. */
/* link: UART I7000 DCON_PC */
/* sim: l8000 --link {tmp}/bus --module 01:8055 --module 02:8043:ascii-checksum --module 03:8053:rtu */
/* map: COM7={0} */
#include <string.h>

#include "DCON_PC.h"
#include "I7000.h"
#include "UART.h"
#include "harness.h"
#include "sim_console.h"

#define PORT 7
#define PATIENT 20000

static WORD words[11];
static float floats[4];
static char sent[80], received[80];

typedef WORD(FIELDIO_STDCALL *module_function)(WORD *, float *, char *, char *);

/* Calls an I7000 function for module 01. */
static WORD call(module_function function, WORD fifth, WORD seventh, WORD eighth) {
    WORD arguments[11] = {PORT, 1, 0x8055, 0, PATIENT, 0, 1, 0, 0, 0, 0};
    arguments[5] = fifth;
    arguments[7] = seventh;
    arguments[8] = eighth;
    memcpy(words, arguments, sizeof words);
    return function(words, floats, sent, received);
}

static void declarations_match(void) {
    CHECK_EQ(Get_Uart_Version(), 0x0214);
    CHECK_EQ(Get_Dll_Version(), 0x0519);
    CHECK_EQ(Short_Sub_2(2, 5), -3);
    CHECK(Float_Sub_2(2.5f, 1.0f) == 1.5f);
    CHECK_EQ(Test(words, floats, sent, received), NoError);
    CHECK(words[3] == 1 && words[4] == 0 && floats[3] == 1.0f);
}

static void a_port_opens_once(void) {
    CHECK_EQ(call(DigitalIn, 0, 0, 0), ComPortNotOpen);
    CHECK_EQ(Get_Com_Status(PORT), 0);
    CHECK_EQ(Open_Com(PORT, 9600, 8, 0, 1), NoError);
    CHECK_EQ(Open_Com(PORT, 9600, 8, 0, 0), ComPortInUse);
    CHECK_EQ(Get_Com_Status(PORT), 1);
    CHECK_EQ(Change_Config(PORT, 9600, 9, 0, 0), DCON_SETTINGS_REFUSED);
    CHECK_EQ(Change_Config(PORT, 19200, 7, 2, 2), NoError);
    CHECK_EQ(Change_Config(PORT, 115200, 8, 0, 0), NoError);
}

static void raw_commands(void) {
    WORD waited;
    CHECK_EQ(Send_Receive_Cmd(PORT, "$02M", received, PATIENT, 1, &waited), NoError);
    CHECK_EQ(strcmp(received, "!02804352"), 0);
    CHECK_EQ(Send_Receive_Cmd(PORT, "$09M", received, 120, 0, &waited), TimeOut);
    CHECK(waited >= 120);

    CHECK_EQ(Send_Cmd(PORT, "$01M    ", 0), NoError);
    for (int tries = 0; tries < PATIENT / 5 && DataSizeInCom(PORT) < 8; tries++) sleep_ms(5);
    CHECK_EQ(ReadComn(PORT, received, 3, &waited), 3);
    CHECK_EQ(Receive_Cmd(PORT, received + 3, PATIENT, 0, &waited), NoError);
    CHECK_EQ(strcmp(received, "!018055"), 0);
    CHECK_EQ(DataSizeOutCom(PORT), 0);
}

static void modbus(void) {
    sim_command(0, "inputs 03 0x110D");
    CHECK_EQ(Send_Receive_Binary(PORT, "\x03\x01\x00\x20\x00\x10", 6, received, 5, PATIENT), NoError);
    CHECK_EQ(memcmp(received, "\x03\x01\x02\x0D\x11", 5), 0);
}

static void inputs_and_outputs(void) {
    DWORD inputs, outputs;
    char input_bits[8], output_bits[8];
    sim_command(0, "inputs 01 0x81");
    CHECK_EQ(call(DigitalIn, 0, 0, 0), NoError);
    CHECK_EQ(words[5], 0x81);
    CHECK_EQ(call(DigitalOut, 0x30, 0, 0), NoError);
    CHECK_EQ(call(DigitalBitOut, 0, 7, 1), NoError);
    CHECK_EQ(DCON_Write_DO_Bit(PORT, 1, -1, 4, 8, 0, 0, PATIENT), NoError);
    CHECK_EQ(DCON_Read_DIO(PORT, 1, -1, 8, 8, 0, PATIENT, &inputs, &outputs, input_bits, output_bits), NoError);
    CHECK(inputs == 0x81 && outputs == 0xA0 && input_bits[0] == 1 && output_bits[4] == 0);
    CHECK_EQ(DCON_Write_DO(PORT, 2, -1, 16, 0xA31C, 1, PATIENT), NoError);
    CHECK_CONTAINS(sim_command(0, "show"), "02.outputs=0xa31c");
}

static void latches_and_counters(void) {
    DWORD count;
    CHECK_EQ(DCON_Clear_DIO_Latch(PORT, 1, -1, 0, PATIENT), NoError);
    sim_command(0, "pulse 01 2 245");
    CHECK_EQ(call(DigitalInLatch, 1, 0, 0), NoError);
    CHECK_EQ(words[7], 0x04);
    CHECK_EQ(DCON_Read_DI_Counter(PORT, 1, -1, 2, 8, 0, PATIENT, &count), NoError);
    CHECK_EQ(count, 245);
    CHECK_EQ(call(ClearDigitalInCounter, 2, 0, 0), NoError);
    CHECK_EQ(call(DigitalInCounterRead, 2, 99, 0), NoError);
    CHECK_EQ(words[7], 0);
    CHECK_EQ(call(DigitalInCounterRead, 8, 0, 0), InvalidateChannelNo);
}

static void a_tripped_watchdog_makes_writes_fail(void) {
    CHECK_EQ(call(SetSafeValueForDo, 0x11, 0, 0), NoError);
    CHECK_EQ(call(DigitalOut, 0xFF, 0, 0), NoError);
    CHECK_EQ(call(ToSetupHostWatchdog, 1, 1, 0), NoError);
    CHECK_EQ(call(HostIsOK, 0, 0, 0), NoError);
    CHECK(sim_wait_for(0, "01.outputs=0x11 01.watchdog=tripped"));
    CHECK_EQ(call(DigitalOut, 0x22, 0, 0), ResultStrCheckError);
    CHECK_EQ(call(ReadModuleHostWatchdogStatus, 0, 0, 0), NoError);
    CHECK_EQ(words[5], 4);
    CHECK_EQ(call(ResetModuleHostWatchdogStatus, 0, 0, 0), NoError);
    CHECK_EQ(call(DigitalOut, 0x22, 0, 0), NoError);
}

static void direction_control_and_pins(void) {
    CHECK_EQ(Set_FlowControl(PORT, 1, 3), NoError);
    CHECK_EQ(Get_FlowControl(PORT, 1), 3);
    CHECK_EQ(call(DigitalOutReadBack, 0, 0, 0), NoError);
    CHECK_EQ(words[5], 0x22);
    CHECK_EQ(SetLineStatus(PORT, 3, 1), NoError);
    CHECK_EQ(Get_FlowControl(PORT, 1), 1);
}

static void closing_ends_the_port_for_all(void) {
    CHECK_EQ(Close_Com(PORT), 0);
    CHECK_EQ(DCON_Clear_DIO_Latch(PORT, 1, -1, 0, PATIENT), ComPortNotOpen);
}

int main(void) {
    RUN(declarations_match);
    RUN(a_port_opens_once);
    RUN(raw_commands);
    RUN(modbus);
    RUN(inputs_and_outputs);
    RUN(latches_and_counters);
    RUN(a_tripped_watchdog_makes_writes_fail);
    RUN(direction_control_and_pins);
    RUN(closing_ends_the_port_for_all);
    return finish();
}
