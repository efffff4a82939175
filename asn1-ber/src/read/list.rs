//! SEQUENCE OF and SET OF (8.10, 8.12).

use super::Reader;
use asn1_core::codec::{Decoder, ListBuilder, derived};
use asn1_core::error::{Outcome, Position};
use asn1_core::schema::{Kind, Type};
use asn1_core::sort::by_octets;

impl<'de> Reader<'de, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn elements<B: ListBuilder<'de>>(&mut self, ty: &'static Type) -> Outcome<B::List> {
        self.context.descend()?;
        let element_type = ty.element_of::<B::Item>();
        let mut list = B::new(count_ahead(self.input), self.context)?;
        let (mut count, mut previous): (usize, &[u8]) = (0, &[]);
        while !self.is_at_end() {
            let before = self.input;
            list.reserve(ty, self.context)?;
            if let Err(failed) = derived::get_with(self, element_type, |element| list.push(element)) {
                return Err(self.trail().within_at(failed, count, Position::of(before)));
            }
            if ty.kind == Kind::SetOf {
                let encoding = self.position().since(before);
                if count > 0 && self.is_canonical() && by_octets(encoding, previous) {
                    let failed =
                        self.trail().non_canonical("the elements of a SET OF are in ascending order (X.690 11.6)");
                    return Err(self.trail().within_at(failed, count, Position::of(before)));
                }
                previous = encoding;
            }
            count += 1;
        }
        self.context.ascend();
        self.trail().check_size(ty, count)?;
        list.finish(ty, self.context)
    }
}

/// The number of elements, if their headers are all in the usual forms; otherwise zero, and the list grows as it is read.
#[inline]
fn count_ahead(contents: &[u8]) -> usize {
    let (mut at, mut count) = (0, 0);
    while let Some([first @ 1..=0xff, tail @ ..]) = contents.get(at..) {
        at += match tail {
            _ if first & 31 == 31 => return 0,
            [len @ ..=0x7f, ..] => 2 + usize::from(*len),
            [0x81, len, ..] => 3 + usize::from(*len),
            [0x82, high, low, ..] => 4 + usize::from(u16::from_be_bytes([*high, *low])),
            _ => return 0,
        };
        count += 1;
    }
    count
}
