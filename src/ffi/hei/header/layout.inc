/* The build fails if this compiler lays a struct out in any other way than the library and the modules. */
#define FIELDIO_PIN(type, holds) typedef char fieldio_layout_of_##type[(holds) ? 1 : -1]
#define FIELDIO_32_64(narrow, wide) (sizeof(void *) == 4 ? (narrow) : (wide))
FIELDIO_PIN(StartupSettings,
    sizeof(StartupSettings) == 32 && offsetof(StartupSettings, UnusedBytes) == 4);
FIELDIO_PIN(EthernetStats,
    sizeof(EthernetStats) == 26 && offsetof(EthernetStats, SizeofEthernetStats) == 0 &&
    offsetof(EthernetStats, MissedFrameCount) == 2 && offsetof(EthernetStats, TransmitCollisionCount) == 6 &&
    offsetof(EthernetStats, DiscardedPackets) == 10 && offsetof(EthernetStats, BadCRCCount) == 14 &&
    offsetof(EthernetStats, UnknownTypeCount) == 18 && offsetof(EthernetStats, SendErrorCount) == 22);
FIELDIO_PIN(SupportDef,
    sizeof(SupportDef) == 18 && offsetof(SupportDef, Version) == 0 &&
    offsetof(SupportDef, Bytes2Follow) == 1 && offsetof(SupportDef, UnusedBytes) == 9);
FIELDIO_PIN(WPLCSystemInformation,
    sizeof(WPLCSystemInformation) == 256 && offsetof(WPLCSystemInformation, Flags) == 0 &&
    offsetof(WPLCSystemInformation, RAMSize) == 4 && offsetof(WPLCSystemInformation, FlashSize) == 8 &&
    offsetof(WPLCSystemInformation, BattRAMSize) == 12 &&
    offsetof(WPLCSystemInformation, DipSwitches) == 16 && offsetof(WPLCSystemInformation, LEDs) == 20 &&
    offsetof(WPLCSystemInformation, OSSize) == 24 && offsetof(WPLCSystemInformation, FFSTotal) == 28 &&
    offsetof(WPLCSystemInformation, FFSFree) == 32 &&
    offsetof(WPLCSystemInformation, RAMPercentFree) == 36 &&
    offsetof(WPLCSystemInformation, RAMPhysicalFree) == 40 &&
    offsetof(WPLCSystemInformation, VendorID) == 44 &&
    offsetof(WPLCSystemInformation, CPUClockFrequency) == 48 &&
    offsetof(WPLCSystemInformation, ENetAddress) == 52 && offsetof(WPLCSystemInformation, Unused) == 58);
FIELDIO_PIN(sERMDevice,
    sizeof(sERMDevice) == 128 && offsetof(sERMDevice, AddressMode) == 0 &&
    offsetof(sERMDevice, Protocol) == 1 && offsetof(sERMDevice, Address) == 2 &&
    offsetof(sERMDevice, Timeout) == 18 && offsetof(sERMDevice, Retrys) == 20 &&
    offsetof(sERMDevice, ModuleIDs) == 22 && offsetof(sERMDevice, Flags) == 54 &&
    offsetof(sERMDevice, DataOffsets) == 56 && offsetof(sERMDevice, DataSizes) == 64 &&
    offsetof(sERMDevice, WatchDog) == 72 && offsetof(sERMDevice, PetFrequency) == 74 &&
    offsetof(sERMDevice, FailuresBeforeStandby) == 76 && offsetof(sERMDevice, Reserved) == 78 &&
    offsetof(sERMDevice, Address.EtherAddr) == 2 && offsetof(sERMDevice, Address.Nodenum) == 2 &&
    offsetof(sERMDevice, Address.IPAddr) == 2 && offsetof(sERMDevice, Address.Netnum) == 8 &&
    offsetof(sERMDevice, Address.Port) == 12 && offsetof(sERMDevice, Address.FrameType) == 14 &&
    offsetof(sERMDevice, Address.GatewayAddress) == 14);
