Attribute VB_Name = "HEI"
' hei.h: Host Engineering's Ethernet API, version 3, as hei32_3.dll and libhei.so export it.
'
' Functions return 0, a positive HEIE_ or HEIW_ status, the module's own status, or the system's socket
' error; fieldio_last_error has the words. A WORD * size is the buffer's capacity on entry and the count
' on return. A request that gets no reply is sent again, unless its comment says "only once". Limits on
' I/O, base, setup and serial writes are 7 bytes lower with addressed broadcast. Where a WinPLC runs a
' Win32 function, that function's own result goes to *pResult, and what is not safe to repeat goes once.
'
' Generated from hei.h by `make bindings`; do not edit.
' Visual Basic 6 cannot call cdecl functions. Their stdcall twins are in HEI_PAS.bas.
Option Explicit

' The library's statuses. They are positive. A socket's error comes back as the system's own number.
' success
Public Const HEIE_NULL As Long = 0
Public Const HEIE_FIRST_ERROR As Long = &H8000&
Public Const HEIE_LAST_ERROR As Long = &HFFFF&
' a fault in fieldio itself
Public Const HEIE_NOT_IMPLEMENTED As Long = &H8000&
' the version is not HEIAPIVERSION
Public Const HEIE_VER_MISMATCH As Long = &H8001&
Public Const HEIE_UNSUPPORTED_TRANSPORT As Long = &H8002&
' null, not open, or its serial port cannot be opened
Public Const HEIE_INVALID_DEVICE As Long = &H8003&
' the result was cut
Public Const HEIE_BUFFER_TOO_SMALL As Long = &H8004&
Public Const HEIE_ZERO_BYTES_RECEIVED As Long = &H8005&
' a write may or may not have been carried out
Public Const HEIE_TIMEOUT As Long = &H8006&
Public Const HEIE_UNSUPPORTED_PROTOCOL As Long = &H8007&
' open it with addressed broadcast
Public Const HEIE_IP_ADDR_NOT_INITIALIZED As Long = &H8008&
Public Const HEIE_NULL_TRANSPORT As Long = &H8009&
Public Const HEIE_IPX_NOT_INSTALLED As Long = &H800A&
Public Const HEIE_IPX_OPEN_SOCKET As Long = &H800B&
Public Const HEIE_NO_PACKET_DRIVER As Long = &H800C&
' no retry follows
Public Const HEIE_CRC_MISMATCH As Long = &H800D&
Public Const HEIE_ALLOCATION_ERROR As Long = &H800E&
Public Const HEIE_NO_IPX_CACHE As Long = &H800F&
' a bad argument, or a CCM reply of another length
Public Const HEIE_INVALID_REQUEST As Long = &H8010&
' parallel mode: sent, or nothing has come yet
Public Const HEIE_NO_RESPONSE As Long = &H8011&
' the reply does not fit the request
Public Const HEIE_INVALID_RESPONSE As Long = &H8012&
' nothing was sent
Public Const HEIE_DATA_TOO_LARGE As Long = &H8013&
Public Const HEIE_LOAD_PROC_ERROR As Long = &H8014&
Public Const HEIE_NOT_LOADED As Long = &H8015&
Public Const HEIE_ALIGNMENT_ERROR As Long = &H8016&
Public Const HEIE_FILE_NOT_OPEN As Long = &H8017&
' fieldio.ini or a FIELDIO_ variable is malformed
Public Const HEIE_LOAD_ERROR As Long = &H8100&
Public Const HEIE_LAST_LOAD_ERROR As Long = &H811F&
' this and the next two: see HEIReadModuleStatus
Public Const HEIE_IO_ERROR As Long = &H9000&
Public Const HEIE_IO_WARNING As Long = &HA000&
Public Const HEIE_IO_INFO As Long = &HC000&
Public Const HEIW_FIRST_WARNING As Long = &H2000
Public Const HEIW_LAST_WARNING As Long = &H2FFF
' success, after a retry
Public Const HEIW_RETRY As Long = &H2000
' The modules' statuses. An I/O call adds 0x8000 to them.
Public Const HEIE_ICMP_PKT_FOUND As Long = 65
Public Const HEIE_ARP_PKT_FOUND As Long = 66
Public Const HEIE_TYPE_NOT_HANDLED As Long = 67
Public Const HEIE_LINK_SENSE_TRIGGERED As Long = 68
Public Const HEIE_UNK_IP_PACKET As Long = 100
Public Const HEIE_UNK_ETHERTYPE As Long = 101
Public Const HEIE_UNK_PACKET_TYPE As Long = 102
Public Const HEIE_UNK_802X_PACKET_TYPE As Long = 103
Public Const HEIE_UNK_LLC_TYPE As Long = 104
Public Const HEIE_CRC_DOES_NOT_MATCH As Long = 105
Public Const HEIE_CRC_NO_DATA As Long = 106
Public Const HEIE_ENET_ADDR_REPROGRAMMED As Long = 107
Public Const HEIE_NULL_DATA_POINTER As Long = 108
Public Const HEIE_SIZE_ERROR As Long = 109
Public Const HEIE_NOT_FOUND As Long = 110
Public Const HEIE_INVALID_TYPE As Long = 111
Public Const HEIE_RAM_ALREADY_LOCKED As Long = 112
Public Const HEIE_INVALID_REQUEST_INT As Long = 113
Public Const HEIE_TIMEOUT_ERROR As Long = 114
Public Const HEIE_FLASH_PROGRAM_ERROR As Long = 115
Public Const HEIE_INVALID_OS As Long = 116
Public Const HEIE_INVALID_LOCATION As Long = 117
Public Const HEIE_INVALID_SLOT_NUMBER As Long = 118
Public Const HEIE_INVALID_DATA As Long = 119
Public Const HEIE_MODULE_BUSY As Long = 120
Public Const HEIE_CHANNEL_FAILURE As Long = 121
Public Const HEIE_UNUSED_CHANNELS_EXIST As Long = 122
Public Const HEIE_INVALID_UDP_PORT As Long = 123
Public Const HEIE_SHUTDOWN_OS As Long = 124
Public Const HEIE_NOT_MY_IP_ADDRESS As Long = 125
Public Const HEIE_PROTECTION_ERROR As Long = 126
Public Const HEIE_UNK_TYPE_ERROR As Long = 127
Public Const HEIE_BACKPLANE_INIT_ERROR As Long = 128
Public Const HEIE_UNK_RESPONSE As Long = 129
Public Const HEIE_UNK_RXWX_FORMAT As Long = 130
Public Const HEIE_UNK_ACK As Long = 131
Public Const HEIE_UNK_NAK As Long = 132
Public Const HEIE_RANGE_ERROR As Long = 133
Public Const HEIE_LENGTH_WARNING As Long = 134
Public Const HEIE_INVALID_BASE_NUMBER As Long = 135
Public Const HEIE_INVALID_MODULE_TYPE As Long = 136
Public Const HEIE_INVALID_OFFSET As Long = 137
Public Const HEIE_INVALID_BOOT_VER_FOR_OS As Long = 138
Public Const HEIE_BROKEN_TRANSMITTER As Long = 139
Public Const HEIE_INVALID_ADDRESS As Long = 140
Public Const HEIE_TIMING As Long = 141
Public Const HEIE_CHANNEL_FAILURE_MULTI As Long = 142
Public Const HEIE_SERIAL_SETUP_ERROR As Long = 143
Public Const HEIE_NOT_INITIALIZED As Long = 144
Public Const HEIE_INVALID_MODE As Long = 145
Public Const HEIE_COMM_FAILURE As Long = 146
Public Const HEIE_OPERATION_ABORTED As Long = 147
Public Const HEIE_INVALID_RX_CHAR As Long = 148
Public Const HEIE_REQUEST_NAKED As Long = 149
Public Const HEIE_INVALID_OPERATION As Long = 150
Public Const HEIE_VAL_ALREADY_USED As Long = 151
Public Const HEIE_MODULE_NOT_RESPONDING As Long = 153
Public Const HEIE_BASE_CHANGED As Long = 154
Public Const HEIE_MODULE_FAILURE As Long = 155
Public Const HEIE_PARITY_ERROR As Long = 156
Public Const HEIE_FRAMING_ERROR As Long = 157
Public Const HEIE_OVER_RUN_ERROR As Long = 158
Public Const HEIE_BUFFER_OVERFLOW As Long = 159
Public Const HEIE_ABORT As Long = 160
Public Const HEIE_BUSY As Long = 161
Public Const HEIE_DRIVE_TRIP As Long = 162
Public Const HEIE_COMMAND_PENDING As Long = 163
Public Const HEIE_CHANNELS_UNUSED_0 As Long = 200
Public Const HEIE_CHANNELS_UNUSED_1 As Long = 201
Public Const HEIE_CHANNELS_UNUSED_2 As Long = 202
Public Const HEIE_CHANNELS_UNUSED_3 As Long = 203
Public Const HEIE_CHANNELS_UNUSED_4 As Long = 204
Public Const HEIE_CHANNELS_UNUSED_5 As Long = 205
Public Const HEIE_CHANNELS_UNUSED_6 As Long = 206
Public Const HEIE_CHANNELS_UNUSED_7 As Long = 207
Public Const HEIE_CHANNELS_UNUSED_8 As Long = 208
Public Const HEIE_CHANNELS_UNUSED_9 As Long = 209
Public Const HEIE_CHANNELS_UNUSED_10 As Long = 210
Public Const HEIE_CHANNELS_UNUSED_11 As Long = 211
Public Const HEIE_CHANNELS_UNUSED_12 As Long = 212
Public Const HEIE_CHANNELS_UNUSED_13 As Long = 213
Public Const HEIE_CHANNELS_UNUSED_14 As Long = 214
Public Const HEIE_CHANNELS_UNUSED_15 As Long = 215
Public Const HEIE_CHANNELS_UNUSED_16 As Long = 216
' Setup data types.
' 4 bytes
Public Const DT_IP_ADDRESS As Long = 16
' 4 bytes
Public Const DT_NODE_NUMBER As Long = 32
' 4 bytes
Public Const DT_SUBNET_MASK As Long = 48
' 4 bytes
Public Const DT_GATEWAY_ADDRESS As Long = 64
' 4 bytes
Public Const DT_ERASE_COUNT As Long = 80
' 8 bytes: SerialSetup
Public Const DT_SERIAL_SETUP As Long = 17
' 8 bytes
Public Const DT_SET_PARM As Integer = &H8011
' 16 bytes: ErrorLightSetup
Public Const DT_SETUP_ERROR_LIGHT As Integer = &H8012
' 32 bytes: StartupSettings
Public Const DT_STARTUP_SETTINGS As Long = 19
' 32 bytes
Public Const DT_TIME_OF_DAY As Integer = &H8013
' 32 bytes
Public Const DT_TYPE_STRING As Long = 51
' 64 bytes: Encryption
Public Const DT_ENCRYPT_KEY_FLASH As Long = 20
' 64 bytes: Encryption
Public Const DT_ENCRYPT_KEY_RAM As Integer = &H8014
' 64 bytes: ModuleSetup
Public Const DT_MODULE_SETUP As Long = 36
' 128 bytes: HEISettings
Public Const DT_RXWX_SETTINGS As Long = 21
' 128 bytes: HEISettings
Public Const DT_SETTINGS As Long = 21
' 128 bytes: DriveSetup
Public Const DT_DRIVE_SETUP As Long = 37
' 256 bytes
Public Const DT_NODE_NAME As Long = 22
' 256 bytes
Public Const DT_DESCRIPTION As Long = 38
' 256 bytes: LinkMonitor
Public Const DT_LINK_MONITOR As Integer = &H8006
' 256 bytes: IPSetup
Public Const DT_IP_SETUP As Long = 54
' 256 bytes: WPLCSystemInformation
Public Const DT_WPLC_SYS_INFO As Long = 70
' 256 bytes: sERMConfig
Public Const DT_ERM_CONFIG As Long = 86
' 256 bytes: sERMInfo
Public Const DT_ERM_INFO As Integer = &H8016
' 256 bytes: sDevCommand
Public Const DT_DEV_COMMAND As Integer = &H8026
' 512 bytes
Public Const DT_BASE_DEF As Long = 23
' 512 bytes
Public Const DT_RXWX_NODE_ADDR_1 As Long = 39
' 512 bytes
Public Const DT_RXWX_NODE_ADDR_2 As Long = 55
' 512 bytes
Public Const DT_RXWX_NODE_ADDR_3 As Long = 71
' 512 bytes: MemoryItemBase
Public Const DT_R_W_IO_DEF As Long = 87
' 512 bytes: four sERMDevice
Public Const DT_ERM_DEV_00_03 As Long = 103
' 512 bytes: four sERMDevice
Public Const DT_ERM_DEV_04_07 As Long = 119
' 512 bytes: four sERMDevice
Public Const DT_ERM_DEV_08_11 As Long = 135
' 512 bytes: four sERMDevice
Public Const DT_ERM_DEV_12_15 As Long = 151
' 4 bytes
Public Const DT_RESET As Integer = &H8010
' 32 bytes
Public Const DT_BOOT_OS As Long = 35
' 512 bytes
Public Const DT_MODULE_INIT_BASE As Integer = &H8057
' Function codes.
Public Const FUN_POLLING As Long = 0
Public Const FUN_READ_VER_INFO As Long = 1
Public Const FUN_READ_SUPPORT_INFO As Long = 2
Public Const FUN_READ_DEVICE_INFO As Long = 4
Public Const FUN_POLLING_ALL As Long = 5
Public Const FUN_WRITE_IO As Long = 6
Public Const FUN_READ_IO As Long = 7
Public Const FUN_READ_BASE_DEF As Long = 8
Public Const FUN_QUERY_SETUP_DATA As Long = 9
Public Const FUN_ENUM_SETUP_DATA As Long = 10
Public Const FUN_READ_SETUP_DATA As Long = 11
Public Const FUN_WRITE_SETUP_DATA As Long = 12
Public Const FUN_DELETE_SETUP_DATA As Long = 13
Public Const FUN_READ_ETHERNET_STATS As Long = 14
Public Const FUN_WRITE_BASE_DEF As Long = 15
Public Const FUN_PET_LINK As Long = 20
Public Const FUN_ADDRESSED_BROADCAST As Long = 21
Public Const FUN_DATA_BROADCAST As Long = 22
Public Const FUN_READ_MODULE_STATUS As Long = 23
Public Const FUN_INIT_BASE_DEF As Long = 24
Public Const FUN_CCM_REQUEST As Long = 25
Public Const FUN_KSEQ_REQUEST As Long = 26
Public Const FUN_BACKPLANE_REQUEST As Long = 27
Public Const FUN_EXTEND_RESPONSE As Long = 28
Public Const FUN_ACK As Long = 32
Public Const FUN_NAK As Long = 33
Public Const FUN_RESPONSE As Long = 34
Public Const FUN_SERIAL_PORT As Long = 35
Public Const FUN_WRITE_MEMORY As Long = 36
Public Const FUN_READ_MEMORY As Long = 37
Public Const FUN_ENUM_MEMORY As Long = 38
Public Const FUN_ACCESS_MEMORY As Long = 39
Public Const FUN_READ_SHARED_RAM As Long = 40
Public Const FUN_WRITE_SHARED_RAM As Long = 41
Public Const FUN_WRITE_IO_NO_READ As Long = 48
Public Const FUN_COMM_RESPONSE As Long = 49
Public Const FUN_COMM_REQ_ACK As Long = 50
Public Const FUN_COMM_NO_REQ_ACK As Long = 51
Public Const FUN_RUN_PROGRAM As Long = 52
Public Const FUN_REMOTE_API As Long = 53
Public Const FUN_NOTIFY As Long = 54
Public Const FUN_COMPLETION As Long = 55
Public Const FUN_PROXY As Long = 56
Public Const FUN_QUERY_RESPONSE As Long = 85
Public Const FUN_USER_CONFIG_PANEL As Long = 96
Public Const FUN_WRITE_CONFIG_DATA As Long = 97
Public Const FUN_READ_CONFIG_DATA As Long = 98
Public Const FUN_UNSUPPORTED As Long = 153
Public Const FUN_SET_OS_LOAD As Long = 249
Public Const FUN_REBOOT As Long = 250
' Version and defaults.
Public Const HEIAPIVERSION As Long = 3
Public Const PACKET_HEADER_SIZE As Long = 9
Public Const DefDevTimeout As Long = 100
Public Const DefDevRetrys As Long = 3
Public Const HEIAPIVERSIONSTRING As String = "3"
Public Const DefDevUseAddressedBroadcast As Long = 0
' Transports.
Public Const HEIT_HOST As Long = 1
Public Const HEIT_IPX As Long = 2
Public Const HEIT_WINSOCK As Long = 4
Public Const HEIT_OTHER_TRANSPORT As Long = 8
Public Const HEIT_UNIX As Long = 16
Public Const HEIT_SERIAL As Long = 32
' Protocols.
Public Const HEIP_HOST As Long = 1
Public Const HEIP_IPX As Long = 2
Public Const HEIP_IP As Long = 3
Public Const HEIP_SERIAL As Long = 4
' Encryption.
Public Const HEIEN_NONE As Long = 0
Public Const HEIEN_A1 As Long = 1
' Status masks.
Public Const MASK_DEVICE_ERROR As Long = &H1000
Public Const MASK_DEVICE_WARNING As Long = &H2000
Public Const MASK_DEVICE_INFO As Long = &H4000
' Module types.
Public Const MT_EBC As Long = 0
Public Const MT_ECOM As Long = 1
Public Const MT_WPLC As Long = 2
Public Const MT_DRIVE As Long = 3
Public Const MT_ERMA As Long = 4
Public Const MT_CTRIO As Long = 5
Public Const MT_AVG_DISP As Long = 6
Public Const MT_PBC As Long = 7
Public Const MT_PBCC As Long = 8
Public Const MT_UNK As Long = 255
' Module families, by module type.
Public Const MF_005 As Long = 0
Public Const MF_205 As Long = 2
Public Const MF_305 As Long = 3
Public Const MF_405 As Long = 4
Public Const MF_TERM As Long = 10
Public Const MF_100_SERIES As Long = 1
Public Const MF_J300 As Long = 2
Public Const MF_300_SERIES As Long = 3
Public Const MF_GS As Long = 4
Public Const MF_EZ_TOUCH As Long = 1
' Memory types.
Public Const MT_KOYO_V As Long = 512
Public Const MT_KOYO_C As Long = 0
Public Const MT_KOYO_Z As Long = 288
Public Const MT_KOYO_SP As Long = &H1020
Public Const MT_DRIVE_FIRST As Long = 768
Public Const MT_HITACHI_D As Long = 768
Public Const MT_HITACHI_F As Long = 769
Public Const MT_HITACHI_A As Long = 770
Public Const MT_HITACHI_B As Long = 771
Public Const MT_HITACHI_C As Long = 772
Public Const MT_HITACHI_H As Long = 773
Public Const MT_HITACHI_O As Long = 774
Public Const MT_HITACHI_OP As Long = 775
Public Const MT_HITACHI_R As Long = 776
Public Const MT_INFO_OFFSET As Long = 256
Public Const MT_VALID_IDS_OFFSET As Long = 512
Public Const MT_MEMORY_TYPE_STRING As Long = 768
Public Const MT_DRIVE_STRING As Long = 1024
Public Const MT_VERSION_STRING As Long = 1280
' I/O data formats.
Public Const DF_BIT_IN As Long = 3
Public Const DF_BIT_OUT As Long = 4
Public Const DF_BYTE_IN As Long = 16
Public Const DF_BYTE_OUT As Long = 17
Public Const DF_WORD_IN As Long = 5
Public Const DF_WORD_OUT As Long = 6
Public Const DF_DWORD_IN As Long = 8
Public Const DF_DWORD_OUT As Long = 9
Public Const DF_DOUBLE_IN As Long = 18
Public Const DF_DOUBLE_OUT As Long = 19
Public Const DF_FLOAT_IN As Long = 20
Public Const DF_FLOAT_OUT As Long = 21
Public Const DF_CONFIG As Long = 22
' Serial sub-functions.
Public Const SPF_WRITE_COMM As Long = 1
Public Const SPF_READ_COMM As Long = 2
Public Const SPF_RX_AVAILABLE As Long = 3
Public Const SPF_RX_FLUSH As Long = 4
Public Const SPF_SETUP As Long = 5
Public Const SPF_TX_LEFT As Long = 6
Public Const SPF_READ_SETUP As Long = 7
Public Const SPF_ACCESS_COMM As Long = 8
Public Const SPF_TX_FLUSH As Long = 9
' HEIAccessComm commands.
Public Const SPC_WRITE_PORT As Long = 1
Public Const SPC_READ_PORT As Long = 2
Public Const SPC_RX_FLUSH As Long = 4
Public Const SPC_TX_FLUSH As Long = 9
Public Const SPC_ERROR As Long = 128
Public Const SPC_READ_RESPONSE As Long = 130
Public Const SPC_DONE As Long = 255
' Serial settings.
Public Const SERIAL_1_STOP_BIT As Long = 0
Public Const SERIAL_2_STOP_BITS As Long = 1
Public Const SERIAL_7_DATA_BITS As Long = 0
Public Const SERIAL_8_DATA_BITS As Long = 1
Public Const SERIAL_NO_PARITY As Long = 0
Public Const SERIAL_ODD_PARITY As Long = 2
Public Const SERIAL_EVEN_PARITY As Long = 3
Public Const SERIAL_SLAVE As Long = 0
Public Const SERIAL_MASTER As Long = 1
Public Const SERIAL_PROXY As Long = 1
Public Const SERIAL_NO_RTS As Long = 0
Public Const SERIAL_USE_RTS As Long = 1
' Memory access.
Public Const ACCESS_READ As Long = 0
Public Const ACCESS_WRITE As Long = 1
' Rescan.
Public Const RESCAN_LEAVE_IMAGE_RAM As Long = 0
Public Const RESCAN_CLEAR_IMAGE_RAM As Long = 1
' Run relay.
Public Const RRM_LINK_GOOD As Long = 0
Public Const RRM_LINK_NOT_GOOD As Long = 1
Public Const RRM_POWERUP_ON As Long = 2
Public Const RRM_MANUAL_ON As Long = 3
Public Const RRM_DRIVE_COMM_BAD As Long = 4
' Error light.
Public Const ELS_OFF As Long = 0
Public Const ELS_SET As Long = 1
Public Const ELS_CYCLE As Long = 2
' IP setup flags.
Public Const IPF_USE_BRAM_SETUP As Long = 1
Public Const IPF_USE_ZERO_BCAST As Long = 2
Public Const IPF_ENABLE_DHCP As Long = 4
Public Const IPF_USE_DNS As Long = 8
Public Const IPF_USE_WINS As Long = 16
' Reset and parameters.
Public Const RESET_DRIVE_RELAY As Long = 1
Public Const PARM_RETURN_SYS_ERRORS As Long = 1
' WinPLC.
Public Const WPLC_FLAG_BATT_LOW As Long = 1
Public Const WPLC_LED_POWER As Long = 1
Public Const WPLC_LED_RUN As Long = 2
' ERM data areas.
Public Const DATA_SIZE_INFO As Long = 0
Public Const DATA_INPUT As Long = 1
Public Const DATA_OUTPUT As Long = 2
Public Const DATA_DESCRIPTION As Long = 3
Public Const DATA_COMMAND As Long = 4
Public Const DATA_ERMINFO As Long = 5
' ERM commands.
Public Const DEV_CMD_REINIT As Long = 1
Public Const DEV_CMD_RESET_STATS As Long = 2
Public Const DEV_CMD_RESET_ERROR As Long = 3
Public Const COMMAND_PROCESS_IO As Long = 1
Public Const COMMAND_ABORT As Long = 2
Public Const COMMAND_PROCESS_COMMAND_BUFFER As Long = 3
' ERM configuration.
Public Const BIT_INPUT As Long = 0
Public Const BIT_OUTPUT As Long = 1
Public Const WORD_INPUT As Long = 2
Public Const WORD_OUTPUT As Long = 3
Public Const AM_NODENUM As Long = 1
Public Const AM_NAME As Long = 2
Public Const AM_IPADDR As Long = 3
Public Const AM_ETHER As Long = 4
Public Const IF_UNDEFINED As Long = 0
Public Const IF_PLC As Long = 1
Public Const IF_WINPLC As Long = 2
Public Const ERM_FLAG_IGNORE_WARNINGS As Long = 1
Public Const ERM_FLAG_AUTO_HOT_SWAP As Long = 2
Public Const FT_802_2 As Long = 1
Public Const FT_802_3 As Long = 2
Public Const FT_ETHER_II As Long = 3
Public Const MAX_ERM_DEVICES As Long = 16
' ERM errors.
Public Const ERM_CONFIG_ERROR_BITS_IN_TOO_FEW As Long = 1
Public Const ERM_CONFIG_ERROR_BITS_OUT_TOO_FEW As Long = 2
Public Const ERM_CONFIG_ERROR_BITS_IN_OVERLAPS_SYS_DATA As Long = 3
Public Const ERM_CONFIG_ERROR_BITS_OUT_OVERLAPS_SYS_DATA As Long = 4
Public Const ERM_MULTIPLE_DEVICES_WITH_SAME_NODE_NUM As Long = 5
Public Const ERM_MULTIPLE_DEVICES_WITH_SAME_IP_ADDRESS As Long = 6
Public Const ERM_MODULE_NOT_RESPONDING As Long = 7
Public Const ERM_MODULE_NOT_SUPPORTED As Long = 8
Public Const ERM_MODULE_TIMEOUT As Long = 9
Public Const ERM_MODULE_NO_GATEWAY_ADDRESS As Long = 13
Public Const ERM_NO_SUBNET_MASK As Long = 14
Public Const ERM_MODULE_MISMATCHED_MODULE_IDS As Long = 15
Public Const ERM_MODULE_INCORRECT_BITS_IN As Long = 16
Public Const ERM_MODULE_INCORRECT_BITS_OUT As Long = 17
Public Const ERM_MODULE_INCORRECT_WORDS_IN As Long = 18
Public Const ERM_MODULE_INCORRECT_WORDS_OUT As Long = 19
Public Const ERM_MODULE_BASE_DEF_ERROR As Long = 20
Public Const ERM_CONFIG_MISSING As Long = 21
Public Const ERM_MODULE_BASE_DEF_BUFFER_OVERFLOW As Long = 22
Public Const ERM_MODULE_BASE_DEF_OVERFLOW As Long = 23
Public Const ERM_MODULE_WRITE_PACKET_BUFFER_OVERFLOW As Long = 24
Public Const ERM_MODULE_WRITE_PACKET_OVERFLOW As Long = 25
Public Const ERM_CONFIG_IO_BUFFER_OVERFLOW As Long = 26
Public Const ERM_CONFIG_ERROR_WORDS_IN_TOO_FEW As Long = 27
Public Const ERM_CONFIG_ERROR_WORDS_OUT_TOO_FEW As Long = 28
Public Const ERM_BPERROR_OBJ_NOT_FOUND As Long = 221
Public Const ERM_BPERROR_UNK_PLC_FAMILY As Long = 223
Public Const ERM_BPERROR_INVALID_STATUS As Long = 224
Public Const ERM_BPERROR_CCM_CODEERROR As Long = 225
Public Const ERM_BPERROR_CCM_ERROR As Long = 226
Public Const ERM_BPERROR_TIMEOUT As Long = 227
Public Const ERM_BPERROR_NO_MORE_OBJECTS As Long = 228
Public Const ERM_BPERROR_INVALID_REQUEST As Long = 231
' Drives.
Public Const FIELD_NORMAL As Long = 0
Public Const FIELD_CODE As Long = 1
Public Const FIELD_BIT As Long = 2
Public Const MAG_00001 As Long = 0
Public Const MAG_00010 As Long = 1
Public Const MAG_00100 As Long = 2
Public Const MAG_01000 As Long = 3
Public Const L100 As Long = 1
Public Const SJ100 As Long = 2
Public Const J300 As Long = 3
Public Const SJ300 As Long = 4
Public Const GS1 As Long = 1
Public Const GS2 As Long = 2
Public Const GS3 As Long = 3
Public Const GS4 As Long = 4
' EZ-Ethernet.
Public Const MAX_PGM_DATA_LEN As Long = 255
Public Const MAX_ERR_MSG_SZ As Long = 40
Public Const MAC_LEN As Long = 6
Public Const SPARE_BYTES As Long = 4
Public Const NO_ERROR As Long = 0
' In Bits0.
Public Const StartupSettings_IgnoreUserMain_MASK As Long = 1
' In Bits0.
Public Const StartupSettings_IgnoreVbUserMain_MASK As Long = 2
' In Bits0.
Public Const StartupSettings_IgnoreDebugMsg_MASK As Long = 4
' In Bits2.
Public Const SupportDef_SUP_FUN_POLLING_MASK As Long = 1
' In Bits2.
Public Const SupportDef_SUP_FUN_READ_VER_INFO_MASK As Long = 2
' In Bits2.
Public Const SupportDef_SUP_FUN_READ_SUPPORT_INFO_MASK As Long = 4
' In Bits2.
Public Const SupportDef_SUP_FUN_READ_DEVICE_INFO_MASK As Long = 8
' In Bits2.
Public Const SupportDef_SUP_FUN_POLLING_ALL_MASK As Long = 16
' In Bits2.
Public Const SupportDef_SUP_FUN_WRITE_IO_MASK As Long = 32
' In Bits2.
Public Const SupportDef_SUP_FUN_READ_IO_MASK As Long = 64
' In Bits2.
Public Const SupportDef_SUP_FUN_READ_BASE_DEF_MASK As Long = 128
' In Bits3.
Public Const SupportDef_SUP_FUN_ENUM_SETUP_DATA_MASK As Long = 1
' In Bits3.
Public Const SupportDef_SUP_FUN_READ_SETUP_DATA_MASK As Long = 2
' In Bits3.
Public Const SupportDef_SUP_FUN_WRITE_SETUP_DATA_MASK As Long = 4
' In Bits3.
Public Const SupportDef_SUP_FUN_DELETE_SETUP_DATA_MASK As Long = 8
' In Bits3.
Public Const SupportDef_SUP_FUN_READ_ETHERNET_STATS_MASK As Long = 16
' In Bits3.
Public Const SupportDef_SUP_FUN_PET_LINK_MASK As Long = 32
' In Bits3.
Public Const SupportDef_SUP_FUN_ADDRESSED_BROADCAST_MASK As Long = 64
' In Bits3.
Public Const SupportDef_SUP_FUN_READ_MODULE_STATUS_MASK As Long = 128
' In Bits4.
Public Const SupportDef_SUP_FUN_EXTENDED_MASK As Long = 1
' In Bits4.
Public Const SupportDef_SUP_FUN_QUERY_SETUP_DATA_MASK As Long = 2
' In Bits4.
Public Const SupportDef_SUP_FUN_INIT_BASE_DEF_MASK As Long = 4
' In Bits4.
Public Const SupportDef_SUP_FUN_DATA_BROADCAST_MASK As Long = 8
' In Bits4.
Public Const SupportDef_SUP_FUN_CCM_REQUEST_MASK As Long = 16
' In Bits4.
Public Const SupportDef_SUP_FUN_KSEQ_REQUEST_MASK As Long = 32
' In Bits4.
Public Const SupportDef_SUP_FUN_BACKPLANE_REQUEST_MASK As Long = 64
' In Bits4.
Public Const SupportDef_SUP_FUN_WRITE_BASE_DEF_MASK As Long = 128
' In Bits5.
Public Const SupportDef_SUP_FUN_EXTEND_RESPONSE_MASK As Long = 1
' In Bits5.
Public Const SupportDef_SUP_FUN_ACK_MASK As Long = 2
' In Bits5.
Public Const SupportDef_SUP_FUN_NAK_MASK As Long = 4
' In Bits5.
Public Const SupportDef_SUP_FUN_RESPONSE_MASK As Long = 8
' In Bits5.
Public Const SupportDef_SUP_FUN_SERIAL_PORT_MASK As Long = 16
' In Bits5.
Public Const SupportDef_SUP_FUN_WRITE_MEMORY_MASK As Long = 32
' In Bits5.
Public Const SupportDef_SUP_FUN_READ_MEMORY_MASK As Long = 64
' In Bits5.
Public Const SupportDef_SUP_FUN_ENUM_MEMORY_MASK As Long = 128
' In Bits6.
Public Const SupportDef_SUP_FUN_READ_SHARED_RAM_MASK As Long = 1
' In Bits6.
Public Const SupportDef_SUP_FUN_WRITE_SHARED_RAM_MASK As Long = 2
' In Bits6.
Public Const SupportDef_SUP_FUN_ACCESS_MEMORY_MASK As Long = 4
' In Bits6.
Public Const SupportDef_SUP_FUN_COMM_RESPONSE_MASK As Long = 8
' In Bits6.
Public Const SupportDef_SUP_FUN_COMM_REQ_ACK_MASK As Long = 16
' In Bits6.
Public Const SupportDef_SUP_FUN_WRITE_IO_NO_READ_MASK As Long = 32
' In Bits6.
Public Const SupportDef_SUP_FUN_COMM_NO_REQ_ACK_MASK As Long = 64
' In Bits6.
Public Const SupportDef_SUP_FUN_RUN_PROGRAM_MASK As Long = 128
' In Bits7.
Public Const SupportDef_SUP_FUN_REMOTE_API_MASK As Long = 1
' In Bits7.
Public Const SupportDef_SUP_FUN_NOTIFY_MASK As Long = 2
' In Bits7.
Public Const SupportDef_SUP_FUN_COMPLETION_MASK As Long = 4
' In Bits7.
Public Const SupportDef_SUP_FUN_SET_OS_LOAD_MASK As Long = 8
' In Bits7.
Public Const SupportDef_SUP_FUN_REBOOT_MASK As Long = 16
' In Bits7.
Public Const SupportDef_SUP_FUN_EXTEND_RESPONSE_FIX_MASK As Long = 32
' In Bits7.
Public Const SupportDef_SUP_NEW_STYLE_IO_MASK As Long = 64
' In Bits7.
Public Const SupportDef_SUP_HOT_SWAP_MASK As Long = 128
' In Bits8.
Public Const SupportDef_SUP_TCP_IP_MASK As Long = 1
' In Bits8.
Public Const SupportDef_SUP_HTTP_MASK As Long = 2
' In Bits1.
Public Const sERMDeviceInfo_Supported_MASK As Long = 1
' In Bits1.
Public Const sERMDeviceInfo_GotAddressInfo_MASK As Long = 2
' In Bits1.
Public Const sERMDeviceInfo_ARPReplyPending_MASK As Long = 4
' In Bits1.
Public Const sERMDeviceInfo_GotBaseDef_MASK As Long = 8
' In Bits1.
Public Const sERMDeviceInfo_GotSupportInfo_MASK As Long = 16
' In Bits1.
Public Const sERMDeviceInfo_GotWatchDogSetupAck_MASK As Long = 32
' In Bits1.
Public Const sERMDeviceInfo_GotWatchDogSetupComplete_MASK As Long = 64
' In Bits105.
Public Const sERMInfo_RunMode_MASK As Long = 1
' In Bits4.
Public Const SerialSetup_StopBits_MASK As Long = 1
' In Bits4.
Public Const SerialSetup_DataBits_MASK As Long = 2
' In Bits4.
Public Const SerialSetup_Parity_MASK As Long = 12
Public Const SerialSetup_Parity_SHIFT As Long = 2
' In Bits4.
Public Const SerialSetup_Mode_MASK As Long = 16
' In Bits4.
Public Const SerialSetup_UseRTS_MASK As Long = 32
' In Bits20.
Public Const DeviceDef_RunRelay_MASK As Long = 1
' In Bits20.
Public Const DeviceDef_BattLow_MASK As Long = 2

