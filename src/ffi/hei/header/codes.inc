/* Setup data types. */
#define DT_IP_ADDRESS 0x0010 /* 4 bytes */
#define DT_NODE_NUMBER 0x0020 /* 4 bytes */
#define DT_SUBNET_MASK 0x0030 /* 4 bytes */
#define DT_GATEWAY_ADDRESS 0x0040 /* 4 bytes */
#define DT_ERASE_COUNT 0x0050 /* 4 bytes */
#define DT_SERIAL_SETUP 0x0011 /* 8 bytes: SerialSetup */
#define DT_SET_PARM 0x8011 /* 8 bytes */
#define DT_SETUP_ERROR_LIGHT 0x8012 /* 16 bytes: ErrorLightSetup */
#define DT_STARTUP_SETTINGS 0x0013 /* 32 bytes: StartupSettings */
#define DT_TIME_OF_DAY 0x8013 /* 32 bytes */
#define DT_TYPE_STRING 0x0033 /* 32 bytes */
#define DT_ENCRYPT_KEY_FLASH 0x0014 /* 64 bytes: Encryption */
#define DT_ENCRYPT_KEY_RAM 0x8014 /* 64 bytes: Encryption */
#define DT_MODULE_SETUP 0x0024 /* 64 bytes: ModuleSetup */
#define DT_RXWX_SETTINGS 0x0015 /* 128 bytes: HEISettings */
#define DT_SETTINGS 0x0015 /* 128 bytes: HEISettings */
#define DT_DRIVE_SETUP 0x0025 /* 128 bytes: DriveSetup */
#define DT_NODE_NAME 0x0016 /* 256 bytes */
#define DT_DESCRIPTION 0x0026 /* 256 bytes */
#define DT_LINK_MONITOR 0x8006 /* 256 bytes: LinkMonitor */
#define DT_IP_SETUP 0x0036 /* 256 bytes: IPSetup */
#define DT_WPLC_SYS_INFO 0x0046 /* 256 bytes: WPLCSystemInformation */
#define DT_ERM_CONFIG 0x0056 /* 256 bytes: sERMConfig */
#define DT_ERM_INFO 0x8016 /* 256 bytes: sERMInfo */
#define DT_DEV_COMMAND 0x8026 /* 256 bytes: sDevCommand */
#define DT_BASE_DEF 0x0017 /* 512 bytes */
#define DT_RXWX_NODE_ADDR_1 0x0027 /* 512 bytes */
#define DT_RXWX_NODE_ADDR_2 0x0037 /* 512 bytes */
#define DT_RXWX_NODE_ADDR_3 0x0047 /* 512 bytes */
#define DT_R_W_IO_DEF 0x0057 /* 512 bytes: MemoryItemBase */
#define DT_ERM_DEV_00_03 0x0067 /* 512 bytes: four sERMDevice */
#define DT_ERM_DEV_04_07 0x0077 /* 512 bytes: four sERMDevice */
#define DT_ERM_DEV_08_11 0x0087 /* 512 bytes: four sERMDevice */
#define DT_ERM_DEV_12_15 0x0097 /* 512 bytes: four sERMDevice */
#define DT_RESET 0x8010 /* 4 bytes */
#define DT_BOOT_OS 0x0023 /* 32 bytes */
#define DT_MODULE_INIT_BASE 0x8057 /* 512 bytes */

/* Function codes. */
#define FUN_POLLING 0x00
#define FUN_READ_VER_INFO 0x01
#define FUN_READ_SUPPORT_INFO 0x02
#define FUN_READ_DEVICE_INFO 0x04
#define FUN_POLLING_ALL 0x05
#define FUN_WRITE_IO 0x06
#define FUN_READ_IO 0x07
#define FUN_READ_BASE_DEF 0x08
#define FUN_QUERY_SETUP_DATA 0x09
#define FUN_ENUM_SETUP_DATA 0x0A
#define FUN_READ_SETUP_DATA 0x0B
#define FUN_WRITE_SETUP_DATA 0x0C
#define FUN_DELETE_SETUP_DATA 0x0D
#define FUN_READ_ETHERNET_STATS 0x0E
#define FUN_WRITE_BASE_DEF 0x0F
#define FUN_PET_LINK 0x14
#define FUN_ADDRESSED_BROADCAST 0x15
#define FUN_DATA_BROADCAST 0x16
#define FUN_READ_MODULE_STATUS 0x17
#define FUN_INIT_BASE_DEF 0x18
#define FUN_CCM_REQUEST 0x19
#define FUN_KSEQ_REQUEST 0x1A
#define FUN_BACKPLANE_REQUEST 0x1B
#define FUN_EXTEND_RESPONSE 0x1C
#define FUN_ACK 0x20
#define FUN_NAK 0x21
#define FUN_RESPONSE 0x22
#define FUN_SERIAL_PORT 0x23
#define FUN_WRITE_MEMORY 0x24
#define FUN_READ_MEMORY 0x25
#define FUN_ENUM_MEMORY 0x26
#define FUN_ACCESS_MEMORY 0x27
#define FUN_READ_SHARED_RAM 0x28
#define FUN_WRITE_SHARED_RAM 0x29
#define FUN_WRITE_IO_NO_READ 0x30
#define FUN_COMM_RESPONSE 0x31
#define FUN_COMM_REQ_ACK 0x32
#define FUN_COMM_NO_REQ_ACK 0x33
#define FUN_RUN_PROGRAM 0x34
#define FUN_REMOTE_API 0x35
#define FUN_NOTIFY 0x36
#define FUN_COMPLETION 0x37
#define FUN_PROXY 0x38
#define FUN_QUERY_RESPONSE 0x55
#define FUN_USER_CONFIG_PANEL 0x60
#define FUN_WRITE_CONFIG_DATA 0x61
#define FUN_READ_CONFIG_DATA 0x62
#define FUN_UNSUPPORTED 0x99
#define FUN_SET_OS_LOAD 0xF9
#define FUN_REBOOT 0xFA
