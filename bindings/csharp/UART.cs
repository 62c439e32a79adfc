// UART.h: the interface of ICP DAS's UART.dll, as fieldio provides it.
//
// A function returns NoError or one of the statuses below, unless it says otherwise. One that needs an open
// port returns ComPortNotOpen without it, even in place of a count, and a null pointer gives FunctionError.
// Timeouts are in milliseconds, and start again with each byte that arrives. msw.h has libi7k's tenths.
// Any function may be called from any thread. fieldio_last_error() in fieldio.h gives the cause of a
// failure in words.
//
// Generated from UART.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    public static class UART
    {
        // With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#if FIELDIO_PORTABLE
        private const string Library = "fieldio";
#else
        private const string Library = "UART.dll";
#endif

        public const int NoError = 0;
        public const int FunctionError = 1;
        public const int PortError = 2;
        public const int BaudRateError = 3;
        public const int DataError = 4;
        public const int StopError = 5;
        public const int ParityError = 6;
        public const int CheckSumError = 7;
        public const int ComPortNotOpen = 8;
        public const int SendThreadCreateError = 9;
        public const int SendCmdError = 10;
        public const int ReadComStatusError = 11;
        public const int ResultStrCheckError = 12;
        public const int CmdError = 13;
        public const int TimeOut = 15;
        public const int ModuleIdError = 17;
        public const int AdChannelError = 18;
        public const int UnderInputRange = 19;
        public const int ExceedInputRange = 20;
        public const int InvalidateCounterNo = 21;
        public const int InvalidateCounterValue = 22;
        public const int InvalidateGateMode = 23;
        public const int InvalidateChannelNo = 24;
        public const int ComPortInUse = 25;
        /// <summary>The vendor's DLL returns these too, but its header has no names for them.</summary>
        public const int DCON_SETTINGS_REFUSED = 0xFFFC;
        public const int DCON_CANNOT_OPEN = 0xFFFD;
        public const int DCON_CRC_ERROR = 0xFFFF;
        /// <summary>
        /// For Open_Com. FIELDIO_NO_VENDOR_NAMES leaves these to a program that declares them in a way of its
        /// own.
        /// </summary>
        public const int Data5Bit = 5;
        public const int Data6Bit = 6;
        public const int Data7Bit = 7;
        public const int Data8Bit = 8;
        public const int NonParity = 0;
        public const int OddParity = 1;
        public const int EvenParity = 2;
        public const int OneStopBit = 0;
        public const int One5StopBit = 1;
        public const int TwoStopBit = 2;

        /// <summary>Discards waiting input and sends iLen bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Send_Binary(byte cPort, byte[] szCmd, int iLen);

        /// <summary>
        /// Waits for exactly wLen bytes. szResult gets them, or those that arrived, and a NUL.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Receive_Binary(byte cPort, [In, Out] byte[] szResult, ushort wTimeOut,
            ushort wLen, ref ushort wT);

        /// <summary>
        /// A Modbus RTU exchange. Neither length counts the CRC, and ByteResult needs out_Len + 3 bytes: it
        /// gets the reply, its CRC and a NUL. A wrong CRC gives 0xFFFF. An exception is too short, and gives
        /// TimeOut.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Send_Receive_Binary(byte cPort, byte[] ByteCmd, ushort in_Len,
            [In, Out] byte[] ByteResult, ushort out_Len, ushort wTimeOut);

        /// <summary>Stores the two bytes of a message's Modbus CRC, in the order they are sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort ModbusGetCRC16(byte[] puchMsg, [In, Out] byte[] CRC, int DataLen);

        /// <summary>
        /// Returns at once with the number of bytes read, up to wmaxLen. szResult gets them and a NUL.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort ReadComn(byte cPort, [In, Out] byte[] szResult, ushort wmaxLen,
            ref ushort wT);

        /// <summary>As ReadComn, without the NUL.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int Receive_Binary_MOS(byte cPort, [In, Out] byte[] szResult, ushort wLen);

        /// <summary>The version of the vendor's DLL that this one follows: 0x0214.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Get_Uart_Version();

        /// <summary>
        /// Opens COM1 to COM255, or what FIELDIO_MAP puts in its place. cData is 5 to 8; cParity is 0 none, 1
        /// odd, 2 even, 3 mark or 4 space; cStop is 0 for one stop bit, and 1 or 2 for two. A port that
        /// cannot be opened gives 0xFFFD, and settings that are refused 0xFFFC.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Open_Com(byte cPort, uint dwBaudrate, byte cData, byte cParity,
            byte cStop);

        /// <summary>Closes the port once a call in progress on it has ended. Always returns 0.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int Close_Com(byte cPort);

        /// <summary>Returns 0 if the port could be opened now, and 1 if it is in use or missing.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Get_Com_Status(byte cPort);

        /// <summary>Changes the rate of an open port, once all that was sent has left.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Change_Baudrate(byte cPort, uint dwBaudrate);

        /// <summary>Changes the settings of an open port. The arguments are those of Open_Com.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Change_Config(byte cPort, uint dwBaudrate, byte cData, byte cParity,
            byte cStop);

        /// <summary>
        /// With mode set, a byte with bad parity reads as cErrorChar. Otherwise a reply that has one fails.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int Change_ParityErrorCheck(int port, int mode, byte cErrorChar);

        /// <summary>Returns the number of bytes waiting to be read.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint DataSizeInCom(int port);

        /// <summary>Returns the number of bytes waiting to be sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern uint DataSizeOutCom(int port);

        /// <summary>pin is 1 DTR, 2 RTS or 3 both; mode is 0 off, 1 on or 2 handshake.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort SetLineStatus(int port, int pin, int mode);

        /// <summary>Returns the level, 0 or 1, of pin 0 CTS, 1 DSR, 2 RI or 3 CD.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort GetLineStatus(int port, int pin);

        /// <summary>
        /// DCB_Member is 0 CTS, 1 RTS, 2 DSR, 3 DTR, 4 XON/XOFF out or 5 XON/XOFF in; mode is as in the Win32
        /// DCB.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Set_FlowControl(byte cPort, int DCB_Member, int mode);

        /// <summary>Returns the mode that Set_FlowControl sets.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Get_FlowControl(byte cPort, int DCB_Member);

        /// <summary>Starts a break if cAction is not 0, and ends it if it is.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Set_Break(byte cPort, byte cAction);

        /// <summary>
        /// Discards waiting input, sends szCmd, its checksum if wChksum is set, and CR, and reads the reply
        /// up to its CR. szResult gets the reply with its checksum, or whatever arrived; it can be 1022 bytes
        /// and a NUL. The content is not judged: a refusal is NoError too. *wT gets the milliseconds that the
        /// call took.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort Send_Receive_Cmd(byte cPort, string szCmd, StringBuilder szResult,
            ushort wTimeOut, ushort wChksum, ref ushort wT);

        /// <summary>The sending half of Send_Receive_Cmd. The command ends at its first space.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort Send_Cmd(byte cPort, string szCmd, ushort wChksum);

        /// <summary>
        /// The receiving half of Send_Receive_Cmd. Input that is waiting counts, and what follows the CR is
        /// kept.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort Receive_Cmd(byte cPort, StringBuilder szResult, ushort wTimeOut,
            ushort wChksum, ref ushort wT);

        /// <summary>
        /// As Send_Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
        /// towards its 1022 bytes.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort Send_Receive_Cmd_WithChar(byte cPort, string szCmd,
            StringBuilder szResult, ushort wTimeOut, ushort wChksum, ref ushort wT, byte cEndChar);

        /// <summary>As Send_Cmd, with cEndChar in place of CR.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort Send_Cmd_WithChar(byte cPort, string szCmd, ushort wChksum,
            byte cEndChar);

        /// <summary>
        /// As Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
        /// towards its 1022 bytes.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort Receive_Cmd_WithChar(byte cPort, StringBuilder szResult, ushort wTimeOut,
            ushort wChksum, ref ushort wT, byte cEndChar);

        /// <summary>
        /// As Send_Receive_Cmd, with the iUserLen bytes of sUserString in place of CR in both directions.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort Send_Receive_UserCmd(byte cPort, string szCmd, StringBuilder szResult,
            ushort wTimeOut, ushort wChksum, ref ushort wT, byte[] sUserString, int iUserLen);
    }
}