FIELDIO_PIN(sERMConfig,
    sizeof(sERMConfig) == 256 && offsetof(sERMConfig, Version) == 0 &&
    offsetof(sERMConfig, Interface) == 1 && offsetof(sERMConfig, PLCAddresses) == 2 &&
    offsetof(sERMConfig, PLCDataSizes) == 10 && offsetof(sERMConfig, StandbyCycleTime) == 18 &&
    offsetof(sERMConfig, NotSupportedCycleTime) == 22 && offsetof(sERMConfig, AssumePLCScanTime) == 26 &&
    offsetof(sERMConfig, Unused) == 28);
FIELDIO_PIN(sERMDeviceInfo,
    sizeof(sERMDeviceInfo) == 6 && offsetof(sERMDeviceInfo, State) == 0 &&
    offsetof(sERMDeviceInfo, TotalRetrys) == 2 && offsetof(sERMDeviceInfo, LastError) == 4);
FIELDIO_PIN(sERMInfo,
    sizeof(sERMInfo) == 256 && offsetof(sERMInfo, Version) == 0 &&
    offsetof(sERMInfo, AutoDetectedInterface) == 1 && offsetof(sERMInfo, PLCType) == 2 &&
    offsetof(sERMInfo, BytesInUsedByERM) == 3 && offsetof(sERMInfo, BytesOutUsedByERM) == 4 &&
    offsetof(sERMInfo, DeviceInfo) == 5 && offsetof(sERMInfo, Error) == 101 &&
    offsetof(sERMInfo, Status) == 103 && offsetof(sERMInfo, ERMState) == 106 &&
    offsetof(sERMInfo, MinScan) == 107 && offsetof(sERMInfo, MaxScan) == 109 &&
    offsetof(sERMInfo, TotalScans) == 111 && offsetof(sERMInfo, TotalTime) == 115 &&
    offsetof(sERMInfo, ReadRetrys) == 119 && offsetof(sERMInfo, WriteRetrys) == 123 &&
    offsetof(sERMInfo, DeviceRetrys) == 127 && offsetof(sERMInfo, DeviceTime) == 131 &&
    offsetof(sERMInfo, Base) == 135 && offsetof(sERMInfo, Slot) == 136 &&
    offsetof(sERMInfo, EthernetAddress) == 137 && offsetof(sERMInfo, Unused) == 143);
FIELDIO_PIN(sDevCommand,
    sizeof(sDevCommand) == 256 && offsetof(sDevCommand, Version) == 0 &&
    offsetof(sDevCommand, Command) == 1 && offsetof(sDevCommand, Data) == 2);
FIELDIO_PIN(SerialSetup,
    sizeof(SerialSetup) == 8 && offsetof(SerialSetup, BaudRate) == 0 &&
    offsetof(SerialSetup, PreTransmitDelay) == 5 && offsetof(SerialSetup, PostTransmitDelay) == 6 &&
    offsetof(SerialSetup, Unused) == 7);
FIELDIO_PIN(IPSetup,
    sizeof(IPSetup) == 256 && offsetof(IPSetup, Flags) == 0 && offsetof(IPSetup, Gateway) == 4 &&
    offsetof(IPSetup, IPAddress) == 20 && offsetof(IPSetup, Subnet) == 36 &&
    offsetof(IPSetup, DNSAddr) == 52 && offsetof(IPSetup, WINSAddr) == 68 &&
    offsetof(IPSetup, Unused) == 84);
FIELDIO_PIN(ErrorLightSetup,
    sizeof(ErrorLightSetup) == 16 && offsetof(ErrorLightSetup, Mode) == 0 &&
    offsetof(ErrorLightSetup, InitVal) == 2 && offsetof(ErrorLightSetup, OnTime) == 4 &&
    offsetof(ErrorLightSetup, OffTime) == 6 && offsetof(ErrorLightSetup, Num) == 8 &&
    offsetof(ErrorLightSetup, Val1) == 10 && offsetof(ErrorLightSetup, Val2) == 12 &&
    offsetof(ErrorLightSetup, Val3) == 14);
FIELDIO_PIN(VersionDef,
    sizeof(VersionDef) == 4 && offsetof(VersionDef, MajorVersion) == 0 &&
    offsetof(VersionDef, MinorVersion) == 1 && offsetof(VersionDef, BuildVersion) == 2);