' With Algorithm HEIEN_A1, requests are XORed with the bytes of Key before its first zero.
Public Type Encryption
    Algorithm As Byte
    Unused(0 To 2) As Byte
    Key(0 To 59) As Byte
End Type

' A local address to send from. Only AddressIP is supported.
Public Type ENetAddress
    ' In C these bytes are also AddressHost, AddressIPX, AddressIP.
    Raw(0 To 19) As Byte
End Type

' Set Transport and Protocol, then call HEIOpenTransport. Set a key after that, and before HEIOpenDevice.
Public Type HEITransport
    ' HEIT_WINSOCK, HEIT_UNIX or HEIT_SERIAL
    Transport As Integer
    ' HEIP_IP or HEIP_SERIAL
    Protocol As Integer
    Encrypt As Encryption
    pSourceAddress As Long
    Reserved(0 To 47) As Byte
End Type

Public Type HEIDevice_Address
    ' Raw[19] is 1 while the module has no IP address
    ' In C these bytes are also AddressHost, AddressIPX, AddressIP, AddressSerial.
    Raw(0 To 19) As Byte
End Type

' Discovery fills in Address and ENetAddress, or the program does. It may be moved and copied.
Public Type HEIDevice
    Address As HEIDevice_Address
    ' the program's own
    wParam As Integer
    ' the program's own
    dwParam(0 To 3) As Byte ' Long, as bytes with the lowest first
    ' ms for each attempt; may be changed between calls
    Timeout As Integer
    ' further attempts; may be changed between calls
    Retrys As Integer
    ENetAddress(0 To 5) As Byte
    RetryCount As Integer
    BadCRCCount As Integer
    LatePacketCount As Integer
    ' I/O and PLC requests do not wait; see HEIGetResponse
    ParallelPackets(0 To 3) As Byte ' Long, as bytes with the lowest first
    ' from here to LastAppVal: the library's own
    UseAddressedBroadcast(0 To 3) As Byte ' Long, as bytes with the lowest first
    UseBroadcast(0 To 3) As Byte ' Long, as bytes with the lowest first
    dwParam_(0 To 3) As Byte ' Long, as bytes with the lowest first
    DataOffset As Integer
    pTransport_(0 To 3) As Byte ' Long, as bytes with the lowest first
    SizeOfData(0 To 3) As Byte ' Long, as bytes with the lowest first
    pData(0 To 3) As Byte ' Long, as bytes with the lowest first
    pBuffer(0 To 3) As Byte ' Long, as bytes with the lowest first
    LastAppVal As Integer
    ' 1 sends each request through an ERM to one of its slaves
    UseProxy As Byte
    ProxyBase As Byte
    ProxySlot As Byte
    ProxyDevNum As Byte
    Reserved(0 To 43) As Byte
