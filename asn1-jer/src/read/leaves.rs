//! Values that are spelt as strings: items, octets, bits and object identifiers.

use super::{Reader, Text};
use crate::binary::Alphabet;
use asn1_core::codec::{Choice, Decoder, OctetStore};
use asn1_core::decimal::{SCRATCH_OCTETS, digits_for, with_scratch};
use asn1_core::error::{Failed, Outcome};
use asn1_core::schema::{Blame, Constraint, Item, Kind, Spelling, TextChange};
use asn1_core::types::{Origin, Unknown, oid_text};
use asn1_core::{ErrorKind, Rules};

/// Room for the text of an arc at the default limit.
const SCRATCH_TEXT: usize = 20 << 10;

impl<'de> Reader<'de, '_> {
    #[inline(never)]
    pub(super) fn any_item(
        &mut self,
        items: &[Item],
        changes: Option<&[TextChange]>,
        keep: bool,
    ) -> Outcome<Choice<'de>> {
        self.peek()?;
        let start = self.input;
        let text = self.string()?;
        let found = match changes {
            None => items.iter().position(|item| text.is(item.text)),
            Some(changes) => items.iter().position(|item| text.denotes(&mut Spelling::of(item, changes))),
        };
        match found {
            Some(index) => Ok(Choice::Known(index)),
            None if keep => {
                self.context.admit_unknown(ErrorKind::UnknownVariant)?;
                Ok(Choice::Unknown(Unknown::new(Origin::Item, Rules::Jer, self.position().since(start), 0)))
            }
            None => Err(self.trail().detailed(ErrorKind::UnknownVariant, text.as_unknown())),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn binary<B: OctetStore<'de>>(
        &mut self,
        text: Text<'de>,
        alphabet: Alphabet,
        blame: Blame,
    ) -> Outcome<B> {
        if text.has_escapes {
            return self.escaped_binary(text, alphabet, blame);
        }
        let characters = text.spelling.as_bytes();
        let padding =
            if alphabet == Alphabet::Base64 { characters.iter().rev().take_while(|&&c| c == b'=').count() } else { 0 };
        let len = alphabet.octets_len(characters.len(), padding).ok_or_else(|| self.not_binary(alphabet))?;
        let mut is_valid = false;
        let octets = B::build(len, blame, self.context, |room| is_valid = alphabet.decode(characters, room))?;
        if is_valid { Ok(octets) } else { Err(self.not_binary(alphabet)) }
    }

    #[cold]
    fn not_binary(&mut self, alphabet: Alphabet) -> Failed {
        self.trail().malformed(alphabet.complaint())
    }

    #[cold]
    fn escaped_binary<B: OctetStore<'de>>(&mut self, text: Text<'de>, alphabet: Alphabet, blame: Blame) -> Outcome<B> {
        // RFC 2045 breaks Base64 into lines.
        let is_break = move |character: &char| alphabet == Alphabet::Base64 && matches!(character, '\r' | '\n');
        let mut characters =
            text.chars().filter(|c| !is_break(c)).map(|character| u8::try_from(character).unwrap_or(0));
        let (count, padding) =
            characters.clone().fold((0, 0), |(count, run), c| (count + 1, if c == b'=' { run + 1 } else { 0 }));
        let len = alphabet.octets_len(count, padding).ok_or_else(|| self.not_binary(alphabet))?;
        let ((group_octets, group_characters), mut is_valid) = (alphabet.group(), true);
        let octets = B::build(len, blame, self.context, |room| {
            for place in room.chunks_mut(group_octets) {
                let mut group = [0; 4];
                group[..group_characters].fill_with(|| characters.next().unwrap_or(0));
                is_valid &= alphabet.decode(&group[..group_characters], place);
            }
        })?;
        if is_valid { Ok(octets) } else { Err(self.not_binary(alphabet)) }
    }

    /// 24.2 and 24.3.
    #[inline(never)]
    pub(super) fn bit_string<B: OctetStore<'de>>(
        &mut self,
        fixed_size: Option<usize>,
        blame: Blame,
    ) -> Outcome<(B, u8)> {
        let (text, len) = match fixed_size {
            Some(size) => (self.string()?, size as u64),
            None => self.value_and_length()?,
        };
        let (octets, unused): (B, _) = (self.binary(text, Alphabet::Hexadecimal, blame)?, len.wrapping_neg() as u8 & 7);
        match octets.as_ref() {
            octets if octets.len() as u64 != len.div_ceil(8) => Err(match fixed_size {
                Some(_) => self.trail().misfit_size(octets.len().saturating_mul(8), blame),
                None => self.trail().malformed("the `length` of a bit string does not fit its `value` (X.697 24.3)"),
            }),
            [.., last] if last & !(0xff << unused) != 0 => {
                Err(self.trail().malformed("unused bits are zero (X.697 24.2.1)"))
            }
            _ => Ok((octets, unused)),
        }
    }

    fn value_and_length(&mut self) -> Outcome<(Text<'de>, u64)> {
        const MEMBERS: &str = "a bit string has one `value` and one `length` (X.697 24.3)";
        let (mut value, mut length) = (None, None);
        let mut has_more = self.open(b'{', b'}')?;
        while has_more {
            let name = self.name()?;
            let is_repeated = if name.is("value") {
                value.replace(self.string()?).is_some()
            } else if name.is("length") {
                length.replace(self.any_integer(Constraint::ANY_SIZE.sources)?).is_some()
            } else {
                return Err(self.trail().detailed(ErrorKind::UnknownComponent, name.as_unknown()));
            };
            if is_repeated {
                return Err(self.trail().fail(ErrorKind::DuplicateComponent, MEMBERS));
            }
            has_more = self.next(b'}')?;
        }
        value.zip(length).ok_or_else(|| self.trail().fail(ErrorKind::MissingComponent, MEMBERS))
    }

    /// 32 and 33.
    #[inline(never)]
    pub(super) fn dotted<B: OctetStore<'de>>(&mut self, kind: Kind, blame: Blame) -> Outcome<B> {
        let text = self.string()?;
        if !text.has_escapes {
            return self.arcs_of(text.spelling.as_bytes(), kind, blame);
        }
        let parsed = with_scratch::<u8, SCRATCH_TEXT, _>(text.len(), |unescaped| {
            text.copy_to(unescaped);
            self.arcs_of(unescaped, kind, blame)
        });
        parsed.unwrap_or_else(|| Err(self.needs_heap()))
    }

    fn arcs_of<B: OctetStore<'de>>(&mut self, text: &[u8], kind: Kind, blame: Blame) -> Outcome<B> {
        if text.len() > 20 {
            let longest = text.split(|octet| !octet.is_ascii_digit()).map(<[u8]>::len).max().unwrap_or(0);
            // Before the conversion, whose time is quadratic. The caller checks the exact size.
            let octets = digits_for(longest, 7);
            self.context.check_integer_size(octets.saturating_sub(4 + octets / 1024))?;
        }
        // An arc takes at most one octet for two characters, the dot before it included.
        let parsed = with_scratch::<u8, SCRATCH_OCTETS, _>(text.len() / 2 + 2, |scratch| {
            let len = oid_text::parse(text, kind, scratch).map_err(|invalid| self.trail().invalid(invalid))?;
            B::build(len, blame, self.context, |room| room.copy_from_slice(&scratch[..len]))
        });
        parsed.unwrap_or_else(|| Err(self.needs_heap()))
    }

    #[cold]
    fn needs_heap(&mut self) -> Failed {
        self.trail().fail(ErrorKind::Limit, "an object identifier this long needs `alloc`")
    }
}
