/* What a host process may do to the library. The argument names one test, which gets one healthy device. */
#include <dirent.h>
#include <dlfcn.h>
#include <malloc.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "rig.h"

#define THREADS 3
#define WARM_UP 50
/* Blocks are rounded differently from time to time. A leak would be at least 32 bytes for each cycle. */
#define HEAP_SLACK 1024

static void *library;
static const struct family *family;
static struct device device;
static long count;

static enum verdict read_once(void)
{
    uint32_t source;
    return traced_read(family, &device, family->bits[2] ? 2 : 0, &source);
}

static void open_read_close(void)
{
    REQUIRE(family->open(&device) == 0);
    REQUIRE(read_once() == FRESH);
    REQUIRE(family->close(&device) == 0);
}

static long entries(const char *path)
{
    long found = 0;
    DIR *folder = opendir(path);
    while (readdir(folder))
        found++;
    closedir(folder);
    return found;
}

static long heap_in_use(void)
{
    struct mallinfo2 heap = mallinfo2();
    return (long)(heap.uordblks + heap.hblkhd);
}

static void stays_flat(void (*cycle)(void))
{
    long descriptors = entries("/proc/self/fd"), threads = entries("/proc/self/task"), growth, done;
    for (done = 0; done < WARM_UP; done++)
        cycle();
    growth = -heap_in_use();
    for (done = 0; done < count; done++)
        cycle();
    growth += heap_in_use();
    printf("cycles=%ld heap_growth=%ld ", count, growth);
    REQUIRE(entries("/proc/self/fd") == descriptors);
    REQUIRE(entries("/proc/self/task") == threads);
    REQUIRE(growth <= HEAP_SLACK);
}

static void cycles(void)
{
    stays_flat(open_read_close);
}

static void require_clean_exit(pid_t child)
{
    int status;
    REQUIRE(waitpid(child, &status, 0) == child);
    REQUIRE(status == 0);
}

static void load_use_unload(void)
{
    uint32_t value;
    family = load_family(&library);
    open_read_close();
    /* A failure leaves its text with the thread. */
    REQUIRE(family->read(&device, 0, &value) != 0);
    REQUIRE(dlclose(library) == 0);
    if (dlopen("libfieldio.so", RTLD_NOW | RTLD_NOLOAD))
        REQUIRE(!"the library is unloaded");
}

static void unloading(void)
{
    pid_t child;
    dlclose(library);
    stays_flat(load_use_unload);
    /* A fork handler that outlived the library would crash here. */
    if ((child = fork()) == 0)
        _exit(0);
    require_clean_exit(child);
}

static pthread_t readers[THREADS];
static int stopping, failures_allowed;

static void *read_until_stopped(void *unused)
{
    while (!__atomic_load_n(&stopping, __ATOMIC_SEQ_CST)) {
        enum verdict verdict = read_once();
        REQUIRE(verdict == FRESH || (verdict == FAILED && __atomic_load_n(&failures_allowed, __ATOMIC_SEQ_CST)));
    }
    return unused;
}

/* Returns once the device has heard from them. */
static void start_readers(void)
{
    uint32_t before = ledger(&device, REQUESTS);
    int number;
    stopping = 0;
    for (number = 0; number < THREADS; number++)
        REQUIRE(pthread_create(&readers[number], NULL, read_until_stopped, NULL) == 0);
    while (ledger(&device, REQUESTS) < before + 10)
        sleep_us(1000);
}

static void stop_readers(void)
{
    int number;
    __atomic_store_n(&stopping, 1, __ATOMIC_SEQ_CST);
    for (number = 0; number < THREADS; number++)
        pthread_join(readers[number], NULL);
}

/* main() returns with the device open and threads inside calls. */
static void exiting(void)
{
    REQUIRE(family->open(&device) == 0);
    start_readers();
}

static void signal_plant(int number)
{
    REQUIRE(kill((pid_t)setting("SOAK_PLANT"), number) == 0);
}

static void *resume_plant_soon(void *unused)
{
    sleep_us(20000);
    signal_plant(SIGCONT);
    return unused;
}

static void closing(void)
{
    long descriptors = entries("/proc/self/fd"), done;
    for (done = 0; done < count; done++) {
        pthread_t resumer;
        failures_allowed = 0;
        REQUIRE(family->open(&device) == 0);
        start_readers();
        signal_plant(SIGSTOP);
        sleep_us(10000);
        __atomic_store_n(&failures_allowed, 1, __ATOMIC_SEQ_CST);
        REQUIRE(pthread_create(&resumer, NULL, resume_plant_soon, NULL) == 0);
        REQUIRE(family->close(&device) == 0);
        REQUIRE(read_once() == FAILED);
        pthread_join(resumer, NULL);
        stop_readers();
        REQUIRE(entries("/proc/self/fd") == descriptors);
    }
}

