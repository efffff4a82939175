//! Formatting in constants.

use crate::schema::{Component, Tag};

#[derive(Clone, Copy)]
pub(crate) struct Message {
    octets: [u8; 768],
    len: usize,
}

impl Message {
    pub const EMPTY: Self = Self { octets: [0; 768], len: 0 };

    pub const fn at(place: &str) -> Self {
        Self::EMPTY.name(place).text(": ")
    }

    pub const fn text(self, text: &str) -> Self {
        self.octets(text.as_bytes())
    }

    /// Leaves out what does not fit.
    const fn octets(mut self, octets: &[u8]) -> Self {
        let (_, free) = self.octets.split_at_mut(self.len);
        if let Some((room, _)) = free.split_at_mut_checked(octets.len()) {
            room.copy_from_slice(octets);
            self.len += octets.len();
        }
        self
    }

    pub const fn name(self, name: &str) -> Self {
        self.text("`").text(name).text("`")
    }

    /// The part at `index`, by its place among the words of `names`, which are Rust's; without those, by its identifier.
    pub const fn part(self, names: &str, parts: &[Component], mut index: usize) -> Self {
        if names.is_empty() {
            return self.name(parts[index].name);
        }
        let (mut message, mut rest) = (self.text("`"), names.as_bytes());
        while let [octet, later @ ..] = rest {
            match (*octet, index) {
                (b' ', 0) => break,
                (b' ', _) => index -= 1,
                (_, 0) => message = message.octets(&[*octet]),
                _ => {}
            }
            rest = later;
        }
        message.text("`")
    }

    pub const fn tag(self, tag: Tag) -> Self {
        self.text("[").text(tag.class().prefix()).number(tag.number()).text("]")
    }

    const fn number(self, number: u32) -> Self {
        let higher = if number >= 10 { self.number(number / 10) } else { self };
        higher.octets(&[b'0' + (number % 10) as u8])
    }

    #[track_caller]
    pub const fn raise(&self) -> ! {
        match str::from_utf8(self.octets.split_at(self.len).0) {
            Ok(text) => panic!("{}", text),
            Err(_) => unreachable!(),
        }
    }
}
