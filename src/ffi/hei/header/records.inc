/* DT_STARTUP_SETTINGS. */
typedef struct {
    FIELDIO_EXTENSION DWORD IgnoreUserMain : 1;
    FIELDIO_EXTENSION DWORD IgnoreVbUserMain : 1;
    FIELDIO_EXTENSION DWORD IgnoreDebugMsg : 1;
    FIELDIO_EXTENSION DWORD UnusedBits : 29;
    BYTE UnusedBytes[28];
} StartupSettings;

/* From HEIReadEthernetStats. Old firmware sends the first 14 bytes. */
typedef struct {
    WORD SizeofEthernetStats;
    DWORD MissedFrameCount;
    DWORD TransmitCollisionCount;
    DWORD DiscardedPackets;
    DWORD BadCRCCount;
    DWORD UnknownTypeCount;
    DWORD SendErrorCount;
} EthernetStats;

/* From HEIReadSupportInfo. */
typedef struct {
    BYTE Version;
    BYTE Bytes2Follow;
    FIELDIO_EXTENSION BYTE SUP_FUN_POLLING : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_VER_INFO : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_SUPPORT_INFO : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_DEVICE_INFO : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_POLLING_ALL : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_WRITE_IO : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_IO : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_BASE_DEF : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_ENUM_SETUP_DATA : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_SETUP_DATA : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_WRITE_SETUP_DATA : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_DELETE_SETUP_DATA : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_ETHERNET_STATS : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_PET_LINK : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_ADDRESSED_BROADCAST : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_MODULE_STATUS : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_EXTENDED : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_QUERY_SETUP_DATA : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_INIT_BASE_DEF : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_DATA_BROADCAST : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_CCM_REQUEST : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_KSEQ_REQUEST : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_BACKPLANE_REQUEST : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_WRITE_BASE_DEF : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_EXTEND_RESPONSE : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_ACK : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_NAK : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_RESPONSE : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_SERIAL_PORT : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_WRITE_MEMORY : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_MEMORY : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_ENUM_MEMORY : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_READ_SHARED_RAM : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_WRITE_SHARED_RAM : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_ACCESS_MEMORY : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_COMM_RESPONSE : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_COMM_REQ_ACK : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_WRITE_IO_NO_READ : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_COMM_NO_REQ_ACK : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_RUN_PROGRAM : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_REMOTE_API : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_NOTIFY : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_COMPLETION : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_SET_OS_LOAD : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_REBOOT : 1;
    FIELDIO_EXTENSION BYTE SUP_FUN_EXTEND_RESPONSE_FIX : 1;
    FIELDIO_EXTENSION BYTE SUP_NEW_STYLE_IO : 1;
    FIELDIO_EXTENSION BYTE SUP_HOT_SWAP : 1;
    FIELDIO_EXTENSION BYTE SUP_TCP_IP : 1;
    FIELDIO_EXTENSION BYTE SUP_HTTP : 1;
    BYTE UnusedBytes[9];
} SupportDef;

/* DT_WPLC_SYS_INFO. */
typedef struct {
    DWORD Flags;
    DWORD RAMSize;
    DWORD FlashSize;
    DWORD BattRAMSize;
    DWORD DipSwitches;
    DWORD LEDs;
    DWORD OSSize;
    DWORD FFSTotal;
    DWORD FFSFree;
    DWORD RAMPercentFree;
    DWORD RAMPhysicalFree;
    DWORD VendorID;
    DWORD CPUClockFrequency;
    BYTE ENetAddress[6];
    BYTE Unused[198];
} WPLCSystemInformation;

/* One of an ERM's slaves, in DT_ERM_DEV_*. */
typedef struct {
    BYTE AddressMode;
    BYTE Protocol;
    struct {
        FIELDIO_EXTENSION union {
            BYTE EtherAddr[6];
            DWORD Nodenum;
            BYTE IPAddr[4];
        };
        BYTE Netnum[4];
        WORD Port;
        FIELDIO_EXTENSION union {
            BYTE FrameType;
            BYTE GatewayAddress[4];
        };
    } Address;
    WORD Timeout;
    WORD Retrys;
    BYTE ModuleIDs[32];
    WORD Flags;
    WORD DataOffsets[4];
    WORD DataSizes[4];
    WORD WatchDog;
    WORD PetFrequency;
    WORD FailuresBeforeStandby;
    BYTE Reserved[50];
} sERMDevice;

