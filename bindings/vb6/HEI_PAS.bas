Attribute VB_Name = "HEI_PAS"
' hei_pas.h: the stdcall twins of the functions in hei.h, as HEI_PAS.dll exports them. The two sets
' share all state: a device opened through one works through the other.
'
' Generated from hei_pas.h by `make bindings`; do not edit.
' Needs HEI.bas.
Option Explicit


' HEIOpen, as stdcall.
Public Declare Function PASCAL_HEIOpen Lib "HEI_PAS.dll" (ByVal HEIAPIVersion As Integer) As Long

' HEIClose, as stdcall.
Public Declare Function PASCAL_HEIClose Lib "HEI_PAS.dll" () As Long

' HEIOpenTransport, as stdcall.
Public Declare Function PASCAL_HEIOpenTransport Lib "HEI_PAS.dll" (ByRef pTransport As HEITransport, _
    ByVal Version As Integer, ByVal pSourceAddress As Long) As Long

' HEICloseTransport, as stdcall.
Public Declare Function PASCAL_HEICloseTransport Lib "HEI_PAS.dll" (ByRef pTransport As HEITransport) As Long

' HEIQueryDevices, as stdcall.
Public Declare Function PASCAL_HEIQueryDevices Lib "HEI_PAS.dll" (ByRef pTransport As HEITransport, _
    ByRef pDevices As HEIDevice, ByRef pNumDevices As Integer, ByVal HEIAPIVersion As Integer) As Long

' HEIOpenDevice, as stdcall.
Public Declare Function PASCAL_HEIOpenDevice Lib "HEI_PAS.dll" (ByRef pTransport As HEITransport, _
    ByRef pDevice As HEIDevice, ByVal HEIAPIVersion As Integer, ByVal Timeout As Integer, _
    ByVal Retrys As Integer, ByVal UseAddressedBroadcast As Long) As Long

' HEICloseDevice, as stdcall.
Public Declare Function PASCAL_HEICloseDevice Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice) As Long

' HEIQueryDeviceData, as stdcall.
Public Declare Function PASCAL_HEIQueryDeviceData Lib "HEI_PAS.dll" (ByRef pTransport As HEITransport, _
    ByRef pDevices As HEIDevice, ByRef pNumDevices As Integer, ByVal HEIAPIVersion As Integer, _
    ByVal DataType As Integer, ByRef pData As Any, ByVal SizeofData As Integer) As Long

' HEIReadSupportInfo, as stdcall.
Public Declare Function PASCAL_HEIReadSupportInfo Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pSupportInfo As Any, ByVal SizeOfSupportInfo As Integer) As Long

' HEIReadVersionInfo, as stdcall.
Public Declare Function PASCAL_HEIReadVersionInfo Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pVerInfo As Any, ByVal SizeVerInfo As Integer) As Long

' HEIReadBaseDef, as stdcall.
Public Declare Function PASCAL_HEIReadBaseDef Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pBaseDefInfo As Any, ByRef pSizeOfBaseDefInfo As Integer) As Long

' HEIWriteBaseDef, as stdcall.
Public Declare Function PASCAL_HEIWriteBaseDef Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pInputBaseDef As Any, ByVal SizeOfInputBaseDef As Integer, ByRef pOutputBaseDef As Any, _
    ByRef pSizeOfOutputBaseDef As Integer) As Long

' HEIReadDeviceDef, as stdcall.
Public Declare Function PASCAL_HEIReadDeviceDef Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pModuleDefInfo As Any, ByVal SizeOfModuleDefInfo As Integer) As Long

' HEIReadIO, as stdcall.
Public Declare Function PASCAL_HEIReadIO Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, ByRef pData As Any, _
    ByRef DataSize As Integer) As Long

' HEIWriteIO, as stdcall.
Public Declare Function PASCAL_HEIWriteIO Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, ByRef pData As Any, _
    ByVal SizeofData As Integer, ByRef pReturnData As Any, ByRef pSizeofReturnData As Integer) As Long

