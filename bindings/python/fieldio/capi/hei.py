"""
hei.h: Host Engineering's Ethernet API, version 3, as hei32_3.dll and libhei.so export it.

Functions return 0, a positive HEIE_ or HEIW_ status, the module's own status, or the system's socket
error; fieldio_last_error has the words. A WORD * size is the buffer's capacity on entry and the count
on return. A request that gets no reply is sent again, unless its comment says "only once". Limits on
I/O, base, setup and serial writes are 7 bytes lower with addressed broadcast. Where a WinPLC runs a
Win32 function, that function's own result goes to *pResult, and what is not safe to repeat goes once.

Generated from hei.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

import ctypes
from ctypes import POINTER, c_char, c_char_p, c_int8, c_int16, c_int32, c_uint8, c_uint16, c_uint32, c_void_p
from typing import Final

from .._binding import Callback, Memory, Reference, Text, cdecl, cdecl_type

TRUE: Final = 1
FALSE: Final = 0
# The library's statuses. They are positive. A socket's error comes back as the system's own number.
# success
HEIE_NULL: Final = 0
HEIE_FIRST_ERROR: Final = 0x8000
HEIE_LAST_ERROR: Final = 0xFFFF
# a fault in fieldio itself
HEIE_NOT_IMPLEMENTED: Final = 0x8000
# the version is not HEIAPIVERSION
HEIE_VER_MISMATCH: Final = 0x8001
HEIE_UNSUPPORTED_TRANSPORT: Final = 0x8002
# null, not open, or its serial port cannot be opened
HEIE_INVALID_DEVICE: Final = 0x8003
# the result was cut
HEIE_BUFFER_TOO_SMALL: Final = 0x8004
HEIE_ZERO_BYTES_RECEIVED: Final = 0x8005
# a write may or may not have been carried out
HEIE_TIMEOUT: Final = 0x8006
HEIE_UNSUPPORTED_PROTOCOL: Final = 0x8007
# open it with addressed broadcast
HEIE_IP_ADDR_NOT_INITIALIZED: Final = 0x8008
HEIE_NULL_TRANSPORT: Final = 0x8009
HEIE_IPX_NOT_INSTALLED: Final = 0x800A
HEIE_IPX_OPEN_SOCKET: Final = 0x800B
HEIE_NO_PACKET_DRIVER: Final = 0x800C
# no retry follows
HEIE_CRC_MISMATCH: Final = 0x800D
HEIE_ALLOCATION_ERROR: Final = 0x800E
HEIE_NO_IPX_CACHE: Final = 0x800F
# a bad argument, or a CCM reply of another length
HEIE_INVALID_REQUEST: Final = 0x8010
# parallel mode: sent, or nothing has come yet
HEIE_NO_RESPONSE: Final = 0x8011
# the reply does not fit the request
HEIE_INVALID_RESPONSE: Final = 0x8012
# nothing was sent
HEIE_DATA_TOO_LARGE: Final = 0x8013
HEIE_LOAD_PROC_ERROR: Final = 0x8014
HEIE_NOT_LOADED: Final = 0x8015
HEIE_ALIGNMENT_ERROR: Final = 0x8016
HEIE_FILE_NOT_OPEN: Final = 0x8017
# fieldio.ini or a FIELDIO_ variable is malformed
HEIE_LOAD_ERROR: Final = 0x8100
HEIE_LAST_LOAD_ERROR: Final = 0x811F
# this and the next two: see HEIReadModuleStatus
HEIE_IO_ERROR: Final = 0x9000
HEIE_IO_WARNING: Final = 0xA000
HEIE_IO_INFO: Final = 0xC000
HEIW_FIRST_WARNING: Final = 0x2000
HEIW_LAST_WARNING: Final = 0x2FFF
# success, after a retry
HEIW_RETRY: Final = 0x2000
# The modules' statuses. An I/O call adds 0x8000 to them.
HEIE_ICMP_PKT_FOUND: Final = 65
HEIE_ARP_PKT_FOUND: Final = 66
HEIE_TYPE_NOT_HANDLED: Final = 67
HEIE_LINK_SENSE_TRIGGERED: Final = 68
HEIE_UNK_IP_PACKET: Final = 100
HEIE_UNK_ETHERTYPE: Final = 101
HEIE_UNK_PACKET_TYPE: Final = 102
HEIE_UNK_802X_PACKET_TYPE: Final = 103
HEIE_UNK_LLC_TYPE: Final = 104
HEIE_CRC_DOES_NOT_MATCH: Final = 105
HEIE_CRC_NO_DATA: Final = 106
HEIE_ENET_ADDR_REPROGRAMMED: Final = 107
HEIE_NULL_DATA_POINTER: Final = 108
HEIE_SIZE_ERROR: Final = 109
HEIE_NOT_FOUND: Final = 110
HEIE_INVALID_TYPE: Final = 111
HEIE_RAM_ALREADY_LOCKED: Final = 112
HEIE_INVALID_REQUEST_INT: Final = 113
HEIE_TIMEOUT_ERROR: Final = 114
HEIE_FLASH_PROGRAM_ERROR: Final = 115
HEIE_INVALID_OS: Final = 116
HEIE_INVALID_LOCATION: Final = 117
HEIE_INVALID_SLOT_NUMBER: Final = 118
HEIE_INVALID_DATA: Final = 119
HEIE_MODULE_BUSY: Final = 120
HEIE_CHANNEL_FAILURE: Final = 121
HEIE_UNUSED_CHANNELS_EXIST: Final = 122
HEIE_INVALID_UDP_PORT: Final = 123
HEIE_SHUTDOWN_OS: Final = 124
HEIE_NOT_MY_IP_ADDRESS: Final = 125
HEIE_PROTECTION_ERROR: Final = 126
HEIE_UNK_TYPE_ERROR: Final = 127
HEIE_BACKPLANE_INIT_ERROR: Final = 128
HEIE_UNK_RESPONSE: Final = 129
HEIE_UNK_RXWX_FORMAT: Final = 130
HEIE_UNK_ACK: Final = 131
HEIE_UNK_NAK: Final = 132
HEIE_RANGE_ERROR: Final = 133
HEIE_LENGTH_WARNING: Final = 134
HEIE_INVALID_BASE_NUMBER: Final = 135
HEIE_INVALID_MODULE_TYPE: Final = 136
HEIE_INVALID_OFFSET: Final = 137
HEIE_INVALID_BOOT_VER_FOR_OS: Final = 138
HEIE_BROKEN_TRANSMITTER: Final = 139
HEIE_INVALID_ADDRESS: Final = 140
HEIE_TIMING: Final = 141
HEIE_CHANNEL_FAILURE_MULTI: Final = 142
HEIE_SERIAL_SETUP_ERROR: Final = 143
HEIE_NOT_INITIALIZED: Final = 144
HEIE_INVALID_MODE: Final = 145
HEIE_COMM_FAILURE: Final = 146
HEIE_OPERATION_ABORTED: Final = 147
HEIE_INVALID_RX_CHAR: Final = 148
HEIE_REQUEST_NAKED: Final = 149
HEIE_INVALID_OPERATION: Final = 150
HEIE_VAL_ALREADY_USED: Final = 151
HEIE_MODULE_NOT_RESPONDING: Final = 153
HEIE_BASE_CHANGED: Final = 154
HEIE_MODULE_FAILURE: Final = 155
HEIE_PARITY_ERROR: Final = 156
HEIE_FRAMING_ERROR: Final = 157
HEIE_OVER_RUN_ERROR: Final = 158
HEIE_BUFFER_OVERFLOW: Final = 159
HEIE_ABORT: Final = 160
HEIE_BUSY: Final = 161
HEIE_DRIVE_TRIP: Final = 162
HEIE_COMMAND_PENDING: Final = 163
HEIE_CHANNELS_UNUSED_0: Final = 200
HEIE_CHANNELS_UNUSED_1: Final = 201
HEIE_CHANNELS_UNUSED_2: Final = 202
HEIE_CHANNELS_UNUSED_3: Final = 203
HEIE_CHANNELS_UNUSED_4: Final = 204
HEIE_CHANNELS_UNUSED_5: Final = 205
HEIE_CHANNELS_UNUSED_6: Final = 206
HEIE_CHANNELS_UNUSED_7: Final = 207
HEIE_CHANNELS_UNUSED_8: Final = 208
HEIE_CHANNELS_UNUSED_9: Final = 209
HEIE_CHANNELS_UNUSED_10: Final = 210
HEIE_CHANNELS_UNUSED_11: Final = 211
HEIE_CHANNELS_UNUSED_12: Final = 212
HEIE_CHANNELS_UNUSED_13: Final = 213
HEIE_CHANNELS_UNUSED_14: Final = 214
HEIE_CHANNELS_UNUSED_15: Final = 215
HEIE_CHANNELS_UNUSED_16: Final = 216
# Setup data types.
# 4 bytes
DT_IP_ADDRESS: Final = 16
# 4 bytes
DT_NODE_NUMBER: Final = 32
# 4 bytes
DT_SUBNET_MASK: Final = 48
# 4 bytes
DT_GATEWAY_ADDRESS: Final = 64
# 4 bytes
DT_ERASE_COUNT: Final = 80
# 8 bytes: SerialSetup
DT_SERIAL_SETUP: Final = 17
# 8 bytes
DT_SET_PARM: Final = 0x8011
# 16 bytes: ErrorLightSetup
DT_SETUP_ERROR_LIGHT: Final = 0x8012
# 32 bytes: StartupSettings
DT_STARTUP_SETTINGS: Final = 19
# 32 bytes
DT_TIME_OF_DAY: Final = 0x8013
# 32 bytes
DT_TYPE_STRING: Final = 51
# 64 bytes: Encryption
DT_ENCRYPT_KEY_FLASH: Final = 20
# 64 bytes: Encryption
DT_ENCRYPT_KEY_RAM: Final = 0x8014
# 64 bytes: ModuleSetup
DT_MODULE_SETUP: Final = 36
# 128 bytes: HEISettings
DT_RXWX_SETTINGS: Final = 21
# 128 bytes: HEISettings
DT_SETTINGS: Final = 21
# 128 bytes: DriveSetup
DT_DRIVE_SETUP: Final = 37
# 256 bytes
DT_NODE_NAME: Final = 22
# 256 bytes
DT_DESCRIPTION: Final = 38
# 256 bytes: LinkMonitor
DT_LINK_MONITOR: Final = 0x8006
# 256 bytes: IPSetup
DT_IP_SETUP: Final = 54
# 256 bytes: WPLCSystemInformation
DT_WPLC_SYS_INFO: Final = 70
# 256 bytes: sERMConfig
DT_ERM_CONFIG: Final = 86
# 256 bytes: sERMInfo
DT_ERM_INFO: Final = 0x8016
# 256 bytes: sDevCommand
DT_DEV_COMMAND: Final = 0x8026
# 512 bytes
DT_BASE_DEF: Final = 23
# 512 bytes
DT_RXWX_NODE_ADDR_1: Final = 39
# 512 bytes
DT_RXWX_NODE_ADDR_2: Final = 55
# 512 bytes
DT_RXWX_NODE_ADDR_3: Final = 71
# 512 bytes: MemoryItemBase
DT_R_W_IO_DEF: Final = 87
# 512 bytes: four sERMDevice
DT_ERM_DEV_00_03: Final = 103
# 512 bytes: four sERMDevice
DT_ERM_DEV_04_07: Final = 119
# 512 bytes: four sERMDevice
DT_ERM_DEV_08_11: Final = 135
# 512 bytes: four sERMDevice
DT_ERM_DEV_12_15: Final = 151
# 4 bytes
DT_RESET: Final = 0x8010
# 32 bytes
DT_BOOT_OS: Final = 35
# 512 bytes
DT_MODULE_INIT_BASE: Final = 0x8057
# Function codes.
FUN_POLLING: Final = 0
FUN_READ_VER_INFO: Final = 1
FUN_READ_SUPPORT_INFO: Final = 2
FUN_READ_DEVICE_INFO: Final = 4
FUN_POLLING_ALL: Final = 5
FUN_WRITE_IO: Final = 6
FUN_READ_IO: Final = 7
FUN_READ_BASE_DEF: Final = 8
FUN_QUERY_SETUP_DATA: Final = 9
FUN_ENUM_SETUP_DATA: Final = 10
FUN_READ_SETUP_DATA: Final = 11
FUN_WRITE_SETUP_DATA: Final = 12
FUN_DELETE_SETUP_DATA: Final = 13
FUN_READ_ETHERNET_STATS: Final = 14
FUN_WRITE_BASE_DEF: Final = 15
FUN_PET_LINK: Final = 20
FUN_ADDRESSED_BROADCAST: Final = 21
FUN_DATA_BROADCAST: Final = 22
FUN_READ_MODULE_STATUS: Final = 23
FUN_INIT_BASE_DEF: Final = 24
FUN_CCM_REQUEST: Final = 25
FUN_KSEQ_REQUEST: Final = 26
FUN_BACKPLANE_REQUEST: Final = 27
FUN_EXTEND_RESPONSE: Final = 28
FUN_ACK: Final = 32
FUN_NAK: Final = 33
FUN_RESPONSE: Final = 34
FUN_SERIAL_PORT: Final = 35
FUN_WRITE_MEMORY: Final = 36
FUN_READ_MEMORY: Final = 37
FUN_ENUM_MEMORY: Final = 38
FUN_ACCESS_MEMORY: Final = 39
FUN_READ_SHARED_RAM: Final = 40
FUN_WRITE_SHARED_RAM: Final = 41
FUN_WRITE_IO_NO_READ: Final = 48
FUN_COMM_RESPONSE: Final = 49
FUN_COMM_REQ_ACK: Final = 50
FUN_COMM_NO_REQ_ACK: Final = 51
FUN_RUN_PROGRAM: Final = 52
FUN_REMOTE_API: Final = 53
FUN_NOTIFY: Final = 54
FUN_COMPLETION: Final = 55
FUN_PROXY: Final = 56
FUN_QUERY_RESPONSE: Final = 85
FUN_USER_CONFIG_PANEL: Final = 96
FUN_WRITE_CONFIG_DATA: Final = 97
FUN_READ_CONFIG_DATA: Final = 98
FUN_UNSUPPORTED: Final = 153
FUN_SET_OS_LOAD: Final = 249
FUN_REBOOT: Final = 250
# Version and defaults.
HEIAPIVERSION: Final = 3
PACKET_HEADER_SIZE: Final = 9
DefDevTimeout: Final = 100
DefDevRetrys: Final = 3
HEIAPIVERSIONSTRING: Final = "3"
DefDevUseAddressedBroadcast: Final = 0
# Transports.
HEIT_HOST: Final = 1
HEIT_IPX: Final = 2
HEIT_WINSOCK: Final = 4
HEIT_OTHER_TRANSPORT: Final = 8
HEIT_UNIX: Final = 16
HEIT_SERIAL: Final = 32
# Protocols.
HEIP_HOST: Final = 1
HEIP_IPX: Final = 2
HEIP_IP: Final = 3
HEIP_SERIAL: Final = 4
# Encryption.
HEIEN_NONE: Final = 0
HEIEN_A1: Final = 1
# Status masks.
MASK_DEVICE_ERROR: Final = 0x1000
MASK_DEVICE_WARNING: Final = 0x2000
MASK_DEVICE_INFO: Final = 0x4000
# Module types.
MT_EBC: Final = 0
MT_ECOM: Final = 1
MT_WPLC: Final = 2
MT_DRIVE: Final = 3
MT_ERMA: Final = 4
MT_CTRIO: Final = 5
MT_AVG_DISP: Final = 6
MT_PBC: Final = 7
MT_PBCC: Final = 8
MT_UNK: Final = 255
# Module families, by module type.
MF_005: Final = 0
MF_205: Final = 2
MF_305: Final = 3
MF_405: Final = 4
MF_TERM: Final = 10
MF_100_SERIES: Final = 1
MF_J300: Final = 2
MF_300_SERIES: Final = 3
MF_GS: Final = 4
MF_EZ_TOUCH: Final = 1
# Memory types.
MT_KOYO_V: Final = 512
MT_KOYO_C: Final = 0
MT_KOYO_Z: Final = 288
MT_KOYO_SP: Final = 0x1020
MT_DRIVE_FIRST: Final = 768
MT_HITACHI_D: Final = 768
MT_HITACHI_F: Final = 769
MT_HITACHI_A: Final = 770
MT_HITACHI_B: Final = 771
MT_HITACHI_C: Final = 772
MT_HITACHI_H: Final = 773
MT_HITACHI_O: Final = 774
MT_HITACHI_OP: Final = 775
MT_HITACHI_R: Final = 776
MT_INFO_OFFSET: Final = 256
MT_VALID_IDS_OFFSET: Final = 512
MT_MEMORY_TYPE_STRING: Final = 768
MT_DRIVE_STRING: Final = 1024
MT_VERSION_STRING: Final = 1280
# I/O data formats.
DF_BIT_IN: Final = 3
DF_BIT_OUT: Final = 4
DF_BYTE_IN: Final = 16
DF_BYTE_OUT: Final = 17
DF_WORD_IN: Final = 5
DF_WORD_OUT: Final = 6
DF_DWORD_IN: Final = 8
DF_DWORD_OUT: Final = 9
DF_DOUBLE_IN: Final = 18
DF_DOUBLE_OUT: Final = 19
DF_FLOAT_IN: Final = 20
DF_FLOAT_OUT: Final = 21
DF_CONFIG: Final = 22
# Serial sub-functions.
SPF_WRITE_COMM: Final = 1
SPF_READ_COMM: Final = 2
SPF_RX_AVAILABLE: Final = 3
SPF_RX_FLUSH: Final = 4
SPF_SETUP: Final = 5
SPF_TX_LEFT: Final = 6
SPF_READ_SETUP: Final = 7
SPF_ACCESS_COMM: Final = 8
SPF_TX_FLUSH: Final = 9
# HEIAccessComm commands.
SPC_WRITE_PORT: Final = 1
SPC_READ_PORT: Final = 2
SPC_RX_FLUSH: Final = 4
SPC_TX_FLUSH: Final = 9
SPC_ERROR: Final = 128
SPC_READ_RESPONSE: Final = 130
SPC_DONE: Final = 255
# Serial settings.
SERIAL_1_STOP_BIT: Final = 0
SERIAL_2_STOP_BITS: Final = 1
SERIAL_7_DATA_BITS: Final = 0
SERIAL_8_DATA_BITS: Final = 1
SERIAL_NO_PARITY: Final = 0
SERIAL_ODD_PARITY: Final = 2
SERIAL_EVEN_PARITY: Final = 3
SERIAL_SLAVE: Final = 0
SERIAL_MASTER: Final = 1
SERIAL_PROXY: Final = 1
SERIAL_NO_RTS: Final = 0
SERIAL_USE_RTS: Final = 1
# Memory access.
ACCESS_READ: Final = 0
ACCESS_WRITE: Final = 1
# Rescan.
RESCAN_LEAVE_IMAGE_RAM: Final = 0
RESCAN_CLEAR_IMAGE_RAM: Final = 1
# Run relay.
RRM_LINK_GOOD: Final = 0
RRM_LINK_NOT_GOOD: Final = 1
RRM_POWERUP_ON: Final = 2
RRM_MANUAL_ON: Final = 3
RRM_DRIVE_COMM_BAD: Final = 4
# Error light.
ELS_OFF: Final = 0
ELS_SET: Final = 1
ELS_CYCLE: Final = 2
# IP setup flags.
IPF_USE_BRAM_SETUP: Final = 1
IPF_USE_ZERO_BCAST: Final = 2
IPF_ENABLE_DHCP: Final = 4
IPF_USE_DNS: Final = 8
IPF_USE_WINS: Final = 16
# Reset and parameters.
RESET_DRIVE_RELAY: Final = 1
PARM_RETURN_SYS_ERRORS: Final = 1
# WinPLC.
WPLC_FLAG_BATT_LOW: Final = 1
WPLC_LED_POWER: Final = 1
WPLC_LED_RUN: Final = 2
# ERM data areas.
DATA_SIZE_INFO: Final = 0
DATA_INPUT: Final = 1
DATA_OUTPUT: Final = 2
DATA_DESCRIPTION: Final = 3
DATA_COMMAND: Final = 4
DATA_ERMINFO: Final = 5
# ERM commands.
DEV_CMD_REINIT: Final = 1
DEV_CMD_RESET_STATS: Final = 2
DEV_CMD_RESET_ERROR: Final = 3
COMMAND_PROCESS_IO: Final = 1
COMMAND_ABORT: Final = 2
COMMAND_PROCESS_COMMAND_BUFFER: Final = 3
# ERM configuration.
BIT_INPUT: Final = 0
BIT_OUTPUT: Final = 1
WORD_INPUT: Final = 2
WORD_OUTPUT: Final = 3
AM_NODENUM: Final = 1
AM_NAME: Final = 2
AM_IPADDR: Final = 3
AM_ETHER: Final = 4
IF_UNDEFINED: Final = 0
IF_PLC: Final = 1
IF_WINPLC: Final = 2
ERM_FLAG_IGNORE_WARNINGS: Final = 1
ERM_FLAG_AUTO_HOT_SWAP: Final = 2
FT_802_2: Final = 1
FT_802_3: Final = 2
FT_ETHER_II: Final = 3
MAX_ERM_DEVICES: Final = 16
# ERM errors.
ERM_CONFIG_ERROR_BITS_IN_TOO_FEW: Final = 1
ERM_CONFIG_ERROR_BITS_OUT_TOO_FEW: Final = 2
ERM_CONFIG_ERROR_BITS_IN_OVERLAPS_SYS_DATA: Final = 3
ERM_CONFIG_ERROR_BITS_OUT_OVERLAPS_SYS_DATA: Final = 4
ERM_MULTIPLE_DEVICES_WITH_SAME_NODE_NUM: Final = 5
ERM_MULTIPLE_DEVICES_WITH_SAME_IP_ADDRESS: Final = 6
ERM_MODULE_NOT_RESPONDING: Final = 7
ERM_MODULE_NOT_SUPPORTED: Final = 8
ERM_MODULE_TIMEOUT: Final = 9
ERM_MODULE_NO_GATEWAY_ADDRESS: Final = 13
ERM_NO_SUBNET_MASK: Final = 14
ERM_MODULE_MISMATCHED_MODULE_IDS: Final = 15
ERM_MODULE_INCORRECT_BITS_IN: Final = 16
ERM_MODULE_INCORRECT_BITS_OUT: Final = 17
ERM_MODULE_INCORRECT_WORDS_IN: Final = 18
ERM_MODULE_INCORRECT_WORDS_OUT: Final = 19
ERM_MODULE_BASE_DEF_ERROR: Final = 20
ERM_CONFIG_MISSING: Final = 21
ERM_MODULE_BASE_DEF_BUFFER_OVERFLOW: Final = 22
ERM_MODULE_BASE_DEF_OVERFLOW: Final = 23
ERM_MODULE_WRITE_PACKET_BUFFER_OVERFLOW: Final = 24
ERM_MODULE_WRITE_PACKET_OVERFLOW: Final = 25
ERM_CONFIG_IO_BUFFER_OVERFLOW: Final = 26
ERM_CONFIG_ERROR_WORDS_IN_TOO_FEW: Final = 27
ERM_CONFIG_ERROR_WORDS_OUT_TOO_FEW: Final = 28
ERM_BPERROR_OBJ_NOT_FOUND: Final = 221
ERM_BPERROR_UNK_PLC_FAMILY: Final = 223
ERM_BPERROR_INVALID_STATUS: Final = 224
ERM_BPERROR_CCM_CODEERROR: Final = 225
ERM_BPERROR_CCM_ERROR: Final = 226
ERM_BPERROR_TIMEOUT: Final = 227
ERM_BPERROR_NO_MORE_OBJECTS: Final = 228
ERM_BPERROR_INVALID_REQUEST: Final = 231
# Drives.
FIELD_NORMAL: Final = 0
FIELD_CODE: Final = 1
FIELD_BIT: Final = 2
MAG_00001: Final = 0
MAG_00010: Final = 1
MAG_00100: Final = 2
MAG_01000: Final = 3
L100: Final = 1
SJ100: Final = 2
J300: Final = 3
SJ300: Final = 4
GS1: Final = 1
GS2: Final = 2
GS3: Final = 3
GS4: Final = 4
# EZ-Ethernet.
MAX_PGM_DATA_LEN: Final = 255
MAX_ERR_MSG_SZ: Final = 40
MAC_LEN: Final = 6
SPARE_BYTES: Final = 4
NO_ERROR: Final = 0


class Encryption(ctypes.Structure):
    """With Algorithm HEIEN_A1, requests are XORed with the bytes of Key before its first zero."""

    Algorithm: int
    Unused: ctypes.Array[c_uint8]
    Key: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Algorithm", c_uint8),
        ("Unused", c_uint8 * 3),
        ("Key", c_uint8 * 60),
    ]


class ENetAddress_AddressHost(ctypes.Structure):
    Family: int
    Nodenum: ctypes.Array[c_uint8]
    LANNum: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Family", c_int16),
        ("Nodenum", c_uint8 * 6),
        ("LANNum", c_uint16),
    ]


class ENetAddress_AddressIPX(ctypes.Structure):
    Family: int
    Netnum: ctypes.Array[c_uint8]
    Nodenum: ctypes.Array[c_uint8]
    Socket: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Family", c_int16),
        ("Netnum", c_uint8 * 4),
        ("Nodenum", c_uint8 * 6),
        ("Socket", c_uint16),
    ]


class ENetAddress_AddressIP_AddressingType_bAddr(ctypes.Structure):
    b1: int
    b2: int
    b3: int
    b4: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("b1", c_uint8),
        ("b2", c_uint8),
        ("b3", c_uint8),
        ("b4", c_uint8),
    ]


class ENetAddress_AddressIP_AddressingType_wAddr(ctypes.Structure):
    w1: int
    w2: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("w1", c_uint16),
        ("w2", c_uint16),
    ]


class ENetAddress_AddressIP_AddressingType(ctypes.Union):
    bAddr: ENetAddress_AddressIP_AddressingType_bAddr
    wAddr: ENetAddress_AddressIP_AddressingType_wAddr
    lAddr: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("bAddr", ENetAddress_AddressIP_AddressingType_bAddr),
        ("wAddr", ENetAddress_AddressIP_AddressingType_wAddr),
        ("lAddr", c_uint32),
    ]


class ENetAddress_AddressIP(ctypes.Structure):
    # 2
    Family: int
    # 0x7070; another port goes in network order
    Port: int
    AddressingType: ENetAddress_AddressIP_AddressingType
    Zero: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Family", c_int16),
        ("Port", c_uint16),
        ("AddressingType", ENetAddress_AddressIP_AddressingType),
        ("Zero", c_uint8 * 8),
    ]


class ENetAddress(ctypes.Union):
    """A local address to send from. Only AddressIP is supported."""

    AddressHost: ENetAddress_AddressHost
    AddressIPX: ENetAddress_AddressIPX
    AddressIP: ENetAddress_AddressIP
    Raw: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("AddressHost", ENetAddress_AddressHost),
        ("AddressIPX", ENetAddress_AddressIPX),
        ("AddressIP", ENetAddress_AddressIP),
        ("Raw", c_uint8 * 20),
    ]


class HEITransport(ctypes.Structure):
    """
    Set Transport and Protocol, then call HEIOpenTransport. Set a key after that, and before HEIOpenDevice.
    """

    # HEIT_WINSOCK, HEIT_UNIX or HEIT_SERIAL
    Transport: int
    # HEIP_IP or HEIP_SERIAL
    Protocol: int
    Encrypt: Encryption
    pSourceAddress: int | None
    Reserved: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Transport", c_uint16),
        ("Protocol", c_uint16),
        ("Encrypt", Encryption),
        ("pSourceAddress", c_void_p),
        ("Reserved", c_uint8 * 48),
    ]


class HEIDevice_Address_AddressHost(ctypes.Structure):
    Family: int
    Nodenum: ctypes.Array[c_uint8]
    LANNum: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Family", c_int16),
        ("Nodenum", c_uint8 * 6),
        ("LANNum", c_uint16),
    ]


class HEIDevice_Address_AddressIPX(ctypes.Structure):
    Family: int
    Netnum: ctypes.Array[c_uint8]
    Nodenum: ctypes.Array[c_uint8]
    Socket: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Family", c_int16),
        ("Netnum", c_uint8 * 4),
        ("Nodenum", c_uint8 * 6),
        ("Socket", c_uint16),
    ]


class HEIDevice_Address_AddressIP_AddressingType_bAddr(ctypes.Structure):
    b1: int
    b2: int
    b3: int
    b4: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("b1", c_uint8),
        ("b2", c_uint8),
        ("b3", c_uint8),
        ("b4", c_uint8),
    ]


class HEIDevice_Address_AddressIP_AddressingType_wAddr(ctypes.Structure):
    w1: int
    w2: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("w1", c_uint16),
        ("w2", c_uint16),
    ]


class HEIDevice_Address_AddressIP_AddressingType(ctypes.Union):
    bAddr: HEIDevice_Address_AddressIP_AddressingType_bAddr
    wAddr: HEIDevice_Address_AddressIP_AddressingType_wAddr
    lAddr: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("bAddr", HEIDevice_Address_AddressIP_AddressingType_bAddr),
        ("wAddr", HEIDevice_Address_AddressIP_AddressingType_wAddr),
        ("lAddr", c_uint32),
    ]


class HEIDevice_Address_AddressIP(ctypes.Structure):
    # 2
    Family: int
    # 0x7070; another port goes in network order
    Port: int
    AddressingType: HEIDevice_Address_AddressIP_AddressingType
    Zero: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Family", c_int16),
        ("Port", c_uint16),
        ("AddressingType", HEIDevice_Address_AddressIP_AddressingType),
        ("Zero", c_uint8 * 8),
    ]


class HEIDevice_Address_AddressSerial(ctypes.Structure):
    # 1 is COM1
    CommPort: int
    ByteSize: int
    # 0 none, 1 odd, 2 even, 3 mark, 4 space
    Parity: int
    # 0 one, 2 two
    StopBits: int
    Baud: int
    hLocal: int | None

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("CommPort", c_uint8),
        ("ByteSize", c_uint8),
        ("Parity", c_uint8),
        ("StopBits", c_uint8),
        ("Baud", c_uint32),
        ("hLocal", c_void_p),
    ]


class HEIDevice_Address(ctypes.Union):
    AddressHost: HEIDevice_Address_AddressHost
    AddressIPX: HEIDevice_Address_AddressIPX
    AddressIP: HEIDevice_Address_AddressIP
    AddressSerial: HEIDevice_Address_AddressSerial
    # Raw[19] is 1 while the module has no IP address
    Raw: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("AddressHost", HEIDevice_Address_AddressHost),
        ("AddressIPX", HEIDevice_Address_AddressIPX),
        ("AddressIP", HEIDevice_Address_AddressIP),
        ("AddressSerial", HEIDevice_Address_AddressSerial),
        ("Raw", c_uint8 * 20),
    ]


class HEIDevice(ctypes.Structure):
    """Discovery fills in Address and ENetAddress, or the program does. It may be moved and copied."""

    Address: HEIDevice_Address
    # the program's own
    wParam: int
    # the program's own
    dwParam: int
    # ms for each attempt; may be changed between calls
    Timeout: int
    # further attempts; may be changed between calls
    Retrys: int
    ENetAddress: ctypes.Array[c_uint8]
    RetryCount: int
    BadCRCCount: int
    LatePacketCount: int
    # I/O and PLC requests do not wait; see HEIGetResponse
    ParallelPackets: int
    # from here to LastAppVal: the library's own
    UseAddressedBroadcast: int
    UseBroadcast: int
    _dwParam: int
    DataOffset: int
    _pTransport: int | None
    SizeOfData: int
    pData: int | None
    pBuffer: int | None
    LastAppVal: int
    # 1 sends each request through an ERM to one of its slaves
    UseProxy: int
    ProxyBase: int
    ProxySlot: int
    ProxyDevNum: int
    Reserved: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Address", HEIDevice_Address),
        ("wParam", c_uint16),
        ("dwParam", c_uint32),
        ("Timeout", c_uint16),
        ("Retrys", c_uint16),
        ("ENetAddress", c_uint8 * 6),
        ("RetryCount", c_uint16),
        ("BadCRCCount", c_uint16),
        ("LatePacketCount", c_uint16),
        ("ParallelPackets", c_int32),
        ("UseAddressedBroadcast", c_int32),
        ("UseBroadcast", c_int32),
        ("_dwParam", c_uint32),
        ("DataOffset", c_uint16),
        ("_pTransport", c_void_p),
        ("SizeOfData", c_int32),
        ("pData", c_void_p),
        ("pBuffer", c_void_p),
        ("LastAppVal", c_uint16),
        ("UseProxy", c_uint8),
        ("ProxyBase", c_uint8),
        ("ProxySlot", c_uint8),
        ("ProxyDevNum", c_uint8),
        ("Reserved", c_uint8 * 44),
    ]


class MemRefDetail(ctypes.Structure):
    """One read or write of HEIAccessMemory."""

    Direction: int
    Type: int
    Offset: int
    NumBytes: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Direction", c_uint8),
        ("Type", c_uint16),
        ("Offset", c_uint32),
        ("NumBytes", c_uint16),
    ]


class MemRef(ctypes.Structure):
    """A MemRefDetail and its data."""

    Detail: MemRefDetail
    pBuffer: int | None

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Detail", MemRefDetail),
        ("pBuffer", c_void_p),
    ]


class NODELIST(ctypes.Structure):
    """From EZGetNodeList."""

    Name: ctypes.Array[c_uint8]
    Node_ID: ctypes.Array[c_uint8]
    pDevice: int | None

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Name", c_uint8 * 20),
        ("Node_ID", c_uint8 * 2),
        ("pDevice", c_void_p),
    ]


class CNTL_BUF(ctypes.Structure):
    """The start of a PGM_BUF."""

    TaskCode: int
    PanelLock: int
    AdapterLock: int
    InStatus: int
    OutStatus: int
    Seq: int
    ErrorOffset: int
    ItemCnt: ctypes.Array[c_uint8]
    ErrMsg: ctypes.Array[c_uint8]
    EcomOffset: int
    Mac: ctypes.Array[c_uint8]
    Spare: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("TaskCode", c_uint8),
        ("PanelLock", c_uint8),
        ("AdapterLock", c_uint8),
        ("InStatus", c_uint8),
        ("OutStatus", c_uint8),
        ("Seq", c_int8),
        ("ErrorOffset", c_uint8),
        ("ItemCnt", c_uint8 * 2),
        ("ErrMsg", c_uint8 * 40),
        ("EcomOffset", c_uint8),
        ("Mac", c_uint8 * 6),
        ("Spare", c_uint8 * 4),
    ]


class PGM_BUF(ctypes.Structure):
    """For EZSendPacket."""

    CntlBuf: CNTL_BUF
    PgmData: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("CntlBuf", CNTL_BUF),
        ("PgmData", c_uint8 * 255),
    ]


class StartupSettings(ctypes.Structure):
    """DT_STARTUP_SETTINGS."""

    IgnoreUserMain: int
    IgnoreVbUserMain: int
    IgnoreDebugMsg: int
    UnusedBits: int
    UnusedBytes: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("IgnoreUserMain", c_uint32, 1),
        ("IgnoreVbUserMain", c_uint32, 1),
        ("IgnoreDebugMsg", c_uint32, 1),
        ("UnusedBits", c_uint32, 29),
        ("UnusedBytes", c_uint8 * 28),
    ]


class EthernetStats(ctypes.Structure):
    """From HEIReadEthernetStats. Old firmware sends the first 14 bytes."""

    SizeofEthernetStats: int
    MissedFrameCount: int
    TransmitCollisionCount: int
    DiscardedPackets: int
    BadCRCCount: int
    UnknownTypeCount: int
    SendErrorCount: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("SizeofEthernetStats", c_uint16),
        ("MissedFrameCount", c_uint32),
        ("TransmitCollisionCount", c_uint32),
        ("DiscardedPackets", c_uint32),
        ("BadCRCCount", c_uint32),
        ("UnknownTypeCount", c_uint32),
        ("SendErrorCount", c_uint32),
    ]


class SupportDef(ctypes.Structure):
    """From HEIReadSupportInfo."""

    Version: int
    Bytes2Follow: int
    SUP_FUN_POLLING: int
    SUP_FUN_READ_VER_INFO: int
    SUP_FUN_READ_SUPPORT_INFO: int
    SUP_FUN_READ_DEVICE_INFO: int
    SUP_FUN_POLLING_ALL: int
    SUP_FUN_WRITE_IO: int
    SUP_FUN_READ_IO: int
    SUP_FUN_READ_BASE_DEF: int
    SUP_FUN_ENUM_SETUP_DATA: int
    SUP_FUN_READ_SETUP_DATA: int
    SUP_FUN_WRITE_SETUP_DATA: int
    SUP_FUN_DELETE_SETUP_DATA: int
    SUP_FUN_READ_ETHERNET_STATS: int
    SUP_FUN_PET_LINK: int
    SUP_FUN_ADDRESSED_BROADCAST: int
    SUP_FUN_READ_MODULE_STATUS: int
    SUP_FUN_EXTENDED: int
    SUP_FUN_QUERY_SETUP_DATA: int
    SUP_FUN_INIT_BASE_DEF: int
    SUP_FUN_DATA_BROADCAST: int
    SUP_FUN_CCM_REQUEST: int
    SUP_FUN_KSEQ_REQUEST: int
    SUP_FUN_BACKPLANE_REQUEST: int
    SUP_FUN_WRITE_BASE_DEF: int
    SUP_FUN_EXTEND_RESPONSE: int
    SUP_FUN_ACK: int
    SUP_FUN_NAK: int
    SUP_FUN_RESPONSE: int
    SUP_FUN_SERIAL_PORT: int
    SUP_FUN_WRITE_MEMORY: int
    SUP_FUN_READ_MEMORY: int
    SUP_FUN_ENUM_MEMORY: int
    SUP_FUN_READ_SHARED_RAM: int
    SUP_FUN_WRITE_SHARED_RAM: int
    SUP_FUN_ACCESS_MEMORY: int
    SUP_FUN_COMM_RESPONSE: int
    SUP_FUN_COMM_REQ_ACK: int
    SUP_FUN_WRITE_IO_NO_READ: int
    SUP_FUN_COMM_NO_REQ_ACK: int
    SUP_FUN_RUN_PROGRAM: int
    SUP_FUN_REMOTE_API: int
    SUP_FUN_NOTIFY: int
    SUP_FUN_COMPLETION: int
    SUP_FUN_SET_OS_LOAD: int
    SUP_FUN_REBOOT: int
    SUP_FUN_EXTEND_RESPONSE_FIX: int
    SUP_NEW_STYLE_IO: int
    SUP_HOT_SWAP: int
    SUP_TCP_IP: int
    SUP_HTTP: int
    UnusedBytes: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Version", c_uint8),
        ("Bytes2Follow", c_uint8),
        ("SUP_FUN_POLLING", c_uint8, 1),
        ("SUP_FUN_READ_VER_INFO", c_uint8, 1),
        ("SUP_FUN_READ_SUPPORT_INFO", c_uint8, 1),
        ("SUP_FUN_READ_DEVICE_INFO", c_uint8, 1),
        ("SUP_FUN_POLLING_ALL", c_uint8, 1),
        ("SUP_FUN_WRITE_IO", c_uint8, 1),
        ("SUP_FUN_READ_IO", c_uint8, 1),
        ("SUP_FUN_READ_BASE_DEF", c_uint8, 1),
        ("SUP_FUN_ENUM_SETUP_DATA", c_uint8, 1),
        ("SUP_FUN_READ_SETUP_DATA", c_uint8, 1),
        ("SUP_FUN_WRITE_SETUP_DATA", c_uint8, 1),
        ("SUP_FUN_DELETE_SETUP_DATA", c_uint8, 1),
        ("SUP_FUN_READ_ETHERNET_STATS", c_uint8, 1),
        ("SUP_FUN_PET_LINK", c_uint8, 1),
        ("SUP_FUN_ADDRESSED_BROADCAST", c_uint8, 1),
        ("SUP_FUN_READ_MODULE_STATUS", c_uint8, 1),
        ("SUP_FUN_EXTENDED", c_uint8, 1),
        ("SUP_FUN_QUERY_SETUP_DATA", c_uint8, 1),
        ("SUP_FUN_INIT_BASE_DEF", c_uint8, 1),
        ("SUP_FUN_DATA_BROADCAST", c_uint8, 1),
        ("SUP_FUN_CCM_REQUEST", c_uint8, 1),
        ("SUP_FUN_KSEQ_REQUEST", c_uint8, 1),
        ("SUP_FUN_BACKPLANE_REQUEST", c_uint8, 1),
        ("SUP_FUN_WRITE_BASE_DEF", c_uint8, 1),
        ("SUP_FUN_EXTEND_RESPONSE", c_uint8, 1),
        ("SUP_FUN_ACK", c_uint8, 1),
        ("SUP_FUN_NAK", c_uint8, 1),
        ("SUP_FUN_RESPONSE", c_uint8, 1),
        ("SUP_FUN_SERIAL_PORT", c_uint8, 1),
        ("SUP_FUN_WRITE_MEMORY", c_uint8, 1),
        ("SUP_FUN_READ_MEMORY", c_uint8, 1),
        ("SUP_FUN_ENUM_MEMORY", c_uint8, 1),
        ("SUP_FUN_READ_SHARED_RAM", c_uint8, 1),
        ("SUP_FUN_WRITE_SHARED_RAM", c_uint8, 1),
        ("SUP_FUN_ACCESS_MEMORY", c_uint8, 1),
        ("SUP_FUN_COMM_RESPONSE", c_uint8, 1),
        ("SUP_FUN_COMM_REQ_ACK", c_uint8, 1),
        ("SUP_FUN_WRITE_IO_NO_READ", c_uint8, 1),
        ("SUP_FUN_COMM_NO_REQ_ACK", c_uint8, 1),
        ("SUP_FUN_RUN_PROGRAM", c_uint8, 1),
        ("SUP_FUN_REMOTE_API", c_uint8, 1),
        ("SUP_FUN_NOTIFY", c_uint8, 1),
        ("SUP_FUN_COMPLETION", c_uint8, 1),
        ("SUP_FUN_SET_OS_LOAD", c_uint8, 1),
        ("SUP_FUN_REBOOT", c_uint8, 1),
        ("SUP_FUN_EXTEND_RESPONSE_FIX", c_uint8, 1),
        ("SUP_NEW_STYLE_IO", c_uint8, 1),
        ("SUP_HOT_SWAP", c_uint8, 1),
        ("SUP_TCP_IP", c_uint8, 1),
        ("SUP_HTTP", c_uint8, 1),
        ("UnusedBytes", c_uint8 * 9),
    ]


class WPLCSystemInformation(ctypes.Structure):
    """DT_WPLC_SYS_INFO."""

    Flags: int
    RAMSize: int
    FlashSize: int
    BattRAMSize: int
    DipSwitches: int
    LEDs: int
    OSSize: int
    FFSTotal: int
    FFSFree: int
    RAMPercentFree: int
    RAMPhysicalFree: int
    VendorID: int
    CPUClockFrequency: int
    ENetAddress: ctypes.Array[c_uint8]
    Unused: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Flags", c_uint32),
        ("RAMSize", c_uint32),
        ("FlashSize", c_uint32),
        ("BattRAMSize", c_uint32),
        ("DipSwitches", c_uint32),
        ("LEDs", c_uint32),
        ("OSSize", c_uint32),
        ("FFSTotal", c_uint32),
        ("FFSFree", c_uint32),
        ("RAMPercentFree", c_uint32),
        ("RAMPhysicalFree", c_uint32),
        ("VendorID", c_uint32),
        ("CPUClockFrequency", c_uint32),
        ("ENetAddress", c_uint8 * 6),
        ("Unused", c_uint8 * 198),
    ]


class sERMDevice_Address_Union0(ctypes.Union):
    EtherAddr: ctypes.Array[c_uint8]
    Nodenum: int
    IPAddr: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("EtherAddr", c_uint8 * 6),
        ("Nodenum", c_uint32),
        ("IPAddr", c_uint8 * 4),
    ]


class sERMDevice_Address_Union3(ctypes.Union):
    FrameType: int
    GatewayAddress: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("FrameType", c_uint8),
        ("GatewayAddress", c_uint8 * 4),
    ]


class sERMDevice_Address(ctypes.Structure):
    Union0: sERMDevice_Address_Union0
    Netnum: ctypes.Array[c_uint8]
    Port: int
    Union3: sERMDevice_Address_Union3

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _anonymous_ = ["Union0", "Union3"]
    _fields_ = [
        ("Union0", sERMDevice_Address_Union0),
        ("Netnum", c_uint8 * 4),
        ("Port", c_uint16),
        ("Union3", sERMDevice_Address_Union3),
    ]


class sERMDevice(ctypes.Structure):
    """One of an ERM's slaves, in DT_ERM_DEV_*."""

    AddressMode: int
    Protocol: int
    Address: sERMDevice_Address
    Timeout: int
    Retrys: int
    ModuleIDs: ctypes.Array[c_uint8]
    Flags: int
    DataOffsets: ctypes.Array[c_uint16]
    DataSizes: ctypes.Array[c_uint16]
    WatchDog: int
    PetFrequency: int
    FailuresBeforeStandby: int
    Reserved: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("AddressMode", c_uint8),
        ("Protocol", c_uint8),
        ("Address", sERMDevice_Address),
        ("Timeout", c_uint16),
        ("Retrys", c_uint16),
        ("ModuleIDs", c_uint8 * 32),
        ("Flags", c_uint16),
        ("DataOffsets", c_uint16 * 4),
        ("DataSizes", c_uint16 * 4),
        ("WatchDog", c_uint16),
        ("PetFrequency", c_uint16),
        ("FailuresBeforeStandby", c_uint16),
        ("Reserved", c_uint8 * 50),
    ]