End Type

' One read or write of HEIAccessMemory.
Public Type MemRefDetail
    Direction As Byte
    Type_(0 To 1) As Byte ' Integer, as bytes with the lowest first
    Offset(0 To 3) As Byte ' Long, as bytes with the lowest first
    NumBytes(0 To 1) As Byte ' Integer, as bytes with the lowest first
End Type

' A MemRefDetail and its data.
Public Type MemRef
    Detail As MemRefDetail
    pBuffer(0 To 3) As Byte ' Long, as bytes with the lowest first
End Type

' From EZGetNodeList.
Public Type NODELIST
    Name_(0 To 19) As Byte
    Node_ID(0 To 1) As Byte
    pDevice(0 To 3) As Byte ' Long, as bytes with the lowest first
End Type

' The start of a PGM_BUF.
Public Type CNTL_BUF
    TaskCode As Byte
    PanelLock As Byte
    AdapterLock As Byte
    InStatus As Byte
    OutStatus As Byte
    Seq As Byte
    ErrorOffset As Byte
    ItemCnt(0 To 1) As Byte
    ErrMsg(0 To 39) As Byte
    EcomOffset As Byte
    Mac(0 To 5) As Byte
    Spare(0 To 3) As Byte
End Type

' For EZSendPacket.
Public Type PGM_BUF
    CntlBuf As CNTL_BUF
    PgmData(0 To 254) As Byte
