// DCON_PC.h: the interface of ICP DAS's DCON_PC.dll, as fieldio provides it.
//
// Open the port with Open_Com first. iAddress is 0 to 255, iSlot is -1, iCheckSum is 1 to use checksums,
// and iTimeOut is in milliseconds. Outputs are written only when the result is NoError, UnderInputRange or
// ExceedInputRange. A refusal, a write that a tripped watchdog made the module ignore, and a reply of the
// wrong form all give ResultStrCheckError.
//
// Generated from DCON_PC.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    public static class DCON_PC
    {
        // With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#if FIELDIO_PORTABLE
        private const string Library = "fieldio";
#else
        private const string Library = "DCON_PC.dll";
#endif


        /// <summary>
        /// Writes an analog output, to three decimals. With one or two outputs fValue is 0 to 99.999, and
        /// with more it may be negative too.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Write_AO(byte cComPort, short iAddress, short iSlot, short iChannel,
            short iAO_TotalCh, float fValue, short iCheckSum, short iTimeOut);

        /// <summary>
        /// As DCON_Write_AO, with the value behind a pointer. The vendor's .NET wrapper calls it.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Write_AO_DOTNET(byte cComPort, short iAddress, short iSlot,
            short iChannel, short iAO_TotalCh, ref float fValue, short iCheckSum, short iTimeOut);

        /// <summary>Reads the value that an analog output was last given.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Read_AO(byte cComPort, short iAddress, short iSlot, short iChannel,
            short iAO_TotalCh, short iCheckSum, short iTimeOut, ref float fValue);

        /// <summary>
        /// Reads one of up to 20 analog inputs: into iValue if iDataFormat is 2 (hex), and otherwise into
        /// fValue. The other may be null. UnderInputRange and ExceedInputRange come with a value.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Read_AI(byte cComPort, short iAddress, short iSlot, short iChannel,
            short iAI_TotalCh, short iCheckSum, short iTimeOut, short iDataFormat, ref float fValue,
            ref short iValue);

        /// <summary>
        /// As DCON_Read_AI, for all inputs: it writes one element for each that the module sends, 20 at most.
        /// The last input that is beyond its range sets the status.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Read_AI_ALL(byte cComPort, short iAddress, short iSlot,
            short iCheckSum, short iTimeOut, short iDataFormat, [In, Out] float[] fValue,
            [In, Out] short[] iValue);

        /// <summary>Reads the counter of a digital input.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Read_DI_Counter(byte cComPort, short iAddress, short iSlot,
            short iChannel, short iDI_TotalCh, short iCheckSum, short iTimeOut, ref uint lCounter_Value);

        /// <summary>Clears the counter of a digital input.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Clear_DI_Counter(byte cComPort, short iAddress, short iSlot,
            short iChannel, short iDI_TotalCh, short iCheckSum, short iTimeOut);

        /// <summary>Reads a channel of a counter module. No L-8000 is one.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Read_Counter(byte cComPort, short iAddress, short iSlot,
            short iChannel, short iCheckSum, short iTimeOut, ref uint lCounter_Value);

        /// <summary>Clears a channel of a counter module.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Clear_Counter(byte cComPort, short iAddress, short iSlot,
            short iChannel, short iCheckSum, short iTimeOut);

        /// <summary>Reads whether a channel of a counter module has overflowed.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Read_Overflow(byte cComPort, short iAddress, short iSlot,
            short iChannel, short iCheckSum, short iTimeOut, ref short iOverflow);

        /// <summary>Writes all outputs of a module that has 1 to 32. Bits beyond them are dropped.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Write_DO(byte cComPort, short iAddress, short iSlot,
            short iDO_TotalCh, uint lDO_Value, short iCheckSum, short iTimeOut);

        /// <summary>Sets one output to iBitValue, which is 0 or 1.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Write_DO_Bit(byte cComPort, short iAddress, short iSlot,
            short iChannel, short iDO_TotalCh, short iBitValue, short iCheckSum, short iTimeOut);

        /// <summary>
        /// Reads the inputs and outputs, as numbers and as arrays with one byte, 0 or 1, for each channel.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Read_DIO(byte cComPort, short iAddress, short iSlot,
            short iDI_TotalCh, short iDO_TotalCh, short iCheckSum, short iTimeOut, ref uint lDI_Value,
            ref uint lDO_Value, [In, Out] byte[] cDI_BitValue, [In, Out] byte[] cDO_BitValue);

        /// <summary>
        /// As DCON_Read_DIO, for the low latches if iLatchType is 0 and the high ones if it is 1.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Read_DIO_Latch(byte cComPort, short iAddress, short iSlot,
            short iDI_TotalCh, short iDO_TotalCh, short iLatchType, short iCheckSum, short iTimeOut,
            ref uint lDI_Latch_Value, ref uint lDO_Latch_Value, [In, Out] byte[] cDI_Latch_BitValue,
            [In, Out] byte[] cDO_Latch_BitValue);

        /// <summary>Clears all latches.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern short DCON_Clear_DIO_Latch(byte cComPort, short iAddress, short iSlot,
            short iCheckSum, short iTimeOut);
    }
}
