Attribute VB_Name = "L8000"
' L8000.h: L-8000 digital I/O modules on RS-485, over their ASCII protocol or Modbus RTU.
'
' Every function returns L8000_OK or an L8000_E_ status, and fieldio_last_error() in fieldio.h has the
' cause in words. Outputs are written only on success. Any function may be called from any thread.
' Channels count from 0, and bit 0 is channel 0. A flag is 0 or 1. Only a harmless read is ever sent twice.
'
' Generated from L8000.h by `make bindings`; do not edit.
Option Explicit

' Success.
Public Const L8000_OK As Long = 0
' An argument is null or out of range. Nothing was sent.
Public Const L8000_E_ARGUMENT As Long = 1
' The handle is not open. Nothing was sent.
Public Const L8000_E_HANDLE As Long = 2
' fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.
Public Const L8000_E_SETTINGS As Long = 3
' The model or the protocol lacks the operation.
Public Const L8000_E_UNSUPPORTED As Long = 4
' The port could not be opened, or it failed. The next call opens it again.
Public Const L8000_E_LINK As Long = 5
' No reply came in time. A write may or may not have been carried out.
Public Const L8000_E_NO_REPLY As Long = 6
' A reply came but cannot be trusted. A write may or may not have been carried out.
Public Const L8000_E_DAMAGED As Long = 7
' The module answered that it will not do this.
Public Const L8000_E_REFUSED As Long = 8
' The module ignored the command, because its host watchdog has tripped.
Public Const L8000_E_WATCHDOG_TRIPPED As Long = 10
' A fault in fieldio itself.
Public Const L8000_E_INTERNAL As Long = 11
' Protocol: ASCII without checksums, as from the factory.
Public Const L8000_ASCII As Long = 0
' Protocol: ASCII with checksums.
Public Const L8000_ASCII_CHECKSUM As Long = 1
' Protocol: Modbus RTU.
Public Const L8000_RTU As Long = 2
' For L8000_scan: 1 << L8000_ASCII.
Public Const L8000_SCAN_ASCII As Long = 1
' For L8000_scan: 1 << L8000_ASCII_CHECKSUM.
Public Const L8000_SCAN_ASCII_CHECKSUM As Long = 2
' For L8000_scan: 1 << L8000_RTU.
Public Const L8000_SCAN_RTU As Long = 4
' For L8000_scan: every protocol.
Public Const L8000_SCAN_ALL As Long = 7
' Command set: what every firmware has. The default.
Public Const L8000_COMMANDS_COMMON As Long = 0
' Command set, ASCII: @AA, @AA(data) and #AA1CDD, which are the shortest.
Public Const L8000_COMMANDS_SHORT As Long = 1
' Command set, ASCII: the @AADI and @AADO commands of firmware D04.01.
Public Const L8000_COMMANDS_EXTENDED As Long = 2
' Command set, Modbus: coils and registers in place of function 0x46.
Public Const L8000_COMMANDS_STANDARD_MODBUS As Long = 3
' Latch: the input has read 0.
Public Const L8000_LATCH_LOW As Long = 0
' Latch: the input has read 1.
Public Const L8000_LATCH_HIGH As Long = 1
' Count edge: from 1 to 0, as from the factory.
Public Const L8000_EDGE_FALLING As Long = 0
' Count edge: from 0 to 1.
Public Const L8000_EDGE_RISING As Long = 1
' After a counter is read: nothing.
Public Const L8000_KEEP As Long = 0
' After a counter is read: the module clears the overflow flag.
Public Const L8000_CLEAR_OVERFLOW As Long = 1
' After a counter is read: the module clears the flag and the count.
Public Const L8000_CLEAR_ALL As Long = 2
' Preset: the outputs at power-on.
Public Const L8000_POWER_ON_VALUE As Long = 0
' Preset: the outputs once the host watchdog has tripped.
Public Const L8000_SAFE_VALUE As Long = 1
' Holds any name, model or firmware version, with its terminator.
Public Const L8000_TEXT_SIZE As Long = 16
' Holds any reply of L8000_raw.
Public Const L8000_RAW_SIZE As Long = 260

