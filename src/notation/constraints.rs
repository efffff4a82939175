//! The constraints that make one type of another.
//!
//! A type holds what its constraints come to, not how they were written. They are written again so that both the values
//! and what OER sees of them (X.696 8.2) are the same: all closed ones as one, and after that the extensible ones.

use super::text;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use asn1_core::real::{RealConstraint, Specials};
use asn1_core::schema::{Bound, Constraint, Contents, Kind, Predefined, Range, Set, Type};

/// Each in its parentheses, in the order of application.
#[inline]
pub fn between(base: &Type, ty: &Type) -> Vec<String> {
    let (closed, extensible) = parts(base, ty);
    // First, so that nobody takes it to close an extensible constraint.
    let check = (ty.checks != base.checks).then(|| "CONSTRAINED BY {}".into());
    let subtypes = [closed, extensible].into_iter().filter(|parts| !parts.is_empty()).map(|parts| parts.join(" ^ "));
    check.into_iter().chain(subtypes).map(|constraint| format!("({constraint})")).collect()
}

/// Whether `ty` can be written as a reference to `base` with further constraints.
#[inline]
pub fn can_follow(base: &Type, ty: &Type) -> bool {
    let (closed, extensible) = parts(base, ty);
    let adds = !closed.is_empty() || !extensible.is_empty();
    // A subtype constraint closes all before it (X.680 50.8), and none may follow CONTAINING (X.682 11.3).
    let would_close = adds && is_extensible(base) && is_extensible(ty);
    let follows_contents = base.contents != Contents::None && (adds || ty.checks != base.checks);
    !would_close && !follows_contents && same_elements(base, ty)
}

#[inline]
fn is_extensible(ty: &Type) -> bool {
    let has_sets = ty.values.extensible.or(ty.alphabet.characters.extensible).is_some();
    has_sets || ty.extensible_real.is_some() || ty.extensible_settings.is_some()
}

#[inline]
fn same_elements(a: &Type, b: &Type) -> bool {
    match (a.element, b.element) {
        (Some(a), Some(b)) => {
            (a.refinements, a.checks, a.tags.as_slice()) == (b.refinements, b.checks, b.tags.as_slice())
                && same_elements(a, b)
        }
        (a, b) => a.is_none() && b.is_none(),
    }
}

/// The closed and the extensible constraints.
#[inline]
fn parts(base: &Type, ty: &Type) -> (Vec<String>, Vec<String>) {
    let (mut closed, mut extensible) = (Vec::new(), Vec::new());
    let mut add = |[first, second]: [Option<String>; 2], wrap: &dyn Fn(String) -> String| {
        closed.extend(first.map(wrap));
        extensible.extend(second.map(wrap));
    };
    match ty.kind {
        Kind::Integer => add(sets(&base.values, &ty.values, &|bound| bound.to_string()), &|set| set),
        Kind::Real => add(reals(base, ty), &|set| set),
        Kind::Time(_) => add(settings(base, ty), &|set| set),
        _ => add(sets(&base.values, &ty.values, &|bound| bound.to_string()), &|set| format!("SIZE ({set})")),
    }
    let character = |bound: Bound| text::character(bound.saturate() as u32, ty.kind);
    add(sets(&base.alphabet.characters, &ty.alphabet.characters, &character), &|set| format!("FROM ({set})"));
    closed.extend(ty.predefined.filter(|_| base.predefined.is_none()).map(identification));
    (closed, extensible)
}

#[inline]
fn sets(base: &Constraint, own: &Constraint, value: &dyn Fn(Bound) -> String) -> [Option<String>; 2] {
    let is_closed_now = base.extensible.is_some() && own.extensible.is_none();
    let closed = (own.hull != base.hull || own.holes != base.holes || is_closed_now).then(|| {
        let holes = || own.holes.into_iter().flatten();
        let root = holes().fold(Vec::from([own.hull]), |root, set| intersection(&root, set.root));
        let except: Vec<_> =
            holes().filter(|&set| !base.holes.contains(&Some(set))).flat_map(|set| set.except).copied().collect();
        elements(&root, &intersection(&except, &[own.hull]), value)
    });
    let extensible = own.extensible.filter(|_| closed.is_some() || own.extensible != base.extensible);
    let extensible = extensible.map(|Set { root, except, additions }| match additions {
        Some(additions @ [_, ..]) => format!("{}, ..., {}", elements(root, except, value), union(additions, value)),
        _ => format!("{}, ...", elements(root, except, value)),
    });
    [closed, extensible]
}