class sERMConfig(ctypes.Structure):
    """DT_ERM_CONFIG."""

    Version: int
    Interface: int
    PLCAddresses: ctypes.Array[c_uint16]
    PLCDataSizes: ctypes.Array[c_uint16]
    StandbyCycleTime: int
    NotSupportedCycleTime: int
    AssumePLCScanTime: int
    Unused: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Version", c_uint8),
        ("Interface", c_uint8),
        ("PLCAddresses", c_uint16 * 4),
        ("PLCDataSizes", c_uint16 * 4),
        ("StandbyCycleTime", c_uint32),
        ("NotSupportedCycleTime", c_uint32),
        ("AssumePLCScanTime", c_uint16),
        ("Unused", c_uint8 * 228),
    ]


class sERMDeviceInfo(ctypes.Structure):
    """The state of one of an ERM's slaves."""

    State: int
    Supported: int
    GotAddressInfo: int
    ARPReplyPending: int
    GotBaseDef: int
    GotSupportInfo: int
    GotWatchDogSetupAck: int
    GotWatchDogSetupComplete: int
    TotalRetrys: int
    LastError: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("State", c_uint8),
        ("Supported", c_uint8, 1),
        ("GotAddressInfo", c_uint8, 1),
        ("ARPReplyPending", c_uint8, 1),
        ("GotBaseDef", c_uint8, 1),
        ("GotSupportInfo", c_uint8, 1),
        ("GotWatchDogSetupAck", c_uint8, 1),
        ("GotWatchDogSetupComplete", c_uint8, 1),
        ("TotalRetrys", c_uint16),
        ("LastError", c_uint16),
    ]


