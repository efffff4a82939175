//! What a series of constraints amounts to, and how much of that the encoding rules see (X.696 8.2, X.697 7.2).

use std::collections::BTreeSet;

use super::{Base, Inner, Ranges, Real, Special, Subtype, Value};

/// What the integers of an [`Extent`] count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    Values,
    Sizes,
    /// The code points that a string may consist of.
    Characters,
}

impl Measure {
    /// The integers of a set that restricts nothing else.
    pub fn exact(self, subtype: &Subtype) -> Option<Ranges> {
        match (self, subtype) {
            // A union of alphabets is not the alphabet of a union.
            (Measure::Characters, Subtype::Alphabet(characters)) => characters.integers(),
            (Measure::Characters, _) => None,
            _ => subtype.measure(&|leaf| match (self, leaf) {
                (Measure::Values, Subtype::Integers(ranges)) => Some(ranges.clone()),
                (Measure::Sizes, Subtype::Size(sizes)) => sizes.integers(),
                _ => None,
            }),
        }
    }

    /// EXCEPT, and whatever is not visible, restricts nothing; so a union with such a part does not either.
    fn visible(self, subtype: &Subtype) -> Ranges {
        match (self, subtype) {
            (Measure::Characters, _) => self.exact(subtype).unwrap_or_else(Ranges::all),
            (_, Subtype::Union(parts)) => parts.iter().map(|part| self.visible(part)).collect(),
            (_, Subtype::Intersection(parts)) => {
                parts.iter().fold(Ranges::all(), |all, it| all.intersect(&self.visible(it)))
            }
            (Measure::Values, Subtype::Integers(ranges)) => ranges.clone(),
            (Measure::Sizes, Subtype::Size(sizes)) => Measure::Values.visible(sizes),
            _ => Ranges::all(),
        }
    }

    fn additions(self, subtype: &Subtype) -> Option<Ranges> {
        match subtype {
            Subtype::Extensible { additions, .. } => self.exact(additions.as_ref()?),
            Subtype::Size(inner) | Subtype::Alphabet(inner) => Measure::Values.additions(inner),
            _ => None,
        }
    }
}

#[derive(PartialEq)]
pub struct Extent {
    pub visible: Ranges,
    /// Within `visible`.
    pub valid: Ranges,
    pub extensible: Option<Extensible>,
}

#[derive(PartialEq)]
pub struct Extensible {
    pub root: Ranges,
    pub additions: Ranges,
}

impl Extent {
    pub fn of(measure: Measure, whole: &Ranges, series: &[Subtype]) -> Extent {
        let mut extent = Extent { visible: whole.clone(), valid: whole.clone(), extensible: None };
        for part in series.iter().flat_map(Subtype::conjuncts) {
            if !part.is_extensible() {
                let visible = measure.visible(part);
                extent.valid = extent.valid.intersect(measure.exact(part).as_ref().unwrap_or(&visible));
                extent.visible = extent.visible.intersect(&visible);
                continue;
            }
            let root = Extent::of(measure, whole, &[part.root()]).valid;
            if root != *whole || measure.exact(&part.root()).is_some() {
                extent.extensible = Some(Extensible { root, additions: measure.additions(part).unwrap_or_default() });
            }
        }
        if let Some(Extensible { root, additions }) = &mut extent.extensible {
            (*root, *additions) = (root.intersect(&extent.valid), additions.intersect(&extent.valid));
        }
        extent.extensible.take_if(|extensible| extensible.root.is_empty());
        extent
    }

    pub fn of_sizes(series: &[Subtype]) -> Extent {
        Extent::of(Measure::Sizes, &Ranges::at_least(0), series)
    }
}

/// The effective constraints of a REAL (X.696 12.1).
#[derive(Clone, PartialEq)]
pub struct RealShape {
    /// Mantissa, base and exponent; `None` if there are no numbers but zero.
    numbers: Option<[Ranges; 3]>,
    pub specials: BTreeSet<Special>,
}

impl RealShape {
    pub fn any() -> RealShape {
        let specials = [Special::PlusInfinity, Special::MinusInfinity, Special::NotANumber, Special::MinusZero];
        RealShape { numbers: Some([Ranges::all(), bases(), Ranges::all()]), specials: specials.into() }
    }

