/* A model of Windows' clock, timers and serial driver, with one L-8050 on COM200. Time is simulated, in
   microseconds, so results are the same on any machine under any load. */
#ifndef WINDOWS_MODEL_H
#define WINDOWS_MODEL_H

#include "windows_host.h"

/* What each call into the kernel, and each reading of the clock, costs the processor. */
#define KERNEL_CALL_US 5
#define CLOCK_US 1

typedef enum {
    NO_TICK,       /* every wait ends on time */
    WINDOWS_7,     /* and XP: a 15.625 ms tick, which timeBeginPeriod makes 1 ms */
    WINDOWS_11,    /* with a hidden window: the tick stays, but a high-resolution timer ends on each 0.5 ms */
} Timers;
typedef enum { KEEPS_TOGGLE, REFUSES_TOGGLE, IGNORES_TOGGLE } RtsDriver;

static struct {
    /* Set by the test. */
    Timers timers;
    RtsDriver rts_driver;
    long long adapter_delay, module_delay;
    DWORD error;       /* CE_ flags for byte number `damaged` of each reply */
    int damaged;
    BOOL substitutes;  /* whether the driver honours fErrorChar */
    BOOL glitch;       /* a byte with a framing error comes before each reply */
    /* Seen by the test. */
    long long now, busy, frame_start, frame_end, rts_changed[2], shortest_gap;
    int periods;
    DCB dcb;
    /* Its own. */
    COMMTIMEOUTS timeouts;
    BYTE reply[64];
    int length, taken, error_at;
    DWORD error_flags;
    long long reply_start, timer_due;
} model;

static char model_handles[3];
#define PORT ((HANDLE)&model_handles[0])
#define TIMER ((HANDLE)&model_handles[1])
#define PRECISE_TIMER ((HANDLE)&model_handles[2])

static BOOL work(int microseconds)
{
    model.now += microseconds, model.busy += microseconds;
    return TRUE;
}

static long long on_tick(long long time, BOOL precise)
{
    long long tick = model.timers == NO_TICK ? 1 : precise ? 500 : model.timers == WINDOWS_7 && model.periods ? 1000 : 15625;
    return (time + tick - 1) / tick * tick;
}

static void wait_until(long long time)
{
    model.now = time > model.now ? time : model.now;
    work(KERNEL_CALL_US);
}

static BOOL WINAPI read_clock(LARGE_INTEGER *count) { return count->QuadPart = model.now * 10, work(CLOCK_US); }
static BOOL WINAPI clock_rate(LARGE_INTEGER *rate) { return rate->QuadPart = 10000000, TRUE; }
static BOOL WINAPI yield(void) { return !work(CLOCK_US); }
static void WINAPI sleep_ms(DWORD time) { wait_until(on_tick(model.now + time * 1000LL, FALSE)); }
static UINT WINAPI begin_period(UINT period) { return model.periods += period == 1, 0; }
static UINT WINAPI end_period(UINT period) { return model.periods -= period == 1, 0; }

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

static HANDLE WINAPI create_timer(void *security, BOOL manual, const WCHAR *name)
{
    return work(KERNEL_CALL_US), TIMER;
}

static HANDLE WINAPI create_precise_timer(void *security, const WCHAR *name, DWORD flags, DWORD access)
{
    return work(KERNEL_CALL_US), model.timers == WINDOWS_11 ? PRECISE_TIMER : NULL;
}

static BOOL WINAPI set_timer(HANDLE timer, const LARGE_INTEGER *due, LONG period, void *call, void *with, BOOL resume)
{
    model.timer_due = model.now - due->QuadPart / 10;
    return work(KERNEL_CALL_US);
}

static DWORD WINAPI wait_for(HANDLE object, DWORD time)
{
    if (object != TIMER && object != PRECISE_TIMER)
        return WaitForSingleObject(object, time);
    wait_until(on_tick(model.timer_due, object == PRECISE_TIMER));
    return WAIT_OBJECT_0;
}

static AnyFunction WINAPI find_function(HMODULE dll, const char *name)
{
    return !strcmp(name, "timeBeginPeriod")          ? (AnyFunction)begin_period
           : !strcmp(name, "timeEndPeriod")          ? (AnyFunction)end_period
           : !strcmp(name, "CreateWaitableTimerExW") ? (AnyFunction)create_precise_timer
                                                     : (AnyFunction)GetProcAddress(dll, name);
}

static long long characters(int count)
{
    return count * (10 + (model.dcb.Parity != NOPARITY)) * 1000000LL / model.dcb.BaudRate;
}

static int arrived(void)
{
    int count = 0;
    while (count < model.length && model.reply_start + characters(count + 1) <= model.now)
        count++;
    return count;
}

static HANDLE WINAPI create_file(const WCHAR *name, DWORD access, DWORD share, void *security, DWORD how,
                                 DWORD flags, HANDLE pattern)
{
    return !wcscmp(name, L"\\\\.\\COM200") ? PORT : CreateFileW(name, access, share, security, how, flags, pattern);
}

static BOOL WINAPI close_handle(HANDLE handle)
{
    return handle == PORT || handle == TIMER || handle == PRECISE_TIMER ? work(KERNEL_CALL_US) : CloseHandle(handle);
}