class sERMInfo(ctypes.Structure):
    """DT_ERM_INFO."""

    Version: int
    AutoDetectedInterface: int
    PLCType: int
    BytesInUsedByERM: int
    BytesOutUsedByERM: int
    DeviceInfo: ctypes.Array[sERMDeviceInfo]
    Error: int
    Status: int
    RunMode: int
    ERMState: int
    MinScan: int
    MaxScan: int
    TotalScans: int
    TotalTime: int
    ReadRetrys: int
    WriteRetrys: int
    DeviceRetrys: int
    DeviceTime: int
    Base: int
    Slot: int
    EthernetAddress: ctypes.Array[c_uint8]
    Unused: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Version", c_uint8),
        ("AutoDetectedInterface", c_uint8),
        ("PLCType", c_uint8),
        ("BytesInUsedByERM", c_uint8),
        ("BytesOutUsedByERM", c_uint8),
        ("DeviceInfo", sERMDeviceInfo * 16),
        ("Error", c_uint16),
        ("Status", c_uint16),
        ("RunMode", c_uint8, 1),
        ("ERMState", c_uint8),
        ("MinScan", c_uint16),
        ("MaxScan", c_uint16),
        ("TotalScans", c_uint32),
        ("TotalTime", c_uint32),
        ("ReadRetrys", c_uint32),
        ("WriteRetrys", c_uint32),
        ("DeviceRetrys", c_uint32),
        ("DeviceTime", c_uint32),
        ("Base", c_uint8),
        ("Slot", c_uint8),
        ("EthernetAddress", c_uint8 * 6),
        ("Unused", c_uint8 * 113),
    ]


