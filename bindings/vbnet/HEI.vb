' hei.h: Host Engineering's Ethernet API, version 3, as hei32_3.dll and libhei.so export it.
'
' Functions return 0, a positive HEIE_ or HEIW_ status, the module's own status, or the system's socket
' error; fieldio_last_error has the words. A WORD * size is the buffer's capacity on entry and the count
' on return. A request that gets no reply is sent again, unless its comment says "only once". Limits on
' I/O, base, setup and serial writes are 7 bytes lower with addressed broadcast. Where a WinPLC runs a
' Win32 function, that function's own result goes to *pResult, and what is not safe to repeat goes once.
'
' Generated from hei.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    ''' <summary>
    ''' With Algorithm HEIEN_A1, requests are XORed with the bytes of Key before its first zero.
    ''' </summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure Encryption
        Public Algorithm As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=3)> Public Unused As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=60)> Public Key As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As Encryption
            Dim created As New Encryption()
            ReDim created.Unused(2)
            ReDim created.Key(59)
            Return created
        End Function
    End Structure

    ''' <summary>A local address to send from. Only AddressIP is supported.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure ENetAddress
        ''' <summary>In C these bytes are also AddressHost, AddressIPX, AddressIP.</summary>
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=20)> Public Raw As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As ENetAddress
            Dim created As New ENetAddress()
            ReDim created.Raw(19)
            Return created
        End Function
    End Structure

    ''' <summary>
    ''' Set Transport and Protocol, then call HEIOpenTransport. Set a key after that, and before HEIOpenDevice.
    ''' </summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure HEITransport
        ''' <summary>HEIT_WINSOCK, HEIT_UNIX or HEIT_SERIAL</summary>
        Public Transport As UShort
        ''' <summary>HEIP_IP or HEIP_SERIAL</summary>
        Public Protocol As UShort
        Public Encrypt As Encryption
        Public pSourceAddress As IntPtr
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=48)> Public Reserved As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As HEITransport
            Dim created As New HEITransport()
            created.Encrypt = Encryption.Create()
            ReDim created.Reserved(47)
            Return created
        End Function
    End Structure

    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure HEIDevice_Address
        ''' <summary>
        ''' Raw[19] is 1 while the module has no IP address
        ''' In C these bytes are also AddressHost, AddressIPX, AddressIP, AddressSerial.
        ''' </summary>
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=20)> Public Raw As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As HEIDevice_Address
            Dim created As New HEIDevice_Address()
            ReDim created.Raw(19)
            Return created
        End Function
    End Structure

    ''' <summary>
    ''' Discovery fills in Address and ENetAddress, or the program does. It may be moved and copied.
    ''' </summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure HEIDevice
        Public Address As HEIDevice_Address
        ''' <summary>the program's own</summary>
        Public wParam As UShort
        ''' <summary>the program's own</summary>
        Public dwParam As UInteger
        ''' <summary>ms for each attempt; may be changed between calls</summary>
        Public Timeout As UShort
        ''' <summary>further attempts; may be changed between calls</summary>
        Public Retrys As UShort
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=6)> Public ENetAddress As Byte()
        Public RetryCount As UShort
        Public BadCRCCount As UShort
        Public LatePacketCount As UShort
        ''' <summary>I/O and PLC requests do not wait; see HEIGetResponse</summary>
        Public ParallelPackets As Integer
        ''' <summary>from here to LastAppVal: the library's own</summary>
        Public UseAddressedBroadcast As Integer
        Public UseBroadcast As Integer
        Public _dwParam As UInteger
        Public DataOffset As UShort
        Public _pTransport As IntPtr
        Public SizeOfData As Integer
        Public pData As IntPtr
        Public pBuffer As IntPtr
        Public LastAppVal As UShort
        ''' <summary>1 sends each request through an ERM to one of its slaves</summary>
        Public UseProxy As Byte
        Public ProxyBase As Byte
        Public ProxySlot As Byte
        Public ProxyDevNum As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=44)> Public Reserved As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As HEIDevice
            Dim created As New HEIDevice()
            created.Address = HEIDevice_Address.Create()
            ReDim created.ENetAddress(5)
            ReDim created.Reserved(43)
            Return created
        End Function
    End Structure

    ''' <summary>One read or write of HEIAccessMemory.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure MemRefDetail
        Public Direction As Byte
        Public Type As UShort
        Public Offset As UInteger
        Public NumBytes As UShort

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As MemRefDetail
            Dim created As New MemRefDetail()
            Return created
        End Function
    End Structure

    ''' <summary>A MemRefDetail and its data.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure MemRef
        Public Detail As MemRefDetail
        Public pBuffer As IntPtr

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As MemRef
            Dim created As New MemRef()
            created.Detail = MemRefDetail.Create()
            Return created
        End Function
    End Structure

    ''' <summary>From EZGetNodeList.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure NODELIST
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=20)> Public Name As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public Node_ID As Byte()
        Public pDevice As IntPtr

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As NODELIST
            Dim created As New NODELIST()
            ReDim created.Name(19)
            ReDim created.Node_ID(1)
            Return created
        End Function
    End Structure

    ''' <summary>The start of a PGM_BUF.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure CNTL_BUF
        Public TaskCode As Byte
        Public PanelLock As Byte
        Public AdapterLock As Byte
        Public InStatus As Byte
        Public OutStatus As Byte
        Public Seq As SByte
        Public ErrorOffset As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public ItemCnt As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=40)> Public ErrMsg As Byte()
        Public EcomOffset As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=6)> Public Mac As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public Spare As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As CNTL_BUF
            Dim created As New CNTL_BUF()
            ReDim created.ItemCnt(1)
            ReDim created.ErrMsg(39)
            ReDim created.Mac(5)
            ReDim created.Spare(3)
            Return created
        End Function
    End Structure

    ''' <summary>For EZSendPacket.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure PGM_BUF
        Public CntlBuf As CNTL_BUF
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=255)> Public PgmData As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As PGM_BUF
            Dim created As New PGM_BUF()
            created.CntlBuf = CNTL_BUF.Create()
            ReDim created.PgmData(254)
            Return created
        End Function
    End Structure

    ''' <summary>DT_STARTUP_SETTINGS.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure StartupSettings
        ''' <summary>Bit fields: see the StartupSettings_ constants.</summary>
        Public Bits0 As UInteger
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=28)> Public UnusedBytes As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As StartupSettings
            Dim created As New StartupSettings()
            ReDim created.UnusedBytes(27)
            Return created
        End Function
    End Structure

    ''' <summary>From HEIReadEthernetStats. Old firmware sends the first 14 bytes.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure EthernetStats
        Public SizeofEthernetStats As UShort
        Public MissedFrameCount As UInteger
        Public TransmitCollisionCount As UInteger
        Public DiscardedPackets As UInteger
        Public BadCRCCount As UInteger
        Public UnknownTypeCount As UInteger
        Public SendErrorCount As UInteger

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As EthernetStats
            Dim created As New EthernetStats()
            Return created
        End Function
    End Structure

    ''' <summary>From HEIReadSupportInfo.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure SupportDef
        Public Version As Byte
        Public Bytes2Follow As Byte
        ''' <summary>Bit fields: see the SupportDef_ constants.</summary>
        Public Bits2 As Byte
        ''' <summary>Bit fields: see the SupportDef_ constants.</summary>
        Public Bits3 As Byte
        ''' <summary>Bit fields: see the SupportDef_ constants.</summary>
        Public Bits4 As Byte
        ''' <summary>Bit fields: see the SupportDef_ constants.</summary>
        Public Bits5 As Byte
        ''' <summary>Bit fields: see the SupportDef_ constants.</summary>
        Public Bits6 As Byte
        ''' <summary>Bit fields: see the SupportDef_ constants.</summary>
        Public Bits7 As Byte
        ''' <summary>Bit fields: see the SupportDef_ constants.</summary>
        Public Bits8 As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=9)> Public UnusedBytes As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As SupportDef
            Dim created As New SupportDef()
            ReDim created.UnusedBytes(8)
            Return created
        End Function
    End Structure

    ''' <summary>DT_WPLC_SYS_INFO.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure WPLCSystemInformation
        Public Flags As UInteger
        Public RAMSize As UInteger
        Public FlashSize As UInteger
        Public BattRAMSize As UInteger
        Public DipSwitches As UInteger
        Public LEDs As UInteger
        Public OSSize As UInteger
        Public FFSTotal As UInteger
        Public FFSFree As UInteger
        Public RAMPercentFree As UInteger
        Public RAMPhysicalFree As UInteger
        Public VendorID As UInteger
        Public CPUClockFrequency As UInteger
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=6)> Public ENetAddress As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=198)> Public Unused As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As WPLCSystemInformation
            Dim created As New WPLCSystemInformation()
            ReDim created.ENetAddress(5)
            ReDim created.Unused(197)
            Return created
        End Function
    End Structure

    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure sERMDevice_Address
        ''' <summary>In C these bytes are also Nodenum, IPAddr.</summary>
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=6)> Public EtherAddr As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public Netnum As Byte()
        Public Port As UShort
        ''' <summary>In C these bytes are also FrameType.</summary>
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public GatewayAddress As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As sERMDevice_Address
            Dim created As New sERMDevice_Address()
            ReDim created.EtherAddr(5)
            ReDim created.Netnum(3)
            ReDim created.GatewayAddress(3)
            Return created
        End Function
    End Structure

    ''' <summary>One of an ERM's slaves, in DT_ERM_DEV_*.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure sERMDevice
        Public AddressMode As Byte
        Public Protocol As Byte
        Public Address As sERMDevice_Address
        Public Timeout As UShort
        Public Retrys As UShort
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=32)> Public ModuleIDs As Byte()
        Public Flags As UShort
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public DataOffsets As UShort()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public DataSizes As UShort()
        Public WatchDog As UShort
        Public PetFrequency As UShort
        Public FailuresBeforeStandby As UShort
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=50)> Public Reserved As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As sERMDevice
            Dim created As New sERMDevice()
            created.Address = sERMDevice_Address.Create()
            ReDim created.ModuleIDs(31)
            ReDim created.DataOffsets(3)
            ReDim created.DataSizes(3)
            ReDim created.Reserved(49)
            Return created
        End Function
    End Structure

    ''' <summary>DT_ERM_CONFIG.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure sERMConfig
        Public Version As Byte
        Public Interface_ As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public PLCAddresses As UShort()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public PLCDataSizes As UShort()
        Public StandbyCycleTime As UInteger
        Public NotSupportedCycleTime As UInteger
        Public AssumePLCScanTime As UShort
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=228)> Public Unused As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As sERMConfig
            Dim created As New sERMConfig()
            ReDim created.PLCAddresses(3)
            ReDim created.PLCDataSizes(3)
            ReDim created.Unused(227)
            Return created
        End Function
    End Structure

    ''' <summary>The state of one of an ERM's slaves.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure sERMDeviceInfo
        Public State As Byte
        ''' <summary>Bit fields: see the sERMDeviceInfo_ constants.</summary>
        Public Bits1 As Byte
        Public TotalRetrys As UShort
        Public LastError As UShort

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As sERMDeviceInfo
            Dim created As New sERMDeviceInfo()
            Return created
        End Function
    End Structure

    ''' <summary>DT_ERM_INFO.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure sERMInfo
        Public Version As Byte
        Public AutoDetectedInterface As Byte
        Public PLCType As Byte
        Public BytesInUsedByERM As Byte
        Public BytesOutUsedByERM As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=16)> Public DeviceInfo As sERMDeviceInfo()
        Public Error_ As UShort
        Public Status As UShort
        ''' <summary>Bit fields: see the sERMInfo_ constants.</summary>
        Public Bits105 As Byte
        Public ERMState As Byte
        Public MinScan As UShort
        Public MaxScan As UShort
        Public TotalScans As UInteger
        Public TotalTime As UInteger
        Public ReadRetrys As UInteger
        Public WriteRetrys As UInteger
        Public DeviceRetrys As UInteger
        Public DeviceTime As UInteger
        Public Base As Byte
        Public Slot As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=6)> Public EthernetAddress As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=113)> Public Unused As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As sERMInfo
            Dim created As New sERMInfo()
            ReDim created.DeviceInfo(15)
            For i As Integer = 0 To 15
                created.DeviceInfo(i) = sERMDeviceInfo.Create()
            Next
            ReDim created.EthernetAddress(5)
            ReDim created.Unused(112)
            Return created
        End Function
    End Structure

    ''' <summary>DT_DEV_COMMAND.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure sDevCommand
        Public Version As Byte
        Public Command As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=254)> Public Data As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As sDevCommand
            Dim created As New sDevCommand()
            ReDim created.Data(253)
            Return created
        End Function
    End Structure

    ''' <summary>A BaudRate of 0 turns the port off. The delays count 2 ms.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure SerialSetup
        Public BaudRate As UInteger
        ''' <summary>Bit fields: see the SerialSetup_ constants.</summary>
        Public Bits4 As Byte
        Public PreTransmitDelay As Byte
        Public PostTransmitDelay As Byte
        Public Unused As Byte

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As SerialSetup
            Dim created As New SerialSetup()
            Return created
        End Function
    End Structure

    ''' <summary>DT_IP_SETUP.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure IPSetup
        Public Flags As UInteger
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=16)> Public Gateway As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=16)> Public IPAddress As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=16)> Public Subnet As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=16)> Public DNSAddr As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=16)> Public WINSAddr As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=172)> Public Unused As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As IPSetup
            Dim created As New IPSetup()
            ReDim created.Gateway(15)
            ReDim created.IPAddress(15)
            ReDim created.Subnet(15)
            ReDim created.DNSAddr(15)
            ReDim created.WINSAddr(15)
            ReDim created.Unused(171)
            Return created
        End Function
    End Structure

    ''' <summary>DT_SETUP_ERROR_LIGHT.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure ErrorLightSetup
        Public Mode As UShort
        Public InitVal As UShort
        Public OnTime As UShort
        Public OffTime As UShort
        Public Num As UShort
        Public Val1 As UShort
        Public Val2 As UShort
        Public Val3 As UShort

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As ErrorLightSetup
            Dim created As New ErrorLightSetup()
            Return created
        End Function
    End Structure

    ''' <summary>One firmware version.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure VersionDef
        Public MajorVersion As Byte
        Public MinorVersion As Byte
        Public BuildVersion As UShort

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As VersionDef
            Dim created As New VersionDef()
            Return created
        End Function
    End Structure

    ''' <summary>From HEIReadVersionInfo.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure VersionInfoDef
        Public SizeofVersionInfo As Byte
        Public BootVersion As VersionDef
        Public OSVersion As VersionDef
        Public NumOSExtensions As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=10)> Public OSExt As VersionDef()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As VersionInfoDef
            Dim created As New VersionInfoDef()
            created.BootVersion = VersionDef.Create()
            created.OSVersion = VersionDef.Create()
            ReDim created.OSExt(9)
            For i As Integer = 0 To 9
                created.OSExt(i) = VersionDef.Create()
            Next
            Return created
        End Function
    End Structure

    ''' <summary>From HEIReadDeviceDef. Sizes are in KiB; EtherSpeed is 0 for 10 Mbit and 1 for 100.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure DeviceDef
        Public PLCFamily As Byte
        Public Unused1 As Byte
        Public ModuleType As Byte
        Public StatusCode As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=6)> Public EthernetAddress As Byte()
        Public RamSize As UShort
        Public FlashSize As UShort
        Public DIPSettings As Byte
        Public MediaType As Byte
        Public EPFCount As UInteger
        ''' <summary>Bit fields: see the DeviceDef_ constants.</summary>
        Public Bits20 As Byte
        Public BattRamSize As UShort
        Public ExtraDIPS As Byte
        Public ModelNumber As Byte
        Public EtherSpeed As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=2)> Public PLDRev As Byte()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=14)> Public Unused As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As DeviceDef
            Dim created As New DeviceDef()
            ReDim created.EthernetAddress(5)
            ReDim created.PLDRev(1)
            ReDim created.Unused(13)
            Return created
        End Function
    End Structure

    ''' <summary>
    ''' DT_LINK_MONITOR. After Timeout ms of silence (0: never), Mode 0 clears the outputs and 1 writes Data.
    ''' </summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure LinkMonitor
        Public Timeout As UInteger
        Public Mode As Byte
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=251)> Public Data As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As LinkMonitor
            Dim created As New LinkMonitor()
            ReDim created.Data(250)
            Return created
        End Function
    End Structure

    ''' <summary>From HEIENumMemory. A UnitSize of 0 means 4 bytes.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure MemoryTypeDef
        Public Type As UShort
        Public Size As UInteger
        Public UnitSize As UInteger
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=3)> Public Unused As UInteger()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As MemoryTypeDef
            Dim created As New MemoryTypeDef()
            ReDim created.Unused(2)
            Return created
        End Function
    End Structure

    ''' <summary>DT_SETTINGS.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure HEISettings
        Public SizeofSettings As UShort
        Public Flags As UInteger
        Public RXWXACKTimeout As UShort
        Public RXWXResponseTimeout As UShort
        Public RXWXMaxRetrys As UShort
        Public RXWXMaxACKTime As UShort
        Public RXWXMaxRSPTime As UShort
        Public RXWXACKRetrys As UInteger
        Public RXWXRSPRetrys As UInteger
        Public RXWXCompleted As UInteger
        Public RXWXTimeouts As UInteger
        Public RXWXOverruns As UInteger
        Public RXWXErrors As UInteger
        Public Version As Byte
        Public KSeqMaxRetrys As UShort
        Public KSeqRetrys As UShort
        Public KSeqTimeouts As UShort
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=81)> Public Unused As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As HEISettings
            Dim created As New HEISettings()
            ReDim created.Unused(80)
            Return created
        End Function
    End Structure

    ''' <summary>DT_MODULE_SETUP.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure ModuleSetup
        Public RunRelayMode As Byte
        Public SerialTimeout As UInteger
        Public EthernetTimeout As UInteger
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=55)> Public Unused As Byte()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As ModuleSetup
            Dim created As New ModuleSetup()
            ReDim created.Unused(54)
            Return created
        End Function
    End Structure

    ''' <summary>DT_DRIVE_SETUP.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure DriveSetup
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public ReceiveCharTimeout As UShort()
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=4)> Public CommandResponseTimeout As UShort()
        Public WriteCacheClearTime As UShort
        Public TimeoutsBeforeAutoBaud As UShort
        Public RTSPreTransmitDelay As UShort
        Public RTSPostTransmitDelay As UShort
        Public AutoBaudDelay As UShort
        Public ProcessSlaveIdle As UShort
        Public RetryDelay As UShort
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=49)> Public Unused As UShort()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As DriveSetup
            Dim created As New DriveSetup()
            ReDim created.ReceiveCharTimeout(3)
            ReDim created.CommandResponseTimeout(3)
            ReDim created.Unused(48)
            Return created
        End Function
    End Structure

    ''' <summary>One of a drive's parameters.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure MemoryTypeInfo
        Public MinVal As UInteger
        Public MaxVal As UInteger
        Public Magnitude As Byte
        Public RunModeEdit As Byte
        Public ReadOnly_ As Byte
        Public FieldType As Byte
        Public NumBits As Byte
        Public StartBit As Byte
        Public Size As Byte
        Public Addr As UShort
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=13)> Public Unused As Byte()
        Public NameLength As UShort
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=224)> Public Name As String

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As MemoryTypeInfo
            Dim created As New MemoryTypeInfo()
            ReDim created.Unused(12)
            created.Name = ""
            Return created
        End Function
    End Structure

    ''' <summary>Names one of a drive's parameters.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure MemoryItem
        Public Type As UShort
        Public Id As UShort

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As MemoryItem
            Dim created As New MemoryItem()
            Return created
        End Function
    End Structure

    ''' <summary>The parameters of one slot.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure MemoryItemSlot
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=16)> Public Items As MemoryItem()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As MemoryItemSlot
            Dim created As New MemoryItemSlot()
            ReDim created.Items(15)
            For i As Integer = 0 To 15
                created.Items(i) = MemoryItem.Create()
            Next
            Return created
        End Function
    End Structure

    ''' <summary>DT_R_W_IO_DEF.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure MemoryItemBase
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=8)> Public Slot As MemoryItemSlot()

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As MemoryItemBase
            Dim created As New MemoryItemBase()
            ReDim created.Slot(7)
            For i As Integer = 0 To 7
                created.Slot(i) = MemoryItemSlot.Create()
            Next
            Return created
        End Function
    End Structure

    ''' <summary>
    ''' Gets the whole of a datagram that answers no pending request.
    ''' Keep a reference to the delegate for as long as the library may call it.
    ''' </summary>
    <UnmanagedFunctionPointer(CallingConvention.Cdecl)> _
    Public Delegate Sub AsyncHandler(ByVal pDevice As IntPtr, ByVal pResponse As IntPtr, _
        ByVal ResponseLen As Integer)

    Public Module HEI
        ' With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#If FIELDIO_PORTABLE Then
        Private Const Library As String = "fieldio"