#[inline]
fn intersection(a: &[Range], b: &[Range]) -> Vec<Range> {
    let overlap = |a: &Range, b: &Range| {
        Range::new(if a.low.below(b.low) { b.low } else { a.low }, if a.high.below(b.high) { a.high } else { b.high })
    };
    a.iter().flat_map(|a| b.iter().map(|b| overlap(a, b))).filter(|range| !range.high.below(range.low)).collect()
}

#[inline]
fn elements(root: &[Range], except: &[Range], value: &dyn Fn(Bound) -> String) -> String {
    // EXCEPT binds more tightly than a union.
    let operand = |ranges: &[Range]| match ranges {
        [_] => union(ranges, value),
        _ => format!("({})", union(ranges, value)),
    };
    if except.is_empty() { union(root, value) } else { format!("{} EXCEPT {}", operand(root), operand(except)) }
}

#[inline]
fn union(ranges: &[Range], value: &dyn Fn(Bound) -> String) -> String {
    let end = |bound: Bound, infinite: &str| if bound.is_finite() { value(bound) } else { infinite.into() };
    let range = |&Range { low, high }: &Range| match low == high {
        true => value(low),
        false => format!("{}..{}", end(low, "MIN"), end(high, "MAX")),
    };
    ranges.iter().map(range).collect::<Vec<_>>().join(" | ")
}

#[inline]
fn reals(base: &Type, ty: &Type) -> [Option<String>; 2] {
    let is_closed_now = base.extensible_real.is_some() && ty.extensible_real.is_none();
    let closed = (ty.real != base.real || is_closed_now).then(|| real(&ty.real));
    let extensible = ty.extensible_real.filter(|_| ty.extensible_real != base.extensible_real);
    [closed, extensible.map(|constraint| real(constraint) + ", ...")]
}

/// In the form of X.696 12.2.
#[inline]
pub fn real(constraint: &RealConstraint) -> String {
    let range = |name: &str, (low, high): (i128, i128), (min, max): (i128, i128)| {
        let low = if low == min { Bound::MIN } else { Bound::signed(low) };
        let high = if high == max { Bound::MAX } else { Bound::signed(high) };
        format!("{name} ({})", union(&[Range::new(low, high)], &|bound| bound.to_string()))
    };
    let (least, most) = constraint.exponent();
    let mantissa = range("mantissa", constraint.mantissa(), (i128::MIN, i128::MAX));
    let exponent = range("exponent", (least.into(), most.into()), (i32::MIN.into(), i32::MAX.into()));
    let components = match constraint.base() {
        Some(base) => format!("{mantissa}, base ({}), {exponent}", base as u8),
        None => format!("..., {mantissa}, {exponent}"),
    };
    let specials = [
        (Specials::MINUS_ZERO, "-0 | "),
        (Specials::PLUS_INFINITY, "PLUS-INFINITY | "),
        (Specials::MINUS_INFINITY, "MINUS-INFINITY | "),
        (Specials::NAN, "NOT-A-NUMBER | "),
    ];
    let specials = specials.into_iter().filter(|&(special, _)| constraint.specials().contains(special));
    let mut specials: String = specials.map(|(_, notation)| notation).collect();
    if specials.pop().is_some() {
        specials += "\n    ";
    }
    format!("0 | {specials}WITH COMPONENTS {{ {components} }}")
}

#[inline]
fn settings(base: &Type, ty: &Type) -> [Option<String>; 2] {
    let extensible = ty.extensible_settings.filter(|_| ty.extensible_settings != base.extensible_settings);
    [
        (ty.settings != base.settings).then(|| format!("SETTINGS \"{}\"", ty.settings)),
        extensible.map(|settings| format!("SETTINGS \"{settings}\", ...")),
    ]
}

/// X.696 25.1.
#[inline]
fn identification(predefined: Predefined) -> String {
    let alternative = match predefined {
        Predefined::Fixed => "fixed".into(),
        Predefined::Syntaxes(first, second) => {
            let [first, second] = [first, second].map(|contents| text::arcs(contents, Kind::Oid));
            format!("syntaxes ({{ abstract {first}, transfer {second} }})")
        }
    };
    format!("WITH COMPONENTS {{ ...,\n    identification (WITH COMPONENTS {{ {alternative} PRESENT }}) }}")
}
