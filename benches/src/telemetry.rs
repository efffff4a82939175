//! A batch of 1,000 samples that are mostly numbers.

use asn1_zero::Asn1;
use peers::telemetry::enter;
use peers::{Dice, keep};

#[derive(Asn1, PartialEq)]
struct Sample<'a> {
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
    note: Option<&'a [u8]>,
}

#[derive(Asn1, Clone, Copy, PartialEq)]
enum Kind {
    Car,
    Bus,
    Truck,
    Bike,
}

/// Each field is uniform over its range, but for `time`, which is rising microseconds since 1970.
fn sample(index: u64, dice: &mut Dice) -> Sample<'static> {
    let note_len = dice.below(17) as usize;
    Sample {
        id: dice.below(1 << 32) as u32,
        time: 1_750_000_000_000_000 + index * 100_000 + dice.below(100_000),
        lat: (dice.below(1_800_000_002) as i64 - 900_000_000) as i32,
        lon: (dice.below(3_600_000_001) as i64 - 1_799_999_999) as i32,
        speed: dice.below(8192) as u16,
        heading: dice.below(28801) as u16,
        moving: dice.below(2) == 1,
        kind: [Kind::Car, Kind::Bus, Kind::Truck, Kind::Bike][dice.below(4) as usize],
        note: index.is_multiple_of(4).then(|| &*dice.octets(note_len).leak()),
    }
}

pub fn run() {
    let mut dice = Dice::new();
    let batch: &&[Sample] = keep(&*(0..1000).map(|index| sample(index, &mut dice)).collect::<Vec<_>>().leak());
    contest!("telemetry", coer, Coer, &[Sample], batch, enter, [15.0, 12.0]);
    contest!("telemetry", der, Der, &[Sample], batch, enter, [5.0, 5.0]);
    contest!("telemetry", jer, Jer, &[Sample], batch, enter, [2.5, 2.0]);
}
