' hei_pas.h: the stdcall twins of the functions in hei.h, as HEI_PAS.dll exports them. The two sets
' share all state: a device opened through one works through the other.
'
' Generated from hei_pas.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    Public Module HEI_PAS
        ' With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#If FIELDIO_PORTABLE Then
        Private Const Library As String = "fieldio"
#Else
        Private Const Library As String = "HEI_PAS.dll"
#End If


        ''' <summary>HEIOpen, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIOpen(ByVal HEIAPIVersion As UShort) As Integer
        End Function

        ''' <summary>HEIClose, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIClose() As Integer
        End Function

        ''' <summary>HEIOpenTransport, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIOpenTransport(ByRef pTransport As HEITransport, ByVal Version As UShort, _
            ByVal pSourceAddress As IntPtr) As Integer
        End Function

        ''' <summary>HEICloseTransport, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEICloseTransport(ByRef pTransport As HEITransport) As Integer
        End Function

        ''' <summary>HEIQueryDevices, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIQueryDevices(ByRef pTransport As HEITransport, _
            <[In](), Out()> ByVal pDevices As HEIDevice(), ByRef pNumDevices As UShort, _
            ByVal HEIAPIVersion As UShort) As Integer
        End Function

        ''' <summary>HEIOpenDevice, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIOpenDevice(ByRef pTransport As HEITransport, ByRef pDevice As HEIDevice, _
            ByVal HEIAPIVersion As UShort, ByVal Timeout As UShort, ByVal Retrys As UShort, _
            ByVal UseAddressedBroadcast As Integer) As Integer
        End Function

        ''' <summary>HEICloseDevice, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEICloseDevice(ByRef pDevice As HEIDevice) As Integer
        End Function

        ''' <summary>HEIQueryDeviceData, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIQueryDeviceData(ByRef pTransport As HEITransport, _
            <[In](), Out()> ByVal pDevices As HEIDevice(), ByRef pNumDevices As UShort, _
            ByVal HEIAPIVersion As UShort, ByVal DataType As UShort, <[In](), Out()> ByVal pData As Byte(), _
            ByVal SizeofData As UShort) As Integer
        End Function

        ''' <summary>HEIReadSupportInfo, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadSupportInfo(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pSupportInfo As Byte(), ByVal SizeOfSupportInfo As UShort) As Integer
        End Function

        ''' <summary>HEIReadVersionInfo, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadVersionInfo(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pVerInfo As Byte(), ByVal SizeVerInfo As UShort) As Integer
        End Function

        ''' <summary>HEIReadBaseDef, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadBaseDef(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pBaseDefInfo As Byte(), ByRef pSizeOfBaseDefInfo As UShort) As Integer
        End Function

        ''' <summary>HEIWriteBaseDef, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIWriteBaseDef(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pInputBaseDef As Byte(), ByVal SizeOfInputBaseDef As UShort, _
            <[In](), Out()> ByVal pOutputBaseDef As Byte(), ByRef pSizeOfOutputBaseDef As UShort) As Integer
        End Function

        ''' <summary>HEIReadDeviceDef, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadDeviceDef(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pModuleDefInfo As Byte(), ByVal SizeOfModuleDefInfo As UShort) As Integer
        End Function

        ''' <summary>HEIReadIO, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadIO(ByRef pDevice As HEIDevice, <[In](), Out()> ByVal pData As Byte(), _
            ByRef DataSize As UShort) As Integer
        End Function

        ''' <summary>HEIWriteIO, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIWriteIO(ByRef pDevice As HEIDevice, <[In](), Out()> ByVal pData As Byte(), _
            ByVal SizeofData As UShort, <[In](), Out()> ByVal pReturnData As Byte(), _
            ByRef pSizeofReturnData As UShort) As Integer
        End Function

        ''' <summary>HEIReadIOEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadIOEx(<[In](), Out()> ByVal apDevice As IntPtr(), _
            <[In](), Out()> ByVal apData As IntPtr(), <[In](), Out()> ByVal aSizeofData As UShort(), _
            <[In](), Out()> ByVal aErrorCode As Integer(), ByVal DeviceCount As Integer) As Integer
        End Function

        ''' <summary>HEIWriteIOEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIWriteIOEx(<[In](), Out()> ByVal apDevice As IntPtr(), _
            <[In](), Out()> ByVal apData As IntPtr(), <[In](), Out()> ByVal aSizeofData As UShort(), _
            <[In](), Out()> ByVal apReturnData As IntPtr(), _
            <[In](), Out()> ByVal aSizeofReturnData As UShort(), _
            <[In](), Out()> ByVal aErrorCode As Integer(), ByVal DeviceCount As Integer) As Integer
        End Function

        ''' <summary>HEIReadSetupData, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadSetupData(ByRef pDevice As HEIDevice, ByVal SetupType As UShort, _
            <[In](), Out()> ByVal pData As Byte(), ByRef pSizeofData As UShort) As Integer
        End Function

        ''' <summary>HEIWriteSetupData, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIWriteSetupData(ByRef pDevice As HEIDevice, ByVal SetupType As UShort, _
            <[In](), Out()> ByVal pData As Byte(), ByVal SizeofData As UShort) As Integer
        End Function

        ''' <summary>HEIDeleteSetupData, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIDeleteSetupData(ByRef pDevice As HEIDevice, _
            ByVal SetupType As UShort) As Integer
        End Function

        ''' <summary>HEIEnumSetupData, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIEnumSetupData(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As UShort(), ByRef pSizeofDataInWords As UShort) As Integer
        End Function

        ''' <summary>HEIPetDevice, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIPetDevice(ByRef pDevice As HEIDevice) As Integer
        End Function

        ''' <summary>HEIReadEthernetStats, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadEthernetStats(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As Byte(), ByRef DataSize As UShort, _
            ByVal Clear As Integer) As Integer
        End Function

        ''' <summary>HEIReadModuleStatus, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadModuleStatus(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As Byte(), ByRef DataSize As UShort, _
            ByVal Reset As Integer) As Integer
        End Function

        ''' <summary>HEIGetResponse, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIGetResponse(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pResponse As Byte(), ByRef pResponseSize As Integer, _
            ByVal CheckAppVal As Integer) As Integer
        End Function

        ''' <summary>HEICCMRequest, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEICCMRequest(ByRef pDevice As HEIDevice, ByVal bWrite As Integer, _
            ByVal DataType As Byte, ByVal Address As UShort, ByVal DataLen As UShort, _
            <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>HEIKSEQRequest, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIKSEQRequest(ByRef pDevice As HEIDevice, ByVal DataLenIn As UShort, _
            <[In](), Out()> ByVal pData As Byte(), ByRef pDataLen As UShort) As Integer
        End Function

        ''' <summary>HEIRescanBase, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIRescanBase(ByRef pDevice As HEIDevice, ByVal RescanFlags As UInteger, _
            <[In](), Out()> ByVal pBaseDefInfo As Byte(), ByRef pSizeOfBaseDefInfo As UShort) As Integer
        End Function

        ''' <summary>HEIWriteConfigData, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIWriteConfigData(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As Byte(), ByVal SizeofData As UShort, _
            <[In](), Out()> ByVal pReturnData As Byte(), ByRef pSizeofReturnData As UShort) As Integer
        End Function

        ''' <summary>HEIReadConfigData, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadConfigData(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As Byte(), ByRef DataSize As UShort) As Integer
        End Function

        ''' <summary>HEIInitBaseDef, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIInitBaseDef(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pBaseDefInfo As Byte(), ByRef pSizeOfBaseDefInfo As UShort) As Integer
        End Function

        ''' <summary>HEIWriteComm, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIWriteComm(ByRef pDevice As HEIDevice, ByVal Num2Write As UShort, _
            <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>HEIReadComm, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadComm(ByRef pDevice As HEIDevice, ByRef pNum2Read As UShort, _
            <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>HEIGetRXAvailable, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIGetRXAvailable(ByRef pDevice As HEIDevice, _
            ByRef pAvailable As UShort) As Integer
        End Function

        ''' <summary>HEIFlushRXQueue, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIFlushRXQueue(ByRef pDevice As HEIDevice) As Integer
        End Function

        ''' <summary>HEIGetTXLeft, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIGetTXLeft(ByRef pDevice As HEIDevice, ByRef pLeft As UShort) As Integer
        End Function

        ''' <summary>HEISetupSerialPort, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEISetupSerialPort(ByRef pDevice As HEIDevice, ByRef pSetup As SerialSetup, _
            ByVal WriteToFlash As Integer) As Integer
        End Function

        ''' <summary>HEIReadSerialPortSetup, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadSerialPortSetup(ByRef pDevice As HEIDevice, _
            ByRef pSetup As SerialSetup) As Integer
        End Function

        ''' <summary>HEIReadMemory, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadMemory(ByRef pDevice As HEIDevice, ByVal Type As UShort, _
            ByVal Offset As UInteger, ByVal NumBytes As UShort, _
            <[In](), Out()> ByVal pBuffer As Byte()) As Integer
        End Function

        ''' <summary>HEIWriteMemory, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIWriteMemory(ByRef pDevice As HEIDevice, ByVal Type As UShort, _
            ByVal Offset As UInteger, ByVal NumBytes As UShort, _
            <[In](), Out()> ByVal pBuffer As Byte()) As Integer
        End Function

        ''' <summary>HEIENumMemory, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIENumMemory(ByRef pDevice As HEIDevice, ByRef pNumWords As UShort, _
            <[In](), Out()> ByVal pBuffer As MemoryTypeDef()) As Integer
        End Function

        ''' <summary>HEIAccessMemory, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIAccessMemory(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal MemRefs As MemRef(), ByVal NumRefs As UShort) As Integer
        End Function

        ''' <summary>HEIReadSharedRAM, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadSharedRAM(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal Address As UShort, ByVal Bytes2Read As UShort, _
            <[In](), Out()> ByVal pBuffer As Byte()) As Integer
        End Function

        ''' <summary>HEIWriteSharedRAM, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIWriteSharedRAM(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal Address As UShort, ByVal Bytes2Write As UShort, _
            <[In](), Out()> ByVal pBuffer As Byte()) As Integer
        End Function

        ''' <summary>HEIWriteCommEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIWriteCommEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByVal Num2Write As UShort, <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>HEIReadCommEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadCommEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pNum2Read As UShort, <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>HEIGetRXAvailableEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIGetRXAvailableEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pAvailable As UShort) As Integer
        End Function

        ''' <summary>HEIFlushRXQueueEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIFlushRXQueueEx(ByRef pDevice As HEIDevice, ByVal Port As Byte) As Integer
        End Function

        ''' <summary>HEIFlushTXQueueEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIFlushTXQueueEx(ByRef pDevice As HEIDevice, ByVal Port As Byte) As Integer
        End Function

        ''' <summary>HEIGetTXLeftEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIGetTXLeftEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pLeft As UShort) As Integer
        End Function

        ''' <summary>HEISetupSerialPortEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEISetupSerialPortEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pSetup As SerialSetup, ByVal WriteToFlash As Integer) As Integer
        End Function

        ''' <summary>HEIReadSerialPortSetupEx, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIReadSerialPortSetupEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pSetup As SerialSetup) As Integer
        End Function

        ''' <summary>HEIAccessComm, as stdcall.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function PASCAL_HEIAccessComm(ByRef pDevice As HEIDevice, ByVal SendDataSize As UShort, _
            <[In](), Out()> ByVal pSendData As Byte(), ByRef pReturnDataSize As UShort, _
            <[In](), Out()> ByVal pReturnData As Byte()) As Integer
        End Function
    End Module
End Namespace
