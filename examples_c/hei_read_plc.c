/* Reads words or points from the PLC behind an ECOM.
 *
 *     hei_read_plc 192.168.1.20 V2000 4
 */
#include "hei_example.h"

int main(int argc, char **argv)
{
    uint16_t values[2048]; /* the most that one call reads */
    uint32_t count, index;
    if (argc != 3 && argc != 4) {
        fprintf(stderr, "usage: hei_read_plc ADDRESS[:PORT] PLC-ADDRESS [COUNT]\n");
        return 2;
    }
    count = argc == 4 ? (uint32_t)strtoul(argv[3], NULL, 10) : 1;
    open_device(argv[1]);
    check(fieldio_hei_read_plc(&device, argv[2], values, count));
    /* Many ladder programs keep numbers in BCD, which reads right in hexadecimal. */
    for (index = 0; index < count; index++)
        printf("%s+%u: %u (0x%04X)\n", argv[2], (unsigned)index, values[index], values[index]);
    HEICloseDevice(&device);
    HEICloseTransport(&transport);
    return HEIClose();
}
