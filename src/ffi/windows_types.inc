/* As windows.h has them, so that it may come before or after. DWORD has 32 bits on every platform. */
#if !defined(FIELDIO_WINDOWS_TYPES) && !defined(_WINDEF_) && !defined(_MINWINDEF_)
#define FIELDIO_WINDOWS_TYPES
typedef unsigned char BYTE;
typedef unsigned short WORD;
#ifdef _WIN32
typedef unsigned long DWORD;
#else
typedef uint32_t DWORD;
#endif
typedef int BOOL;
#endif
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
