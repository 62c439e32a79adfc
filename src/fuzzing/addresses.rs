//! What people type to name a device, or something in it.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use super::Input;
use crate::device::Url;
use crate::emd8216::Point;
use crate::hei::{CcmSpan, Mac, PlcAddress};

/// Values for a PLC as a piece, then text.
pub fn run(bytes: &[u8]) {
    let mut input = Input::new(bytes);
    let (values, text) = (input.piece(), String::from_utf8_lossy(input.rest()));
    check_url(&text);
    read_back::<Mac>(&text);
    read_back::<Point>(&text);
    if let Some(address) = read_back::<PlcAddress>(&text) {
        assert_eq!(u16::from_str_radix(&text.trim()[address.area().len()..], 8), Ok(address.number()));
        check_span(
            address,
            &values.iter().map(|&value| u16::from(value) * u16::from(value)).collect::<Vec<_>>(),
        );
    }
}

fn read_back<T: FromStr + Display + Debug + PartialEq>(text: &str) -> Option<T> {
    let value: T = text.parse().ok()?;
    assert_eq!(value.to_string().parse().ok().as_ref(), Some(&value));
    Some(value)
}

fn check_url(text: &str) {
    if let Ok(url) = text.parse::<Url>() {
        let again: Url = url.to_string().parse().unwrap();
        assert_eq!((url.family(), url.timeout()), (again.family(), again.timeout()));
        assert_eq!((url.host(), url.serial_line()), (again.host(), again.serial_line()));
    }
    const SECRET: &str = "s3cr3t";
    for joint in
        ["?", "&"].into_iter().filter(|_| !text.contains(['%']) && !text.to_lowercase().contains(SECRET))
    {
        let shown = match format!("{text}{joint}password={SECRET}").parse::<Url>() {
            Ok(url) => format!("{url} {url:?}"),
            Err(error) => error.to_string(),
        };
        assert!(!shown.contains(SECRET), "{shown}");
    }
}

fn check_span(first: PlcAddress, values: &[u16]) {
    let Ok(span) = first.span(values.len()) else { return };
    assert!((1..=CcmSpan::MAX_LENGTH).contains(&span.length) && first.offset(values.len() - 1).is_ok());
    let before = vec![0x5A; span.length];
    let mut data = before.clone();
    if span.encode(values, &mut data).is_err() {
        assert!(first.is_point() && values.iter().any(|&value| value > 1));
        return assert_eq!(data, before, "refused values were written");
    }
    assert!(span.decode(&data).eq(values.iter().copied()));
    span.encode(&span.decode(&before).collect::<Vec<_>>(), &mut data).unwrap();
    assert_eq!(data, before, "a neighbour changed");
}
