/* Shows the modules of an EBC with their inputs and outputs, after switching one output of base 0 if asked.
 *
 *     hei_switch_output 192.168.1.21 1 5 on
 *
 * The EBC's link watchdog, unless it is off, switches the output off again soon after this program ends.
 */
#include "hei_example.h"

static BYTE io[1200];
static WORD io_size;

/* These bits only say that some module has an error, a warning or information. The data is there. */
static void check_io(int status)
{
    const int reports = HEIE_IO_ERROR | HEIE_IO_WARNING | HEIE_IO_INFO;
    if ((status & ~reports) != 0)
        check(status);
    if ((status & HEIE_FIRST_ERROR) != 0)
        printf("a module has something to report: see HEIReadModuleStatus\n");
}

static void read_io(void)
{
    io[0] = 0xB1; /* asks for records */
    io_size = sizeof io;
    check_io(HEIReadIO(&device, io, &io_size));
}

static void switch_output(unsigned slot, unsigned point, int on)
{
    BYTE request[64];
    uint32_t size = 0;
    read_io();
    check(fieldio_hei_add_output(request, sizeof request, &size, io, io_size, 0, slot, point, (uint8_t)on));
    check_io(HEIWriteIO(&device, request, (WORD)size, NULL, NULL));
}

static void show_values(const fieldio_hei_module *module, const char *label, uint32_t format, uint32_t count)
{
    uint32_t index;
    double value;
    for (index = 0; index < count; index++) {
        check(fieldio_hei_get_value(io, io_size, module->base, module->slot, format, index, &value));
        printf("%s %.0f%s", index == 0 ? label : "", value, index + 1 == count ? "\n" : "");
    }
}

static void show_base(void)
{
    DeviceDef identity;
    BYTE definition[1000] = {0xB1};
    WORD size = sizeof definition;
    fieldio_hei_module modules[64], *module;
    uint32_t count;
    check(HEIReadDeviceDef(&device, (BYTE *)&identity, sizeof identity));
    check(HEIReadBaseDef(&device, definition, &size));
    check(fieldio_hei_list_modules(definition, size, identity.PLCFamily, modules, 64, &count));
    read_io();
    for (module = modules; module < modules + count; module++) {
        printf("base %u slot %u: %s\n", (unsigned)module->base, (unsigned)module->slot, module->name);
        show_values(module, "  in: ", DF_BIT_IN, module->bits_in);
        show_values(module, "  out:", DF_BIT_OUT, module->bits_out);
        show_values(module, "  in: ", DF_WORD_IN, module->words_in);
        show_values(module, "  out:", DF_WORD_OUT, module->words_out);
        show_values(module, "  in: ", DF_DWORD_IN, module->dwords_in);
        show_values(module, "  out:", DF_DWORD_OUT, module->dwords_out);
    }
}

static int is_number(const char *text)
{
    return text[0] != '\0' && strlen(text) < 6 && strspn(text, "0123456789") == strlen(text);
}

int main(int argc, char **argv)
{
    int switches = argc == 5 && is_number(argv[2]) && is_number(argv[3]) &&
                   (strcmp(argv[4], "on") == 0 || strcmp(argv[4], "off") == 0);
    if (argc != 2 && !switches) {
        fprintf(stderr, "usage: hei_switch_output ADDRESS[:PORT] [SLOT POINT on|off]\n");
        return 2;
    }
    open_device(argv[1]);
    if (switches)
        switch_output((unsigned)atoi(argv[2]), (unsigned)atoi(argv[3]), strcmp(argv[4], "on") == 0);
    show_base();
    HEICloseDevice(&device);
    HEICloseTransport(&transport);
    return HEIClose();
}
