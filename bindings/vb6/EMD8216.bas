Attribute VB_Name = "EMD8216"
' EMD8216.h: the interface of JS Automation's EMD8216.dll, as fieldio provides it.
'
' Every function returns 0 or one of the statuses below, and writes its outputs only when it returns 0.
' A CardID that is not open gives ID_ERROR, a locked card UNLOCK_ERROR, a null pointer PARAMETERS_ERROR,
' and silence TIME_OUT_ERROR. Port 0 is IO_00 to IO_07 and port 1 is IO_10 to IO_17; bit 0 of a byte is
' the port's point 0. Any function may be called from any thread.
' fieldio_last_error() in fieldio.h gives the cause of a failure in words.
'
' Generated from EMD8216.h by `make bindings`; do not edit.
Option Explicit

' Success.
Public Const JSDRV_NO_ERROR As Long = 0
' fieldio.ini or a FIELDIO_ variable is malformed.
Public Const INITIAL_SOCKET_ERROR As Long = 1
' The address cannot be a module's, or what answers there is no EMD-8216.
Public Const IP_ADDRESS_ERROR As Long = 2
' The card is locked: call EMD8216_security_unlock first.
Public Const UNLOCK_ERROR As Long = 3
' Defined by the vendor, and never returned.
Public Const LOCK_COUNTER_ERROR As Long = 4
' The module refused to restore its password.
Public Const SET_SECURITY_ERROR As Long = 5
' The system refused to send, or the module refused a read or a polarity change.
Public Const DEVICE_RW_ERROR As Long = 100
' Defined by the vendor, and never returned.
Public Const NO_CARD As Long = 101
' The CardID is open already.
Public Const DUPLICATE_ID As Long = 102
' The CardID is above 1999, or is not open.
Public Const ID_ERROR As Long = 300
' The port is out of range, or the module refused a port or point operation.
Public Const PORT_ERROR As Long = 301
' The counter channel is above 7.
Public Const IN_POINT_ERROR As Long = 302
' Defined by the vendor, and never returned.
Public Const OUT_POINT_ERROR As Long = 303
' An argument is null or out of range.
Public Const PARAMETERS_ERROR As Long = 305
' The module refused the new UDP port.
Public Const CHANGE_SOCKET_ERROR As Long = 306
' The unlock failed for a reason other than the password.
Public Const UNLOCK_SECURITY_ERROR As Long = 307
' The password is wrong, or the module refused a watchdog operation.
Public Const PASSWORD_ERROR As Long = 308
' The module refused to reboot.
Public Const REBOOT_ERROR As Long = 309
' No reply came in time, so a write may or may not have been carried out. Also a Timeout out of range.
Public Const TIME_OUT_ERROR As Long = 310
' Host_Port cannot be opened; another process may hold it.
Public Const CREAT_SOCKET_ERROR As Long = 311
' Another spelling of CREAT_SOCKET_ERROR.
Public Const CREATE_SOCKET_ERROR As Long = 311
' The module refused the new address.
Public Const CHANGE_IP_ERROR As Long = 312
' The module refused the counter mask.
Public Const MASK_ERROR As Long = 313
' The module refused to start its counters.
Public Const COUNTER_ENABLE_ERROR As Long = 314
' The module refused to stop its counters.
Public Const COUNTER_DISABLE_ERROR As Long = 315
' The module refused to read its counters.
Public Const COUNTER_READ_ERROR As Long = 316
' The module refused to clear the counter.
Public Const COUNTER_CLEAR_ERROR As Long = 317
' The watchdog time is out of range.
Public Const TIME_ERROR As Long = 318
' The module refused to give its version.
Public Const CARD_VERSION_ERROR As Long = 320
' The module refused to start or erase its program.
Public Const STANDALONE_ENABLE_ERROR As Long = 321
' The module refused to stop its program.
Public Const STANDALONE_DISABLE_ERROR As Long = 322
' A step is invalid, or the program could not be moved.
Public Const STANDALONE_CONFIG_ERROR As Long = 323