static BOOL WINAPI set_up(HANDLE port, DWORD input, DWORD output) { return TRUE; }
static BOOL WINAPI purge(HANDLE port, DWORD what) { return TRUE; }
static BOOL WINAPI get_state(HANDLE port, DCB *dcb) { return *dcb = model.dcb, TRUE; }
static BOOL WINAPI set_timeouts(HANDLE port, COMMTIMEOUTS *to) { return model.timeouts = *to, work(KERNEL_CALL_US); }

static BOOL WINAPI set_state(HANDLE port, DCB *dcb)
{
    if (dcb->XonChar == dcb->XoffChar || (dcb->fRtsControl == RTS_CONTROL_TOGGLE && model.rts_driver == REFUSES_TOGGLE))
        return SetLastError(ERROR_INVALID_PARAMETER), FALSE;
    return model.dcb = *dcb, TRUE;
}

static BOOL WINAPI escape(HANDLE port, DWORD function)
{
    if (model.dcb.fRtsControl == RTS_CONTROL_TOGGLE && model.rts_driver == KEEPS_TOGGLE)
        return SetLastError(ERROR_INVALID_PARAMETER), FALSE;
    model.rts_changed[function == SETRTS] = model.now;
    return work(KERNEL_CALL_US);
}

/* An error is told once, and what the adapter still has to send is not counted. */
static BOOL WINAPI clear_error(HANDLE port, DWORD *errors, COMSTAT *queues)
{
    work(KERNEL_CALL_US);
    *queues = (COMSTAT){.cbInQue = arrived() - model.taken};
    *errors = arrived() > model.error_at ? model.error_flags : 0;
    model.error_flags &= ~*errors;
    return TRUE;
}

/* All inputs and outputs are 0. */
static int answer(const BYTE *request, BYTE *reply)
{
    int length, index, bit;
    WORD crc = 0xFFFF;
    if (request[0] != 1)
        return sprintf((char *)reply, request[0] == '@' ? ">0000\r" : request[3] == 'M' ? "!018050\r" : request[3] == '2' ? "!01400600\r" : "!000000\r");
    reply[0] = 1, reply[1] = request[1], reply[2] = (request[5] + 7) / 8;
    memset(reply + 3, 0, reply[2]);
    length = 3 + reply[2];
    for (index = 0; index < length; index++)
        for (crc ^= reply[index], bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xA001 : 0);
    memcpy(reply + length, &crc, 2);
    return length + 2;
}

static BOOL WINAPI write_file(HANDLE file, const BYTE *bytes, DWORD length, DWORD *written, void *overlapped)
{
    long long gap = model.now + model.adapter_delay - model.reply_start - characters(model.length);
    if (file != PORT)
        return WriteFile(file, bytes, length, written, overlapped);
    model.shortest_gap = gap < model.shortest_gap ? gap : model.shortest_gap;
    model.frame_start = model.now + model.adapter_delay;
    model.frame_end = model.frame_start + characters(length);
    model.reply_start = model.frame_end + model.module_delay;
    model.length = model.glitch + answer(bytes, model.reply + model.glitch);
    model.taken = 0;
    model.error_at = model.glitch ? 0 : model.damaged;
    model.error_flags = model.glitch ? CE_FRAME : model.error;
    if (model.error_flags)
        model.reply[model.error_at] =
            model.substitutes && model.dcb.fErrorChar && model.error_flags & (CE_FRAME | CE_RXPARITY) ? model.dcb.ErrorChar : '8';
    *written = length;
    return work(KERNEL_CALL_US);
}

/* It ends when all that was asked for has come, or on the tick after its timeout. */
static BOOL WINAPI read_file(HANDLE file, BYTE *bytes, DWORD wanted, DWORD *length, void *overlapped)
{
    long long end = on_tick(model.now + model.timeouts.ReadTotalTimeoutConstant * 1000LL, FALSE);
    int last = model.taken + wanted;
    if (file != PORT)
        return ReadFile(file, bytes, wanted, length, overlapped);
    if (last <= model.length && model.reply_start + characters(last) < end)
        end = model.reply_start + characters(last);
    wait_until(end);
    *length = (arrived() < last ? arrived() : last) - model.taken;
    memcpy(bytes, model.reply + model.taken, *length);
    model.taken += *length;
    return TRUE;
}

#pragma GCC diagnostic pop

/* Loads a fresh fieldio.dll onto a fresh model. */
static inline void start_model(Timers timers)
{
    reload();
    memset(&model, 0, sizeof model);
    model.timers = timers, model.now = model.shortest_gap = 1000000000, model.module_delay = 1000;
    model.dcb.BaudRate = 1200;
    REPLACE(QueryPerformanceCounter, read_clock), REPLACE(QueryPerformanceFrequency, clock_rate);
    REPLACE(Sleep, sleep_ms), REPLACE(SwitchToThread, yield), REPLACE(GetProcAddress, find_function);
    REPLACE(CreateWaitableTimerW, create_timer), REPLACE(SetWaitableTimer, set_timer);
    REPLACE(WaitForSingleObject, wait_for), REPLACE(CreateFileW, create_file), REPLACE(CloseHandle, close_handle);
    REPLACE(SetupComm, set_up), REPLACE(PurgeComm, purge), REPLACE(SetCommTimeouts, set_timeouts);
    REPLACE(GetCommState, get_state), REPLACE(SetCommState, set_state), REPLACE(EscapeCommFunction, escape);
    REPLACE(ClearCommError, clear_error), REPLACE(WriteFile, write_file), REPLACE(ReadFile, read_file);
}

#endif
