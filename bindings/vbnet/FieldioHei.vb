' fieldio_hei.h: what Host Engineering's library leaves to its callers. These functions read and build the
' records of HEIReadBaseDef, HEIReadIO, HEIWriteIO and HEIReadModuleStatus, and take PLC addresses as text.
'
' Each returns FIELDIO_OK, a FIELDIO_E_ status or one of the two below; fieldio_last_error() has the cause.
' Malformed records give FIELDIO_E_DAMAGED. A `format` is one of the DF_ constants of hei.h.
' A call that fails writes nothing, except that a list that does not fit sets `count` to what is needed.
'
' Generated from fieldio_hei.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    ''' <summary>The arguments of HEICCMRequest for a run of words or points.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure fieldio_hei_ccm
        Public data_type As UInteger
        Public address As UInteger
        ''' <summary>In bytes.</summary>
        Public length As UInteger
        ''' <summary>1 for points, 16 for words.</summary>
        Public element_bits As UInteger
        ''' <summary>Where the first point lies in the data, counted from bit 0 of byte 0.</summary>
        Public first_bit As UInteger

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As fieldio_hei_ccm
            Dim created As New fieldio_hei_ccm()
            Return created
        End Function
    End Structure

    ''' <summary>One slot of a base definition.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure fieldio_hei_module
        Public base As UInteger
        Public slot As UInteger
        ''' <summary>The generic module type; 0 for an empty slot, however the EBC wrote that.</summary>
        Public module_type As UInteger
        Public id As UInteger
        ''' <summary>0 if the type has no published layout. The counts are then 0 too.</summary>
        Public counts_known As UInteger
        Public bits_in As UInteger
        Public bits_out As UInteger
        Public bytes_in As UInteger
        Public bytes_out As UInteger
        Public words_in As UInteger
        Public words_out As UInteger
        Public dwords_in As UInteger
        Public dwords_out As UInteger
        Public floats_in As UInteger
        Public floats_out As UInteger
        Public doubles_in As UInteger
        Public doubles_out As UInteger
        ''' <summary>Where the bytes that follow the ID are in the buffer, and how many there are.</summary>
        Public data_offset As UInteger
        Public data_length As UInteger
        ''' <summary>From the module table, such as "analog input"; empty if it is not there.</summary>
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=52)> Public name As String

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As fieldio_hei_module
            Dim created As New fieldio_hei_module()
            created.name = ""
            Return created
        End Function
    End Structure

    ''' <summary>What one module reports.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure fieldio_hei_status
        Public base As UInteger
        Public slot As UInteger
        ''' <summary>Bits 0 to 3 say which of the next four are valid.</summary>
        Public flags As UInteger
        Public error_ As UInteger
        Public warning As UInteger
        Public info As UInteger
        ''' <summary>The channel, or the mask of channels, that a code is about.</summary>
        Public detail As UInteger
        ''' <summary>"ok", or such as "error 139, broken transmitter on channel 2".</summary>
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=292)> Public text As String

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As fieldio_hei_status
            Dim created As New fieldio_hei_status()
            created.text = ""
            Return created
        End Function
    End Structure

    ''' <summary>Consecutive inputs, outputs or configuration bytes of one module.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure fieldio_hei_block
        Public base As UInteger
        Public slot As UInteger
        Public format As UInteger
        ''' <summary>The module's number for the first element.</summary>
        Public first As UInteger
        ''' <summary>How many elements there are. Points come in eights.</summary>
        Public count As UInteger
        ''' <summary>Where the elements are in the buffer, and how many bytes they take.</summary>
        Public data_offset As UInteger
        Public data_length As UInteger

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As fieldio_hei_block
            Dim created As New fieldio_hei_block()
            Return created
        End Function
    End Structure

    Public Module FieldioHei
        Private Const Library As String = "fieldio"

        ''' <summary>The result does not fit the capacity that was given.</summary>
        Public Const FIELDIO_HEI_E_NO_ROOM As Integer = 100
        ''' <summary>The records are well formed, but do not hold that element.</summary>
        Public Const FIELDIO_HEI_E_MISSING As Integer = 101

        ''' <summary>
        ''' Adds a block to a request for HEIWriteIO, HEIWriteConfigData or LinkMonitor.Data. `*size` is the
        ''' request's length so far: start with 0. After each fieldio_hei_add_ call the request is ready to
        ''' send. `data` is `length` bytes, little-endian, with the lowest point in bit 0. `first` is 0 unless
        ''' the module takes an offset.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_hei_add_block(<[In](), Out()> ByVal request As Byte(), _
            ByVal capacity As UInteger, ByRef size As UInteger, ByVal base As UInteger, _
            ByVal slot As UInteger, ByVal format As UInteger, ByVal first As UInteger, ByVal data As Byte(), _
            ByVal length As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Adds to a request what switches one discrete output. The module's other points stay as the request
        ''' already has them, or else as they are in `io`, which HEIReadIO has just filled. What comes before
        ''' a delay is left as it is, so on, a delay and off make a pulse.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_hei_add_output(<[In](), Out()> ByVal request As Byte(), _
            ByVal capacity As UInteger, ByRef size As UInteger, ByVal io As Byte(), _
            ByVal io_size As UInteger, ByVal base As UInteger, ByVal slot As UInteger, _
            ByVal point As UInteger, ByVal on_ As Byte) As Integer
        End Function

        ''' <summary>
        ''' Adds to a request a pause of `periods` times 50 microseconds. Such a request is sent only once.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_hei_add_delay(<[In](), Out()> ByVal request As Byte(), _
            ByVal capacity As UInteger, ByRef size As UInteger, ByVal periods As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Adds a module to a request for HEIWriteBaseDef. `data` is the `length` bytes that follow the ID;
        ''' for type 1 they count the discrete inputs, discrete outputs, word inputs and word outputs.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_hei_add_module(<[In](), Out()> ByVal request As Byte(), _
            ByVal capacity As UInteger, ByRef size As UInteger, ByVal base As UInteger, _
            ByVal slot As UInteger, ByVal module_type As UInteger, ByVal id As UInteger, _
            ByVal data As Byte(), ByVal length As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Works out the CCM request for `count` words or points from an address such as "V2000", "X17" or
        ''' "c100". The number is octal. The areas are V, TA and CTA (words), and X, Y, C, S, T, CT, SP, GX
        ''' and GY (points).
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_hei_parse_address(ByVal address As String, ByVal count As UInteger, _
            ByRef ccm As fieldio_hei_ccm) As Integer
        End Function

        ''' <summary>
        ''' Reads up to 128 words, or 2048 points as 0 and 1, from the PLC behind an ECOM. `device` points to
        ''' an open HEIDevice. It waits for the result even while ParallelPackets is set.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_hei_read_plc(ByRef device As HEIDevice, ByVal address As String, _
            <[In](), Out()> ByVal values As UShort(), ByVal count As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Writes words or points, as fieldio_hei_read_plc reads them. CCM writes whole bytes: points that
        ''' share a byte with these are read first and written back, so a change that the PLC makes in between
        ''' is lost.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_hei_write_plc(ByRef device As HEIDevice, ByVal address As String, _
            ByVal values As UShort(), ByVal count As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Lists the slots in what HEIReadBaseDef gave. `family` is DeviceDef.PLCFamily, or 0; it only picks
        ''' the names.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_hei_list_modules(ByVal records As Byte(), ByVal size As UInteger, _
            ByVal family As UInteger, <[In](), Out()> ByVal modules As fieldio_hei_module(), _
            ByVal capacity As UInteger, ByRef count As UInteger) As Integer
        End Function

        ''' <summary>Lists the statuses in what HEIReadModuleStatus gave.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_hei_list_statuses(ByVal records As Byte(), ByVal size As UInteger, _
            <[In](), Out()> ByVal statuses As fieldio_hei_status(), ByVal capacity As UInteger, _
            ByRef count As UInteger) As Integer
        End Function

        ''' <summary>Lists the blocks in what HEIReadIO, HEIWriteIO or HEIReadConfigData gave.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_hei_list_blocks(ByVal records As Byte(), ByVal size As UInteger, _
            <[In](), Out()> ByVal blocks As fieldio_hei_block(), ByVal capacity As UInteger, _
            ByRef count As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Gets element `index` of a module, counted from 0. A point is 0 or 1, and integers are unsigned;
        ''' a double holds each exactly.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_hei_get_value(ByVal records As Byte(), ByVal size As UInteger, _
            ByVal base As UInteger, ByVal slot As UInteger, ByVal format As UInteger, _
            ByVal index As UInteger, ByRef value As Double) As Integer
        End Function
    End Module
End Namespace