' One step of a standalone program. In each word, bit 0 is IO_00 and bit 15 is IO_17.
Public Type StandaloneData
    ' The inputs to watch.
    in_point_bit As Integer
    ' Their levels that trigger the step.
    in_state_bit As Integer
    ' The time, in ticks of 5 ms.
    timer_value As Integer
    ' The outputs to act on.
    out_point_bit As Integer
    ' 0 no timer; 1, 2, 3 the inputs start a delay, a pulse, a periodic toggle; 4, 5, 6 the start of the
    ' program does; 7 the inputs stop the timer of the step before.
    timer_mode As Byte
    ' 0 inactive, 1 active, 2 toggle.
    out_mode As Byte
End Type

' One step for later firmware. Each pair has a byte per port.
Public Type V_StandaloneData
    timer_value As Long
    in_virtual_point_bit(0 To 1) As Byte
    in_virtual_state_bit(0 To 1) As Byte
    out_virtual_point_bit(0 To 1) As Byte
    in_point_bit(0 To 1) As Byte
    in_state_bit(0 To 1) As Byte
    out_point_bit(0 To 1) As Byte
    control_mode As Byte
    out_mode As Byte
    disconnect_mask(0 To 3) As Byte
    Padding22(0 To 1) As Byte
End Type

' Reads the firmware version x.y: Version[1] is x and Version[0] is y.
' Elements: Version has 2.
Public Declare Function EMD8216_firmware_version_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef Version As Byte) As Long

' Restarts the module, which takes about 10 s. The call returns at once. After this or any other call
' that reboots, the CardID stays open, and may also be given to EMD8216_initial once more.
Public Declare Function EMD8216_reboot Lib "EMD8216.dll" (ByVal CardID As Long) As Long

' Gives the module a new UDP port, from 1024 up, and reboots it. The CardID follows.
Public Declare Function EMD8216_change_socket_port Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal Remote_port As Integer) As Long

' Gives the module a new IP address and reboots it. The CardID follows.
' Elements: IP has 4.
Public Declare Function EMD8216_change_IP Lib "EMD8216.dll" (ByVal CardID As Long, ByRef IP As Byte) As Long

' Another name for EMD8216_change_socket_port.
Public Declare Function EMD8216_socket_port_change Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal Remote_port As Integer) As Long

' Another name for EMD8216_change_IP.
' Elements: IP has 4.
Public Declare Function EMD8216_IP_change Lib "EMD8216.dll" (ByVal CardID As Long, ByRef IP As Byte) As Long

' Changes the password and reboots the module. It works on a locked card, which stays locked.
' Elements: Oldpassword has 8, password has 8.
Public Declare Function EMD8216_password_change Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef Oldpassword As Byte, ByRef password As Byte) As Long

' Restores the password 12345678 and reboots the module. It works on a locked card, which stays locked.
Public Declare Function EMD8216_password_set_default Lib "EMD8216.dll" (ByVal CardID As Long) As Long

' Sets the subnet mask and reboots the module. Needs later firmware.
' Elements: subnet_mask has 4.
Public Declare Function EMD8216_subnet_mask_set Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef subnet_mask As Byte) As Long

' Reads the subnet mask. Needs later firmware.
' Elements: subnet_mask has 4.
Public Declare Function EMD8216_subnet_mask_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef subnet_mask As Byte) As Long

' Chooses the inputs of a port that count pulses: one bit per point.
Public Declare Function EMD8216_counter_mask_set Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByVal channel As Byte) As Long

' Starts the counters.
Public Declare Function EMD8216_counter_enable Lib "EMD8216.dll" (ByVal CardID As Long) As Long

' Stops the counters.
Public Declare Function EMD8216_counter_disable Lib "EMD8216.dll" (ByVal CardID As Long) As Long

' Reads the counts of a port's eight points.
' Elements: counter has 8.
Public Declare Function EMD8216_counter_read Lib "EMD8216.dll" (ByVal CardID As Long, ByVal port As Byte, _
    ByRef counter As Long) As Long

' Sets the count of one point to zero. Here channel is a number from 0 to 7, not a mask. Never re-sent.
Public Declare Function EMD8216_counter_clear Lib "EMD8216.dll" (ByVal CardID As Long, ByVal port As Byte, _
    ByVal channel As Byte) As Long

