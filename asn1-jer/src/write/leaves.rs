//! Numbers and strings.

use super::Writer;
use crate::binary::Alphabet;
use asn1_core::codec::Fill;
use asn1_core::error::{Failed, Outcome};
use asn1_core::output::copy_testing;
use asn1_core::real::{Base, Real, RealConstraint};
use asn1_core::schema::{Item, Kind, Spelling, TextChange, Type};
use asn1_core::types::{Integer, oid_text};
use asn1_core::{ErrorKind, ascii};
use core::fmt::Write as _;

/// Long strings go out in pieces of this many octets, so that a stream's buffer need not grow. Base64 needs a multiple
/// of three.
const PIECE: usize = 1536;

impl Writer<'_, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn natural(&mut self, value: u64) {
        self.out.put(itoa::Buffer::new().format(value).as_bytes());
    }

    #[cold]
    fn too_long_to_spell(&mut self) -> Failed {
        self.state.trail.fail(ErrorKind::Limit, "the number has too many decimal digits to write")
    }

    #[inline(never)]
    pub(super) fn wide_integer(&mut self, octets: &[u8]) -> Outcome<()> {
        write!(self.out, "{}", Integer::from_be_bytes(octets)).map_err(|_| self.too_long_to_spell())
    }

    /// 23.1.
    #[inline(never)]
    pub(super) fn any_real(&mut self, value: Real, bare: Base, constraint: &RealConstraint) -> Outcome<()> {
        if let Some(name) = value.special_name() {
            self.quoted(name.as_bytes());
            return Ok(());
        }
        let is_wrapped = value.base() == Some(Base::Ten) && bare != Base::Ten;
        self.out.put(if is_wrapped { br#"{"base10Value":"# } else { b"" });
        value.write_json_number(constraint, &mut self.out).map_err(|_| self.too_long_to_spell())?;
        self.out.put_leading(*b"}", is_wrapped.into());
        Ok(())
    }

    #[inline(never)]
    pub(super) fn dotted(&mut self, contents: &[u8], kind: Kind) -> Outcome<()> {
        self.out.put_array(*b"\"");
        oid_text::write(contents, kind, &mut self.out).map_err(|_| self.too_long_to_spell())?;
        self.out.put_array(*b"\"");
        Ok(())
    }

    /// Text that needs no escapes.
    #[inline]
    pub(super) fn quoted(&mut self, text: &[u8]) {
        self.out.put_array(*b"\"");
        self.out.put(text);
        self.out.put_array(*b"\"");
    }

    /// Writes a string that is visible ASCII, needs no escapes, and fits; or else nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn try_plain_string(&mut self, text: &str) -> bool {
        let start = self.out.mark();
        let Some([open, room @ .., close]) = self.out.window(text.len() + 2) else { return false };
        (*open, *close) = (b'"', b'"');
        let is_plain = copy_testing(room, text.as_bytes(), ascii::unquotable);
        if is_plain {
            self.out.move_to(start + text.len() + 2);
        }
        is_plain
    }

    #[cold]
    pub(super) fn escaped_string(&mut self, text: &str) {
        self.out.put_array(*b"\"");
        let mut rest = text.as_bytes();
        loop {
            let plain = rest.split_off(..ascii::unescaped_len(rest)).unwrap_or_default();
            plain.chunks(PIECE).for_each(|piece| self.out.put(piece));
            let Some(&octet) = rest.split_off_first() else { break };
            self.escape(octet);
        }
        self.out.put_array(*b"\"");
    }

    fn escape(&mut self, octet: u8) {
        let letter = match octet {
            b'"' | b'\\' => octet,
            8 => b'b',
            b'\t' => b't',
            b'\n' => b'n',
            12 => b'f',
            b'\r' => b'r',
            ..b' ' => {
                return self.out.put_array([
                    b'\\',
                    b'u',
                    b'0',
                    b'0',
                    b'0' + (octet >> 4),
                    b"0123456789abcdef"[usize::from(octet & 15)],
                ]);
            }
            _ => return self.out.put_array([octet]),
        };
        self.out.put_array([b'\\', letter]);
    }

    #[inline(never)]
    pub(super) fn changed_item(&mut self, item: &Item, changes: &[TextChange]) {
        self.out.put_array(*b"\"");
        Spelling::of(item, changes).for_each(|octet| self.escape(octet));
        self.out.put_array(*b"\"");
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn hexadecimal(&mut self, octets: &[u8]) {
        let len = Alphabet::Hexadecimal.text_len(octets.len()).saturating_add(2);
        let start = self.out.mark();
        let Some([open, room @ .., close]) = self.out.window(len) else {
            return self.long_binary(Alphabet::Hexadecimal, octets, 0);
        };
        (*open, *close) = (b'"', b'"');
        Alphabet::Hexadecimal.encode(octets, room);
        self.out.move_to(start + len);
    }

    /// The octets, then in hexadecimal so many zero octets.
    #[inline(never)]
    pub(super) fn long_binary(&mut self, alphabet: Alphabet, octets: &[u8], zeros: usize) {
        self.out.put_array(*b"\"");
        for piece in octets.chunks(PIECE) {
            self.out.reserve(alphabet.text_len(piece.len())).into_iter().for_each(|room| alphabet.encode(piece, room));
        }
        (0..zeros).for_each(|_| self.out.put_array(*b"00"));
        self.out.put_array(*b"\"");
    }

    #[inline(never)]
    pub(super) fn filled_binary(&mut self, alphabet: Alphabet, len: usize, fill: Fill<'_>) -> Outcome<()> {
        self.out.put_array(*b"\"");
        if let Some(room) = self.out.reserve(alphabet.text_len(len)) {
            fill(&mut room[..len], self.state)?;
            alphabet.expand(room, len);
        }
        self.out.put_array(*b"\"");
        Ok(())
    }

    /// What precedes the digits of a bit string whose size is not fixed (24.3).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn open_bits(&mut self, ty: &Type) {
        if ty.kind == Kind::BitString && ty.values.fixed_size().is_none() {
            self.out.put_array(*br#"{"value":"#);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn close_bits(&mut self, ty: &Type, len: usize) {
        if ty.kind == Kind::BitString && ty.values.fixed_size().is_none() {
            self.out.put_array(*br#","length":"#);
            self.natural(len as u64);
            self.out.put_array(*b"}");
        }
    }
}
