//! What the constraints of a type make of its encoding.

use asn1_core::schema::{Kind, Type};

/// How an INTEGER is written (10.3, 10.4).
#[derive(Clone, Copy)]
pub struct Word {
    pub is_signed: bool,
    /// None for a length and as many octets as are needed.
    pub octets: Option<usize>,
}

impl Word {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn of(ty: &Type) -> Self {
        let (low, high) = (ty.values.hull.low.saturate(), ty.values.hull.high.saturate());
        let is_signed = low < 0;
        // The bits that differ from the sign, with one more for a signed number.
        let span = if is_signed { ((!low | if high < 0 { 0 } else { high }) as u128) << 1 } else { high as u128 };
        let octets = match span {
            ..=0xff => Some(1),
            0x100..=0xffff => Some(2),
            0x1_0000..=0xffff_ffff => Some(4),
            0x1_0000_0000..=0xffff_ffff_ffff_ffff => Some(8),
            _ => None,
        };
        Self { is_signed, octets }
    }
}

/// The octets of a string that has no length determinant (13.2, 14.1, 27.2).
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn fixed_len(ty: &Type) -> Option<usize> {
    match (ty.values.fixed_size(), ty.kind, ty.kind.character_width()) {
        (Some(size), Kind::OctetString, _) => Some(size),
        (Some(size), Kind::BitString, _) => Some(size.div_ceil(8)),
        (Some(size), _, Some(width)) => Some(size.saturating_mul(width)),
        _ => None,
    }
}

/// Whether bit `index` is set, counting from the most significant of the first octet.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn bit(octets: &[u8], index: usize) -> bool {
    octets.get(index / 8).is_some_and(|octet| octet & 0x80 >> (index % 8) != 0)
}
