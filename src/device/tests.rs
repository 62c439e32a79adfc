use std::time::Duration;

use proptest::prelude::*;

use super::*;

fn url(text: &str) -> Url {
    text.parse().unwrap()
}

#[test]
fn each_scheme_has_its_default_port() {
    for (text, port) in [
        ("EMD8216://a/", 6936),
        ("emd8216+modbus://a?unit=9", 502),
        ("hei://a", 28_784),
        ("l8000+modbus://a?address=0x0A", 502),
        ("3el://a?boards=1", 5000),
    ] {
        assert_eq!(url(text).host(), Some(("a", port)), "{text}");
    }
}

#[test]
fn a_serial_port_may_be_a_name_a_path_or_a_server() {
    for (written, port) in [
        ("COM3", "COM3"),
        ("//COM3", "COM3"),
        ("/dev/a%20b", "/dev/a b"),
        ("///dev/x", "/dev/x"),
        ("tcp://h:1", "tcp://h:1"),
        ("rfc2217://h:1", "rfc2217://h:1"),
    ] {
        let url = url(&format!("l8000+rtu:{written}?address=1a&Baud=19200&model=8050"));
        assert_eq!(url.serial_line(), Some((port, 19_200, l8000::Protocol::Rtu)));
    }
}

#[test]
fn a_password_is_never_shown() {
    let url = url("emd8216://a:7?password=s%26cr+t&timeout=250");
    assert_eq!(format!("{url} {url:?}"), r#"emd8216://a:7?timeout=250 Url("emd8216://a:7?timeout=250")"#);
    assert_eq!(url.timeout(), Duration::from_millis(250));
}

#[test]
fn a_url_is_taken_as_people_paste_it() {
    for text in
        ["\"hei://a?timeout=1.5s\"", " 'hei://a?timeout=1500ms' ", "\u{201C}hei://a?timeout=1500\u{201D}"]
    {
        assert_eq!(
            (url(text).host(), url(text).timeout().as_millis()),
            (Some(("a", 28_784)), 1500),
            "{text}"
        );
    }
}

#[test]
fn a_word_for_off_is_no_retries() {
    for (text, retries) in [("none", "0"), ("OFF", "0"), ("1", "1"), ("100", "100")] {
        let options = url(&format!("hei://a?retries={text}")).place.lasting_options();
        assert_eq!(options, [("retries", retries.into())]);
    }
}

#[test]
fn mistakes_are_named_without_the_password() {
    for (url, cause) in [
        ("127.0.0.1", "must start with"),
        ("http://a", "must start with"),
        ("hei:a", "after \"://\""),
        ("hei://a:0", "port must be"),
        ("hei://127.0.0.010", "leading zeros"),
        ("hei://broadcast", "needs ?mac"),
        ("hei://a?password=secret", "unknown option \"password\""),
        ("hei://a?retries=on", "from 0 to 100"),
        ("hei://a?timeout=0", "from 1 to 3600000"),
        ("hei://a?timeout=1&TIMEOUT=2", "twice"),
        ("l8000:", "port is missing"),
        ("l8000:COM1?address=100", "hexadecimal"),
        ("l8000:COM1?model=9999", "an L-8000 model"),
        ("l8000+rtu:COM1?checksum=on", "unknown option"),
        ("emd8216://a&password=secret", "after a \"?\""),
        ("emd8216://me:secret@a", "after a \"?\""),
        ("emd8216://a?pasword=secret", "unknown option \"pasword\""),
        ("emd8216://a?timeout=5?password=secret", "joined with"),
        ("emd8216://a?password=a&secret=b", "unknown option"),
        ("emd8216://a?password=secret-and-long", "at most 8"),
    ] {
        let error = url.parse::<Url>().unwrap_err().to_string();
        assert!(error.contains(cause) && !error.contains("secret"), "{url}: {error}");
    }
}

proptest! {
    #![proptest_config(crate::fuzzing::seeded::config(256))]

    #[test]
    fn a_shown_url_parses_to_the_same_device(text in "(hei|3el|l8000|l8000\\+rtu):(//)?[a-c%:/é]{0,4}(\\?(timeout|baud|address)=[0-9]{0,4})?") {
        if let Ok(url) = text.parse::<Url>() {
            prop_assert_eq!(format!("{:?}", self::url(&url.to_string()).place), format!("{:?}", url.place));
        }
    }
}

#[cfg(feature = "tool")]
proptest! {
    #![proptest_config(crate::fuzzing::seeded::config(512))]

    #[test]
    fn a_point_is_found_again_by_the_name_that_it_gives(
        word in "(?i)((v|x|ct|io_?|s0\\.|hr|di|rl|\u{e9})[0-9]{0,6}(\\.(active|count|bcd|float|u32|))?[-:]?){1,2}"
    ) {
        use crate::point::Place;
        let typical = [emd8216::family::Location::typical, hei::family::Location::typical, l8000::family::Location::typical];
        for (catalog, _) in typical.map(|typical| typical()) {
            for point in catalog.range(&word).unwrap_or_default().into_iter().take(50) {
                prop_assert_eq!(catalog.point(&point.name), Ok(point));
            }
        }
    }
}