FIELDIO_PIN(VersionInfoDef,
    sizeof(VersionInfoDef) == 50 && offsetof(VersionInfoDef, SizeofVersionInfo) == 0 &&
    offsetof(VersionInfoDef, BootVersion) == 1 && offsetof(VersionInfoDef, OSVersion) == 5 &&
    offsetof(VersionInfoDef, NumOSExtensions) == 9 && offsetof(VersionInfoDef, OSExt) == 10);
FIELDIO_PIN(DeviceDef,
    sizeof(DeviceDef) == 42 && offsetof(DeviceDef, PLCFamily) == 0 && offsetof(DeviceDef, Unused1) == 1 &&
    offsetof(DeviceDef, ModuleType) == 2 && offsetof(DeviceDef, StatusCode) == 3 &&
    offsetof(DeviceDef, EthernetAddress) == 4 && offsetof(DeviceDef, RamSize) == 10 &&
    offsetof(DeviceDef, FlashSize) == 12 && offsetof(DeviceDef, DIPSettings) == 14 &&
    offsetof(DeviceDef, MediaType) == 15 && offsetof(DeviceDef, EPFCount) == 16 &&
    offsetof(DeviceDef, BattRamSize) == 21 && offsetof(DeviceDef, ExtraDIPS) == 23 &&
    offsetof(DeviceDef, ModelNumber) == 24 && offsetof(DeviceDef, EtherSpeed) == 25 &&
    offsetof(DeviceDef, PLDRev) == 26 && offsetof(DeviceDef, Unused) == 28);
FIELDIO_PIN(LinkMonitor,
    sizeof(LinkMonitor) == 256 && offsetof(LinkMonitor, Timeout) == 0 && offsetof(LinkMonitor, Mode) == 4 &&
    offsetof(LinkMonitor, Data) == 5);
FIELDIO_PIN(Encryption,
    sizeof(Encryption) == 64 && offsetof(Encryption, Algorithm) == 0 && offsetof(Encryption, Unused) == 1 &&
    offsetof(Encryption, Key) == 4);
FIELDIO_PIN(MemoryTypeDef,
    sizeof(MemoryTypeDef) == 22 && offsetof(MemoryTypeDef, Type) == 0 &&
    offsetof(MemoryTypeDef, Size) == 2 && offsetof(MemoryTypeDef, UnitSize) == 6 &&
    offsetof(MemoryTypeDef, Unused) == 10);
FIELDIO_PIN(HEISettings,
    sizeof(HEISettings) == 128 && offsetof(HEISettings, SizeofSettings) == 0 &&
    offsetof(HEISettings, Flags) == 2 && offsetof(HEISettings, RXWXACKTimeout) == 6 &&
    offsetof(HEISettings, RXWXResponseTimeout) == 8 && offsetof(HEISettings, RXWXMaxRetrys) == 10 &&
    offsetof(HEISettings, RXWXMaxACKTime) == 12 && offsetof(HEISettings, RXWXMaxRSPTime) == 14 &&
    offsetof(HEISettings, RXWXACKRetrys) == 16 && offsetof(HEISettings, RXWXRSPRetrys) == 20 &&
    offsetof(HEISettings, RXWXCompleted) == 24 && offsetof(HEISettings, RXWXTimeouts) == 28 &&
    offsetof(HEISettings, RXWXOverruns) == 32 && offsetof(HEISettings, RXWXErrors) == 36 &&
    offsetof(HEISettings, Version) == 40 && offsetof(HEISettings, KSeqMaxRetrys) == 41 &&
    offsetof(HEISettings, KSeqRetrys) == 43 && offsetof(HEISettings, KSeqTimeouts) == 45 &&
    offsetof(HEISettings, Unused) == 47);
FIELDIO_PIN(ModuleSetup,
    sizeof(ModuleSetup) == 64 && offsetof(ModuleSetup, RunRelayMode) == 0 &&
    offsetof(ModuleSetup, SerialTimeout) == 1 && offsetof(ModuleSetup, EthernetTimeout) == 5 &&
    offsetof(ModuleSetup, Unused) == 9);