' Sets peer host_ID, from 0 to 3. card_type is 1 EMD8204, 2 EMD8208, 3 EMD8216, 4 EMC8485, 5 EMC8432,
' 6 EMA8314, 7 EMA8308, 8 EMA8308D or 9 PC. Needs later firmware.
' Elements: IP_address has 4, password has 8.
Public Declare Function EMD8216_host_config_set Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal host_ID As Byte, ByRef IP_address As Byte, ByRef password As Byte, ByVal host_port As Integer, _
    ByVal card_type As Byte) As Long

' Reads peer host_ID. Needs later firmware.
' Elements: IP_address has 4.
Public Declare Function EMD8216_host_config_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal host_ID As Byte, ByRef IP_address As Byte, ByRef host_port As Integer, _
    ByRef card_type As Byte) As Long

' Clears the faults of the peer links. state is an input, sent as it is. Never re-sent. Needs later firmware.
' Elements: state has 4.
Public Declare Function EMD8216_host_connection_clear Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef state As Byte) As Long

' Reads each peer link's state (0 unused, 1 connected, 2 broken) and error code. Needs later firmware.
' Elements: state has 4, error_state has 4.
Public Declare Function EMD8216_host_connection_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef state As Byte, ByRef error_state As Byte) As Long

' Makes each point of a port an input (1) or an output (0).
Public Declare Function EMD8216_port_config_set Lib "EMD8216.dll" (ByVal CardID As Long, ByVal port As Byte, _
    ByVal config As Byte) As Long

' Reads which points of a port are inputs (1) and which are outputs (0).
Public Declare Function EMD8216_port_config_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByRef config As Byte) As Long

' Makes each point of a port inverted (1) or normal (0).
Public Declare Function EMD8216_port_polarity_set Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByVal data As Byte) As Long

' Reads which points of a port are inverted (1).
Public Declare Function EMD8216_port_polarity_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByRef data As Byte) As Long

' Sets all outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3.
Public Declare Function EMD8216_port_set Lib "EMD8216.dll" (ByVal CardID As Long, ByVal port As Byte, _
    ByVal data As Byte) As Long

' Reads the inputs and outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3.
Public Declare Function EMD8216_port_read Lib "EMD8216.dll" (ByVal CardID As Long, ByVal port As Byte, _
    ByRef data As Byte) As Long

' Makes one point, 0 to 7, an input (1) or an output (0).
Public Declare Function EMD8216_point_config_set Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByVal point As Byte, ByVal state As Byte) As Long

' Reads whether one point is an input (1) or an output (0).
Public Declare Function EMD8216_point_config_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByVal point As Byte, ByRef state As Byte) As Long

' Makes one point inverted (1) or normal (0).
Public Declare Function EMD8216_point_polarity_set Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByVal point As Byte, ByVal state As Byte) As Long

' Reads whether one point is inverted (1) or normal (0).
Public Declare Function EMD8216_point_polarity_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByVal point As Byte, ByRef state As Byte) As Long

' Makes one output active (1) or inactive (0), and leaves the others alone.
Public Declare Function EMD8216_point_set Lib "EMD8216.dll" (ByVal CardID As Long, ByVal port As Byte, _
    ByVal point As Byte, ByVal state As Byte) As Long

' Reads whether one point is active (1) or inactive (0).
Public Declare Function EMD8216_point_read Lib "EMD8216.dll" (ByVal CardID As Long, ByVal port As Byte, _
    ByVal point As Byte, ByRef state As Byte) As Long

' Another name for EMD8216_port_polarity_set.
Public Declare Function EMD8216_polarity_set Lib "EMD8216.dll" (ByVal CardID As Long, ByVal port As Byte, _
    ByVal data As Byte) As Long

' Another name for EMD8216_port_polarity_read.
Public Declare Function EMD8216_polarity_read Lib "EMD8216.dll" (ByVal CardID As Long, ByVal port As Byte, _
    ByRef data As Byte) As Long

' Another name for EMD8216_point_config_set.
Public Declare Function EMD8216_config_point_set Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByVal point As Byte, ByVal state As Byte) As Long

