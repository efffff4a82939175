//! The description of a type that every rule family reads.
//!
//! A [`Type`] is a constant with all tags, constraints and instructions of one place of use already resolved. Codecs
//! take it by reference, and an optimized build folds it into the code.

mod alphabet;
mod apply;
mod component;
mod constraint;
mod describe;
pub mod extent;
mod json;
mod kind;
mod set;
mod tag;
mod ty;

pub use alphabet::Alphabet;
pub use component::{Addition, Component, Item, Key, Named, Presence, Summary, arrange};
pub use constraint::{Blame, Capacity, Constraint};
pub use describe::{Body, Chain, Description, Step, Tree, Walker, components_of, element, elements_of, members_of};
pub use json::{Case, Form, JsonKinds, Rename, Spelling, TextChange};
pub use kind::{Kind, LegacyKind, TextKind};
pub use set::{Bound, Range, Set};
pub use tag::{Class, Outer, Tag, TagMode, Tags};
pub use ty::{Contents, Flaw, Predefined, Type};

/// `==` for constants.
pub const fn same_octets(a: &[u8], b: &[u8]) -> bool {
    let mut at = 0;
    while at < a.len() && at < b.len() && a[at] == b[at] {
        at += 1;
    }
    at == a.len() && at == b.len()
}