class sDevCommand(ctypes.Structure):
    """DT_DEV_COMMAND."""

    Version: int
    Command: int
    Data: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Version", c_uint8),
        ("Command", c_uint8),
        ("Data", c_uint8 * 254),
    ]


class SerialSetup(ctypes.Structure):
    """A BaudRate of 0 turns the port off. The delays count 2 ms."""

    BaudRate: int
    StopBits: int
    DataBits: int
    Parity: int
    Mode: int
    UseRTS: int
    Reserved: int
    PreTransmitDelay: int
    PostTransmitDelay: int
    Unused: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("BaudRate", c_uint32),
        ("StopBits", c_uint8, 1),
        ("DataBits", c_uint8, 1),
        ("Parity", c_uint8, 2),
        ("Mode", c_uint8, 1),
        ("UseRTS", c_uint8, 1),
        ("Reserved", c_uint8, 2),
        ("PreTransmitDelay", c_uint8),
        ("PostTransmitDelay", c_uint8),
        ("Unused", c_uint8),
    ]


class IPSetup(ctypes.Structure):
    """DT_IP_SETUP."""

    Flags: int
    Gateway: ctypes.Array[c_uint8]
    IPAddress: ctypes.Array[c_uint8]
    Subnet: ctypes.Array[c_uint8]
    DNSAddr: ctypes.Array[c_uint8]
    WINSAddr: ctypes.Array[c_uint8]
    Unused: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Flags", c_uint32),
        ("Gateway", c_uint8 * 16),
        ("IPAddress", c_uint8 * 16),
        ("Subnet", c_uint8 * 16),
        ("DNSAddr", c_uint8 * 16),
        ("WINSAddr", c_uint8 * 16),
        ("Unused", c_uint8 * 172),
    ]