FIELDIO_PIN(DriveSetup,
    sizeof(DriveSetup) == 128 && offsetof(DriveSetup, ReceiveCharTimeout) == 0 &&
    offsetof(DriveSetup, CommandResponseTimeout) == 8 && offsetof(DriveSetup, WriteCacheClearTime) == 16 &&
    offsetof(DriveSetup, TimeoutsBeforeAutoBaud) == 18 && offsetof(DriveSetup, RTSPreTransmitDelay) == 20 &&
    offsetof(DriveSetup, RTSPostTransmitDelay) == 22 && offsetof(DriveSetup, AutoBaudDelay) == 24 &&
    offsetof(DriveSetup, ProcessSlaveIdle) == 26 && offsetof(DriveSetup, RetryDelay) == 28 &&
    offsetof(DriveSetup, Unused) == 30);
FIELDIO_PIN(MemRefDetail,
    sizeof(MemRefDetail) == 9 && offsetof(MemRefDetail, Direction) == 0 &&
    offsetof(MemRefDetail, Type) == 1 && offsetof(MemRefDetail, Offset) == 3 &&
    offsetof(MemRefDetail, NumBytes) == 7);
FIELDIO_PIN(MemRef,
    sizeof(MemRef) == FIELDIO_32_64(13, 17) && offsetof(MemRef, Detail) == 0 &&
    offsetof(MemRef, pBuffer) == 9);
FIELDIO_PIN(NODELIST,
    sizeof(NODELIST) == FIELDIO_32_64(26, 30) && offsetof(NODELIST, Name) == 0 &&
    offsetof(NODELIST, Node_ID) == 20 && offsetof(NODELIST, pDevice) == 22);
FIELDIO_PIN(CNTL_BUF,
    sizeof(CNTL_BUF) == 60 && offsetof(CNTL_BUF, TaskCode) == 0 && offsetof(CNTL_BUF, PanelLock) == 1 &&
    offsetof(CNTL_BUF, AdapterLock) == 2 && offsetof(CNTL_BUF, InStatus) == 3 &&
    offsetof(CNTL_BUF, OutStatus) == 4 && offsetof(CNTL_BUF, Seq) == 5 &&
    offsetof(CNTL_BUF, ErrorOffset) == 6 && offsetof(CNTL_BUF, ItemCnt) == 7 &&
    offsetof(CNTL_BUF, ErrMsg) == 9 && offsetof(CNTL_BUF, EcomOffset) == 49 &&
    offsetof(CNTL_BUF, Mac) == 50 && offsetof(CNTL_BUF, Spare) == 56);
FIELDIO_PIN(PGM_BUF,
    sizeof(PGM_BUF) == 315 && offsetof(PGM_BUF, CntlBuf) == 0 && offsetof(PGM_BUF, PgmData) == 60);
FIELDIO_PIN(MemoryTypeInfo,
    sizeof(MemoryTypeInfo) == 256 && offsetof(MemoryTypeInfo, MinVal) == 0 &&
    offsetof(MemoryTypeInfo, MaxVal) == 4 && offsetof(MemoryTypeInfo, Magnitude) == 8 &&
    offsetof(MemoryTypeInfo, RunModeEdit) == 9 && offsetof(MemoryTypeInfo, ReadOnly) == 10 &&
    offsetof(MemoryTypeInfo, FieldType) == 11 && offsetof(MemoryTypeInfo, NumBits) == 12 &&
    offsetof(MemoryTypeInfo, StartBit) == 13 && offsetof(MemoryTypeInfo, Size) == 14 &&
    offsetof(MemoryTypeInfo, Addr) == 15 && offsetof(MemoryTypeInfo, Unused) == 17 &&
    offsetof(MemoryTypeInfo, NameLength) == 30 && offsetof(MemoryTypeInfo, Name) == 32);
FIELDIO_PIN(MemoryItem,
    sizeof(MemoryItem) == 4 && offsetof(MemoryItem, Type) == 0 && offsetof(MemoryItem, Id) == 2);
FIELDIO_PIN(MemoryItemSlot,
    sizeof(MemoryItemSlot) == 64 && offsetof(MemoryItemSlot, Items) == 0);
FIELDIO_PIN(MemoryItemBase,
    sizeof(MemoryItemBase) == 512 && offsetof(MemoryItemBase, Slot) == 0);
