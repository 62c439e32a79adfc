/* Opening and polling devices on loopback through each API. Every poll checks its answer. */
#ifndef DEVICES_H
#define DEVICES_H

#include <stdint.h>

#define MAX_HEI_DEVICES 64

/* A port that is free now. */
uint16_t free_udp_port(void);

void open_emd(int card, uint16_t port, uint16_t host_port);
void poll_emd(int card);

void open_hei(int index, uint16_t port);
void poll_hei(int index);
/* HEIReadIOEx over the first `count` devices. */
void sweep_hei(int count);

/* Takes a URL with one %u for the port, and returns the handle. */
int32_t open_url(const char *format, unsigned port);
void poll_url(int handle);
void sweep_urls(const int32_t *handles, int count);

#endif
