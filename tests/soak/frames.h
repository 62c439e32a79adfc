/* Keeps the latest bytes that the library sent to a device and got from it, to print around a wrong value. */
#ifndef FRAMES_H
#define FRAMES_H

#include <stddef.h>
#include <stdint.h>

/* This thread's frames and notes now belong to that device. */
void attend_to(int device);
void note_frame(const char *direction, const void *bytes, long length);
void note_text(const char *label, const char *text);
/* A note around which the frames are to be printed. */
void note_alarm(const char *text);
/* Prints them on stderr once a few more have followed the alarm, or at once if no more will. */
void print_frames_if_due(int device, int is_last_chance);

#endif
