/* Every EMD8216_ function against the simulator. */
/* link: EMD8216 fieldio */
/* sim: emd8216 --listen 127.0.0.1:0 --boot-time 50 --keep-address */
/* map: 127.0.0.100={0} */
#include <stddef.h>
#include <string.h>

#include "EMD8216.h"
#include "fieldio.h"
#include "harness.h"
#include "sim_console.h"

#define CARD 1999
#define OK(call) CHECK_EQ(call, JSDRV_NO_ERROR)

static u8 address[4] = {127, 0, 0, 100};
static u8 password[8] = {'1', '2', '3', '4', '5', '6', '7', '8'};
static u8 value;

static void structs_have_the_vendors_layout(void)
{
    CHECK_EQ(sizeof(u32), 4);
    CHECK_EQ(sizeof(struct _StandaloneData), 10);
    CHECK_EQ(offsetof(StandaloneData, timer_value), 4);
    CHECK_EQ(offsetof(StandaloneData, timer_mode), 8);
    CHECK_EQ(sizeof(struct _V_StandaloneData), 24);
    CHECK_EQ(offsetof(V_StandaloneData, in_point_bit), 10);
    CHECK_EQ(offsetof(V_StandaloneData, disconnect_mask), 18);
}

static void opens_and_unlocks(void)
{
    u8 wrong[8] = {'w', 'r', 'o', 'n', 'g'}, version[2];
    OK(EMD8216_initial(CARD, address, 0, 6936, 10000, &value));
    CHECK_EQ(EMD8216_port_read(CARD, 0, &value), UNLOCK_ERROR);
    CHECK_EQ(EMD8216_security_unlock(CARD, wrong), PASSWORD_ERROR);
    CHECK_CONTAINS(fieldio_last_error(), "the password is wrong");
    OK(EMD8216_security_unlock(CARD, password));
    OK(EMD8216_security_status_read(CARD, &value));
    CHECK_EQ(value, 0);
    OK(EMD8216_firmware_version_read(CARD, version));
    CHECK_EQ(version[1] * 10 + version[0], 12);
}

static void ports_follow_direction_and_polarity(void)
{
    OK(EMD8216_port_config_set(CARD, 0, 0xF0));
    OK(EMD8216_port_config_read(CARD, 0, &value));
    CHECK_EQ(value, 0xF0);
    sim_command(0, "inputs 0x0030");
    OK(EMD8216_port_set(CARD, 0, 0xC5));
    OK(EMD8216_port_read(CARD, 0, &value));
    CHECK_EQ(value, 0x35);

    OK(EMD8216_port_polarity_set(CARD, 0, 0x11));
    OK(EMD8216_polarity_read(CARD, 0, &value));
    CHECK_EQ(value, 0x11);
    OK(EMD8216_port_read(CARD, 0, &value));
    CHECK_EQ(value, 0x25);
    CHECK_CONTAINS(sim_command(0, "show"), "pins=0x0034");
    OK(EMD8216_polarity_set(CARD, 0, 0));
    OK(EMD8216_port_polarity_read(CARD, 0, &value));
    CHECK_EQ(value, 0);
}

static void points_change_one_bit(void)
{
    OK(EMD8216_point_config_set(CARD, 1, 7, 0));
    OK(EMD8216_config_point_read(CARD, 1, 7, &value));
    CHECK_EQ(value, 0);
    OK(EMD8216_point_set(CARD, 1, 7, 1));
    CHECK_CONTAINS(sim_command(0, "show"), "outputs=0x8005");
    OK(EMD8216_config_point_set(CARD, 1, 7, 1));
    OK(EMD8216_point_config_read(CARD, 1, 7, &value));
    CHECK_EQ(value, 1);

    OK(EMD8216_point_polarity_set(CARD, 1, 6, 1));
    OK(EMD8216_point_polarity_read(CARD, 1, 6, &value));
    CHECK_EQ(value, 1);
    OK(EMD8216_point_read(CARD, 1, 6, &value));
    CHECK_EQ(value, 1);

    OK(EMD8216_point_set(CARD, 3, 2, 1));
    OK(EMD8216_port_read(CARD, 3, &value));
    CHECK_EQ(value, 4);
}

static void counters_count_into_an_unaligned_array(void)
{
    u32 room[9], counts[8];
    void *unaligned = (char *)room + 1;
    OK(EMD8216_counter_mask_set(CARD, 1, 0x06));
    OK(EMD8216_counter_enable(CARD));
    sim_command(0, "pulse IO_11 70000");
    sim_command(0, "pulse IO_12 3");
    OK(EMD8216_counter_clear(CARD, 1, 2));
    OK(EMD8216_counter_disable(CARD));
    sim_command(0, "pulse IO_11");
    OK(EMD8216_counter_read(CARD, 1, unaligned));
    memcpy(counts, unaligned, sizeof counts);
    CHECK_EQ(counts[1], 70000);
    CHECK_EQ(counts[2], 0);
}

static void the_watchdog_trips_to_its_safe_state(void)
{
    u8 safe[2] = {0x0A, 0x00}, stored[2];
    u16 time;
    OK(EMD8216_WDT_set(CARD, 10, safe));
    OK(EMD8216_WDT_enable(CARD));
    OK(EMD8216_WDT_read(CARD, &time, stored, &value));
    CHECK(time == 10 && stored[0] == 0x0A && value == 1);
    CHECK(sim_wait_for(0, "watchdog=tripped"));
    CHECK_CONTAINS(sim_command(0, "show"), "outputs=0x000a");
    OK(EMD8216_WDT_disable(CARD));
}

