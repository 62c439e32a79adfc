' EMD8216.h: the interface of JS Automation's EMD8216.dll, as fieldio provides it.
'
' Every function returns 0 or one of the statuses below, and writes its outputs only when it returns 0.
' A CardID that is not open gives ID_ERROR, a locked card UNLOCK_ERROR, a null pointer PARAMETERS_ERROR,
' and silence TIME_OUT_ERROR. Port 0 is IO_00 to IO_07 and port 1 is IO_10 to IO_17; bit 0 of a byte is
' the port's point 0. Any function may be called from any thread.
' fieldio_last_error() in fieldio.h gives the cause of a failure in words.
'
' Generated from EMD8216.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    ''' <summary>One step of a standalone program. In each word, bit 0 is IO_00 and bit 15 is IO_17.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure StandaloneData
        ''' <summary>The inputs to watch.</summary>
        Public in_point_bit As UShort
        ''' <summary>Their levels that trigger the step.</summary>
        Public in_state_bit As UShort
        ''' <summary>The time, in ticks of 5 ms.</summary>
        Public timer_value As UShort
        ''' <summary>The outputs to act on.</summary>
        Public out_point_bit As UShort
        ''' <summary>
        ''' 0 no timer; 1, 2, 3 the inputs start a delay, a pulse, a periodic toggle; 4, 5, 6 the start of the
        ''' program does; 7 the inputs stop the timer of the step before.
        ''' </summary>
        Public timer_mode As Byte
        ''' <summary>0 inactive, 1 active, 2 toggle.</summary>
        Public out_mode As Byte

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As StandaloneData
            Dim created As New StandaloneData()
            Return created
        End Function
    End Structure

    ''' <summary>One step for later firmware. Each pair has a byte per port.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure V_StandaloneData
        Public timer_value As UInteger
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public in_virtual_point_bit As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public in_virtual_state_bit As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public out_virtual_point_bit As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public in_point_bit As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public in_state_bit As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public out_point_bit As Byte()
        Public control_mode As Byte
        Public out_mode As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public disconnect_mask As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public Padding22 As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As V_StandaloneData
            Dim created As New V_StandaloneData()
            ReDim created.in_virtual_point_bit(1)
            ReDim created.in_virtual_state_bit(1)
            ReDim created.out_virtual_point_bit(1)
            ReDim created.in_point_bit(1)
            ReDim created.in_state_bit(1)
            ReDim created.out_point_bit(1)
            ReDim created.disconnect_mask(3)
            ReDim created.Padding22(1)
            Return created
        End Function
    End Structure

    Public Module EMD8216
        ' With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#If FIELDIO_PORTABLE Then
        Private Const Library As String = "fieldio"
#Else
        Private Const Library As String = "EMD8216.dll"