/* DT_ERM_CONFIG. */
typedef struct {
    BYTE Version;
    BYTE Interface;
    WORD PLCAddresses[4];
    WORD PLCDataSizes[4];
    DWORD StandbyCycleTime;
    DWORD NotSupportedCycleTime;
    WORD AssumePLCScanTime;
    BYTE Unused[228];
} sERMConfig;

/* The state of one of an ERM's slaves. */
typedef struct {
    BYTE State;
    FIELDIO_EXTENSION BYTE Supported : 1;
    FIELDIO_EXTENSION BYTE GotAddressInfo : 1;
    FIELDIO_EXTENSION BYTE ARPReplyPending : 1;
    FIELDIO_EXTENSION BYTE GotBaseDef : 1;
    FIELDIO_EXTENSION BYTE GotSupportInfo : 1;
    FIELDIO_EXTENSION BYTE GotWatchDogSetupAck : 1;
    FIELDIO_EXTENSION BYTE GotWatchDogSetupComplete : 1;
    WORD TotalRetrys;
    WORD LastError;
} sERMDeviceInfo;

/* DT_ERM_INFO. */
typedef struct {
    BYTE Version;
    BYTE AutoDetectedInterface;
    BYTE PLCType;
    BYTE BytesInUsedByERM;
    BYTE BytesOutUsedByERM;
    sERMDeviceInfo DeviceInfo[16];
    WORD Error;
    WORD Status;
    FIELDIO_EXTENSION BYTE RunMode : 1;
    BYTE ERMState;
    WORD MinScan;
    WORD MaxScan;
    DWORD TotalScans;
    DWORD TotalTime;
    DWORD ReadRetrys;
    DWORD WriteRetrys;
    DWORD DeviceRetrys;
    DWORD DeviceTime;
    BYTE Base;
    BYTE Slot;
    BYTE EthernetAddress[6];
    BYTE Unused[113];
} sERMInfo;

/* DT_DEV_COMMAND. */
typedef struct {
    BYTE Version;
    BYTE Command;
    BYTE Data[254];
} sDevCommand;

/* A BaudRate of 0 turns the port off. The delays count 2 ms. */
typedef struct {
    DWORD BaudRate;
#ifdef ANSI_C
    BYTE ConfigData;
#else
    FIELDIO_EXTENSION BYTE StopBits : 1;
    FIELDIO_EXTENSION BYTE DataBits : 1;
    FIELDIO_EXTENSION BYTE Parity : 2;
    FIELDIO_EXTENSION BYTE Mode : 1;
    FIELDIO_EXTENSION BYTE UseRTS : 1;
    FIELDIO_EXTENSION BYTE Reserved : 2;
#endif
    BYTE PreTransmitDelay;
    BYTE PostTransmitDelay;
    BYTE Unused;
} SerialSetup;

/* DT_IP_SETUP. */
typedef struct {
    DWORD Flags;
    BYTE Gateway[16];
    BYTE IPAddress[16];
    BYTE Subnet[16];
    BYTE DNSAddr[16];
    BYTE WINSAddr[16];
    BYTE Unused[172];
} IPSetup;

/* DT_SETUP_ERROR_LIGHT. */
typedef struct {
    WORD Mode;
    WORD InitVal;
    WORD OnTime;
    WORD OffTime;
    WORD Num;
    WORD Val1;
    WORD Val2;
    WORD Val3;
} ErrorLightSetup;

/* One firmware version. */
typedef struct {
    BYTE MajorVersion;
    BYTE MinorVersion;
    WORD BuildVersion;
} VersionDef;

