/* RTU polling under a model of Windows' timer tick, against the same without a tick.
   A loop locks on to the tick, so the result depends on how long the module takes: ten such times are tried. */
#include "../ctests/windows_polling.h"

int main(void)
{
    static const char *const names[] = {"no tick", "XP and 7", "11, window hidden"};
    enum { DELAYS = 10 };
    printf("%-12s %-18s %8s %9s %10s %10s\n", "call", "timers", "reads/s", "of base", "at worst", "core, most");
    for (int as_sweep = 0; as_sweep < 2; as_sweep++) {
        double base[DELAYS], base_sum = 0;
        for (Timers timers = NO_TICK; timers <= WINDOWS_11; timers++) {
            double sum = 0, worst = 1, core = 0;
            for (int delay = 0; delay < DELAYS; delay++) {
                Polling result = poll_module(timers, 1000 + 100 * delay, as_sweep);
                if (result.reads_per_second == 0)
                    return puts(DLL(fieldio_last_error)()), 1;
                if (timers == NO_TICK)
                    base_sum += base[delay] = result.reads_per_second;
                sum += result.reads_per_second;
                worst = min(worst, result.reads_per_second / base[delay]);
                core = max(core, result.share_of_core);
            }
            printf("%-12s %-18s %8.0f %9.3f %10.3f %9.1f%%\n", as_sweep ? "read_many" : "read_inputs", names[timers],
                   sum / DELAYS, sum / base_sum, worst, 100 * core);
        }
    }
    return 0;
}