class ErrorLightSetup(ctypes.Structure):
    """DT_SETUP_ERROR_LIGHT."""

    Mode: int
    InitVal: int
    OnTime: int
    OffTime: int
    Num: int
    Val1: int
    Val2: int
    Val3: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Mode", c_uint16),
        ("InitVal", c_uint16),
        ("OnTime", c_uint16),
        ("OffTime", c_uint16),
        ("Num", c_uint16),
        ("Val1", c_uint16),
        ("Val2", c_uint16),
        ("Val3", c_uint16),
    ]


class VersionDef(ctypes.Structure):
    """One firmware version."""

    MajorVersion: int
    MinorVersion: int
    BuildVersion: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("MajorVersion", c_uint8),
        ("MinorVersion", c_uint8),
        ("BuildVersion", c_uint16),
    ]


class VersionInfoDef(ctypes.Structure):
    """From HEIReadVersionInfo."""

    SizeofVersionInfo: int
    BootVersion: VersionDef
    OSVersion: VersionDef
    NumOSExtensions: int
    OSExt: ctypes.Array[VersionDef]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("SizeofVersionInfo", c_uint8),
        ("BootVersion", VersionDef),
        ("OSVersion", VersionDef),
        ("NumOSExtensions", c_uint8),
        ("OSExt", VersionDef * 10),
    ]


class DeviceDef(ctypes.Structure):
    """From HEIReadDeviceDef. Sizes are in KiB; EtherSpeed is 0 for 10 Mbit and 1 for 100."""

    PLCFamily: int
    Unused1: int
    ModuleType: int
    StatusCode: int
    EthernetAddress: ctypes.Array[c_uint8]
    RamSize: int
    FlashSize: int
    DIPSettings: int
    MediaType: int
    EPFCount: int
    RunRelay: int
    BattLow: int
    UnusedBits: int
    BattRamSize: int
    ExtraDIPS: int
    ModelNumber: int
    EtherSpeed: int
    PLDRev: ctypes.Array[c_uint8]
    Unused: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("PLCFamily", c_uint8),
        ("Unused1", c_uint8),
        ("ModuleType", c_uint8),
        ("StatusCode", c_uint8),
        ("EthernetAddress", c_uint8 * 6),
        ("RamSize", c_uint16),
        ("FlashSize", c_uint16),
        ("DIPSettings", c_uint8),
        ("MediaType", c_uint8),
        ("EPFCount", c_uint32),
        ("RunRelay", c_uint8, 1),
        ("BattLow", c_uint8, 1),
        ("UnusedBits", c_uint8, 6),
        ("BattRamSize", c_uint16),
        ("ExtraDIPS", c_uint8),
        ("ModelNumber", c_uint8),
        ("EtherSpeed", c_uint8),
        ("PLDRev", c_uint8 * 2),
        ("Unused", c_uint8 * 14),
    ]


class LinkMonitor(ctypes.Structure):
    """
    DT_LINK_MONITOR. After Timeout ms of silence (0: never), Mode 0 clears the outputs and 1 writes Data.
    """

    Timeout: int
    Mode: int
    Data: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Timeout", c_uint32),
        ("Mode", c_uint8),
        ("Data", c_uint8 * 251),
    ]


class MemoryTypeDef(ctypes.Structure):
    """From HEIENumMemory. A UnitSize of 0 means 4 bytes."""

    Type: int
    Size: int
    UnitSize: int
    Unused: ctypes.Array[c_uint32]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Type", c_uint16),
        ("Size", c_uint32),
        ("UnitSize", c_uint32),
        ("Unused", c_uint32 * 3),
    ]


