//! The notation of a type: a reference or a built-in type, and around it whatever differs from that.

use super::catalog::{self, Identity};
use super::tables::Scope;
use super::{Module, Tagging, constraints, instructions, text};
use crate::Rules;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use asn1_core::real::RealConstraint;
use asn1_core::schema::{Alphabet, Body, Class, Component, Contents, Item, Kind, Named, Presence, Tag, Type};

/// Where a type stands within its assignment.
#[derive(Clone, Default)]
pub struct Place {
    /// The identifiers of the components around it, outermost first; None for a list.
    pub path: Vec<Option<&'static str>>,
    /// The nearest `defined_by`.
    pub scope: Option<Scope>,
}

impl Place {
    #[inline]
    fn within(&self, step: Option<&'static str>) -> Self {
        Self { path: self.path.iter().copied().chain([step]).collect(), scope: self.scope.clone() }
    }
}

/// A type apart from its tags, which those of its siblings can make automatic.
pub struct Untagged {
    /// The tags that it has if none is written.
    inherited: Vec<Tag>,
    instructions: String,
    pub text: String,
}

impl Module<'_> {
    /// The right side of the assignment of a derived type.
    #[inline]
    pub(super) fn definition(&mut self, ty: &'static Type) -> String {
        let untagged = match (ty.describe)().body {
            Body::Alias(inner) => self.untagged(ty, inner, &Place::default()),
            _ => self.built_in(ty, &Place::default()),
        };
        self.tagged(ty, untagged)
    }

    #[inline]
    pub(super) fn ty(&mut self, ty: &'static Type, place: &Place) -> String {
        let untagged = self.untagged(ty, ty, place);
        self.tagged(ty, untagged)
    }

    /// `origin` is the use of a type that `ty` was made from.
    #[inline]
    pub(super) fn untagged(&mut self, ty: &'static Type, origin: &'static Type, place: &Place) -> Untagged {
        if origin.name.is_none() || ty.kind == Kind::Open && !matches!((origin.describe)().body, Body::Alias(_)) {
            return self.built_in(ty, place);
        }
        let base = catalog::own_type(origin);
        if let Some(keyword) = catalog::keyword(base) {
            return refined(keyword.into(), base, ty);
        }
        // `@` reaches only within one assignment (X.682 10.7), so a type that needs it is written in place.
        let identity = Identity::of(base);
        let needs_selector = place.scope.is_some() && !super::tables::unbound(ty).is_empty();
        if constraints::can_follow(base, ty) && (!needs_selector || self.unfolding.contains(&identity)) {
            return refined(self.reference(base), base, ty);
        }
        self.unfolding.push(identity);
        let untagged = self.built_in(ty, place);
        self.unfolding.pop();
        untagged
    }

    #[inline]
    fn built_in(&mut self, ty: &'static Type, place: &Place) -> Untagged {
        let (mut base, name) = (Type::new(ty.kind), ty.kind.name());
        let text = match (ty.kind, ty.body()) {
            (Kind::Open, _) => self.open_type(ty, place),
            (Kind::Enumerated, _) => format!("{name} {}", items(ty)),
            (_, Body::Components(parts, _)) => format!("{name} {}", self.components(ty, parts, place)),
            (Kind::SequenceOf | Kind::SetOf, Body::Element(element)) => return self.list(ty, element, place),
            (_, Body::Contents(contents)) => {
                let mut untagged = refined(name.into(), &base, ty);
                untagged.text += &format!(" (CONTAINING {}{})", self.ty(contents, place), encoded_by(ty.contents));
                return untagged;
            }
            (Kind::Real, _) if ty.real == RealConstraint::BINARY32 || ty.real == RealConstraint::BINARY64 => {
                base.real = ty.real;
                let name = if ty.real == RealConstraint::BINARY32 { "Binary32" } else { "Binary64" };
                self.helper(name, format!("REAL ({})", constraints::real(&ty.real)))
            }
            (Kind::Text(kind), _) => {
                base.alphabet = *Alphabet::of(kind);
                name.into()
            }
            _ if ty.names.is_empty() => name.into(),
            _ => {
                let names: Vec<_> = ty.names.iter().map(|Named(name, number)| format!("{name}({number})")).collect();
                format!("{name} {}", text::braces(&names, ","))
            }
        };
        refined(text, &base, ty)
    }

    #[inline]
    fn list(&mut self, ty: &'static Type, element: &'static Type, place: &Place) -> Untagged {
        let (base, keyword) = (Type::new(ty.kind), if ty.kind == Kind::SetOf { "SET" } else { "SEQUENCE" });
        let (constraints, element) = (constraints::between(&base, ty), self.ty(element, &place.within(None)));
        let with = |constraint: &str| format!("{keyword} {constraint} OF {element}");
        // Only one constraint fits before OF, and any after the element is the element's.
        let text = match &constraints[..] {
            [] => format!("{keyword} OF {element}"),
            [only] => with(only),
            [first, later @ ..] if place.scope.is_none() => {
                format!("{} {}", self.helper("List", with(first)), later.join(" "))
            }
            // A list with a selector outside it has no name; it keeps the size that is enforced.
            [first, second, ..] => with(if ty.checks == 0 { first } else { second }),
        };
        Untagged { inherited: base.tags.as_slice().into(), instructions: instructions::between(&base, ty), text }
    }

    #[inline]
    fn tagged(&self, ty: &Type, Untagged { inherited, instructions, text }: Untagged) -> String {
        let explicit = if self.tagging == Tagging::Automatic { " EXPLICIT" } else { "" };
        let (wrappers, own) = ty.tags.as_slice().split_at(ty.tags.as_slice().len() - inherited.len());
        let mut tags: String = wrappers.iter().map(|tag| format!("{tag}{explicit} ")).collect();
        if own != inherited {
            tags += &format!("{} IMPLICIT ", own[0]);
        }
        format!("{instructions}{tags}{text}")
    }

    #[inline]
    fn components(&mut self, owner: &'static Type, parts: &'static [Component], place: &Place) -> String {
        let tables = self.selections(parts);
        let mut types = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            let mut inner = place.within(Some(part.name));
            if let Some(selector) = part.selector.map(usize::from) {
                inner.scope = tables[selector].clone().map(|table| Scope::new(table, parts[selector].name, place));
            }
            let mut untagged = self.untagged(&part.ty, &part.ty, &inner);
            if let Some(table) = &tables[index] {
                untagged.text = table.selector();
            }
            types.push(untagged);
        }
        let is_automatic = self.tagging == Tagging::Automatic && are_automatic(parts, &types);
        // A written tag in the root is what turns automatic tagging off (X.680 25.3, 29.2).
        let has_tag =
            |(part, ty): (&Component, &Untagged)| part.addition.is_none() && part.ty.tags.as_slice() != ty.inherited;
        self.has_untagged_parts |= !is_automatic && !parts.iter().zip(&types).any(has_tag);
        let width = parts.iter().map(|part| part.name.len()).max().unwrap_or(0);
        let mut lines = Vec::new();
        for (index, (part, untagged)) in parts.iter().zip(types).enumerate() {
            let ty =
                if is_automatic { untagged.instructions + &untagged.text } else { self.tagged(&part.ty, untagged) };
            let presence = match part.presence {
                Presence::Optional => " OPTIONAL".into(),
                Presence::Default => self.default(owner, index),
                Presence::Mandatory | Presence::WithGroup => String::new(),
            };
            lines.push(format!("{:width$} {}{ty}{presence}", part.name, instructions::name(part)));
        }
        text::lines("{", &with_markers(owner, parts, lines), ",", "}")
    }
}

