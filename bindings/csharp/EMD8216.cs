// EMD8216.h: the interface of JS Automation's EMD8216.dll, as fieldio provides it.
//
// Every function returns 0 or one of the statuses below, and writes its outputs only when it returns 0.
// A CardID that is not open gives ID_ERROR, a locked card UNLOCK_ERROR, a null pointer PARAMETERS_ERROR,
// and silence TIME_OUT_ERROR. Port 0 is IO_00 to IO_07 and port 1 is IO_10 to IO_17; bit 0 of a byte is
// the port's point 0. Any function may be called from any thread.
// fieldio_last_error() in fieldio.h gives the cause of a failure in words.
//
// Generated from EMD8216.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    /// <summary>One step of a standalone program. In each word, bit 0 is IO_00 and bit 15 is IO_17.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct StandaloneData
    {
        /// <summary>The inputs to watch.</summary>
        public ushort in_point_bit;
        /// <summary>Their levels that trigger the step.</summary>
        public ushort in_state_bit;
        /// <summary>The time, in ticks of 5 ms.</summary>
        public ushort timer_value;
        /// <summary>The outputs to act on.</summary>
        public ushort out_point_bit;
        /// <summary>
        /// 0 no timer; 1, 2, 3 the inputs start a delay, a pulse, a periodic toggle; 4, 5, 6 the start of the
        /// program does; 7 the inputs stop the timer of the step before.
        /// </summary>
        public byte timer_mode;
        /// <summary>0 inactive, 1 active, 2 toggle.</summary>
        public byte out_mode;

        /// <summary>All zeros, with every array in place.</summary>
        public static StandaloneData Create()
        {
            StandaloneData created = new StandaloneData();
            return created;
        }
    }

    /// <summary>One step for later firmware. Each pair has a byte per port.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct V_StandaloneData
    {
        public uint timer_value;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] in_virtual_point_bit;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] in_virtual_state_bit;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] out_virtual_point_bit;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] in_point_bit;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] in_state_bit;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] out_point_bit;
        public byte control_mode;
        public byte out_mode;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public byte[] disconnect_mask;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] Padding22;

        /// <summary>All zeros, with every array in place.</summary>
        public static V_StandaloneData Create()
        {
            V_StandaloneData created = new V_StandaloneData();
            created.in_virtual_point_bit = new byte[2];
            created.in_virtual_state_bit = new byte[2];
            created.out_virtual_point_bit = new byte[2];
            created.in_point_bit = new byte[2];
            created.in_state_bit = new byte[2];
            created.out_point_bit = new byte[2];
            created.disconnect_mask = new byte[4];
            created.Padding22 = new byte[2];
            return created;
        }
    }

    public static class EMD8216
    {
        // With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#if FIELDIO_PORTABLE
        private const string Library = "fieldio";
#else
        private const string Library = "EMD8216.dll";
#endif

        /// <summary>Success.</summary>
        public const int JSDRV_NO_ERROR = 0;
        /// <summary>fieldio.ini or a FIELDIO_ variable is malformed.</summary>
        public const int INITIAL_SOCKET_ERROR = 1;
        /// <summary>The address cannot be a module's, or what answers there is no EMD-8216.</summary>
        public const int IP_ADDRESS_ERROR = 2;
        /// <summary>The card is locked: call EMD8216_security_unlock first.</summary>
        public const int UNLOCK_ERROR = 3;
        /// <summary>Defined by the vendor, and never returned.</summary>
        public const int LOCK_COUNTER_ERROR = 4;
        /// <summary>The module refused to restore its password.</summary>
        public const int SET_SECURITY_ERROR = 5;
        /// <summary>The system refused to send, or the module refused a read or a polarity change.</summary>
        public const int DEVICE_RW_ERROR = 100;
        /// <summary>Defined by the vendor, and never returned.</summary>
        public const int NO_CARD = 101;
        /// <summary>The CardID is open already.</summary>
        public const int DUPLICATE_ID = 102;
        /// <summary>The CardID is above 1999, or is not open.</summary>
        public const int ID_ERROR = 300;
        /// <summary>The port is out of range, or the module refused a port or point operation.</summary>
        public const int PORT_ERROR = 301;
        /// <summary>The counter channel is above 7.</summary>
        public const int IN_POINT_ERROR = 302;
        /// <summary>Defined by the vendor, and never returned.</summary>
        public const int OUT_POINT_ERROR = 303;
        /// <summary>An argument is null or out of range.</summary>
        public const int PARAMETERS_ERROR = 305;
        /// <summary>The module refused the new UDP port.</summary>
        public const int CHANGE_SOCKET_ERROR = 306;
        /// <summary>The unlock failed for a reason other than the password.</summary>
        public const int UNLOCK_SECURITY_ERROR = 307;
        /// <summary>The password is wrong, or the module refused a watchdog operation.</summary>
        public const int PASSWORD_ERROR = 308;
        /// <summary>The module refused to reboot.</summary>
        public const int REBOOT_ERROR = 309;
        /// <summary>
        /// No reply came in time, so a write may or may not have been carried out. Also a Timeout out of
        /// range.
        /// </summary>
        public const int TIME_OUT_ERROR = 310;
        /// <summary>Host_Port cannot be opened; another process may hold it.</summary>
        public const int CREAT_SOCKET_ERROR = 311;
        /// <summary>Another spelling of CREAT_SOCKET_ERROR.</summary>
        public const int CREATE_SOCKET_ERROR = 311;
        /// <summary>The module refused the new address.</summary>
        public const int CHANGE_IP_ERROR = 312;
        /// <summary>The module refused the counter mask.</summary>
        public const int MASK_ERROR = 313;
        /// <summary>The module refused to start its counters.</summary>
        public const int COUNTER_ENABLE_ERROR = 314;
        /// <summary>The module refused to stop its counters.</summary>
        public const int COUNTER_DISABLE_ERROR = 315;
        /// <summary>The module refused to read its counters.</summary>
        public const int COUNTER_READ_ERROR = 316;
        /// <summary>The module refused to clear the counter.</summary>
        public const int COUNTER_CLEAR_ERROR = 317;
        /// <summary>The watchdog time is out of range.</summary>
        public const int TIME_ERROR = 318;
        /// <summary>The module refused to give its version.</summary>
        public const int CARD_VERSION_ERROR = 320;
        /// <summary>The module refused to start or erase its program.</summary>
        public const int STANDALONE_ENABLE_ERROR = 321;
        /// <summary>The module refused to stop its program.</summary>
        public const int STANDALONE_DISABLE_ERROR = 322;
        /// <summary>A step is invalid, or the program could not be moved.</summary>
        public const int STANDALONE_CONFIG_ERROR = 323;

        /// <summary>
        /// Reads the firmware version x.y: Version[1] is x and Version[0] is y.
        /// Elements: Version has 2.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_firmware_version_read(uint CardID, [In, Out] byte[] Version);

        /// <summary>
        /// Restarts the module, which takes about 10 s. The call returns at once. After this or any other
        /// call that reboots, the CardID stays open, and may also be given to EMD8216_initial once more.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_reboot(uint CardID);

        /// <summary>
        /// Gives the module a new UDP port, from 1024 up, and reboots it. The CardID follows.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_change_socket_port(uint CardID, ushort Remote_port);

        /// <summary>
        /// Gives the module a new IP address and reboots it. The CardID follows.
        /// Elements: IP has 4.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_change_IP(uint CardID, [In, Out] byte[] IP);

        /// <summary>Another name for EMD8216_change_socket_port.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_socket_port_change(uint CardID, ushort Remote_port);

        /// <summary>
        /// Another name for EMD8216_change_IP.
        /// Elements: IP has 4.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_IP_change(uint CardID, [In, Out] byte[] IP);

        /// <summary>
        /// Changes the password and reboots the module. It works on a locked card, which stays locked.
        /// Elements: Oldpassword has 8, password has 8.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_password_change(uint CardID, [In, Out] byte[] Oldpassword,
            [In, Out] byte[] password);

        /// <summary>
        /// Restores the password 12345678 and reboots the module. It works on a locked card, which stays
        /// locked.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_password_set_default(uint CardID);

        /// <summary>
        /// Sets the subnet mask and reboots the module. Needs later firmware.
        /// Elements: subnet_mask has 4.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_subnet_mask_set(uint CardID, [In, Out] byte[] subnet_mask);

        /// <summary>
        /// Reads the subnet mask. Needs later firmware.
        /// Elements: subnet_mask has 4.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_subnet_mask_read(uint CardID, [In, Out] byte[] subnet_mask);

        /// <summary>Chooses the inputs of a port that count pulses: one bit per point.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_counter_mask_set(uint CardID, byte port, byte channel);

        /// <summary>Starts the counters.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_counter_enable(uint CardID);

        /// <summary>Stops the counters.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_counter_disable(uint CardID);

        /// <summary>
        /// Reads the counts of a port's eight points.
        /// Elements: counter has 8.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_counter_read(uint CardID, byte port, [In, Out] uint[] counter);

        /// <summary>
        /// Sets the count of one point to zero. Here channel is a number from 0 to 7, not a mask. Never
        /// re-sent.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_counter_clear(uint CardID, byte port, byte channel);

        /// <summary>
        /// Sets peer host_ID, from 0 to 3. card_type is 1 EMD8204, 2 EMD8208, 3 EMD8216, 4 EMC8485, 5
        /// EMC8432, 6 EMA8314, 7 EMA8308, 8 EMA8308D or 9 PC. Needs later firmware. Elements: IP_address has
        /// 4, password has 8.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_host_config_set(uint CardID, byte host_ID,
            [In, Out] byte[] IP_address, [In, Out] byte[] password, ushort host_port, byte card_type);

        /// <summary>
        /// Reads peer host_ID. Needs later firmware.
        /// Elements: IP_address has 4.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_host_config_read(uint CardID, byte host_ID,
            [In, Out] byte[] IP_address, ref ushort host_port, ref byte card_type);

        /// <summary>
        /// Clears the faults of the peer links. state is an input, sent as it is. Never re-sent. Needs later
        /// firmware. Elements: state has 4.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_host_connection_clear(uint CardID, [In, Out] byte[] state);

        /// <summary>
        /// Reads each peer link's state (0 unused, 1 connected, 2 broken) and error code. Needs later
        /// firmware. Elements: state has 4, error_state has 4.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_host_connection_read(uint CardID, [In, Out] byte[] state,
            [In, Out] byte[] error_state);

        /// <summary>Makes each point of a port an input (1) or an output (0).</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_port_config_set(uint CardID, byte port, byte config);

        /// <summary>Reads which points of a port are inputs (1) and which are outputs (0).</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_port_config_read(uint CardID, byte port, ref byte config);

        /// <summary>Makes each point of a port inverted (1) or normal (0).</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_port_polarity_set(uint CardID, byte port, byte data);

        /// <summary>Reads which points of a port are inverted (1).</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_port_polarity_read(uint CardID, byte port, ref byte data);

        /// <summary>
        /// Sets all outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_port_set(uint CardID, byte port, byte data);

        /// <summary>
        /// Reads the inputs and outputs of a port; 1 is active. Later firmware also has the virtual ports 2
        /// and 3.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_port_read(uint CardID, byte port, ref byte data);

        /// <summary>Makes one point, 0 to 7, an input (1) or an output (0).</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_point_config_set(uint CardID, byte port, byte point, byte state);

        /// <summary>Reads whether one point is an input (1) or an output (0).</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_point_config_read(uint CardID, byte port, byte point,
            ref byte state);

        /// <summary>Makes one point inverted (1) or normal (0).</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_point_polarity_set(uint CardID, byte port, byte point, byte state);

        /// <summary>Reads whether one point is inverted (1) or normal (0).</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_point_polarity_read(uint CardID, byte port, byte point,
            ref byte state);

        /// <summary>Makes one output active (1) or inactive (0), and leaves the others alone.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_point_set(uint CardID, byte port, byte point, byte state);

        /// <summary>Reads whether one point is active (1) or inactive (0).</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_point_read(uint CardID, byte port, byte point, ref byte state);

        /// <summary>Another name for EMD8216_port_polarity_set.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_polarity_set(uint CardID, byte port, byte data);

        /// <summary>Another name for EMD8216_port_polarity_read.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_polarity_read(uint CardID, byte port, ref byte data);

        /// <summary>Another name for EMD8216_point_config_set.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_config_point_set(uint CardID, byte port, byte point, byte state);

        /// <summary>Another name for EMD8216_point_config_read.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_config_point_read(uint CardID, byte port, byte point,
            ref byte state);

        /// <summary>
        /// Opens the module at IP_Address and Remote_port (6936 from the factory) as CardID, from 0 to 1999,
        /// and checks that it answers. Cards may share a Host_Port; 0 takes any free one. Timeout is from
        /// 1000 to 50000 ms. CardType is never written and may be null. The card starts locked. Elements:
        /// IP_Address has 4.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_initial(uint CardID, [In, Out] byte[] IP_Address, ushort Host_Port,
            ushort Remote_port, ushort Timeout, ref byte CardType);

        /// <summary>
        /// Frees the CardID and wipes its password. Nothing is sent, so the outputs stay as they are.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_close(uint CardID);

        /// <summary>
        /// Tries the password on the module, and unlocks the card if it is right. Pad a short one with zeros.
        /// Elements: password has 8.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_security_unlock(uint CardID, [In, Out] byte[] password);

        /// <summary>Gives 1 if the card is locked and 0 if it is not. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_security_status_read(uint CardID, ref byte lock_status);

        /// <summary>Starts the stored program. Never re-sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_standalone_enable(uint CardID);

        /// <summary>Stops the program.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_standalone_disable(uint CardID);

        /// <summary>Erases the program. Needs later firmware.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_standalone_config_clear(uint CardID);

        /// <summary>
        /// Stores the first number steps, from 1 to 32. With standalone_state 1 the module starts them at
        /// power-on. A failure midway leaves a mix of two programs, so disable first, and read back before
        /// you enable. Elements: data has 32.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_standalone_config_set(uint CardID, byte number,
            [In, Out] StandaloneData[] data, byte standalone_state);

        /// <summary>
        /// Reads the program into all 32 elements of data, with zeros after the last step, and whether it is
        /// running and whether it starts at power-on.
        /// Elements: data has 32.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_standalone_config_read(uint CardID, ref byte number,
            [In, Out] StandaloneData[] data, ref byte enable, ref byte power_on_enable);

        /// <summary>
        /// As EMD8216_standalone_config_set, for the steps of later firmware, which are not checked.
        /// Elements: data has 32.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_standalone_V_config_set(uint CardID, byte number,
            [In, Out] V_StandaloneData[] data, byte standalone_state);

        /// <summary>
        /// As EMD8216_standalone_config_read, for the steps of later firmware.
        /// Elements: data has 32.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_standalone_V_config_read(uint CardID, ref byte number,
            [In, Out] V_StandaloneData[] data, ref byte enable, ref byte standalone_state);

        /// <summary>
        /// Sets how long a silence trips the watchdog, from 10 to 10000 tenths of a second, and the outputs
        /// of ports 0 and 1 after a trip. Elements: state has 2.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_WDT_set(uint CardID, ushort time, [In, Out] byte[] state);

        /// <summary>
        /// Reads the watchdog's setting, and whether it is enabled (1).
        /// Elements: state has 2.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_WDT_read(uint CardID, ref ushort time, [In, Out] byte[] state,
            ref byte enable);

        /// <summary>
        /// Arms the watchdog. From now on the program must call the card often enough; the library never
        /// does.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_WDT_enable(uint CardID);

        /// <summary>Disarms the watchdog.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint EMD8216_WDT_disable(uint CardID);
    }
}