#End If

        ''' <summary>Success.</summary>
        Public Const JSDRV_NO_ERROR As Integer = 0
        ''' <summary>fieldio.ini or a FIELDIO_ variable is malformed.</summary>
        Public Const INITIAL_SOCKET_ERROR As Integer = 1
        ''' <summary>The address cannot be a module's, or what answers there is no EMD-8216.</summary>
        Public Const IP_ADDRESS_ERROR As Integer = 2
        ''' <summary>The card is locked: call EMD8216_security_unlock first.</summary>
        Public Const UNLOCK_ERROR As Integer = 3
        ''' <summary>Defined by the vendor, and never returned.</summary>
        Public Const LOCK_COUNTER_ERROR As Integer = 4
        ''' <summary>The module refused to restore its password.</summary>
        Public Const SET_SECURITY_ERROR As Integer = 5
        ''' <summary>The system refused to send, or the module refused a read or a polarity change.</summary>
        Public Const DEVICE_RW_ERROR As Integer = 100
        ''' <summary>Defined by the vendor, and never returned.</summary>
        Public Const NO_CARD As Integer = 101
        ''' <summary>The CardID is open already.</summary>
        Public Const DUPLICATE_ID As Integer = 102
        ''' <summary>The CardID is above 1999, or is not open.</summary>
        Public Const ID_ERROR As Integer = 300
        ''' <summary>The port is out of range, or the module refused a port or point operation.</summary>
        Public Const PORT_ERROR As Integer = 301
        ''' <summary>The counter channel is above 7.</summary>
        Public Const IN_POINT_ERROR As Integer = 302
        ''' <summary>Defined by the vendor, and never returned.</summary>
        Public Const OUT_POINT_ERROR As Integer = 303
        ''' <summary>An argument is null or out of range.</summary>
        Public Const PARAMETERS_ERROR As Integer = 305
        ''' <summary>The module refused the new UDP port.</summary>
        Public Const CHANGE_SOCKET_ERROR As Integer = 306
        ''' <summary>The unlock failed for a reason other than the password.</summary>
        Public Const UNLOCK_SECURITY_ERROR As Integer = 307
        ''' <summary>The password is wrong, or the module refused a watchdog operation.</summary>
        Public Const PASSWORD_ERROR As Integer = 308
        ''' <summary>The module refused to reboot.</summary>
        Public Const REBOOT_ERROR As Integer = 309
        ''' <summary>
        ''' No reply came in time, so a write may or may not have been carried out. Also a Timeout out of
        ''' range.
        ''' </summary>
        Public Const TIME_OUT_ERROR As Integer = 310
        ''' <summary>Host_Port cannot be opened; another process may hold it.</summary>
        Public Const CREAT_SOCKET_ERROR As Integer = 311
        ''' <summary>Another spelling of CREAT_SOCKET_ERROR.</summary>
        Public Const CREATE_SOCKET_ERROR As Integer = 311
        ''' <summary>The module refused the new address.</summary>
        Public Const CHANGE_IP_ERROR As Integer = 312
        ''' <summary>The module refused the counter mask.</summary>
        Public Const MASK_ERROR As Integer = 313
        ''' <summary>The module refused to start its counters.</summary>
        Public Const COUNTER_ENABLE_ERROR As Integer = 314
        ''' <summary>The module refused to stop its counters.</summary>
        Public Const COUNTER_DISABLE_ERROR As Integer = 315
        ''' <summary>The module refused to read its counters.</summary>
        Public Const COUNTER_READ_ERROR As Integer = 316
        ''' <summary>The module refused to clear the counter.</summary>
        Public Const COUNTER_CLEAR_ERROR As Integer = 317
        ''' <summary>The watchdog time is out of range.</summary>
        Public Const TIME_ERROR As Integer = 318
        ''' <summary>The module refused to give its version.</summary>
        Public Const CARD_VERSION_ERROR As Integer = 320
        ''' <summary>The module refused to start or erase its program.</summary>
        Public Const STANDALONE_ENABLE_ERROR As Integer = 321
        ''' <summary>The module refused to stop its program.</summary>
        Public Const STANDALONE_DISABLE_ERROR As Integer = 322
        ''' <summary>A step is invalid, or the program could not be moved.</summary>
        Public Const STANDALONE_CONFIG_ERROR As Integer = 323

        ''' <summary>
        ''' Reads the firmware version x.y: Version[1] is x and Version[0] is y.
        ''' Elements: Version has 2.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_firmware_version_read(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal Version As Byte()) As UInteger
        End Function

        ''' <summary>
        ''' Restarts the module, which takes about 10 s. The call returns at once. After this or any other
        ''' call that reboots, the CardID stays open, and may also be given to EMD8216_initial once more.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_reboot(ByVal CardID As UInteger) As UInteger
        End Function

        ''' <summary>
        ''' Gives the module a new UDP port, from 1024 up, and reboots it. The CardID follows.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_change_socket_port(ByVal CardID As UInteger, _
            ByVal Remote_port As UShort) As UInteger
        End Function

        ''' <summary>
        ''' Gives the module a new IP address and reboots it. The CardID follows.
        ''' Elements: IP has 4.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_change_IP(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal IP As Byte()) As UInteger
        End Function

        ''' <summary>Another name for EMD8216_change_socket_port.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_socket_port_change(ByVal CardID As UInteger, _
            ByVal Remote_port As UShort) As UInteger
        End Function

        ''' <summary>
        ''' Another name for EMD8216_change_IP.
        ''' Elements: IP has 4.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_IP_change(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal IP As Byte()) As UInteger
        End Function

        ''' <summary>
        ''' Changes the password and reboots the module. It works on a locked card, which stays locked.
        ''' Elements: Oldpassword has 8, password has 8.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_password_change(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal Oldpassword As Byte(), _
            <[In](), Out()> ByVal password As Byte()) As UInteger
        End Function

        ''' <summary>
        ''' Restores the password 12345678 and reboots the module. It works on a locked card, which stays
        ''' locked.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_password_set_default(ByVal CardID As UInteger) As UInteger
        End Function

        ''' <summary>
        ''' Sets the subnet mask and reboots the module. Needs later firmware.
        ''' Elements: subnet_mask has 4.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_subnet_mask_set(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal subnet_mask As Byte()) As UInteger
        End Function

        ''' <summary>
        ''' Reads the subnet mask. Needs later firmware.
        ''' Elements: subnet_mask has 4.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_subnet_mask_read(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal subnet_mask As Byte()) As UInteger
        End Function

        ''' <summary>Chooses the inputs of a port that count pulses: one bit per point.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_counter_mask_set(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal channel As Byte) As UInteger
        End Function

        ''' <summary>Starts the counters.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_counter_enable(ByVal CardID As UInteger) As UInteger
        End Function

        ''' <summary>Stops the counters.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_counter_disable(ByVal CardID As UInteger) As UInteger
        End Function

        ''' <summary>
        ''' Reads the counts of a port's eight points.
        ''' Elements: counter has 8.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_counter_read(ByVal CardID As UInteger, ByVal port As Byte, _
            <[In](), Out()> ByVal counter As UInteger()) As UInteger
        End Function

        ''' <summary>
        ''' Sets the count of one point to zero. Here channel is a number from 0 to 7, not a mask. Never
        ''' re-sent.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_counter_clear(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal channel As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Sets peer host_ID, from 0 to 3. card_type is 1 EMD8204, 2 EMD8208, 3 EMD8216, 4 EMC8485, 5
        ''' EMC8432, 6 EMA8314, 7 EMA8308, 8 EMA8308D or 9 PC. Needs later firmware. Elements: IP_address has
        ''' 4, password has 8.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_host_config_set(ByVal CardID As UInteger, ByVal host_ID As Byte, _
            <[In](), Out()> ByVal IP_address As Byte(), <[In](), Out()> ByVal password As Byte(), _
            ByVal host_port As UShort, ByVal card_type As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Reads peer host_ID. Needs later firmware.
        ''' Elements: IP_address has 4.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_host_config_read(ByVal CardID As UInteger, ByVal host_ID As Byte, _
            <[In](), Out()> ByVal IP_address As Byte(), ByRef host_port As UShort, _
            ByRef card_type As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Clears the faults of the peer links. state is an input, sent as it is. Never re-sent. Needs later
        ''' firmware. Elements: state has 4.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_host_connection_clear(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal state As Byte()) As UInteger
        End Function

        ''' <summary>
        ''' Reads each peer link's state (0 unused, 1 connected, 2 broken) and error code. Needs later
        ''' firmware. Elements: state has 4, error_state has 4.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_host_connection_read(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal state As Byte(), <[In](), Out()> ByVal error_state As Byte()) As UInteger
        End Function

        ''' <summary>Makes each point of a port an input (1) or an output (0).</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_port_config_set(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal config As Byte) As UInteger
        End Function

        ''' <summary>Reads which points of a port are inputs (1) and which are outputs (0).</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_port_config_read(ByVal CardID As UInteger, ByVal port As Byte, _
            ByRef config As Byte) As UInteger
        End Function

        ''' <summary>Makes each point of a port inverted (1) or normal (0).</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_port_polarity_set(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal data As Byte) As UInteger
        End Function

        ''' <summary>Reads which points of a port are inverted (1).</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_port_polarity_read(ByVal CardID As UInteger, ByVal port As Byte, _
            ByRef data As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Sets all outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_port_set(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal data As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Reads the inputs and outputs of a port; 1 is active. Later firmware also has the virtual ports 2
        ''' and 3.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_port_read(ByVal CardID As UInteger, ByVal port As Byte, _
            ByRef data As Byte) As UInteger
        End Function

        ''' <summary>Makes one point, 0 to 7, an input (1) or an output (0).</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_point_config_set(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal point As Byte, ByVal state As Byte) As UInteger
        End Function

        ''' <summary>Reads whether one point is an input (1) or an output (0).</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_point_config_read(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal point As Byte, ByRef state As Byte) As UInteger
        End Function

        ''' <summary>Makes one point inverted (1) or normal (0).</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_point_polarity_set(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal point As Byte, ByVal state As Byte) As UInteger
        End Function

        ''' <summary>Reads whether one point is inverted (1) or normal (0).</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_point_polarity_read(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal point As Byte, ByRef state As Byte) As UInteger
        End Function

        ''' <summary>Makes one output active (1) or inactive (0), and leaves the others alone.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_point_set(ByVal CardID As UInteger, ByVal port As Byte, ByVal point As Byte, _
            ByVal state As Byte) As UInteger
        End Function

        ''' <summary>Reads whether one point is active (1) or inactive (0).</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_point_read(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal point As Byte, ByRef state As Byte) As UInteger
        End Function

        ''' <summary>Another name for EMD8216_port_polarity_set.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_polarity_set(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal data As Byte) As UInteger
        End Function

        ''' <summary>Another name for EMD8216_port_polarity_read.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_polarity_read(ByVal CardID As UInteger, ByVal port As Byte, _
            ByRef data As Byte) As UInteger
        End Function

        ''' <summary>Another name for EMD8216_point_config_set.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_config_point_set(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal point As Byte, ByVal state As Byte) As UInteger
        End Function

        ''' <summary>Another name for EMD8216_point_config_read.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_config_point_read(ByVal CardID As UInteger, ByVal port As Byte, _
            ByVal point As Byte, ByRef state As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Opens the module at IP_Address and Remote_port (6936 from the factory) as CardID, from 0 to 1999,
        ''' and checks that it answers. Cards may share a Host_Port; 0 takes any free one. Timeout is from
        ''' 1000 to 50000 ms. CardType is never written and may be null. The card starts locked. Elements:
        ''' IP_Address has 4.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_initial(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal IP_Address As Byte(), ByVal Host_Port As UShort, _
            ByVal Remote_port As UShort, ByVal Timeout As UShort, ByRef CardType As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Frees the CardID and wipes its password. Nothing is sent, so the outputs stay as they are.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_close(ByVal CardID As UInteger) As UInteger
        End Function

        ''' <summary>
        ''' Tries the password on the module, and unlocks the card if it is right. Pad a short one with zeros.
        ''' Elements: password has 8.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_security_unlock(ByVal CardID As UInteger, _
            <[In](), Out()> ByVal password As Byte()) As UInteger
        End Function

        ''' <summary>Gives 1 if the card is locked and 0 if it is not. Nothing is sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_security_status_read(ByVal CardID As UInteger, _
            ByRef lock_status As Byte) As UInteger
        End Function

        ''' <summary>Starts the stored program. Never re-sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_standalone_enable(ByVal CardID As UInteger) As UInteger
        End Function

        ''' <summary>Stops the program.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_standalone_disable(ByVal CardID As UInteger) As UInteger
        End Function

        ''' <summary>Erases the program. Needs later firmware.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_standalone_config_clear(ByVal CardID As UInteger) As UInteger
        End Function

        ''' <summary>
        ''' Stores the first number steps, from 1 to 32. With standalone_state 1 the module starts them at
        ''' power-on. A failure midway leaves a mix of two programs, so disable first, and read back before
        ''' you enable. Elements: data has 32.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_standalone_config_set(ByVal CardID As UInteger, ByVal number As Byte, _
            <[In](), Out()> ByVal data As StandaloneData(), ByVal standalone_state As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Reads the program into all 32 elements of data, with zeros after the last step, and whether it is
        ''' running and whether it starts at power-on.
        ''' Elements: data has 32.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_standalone_config_read(ByVal CardID As UInteger, ByRef number As Byte, _
            <[In](), Out()> ByVal data As StandaloneData(), ByRef enable As Byte, _
            ByRef power_on_enable As Byte) As UInteger
        End Function

        ''' <summary>
        ''' As EMD8216_standalone_config_set, for the steps of later firmware, which are not checked.
        ''' Elements: data has 32.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_standalone_V_config_set(ByVal CardID As UInteger, ByVal number As Byte, _
            <[In](), Out()> ByVal data As V_StandaloneData(), ByVal standalone_state As Byte) As UInteger
        End Function

        ''' <summary>
        ''' As EMD8216_standalone_config_read, for the steps of later firmware.
        ''' Elements: data has 32.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_standalone_V_config_read(ByVal CardID As UInteger, ByRef number As Byte, _
            <[In](), Out()> ByVal data As V_StandaloneData(), ByRef enable As Byte, _
            ByRef standalone_state As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Sets how long a silence trips the watchdog, from 10 to 10000 tenths of a second, and the outputs
        ''' of ports 0 and 1 after a trip. Elements: state has 2.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_WDT_set(ByVal CardID As UInteger, ByVal time As UShort, _
            <[In](), Out()> ByVal state As Byte()) As UInteger
        End Function

        ''' <summary>
        ''' Reads the watchdog's setting, and whether it is enabled (1).
        ''' Elements: state has 2.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_WDT_read(ByVal CardID As UInteger, ByRef time As UShort, _
            <[In](), Out()> ByVal state As Byte(), ByRef enable As Byte) As UInteger
        End Function

        ''' <summary>
        ''' Arms the watchdog. From now on the program must call the card often enough; the library never
        ''' does.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_WDT_enable(ByVal CardID As UInteger) As UInteger
        End Function

        ''' <summary>Disarms the watchdog.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function EMD8216_WDT_disable(ByVal CardID As UInteger) As UInteger
        End Function
    End Module
End Namespace
