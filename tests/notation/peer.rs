//! Exports and encodings for another implementation to check; see `asn1tools_check.py`.

use crate::personnel::JOHN_SMITH;
use crate::support::{Der, Jer, Oer, encode, shown};
use asn1_zero::Asn1;
use asn1_zero::notation::module;

#[derive(Asn1)]
struct Batch(Vec<Sample>);

#[derive(Asn1)]
struct Sample {
    id: u32,
    time: u64,
    #[asn1(range(-900_000_000..=900_000_001))]
    lat: i32,
    #[asn1(range(-1_799_999_999..=1_800_000_001))]
    lon: i32,
    #[asn1(range(0..=8191))]
    speed: u16,
    #[asn1(range(0..=28800))]
    heading: u16,
    moving: bool,
    kind: Kind,
    #[asn1(size(0..=16))]
    note: Option<Vec<u8>>,
}

#[derive(Asn1)]
enum Kind {
    Car,
    Bus,
    Truck,
    Bike,
}

#[test]
fn the_telemetry_batch_has_its_schema() {
    let expected = "Telemetry DEFINITIONS AUTOMATIC TAGS ::= BEGIN
        Batch ::= SEQUENCE OF Sample
        Sample ::= SEQUENCE {
            id INTEGER (0..4294967295), time INTEGER (0..18446744073709551615),
            lat INTEGER (-900000000..900000001), lon INTEGER (-1799999999..1800000001),
            speed INTEGER (0..8191), heading INTEGER (0..28800), moving BOOLEAN,
            kind Kind, note OCTET STRING (SIZE (0..16)) OPTIONAL }
        Kind ::= ENUMERATED { car, bus, truck, bike }
        END";
    assert_eq!(
        Vec::from_iter(module::<Batch>("Telemetry").split_whitespace()),
        Vec::from_iter(expected.split_whitespace())
    );
}

fn write<T: Asn1>(name: &str, value: &T) {
    let folder = std::path::PathBuf::from(std::env::var_os("EXPORTS").expect("EXPORTS names a folder"));
    std::fs::write(folder.join(format!("{name}.asn")), module::<T>(name)).unwrap();
    for rules in [Oer, Der, Jer] {
        std::fs::write(folder.join(format!("{name}.{rules}")), shown(rules, &encode(rules, value).unwrap())).unwrap();
    }
}

#[test]
#[ignore = "asn1tools_check.py runs it"]
fn write_exports() {
    let sample = |(step, kind): (u16, Kind)| Sample {
        id: u32::MAX >> (step * 8),
        time: u64::MAX >> (step * 16),
        lat: 900_000_001 - i32::from(step) * 600_000_000,
        lon: -1_799_999_999 + i32::from(step) * 700_000_000,
        speed: 8191 >> (step * 4),
        heading: step * 9600,
        moving: step < 2,
        kind,
        note: (step > 0).then(|| vec![0xab; usize::from(step - 1) * 8]),
    };
    write("Personnel", &JOHN_SMITH);
    write("Telemetry", &Batch((0..).zip([Kind::Car, Kind::Bus, Kind::Truck, Kind::Bike]).map(sample).collect()));
}