' A device that answered a scan.
Public Type L8000_Found
    ' A module in INIT mode answers at 0.
    address As Long
    ' The baud rate.
    baud As Long
    ' L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
    protocol As Long
    ' The model, unless the module has been renamed. Empty if it told none.
    name_(0 To 15) As Byte
End Type

' Opens "COM3", "/dev/ttyUSB0", "tcp://host:port" or "rfc2217://host:port" at 1200 to 115200 baud, and
' sends no request. `timeout_ms` is how long a module may take to answer; the frames' own time on the wire
' is added. Buses opened on one port share it and take turns.
Public Declare Function L8000_open Lib "fieldio.dll" (ByVal port As String, ByVal baud As Long, _
    ByVal timeout_ms As Long, ByRef bus As Long) As Long

' Closes the bus and the handles of its modules. A call that is under way on another thread finishes.
Public Declare Function L8000_close Lib "fieldio.dll" (ByVal bus As Long) As Long

' Gives a handle for the module at `address`. With a model such as "8050" it sends nothing; with NULL it
' asks for the module's name. `protocol` is L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
Public Declare Function L8000_attach Lib "fieldio.dll" (ByVal bus As Long, ByVal address As Byte, _
    ByVal model As String, ByVal protocol As Long, ByRef module As Long) As Long

' Closes one module's handle, and sends nothing.
Public Declare Function L8000_detach Lib "fieldio.dll" (ByVal module As Long) As Long

' Tells the handle's model, such as "8050", and its numbers of inputs and outputs. It sends nothing.
Public Declare Function L8000_get_model Lib "fieldio.dll" (ByVal module As Long, ByVal model As String, _
    ByVal capacity As Long, ByRef inputs As Long, ByRef outputs As Long) As Long

' Chooses among the commands that do the same job, with an L8000_COMMANDS_ value. It sends nothing.
Public Declare Function L8000_use_commands Lib "fieldio.dll" (ByVal module As Long, _
    ByVal commands As Long) As Long

' Sends any request and gives its reply, a refusal too. The checksum and CR, or the CRC, are added to the
' one and checked and taken off the other. A Modbus frame starts with the address. A request that is never
' answered gives length 0. The reply has no terminator, and `capacity` must be at least L8000_RAW_SIZE, so
' that no reply is lost.
Public Declare Function L8000_raw Lib "fieldio.dll" (ByVal bus As Long, ByVal protocol As Long, _
    ByRef request As Byte, ByVal request_length As Long, ByRef reply As Byte, ByVal capacity As Long, _
    ByRef reply_length As Long) As Long

' Reads the name: the model, unless it has been changed. L8000_TEXT_SIZE is always enough.
Public Declare Function L8000_read_name Lib "fieldio.dll" (ByVal module As Long, ByVal name_ As String, _
    ByVal capacity As Long) As Long

' Sets the name: 1 to 6 printable characters. ASCII only.
Public Declare Function L8000_set_name Lib "fieldio.dll" (ByVal module As Long, _
    ByVal name_ As String) As Long

' Reads the firmware version, such as "D02.01". L8000_TEXT_SIZE is always enough.
Public Declare Function L8000_read_firmware Lib "fieldio.dll" (ByVal module As Long, _
    ByVal version As String, ByVal capacity As Long) As Long

' Reads the stored address and baud rate, and whether the module uses checksums (ASCII) or checks the CRC
' (Modbus). At address 0 it reads those of a module in INIT mode.
Public Declare Function L8000_read_config Lib "fieldio.dll" (ByVal module As Long, ByRef address As Byte, _
    ByRef baud As Long, ByRef checksum As Byte) As Long

