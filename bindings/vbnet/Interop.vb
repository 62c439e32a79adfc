Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    ''' <summary>Conversions for the pointers and byte buffers of the C APIs.</summary>
    Public NotInheritable Class Interop
        ''' <summary>Copies the UTF-8 text at an address, and does not free it.</summary>
        Public Shared Function Text(ByVal address As IntPtr) As String
            If address = IntPtr.Zero Then Return Nothing
            Dim length As Integer = 0
            While Marshal.ReadByte(address, length) <> 0
                length += 1
            End While
            Dim bytes(length - 1) As Byte
            Marshal.Copy(address, bytes, 0, length)
            Return Encoding.UTF8.GetString(bytes)
        End Function

        ''' <summary>A structure's bytes, for a function that takes it as a buffer.</summary>
        Public Shared Function ToBytes(Of T As Structure)(ByVal value As T) As Byte()
            Dim bytes(Marshal.SizeOf(GetType(T)) - 1) As Byte
            Dim pinned As GCHandle = GCHandle.Alloc(bytes, GCHandleType.Pinned)
            Try
                Marshal.StructureToPtr(value, pinned.AddrOfPinnedObject(), False)
            Finally
                pinned.Free()
            End Try
            Return bytes
        End Function

        ''' <summary>The structure at the start of a buffer.</summary>
        Public Shared Function FromBytes(Of T As Structure)(ByVal bytes As Byte()) As T
            If bytes.Length < Marshal.SizeOf(GetType(T)) Then
                Throw New ArgumentException("The buffer is shorter than a " & GetType(T).Name & ".", "bytes")
            End If
            Dim pinned As GCHandle = GCHandle.Alloc(bytes, GCHandleType.Pinned)
            Try
                Return CType(Marshal.PtrToStructure(pinned.AddrOfPinnedObject(), GetType(T)), T)
            Finally
                pinned.Free()
            End Try
        End Function
    End Class
End Namespace
