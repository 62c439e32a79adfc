// hei.h: Host Engineering's Ethernet API, version 3, as hei32_3.dll and libhei.so export it.
//
// Functions return 0, a positive HEIE_ or HEIW_ status, the module's own status, or the system's socket
// error; fieldio_last_error has the words. A WORD * size is the buffer's capacity on entry and the count
// on return. A request that gets no reply is sent again, unless its comment says "only once". Limits on
// I/O, base, setup and serial writes are 7 bytes lower with addressed broadcast. Where a WinPLC runs a
// Win32 function, that function's own result goes to *pResult, and what is not safe to repeat goes once.
//
// Generated from hei.h by `make bindings`; do not edit.
unit HEI;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

const
  HEILibrary = {$IFDEF MSWINDOWS}'hei32_3.dll'{$ELSE}'libfieldio.so'{$ENDIF};

  // The library's statuses. They are positive. A socket's error comes back as the system's own number.
  // success
  HEIE_NULL = 0;
  HEIE_FIRST_ERROR = $8000;
  HEIE_LAST_ERROR = $FFFF;
  // a fault in fieldio itself
  HEIE_NOT_IMPLEMENTED = $8000;
  // the version is not HEIAPIVERSION
  HEIE_VER_MISMATCH = $8001;
  HEIE_UNSUPPORTED_TRANSPORT = $8002;
  // null, not open, or its serial port cannot be opened
  HEIE_INVALID_DEVICE = $8003;
  // the result was cut
  HEIE_BUFFER_TOO_SMALL = $8004;
  HEIE_ZERO_BYTES_RECEIVED = $8005;
  // a write may or may not have been carried out
  HEIE_TIMEOUT = $8006;
  HEIE_UNSUPPORTED_PROTOCOL = $8007;
  // open it with addressed broadcast
  HEIE_IP_ADDR_NOT_INITIALIZED = $8008;
  HEIE_NULL_TRANSPORT = $8009;
  HEIE_IPX_NOT_INSTALLED = $800A;
  HEIE_IPX_OPEN_SOCKET = $800B;
  HEIE_NO_PACKET_DRIVER = $800C;
  // no retry follows
  HEIE_CRC_MISMATCH = $800D;
  HEIE_ALLOCATION_ERROR = $800E;
  HEIE_NO_IPX_CACHE = $800F;
  // a bad argument, or a CCM reply of another length
  HEIE_INVALID_REQUEST = $8010;
  // parallel mode: sent, or nothing has come yet
  HEIE_NO_RESPONSE = $8011;
  // the reply does not fit the request
  HEIE_INVALID_RESPONSE = $8012;
  // nothing was sent
  HEIE_DATA_TOO_LARGE = $8013;
  HEIE_LOAD_PROC_ERROR = $8014;
  HEIE_NOT_LOADED = $8015;
  HEIE_ALIGNMENT_ERROR = $8016;
  HEIE_FILE_NOT_OPEN = $8017;
  // fieldio.ini or a FIELDIO_ variable is malformed
  HEIE_LOAD_ERROR = $8100;
  HEIE_LAST_LOAD_ERROR = $811F;
  // this and the next two: see HEIReadModuleStatus
  HEIE_IO_ERROR = $9000;
  HEIE_IO_WARNING = $A000;
  HEIE_IO_INFO = $C000;
  HEIW_FIRST_WARNING = $2000;
  HEIW_LAST_WARNING = $2FFF;
  // success, after a retry
  HEIW_RETRY = $2000;
  // The modules' statuses. An I/O call adds 0x8000 to them.
  HEIE_ICMP_PKT_FOUND = 65;
  HEIE_ARP_PKT_FOUND = 66;
  HEIE_TYPE_NOT_HANDLED = 67;
  HEIE_LINK_SENSE_TRIGGERED = 68;
  HEIE_UNK_IP_PACKET = 100;
  HEIE_UNK_ETHERTYPE = 101;
  HEIE_UNK_PACKET_TYPE = 102;
  HEIE_UNK_802X_PACKET_TYPE = 103;
  HEIE_UNK_LLC_TYPE = 104;
  HEIE_CRC_DOES_NOT_MATCH = 105;
  HEIE_CRC_NO_DATA = 106;
  HEIE_ENET_ADDR_REPROGRAMMED = 107;
  HEIE_NULL_DATA_POINTER = 108;
  HEIE_SIZE_ERROR = 109;
  HEIE_NOT_FOUND = 110;
  HEIE_INVALID_TYPE = 111;
  HEIE_RAM_ALREADY_LOCKED = 112;
  HEIE_INVALID_REQUEST_INT = 113;
  HEIE_TIMEOUT_ERROR = 114;
  HEIE_FLASH_PROGRAM_ERROR = 115;
  HEIE_INVALID_OS = 116;
  HEIE_INVALID_LOCATION = 117;
  HEIE_INVALID_SLOT_NUMBER = 118;
  HEIE_INVALID_DATA = 119;
  HEIE_MODULE_BUSY = 120;
  HEIE_CHANNEL_FAILURE = 121;
  HEIE_UNUSED_CHANNELS_EXIST = 122;
  HEIE_INVALID_UDP_PORT = 123;
  HEIE_SHUTDOWN_OS = 124;
  HEIE_NOT_MY_IP_ADDRESS = 125;
  HEIE_PROTECTION_ERROR = 126;
  HEIE_UNK_TYPE_ERROR = 127;
  HEIE_BACKPLANE_INIT_ERROR = 128;
  HEIE_UNK_RESPONSE = 129;
  HEIE_UNK_RXWX_FORMAT = 130;
  HEIE_UNK_ACK = 131;
  HEIE_UNK_NAK = 132;
  HEIE_RANGE_ERROR = 133;
  HEIE_LENGTH_WARNING = 134;
  HEIE_INVALID_BASE_NUMBER = 135;
  HEIE_INVALID_MODULE_TYPE = 136;
  HEIE_INVALID_OFFSET = 137;
  HEIE_INVALID_BOOT_VER_FOR_OS = 138;
  HEIE_BROKEN_TRANSMITTER = 139;
  HEIE_INVALID_ADDRESS = 140;
  HEIE_TIMING = 141;
  HEIE_CHANNEL_FAILURE_MULTI = 142;
  HEIE_SERIAL_SETUP_ERROR = 143;
  HEIE_NOT_INITIALIZED = 144;
  HEIE_INVALID_MODE = 145;
  HEIE_COMM_FAILURE = 146;
  HEIE_OPERATION_ABORTED = 147;
  HEIE_INVALID_RX_CHAR = 148;
  HEIE_REQUEST_NAKED = 149;
  HEIE_INVALID_OPERATION = 150;
  HEIE_VAL_ALREADY_USED = 151;
  HEIE_MODULE_NOT_RESPONDING = 153;
  HEIE_BASE_CHANGED = 154;
  HEIE_MODULE_FAILURE = 155;
  HEIE_PARITY_ERROR = 156;
  HEIE_FRAMING_ERROR = 157;
  HEIE_OVER_RUN_ERROR = 158;
  HEIE_BUFFER_OVERFLOW = 159;
  HEIE_ABORT = 160;
  HEIE_BUSY = 161;
  HEIE_DRIVE_TRIP = 162;
  HEIE_COMMAND_PENDING = 163;
  HEIE_CHANNELS_UNUSED_0 = 200;
  HEIE_CHANNELS_UNUSED_1 = 201;
  HEIE_CHANNELS_UNUSED_2 = 202;
  HEIE_CHANNELS_UNUSED_3 = 203;
  HEIE_CHANNELS_UNUSED_4 = 204;
  HEIE_CHANNELS_UNUSED_5 = 205;
  HEIE_CHANNELS_UNUSED_6 = 206;
  HEIE_CHANNELS_UNUSED_7 = 207;
  HEIE_CHANNELS_UNUSED_8 = 208;
  HEIE_CHANNELS_UNUSED_9 = 209;
  HEIE_CHANNELS_UNUSED_10 = 210;
  HEIE_CHANNELS_UNUSED_11 = 211;
  HEIE_CHANNELS_UNUSED_12 = 212;
  HEIE_CHANNELS_UNUSED_13 = 213;
  HEIE_CHANNELS_UNUSED_14 = 214;
  HEIE_CHANNELS_UNUSED_15 = 215;
  HEIE_CHANNELS_UNUSED_16 = 216;
  // Setup data types.
  // 4 bytes
  DT_IP_ADDRESS = 16;
  // 4 bytes
  DT_NODE_NUMBER = 32;
  // 4 bytes
  DT_SUBNET_MASK = 48;
  // 4 bytes
  DT_GATEWAY_ADDRESS = 64;
  // 4 bytes
  DT_ERASE_COUNT = 80;
  // 8 bytes: SerialSetup
  DT_SERIAL_SETUP = 17;
  // 8 bytes
  DT_SET_PARM = $8011;
  // 16 bytes: ErrorLightSetup
  DT_SETUP_ERROR_LIGHT = $8012;
  // 32 bytes: StartupSettings
  DT_STARTUP_SETTINGS = 19;
  // 32 bytes
  DT_TIME_OF_DAY = $8013;
  // 32 bytes
  DT_TYPE_STRING = 51;
  // 64 bytes: Encryption
  DT_ENCRYPT_KEY_FLASH = 20;
  // 64 bytes: Encryption
  DT_ENCRYPT_KEY_RAM = $8014;
  // 64 bytes: ModuleSetup
  DT_MODULE_SETUP = 36;
  // 128 bytes: HEISettings
  DT_RXWX_SETTINGS = 21;
  // 128 bytes: HEISettings
  DT_SETTINGS = 21;
  // 128 bytes: DriveSetup
  DT_DRIVE_SETUP = 37;
  // 256 bytes
  DT_NODE_NAME = 22;
  // 256 bytes
  DT_DESCRIPTION = 38;
  // 256 bytes: LinkMonitor
  DT_LINK_MONITOR = $8006;
  // 256 bytes: IPSetup
  DT_IP_SETUP = 54;
  // 256 bytes: WPLCSystemInformation
  DT_WPLC_SYS_INFO = 70;
  // 256 bytes: sERMConfig
  DT_ERM_CONFIG = 86;
  // 256 bytes: sERMInfo
  DT_ERM_INFO = $8016;
  // 256 bytes: sDevCommand
  DT_DEV_COMMAND = $8026;
  // 512 bytes
  DT_BASE_DEF = 23;
  // 512 bytes
  DT_RXWX_NODE_ADDR_1 = 39;
  // 512 bytes
  DT_RXWX_NODE_ADDR_2 = 55;
  // 512 bytes
  DT_RXWX_NODE_ADDR_3 = 71;
  // 512 bytes: MemoryItemBase
  DT_R_W_IO_DEF = 87;
  // 512 bytes: four sERMDevice
  DT_ERM_DEV_00_03 = 103;
  // 512 bytes: four sERMDevice
  DT_ERM_DEV_04_07 = 119;
  // 512 bytes: four sERMDevice
  DT_ERM_DEV_08_11 = 135;
  // 512 bytes: four sERMDevice
  DT_ERM_DEV_12_15 = 151;
  // 4 bytes
  DT_RESET = $8010;
  // 32 bytes
  DT_BOOT_OS = 35;
  // 512 bytes
  DT_MODULE_INIT_BASE = $8057;
  // Function codes.
  FUN_POLLING = 0;
  FUN_READ_VER_INFO = 1;
  FUN_READ_SUPPORT_INFO = 2;
  FUN_READ_DEVICE_INFO = 4;
  FUN_POLLING_ALL = 5;
  FUN_WRITE_IO = 6;
  FUN_READ_IO = 7;
  FUN_READ_BASE_DEF = 8;
  FUN_QUERY_SETUP_DATA = 9;
  FUN_ENUM_SETUP_DATA = 10;
  FUN_READ_SETUP_DATA = 11;
  FUN_WRITE_SETUP_DATA = 12;
  FUN_DELETE_SETUP_DATA = 13;
  FUN_READ_ETHERNET_STATS = 14;
  FUN_WRITE_BASE_DEF = 15;
  FUN_PET_LINK = 20;
  FUN_ADDRESSED_BROADCAST = 21;
  FUN_DATA_BROADCAST = 22;
  FUN_READ_MODULE_STATUS = 23;
  FUN_INIT_BASE_DEF = 24;
  FUN_CCM_REQUEST = 25;
  FUN_KSEQ_REQUEST = 26;
  FUN_BACKPLANE_REQUEST = 27;
  FUN_EXTEND_RESPONSE = 28;
  FUN_ACK = 32;
  FUN_NAK = 33;
  FUN_RESPONSE = 34;
  FUN_SERIAL_PORT = 35;
  FUN_WRITE_MEMORY = 36;
  FUN_READ_MEMORY = 37;
  FUN_ENUM_MEMORY = 38;
  FUN_ACCESS_MEMORY = 39;
  FUN_READ_SHARED_RAM = 40;
  FUN_WRITE_SHARED_RAM = 41;
  FUN_WRITE_IO_NO_READ = 48;
  FUN_COMM_RESPONSE = 49;
  FUN_COMM_REQ_ACK = 50;
  FUN_COMM_NO_REQ_ACK = 51;
  FUN_RUN_PROGRAM = 52;
  FUN_REMOTE_API = 53;
  FUN_NOTIFY = 54;
  FUN_COMPLETION = 55;
  FUN_PROXY = 56;
  FUN_QUERY_RESPONSE = 85;
  FUN_USER_CONFIG_PANEL = 96;
  FUN_WRITE_CONFIG_DATA = 97;
  FUN_READ_CONFIG_DATA = 98;
  FUN_UNSUPPORTED = 153;
  FUN_SET_OS_LOAD = 249;
  FUN_REBOOT = 250;
  // Version and defaults.
  HEIAPIVERSION = 3;
  PACKET_HEADER_SIZE = 9;
  DefDevTimeout = 100;
  DefDevRetrys = 3;
  HEIAPIVERSIONSTRING = '3';
  DefDevUseAddressedBroadcast = 0;
  // Transports.
  HEIT_HOST = 1;
  HEIT_IPX = 2;
  HEIT_WINSOCK = 4;
  HEIT_OTHER_TRANSPORT = 8;
  HEIT_UNIX = 16;
  HEIT_SERIAL = 32;
  // Protocols.
  HEIP_HOST = 1;
  HEIP_IPX = 2;
  HEIP_IP = 3;
  HEIP_SERIAL = 4;
  // Encryption.
  HEIEN_NONE = 0;
  HEIEN_A1 = 1;
  // Status masks.
  MASK_DEVICE_ERROR = $1000;
  MASK_DEVICE_WARNING = $2000;
  MASK_DEVICE_INFO = $4000;
  // Module types.
  MT_EBC = 0;
  MT_ECOM = 1;
  MT_WPLC = 2;
  MT_DRIVE = 3;
  MT_ERMA = 4;
  MT_CTRIO = 5;
  MT_AVG_DISP = 6;
  MT_PBC = 7;
  MT_PBCC = 8;
  MT_UNK = 255;
  // Module families, by module type.
  MF_005 = 0;
  MF_205 = 2;
  MF_305 = 3;
  MF_405 = 4;
  MF_TERM = 10;
  MF_100_SERIES = 1;
  MF_J300 = 2;
  MF_300_SERIES = 3;
  MF_GS = 4;
  MF_EZ_TOUCH = 1;
  // Memory types.
  MT_KOYO_V = 512;
  MT_KOYO_C = 0;
  MT_KOYO_Z = 288;
  MT_KOYO_SP = $1020;
  MT_DRIVE_FIRST = 768;
  MT_HITACHI_D = 768;
  MT_HITACHI_F = 769;
  MT_HITACHI_A = 770;
  MT_HITACHI_B = 771;
  MT_HITACHI_C = 772;
  MT_HITACHI_H = 773;
  MT_HITACHI_O = 774;
  MT_HITACHI_OP = 775;
  MT_HITACHI_R = 776;
  MT_INFO_OFFSET = 256;
  MT_VALID_IDS_OFFSET = 512;
  MT_MEMORY_TYPE_STRING = 768;
  MT_DRIVE_STRING = 1024;
  MT_VERSION_STRING = 1280;
  // I/O data formats.
  DF_BIT_IN = 3;
  DF_BIT_OUT = 4;
  DF_BYTE_IN = 16;
  DF_BYTE_OUT = 17;
  DF_WORD_IN = 5;
  DF_WORD_OUT = 6;
  DF_DWORD_IN = 8;
  DF_DWORD_OUT = 9;
  DF_DOUBLE_IN = 18;
  DF_DOUBLE_OUT = 19;
  DF_FLOAT_IN = 20;
  DF_FLOAT_OUT = 21;
  DF_CONFIG = 22;
  // Serial sub-functions.
  SPF_WRITE_COMM = 1;
  SPF_READ_COMM = 2;
  SPF_RX_AVAILABLE = 3;
  SPF_RX_FLUSH = 4;
  SPF_SETUP = 5;
  SPF_TX_LEFT = 6;
  SPF_READ_SETUP = 7;
  SPF_ACCESS_COMM = 8;
  SPF_TX_FLUSH = 9;
  // HEIAccessComm commands.
  SPC_WRITE_PORT = 1;
  SPC_READ_PORT = 2;
  SPC_RX_FLUSH = 4;
  SPC_TX_FLUSH = 9;
  SPC_ERROR = 128;
  SPC_READ_RESPONSE = 130;
  SPC_DONE = 255;
  // Serial settings.
  SERIAL_1_STOP_BIT = 0;
  SERIAL_2_STOP_BITS = 1;
  SERIAL_7_DATA_BITS = 0;
  SERIAL_8_DATA_BITS = 1;
  SERIAL_NO_PARITY = 0;
  SERIAL_ODD_PARITY = 2;
  SERIAL_EVEN_PARITY = 3;
  SERIAL_SLAVE = 0;
  SERIAL_MASTER = 1;
  SERIAL_PROXY = 1;
  SERIAL_NO_RTS = 0;
  SERIAL_USE_RTS = 1;
  // Memory access.
  ACCESS_READ = 0;
  ACCESS_WRITE = 1;
  // Rescan.
  RESCAN_LEAVE_IMAGE_RAM = 0;
  RESCAN_CLEAR_IMAGE_RAM = 1;
  // Run relay.
  RRM_LINK_GOOD = 0;
  RRM_LINK_NOT_GOOD = 1;
  RRM_POWERUP_ON = 2;
  RRM_MANUAL_ON = 3;
  RRM_DRIVE_COMM_BAD = 4;
  // Error light.
  ELS_OFF = 0;
  ELS_SET = 1;
  ELS_CYCLE = 2;
  // IP setup flags.
  IPF_USE_BRAM_SETUP = 1;
  IPF_USE_ZERO_BCAST = 2;
  IPF_ENABLE_DHCP = 4;
  IPF_USE_DNS = 8;
  IPF_USE_WINS = 16;
  // Reset and parameters.
  RESET_DRIVE_RELAY = 1;
  PARM_RETURN_SYS_ERRORS = 1;
  // WinPLC.
  WPLC_FLAG_BATT_LOW = 1;
  WPLC_LED_POWER = 1;
  WPLC_LED_RUN = 2;
  // ERM data areas.
  DATA_SIZE_INFO = 0;
  DATA_INPUT = 1;
  DATA_OUTPUT = 2;
  DATA_DESCRIPTION = 3;
  DATA_COMMAND = 4;
  DATA_ERMINFO = 5;
  // ERM commands.
  DEV_CMD_REINIT = 1;
  DEV_CMD_RESET_STATS = 2;
  DEV_CMD_RESET_ERROR = 3;
  COMMAND_PROCESS_IO = 1;
  COMMAND_ABORT = 2;
  COMMAND_PROCESS_COMMAND_BUFFER = 3;
  // ERM configuration.
  BIT_INPUT = 0;
  BIT_OUTPUT = 1;
  WORD_INPUT = 2;
  WORD_OUTPUT = 3;
  AM_NODENUM = 1;
  AM_NAME = 2;
  AM_IPADDR = 3;
  AM_ETHER = 4;
  IF_UNDEFINED = 0;
  IF_PLC = 1;
  IF_WINPLC = 2;
  ERM_FLAG_IGNORE_WARNINGS = 1;
  ERM_FLAG_AUTO_HOT_SWAP = 2;
  FT_802_2 = 1;
  FT_802_3 = 2;
  FT_ETHER_II = 3;
  MAX_ERM_DEVICES = 16;
  // ERM errors.
  ERM_CONFIG_ERROR_BITS_IN_TOO_FEW = 1;
  ERM_CONFIG_ERROR_BITS_OUT_TOO_FEW = 2;
  ERM_CONFIG_ERROR_BITS_IN_OVERLAPS_SYS_DATA = 3;
  ERM_CONFIG_ERROR_BITS_OUT_OVERLAPS_SYS_DATA = 4;
  ERM_MULTIPLE_DEVICES_WITH_SAME_NODE_NUM = 5;
  ERM_MULTIPLE_DEVICES_WITH_SAME_IP_ADDRESS = 6;
  ERM_MODULE_NOT_RESPONDING = 7;
  ERM_MODULE_NOT_SUPPORTED = 8;
  ERM_MODULE_TIMEOUT = 9;
  ERM_MODULE_NO_GATEWAY_ADDRESS = 13;
  ERM_NO_SUBNET_MASK = 14;
  ERM_MODULE_MISMATCHED_MODULE_IDS = 15;
  ERM_MODULE_INCORRECT_BITS_IN = 16;
  ERM_MODULE_INCORRECT_BITS_OUT = 17;
  ERM_MODULE_INCORRECT_WORDS_IN = 18;
  ERM_MODULE_INCORRECT_WORDS_OUT = 19;
  ERM_MODULE_BASE_DEF_ERROR = 20;
  ERM_CONFIG_MISSING = 21;
  ERM_MODULE_BASE_DEF_BUFFER_OVERFLOW = 22;
  ERM_MODULE_BASE_DEF_OVERFLOW = 23;
  ERM_MODULE_WRITE_PACKET_BUFFER_OVERFLOW = 24;
  ERM_MODULE_WRITE_PACKET_OVERFLOW = 25;
  ERM_CONFIG_IO_BUFFER_OVERFLOW = 26;
  ERM_CONFIG_ERROR_WORDS_IN_TOO_FEW = 27;
  ERM_CONFIG_ERROR_WORDS_OUT_TOO_FEW = 28;
  ERM_BPERROR_OBJ_NOT_FOUND = 221;
  ERM_BPERROR_UNK_PLC_FAMILY = 223;
  ERM_BPERROR_INVALID_STATUS = 224;
  ERM_BPERROR_CCM_CODEERROR = 225;
  ERM_BPERROR_CCM_ERROR = 226;
  ERM_BPERROR_TIMEOUT = 227;
  ERM_BPERROR_NO_MORE_OBJECTS = 228;
  ERM_BPERROR_INVALID_REQUEST = 231;
  // Drives.
  FIELD_NORMAL = 0;
  FIELD_CODE = 1;
  FIELD_BIT = 2;
  MAG_00001 = 0;
  MAG_00010 = 1;
  MAG_00100 = 2;
  MAG_01000 = 3;
  L100 = 1;
  SJ100 = 2;
  J300 = 3;
  SJ300 = 4;
  GS1 = 1;
  GS2 = 2;
  GS3 = 3;
  GS4 = 4;
  // EZ-Ethernet.
  MAX_PGM_DATA_LEN = 255;
  MAX_ERR_MSG_SZ = 40;
  MAC_LEN = 6;
  SPARE_BYTES = 4;
  NO_ERROR = 0;
  // In Bits0.
  StartupSettings_IgnoreUserMain_MASK = 1;
  // In Bits0.
  StartupSettings_IgnoreVbUserMain_MASK = 2;
  // In Bits0.
  StartupSettings_IgnoreDebugMsg_MASK = 4;
  // In Bits2.
  SupportDef_SUP_FUN_POLLING_MASK = 1;
  // In Bits2.
  SupportDef_SUP_FUN_READ_VER_INFO_MASK = 2;
  // In Bits2.
  SupportDef_SUP_FUN_READ_SUPPORT_INFO_MASK = 4;
  // In Bits2.
  SupportDef_SUP_FUN_READ_DEVICE_INFO_MASK = 8;
  // In Bits2.
  SupportDef_SUP_FUN_POLLING_ALL_MASK = 16;
  // In Bits2.
  SupportDef_SUP_FUN_WRITE_IO_MASK = 32;
  // In Bits2.
  SupportDef_SUP_FUN_READ_IO_MASK = 64;
  // In Bits2.
  SupportDef_SUP_FUN_READ_BASE_DEF_MASK = 128;
  // In Bits3.
  SupportDef_SUP_FUN_ENUM_SETUP_DATA_MASK = 1;
  // In Bits3.
  SupportDef_SUP_FUN_READ_SETUP_DATA_MASK = 2;
  // In Bits3.
  SupportDef_SUP_FUN_WRITE_SETUP_DATA_MASK = 4;
  // In Bits3.
  SupportDef_SUP_FUN_DELETE_SETUP_DATA_MASK = 8;
  // In Bits3.
  SupportDef_SUP_FUN_READ_ETHERNET_STATS_MASK = 16;
  // In Bits3.
  SupportDef_SUP_FUN_PET_LINK_MASK = 32;
  // In Bits3.
  SupportDef_SUP_FUN_ADDRESSED_BROADCAST_MASK = 64;
  // In Bits3.
  SupportDef_SUP_FUN_READ_MODULE_STATUS_MASK = 128;
  // In Bits4.
  SupportDef_SUP_FUN_EXTENDED_MASK = 1;
  // In Bits4.
  SupportDef_SUP_FUN_QUERY_SETUP_DATA_MASK = 2;
  // In Bits4.
  SupportDef_SUP_FUN_INIT_BASE_DEF_MASK = 4;
  // In Bits4.
  SupportDef_SUP_FUN_DATA_BROADCAST_MASK = 8;
  // In Bits4.
  SupportDef_SUP_FUN_CCM_REQUEST_MASK = 16;
  // In Bits4.
  SupportDef_SUP_FUN_KSEQ_REQUEST_MASK = 32;
  // In Bits4.
  SupportDef_SUP_FUN_BACKPLANE_REQUEST_MASK = 64;
  // In Bits4.
  SupportDef_SUP_FUN_WRITE_BASE_DEF_MASK = 128;
  // In Bits5.
  SupportDef_SUP_FUN_EXTEND_RESPONSE_MASK = 1;
  // In Bits5.
  SupportDef_SUP_FUN_ACK_MASK = 2;
  // In Bits5.
  SupportDef_SUP_FUN_NAK_MASK = 4;
  // In Bits5.
  SupportDef_SUP_FUN_RESPONSE_MASK = 8;
  // In Bits5.
  SupportDef_SUP_FUN_SERIAL_PORT_MASK = 16;
  // In Bits5.
  SupportDef_SUP_FUN_WRITE_MEMORY_MASK = 32;
  // In Bits5.
  SupportDef_SUP_FUN_READ_MEMORY_MASK = 64;
  // In Bits5.
  SupportDef_SUP_FUN_ENUM_MEMORY_MASK = 128;
  // In Bits6.
  SupportDef_SUP_FUN_READ_SHARED_RAM_MASK = 1;
  // In Bits6.
  SupportDef_SUP_FUN_WRITE_SHARED_RAM_MASK = 2;
  // In Bits6.
  SupportDef_SUP_FUN_ACCESS_MEMORY_MASK = 4;
  // In Bits6.
  SupportDef_SUP_FUN_COMM_RESPONSE_MASK = 8;
  // In Bits6.
  SupportDef_SUP_FUN_COMM_REQ_ACK_MASK = 16;
  // In Bits6.
  SupportDef_SUP_FUN_WRITE_IO_NO_READ_MASK = 32;
  // In Bits6.
  SupportDef_SUP_FUN_COMM_NO_REQ_ACK_MASK = 64;
  // In Bits6.
  SupportDef_SUP_FUN_RUN_PROGRAM_MASK = 128;
  // In Bits7.
  SupportDef_SUP_FUN_REMOTE_API_MASK = 1;
  // In Bits7.
  SupportDef_SUP_FUN_NOTIFY_MASK = 2;
  // In Bits7.
  SupportDef_SUP_FUN_COMPLETION_MASK = 4;
  // In Bits7.
  SupportDef_SUP_FUN_SET_OS_LOAD_MASK = 8;
  // In Bits7.
  SupportDef_SUP_FUN_REBOOT_MASK = 16;
  // In Bits7.
  SupportDef_SUP_FUN_EXTEND_RESPONSE_FIX_MASK = 32;
  // In Bits7.
  SupportDef_SUP_NEW_STYLE_IO_MASK = 64;
  // In Bits7.
  SupportDef_SUP_HOT_SWAP_MASK = 128;
  // In Bits8.
  SupportDef_SUP_TCP_IP_MASK = 1;
  // In Bits8.
  SupportDef_SUP_HTTP_MASK = 2;
  // In Bits1.
  sERMDeviceInfo_Supported_MASK = 1;
  // In Bits1.
  sERMDeviceInfo_GotAddressInfo_MASK = 2;
  // In Bits1.
  sERMDeviceInfo_ARPReplyPending_MASK = 4;
  // In Bits1.
  sERMDeviceInfo_GotBaseDef_MASK = 8;
  // In Bits1.
  sERMDeviceInfo_GotSupportInfo_MASK = 16;
  // In Bits1.
  sERMDeviceInfo_GotWatchDogSetupAck_MASK = 32;
  // In Bits1.
  sERMDeviceInfo_GotWatchDogSetupComplete_MASK = 64;
  // In Bits105.
  sERMInfo_RunMode_MASK = 1;
  // In Bits4.
  SerialSetup_StopBits_MASK = 1;
  // In Bits4.
  SerialSetup_DataBits_MASK = 2;
  // In Bits4.
  SerialSetup_Parity_MASK = 12;
  SerialSetup_Parity_SHIFT = 2;
  // In Bits4.
  SerialSetup_Mode_MASK = 16;
  // In Bits4.
  SerialSetup_UseRTS_MASK = 32;
  // In Bits20.
  DeviceDef_RunRelay_MASK = 1;
  // In Bits20.
  DeviceDef_BattLow_MASK = 2;