' Stores what L8000_read_config reads. Baud rate and checksum come into force at the next power-on; for
' the address see L8000_set_address. In ASCII it uses soft INIT if that is needed.
Public Declare Function L8000_write_config Lib "fieldio.dll" (ByVal module As Long, ByVal address As Byte, _
    ByVal baud As Long, ByVal checksum As Byte) As Long

' Stores a new address. In ASCII it is in force at once and the handle follows it, unless the handle is at
' address 0, where a module in INIT mode stays. In Modbus it comes into force at the next power-on.
Public Declare Function L8000_set_address Lib "fieldio.dll" (ByVal module As Long, _
    ByVal address As Byte) As Long

' Reads whether the module will talk Modbus after its next power-on, and whether its firmware can.
Public Declare Function L8000_read_protocol Lib "fieldio.dll" (ByVal module As Long, ByRef modbus As Byte, _
    ByRef modbus_supported As Byte) As Long

' Makes the module talk Modbus RTU after its next power-on, through soft INIT if that is needed.
Public Declare Function L8000_switch_to_modbus Lib "fieldio.dll" (ByVal module As Long) As Long

' Makes the module talk ASCII after its next power-on, through soft INIT if that is needed.
Public Declare Function L8000_switch_to_ascii Lib "fieldio.dll" (ByVal module As Long) As Long

' Lets baud rate, checksum and protocol be changed for up to 60 seconds; 0 forbids it again. Only raw
' commands need this. ASCII only.
Public Declare Function L8000_soft_init Lib "fieldio.dll" (ByVal module As Long, _
    ByVal seconds As Long) As Long

' Reads whether the module has started since this was last asked. Asking clears the flag.
Public Declare Function L8000_take_reset_flag Lib "fieldio.dll" (ByVal module As Long, _
    ByRef was_reset As Byte) As Long

' Restarts the module, which gives the outputs their power-on value. In ASCII success means "sent".
Public Declare Function L8000_reboot Lib "fieldio.dll" (ByVal module As Long) As Long

' Restores the factory's settings, the address and baud rate among them. In ASCII it needs the INIT pin.
Public Declare Function L8000_factory_reset Lib "fieldio.dll" (ByVal module As Long) As Long

' Reads whether the inputs' and the outputs' LEDs are lit while a channel is active, or else while it is
' not.
Public Declare Function L8000_read_leds Lib "fieldio.dll" (ByVal module As Long, ByRef input_ As Byte, _
    ByRef output As Byte) As Long

' Sets what L8000_read_leds reads.
Public Declare Function L8000_set_leds Lib "fieldio.dll" (ByVal module As Long, ByVal input_ As Byte, _
    ByVal output As Byte) As Long

' Reads what an active input reads, and the value that switches an output on.
Public Declare Function L8000_read_active_states Lib "fieldio.dll" (ByVal module As Long, _
    ByRef input_ As Byte, ByRef output As Byte) As Long

' Sets what L8000_read_active_states reads. `output` is 1 from the factory, and 0 inverts every output.
Public Declare Function L8000_set_active_states Lib "fieldio.dll" (ByVal module As Long, _
    ByVal input_ As Byte, ByVal output As Byte) As Long

' Reads one input's counter. It stops at 65535 unless overflow mode is on.
Public Declare Function L8000_read_counter Lib "fieldio.dll" (ByVal module As Long, ByVal channel As Byte, _
    ByRef count As Long) As Long

' Reads `length` counters from channel `first` on. Modbus does it in one exchange.
Public Declare Function L8000_read_counters Lib "fieldio.dll" (ByVal module As Long, ByVal first As Byte, _
    ByVal length As Byte, ByRef counts As Long) As Long

' Reads one counter with its overflow flag, which needs firmware D04.06. `after` is L8000_KEEP,
' L8000_CLEAR_OVERFLOW or L8000_CLEAR_ALL. If a read that clears fails, the module may have cleared.
Public Declare Function L8000_read_counter_with_overflow Lib "fieldio.dll" (ByVal module As Long, _
    ByVal channel As Byte, ByVal after As Long, ByRef count As Long, ByRef overflowed As Byte) As Long

