Attribute VB_Name = "FieldioApi"
' fieldio.h: one interface over every device, the library's version, and the text of the last error.
'
' A device is a list of named points, such as DI3, DI3.count or V2000.float, and a list of named settings.
' Its discrete inputs and outputs are also two rows of channels, each numbered from 0. In a buffer of bits,
' channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_ status.
' It writes its outputs only on success, except that a point which failed becomes NaN. Text is UTF-8. Any
' function may be called from any thread.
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
' A plain Modbus device.
Public Const FIELDIO_FAMILY_MODBUS As Long = 5
' Enough bytes for the name of any model, channel, point or setting.
Public Const FIELDIO_NAME_SIZE As Long = 32
' A point that is 0 or 1.
Public Const FIELDIO_KIND_DISCRETE As Long = 1
' A counter.
Public Const FIELDIO_KIND_COUNT As Long = 2
' A whole number: a raw analog value, or a word.
Public Const FIELDIO_KIND_INTEGER As Long = 3
' Any number: a float, or a scaled signal.
Public Const FIELDIO_KIND_REAL As Long = 4
' A point or setting can be read.
Public Const FIELDIO_FLAG_READABLE As Long = 1
' A point or setting can be written.
Public Const FIELDIO_FLAG_WRITABLE As Long = 2
' A setting that is "on" or "off".
Public Const FIELDIO_SETTING_SWITCH As Long = 1
' A setting that is a decimal number.
Public Const FIELDIO_SETTING_NUMBER As Long = 2
' A setting such as "1s" or "250ms".
Public Const FIELDIO_SETTING_TIME As Long = 3
' A setting that is one of a few words.
Public Const FIELDIO_SETTING_CHOICE As Long = 4
' A setting such as "DO0,DO4-DO7", "all" or "none".
Public Const FIELDIO_SETTING_CHANNELS As Long = 5
' A setting that is an IP address, or a bus address in hexadecimal.
Public Const FIELDIO_SETTING_ADDRESS As Long = 6
' A setting that is free text.
Public Const FIELDIO_SETTING_TEXT As Long = 7
' After a change of this setting, the device may no longer answer at its URL.
Public Const FIELDIO_FLAG_CUTS_CONTACT As Long = 4
' A change of this setting can move an output.
Public Const FIELDIO_FLAG_MOVES_OUTPUTS As Long = 8
' A change of this setting can start a watchdog.
Public Const FIELDIO_FLAG_STARTS_WATCHDOG As Long = 16
' Enough bytes for any setting's value or range, and for any text of a plant file.
Public Const FIELDIO_TEXT_SIZE As Long = &H2000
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
' modbus://HOST[:PORT]?unit=1   modbus+rtu:PORT?unit=1&baud=9600&parity=even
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

' Reads a plant file and gives its handle. Nothing is sent: each device is opened when it is first needed.
' fieldio_get and fieldio_set, their _many and _list forms and fieldio_point_info take this handle in place of
' a device's. A name is then a signal's, whose value is scaled, or DEVICE.POINT.
Public Declare Function fieldio_plant_open Lib "fieldio.dll" (ByVal path As String, _
    ByRef plant As Long) As Long

' Frees the handle, and closes the plant's devices that have no handle of their own. Nothing is sent.
Public Declare Function fieldio_plant_close Lib "fieldio.dll" (ByVal plant As Long) As Long

' Gives the numbers of the plant's devices and signals.
Public Declare Function fieldio_plant_counts Lib "fieldio.dll" (ByVal plant As Long, ByRef devices As Long, _
    ByRef signals As Long) As Long

' Gives the name of a device, from index 0 in the order of the file.
Public Declare Function fieldio_plant_device_name Lib "fieldio.dll" (ByVal plant As Long, _
    ByVal index As Long, ByVal name_ As String, ByVal capacity As Long) As Long

' Gives a new handle to one of the plant's devices, which it opens unless the plant has. The two share one
' connection. Free the handle with fieldio_close.
Public Declare Function fieldio_plant_device Lib "fieldio.dll" (ByVal plant As Long, ByVal name_ As String, _
    ByRef device As Long) As Long

' Gives the name of a signal, from index 0 in the order of the file.
Public Declare Function fieldio_plant_signal_name Lib "fieldio.dll" (ByVal plant As Long, _
    ByVal index As Long, ByVal name_ As String, ByVal capacity As Long) As Long

' Gives what the file says of a signal: its value is raw * scale + offset, its point is DEVICE.POINT, and its
' unit may be empty. Each of the two texts has room for capacity bytes. Nothing is sent.
Public Declare Function fieldio_plant_signal_info Lib "fieldio.dll" (ByVal plant As Long, _
    ByVal name_ As String, ByRef scale_ As Double, ByRef offset As Double, ByVal point As String, _
    ByVal unit As String, ByVal capacity As Long) As Long

' Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at most 128
' words, or 2048 points as 0 and 1. A range such as "V2000-V2003" must have count values.
Public Declare Function fieldio_read_plc Lib "fieldio.dll" (ByVal device As Long, ByVal address As String, _
    ByRef values As Integer, ByVal count As Long) As Long

' Writes count values, as fieldio_read_plc reads them. Points that share a byte with these are read first
' and written back, so a change that the PLC makes to them in between is lost.
Public Declare Function fieldio_write_plc Lib "fieldio.dll" (ByVal device As Long, ByVal address As String, _
    ByRef values As Integer, ByVal count As Long) As Long