type
  PEncryption = ^TEncryption;
  // With Algorithm HEIEN_A1, requests are XORed with the bytes of Key before its first zero.
  TEncryption = packed record
    Algorithm: Byte;
    Unused: array[0..2] of Byte;
    Key: array[0..59] of Byte;
  end;

  PENetAddress_AddressHost = ^TENetAddress_AddressHost;
  TENetAddress_AddressHost = packed record
    Family: SmallInt;
    Nodenum: array[0..5] of AnsiChar;
    LANNum: Word;
  end;

  PENetAddress_AddressIPX = ^TENetAddress_AddressIPX;
  TENetAddress_AddressIPX = packed record
    Family: SmallInt;
    Netnum: array[0..3] of AnsiChar;
    Nodenum: array[0..5] of AnsiChar;
    Socket: Word;
  end;

  PENetAddress_AddressIP_AddressingType_bAddr = ^TENetAddress_AddressIP_AddressingType_bAddr;
  TENetAddress_AddressIP_AddressingType_bAddr = packed record
    b1: Byte;
    b2: Byte;
    b3: Byte;
    b4: Byte;
  end;

  PENetAddress_AddressIP_AddressingType_wAddr = ^TENetAddress_AddressIP_AddressingType_wAddr;
  TENetAddress_AddressIP_AddressingType_wAddr = packed record
    w1: Word;
    w2: Word;
  end;

  PENetAddress_AddressIP_AddressingType = ^TENetAddress_AddressIP_AddressingType;
  TENetAddress_AddressIP_AddressingType = packed record case Integer of
    0: (bAddr: TENetAddress_AddressIP_AddressingType_bAddr);
    1: (wAddr: TENetAddress_AddressIP_AddressingType_wAddr);
    2: (lAddr: Cardinal);
  end;

  PENetAddress_AddressIP = ^TENetAddress_AddressIP;
  TENetAddress_AddressIP = packed record
    // 2
    Family: SmallInt;
    // 0x7070; another port goes in network order
    Port: Word;
    AddressingType: TENetAddress_AddressIP_AddressingType;
    Zero: array[0..7] of AnsiChar;
  end;

  PENetAddress = ^TENetAddress;
  // A local address to send from. Only AddressIP is supported.
  TENetAddress = packed record case Integer of
    0: (AddressHost: TENetAddress_AddressHost);
    1: (AddressIPX: TENetAddress_AddressIPX);
    2: (AddressIP: TENetAddress_AddressIP);
    3: (Raw: array[0..19] of Byte);
  end;

  PHEITransport = ^THEITransport;
  // Set Transport and Protocol, then call HEIOpenTransport. Set a key after that, and before HEIOpenDevice.
  THEITransport = packed record
    // HEIT_WINSOCK, HEIT_UNIX or HEIT_SERIAL
    Transport: Word;
    // HEIP_IP or HEIP_SERIAL
    Protocol: Word;
    Encrypt: TEncryption;
    pSourceAddress: PENetAddress;
    Reserved: array[0..47] of Byte;
  end;

  PHEIDevice_Address_AddressHost = ^THEIDevice_Address_AddressHost;
  THEIDevice_Address_AddressHost = packed record
    Family: SmallInt;
    Nodenum: array[0..5] of AnsiChar;
    LANNum: Word;
  end;

  PHEIDevice_Address_AddressIPX = ^THEIDevice_Address_AddressIPX;
  THEIDevice_Address_AddressIPX = packed record
    Family: SmallInt;
    Netnum: array[0..3] of AnsiChar;
    Nodenum: array[0..5] of AnsiChar;
    Socket: Word;
  end;

  PHEIDevice_Address_AddressIP_AddressingType_bAddr = ^THEIDevice_Address_AddressIP_AddressingType_bAddr;
  THEIDevice_Address_AddressIP_AddressingType_bAddr = packed record
    b1: Byte;
    b2: Byte;
    b3: Byte;
    b4: Byte;
  end;

  PHEIDevice_Address_AddressIP_AddressingType_wAddr = ^THEIDevice_Address_AddressIP_AddressingType_wAddr;
  THEIDevice_Address_AddressIP_AddressingType_wAddr = packed record
    w1: Word;
    w2: Word;
  end;

  PHEIDevice_Address_AddressIP_AddressingType = ^THEIDevice_Address_AddressIP_AddressingType;
  THEIDevice_Address_AddressIP_AddressingType = packed record case Integer of
    0: (bAddr: THEIDevice_Address_AddressIP_AddressingType_bAddr);
    1: (wAddr: THEIDevice_Address_AddressIP_AddressingType_wAddr);
    2: (lAddr: Cardinal);
  end;

  PHEIDevice_Address_AddressIP = ^THEIDevice_Address_AddressIP;
  THEIDevice_Address_AddressIP = packed record
    // 2
    Family: SmallInt;
    // 0x7070; another port goes in network order
    Port: Word;
    AddressingType: THEIDevice_Address_AddressIP_AddressingType;
    Zero: array[0..7] of AnsiChar;
  end;

  PHEIDevice_Address_AddressSerial = ^THEIDevice_Address_AddressSerial;
  THEIDevice_Address_AddressSerial = packed record
    // 1 is COM1
    CommPort: Byte;
    ByteSize: Byte;
    // 0 none, 1 odd, 2 even, 3 mark, 4 space
    Parity: Byte;
    // 0 one, 2 two
    StopBits: Byte;
    Baud: Cardinal;
    hLocal: Pointer;
  end;

  PHEIDevice_Address = ^THEIDevice_Address;
  THEIDevice_Address = packed record case Integer of
    0: (AddressHost: THEIDevice_Address_AddressHost);
    1: (AddressIPX: THEIDevice_Address_AddressIPX);
    2: (AddressIP: THEIDevice_Address_AddressIP);
    3: (AddressSerial: THEIDevice_Address_AddressSerial);
    // Raw[19] is 1 while the module has no IP address
    4: (Raw: array[0..19] of Byte);
  end;

  PHEIDevice = ^THEIDevice;
  // Discovery fills in Address and ENetAddress, or the program does. It may be moved and copied.
  THEIDevice = packed record
    Address: THEIDevice_Address;
    // the program's own
    wParam: Word;
    // the program's own
    dwParam: Cardinal;
    // ms for each attempt; may be changed between calls
    Timeout: Word;
    // further attempts; may be changed between calls
    Retrys: Word;
    ENetAddress: array[0..5] of Byte;
    RetryCount: Word;
    BadCRCCount: Word;
    LatePacketCount: Word;
    // I/O and PLC requests do not wait; see HEIGetResponse
    ParallelPackets: Integer;
    // from here to LastAppVal: the library's own
    UseAddressedBroadcast: Integer;
    UseBroadcast: Integer;
    _dwParam: Cardinal;
    DataOffset: Word;
    _pTransport: PHEITransport;
    SizeOfData: Integer;
    pData: PByte;
    pBuffer: Pointer;
    LastAppVal: Word;
    // 1 sends each request through an ERM to one of its slaves
    UseProxy: Byte;
    ProxyBase: Byte;
    ProxySlot: Byte;
    ProxyDevNum: Byte;
    Reserved: array[0..43] of Byte;
  end;

  PMemRefDetail = ^TMemRefDetail;
  // One read or write of HEIAccessMemory.
  TMemRefDetail = packed record
    Direction: Byte;
    Type_: Word;
    Offset: Cardinal;
    NumBytes: Word;
  end;

  PMemRef = ^TMemRef;
  // A MemRefDetail and its data.
  TMemRef = packed record
    Detail: TMemRefDetail;
    pBuffer: PByte;
  end;

  PNODELIST = ^TNODELIST;
  // From EZGetNodeList.
  TNODELIST = packed record
    Name: array[0..19] of Byte;
    Node_ID: array[0..1] of Byte;
    pDevice: PHEIDevice;
  end;

  PCNTL_BUF = ^TCNTL_BUF;
  // The start of a PGM_BUF.
  TCNTL_BUF = packed record
    TaskCode: Byte;
    PanelLock: Byte;
    AdapterLock: Byte;
    InStatus: Byte;
    OutStatus: Byte;
    Seq: ShortInt;
    ErrorOffset: Byte;
    ItemCnt: array[0..1] of Byte;
    ErrMsg: array[0..39] of Byte;
    EcomOffset: Byte;
    Mac: array[0..5] of Byte;
    Spare: array[0..3] of Byte;
  end;

  PPGM_BUF = ^TPGM_BUF;
  // For EZSendPacket.
  TPGM_BUF = packed record
    CntlBuf: TCNTL_BUF;
    PgmData: array[0..254] of Byte;
  end;

  PStartupSettings = ^TStartupSettings;
  // DT_STARTUP_SETTINGS.
  TStartupSettings = packed record
    // Bit fields: see the StartupSettings_ constants.
    Bits0: Cardinal;
    UnusedBytes: array[0..27] of Byte;
  end;

  PEthernetStats = ^TEthernetStats;
  // From HEIReadEthernetStats. Old firmware sends the first 14 bytes.
  TEthernetStats = packed record
    SizeofEthernetStats: Word;
    MissedFrameCount: Cardinal;
    TransmitCollisionCount: Cardinal;
    DiscardedPackets: Cardinal;
    BadCRCCount: Cardinal;
    UnknownTypeCount: Cardinal;
    SendErrorCount: Cardinal;
  end;

  PSupportDef = ^TSupportDef;
  // From HEIReadSupportInfo.
  TSupportDef = packed record
    Version: Byte;
    Bytes2Follow: Byte;
    // Bit fields: see the SupportDef_ constants.
    Bits2: Byte;
    // Bit fields: see the SupportDef_ constants.
    Bits3: Byte;
    // Bit fields: see the SupportDef_ constants.
    Bits4: Byte;
    // Bit fields: see the SupportDef_ constants.
    Bits5: Byte;
    // Bit fields: see the SupportDef_ constants.
    Bits6: Byte;
    // Bit fields: see the SupportDef_ constants.
    Bits7: Byte;
    // Bit fields: see the SupportDef_ constants.
    Bits8: Byte;
    UnusedBytes: array[0..8] of Byte;
  end;

  PWPLCSystemInformation = ^TWPLCSystemInformation;
  // DT_WPLC_SYS_INFO.
  TWPLCSystemInformation = packed record
    Flags: Cardinal;
    RAMSize: Cardinal;
    FlashSize: Cardinal;
    BattRAMSize: Cardinal;
    DipSwitches: Cardinal;
    LEDs: Cardinal;
    OSSize: Cardinal;
    FFSTotal: Cardinal;
    FFSFree: Cardinal;
    RAMPercentFree: Cardinal;
    RAMPhysicalFree: Cardinal;
    VendorID: Cardinal;
    CPUClockFrequency: Cardinal;
    ENetAddress: array[0..5] of Byte;
    Unused: array[0..197] of Byte;
  end;

  PsERMDevice_Address = ^TsERMDevice_Address;
  TsERMDevice_Address = packed record
    // In C these bytes are also Nodenum, IPAddr.
    EtherAddr: array[0..5] of Byte;
    Netnum: array[0..3] of Byte;
    Port: Word;
    // In C these bytes are also FrameType.
    GatewayAddress: array[0..3] of Byte;
  end;

  PsERMDevice = ^TsERMDevice;
  // One of an ERM's slaves, in DT_ERM_DEV_*.
  TsERMDevice = packed record
    AddressMode: Byte;
    Protocol: Byte;
    Address: TsERMDevice_Address;
    Timeout: Word;
    Retrys: Word;
    ModuleIDs: array[0..31] of Byte;
    Flags: Word;
    DataOffsets: array[0..3] of Word;
    DataSizes: array[0..3] of Word;
    WatchDog: Word;
    PetFrequency: Word;
    FailuresBeforeStandby: Word;
    Reserved: array[0..49] of Byte;
  end;

  PsERMConfig = ^TsERMConfig;
  // DT_ERM_CONFIG.
  TsERMConfig = packed record
    Version: Byte;
    Interface_: Byte;
    PLCAddresses: array[0..3] of Word;
    PLCDataSizes: array[0..3] of Word;
    StandbyCycleTime: Cardinal;
    NotSupportedCycleTime: Cardinal;
    AssumePLCScanTime: Word;
    Unused: array[0..227] of Byte;
  end;

  PsERMDeviceInfo = ^TsERMDeviceInfo;
  // The state of one of an ERM's slaves.
  TsERMDeviceInfo = packed record
    State: Byte;
    // Bit fields: see the sERMDeviceInfo_ constants.
    Bits1: Byte;
    TotalRetrys: Word;
    LastError: Word;
  end;

  PsERMInfo = ^TsERMInfo;
  // DT_ERM_INFO.
  TsERMInfo = packed record
    Version: Byte;
    AutoDetectedInterface: Byte;
    PLCType: Byte;
    BytesInUsedByERM: Byte;
    BytesOutUsedByERM: Byte;
    DeviceInfo: array[0..15] of TsERMDeviceInfo;
    Error: Word;
    Status: Word;
    // Bit fields: see the sERMInfo_ constants.
    Bits105: Byte;
    ERMState: Byte;
    MinScan: Word;
    MaxScan: Word;
    TotalScans: Cardinal;
    TotalTime: Cardinal;
    ReadRetrys: Cardinal;
    WriteRetrys: Cardinal;
    DeviceRetrys: Cardinal;
    DeviceTime: Cardinal;
    Base: Byte;
    Slot: Byte;
    EthernetAddress: array[0..5] of Byte;
    Unused: array[0..112] of Byte;
  end;

  PsDevCommand = ^TsDevCommand;
  // DT_DEV_COMMAND.
  TsDevCommand = packed record
    Version: Byte;
    Command: Byte;
    Data: array[0..253] of Byte;
  end;

  PSerialSetup = ^TSerialSetup;
  // A BaudRate of 0 turns the port off. The delays count 2 ms.
  TSerialSetup = packed record
    BaudRate: Cardinal;
    // Bit fields: see the SerialSetup_ constants.
    Bits4: Byte;
    PreTransmitDelay: Byte;
    PostTransmitDelay: Byte;
    Unused: Byte;
  end;

  PIPSetup = ^TIPSetup;
  // DT_IP_SETUP.
  TIPSetup = packed record
    Flags: Cardinal;
    Gateway: array[0..15] of Byte;
    IPAddress: array[0..15] of Byte;
    Subnet: array[0..15] of Byte;
    DNSAddr: array[0..15] of Byte;
    WINSAddr: array[0..15] of Byte;
    Unused: array[0..171] of Byte;
  end;

  PErrorLightSetup = ^TErrorLightSetup;
  // DT_SETUP_ERROR_LIGHT.
  TErrorLightSetup = packed record
    Mode: Word;
    InitVal: Word;
    OnTime: Word;
    OffTime: Word;
    Num: Word;
    Val1: Word;
    Val2: Word;
    Val3: Word;
  end;

  PVersionDef = ^TVersionDef;
  // One firmware version.
  TVersionDef = packed record
    MajorVersion: Byte;
    MinorVersion: Byte;
    BuildVersion: Word;
  end;

  PVersionInfoDef = ^TVersionInfoDef;
  // From HEIReadVersionInfo.
  TVersionInfoDef = packed record
    SizeofVersionInfo: Byte;
    BootVersion: TVersionDef;
    OSVersion: TVersionDef;
    NumOSExtensions: Byte;
    OSExt: array[0..9] of TVersionDef;
  end;

  PDeviceDef = ^TDeviceDef;
  // From HEIReadDeviceDef. Sizes are in KiB; EtherSpeed is 0 for 10 Mbit and 1 for 100.
  TDeviceDef = packed record
    PLCFamily: Byte;
    Unused1: Byte;
    ModuleType: Byte;
    StatusCode: Byte;
    EthernetAddress: array[0..5] of Byte;
    RamSize: Word;
    FlashSize: Word;
    DIPSettings: Byte;
    MediaType: Byte;
    EPFCount: Cardinal;
    // Bit fields: see the DeviceDef_ constants.
    Bits20: Byte;
    BattRamSize: Word;
    ExtraDIPS: Byte;
    ModelNumber: Byte;
    EtherSpeed: Byte;
    PLDRev: array[0..1] of Byte;
    Unused: array[0..13] of Byte;
  end;

  PLinkMonitor = ^TLinkMonitor;
  // DT_LINK_MONITOR. After Timeout ms of silence (0: never), Mode 0 clears the outputs and 1 writes Data.
  TLinkMonitor = packed record
    Timeout: Cardinal;
    Mode: Byte;
    Data: array[0..250] of Byte;
  end;

  PMemoryTypeDef = ^TMemoryTypeDef;
  // From HEIENumMemory. A UnitSize of 0 means 4 bytes.
  TMemoryTypeDef = packed record
    Type_: Word;
    Size: Cardinal;
    UnitSize: Cardinal;
    Unused: array[0..2] of Cardinal;
  end;

  PHEISettings = ^THEISettings;
  // DT_SETTINGS.
  THEISettings = packed record
    SizeofSettings: Word;
    Flags: Cardinal;
    RXWXACKTimeout: Word;
    RXWXResponseTimeout: Word;
    RXWXMaxRetrys: Word;
    RXWXMaxACKTime: Word;
    RXWXMaxRSPTime: Word;
    RXWXACKRetrys: Cardinal;
    RXWXRSPRetrys: Cardinal;
    RXWXCompleted: Cardinal;
    RXWXTimeouts: Cardinal;
    RXWXOverruns: Cardinal;
    RXWXErrors: Cardinal;
    Version: Byte;
    KSeqMaxRetrys: Word;
    KSeqRetrys: Word;
    KSeqTimeouts: Word;
    Unused: array[0..80] of Byte;
  end;

  PModuleSetup = ^TModuleSetup;
  // DT_MODULE_SETUP.
  TModuleSetup = packed record
    RunRelayMode: Byte;
    SerialTimeout: Cardinal;
    EthernetTimeout: Cardinal;
    Unused: array[0..54] of Byte;
  end;

  PDriveSetup = ^TDriveSetup;
  // DT_DRIVE_SETUP.
  TDriveSetup = packed record
    ReceiveCharTimeout: array[0..3] of Word;
    CommandResponseTimeout: array[0..3] of Word;
    WriteCacheClearTime: Word;
    TimeoutsBeforeAutoBaud: Word;
    RTSPreTransmitDelay: Word;
    RTSPostTransmitDelay: Word;
    AutoBaudDelay: Word;
    ProcessSlaveIdle: Word;
    RetryDelay: Word;
    Unused: array[0..48] of Word;
  end;

  PMemoryTypeInfo = ^TMemoryTypeInfo;
  // One of a drive's parameters.
  TMemoryTypeInfo = packed record
    MinVal: Cardinal;
    MaxVal: Cardinal;
    Magnitude: Byte;
    RunModeEdit: Byte;
    ReadOnly: Byte;
    FieldType: Byte;
    NumBits: Byte;
    StartBit: Byte;
    Size: Byte;
    Addr: Word;
    Unused: array[0..12] of Byte;
    NameLength: Word;
    Name: array[0..223] of AnsiChar;
  end;

  PMemoryItem = ^TMemoryItem;
  // Names one of a drive's parameters.
  TMemoryItem = packed record
    Type_: Word;
    Id: Word;
  end;

  PMemoryItemSlot = ^TMemoryItemSlot;
  // The parameters of one slot.
  TMemoryItemSlot = packed record
    Items: array[0..15] of TMemoryItem;
  end;

  PMemoryItemBase = ^TMemoryItemBase;
  // DT_R_W_IO_DEF.
  TMemoryItemBase = packed record
    Slot: array[0..7] of TMemoryItemSlot;
  end;

  // Gets the whole of a datagram that answers no pending request.
  TAsyncHandler = procedure(pDevice: PHEIDevice; pResponse: PByte; ResponseLen: Integer);
    cdecl;