' Another name for EMD8216_point_config_read.
Public Declare Function EMD8216_config_point_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal port As Byte, ByVal point As Byte, ByRef state As Byte) As Long

' Opens the module at IP_Address and Remote_port (6936 from the factory) as CardID, from 0 to 1999, and
' checks that it answers. Cards may share a Host_Port; 0 takes any free one. Timeout is from 1000 to
' 50000 ms. CardType is never written and may be null. The card starts locked.
' Elements: IP_Address has 4.
Public Declare Function EMD8216_initial Lib "EMD8216.dll" (ByVal CardID As Long, ByRef IP_Address As Byte, _
    ByVal Host_Port As Integer, ByVal Remote_port As Integer, ByVal Timeout As Integer, _
    ByRef CardType As Byte) As Long

' Frees the CardID and wipes its password. Nothing is sent, so the outputs stay as they are.
Public Declare Function EMD8216_close Lib "EMD8216.dll" (ByVal CardID As Long) As Long

' Tries the password on the module, and unlocks the card if it is right. Pad a short one with zeros.
' Elements: password has 8.
Public Declare Function EMD8216_security_unlock Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef password As Byte) As Long

' Gives 1 if the card is locked and 0 if it is not. Nothing is sent.
Public Declare Function EMD8216_security_status_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef lock_status As Byte) As Long

' Starts the stored program. Never re-sent.
Public Declare Function EMD8216_standalone_enable Lib "EMD8216.dll" (ByVal CardID As Long) As Long

' Stops the program.
Public Declare Function EMD8216_standalone_disable Lib "EMD8216.dll" (ByVal CardID As Long) As Long

' Erases the program. Needs later firmware.
Public Declare Function EMD8216_standalone_config_clear Lib "EMD8216.dll" (ByVal CardID As Long) As Long

' Stores the first number steps, from 1 to 32. With standalone_state 1 the module starts them at power-on.
' A failure midway leaves a mix of two programs, so disable first, and read back before you enable.
' Elements: data has 32.
Public Declare Function EMD8216_standalone_config_set Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal number As Byte, ByRef data As StandaloneData, ByVal standalone_state As Byte) As Long

' Reads the program into all 32 elements of data, with zeros after the last step, and whether it is
' running and whether it starts at power-on.
' Elements: data has 32.
Public Declare Function EMD8216_standalone_config_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef number As Byte, ByRef data As StandaloneData, ByRef enable As Byte, _
    ByRef power_on_enable As Byte) As Long

' As EMD8216_standalone_config_set, for the steps of later firmware, which are not checked.
' Elements: data has 32.
Public Declare Function EMD8216_standalone_V_config_set Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByVal number As Byte, ByRef data As V_StandaloneData, ByVal standalone_state As Byte) As Long

' As EMD8216_standalone_config_read, for the steps of later firmware.
' Elements: data has 32.
Public Declare Function EMD8216_standalone_V_config_read Lib "EMD8216.dll" (ByVal CardID As Long, _
    ByRef number As Byte, ByRef data As V_StandaloneData, ByRef enable As Byte, _
    ByRef standalone_state As Byte) As Long

' Sets how long a silence trips the watchdog, from 10 to 10000 tenths of a second, and the outputs of
' ports 0 and 1 after a trip.
' Elements: state has 2.
Public Declare Function EMD8216_WDT_set Lib "EMD8216.dll" (ByVal CardID As Long, ByVal time_ As Integer, _
    ByRef state As Byte) As Long

' Reads the watchdog's setting, and whether it is enabled (1).
' Elements: state has 2.
Public Declare Function EMD8216_WDT_read Lib "EMD8216.dll" (ByVal CardID As Long, ByRef time_ As Integer, _
    ByRef state As Byte, ByRef enable As Byte) As Long

' Arms the watchdog. From now on the program must call the card often enough; the library never does.
Public Declare Function EMD8216_WDT_enable Lib "EMD8216.dll" (ByVal CardID As Long) As Long

' Disarms the watchdog.
Public Declare Function EMD8216_WDT_disable Lib "EMD8216.dll" (ByVal CardID As Long) As Long
