//! The flag byte of a reply.

pub const SUCCESS: u8 = 99;
pub const COMMAND: u8 = 100;
pub const PASSWORD: u8 = 101;
pub const IP_ADDRESS: u8 = 102;
pub const UDP_PORT: u8 = 103;
pub const PORT: u8 = 120;
pub const POINT: u8 = 121;
pub const STATE: u8 = 122;
pub const TIMER_VALUE: u8 = 123;
pub const MODE: u8 = 124;
pub const STEP_INDEX: u8 = 150;
pub const STEP_COUNT: u8 = 151;
pub const TIMER_MODE: u8 = 152;
pub const OUTPUT_MODE: u8 = 153;
pub const NO_INPUT: u8 = 154;
pub const NO_OUTPUT: u8 = 155;
pub const POWER_ON: u8 = 156;

pub fn meaning(flag: u8) -> &'static str {
    match flag {
        COMMAND => "it does not know the command",
        PASSWORD => "the password is wrong",
        IP_ADDRESS => "the address is out of range",
        UDP_PORT => "the UDP port is out of range",
        PORT => "it has no such port",
        POINT => "it has no such point",
        STATE => "the state is not 0 or 1",
        TIMER_VALUE => "the time is out of range",
        MODE => "the mode is out of range",
        STEP_INDEX => "the step index is out of range",
        STEP_COUNT => "the number of steps is out of range",
        TIMER_MODE => "a step's timer mode is out of range",
        OUTPUT_MODE => "a step's output mode is out of range",
        NO_INPUT => "a step watches no input",
        NO_OUTPUT => "a step has no output",
        POWER_ON => "the power-on choice is not 0 or 1",
        _ => "it gave no reason",
    }
}
