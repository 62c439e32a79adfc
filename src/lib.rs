//! Drivers for four families of industrial remote I/O, with the C interfaces of their vendors' DLLs.