' Clears one counter.
Public Declare Function L8000_clear_counter Lib "fieldio.dll" (ByVal module As Long, _
    ByVal channel As Byte) As Long

' Clears the counters whose bits are set. Modbus does it in one exchange.
Public Declare Function L8000_clear_counters Lib "fieldio.dll" (ByVal module As Long, _
    ByVal channels As Long) As Long

' Reads whether the counters wrap and set a flag, rather than stop.
Public Declare Function L8000_read_overflow_mode Lib "fieldio.dll" (ByVal module As Long, _
    ByRef on_ As Byte) As Long

' Makes the counters wrap and set a flag, or stop at 65535.
Public Declare Function L8000_set_overflow_mode Lib "fieldio.dll" (ByVal module As Long, _
    ByVal on_ As Byte) As Long

' Reads the edge that all the counters count: L8000_EDGE_FALLING or L8000_EDGE_RISING.
Public Declare Function L8000_read_count_edge Lib "fieldio.dll" (ByVal module As Long, _
    ByRef edge As Long) As Long

' Sets the edge that all the counters count.
Public Declare Function L8000_set_count_edge Lib "fieldio.dll" (ByVal module As Long, _
    ByVal edge As Long) As Long

' Reads how long a level must last to be counted. ASCII only.
Public Declare Function L8000_read_debounce Lib "fieldio.dll" (ByVal module As Long, _
    ByRef time_ms As Long) As Long

' Sets how long a level must last to be counted: 2 to 510 ms, in steps of 2. ASCII only.
Public Declare Function L8000_set_debounce Lib "fieldio.dll" (ByVal module As Long, _
    ByVal time_ms As Long) As Long

' Reads the inputs and the outputs. A model that lacks one kind gives 0 for it. In Modbus a model with
' both costs two exchanges.
Public Declare Function L8000_read_io Lib "fieldio.dll" (ByVal module As Long, ByRef inputs As Long, _
    ByRef outputs As Long) As Long

' Reads the inputs.
Public Declare Function L8000_read_inputs Lib "fieldio.dll" (ByVal module As Long, _
    ByRef inputs As Long) As Long

' Reads the outputs.
Public Declare Function L8000_read_outputs Lib "fieldio.dll" (ByVal module As Long, _
    ByRef outputs As Long) As Long

' Reads one input.
Public Declare Function L8000_read_input Lib "fieldio.dll" (ByVal module As Long, ByVal channel As Byte, _
    ByRef on_ As Byte) As Long

' Reads one output.
Public Declare Function L8000_read_output Lib "fieldio.dll" (ByVal module As Long, ByVal channel As Byte, _
    ByRef on_ As Byte) As Long

' Sets all outputs at once. A bit for an output that the model lacks is an error.
Public Declare Function L8000_write_outputs Lib "fieldio.dll" (ByVal module As Long, _
    ByVal outputs As Long) As Long

' Sets outputs 0 to 7 (bank 0) or 8 to 15 (bank 1), and leaves the others.
Public Declare Function L8000_write_output_bank Lib "fieldio.dll" (ByVal module As Long, ByVal bank As Byte, _
    ByVal outputs As Byte) As Long

' Sets one output, and leaves the others.
Public Declare Function L8000_write_output Lib "fieldio.dll" (ByVal module As Long, ByVal channel As Byte, _
    ByVal on_ As Byte) As Long

' Reads which inputs have been low (L8000_LATCH_LOW) or high (L8000_LATCH_HIGH) since the latches were
' cleared.
Public Declare Function L8000_read_latches Lib "fieldio.dll" (ByVal module As Long, ByVal latch As Long, _
    ByRef inputs As Long) As Long

' Clears the high and the low latches.
Public Declare Function L8000_clear_latches Lib "fieldio.dll" (ByVal module As Long) As Long

