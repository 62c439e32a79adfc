// I7000.h: the digital functions of ICP DAS's I7000.dll, as fieldio provides them.
//
// Open the port with Open_Com first. The module functions take their arguments in wBuf, which needs 11
// elements at most:
//   wBuf[0]  the port            wBuf[3]  1 to use checksums
//   wBuf[1]  the address         wBuf[4]  the timeout in milliseconds
//   wBuf[2]  the ID, such as 0x7050, or an L-8000's number, such as 0x8050
//   wBuf[6]  1 to get the command in szSend and the reply, up to 80 bytes with its NUL, in szReceive
// They do not use fBuf. A refusal, a write that a tripped watchdog made the module ignore, and a reply of
// the wrong form all give ResultStrCheckError.
//
// Generated from I7000.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    public static class I7000
    {
        // With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#if FIELDIO_PORTABLE
        private const string Library = "fieldio";
#else
        private const string Library = "I7000.dll";
#endif


        /// <summary>Writes all outputs from wBuf[5]. Bits that the module lacks are dropped.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort DigitalOut([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Sets output wBuf[7] to wBuf[8], which is 0 or 1.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort DigitalBitOut([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Reads the outputs into wBuf[5], which is 0 after a failed exchange.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort DigitalOutReadBack([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Reads the inputs into wBuf[5], which is 0 after a failed exchange.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort DigitalIn([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Reads the counter of input wBuf[5] into wBuf[7].</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort DigitalInCounterRead([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Clears the counter of input wBuf[5].</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ClearDigitalInCounter([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>
        /// Reads into wBuf[7] the low latches if wBuf[5] is 0, and otherwise the high ones.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort DigitalInLatch([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Clears all latches. Takes any module ID.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ClearDigitalInLatch([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>The version of the vendor's DLL that this one follows: 0x0519.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern ushort Get_Dll_Version();

        /// <summary>Returns nA - nB.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short Short_Sub_2(short nA, short nB);

        /// <summary>Returns fA - fB.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern float Float_Sub_2(float fA, float fB);

        /// <summary>
        /// Adds 1 to the first four elements of both arrays, and writes "szSend" and "szReceive" to the
        /// strings.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort Test([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>
        /// Reads the address, type, baud code and format into wBuf[7] to wBuf[10]. Takes any module ID.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ReadConfigStatus([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>
        /// Sets wBuf[5] to 1 if the module has been reset since the last such call. Takes any module ID.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ReadModuleResetStatus([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Feeds the host watchdog of every module on the port. No module answers.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort HostIsOK([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>
        /// Enables the host watchdog if wBuf[5] is not 0. wBuf[7] is its timeout, 1 to 255 tenths of a
        /// second.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ToSetupHostWatchdog([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>
        /// Reads into wBuf[5] whether the host watchdog is enabled, and into wBuf[7] its timeout.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ToReadHostWatchdog([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Sets wBuf[5] to 4 if the host watchdog has tripped, and otherwise to 0.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ReadModuleHostWatchdogStatus([In, Out] ushort[] wBuf,
            [In, Out] float[] fBuf, StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Clears a trip of the host watchdog, so that the module takes writes again.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ResetModuleHostWatchdogStatus([In, Out] ushort[] wBuf,
            [In, Out] float[] fBuf, StringBuilder szSend, StringBuilder szReceive);

        /// <summary>
        /// Stores wBuf[5] as the value for a watchdog trip. It drives the real outputs to it and leaves them
        /// there.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort SetSafeValueForDo([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>
        /// Stores wBuf[5] as the value for power-on. It drives the real outputs to it and leaves them there.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort SetPowerOnValueForDo([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Reads the value for a watchdog trip into wBuf[5].</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ReadSafeValueForDo([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>Reads the value for power-on into wBuf[5].</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort ReadPowerOnValueForDo([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);

        /// <summary>For analog modules, which are not supported: it returns ModuleIdError.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern ushort SetPowerOnSafeValue([In, Out] ushort[] wBuf, [In, Out] float[] fBuf,
            StringBuilder szSend, StringBuilder szReceive);
    }
}
