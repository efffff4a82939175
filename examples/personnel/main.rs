//! Shows one annotated value in all six rule sets, and reads each back. The codecs use no heap.

mod schema;

use asn1_zero::{Arena, Error, ber, cer, coer, der, jer, oer};
use schema::{JOHN_SMITH, PersonnelRecord};
use std::mem::MaybeUninit;

fn print_octets(octets: &[u8]) {
    for line in octets.chunks(32) {
        println!("  {}", line.iter().map(|octet| format!("{octet:02X}")).collect::<Vec<_>>().join(" "));
    }
}

fn print_text(octets: &[u8]) {
    println!("  {}", String::from_utf8_lossy(octets));
}

fn main() -> Result<(), Error> {
    let mut buffer = [0; 512];
    let mut scratch = [MaybeUninit::uninit(); 256];
    let mut arena = Arena::from_buffer(&mut scratch);

    macro_rules! show {
        ($rules:ident, $print:ident) => {
            let wire = $rules::to_slice(&JOHN_SMITH, &mut buffer)?;
            let back: PersonnelRecord = $rules::from_slice_in(wire, &arena)?;
            assert_eq!(back, JOHN_SMITH);
            println!("{}: {} octets, read back as the same value", stringify!($rules).to_uppercase(), wire.len());
            $print(wire);
            arena.reset();
        };
    }
    show!(oer, print_octets);
    show!(coer, print_octets);
    show!(ber, print_octets);
    show!(cer, print_octets);
    show!(der, print_octets);
    show!(jer, print_text);
    Ok(())
}
