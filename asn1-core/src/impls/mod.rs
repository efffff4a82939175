//! `Asn1` for Rust's own types and those of other crates.

/// The items of `Asn1` for a type that dereferences to `$target`.
macro_rules! like {
    ($target:ty) => {
        like!($target, <$target as Asn1>::TYPE);
    };
    ($target:ty, $ty:expr) => {
        const TYPE: Type = $ty;
        forward_constants!($target);

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
            <$target as Asn1>::encode(self, encoder, ty)
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn same(&self, other: &Self, ty: &'static Type) -> bool {
            <$target as Asn1>::same(self, other, ty)
        }

        #[inline]
        fn selector(&self) -> crate::context::Selector {
            <$target as Asn1>::selector(self)
        }
    };
}

#[cfg(feature = "num-bigint")]
mod bigint;
#[cfg(feature = "bytes")]
mod bytes;
#[cfg(feature = "heapless")]
mod heapless;
mod integers;
mod lists;
#[cfg(feature = "alloc")]
mod owned;
mod reals;
mod simple;
mod times;
