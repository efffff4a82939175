//! The path of an error, as indexes of components and elements.

use crate::schema::Step;
use core::fmt;

/// Indexes in base 128, outermost first. When they do not fit, the innermost are lost.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Path {
    octets: [u8; 52],
    len: u8,
    is_cut: bool,
}

impl Path {
    pub const EMPTY: Self = Self { octets: [0; 52], len: 0, is_cut: false };

    pub fn prepend(&mut self, mut index: usize) {
        let mut continuation = 0;
        loop {
            self.octets.rotate_right(1);
            self.octets[0] = index as u8 & 0x7f | continuation;
            self.is_cut |= usize::from(self.len) == self.octets.len();
            self.len += u8::from(!self.is_cut);
            (index, continuation) = (index >> 7, 0x80);
            if index == 0 {
                return;
            }
        }
    }

    pub fn write(&self, root: &Step, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(root.name.unwrap_or("value"))?;
        let (mut next, mut index) = (root.next, 0);
        for &octet in self.octets.iter().take(self.len.into()) {
            index = index << 7 | usize::from(octet & 0x7f);
            if octet < 0x80 {
                let step = next(index);
                match step.name {
                    Some(name) => write!(f, ".{name}")?,
                    None => write!(f, "[{index}]")?,
                }
                (next, index) = (step.next, 0);
            }
        }
        if self.is_cut { f.write_str("...") } else { Ok(()) }
    }
}
