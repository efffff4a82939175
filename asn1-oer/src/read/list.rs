//! SEQUENCE OF and SET OF (17, 19).

use super::Reader;
use asn1_core::codec::{Decode, Decoder, ListBuilder};
use asn1_core::error::{Outcome, Position};
use asn1_core::schema::{Kind, Type};
use asn1_core::sort::by_octets;

impl<'de> Reader<'de, '_> {
    /// A count buys memory only if the input could back it. If it could not, the first element decides: a type takes
    /// no input always or never, so the list is either of such elements, under their own limit, or cut short.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn elements<B: ListBuilder<'de>>(&mut self, ty: &'static Type) -> Outcome<B::List> {
        let count = self.quantity()?;
        self.trail().check_size(ty, count)?;
        self.context.descend()?;
        let (start, element_type) = (self.input, ty.element_of::<B::Item>());
        let is_backed = count <= start.len().min(self.element_credit);
        let reserved = if is_backed { count } else { 0 };
        self.element_credit -= reserved;
        let mut list = B::new(reserved, self.context)?;
        let mut previous: &[u8] = &[];
        for index in 0..count {
            let before = self.input;
            list.reserve(ty, self.context)?;
            match B::Item::decode(self, element_type) {
                Ok(element) => list.push(element),
                Err(failed) => return Err(self.trail().within_at(failed, index, Position::of(before))),
            }
            if index == 0 && (!is_backed || self.input.len() == start.len()) {
                core::hint::cold_path();
                self.account_for_empty_elements(self.input.len() == start.len(), count, reserved)?;
            }
            if ty.kind == Kind::SetOf && self.is_canonical {
                let encoding = self.position().since(before);
                if by_octets(encoding, core::mem::replace(&mut previous, encoding)) {
                    let failed =
                        self.trail().non_canonical("the elements of a SET OF are in ascending order (X.696 31.8)");
                    return Err(self.trail().within_at(failed, index, Position::of(before)));
                }
            }
        }
        self.context.ascend();
        list.finish(ty, self.context)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn account_for_empty_elements(&mut self, are_empty: bool, count: usize, reserved: usize) -> Outcome<()> {
        if !are_empty {
            return Err(self.trail().incomplete());
        }
        self.element_credit += reserved;
        self.context.charge_empty_elements(count)
    }

    /// 17.2.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn quantity(&mut self) -> Outcome<usize> {
        if let [1, count, rest @ ..] = self.input {
            self.input = rest;
            return Ok(usize::from(*count));
        }
        self.aside(|reader| reader.long_quantity())
    }

    #[inline]
    fn long_quantity(&mut self) -> Outcome<usize> {
        let count =
            self.number(false)?.iter().try_fold(0usize, |n, &octet| Some(n.checked_mul(256)? | usize::from(octet)));
        count.ok_or_else(|| self.trail().malformed("the count of elements is beyond any input"))
    }
}