class HEISettings(ctypes.Structure):
    """DT_SETTINGS."""

    SizeofSettings: int
    Flags: int
    RXWXACKTimeout: int
    RXWXResponseTimeout: int
    RXWXMaxRetrys: int
    RXWXMaxACKTime: int
    RXWXMaxRSPTime: int
    RXWXACKRetrys: int
    RXWXRSPRetrys: int
    RXWXCompleted: int
    RXWXTimeouts: int
    RXWXOverruns: int
    RXWXErrors: int
    Version: int
    KSeqMaxRetrys: int
    KSeqRetrys: int
    KSeqTimeouts: int
    Unused: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("SizeofSettings", c_uint16),
        ("Flags", c_uint32),
        ("RXWXACKTimeout", c_uint16),
        ("RXWXResponseTimeout", c_uint16),
        ("RXWXMaxRetrys", c_uint16),
        ("RXWXMaxACKTime", c_uint16),
        ("RXWXMaxRSPTime", c_uint16),
        ("RXWXACKRetrys", c_uint32),
        ("RXWXRSPRetrys", c_uint32),
        ("RXWXCompleted", c_uint32),
        ("RXWXTimeouts", c_uint32),
        ("RXWXOverruns", c_uint32),
        ("RXWXErrors", c_uint32),
        ("Version", c_uint8),
        ("KSeqMaxRetrys", c_uint16),
        ("KSeqRetrys", c_uint16),
        ("KSeqTimeouts", c_uint16),
        ("Unused", c_uint8 * 81),
    ]


class ModuleSetup(ctypes.Structure):
    """DT_MODULE_SETUP."""

    RunRelayMode: int
    SerialTimeout: int
    EthernetTimeout: int
    Unused: ctypes.Array[c_uint8]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("RunRelayMode", c_uint8),
        ("SerialTimeout", c_uint32),
        ("EthernetTimeout", c_uint32),
        ("Unused", c_uint8 * 55),
    ]


class DriveSetup(ctypes.Structure):
    """DT_DRIVE_SETUP."""

    ReceiveCharTimeout: ctypes.Array[c_uint16]
    CommandResponseTimeout: ctypes.Array[c_uint16]
    WriteCacheClearTime: int
    TimeoutsBeforeAutoBaud: int
    RTSPreTransmitDelay: int
    RTSPostTransmitDelay: int
    AutoBaudDelay: int
    ProcessSlaveIdle: int
    RetryDelay: int
    Unused: ctypes.Array[c_uint16]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("ReceiveCharTimeout", c_uint16 * 4),
        ("CommandResponseTimeout", c_uint16 * 4),
        ("WriteCacheClearTime", c_uint16),
        ("TimeoutsBeforeAutoBaud", c_uint16),
        ("RTSPreTransmitDelay", c_uint16),
        ("RTSPostTransmitDelay", c_uint16),
        ("AutoBaudDelay", c_uint16),
        ("ProcessSlaveIdle", c_uint16),
        ("RetryDelay", c_uint16),
        ("Unused", c_uint16 * 49),
    ]


class MemoryTypeInfo(ctypes.Structure):
    """One of a drive's parameters."""

    MinVal: int
    MaxVal: int
    Magnitude: int
    RunModeEdit: int
    ReadOnly: int
    FieldType: int
    NumBits: int
    StartBit: int
    Size: int
    Addr: int
    Unused: ctypes.Array[c_uint8]
    NameLength: int
    Name: bytes

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("MinVal", c_uint32),
        ("MaxVal", c_uint32),
        ("Magnitude", c_uint8),
        ("RunModeEdit", c_uint8),
        ("ReadOnly", c_uint8),
        ("FieldType", c_uint8),
        ("NumBits", c_uint8),
        ("StartBit", c_uint8),
        ("Size", c_uint8),
        ("Addr", c_uint16),
        ("Unused", c_uint8 * 13),
        ("NameLength", c_uint16),
        ("Name", c_char * 224),
    ]


class MemoryItem(ctypes.Structure):
    """Names one of a drive's parameters."""

    Type: int
    Id: int

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Type", c_uint16),
        ("Id", c_uint16),
    ]


class MemoryItemSlot(ctypes.Structure):
    """The parameters of one slot."""

    Items: ctypes.Array[MemoryItem]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Items", MemoryItem * 16),
    ]


class MemoryItemBase(ctypes.Structure):
    """DT_R_W_IO_DEF."""

    Slot: ctypes.Array[MemoryItemSlot]

    __slots__ = ()
    _pack_ = 1
    _layout_ = "ms"
    _fields_ = [
        ("Slot", MemoryItemSlot * 8),
    ]


# Gets the whole of a datagram that answers no pending request.
AsyncHandler = cdecl_type(None, POINTER(HEIDevice), POINTER(c_uint8), c_int32)


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16))
def HEIReadBaseDef(pDevice: Memory, pBaseDefInfo: Memory, pSizeOfBaseDefInfo: Memory) -> int:
    """
    Reads which module is in each slot. If the buffer starts with 0xB1, it asks for variable-length records.
    """


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16, Reference(c_uint8), Reference(c_uint16))
def HEIWriteBaseDef(
    pDevice: Memory,
    pInputBaseDef: Memory,
    SizeOfInputBaseDef: int,
    pOutputBaseDef: Memory,
    pSizeOfOutputBaseDef: Memory,
) -> int:
    """
    Stores at most 587 bytes of definitions for modules that cannot be detected, and reads back the whole
    base unless an output pointer is null. It waits up to 30 s more for the flash.
    """


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16))
def HEIInitBaseDef(pDevice: Memory, pBaseDefInfo: Memory, pSizeOfBaseDefInfo: Memory) -> int:
    """Has the controller look at its slots again, and reads the base definition."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint8), Reference(c_uint16))
def HEIRescanBase(pDevice: Memory, RescanFlags: int, pBaseDefInfo: Memory, pSizeOfBaseDefInfo: Memory) -> int:
    """As HEIInitBaseDef, with a RESCAN_ flag."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16))
def HEIReadIO(pDevice: Memory, pData: Memory, DataSize: Memory) -> int:
    """
    Reads the I/O of the base and feeds its watchdog. If the buffer starts with 0xB1, it asks for variable-
    length records. The data is delivered with HEIW_RETRY, HEIE_IO_ERROR, HEIE_IO_WARNING and HEIE_IO_INFO
    too.
    """


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16, Reference(c_uint8), Reference(c_uint16))
def HEIWriteIO(
    pDevice: Memory,
    pData: Memory,
    SizeofData: int,
    pReturnData: Memory,
    pSizeofReturnData: Memory,
) -> int:
    """Writes at most 1190 bytes of output records, then acts as HEIReadIO unless a return pointer is null."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16)
def HEIWriteIONoRead(pDevice: Memory, pData: Memory, SizeofData: int) -> int:
    """As HEIWriteIO, but the module sends no data back."""


@cdecl(c_int32, Reference(c_void_p), Reference(c_void_p), Reference(c_uint16), Reference(c_int32), c_int32)
def HEIReadIOEx(
    apDevice: Memory,
    apData: Memory,
    aSizeofData: Memory,
    aErrorCode: Memory,
    DeviceCount: int,
) -> int:
    """
    HEIReadIO on many devices at once. Each status goes to aErrorCode, and is never HEIW_RETRY. Null devices
    are passed over. Returns 0.
    """


@cdecl(
    c_int32,
    Reference(c_void_p),
    Reference(c_void_p),
    Reference(c_uint16),
    Reference(c_void_p),
    Reference(c_uint16),
    Reference(c_int32),
    c_int32,
)
def HEIWriteIOEx(
    apDevice: Memory,
    apData: Memory,
    aSizeofData: Memory,
    apReturnData: Memory,
    aSizeofReturnData: Memory,
    aErrorCode: Memory,
    DeviceCount: int,
) -> int:
    """
    HEIWriteIO on many devices at once, as HEIReadIOEx. The return arrays and their elements may be null.
    """


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16))
def HEIReadConfigData(pDevice: Memory, pData: Memory, DataSize: Memory) -> int:
    """As HEIReadIO, for the configuration of Terminator analog modules."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16, Reference(c_uint8), Reference(c_uint16))
def HEIWriteConfigData(
    pDevice: Memory,
    pData: Memory,
    SizeofData: int,
    pReturnData: Memory,
    pSizeofReturnData: Memory,
) -> int:
    """As HEIWriteIO, for the configuration of Terminator analog modules."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16), c_int32)
def HEIReadModuleStatus(pDevice: Memory, pData: Memory, DataSize: Memory, Reset: int) -> int:
    """
    Reads each module's errors and warnings. If the buffer starts with 0xB1, it asks for variable-length
    records. With Reset they are cleared, and the request is sent only once.
    """


@cdecl(c_int32, Reference(HEIDevice))
def HEIPetDevice(pDevice: Memory) -> int:
    """Feeds the link watchdog."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8))
def HEIWriteComm(pDevice: Memory, Num2Write: int, pData: Memory) -> int:
    """Queues at most 187 bytes (186 with a port number) on the module's serial port. Sent only once."""


@cdecl(c_int32, Reference(HEIDevice), c_uint8, c_uint16, Reference(c_uint8))
def HEIWriteCommEx(pDevice: Memory, Port: int, Num2Write: int, pData: Memory) -> int:
    """As HEIWriteComm, for a port counted from 1."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint16), Reference(c_uint8))
def HEIReadComm(pDevice: Memory, pNum2Read: Memory, pData: Memory) -> int:
    """Takes at most *pNum2Read received bytes, and sets it to their number. Sent only once."""


@cdecl(c_int32, Reference(HEIDevice), c_uint8, Reference(c_uint16), Reference(c_uint8))
def HEIReadCommEx(pDevice: Memory, Port: int, pNum2Read: Memory, pData: Memory) -> int:
    """As HEIReadComm, for a port counted from 1."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint16))
def HEIGetRXAvailable(pDevice: Memory, pAvailable: Memory) -> int:
    """Counts the received bytes that are waiting."""


@cdecl(c_int32, Reference(HEIDevice), c_uint8, Reference(c_uint16))
def HEIGetRXAvailableEx(pDevice: Memory, Port: int, pAvailable: Memory) -> int:
    """As HEIGetRXAvailable, for a port counted from 1."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint16))
def HEIGetTXLeft(pDevice: Memory, pLeft: Memory) -> int:
    """Counts the bytes that are still to be sent."""


@cdecl(c_int32, Reference(HEIDevice), c_uint8, Reference(c_uint16))
def HEIGetTXLeftEx(pDevice: Memory, Port: int, pLeft: Memory) -> int:
    """As HEIGetTXLeft, for a port counted from 1."""


@cdecl(c_int32, Reference(HEIDevice))
def HEIFlushRXQueue(pDevice: Memory) -> int:
    """Throws away the received bytes. Sent only once."""


@cdecl(c_int32, Reference(HEIDevice), c_uint8)
def HEIFlushRXQueueEx(pDevice: Memory, Port: int) -> int:
    """As HEIFlushRXQueue, for a port counted from 1."""


@cdecl(c_int32, Reference(HEIDevice), c_uint8)
def HEIFlushTXQueueEx(pDevice: Memory, Port: int) -> int:
    """Throws away the unsent bytes of a port counted from 1. Sent only once."""


@cdecl(c_int32, Reference(HEIDevice), Reference(SerialSetup), c_int32)
def HEISetupSerialPort(pDevice: Memory, pSetup: Memory, WriteToFlash: int) -> int:
    """Changes the port's settings. With WriteToFlash they outlast a restart, and it waits up to 30 s more."""


@cdecl(c_int32, Reference(HEIDevice), c_uint8, Reference(SerialSetup), c_int32)
def HEISetupSerialPortEx(pDevice: Memory, Port: int, pSetup: Memory, WriteToFlash: int) -> int:
    """As HEISetupSerialPort, for a port counted from 1."""