/* From HEIReadVersionInfo. */
typedef struct {
    BYTE SizeofVersionInfo;
    VersionDef BootVersion;
    VersionDef OSVersion;
    BYTE NumOSExtensions;
    VersionDef OSExt[10];
} VersionInfoDef;

/* From HEIReadDeviceDef. Sizes are in KiB; EtherSpeed is 0 for 10 Mbit and 1 for 100. */
typedef struct {
    BYTE PLCFamily;
    BYTE Unused1;
    BYTE ModuleType;
    BYTE StatusCode;
    BYTE EthernetAddress[6];
    WORD RamSize;
    WORD FlashSize;
    BYTE DIPSettings;
    BYTE MediaType;
    DWORD EPFCount;
#ifdef ANSI_C
    BYTE Status;
#else
    FIELDIO_EXTENSION BYTE RunRelay : 1;
    FIELDIO_EXTENSION BYTE BattLow : 1;
    FIELDIO_EXTENSION BYTE UnusedBits : 6;
#endif
    WORD BattRamSize;
    BYTE ExtraDIPS;
    BYTE ModelNumber;
    BYTE EtherSpeed;
    BYTE PLDRev[2];
    BYTE Unused[14];
} DeviceDef;

/* DT_LINK_MONITOR. After Timeout ms of silence (0: never), Mode 0 clears the outputs and 1 writes Data. */
typedef struct {
    DWORD Timeout;
    BYTE Mode;
    BYTE Data[251];
} LinkMonitor;

/* From HEIENumMemory. A UnitSize of 0 means 4 bytes. */
typedef struct {
    WORD Type;
    DWORD Size;
    DWORD UnitSize;
    DWORD Unused[3];
} MemoryTypeDef;

/* DT_SETTINGS. */
typedef struct {
    WORD SizeofSettings;
    DWORD Flags;
    WORD RXWXACKTimeout;
    WORD RXWXResponseTimeout;
    WORD RXWXMaxRetrys;
    WORD RXWXMaxACKTime;
    WORD RXWXMaxRSPTime;
    DWORD RXWXACKRetrys;
    DWORD RXWXRSPRetrys;
    DWORD RXWXCompleted;
    DWORD RXWXTimeouts;
    DWORD RXWXOverruns;
    DWORD RXWXErrors;
    BYTE Version;
    WORD KSeqMaxRetrys;
    WORD KSeqRetrys;
    WORD KSeqTimeouts;
    BYTE Unused[81];
} HEISettings;

/* DT_MODULE_SETUP. */
typedef struct {
    BYTE RunRelayMode;
    DWORD SerialTimeout;
    DWORD EthernetTimeout;
    BYTE Unused[55];
} ModuleSetup;

/* DT_DRIVE_SETUP. */
typedef struct {
    WORD ReceiveCharTimeout[4];
    WORD CommandResponseTimeout[4];
    WORD WriteCacheClearTime;
    WORD TimeoutsBeforeAutoBaud;
    WORD RTSPreTransmitDelay;
    WORD RTSPostTransmitDelay;
    WORD AutoBaudDelay;
    WORD ProcessSlaveIdle;
    WORD RetryDelay;
    WORD Unused[49];
} DriveSetup;

/* One of a drive's parameters. */
typedef struct {
    DWORD MinVal;
    DWORD MaxVal;
    BYTE Magnitude;
    BYTE RunModeEdit;
    BYTE ReadOnly;
    BYTE FieldType;
    BYTE NumBits;
    BYTE StartBit;
    BYTE Size;
    WORD Addr;
    BYTE Unused[13];
    WORD NameLength;
    char Name[224];
} MemoryTypeInfo;

/* Names one of a drive's parameters. */
typedef struct {
    WORD Type;
    WORD Id;
} MemoryItem;

/* The parameters of one slot. */
typedef struct {
    MemoryItem Items[16];
} MemoryItemSlot;

/* DT_R_W_IO_DEF. */
typedef struct {
    MemoryItemSlot Slot[8];
} MemoryItemBase;