// Reads which module is in each slot. If the buffer starts with 0xB1, it asks for variable-length records.
function HEIReadBaseDef(var pDevice: THEIDevice; pBaseDefInfo: Pointer;
    var pSizeOfBaseDefInfo: Word): Integer;
  cdecl; external HEILibrary name 'HEIReadBaseDef';

// Stores at most 587 bytes of definitions for modules that cannot be detected, and reads back the whole
// base unless an output pointer is null. It waits up to 30 s more for the flash.
function HEIWriteBaseDef(var pDevice: THEIDevice; pInputBaseDef: Pointer; SizeOfInputBaseDef: Word;
    pOutputBaseDef: Pointer; var pSizeOfOutputBaseDef: Word): Integer;
  cdecl; external HEILibrary name 'HEIWriteBaseDef';

// Has the controller look at its slots again, and reads the base definition.
function HEIInitBaseDef(var pDevice: THEIDevice; pBaseDefInfo: Pointer;
    var pSizeOfBaseDefInfo: Word): Integer;
  cdecl; external HEILibrary name 'HEIInitBaseDef';

// As HEIInitBaseDef, with a RESCAN_ flag.
function HEIRescanBase(var pDevice: THEIDevice; RescanFlags: Cardinal; pBaseDefInfo: Pointer;
    var pSizeOfBaseDefInfo: Word): Integer;
  cdecl; external HEILibrary name 'HEIRescanBase';