@cdecl(c_int32, Reference(HEIDevice), Reference(SerialSetup))
def HEIReadSerialPortSetup(pDevice: Memory, pSetup: Memory) -> int:
    """Reads the port's settings."""


@cdecl(c_int32, Reference(HEIDevice), c_uint8, Reference(SerialSetup))
def HEIReadSerialPortSetupEx(pDevice: Memory, Port: int, pSetup: Memory) -> int:
    """As HEIReadSerialPortSetup, for a port counted from 1."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8), Reference(c_uint16), Reference(c_uint8))
def HEIAccessComm(
    pDevice: Memory,
    SendDataSize: int,
    pSendData: Memory,
    pReturnDataSize: Memory,
    pReturnData: Memory,
) -> int:
    """
    Runs at most 1487 bytes of SPC_ commands, only once. Ports count from 0 there. The answer is dropped if
    a return pointer is null.
    """


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint8, Reference(c_uint8), c_uint16, c_uint16)
def HEIWriteERMData(
    pDevice: Memory,
    Base: int,
    Slot: int,
    DataType: int,
    pData: Memory,
    NumBytes: int,
    Offset: int,
) -> int:
    """Writes to a DATA_ area of the ERM in a slot."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint8, Reference(c_uint8), c_uint16, c_uint16)
def HEIReadERMData(
    pDevice: Memory,
    Base: int,
    Slot: int,
    DataType: int,
    pData: Memory,
    NumBytes: int,
    Offset: int,
) -> int:
    """Reads from a DATA_ area of the ERM in a slot."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint16)
def HEIDoERMCommand(pDevice: Memory, Base: int, Slot: int, Command: int) -> int:
    """Runs a COMMAND_ on the ERM in a slot, only once."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint16, Reference(c_uint8), c_uint16)
def HEIDoERMCommandEx(
    pDevice: Memory,
    Base: int,
    Slot: int,
    Command: int,
    pExtra: Memory,
    ExtraLen: int,
) -> int:
    """As HEIDoERMCommand, with at most 250 extra bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint8, Reference(c_uint8), c_uint16, c_uint16)
def WPLCWriteERMData(
    pDevice: Memory,
    Base: int,
    Slot: int,
    DataType: int,
    pData: Memory,
    NumBytes: int,
    Offset: int,
) -> int:
    """The same as HEIWriteERMData."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint8, Reference(c_uint8), c_uint16, c_uint16)
def WPLCReadERMData(
    pDevice: Memory,
    Base: int,
    Slot: int,
    DataType: int,
    pData: Memory,
    NumBytes: int,
    Offset: int,
) -> int:
    """The same as HEIReadERMData."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint16)
def WPLCDoERMCommand(pDevice: Memory, Base: int, Slot: int, Command: int) -> int:
    """The same as HEIDoERMCommand."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint16, Reference(c_uint8), c_uint16)
def WPLCDoERMCommandEx(
    pDevice: Memory,
    Base: int,
    Slot: int,
    Command: int,
    pExtra: Memory,
    ExtraLen: int,
) -> int:
    """The same as HEIDoERMCommandEx."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint32, c_uint16, Reference(c_uint8))
def HEIReadMemory(pDevice: Memory, Type: int, Offset: int, NumBytes: int, pBuffer: Memory) -> int:
    """Reads the module's memory of an MT_ type. With HEIE_LENGTH_WARNING, only what came is delivered."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint32, c_uint16, Reference(c_uint8))
def HEIWriteMemory(pDevice: Memory, Type: int, Offset: int, NumBytes: int, pBuffer: Memory) -> int:
    """Writes at most 512 bytes of the module's memory."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint16), Reference(MemoryTypeDef))
def HEIENumMemory(pDevice: Memory, pNumWords: Memory, pBuffer: Memory) -> int:
    """Lists the types of memory. *pNumWords counts MemoryTypeDefs, not words."""


@cdecl(c_int32, Reference(HEIDevice), Reference(MemRef), c_uint16)
def HEIAccessMemory(pDevice: Memory, MemRefs: Memory, NumRefs: int) -> int:
    """Does several reads and writes in one request. Request and reply must each fit 600 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint16, c_uint16, Reference(c_uint8))
def HEIReadSharedRAM(
    pDevice: Memory,
    Base: int,
    Slot: int,
    Address: int,
    Bytes2Read: int,
    pBuffer: Memory,
) -> int:
    """Reads an intelligent module's shared RAM. Bit 15 of Address picks its second area."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint16, c_uint16, Reference(c_uint8))
def HEIWriteSharedRAM(
    pDevice: Memory,
    Base: int,
    Slot: int,
    Address: int,
    Bytes2Write: int,
    pBuffer: Memory,
) -> int:
    """Writes at most 256 bytes of shared RAM. Sent only once, because such a write can start a command."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16)
def HEIReadSupportInfo(pDevice: Memory, pSupportInfo: Memory, SizeOfSupportInfo: int) -> int:
    """Reads a SupportDef. Bytes that the module does not send are left alone."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16)
def HEIReadVersionInfo(pDevice: Memory, pVerInfo: Memory, SizeVerInfo: int) -> int:
    """Reads a VersionInfoDef. Bytes that the module does not send are left alone."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16)
def HEIReadDeviceDef(pDevice: Memory, pModuleDefInfo: Memory, SizeOfModuleDefInfo: int) -> int:
    """Reads a DeviceDef. Bytes that the module does not send are left alone."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16), c_int32)
def HEIReadEthernetStats(pDevice: Memory, pData: Memory, DataSize: Memory, Clear: int) -> int:
    """Reads an EthernetStats. With Clear the counters are zeroed, and the request is sent only once."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8), Reference(c_uint16))
def HEIReadSetupData(pDevice: Memory, SetupType: int, pData: Memory, pSizeofData: Memory) -> int:
    """Reads the setup record of a DT_ type."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8), c_uint16)
def HEIWriteSetupData(pDevice: Memory, SetupType: int, pData: Memory, SizeofData: int) -> int:
    """Writes a setup record of at most 587 bytes. It waits up to 30 s more for the flash."""


@cdecl(c_int32, Reference(HEIDevice), c_uint16)
def HEIDeleteSetupData(pDevice: Memory, SetupType: int) -> int:
    """Deletes a setup record. It waits up to 30 s more for the flash."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint16), Reference(c_uint16))
def HEIEnumSetupData(pDevice: Memory, pData: Memory, pSizeofDataInWords: Memory) -> int:
    """Lists the DT_ types that the module holds."""


@cdecl(c_int32, Reference(HEIDevice))
def HEIReboot(pDevice: Memory) -> int:
    """Restarts the module. Sent only once."""


@cdecl(c_int32, Reference(HEIDevice), c_int32)
def HEISetOSLoad(pDevice: Memory, Val: int) -> int:
    """Sets whether the module loads its operating system. Sent only once."""


@cdecl(c_int32, Reference(HEIDevice), c_int32, c_uint8, c_uint16, c_uint16, Reference(c_uint8))
def HEICCMRequest(
    pDevice: Memory,
    bWrite: int,
    DataType: int,
    Address: int,
    DataLen: int,
    pData: Memory,
) -> int:
    """
    Reads or writes at most 256 bytes of the PLC's memory through an ECOM. DataType and Address are
    DirectNET's: V-memory is type 0x31, at the V number plus 1.
    """


@cdecl(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8), Reference(c_uint16))
def HEIKSEQRequest(pDevice: Memory, DataLenIn: int, pData: Memory, pDataLen: Memory) -> int:
    """
    Passes a K-sequence frame of at most 256 bytes to the PLC, only once. The answer replaces it in pData;
    *pDataLen is the capacity on entry, and should be 256.
    """


@cdecl(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8), Reference(c_uint16))
def HEIMTXRequest(pDevice: Memory, DataLenIn: int, pData: Memory, pDataLen: Memory) -> int:
    """As HEIKSEQRequest, for an MTX request of at most 1050 bytes."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16)
def HEIWriteEZethernetPgmSpace(pDevice: Memory, pData: Memory, SizeofData: int) -> int:
    """Writes at most 316 bytes to an operator panel's adapter, only once."""


@cdecl(c_int32, Reference(HEIDevice), Reference(PGM_BUF), Reference(c_uint8), c_uint16)
def EZSendPacket(pDevice: Memory, pBuffer: Memory, Error_message: Memory, Len: int) -> int:
    """
    Writes Len bytes of PgmData as HEIWriteEZethernetPgmSpace does. Returns 1 and empties Error_message on
    success, and 0 on failure.
    """


@cdecl(c_int32, c_uint16)
def HEIOpen(HEIAPIVersion: int) -> int:
    """Checks the version, which must be HEIAPIVERSION. Calling it is optional."""


@cdecl(c_int32)
def HEIClose() -> int:
    """Returns 0. It closes no device."""


@cdecl(c_int32, Reference(HEITransport), c_uint16, Reference(ENetAddress))
def HEIOpenTransport(pTransport: Memory, Version: int, pSourceAddress: Memory) -> int:
    """
    Checks Transport and Protocol, and turns encryption off. pSourceAddress is the local address to send
    from, or null for any; it must stay valid for as long as devices are searched for or opened.
    """


@cdecl(c_int32, Reference(HEITransport))
def HEICloseTransport(pTransport: Memory) -> int:
    """Checks the transport. It closes no device."""


@cdecl(c_int32, Reference(HEITransport), Reference(HEIDevice), Reference(c_uint16), c_uint16)
def HEIQueryDevices(pTransport: Memory, pDevices: Memory, pNumDevices: Memory, HEIAPIVersion: int) -> int:
    """
    Broadcasts a search, waits out the query timeout, and fills in Address and ENetAddress of one element
    for each module. *pNumDevices is the capacity on entry and the number found on return; if that is more,
    the result is HEIE_BUFFER_TOO_SMALL.
    """


@cdecl(
    c_int32,
    Reference(HEITransport),
    Reference(HEIDevice),
    Reference(c_uint16),
    c_uint16,
    c_uint16,
    Reference(c_uint8),
    c_uint16,
)
def HEIQueryDeviceData(
    pTransport: Memory,
    pDevices: Memory,
    pNumDevices: Memory,
    HEIAPIVersion: int,
    DataType: int,
    pData: Memory,
    SizeofData: int,
) -> int:
    """As HEIQueryDevices, but only modules whose setup record DataType matches pData answer."""


@cdecl(c_int32, Reference(HEITransport), Reference(HEIDevice), c_uint16, c_uint16, c_uint16, c_int32)
def HEIOpenDevice(
    pTransport: Memory,
    pDevice: Memory,
    HEIAPIVersion: int,
    Timeout: int,
    Retrys: int,
    UseAddressedBroadcast: int,
) -> int:
    """
    Opens a socket or serial port for the module at Address or, with addressed broadcast, at ENetAddress. It
    sends nothing. Timeout is in ms for each attempt. The transport's key is copied now, and the struct may
    be moved or copied afterwards.
    """


@cdecl(c_int32, Reference(HEIDevice))
def HEICloseDevice(pDevice: Memory) -> int:
    """Closes the device and all copies of its struct. A zeroed or closed one gives 0."""