End Type

' DT_STARTUP_SETTINGS.
Public Type StartupSettings
    ' Bit fields: see the StartupSettings_ constants.
    Bits0 As Long
    UnusedBytes(0 To 27) As Byte
End Type

' From HEIReadEthernetStats. Old firmware sends the first 14 bytes.
Public Type EthernetStats
    SizeofEthernetStats As Integer
    MissedFrameCount(0 To 3) As Byte ' Long, as bytes with the lowest first
    TransmitCollisionCount(0 To 3) As Byte ' Long, as bytes with the lowest first
    DiscardedPackets(0 To 3) As Byte ' Long, as bytes with the lowest first
    BadCRCCount(0 To 3) As Byte ' Long, as bytes with the lowest first
    UnknownTypeCount(0 To 3) As Byte ' Long, as bytes with the lowest first
    SendErrorCount(0 To 3) As Byte ' Long, as bytes with the lowest first
End Type

' From HEIReadSupportInfo.
Public Type SupportDef
    Version As Byte
    Bytes2Follow As Byte
    ' Bit fields: see the SupportDef_ constants.
    Bits2 As Byte
    ' Bit fields: see the SupportDef_ constants.
    Bits3 As Byte
    ' Bit fields: see the SupportDef_ constants.
    Bits4 As Byte
    ' Bit fields: see the SupportDef_ constants.
    Bits5 As Byte
    ' Bit fields: see the SupportDef_ constants.
    Bits6 As Byte
    ' Bit fields: see the SupportDef_ constants.
    Bits7 As Byte
    ' Bit fields: see the SupportDef_ constants.
    Bits8 As Byte
    UnusedBytes(0 To 8) As Byte
