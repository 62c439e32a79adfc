/* Drives the simulators that the runner started for this program. Any failure ends the program. */
#ifndef SIM_CONSOLE_H
#define SIM_CONSOLE_H

/* Where simulator `number` listens, such as "127.0.0.1:40123". */
const char *sim_address(int number);

/* Runs a console command and returns what follows "ok". The next call overwrites the text. */
const char *sim_command(int number, const char *command);

/* Waits until the simulator's state contains `part`, and returns 0 if 30 s pass first. */
int sim_wait_for(int number, const char *part);

void sleep_ms(unsigned milliseconds);

#endif
