//! The derived types that a module is made of.

use super::values::Spell;
use crate::Asn1;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use asn1_core::schema::{Body, Type, Walker};

/// Tells Rust types apart. A path alone cannot, as it leaves out the blocks that a type is defined in.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Identity {
    pub name: &'static str,
    path: &'static str,
    outline: Vec<(&'static str, u64)>,
}

impl Identity {
    /// Of the derived type that `ty` is a use of.
    #[inline]
    pub fn of(ty: &'static Type) -> Self {
        let (own, sketch) = (own_type(ty), |ty: &Type| (ty.name.unwrap_or(ty.kind.name()), ty.refinements));
        let parts = own.components().iter().flat_map(|part| [(part.name, 0), sketch(&part.ty)]);
        let items = own.items.iter().map(|item| (item.name, item.number as u64));
        let outline = parts.chain(items).chain([(own.kind.name(), own.refinements)]).collect();
        Self { name: own.name.unwrap_or_default(), path: ((ty.describe)().rust_name)(), outline }
    }
}

/// The derived type that `ty` is a use of, as it is defined.
#[inline]
pub fn own_type(ty: &'static Type) -> &'static Type {
    (ty.describe)().ty.unwrap_or(ty)
}

/// The same behind any newtypes.
#[inline]
pub fn underlying(mut ty: &'static Type) -> &'static Type {
    while let Body::Alias(inner) = (ty.describe)().body {
        ty = inner;
    }
    own_type(ty)
}

/// The notation of a built-in type that this crate derives.
#[inline]
pub fn keyword(ty: &Type) -> Option<&'static str> {
    let keyword = match ty.name? {
        "EXTERNAL" => "EXTERNAL",
        "EMBEDDED-PDV" => "EMBEDDED PDV",
        "CHARACTER-STRING" => "CHARACTER STRING",
        "INSTANCE-OF" => "INSTANCE OF TYPE-IDENTIFIER",
        _ => return None,
    };
    ((ty.describe)().rust_name)().starts_with(concat!(env!("CARGO_CRATE_NAME"), "::")).then_some(keyword)
}

/// Whether it is a use of a type that can have a type assignment.
#[inline]
pub fn is_assigned(ty: &Type) -> bool {
    ty.name.is_some() && keyword(ty).is_none()
}

#[derive(Default)]
pub struct Catalog {
    defaults: BTreeMap<Identity, Spell>,
    first: BTreeMap<&'static str, Identity>,
}

impl Catalog {
    /// What writes the defaults of a SEQUENCE or SET.
    #[inline]
    pub fn defaults(&self, record: &'static Type) -> Option<Spell> {
        self.defaults.get(&Identity::of(underlying(record))).copied()
    }

    #[inline]
    pub fn first_of_each_name(&self) -> impl Iterator<Item = &Identity> {
        self.first.values()
    }

    #[inline]
    fn add(&mut self, ty: &'static Type, defaults: Spell, parts: &[fn(&mut Self)]) {
        if !is_assigned(ty) {
            return;
        }
        let identity = Identity::of(ty);
        if self.defaults.insert(identity.clone(), defaults).is_none() {
            self.first.entry(identity.name).or_insert(identity);
            parts.iter().for_each(|walk| walk(self));
        }
    }
}

impl Walker for Catalog {
    fn visit<T: Asn1 + ?Sized>(&mut self, parts: &[fn(&mut Self)]) {
        self.add(const { &T::TYPE }, T::encode_default, parts);
    }
}
