' I7000.h: the digital, analog and counter functions of ICP DAS's I7000.dll, as fieldio provides them.
'
' Open the port with Open_Com first. The module functions take their arguments in wBuf and fBuf, and touch
' only the elements that they name:
'   wBuf[0]  the port            wBuf[3]  1 to use checksums
'   wBuf[1]  the address         wBuf[4]  the timeout in milliseconds
'   wBuf[2]  the ID, such as 0x7050, or an L-8000's number, such as 0x8050
'   wBuf[6]  1 to get the command in szSend and the reply, up to 80 bytes with its NUL, in szReceive
' fBuf may be null where it is not named. A value that the command cannot carry gives DataError, and nothing
' is sent. A refusal, a write that a tripped watchdog made the module ignore, and a reply of the wrong form
' all give ResultStrCheckError.
'
' Generated from I7000.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    Public Module I7000
        ' With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#If FIELDIO_PORTABLE Then
        Private Const Library As String = "fieldio"
#Else
        Private Const Library As String = "I7000.dll"
#End If


        ''' <summary>
        ''' Reads input wBuf[5] into fBuf[0], which is 0 after a failed exchange. UnderInputRange and
        ''' ExceedInputRange come with a value. A 7016 changes to that input only if wBuf[8] is 1, which can
        ''' take 300 ms.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogIn(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>As AnalogIn, for a module that is set to percent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogInFsr(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>As AnalogIn, for a module that is set to hex. The value goes to wBuf[7].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogInHex(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads all inputs. wBuf[7] is the module's data format: 0 engineering units, 1 percent, 2 hex or 3
        ''' ohms. It clears fBuf[0] to fBuf[6], and stores as many values as the module sends, 20 at most:
        ''' from fBuf[0] on, or in hex from wBuf[8] on. The last input that is beyond its range sets the
        ''' status.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogInAll(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>As AnalogInAll, for a module that sends exactly eight values.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogIn8(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads eight inputs into fBuf[0] to fBuf[7], scaled to the range in wBuf[2]: 0x8 is 10 V, 0x9 5 V,
        ''' 0xA 1 V, 0xB 500 mV, 0xC 150 mV and 0xD 20 mA.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function In8_7017(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Sets wBuf[5] to 1 if the thermocouple is open, and otherwise to 0.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ThermocoupleOpen_7011(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Sets output wBuf[5] to fBuf[0], to three decimals: 0 to 99.999, or on a 7024 or 7016 from -99.999.
        ''' A module refuses a value beyond its own range, but still moves the output to the nearest limit.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogOut(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Sets output wBuf[5] of a module that is set to hex to wBuf[7], which is 0 to 0xFFF.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogOutHex(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' As AnalogOut, for a module that is set to percent: 0 to 999.99, to two decimals.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogOutFsr(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads output wBuf[7] into fBuf[0], which is 0 after a failed exchange: as last written if wBuf[5]
        ''' is 0, and as it is now if that is 1.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogOutReadBack(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' As AnalogOutReadBack, for a module that is set to hex. The value goes to wBuf[9].
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogOutReadBackHex(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>As AnalogOutReadBack, for a module that is set to percent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function AnalogOutReadBackFsr(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Stores fBuf[0] as the value of output wBuf[5] for a watchdog trip. It drives the real output to it
        ''' and leaves it there.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function SetSafeValueForAo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>As SetSafeValueForAo, for the value at power-on.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function SetPowerOnValueForAo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the value of output wBuf[5] for a watchdog trip into fBuf[0].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadSafeValueForAo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the power-on value of output wBuf[5] of a 7024 into fBuf[0].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadPowerOnValueForAo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads the count or frequency of counter wBuf[5]: the high word into wBuf[7] and the low into
        ''' wBuf[8].
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function CounterIn_7080(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Starts counter wBuf[5] if wBuf[7] is 1, and stops it if that is 0.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function StartCounting_7080(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Sets wBuf[7] to 1 if counter wBuf[5] is counting, and otherwise to 0.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadCounterStatus_7080(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Clears counter wBuf[5].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ClearCounter_7080(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Sets the preset of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function PresetCounterValue_7080(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder, ByVal PresetValue As Double) As UShort
        End Function

        ''' <summary>As CounterIn_7080, for the preset.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadPresetCounterValue_7080(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Sets the highest count of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function SetCounterMaxValue_7080(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder, ByVal MaxValue As Double) As UShort
        End Function

        ''' <summary>As CounterIn_7080, for the highest count.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadCounterMaxValue_7080(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Writes all outputs from wBuf[5]. Bits that the module lacks are dropped.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalOut(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Sets output wBuf[7] to wBuf[8], which is 0 or 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalBitOut(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the outputs into wBuf[5], which is 0 after a failed exchange.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalOutReadBack(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the inputs into wBuf[5], which is 0 after a failed exchange.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalIn(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the counter of input wBuf[5] into wBuf[7].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalInCounterRead(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Clears the counter of input wBuf[5].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ClearDigitalInCounter(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads into wBuf[7] the low latches if wBuf[5] is 0, and otherwise the high ones.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalInLatch(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Clears all latches. Takes any module ID.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ClearDigitalInLatch(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>The version of the vendor's DLL that this one follows: 0x0519.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Get_Dll_Version() As UShort
        End Function

        ''' <summary>Returns nA - nB.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Short_Sub_2(ByVal nA As Short, ByVal nB As Short) As Short
        End Function

        ''' <summary>Returns fA - fB.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Float_Sub_2(ByVal fA As Single, ByVal fB As Single) As Single
        End Function

        ''' <summary>
        ''' Adds 1 to the first four elements of both arrays, and writes "szSend" and "szReceive" to the
        ''' strings.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function Test(<[In](), Out()> ByVal wBuf As UShort(), <[In](), Out()> ByVal fBuf As Single(), _
            ByVal szSend As StringBuilder, ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads the address, type, baud code and format into wBuf[7] to wBuf[10]. Takes any module ID.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadConfigStatus(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Sets wBuf[5] to 1 if the module has been reset since the last such call. Takes any module ID.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadModuleResetStatus(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Feeds the host watchdog of every module on the port. No module answers.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function HostIsOK(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Enables the host watchdog if wBuf[5] is not 0. wBuf[7] is its timeout, 1 to 255 tenths of a
        ''' second.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ToSetupHostWatchdog(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads into wBuf[5] whether the host watchdog is enabled, and into wBuf[7] its timeout.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ToReadHostWatchdog(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Sets wBuf[5] to 4 if the host watchdog has tripped, and otherwise to 0.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadModuleHostWatchdogStatus(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Clears a trip of the host watchdog, so that the module takes writes again.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ResetModuleHostWatchdogStatus(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Stores wBuf[5] as the value for a watchdog trip. It drives the real outputs to it and leaves them
        ''' there.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function SetSafeValueForDo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Stores wBuf[5] as the value for power-on. It drives the real outputs to it and leaves them there.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function SetPowerOnValueForDo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the value for a watchdog trip into wBuf[5].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadSafeValueForDo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the value for power-on into wBuf[5].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadPowerOnValueForDo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Returns ModuleIdError, since its commands are unknown. Use SetSafeValueForAo and
        ''' SetPowerOnValueForAo.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function SetPowerOnSafeValue(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function
    End Module
End Namespace