    pub fn of(series: &[Subtype]) -> RealShape {
        series.iter().map(RealShape::visible).fold(RealShape::any(), RealShape::intersect)
    }

    pub fn mantissa(&self) -> Ranges {
        self.numbers.as_ref().map_or_else(Ranges::all, |[mantissa, ..]| mantissa.hull())
    }

    pub fn exponent(&self) -> Ranges {
        self.numbers.as_ref().map_or_else(Ranges::all, |[.., exponent]| exponent.hull())
    }

    /// The only base, if there is only one.
    pub fn base(&self) -> Option<Base> {
        let only = self.numbers.as_ref()?[1].single()?;
        [Base::Two, Base::Ten].into_iter().find(|&base| *only == (base as u8).into())
    }

    /// Whether its numbers are binary, with so many bits of mantissa and such exponents (X.696 12.2, 12.3).
    pub fn fits(&self, bits: u32, least: i32, greatest: i32) -> bool {
        let top = (1_i64 << bits) - 1;
        self.base() == Some(Base::Two)
            && Ranges::between(-top, top).covers(&self.mantissa())
            && Ranges::between(least, greatest).covers(&self.exponent())
    }

    /// Whether the shape of `subtype` admits no value that `subtype` does not, zero aside.
    pub fn is_exact(subtype: &Subtype) -> bool {
        let is_plain = |part: &Subtype| matches!(part, Subtype::Value(Value::Real(Real::Zero | Real::Special(_))));
        let is_range = |inner: &Inner| {
            let visible = Measure::Values.visible(&inner.subtype);
            inner.subtype.integers() == Some(visible.clone()) && (&*inner.name == "base" || visible == visible.hull())
        };
        match subtype {
            Subtype::Components(inners) => inners.iter().all(is_range),
            Subtype::Intersection(parts) => parts.iter().all(RealShape::is_exact),
            Subtype::Union(parts) => {
                let (whole, mut numeric) = (RealShape::visible(subtype), parts.iter().filter(|part| !is_plain(part)));
                let spans_whole =
                    |part: RealShape| (part.mantissa(), part.exponent()) == (whole.mantissa(), whole.exponent());
                whole.numbers.is_some()
                    && numeric.all(|it| RealShape::is_exact(it) && spans_whole(RealShape::visible(it)))
            }
            _ => false,
        }
    }

    fn visible(subtype: &Subtype) -> RealShape {
        let zero = RealShape { numbers: None, specials: BTreeSet::new() };
        match subtype {
            Subtype::Value(Value::Real(Real::Zero)) => zero,
            Subtype::Value(Value::Real(Real::Special(special))) => RealShape { specials: [*special].into(), ..zero },
            Subtype::Union(parts) => parts.iter().map(RealShape::visible).fold(zero, RealShape::unite),
            Subtype::Intersection(parts) => RealShape::of(parts),
            Subtype::Components(inners) if !inners.iter().all(|inner| inner.subtype.is_extensible()) => {
                let part = |name: &str| match inners.iter().find(|inner| &*inner.name == name) {
                    Some(inner) => Measure::Values.visible(&inner.subtype),
                    None => Ranges::all(),
                };
                RealShape::any()
                    .intersect(RealShape { numbers: Some(["mantissa", "base", "exponent"].map(part)), ..zero })
            }
            _ => RealShape::any(),
        }
    }

    fn unite(self, other: RealShape) -> RealShape {
        let numbers = match (self.numbers, other.numbers) {
            (Some(own), Some(theirs)) => {
                Some([0, 1, 2].map(|at| [own[at].clone(), theirs[at].clone()].into_iter().collect()))
            }
            (own, theirs) => own.or(theirs),
        };
        RealShape { numbers, specials: &self.specials | &other.specials }
    }

    fn intersect(self, other: RealShape) -> RealShape {
        let numbers =
            self.numbers.zip(other.numbers).map(|(own, theirs)| [0, 1, 2].map(|at| own[at].intersect(&theirs[at])));
        let numbers = numbers.filter(|parts| !parts.iter().any(Ranges::is_empty));
        RealShape { numbers, specials: &self.specials & &other.specials }
    }
}

fn bases() -> Ranges {
    [Ranges::one(2), Ranges::one(10)].into_iter().collect()
}