End Type

' DT_WPLC_SYS_INFO.
Public Type WPLCSystemInformation
    Flags As Long
    RAMSize As Long
    FlashSize As Long
    BattRAMSize As Long
    DipSwitches As Long
    LEDs As Long
    OSSize As Long
    FFSTotal As Long
    FFSFree As Long
    RAMPercentFree As Long
    RAMPhysicalFree As Long
    VendorID As Long
    CPUClockFrequency As Long
    ENetAddress(0 To 5) As Byte
    Unused(0 To 197) As Byte
End Type

Public Type sERMDevice_Address
    ' In C these bytes are also Nodenum, IPAddr.
    EtherAddr(0 To 5) As Byte
    Netnum(0 To 3) As Byte
    Port As Integer
    ' In C these bytes are also FrameType.
    GatewayAddress(0 To 3) As Byte
End Type

' One of an ERM's slaves, in DT_ERM_DEV_*.
Public Type sERMDevice
    AddressMode As Byte
    Protocol As Byte
    Address As sERMDevice_Address
    Timeout As Integer
    Retrys As Integer
    ModuleIDs(0 To 31) As Byte
    Flags As Integer
    DataOffsets(0 To 3) As Integer
    DataSizes(0 To 3) As Integer
    WatchDog As Integer
    PetFrequency As Integer
    FailuresBeforeStandby As Integer
    Reserved(0 To 49) As Byte