// Reads the I/O of the base and feeds its watchdog. If the buffer starts with 0xB1, it asks for variable-
// length records. The data is delivered with HEIW_RETRY, HEIE_IO_ERROR, HEIE_IO_WARNING and HEIE_IO_INFO
// too.
function HEIReadIO(var pDevice: THEIDevice; pData: Pointer; var DataSize: Word): Integer;
  cdecl; external HEILibrary name 'HEIReadIO';

// Writes at most 1190 bytes of output records, then acts as HEIReadIO unless a return pointer is null.
function HEIWriteIO(var pDevice: THEIDevice; pData: Pointer; SizeofData: Word; pReturnData: Pointer;
    var pSizeofReturnData: Word): Integer;
  cdecl; external HEILibrary name 'HEIWriteIO';

// As HEIWriteIO, but the module sends no data back.
function HEIWriteIONoRead(var pDevice: THEIDevice; pData: Pointer; SizeofData: Word): Integer;
  cdecl; external HEILibrary name 'HEIWriteIONoRead';

// HEIReadIO on many devices at once. Each status goes to aErrorCode, and is never HEIW_RETRY. Null devices
// are passed over. Returns 0.
function HEIReadIOEx(apDevice: PPointer; apData: PPointer; aSizeofData: PWord; aErrorCode: PInteger;
    DeviceCount: Integer): Integer;
  cdecl; external HEILibrary name 'HEIReadIOEx';

