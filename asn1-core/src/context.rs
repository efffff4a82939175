//! The state of one encoding or decoding that does not depend on the rules.

use crate::error::{Failed, Outcome, Trail};
use crate::inline::Inline;
use crate::schema::Key;
use crate::{Arena, ErrorKind, Limits};

/// The value of the nearest `defined_by` sibling.
#[derive(Clone, Copy, Default)]
pub enum Selector {
    #[default]
    None,
    Number(i128),
    Oid(Inline<{ Key::MAX_OID }>),
    /// A value too large to be any row's.
    Unlisted,
}

impl Selector {
    #[inline]
    pub fn oid(contents: &[u8]) -> Self {
        let mut copy = Inline::EMPTY;
        copy.push(contents).map_or(Self::Unlisted, |()| Self::Oid(copy))
    }

    #[inline]
    pub fn key(&self) -> Option<Key<'_>> {
        match self {
            Self::Number(number) => Some(Key::Number(*number)),
            Self::Oid(contents) => Some(Key::Oid(contents.as_bytes())),
            Self::None | Self::Unlisted => None,
        }
    }
}

/// What encoding and decoding both carry.
#[derive(Default)]
pub struct State {
    pub trail: Trail,
    pub selector: Selector,
}

pub struct Context<'de> {
    pub state: State,
    pub(crate) arena: &'de Arena<'de>,
    /// What is left of each limit.
    left: Limits,
}

impl<'de> Context<'de> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(arena: &'de Arena<'de>, limits: Limits) -> Self {
        Self { state: State::default(), arena, left: limits }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn trail(&mut self) -> &mut Trail {
        &mut self.state.trail
    }

    /// Enters a level of nesting. A failed decoding need not `ascend`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn descend(&mut self) -> Outcome<()> {
        self.check_depth(1)?;
        self.left.depth -= 1;
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn ascend(&mut self) {
        self.left.depth += 1;
    }

    pub fn depth_left(&self) -> usize {
        self.left.depth
    }

    /// For another attempt after a failure.
    pub fn set_depth_left(&mut self, levels: usize) {
        self.left.depth = levels;
    }

    /// Fails unless `levels` more of nesting are allowed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check_depth(&mut self, levels: usize) -> Outcome<()> {
        if levels <= self.left.depth { Ok(()) } else { Err(self.too_deep()) }
    }

    #[cold]
    fn too_deep(&mut self) -> Failed {
        self.trail().fail(ErrorKind::Limit, "the nesting exceeds the `depth` limit")
    }

    pub fn check_integer_size(&mut self, octets: usize) -> Outcome<()> {
        if octets <= self.left.integer_octets.max(10) {
            return Ok(());
        }
        Err(self.trail().fail(ErrorKind::Limit, "the number exceeds the `integer_octets` limit"))
    }

    /// Accounts for memory, before it is taken.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn charge<T>(&mut self, count: usize) -> Outcome<()> {
        match self.left.storage.checked_sub(count.saturating_mul(size_of::<T>())) {
            Some(left) => self.left.storage = left,
            None => return Err(self.too_large()),
        }
        Ok(())
    }

    #[cold]
    fn too_large(&mut self) -> Failed {
        self.trail().fail(ErrorKind::Limit, "the decoded value exceeds the `storage` limit")
    }

    pub fn charge_empty_elements(&mut self, count: usize) -> Outcome<()> {
        let left = self.left.empty_elements.checked_sub(count);
        let cause = "the list exceeds the `empty_elements` limit";
        self.left.empty_elements = left.ok_or_else(|| self.trail().fail(ErrorKind::Limit, cause))?;
        Ok(())
    }

    /// Called for whatever a newer schema added; `kind` is the error to give if the caller refuses such things.
    pub fn admit_unknown(&mut self, kind: ErrorKind) -> Outcome<()> {
        if self.left.refuses_unknown {
            return Err(self.trail().fail(kind, "this extension is unknown, and the limits refuse unknown extensions"));
        }
        Ok(())
    }

    #[cold]
    pub(crate) fn arena_full(&mut self) -> Failed {
        self.trail().fail(ErrorKind::ArenaFull, "the arena is full")
    }
}
