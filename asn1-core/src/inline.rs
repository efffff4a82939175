//! Short text without a heap.

use core::fmt;

/// Up to `N` octets of text, where `N` is at most 255.
#[derive(Clone, Copy)]
pub struct Inline<const N: usize> {
    len: u8,
    octets: [u8; N],
}

impl<const N: usize> Inline<N> {
    /// No text.
    pub const EMPTY: Self = Self { len: 0, octets: [0; N] };

    /// Appends `octets`, or leaves the text as it is and returns `None` if they do not fit.
    #[inline]
    pub fn push(&mut self, octets: &[u8]) -> Option<()> {
        self.extend(octets.len())?.copy_from_slice(octets);
        Some(())
    }

    /// Appends `len` zero octets and returns them.
    #[inline]
    pub fn extend(&mut self, len: usize) -> Option<&mut [u8]> {
        let start = usize::from(self.len);
        let room = self.octets.get_mut(start..)?.get_mut(..len)?;
        self.len = u8::try_from(start + len).ok()?;
        Some(room)
    }

    /// The octets so far.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.octets.get(..usize::from(self.len)).unwrap_or_default()
    }

    /// The text so far; empty unless it is UTF-8.
    #[inline]
    pub fn as_str(&self) -> &str {
        str::from_utf8(self.as_bytes()).unwrap_or_default()
    }
}

impl<const N: usize> PartialEq for Inline<N> {
    fn eq(&self, other: &Self) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}

impl<const N: usize> AsRef<[u8]> for Inline<N> {
    #[inline]
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl<const N: usize> fmt::Write for Inline<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text.as_bytes()).ok_or(fmt::Error)
    }
}
