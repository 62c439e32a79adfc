// fieldio.h: one interface over every device, the library's version, and the text of the last error.
//
// A device is a row of discrete inputs and a row of discrete outputs, each numbered from 0. In a buffer of
// bits, channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_
// status, and writes its outputs only on success. Any function may be called from any thread.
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
        /// <summary>Enough bytes for the name of any model, channel, point or setting.</summary>
        public const int FIELDIO_NAME_SIZE = 32;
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
        /// Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at
        /// most 128 words, or 2048 points as 0 and 1.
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
    }
}