// HEIWriteIO on many devices at once, as HEIReadIOEx. The return arrays and their elements may be null.
function HEIWriteIOEx(apDevice: PPointer; apData: PPointer; aSizeofData: PWord; apReturnData: PPointer;
    aSizeofReturnData: PWord; aErrorCode: PInteger; DeviceCount: Integer): Integer;
  cdecl; external HEILibrary name 'HEIWriteIOEx';

// As HEIReadIO, for the configuration of Terminator analog modules.
function HEIReadConfigData(var pDevice: THEIDevice; pData: Pointer; var DataSize: Word): Integer;
  cdecl; external HEILibrary name 'HEIReadConfigData';

// As HEIWriteIO, for the configuration of Terminator analog modules.
function HEIWriteConfigData(var pDevice: THEIDevice; pData: Pointer; SizeofData: Word; pReturnData: Pointer;
    var pSizeofReturnData: Word): Integer;
  cdecl; external HEILibrary name 'HEIWriteConfigData';

// Reads each module's errors and warnings. If the buffer starts with 0xB1, it asks for variable-length
// records. With Reset they are cleared, and the request is sent only once.
function HEIReadModuleStatus(var pDevice: THEIDevice; pData: Pointer; var DataSize: Word;
    Reset: Integer): Integer;
  cdecl; external HEILibrary name 'HEIReadModuleStatus';