@cdecl(c_uint32, c_uint32)
def HEISetQueryTimeout(NewTimeout: int) -> int:
    """Sets how many ms a search collects replies, at first 600. Returns the old value."""


@cdecl(c_uint32)
def HEIGetQueryTimeout() -> int:
    """How many ms a search collects replies."""


@cdecl(c_int32, AsyncHandler)
def HEISetAsyncHandler(pFun: Callback) -> int:
    """
    Sets the function that gets each datagram that answers no pending request, or null. It runs on the
    calling thread, just before the call that met the datagram returns.
    """


@cdecl(c_int32, Reference(c_void_p))
def HEIGetAsyncHandler(pFun: Memory) -> int:
    """Gives the function that HEISetAsyncHandler set."""


@cdecl(c_int32, c_int32)
def SetCRCMode(Mode: int) -> int:
    """With Mode 0 the process sends no CRCs and checks none. Returns the old mode, at first 1."""


@cdecl(POINTER(NODELIST), Reference(c_uint16))
def EZGetNodeList(TotalEZ: Memory) -> ctypes._Pointer[NODELIST]:
    """Needs IPX, so it always returns null and a count of 0."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_int32), c_int32)
def HEIGetResponse(pDevice: Memory, pResponse: Memory, pResponseSize: Memory, CheckAppVal: int) -> int:
    """
    Collects a reply in parallel mode, without waiting: the whole datagram, or HEIE_NO_RESPONSE.
    *pResponseSize is the capacity on entry. With CheckAppVal only a reply to the last request counts. A CCM
    or K-sequence request has two replies.
    """


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_int32), c_uint16, c_int32, c_int32)
def GetResponse(
    pDevice: Memory,
    pResponse: Memory,
    pResponseSize: Memory,
    ExtraTime: int,
    ProcessTimeout: int,
    CheckAppVal: int,
) -> int:
    """As HEIGetResponse, but with ProcessTimeout it waits Timeout + ExtraTime ms."""


@cdecl(
    c_int32,
    Reference(HEIDevice),
    Reference(c_uint8),
    c_uint16,
    Reference(c_uint8),
    Reference(c_int32),
    c_int32,
    c_int32,
)
def _SendPacket(
    pDevice: Memory,
    pPacket: Memory,
    PacketSize: int,
    pResponse: Memory,
    pResponseSize: Memory,
    WaitForResponse: int,
    ReturnWarnings: int,
) -> int:
    """
    Sends the payload that starts at DataOffset in pPacket, fills in the header before it, and returns the
    whole reply. PacketSize includes the header. It is sent again only if it is known to be safe to repeat.
    """


@cdecl(
    c_int32,
    Reference(HEIDevice),
    Reference(c_uint8),
    c_uint16,
    Reference(c_uint8),
    Reference(c_int32),
    c_int32,
    c_int32,
    c_uint16,
    Reference(c_uint8),
    c_uint16,
    c_int32,
    c_int32,
)
def SendPacketTwoResponses(
    pDevice: Memory,
    pPacket: Memory,
    PacketSize: int,
    pResponse: Memory,
    pResponseSize: Memory,
    WaitForResponse: int,
    ReturnWarnings: int,
    Bytes2Verify: int,
    pVerifyData: Memory,
    ExtraTime: int,
    ProcessTimeout: int,
    CheckAppVal: int,
) -> int:
    """
    As _SendPacket, for a request with two replies. The first one's payload must start with pVerifyData. The
    second is awaited as by GetResponse.
    """


@cdecl(c_int32, Reference(HEIDevice))
def WPLCReboot(pDevice: Memory) -> int:
    """The same as HEIReboot."""


@cdecl(c_int32, Reference(HEIDevice), c_int32)
def WPLCSetOSLoad(pDevice: Memory, Val: int) -> int:
    """The same as HEISetOSLoad."""


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint8))
def WPLCRunProgram(pDevice: Memory, pProgram: Memory) -> int:
    """
    Starts a program, only once: its name of at most 63 bytes, a space, and its arguments. An empty string
    gives -1.
    """


@cdecl(c_int32, Reference(HEIDevice), Reference(c_uint32))
def WPLCGetLastError(pDevice: Memory, pResult: Memory) -> int:
    """Runs GetLastError on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32)
def WPLCSetLastError(pDevice: Memory, Error: int) -> int:
    """Runs SetLastError on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint32))
def WPLCCloseHandle(pDevice: Memory, Handle: int, pResult: Memory) -> int:
    """Runs CloseHandle on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint8), Reference(c_uint32))
def WPLCSetCommState(pDevice: Memory, Handle: int, pDCB: Memory, pResult: Memory) -> int:
    """Runs SetCommState on a WinPLC. pDCB has 28 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint8), Reference(c_uint32))
def WPLCGetCommState(pDevice: Memory, Handle: int, pDCB: Memory, pResult: Memory) -> int:
    """Runs GetCommState on a WinPLC. pDCB has 28 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint8), Reference(c_uint32))
def WPLCSetCommTimeouts(pDevice: Memory, Handle: int, pTimeouts: Memory, pResult: Memory) -> int:
    """Runs SetCommTimeouts on a WinPLC. pTimeouts has 20 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint8), Reference(c_uint32))
def WPLCGetCommTimeouts(pDevice: Memory, Handle: int, pTimeouts: Memory, pResult: Memory) -> int:
    """Runs GetCommTimeouts on a WinPLC. pTimeouts has 20 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, c_uint32, Reference(c_uint32))
def WPLCPurgeComm(pDevice: Memory, Handle: int, Flags: int, pResult: Memory) -> int:
    """Runs PurgeComm on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint32), Reference(c_uint8), Reference(c_uint32))
def WPLCClearCommError(pDevice: Memory, Handle: int, pErrors: Memory, pStat: Memory, pResult: Memory) -> int:
    """Runs ClearCommError on a WinPLC. pStat has 12 bytes, or is null."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint8), Reference(c_uint32))
def WPLCGetCommProperties(pDevice: Memory, Handle: int, pProperties: Memory, pResult: Memory) -> int:
    """Runs GetCommProperties on a WinPLC. pProperties has 64 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_char_p, c_uint32, c_uint32, c_uint32, c_uint32, Reference(c_uint32))
def WPLCCreateFile(
    pDevice: Memory,
    pName: Text,
    Access: int,
    ShareMode: int,
    Disposition: int,
    Attributes: int,
    pResult: Memory,
) -> int:
    """Runs CreateFile on a WinPLC."""


@cdecl(
    c_int32,
    Reference(HEIDevice),
    c_uint32,
    Reference(c_uint8),
    c_uint32,
    Reference(c_uint32),
    Reference(c_uint32),
)
def WPLCReadFile(
    pDevice: Memory,
    Handle: int,
    pBuffer: Memory,
    ToRead: int,
    pRead: Memory,
    pResult: Memory,
) -> int:
    """Runs ReadFile on a WinPLC."""


@cdecl(
    c_int32,
    Reference(HEIDevice),
    c_uint32,
    Reference(c_uint8),
    c_uint32,
    Reference(c_uint32),
    Reference(c_uint32),
)
def WPLCWriteFile(
    pDevice: Memory,
    Handle: int,
    pBuffer: Memory,
    ToWrite: int,
    pWritten: Memory,
    pResult: Memory,
) -> int:
    """Runs WriteFile on a WinPLC."""


@cdecl(
    c_int32,
    Reference(HEIDevice),
    c_uint32,
    Reference(c_uint8),
    Reference(c_uint8),
    Reference(c_uint8),
    Reference(c_uint32),
)
def WPLCGetFileTime(
    pDevice: Memory,
    Handle: int,
    pCreated: Memory,
    pAccessed: Memory,
    pWritten: Memory,
    pResult: Memory,
) -> int:
    """Runs GetFileTime on a WinPLC. Each time has 8 bytes."""


@cdecl(
    c_int32,
    Reference(HEIDevice),
    c_uint32,
    Reference(c_uint8),
    Reference(c_uint8),
    Reference(c_uint8),
    Reference(c_uint32),
)
def WPLCSetFileTime(
    pDevice: Memory,
    Handle: int,
    pCreated: Memory,
    pAccessed: Memory,
    pWritten: Memory,
    pResult: Memory,
) -> int:
    """Runs SetFileTime on a WinPLC. Each time has 8 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_char_p, Reference(c_uint8), Reference(c_uint32))
def WPLCFindFirstFile(pDevice: Memory, pName: Text, pFindData: Memory, pResult: Memory) -> int:
    """Runs FindFirstFile on a WinPLC. pFindData has 560 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint8), Reference(c_uint32))
def WPLCFindNextFile(pDevice: Memory, Handle: int, pFindData: Memory, pResult: Memory) -> int:
    """Runs FindNextFile on a WinPLC. pFindData has 560 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint32))
def WPLCFindClose(pDevice: Memory, Handle: int, pResult: Memory) -> int:
    """Runs FindClose on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_char_p, Reference(c_uint32))
def WPLCDeleteFile(pDevice: Memory, pName: Text, pResult: Memory) -> int:
    """Runs DeleteFile on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint32))
def WPLCSetEndOfFile(pDevice: Memory, Handle: int, pResult: Memory) -> int:
    """Runs SetEndOfFile on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, c_uint32, Reference(c_uint32), c_uint32, Reference(c_uint32))
def WPLCSetFilePointer(
    pDevice: Memory,
    Handle: int,
    Distance: int,
    pDistanceHigh: Memory,
    Method: int,
    pResult: Memory,
) -> int:
    """Runs SetFilePointer on a WinPLC. pDistanceHigh must not be null."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint32))
def WPLCFlushFileBuffers(pDevice: Memory, Handle: int, pResult: Memory) -> int:
    """Runs FlushFileBuffers on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint32), Reference(c_uint32))
def WPLCGetFileSize(pDevice: Memory, Handle: int, pSizeHigh: Memory, pResult: Memory) -> int:
    """Runs GetFileSize on a WinPLC. pSizeHigh may be null."""


@cdecl(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint8), Reference(c_uint32))
def WPLCGetFileInformationByHandle(pDevice: Memory, Handle: int, pInfo: Memory, pResult: Memory) -> int:
    """Runs GetFileInformationByHandle on a WinPLC. pInfo has 52 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_char_p, c_uint32, Reference(c_uint32))
def WPLCSetFileAttributes(pDevice: Memory, pName: Text, Attributes: int, pResult: Memory) -> int:
    """Runs SetFileAttributes on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_char_p, Reference(c_uint32))
def WPLCGetFileAttributes(pDevice: Memory, pName: Text, pResult: Memory) -> int:
    """Runs GetFileAttributes on a WinPLC."""


@cdecl(c_int32, Reference(HEIDevice), c_char_p, Reference(c_uint8), Reference(c_uint32))
def WPLCCreateDirectory(pDevice: Memory, pName: Text, pSecurity: Memory, pResult: Memory) -> int:
    """Runs CreateDirectory on a WinPLC. pSecurity has 12 bytes."""


@cdecl(c_int32, Reference(HEIDevice), c_char_p, Reference(c_uint32))
def WPLCRemoveDirectory(pDevice: Memory, pName: Text, pResult: Memory) -> int:
    """Runs RemoveDirectory on a WinPLC."""
