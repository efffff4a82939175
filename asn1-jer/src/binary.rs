//! Octets as hexadecimal or Base64 text (25.2, 25.3).

use asn1_core::schema::{Form, Type};
use base64::Engine;
use base64::engine::{GeneralPurpose, GeneralPurposeConfig};

/// RFC 2045 does not ask that the spare bits of the last character be zero.
const BASE64: GeneralPurpose =
    GeneralPurpose::new(&base64::alphabet::STANDARD, GeneralPurposeConfig::new().with_decode_allow_trailing_bits(true));

const DIGITS: &[u8; 16] = b"0123456789ABCDEF";

const PAIRS: [[u8; 2]; 256] = {
    let (mut pairs, mut octet) = ([[0; 2]; 256], 0);
    while octet < 256 {
        pairs[octet] = [DIGITS[octet >> 4], DIGITS[octet & 15]];
        octet += 1;
    }
    pairs
};

/// The value of each hexadecimal digit, and FF for other octets.
pub const NIBBLES: [u8; 256] = {
    let (mut nibbles, mut value) = ([0xff; 256], 0);
    while value < 16 {
        nibbles[DIGITS[value] as usize] = value as u8;
        nibbles[DIGITS[value].to_ascii_lowercase() as usize] = value as u8;
        value += 1;
    }
    nibbles
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Alphabet {
    Hexadecimal,
    Base64,
}

impl Alphabet {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn of(ty: &Type) -> Self {
        if matches!(ty.form, Form::Base64) { Self::Base64 } else { Self::Hexadecimal }
    }

    /// How many octets make how many characters.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn group(self) -> (usize, usize) {
        match self {
            Self::Hexadecimal => (1, 2),
            Self::Base64 => (3, 4),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn text_len(self, octets: usize) -> usize {
        octets.div_ceil(self.group().0).saturating_mul(self.group().1)
    }

    /// `text` has the length that `text_len` gives.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn encode(self, octets: &[u8], text: &mut [u8]) {
        match self {
            Self::Hexadecimal => {
                text.as_chunks_mut()
                    .0
                    .iter_mut()
                    .zip(octets)
                    .for_each(|(pair, &octet)| *pair = PAIRS[usize::from(octet)]);
            }
            Self::Base64 => _ = BASE64.encode_slice(octets, text),
        }
    }

    /// Turns the first `len` octets of `room` into text that fills it.
    pub fn expand(self, room: &mut [u8], len: usize) {
        const STEP: usize = 48;
        for start in (0..len).step_by(STEP).rev() {
            let mut copy = [0; STEP];
            let piece = &mut copy[..STEP.min(len - start)];
            piece.copy_from_slice(&room[start..][..piece.len()]);
            self.encode(piece, &mut room[self.text_len(start)..][..self.text_len(piece.len())]);
        }
    }

    /// The octets in so many characters, of which `padding` are `=`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn octets_len(self, characters: usize, padding: usize) -> Option<usize> {
        match self {
            Self::Hexadecimal if characters.is_multiple_of(2) => Some(characters / 2),
            Self::Base64 if characters.is_multiple_of(4) && padding <= 2 => Some(characters / 4 * 3 - padding),
            _ => None,
        }
    }

    /// Tells whether `text` is valid and fills `octets` exactly.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn decode(self, text: &[u8], octets: &mut [u8]) -> bool {
        match self {
            Self::Hexadecimal => {
                let mut all = 0;
                for (octet, pair) in octets.iter_mut().zip(text.as_chunks::<2>().0) {
                    let [high, low] = pair.map(|digit| NIBBLES[usize::from(digit)]);
                    (*octet, all) = (high << 4 | low, all | high | low);
                }
                all < 16 && text.len() == 2 * octets.len()
            }
            Self::Base64 => BASE64.decode_slice(text, octets) == Ok(octets.len()),
        }
    }

    pub const fn complaint(self) -> &'static str {
        match self {
            Self::Hexadecimal => "the string is not pairs of hexadecimal digits (X.697 25.3)",
            Self::Base64 => "the string is not padded Base64 (X.697 25.2)",
        }
    }
}
