/* Stand-ins for devices that do as little as they can, so that a benchmark measures the client.
 * Each runs in a child process, which ends with its parent. Every input reads as INPUT_BYTE. */
#ifndef RESPONDER_H
#define RESPONDER_H

#include <stdint.h>

#define INPUT_BYTE 0x5A
#define HEI_DATA_LENGTH 32

/* Whether responders started from now on run on the client's core, where a spin only delays them. */
void share_core_with_responders(int shared);

/* Opens `count` UDP ports on loopback that answer EMD-8216 and HAP requests after `delay` seconds. */
void start_udp_responder(int count, double delay, uint16_t *ports);

/* Answers a Modbus TCP read of one input register on any number of connections, and returns its port. */
uint16_t start_modbus_tcp_responder(void);

/* Answers a Modbus RTU read of 8 coils from unit 1 after `delay` seconds, and returns its pty's name. */
const char *start_rtu_responder(double delay);

#endif
