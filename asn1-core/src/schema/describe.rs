//! Links from a type to its parts: functions where recursion must be possible, constants where it need not.

use super::extent::Length;
use super::{Component, Key, Type};
use crate::Asn1;

/// A type's definition. Only the export, which needs `alloc`, reads more than the body.
#[derive(Clone, Copy)]
pub struct Description {
    /// The type as defined, before any attributes of the place of use. None for a built-in type.
    #[cfg(feature = "alloc")]
    pub ty: Option<&'static Type>,
    /// Tells apart Rust types that have one ASN.1 name.
    #[cfg(feature = "alloc")]
    pub rust_name: fn() -> &'static str,
    pub body: Body,
}

#[derive(Clone, Copy)]
pub enum Body {
    Simple,
    /// A derived type's components, and for an open type the selector of each.
    Components(&'static [Component], fn(usize) -> Option<Key<'static>>),
    Element(&'static Type),
    Contents(&'static Type),
    /// A newtype, and the type of its field before any attributes.
    Alias(&'static Type),
}

impl Type {
    /// The body behind any number of newtypes.
    pub fn body(&self) -> Body {
        let mut body = (self.describe)().body;
        while let Body::Alias(inner) = body {
            body = (inner.describe)().body;
        }
        match (body, self.element) {
            (Body::Element(_), Some(element)) => Body::Element(element),
            _ => body,
        }
    }

    pub fn components(&self) -> &'static [Component] {
        if let Body::Components(components, _) = self.body() { components } else { &[] }
    }
}

const fn unnamed(body: Body) -> Description {
    Description {
        #[cfg(feature = "alloc")]
        ty: None,
        #[cfg(feature = "alloc")]
        rust_name: || "",
        body,
    }
}

#[cfg_attr(not(feature = "alloc"), allow(clippy::extra_unused_type_parameters))]
const fn named<T: Asn1>(body: Body) -> Description {
    Description {
        #[cfg(feature = "alloc")]
        ty: Some(const { &T::TYPE }),
        #[cfg(feature = "alloc")]
        rust_name: core::any::type_name::<T>,
        body,
    }
}

pub(super) fn builtin() -> Description {
    unnamed(Body::Simple)
}

pub(super) fn list<T: Asn1>() -> Description {
    const { unnamed(Body::Element(&T::TYPE)) }
}

pub(super) fn containing<T: Asn1>() -> Description {
    const { unnamed(Body::Contents(&T::TYPE)) }
}

pub(super) fn derived<T: Asn1>() -> Description {
    const { named::<T>(Body::Components(T::COMPONENTS, if T::ROW_IDS.is_empty() { no_row } else { T::row_id })) }
}

fn no_row(_: usize) -> Option<Key<'static>> {
    None
}

pub(super) fn alias<T: Asn1>() -> Description {
    const { named::<T>(if let Some(base) = T::BASE { Body::Alias(base) } else { Body::Simple }) }
}

/// One step of an error's path. An error holds only indexes, and finds their names through these when it is printed.
#[derive(Clone, Copy)]
pub struct Step {
    /// None for a list's element.
    pub name: Option<&'static str>,
    pub next: fn(usize) -> Step,
}

pub(super) fn no_step(_: usize) -> Step {
    Step { name: None, next: no_step }
}

pub(super) fn element_step<T: Asn1>(_: usize) -> Step {
    Step { name: None, next: const { T::TYPE.step } }
}

pub(super) fn inner_step<T: Asn1>(index: usize) -> Step {
    (const { T::TYPE.step })(index)
}

pub(super) fn component_step<T: Asn1>(index: usize) -> Step {
    /// A copy of just the names, so that printing an error does not link the whole description into a program.
    const fn table<const N: usize>(components: &[Component]) -> [Step; N] {
        let (mut table, mut at) = ([Step { name: None, next: no_step }; N], 0);
        while at < components.len() && at < N {
            table[at] = Step { name: Some(components[at].name), next: components[at].ty.step };
            at += 1;
        }
        table
    }
    const fn of(component: &Component) -> Step {
        Step { name: Some(component.name), next: component.ty.step }
    }
    let step = if const { T::COMPONENTS.len() <= 4 } {
        const { &table::<4>(T::COMPONENTS) }.get(index).copied()
    } else if const { T::COMPONENTS.len() <= 12 } {
        const { &table::<12>(T::COMPONENTS) }.get(index).copied()
    } else if const { T::COMPONENTS.len() <= 32 } {
        const { &table::<32>(T::COMPONENTS) }.get(index).copied()
    } else {
        T::COMPONENTS.get(index).map(of)
    };
    step.unwrap_or(no_step(index))
}

/// The types of a list's elements, their elements, and so on.
pub struct Chain {
    pub first: Type,
    pub rest: Option<&'static Self>,
}

// A list that is its own element has no innermost elements. Behind a call, these are evaluated only where needed.
pub const fn components_of<T: Asn1>() -> &'static [Component] {
    T::COMPONENTS
}

pub const fn members_of<T: Asn1>() -> &'static [&'static [Component]] {
    T::MEMBERS
}

pub const fn elements_of<T: Asn1>() -> Option<&'static Chain> {
    T::ELEMENTS
}

/// The type that an `each(..)` nested `depth` deep starts from.
pub const fn element(mut list: Type, mut elements: Option<&Chain>, mut depth: usize) -> Type {
    while depth > 0
        && let Some(link) = elements
    {
        list = match list.element {
            Some(element) => *element,
            None => link.first,
        };
        (elements, depth) = (link.rest, depth - 1);
    }
    list.used(false)
}

/// A type with all its parts, as one constant. A recursive type has none: naming it is a compile error.
#[derive(Clone, Copy)]
pub struct Tree {
    pub ty: &'static Type,
    pub components: &'static [Component],
    /// One for each component; or one for a list's element, a string's contents, or the storage of an `Oid` and its kin.
    pub parts: &'static [Tree],
    /// For contents with ENCODED BY, their largest encoding in those rules, which the family around them cannot tell.
    pub encoded: Option<&'static Length>,
}

impl Tree {
    pub const fn of<T: Asn1 + ?Sized>() -> Self {
        Self { ty: const { &T::TYPE }, components: T::COMPONENTS, parts: T::PARTS, encoded: None }
    }
}

/// Visits the Rust types that a type is made of. Unlike a `Description` it can reach their generic functions, and it
/// costs no code in a program that has no walker.
pub trait Walker: Sized {
    /// Each of `parts` goes on to the type of one field. The walker ends any recursion.
    fn visit<T: Asn1 + ?Sized>(&mut self, parts: &[fn(&mut Self)]);
}
