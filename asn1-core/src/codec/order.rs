//! Loops over a shape's components.
//!
//! Each step inlines the `match` over all components that the derive wrote. So the order is a type, and each index a
//! constant that prunes that `match` as it is inlined; otherwise compile time is quadratic in the components.

use super::Shape;
use crate::schema::Component;

/// Which components a loop takes, and in what order.
pub trait Order {
    const RULE: Rule;
}

macro_rules! orders {
    ($($(#[$doc:meta])* $order:ident,)*) => {
        #[derive(Clone, Copy)]
        pub enum Rule {
            $($order,)*
        }

        $(
            $(#[$doc])*
            pub struct $order;

            impl Order for $order {
                const RULE: Rule = Rule::$order;
            }
        )*
    };
}

orders! {
    Declared,
    /// All but the additions; for a SET, sorted by tag.
    Root,
    Additions,
    /// `Root`, then `Additions`.
    RootFirst,
    /// For a SET sorted by tag; for a SEQUENCE, as declared.
    ByTag,
    ByTagBackward,
}

impl Rule {
    #[inline]
    const fn at(self, components: &'static [Component], place: usize) -> Option<(usize, &'static Component)> {
        if place >= components.len() {
            return None;
        }
        let index = match self {
            Self::Declared | Self::Additions => place,
            Self::Root | Self::RootFirst => components[place].root_first as usize,
            Self::ByTag => components[place].by_tag as usize,
            Self::ByTagBackward => components[components.len() - 1 - place].by_tag as usize,
        };
        match (self, &components[index].addition) {
            (Self::Root, Some(_)) | (Self::Additions, None) => None,
            _ => Some((index, &components[index])),
        }
    }
}

/// The components of `S` if loops over them are unrolled.
pub const fn unrolled<S: Shape>() -> Option<&'static [Component]> {
    match S::LAYOUT {
        Some(layout) if layout.components.len() <= 32 => Some(layout.components),
        _ => None,
    }
}

const fn unrolled_step<S: Shape, O: Order>(place: usize) -> Option<(usize, &'static Component)> {
    if let Some(components) = unrolled::<S>() { O::RULE.at(components, place) } else { None }
}

/// Calls `step` with each of `components`, which are those of an `S`, and its index, until it fails.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn each<S: Shape, O: Order, B>(
    components: &'static [Component],
    mut step: impl FnMut(usize, &'static Component) -> Result<(), B>,
) -> Result<(), B> {
    macro_rules! steps {
        ($($place:literal)*) => {$(
            if const { unrolled_step::<S, O>($place).is_some() }
                && let Some((index, component)) = const { unrolled_step::<S, O>($place) }
            {
                step(index, component)?;
            }
        )*};
    }
    if const { unrolled::<S>().is_some() } {
        steps!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
    } else {
        for place in 0..components.len() {
            if let Some((index, component)) = O::RULE.at(components, place) {
                step(index, component)?;
            }
        }
    }
    Ok(())
}
