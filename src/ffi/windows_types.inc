/* As windows.h has them, so that it may come before or after. DWORD has 32 bits on every platform. */
#if !defined(FIELDIO_WINDOWS_TYPES) && !defined(_WINDEF_) && !defined(_MINWINDEF_)
#define FIELDIO_WINDOWS_TYPES
#ifndef BYTE
typedef unsigned char BYTE;
#endif
#ifndef WORD
typedef unsigned short WORD;
#endif
#if defined(DWORD)
typedef char fieldio_needs_a_DWORD_of_32_bits[sizeof(DWORD) == 4 ? 1 : -1];
#elif defined(_WIN32)
typedef unsigned long DWORD;
#else
typedef uint32_t DWORD;
#endif
#ifndef BOOL
typedef int BOOL;
#endif
#endif
#ifndef FIELDIO_NO_VENDOR_NAMES
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#endif
