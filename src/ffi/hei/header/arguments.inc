/* With Algorithm HEIEN_A1, requests are XORed with the bytes of Key before its first zero. */
typedef struct {
    BYTE Algorithm;
    BYTE Unused[3];
    BYTE Key[60];
} Encryption;

/* A local address to send from. Only AddressIP is supported. */
typedef union {
    struct {
        short Family;
        char Nodenum[6];
        unsigned short LANNum;
    } AddressHost;
    struct {
        short Family;
        char Netnum[4];
        char Nodenum[6];
        unsigned short Socket;
    } AddressIPX;
    struct {
        short Family; /* 2 */
        unsigned short Port; /* 0x7070; another port goes in network order */
        union {
            struct { unsigned char b1, b2, b3, b4; } bAddr;
            struct { unsigned short w1, w2; } wAddr;
            DWORD lAddr;
        } AddressingType;
        char Zero[8];
    } AddressIP;
    BYTE Raw[20];
} ENetAddress;

/* Set Transport and Protocol, then call HEIOpenTransport. Set a key after that, and before HEIOpenDevice. */
typedef struct {
    WORD Transport; /* HEIT_WINSOCK, HEIT_UNIX or HEIT_SERIAL */
    WORD Protocol; /* HEIP_IP or HEIP_SERIAL */
    Encryption Encrypt;
    ENetAddress *pSourceAddress;
    BYTE Reserved[48];
} HEITransport;

/* Discovery fills in Address and ENetAddress, or the program does. It may be moved and copied. */
typedef struct {
    union {
        struct {
            short Family;
            char Nodenum[6];
            unsigned short LANNum;
        } AddressHost;
        struct {
            short Family;
            char Netnum[4];
            char Nodenum[6];
            unsigned short Socket;
        } AddressIPX;
        struct {
            short Family; /* 2 */
            unsigned short Port; /* 0x7070; another port goes in network order */
            union {
                struct { unsigned char b1, b2, b3, b4; } bAddr;
                struct { unsigned short w1, w2; } wAddr;
                DWORD lAddr;
            } AddressingType;
            char Zero[8];
        } AddressIP;
        struct {
            BYTE CommPort; /* 1 is COM1 */
            BYTE ByteSize;
            BYTE Parity; /* 0 none, 1 odd, 2 even, 3 mark, 4 space */
            BYTE StopBits; /* 0 one, 2 two */
            DWORD Baud;
            void *hLocal;
        } AddressSerial;
        BYTE Raw[20]; /* Raw[19] is 1 while the module has no IP address */
    } Address;
    WORD wParam; /* the program's own */
    DWORD dwParam; /* the program's own */
    WORD Timeout; /* ms for each attempt; may be changed between calls */
    WORD Retrys; /* further attempts; may be changed between calls */
    BYTE ENetAddress[6];
    WORD RetryCount;
    WORD BadCRCCount;
    WORD LatePacketCount;
    BOOL ParallelPackets; /* I/O and PLC requests do not wait; see HEIGetResponse */
    BOOL UseAddressedBroadcast; /* from here to LastAppVal: the library's own */
    BOOL UseBroadcast;
    DWORD _dwParam;
    WORD DataOffset;
    HEITransport *_pTransport;
    int SizeOfData;
    BYTE *pData;
    void *pBuffer;
    unsigned short LastAppVal;
    BYTE UseProxy; /* 1 sends each request through an ERM to one of its slaves */
    BYTE ProxyBase;
    BYTE ProxySlot;
    BYTE ProxyDevNum;
    BYTE Reserved[44];
} HEIDevice;

/* Gets the whole of a datagram that answers no pending request. */
typedef void (FIELDIO_CDECL *AsyncHandler)(HEIDevice *pDevice, BYTE *pResponse, int ResponseLen);

/* One read or write of HEIAccessMemory. */
typedef struct sMemRefDetail {
    BYTE Direction;
    WORD Type;
    DWORD Offset;
    WORD NumBytes;
} MemRefDetail;

/* A MemRefDetail and its data. */
typedef struct {
    MemRefDetail Detail;
    BYTE *pBuffer;
} MemRef;

/* From EZGetNodeList. */
typedef struct {
    unsigned char Name[20];
    unsigned char Node_ID[2];
    HEIDevice *pDevice;
} NODELIST;

typedef signed char SBIT8;

/* The start of a PGM_BUF. */
typedef struct {
    BYTE TaskCode;
    BYTE PanelLock;
    BYTE AdapterLock;
    BYTE InStatus;
    BYTE OutStatus;
    SBIT8 Seq;
    BYTE ErrorOffset;
    BYTE ItemCnt[2];
    BYTE ErrMsg[40];
    BYTE EcomOffset;
    BYTE Mac[6];
    BYTE Spare[4];
} CNTL_BUF;

/* For EZSendPacket. */
typedef struct {
    CNTL_BUF CntlBuf;
    BYTE PgmData[255];
} PGM_BUF;
