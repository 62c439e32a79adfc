// hei.h: Host Engineering's Ethernet API, version 3, as hei32_3.dll and libhei.so export it.
//
// Functions return 0, a positive HEIE_ or HEIW_ status, the module's own status, or the system's socket
// error; fieldio_last_error has the words. A WORD * size is the buffer's capacity on entry and the count
// on return. A request that gets no reply is sent again, unless its comment says "only once". Limits on
// I/O, base, setup and serial writes are 7 bytes lower with addressed broadcast. Where a WinPLC runs a
// Win32 function, that function's own result goes to *pResult, and what is not safe to repeat goes once.
//
// Generated from hei.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    /// <summary>
    /// With Algorithm HEIEN_A1, requests are XORed with the bytes of Key before its first zero.
    /// </summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct Encryption
    {
        public byte Algorithm;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 3)] public byte[] Unused;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 60)] public byte[] Key;

        /// <summary>All zeros, with every array in place.</summary>
        public static Encryption Create()
        {
            Encryption created = new Encryption();
            created.Unused = new byte[3];
            created.Key = new byte[60];
            return created;
        }
    }

    /// <summary>A local address to send from. Only AddressIP is supported.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct ENetAddress
    {
        /// <summary>In C these bytes are also AddressHost, AddressIPX, AddressIP.</summary>
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 20)] public byte[] Raw;

        /// <summary>All zeros, with every array in place.</summary>
        public static ENetAddress Create()
        {
            ENetAddress created = new ENetAddress();
            created.Raw = new byte[20];
            return created;
        }
    }

    /// <summary>
    /// Set Transport and Protocol, then call HEIOpenTransport. Set a key after that, and before HEIOpenDevice.
    /// </summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct HEITransport
    {
        /// <summary>HEIT_WINSOCK, HEIT_UNIX or HEIT_SERIAL</summary>
        public ushort Transport;
        /// <summary>HEIP_IP or HEIP_SERIAL</summary>
        public ushort Protocol;
        public Encryption Encrypt;
        public IntPtr pSourceAddress;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 48)] public byte[] Reserved;

        /// <summary>All zeros, with every array in place.</summary>
        public static HEITransport Create()
        {
            HEITransport created = new HEITransport();
            created.Encrypt = Encryption.Create();
            created.Reserved = new byte[48];
            return created;
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct HEIDevice_Address
    {
        /// <summary>
        /// Raw[19] is 1 while the module has no IP address
        /// In C these bytes are also AddressHost, AddressIPX, AddressIP, AddressSerial.
        /// </summary>
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 20)] public byte[] Raw;

        /// <summary>All zeros, with every array in place.</summary>
        public static HEIDevice_Address Create()
        {
            HEIDevice_Address created = new HEIDevice_Address();
            created.Raw = new byte[20];
            return created;
        }
    }

    /// <summary>
    /// Discovery fills in Address and ENetAddress, or the program does. It may be moved and copied.
    /// </summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct HEIDevice
    {
        public HEIDevice_Address Address;
        /// <summary>the program's own</summary>
        public ushort wParam;
        /// <summary>the program's own</summary>
        public uint dwParam;
        /// <summary>ms for each attempt; may be changed between calls</summary>
        public ushort Timeout;
        /// <summary>further attempts; may be changed between calls</summary>
        public ushort Retrys;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 6)] public byte[] ENetAddress;
        public ushort RetryCount;
        public ushort BadCRCCount;
        public ushort LatePacketCount;
        /// <summary>I/O and PLC requests do not wait; see HEIGetResponse</summary>
        public int ParallelPackets;
        /// <summary>from here to LastAppVal: the library's own</summary>
        public int UseAddressedBroadcast;
        public int UseBroadcast;
        public uint _dwParam;
        public ushort DataOffset;
        public IntPtr _pTransport;
        public int SizeOfData;
        public IntPtr pData;
        public IntPtr pBuffer;
        public ushort LastAppVal;
        /// <summary>1 sends each request through an ERM to one of its slaves</summary>
        public byte UseProxy;
        public byte ProxyBase;
        public byte ProxySlot;
        public byte ProxyDevNum;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 44)] public byte[] Reserved;

        /// <summary>All zeros, with every array in place.</summary>
        public static HEIDevice Create()
        {
            HEIDevice created = new HEIDevice();
            created.Address = HEIDevice_Address.Create();
            created.ENetAddress = new byte[6];
            created.Reserved = new byte[44];
            return created;
        }
    }

    /// <summary>One read or write of HEIAccessMemory.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct MemRefDetail
    {
        public byte Direction;
        public ushort Type;
        public uint Offset;
        public ushort NumBytes;

        /// <summary>All zeros, with every array in place.</summary>
        public static MemRefDetail Create()
        {
            MemRefDetail created = new MemRefDetail();
            return created;
        }
    }

    /// <summary>A MemRefDetail and its data.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct MemRef
    {
        public MemRefDetail Detail;
        public IntPtr pBuffer;

        /// <summary>All zeros, with every array in place.</summary>
        public static MemRef Create()
        {
            MemRef created = new MemRef();
            created.Detail = MemRefDetail.Create();
            return created;
        }
    }

    /// <summary>From EZGetNodeList.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct NODELIST
    {
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 20)] public byte[] Name;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] Node_ID;
        public IntPtr pDevice;

        /// <summary>All zeros, with every array in place.</summary>
        public static NODELIST Create()
        {
            NODELIST created = new NODELIST();
            created.Name = new byte[20];
            created.Node_ID = new byte[2];
            return created;
        }
    }

    /// <summary>The start of a PGM_BUF.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct CNTL_BUF
    {
        public byte TaskCode;
        public byte PanelLock;
        public byte AdapterLock;
        public byte InStatus;
        public byte OutStatus;
        public sbyte Seq;
        public byte ErrorOffset;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] ItemCnt;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 40)] public byte[] ErrMsg;
        public byte EcomOffset;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 6)] public byte[] Mac;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public byte[] Spare;

        /// <summary>All zeros, with every array in place.</summary>
        public static CNTL_BUF Create()
        {
            CNTL_BUF created = new CNTL_BUF();
            created.ItemCnt = new byte[2];
            created.ErrMsg = new byte[40];
            created.Mac = new byte[6];
            created.Spare = new byte[4];
            return created;
        }
    }

    /// <summary>For EZSendPacket.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct PGM_BUF
    {
        public CNTL_BUF CntlBuf;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 255)] public byte[] PgmData;

        /// <summary>All zeros, with every array in place.</summary>
        public static PGM_BUF Create()
        {
            PGM_BUF created = new PGM_BUF();
            created.CntlBuf = CNTL_BUF.Create();
            created.PgmData = new byte[255];
            return created;
        }
    }

    /// <summary>DT_STARTUP_SETTINGS.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct StartupSettings
    {
        /// <summary>Bit fields: see the StartupSettings_ constants.</summary>
        public uint Bits0;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 28)] public byte[] UnusedBytes;

        /// <summary>All zeros, with every array in place.</summary>
        public static StartupSettings Create()
        {
            StartupSettings created = new StartupSettings();
            created.UnusedBytes = new byte[28];
            return created;
        }
    }

    /// <summary>From HEIReadEthernetStats. Old firmware sends the first 14 bytes.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct EthernetStats
    {
        public ushort SizeofEthernetStats;
        public uint MissedFrameCount;
        public uint TransmitCollisionCount;
        public uint DiscardedPackets;
        public uint BadCRCCount;
        public uint UnknownTypeCount;
        public uint SendErrorCount;

        /// <summary>All zeros, with every array in place.</summary>
        public static EthernetStats Create()
        {
            EthernetStats created = new EthernetStats();
            return created;
        }
    }

    /// <summary>From HEIReadSupportInfo.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct SupportDef
    {
        public byte Version;
        public byte Bytes2Follow;
        /// <summary>Bit fields: see the SupportDef_ constants.</summary>
        public byte Bits2;
        /// <summary>Bit fields: see the SupportDef_ constants.</summary>
        public byte Bits3;
        /// <summary>Bit fields: see the SupportDef_ constants.</summary>
        public byte Bits4;
        /// <summary>Bit fields: see the SupportDef_ constants.</summary>
        public byte Bits5;
        /// <summary>Bit fields: see the SupportDef_ constants.</summary>
        public byte Bits6;
        /// <summary>Bit fields: see the SupportDef_ constants.</summary>
        public byte Bits7;
        /// <summary>Bit fields: see the SupportDef_ constants.</summary>
        public byte Bits8;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 9)] public byte[] UnusedBytes;

        /// <summary>All zeros, with every array in place.</summary>
        public static SupportDef Create()
        {
            SupportDef created = new SupportDef();
            created.UnusedBytes = new byte[9];
            return created;
        }
    }

    /// <summary>DT_WPLC_SYS_INFO.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct WPLCSystemInformation
    {
        public uint Flags;
        public uint RAMSize;
        public uint FlashSize;
        public uint BattRAMSize;
        public uint DipSwitches;
        public uint LEDs;
        public uint OSSize;
        public uint FFSTotal;
        public uint FFSFree;
        public uint RAMPercentFree;
        public uint RAMPhysicalFree;
        public uint VendorID;
        public uint CPUClockFrequency;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 6)] public byte[] ENetAddress;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 198)] public byte[] Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static WPLCSystemInformation Create()
        {
            WPLCSystemInformation created = new WPLCSystemInformation();
            created.ENetAddress = new byte[6];
            created.Unused = new byte[198];
            return created;
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct sERMDevice_Address
    {
        /// <summary>In C these bytes are also Nodenum, IPAddr.</summary>
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 6)] public byte[] EtherAddr;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public byte[] Netnum;
        public ushort Port;
        /// <summary>In C these bytes are also FrameType.</summary>
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public byte[] GatewayAddress;

        /// <summary>All zeros, with every array in place.</summary>
        public static sERMDevice_Address Create()
        {
            sERMDevice_Address created = new sERMDevice_Address();
            created.EtherAddr = new byte[6];
            created.Netnum = new byte[4];
            created.GatewayAddress = new byte[4];
            return created;
        }
    }

    /// <summary>One of an ERM's slaves, in DT_ERM_DEV_*.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct sERMDevice
    {
        public byte AddressMode;
        public byte Protocol;
        public sERMDevice_Address Address;
        public ushort Timeout;
        public ushort Retrys;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 32)] public byte[] ModuleIDs;
        public ushort Flags;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public ushort[] DataOffsets;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public ushort[] DataSizes;
        public ushort WatchDog;
        public ushort PetFrequency;
        public ushort FailuresBeforeStandby;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 50)] public byte[] Reserved;

        /// <summary>All zeros, with every array in place.</summary>
        public static sERMDevice Create()
        {
            sERMDevice created = new sERMDevice();
            created.Address = sERMDevice_Address.Create();
            created.ModuleIDs = new byte[32];
            created.DataOffsets = new ushort[4];
            created.DataSizes = new ushort[4];
            created.Reserved = new byte[50];
            return created;
        }
    }

    /// <summary>DT_ERM_CONFIG.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct sERMConfig
    {
        public byte Version;
        public byte Interface;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public ushort[] PLCAddresses;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public ushort[] PLCDataSizes;
        public uint StandbyCycleTime;
        public uint NotSupportedCycleTime;
        public ushort AssumePLCScanTime;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 228)] public byte[] Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static sERMConfig Create()
        {
            sERMConfig created = new sERMConfig();
            created.PLCAddresses = new ushort[4];
            created.PLCDataSizes = new ushort[4];
            created.Unused = new byte[228];
            return created;
        }
    }

    /// <summary>The state of one of an ERM's slaves.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct sERMDeviceInfo
    {
        public byte State;
        /// <summary>Bit fields: see the sERMDeviceInfo_ constants.</summary>
        public byte Bits1;
        public ushort TotalRetrys;
        public ushort LastError;

        /// <summary>All zeros, with every array in place.</summary>
        public static sERMDeviceInfo Create()
        {
            sERMDeviceInfo created = new sERMDeviceInfo();
            return created;
        }
    }

    /// <summary>DT_ERM_INFO.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct sERMInfo
    {
        public byte Version;
        public byte AutoDetectedInterface;
        public byte PLCType;
        public byte BytesInUsedByERM;
        public byte BytesOutUsedByERM;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 16)] public sERMDeviceInfo[] DeviceInfo;
        public ushort Error;
        public ushort Status;
        /// <summary>Bit fields: see the sERMInfo_ constants.</summary>
        public byte Bits105;
        public byte ERMState;
        public ushort MinScan;
        public ushort MaxScan;
        public uint TotalScans;
        public uint TotalTime;
        public uint ReadRetrys;
        public uint WriteRetrys;
        public uint DeviceRetrys;
        public uint DeviceTime;
        public byte Base;
        public byte Slot;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 6)] public byte[] EthernetAddress;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 113)] public byte[] Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static sERMInfo Create()
        {
            sERMInfo created = new sERMInfo();
            created.DeviceInfo = new sERMDeviceInfo[16];
            for (int i = 0; i < 16; i++) created.DeviceInfo[i] = sERMDeviceInfo.Create();
            created.EthernetAddress = new byte[6];
            created.Unused = new byte[113];
            return created;
        }
    }

    /// <summary>DT_DEV_COMMAND.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct sDevCommand
    {
        public byte Version;
        public byte Command;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 254)] public byte[] Data;

        /// <summary>All zeros, with every array in place.</summary>
        public static sDevCommand Create()
        {
            sDevCommand created = new sDevCommand();
            created.Data = new byte[254];
            return created;
        }
    }

    /// <summary>A BaudRate of 0 turns the port off. The delays count 2 ms.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct SerialSetup
    {
        public uint BaudRate;
        /// <summary>Bit fields: see the SerialSetup_ constants.</summary>
        public byte Bits4;
        public byte PreTransmitDelay;
        public byte PostTransmitDelay;
        public byte Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static SerialSetup Create()
        {
            SerialSetup created = new SerialSetup();
            return created;
        }
    }

    /// <summary>DT_IP_SETUP.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct IPSetup
    {
        public uint Flags;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 16)] public byte[] Gateway;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 16)] public byte[] IPAddress;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 16)] public byte[] Subnet;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 16)] public byte[] DNSAddr;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 16)] public byte[] WINSAddr;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 172)] public byte[] Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static IPSetup Create()
        {
            IPSetup created = new IPSetup();
            created.Gateway = new byte[16];
            created.IPAddress = new byte[16];
            created.Subnet = new byte[16];
            created.DNSAddr = new byte[16];
            created.WINSAddr = new byte[16];
            created.Unused = new byte[172];
            return created;
        }
    }

    /// <summary>DT_SETUP_ERROR_LIGHT.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct ErrorLightSetup
    {
        public ushort Mode;
        public ushort InitVal;
        public ushort OnTime;
        public ushort OffTime;
        public ushort Num;
        public ushort Val1;
        public ushort Val2;
        public ushort Val3;

        /// <summary>All zeros, with every array in place.</summary>
        public static ErrorLightSetup Create()
        {
            ErrorLightSetup created = new ErrorLightSetup();
            return created;
        }
    }

    /// <summary>One firmware version.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct VersionDef
    {
        public byte MajorVersion;
        public byte MinorVersion;
        public ushort BuildVersion;

        /// <summary>All zeros, with every array in place.</summary>
        public static VersionDef Create()
        {
            VersionDef created = new VersionDef();
            return created;
        }
    }

    /// <summary>From HEIReadVersionInfo.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct VersionInfoDef
    {
        public byte SizeofVersionInfo;
        public VersionDef BootVersion;
        public VersionDef OSVersion;
        public byte NumOSExtensions;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 10)] public VersionDef[] OSExt;

        /// <summary>All zeros, with every array in place.</summary>
        public static VersionInfoDef Create()
        {
            VersionInfoDef created = new VersionInfoDef();
            created.BootVersion = VersionDef.Create();
            created.OSVersion = VersionDef.Create();
            created.OSExt = new VersionDef[10];
            for (int i = 0; i < 10; i++) created.OSExt[i] = VersionDef.Create();
            return created;
        }
    }

    /// <summary>From HEIReadDeviceDef. Sizes are in KiB; EtherSpeed is 0 for 10 Mbit and 1 for 100.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct DeviceDef
    {
        public byte PLCFamily;
        public byte Unused1;
        public byte ModuleType;
        public byte StatusCode;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 6)] public byte[] EthernetAddress;
        public ushort RamSize;
        public ushort FlashSize;
        public byte DIPSettings;
        public byte MediaType;
        public uint EPFCount;
        /// <summary>Bit fields: see the DeviceDef_ constants.</summary>
        public byte Bits20;
        public ushort BattRamSize;
        public byte ExtraDIPS;
        public byte ModelNumber;
        public byte EtherSpeed;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 2)] public byte[] PLDRev;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 14)] public byte[] Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static DeviceDef Create()
        {
            DeviceDef created = new DeviceDef();
            created.EthernetAddress = new byte[6];
            created.PLDRev = new byte[2];
            created.Unused = new byte[14];
            return created;
        }
    }

    /// <summary>
    /// DT_LINK_MONITOR. After Timeout ms of silence (0: never), Mode 0 clears the outputs and 1 writes Data.
    /// </summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct LinkMonitor
    {
        public uint Timeout;
        public byte Mode;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 251)] public byte[] Data;

        /// <summary>All zeros, with every array in place.</summary>
        public static LinkMonitor Create()
        {
            LinkMonitor created = new LinkMonitor();
            created.Data = new byte[251];
            return created;
        }
    }

    /// <summary>From HEIENumMemory. A UnitSize of 0 means 4 bytes.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct MemoryTypeDef
    {
        public ushort Type;
        public uint Size;
        public uint UnitSize;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 3)] public uint[] Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static MemoryTypeDef Create()
        {
            MemoryTypeDef created = new MemoryTypeDef();
            created.Unused = new uint[3];
            return created;
        }
    }

    /// <summary>DT_SETTINGS.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct HEISettings
    {
        public ushort SizeofSettings;
        public uint Flags;
        public ushort RXWXACKTimeout;
        public ushort RXWXResponseTimeout;
        public ushort RXWXMaxRetrys;
        public ushort RXWXMaxACKTime;
        public ushort RXWXMaxRSPTime;
        public uint RXWXACKRetrys;
        public uint RXWXRSPRetrys;
        public uint RXWXCompleted;
        public uint RXWXTimeouts;
        public uint RXWXOverruns;
        public uint RXWXErrors;
        public byte Version;
        public ushort KSeqMaxRetrys;
        public ushort KSeqRetrys;
        public ushort KSeqTimeouts;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 81)] public byte[] Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static HEISettings Create()
        {
            HEISettings created = new HEISettings();
            created.Unused = new byte[81];
            return created;
        }
    }

    /// <summary>DT_MODULE_SETUP.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct ModuleSetup
    {
        public byte RunRelayMode;
        public uint SerialTimeout;
        public uint EthernetTimeout;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 55)] public byte[] Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static ModuleSetup Create()
        {
            ModuleSetup created = new ModuleSetup();
            created.Unused = new byte[55];
            return created;
        }
    }

    /// <summary>DT_DRIVE_SETUP.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct DriveSetup
    {
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public ushort[] ReceiveCharTimeout;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public ushort[] CommandResponseTimeout;
        public ushort WriteCacheClearTime;
        public ushort TimeoutsBeforeAutoBaud;
        public ushort RTSPreTransmitDelay;
        public ushort RTSPostTransmitDelay;
        public ushort AutoBaudDelay;
        public ushort ProcessSlaveIdle;
        public ushort RetryDelay;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 49)] public ushort[] Unused;

        /// <summary>All zeros, with every array in place.</summary>
        public static DriveSetup Create()
        {
            DriveSetup created = new DriveSetup();
            created.ReceiveCharTimeout = new ushort[4];
            created.CommandResponseTimeout = new ushort[4];
            created.Unused = new ushort[49];
            return created;
        }
    }

    /// <summary>One of a drive's parameters.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct MemoryTypeInfo
    {
        public uint MinVal;
        public uint MaxVal;
        public byte Magnitude;
        public byte RunModeEdit;
        public byte ReadOnly;
        public byte FieldType;
        public byte NumBits;
        public byte StartBit;
        public byte Size;
        public ushort Addr;
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 13)] public byte[] Unused;
        public ushort NameLength;
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 224)] public string Name;

        /// <summary>All zeros, with every array in place.</summary>
        public static MemoryTypeInfo Create()
        {
            MemoryTypeInfo created = new MemoryTypeInfo();
            created.Unused = new byte[13];
            created.Name = "";
            return created;
        }
    }

    /// <summary>Names one of a drive's parameters.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct MemoryItem
    {
        public ushort Type;
        public ushort Id;

        /// <summary>All zeros, with every array in place.</summary>
        public static MemoryItem Create()
        {
            MemoryItem created = new MemoryItem();
            return created;
        }
    }

    /// <summary>The parameters of one slot.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct MemoryItemSlot
    {
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 16)] public MemoryItem[] Items;

        /// <summary>All zeros, with every array in place.</summary>
        public static MemoryItemSlot Create()
        {
            MemoryItemSlot created = new MemoryItemSlot();
            created.Items = new MemoryItem[16];
            for (int i = 0; i < 16; i++) created.Items[i] = MemoryItem.Create();
            return created;
        }
    }

    /// <summary>DT_R_W_IO_DEF.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct MemoryItemBase
    {
        [MarshalAs(UnmanagedType.ByValArray, SizeConst = 8)] public MemoryItemSlot[] Slot;

        /// <summary>All zeros, with every array in place.</summary>
        public static MemoryItemBase Create()
        {
            MemoryItemBase created = new MemoryItemBase();
            created.Slot = new MemoryItemSlot[8];
            for (int i = 0; i < 8; i++) created.Slot[i] = MemoryItemSlot.Create();
            return created;
        }
    }

    /// <summary>
    /// Gets the whole of a datagram that answers no pending request.
    /// Keep a reference to the delegate for as long as the library may call it.
    /// </summary>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate void AsyncHandler(IntPtr pDevice, IntPtr pResponse, int ResponseLen);

    public static class HEI
    {
        // With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#if FIELDIO_PORTABLE
        private const string Library = "fieldio";
#else
        private const string Library = "hei32_3.dll";
#endif

        /// <summary>
        /// The library's statuses. They are positive. A socket's error comes back as the system's own number.
        /// success
        /// </summary>
        public const int HEIE_NULL = 0;
        public const int HEIE_FIRST_ERROR = 0x8000;
        public const int HEIE_LAST_ERROR = 0xFFFF;
        /// <summary>a fault in fieldio itself</summary>
        public const int HEIE_NOT_IMPLEMENTED = 0x8000;
        /// <summary>the version is not HEIAPIVERSION</summary>
        public const int HEIE_VER_MISMATCH = 0x8001;
        public const int HEIE_UNSUPPORTED_TRANSPORT = 0x8002;
        /// <summary>null, not open, or its serial port cannot be opened</summary>
        public const int HEIE_INVALID_DEVICE = 0x8003;
        /// <summary>the result was cut</summary>
        public const int HEIE_BUFFER_TOO_SMALL = 0x8004;
        public const int HEIE_ZERO_BYTES_RECEIVED = 0x8005;
        /// <summary>a write may or may not have been carried out</summary>
        public const int HEIE_TIMEOUT = 0x8006;
        public const int HEIE_UNSUPPORTED_PROTOCOL = 0x8007;
        /// <summary>open it with addressed broadcast</summary>
        public const int HEIE_IP_ADDR_NOT_INITIALIZED = 0x8008;
        public const int HEIE_NULL_TRANSPORT = 0x8009;
        public const int HEIE_IPX_NOT_INSTALLED = 0x800A;
        public const int HEIE_IPX_OPEN_SOCKET = 0x800B;
        public const int HEIE_NO_PACKET_DRIVER = 0x800C;
        /// <summary>no retry follows</summary>
        public const int HEIE_CRC_MISMATCH = 0x800D;
        public const int HEIE_ALLOCATION_ERROR = 0x800E;
        public const int HEIE_NO_IPX_CACHE = 0x800F;
        /// <summary>a bad argument, or a CCM reply of another length</summary>
        public const int HEIE_INVALID_REQUEST = 0x8010;
        /// <summary>parallel mode: sent, or nothing has come yet</summary>
        public const int HEIE_NO_RESPONSE = 0x8011;
        /// <summary>the reply does not fit the request</summary>
        public const int HEIE_INVALID_RESPONSE = 0x8012;
        /// <summary>nothing was sent</summary>
        public const int HEIE_DATA_TOO_LARGE = 0x8013;
        public const int HEIE_LOAD_PROC_ERROR = 0x8014;
        public const int HEIE_NOT_LOADED = 0x8015;
        public const int HEIE_ALIGNMENT_ERROR = 0x8016;
        public const int HEIE_FILE_NOT_OPEN = 0x8017;
        /// <summary>fieldio.ini or a FIELDIO_ variable is malformed</summary>
        public const int HEIE_LOAD_ERROR = 0x8100;
        public const int HEIE_LAST_LOAD_ERROR = 0x811F;
        /// <summary>this and the next two: see HEIReadModuleStatus</summary>
        public const int HEIE_IO_ERROR = 0x9000;
        public const int HEIE_IO_WARNING = 0xA000;
        public const int HEIE_IO_INFO = 0xC000;
        public const int HEIW_FIRST_WARNING = 0x2000;
        public const int HEIW_LAST_WARNING = 0x2FFF;
        /// <summary>success, after a retry</summary>
        public const int HEIW_RETRY = 0x2000;
        /// <summary>The modules' statuses. An I/O call adds 0x8000 to them.</summary>
        public const int HEIE_ICMP_PKT_FOUND = 65;
        public const int HEIE_ARP_PKT_FOUND = 66;
        public const int HEIE_TYPE_NOT_HANDLED = 67;
        public const int HEIE_LINK_SENSE_TRIGGERED = 68;
        public const int HEIE_UNK_IP_PACKET = 100;
        public const int HEIE_UNK_ETHERTYPE = 101;
        public const int HEIE_UNK_PACKET_TYPE = 102;
        public const int HEIE_UNK_802X_PACKET_TYPE = 103;
        public const int HEIE_UNK_LLC_TYPE = 104;
        public const int HEIE_CRC_DOES_NOT_MATCH = 105;
        public const int HEIE_CRC_NO_DATA = 106;
        public const int HEIE_ENET_ADDR_REPROGRAMMED = 107;
        public const int HEIE_NULL_DATA_POINTER = 108;
        public const int HEIE_SIZE_ERROR = 109;
        public const int HEIE_NOT_FOUND = 110;
        public const int HEIE_INVALID_TYPE = 111;
        public const int HEIE_RAM_ALREADY_LOCKED = 112;
        public const int HEIE_INVALID_REQUEST_INT = 113;
        public const int HEIE_TIMEOUT_ERROR = 114;
        public const int HEIE_FLASH_PROGRAM_ERROR = 115;
        public const int HEIE_INVALID_OS = 116;
        public const int HEIE_INVALID_LOCATION = 117;
        public const int HEIE_INVALID_SLOT_NUMBER = 118;
        public const int HEIE_INVALID_DATA = 119;
        public const int HEIE_MODULE_BUSY = 120;
        public const int HEIE_CHANNEL_FAILURE = 121;
        public const int HEIE_UNUSED_CHANNELS_EXIST = 122;
        public const int HEIE_INVALID_UDP_PORT = 123;
        public const int HEIE_SHUTDOWN_OS = 124;
        public const int HEIE_NOT_MY_IP_ADDRESS = 125;
        public const int HEIE_PROTECTION_ERROR = 126;
        public const int HEIE_UNK_TYPE_ERROR = 127;
        public const int HEIE_BACKPLANE_INIT_ERROR = 128;
        public const int HEIE_UNK_RESPONSE = 129;
        public const int HEIE_UNK_RXWX_FORMAT = 130;
        public const int HEIE_UNK_ACK = 131;
        public const int HEIE_UNK_NAK = 132;
        public const int HEIE_RANGE_ERROR = 133;
        public const int HEIE_LENGTH_WARNING = 134;
        public const int HEIE_INVALID_BASE_NUMBER = 135;
        public const int HEIE_INVALID_MODULE_TYPE = 136;
        public const int HEIE_INVALID_OFFSET = 137;
        public const int HEIE_INVALID_BOOT_VER_FOR_OS = 138;
        public const int HEIE_BROKEN_TRANSMITTER = 139;
        public const int HEIE_INVALID_ADDRESS = 140;
        public const int HEIE_TIMING = 141;
        public const int HEIE_CHANNEL_FAILURE_MULTI = 142;
        public const int HEIE_SERIAL_SETUP_ERROR = 143;
        public const int HEIE_NOT_INITIALIZED = 144;
        public const int HEIE_INVALID_MODE = 145;
        public const int HEIE_COMM_FAILURE = 146;
        public const int HEIE_OPERATION_ABORTED = 147;
        public const int HEIE_INVALID_RX_CHAR = 148;
        public const int HEIE_REQUEST_NAKED = 149;
        public const int HEIE_INVALID_OPERATION = 150;
        public const int HEIE_VAL_ALREADY_USED = 151;
        public const int HEIE_MODULE_NOT_RESPONDING = 153;
        public const int HEIE_BASE_CHANGED = 154;
        public const int HEIE_MODULE_FAILURE = 155;
        public const int HEIE_PARITY_ERROR = 156;
        public const int HEIE_FRAMING_ERROR = 157;
        public const int HEIE_OVER_RUN_ERROR = 158;
        public const int HEIE_BUFFER_OVERFLOW = 159;
        public const int HEIE_ABORT = 160;
        public const int HEIE_BUSY = 161;
        public const int HEIE_DRIVE_TRIP = 162;
        public const int HEIE_COMMAND_PENDING = 163;
        public const int HEIE_CHANNELS_UNUSED_0 = 200;
        public const int HEIE_CHANNELS_UNUSED_1 = 201;
        public const int HEIE_CHANNELS_UNUSED_2 = 202;
        public const int HEIE_CHANNELS_UNUSED_3 = 203;
        public const int HEIE_CHANNELS_UNUSED_4 = 204;
        public const int HEIE_CHANNELS_UNUSED_5 = 205;
        public const int HEIE_CHANNELS_UNUSED_6 = 206;
        public const int HEIE_CHANNELS_UNUSED_7 = 207;
        public const int HEIE_CHANNELS_UNUSED_8 = 208;
        public const int HEIE_CHANNELS_UNUSED_9 = 209;
        public const int HEIE_CHANNELS_UNUSED_10 = 210;
        public const int HEIE_CHANNELS_UNUSED_11 = 211;
        public const int HEIE_CHANNELS_UNUSED_12 = 212;
        public const int HEIE_CHANNELS_UNUSED_13 = 213;
        public const int HEIE_CHANNELS_UNUSED_14 = 214;
        public const int HEIE_CHANNELS_UNUSED_15 = 215;
        public const int HEIE_CHANNELS_UNUSED_16 = 216;
        /// <summary>
        /// Setup data types.
        /// 4 bytes
        /// </summary>
        public const int DT_IP_ADDRESS = 16;
        /// <summary>4 bytes</summary>
        public const int DT_NODE_NUMBER = 32;
        /// <summary>4 bytes</summary>
        public const int DT_SUBNET_MASK = 48;
        /// <summary>4 bytes</summary>
        public const int DT_GATEWAY_ADDRESS = 64;
        /// <summary>4 bytes</summary>
        public const int DT_ERASE_COUNT = 80;
        /// <summary>8 bytes: SerialSetup</summary>
        public const int DT_SERIAL_SETUP = 17;
        /// <summary>8 bytes</summary>
        public const int DT_SET_PARM = 0x8011;
        /// <summary>16 bytes: ErrorLightSetup</summary>
        public const int DT_SETUP_ERROR_LIGHT = 0x8012;
        /// <summary>32 bytes: StartupSettings</summary>
        public const int DT_STARTUP_SETTINGS = 19;
        /// <summary>32 bytes</summary>
        public const int DT_TIME_OF_DAY = 0x8013;
        /// <summary>32 bytes</summary>
        public const int DT_TYPE_STRING = 51;
        /// <summary>64 bytes: Encryption</summary>
        public const int DT_ENCRYPT_KEY_FLASH = 20;
        /// <summary>64 bytes: Encryption</summary>
        public const int DT_ENCRYPT_KEY_RAM = 0x8014;
        /// <summary>64 bytes: ModuleSetup</summary>
        public const int DT_MODULE_SETUP = 36;
        /// <summary>128 bytes: HEISettings</summary>
        public const int DT_RXWX_SETTINGS = 21;
        /// <summary>128 bytes: HEISettings</summary>
        public const int DT_SETTINGS = 21;
        /// <summary>128 bytes: DriveSetup</summary>
        public const int DT_DRIVE_SETUP = 37;
        /// <summary>256 bytes</summary>
        public const int DT_NODE_NAME = 22;
        /// <summary>256 bytes</summary>
        public const int DT_DESCRIPTION = 38;
        /// <summary>256 bytes: LinkMonitor</summary>
        public const int DT_LINK_MONITOR = 0x8006;
        /// <summary>256 bytes: IPSetup</summary>
        public const int DT_IP_SETUP = 54;
        /// <summary>256 bytes: WPLCSystemInformation</summary>
        public const int DT_WPLC_SYS_INFO = 70;
        /// <summary>256 bytes: sERMConfig</summary>
        public const int DT_ERM_CONFIG = 86;
        /// <summary>256 bytes: sERMInfo</summary>
        public const int DT_ERM_INFO = 0x8016;
        /// <summary>256 bytes: sDevCommand</summary>
        public const int DT_DEV_COMMAND = 0x8026;
        /// <summary>512 bytes</summary>
        public const int DT_BASE_DEF = 23;
        /// <summary>512 bytes</summary>
        public const int DT_RXWX_NODE_ADDR_1 = 39;
        /// <summary>512 bytes</summary>
        public const int DT_RXWX_NODE_ADDR_2 = 55;
        /// <summary>512 bytes</summary>
        public const int DT_RXWX_NODE_ADDR_3 = 71;
        /// <summary>512 bytes: MemoryItemBase</summary>
        public const int DT_R_W_IO_DEF = 87;
        /// <summary>512 bytes: four sERMDevice</summary>
        public const int DT_ERM_DEV_00_03 = 103;
        /// <summary>512 bytes: four sERMDevice</summary>
        public const int DT_ERM_DEV_04_07 = 119;
        /// <summary>512 bytes: four sERMDevice</summary>
        public const int DT_ERM_DEV_08_11 = 135;
        /// <summary>512 bytes: four sERMDevice</summary>
        public const int DT_ERM_DEV_12_15 = 151;
        /// <summary>4 bytes</summary>
        public const int DT_RESET = 0x8010;
        /// <summary>32 bytes</summary>
        public const int DT_BOOT_OS = 35;
        /// <summary>512 bytes</summary>
        public const int DT_MODULE_INIT_BASE = 0x8057;
        /// <summary>Function codes.</summary>
        public const int FUN_POLLING = 0;
        public const int FUN_READ_VER_INFO = 1;
        public const int FUN_READ_SUPPORT_INFO = 2;
        public const int FUN_READ_DEVICE_INFO = 4;
        public const int FUN_POLLING_ALL = 5;
        public const int FUN_WRITE_IO = 6;
        public const int FUN_READ_IO = 7;
        public const int FUN_READ_BASE_DEF = 8;
        public const int FUN_QUERY_SETUP_DATA = 9;
        public const int FUN_ENUM_SETUP_DATA = 10;
        public const int FUN_READ_SETUP_DATA = 11;
        public const int FUN_WRITE_SETUP_DATA = 12;
        public const int FUN_DELETE_SETUP_DATA = 13;
        public const int FUN_READ_ETHERNET_STATS = 14;
        public const int FUN_WRITE_BASE_DEF = 15;
        public const int FUN_PET_LINK = 20;
        public const int FUN_ADDRESSED_BROADCAST = 21;
        public const int FUN_DATA_BROADCAST = 22;
        public const int FUN_READ_MODULE_STATUS = 23;
        public const int FUN_INIT_BASE_DEF = 24;
        public const int FUN_CCM_REQUEST = 25;
        public const int FUN_KSEQ_REQUEST = 26;
        public const int FUN_BACKPLANE_REQUEST = 27;
        public const int FUN_EXTEND_RESPONSE = 28;
        public const int FUN_ACK = 32;
        public const int FUN_NAK = 33;
        public const int FUN_RESPONSE = 34;
        public const int FUN_SERIAL_PORT = 35;
        public const int FUN_WRITE_MEMORY = 36;
        public const int FUN_READ_MEMORY = 37;
        public const int FUN_ENUM_MEMORY = 38;
        public const int FUN_ACCESS_MEMORY = 39;
        public const int FUN_READ_SHARED_RAM = 40;
        public const int FUN_WRITE_SHARED_RAM = 41;
        public const int FUN_WRITE_IO_NO_READ = 48;
        public const int FUN_COMM_RESPONSE = 49;
        public const int FUN_COMM_REQ_ACK = 50;
        public const int FUN_COMM_NO_REQ_ACK = 51;
        public const int FUN_RUN_PROGRAM = 52;
        public const int FUN_REMOTE_API = 53;
        public const int FUN_NOTIFY = 54;
        public const int FUN_COMPLETION = 55;
        public const int FUN_PROXY = 56;
        public const int FUN_QUERY_RESPONSE = 85;
        public const int FUN_USER_CONFIG_PANEL = 96;
        public const int FUN_WRITE_CONFIG_DATA = 97;
        public const int FUN_READ_CONFIG_DATA = 98;
        public const int FUN_UNSUPPORTED = 153;
        public const int FUN_SET_OS_LOAD = 249;
        public const int FUN_REBOOT = 250;
        /// <summary>Version and defaults.</summary>
        public const int HEIAPIVERSION = 3;
        public const int PACKET_HEADER_SIZE = 9;
        public const int DefDevTimeout = 100;
        public const int DefDevRetrys = 3;
        public const string HEIAPIVERSIONSTRING = "3";
        public const int DefDevUseAddressedBroadcast = 0;
        /// <summary>Transports.</summary>
        public const int HEIT_HOST = 1;
        public const int HEIT_IPX = 2;
        public const int HEIT_WINSOCK = 4;
        public const int HEIT_OTHER_TRANSPORT = 8;
        public const int HEIT_UNIX = 16;
        public const int HEIT_SERIAL = 32;
        /// <summary>Protocols.</summary>
        public const int HEIP_HOST = 1;
        public const int HEIP_IPX = 2;
        public const int HEIP_IP = 3;
        public const int HEIP_SERIAL = 4;
        /// <summary>Encryption.</summary>
        public const int HEIEN_NONE = 0;
        public const int HEIEN_A1 = 1;
        /// <summary>Status masks.</summary>
        public const int MASK_DEVICE_ERROR = 0x1000;
        public const int MASK_DEVICE_WARNING = 0x2000;
        public const int MASK_DEVICE_INFO = 0x4000;
        /// <summary>Module types.</summary>
        public const int MT_EBC = 0;
        public const int MT_ECOM = 1;
        public const int MT_WPLC = 2;
        public const int MT_DRIVE = 3;
        public const int MT_ERMA = 4;
        public const int MT_CTRIO = 5;
        public const int MT_AVG_DISP = 6;
        public const int MT_PBC = 7;
        public const int MT_PBCC = 8;
        public const int MT_UNK = 255;
        /// <summary>Module families, by module type.</summary>
        public const int MF_005 = 0;
        public const int MF_205 = 2;
        public const int MF_305 = 3;
        public const int MF_405 = 4;
        public const int MF_TERM = 10;
        public const int MF_100_SERIES = 1;
        public const int MF_J300 = 2;
        public const int MF_300_SERIES = 3;
        public const int MF_GS = 4;
        public const int MF_EZ_TOUCH = 1;
        /// <summary>Memory types.</summary>
        public const int MT_KOYO_V = 512;
        public const int MT_KOYO_C = 0;
        public const int MT_KOYO_Z = 288;
        public const int MT_KOYO_SP = 0x1020;
        public const int MT_DRIVE_FIRST = 768;
        public const int MT_HITACHI_D = 768;
        public const int MT_HITACHI_F = 769;
        public const int MT_HITACHI_A = 770;
        public const int MT_HITACHI_B = 771;
        public const int MT_HITACHI_C = 772;
        public const int MT_HITACHI_H = 773;
        public const int MT_HITACHI_O = 774;
        public const int MT_HITACHI_OP = 775;
        public const int MT_HITACHI_R = 776;
        public const int MT_INFO_OFFSET = 256;
        public const int MT_VALID_IDS_OFFSET = 512;
        public const int MT_MEMORY_TYPE_STRING = 768;
        public const int MT_DRIVE_STRING = 1024;
        public const int MT_VERSION_STRING = 1280;
        /// <summary>I/O data formats.</summary>
        public const int DF_BIT_IN = 3;
        public const int DF_BIT_OUT = 4;
        public const int DF_BYTE_IN = 16;
        public const int DF_BYTE_OUT = 17;
        public const int DF_WORD_IN = 5;
        public const int DF_WORD_OUT = 6;
        public const int DF_DWORD_IN = 8;
        public const int DF_DWORD_OUT = 9;
        public const int DF_DOUBLE_IN = 18;
        public const int DF_DOUBLE_OUT = 19;
        public const int DF_FLOAT_IN = 20;
        public const int DF_FLOAT_OUT = 21;
        public const int DF_CONFIG = 22;
        /// <summary>Serial sub-functions.</summary>
        public const int SPF_WRITE_COMM = 1;
        public const int SPF_READ_COMM = 2;
        public const int SPF_RX_AVAILABLE = 3;
        public const int SPF_RX_FLUSH = 4;
        public const int SPF_SETUP = 5;
        public const int SPF_TX_LEFT = 6;
        public const int SPF_READ_SETUP = 7;
        public const int SPF_ACCESS_COMM = 8;
        public const int SPF_TX_FLUSH = 9;
        /// <summary>HEIAccessComm commands.</summary>
        public const int SPC_WRITE_PORT = 1;
        public const int SPC_READ_PORT = 2;
        public const int SPC_RX_FLUSH = 4;
        public const int SPC_TX_FLUSH = 9;
        public const int SPC_ERROR = 128;
        public const int SPC_READ_RESPONSE = 130;
        public const int SPC_DONE = 255;
        /// <summary>Serial settings.</summary>
        public const int SERIAL_1_STOP_BIT = 0;
        public const int SERIAL_2_STOP_BITS = 1;
        public const int SERIAL_7_DATA_BITS = 0;
        public const int SERIAL_8_DATA_BITS = 1;
        public const int SERIAL_NO_PARITY = 0;
        public const int SERIAL_ODD_PARITY = 2;
        public const int SERIAL_EVEN_PARITY = 3;
        public const int SERIAL_SLAVE = 0;
        public const int SERIAL_MASTER = 1;
        public const int SERIAL_PROXY = 1;
        public const int SERIAL_NO_RTS = 0;
        public const int SERIAL_USE_RTS = 1;
        /// <summary>Memory access.</summary>
        public const int ACCESS_READ = 0;
        public const int ACCESS_WRITE = 1;
        /// <summary>Rescan.</summary>
        public const int RESCAN_LEAVE_IMAGE_RAM = 0;
        public const int RESCAN_CLEAR_IMAGE_RAM = 1;
        /// <summary>Run relay.</summary>
        public const int RRM_LINK_GOOD = 0;
        public const int RRM_LINK_NOT_GOOD = 1;
        public const int RRM_POWERUP_ON = 2;
        public const int RRM_MANUAL_ON = 3;
        public const int RRM_DRIVE_COMM_BAD = 4;
        /// <summary>Error light.</summary>
        public const int ELS_OFF = 0;
        public const int ELS_SET = 1;
        public const int ELS_CYCLE = 2;
        /// <summary>IP setup flags.</summary>
        public const int IPF_USE_BRAM_SETUP = 1;
        public const int IPF_USE_ZERO_BCAST = 2;
        public const int IPF_ENABLE_DHCP = 4;
        public const int IPF_USE_DNS = 8;
        public const int IPF_USE_WINS = 16;
        /// <summary>Reset and parameters.</summary>
        public const int RESET_DRIVE_RELAY = 1;
        public const int PARM_RETURN_SYS_ERRORS = 1;
        /// <summary>WinPLC.</summary>
        public const int WPLC_FLAG_BATT_LOW = 1;
        public const int WPLC_LED_POWER = 1;
        public const int WPLC_LED_RUN = 2;
        /// <summary>ERM data areas.</summary>
        public const int DATA_SIZE_INFO = 0;
        public const int DATA_INPUT = 1;
        public const int DATA_OUTPUT = 2;
        public const int DATA_DESCRIPTION = 3;
        public const int DATA_COMMAND = 4;
        public const int DATA_ERMINFO = 5;
        /// <summary>ERM commands.</summary>
        public const int DEV_CMD_REINIT = 1;
        public const int DEV_CMD_RESET_STATS = 2;
        public const int DEV_CMD_RESET_ERROR = 3;
        public const int COMMAND_PROCESS_IO = 1;
        public const int COMMAND_ABORT = 2;
        public const int COMMAND_PROCESS_COMMAND_BUFFER = 3;
        /// <summary>ERM configuration.</summary>
        public const int BIT_INPUT = 0;
        public const int BIT_OUTPUT = 1;
        public const int WORD_INPUT = 2;
        public const int WORD_OUTPUT = 3;
        public const int AM_NODENUM = 1;
        public const int AM_NAME = 2;
        public const int AM_IPADDR = 3;
        public const int AM_ETHER = 4;
        public const int IF_UNDEFINED = 0;
        public const int IF_PLC = 1;
        public const int IF_WINPLC = 2;
        public const int ERM_FLAG_IGNORE_WARNINGS = 1;
        public const int ERM_FLAG_AUTO_HOT_SWAP = 2;
        public const int FT_802_2 = 1;
        public const int FT_802_3 = 2;
        public const int FT_ETHER_II = 3;
        public const int MAX_ERM_DEVICES = 16;
        /// <summary>ERM errors.</summary>
        public const int ERM_CONFIG_ERROR_BITS_IN_TOO_FEW = 1;
        public const int ERM_CONFIG_ERROR_BITS_OUT_TOO_FEW = 2;
        public const int ERM_CONFIG_ERROR_BITS_IN_OVERLAPS_SYS_DATA = 3;
        public const int ERM_CONFIG_ERROR_BITS_OUT_OVERLAPS_SYS_DATA = 4;
        public const int ERM_MULTIPLE_DEVICES_WITH_SAME_NODE_NUM = 5;
        public const int ERM_MULTIPLE_DEVICES_WITH_SAME_IP_ADDRESS = 6;
        public const int ERM_MODULE_NOT_RESPONDING = 7;
        public const int ERM_MODULE_NOT_SUPPORTED = 8;
        public const int ERM_MODULE_TIMEOUT = 9;
        public const int ERM_MODULE_NO_GATEWAY_ADDRESS = 13;
        public const int ERM_NO_SUBNET_MASK = 14;
        public const int ERM_MODULE_MISMATCHED_MODULE_IDS = 15;
        public const int ERM_MODULE_INCORRECT_BITS_IN = 16;
        public const int ERM_MODULE_INCORRECT_BITS_OUT = 17;
        public const int ERM_MODULE_INCORRECT_WORDS_IN = 18;
        public const int ERM_MODULE_INCORRECT_WORDS_OUT = 19;
        public const int ERM_MODULE_BASE_DEF_ERROR = 20;
        public const int ERM_CONFIG_MISSING = 21;
        public const int ERM_MODULE_BASE_DEF_BUFFER_OVERFLOW = 22;
        public const int ERM_MODULE_BASE_DEF_OVERFLOW = 23;
        public const int ERM_MODULE_WRITE_PACKET_BUFFER_OVERFLOW = 24;
        public const int ERM_MODULE_WRITE_PACKET_OVERFLOW = 25;
        public const int ERM_CONFIG_IO_BUFFER_OVERFLOW = 26;
        public const int ERM_CONFIG_ERROR_WORDS_IN_TOO_FEW = 27;
        public const int ERM_CONFIG_ERROR_WORDS_OUT_TOO_FEW = 28;
        public const int ERM_BPERROR_OBJ_NOT_FOUND = 221;
        public const int ERM_BPERROR_UNK_PLC_FAMILY = 223;
        public const int ERM_BPERROR_INVALID_STATUS = 224;
        public const int ERM_BPERROR_CCM_CODEERROR = 225;
        public const int ERM_BPERROR_CCM_ERROR = 226;
        public const int ERM_BPERROR_TIMEOUT = 227;
        public const int ERM_BPERROR_NO_MORE_OBJECTS = 228;
        public const int ERM_BPERROR_INVALID_REQUEST = 231;
        /// <summary>Drives.</summary>
        public const int FIELD_NORMAL = 0;
        public const int FIELD_CODE = 1;
        public const int FIELD_BIT = 2;
        public const int MAG_00001 = 0;
        public const int MAG_00010 = 1;
        public const int MAG_00100 = 2;
        public const int MAG_01000 = 3;
        public const int L100 = 1;
        public const int SJ100 = 2;
        public const int J300 = 3;
        public const int SJ300 = 4;
        public const int GS1 = 1;
        public const int GS2 = 2;
        public const int GS3 = 3;
        public const int GS4 = 4;
        /// <summary>EZ-Ethernet.</summary>
        public const int MAX_PGM_DATA_LEN = 255;
        public const int MAX_ERR_MSG_SZ = 40;
        public const int MAC_LEN = 6;
        public const int SPARE_BYTES = 4;
        public const int NO_ERROR = 0;
        /// <summary>In Bits0.</summary>
        public const int StartupSettings_IgnoreUserMain_MASK = 1;
        /// <summary>In Bits0.</summary>
        public const int StartupSettings_IgnoreVbUserMain_MASK = 2;
        /// <summary>In Bits0.</summary>
        public const int StartupSettings_IgnoreDebugMsg_MASK = 4;
        /// <summary>In Bits2.</summary>
        public const int SupportDef_SUP_FUN_POLLING_MASK = 1;
        /// <summary>In Bits2.</summary>
        public const int SupportDef_SUP_FUN_READ_VER_INFO_MASK = 2;
        /// <summary>In Bits2.</summary>
        public const int SupportDef_SUP_FUN_READ_SUPPORT_INFO_MASK = 4;
        /// <summary>In Bits2.</summary>
        public const int SupportDef_SUP_FUN_READ_DEVICE_INFO_MASK = 8;
        /// <summary>In Bits2.</summary>
        public const int SupportDef_SUP_FUN_POLLING_ALL_MASK = 16;
        /// <summary>In Bits2.</summary>
        public const int SupportDef_SUP_FUN_WRITE_IO_MASK = 32;
        /// <summary>In Bits2.</summary>
        public const int SupportDef_SUP_FUN_READ_IO_MASK = 64;
        /// <summary>In Bits2.</summary>
        public const int SupportDef_SUP_FUN_READ_BASE_DEF_MASK = 128;
        /// <summary>In Bits3.</summary>
        public const int SupportDef_SUP_FUN_ENUM_SETUP_DATA_MASK = 1;
        /// <summary>In Bits3.</summary>
        public const int SupportDef_SUP_FUN_READ_SETUP_DATA_MASK = 2;
        /// <summary>In Bits3.</summary>
        public const int SupportDef_SUP_FUN_WRITE_SETUP_DATA_MASK = 4;
        /// <summary>In Bits3.</summary>
        public const int SupportDef_SUP_FUN_DELETE_SETUP_DATA_MASK = 8;
        /// <summary>In Bits3.</summary>
        public const int SupportDef_SUP_FUN_READ_ETHERNET_STATS_MASK = 16;
        /// <summary>In Bits3.</summary>
        public const int SupportDef_SUP_FUN_PET_LINK_MASK = 32;
        /// <summary>In Bits3.</summary>
        public const int SupportDef_SUP_FUN_ADDRESSED_BROADCAST_MASK = 64;
        /// <summary>In Bits3.</summary>
        public const int SupportDef_SUP_FUN_READ_MODULE_STATUS_MASK = 128;
        /// <summary>In Bits4.</summary>
        public const int SupportDef_SUP_FUN_EXTENDED_MASK = 1;
        /// <summary>In Bits4.</summary>
        public const int SupportDef_SUP_FUN_QUERY_SETUP_DATA_MASK = 2;
        /// <summary>In Bits4.</summary>
        public const int SupportDef_SUP_FUN_INIT_BASE_DEF_MASK = 4;
        /// <summary>In Bits4.</summary>
        public const int SupportDef_SUP_FUN_DATA_BROADCAST_MASK = 8;
        /// <summary>In Bits4.</summary>
        public const int SupportDef_SUP_FUN_CCM_REQUEST_MASK = 16;
        /// <summary>In Bits4.</summary>
        public const int SupportDef_SUP_FUN_KSEQ_REQUEST_MASK = 32;
        /// <summary>In Bits4.</summary>
        public const int SupportDef_SUP_FUN_BACKPLANE_REQUEST_MASK = 64;
        /// <summary>In Bits4.</summary>
        public const int SupportDef_SUP_FUN_WRITE_BASE_DEF_MASK = 128;
        /// <summary>In Bits5.</summary>
        public const int SupportDef_SUP_FUN_EXTEND_RESPONSE_MASK = 1;
        /// <summary>In Bits5.</summary>
        public const int SupportDef_SUP_FUN_ACK_MASK = 2;
        /// <summary>In Bits5.</summary>
        public const int SupportDef_SUP_FUN_NAK_MASK = 4;
        /// <summary>In Bits5.</summary>
        public const int SupportDef_SUP_FUN_RESPONSE_MASK = 8;
        /// <summary>In Bits5.</summary>
        public const int SupportDef_SUP_FUN_SERIAL_PORT_MASK = 16;
        /// <summary>In Bits5.</summary>
        public const int SupportDef_SUP_FUN_WRITE_MEMORY_MASK = 32;
        /// <summary>In Bits5.</summary>
        public const int SupportDef_SUP_FUN_READ_MEMORY_MASK = 64;
        /// <summary>In Bits5.</summary>
        public const int SupportDef_SUP_FUN_ENUM_MEMORY_MASK = 128;
        /// <summary>In Bits6.</summary>
        public const int SupportDef_SUP_FUN_READ_SHARED_RAM_MASK = 1;
        /// <summary>In Bits6.</summary>
        public const int SupportDef_SUP_FUN_WRITE_SHARED_RAM_MASK = 2;
        /// <summary>In Bits6.</summary>
        public const int SupportDef_SUP_FUN_ACCESS_MEMORY_MASK = 4;
        /// <summary>In Bits6.</summary>
        public const int SupportDef_SUP_FUN_COMM_RESPONSE_MASK = 8;
        /// <summary>In Bits6.</summary>
        public const int SupportDef_SUP_FUN_COMM_REQ_ACK_MASK = 16;
        /// <summary>In Bits6.</summary>
        public const int SupportDef_SUP_FUN_WRITE_IO_NO_READ_MASK = 32;
        /// <summary>In Bits6.</summary>
        public const int SupportDef_SUP_FUN_COMM_NO_REQ_ACK_MASK = 64;
        /// <summary>In Bits6.</summary>
        public const int SupportDef_SUP_FUN_RUN_PROGRAM_MASK = 128;
        /// <summary>In Bits7.</summary>
        public const int SupportDef_SUP_FUN_REMOTE_API_MASK = 1;
        /// <summary>In Bits7.</summary>
        public const int SupportDef_SUP_FUN_NOTIFY_MASK = 2;
        /// <summary>In Bits7.</summary>
        public const int SupportDef_SUP_FUN_COMPLETION_MASK = 4;
        /// <summary>In Bits7.</summary>
        public const int SupportDef_SUP_FUN_SET_OS_LOAD_MASK = 8;
        /// <summary>In Bits7.</summary>
        public const int SupportDef_SUP_FUN_REBOOT_MASK = 16;
        /// <summary>In Bits7.</summary>
        public const int SupportDef_SUP_FUN_EXTEND_RESPONSE_FIX_MASK = 32;
        /// <summary>In Bits7.</summary>
        public const int SupportDef_SUP_NEW_STYLE_IO_MASK = 64;
        /// <summary>In Bits7.</summary>
        public const int SupportDef_SUP_HOT_SWAP_MASK = 128;
        /// <summary>In Bits8.</summary>
        public const int SupportDef_SUP_TCP_IP_MASK = 1;
        /// <summary>In Bits8.</summary>
        public const int SupportDef_SUP_HTTP_MASK = 2;
        /// <summary>In Bits1.</summary>
        public const int sERMDeviceInfo_Supported_MASK = 1;
        /// <summary>In Bits1.</summary>
        public const int sERMDeviceInfo_GotAddressInfo_MASK = 2;
        /// <summary>In Bits1.</summary>
        public const int sERMDeviceInfo_ARPReplyPending_MASK = 4;
        /// <summary>In Bits1.</summary>
        public const int sERMDeviceInfo_GotBaseDef_MASK = 8;
        /// <summary>In Bits1.</summary>
        public const int sERMDeviceInfo_GotSupportInfo_MASK = 16;
        /// <summary>In Bits1.</summary>
        public const int sERMDeviceInfo_GotWatchDogSetupAck_MASK = 32;
        /// <summary>In Bits1.</summary>
        public const int sERMDeviceInfo_GotWatchDogSetupComplete_MASK = 64;
        /// <summary>In Bits105.</summary>
        public const int sERMInfo_RunMode_MASK = 1;
        /// <summary>In Bits4.</summary>
        public const int SerialSetup_StopBits_MASK = 1;
        /// <summary>In Bits4.</summary>
        public const int SerialSetup_DataBits_MASK = 2;
        /// <summary>In Bits4.</summary>
        public const int SerialSetup_Parity_MASK = 12;
        public const int SerialSetup_Parity_SHIFT = 2;
        /// <summary>In Bits4.</summary>
        public const int SerialSetup_Mode_MASK = 16;
        /// <summary>In Bits4.</summary>
        public const int SerialSetup_UseRTS_MASK = 32;
        /// <summary>In Bits20.</summary>
        public const int DeviceDef_RunRelay_MASK = 1;
        /// <summary>In Bits20.</summary>
        public const int DeviceDef_BattLow_MASK = 2;

        /// <summary>
        /// Reads which module is in each slot. If the buffer starts with 0xB1, it asks for variable-length
        /// records.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadBaseDef(ref HEIDevice pDevice, [In, Out] byte[] pBaseDefInfo,
            ref ushort pSizeOfBaseDefInfo);

        /// <summary>
        /// Stores at most 587 bytes of definitions for modules that cannot be detected, and reads back the
        /// whole base unless an output pointer is null. It waits up to 30 s more for the flash.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteBaseDef(ref HEIDevice pDevice, [In, Out] byte[] pInputBaseDef,
            ushort SizeOfInputBaseDef, [In, Out] byte[] pOutputBaseDef, ref ushort pSizeOfOutputBaseDef);

        /// <summary>Has the controller look at its slots again, and reads the base definition.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIInitBaseDef(ref HEIDevice pDevice, [In, Out] byte[] pBaseDefInfo,
            ref ushort pSizeOfBaseDefInfo);

        /// <summary>As HEIInitBaseDef, with a RESCAN_ flag.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIRescanBase(ref HEIDevice pDevice, uint RescanFlags,
            [In, Out] byte[] pBaseDefInfo, ref ushort pSizeOfBaseDefInfo);

        /// <summary>
        /// Reads the I/O of the base and feeds its watchdog. If the buffer starts with 0xB1, it asks for
        /// variable- length records. The data is delivered with HEIW_RETRY, HEIE_IO_ERROR, HEIE_IO_WARNING
        /// and HEIE_IO_INFO too.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadIO(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ref ushort DataSize);

        /// <summary>
        /// Writes at most 1190 bytes of output records, then acts as HEIReadIO unless a return pointer is
        /// null.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteIO(ref HEIDevice pDevice, [In, Out] byte[] pData, ushort SizeofData,
            [In, Out] byte[] pReturnData, ref ushort pSizeofReturnData);

        /// <summary>As HEIWriteIO, but the module sends no data back.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteIONoRead(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ushort SizeofData);

        /// <summary>
        /// HEIReadIO on many devices at once. Each status goes to aErrorCode, and is never HEIW_RETRY. Null
        /// devices are passed over. Returns 0.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadIOEx([In, Out] IntPtr[] apDevice, [In, Out] IntPtr[] apData,
            [In, Out] ushort[] aSizeofData, [In, Out] int[] aErrorCode, int DeviceCount);

        /// <summary>
        /// HEIWriteIO on many devices at once, as HEIReadIOEx. The return arrays and their elements may be
        /// null.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteIOEx([In, Out] IntPtr[] apDevice, [In, Out] IntPtr[] apData,
            [In, Out] ushort[] aSizeofData, [In, Out] IntPtr[] apReturnData,
            [In, Out] ushort[] aSizeofReturnData, [In, Out] int[] aErrorCode, int DeviceCount);

        /// <summary>As HEIReadIO, for the configuration of Terminator analog modules.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadConfigData(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ref ushort DataSize);

        /// <summary>As HEIWriteIO, for the configuration of Terminator analog modules.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteConfigData(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ushort SizeofData, [In, Out] byte[] pReturnData, ref ushort pSizeofReturnData);

        /// <summary>
        /// Reads each module's errors and warnings. If the buffer starts with 0xB1, it asks for
        /// variable-length records. With Reset they are cleared, and the request is sent only once.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadModuleStatus(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ref ushort DataSize, int Reset);

        /// <summary>Feeds the link watchdog.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIPetDevice(ref HEIDevice pDevice);

        /// <summary>
        /// Queues at most 187 bytes (186 with a port number) on the module's serial port. Sent only once.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteComm(ref HEIDevice pDevice, ushort Num2Write,
            [In, Out] byte[] pData);

        /// <summary>As HEIWriteComm, for a port counted from 1.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteCommEx(ref HEIDevice pDevice, byte Port, ushort Num2Write,
            [In, Out] byte[] pData);

        /// <summary>
        /// Takes at most *pNum2Read received bytes, and sets it to their number. Sent only once.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadComm(ref HEIDevice pDevice, ref ushort pNum2Read,
            [In, Out] byte[] pData);

        /// <summary>As HEIReadComm, for a port counted from 1.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadCommEx(ref HEIDevice pDevice, byte Port, ref ushort pNum2Read,
            [In, Out] byte[] pData);

        /// <summary>Counts the received bytes that are waiting.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIGetRXAvailable(ref HEIDevice pDevice, ref ushort pAvailable);

        /// <summary>As HEIGetRXAvailable, for a port counted from 1.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIGetRXAvailableEx(ref HEIDevice pDevice, byte Port, ref ushort pAvailable);

        /// <summary>Counts the bytes that are still to be sent.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIGetTXLeft(ref HEIDevice pDevice, ref ushort pLeft);

        /// <summary>As HEIGetTXLeft, for a port counted from 1.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIGetTXLeftEx(ref HEIDevice pDevice, byte Port, ref ushort pLeft);

        /// <summary>Throws away the received bytes. Sent only once.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIFlushRXQueue(ref HEIDevice pDevice);

        /// <summary>As HEIFlushRXQueue, for a port counted from 1.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIFlushRXQueueEx(ref HEIDevice pDevice, byte Port);

        /// <summary>Throws away the unsent bytes of a port counted from 1. Sent only once.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIFlushTXQueueEx(ref HEIDevice pDevice, byte Port);

        /// <summary>
        /// Changes the port's settings. With WriteToFlash they outlast a restart, and it waits up to 30 s
        /// more.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEISetupSerialPort(ref HEIDevice pDevice, ref SerialSetup pSetup,
            int WriteToFlash);

        /// <summary>As HEISetupSerialPort, for a port counted from 1.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEISetupSerialPortEx(ref HEIDevice pDevice, byte Port,
            ref SerialSetup pSetup, int WriteToFlash);

        /// <summary>Reads the port's settings.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadSerialPortSetup(ref HEIDevice pDevice, ref SerialSetup pSetup);

        /// <summary>As HEIReadSerialPortSetup, for a port counted from 1.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadSerialPortSetupEx(ref HEIDevice pDevice, byte Port,
            ref SerialSetup pSetup);

        /// <summary>
        /// Runs at most 1487 bytes of SPC_ commands, only once. Ports count from 0 there. The answer is
        /// dropped if a return pointer is null.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIAccessComm(ref HEIDevice pDevice, ushort SendDataSize,
            [In, Out] byte[] pSendData, ref ushort pReturnDataSize, [In, Out] byte[] pReturnData);

        /// <summary>Writes to a DATA_ area of the ERM in a slot.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteERMData(ref HEIDevice pDevice, ushort Base, ushort Slot,
            byte DataType, [In, Out] byte[] pData, ushort NumBytes, ushort Offset);

        /// <summary>Reads from a DATA_ area of the ERM in a slot.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadERMData(ref HEIDevice pDevice, ushort Base, ushort Slot,
            byte DataType, [In, Out] byte[] pData, ushort NumBytes, ushort Offset);

        /// <summary>Runs a COMMAND_ on the ERM in a slot, only once.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIDoERMCommand(ref HEIDevice pDevice, ushort Base, ushort Slot,
            ushort Command);

        /// <summary>As HEIDoERMCommand, with at most 250 extra bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIDoERMCommandEx(ref HEIDevice pDevice, ushort Base, ushort Slot,
            ushort Command, [In, Out] byte[] pExtra, ushort ExtraLen);

        /// <summary>The same as HEIWriteERMData.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCWriteERMData(ref HEIDevice pDevice, ushort Base, ushort Slot,
            byte DataType, [In, Out] byte[] pData, ushort NumBytes, ushort Offset);

        /// <summary>The same as HEIReadERMData.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCReadERMData(ref HEIDevice pDevice, ushort Base, ushort Slot,
            byte DataType, [In, Out] byte[] pData, ushort NumBytes, ushort Offset);

        /// <summary>The same as HEIDoERMCommand.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCDoERMCommand(ref HEIDevice pDevice, ushort Base, ushort Slot,
            ushort Command);

        /// <summary>The same as HEIDoERMCommandEx.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCDoERMCommandEx(ref HEIDevice pDevice, ushort Base, ushort Slot,
            ushort Command, [In, Out] byte[] pExtra, ushort ExtraLen);

        /// <summary>
        /// Reads the module's memory of an MT_ type. With HEIE_LENGTH_WARNING, only what came is delivered.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadMemory(ref HEIDevice pDevice, ushort Type, uint Offset,
            ushort NumBytes, [In, Out] byte[] pBuffer);

        /// <summary>Writes at most 512 bytes of the module's memory.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteMemory(ref HEIDevice pDevice, ushort Type, uint Offset,
            ushort NumBytes, [In, Out] byte[] pBuffer);

        /// <summary>Lists the types of memory. *pNumWords counts MemoryTypeDefs, not words.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIENumMemory(ref HEIDevice pDevice, ref ushort pNumWords,
            [In, Out] MemoryTypeDef[] pBuffer);

        /// <summary>
        /// Does several reads and writes in one request. Request and reply must each fit 600 bytes.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIAccessMemory(ref HEIDevice pDevice, [In, Out] MemRef[] MemRefs,
            ushort NumRefs);

        /// <summary>
        /// Reads an intelligent module's shared RAM. Bit 15 of Address picks its second area.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadSharedRAM(ref HEIDevice pDevice, ushort Base, ushort Slot,
            ushort Address, ushort Bytes2Read, [In, Out] byte[] pBuffer);

        /// <summary>
        /// Writes at most 256 bytes of shared RAM. Sent only once, because such a write can start a command.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteSharedRAM(ref HEIDevice pDevice, ushort Base, ushort Slot,
            ushort Address, ushort Bytes2Write, [In, Out] byte[] pBuffer);

        /// <summary>Reads a SupportDef. Bytes that the module does not send are left alone.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadSupportInfo(ref HEIDevice pDevice, [In, Out] byte[] pSupportInfo,
            ushort SizeOfSupportInfo);

        /// <summary>Reads a VersionInfoDef. Bytes that the module does not send are left alone.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadVersionInfo(ref HEIDevice pDevice, [In, Out] byte[] pVerInfo,
            ushort SizeVerInfo);

        /// <summary>Reads a DeviceDef. Bytes that the module does not send are left alone.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadDeviceDef(ref HEIDevice pDevice, [In, Out] byte[] pModuleDefInfo,
            ushort SizeOfModuleDefInfo);

        /// <summary>
        /// Reads an EthernetStats. With Clear the counters are zeroed, and the request is sent only once.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadEthernetStats(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ref ushort DataSize, int Clear);

        /// <summary>Reads the setup record of a DT_ type.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReadSetupData(ref HEIDevice pDevice, ushort SetupType,
            [In, Out] byte[] pData, ref ushort pSizeofData);

        /// <summary>
        /// Writes a setup record of at most 587 bytes. It waits up to 30 s more for the flash.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteSetupData(ref HEIDevice pDevice, ushort SetupType,
            [In, Out] byte[] pData, ushort SizeofData);

        /// <summary>Deletes a setup record. It waits up to 30 s more for the flash.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIDeleteSetupData(ref HEIDevice pDevice, ushort SetupType);

        /// <summary>Lists the DT_ types that the module holds.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIEnumSetupData(ref HEIDevice pDevice, [In, Out] ushort[] pData,
            ref ushort pSizeofDataInWords);

        /// <summary>Restarts the module. Sent only once.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIReboot(ref HEIDevice pDevice);

        /// <summary>Sets whether the module loads its operating system. Sent only once.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEISetOSLoad(ref HEIDevice pDevice, int Val);

        /// <summary>
        /// Reads or writes at most 256 bytes of the PLC's memory through an ECOM. DataType and Address are
        /// DirectNET's: V-memory is type 0x31, at the V number plus 1.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEICCMRequest(ref HEIDevice pDevice, int bWrite, byte DataType,
            ushort Address, ushort DataLen, [In, Out] byte[] pData);

        /// <summary>
        /// Passes a K-sequence frame of at most 256 bytes to the PLC, only once. The answer replaces it in
        /// pData; *pDataLen is the capacity on entry, and should be 256.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIKSEQRequest(ref HEIDevice pDevice, ushort DataLenIn,
            [In, Out] byte[] pData, ref ushort pDataLen);

        /// <summary>As HEIKSEQRequest, for an MTX request of at most 1050 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIMTXRequest(ref HEIDevice pDevice, ushort DataLenIn,
            [In, Out] byte[] pData, ref ushort pDataLen);

        /// <summary>Writes at most 316 bytes to an operator panel's adapter, only once.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIWriteEZethernetPgmSpace(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ushort SizeofData);

        /// <summary>
        /// Writes Len bytes of PgmData as HEIWriteEZethernetPgmSpace does. Returns 1 and empties
        /// Error_message on success, and 0 on failure.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int EZSendPacket(ref HEIDevice pDevice, ref PGM_BUF pBuffer,
            [In, Out] byte[] Error_message, ushort Len);

        /// <summary>Checks the version, which must be HEIAPIVERSION. Calling it is optional.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIOpen(ushort HEIAPIVersion);

        /// <summary>Returns 0. It closes no device.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIClose();

        /// <summary>
        /// Checks Transport and Protocol, and turns encryption off. pSourceAddress is the local address to
        /// send from, or null for any; it must stay valid for as long as devices are searched for or opened.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIOpenTransport(ref HEITransport pTransport, ushort Version,
            IntPtr pSourceAddress);

        /// <summary>Checks the transport. It closes no device.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEICloseTransport(ref HEITransport pTransport);

        /// <summary>
        /// Broadcasts a search, waits out the query timeout, and fills in Address and ENetAddress of one
        /// element for each module. *pNumDevices is the capacity on entry and the number found on return; if
        /// that is more, the result is HEIE_BUFFER_TOO_SMALL.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIQueryDevices(ref HEITransport pTransport, [In, Out] HEIDevice[] pDevices,
            ref ushort pNumDevices, ushort HEIAPIVersion);

        /// <summary>
        /// As HEIQueryDevices, but only modules whose setup record DataType matches pData answer.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIQueryDeviceData(ref HEITransport pTransport,
            [In, Out] HEIDevice[] pDevices, ref ushort pNumDevices, ushort HEIAPIVersion, ushort DataType,
            [In, Out] byte[] pData, ushort SizeofData);

        /// <summary>
        /// Opens a socket or serial port for the module at Address or, with addressed broadcast, at
        /// ENetAddress. It sends nothing. Timeout is in ms for each attempt. The transport's key is copied
        /// now, and the struct may be moved or copied afterwards.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIOpenDevice(ref HEITransport pTransport, ref HEIDevice pDevice,
            ushort HEIAPIVersion, ushort Timeout, ushort Retrys, int UseAddressedBroadcast);

        /// <summary>Closes the device and all copies of its struct. A zeroed or closed one gives 0.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEICloseDevice(ref HEIDevice pDevice);

        /// <summary>
        /// Sets how many ms a search collects replies, at first 600. Returns the old value.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern uint HEISetQueryTimeout(uint NewTimeout);

        /// <summary>How many ms a search collects replies.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern uint HEIGetQueryTimeout();

        /// <summary>
        /// Sets the function that gets each datagram that answers no pending request, or null. It runs on the
        /// calling thread, just before the call that met the datagram returns.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEISetAsyncHandler(AsyncHandler pFun);

        /// <summary>Gives the function that HEISetAsyncHandler set.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIGetAsyncHandler(ref IntPtr pFun);

        /// <summary>
        /// With Mode 0 the process sends no CRCs and checks none. Returns the old mode, at first 1.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int SetCRCMode(int Mode);

        /// <summary>Needs IPX, so it always returns null and a count of 0.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern IntPtr EZGetNodeList(ref ushort TotalEZ);

        /// <summary>
        /// Collects a reply in parallel mode, without waiting: the whole datagram, or HEIE_NO_RESPONSE.
        /// *pResponseSize is the capacity on entry. With CheckAppVal only a reply to the last request counts.
        /// A CCM or K-sequence request has two replies.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int HEIGetResponse(ref HEIDevice pDevice, [In, Out] byte[] pResponse,
            ref int pResponseSize, int CheckAppVal);

        /// <summary>As HEIGetResponse, but with ProcessTimeout it waits Timeout + ExtraTime ms.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int GetResponse(ref HEIDevice pDevice, [In, Out] byte[] pResponse,
            ref int pResponseSize, ushort ExtraTime, int ProcessTimeout, int CheckAppVal);

        /// <summary>
        /// Sends the payload that starts at DataOffset in pPacket, fills in the header before it, and returns
        /// the whole reply. PacketSize includes the header. It is sent again only if it is known to be safe
        /// to repeat.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int _SendPacket(ref HEIDevice pDevice, [In, Out] byte[] pPacket,
            ushort PacketSize, [In, Out] byte[] pResponse, ref int pResponseSize, int WaitForResponse,
            int ReturnWarnings);

        /// <summary>
        /// As _SendPacket, for a request with two replies. The first one's payload must start with
        /// pVerifyData. The second is awaited as by GetResponse.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int SendPacketTwoResponses(ref HEIDevice pDevice, [In, Out] byte[] pPacket,
            ushort PacketSize, [In, Out] byte[] pResponse, ref int pResponseSize, int WaitForResponse,
            int ReturnWarnings, ushort Bytes2Verify, [In, Out] byte[] pVerifyData, ushort ExtraTime,
            int ProcessTimeout, int CheckAppVal);

        /// <summary>The same as HEIReboot.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCReboot(ref HEIDevice pDevice);

        /// <summary>The same as HEISetOSLoad.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCSetOSLoad(ref HEIDevice pDevice, int Val);

        /// <summary>
        /// Starts a program, only once: its name of at most 63 bytes, a space, and its arguments. An empty
        /// string gives -1.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCRunProgram(ref HEIDevice pDevice, [In, Out] byte[] pProgram);

        /// <summary>Runs GetLastError on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCGetLastError(ref HEIDevice pDevice, ref uint pResult);

        /// <summary>Runs SetLastError on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCSetLastError(ref HEIDevice pDevice, uint Error);

        /// <summary>Runs CloseHandle on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCCloseHandle(ref HEIDevice pDevice, uint Handle, ref uint pResult);

        /// <summary>Runs SetCommState on a WinPLC. pDCB has 28 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCSetCommState(ref HEIDevice pDevice, uint Handle, [In, Out] byte[] pDCB,
            ref uint pResult);

        /// <summary>Runs GetCommState on a WinPLC. pDCB has 28 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCGetCommState(ref HEIDevice pDevice, uint Handle, [In, Out] byte[] pDCB,
            ref uint pResult);

        /// <summary>Runs SetCommTimeouts on a WinPLC. pTimeouts has 20 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCSetCommTimeouts(ref HEIDevice pDevice, uint Handle,
            [In, Out] byte[] pTimeouts, ref uint pResult);

        /// <summary>Runs GetCommTimeouts on a WinPLC. pTimeouts has 20 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCGetCommTimeouts(ref HEIDevice pDevice, uint Handle,
            [In, Out] byte[] pTimeouts, ref uint pResult);

        /// <summary>Runs PurgeComm on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCPurgeComm(ref HEIDevice pDevice, uint Handle, uint Flags,
            ref uint pResult);

        /// <summary>Runs ClearCommError on a WinPLC. pStat has 12 bytes, or is null.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCClearCommError(ref HEIDevice pDevice, uint Handle, ref uint pErrors,
            [In, Out] byte[] pStat, ref uint pResult);

        /// <summary>Runs GetCommProperties on a WinPLC. pProperties has 64 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCGetCommProperties(ref HEIDevice pDevice, uint Handle,
            [In, Out] byte[] pProperties, ref uint pResult);

        /// <summary>Runs CreateFile on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int WPLCCreateFile(ref HEIDevice pDevice, string pName, uint Access,
            uint ShareMode, uint Disposition, uint Attributes, ref uint pResult);

        /// <summary>Runs ReadFile on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCReadFile(ref HEIDevice pDevice, uint Handle, [In, Out] byte[] pBuffer,
            uint ToRead, ref uint pRead, ref uint pResult);

        /// <summary>Runs WriteFile on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCWriteFile(ref HEIDevice pDevice, uint Handle, [In, Out] byte[] pBuffer,
            uint ToWrite, ref uint pWritten, ref uint pResult);

        /// <summary>Runs GetFileTime on a WinPLC. Each time has 8 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCGetFileTime(ref HEIDevice pDevice, uint Handle,
            [In, Out] byte[] pCreated, [In, Out] byte[] pAccessed, [In, Out] byte[] pWritten,
            ref uint pResult);

        /// <summary>Runs SetFileTime on a WinPLC. Each time has 8 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCSetFileTime(ref HEIDevice pDevice, uint Handle,
            [In, Out] byte[] pCreated, [In, Out] byte[] pAccessed, [In, Out] byte[] pWritten,
            ref uint pResult);

        /// <summary>Runs FindFirstFile on a WinPLC. pFindData has 560 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int WPLCFindFirstFile(ref HEIDevice pDevice, string pName,
            [In, Out] byte[] pFindData, ref uint pResult);

        /// <summary>Runs FindNextFile on a WinPLC. pFindData has 560 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCFindNextFile(ref HEIDevice pDevice, uint Handle,
            [In, Out] byte[] pFindData, ref uint pResult);

        /// <summary>Runs FindClose on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCFindClose(ref HEIDevice pDevice, uint Handle, ref uint pResult);

        /// <summary>Runs DeleteFile on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int WPLCDeleteFile(ref HEIDevice pDevice, string pName, ref uint pResult);

        /// <summary>Runs SetEndOfFile on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCSetEndOfFile(ref HEIDevice pDevice, uint Handle, ref uint pResult);

        /// <summary>Runs SetFilePointer on a WinPLC. pDistanceHigh must not be null.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCSetFilePointer(ref HEIDevice pDevice, uint Handle, uint Distance,
            ref uint pDistanceHigh, uint Method, ref uint pResult);

        /// <summary>Runs FlushFileBuffers on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCFlushFileBuffers(ref HEIDevice pDevice, uint Handle, ref uint pResult);

        /// <summary>Runs GetFileSize on a WinPLC. pSizeHigh may be null.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCGetFileSize(ref HEIDevice pDevice, uint Handle, ref uint pSizeHigh,
            ref uint pResult);

        /// <summary>Runs GetFileInformationByHandle on a WinPLC. pInfo has 52 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, ExactSpelling = true)]
        public static extern int WPLCGetFileInformationByHandle(ref HEIDevice pDevice, uint Handle,
            [In, Out] byte[] pInfo, ref uint pResult);

        /// <summary>Runs SetFileAttributes on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int WPLCSetFileAttributes(ref HEIDevice pDevice, string pName, uint Attributes,
            ref uint pResult);

        /// <summary>Runs GetFileAttributes on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int WPLCGetFileAttributes(ref HEIDevice pDevice, string pName, ref uint pResult);

        /// <summary>Runs CreateDirectory on a WinPLC. pSecurity has 12 bytes.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int WPLCCreateDirectory(ref HEIDevice pDevice, string pName,
            [In, Out] byte[] pSecurity, ref uint pResult);

        /// <summary>Runs RemoveDirectory on a WinPLC.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.Cdecl, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int WPLCRemoveDirectory(ref HEIDevice pDevice, string pName, ref uint pResult);
    }
}