End Type

' DT_ERM_CONFIG.
Public Type sERMConfig
    Version As Byte
    Interface As Byte
    PLCAddresses(0 To 3) As Integer
    PLCDataSizes(0 To 3) As Integer
    StandbyCycleTime(0 To 3) As Byte ' Long, as bytes with the lowest first
    NotSupportedCycleTime(0 To 3) As Byte ' Long, as bytes with the lowest first
    AssumePLCScanTime As Integer
    Unused(0 To 227) As Byte
End Type

' The state of one of an ERM's slaves.
Public Type sERMDeviceInfo
    State As Byte
    ' Bit fields: see the sERMDeviceInfo_ constants.
    Bits1 As Byte
    TotalRetrys As Integer
    LastError As Integer
End Type

' DT_ERM_INFO.
Public Type sERMInfo
    Version As Byte
    AutoDetectedInterface As Byte
    PLCType As Byte
    BytesInUsedByERM As Byte
    BytesOutUsedByERM As Byte
    DeviceInfo(0 To 95) As Byte ' sERMDeviceInfo(0 To 15), as bytes with the lowest first
    Error_(0 To 1) As Byte ' Integer, as bytes with the lowest first
    Status(0 To 1) As Byte ' Integer, as bytes with the lowest first
    ' Bit fields: see the sERMInfo_ constants.
    Bits105 As Byte
    ERMState As Byte
    MinScan(0 To 1) As Byte ' Integer, as bytes with the lowest first
    MaxScan(0 To 1) As Byte ' Integer, as bytes with the lowest first
    TotalScans(0 To 3) As Byte ' Long, as bytes with the lowest first
    TotalTime(0 To 3) As Byte ' Long, as bytes with the lowest first
    ReadRetrys(0 To 3) As Byte ' Long, as bytes with the lowest first
    WriteRetrys(0 To 3) As Byte ' Long, as bytes with the lowest first
    DeviceRetrys(0 To 3) As Byte ' Long, as bytes with the lowest first
    DeviceTime(0 To 3) As Byte ' Long, as bytes with the lowest first
    Base As Byte
    Slot As Byte
    EthernetAddress(0 To 5) As Byte
    Unused(0 To 112) As Byte