' Gives the number of points in the device's list. A memory is listed once, by its first address, such as
' "V0" or "HR0". Nothing is sent.
Public Declare Function fieldio_point_count Lib "fieldio.dll" (ByVal device As Long, _
    ByRef count As Long) As Long

' Gives the name of a point in the list, from index 0. Nothing is sent.
Public Declare Function fieldio_point_name Lib "fieldio.dll" (ByVal device As Long, ByVal index As Long, _
    ByVal name_ As String, ByVal capacity As Long) As Long

' Spells out a range such as "DO0-DO2" or "V2000:3" as "DO0,DO1,DO2", and gives the bytes that this takes with
' its terminator. With a capacity of 0 it gives only the size. Any other name stands for itself. A name that
' an input and an output share stands for the input. Nothing is sent, except to open a plant's device.
Public Declare Function fieldio_range_names Lib "fieldio.dll" (ByVal device As Long, ByVal range As String, _
    ByVal names As String, ByVal capacity As Long, ByRef size As Long) As Long

' Describes any point that fieldio_get or fieldio_set takes, listed or not: its FIELDIO_KIND_, its
' FIELDIO_FLAG_ bits and its range. Nothing is sent, except to open a plant's device.
Public Declare Function fieldio_point_info Lib "fieldio.dll" (ByVal device As Long, ByVal name_ As String, _
    ByRef kind As Long, ByRef flags As Long, ByRef lowest As Double, ByRef highest As Double) As Long

' Reads a setting, under the name and in the words that `fieldio config` has for it, such as "1s" for
' "watchdog". One that this device cannot tell gives FIELDIO_E_UNSUPPORTED.
Public Declare Function fieldio_get_setting Lib "fieldio.dll" (ByVal device As Long, ByVal name_ As String, _
    ByVal text As String, ByVal capacity As Long) As Long

' Changes a setting. It asks nobody first: fieldio_setting_info tells what a change can do. After one that
' cuts contact, close the device and open it at its new URL.
Public Declare Function fieldio_set_setting Lib "fieldio.dll" (ByVal device As Long, ByVal name_ As String, _
    ByVal text As String) As Long

' Gives the number of the device's settings. Nothing is sent.
Public Declare Function fieldio_setting_count Lib "fieldio.dll" (ByVal device As Long, _
    ByRef count As Long) As Long

' Gives the name of a setting, from index 0. Nothing is sent.
Public Declare Function fieldio_setting_name Lib "fieldio.dll" (ByVal device As Long, ByVal index As Long, _
    ByVal name_ As String, ByVal capacity As Long) As Long

' Describes a setting: its FIELDIO_SETTING_ kind, its FIELDIO_FLAG_ bits, and its range in words, such as
' "off, or 1s to 1000s". Nothing is sent.
Public Declare Function fieldio_setting_info Lib "fieldio.dll" (ByVal device As Long, ByVal name_ As String, _
    ByRef kind As Long, ByRef flags As Long, ByVal range As String, ByVal capacity As Long) As Long

' Reads one point, such as "DI3", "DI3.count", "S2.AI0" or "V2000.float". The name may be in any letter case.
' After a failure the value is NaN.
Public Declare Function fieldio_get Lib "fieldio.dll" (ByVal device As Long, ByVal name_ As String, _
    ByRef value As Double) As Long

' Writes one point, or each point of a range such as "DO0-DO3". Setting a counter to 0 clears it. An unknown
' name, an input, and a value that is out of range, NaN or not whole where it must be, give
' FIELDIO_E_ARGUMENT, and nothing is written.
Public Declare Function fieldio_set Lib "fieldio.dll" (ByVal device As Long, ByVal name_ As String, _
    ByVal value As Double) As Long

' Reads point names[i] of devices[i] into values[i], for count pairs. It sends the fewest requests that
' cover them, with all devices in flight together. A point that failed is NaN, and statuses[i] says why.
' Returns FIELDIO_OK if every point was read, and otherwise the status of the first that was not.
Public Declare Function fieldio_get_many Lib "fieldio.dll" (ByRef devices As Long, ByRef names As Long, _
    ByVal count As Long, ByRef values As Double, ByRef statuses As Long) As Long

' As fieldio_get_many, with the count names in one text and commas between them: "DI0,DI1,DI1.count".
' It is for Visual Basic 6, LabVIEW and others that cannot pass an array of texts. A range such as "DI0-DI3"
' stands for all its names, so it counts as four, with four handles, values and statuses.
Public Declare Function fieldio_get_list Lib "fieldio.dll" (ByRef devices As Long, ByVal names As String, _
    ByVal count As Long, ByRef values As Double, ByRef statuses As Long) As Long

' Writes values[i] to point names[i] of devices[i], for count pairs. All are checked before any is written.
' A name may be a range, whose points all get its value.
' The devices are then written one after the other, each in as few requests as it allows, until one fails.
Public Declare Function fieldio_set_many Lib "fieldio.dll" (ByRef devices As Long, ByRef names As Long, _
    ByVal count As Long, ByRef values As Double) As Long

' As fieldio_set_many, with the names as fieldio_get_list takes them. If count is only the number of entries
' between the commas, a range has one handle, and one value for all its points.
Public Declare Function fieldio_set_list Lib "fieldio.dll" (ByRef devices As Long, ByVal names As String, _
    ByVal count As Long, ByRef values As Double) As Long

' Tells the device's watchdog that the program is alive. The library never does that of its own accord.
' A device without a watchdog gives FIELDIO_E_UNSUPPORTED.
Public Declare Function fieldio_feed_watchdog Lib "fieldio.dll" (ByVal device As Long) As Long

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
