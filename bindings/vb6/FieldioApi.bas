Attribute VB_Name = "FieldioApi"
' fieldio.h: one interface over every device, the library's version, and the text of the last error.
'
' A device is a row of discrete inputs and a row of discrete outputs, each numbered from 0. In a buffer of
' bits, channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_
' status, and writes its outputs only on success. Any function may be called from any thread.
'
' Generated from fieldio.h by `make bindings`; do not edit.
Option Explicit

' JS Automation's EMD-8216.
Public Const FIELDIO_FAMILY_EMD8216 As Long = 1
' Host Engineering's EBC and ECOM.
Public Const FIELDIO_FAMILY_HEI As Long = 2
' Inlog's L-8000.
Public Const FIELDIO_FAMILY_L8000 As Long = 3
' The 3el IO card.
Public Const FIELDIO_FAMILY_IOCARD As Long = 4
' Enough bytes for the name of any model, channel, point or setting.
Public Const FIELDIO_NAME_SIZE As Long = 32
' Success.
Public Const FIELDIO_OK As Long = 0
' An argument is null or out of range. Nothing was sent.
Public Const FIELDIO_E_ARGUMENT As Long = 1
' The handle is not open. Nothing was sent.
Public Const FIELDIO_E_HANDLE As Long = 2
' fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.
Public Const FIELDIO_E_SETTINGS As Long = 3
' The model, firmware or protocol lacks the operation. Nothing was sent.
Public Const FIELDIO_E_UNSUPPORTED As Long = 4
' The socket or serial port could not be opened, or it failed.
Public Const FIELDIO_E_LINK As Long = 5
' No reply came in time. A write may or may not have been carried out.
Public Const FIELDIO_E_NO_REPLY As Long = 6
' A reply came but cannot be trusted. A write may or may not have been carried out.
Public Const FIELDIO_E_DAMAGED As Long = 7
' The device answered that it will not do this.
Public Const FIELDIO_E_REFUSED As Long = 8
' The password is missing or wrong.
Public Const FIELDIO_E_PASSWORD As Long = 9
' The device ignored a write because its watchdog has tripped.
Public Const FIELDIO_E_WATCHDOG_TRIPPED As Long = 10
' A fault in fieldio itself.
Public Const FIELDIO_E_INTERNAL As Long = 11

' Reads all inputs into the first (inputs + 7) / 8 bytes of bits. A smaller capacity is an error.
Public Declare Function fieldio_read_inputs Lib "fieldio.dll" (ByVal device As Long, ByRef bits As Byte, _
    ByVal capacity As Long) As Long

' Reads all outputs from the device into the first (outputs + 7) / 8 bytes of bits.
Public Declare Function fieldio_read_outputs Lib "fieldio.dll" (ByVal device As Long, ByRef bits As Byte, _
    ByVal capacity As Long) As Long

' Switches one output off (0) or on (any other value), and leaves the others.
Public Declare Function fieldio_write_output Lib "fieldio.dll" (ByVal device As Long, ByVal channel As Long, _
    ByVal on_ As Byte) As Long

' Sets each output whose bit in mask is 1 to its bit in bits, and leaves the others. Both have size bytes,
' which may cover only the first outputs. A mask bit for a channel that the device lacks is an error.
' Some devices need several requests for this, so after a failure read the outputs.
Public Declare Function fieldio_write_outputs Lib "fieldio.dll" (ByVal device As Long, ByRef bits As Byte, _
    ByRef mask As Byte, ByVal size As Long) As Long

' Reads the inputs of count devices of any families with all their requests in flight at once, so it takes
' about as long as the slowest. Device i's inputs go to bits + i * stride if statuses[i] is FIELDIO_OK.
' Returns FIELDIO_OK if every device answered, and otherwise the status of the first that did not.
' A device that merely lacks inputs comes after all others in that.
Public Declare Function fieldio_read_many Lib "fieldio.dll" (ByRef devices As Long, ByVal count As Long, _
    ByRef bits As Byte, ByVal stride As Long, ByRef statuses As Long) As Long