End Type

' DT_DEV_COMMAND.
Public Type sDevCommand
    Version As Byte
    Command As Byte
    Data(0 To 253) As Byte
End Type

' A BaudRate of 0 turns the port off. The delays count 2 ms.
Public Type SerialSetup
    BaudRate As Long
    ' Bit fields: see the SerialSetup_ constants.
    Bits4 As Byte
    PreTransmitDelay As Byte
    PostTransmitDelay As Byte
    Unused As Byte
End Type

' DT_IP_SETUP.
Public Type IPSetup
    Flags As Long
    Gateway(0 To 15) As Byte
    IPAddress(0 To 15) As Byte
    Subnet(0 To 15) As Byte
    DNSAddr(0 To 15) As Byte
    WINSAddr(0 To 15) As Byte
    Unused(0 To 171) As Byte
End Type

' DT_SETUP_ERROR_LIGHT.
Public Type ErrorLightSetup
    Mode As Integer
    InitVal As Integer
    OnTime As Integer
    OffTime As Integer
    Num As Integer
    Val1 As Integer
    Val2 As Integer
    Val3 As Integer
End Type

' One firmware version.
Public Type VersionDef
    MajorVersion As Byte
    MinorVersion As Byte
    BuildVersion As Integer
End Type

' From HEIReadVersionInfo.
Public Type VersionInfoDef
    SizeofVersionInfo As Byte
    BootVersion(0 To 3) As Byte ' VersionDef, as bytes with the lowest first
    OSVersion(0 To 3) As Byte ' VersionDef, as bytes with the lowest first
    NumOSExtensions As Byte
    OSExt(0 To 9) As VersionDef
