/* The library is a guest in its host process. */
/* only: linux */
/* link: EMD8216 */
/* sim: emd8216 --listen 127.0.0.1:0 */
/* map: 127.0.0.100={0} */
#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include "EMD8216.h"
#include "harness.h"
#include "sim_console.h"

static u8 value;
static volatile sig_atomic_t alarms;

static void open_card(u16 timeout)
{
    u8 address[4] = {127, 0, 0, 100};
    CHECK_EQ(EMD8216_initial(0, address, 0, 6936, timeout, NULL), 0);
    CHECK_EQ(EMD8216_security_unlock(0, (u8 *)"12345678"), 0);
}

static int count_threads(void)
{
    int count = 0;
    DIR *tasks = opendir("/proc/self/task");
    while (readdir(tasks))
        count++;
    closedir(tasks);
    return count;
}

static int count_inheritable_descriptors(void)
{
    int descriptor, count = 0;
    for (descriptor = 0; descriptor < 256; descriptor++)
        count += fcntl(descriptor, F_GETFD) == 0;
    return count;
}

static void leaves_no_thread_and_nothing_for_a_child(void)
{
    int threads = count_threads(), descriptors = count_inheritable_descriptors();
    open_card(10000);
    CHECK_EQ(count_threads(), threads);
    CHECK_EQ(count_inheritable_descriptors(), descriptors);
    EMD8216_close(0);
}

/* Points stderr at a new pipe, and returns the old stderr. */
static int capture_stderr(int *reading_end)
{
    int ends[2], saved = dup(2);
    CHECK_EQ(pipe2(ends, O_NONBLOCK), 0);
    dup2(ends[1], 2);
    close(ends[1]);
    *reading_end = ends[0];
    return saved;
}

static void prints_only_when_asked_and_raises_no_sigpipe(void)
{
    char text[4096] = "";
    int reading_end, saved = capture_stderr(&reading_end);
    signal(SIGPIPE, SIG_DFL);
    open_card(10000);
    CHECK_EQ(EMD8216_port_read(0, 0, NULL), PARAMETERS_ERROR);
    EMD8216_close(0);
    CHECK_EQ(read(reading_end, text, sizeof text - 1), -1);

    setenv("FIELDIO_TRACE", "stderr", 1);
    open_card(10000);
    unsetenv("FIELDIO_TRACE");
    CHECK(read(reading_end, text, sizeof text - 1) > 0);
    CHECK_CONTAINS(text, "EMD8216_initial(CardID 0, IP_Address [127, 0, 0, 100], Host_Port ");
    close(reading_end);
    CHECK_EQ(EMD8216_port_read(0, 0, &value), 0);
    EMD8216_close(0);
    dup2(saved, 2);
    close(saved);
}

static void count_alarm(int number)
{
    (void)number;
    alarms++;
}

static void set_alarms(long microseconds)
{
    struct itimerval period = {{0, microseconds}, {0, microseconds}};
    struct sigaction action;
    memset(&action, 0, sizeof action);
    action.sa_handler = count_alarm;
    sigaction(SIGALRM, &action, NULL);
    setitimer(ITIMER_REAL, &period, NULL);
    alarms = 0;
}

/* A wait that started afresh at each signal would never end. */
static void signals_neither_fail_nor_stretch_a_call(void)
{
    open_card(2000);
    sim_command(0, "latency 100");
    set_alarms(5000);
    CHECK_EQ(EMD8216_port_read(0, 0, &value), 0);
    CHECK(alarms > 0);
    set_alarms(0);
    sim_command(0, "faults drop");
    set_alarms(5000);
    CHECK_EQ(EMD8216_port_read(0, 0, &value), TIME_OUT_ERROR);
    set_alarms(0);
    sim_command(0, "faults none");
    EMD8216_close(0);
}

static void a_blocked_signal_stays_blocked_during_a_wait(void)
{
    sigset_t alarm_only, pending;
    sigemptyset(&alarm_only);
    sigaddset(&alarm_only, SIGALRM);
    sigprocmask(SIG_BLOCK, &alarm_only, NULL);
    set_alarms(0);
    raise(SIGALRM);
    open_card(10000);
    sigpending(&pending);
    CHECK(alarms == 0 && sigismember(&pending, SIGALRM));
    EMD8216_close(0);
}

/* select() would overrun its set here. */
static void works_with_descriptors_above_1023(void)
{
    struct rlimit limit;
    int last;
    getrlimit(RLIMIT_NOFILE, &limit);
    limit.rlim_cur = limit.rlim_max;
    setrlimit(RLIMIT_NOFILE, &limit);
    while ((last = dup(0)) >= 0 && last < 1100) {
    }
    CHECK(last >= 1100);
    open_card(10000);
    EMD8216_close(0);
}

int main(void)
{
    RUN(leaves_no_thread_and_nothing_for_a_child);
    RUN(prints_only_when_asked_and_raises_no_sigpipe);
    RUN(signals_neither_fail_nor_stretch_a_call);
    RUN(a_blocked_signal_stays_blocked_during_a_wait);
    RUN(works_with_descriptors_above_1023);
    return finish();
}
