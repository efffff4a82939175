//! A signed IEEE 1609.2 message whose signer is an implicit pseudonym certificate.

use crate::harness::Contest;
use crate::{Dice, rasn_cells};

pub fn wire() -> Vec<u8> {
    let mut dice = Dice::new();
    // Each part is fixed octets, then so many random ones.
    let parts: [(&[u8], usize); 9] = [
        (&[3, 0x81, 0, 0x40, 3, 0x80, 40], 40), // signedData with SHA-256, around unsecuredData
        (&[0x40, 1, 0x20, 0, 2], 6),            // psid and generationTime
        (&[0x81, 1, 1, 0, 3, 1, 0x80], 8),      // one implicit certificate, and its issuer's digest
        (&[0x50, 0x80, 0x80, 1, 0x23], 22),     // linkageData with a group value
        (&[], 9),                               // cracaId, crlSeries and the start of validity
        (&[0x84, 0, 169, 0x83, 1, 3, 0x80, 0, 124, 0x80, 1, 228, 0x80, 3, 72], 0), // hours, and three countries
        (&[1, 2, 0, 1, 0x20, 0, 1, 0x26], 0),   // two PSIDs
        (&[0x81, 0x83], 32),                    // reconstructionValue
        (&[0x80, 0x82], 64),                    // ecdsaNistP256Signature
    ];
    parts.into_iter().flat_map(|(fixed, random)| [fixed.to_vec(), dice.octets(random)]).flatten().collect()
}

pub fn enter(contest: &mut Contest) {
    rasn_cells::enter::<rasn_its::ieee1609dot2::Ieee1609Dot2Data>("rasn", contest);
}