' HEIReadIOEx, as stdcall.
Public Declare Function PASCAL_HEIReadIOEx Lib "HEI_PAS.dll" (ByRef apDevice As Long, ByRef apData As Long, _
    ByRef aSizeofData As Integer, ByRef aErrorCode As Long, ByVal DeviceCount As Long) As Long

' HEIWriteIOEx, as stdcall.
Public Declare Function PASCAL_HEIWriteIOEx Lib "HEI_PAS.dll" (ByRef apDevice As Long, ByRef apData As Long, _
    ByRef aSizeofData As Integer, ByRef apReturnData As Long, ByRef aSizeofReturnData As Integer, _
    ByRef aErrorCode As Long, ByVal DeviceCount As Long) As Long

' HEIReadSetupData, as stdcall.
Public Declare Function PASCAL_HEIReadSetupData Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal SetupType As Integer, ByRef pData As Any, ByRef pSizeofData As Integer) As Long

' HEIWriteSetupData, as stdcall.
Public Declare Function PASCAL_HEIWriteSetupData Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal SetupType As Integer, ByRef pData As Any, ByVal SizeofData As Integer) As Long

' HEIDeleteSetupData, as stdcall.
Public Declare Function PASCAL_HEIDeleteSetupData Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal SetupType As Integer) As Long

' HEIEnumSetupData, as stdcall.
Public Declare Function PASCAL_HEIEnumSetupData Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pData As Integer, ByRef pSizeofDataInWords As Integer) As Long

' HEIPetDevice, as stdcall.
Public Declare Function PASCAL_HEIPetDevice Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice) As Long

' HEIReadEthernetStats, as stdcall.
Public Declare Function PASCAL_HEIReadEthernetStats Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pData As Any, ByRef DataSize As Integer, ByVal Clear As Long) As Long

' HEIReadModuleStatus, as stdcall.
Public Declare Function PASCAL_HEIReadModuleStatus Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pData As Any, ByRef DataSize As Integer, ByVal Reset As Long) As Long

' HEIGetResponse, as stdcall.
Public Declare Function PASCAL_HEIGetResponse Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pResponse As Any, ByRef pResponseSize As Long, ByVal CheckAppVal As Long) As Long

' HEICCMRequest, as stdcall.
Public Declare Function PASCAL_HEICCMRequest Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal bWrite As Long, ByVal DataType As Byte, ByVal Address As Integer, ByVal DataLen As Integer, _
    ByRef pData As Any) As Long

' HEIKSEQRequest, as stdcall.
Public Declare Function PASCAL_HEIKSEQRequest Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal DataLenIn As Integer, ByRef pData As Any, ByRef pDataLen As Integer) As Long

' HEIRescanBase, as stdcall.
Public Declare Function PASCAL_HEIRescanBase Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal RescanFlags As Long, ByRef pBaseDefInfo As Any, ByRef pSizeOfBaseDefInfo As Integer) As Long

' HEIWriteConfigData, as stdcall.
Public Declare Function PASCAL_HEIWriteConfigData Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pData As Any, ByVal SizeofData As Integer, ByRef pReturnData As Any, _
    ByRef pSizeofReturnData As Integer) As Long

' HEIReadConfigData, as stdcall.
Public Declare Function PASCAL_HEIReadConfigData Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pData As Any, ByRef DataSize As Integer) As Long

' HEIInitBaseDef, as stdcall.
Public Declare Function PASCAL_HEIInitBaseDef Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pBaseDefInfo As Any, ByRef pSizeOfBaseDefInfo As Integer) As Long

' HEIWriteComm, as stdcall.
Public Declare Function PASCAL_HEIWriteComm Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Num2Write As Integer, ByRef pData As Any) As Long

' HEIReadComm, as stdcall.
Public Declare Function PASCAL_HEIReadComm Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pNum2Read As Integer, ByRef pData As Any) As Long