#Else
        Private Const Library As String = "hei32_3.dll"
#End If

        ''' <summary>
        ''' The library's statuses. They are positive. A socket's error comes back as the system's own number.
        ''' success
        ''' </summary>
        Public Const HEIE_NULL As Integer = 0
        Public Const HEIE_FIRST_ERROR As Integer = &H8000
        Public Const HEIE_LAST_ERROR As Integer = &HFFFF
        ''' <summary>a fault in fieldio itself</summary>
        Public Const HEIE_NOT_IMPLEMENTED As Integer = &H8000
        ''' <summary>the version is not HEIAPIVERSION</summary>
        Public Const HEIE_VER_MISMATCH As Integer = &H8001
        Public Const HEIE_UNSUPPORTED_TRANSPORT As Integer = &H8002
        ''' <summary>null, not open, or its serial port cannot be opened</summary>
        Public Const HEIE_INVALID_DEVICE As Integer = &H8003
        ''' <summary>the result was cut</summary>
        Public Const HEIE_BUFFER_TOO_SMALL As Integer = &H8004
        Public Const HEIE_ZERO_BYTES_RECEIVED As Integer = &H8005
        ''' <summary>a write may or may not have been carried out</summary>
        Public Const HEIE_TIMEOUT As Integer = &H8006
        Public Const HEIE_UNSUPPORTED_PROTOCOL As Integer = &H8007
        ''' <summary>open it with addressed broadcast</summary>
        Public Const HEIE_IP_ADDR_NOT_INITIALIZED As Integer = &H8008
        Public Const HEIE_NULL_TRANSPORT As Integer = &H8009
        Public Const HEIE_IPX_NOT_INSTALLED As Integer = &H800A
        Public Const HEIE_IPX_OPEN_SOCKET As Integer = &H800B
        Public Const HEIE_NO_PACKET_DRIVER As Integer = &H800C
        ''' <summary>no retry follows</summary>
        Public Const HEIE_CRC_MISMATCH As Integer = &H800D
        Public Const HEIE_ALLOCATION_ERROR As Integer = &H800E
        Public Const HEIE_NO_IPX_CACHE As Integer = &H800F
        ''' <summary>a bad argument, or a CCM reply of another length</summary>
        Public Const HEIE_INVALID_REQUEST As Integer = &H8010
        ''' <summary>parallel mode: sent, or nothing has come yet</summary>
        Public Const HEIE_NO_RESPONSE As Integer = &H8011
        ''' <summary>the reply does not fit the request</summary>
        Public Const HEIE_INVALID_RESPONSE As Integer = &H8012
        ''' <summary>nothing was sent</summary>
        Public Const HEIE_DATA_TOO_LARGE As Integer = &H8013
        Public Const HEIE_LOAD_PROC_ERROR As Integer = &H8014
        Public Const HEIE_NOT_LOADED As Integer = &H8015
        Public Const HEIE_ALIGNMENT_ERROR As Integer = &H8016
        Public Const HEIE_FILE_NOT_OPEN As Integer = &H8017
        ''' <summary>fieldio.ini or a FIELDIO_ variable is malformed</summary>
        Public Const HEIE_LOAD_ERROR As Integer = &H8100
        Public Const HEIE_LAST_LOAD_ERROR As Integer = &H811F
        ''' <summary>this and the next two: see HEIReadModuleStatus</summary>
        Public Const HEIE_IO_ERROR As Integer = &H9000
        Public Const HEIE_IO_WARNING As Integer = &HA000
        Public Const HEIE_IO_INFO As Integer = &HC000
        Public Const HEIW_FIRST_WARNING As Integer = &H2000
        Public Const HEIW_LAST_WARNING As Integer = &H2FFF
        ''' <summary>success, after a retry</summary>
        Public Const HEIW_RETRY As Integer = &H2000
        ''' <summary>The modules' statuses. An I/O call adds 0x8000 to them.</summary>
        Public Const HEIE_ICMP_PKT_FOUND As Integer = 65
        Public Const HEIE_ARP_PKT_FOUND As Integer = 66
        Public Const HEIE_TYPE_NOT_HANDLED As Integer = 67
        Public Const HEIE_LINK_SENSE_TRIGGERED As Integer = 68
        Public Const HEIE_UNK_IP_PACKET As Integer = 100
        Public Const HEIE_UNK_ETHERTYPE As Integer = 101
        Public Const HEIE_UNK_PACKET_TYPE As Integer = 102
        Public Const HEIE_UNK_802X_PACKET_TYPE As Integer = 103
        Public Const HEIE_UNK_LLC_TYPE As Integer = 104
        Public Const HEIE_CRC_DOES_NOT_MATCH As Integer = 105
        Public Const HEIE_CRC_NO_DATA As Integer = 106
        Public Const HEIE_ENET_ADDR_REPROGRAMMED As Integer = 107
        Public Const HEIE_NULL_DATA_POINTER As Integer = 108
        Public Const HEIE_SIZE_ERROR As Integer = 109
        Public Const HEIE_NOT_FOUND As Integer = 110
        Public Const HEIE_INVALID_TYPE As Integer = 111
        Public Const HEIE_RAM_ALREADY_LOCKED As Integer = 112
        Public Const HEIE_INVALID_REQUEST_INT As Integer = 113
        Public Const HEIE_TIMEOUT_ERROR As Integer = 114
        Public Const HEIE_FLASH_PROGRAM_ERROR As Integer = 115
        Public Const HEIE_INVALID_OS As Integer = 116
        Public Const HEIE_INVALID_LOCATION As Integer = 117
        Public Const HEIE_INVALID_SLOT_NUMBER As Integer = 118
        Public Const HEIE_INVALID_DATA As Integer = 119
        Public Const HEIE_MODULE_BUSY As Integer = 120
        Public Const HEIE_CHANNEL_FAILURE As Integer = 121
        Public Const HEIE_UNUSED_CHANNELS_EXIST As Integer = 122
        Public Const HEIE_INVALID_UDP_PORT As Integer = 123
        Public Const HEIE_SHUTDOWN_OS As Integer = 124
        Public Const HEIE_NOT_MY_IP_ADDRESS As Integer = 125
        Public Const HEIE_PROTECTION_ERROR As Integer = 126
        Public Const HEIE_UNK_TYPE_ERROR As Integer = 127
        Public Const HEIE_BACKPLANE_INIT_ERROR As Integer = 128
        Public Const HEIE_UNK_RESPONSE As Integer = 129
        Public Const HEIE_UNK_RXWX_FORMAT As Integer = 130
        Public Const HEIE_UNK_ACK As Integer = 131
        Public Const HEIE_UNK_NAK As Integer = 132
        Public Const HEIE_RANGE_ERROR As Integer = 133
        Public Const HEIE_LENGTH_WARNING As Integer = 134
        Public Const HEIE_INVALID_BASE_NUMBER As Integer = 135
        Public Const HEIE_INVALID_MODULE_TYPE As Integer = 136
        Public Const HEIE_INVALID_OFFSET As Integer = 137
        Public Const HEIE_INVALID_BOOT_VER_FOR_OS As Integer = 138
        Public Const HEIE_BROKEN_TRANSMITTER As Integer = 139
        Public Const HEIE_INVALID_ADDRESS As Integer = 140
        Public Const HEIE_TIMING As Integer = 141
        Public Const HEIE_CHANNEL_FAILURE_MULTI As Integer = 142
        Public Const HEIE_SERIAL_SETUP_ERROR As Integer = 143
        Public Const HEIE_NOT_INITIALIZED As Integer = 144
        Public Const HEIE_INVALID_MODE As Integer = 145
        Public Const HEIE_COMM_FAILURE As Integer = 146
        Public Const HEIE_OPERATION_ABORTED As Integer = 147
        Public Const HEIE_INVALID_RX_CHAR As Integer = 148
        Public Const HEIE_REQUEST_NAKED As Integer = 149
        Public Const HEIE_INVALID_OPERATION As Integer = 150
        Public Const HEIE_VAL_ALREADY_USED As Integer = 151
        Public Const HEIE_MODULE_NOT_RESPONDING As Integer = 153
        Public Const HEIE_BASE_CHANGED As Integer = 154
        Public Const HEIE_MODULE_FAILURE As Integer = 155
        Public Const HEIE_PARITY_ERROR As Integer = 156
        Public Const HEIE_FRAMING_ERROR As Integer = 157
        Public Const HEIE_OVER_RUN_ERROR As Integer = 158
        Public Const HEIE_BUFFER_OVERFLOW As Integer = 159
        Public Const HEIE_ABORT As Integer = 160
        Public Const HEIE_BUSY As Integer = 161
        Public Const HEIE_DRIVE_TRIP As Integer = 162
        Public Const HEIE_COMMAND_PENDING As Integer = 163
        Public Const HEIE_CHANNELS_UNUSED_0 As Integer = 200
        Public Const HEIE_CHANNELS_UNUSED_1 As Integer = 201
        Public Const HEIE_CHANNELS_UNUSED_2 As Integer = 202
        Public Const HEIE_CHANNELS_UNUSED_3 As Integer = 203
        Public Const HEIE_CHANNELS_UNUSED_4 As Integer = 204
        Public Const HEIE_CHANNELS_UNUSED_5 As Integer = 205
        Public Const HEIE_CHANNELS_UNUSED_6 As Integer = 206
        Public Const HEIE_CHANNELS_UNUSED_7 As Integer = 207
        Public Const HEIE_CHANNELS_UNUSED_8 As Integer = 208
        Public Const HEIE_CHANNELS_UNUSED_9 As Integer = 209
        Public Const HEIE_CHANNELS_UNUSED_10 As Integer = 210
        Public Const HEIE_CHANNELS_UNUSED_11 As Integer = 211
        Public Const HEIE_CHANNELS_UNUSED_12 As Integer = 212
        Public Const HEIE_CHANNELS_UNUSED_13 As Integer = 213
        Public Const HEIE_CHANNELS_UNUSED_14 As Integer = 214
        Public Const HEIE_CHANNELS_UNUSED_15 As Integer = 215
        Public Const HEIE_CHANNELS_UNUSED_16 As Integer = 216
        ''' <summary>
        ''' Setup data types.
        ''' 4 bytes
        ''' </summary>
        Public Const DT_IP_ADDRESS As Integer = 16
        ''' <summary>4 bytes</summary>
        Public Const DT_NODE_NUMBER As Integer = 32
        ''' <summary>4 bytes</summary>
        Public Const DT_SUBNET_MASK As Integer = 48
        ''' <summary>4 bytes</summary>
        Public Const DT_GATEWAY_ADDRESS As Integer = 64
        ''' <summary>4 bytes</summary>
        Public Const DT_ERASE_COUNT As Integer = 80
        ''' <summary>8 bytes: SerialSetup</summary>
        Public Const DT_SERIAL_SETUP As Integer = 17
        ''' <summary>8 bytes</summary>
        Public Const DT_SET_PARM As Integer = &H8011
        ''' <summary>16 bytes: ErrorLightSetup</summary>
        Public Const DT_SETUP_ERROR_LIGHT As Integer = &H8012
        ''' <summary>32 bytes: StartupSettings</summary>
        Public Const DT_STARTUP_SETTINGS As Integer = 19
        ''' <summary>32 bytes</summary>
        Public Const DT_TIME_OF_DAY As Integer = &H8013
        ''' <summary>32 bytes</summary>
        Public Const DT_TYPE_STRING As Integer = 51
        ''' <summary>64 bytes: Encryption</summary>
        Public Const DT_ENCRYPT_KEY_FLASH As Integer = 20
        ''' <summary>64 bytes: Encryption</summary>
        Public Const DT_ENCRYPT_KEY_RAM As Integer = &H8014
        ''' <summary>64 bytes: ModuleSetup</summary>
        Public Const DT_MODULE_SETUP As Integer = 36
        ''' <summary>128 bytes: HEISettings</summary>
        Public Const DT_RXWX_SETTINGS As Integer = 21
        ''' <summary>128 bytes: HEISettings</summary>
        Public Const DT_SETTINGS As Integer = 21
        ''' <summary>128 bytes: DriveSetup</summary>
        Public Const DT_DRIVE_SETUP As Integer = 37
        ''' <summary>256 bytes</summary>
        Public Const DT_NODE_NAME As Integer = 22
        ''' <summary>256 bytes</summary>
        Public Const DT_DESCRIPTION As Integer = 38
        ''' <summary>256 bytes: LinkMonitor</summary>
        Public Const DT_LINK_MONITOR As Integer = &H8006
        ''' <summary>256 bytes: IPSetup</summary>
        Public Const DT_IP_SETUP As Integer = 54
        ''' <summary>256 bytes: WPLCSystemInformation</summary>
        Public Const DT_WPLC_SYS_INFO As Integer = 70
        ''' <summary>256 bytes: sERMConfig</summary>
        Public Const DT_ERM_CONFIG As Integer = 86
        ''' <summary>256 bytes: sERMInfo</summary>
        Public Const DT_ERM_INFO As Integer = &H8016
        ''' <summary>256 bytes: sDevCommand</summary>
        Public Const DT_DEV_COMMAND As Integer = &H8026
        ''' <summary>512 bytes</summary>
        Public Const DT_BASE_DEF As Integer = 23
        ''' <summary>512 bytes</summary>
        Public Const DT_RXWX_NODE_ADDR_1 As Integer = 39
        ''' <summary>512 bytes</summary>
        Public Const DT_RXWX_NODE_ADDR_2 As Integer = 55
        ''' <summary>512 bytes</summary>
        Public Const DT_RXWX_NODE_ADDR_3 As Integer = 71
        ''' <summary>512 bytes: MemoryItemBase</summary>
        Public Const DT_R_W_IO_DEF As Integer = 87
        ''' <summary>512 bytes: four sERMDevice</summary>
        Public Const DT_ERM_DEV_00_03 As Integer = 103
        ''' <summary>512 bytes: four sERMDevice</summary>
        Public Const DT_ERM_DEV_04_07 As Integer = 119
        ''' <summary>512 bytes: four sERMDevice</summary>
        Public Const DT_ERM_DEV_08_11 As Integer = 135
        ''' <summary>512 bytes: four sERMDevice</summary>
        Public Const DT_ERM_DEV_12_15 As Integer = 151
        ''' <summary>4 bytes</summary>
        Public Const DT_RESET As Integer = &H8010
        ''' <summary>32 bytes</summary>
        Public Const DT_BOOT_OS As Integer = 35
        ''' <summary>512 bytes</summary>
        Public Const DT_MODULE_INIT_BASE As Integer = &H8057
        ''' <summary>Function codes.</summary>
        Public Const FUN_POLLING As Integer = 0
        Public Const FUN_READ_VER_INFO As Integer = 1
        Public Const FUN_READ_SUPPORT_INFO As Integer = 2
        Public Const FUN_READ_DEVICE_INFO As Integer = 4
        Public Const FUN_POLLING_ALL As Integer = 5
        Public Const FUN_WRITE_IO As Integer = 6
        Public Const FUN_READ_IO As Integer = 7
        Public Const FUN_READ_BASE_DEF As Integer = 8
        Public Const FUN_QUERY_SETUP_DATA As Integer = 9
        Public Const FUN_ENUM_SETUP_DATA As Integer = 10
        Public Const FUN_READ_SETUP_DATA As Integer = 11
        Public Const FUN_WRITE_SETUP_DATA As Integer = 12
        Public Const FUN_DELETE_SETUP_DATA As Integer = 13
        Public Const FUN_READ_ETHERNET_STATS As Integer = 14
        Public Const FUN_WRITE_BASE_DEF As Integer = 15
        Public Const FUN_PET_LINK As Integer = 20
        Public Const FUN_ADDRESSED_BROADCAST As Integer = 21
        Public Const FUN_DATA_BROADCAST As Integer = 22
        Public Const FUN_READ_MODULE_STATUS As Integer = 23
        Public Const FUN_INIT_BASE_DEF As Integer = 24
        Public Const FUN_CCM_REQUEST As Integer = 25
        Public Const FUN_KSEQ_REQUEST As Integer = 26
        Public Const FUN_BACKPLANE_REQUEST As Integer = 27
        Public Const FUN_EXTEND_RESPONSE As Integer = 28
        Public Const FUN_ACK As Integer = 32
        Public Const FUN_NAK As Integer = 33
        Public Const FUN_RESPONSE As Integer = 34
        Public Const FUN_SERIAL_PORT As Integer = 35
        Public Const FUN_WRITE_MEMORY As Integer = 36
        Public Const FUN_READ_MEMORY As Integer = 37
        Public Const FUN_ENUM_MEMORY As Integer = 38
        Public Const FUN_ACCESS_MEMORY As Integer = 39
        Public Const FUN_READ_SHARED_RAM As Integer = 40
        Public Const FUN_WRITE_SHARED_RAM As Integer = 41
        Public Const FUN_WRITE_IO_NO_READ As Integer = 48
        Public Const FUN_COMM_RESPONSE As Integer = 49
        Public Const FUN_COMM_REQ_ACK As Integer = 50
        Public Const FUN_COMM_NO_REQ_ACK As Integer = 51
        Public Const FUN_RUN_PROGRAM As Integer = 52
        Public Const FUN_REMOTE_API As Integer = 53
        Public Const FUN_NOTIFY As Integer = 54
        Public Const FUN_COMPLETION As Integer = 55
        Public Const FUN_PROXY As Integer = 56
        Public Const FUN_QUERY_RESPONSE As Integer = 85
        Public Const FUN_USER_CONFIG_PANEL As Integer = 96
        Public Const FUN_WRITE_CONFIG_DATA As Integer = 97
        Public Const FUN_READ_CONFIG_DATA As Integer = 98
        Public Const FUN_UNSUPPORTED As Integer = 153
        Public Const FUN_SET_OS_LOAD As Integer = 249
        Public Const FUN_REBOOT As Integer = 250
        ''' <summary>Version and defaults.</summary>
        Public Const HEIAPIVERSION As Integer = 3
        Public Const PACKET_HEADER_SIZE As Integer = 9
        Public Const DefDevTimeout As Integer = 100
        Public Const DefDevRetrys As Integer = 3
        Public Const HEIAPIVERSIONSTRING As String = "3"
        Public Const DefDevUseAddressedBroadcast As Integer = 0
        ''' <summary>Transports.</summary>
        Public Const HEIT_HOST As Integer = 1
        Public Const HEIT_IPX As Integer = 2
        Public Const HEIT_WINSOCK As Integer = 4
        Public Const HEIT_OTHER_TRANSPORT As Integer = 8
        Public Const HEIT_UNIX As Integer = 16
        Public Const HEIT_SERIAL As Integer = 32
        ''' <summary>Protocols.</summary>
        Public Const HEIP_HOST As Integer = 1
        Public Const HEIP_IPX As Integer = 2
        Public Const HEIP_IP As Integer = 3
        Public Const HEIP_SERIAL As Integer = 4
        ''' <summary>Encryption.</summary>
        Public Const HEIEN_NONE As Integer = 0
        Public Const HEIEN_A1 As Integer = 1
        ''' <summary>Status masks.</summary>
        Public Const MASK_DEVICE_ERROR As Integer = &H1000
        Public Const MASK_DEVICE_WARNING As Integer = &H2000
        Public Const MASK_DEVICE_INFO As Integer = &H4000
        ''' <summary>Module types.</summary>
        Public Const MT_EBC As Integer = 0
        Public Const MT_ECOM As Integer = 1
        Public Const MT_WPLC As Integer = 2
        Public Const MT_DRIVE As Integer = 3
        Public Const MT_ERMA As Integer = 4
        Public Const MT_CTRIO As Integer = 5
        Public Const MT_AVG_DISP As Integer = 6
        Public Const MT_PBC As Integer = 7
        Public Const MT_PBCC As Integer = 8
        Public Const MT_UNK As Integer = 255
        ''' <summary>Module families, by module type.</summary>
        Public Const MF_005 As Integer = 0
        Public Const MF_205 As Integer = 2
        Public Const MF_305 As Integer = 3
        Public Const MF_405 As Integer = 4
        Public Const MF_TERM As Integer = 10
        Public Const MF_100_SERIES As Integer = 1
        Public Const MF_J300 As Integer = 2
        Public Const MF_300_SERIES As Integer = 3
        Public Const MF_GS As Integer = 4
        Public Const MF_EZ_TOUCH As Integer = 1
        ''' <summary>Memory types.</summary>
        Public Const MT_KOYO_V As Integer = 512
        Public Const MT_KOYO_C As Integer = 0
        Public Const MT_KOYO_Z As Integer = 288
        Public Const MT_KOYO_SP As Integer = &H1020
        Public Const MT_DRIVE_FIRST As Integer = 768
        Public Const MT_HITACHI_D As Integer = 768
        Public Const MT_HITACHI_F As Integer = 769
        Public Const MT_HITACHI_A As Integer = 770
        Public Const MT_HITACHI_B As Integer = 771
        Public Const MT_HITACHI_C As Integer = 772
        Public Const MT_HITACHI_H As Integer = 773
        Public Const MT_HITACHI_O As Integer = 774
        Public Const MT_HITACHI_OP As Integer = 775
        Public Const MT_HITACHI_R As Integer = 776
        Public Const MT_INFO_OFFSET As Integer = 256
        Public Const MT_VALID_IDS_OFFSET As Integer = 512
        Public Const MT_MEMORY_TYPE_STRING As Integer = 768
        Public Const MT_DRIVE_STRING As Integer = 1024
        Public Const MT_VERSION_STRING As Integer = 1280
        ''' <summary>I/O data formats.</summary>
        Public Const DF_BIT_IN As Integer = 3
        Public Const DF_BIT_OUT As Integer = 4
        Public Const DF_BYTE_IN As Integer = 16
        Public Const DF_BYTE_OUT As Integer = 17
        Public Const DF_WORD_IN As Integer = 5
        Public Const DF_WORD_OUT As Integer = 6
        Public Const DF_DWORD_IN As Integer = 8
        Public Const DF_DWORD_OUT As Integer = 9
        Public Const DF_DOUBLE_IN As Integer = 18
        Public Const DF_DOUBLE_OUT As Integer = 19
        Public Const DF_FLOAT_IN As Integer = 20
        Public Const DF_FLOAT_OUT As Integer = 21
        Public Const DF_CONFIG As Integer = 22
        ''' <summary>Serial sub-functions.</summary>
        Public Const SPF_WRITE_COMM As Integer = 1
        Public Const SPF_READ_COMM As Integer = 2
        Public Const SPF_RX_AVAILABLE As Integer = 3
        Public Const SPF_RX_FLUSH As Integer = 4
        Public Const SPF_SETUP As Integer = 5
        Public Const SPF_TX_LEFT As Integer = 6
        Public Const SPF_READ_SETUP As Integer = 7
        Public Const SPF_ACCESS_COMM As Integer = 8
        Public Const SPF_TX_FLUSH As Integer = 9
        ''' <summary>HEIAccessComm commands.</summary>
        Public Const SPC_WRITE_PORT As Integer = 1
        Public Const SPC_READ_PORT As Integer = 2
        Public Const SPC_RX_FLUSH As Integer = 4
        Public Const SPC_TX_FLUSH As Integer = 9
        Public Const SPC_ERROR As Integer = 128
        Public Const SPC_READ_RESPONSE As Integer = 130
        Public Const SPC_DONE As Integer = 255
        ''' <summary>Serial settings.</summary>
        Public Const SERIAL_1_STOP_BIT As Integer = 0
        Public Const SERIAL_2_STOP_BITS As Integer = 1
        Public Const SERIAL_7_DATA_BITS As Integer = 0
        Public Const SERIAL_8_DATA_BITS As Integer = 1
        Public Const SERIAL_NO_PARITY As Integer = 0
        Public Const SERIAL_ODD_PARITY As Integer = 2
        Public Const SERIAL_EVEN_PARITY As Integer = 3
        Public Const SERIAL_SLAVE As Integer = 0
        Public Const SERIAL_MASTER As Integer = 1
        Public Const SERIAL_PROXY As Integer = 1
        Public Const SERIAL_NO_RTS As Integer = 0
        Public Const SERIAL_USE_RTS As Integer = 1
        ''' <summary>Memory access.</summary>
        Public Const ACCESS_READ As Integer = 0
        Public Const ACCESS_WRITE As Integer = 1
        ''' <summary>Rescan.</summary>
        Public Const RESCAN_LEAVE_IMAGE_RAM As Integer = 0
        Public Const RESCAN_CLEAR_IMAGE_RAM As Integer = 1
        ''' <summary>Run relay.</summary>
        Public Const RRM_LINK_GOOD As Integer = 0
        Public Const RRM_LINK_NOT_GOOD As Integer = 1
        Public Const RRM_POWERUP_ON As Integer = 2
        Public Const RRM_MANUAL_ON As Integer = 3
        Public Const RRM_DRIVE_COMM_BAD As Integer = 4
        ''' <summary>Error light.</summary>
        Public Const ELS_OFF As Integer = 0
        Public Const ELS_SET As Integer = 1
        Public Const ELS_CYCLE As Integer = 2
        ''' <summary>IP setup flags.</summary>
        Public Const IPF_USE_BRAM_SETUP As Integer = 1
        Public Const IPF_USE_ZERO_BCAST As Integer = 2
        Public Const IPF_ENABLE_DHCP As Integer = 4
        Public Const IPF_USE_DNS As Integer = 8
        Public Const IPF_USE_WINS As Integer = 16
        ''' <summary>Reset and parameters.</summary>
        Public Const RESET_DRIVE_RELAY As Integer = 1
        Public Const PARM_RETURN_SYS_ERRORS As Integer = 1
        ''' <summary>WinPLC.</summary>
        Public Const WPLC_FLAG_BATT_LOW As Integer = 1
        Public Const WPLC_LED_POWER As Integer = 1
        Public Const WPLC_LED_RUN As Integer = 2
        ''' <summary>ERM data areas.</summary>
        Public Const DATA_SIZE_INFO As Integer = 0
        Public Const DATA_INPUT As Integer = 1
        Public Const DATA_OUTPUT As Integer = 2
        Public Const DATA_DESCRIPTION As Integer = 3
        Public Const DATA_COMMAND As Integer = 4
        Public Const DATA_ERMINFO As Integer = 5
        ''' <summary>ERM commands.</summary>
        Public Const DEV_CMD_REINIT As Integer = 1
        Public Const DEV_CMD_RESET_STATS As Integer = 2
        Public Const DEV_CMD_RESET_ERROR As Integer = 3
        Public Const COMMAND_PROCESS_IO As Integer = 1
        Public Const COMMAND_ABORT As Integer = 2
        Public Const COMMAND_PROCESS_COMMAND_BUFFER As Integer = 3
        ''' <summary>ERM configuration.</summary>
        Public Const BIT_INPUT As Integer = 0
        Public Const BIT_OUTPUT As Integer = 1
        Public Const WORD_INPUT As Integer = 2
        Public Const WORD_OUTPUT As Integer = 3
        Public Const AM_NODENUM As Integer = 1
        Public Const AM_NAME As Integer = 2
        Public Const AM_IPADDR As Integer = 3
        Public Const AM_ETHER As Integer = 4
        Public Const IF_UNDEFINED As Integer = 0
        Public Const IF_PLC As Integer = 1
        Public Const IF_WINPLC As Integer = 2
        Public Const ERM_FLAG_IGNORE_WARNINGS As Integer = 1
        Public Const ERM_FLAG_AUTO_HOT_SWAP As Integer = 2
        Public Const FT_802_2 As Integer = 1
        Public Const FT_802_3 As Integer = 2
        Public Const FT_ETHER_II As Integer = 3
        Public Const MAX_ERM_DEVICES As Integer = 16
        ''' <summary>ERM errors.</summary>
        Public Const ERM_CONFIG_ERROR_BITS_IN_TOO_FEW As Integer = 1
        Public Const ERM_CONFIG_ERROR_BITS_OUT_TOO_FEW As Integer = 2
        Public Const ERM_CONFIG_ERROR_BITS_IN_OVERLAPS_SYS_DATA As Integer = 3
        Public Const ERM_CONFIG_ERROR_BITS_OUT_OVERLAPS_SYS_DATA As Integer = 4
        Public Const ERM_MULTIPLE_DEVICES_WITH_SAME_NODE_NUM As Integer = 5
        Public Const ERM_MULTIPLE_DEVICES_WITH_SAME_IP_ADDRESS As Integer = 6
        Public Const ERM_MODULE_NOT_RESPONDING As Integer = 7
        Public Const ERM_MODULE_NOT_SUPPORTED As Integer = 8
        Public Const ERM_MODULE_TIMEOUT As Integer = 9
        Public Const ERM_MODULE_NO_GATEWAY_ADDRESS As Integer = 13
        Public Const ERM_NO_SUBNET_MASK As Integer = 14
        Public Const ERM_MODULE_MISMATCHED_MODULE_IDS As Integer = 15
        Public Const ERM_MODULE_INCORRECT_BITS_IN As Integer = 16
        Public Const ERM_MODULE_INCORRECT_BITS_OUT As Integer = 17
        Public Const ERM_MODULE_INCORRECT_WORDS_IN As Integer = 18
        Public Const ERM_MODULE_INCORRECT_WORDS_OUT As Integer = 19
        Public Const ERM_MODULE_BASE_DEF_ERROR As Integer = 20
        Public Const ERM_CONFIG_MISSING As Integer = 21
        Public Const ERM_MODULE_BASE_DEF_BUFFER_OVERFLOW As Integer = 22
        Public Const ERM_MODULE_BASE_DEF_OVERFLOW As Integer = 23
        Public Const ERM_MODULE_WRITE_PACKET_BUFFER_OVERFLOW As Integer = 24
        Public Const ERM_MODULE_WRITE_PACKET_OVERFLOW As Integer = 25
        Public Const ERM_CONFIG_IO_BUFFER_OVERFLOW As Integer = 26
        Public Const ERM_CONFIG_ERROR_WORDS_IN_TOO_FEW As Integer = 27
        Public Const ERM_CONFIG_ERROR_WORDS_OUT_TOO_FEW As Integer = 28
        Public Const ERM_BPERROR_OBJ_NOT_FOUND As Integer = 221
        Public Const ERM_BPERROR_UNK_PLC_FAMILY As Integer = 223
        Public Const ERM_BPERROR_INVALID_STATUS As Integer = 224
        Public Const ERM_BPERROR_CCM_CODEERROR As Integer = 225
        Public Const ERM_BPERROR_CCM_ERROR As Integer = 226
        Public Const ERM_BPERROR_TIMEOUT As Integer = 227
        Public Const ERM_BPERROR_NO_MORE_OBJECTS As Integer = 228
        Public Const ERM_BPERROR_INVALID_REQUEST As Integer = 231
        ''' <summary>Drives.</summary>
        Public Const FIELD_NORMAL As Integer = 0
        Public Const FIELD_CODE As Integer = 1
        Public Const FIELD_BIT As Integer = 2
        Public Const MAG_00001 As Integer = 0
        Public Const MAG_00010 As Integer = 1
        Public Const MAG_00100 As Integer = 2
        Public Const MAG_01000 As Integer = 3
        Public Const L100 As Integer = 1
        Public Const SJ100 As Integer = 2
        Public Const J300 As Integer = 3
        Public Const SJ300 As Integer = 4
        Public Const GS1 As Integer = 1
        Public Const GS2 As Integer = 2
        Public Const GS3 As Integer = 3
        Public Const GS4 As Integer = 4
        ''' <summary>EZ-Ethernet.</summary>
        Public Const MAX_PGM_DATA_LEN As Integer = 255
        Public Const MAX_ERR_MSG_SZ As Integer = 40
        Public Const MAC_LEN As Integer = 6
        Public Const SPARE_BYTES As Integer = 4
        Public Const NO_ERROR As Integer = 0
        ''' <summary>In Bits0.</summary>
        Public Const StartupSettings_IgnoreUserMain_MASK As Integer = 1
        ''' <summary>In Bits0.</summary>
        Public Const StartupSettings_IgnoreVbUserMain_MASK As Integer = 2
        ''' <summary>In Bits0.</summary>
        Public Const StartupSettings_IgnoreDebugMsg_MASK As Integer = 4
        ''' <summary>In Bits2.</summary>
        Public Const SupportDef_SUP_FUN_POLLING_MASK As Integer = 1
        ''' <summary>In Bits2.</summary>
        Public Const SupportDef_SUP_FUN_READ_VER_INFO_MASK As Integer = 2
        ''' <summary>In Bits2.</summary>
        Public Const SupportDef_SUP_FUN_READ_SUPPORT_INFO_MASK As Integer = 4
        ''' <summary>In Bits2.</summary>
        Public Const SupportDef_SUP_FUN_READ_DEVICE_INFO_MASK As Integer = 8
        ''' <summary>In Bits2.</summary>
        Public Const SupportDef_SUP_FUN_POLLING_ALL_MASK As Integer = 16
        ''' <summary>In Bits2.</summary>
        Public Const SupportDef_SUP_FUN_WRITE_IO_MASK As Integer = 32
        ''' <summary>In Bits2.</summary>
        Public Const SupportDef_SUP_FUN_READ_IO_MASK As Integer = 64
        ''' <summary>In Bits2.</summary>
        Public Const SupportDef_SUP_FUN_READ_BASE_DEF_MASK As Integer = 128
        ''' <summary>In Bits3.</summary>
        Public Const SupportDef_SUP_FUN_ENUM_SETUP_DATA_MASK As Integer = 1
        ''' <summary>In Bits3.</summary>
        Public Const SupportDef_SUP_FUN_READ_SETUP_DATA_MASK As Integer = 2
        ''' <summary>In Bits3.</summary>
        Public Const SupportDef_SUP_FUN_WRITE_SETUP_DATA_MASK As Integer = 4
        ''' <summary>In Bits3.</summary>
        Public Const SupportDef_SUP_FUN_DELETE_SETUP_DATA_MASK As Integer = 8
        ''' <summary>In Bits3.</summary>
        Public Const SupportDef_SUP_FUN_READ_ETHERNET_STATS_MASK As Integer = 16
        ''' <summary>In Bits3.</summary>
        Public Const SupportDef_SUP_FUN_PET_LINK_MASK As Integer = 32
        ''' <summary>In Bits3.</summary>
        Public Const SupportDef_SUP_FUN_ADDRESSED_BROADCAST_MASK As Integer = 64
        ''' <summary>In Bits3.</summary>
        Public Const SupportDef_SUP_FUN_READ_MODULE_STATUS_MASK As Integer = 128
        ''' <summary>In Bits4.</summary>
        Public Const SupportDef_SUP_FUN_EXTENDED_MASK As Integer = 1
        ''' <summary>In Bits4.</summary>
        Public Const SupportDef_SUP_FUN_QUERY_SETUP_DATA_MASK As Integer = 2
        ''' <summary>In Bits4.</summary>
        Public Const SupportDef_SUP_FUN_INIT_BASE_DEF_MASK As Integer = 4
        ''' <summary>In Bits4.</summary>
        Public Const SupportDef_SUP_FUN_DATA_BROADCAST_MASK As Integer = 8
        ''' <summary>In Bits4.</summary>
        Public Const SupportDef_SUP_FUN_CCM_REQUEST_MASK As Integer = 16
        ''' <summary>In Bits4.</summary>
        Public Const SupportDef_SUP_FUN_KSEQ_REQUEST_MASK As Integer = 32
        ''' <summary>In Bits4.</summary>
        Public Const SupportDef_SUP_FUN_BACKPLANE_REQUEST_MASK As Integer = 64
        ''' <summary>In Bits4.</summary>
        Public Const SupportDef_SUP_FUN_WRITE_BASE_DEF_MASK As Integer = 128
        ''' <summary>In Bits5.</summary>
        Public Const SupportDef_SUP_FUN_EXTEND_RESPONSE_MASK As Integer = 1
        ''' <summary>In Bits5.</summary>
        Public Const SupportDef_SUP_FUN_ACK_MASK As Integer = 2
        ''' <summary>In Bits5.</summary>
        Public Const SupportDef_SUP_FUN_NAK_MASK As Integer = 4
        ''' <summary>In Bits5.</summary>
        Public Const SupportDef_SUP_FUN_RESPONSE_MASK As Integer = 8
        ''' <summary>In Bits5.</summary>
        Public Const SupportDef_SUP_FUN_SERIAL_PORT_MASK As Integer = 16
        ''' <summary>In Bits5.</summary>
        Public Const SupportDef_SUP_FUN_WRITE_MEMORY_MASK As Integer = 32
        ''' <summary>In Bits5.</summary>
        Public Const SupportDef_SUP_FUN_READ_MEMORY_MASK As Integer = 64
        ''' <summary>In Bits5.</summary>
        Public Const SupportDef_SUP_FUN_ENUM_MEMORY_MASK As Integer = 128
        ''' <summary>In Bits6.</summary>
        Public Const SupportDef_SUP_FUN_READ_SHARED_RAM_MASK As Integer = 1
        ''' <summary>In Bits6.</summary>
        Public Const SupportDef_SUP_FUN_WRITE_SHARED_RAM_MASK As Integer = 2
        ''' <summary>In Bits6.</summary>
        Public Const SupportDef_SUP_FUN_ACCESS_MEMORY_MASK As Integer = 4
        ''' <summary>In Bits6.</summary>
        Public Const SupportDef_SUP_FUN_COMM_RESPONSE_MASK As Integer = 8
        ''' <summary>In Bits6.</summary>
        Public Const SupportDef_SUP_FUN_COMM_REQ_ACK_MASK As Integer = 16
        ''' <summary>In Bits6.</summary>
        Public Const SupportDef_SUP_FUN_WRITE_IO_NO_READ_MASK As Integer = 32
        ''' <summary>In Bits6.</summary>
        Public Const SupportDef_SUP_FUN_COMM_NO_REQ_ACK_MASK As Integer = 64
        ''' <summary>In Bits6.</summary>
        Public Const SupportDef_SUP_FUN_RUN_PROGRAM_MASK As Integer = 128
        ''' <summary>In Bits7.</summary>
        Public Const SupportDef_SUP_FUN_REMOTE_API_MASK As Integer = 1
        ''' <summary>In Bits7.</summary>
        Public Const SupportDef_SUP_FUN_NOTIFY_MASK As Integer = 2
        ''' <summary>In Bits7.</summary>
        Public Const SupportDef_SUP_FUN_COMPLETION_MASK As Integer = 4
        ''' <summary>In Bits7.</summary>
        Public Const SupportDef_SUP_FUN_SET_OS_LOAD_MASK As Integer = 8
        ''' <summary>In Bits7.</summary>
        Public Const SupportDef_SUP_FUN_REBOOT_MASK As Integer = 16
        ''' <summary>In Bits7.</summary>
        Public Const SupportDef_SUP_FUN_EXTEND_RESPONSE_FIX_MASK As Integer = 32
        ''' <summary>In Bits7.</summary>
        Public Const SupportDef_SUP_NEW_STYLE_IO_MASK As Integer = 64
        ''' <summary>In Bits7.</summary>
        Public Const SupportDef_SUP_HOT_SWAP_MASK As Integer = 128
        ''' <summary>In Bits8.</summary>
        Public Const SupportDef_SUP_TCP_IP_MASK As Integer = 1
        ''' <summary>In Bits8.</summary>
        Public Const SupportDef_SUP_HTTP_MASK As Integer = 2
        ''' <summary>In Bits1.</summary>
        Public Const sERMDeviceInfo_Supported_MASK As Integer = 1
        ''' <summary>In Bits1.</summary>
        Public Const sERMDeviceInfo_GotAddressInfo_MASK As Integer = 2
        ''' <summary>In Bits1.</summary>
        Public Const sERMDeviceInfo_ARPReplyPending_MASK As Integer = 4
        ''' <summary>In Bits1.</summary>
        Public Const sERMDeviceInfo_GotBaseDef_MASK As Integer = 8
        ''' <summary>In Bits1.</summary>
        Public Const sERMDeviceInfo_GotSupportInfo_MASK As Integer = 16
        ''' <summary>In Bits1.</summary>
        Public Const sERMDeviceInfo_GotWatchDogSetupAck_MASK As Integer = 32
        ''' <summary>In Bits1.</summary>
        Public Const sERMDeviceInfo_GotWatchDogSetupComplete_MASK As Integer = 64
        ''' <summary>In Bits105.</summary>
        Public Const sERMInfo_RunMode_MASK As Integer = 1
        ''' <summary>In Bits4.</summary>
        Public Const SerialSetup_StopBits_MASK As Integer = 1
        ''' <summary>In Bits4.</summary>
        Public Const SerialSetup_DataBits_MASK As Integer = 2
        ''' <summary>In Bits4.</summary>
        Public Const SerialSetup_Parity_MASK As Integer = 12
        Public Const SerialSetup_Parity_SHIFT As Integer = 2
        ''' <summary>In Bits4.</summary>
        Public Const SerialSetup_Mode_MASK As Integer = 16
        ''' <summary>In Bits4.</summary>
        Public Const SerialSetup_UseRTS_MASK As Integer = 32
        ''' <summary>In Bits20.</summary>
        Public Const DeviceDef_RunRelay_MASK As Integer = 1
        ''' <summary>In Bits20.</summary>
        Public Const DeviceDef_BattLow_MASK As Integer = 2

        ''' <summary>
        ''' Reads which module is in each slot. If the buffer starts with 0xB1, it asks for variable-length
        ''' records.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadBaseDef(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pBaseDefInfo As Byte(), ByRef pSizeOfBaseDefInfo As UShort) As Integer
        End Function

        ''' <summary>
        ''' Stores at most 587 bytes of definitions for modules that cannot be detected, and reads back the
        ''' whole base unless an output pointer is null. It waits up to 30 s more for the flash.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteBaseDef(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pInputBaseDef As Byte(), ByVal SizeOfInputBaseDef As UShort, _
            <[In](), Out()> ByVal pOutputBaseDef As Byte(), ByRef pSizeOfOutputBaseDef As UShort) As Integer
        End Function

        ''' <summary>Has the controller look at its slots again, and reads the base definition.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIInitBaseDef(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pBaseDefInfo As Byte(), ByRef pSizeOfBaseDefInfo As UShort) As Integer
        End Function

        ''' <summary>As HEIInitBaseDef, with a RESCAN_ flag.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIRescanBase(ByRef pDevice As HEIDevice, ByVal RescanFlags As UInteger, _
            <[In](), Out()> ByVal pBaseDefInfo As Byte(), ByRef pSizeOfBaseDefInfo As UShort) As Integer
        End Function

        ''' <summary>
        ''' Reads the I/O of the base and feeds its watchdog. If the buffer starts with 0xB1, it asks for
        ''' variable- length records. The data is delivered with HEIW_RETRY, HEIE_IO_ERROR, HEIE_IO_WARNING
        ''' and HEIE_IO_INFO too.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadIO(ByRef pDevice As HEIDevice, <[In](), Out()> ByVal pData As Byte(), _
            ByRef DataSize As UShort) As Integer
        End Function

        ''' <summary>
        ''' Writes at most 1190 bytes of output records, then acts as HEIReadIO unless a return pointer is
        ''' null.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteIO(ByRef pDevice As HEIDevice, <[In](), Out()> ByVal pData As Byte(), _
            ByVal SizeofData As UShort, <[In](), Out()> ByVal pReturnData As Byte(), _
            ByRef pSizeofReturnData As UShort) As Integer
        End Function

        ''' <summary>As HEIWriteIO, but the module sends no data back.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteIONoRead(ByRef pDevice As HEIDevice, <[In](), Out()> ByVal pData As Byte(), _
            ByVal SizeofData As UShort) As Integer
        End Function

        ''' <summary>
        ''' HEIReadIO on many devices at once. Each status goes to aErrorCode, and is never HEIW_RETRY. Null
        ''' devices are passed over. Returns 0.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadIOEx(<[In](), Out()> ByVal apDevice As IntPtr(), _
            <[In](), Out()> ByVal apData As IntPtr(), <[In](), Out()> ByVal aSizeofData As UShort(), _
            <[In](), Out()> ByVal aErrorCode As Integer(), ByVal DeviceCount As Integer) As Integer
        End Function

        ''' <summary>
        ''' HEIWriteIO on many devices at once, as HEIReadIOEx. The return arrays and their elements may be
        ''' null.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteIOEx(<[In](), Out()> ByVal apDevice As IntPtr(), _
            <[In](), Out()> ByVal apData As IntPtr(), <[In](), Out()> ByVal aSizeofData As UShort(), _
            <[In](), Out()> ByVal apReturnData As IntPtr(), _
            <[In](), Out()> ByVal aSizeofReturnData As UShort(), _
            <[In](), Out()> ByVal aErrorCode As Integer(), ByVal DeviceCount As Integer) As Integer
        End Function

        ''' <summary>As HEIReadIO, for the configuration of Terminator analog modules.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadConfigData(ByRef pDevice As HEIDevice, <[In](), Out()> ByVal pData As Byte(), _
            ByRef DataSize As UShort) As Integer
        End Function

        ''' <summary>As HEIWriteIO, for the configuration of Terminator analog modules.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteConfigData(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As Byte(), ByVal SizeofData As UShort, _
            <[In](), Out()> ByVal pReturnData As Byte(), ByRef pSizeofReturnData As UShort) As Integer
        End Function

        ''' <summary>
        ''' Reads each module's errors and warnings. If the buffer starts with 0xB1, it asks for
        ''' variable-length records. With Reset they are cleared, and the request is sent only once.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadModuleStatus(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As Byte(), ByRef DataSize As UShort, _
            ByVal Reset As Integer) As Integer
        End Function

        ''' <summary>Feeds the link watchdog.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIPetDevice(ByRef pDevice As HEIDevice) As Integer
        End Function

        ''' <summary>
        ''' Queues at most 187 bytes (186 with a port number) on the module's serial port. Sent only once.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteComm(ByRef pDevice As HEIDevice, ByVal Num2Write As UShort, _
            <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>As HEIWriteComm, for a port counted from 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteCommEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByVal Num2Write As UShort, <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>
        ''' Takes at most *pNum2Read received bytes, and sets it to their number. Sent only once.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadComm(ByRef pDevice As HEIDevice, ByRef pNum2Read As UShort, _
            <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>As HEIReadComm, for a port counted from 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadCommEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pNum2Read As UShort, <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>Counts the received bytes that are waiting.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIGetRXAvailable(ByRef pDevice As HEIDevice, ByRef pAvailable As UShort) As Integer
        End Function

        ''' <summary>As HEIGetRXAvailable, for a port counted from 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIGetRXAvailableEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pAvailable As UShort) As Integer
        End Function

        ''' <summary>Counts the bytes that are still to be sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIGetTXLeft(ByRef pDevice As HEIDevice, ByRef pLeft As UShort) As Integer
        End Function

        ''' <summary>As HEIGetTXLeft, for a port counted from 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIGetTXLeftEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pLeft As UShort) As Integer
        End Function

        ''' <summary>Throws away the received bytes. Sent only once.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIFlushRXQueue(ByRef pDevice As HEIDevice) As Integer
        End Function

        ''' <summary>As HEIFlushRXQueue, for a port counted from 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIFlushRXQueueEx(ByRef pDevice As HEIDevice, ByVal Port As Byte) As Integer
        End Function

        ''' <summary>Throws away the unsent bytes of a port counted from 1. Sent only once.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIFlushTXQueueEx(ByRef pDevice As HEIDevice, ByVal Port As Byte) As Integer
        End Function

        ''' <summary>
        ''' Changes the port's settings. With WriteToFlash they outlast a restart, and it waits up to 30 s
        ''' more.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEISetupSerialPort(ByRef pDevice As HEIDevice, ByRef pSetup As SerialSetup, _
            ByVal WriteToFlash As Integer) As Integer
        End Function

        ''' <summary>As HEISetupSerialPort, for a port counted from 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEISetupSerialPortEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pSetup As SerialSetup, ByVal WriteToFlash As Integer) As Integer
        End Function

        ''' <summary>Reads the port's settings.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadSerialPortSetup(ByRef pDevice As HEIDevice, _
            ByRef pSetup As SerialSetup) As Integer
        End Function

        ''' <summary>As HEIReadSerialPortSetup, for a port counted from 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadSerialPortSetupEx(ByRef pDevice As HEIDevice, ByVal Port As Byte, _
            ByRef pSetup As SerialSetup) As Integer
        End Function

        ''' <summary>
        ''' Runs at most 1487 bytes of SPC_ commands, only once. Ports count from 0 there. The answer is
        ''' dropped if a return pointer is null.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIAccessComm(ByRef pDevice As HEIDevice, ByVal SendDataSize As UShort, _
            <[In](), Out()> ByVal pSendData As Byte(), ByRef pReturnDataSize As UShort, _
            <[In](), Out()> ByVal pReturnData As Byte()) As Integer
        End Function

        ''' <summary>Writes to a DATA_ area of the ERM in a slot.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteERMData(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal DataType As Byte, <[In](), Out()> ByVal pData As Byte(), _
            ByVal NumBytes As UShort, ByVal Offset As UShort) As Integer
        End Function

        ''' <summary>Reads from a DATA_ area of the ERM in a slot.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadERMData(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal DataType As Byte, <[In](), Out()> ByVal pData As Byte(), _
            ByVal NumBytes As UShort, ByVal Offset As UShort) As Integer
        End Function

        ''' <summary>Runs a COMMAND_ on the ERM in a slot, only once.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIDoERMCommand(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal Command As UShort) As Integer
        End Function

        ''' <summary>As HEIDoERMCommand, with at most 250 extra bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIDoERMCommandEx(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal Command As UShort, <[In](), Out()> ByVal pExtra As Byte(), _
            ByVal ExtraLen As UShort) As Integer
        End Function

        ''' <summary>The same as HEIWriteERMData.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCWriteERMData(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal DataType As Byte, <[In](), Out()> ByVal pData As Byte(), _
            ByVal NumBytes As UShort, ByVal Offset As UShort) As Integer
        End Function

        ''' <summary>The same as HEIReadERMData.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCReadERMData(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal DataType As Byte, <[In](), Out()> ByVal pData As Byte(), _
            ByVal NumBytes As UShort, ByVal Offset As UShort) As Integer
        End Function

        ''' <summary>The same as HEIDoERMCommand.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCDoERMCommand(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal Command As UShort) As Integer
        End Function

        ''' <summary>The same as HEIDoERMCommandEx.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCDoERMCommandEx(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal Command As UShort, <[In](), Out()> ByVal pExtra As Byte(), _
            ByVal ExtraLen As UShort) As Integer
        End Function

        ''' <summary>
        ''' Reads the module's memory of an MT_ type. With HEIE_LENGTH_WARNING, only what came is delivered.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadMemory(ByRef pDevice As HEIDevice, ByVal Type As UShort, _
            ByVal Offset As UInteger, ByVal NumBytes As UShort, _
            <[In](), Out()> ByVal pBuffer As Byte()) As Integer
        End Function

        ''' <summary>Writes at most 512 bytes of the module's memory.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteMemory(ByRef pDevice As HEIDevice, ByVal Type As UShort, _
            ByVal Offset As UInteger, ByVal NumBytes As UShort, _
            <[In](), Out()> ByVal pBuffer As Byte()) As Integer
        End Function

        ''' <summary>Lists the types of memory. *pNumWords counts MemoryTypeDefs, not words.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIENumMemory(ByRef pDevice As HEIDevice, ByRef pNumWords As UShort, _
            <[In](), Out()> ByVal pBuffer As MemoryTypeDef()) As Integer
        End Function

        ''' <summary>
        ''' Does several reads and writes in one request. Request and reply must each fit 600 bytes.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIAccessMemory(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal MemRefs As MemRef(), ByVal NumRefs As UShort) As Integer
        End Function

        ''' <summary>
        ''' Reads an intelligent module's shared RAM. Bit 15 of Address picks its second area.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadSharedRAM(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal Address As UShort, ByVal Bytes2Read As UShort, _
            <[In](), Out()> ByVal pBuffer As Byte()) As Integer
        End Function

        ''' <summary>
        ''' Writes at most 256 bytes of shared RAM. Sent only once, because such a write can start a command.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteSharedRAM(ByRef pDevice As HEIDevice, ByVal Base As UShort, _
            ByVal Slot As UShort, ByVal Address As UShort, ByVal Bytes2Write As UShort, _
            <[In](), Out()> ByVal pBuffer As Byte()) As Integer
        End Function

        ''' <summary>Reads a SupportDef. Bytes that the module does not send are left alone.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadSupportInfo(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pSupportInfo As Byte(), ByVal SizeOfSupportInfo As UShort) As Integer
        End Function

        ''' <summary>Reads a VersionInfoDef. Bytes that the module does not send are left alone.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadVersionInfo(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pVerInfo As Byte(), ByVal SizeVerInfo As UShort) As Integer
        End Function

        ''' <summary>Reads a DeviceDef. Bytes that the module does not send are left alone.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadDeviceDef(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pModuleDefInfo As Byte(), ByVal SizeOfModuleDefInfo As UShort) As Integer
        End Function

        ''' <summary>
        ''' Reads an EthernetStats. With Clear the counters are zeroed, and the request is sent only once.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadEthernetStats(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As Byte(), ByRef DataSize As UShort, _
            ByVal Clear As Integer) As Integer
        End Function

        ''' <summary>Reads the setup record of a DT_ type.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReadSetupData(ByRef pDevice As HEIDevice, ByVal SetupType As UShort, _
            <[In](), Out()> ByVal pData As Byte(), ByRef pSizeofData As UShort) As Integer
        End Function

        ''' <summary>
        ''' Writes a setup record of at most 587 bytes. It waits up to 30 s more for the flash.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteSetupData(ByRef pDevice As HEIDevice, ByVal SetupType As UShort, _
            <[In](), Out()> ByVal pData As Byte(), ByVal SizeofData As UShort) As Integer
        End Function

        ''' <summary>Deletes a setup record. It waits up to 30 s more for the flash.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIDeleteSetupData(ByRef pDevice As HEIDevice, ByVal SetupType As UShort) As Integer
        End Function

        ''' <summary>Lists the DT_ types that the module holds.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIEnumSetupData(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As UShort(), ByRef pSizeofDataInWords As UShort) As Integer
        End Function

        ''' <summary>Restarts the module. Sent only once.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIReboot(ByRef pDevice As HEIDevice) As Integer
        End Function

        ''' <summary>Sets whether the module loads its operating system. Sent only once.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEISetOSLoad(ByRef pDevice As HEIDevice, ByVal Val As Integer) As Integer
        End Function

        ''' <summary>
        ''' Reads or writes at most 256 bytes of the PLC's memory through an ECOM. DataType and Address are
        ''' DirectNET's: V-memory is type 0x31, at the V number plus 1.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEICCMRequest(ByRef pDevice As HEIDevice, ByVal bWrite As Integer, _
            ByVal DataType As Byte, ByVal Address As UShort, ByVal DataLen As UShort, _
            <[In](), Out()> ByVal pData As Byte()) As Integer
        End Function

        ''' <summary>
        ''' Passes a K-sequence frame of at most 256 bytes to the PLC, only once. The answer replaces it in
        ''' pData; *pDataLen is the capacity on entry, and should be 256.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIKSEQRequest(ByRef pDevice As HEIDevice, ByVal DataLenIn As UShort, _
            <[In](), Out()> ByVal pData As Byte(), ByRef pDataLen As UShort) As Integer
        End Function

        ''' <summary>As HEIKSEQRequest, for an MTX request of at most 1050 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIMTXRequest(ByRef pDevice As HEIDevice, ByVal DataLenIn As UShort, _
            <[In](), Out()> ByVal pData As Byte(), ByRef pDataLen As UShort) As Integer
        End Function

        ''' <summary>Writes at most 316 bytes to an operator panel's adapter, only once.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIWriteEZethernetPgmSpace(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pData As Byte(), ByVal SizeofData As UShort) As Integer
        End Function

        ''' <summary>
        ''' Writes Len bytes of PgmData as HEIWriteEZethernetPgmSpace does. Returns 1 and empties
        ''' Error_message on success, and 0 on failure.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function EZSendPacket(ByRef pDevice As HEIDevice, ByRef pBuffer As PGM_BUF, _
            <[In](), Out()> ByVal Error_message As Byte(), ByVal Len As UShort) As Integer
        End Function

        ''' <summary>Checks the version, which must be HEIAPIVERSION. Calling it is optional.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIOpen(ByVal HEIAPIVersion As UShort) As Integer
        End Function

        ''' <summary>Returns 0. It closes no device.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIClose() As Integer
        End Function

        ''' <summary>
        ''' Checks Transport and Protocol, and turns encryption off. pSourceAddress is the local address to
        ''' send from, or null for any; it must stay valid for as long as devices are searched for or opened.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIOpenTransport(ByRef pTransport As HEITransport, ByVal Version As UShort, _
            ByVal pSourceAddress As IntPtr) As Integer
        End Function

        ''' <summary>Checks the transport. It closes no device.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEICloseTransport(ByRef pTransport As HEITransport) As Integer
        End Function

        ''' <summary>
        ''' Broadcasts a search, waits out the query timeout, and fills in Address and ENetAddress of one
        ''' element for each module. *pNumDevices is the capacity on entry and the number found on return; if
        ''' that is more, the result is HEIE_BUFFER_TOO_SMALL.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIQueryDevices(ByRef pTransport As HEITransport, _
            <[In](), Out()> ByVal pDevices As HEIDevice(), ByRef pNumDevices As UShort, _
            ByVal HEIAPIVersion As UShort) As Integer
        End Function

        ''' <summary>
        ''' As HEIQueryDevices, but only modules whose setup record DataType matches pData answer.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIQueryDeviceData(ByRef pTransport As HEITransport, _
            <[In](), Out()> ByVal pDevices As HEIDevice(), ByRef pNumDevices As UShort, _
            ByVal HEIAPIVersion As UShort, ByVal DataType As UShort, <[In](), Out()> ByVal pData As Byte(), _
            ByVal SizeofData As UShort) As Integer
        End Function

        ''' <summary>
        ''' Opens a socket or serial port for the module at Address or, with addressed broadcast, at
        ''' ENetAddress. It sends nothing. Timeout is in ms for each attempt. The transport's key is copied
        ''' now, and the struct may be moved or copied afterwards.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIOpenDevice(ByRef pTransport As HEITransport, ByRef pDevice As HEIDevice, _
            ByVal HEIAPIVersion As UShort, ByVal Timeout As UShort, ByVal Retrys As UShort, _
            ByVal UseAddressedBroadcast As Integer) As Integer
        End Function

        ''' <summary>Closes the device and all copies of its struct. A zeroed or closed one gives 0.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEICloseDevice(ByRef pDevice As HEIDevice) As Integer
        End Function

        ''' <summary>
        ''' Sets how many ms a search collects replies, at first 600. Returns the old value.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEISetQueryTimeout(ByVal NewTimeout As UInteger) As UInteger
        End Function

        ''' <summary>How many ms a search collects replies.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIGetQueryTimeout() As UInteger
        End Function

        ''' <summary>
        ''' Sets the function that gets each datagram that answers no pending request, or null. It runs on the
        ''' calling thread, just before the call that met the datagram returns.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEISetAsyncHandler(ByVal pFun As AsyncHandler) As Integer
        End Function

        ''' <summary>Gives the function that HEISetAsyncHandler set.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIGetAsyncHandler(ByRef pFun As IntPtr) As Integer
        End Function

        ''' <summary>
        ''' With Mode 0 the process sends no CRCs and checks none. Returns the old mode, at first 1.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function SetCRCMode(ByVal Mode As Integer) As Integer
        End Function

        ''' <summary>Needs IPX, so it always returns null and a count of 0.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function EZGetNodeList(ByRef TotalEZ As UShort) As IntPtr
        End Function

        ''' <summary>
        ''' Collects a reply in parallel mode, without waiting: the whole datagram, or HEIE_NO_RESPONSE.
        ''' *pResponseSize is the capacity on entry. With CheckAppVal only a reply to the last request counts.
        ''' A CCM or K-sequence request has two replies.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function HEIGetResponse(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pResponse As Byte(), ByRef pResponseSize As Integer, _
            ByVal CheckAppVal As Integer) As Integer
        End Function

        ''' <summary>As HEIGetResponse, but with ProcessTimeout it waits Timeout + ExtraTime ms.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function GetResponse(ByRef pDevice As HEIDevice, <[In](), Out()> ByVal pResponse As Byte(), _
            ByRef pResponseSize As Integer, ByVal ExtraTime As UShort, ByVal ProcessTimeout As Integer, _
            ByVal CheckAppVal As Integer) As Integer
        End Function

        ''' <summary>
        ''' Sends the payload that starts at DataOffset in pPacket, fills in the header before it, and returns
        ''' the whole reply. PacketSize includes the header. It is sent again only if it is known to be safe
        ''' to repeat.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function _SendPacket(ByRef pDevice As HEIDevice, <[In](), Out()> ByVal pPacket As Byte(), _
            ByVal PacketSize As UShort, <[In](), Out()> ByVal pResponse As Byte(), _
            ByRef pResponseSize As Integer, ByVal WaitForResponse As Integer, _
            ByVal ReturnWarnings As Integer) As Integer
        End Function

        ''' <summary>
        ''' As _SendPacket, for a request with two replies. The first one's payload must start with
        ''' pVerifyData. The second is awaited as by GetResponse.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function SendPacketTwoResponses(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pPacket As Byte(), ByVal PacketSize As UShort, _
            <[In](), Out()> ByVal pResponse As Byte(), ByRef pResponseSize As Integer, _
            ByVal WaitForResponse As Integer, ByVal ReturnWarnings As Integer, ByVal Bytes2Verify As UShort, _
            <[In](), Out()> ByVal pVerifyData As Byte(), ByVal ExtraTime As UShort, _
            ByVal ProcessTimeout As Integer, ByVal CheckAppVal As Integer) As Integer
        End Function

        ''' <summary>The same as HEIReboot.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCReboot(ByRef pDevice As HEIDevice) As Integer
        End Function

        ''' <summary>The same as HEISetOSLoad.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCSetOSLoad(ByRef pDevice As HEIDevice, ByVal Val As Integer) As Integer
        End Function

        ''' <summary>
        ''' Starts a program, only once: its name of at most 63 bytes, a space, and its arguments. An empty
        ''' string gives -1.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCRunProgram(ByRef pDevice As HEIDevice, _
            <[In](), Out()> ByVal pProgram As Byte()) As Integer
        End Function

        ''' <summary>Runs GetLastError on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCGetLastError(ByRef pDevice As HEIDevice, ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs SetLastError on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCSetLastError(ByRef pDevice As HEIDevice, ByVal Error_ As UInteger) As Integer
        End Function

        ''' <summary>Runs CloseHandle on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCCloseHandle(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs SetCommState on a WinPLC. pDCB has 28 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCSetCommState(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pDCB As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs GetCommState on a WinPLC. pDCB has 28 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCGetCommState(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pDCB As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs SetCommTimeouts on a WinPLC. pTimeouts has 20 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCSetCommTimeouts(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pTimeouts As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs GetCommTimeouts on a WinPLC. pTimeouts has 20 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCGetCommTimeouts(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pTimeouts As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs PurgeComm on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCPurgeComm(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            ByVal Flags As UInteger, ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs ClearCommError on a WinPLC. pStat has 12 bytes, or is null.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCClearCommError(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            ByRef pErrors As UInteger, <[In](), Out()> ByVal pStat As Byte(), _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs GetCommProperties on a WinPLC. pProperties has 64 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCGetCommProperties(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pProperties As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs CreateFile on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function WPLCCreateFile(ByRef pDevice As HEIDevice, ByVal pName As String, _
            ByVal Access As UInteger, ByVal ShareMode As UInteger, ByVal Disposition As UInteger, _
            ByVal Attributes As UInteger, ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs ReadFile on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCReadFile(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pBuffer As Byte(), ByVal ToRead As UInteger, ByRef pRead As UInteger, _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs WriteFile on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCWriteFile(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pBuffer As Byte(), ByVal ToWrite As UInteger, ByRef pWritten As UInteger, _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs GetFileTime on a WinPLC. Each time has 8 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCGetFileTime(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pCreated As Byte(), <[In](), Out()> ByVal pAccessed As Byte(), _
            <[In](), Out()> ByVal pWritten As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs SetFileTime on a WinPLC. Each time has 8 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCSetFileTime(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pCreated As Byte(), <[In](), Out()> ByVal pAccessed As Byte(), _
            <[In](), Out()> ByVal pWritten As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs FindFirstFile on a WinPLC. pFindData has 560 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function WPLCFindFirstFile(ByRef pDevice As HEIDevice, ByVal pName As String, _
            <[In](), Out()> ByVal pFindData As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs FindNextFile on a WinPLC. pFindData has 560 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCFindNextFile(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pFindData As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs FindClose on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCFindClose(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs DeleteFile on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function WPLCDeleteFile(ByRef pDevice As HEIDevice, ByVal pName As String, _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs SetEndOfFile on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCSetEndOfFile(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs SetFilePointer on a WinPLC. pDistanceHigh must not be null.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCSetFilePointer(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            ByVal Distance As UInteger, ByRef pDistanceHigh As UInteger, ByVal Method As UInteger, _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs FlushFileBuffers on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCFlushFileBuffers(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs GetFileSize on a WinPLC. pSizeHigh may be null.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCGetFileSize(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            ByRef pSizeHigh As UInteger, ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs GetFileInformationByHandle on a WinPLC. pInfo has 52 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, ExactSpelling:=True)> _
        Public Function WPLCGetFileInformationByHandle(ByRef pDevice As HEIDevice, ByVal Handle As UInteger, _
            <[In](), Out()> ByVal pInfo As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs SetFileAttributes on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function WPLCSetFileAttributes(ByRef pDevice As HEIDevice, ByVal pName As String, _
            ByVal Attributes As UInteger, ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs GetFileAttributes on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function WPLCGetFileAttributes(ByRef pDevice As HEIDevice, ByVal pName As String, _
            ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs CreateDirectory on a WinPLC. pSecurity has 12 bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function WPLCCreateDirectory(ByRef pDevice As HEIDevice, ByVal pName As String, _
            <[In](), Out()> ByVal pSecurity As Byte(), ByRef pResult As UInteger) As Integer
        End Function

        ''' <summary>Runs RemoveDirectory on a WinPLC.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.Cdecl, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function WPLCRemoveDirectory(ByRef pDevice As HEIDevice, ByVal pName As String, _
            ByRef pResult As UInteger) As Integer
        End Function
    End Module
End Namespace
