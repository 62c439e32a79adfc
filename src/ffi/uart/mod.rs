//! UART.dll: ports, and raw text and binary exchanges.

mod binary;
mod ports;
mod text;
mod transfer;
