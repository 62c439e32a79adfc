/* Makes one module's relays follow another's active inputs, until the program is stopped.
 * The relays' watchdog is fed only while that works, so they fall to their safe value if it does not. */
#include "l8000_example.h"

int main(int argc, char **argv)
{
    char model[L8000_TEXT_SIZE];
    int32_t bus, switches, relays;
    uint32_t input_count, relay_count, unused, inputs, mask;
    uint8_t active_input, active_output, ignored;

    if (argc != 6)
        usage(argv[0], "PORT BAUD PROTOCOL INPUT_ADDRESS RELAY_ADDRESS");
    bus = open_bus(argv[1], argv[2]);
    switches = attach(bus, argv[4], argv[3]);
    relays = attach(bus, argv[5], argv[3]);
    check(L8000_get_model(switches, model, sizeof model, &input_count, &unused));
    check(L8000_get_model(relays, model, sizeof model, &unused, &relay_count));
    mask = (1u << (input_count < relay_count ? input_count : relay_count)) - 1;

    /* On many models an active input reads 0. */
    check(L8000_read_active_states(switches, &active_input, &ignored));
    check(L8000_read_active_states(relays, &ignored, &active_output));

    /* Starting the program is the operator's decision to run again after a trip. */
    check(L8000_clear_watchdog(relays));
    check(L8000_enable_watchdog(relays, 3000));
    for (;;) {
        int32_t status = L8000_read_inputs(switches, &inputs);
        if (status == L8000_OK) {
            uint32_t active = (active_input ? inputs : ~inputs) & mask;
            status = L8000_write_outputs(relays, active_output ? active : ~active & ((1u << relay_count) - 1));
        }
        if (status == L8000_OK)
            status = L8000_host_ok(relays);

        /* A bad line may recover. A tripped watchdog is not this program's to clear. */
        if (status == L8000_E_NO_REPLY || status == L8000_E_DAMAGED || status == L8000_E_LINK)
            fprintf(stderr, "%s\n", fieldio_last_error());
        else
            check(status);
        sleep_ms(20);
    }
}
