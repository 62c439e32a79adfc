/* Version and defaults. */
#define HEIAPIVERSION 3
#define PACKET_HEADER_SIZE 9
#define DefDevTimeout 100
#define DefDevRetrys 3
#define HEIAPIVERSIONSTRING "3"
#define DefDevUseAddressedBroadcast 0

/* Transports. */
#define HEIT_HOST 1
#define HEIT_IPX 2
#define HEIT_WINSOCK 4
#define HEIT_OTHER_TRANSPORT 8
#define HEIT_UNIX 16
#define HEIT_SERIAL 32

/* Protocols. */
#define HEIP_HOST 1
#define HEIP_IPX 2
#define HEIP_IP 3
#define HEIP_SERIAL 4

/* Encryption. */
#define HEIEN_NONE 0
#define HEIEN_A1 1

/* Status masks. */
#define MASK_DEVICE_ERROR 0x1000
#define MASK_DEVICE_WARNING 0x2000
#define MASK_DEVICE_INFO 0x4000

/* Module types. */
#define MT_EBC 0
#define MT_ECOM 1
#define MT_WPLC 2
#define MT_DRIVE 3
#define MT_ERMA 4
#define MT_CTRIO 5
#define MT_AVG_DISP 6
#define MT_PBC 7
#define MT_PBCC 8
#define MT_UNK 0xFF

/* Module families, by module type. */
#define MF_005 0
#define MF_205 2
#define MF_305 3
#define MF_405 4
#define MF_TERM 10
#define MF_100_SERIES 1
#define MF_J300 2
#define MF_300_SERIES 3
#define MF_GS 4
#define MF_EZ_TOUCH 1

/* Memory types. */
#define MT_KOYO_V 0x0200
#define MT_KOYO_C 0x0000
#define MT_KOYO_Z 0x0120
#define MT_KOYO_SP 0x1020
#define MT_DRIVE_FIRST 0x300
#define MT_HITACHI_D 0x300
#define MT_HITACHI_F 0x301
#define MT_HITACHI_A 0x302
#define MT_HITACHI_B 0x303
#define MT_HITACHI_C 0x304
#define MT_HITACHI_H 0x305
#define MT_HITACHI_O 0x306
#define MT_HITACHI_OP 0x307
#define MT_HITACHI_R 0x308
#define MT_INFO_OFFSET 0x100
#define MT_VALID_IDS_OFFSET 0x200
#define MT_MEMORY_TYPE_STRING 0x300
#define MT_DRIVE_STRING 0x400
#define MT_VERSION_STRING 0x500

/* I/O data formats. */
#define DF_BIT_IN 0x03
#define DF_BIT_OUT 0x04
#define DF_BYTE_IN 0x10
#define DF_BYTE_OUT 0x11
#define DF_WORD_IN 0x05
#define DF_WORD_OUT 0x06
#define DF_DWORD_IN 0x08
#define DF_DWORD_OUT 0x09
#define DF_DOUBLE_IN 0x12
#define DF_DOUBLE_OUT 0x13
#define DF_FLOAT_IN 0x14
#define DF_FLOAT_OUT 0x15
#define DF_CONFIG 0x16

/* Serial sub-functions. */
#define SPF_WRITE_COMM 0x01
#define SPF_READ_COMM 0x02
#define SPF_RX_AVAILABLE 0x03
#define SPF_RX_FLUSH 0x04
#define SPF_SETUP 0x05
#define SPF_TX_LEFT 0x06
#define SPF_READ_SETUP 0x07
#define SPF_ACCESS_COMM 0x08
#define SPF_TX_FLUSH 0x09

/* HEIAccessComm commands. */
#define SPC_WRITE_PORT 0x01
#define SPC_READ_PORT 0x02
#define SPC_RX_FLUSH 0x04
#define SPC_TX_FLUSH 0x09
#define SPC_ERROR 0x80
#define SPC_READ_RESPONSE 0x82
#define SPC_DONE 0xFF

/* Serial settings. */
#define SERIAL_1_STOP_BIT 0
#define SERIAL_2_STOP_BITS 1
#define SERIAL_7_DATA_BITS 0
#define SERIAL_8_DATA_BITS 1
#define SERIAL_NO_PARITY 0
#define SERIAL_ODD_PARITY 2
#define SERIAL_EVEN_PARITY 3
#define SERIAL_SLAVE 0
#define SERIAL_MASTER 1
#define SERIAL_PROXY 1
#define SERIAL_NO_RTS 0
#define SERIAL_USE_RTS 1

/* Memory access. */
#define ACCESS_READ 0
#define ACCESS_WRITE 1

/* Rescan. */
#define RESCAN_LEAVE_IMAGE_RAM 0
#define RESCAN_CLEAR_IMAGE_RAM 1

/* Run relay. */
#define RRM_LINK_GOOD 0
#define RRM_LINK_NOT_GOOD 1
#define RRM_POWERUP_ON 2
#define RRM_MANUAL_ON 3
#define RRM_DRIVE_COMM_BAD 4

/* Error light. */
#define ELS_OFF 0
#define ELS_SET 1
#define ELS_CYCLE 2