// Feeds the link watchdog.
function HEIPetDevice(var pDevice: THEIDevice): Integer;
  cdecl; external HEILibrary name 'HEIPetDevice';

// Queues at most 187 bytes (186 with a port number) on the module's serial port. Sent only once.
function HEIWriteComm(var pDevice: THEIDevice; Num2Write: Word; pData: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIWriteComm';

// As HEIWriteComm, for a port counted from 1.
function HEIWriteCommEx(var pDevice: THEIDevice; Port: Byte; Num2Write: Word; pData: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIWriteCommEx';

// Takes at most *pNum2Read received bytes, and sets it to their number. Sent only once.
function HEIReadComm(var pDevice: THEIDevice; var pNum2Read: Word; pData: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIReadComm';

// As HEIReadComm, for a port counted from 1.
function HEIReadCommEx(var pDevice: THEIDevice; Port: Byte; var pNum2Read: Word; pData: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIReadCommEx';

// Counts the received bytes that are waiting.
function HEIGetRXAvailable(var pDevice: THEIDevice; var pAvailable: Word): Integer;
  cdecl; external HEILibrary name 'HEIGetRXAvailable';

// As HEIGetRXAvailable, for a port counted from 1.
function HEIGetRXAvailableEx(var pDevice: THEIDevice; Port: Byte; var pAvailable: Word): Integer;
  cdecl; external HEILibrary name 'HEIGetRXAvailableEx';

// Counts the bytes that are still to be sent.
function HEIGetTXLeft(var pDevice: THEIDevice; var pLeft: Word): Integer;
  cdecl; external HEILibrary name 'HEIGetTXLeft';

// As HEIGetTXLeft, for a port counted from 1.
function HEIGetTXLeftEx(var pDevice: THEIDevice; Port: Byte; var pLeft: Word): Integer;
  cdecl; external HEILibrary name 'HEIGetTXLeftEx';

// Throws away the received bytes. Sent only once.
function HEIFlushRXQueue(var pDevice: THEIDevice): Integer;
  cdecl; external HEILibrary name 'HEIFlushRXQueue';

// As HEIFlushRXQueue, for a port counted from 1.
function HEIFlushRXQueueEx(var pDevice: THEIDevice; Port: Byte): Integer;
  cdecl; external HEILibrary name 'HEIFlushRXQueueEx';

// Throws away the unsent bytes of a port counted from 1. Sent only once.
function HEIFlushTXQueueEx(var pDevice: THEIDevice; Port: Byte): Integer;
  cdecl; external HEILibrary name 'HEIFlushTXQueueEx';

// Changes the port's settings. With WriteToFlash they outlast a restart, and it waits up to 30 s more.
function HEISetupSerialPort(var pDevice: THEIDevice; var pSetup: TSerialSetup;
    WriteToFlash: Integer): Integer;
  cdecl; external HEILibrary name 'HEISetupSerialPort';

// As HEISetupSerialPort, for a port counted from 1.
function HEISetupSerialPortEx(var pDevice: THEIDevice; Port: Byte; var pSetup: TSerialSetup;
    WriteToFlash: Integer): Integer;
  cdecl; external HEILibrary name 'HEISetupSerialPortEx';

// Reads the port's settings.
function HEIReadSerialPortSetup(var pDevice: THEIDevice; var pSetup: TSerialSetup): Integer;
  cdecl; external HEILibrary name 'HEIReadSerialPortSetup';

// As HEIReadSerialPortSetup, for a port counted from 1.
function HEIReadSerialPortSetupEx(var pDevice: THEIDevice; Port: Byte; var pSetup: TSerialSetup): Integer;
  cdecl; external HEILibrary name 'HEIReadSerialPortSetupEx';

// Runs at most 1487 bytes of SPC_ commands, only once. Ports count from 0 there. The answer is dropped if
// a return pointer is null.
function HEIAccessComm(var pDevice: THEIDevice; SendDataSize: Word; pSendData: Pointer;
    var pReturnDataSize: Word; pReturnData: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIAccessComm';

// Writes to a DATA_ area of the ERM in a slot.
function HEIWriteERMData(var pDevice: THEIDevice; Base: Word; Slot: Word; DataType: Byte; pData: Pointer;
    NumBytes: Word; Offset: Word): Integer;
  cdecl; external HEILibrary name 'HEIWriteERMData';

// Reads from a DATA_ area of the ERM in a slot.
function HEIReadERMData(var pDevice: THEIDevice; Base: Word; Slot: Word; DataType: Byte; pData: Pointer;
    NumBytes: Word; Offset: Word): Integer;
  cdecl; external HEILibrary name 'HEIReadERMData';

// Runs a COMMAND_ on the ERM in a slot, only once.
function HEIDoERMCommand(var pDevice: THEIDevice; Base: Word; Slot: Word; Command: Word): Integer;
  cdecl; external HEILibrary name 'HEIDoERMCommand';

// As HEIDoERMCommand, with at most 250 extra bytes.
function HEIDoERMCommandEx(var pDevice: THEIDevice; Base: Word; Slot: Word; Command: Word; pExtra: Pointer;
    ExtraLen: Word): Integer;
  cdecl; external HEILibrary name 'HEIDoERMCommandEx';

// The same as HEIWriteERMData.
function WPLCWriteERMData(var pDevice: THEIDevice; Base: Word; Slot: Word; DataType: Byte; pData: Pointer;
    NumBytes: Word; Offset: Word): Integer;
  cdecl; external HEILibrary name 'WPLCWriteERMData';

// The same as HEIReadERMData.
function WPLCReadERMData(var pDevice: THEIDevice; Base: Word; Slot: Word; DataType: Byte; pData: Pointer;
    NumBytes: Word; Offset: Word): Integer;
  cdecl; external HEILibrary name 'WPLCReadERMData';

// The same as HEIDoERMCommand.
function WPLCDoERMCommand(var pDevice: THEIDevice; Base: Word; Slot: Word; Command: Word): Integer;
  cdecl; external HEILibrary name 'WPLCDoERMCommand';

// The same as HEIDoERMCommandEx.
function WPLCDoERMCommandEx(var pDevice: THEIDevice; Base: Word; Slot: Word; Command: Word; pExtra: Pointer;
    ExtraLen: Word): Integer;
  cdecl; external HEILibrary name 'WPLCDoERMCommandEx';

// Reads the module's memory of an MT_ type. With HEIE_LENGTH_WARNING, only what came is delivered.
function HEIReadMemory(var pDevice: THEIDevice; Type_: Word; Offset: Cardinal; NumBytes: Word;
    pBuffer: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIReadMemory';

// Writes at most 512 bytes of the module's memory.
function HEIWriteMemory(var pDevice: THEIDevice; Type_: Word; Offset: Cardinal; NumBytes: Word;
    pBuffer: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIWriteMemory';

// Lists the types of memory. *pNumWords counts MemoryTypeDefs, not words.
function HEIENumMemory(var pDevice: THEIDevice; var pNumWords: Word; pBuffer: PMemoryTypeDef): Integer;
  cdecl; external HEILibrary name 'HEIENumMemory';

// Does several reads and writes in one request. Request and reply must each fit 600 bytes.
function HEIAccessMemory(var pDevice: THEIDevice; MemRefs: PMemRef; NumRefs: Word): Integer;
  cdecl; external HEILibrary name 'HEIAccessMemory';

// Reads an intelligent module's shared RAM. Bit 15 of Address picks its second area.
function HEIReadSharedRAM(var pDevice: THEIDevice; Base: Word; Slot: Word; Address: Word; Bytes2Read: Word;
    pBuffer: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIReadSharedRAM';

// Writes at most 256 bytes of shared RAM. Sent only once, because such a write can start a command.
function HEIWriteSharedRAM(var pDevice: THEIDevice; Base: Word; Slot: Word; Address: Word; Bytes2Write: Word;
    pBuffer: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIWriteSharedRAM';

// Reads a SupportDef. Bytes that the module does not send are left alone.
function HEIReadSupportInfo(var pDevice: THEIDevice; pSupportInfo: Pointer; SizeOfSupportInfo: Word): Integer;
  cdecl; external HEILibrary name 'HEIReadSupportInfo';

// Reads a VersionInfoDef. Bytes that the module does not send are left alone.
function HEIReadVersionInfo(var pDevice: THEIDevice; pVerInfo: Pointer; SizeVerInfo: Word): Integer;
  cdecl; external HEILibrary name 'HEIReadVersionInfo';

// Reads a DeviceDef. Bytes that the module does not send are left alone.
function HEIReadDeviceDef(var pDevice: THEIDevice; pModuleDefInfo: Pointer;
    SizeOfModuleDefInfo: Word): Integer;
  cdecl; external HEILibrary name 'HEIReadDeviceDef';

// Reads an EthernetStats. With Clear the counters are zeroed, and the request is sent only once.
function HEIReadEthernetStats(var pDevice: THEIDevice; pData: Pointer; var DataSize: Word;
    Clear: Integer): Integer;
  cdecl; external HEILibrary name 'HEIReadEthernetStats';

// Reads the setup record of a DT_ type.
function HEIReadSetupData(var pDevice: THEIDevice; SetupType: Word; pData: Pointer;
    var pSizeofData: Word): Integer;
  cdecl; external HEILibrary name 'HEIReadSetupData';

// Writes a setup record of at most 587 bytes. It waits up to 30 s more for the flash.
function HEIWriteSetupData(var pDevice: THEIDevice; SetupType: Word; pData: Pointer;
    SizeofData: Word): Integer;
  cdecl; external HEILibrary name 'HEIWriteSetupData';

// Deletes a setup record. It waits up to 30 s more for the flash.
function HEIDeleteSetupData(var pDevice: THEIDevice; SetupType: Word): Integer;
  cdecl; external HEILibrary name 'HEIDeleteSetupData';

// Lists the DT_ types that the module holds.
function HEIEnumSetupData(var pDevice: THEIDevice; pData: PWord; var pSizeofDataInWords: Word): Integer;
  cdecl; external HEILibrary name 'HEIEnumSetupData';

// Restarts the module. Sent only once.
function HEIReboot(var pDevice: THEIDevice): Integer;
  cdecl; external HEILibrary name 'HEIReboot';

// Sets whether the module loads its operating system. Sent only once.
function HEISetOSLoad(var pDevice: THEIDevice; Val: Integer): Integer;
  cdecl; external HEILibrary name 'HEISetOSLoad';

// Reads or writes at most 256 bytes of the PLC's memory through an ECOM. DataType and Address are
// DirectNET's: V-memory is type 0x31, at the V number plus 1.
function HEICCMRequest(var pDevice: THEIDevice; bWrite: Integer; DataType: Byte; Address: Word; DataLen: Word;
    pData: Pointer): Integer;
  cdecl; external HEILibrary name 'HEICCMRequest';

// Passes a K-sequence frame of at most 256 bytes to the PLC, only once. The answer replaces it in pData;
// *pDataLen is the capacity on entry, and should be 256.
function HEIKSEQRequest(var pDevice: THEIDevice; DataLenIn: Word; pData: Pointer;
    var pDataLen: Word): Integer;
  cdecl; external HEILibrary name 'HEIKSEQRequest';

// As HEIKSEQRequest, for an MTX request of at most 1050 bytes.
function HEIMTXRequest(var pDevice: THEIDevice; DataLenIn: Word; pData: Pointer; var pDataLen: Word): Integer;
  cdecl; external HEILibrary name 'HEIMTXRequest';

// Writes at most 316 bytes to an operator panel's adapter, only once.
function HEIWriteEZethernetPgmSpace(var pDevice: THEIDevice; pData: Pointer; SizeofData: Word): Integer;
  cdecl; external HEILibrary name 'HEIWriteEZethernetPgmSpace';

// Writes Len bytes of PgmData as HEIWriteEZethernetPgmSpace does. Returns 1 and empties Error_message on
// success, and 0 on failure.
function EZSendPacket(var pDevice: THEIDevice; var pBuffer: TPGM_BUF; Error_message: Pointer;
    Len: Word): Integer;
  cdecl; external HEILibrary name 'EZSendPacket';

// Checks the version, which must be HEIAPIVERSION. Calling it is optional.
function HEIOpen(HEIAPIVersion: Word): Integer;
  cdecl; external HEILibrary name 'HEIOpen';

// Returns 0. It closes no device.
function HEIClose: Integer;
  cdecl; external HEILibrary name 'HEIClose';

// Checks Transport and Protocol, and turns encryption off. pSourceAddress is the local address to send
// from, or null for any; it must stay valid for as long as devices are searched for or opened.
function HEIOpenTransport(var pTransport: THEITransport; Version: Word;
    pSourceAddress: PENetAddress): Integer;
  cdecl; external HEILibrary name 'HEIOpenTransport';

// Checks the transport. It closes no device.
function HEICloseTransport(var pTransport: THEITransport): Integer;
  cdecl; external HEILibrary name 'HEICloseTransport';

// Broadcasts a search, waits out the query timeout, and fills in Address and ENetAddress of one element
// for each module. *pNumDevices is the capacity on entry and the number found on return; if that is more,
// the result is HEIE_BUFFER_TOO_SMALL.
function HEIQueryDevices(var pTransport: THEITransport; pDevices: PHEIDevice; var pNumDevices: Word;
    HEIAPIVersion: Word): Integer;
  cdecl; external HEILibrary name 'HEIQueryDevices';

// As HEIQueryDevices, but only modules whose setup record DataType matches pData answer.
function HEIQueryDeviceData(var pTransport: THEITransport; pDevices: PHEIDevice; var pNumDevices: Word;
    HEIAPIVersion: Word; DataType: Word; pData: Pointer; SizeofData: Word): Integer;
  cdecl; external HEILibrary name 'HEIQueryDeviceData';

// Opens a socket or serial port for the module at Address or, with addressed broadcast, at ENetAddress. It
// sends nothing. Timeout is in ms for each attempt. The transport's key is copied now, and the struct may
// be moved or copied afterwards.
function HEIOpenDevice(var pTransport: THEITransport; var pDevice: THEIDevice; HEIAPIVersion: Word;
    Timeout: Word; Retrys: Word; UseAddressedBroadcast: Integer): Integer;
  cdecl; external HEILibrary name 'HEIOpenDevice';

// Closes the device and all copies of its struct. A zeroed or closed one gives 0.
function HEICloseDevice(var pDevice: THEIDevice): Integer;
  cdecl; external HEILibrary name 'HEICloseDevice';

// Sets how many ms a search collects replies, at first 600. Returns the old value.
function HEISetQueryTimeout(NewTimeout: Cardinal): Cardinal;
  cdecl; external HEILibrary name 'HEISetQueryTimeout';

// How many ms a search collects replies.
function HEIGetQueryTimeout: Cardinal;
  cdecl; external HEILibrary name 'HEIGetQueryTimeout';

// Sets the function that gets each datagram that answers no pending request, or null. It runs on the
// calling thread, just before the call that met the datagram returns.
function HEISetAsyncHandler(pFun: TAsyncHandler): Integer;
  cdecl; external HEILibrary name 'HEISetAsyncHandler';

// Gives the function that HEISetAsyncHandler set.
function HEIGetAsyncHandler(var pFun: Pointer): Integer;
  cdecl; external HEILibrary name 'HEIGetAsyncHandler';

// With Mode 0 the process sends no CRCs and checks none. Returns the old mode, at first 1.
function SetCRCMode(Mode: Integer): Integer;
  cdecl; external HEILibrary name 'SetCRCMode';

// Needs IPX, so it always returns null and a count of 0.
function EZGetNodeList(var TotalEZ: Word): PNODELIST;
  cdecl; external HEILibrary name 'EZGetNodeList';

// Collects a reply in parallel mode, without waiting: the whole datagram, or HEIE_NO_RESPONSE.
// *pResponseSize is the capacity on entry. With CheckAppVal only a reply to the last request counts. A CCM
// or K-sequence request has two replies.
function HEIGetResponse(var pDevice: THEIDevice; pResponse: Pointer; var pResponseSize: Integer;
    CheckAppVal: Integer): Integer;
  cdecl; external HEILibrary name 'HEIGetResponse';

// As HEIGetResponse, but with ProcessTimeout it waits Timeout + ExtraTime ms.
function GetResponse(var pDevice: THEIDevice; pResponse: Pointer; var pResponseSize: Integer; ExtraTime: Word;
    ProcessTimeout: Integer; CheckAppVal: Integer): Integer;
  cdecl; external HEILibrary name 'GetResponse';

// Sends the payload that starts at DataOffset in pPacket, fills in the header before it, and returns the
// whole reply. PacketSize includes the header. It is sent again only if it is known to be safe to repeat.
function _SendPacket(var pDevice: THEIDevice; pPacket: Pointer; PacketSize: Word; pResponse: Pointer;
    var pResponseSize: Integer; WaitForResponse: Integer; ReturnWarnings: Integer): Integer;
  cdecl; external HEILibrary name '_SendPacket';

// As _SendPacket, for a request with two replies. The first one's payload must start with pVerifyData. The
// second is awaited as by GetResponse.
function SendPacketTwoResponses(var pDevice: THEIDevice; pPacket: Pointer; PacketSize: Word;
    pResponse: Pointer; var pResponseSize: Integer; WaitForResponse: Integer; ReturnWarnings: Integer;
    Bytes2Verify: Word; pVerifyData: Pointer; ExtraTime: Word; ProcessTimeout: Integer;
    CheckAppVal: Integer): Integer;
  cdecl; external HEILibrary name 'SendPacketTwoResponses';

// The same as HEIReboot.
function WPLCReboot(var pDevice: THEIDevice): Integer;
  cdecl; external HEILibrary name 'WPLCReboot';

// The same as HEISetOSLoad.
function WPLCSetOSLoad(var pDevice: THEIDevice; Val: Integer): Integer;
  cdecl; external HEILibrary name 'WPLCSetOSLoad';

// Starts a program, only once: its name of at most 63 bytes, a space, and its arguments. An empty string
// gives -1.
function WPLCRunProgram(var pDevice: THEIDevice; pProgram: Pointer): Integer;
  cdecl; external HEILibrary name 'WPLCRunProgram';

// Runs GetLastError on a WinPLC.
function WPLCGetLastError(var pDevice: THEIDevice; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCGetLastError';

// Runs SetLastError on a WinPLC.
function WPLCSetLastError(var pDevice: THEIDevice; Error: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCSetLastError';

// Runs CloseHandle on a WinPLC.
function WPLCCloseHandle(var pDevice: THEIDevice; Handle: Cardinal; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCCloseHandle';

// Runs SetCommState on a WinPLC. pDCB has 28 bytes.
function WPLCSetCommState(var pDevice: THEIDevice; Handle: Cardinal; pDCB: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCSetCommState';

// Runs GetCommState on a WinPLC. pDCB has 28 bytes.
function WPLCGetCommState(var pDevice: THEIDevice; Handle: Cardinal; pDCB: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCGetCommState';

// Runs SetCommTimeouts on a WinPLC. pTimeouts has 20 bytes.
function WPLCSetCommTimeouts(var pDevice: THEIDevice; Handle: Cardinal; pTimeouts: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCSetCommTimeouts';

// Runs GetCommTimeouts on a WinPLC. pTimeouts has 20 bytes.
function WPLCGetCommTimeouts(var pDevice: THEIDevice; Handle: Cardinal; pTimeouts: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCGetCommTimeouts';

// Runs PurgeComm on a WinPLC.
function WPLCPurgeComm(var pDevice: THEIDevice; Handle: Cardinal; Flags: Cardinal;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCPurgeComm';

// Runs ClearCommError on a WinPLC. pStat has 12 bytes, or is null.
function WPLCClearCommError(var pDevice: THEIDevice; Handle: Cardinal; var pErrors: Cardinal; pStat: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCClearCommError';

// Runs GetCommProperties on a WinPLC. pProperties has 64 bytes.
function WPLCGetCommProperties(var pDevice: THEIDevice; Handle: Cardinal; pProperties: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCGetCommProperties';

// Runs CreateFile on a WinPLC.
function WPLCCreateFile(var pDevice: THEIDevice; pName: PAnsiChar; Access: Cardinal; ShareMode: Cardinal;
    Disposition: Cardinal; Attributes: Cardinal; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCCreateFile';

// Runs ReadFile on a WinPLC.
function WPLCReadFile(var pDevice: THEIDevice; Handle: Cardinal; pBuffer: Pointer; ToRead: Cardinal;
    var pRead: Cardinal; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCReadFile';

// Runs WriteFile on a WinPLC.
function WPLCWriteFile(var pDevice: THEIDevice; Handle: Cardinal; pBuffer: Pointer; ToWrite: Cardinal;
    var pWritten: Cardinal; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCWriteFile';

// Runs GetFileTime on a WinPLC. Each time has 8 bytes.
function WPLCGetFileTime(var pDevice: THEIDevice; Handle: Cardinal; pCreated: Pointer; pAccessed: Pointer;
    pWritten: Pointer; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCGetFileTime';

// Runs SetFileTime on a WinPLC. Each time has 8 bytes.
function WPLCSetFileTime(var pDevice: THEIDevice; Handle: Cardinal; pCreated: Pointer; pAccessed: Pointer;
    pWritten: Pointer; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCSetFileTime';

// Runs FindFirstFile on a WinPLC. pFindData has 560 bytes.
function WPLCFindFirstFile(var pDevice: THEIDevice; pName: PAnsiChar; pFindData: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCFindFirstFile';

// Runs FindNextFile on a WinPLC. pFindData has 560 bytes.
function WPLCFindNextFile(var pDevice: THEIDevice; Handle: Cardinal; pFindData: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCFindNextFile';

// Runs FindClose on a WinPLC.
function WPLCFindClose(var pDevice: THEIDevice; Handle: Cardinal; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCFindClose';

// Runs DeleteFile on a WinPLC.
function WPLCDeleteFile(var pDevice: THEIDevice; pName: PAnsiChar; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCDeleteFile';

// Runs SetEndOfFile on a WinPLC.
function WPLCSetEndOfFile(var pDevice: THEIDevice; Handle: Cardinal; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCSetEndOfFile';

// Runs SetFilePointer on a WinPLC. pDistanceHigh must not be null.
function WPLCSetFilePointer(var pDevice: THEIDevice; Handle: Cardinal; Distance: Cardinal;
    var pDistanceHigh: Cardinal; Method: Cardinal; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCSetFilePointer';

// Runs FlushFileBuffers on a WinPLC.
function WPLCFlushFileBuffers(var pDevice: THEIDevice; Handle: Cardinal; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCFlushFileBuffers';

// Runs GetFileSize on a WinPLC. pSizeHigh may be null.
function WPLCGetFileSize(var pDevice: THEIDevice; Handle: Cardinal; var pSizeHigh: Cardinal;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCGetFileSize';

// Runs GetFileInformationByHandle on a WinPLC. pInfo has 52 bytes.
function WPLCGetFileInformationByHandle(var pDevice: THEIDevice; Handle: Cardinal; pInfo: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCGetFileInformationByHandle';

// Runs SetFileAttributes on a WinPLC.
function WPLCSetFileAttributes(var pDevice: THEIDevice; pName: PAnsiChar; Attributes: Cardinal;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCSetFileAttributes';

// Runs GetFileAttributes on a WinPLC.
function WPLCGetFileAttributes(var pDevice: THEIDevice; pName: PAnsiChar; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCGetFileAttributes';

// Runs CreateDirectory on a WinPLC. pSecurity has 12 bytes.
function WPLCCreateDirectory(var pDevice: THEIDevice; pName: PAnsiChar; pSecurity: Pointer;
    var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCCreateDirectory';

// Runs RemoveDirectory on a WinPLC.
function WPLCRemoveDirectory(var pDevice: THEIDevice; pName: PAnsiChar; var pResult: Cardinal): Integer;
  cdecl; external HEILibrary name 'WPLCRemoveDirectory';

implementation

end.
