//! Contents constraints (X.682 11).

use crate::codec::{Asn1, Codec, Decode, Decoder, Encoder, Reads, Writes};
use crate::context::{Context, State};
use crate::error::Outcome;
use crate::output::Overflow;
use crate::schema::extent::{Length, Longest};
use crate::schema::{Contents, Key, Kind, Tree, Type, Walker};
use crate::{ErrorKind, Rules};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::{fmt, ops};

/// The rules of the enclosing encoding.
pub struct SameRules;

/// The rules of a contained value.
#[doc(hidden)]
pub trait ContentRules {
    const CONTENTS: Contents;
    type Reader<'de, D: Decoder<'de>>: Reads;
    type Writer<E: Encoder>: Writes;
    type Longest<T: Asn1>: Longest;
}

impl ContentRules for SameRules {
    const CONTENTS: Contents = Contents::Same;
    type Reader<'de, D: Decoder<'de>> = D::Reader;
    type Writer<E: Encoder> = E::Writer;
    type Longest<T: Asn1> = Self;
}

impl Longest for SameRules {
    const LEN: Option<&'static Length> = None;
}

impl<C: Codec> ContentRules for C {
    const CONTENTS: Contents = Contents::EncodedBy(C::RULES);
    type Reader<'de, D: Decoder<'de>> = C::Reader;
    type Writer<E: Encoder> = C::Writer;
    type Longest<T: Asn1> = C::Longest<T>;
}

impl Type {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn content_rules(&self, outer: Rules) -> Rules {
        if let Contents::EncodedBy(rules) = self.contents { rules } else { outer }
    }

    /// The size of a string that holds so many octets.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn size_of_contents(&self, octets: usize) -> usize {
        if self.kind == Kind::BitString { octets.saturating_mul(8) } else { octets }
    }
}

#[inline]
fn encode<T: Asn1, R: ContentRules, E: Encoder>(value: &T, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
    if const { matches!(R::CONTENTS, Contents::Same) }
        && let Some(mark) = encoder.open_contents(ty)
    {
        encoder.value(const { &T::TYPE }, value)?;
        return encoder.close_contents(ty, mark);
    }
    let rules = ty.content_rules(encoder.rules());
    let write = |room: &mut [u8], state: &mut State| {
        R::Writer::<E>::write(rules, value, room, Overflow::COUNT, state).map(|written| written.len)
    };
    let len = write(&mut [], encoder.state())?;
    encoder.trail().check_size(ty, ty.size_of_contents(len))?;
    encoder.filled(ty, len, &mut |room, state| write(room, state).map(drop))
}

#[inline]
fn decode<'de, T: Decode<'de>, R: ContentRules, D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<T> {
    decoder.context().descend()?;
    let value = if const { matches!(R::CONTENTS, Contents::Same) || !D::HAS_INPUT } && decoder.enter_contents(ty)? {
        let value = decoder.value(const { &T::TYPE })?;
        decoder.check_contents(ty, &value)?;
        decoder.leave_contents()?;
        value
    } else {
        let input = decoder.rest().as_ptr_range();
        let (octets, unused): (&[u8], _) =
            if ty.kind == Kind::BitString { decoder.bits(ty)? } else { (decoder.octets(ty)?, 0) };
        if unused != 0 {
            return Err(decoder.trail().malformed("a contained value takes whole octets (X.682 11.4)"));
        }
        decoder.trail().check_size(ty, ty.size_of_contents(octets.len()))?;
        let rules = ty.content_rules(decoder.rules());
        read_whole::<T, R::Reader<'de, D>>(rules, octets, decoder.context()).map_err(|failed| {
            let failed = decoder.trail().enclosed(failed);
            if input.contains(&octets.as_ptr()) { failed } else { decoder.trail().unplace(failed) }
        })?
    };
    decoder.context().ascend();
    Ok(value)
}

#[inline]
fn read_whole<'de, T: Decode<'de>, R: Reads>(rules: Rules, mut octets: &'de [u8], cx: &mut Context<'de>) -> Outcome<T> {
    let value = R::read(rules, &mut octets, cx)?;
    if R::skip_separators(octets).is_empty() {
        return Ok(value);
    }
    Err(cx.trail().fail(ErrorKind::TrailingData, "octets follow the contained value"))
}

macro_rules! containing {
    ($(#[$doc:meta])* $name:ident, $kind:ident) => {
        $(#[$doc])*
        ///
        /// The value is in the rules of the enclosing encoding, unless `R` names others (ENCODED BY), as `der::Codec`
        /// does. Without `alloc`, decode it with `from_slice_in`: its octets may need joining in the arena.
        pub struct $name<T, R = SameRules> {
            /// The contained value.
            pub value: T,
            rules: PhantomData<fn() -> R>,
        }

        impl<T, R> $name<T, R> {
            /// Wraps a value.
            pub const fn new(value: T) -> Self {
                Self { value, rules: PhantomData }
            }
        }

        impl<T: Asn1, R: ContentRules> Asn1 for $name<T, R> {
            const TYPE: Type = Type::containing::<T>(Kind::$kind, R::CONTENTS);
            const ROW_IDS: &'static [Option<Key<'static>>] = T::ROW_IDS;
            const CHECKS: () = T::CHECKS;
            const PARTS: &'static [Tree] = &[Tree { encoded: R::Longest::<T>::LEN, ..Tree::of::<T>() }];

            fn walk<W: Walker>(walker: &mut W) {
                T::walk(walker);
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                encode::<T, R, E>(&self.value, encoder, ty)
            }

            fn same(&self, other: &Self, _: &'static Type) -> bool {
                self.value.same(&other.value, const { &T::TYPE })
            }
        }

        impl<'de, T: Decode<'de>, R: ContentRules> Decode<'de> for $name<T, R> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
                decode::<T, R, D>(decoder, ty).map(Self::new)
            }
        }

        #[cfg(feature = "alloc")]
        impl<T: crate::DecodeOwned, R: ContentRules> crate::DecodeOwned for $name<T, R> {}

        impl<T, R> From<T> for $name<T, R> {
            fn from(value: T) -> Self {
                Self::new(value)
            }
        }

        impl<T, R> ops::Deref for $name<T, R> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.value
            }
        }

        impl<T, R> ops::DerefMut for $name<T, R> {
            fn deref_mut(&mut self) -> &mut T {
                &mut self.value
            }
        }

        impl<T: Clone, R> Clone for $name<T, R> {
            fn clone(&self) -> Self {
                Self::new(self.value.clone())
            }
        }

        impl<T: Copy, R> Copy for $name<T, R> {}

        impl<T: Default, R> Default for $name<T, R> {
            fn default() -> Self {
                Self::new(T::default())
            }
        }

        impl<T: PartialEq, R> PartialEq for $name<T, R> {
            fn eq(&self, other: &Self) -> bool {
                self.value == other.value
            }
        }

        impl<T: Eq, R> Eq for $name<T, R> {}

        impl<T: Hash, R> Hash for $name<T, R> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.value.hash(state);
            }
        }

        impl<T: fmt::Display, R> fmt::Display for $name<T, R> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.value.fmt(f)
            }
        }

        impl<T: fmt::Debug, R> fmt::Debug for $name<T, R> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.value).finish()
            }
        }
    };
}

containing! {
    /// `OCTET STRING (CONTAINING T)`.
    Containing, OctetString
}

containing! {
    /// `BIT STRING (CONTAINING T)`.
    ContainingBits, BitString
}
