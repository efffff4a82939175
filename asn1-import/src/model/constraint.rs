//! Constraints, with their values evaluated and contained subtypes written out.

use std::ops::Bound;

use super::{Ranges, Real, Symbol, TypeId, Value};
use crate::source::Span;

#[derive(Clone)]
pub struct Constraint {
    pub subtype: Subtype,
    pub span: Span,
}

/// A contents constraint.
#[derive(Clone)]
pub struct Contents {
    pub ty: Option<TypeId>,
    pub encoded_by: Option<Value>,
    pub span: Span,
}

/// A set of values.
#[derive(Clone)]
pub enum Subtype {
    Union(Vec<Subtype>),
    Intersection(Vec<Subtype>),
    Not(Box<Subtype>),
    /// Every value is valid, since a later version may add it.
    Extensible {
        root: Box<Subtype>,
        additions: Option<Box<Subtype>>,
    },
    /// Values of an INTEGER, sizes inside `Size`, or code points inside `Alphabet`.
    Integers(Ranges),
    Reals(Bound<Real>, Bound<Real>),
    Value(Value),
    Size(Box<Subtype>),
    Alphabet(Box<Subtype>),
    Elements(Box<Subtype>),
    Components(Vec<Inner>),
    /// Property settings of a time type, such as `Basic=Date`.
    Settings(Vec<String>),
    /// What a table constraint admits. It is valid like any other set, but no encoding depends on it.
    Table(Box<Subtype>),
    /// What no code can check.
    Opaque(Span),
}

#[derive(Clone)]
pub struct Inner {
    pub name: Symbol,
    pub subtype: Subtype,
    pub presence: Presence,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Presence {
    Present,
    Absent,
    Either,
}

impl Subtype {
    pub const ALL: Subtype = Subtype::Intersection(Vec::new());

    /// The set of one value.
    pub fn of(value: Value) -> Subtype {
        match value {
            Value::Integer(number) => Subtype::Integers(Ranges::one(number)),
            other => Subtype::Value(other),
        }
    }

    /// Roughly, the memory that it takes.
    pub fn weight(&self) -> usize {
        1 + self.parts().into_iter().map(Subtype::weight).sum::<usize>()
    }

    pub fn parts(&self) -> Vec<&Subtype> {
        match self {
            Self::Union(parts) | Self::Intersection(parts) => parts.iter().collect(),
            Self::Extensible { root, additions } => [&**root].into_iter().chain(additions.as_deref()).collect(),
            Self::Not(part) | Self::Size(part) | Self::Alphabet(part) | Self::Elements(part) | Self::Table(part) => {
                vec![part]
            }
            Self::Components(components) => components.iter().map(|inner| &inner.subtype).collect(),
            Self::Integers(_) | Self::Reals(..) | Self::Value(_) | Self::Settings(_) | Self::Opaque(_) => Vec::new(),
        }
    }

    /// The sets whose intersection this is.
    pub fn conjuncts(&self) -> Vec<&Subtype> {
        match self {
            Self::Intersection(parts) => parts.iter().flat_map(Subtype::conjuncts).collect(),
            _ => vec![self],
        }
    }

    /// Whether it has an extension marker that counts for the constrained type itself.
    pub fn is_extensible(&self) -> bool {
        match self {
            Self::Extensible { .. } => true,
            Self::Union(parts) | Self::Intersection(parts) => parts.iter().any(Subtype::is_extensible),
            Self::Size(part) | Self::Alphabet(part) => part.is_extensible(),
            _ => false,
        }
    }

    /// Without those markers and what follows them.
    pub fn root(&self) -> Subtype {
        let roots = |parts: &[Subtype]| parts.iter().map(Subtype::root).collect();
        match self {
            Self::Extensible { root, .. } => root.root(),
            Self::Union(parts) => Self::Union(roots(parts)),
            Self::Intersection(parts) => Self::Intersection(roots(parts)),
            Self::Size(part) => Self::Size(Box::new(part.root())),
            Self::Alphabet(part) => Self::Alphabet(Box::new(part.root())),
            _ => self.clone(),
        }
    }

    /// The set that remains of each of a series of constraints: a subtype constraint removes the markers before it,
    /// even if it has one itself (X.680 50.8, X.696 8.2.3).
    pub fn in_series(constraints: &[&Constraint]) -> Vec<Subtype> {
        let closes = |subtype: &Subtype| !matches!(subtype, Self::Table(_) | Self::Opaque(_));
        let closed = constraints.iter().rposition(|constraint| closes(&constraint.subtype)).unwrap_or(0);
        let subtypes = constraints.iter().map(|constraint| &constraint.subtype).enumerate();
        subtypes.map(|(at, subtype)| if at < closed { subtype.root() } else { subtype.clone() }).collect()
    }

    /// The valid members of a set that consists of integers alone.
    pub fn integers(&self) -> Option<Ranges> {
        self.measure(&|leaf| match leaf {
            Self::Integers(ranges) => Some(ranges.clone()),
            Self::Table(rows) => rows.integers(),
            _ => None,
        })
    }

    /// Does the set arithmetic over leaves that `leaf` turns into integers; `None` if it cannot for one.
    pub fn measure(&self, leaf: &dyn Fn(&Subtype) -> Option<Ranges>) -> Option<Ranges> {
        match self {
            Self::Union(parts) => parts.iter().map(|part| part.measure(leaf)).collect(),
            Self::Intersection(parts) => {
                parts.iter().try_fold(Ranges::all(), |all, part| Some(all.intersect(&part.measure(leaf)?)))
            }
            Self::Not(part) => Some(part.root().measure(leaf)?.complement()),
            Self::Extensible { .. } => Some(Ranges::all()),
            _ => leaf(self),
        }
    }
}
