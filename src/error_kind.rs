/// Whose fault a failure was. Every family's error type has a `kind()` that gives one of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The caller passed a bad value. Nothing was sent.
    Argument,
    /// `fieldio.ini` or a `FIELDIO_*` variable is malformed. Nothing was sent.
    Settings,
    /// The model, firmware or protocol lacks the operation. Nothing was sent.
    Unsupported,
    /// The socket or serial port could not be opened, or it failed.
    Link,
    /// No reply came in time. A write may or may not have been carried out.
    NoReply,
    /// A reply came but cannot be trusted. A write may or may not have been carried out.
    Damaged,
    /// The device answered that it will not do this.
    Refused,
    /// The password is missing or wrong.
    Password,
    /// The device ignored a write because its watchdog has tripped.
    WatchdogTripped,
}
