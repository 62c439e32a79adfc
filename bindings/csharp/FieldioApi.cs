// fieldio.h: one interface over every device, the library's version, and the text of the last error.
//
// A device is a list of named points, such as DI3, DI3.count or V2000.float, and a list of named settings.
// Its discrete inputs and outputs are also two rows of channels, each numbered from 0. In a buffer of bits,
// channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_ status.
// It writes its outputs only on success, except that a point which failed becomes NaN. Text is UTF-8. Any
// function may be called from any thread.
//
// Generated from fieldio.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    public static class FieldioApi
    {
        private const string Library = "fieldio";

        /// <summary>JS Automation's EMD-8216.</summary>
        public const int FIELDIO_FAMILY_EMD8216 = 1;
        /// <summary>Host Engineering's EBC and ECOM.</summary>
        public const int FIELDIO_FAMILY_HEI = 2;
        /// <summary>Inlog's L-8000.</summary>
        public const int FIELDIO_FAMILY_L8000 = 3;
        /// <summary>The 3el IO card.</summary>
        public const int FIELDIO_FAMILY_IOCARD = 4;
        /// <summary>A plain Modbus device.</summary>
        public const int FIELDIO_FAMILY_MODBUS = 5;
        /// <summary>Enough bytes for the name of any model, channel, point or setting.</summary>
        public const int FIELDIO_NAME_SIZE = 32;
        /// <summary>A point that is 0 or 1.</summary>
        public const int FIELDIO_KIND_DISCRETE = 1;
        /// <summary>A counter.</summary>
        public const int FIELDIO_KIND_COUNT = 2;
        /// <summary>A whole number: a raw analog value, or a word.</summary>
        public const int FIELDIO_KIND_INTEGER = 3;
        /// <summary>Any number: a float, or a scaled signal.</summary>
        public const int FIELDIO_KIND_REAL = 4;
        /// <summary>A point or setting can be read.</summary>
        public const int FIELDIO_FLAG_READABLE = 1;
        /// <summary>A point or setting can be written.</summary>
        public const int FIELDIO_FLAG_WRITABLE = 2;
        /// <summary>A setting that is "on" or "off".</summary>
        public const int FIELDIO_SETTING_SWITCH = 1;
        /// <summary>A setting that is a decimal number.</summary>
        public const int FIELDIO_SETTING_NUMBER = 2;
        /// <summary>A setting such as "1s" or "250ms".</summary>
        public const int FIELDIO_SETTING_TIME = 3;
        /// <summary>A setting that is one of a few words.</summary>
        public const int FIELDIO_SETTING_CHOICE = 4;
        /// <summary>A setting such as "DO0,DO4-DO7", "all" or "none".</summary>
        public const int FIELDIO_SETTING_CHANNELS = 5;
        /// <summary>A setting that is an IP address, or a bus address in hexadecimal.</summary>
        public const int FIELDIO_SETTING_ADDRESS = 6;
        /// <summary>A setting that is free text.</summary>
        public const int FIELDIO_SETTING_TEXT = 7;
        /// <summary>After a change of this setting, the device may no longer answer at its URL.</summary>
        public const int FIELDIO_FLAG_CUTS_CONTACT = 4;
        /// <summary>A change of this setting can move an output.</summary>
        public const int FIELDIO_FLAG_MOVES_OUTPUTS = 8;
        /// <summary>A change of this setting can start a watchdog.</summary>
        public const int FIELDIO_FLAG_STARTS_WATCHDOG = 16;
        /// <summary>
        /// Enough bytes for any setting's value or range, and for any text of a plant file.
        /// </summary>
        public const int FIELDIO_TEXT_SIZE = 0x2000;
        /// <summary>Success.</summary>
        public const int FIELDIO_OK = 0;
        /// <summary>An argument is null or out of range. Nothing was sent.</summary>
        public const int FIELDIO_E_ARGUMENT = 1;
        /// <summary>The handle is not open. Nothing was sent.</summary>
        public const int FIELDIO_E_HANDLE = 2;
        /// <summary>fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.</summary>
        public const int FIELDIO_E_SETTINGS = 3;
        /// <summary>The model, firmware or protocol lacks the operation. Nothing was sent.</summary>
        public const int FIELDIO_E_UNSUPPORTED = 4;
        /// <summary>The socket or serial port could not be opened, or it failed.</summary>
        public const int FIELDIO_E_LINK = 5;
        /// <summary>No reply came in time. A write may or may not have been carried out.</summary>
        public const int FIELDIO_E_NO_REPLY = 6;
        /// <summary>
        /// A reply came but cannot be trusted. A write may or may not have been carried out.
        /// </summary>
        public const int FIELDIO_E_DAMAGED = 7;
        /// <summary>The device answered that it will not do this.</summary>
        public const int FIELDIO_E_REFUSED = 8;
        /// <summary>The password is missing or wrong.</summary>
        public const int FIELDIO_E_PASSWORD = 9;
        /// <summary>The device ignored a write because its watchdog has tripped.</summary>
        public const int FIELDIO_E_WATCHDOG_TRIPPED = 10;
        /// <summary>A fault in fieldio itself.</summary>
        public const int FIELDIO_E_INTERNAL = 11;

        /// <summary>
        /// Reads all inputs into the first (inputs + 7) / 8 bytes of bits. A smaller capacity is an error.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_read_inputs(int device, [In, Out] byte[] bits, uint capacity);

        /// <summary>
        /// Reads all outputs from the device into the first (outputs + 7) / 8 bytes of bits.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_read_outputs(int device, [In, Out] byte[] bits, uint capacity);

        /// <summary>Switches one output off (0) or on (any other value), and leaves the others.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_write_output(int device, uint channel, byte on);

        /// <summary>
        /// Sets each output whose bit in mask is 1 to its bit in bits, and leaves the others. Both have size
        /// bytes, which may cover only the first outputs. A mask bit for a channel that the device lacks is
        /// an error. Some devices need several requests for this, so after a failure read the outputs.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_write_outputs(int device, byte[] bits, byte[] mask, uint size);

        /// <summary>
        /// Reads the inputs of count devices of any families with all their requests in flight at once, so it
        /// takes about as long as the slowest. Device i's inputs go to bits + i * stride if statuses[i] is
        /// FIELDIO_OK. Returns FIELDIO_OK if every device answered, and otherwise the status of the first
        /// that did not. A device that merely lacks inputs comes after all others in that.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_read_many(int[] devices, uint count, [In, Out] byte[] bits,
            uint stride, [In, Out] int[] statuses);

        /// <summary>
        /// Opens a device and gives its handle. The URL is one of
        /// emd8216://HOST[:PORT]?password=...   emd8216+modbus://HOST[:PORT]   hei://HOST[:PORT]
        /// l8000:PORT?address=01&amp;baud=9600&amp;model=8050   l8000+rtu:PORT?...   3el://HOST[:PORT]
        /// modbus://HOST[:PORT]?unit=1   modbus+rtu:PORT?unit=1&amp;baud=9600&amp;parity=even
        /// and each takes timeout=MS. Without password=, an EMD-8216's comes from FIELDIO_PASSWORD.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_open(string url, ref int device);

        /// <summary>Frees the handle. Nothing is sent, so the outputs stay as they are.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_close(int device);

        /// <summary>Gives the device's family, as a FIELDIO_FAMILY_ constant. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_family(int device, ref uint family);

        /// <summary>
        /// Gives the device's model, such as "EMD-8216", "EBC" or "L-8050". Nothing is sent.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_model(int device, StringBuilder model, uint capacity);

        /// <summary>Gives the numbers of input and output channels. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_channel_counts(int device, ref uint inputs, ref uint outputs);

        /// <summary>Gives the name printed on the device for an input channel. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_input_name(int device, uint channel, StringBuilder name,
            uint capacity);

        /// <summary>Gives the name printed on the device for an output channel. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_output_name(int device, uint channel, StringBuilder name,
            uint capacity);

        /// <summary>
        /// Gives the channel of the output with this name, in any letter case. Nothing is sent.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_find_output(int device, string name, ref uint channel);

        /// <summary>The library's version, such as "0.1.0". The text is static.</summary>
        public static string fieldio_version()
        {
            return Interop.Text(fieldio_version_address());
        }

        // The runtime would free a result that was declared as a string.
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, EntryPoint = "fieldio_version",
            ExactSpelling = true)]
        private static extern IntPtr fieldio_version_address();

        /// <summary>
        /// The device, operation and cause of this thread's latest failure in any of the library's APIs, in
        /// UTF-8. Never null; empty before the first failure. A call that succeeds leaves it as it is.
        /// The thread's next failure overwrites the text.
        /// </summary>
        public static string fieldio_last_error()
        {
            return Interop.Text(fieldio_last_error_address());
        }

        // The runtime would free a result that was declared as a string.
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, EntryPoint = "fieldio_last_error",
            ExactSpelling = true)]
        private static extern IntPtr fieldio_last_error_address();

        /// <summary>
        /// Reads a plant file and gives its handle. Nothing is sent: each device is opened when it is first
        /// needed. fieldio_get and fieldio_set, their _many and _list forms and fieldio_point_info take this
        /// handle in place of a device's. A name is then a signal's, whose value is scaled, or DEVICE.POINT.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_plant_open(string path, ref int plant);

        /// <summary>
        /// Frees the handle, and closes the plant's devices that have no handle of their own. Nothing is
        /// sent.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_plant_close(int plant);

        /// <summary>Gives the numbers of the plant's devices and signals.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_plant_counts(int plant, ref uint devices, ref uint signals);

        /// <summary>Gives the name of a device, from index 0 in the order of the file.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_plant_device_name(int plant, uint index, StringBuilder name,
            uint capacity);

        /// <summary>
        /// Gives a new handle to one of the plant's devices, which it opens unless the plant has. The two
        /// share one connection. Free the handle with fieldio_close.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_plant_device(int plant, string name, ref int device);

        /// <summary>Gives the name of a signal, from index 0 in the order of the file.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_plant_signal_name(int plant, uint index, StringBuilder name,
            uint capacity);

        /// <summary>
        /// Gives what the file says of a signal: its value is raw * scale + offset, its point is
        /// DEVICE.POINT, and its unit may be empty. Each of the two texts has room for capacity bytes.
        /// Nothing is sent.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_plant_signal_info(int plant, string name, ref double scale,
            ref double offset, StringBuilder point, StringBuilder unit, uint capacity);

        /// <summary>
        /// Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at
        /// most 128 words, or 2048 points as 0 and 1. A range such as "V2000-V2003" must have count values.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_read_plc(int device, string address, [In, Out] ushort[] values,
            uint count);

        /// <summary>
        /// Writes count values, as fieldio_read_plc reads them. Points that share a byte with these are read
        /// first and written back, so a change that the PLC makes to them in between is lost.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_write_plc(int device, string address, ushort[] values, uint count);

        /// <summary>
        /// Gives the number of points in the device's list. A memory is listed once, by its first address,
        /// such as "V0" or "HR0". Nothing is sent.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_point_count(int device, ref uint count);

        /// <summary>Gives the name of a point in the list, from index 0. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_point_name(int device, uint index, StringBuilder name,
            uint capacity);

        /// <summary>
        /// Spells out a range such as "DO0-DO2" or "V2000:3" as "DO0,DO1,DO2", and gives the bytes that this
        /// takes with its terminator. With a capacity of 0 it gives only the size. Any other name stands for
        /// itself. A name that an input and an output share stands for the input. Nothing is sent, except to
        /// open a plant's device.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_range_names(int device, string range, StringBuilder names,
            uint capacity, ref uint size);

        /// <summary>
        /// Describes any point that fieldio_get or fieldio_set takes, listed or not: its FIELDIO_KIND_, its
        /// FIELDIO_FLAG_ bits and its range. Nothing is sent, except to open a plant's device.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_point_info(int device, string name, ref uint kind, ref uint flags,
            ref double lowest, ref double highest);

        /// <summary>
        /// Reads a setting, under the name and in the words that `fieldio config` has for it, such as "1s"
        /// for "watchdog". One that this device cannot tell gives FIELDIO_E_UNSUPPORTED.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_get_setting(int device, string name, StringBuilder text,
            uint capacity);

        /// <summary>
        /// Changes a setting. It asks nobody first: fieldio_setting_info tells what a change can do. After
        /// one that cuts contact, close the device and open it at its new URL.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_set_setting(int device, string name, string text);

        /// <summary>Gives the number of the device's settings. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_setting_count(int device, ref uint count);

        /// <summary>Gives the name of a setting, from index 0. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_setting_name(int device, uint index, StringBuilder name,
            uint capacity);

        /// <summary>
        /// Describes a setting: its FIELDIO_SETTING_ kind, its FIELDIO_FLAG_ bits, and its range in words,
        /// such as "off, or 1s to 1000s". Nothing is sent.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_setting_info(int device, string name, ref uint kind, ref uint flags,
            StringBuilder range, uint capacity);

        /// <summary>
        /// Reads one point, such as "DI3", "DI3.count", "S2.AI0" or "V2000.float". The name may be in any
        /// letter case. After a failure the value is NaN.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_get(int device, string name, ref double value);

        /// <summary>
        /// Writes one point, or each point of a range such as "DO0-DO3". Setting a counter to 0 clears it. An
        /// unknown name, an input, and a value that is out of range, NaN or not whole where it must be, give
        /// FIELDIO_E_ARGUMENT, and nothing is written.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_set(int device, string name, double value);

        /// <summary>
        /// Reads point names[i] of devices[i] into values[i], for count pairs. It sends the fewest requests
        /// that cover them, with all devices in flight together. A point that failed is NaN, and statuses[i]
        /// says why. Returns FIELDIO_OK if every point was read, and otherwise the status of the first that
        /// was not.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_get_many(int[] devices, string[] names, uint count,
            [In, Out] double[] values, [In, Out] int[] statuses);

        /// <summary>
        /// As fieldio_get_many, with the count names in one text and commas between them:
        /// "DI0,DI1,DI1.count". It is for Visual Basic 6, LabVIEW and others that cannot pass an array of
        /// texts. A range such as "DI0-DI3" stands for all its names, so it counts as four, with four
        /// handles, values and statuses.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_get_list(int[] devices, string names, uint count,
            [In, Out] double[] values, [In, Out] int[] statuses);

        /// <summary>
        /// Writes values[i] to point names[i] of devices[i], for count pairs. All are checked before any is
        /// written. A name may be a range, whose points all get its value. The devices are then written one
        /// after the other, each in as few requests as it allows, until one fails.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_set_many(int[] devices, string[] names, uint count, double[] values);

        /// <summary>
        /// As fieldio_set_many, with the names as fieldio_get_list takes them. If count is only the number of
        /// entries between the commas, a range has one handle, and one value for all its points.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_set_list(int[] devices, string names, uint count, double[] values);

        /// <summary>
        /// Tells the device's watchdog that the program is alive. The library never does that of its own
        /// accord. A device without a watchdog gives FIELDIO_E_UNSUPPORTED.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_feed_watchdog(int device);
    }
}
