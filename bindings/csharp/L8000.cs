// L8000.h: L-8000 digital I/O modules on RS-485, over their ASCII protocol or Modbus RTU.
//
// Every function returns L8000_OK or an L8000_E_ status, and fieldio_last_error() in fieldio.h has the
// cause in words. Outputs are written only on success. Any function may be called from any thread.
// Channels count from 0, and bit 0 is channel 0. A flag is 0 or 1. Only a harmless read is ever sent twice.
//
// Generated from L8000.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    /// <summary>A device that answered a scan.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct L8000_Found
    {
        /// <summary>A module in INIT mode answers at 0.</summary>
        public uint address;
        /// <summary>The baud rate.</summary>
        public uint baud;
        /// <summary>L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.</summary>
        public uint protocol;
        /// <summary>The model, unless the module has been renamed. Empty if it told none.</summary>
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 16)] public string name;

        /// <summary>All zeros, with every array in place.</summary>
        public static L8000_Found Create()
        {
            L8000_Found created = new L8000_Found();
            created.name = "";
            return created;
        }
    }

    /// <summary>
    /// Called by L8000_scan after each probe, on the caller's thread. `found` is null unless a device
    /// answered, and is valid during the call only. Return 0 to go on, anything else to end the scan. Keep a
    /// reference to the delegate for as long as the library may call it.
    /// </summary>
    [UnmanagedFunctionPointer(CallingConvention.StdCall)]
    public delegate int L8000_Progress(IntPtr context, uint done, uint total, IntPtr found);

    public static class L8000
    {
        private const string Library = "fieldio";

        /// <summary>Success.</summary>
        public const int L8000_OK = 0;
        /// <summary>An argument is null or out of range. Nothing was sent.</summary>
        public const int L8000_E_ARGUMENT = 1;
        /// <summary>The handle is not open. Nothing was sent.</summary>
        public const int L8000_E_HANDLE = 2;
        /// <summary>fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.</summary>
        public const int L8000_E_SETTINGS = 3;
        /// <summary>The model or the protocol lacks the operation.</summary>
        public const int L8000_E_UNSUPPORTED = 4;
        /// <summary>The port could not be opened, or it failed. The next call opens it again.</summary>
        public const int L8000_E_LINK = 5;
        /// <summary>No reply came in time. A write may or may not have been carried out.</summary>
        public const int L8000_E_NO_REPLY = 6;
        /// <summary>
        /// A reply came but cannot be trusted. A write may or may not have been carried out.
        /// </summary>
        public const int L8000_E_DAMAGED = 7;
        /// <summary>The module answered that it will not do this.</summary>
        public const int L8000_E_REFUSED = 8;
        /// <summary>The module ignored the command, because its host watchdog has tripped.</summary>
        public const int L8000_E_WATCHDOG_TRIPPED = 10;
        /// <summary>A fault in fieldio itself.</summary>
        public const int L8000_E_INTERNAL = 11;
        /// <summary>Protocol: ASCII without checksums, as from the factory.</summary>
        public const int L8000_ASCII = 0;
        /// <summary>Protocol: ASCII with checksums.</summary>
        public const int L8000_ASCII_CHECKSUM = 1;
        /// <summary>Protocol: Modbus RTU.</summary>
        public const int L8000_RTU = 2;
        /// <summary>For L8000_scan: 1 &lt;&lt; L8000_ASCII.</summary>
        public const int L8000_SCAN_ASCII = 1;
        /// <summary>For L8000_scan: 1 &lt;&lt; L8000_ASCII_CHECKSUM.</summary>
        public const int L8000_SCAN_ASCII_CHECKSUM = 2;
        /// <summary>For L8000_scan: 1 &lt;&lt; L8000_RTU.</summary>
        public const int L8000_SCAN_RTU = 4;
        /// <summary>For L8000_scan: every protocol.</summary>
        public const int L8000_SCAN_ALL = 7;
        /// <summary>Command set: what every firmware has. The default.</summary>
        public const int L8000_COMMANDS_COMMON = 0;
        /// <summary>Command set, ASCII: @AA, @AA(data) and #AA1CDD, which are the shortest.</summary>
        public const int L8000_COMMANDS_SHORT = 1;
        /// <summary>Command set, ASCII: the @AADI and @AADO commands of firmware D04.01.</summary>
        public const int L8000_COMMANDS_EXTENDED = 2;
        /// <summary>Command set, Modbus: coils and registers in place of function 0x46.</summary>
        public const int L8000_COMMANDS_STANDARD_MODBUS = 3;
        /// <summary>Latch: the input has read 0.</summary>
        public const int L8000_LATCH_LOW = 0;
        /// <summary>Latch: the input has read 1.</summary>
        public const int L8000_LATCH_HIGH = 1;
        /// <summary>Count edge: from 1 to 0, as from the factory.</summary>
        public const int L8000_EDGE_FALLING = 0;
        /// <summary>Count edge: from 0 to 1.</summary>
        public const int L8000_EDGE_RISING = 1;
        /// <summary>After a counter is read: nothing.</summary>
        public const int L8000_KEEP = 0;
        /// <summary>After a counter is read: the module clears the overflow flag.</summary>
        public const int L8000_CLEAR_OVERFLOW = 1;
        /// <summary>After a counter is read: the module clears the flag and the count.</summary>
        public const int L8000_CLEAR_ALL = 2;
        /// <summary>Preset: the outputs at power-on.</summary>
        public const int L8000_POWER_ON_VALUE = 0;
        /// <summary>Preset: the outputs once the host watchdog has tripped.</summary>
        public const int L8000_SAFE_VALUE = 1;
        /// <summary>Holds any name, model or firmware version, with its terminator.</summary>
        public const int L8000_TEXT_SIZE = 16;
        /// <summary>Holds any reply of L8000_raw.</summary>
        public const int L8000_RAW_SIZE = 260;

        /// <summary>
        /// Opens "COM3", "/dev/ttyUSB0", "tcp://host:port" or "rfc2217://host:port" at 1200 to 115200 baud,
        /// and sends no request. `timeout_ms` is how long a module may take to answer; the frames' own time
        /// on the wire is added. Buses opened on one port share it and take turns.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int L8000_open(string port, uint baud, uint timeout_ms, ref int bus);

        /// <summary>
        /// Closes the bus and the handles of its modules. A call that is under way on another thread
        /// finishes.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_close(int bus);

        /// <summary>
        /// Gives a handle for the module at `address`. With a model such as "8050" it sends nothing; with
        /// NULL it asks for the module's name. `protocol` is L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int L8000_attach(int bus, byte address, string model, uint protocol,
            ref int module);

        /// <summary>Closes one module's handle, and sends nothing.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_detach(int module);

        /// <summary>
        /// Tells the handle's model, such as "8050", and its numbers of inputs and outputs. It sends nothing.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int L8000_get_model(int module, StringBuilder model, uint capacity,
            ref uint inputs, ref uint outputs);

        /// <summary>
        /// Chooses among the commands that do the same job, with an L8000_COMMANDS_ value. It sends nothing.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_use_commands(int module, uint commands);

        /// <summary>
        /// Sends any request and gives its reply, a refusal too. The checksum and CR, or the CRC, are added
        /// to the one and checked and taken off the other. A Modbus frame starts with the address. A request
        /// that is never answered gives length 0. The reply has no terminator, and `capacity` must be at
        /// least L8000_RAW_SIZE, so that no reply is lost.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_raw(int bus, uint protocol, byte[] request, uint request_length,
            [In, Out] byte[] reply, uint capacity, ref uint reply_length);

        /// <summary>
        /// Reads the name: the model, unless it has been changed. L8000_TEXT_SIZE is always enough.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int L8000_read_name(int module, StringBuilder name, uint capacity);

        /// <summary>Sets the name: 1 to 6 printable characters. ASCII only.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int L8000_set_name(int module, string name);

        /// <summary>Reads the firmware version, such as "D02.01". L8000_TEXT_SIZE is always enough.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int L8000_read_firmware(int module, StringBuilder version, uint capacity);

        /// <summary>
        /// Reads the stored address and baud rate, and whether the module uses checksums (ASCII) or checks
        /// the CRC (Modbus). At address 0 it reads those of a module in INIT mode.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_config(int module, ref byte address, ref uint baud,
            ref byte checksum);

        /// <summary>
        /// Stores what L8000_read_config reads. Baud rate and checksum come into force at the next power-on;
        /// for the address see L8000_set_address. In ASCII it uses soft INIT if that is needed.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_write_config(int module, byte address, uint baud, byte checksum);

        /// <summary>
        /// Stores a new address. In ASCII it is in force at once and the handle follows it, unless the handle
        /// is at address 0, where a module in INIT mode stays. In Modbus it comes into force at the next
        /// power-on.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_set_address(int module, byte address);

        /// <summary>
        /// Reads whether the module will talk Modbus after its next power-on, and whether its firmware can.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_protocol(int module, ref byte modbus, ref byte modbus_supported);

        /// <summary>
        /// Makes the module talk Modbus RTU after its next power-on, through soft INIT if that is needed.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_switch_to_modbus(int module);

        /// <summary>
        /// Makes the module talk ASCII after its next power-on, through soft INIT if that is needed.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_switch_to_ascii(int module);

        /// <summary>
        /// Lets baud rate, checksum and protocol be changed for up to 60 seconds; 0 forbids it again. Only
        /// raw commands need this. ASCII only.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_soft_init(int module, uint seconds);

        /// <summary>
        /// Reads whether the module has started since this was last asked. Asking clears the flag.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_take_reset_flag(int module, ref byte was_reset);

        /// <summary>
        /// Restarts the module, which gives the outputs their power-on value. In ASCII success means "sent".
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_reboot(int module);

        /// <summary>
        /// Restores the factory's settings, the address and baud rate among them. In ASCII it needs the INIT
        /// pin.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_factory_reset(int module);

        /// <summary>
        /// Reads whether the inputs' and the outputs' LEDs are lit while a channel is active, or else while
        /// it is not.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_leds(int module, ref byte input, ref byte output);

        /// <summary>Sets what L8000_read_leds reads.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_set_leds(int module, byte input, byte output);

        /// <summary>Reads what an active input reads, and the value that switches an output on.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_active_states(int module, ref byte input, ref byte output);

        /// <summary>
        /// Sets what L8000_read_active_states reads. `output` is 1 from the factory, and 0 inverts every
        /// output.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_set_active_states(int module, byte input, byte output);

        /// <summary>Reads one input's counter. It stops at 65535 unless overflow mode is on.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_counter(int module, byte channel, ref uint count);

        /// <summary>
        /// Reads `length` counters from channel `first` on. Modbus does it in one exchange.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_counters(int module, byte first, byte length,
            [In, Out] uint[] counts);

        /// <summary>
        /// Reads one counter with its overflow flag, which needs firmware D04.06. `after` is L8000_KEEP,
        /// L8000_CLEAR_OVERFLOW or L8000_CLEAR_ALL. If a read that clears fails, the module may have cleared.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_counter_with_overflow(int module, byte channel, uint after,
            ref uint count, ref byte overflowed);

        /// <summary>Clears one counter.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_clear_counter(int module, byte channel);

        /// <summary>Clears the counters whose bits are set. Modbus does it in one exchange.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_clear_counters(int module, uint channels);

        /// <summary>Reads whether the counters wrap and set a flag, rather than stop.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_overflow_mode(int module, ref byte on);

        /// <summary>Makes the counters wrap and set a flag, or stop at 65535.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_set_overflow_mode(int module, byte on);

        /// <summary>
        /// Reads the edge that all the counters count: L8000_EDGE_FALLING or L8000_EDGE_RISING.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_count_edge(int module, ref uint edge);

        /// <summary>Sets the edge that all the counters count.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_set_count_edge(int module, uint edge);

        /// <summary>Reads how long a level must last to be counted. ASCII only.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_debounce(int module, ref uint time_ms);

        /// <summary>
        /// Sets how long a level must last to be counted: 2 to 510 ms, in steps of 2. ASCII only.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_set_debounce(int module, uint time_ms);

        /// <summary>
        /// Reads the inputs and the outputs. A model that lacks one kind gives 0 for it. In Modbus a model
        /// with both costs two exchanges.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_io(int module, ref uint inputs, ref uint outputs);

        /// <summary>Reads the inputs.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_inputs(int module, ref uint inputs);

        /// <summary>Reads the outputs.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_outputs(int module, ref uint outputs);

        /// <summary>Reads one input.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_input(int module, byte channel, ref byte on);

        /// <summary>Reads one output.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_output(int module, byte channel, ref byte on);

        /// <summary>Sets all outputs at once. A bit for an output that the model lacks is an error.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_write_outputs(int module, uint outputs);

        /// <summary>Sets outputs 0 to 7 (bank 0) or 8 to 15 (bank 1), and leaves the others.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_write_output_bank(int module, byte bank, byte outputs);

        /// <summary>Sets one output, and leaves the others.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_write_output(int module, byte channel, byte on);

        /// <summary>
        /// Reads which inputs have been low (L8000_LATCH_LOW) or high (L8000_LATCH_HIGH) since the latches
        /// were cleared.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_latches(int module, uint latch, ref uint inputs);

        /// <summary>Clears the high and the low latches.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_clear_latches(int module);

        /// <summary>
        /// Makes every module that talks `protocol` store its channels at the same moment. ASCII only. None
        /// answers, so success means "sent".
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_sample_all(int bus, uint protocol);

        /// <summary>
        /// Reads what the module stored at the last L8000_sample_all. `fresh` is 0 if it has been read
        /// before. ASCII only.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_sample(int module, ref uint inputs, ref uint outputs,
            ref byte fresh);

        /// <summary>
        /// Looks for modules from address `first` to `last`, with probes that change nothing. An empty
        /// address costs one timeout for each baud rate and protocol.  With `baud_count` 0 it tries every
        /// rate; behind tcp:// only the bus's own. `protocols` is a sum of L8000_SCAN_ values. `progress` may
        /// be NULL. `count` is the number of devices that answered, and the first `capacity` of them are
        /// stored in `found`, which may be NULL if that is 0.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_scan(int bus, byte first, byte last, uint[] bauds, uint baud_count,
            uint protocols, L8000_Progress progress, IntPtr context, [In, Out] L8000_Found[] found,
            uint capacity, ref uint count);

        /// <summary>
        /// Feeds the module's watchdog; no other traffic does. In Modbus the module answers. In ASCII it is
        /// the same as L8000_host_ok_all.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_host_ok(int module);

        /// <summary>
        /// Feeds the watchdog of every module that talks `protocol`. None answers, so success means "sent".
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_host_ok_all(int bus, uint protocol);

        /// <summary>Reads the watchdog's settings and state. Tripping switches it off.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_watchdog(int module, ref byte enabled, ref byte tripped,
            ref uint timeout_ms);

        /// <summary>Reads whether the watchdog has tripped, in one exchange.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_watchdog_tripped(int module, ref byte tripped);

        /// <summary>
        /// Starts the watchdog: 100 to 25500 ms, in steps of 100. Without a host-OK in that time the outputs
        /// take their safe value, and writes give L8000_E_WATCHDOG_TRIPPED until L8000_clear_watchdog.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_enable_watchdog(int module, uint timeout_ms);

        /// <summary>Stops the watchdog, and keeps its timeout.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_disable_watchdog(int module);

        /// <summary>
        /// Lets the outputs be written again after a trip. The watchdog stays off until it is enabled again.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_clear_watchdog(int module);

        /// <summary>Reads L8000_POWER_ON_VALUE or L8000_SAFE_VALUE.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_read_preset(int module, uint preset, ref uint outputs);

        /// <summary>
        /// Sets L8000_POWER_ON_VALUE or L8000_SAFE_VALUE, and leaves the outputs alone. Modbus only.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_write_preset(int module, uint preset, uint outputs);

        /// <summary>
        /// Copies the present outputs to L8000_POWER_ON_VALUE or L8000_SAFE_VALUE. It gives L8000_E_ARGUMENT
        /// while the last write of outputs through this handle has failed.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int L8000_store_preset(int module, uint preset);
    }
}