' Opens a device and gives its handle. The URL is one of
' emd8216://HOST[:PORT]?password=...   emd8216+modbus://HOST[:PORT]   hei://HOST[:PORT]
' l8000:PORT?address=01&baud=9600&model=8050   l8000+rtu:PORT?...   3el://HOST[:PORT]
' and each takes timeout=MS. Without password=, an EMD-8216's comes from FIELDIO_PASSWORD.
Public Declare Function fieldio_open Lib "fieldio.dll" (ByVal url As String, ByRef device As Long) As Long

' Frees the handle. Nothing is sent, so the outputs stay as they are.
Public Declare Function fieldio_close Lib "fieldio.dll" (ByVal device As Long) As Long

' Gives the device's family, as a FIELDIO_FAMILY_ constant. Nothing is sent.
Public Declare Function fieldio_family Lib "fieldio.dll" (ByVal device As Long, _
    ByRef family As Long) As Long

' Gives the device's model, such as "EMD-8216", "EBC" or "L-8050". Nothing is sent.
Public Declare Function fieldio_model Lib "fieldio.dll" (ByVal device As Long, ByVal model As String, _
    ByVal capacity As Long) As Long

' Gives the numbers of input and output channels. Nothing is sent.
Public Declare Function fieldio_channel_counts Lib "fieldio.dll" (ByVal device As Long, _
    ByRef inputs As Long, ByRef outputs As Long) As Long

' Gives the name printed on the device for an input channel. Nothing is sent.
Public Declare Function fieldio_input_name Lib "fieldio.dll" (ByVal device As Long, ByVal channel As Long, _
    ByVal name_ As String, ByVal capacity As Long) As Long

' Gives the name printed on the device for an output channel. Nothing is sent.
Public Declare Function fieldio_output_name Lib "fieldio.dll" (ByVal device As Long, ByVal channel As Long, _
    ByVal name_ As String, ByVal capacity As Long) As Long

' Gives the channel of the output with this name, in any letter case. Nothing is sent.
Public Declare Function fieldio_find_output Lib "fieldio.dll" (ByVal device As Long, ByVal name_ As String, _
    ByRef channel As Long) As Long

' The library's version, such as "0.1.0". The text is static.
Private Declare Function fieldio_version_address Lib "fieldio.dll" Alias "fieldio_version" () As Long

' The device, operation and cause of this thread's latest failure in any of the library's APIs, in
' UTF-8. Never null; empty before the first failure. A call that succeeds leaves it as it is.
' The thread's next failure overwrites the text.
Private Declare Function fieldio_last_error_address Lib "fieldio.dll" Alias "fieldio_last_error" () As Long

' Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at most 128
' words, or 2048 points as 0 and 1.
Public Declare Function fieldio_read_plc Lib "fieldio.dll" (ByVal device As Long, ByVal address As String, _
    ByRef values As Integer, ByVal count As Long) As Long

' Writes count values, as fieldio_read_plc reads them. Points that share a byte with these are read first
' and written back, so a change that the PLC makes to them in between is lost.
Public Declare Function fieldio_write_plc Lib "fieldio.dll" (ByVal device As Long, ByVal address As String, _
    ByRef values As Integer, ByVal count As Long) As Long

Private Declare Function lstrlenA Lib "kernel32" (ByVal address As Long) As Long
Private Declare Function MultiByteToWideChar Lib "kernel32" (ByVal codePage As Long, ByVal flags As Long, _
    ByVal source As Long, ByVal sourceSize As Long, ByVal target As Long, ByVal targetSize As Long) As Long

Private Function TextAt(ByVal address As Long) As String
    Const UTF8 As Long = 65001
    Dim size As Long, buffer As String
    size = lstrlenA(address)
    If size = 0 Then Exit Function
    buffer = Space$(size)
    size = MultiByteToWideChar(UTF8, 0, address, size, StrPtr(buffer), size)
    TextAt = Left$(buffer, size)
End Function

Public Function fieldio_version() As String
    fieldio_version = TextAt(fieldio_version_address())
End Function

Public Function fieldio_last_error() As String
    fieldio_last_error = TextAt(fieldio_last_error_address())
End Function