' HEIGetRXAvailable, as stdcall.
Public Declare Function PASCAL_HEIGetRXAvailable Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pAvailable As Integer) As Long

' HEIFlushRXQueue, as stdcall.
Public Declare Function PASCAL_HEIFlushRXQueue Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice) As Long

' HEIGetTXLeft, as stdcall.
Public Declare Function PASCAL_HEIGetTXLeft Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pLeft As Integer) As Long

' HEISetupSerialPort, as stdcall.
Public Declare Function PASCAL_HEISetupSerialPort Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pSetup As SerialSetup, ByVal WriteToFlash As Long) As Long

' HEIReadSerialPortSetup, as stdcall.
Public Declare Function PASCAL_HEIReadSerialPortSetup Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pSetup As SerialSetup) As Long

' HEIReadMemory, as stdcall.
Public Declare Function PASCAL_HEIReadMemory Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Type_ As Integer, ByVal Offset As Long, ByVal NumBytes As Integer, ByRef pBuffer As Any) As Long

' HEIWriteMemory, as stdcall.
Public Declare Function PASCAL_HEIWriteMemory Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Type_ As Integer, ByVal Offset As Long, ByVal NumBytes As Integer, ByRef pBuffer As Any) As Long

' HEIENumMemory, as stdcall.
Public Declare Function PASCAL_HEIENumMemory Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef pNumWords As Integer, ByRef pBuffer As MemoryTypeDef) As Long

' HEIAccessMemory, as stdcall.
Public Declare Function PASCAL_HEIAccessMemory Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByRef MemRefs As MemRef, ByVal NumRefs As Integer) As Long

' HEIReadSharedRAM, as stdcall.
Public Declare Function PASCAL_HEIReadSharedRAM Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Base As Integer, ByVal Slot As Integer, ByVal Address As Integer, ByVal Bytes2Read As Integer, _
    ByRef pBuffer As Any) As Long

' HEIWriteSharedRAM, as stdcall.
Public Declare Function PASCAL_HEIWriteSharedRAM Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Base As Integer, ByVal Slot As Integer, ByVal Address As Integer, ByVal Bytes2Write As Integer, _
    ByRef pBuffer As Any) As Long

' HEIWriteCommEx, as stdcall.
Public Declare Function PASCAL_HEIWriteCommEx Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Port As Byte, ByVal Num2Write As Integer, ByRef pData As Any) As Long

' HEIReadCommEx, as stdcall.
Public Declare Function PASCAL_HEIReadCommEx Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Port As Byte, ByRef pNum2Read As Integer, ByRef pData As Any) As Long

' HEIGetRXAvailableEx, as stdcall.
Public Declare Function PASCAL_HEIGetRXAvailableEx Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Port As Byte, ByRef pAvailable As Integer) As Long

' HEIFlushRXQueueEx, as stdcall.
Public Declare Function PASCAL_HEIFlushRXQueueEx Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Port As Byte) As Long

' HEIFlushTXQueueEx, as stdcall.
Public Declare Function PASCAL_HEIFlushTXQueueEx Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Port As Byte) As Long

' HEIGetTXLeftEx, as stdcall.
Public Declare Function PASCAL_HEIGetTXLeftEx Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Port As Byte, ByRef pLeft As Integer) As Long

' HEISetupSerialPortEx, as stdcall.
Public Declare Function PASCAL_HEISetupSerialPortEx Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Port As Byte, ByRef pSetup As SerialSetup, ByVal WriteToFlash As Long) As Long

' HEIReadSerialPortSetupEx, as stdcall.
Public Declare Function PASCAL_HEIReadSerialPortSetupEx Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal Port As Byte, ByRef pSetup As SerialSetup) As Long

' HEIAccessComm, as stdcall.
Public Declare Function PASCAL_HEIAccessComm Lib "HEI_PAS.dll" (ByRef pDevice As HEIDevice, _
    ByVal SendDataSize As Integer, ByRef pSendData As Any, ByRef pReturnDataSize As Integer, _
    ByRef pReturnData As Any) As Long