#[inline]
fn refined(mut text: String, base: &Type, ty: &Type) -> Untagged {
    for constraint in constraints::between(base, ty) {
        text = format!("{text} {constraint}");
    }
    Untagged { inherited: base.tags.as_slice().into(), instructions: instructions::between(base, ty), text }
}

/// Whether the tags are those that X.680 25.10 would give: numbers for the root and then the additions, each in place of
/// the outermost tag if there is one.
#[inline]
fn are_automatic(parts: &[Component], types: &[Untagged]) -> bool {
    let mut order: Vec<_> = parts.iter().zip(types).collect();
    order.sort_by_key(|(part, _)| part.addition.is_some());
    order.into_iter().zip(0..).all(|((part, ty), number)| {
        let expected = Tag::new(Class::Context, number).into_iter().chain(ty.inherited.iter().copied().skip(1));
        expected.eq(part.ty.tags.as_slice().iter().copied())
    })
}

/// Adds the extension markers and the brackets of groups to the `lines` of the components.
#[inline]
fn with_markers(owner: &Type, parts: &[Component], lines: Vec<String>) -> Vec<String> {
    let (mut root, mut additions, mut rest) = (Vec::new(), Vec::new(), Vec::new());
    let mut lines = lines.into_iter();
    for run in parts.chunk_by(|a, b| a.addition.zip(b.addition).is_some_and(|(a, b)| a.index == b.index)) {
        let members: Vec<_> = lines.by_ref().take(run.len()).collect();
        match run[0].addition.map(|addition| addition.group) {
            Some(Some(version)) => additions.push(text::lines(&format!("[[ {version}:"), &members, ",", "]]")),
            Some(None) => additions.extend(members),
            None if run[0].after_additions || !rest.is_empty() => rest.extend(members),
            None => root.extend(members),
        }
    }
    root.extend(owner.extensible.then(|| "...".into()).into_iter().chain(additions));
    root.extend((!rest.is_empty()).then(|| "...".into()).into_iter().chain(rest));
    root
}

#[inline]
fn items(ty: &Type) -> String {
    let item =
        |item: &Item| if ty.items_are_dense { item.name.into() } else { format!("{}({})", item.name, item.number) };
    let each = |is_addition| ty.items.iter().filter(move |item| item.is_addition == is_addition).map(item);
    let items: Vec<_> = each(false).chain(ty.extensible.then(|| "...".into())).chain(each(true)).collect();
    text::braces(&items, ",")
}

/// The identifiers of X.690 12, X.696 32 and X.697 42.
#[inline]
fn encoded_by(contents: Contents) -> String {
    let Contents::EncodedBy(rules) = contents else { return String::new() };
    let arcs = match rules {
        Rules::Ber => "basic-encoding(1)",
        Rules::Cer => "ber-derived(2) canonical-encoding(0)",
        Rules::Der => "ber-derived(2) distinguished-encoding(1)",
        Rules::Oer => "oer-encoding(6) basic(0)",
        Rules::Coer => "oer-encoding(6) canonical(1)",
        _ => "jer-encoding(7)",
    };
    format!("\n    ENCODED BY {{ joint-iso-itu-t(2) asn1(1) {arcs} }}")
}