FIELDIO_PIN(ENetAddress,
    sizeof(ENetAddress) == 20 && offsetof(ENetAddress, Raw) == 0 &&
    offsetof(ENetAddress, AddressIP.Family) == 0 && offsetof(ENetAddress, AddressIP.Port) == 2 &&
    offsetof(ENetAddress, AddressIP.AddressingType.lAddr) == 4 &&
    offsetof(ENetAddress, AddressIP.AddressingType.bAddr.b4) == 7 &&
    offsetof(ENetAddress, AddressIP.AddressingType.wAddr.w2) == 6 &&
    offsetof(ENetAddress, AddressIP.Zero) == 8 && offsetof(ENetAddress, AddressIPX.Netnum) == 2 &&
    offsetof(ENetAddress, AddressIPX.Nodenum) == 6 && offsetof(ENetAddress, AddressIPX.Socket) == 12 &&
    offsetof(ENetAddress, AddressHost.Nodenum) == 2 && offsetof(ENetAddress, AddressHost.LANNum) == 8);
FIELDIO_PIN(HEITransport,
    sizeof(HEITransport) == FIELDIO_32_64(120, 124) && offsetof(HEITransport, Transport) == 0 &&
    offsetof(HEITransport, Protocol) == 2 && offsetof(HEITransport, Encrypt) == 4 &&
    offsetof(HEITransport, pSourceAddress) == 68 &&
    offsetof(HEITransport, Reserved) == FIELDIO_32_64(72, 76));
FIELDIO_PIN(HEIDevice,
    sizeof(HEIDevice) == FIELDIO_32_64(126, 138) && offsetof(HEIDevice, Address) == 0 &&
    offsetof(HEIDevice, wParam) == 20 && offsetof(HEIDevice, dwParam) == 22 &&
    offsetof(HEIDevice, Timeout) == 26 && offsetof(HEIDevice, Retrys) == 28 &&
    offsetof(HEIDevice, ENetAddress) == 30 && offsetof(HEIDevice, RetryCount) == 36 &&
    offsetof(HEIDevice, BadCRCCount) == 38 && offsetof(HEIDevice, LatePacketCount) == 40 &&
    offsetof(HEIDevice, ParallelPackets) == 42 && offsetof(HEIDevice, UseAddressedBroadcast) == 46 &&
    offsetof(HEIDevice, UseBroadcast) == 50 && offsetof(HEIDevice, _dwParam) == 54 &&
    offsetof(HEIDevice, DataOffset) == 58 && offsetof(HEIDevice, _pTransport) == 60 &&
    offsetof(HEIDevice, SizeOfData) == FIELDIO_32_64(64, 68) &&
    offsetof(HEIDevice, pData) == FIELDIO_32_64(68, 72) &&
    offsetof(HEIDevice, pBuffer) == FIELDIO_32_64(72, 80) &&
    offsetof(HEIDevice, LastAppVal) == FIELDIO_32_64(76, 88) &&
    offsetof(HEIDevice, UseProxy) == FIELDIO_32_64(78, 90) &&
    offsetof(HEIDevice, ProxyBase) == FIELDIO_32_64(79, 91) &&
    offsetof(HEIDevice, ProxySlot) == FIELDIO_32_64(80, 92) &&
    offsetof(HEIDevice, ProxyDevNum) == FIELDIO_32_64(81, 93) &&
    offsetof(HEIDevice, Reserved) == FIELDIO_32_64(82, 94) &&
    offsetof(HEIDevice, Address.AddressIP.Port) == 2 &&
    offsetof(HEIDevice, Address.AddressIPX.Socket) == 12 &&
    offsetof(HEIDevice, Address.AddressHost.LANNum) == 8 &&
    offsetof(HEIDevice, Address.AddressSerial.CommPort) == 0 &&
    offsetof(HEIDevice, Address.AddressSerial.ByteSize) == 1 &&
    offsetof(HEIDevice, Address.AddressSerial.Parity) == 2 &&
    offsetof(HEIDevice, Address.AddressSerial.StopBits) == 3 &&
    offsetof(HEIDevice, Address.AddressSerial.Baud) == 4 &&
    offsetof(HEIDevice, Address.AddressSerial.hLocal) == 8);
#undef FIELDIO_PIN
#undef FIELDIO_32_64
