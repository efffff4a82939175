//! Formatting in constants.

use crate::schema::Tag;

#[derive(Clone, Copy)]
pub(crate) struct Message {
    octets: [u8; 512],
    len: usize,
}

impl Message {
    pub const EMPTY: Self = Self { octets: [0; 512], len: 0 };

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
