// IOCARD.h: the 3el 2x16 IO card, over TCP or UDP.
//
// Every function returns IOCARD_OK or an IOCARD_E_ status; fieldio_last_error() then gives the cause.
// Results are written only on success. Any function may be called from any thread.
//
// An array of three holds the main board, extension 1 and extension 2. In each word, bit 0 is the
// board's first channel. A port or a timeout of 0 means the default.
//
// Generated from IOCARD.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    /// <summary>
    /// A bridge's identity and address. The texts are terminated, and hold no control characters.
    /// </summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct IOCARD_bridge
    {
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 6)] public byte[] mac;
        /// <summary>The data port.</summary>
        public ushort port;
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 16)] public string address;
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 16)] public string mask;
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 16)] public string gateway;
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 32)] public string name;
        /// <summary>The bridge's firmware, which is not the card's.</summary>
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 16)] public string version;
        /// <summary>
        /// "OPEN" when free, "CONNECT" when a client holds the data port, "UDP", "BOOT", "UPGRADE" or "ATMODE".
        /// </summary>
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 16)] public string status;
        /// <summary>1 if the address comes from DHCP.</summary>
        public uint dhcp;
        /// <summary>An IOCARD_MODE_ value.</summary>
        public uint mode;

        /// <summary>All zeros, with every array in place.</summary>
        public static IOCARD_bridge Create()
        {
            IOCARD_bridge created = new IOCARD_bridge();
            created.mac = new byte[6];
            created.address = "";
            created.mask = "";
            created.gateway = "";
            created.name = "";
            created.version = "";
            created.status = "";
            return created;
        }
    }

    /// <summary>The settings of a bridge that matter to the card.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct IOCARD_bridge_settings
    {
        public IOCARD_bridge bridge;
        /// <summary>Of the line to the card's processor, which needs 115200. 0 if it is not known.</summary>
        public uint baud;
        /// <summary>1 if that line has 8 data bits, no parity and 1 stop bit, as it must.</summary>
        public uint is_8n1;
        /// <summary>0 if that line has no flow control, as it must.</summary>
        public uint flow_control;
        /// <summary>An IOCARD_PIN_ value.</summary>
        public uint reset_pin;

        /// <summary>All zeros, with every array in place.</summary>
        public static IOCARD_bridge_settings Create()
        {
            IOCARD_bridge_settings created = new IOCARD_bridge_settings();
            created.bridge = IOCARD_bridge.Create();
            return created;
        }
    }

    public static class IOCARD
    {
        private const string Library = "fieldio";

        /// <summary>Success.</summary>
        public const int IOCARD_OK = 0;
        /// <summary>An argument is null or out of range. Nothing was sent.</summary>
        public const int IOCARD_E_ARGUMENT = 1;
        /// <summary>The handle is not that of an open card. Nothing was sent.</summary>
        public const int IOCARD_E_HANDLE = 2;
        /// <summary>
        /// fieldio.ini or a FIELDIO_ variable is malformed, or maps the card but not its configuration port.
        /// </summary>
        public const int IOCARD_E_SETTINGS = 3;
        /// <summary>
        /// The firmware is too old, or the bridge is not set up to reset the card. Nothing was changed.
        /// </summary>
        public const int IOCARD_E_UNSUPPORTED = 4;
        /// <summary>The connection could not be made, or it broke. The next call connects again.</summary>
        public const int IOCARD_E_LINK = 5;
        /// <summary>No reply came in time. A write may or may not have been carried out.</summary>
        public const int IOCARD_E_NO_REPLY = 6;
        /// <summary>
        /// Something came, but no valid reply. A write may or may not have been carried out.
        /// </summary>
        public const int IOCARD_E_DAMAGED = 7;
        /// <summary>
        /// The card answered "!", which gives no cause, or the bridge kept its old setting.
        /// </summary>
        public const int IOCARD_E_REFUSED = 8;
        /// <summary>A fault in fieldio itself.</summary>
        public const int IOCARD_E_INTERNAL = 11;
        /// <summary>
        /// The end of a reset was not confirmed, so the card may stay halted. Call IOCARD_bridge_release.
        /// </summary>
        public const int IOCARD_E_HELD_IN_RESET = 100;
        /// <summary>The default data port.</summary>
        public const int IOCARD_DATA_PORT = 5000;
        /// <summary>The default configuration port.</summary>
        public const int IOCARD_CONFIG_PORT = 50001;
        /// <summary>The room that IOCARD_command needs for a reply.</summary>
        public const int IOCARD_REPLY_SIZE = 1024;
        /// <summary>The card collects lines that end in LF. It starts in this mode.</summary>
        public const int IOCARD_RS485_TEXT = 0;
        /// <summary>The card collects any bytes.</summary>
        public const int IOCARD_RS485_HEX = 1;
        /// <summary>The bridge connects to a host by itself, which fieldio does not support.</summary>
        public const int IOCARD_MODE_TCP_CLIENT = 0;
        /// <summary>The bridge is set up for IOCARD_open.</summary>
        public const int IOCARD_MODE_TCP_SERVER = 1;
        /// <summary>The bridge is a TCP server that also connects by itself.</summary>
        public const int IOCARD_MODE_TCP_MIXED = 2;
        /// <summary>The bridge is set up for IOCARD_open_udp.</summary>
        public const int IOCARD_MODE_UDP = 3;
        /// <summary>The bridge's GPIO A is a low output: the card runs.</summary>
        public const int IOCARD_PIN_RELEASED = 0;
        /// <summary>GPIO A is a high output: the card is halted.</summary>
        public const int IOCARD_PIN_HELD = 1;
        /// <summary>GPIO A is an input: the card may not start.</summary>
        public const int IOCARD_PIN_NOT_AN_OUTPUT = 2;
        /// <summary>The bridge is in its boot loader, and does not say.</summary>
        public const int IOCARD_PIN_UNKNOWN = 3;

        /// <summary>
        /// Asks WIZnet bridges for their identity for wait_ms (default 2000). target is the IPv4 address of a
        /// host or of a subnet's broadcast; null asks on every interface. search_code is the bridges'
        /// password, or null. count gets the number found, and bridges the first capacity of them, in the
        /// order of their addresses. Nothing is sent to a data port, so a bridge that is found may have no
        /// card behind it.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_discover(string target, ushort config_port, string search_code,
            uint wait_ms, [In, Out] IOCARD_bridge[] bridges, uint capacity, ref uint count);

        /// <summary>
        /// Resets the card's processor through its bridge, and waits up to 5 s until it answers again. What
        /// the outputs do meanwhile is not documented. timeout_ms (default 2000) limits each request to the
        /// bridge.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_reset(int card, ushort config_port, string search_code,
            uint timeout_ms);

        /// <summary>
        /// Reads a bridge's settings. The IOCARD_bridge_ functions need no open card, and work while it is
        /// halted.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_bridge_read_settings(string host, ushort config_port,
            string search_code, uint timeout_ms, ref IOCARD_bridge_settings settings);

        /// <summary>
        /// As IOCARD_reset, for a card that cannot be opened. It does not wait for the card to start.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_bridge_reset(string host, ushort config_port, string search_code,
            uint timeout_ms);

        /// <summary>Makes the bridge's GPIO A a low output, so that the card runs. It is not saved.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_bridge_release(string host, ushort config_port, string search_code,
            uint timeout_ms);

        /// <summary>
        /// Sets the name that a search shows: 1 to 14 ASCII characters without spaces. It is not saved.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_bridge_set_name(string host, ushort config_port, string search_code,
            uint timeout_ms, string name);

        /// <summary>Sets the I2C clock, from 1 to 9999 kHz.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_i2c_set_frequency(int card, ushort kilohertz);

        /// <summary>
        /// Writes length bytes to the device at a 7-bit address. The extension boards are at 0x20 to 0x27,
        /// where a write can switch outputs without IOCARD_read_outputs showing it.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_i2c_write(int card, byte address, byte[] data, uint length);

        /// <summary>Reads 1 to 255 bytes from the device at a 7-bit address.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_i2c_read(int card, byte address, [In, Out] byte[] data, uint length);

        /// <summary>
        /// Writes, typically the number of a register, and then reads 1 to 255 bytes, in one command.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_i2c_write_read(int card, byte address, byte[] data, uint length,
            [In, Out] byte[] reply, uint reply_length);

        /// <summary>
        /// Runs steps such as "F100 W2000 R2002" as one command: F and a clock in kHz; W, an address and
        /// bytes in hex; R, an address and a count in hex. data gets the bytes of all reads in order, and
        /// length their number. data may be null if nothing is read.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_i2c_transaction(int card, string steps, [In, Out] byte[] data,
            uint capacity, ref uint length);

        /// <summary>
        /// Sets how the card collects what it receives: IOCARD_RS485_TEXT or IOCARD_RS485_HEX.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_rs485_set_mode(int card, uint mode);

        /// <summary>Reads how the card collects what it receives.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_rs485_get_mode(int card, ref uint mode);

        /// <summary>
        /// Sets the baud rate, and gives the one that the card's clock achieves: 117647 for 115200.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_rs485_set_baud(int card, uint baud, ref uint achieved);

        /// <summary>Reads the achieved baud rate.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_rs485_get_baud(int card, ref uint baud);

        /// <summary>
        /// Sends a string of 1 to 255 bytes, once. The caller supplies the line ending. Text of which the
        /// card could take a part for a command is sent as hex, which puts the same bytes on the bus.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_rs485_write_text(int card, string text);

        /// <summary>Sends 1 to 255 bytes, once.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_rs485_write_bytes(int card, byte[] data, uint length);

        /// <summary>
        /// In text mode, asks for received text until there is some or wait_ms is over; 0 asks once. Gives it
        /// with its LF and a terminator, and length without the terminator: 0 if there is none. What does not
        /// fit is kept for the next read.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_rs485_read_text(int card, uint wait_ms, StringBuilder text,
            uint capacity, ref uint length);

        /// <summary>
        /// In hex mode, collects received bytes until there are capacity of them (65536 at most) or wait_ms
        /// is over; 0 asks once. length may be 0. What does not fit, or came before a failure, is kept for
        /// the next read.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_rs485_read_bytes(int card, uint wait_ms, [In, Out] byte[] data,
            uint capacity, ref uint length);

        /// <summary>
        /// Connects over TCP and reads the firmware version. host is a name or an IPv4 address. timeout_ms
        /// (default 1000) limits each command, reconnecting included. The card serves one client at a time.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_open(string host, ushort port, uint timeout_ms, ref int card);

        /// <summary>
        /// As IOCARD_open, for a bridge in UDP mode. local_port is the remote port that is set in the bridge,
        /// or 0 if the bridge answers whoever asked last.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_open_udp(string host, ushort port, ushort local_port, uint timeout_ms,
            ref int card);

        /// <summary>
        /// Closes the card, and leaves its outputs as they are. A call that another thread has begun ends
        /// normally.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_close(int card);

        /// <summary>Reads the firmware version times 100: 500 for 5.00, 420 for 4.2.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_read_firmware(int card, ref uint hundredths);

        /// <summary>Checks that the card answers.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_ping(int card);

        /// <summary>
        /// Reads all 48 inputs in one exchange.
        /// Elements: boards has 3.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_read_inputs(int card, [In, Out] ushort[] boards);

        /// <summary>
        /// Reads the inputs of board 0, 1 or 2 with INn, whose digit order FIELDIO_IOCARD_BIT_ORDER sets.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_read_board_inputs(int card, byte board, ref ushort inputs);

        /// <summary>
        /// Reads the four analog inputs as raw counts.
        /// Elements: counts has 4.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_read_analog(int card, [In, Out] ushort[] counts);

        /// <summary>
        /// Chooses which inputs latch, and clears every latch.
        /// Elements: inputs has 3.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_set_latches(int card, ushort[] inputs);

        /// <summary>
        /// Switches output 1 to 48, and no other: off for 0, or else on. Those above 16 need firmware 4.2.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_write_output(int card, byte number, byte on);

        /// <summary>
        /// Sets the outputs that masks selects to values, all at once. Needs firmware 4.2.
        /// Elements: values has 3, masks has 3.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_write_outputs(int card, ushort[] values, ushort[] masks);

        /// <summary>
        /// Reads the outputs as they were last written; the card cannot measure them. Needs firmware 4.2.
        /// Elements: boards has 3.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_read_outputs(int card, [In, Out] ushort[] boards);

        /// <summary>
        /// Switches high-power output 1 or 2: off for 0, or else on. They cannot be read back.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_write_power(int card, byte number, byte on);

        /// <summary>
        /// Sends CLEAR, which switches off the 48 outputs and perhaps not the power outputs.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_clear_outputs(int card);

        /// <summary>
        /// Switches off every output and both power outputs. All three commands are tried even if one fails.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int IOCARD_all_off(int card);

        /// <summary>
        /// Sends one line of ASCII, once, adding the CR. Gives the reply from its "&gt;" to before its CR,
        /// with a terminator. capacity must be at least IOCARD_REPLY_SIZE.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int IOCARD_command(int card, string line, StringBuilder reply, uint capacity);
    }
}