/* IP setup flags. */
#define IPF_USE_BRAM_SETUP 0x00000001
#define IPF_USE_ZERO_BCAST 0x00000002
#define IPF_ENABLE_DHCP 0x00000004
#define IPF_USE_DNS 0x00000008
#define IPF_USE_WINS 0x00000010

/* Reset and parameters. */
#define RESET_DRIVE_RELAY 0x01
#define PARM_RETURN_SYS_ERRORS 0x01

/* WinPLC. */
#define WPLC_FLAG_BATT_LOW 0x01
#define WPLC_LED_POWER 0x01
#define WPLC_LED_RUN 0x02

/* ERM data areas. */
#define DATA_SIZE_INFO 0
#define DATA_INPUT 1
#define DATA_OUTPUT 2
#define DATA_DESCRIPTION 3
#define DATA_COMMAND 4
#define DATA_ERMINFO 5

/* ERM commands. */
#define DEV_CMD_REINIT 1
#define DEV_CMD_RESET_STATS 2
#define DEV_CMD_RESET_ERROR 3
#define COMMAND_PROCESS_IO 1
#define COMMAND_ABORT 2
#define COMMAND_PROCESS_COMMAND_BUFFER 3

/* ERM configuration. */
#define BIT_INPUT 0
#define BIT_OUTPUT 1
#define WORD_INPUT 2
#define WORD_OUTPUT 3
#define AM_NODENUM 1
#define AM_NAME 2
#define AM_IPADDR 3
#define AM_ETHER 4
#define IF_UNDEFINED 0
#define IF_PLC 1
#define IF_WINPLC 2
#define ERM_FLAG_IGNORE_WARNINGS 1
#define ERM_FLAG_AUTO_HOT_SWAP 2
#define FT_802_2 1
#define FT_802_3 2
#define FT_ETHER_II 3
#define MAX_ERM_DEVICES 16

/* ERM errors. */
#define ERM_CONFIG_ERROR_BITS_IN_TOO_FEW 1
#define ERM_CONFIG_ERROR_BITS_OUT_TOO_FEW 2
#define ERM_CONFIG_ERROR_BITS_IN_OVERLAPS_SYS_DATA 3
#define ERM_CONFIG_ERROR_BITS_OUT_OVERLAPS_SYS_DATA 4
#define ERM_MULTIPLE_DEVICES_WITH_SAME_NODE_NUM 5
#define ERM_MULTIPLE_DEVICES_WITH_SAME_IP_ADDRESS 6
#define ERM_MODULE_NOT_RESPONDING 7
#define ERM_MODULE_NOT_SUPPORTED 8
#define ERM_MODULE_TIMEOUT 9
#define ERM_MODULE_NO_GATEWAY_ADDRESS 13
#define ERM_NO_SUBNET_MASK 14
#define ERM_MODULE_MISMATCHED_MODULE_IDS 15
#define ERM_MODULE_INCORRECT_BITS_IN 16
#define ERM_MODULE_INCORRECT_BITS_OUT 17
#define ERM_MODULE_INCORRECT_WORDS_IN 18
#define ERM_MODULE_INCORRECT_WORDS_OUT 19
#define ERM_MODULE_BASE_DEF_ERROR 20
#define ERM_CONFIG_MISSING 21
#define ERM_MODULE_BASE_DEF_BUFFER_OVERFLOW 22
#define ERM_MODULE_BASE_DEF_OVERFLOW 23
#define ERM_MODULE_WRITE_PACKET_BUFFER_OVERFLOW 24
#define ERM_MODULE_WRITE_PACKET_OVERFLOW 25
#define ERM_CONFIG_IO_BUFFER_OVERFLOW 26
#define ERM_CONFIG_ERROR_WORDS_IN_TOO_FEW 27
#define ERM_CONFIG_ERROR_WORDS_OUT_TOO_FEW 28
#define ERM_BPERROR_OBJ_NOT_FOUND 221
#define ERM_BPERROR_UNK_PLC_FAMILY 223
#define ERM_BPERROR_INVALID_STATUS 224
#define ERM_BPERROR_CCM_CODEERROR 225
#define ERM_BPERROR_CCM_ERROR 226
#define ERM_BPERROR_TIMEOUT 227
#define ERM_BPERROR_NO_MORE_OBJECTS 228
#define ERM_BPERROR_INVALID_REQUEST 231

/* Drives. */
#define FIELD_NORMAL 0
#define FIELD_CODE 1
#define FIELD_BIT 2
#define MAG_00001 0
#define MAG_00010 1
#define MAG_00100 2
#define MAG_01000 3
#define L100 1
#define SJ100 2
#define J300 3
#define SJ300 4
#define GS1 1
#define GS2 2
#define GS3 3
#define GS4 4

/* EZ-Ethernet. */
#define MAX_PGM_DATA_LEN 255
#define MAX_ERR_MSG_SZ 40
#define MAC_LEN 6
#define SPARE_BYTES 4
#ifndef NO_ERROR
#define NO_ERROR 0L
#endif
