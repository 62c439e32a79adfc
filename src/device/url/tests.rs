use proptest::prelude::*;

use super::*;

fn place(url: &str) -> Place {
    url.parse::<Url>().unwrap().place
}

fn host(name: &str, port: u16) -> Host {
    Host { name: name.into(), port }
}

#[test]
fn each_scheme_has_its_default_port() {
    assert_eq!(place("EMD8216://plc-7/"), Place::Emd { host: host("plc-7", 6936), password: None });
    assert_eq!(place("emd8216+modbus://a?unit=9"), Place::EmdModbus { host: host("a", 502), unit: 9 });
    assert_eq!(place("hei://a"), Place::Hei { target: hei::Target::host("a"), retries: 0 });
    assert_eq!(
        place("3el://a?boards=1"),
        Place::Iocard { host: host("a", 5000), transport: iocard::Transport::Tcp, boards: 1 }
    );
}

#[test]
fn a_serial_port_may_be_a_name_a_path_or_a_server() {
    for (written, port) in [
        ("COM3", "COM3"),
        ("//COM3", "COM3"),
        ("/dev/a%20b", "/dev/a b"),
        ("///dev/x", "/dev/x"),
        ("tcp://h:1", "tcp://h:1"),
    ] {
        let expected = Place::L8000 {
            port: port.into(),
            baud: 19_200,
            address: 0x1A,
            model: Model::find("8050"),
            protocol: Protocol::Rtu,
        };
        assert_eq!(place(&format!("l8000+rtu:{written}?address=1a&Baud=19200&model=8050")), expected);
    }
}

#[test]
fn a_password_is_decoded_and_never_shown() {
    let url: Url = "emd8216://a:7?password=s%26cr+t&timeout=250".parse().unwrap();
    assert_eq!(url.place, Place::Emd { host: host("a", 7), password: "s&cr+t".parse().ok() });
    assert_eq!(format!("{url} {url:?}"), r#"emd8216://a:7?timeout=250 Url("emd8216://a:7?timeout=250")"#);
    assert_eq!(url.timeout(), Duration::from_millis(250));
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
            prop_assert_eq!(place(&url.to_string()), url.place);
        }
    }
}
