//! Tags (X.680 8).

use core::fmt;

/// The class of a tag, in canonical order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    /// Reserved for the built-in types.
    Universal,
    /// `[APPLICATION n]`
    Application,
    /// `[n]`
    Context,
    /// `[PRIVATE n]`
    Private,
}

/// A class and a number. Tags compare in the canonical order of X.680 8.6.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(u32);

impl Tag {
    /// The largest tag number.
    pub const MAX_NUMBER: u32 = (1 << 30) - 1;

    /// The tag, unless `number` is above [`Tag::MAX_NUMBER`].
    #[inline]
    pub const fn new(class: Class, number: u32) -> Option<Self> {
        if number <= Self::MAX_NUMBER { Some(Self((class as u32) << 30 | number)) } else { None }
    }

    /// The class.
    #[inline]
    pub const fn class(self) -> Class {
        match self.0 >> 30 {
            0 => Class::Universal,
            1 => Class::Application,
            2 => Class::Context,
            _ => Class::Private,
        }
    }

    /// The number.
    #[inline]
    pub const fn number(self) -> u32 {
        self.0 & Self::MAX_NUMBER
    }

    #[doc(hidden)]
    #[inline]
    pub const fn universal(number: u8) -> Self {
        Self(number as u32)
    }

    /// The class from bits 8 and 7 of `first`, as both BER and OER have it.
    #[doc(hidden)]
    #[inline]
    pub const fn from_wire(first: u8, number: u32) -> Self {
        Self((first as u32 >> 6) << 30 | number & Self::MAX_NUMBER)
    }

    #[doc(hidden)]
    #[inline]
    pub const fn class_bits(self) -> u8 {
        (self.0 >> 24) as u8 & 0xc0
    }

    /// The place in canonical order, for constants, where `Ord` is out of reach.
    #[doc(hidden)]
    #[inline]
    pub const fn rank(self) -> u32 {
        self.0
    }
}

impl Class {
    pub(crate) const fn prefix(self) -> &'static str {
        match self {
            Self::Universal => "UNIVERSAL ",
            Self::Application => "APPLICATION ",
            Self::Context => "",
            Self::Private => "PRIVATE ",
        }
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}{}]", self.class().prefix(), self.number())
    }
}

impl fmt::Debug for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[derive(Clone, Copy)]
pub enum TagMode {
    Explicit,
    Implicit,
    /// Implicit unless the type has no tag to replace (X.680 31.2.7).
    Default,
}

/// The tags of a type, outermost first. The last is the type's own, except on a CHOICE or open type.
#[derive(Clone, Copy)]
pub struct Tags {
    stack: [Tag; 8],
    len: u8,
}

impl Tags {
    pub const NONE: Self = Self { stack: [Tag(0); 8], len: 0 };

    pub const fn one(tag: Tag) -> Self {
        Self { stack: [tag; 8], len: 1 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn as_slice(&self) -> &[Tag] {
        match self.stack.split_at_checked(self.len as usize) {
            Some((used, _)) => used,
            None => &self.stack,
        }
    }

    pub(super) const fn wrapped(mut self, tag: Tag) -> Option<Self> {
        let mut at = self.len as usize;
        if at == self.stack.len() {
            return None;
        }
        while at > 0 {
            self.stack[at] = self.stack[at - 1];
            at -= 1;
        }
        self.len += 1;
        Some(self.replaced(tag))
    }

    pub(super) const fn replaced(mut self, tag: Tag) -> Self {
        self.stack[0] = tag;
        self
    }
}

/// The tags that an encoding of a type can begin with.
#[derive(Clone, Copy)]
pub enum Outer {
    Tag(Tag),
    /// Those of an untagged CHOICE, of which the first `root` are not additions.
    Choice {
        alternatives: &'static [Outer],
        root: u16,
        extensible: bool,
    },
    /// Automatic tags from `[0]`.
    Numbered {
        count: u32,
        extensible: bool,
    },
    /// Any tag: an untagged open type.
    Open,
}

impl Outer {
    /// A number out of range is reported where the tag is applied.
    pub const fn tag(class: Class, number: i128) -> Self {
        Self::Tag(Tag::from_wire((class as u8) << 6, number as u32))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn contains(&self, tag: Tag) -> bool {
        match *self {
            Self::Tag(own) => own.0 == tag.0,
            Self::Numbered { count, .. } => tag.0.wrapping_sub(Self::FIRST.0) < count,
            Self::Choice { alternatives, .. } => Self::any_contains(alternatives, tag),
            Self::Open => true,
        }
    }

    const FIRST: Tag = Tag((Class::Context as u32) << 30);

    #[inline]
    const fn any_contains(mut alternatives: &[Self], tag: Tag) -> bool {
        while let [first, rest @ ..] = alternatives {
            if first.contains(tag) {
                return true;
            }
            alternatives = rest;
        }
        false
    }

    /// Whether a newer schema may give it tags that this one lacks.
    #[inline]
    pub const fn is_extensible(&self) -> bool {
        match *self {
            Self::Tag(_) | Self::Open => false,
            Self::Numbered { extensible, .. } => extensible,
            Self::Choice { mut alternatives, mut extensible, .. } => {
                while let [first, rest @ ..] = alternatives {
                    extensible |= first.is_extensible();
                    alternatives = rest;
                }
                extensible
            }
        }
    }

    /// The tag that places it in a SET (X.696 18.2, X.690 9.3).
    pub const fn smallest(&self) -> Tag {
        match *self {
            Self::Tag(tag) => tag,
            Self::Numbered { .. } => Self::FIRST,
            Self::Open => Tag(u32::MAX),
            Self::Choice { alternatives, root, .. } => {
                let (mut least, mut at) = (Tag(u32::MAX), 0);
                while at < root as usize && at < alternatives.len() {
                    let tag = alternatives[at].smallest();
                    if tag.0 < least.0 {
                        least = tag;
                    }
                    at += 1;
                }
                least
            }
        }
    }

    /// A tag that both can begin with. Neither is `Open`.
    pub const fn shared_with(&self, other: &Self) -> Option<Tag> {
        match (*self, *other) {
            (Self::Tag(tag), _) if other.contains(tag) => Some(tag),
            (Self::Numbered { .. }, Self::Numbered { .. }) => Some(Self::FIRST),
            (Self::Numbered { .. }, _) => other.shared_with(self),
            (Self::Choice { mut alternatives, .. }, _) => {
                while let [first, rest @ ..] = alternatives {
                    if let Some(tag) = first.shared_with(other) {
                        return Some(tag);
                    }
                    alternatives = rest;
                }
                None
            }
            _ => None,
        }
    }
}