static volatile sig_atomic_t alarms;

static void count_alarm(int number)
{
    (void)number;
    alarms++;
}

/* Without SA_RESTART, so every system call that can be cut short is. */
static void start_storm(void)
{
    struct itimerval period = {{0, 200}, {0, 200}};
    struct sigaction action = {.sa_handler = count_alarm};
    sigaction(SIGALRM, &action, NULL);
    setitimer(ITIMER_REAL, &period, NULL);
}

static void signals(void)
{
    long done;
    int64_t started_us;
    start_storm();
    for (done = 0; done < count; done++)
        open_read_close();

    /* A wait that started afresh at each signal would never end, and one that gave up would end early. */
    device.timeout_ms = 1000;
    for (done = 0; family->open(&device) != 0; done++)
        REQUIRE(done < 20);
    signal_plant(SIGSTOP);
    sleep_us(100000);
    alarms = 0;
    started_us = now_us();
    for (done = 0; read_once() != FAILED; done++)
        REQUIRE(done < 100000);
    REQUIRE(now_us() - started_us >= 1000000 && alarms > 0);
    signal_plant(SIGCONT);
}

static void pass_turn(int to)
{
    REQUIRE(write(to, "", 1) == 1);
}

static void await_turn(int from)
{
    char byte;
    REQUIRE(read(from, &byte, 1) == 1);
}

/* Forks a child that has a pipe to and from its parent, and whose death or end closes them. */
static pid_t fork_with_pipes(int *from, int *to)
{
    int down[2], up[2];
    pid_t child;
    REQUIRE(pipe(down) == 0 && pipe(up) == 0 && (child = fork()) >= 0);
    *from = child ? up[0] : down[0];
    *to = child ? down[1] : up[1];
    close(child ? up[1] : down[1]);
    close(child ? down[0] : up[0]);
    return child;
}

/* Parent and child use one handle at once; then the parent closes it, as when a daemon starts. */
static void forking(void)
{
    int from, to;
    long done;
    pid_t child;
    REQUIRE(family->open(&device) == 0);
    for (done = 0; done < WARM_UP; done++)
        REQUIRE(read_once() == FRESH);
    if ((child = fork_with_pipes(&from, &to)) == 0) {
        await_turn(from);
        for (done = 0; done < (family->exclusive ? 2 : count); done++)
            REQUIRE(read_once() == (family->exclusive ? FAILED : FRESH));
        pass_turn(to);
        await_turn(from);
        REQUIRE(read_once() == FRESH);
        REQUIRE(family->close(&device) == 0);
        _exit(0);
    }
    start_readers();
    pass_turn(to);
    await_turn(from);
    stop_readers();
    REQUIRE(family->close(&device) == 0);
    pass_turn(to);
    require_clean_exit(child);
}

/* A child that does nothing with its copies of the descriptors must not keep the device from its parent. */
static void idle_child(void)
{
    int from, to;
    pid_t child;
    REQUIRE(family->open(&device) == 0);
    if ((child = fork_with_pipes(&from, &to)) == 0) {
        await_turn(from);
        _exit(family->close(&device));
    }
    REQUIRE(family->close(&device) == 0);
    open_read_close();
    REQUIRE(family->open(&device) == 0);
    pass_turn(to);
    require_clean_exit(child);
    REQUIRE(read_once() == FRESH);
}

/* The other threads' locks are held for ever in the child. */
static void busy_forking(void)
{
    long done;
    REQUIRE(family->open(&device) == 0);
    start_readers();
    for (done = 0; done < count; done++) {
        pid_t child = fork();
        if (child == 0) {
            enum verdict verdict;
            alarm(60);
            verdict = read_once();
            family->close(&device);
            exit(verdict != FAILED && verdict != FRESH);
        }
        require_clean_exit(child);
    }
    stop_readers();
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } tests[] = {
        {"cycles", cycles},   {"unloading", unloading}, {"exiting", exiting},       {"closing", closing},
        {"signals", signals}, {"forking", forking},     {"idle-child", idle_child}, {"busy-forking", busy_forking},
    };
    size_t index;
    setvbuf(stdout, NULL, _IONBF, 0);
    family = load_family(&library);
    describe_device(&device, 0);
    count = setting("SOAK_COUNT");
    for (index = 0; argc == 2 && index < sizeof tests / sizeof *tests; index++) {
        if (strcmp(tests[index].name, argv[1]) == 0) {
            tests[index].run();
            return 0;
        }
    }
    return 2;
}