' Makes every module that talks `protocol` store its channels at the same moment. ASCII only. None
' answers, so success means "sent".
Public Declare Function L8000_sample_all Lib "fieldio.dll" (ByVal bus As Long, _
    ByVal protocol As Long) As Long

' Reads what the module stored at the last L8000_sample_all. `fresh` is 0 if it has been read before.
' ASCII only.
Public Declare Function L8000_read_sample Lib "fieldio.dll" (ByVal module As Long, ByRef inputs As Long, _
    ByRef outputs As Long, ByRef fresh As Byte) As Long

' Looks for modules from address `first` to `last`, with probes that change nothing. An empty address
' costs one timeout for each baud rate and protocol.
'
' With `baud_count` 0 it tries every rate; behind tcp:// only the bus's own. `protocols` is a sum of
' L8000_SCAN_ values. `progress` may be NULL. `count` is the number of devices that answered, and the
' first `capacity` of them are stored in `found`, which may be NULL if that is 0.
Public Declare Function L8000_scan Lib "fieldio.dll" (ByVal bus As Long, ByVal first As Byte, _
    ByVal last As Byte, ByRef bauds As Long, ByVal baud_count As Long, ByVal protocols As Long, _
    ByVal progress As Long, ByVal context As Long, ByRef found As L8000_Found, ByVal capacity As Long, _
    ByRef count As Long) As Long

' Feeds the module's watchdog; no other traffic does. In Modbus the module answers. In ASCII it is the
' same as L8000_host_ok_all.
Public Declare Function L8000_host_ok Lib "fieldio.dll" (ByVal module As Long) As Long

' Feeds the watchdog of every module that talks `protocol`. None answers, so success means "sent".
Public Declare Function L8000_host_ok_all Lib "fieldio.dll" (ByVal bus As Long, _
    ByVal protocol As Long) As Long

' Reads the watchdog's settings and state. Tripping switches it off.
Public Declare Function L8000_read_watchdog Lib "fieldio.dll" (ByVal module As Long, ByRef enabled As Byte, _
    ByRef tripped As Byte, ByRef timeout_ms As Long) As Long

' Reads whether the watchdog has tripped, in one exchange.
Public Declare Function L8000_read_watchdog_tripped Lib "fieldio.dll" (ByVal module As Long, _
    ByRef tripped As Byte) As Long

' Starts the watchdog: 100 to 25500 ms, in steps of 100. Without a host-OK in that time the outputs take
' their safe value, and writes give L8000_E_WATCHDOG_TRIPPED until L8000_clear_watchdog.
Public Declare Function L8000_enable_watchdog Lib "fieldio.dll" (ByVal module As Long, _
    ByVal timeout_ms As Long) As Long

' Stops the watchdog, and keeps its timeout.
Public Declare Function L8000_disable_watchdog Lib "fieldio.dll" (ByVal module As Long) As Long

' Lets the outputs be written again after a trip. The watchdog stays off until it is enabled again.
Public Declare Function L8000_clear_watchdog Lib "fieldio.dll" (ByVal module As Long) As Long

' Reads L8000_POWER_ON_VALUE or L8000_SAFE_VALUE.
Public Declare Function L8000_read_preset Lib "fieldio.dll" (ByVal module As Long, ByVal preset As Long, _
    ByRef outputs As Long) As Long

' Sets L8000_POWER_ON_VALUE or L8000_SAFE_VALUE, and leaves the outputs alone. Modbus only.
Public Declare Function L8000_write_preset Lib "fieldio.dll" (ByVal module As Long, ByVal preset As Long, _
    ByVal outputs As Long) As Long

' Copies the present outputs to L8000_POWER_ON_VALUE or L8000_SAFE_VALUE. It gives L8000_E_ARGUMENT while
' the last write of outputs through this handle has failed.
Public Declare Function L8000_store_preset Lib "fieldio.dll" (ByVal module As Long, _
    ByVal preset As Long) As Long
