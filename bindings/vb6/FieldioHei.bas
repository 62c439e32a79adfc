Attribute VB_Name = "FieldioHei"
' fieldio_hei.h: what Host Engineering's library leaves to its callers. These functions read and build the
' records of HEIReadBaseDef, HEIReadIO, HEIWriteIO and HEIReadModuleStatus, and take PLC addresses as text.
'
' Each returns FIELDIO_OK, a FIELDIO_E_ status or one of the two below; fieldio_last_error() has the cause.
' Malformed records give FIELDIO_E_DAMAGED. A `format` is one of the DF_ constants of hei.h.
' A call that fails writes nothing, except that a list that does not fit sets `count` to what is needed.
'
' Generated from fieldio_hei.h by `make bindings`; do not edit.
' Needs HEI.bas.
Option Explicit

' The result does not fit the capacity that was given.
Public Const FIELDIO_HEI_E_NO_ROOM As Long = 100
' The records are well formed, but do not hold that element.
Public Const FIELDIO_HEI_E_MISSING As Long = 101

' The arguments of HEICCMRequest for a run of words or points.
Public Type fieldio_hei_ccm
    data_type As Long
    address As Long
    ' In bytes.
    length As Long
    ' 1 for points, 16 for words.
    element_bits As Long
    ' Where the first point lies in the data, counted from bit 0 of byte 0.
    first_bit As Long
End Type

' One slot of a base definition.
Public Type fieldio_hei_module
    base As Long
    slot As Long
    ' The generic module type; 0 for an empty slot, however the EBC wrote that.
    module_type As Long
    id As Long
    ' 0 if the type has no published layout. The counts are then 0 too.
    counts_known As Long
    bits_in As Long
    bits_out As Long
    bytes_in As Long
    bytes_out As Long
    words_in As Long
    words_out As Long
    dwords_in As Long
    dwords_out As Long
    floats_in As Long
    floats_out As Long
    doubles_in As Long
    doubles_out As Long
    ' Where the bytes that follow the ID are in the buffer, and how many there are.
    data_offset As Long
    data_length As Long
    ' From the module table, such as "analog input"; empty if it is not there.
    name_(0 To 51) As Byte
End Type

' What one module reports.
Public Type fieldio_hei_status
    base As Long
    slot As Long
    ' Bits 0 to 3 say which of the next four are valid.
    flags As Long
    error_ As Long
    warning As Long
    info As Long
    ' The channel, or the mask of channels, that a code is about.
    detail As Long
    ' "ok", or such as "error 139, broken transmitter on channel 2".
    text(0 To 291) As Byte
End Type

' Consecutive inputs, outputs or configuration bytes of one module.
Public Type fieldio_hei_block
    base As Long
    slot As Long
    format As Long
    ' The module's number for the first element.
    first As Long
    ' How many elements there are. Points come in eights.
    count As Long
    ' Where the elements are in the buffer, and how many bytes they take.
    data_offset As Long
    data_length As Long
End Type

' Adds a block to a request for HEIWriteIO, HEIWriteConfigData or LinkMonitor.Data. `*size` is the
' request's length so far: start with 0. After each fieldio_hei_add_ call the request is ready to send.
' `data` is `length` bytes, little-endian, with the lowest point in bit 0. `first` is 0 unless the module
' takes an offset.
Public Declare Function fieldio_hei_add_block Lib "fieldio.dll" (ByRef request As Byte, _
    ByVal capacity As Long, ByRef size As Long, ByVal base As Long, ByVal slot As Long, _
    ByVal format As Long, ByVal first As Long, ByRef data As Any, ByVal length As Long) As Long

' Adds to a request what switches one discrete output. The module's other points stay as the request
' already has them, or else as they are in `io`, which HEIReadIO has just filled. What comes before a delay
' is left as it is, so on, a delay and off make a pulse.
Public Declare Function fieldio_hei_add_output Lib "fieldio.dll" (ByRef request As Byte, _
    ByVal capacity As Long, ByRef size As Long, ByRef io As Byte, ByVal io_size As Long, ByVal base As Long, _
    ByVal slot As Long, ByVal point As Long, ByVal on_ As Byte) As Long

' Adds to a request a pause of `periods` times 50 microseconds. Such a request is sent only once.
Public Declare Function fieldio_hei_add_delay Lib "fieldio.dll" (ByRef request As Byte, _
    ByVal capacity As Long, ByRef size As Long, ByVal periods As Long) As Long

' Adds a module to a request for HEIWriteBaseDef. `data` is the `length` bytes that follow the ID; for
' type 1 they count the discrete inputs, discrete outputs, word inputs and word outputs.
Public Declare Function fieldio_hei_add_module Lib "fieldio.dll" (ByRef request As Byte, _
    ByVal capacity As Long, ByRef size As Long, ByVal base As Long, ByVal slot As Long, _
    ByVal module_type As Long, ByVal id As Long, ByRef data As Byte, ByVal length As Long) As Long

' Works out the CCM request for `count` words or points from an address such as "V2000", "X17" or "c100".
' The number is octal. The areas are V, TA and CTA (words), and X, Y, C, S, T, CT, SP, GX and GY (points).
Public Declare Function fieldio_hei_parse_address Lib "fieldio.dll" (ByVal address As String, _
    ByVal count As Long, ByRef ccm As fieldio_hei_ccm) As Long

' Reads up to 128 words, or 2048 points as 0 and 1, from the PLC behind an ECOM. `device` points to an
' open HEIDevice. It waits for the result even while ParallelPackets is set.
Public Declare Function fieldio_hei_read_plc Lib "fieldio.dll" (ByRef device As HEIDevice, _
    ByVal address As String, ByRef values As Integer, ByVal count As Long) As Long

' Writes words or points, as fieldio_hei_read_plc reads them. CCM writes whole bytes: points that share
' a byte with these are read first and written back, so a change that the PLC makes in between is lost.
Public Declare Function fieldio_hei_write_plc Lib "fieldio.dll" (ByRef device As HEIDevice, _
    ByVal address As String, ByRef values As Integer, ByVal count As Long) As Long

' Lists the slots in what HEIReadBaseDef gave. `family` is DeviceDef.PLCFamily, or 0; it only picks the names.
Public Declare Function fieldio_hei_list_modules Lib "fieldio.dll" (ByRef records As Byte, _
    ByVal size As Long, ByVal family As Long, ByRef modules As fieldio_hei_module, ByVal capacity As Long, _
    ByRef count As Long) As Long

' Lists the statuses in what HEIReadModuleStatus gave.
Public Declare Function fieldio_hei_list_statuses Lib "fieldio.dll" (ByRef records As Byte, _
    ByVal size As Long, ByRef statuses As fieldio_hei_status, ByVal capacity As Long, _
    ByRef count As Long) As Long

' Lists the blocks in what HEIReadIO, HEIWriteIO or HEIReadConfigData gave.
Public Declare Function fieldio_hei_list_blocks Lib "fieldio.dll" (ByRef records As Byte, _
    ByVal size As Long, ByRef blocks As fieldio_hei_block, ByVal capacity As Long, _
    ByRef count As Long) As Long

' Gets element `index` of a module, counted from 0. A point is 0 or 1, and integers are unsigned;
' a double holds each exactly.
Public Declare Function fieldio_hei_get_value Lib "fieldio.dll" (ByRef records As Byte, ByVal size As Long, _
    ByVal base As Long, ByVal slot As Long, ByVal format As Long, ByVal index As Long, _
    ByRef value As Double) As Long