End Type

' From HEIReadDeviceDef. Sizes are in KiB; EtherSpeed is 0 for 10 Mbit and 1 for 100.
Public Type DeviceDef
    PLCFamily As Byte
    Unused1 As Byte
    ModuleType As Byte
    StatusCode As Byte
    EthernetAddress(0 To 5) As Byte
    RamSize As Integer
    FlashSize As Integer
    DIPSettings As Byte
    MediaType As Byte
    EPFCount(0 To 3) As Byte ' Long, as bytes with the lowest first
    ' Bit fields: see the DeviceDef_ constants.
    Bits20 As Byte
    BattRamSize(0 To 1) As Byte ' Integer, as bytes with the lowest first
    ExtraDIPS As Byte
    ModelNumber As Byte
    EtherSpeed As Byte
    PLDRev(0 To 1) As Byte
    Unused(0 To 13) As Byte
End Type

' DT_LINK_MONITOR. After Timeout ms of silence (0: never), Mode 0 clears the outputs and 1 writes Data.
Public Type LinkMonitor
    Timeout As Long
    Mode As Byte
    Data(0 To 250) As Byte
End Type

' From HEIENumMemory. A UnitSize of 0 means 4 bytes.
Public Type MemoryTypeDef
    Type_ As Integer
    Size(0 To 3) As Byte ' Long, as bytes with the lowest first
    UnitSize(0 To 3) As Byte ' Long, as bytes with the lowest first
    Unused(0 To 11) As Byte ' Long(0 To 2), as bytes with the lowest first
End Type

' DT_SETTINGS.
Public Type HEISettings
    SizeofSettings As Integer
    Flags(0 To 3) As Byte ' Long, as bytes with the lowest first
    RXWXACKTimeout As Integer
    RXWXResponseTimeout As Integer
    RXWXMaxRetrys As Integer
    RXWXMaxACKTime As Integer
    RXWXMaxRSPTime As Integer
    RXWXACKRetrys As Long
    RXWXRSPRetrys As Long
    RXWXCompleted As Long
    RXWXTimeouts As Long
    RXWXOverruns As Long
    RXWXErrors As Long
    Version As Byte
    KSeqMaxRetrys(0 To 1) As Byte ' Integer, as bytes with the lowest first
    KSeqRetrys(0 To 1) As Byte ' Integer, as bytes with the lowest first
    KSeqTimeouts(0 To 1) As Byte ' Integer, as bytes with the lowest first
    Unused(0 To 80) As Byte
End Type

' DT_MODULE_SETUP.
Public Type ModuleSetup
    RunRelayMode As Byte
    SerialTimeout(0 To 3) As Byte ' Long, as bytes with the lowest first
    EthernetTimeout(0 To 3) As Byte ' Long, as bytes with the lowest first
    Unused(0 To 54) As Byte
End Type

' DT_DRIVE_SETUP.
Public Type DriveSetup
    ReceiveCharTimeout(0 To 3) As Integer
    CommandResponseTimeout(0 To 3) As Integer
    WriteCacheClearTime As Integer
    TimeoutsBeforeAutoBaud As Integer
    RTSPreTransmitDelay As Integer
    RTSPostTransmitDelay As Integer
    AutoBaudDelay As Integer
    ProcessSlaveIdle As Integer
    RetryDelay As Integer
    Unused(0 To 48) As Integer
End Type

' One of a drive's parameters.
Public Type MemoryTypeInfo
    MinVal As Long
    MaxVal As Long
    Magnitude As Byte
    RunModeEdit As Byte
    ReadOnly As Byte
    FieldType As Byte
    NumBits As Byte
    StartBit As Byte
    Size As Byte
    Addr(0 To 1) As Byte ' Integer, as bytes with the lowest first
    Unused(0 To 12) As Byte
    NameLength As Integer
    Name_(0 To 223) As Byte
End Type

' Names one of a drive's parameters.
Public Type MemoryItem
    Type_ As Integer
    Id As Integer
End Type

' The parameters of one slot.
Public Type MemoryItemSlot
    Items(0 To 15) As MemoryItem
End Type

' DT_R_W_IO_DEF.
Public Type MemoryItemBase
    Slot(0 To 7) As MemoryItemSlot
End Type