static void a_program_is_stored_and_runs(void)
{
    StandaloneData steps[32], stored[32];
    u8 number, at_power_on;
    memset(steps, 0, sizeof steps);
    for (number = 0; number < 31; number++) {
        StandaloneData step = {0x0100, 0x0100, 0, 0x0001, 1, 1};
        step.timer_value = (u16)(number + 1);
        steps[number] = step;
    }
    OK(EMD8216_standalone_config_set(CARD, 31, steps, 1));
    OK(EMD8216_standalone_enable(CARD));
    OK(EMD8216_standalone_config_read(CARD, &number, stored, &value, &at_power_on));
    CHECK(number == 31 && value == 1 && at_power_on == 1);
    CHECK_EQ(memcmp(steps, stored, sizeof steps), 0);
    sim_command(0, "set IO_10 on");
    CHECK(sim_wait_for(0, "outputs=0x000b"));
    OK(EMD8216_standalone_disable(CARD));
    OK(EMD8216_standalone_config_clear(CARD));
    OK(EMD8216_standalone_config_read(CARD, &number, stored, &value, &at_power_on));
    CHECK(number == 0 && value == 0 && stored[0].timer_value == 0);
}

static void later_firmware_keeps_programs_and_peers(void)
{
    V_StandaloneData steps[32], stored[32];
    u8 number, at_power_on, peer[4] = {127, 0, 0, 9}, stored_peer[4], states[4], errors[4];
    u16 port;
    memset(steps, 0, sizeof steps);
    steps[1].timer_value = 0x01020304;
    steps[1].disconnect_mask[3] = 7;
    OK(EMD8216_standalone_V_config_set(CARD, 2, steps, 0));
    OK(EMD8216_standalone_V_config_read(CARD, &number, stored, &value, &at_power_on));
    CHECK(number == 2 && memcmp(steps, stored, sizeof steps) == 0);

    OK(EMD8216_host_config_set(CARD, 2, peer, password, 7000, 3));
    OK(EMD8216_host_config_read(CARD, 2, stored_peer, &port, &value));
    CHECK(stored_peer[3] == 9 && port == 7000 && value == 3);
    OK(EMD8216_host_connection_read(CARD, states, errors));
    CHECK(states[0] == 0 && states[2] == 2);
    OK(EMD8216_host_connection_clear(CARD, states));
}

static void after_the_reboot_the_card_works(u32 status)
{
    OK(status);
    CHECK(sim_wait_for(0, "power=on"));
    OK(EMD8216_port_config_read(CARD, 0, &value));
    CHECK_EQ(value, 0xF0);
}

static void settings_survive_each_reboot(void)
{
    u8 other[8] = {'a', 'b', 'c'}, moved[4] = {127, 0, 0, 101}, mask[4] = {255, 255, 0, 0};
    after_the_reboot_the_card_works(EMD8216_reboot(CARD));
    after_the_reboot_the_card_works(EMD8216_password_change(CARD, password, other));
    after_the_reboot_the_card_works(EMD8216_password_set_default(CARD));
    after_the_reboot_the_card_works(EMD8216_change_socket_port(CARD, 7000));
    after_the_reboot_the_card_works(EMD8216_socket_port_change(CARD, 6936));
    after_the_reboot_the_card_works(EMD8216_change_IP(CARD, moved));
    after_the_reboot_the_card_works(EMD8216_IP_change(CARD, address));
    after_the_reboot_the_card_works(EMD8216_subnet_mask_set(CARD, mask));
    memset(mask, 1, sizeof mask);
    OK(EMD8216_subnet_mask_read(CARD, mask));
    CHECK(mask[1] == 255 && mask[2] == 0);
    CHECK_CONTAINS(sim_command(0, "show"), "reboots=8");
    OK(EMD8216_close(CARD));
}

static void a_fixed_host_port_survives_silence_and_junk(void)
{
    /* Another run of this test may hold the first port. */
    u16 host_port = 15120;
    while (EMD8216_initial(0, address, host_port, 6936, 2000, NULL) == CREAT_SOCKET_ERROR && host_port < 15200)
        host_port++;
    OK(EMD8216_security_unlock(0, password));
    sim_command(0, "faults drop");
    CHECK_EQ(EMD8216_port_config_read(0, 1, &value), TIME_OUT_ERROR);
    sim_command(0, "faults echo,noise");
    OK(EMD8216_port_config_read(0, 1, &value));
    CHECK_EQ(value, 0xFF);
    OK(EMD8216_close(0));
    CHECK_EQ(EMD8216_close(0), ID_ERROR);
}

int main(void)
{
    RUN(structs_have_the_vendors_layout);
    RUN(opens_and_unlocks);
    RUN(ports_follow_direction_and_polarity);
    RUN(points_change_one_bit);
    RUN(counters_count_into_an_unaligned_array);
    RUN(the_watchdog_trips_to_its_safe_state);
    RUN(a_program_is_stored_and_runs);
    RUN(later_firmware_keeps_programs_and_peers);
    RUN(settings_survive_each_reboot);
    RUN(a_fixed_host_port_survives_silence_and_junk);
    return finish();
}
