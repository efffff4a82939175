//! The constant that describes a type where it is used, and the calls of its `check` functions.

use super::ident;
use crate::errors::Origin;
use crate::model::{Bound, Form, Keeper, Part, Range, Real, Refinement, Rename, Set, Site, Tag, TagMode, Written};
use crate::names::{self, Case};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

/// A type as a trait's, as in `<u8 as Field>`.
///
/// Each path and call through it lies exactly on the type as written. If the type lacks the trait, all the compiler's reports are
/// then alike, and it shows only one.
#[derive(Clone)]
pub struct Qualified {
    tokens: TokenStream,
    start: Span,
    end: Span,
}

impl Qualified {
    pub fn new(ty: &TokenStream, of: TokenStream) -> Self {
        let Origin { start, end } = Origin::of(ty);
        Self { tokens: quote_spanned!(start=> <#ty as #of>::), start, end }
    }

    pub fn item(&self, name: &str) -> TokenStream {
        let (path, name) = (&self.tokens, Ident::new(name, self.end));
        quote!(#path #name)
    }

    /// Calls a function of the runtime whose one parameter is the type's `Value`.
    pub fn of_value(&self, function: TokenStream) -> TokenStream {
        let value = self.item("Value");
        let (head, tail) = (quote_spanned!(self.start=> __asn1::), quote_spanned!(self.end=> ::<#value>()));
        quote!(#head #function #tail)
    }

    /// An argument whose type names `Value`, made to lie on the type too.
    pub fn pinned(&self, argument: TokenStream) -> TokenStream {
        let (tuple, first) = (quote_spanned!(self.start=> (#argument,)), quote_spanned!(self.end=> .0));
        quote!(#tuple #first)
    }

    /// The same for a field of `base`, with no copy in a debug build.
    pub fn pinned_field(&self, base: TokenStream, path: &TokenStream) -> TokenStream {
        let mut pinned = quote_spanned!(self.start=> (#base));
        pinned.extend(path.clone().into_iter().map(|mut token| {
            token.set_span(self.end);
            token
        }));
        pinned
    }

    pub fn call(&self, name: &str, arguments: TokenStream) -> TokenStream {
        let function = self.item(name);
        quote_spanned!(self.end=> #function(#arguments))
    }
}

/// A Rust type with the attributes of one place.
#[derive(Clone)]
pub struct Use<'a> {
    /// Through which its constants and functions are reached.
    pub path: Qualified,
    pub site: &'a Site,
}

impl<'a> Use<'a> {
    /// The type of a named field, which may be an `Option`.
    pub fn component(ty: &TokenStream, site: &'a Site) -> Self {
        Self { path: Qualified::new(ty, quote!(__asn1::Field)), site }
    }

    pub fn alone(ty: &TokenStream, site: &'a Site) -> Self {
        Self { path: Qualified::new(ty, quote!(__asn1::Field<false>)), site }
    }

    /// The type being derived.
    pub fn own(site: &'a Site) -> Self {
        Self { path: Qualified::new(&quote!(Self), quote!(__asn1::Asn1)), site }
    }

    /// An expression of type `Type`.
    pub fn ty(&self) -> TokenStream {
        self.applied_to(self.path.item("TYPE"), &self.path.item("UNWRAPPED"))
    }

    /// The type that an `each` nested `depth` deep in `list` starts from.
    pub fn element(&self, list: &TokenStream, depth: usize) -> TokenStream {
        let elements = self.path.item("ELEMENTS");
        quote!(__asn1::element(#list, #elements, #depth))
    }

    /// The same from another start. `kinds` are those that it has in JER if unwrapped.
    pub fn applied_to(&self, base: TokenStream, kinds: &TokenStream) -> TokenStream {
        self.at_depth(base, self.site, 0, kinds)
    }

    /// The order of application is that of `origins`.
    fn at_depth(&self, base: TokenStream, site: &Site, depth: usize, kinds: &TokenStream) -> TokenStream {
        let refinements = site.kinds.iter().chain(&site.refinements).map(|each| refinement(&each.value, kinds));
        let each = site.each.as_ref().map(|each| {
            let depth = depth + 1;
            let element = self.element(&self.path.item("TYPE"), depth);
            let element = self.at_depth(element, &each.value, depth, kinds);
            quote!(.each(&#element))
        });
        let tags = site.tags.iter().map(|Written { value: Tag { class, number, mode }, .. }| {
            let (class, number) = (ident(class), as_i128(number));
            let mode = match mode {
                TagMode::Explicit => quote!(Explicit),
                TagMode::Implicit => quote!(Implicit),
                TagMode::Default => quote!(Default),
            };
            quote!(.tag(__asn1::Class::#class, #number, __asn1::TagMode::#mode))
        });
        let automatic = site.automatic_tag.map(|number| quote!(.numbered(#number)));
        let checked = (!site.checks.is_empty()).then(|| quote!(.checked()));
        quote!(#base #(#refinements)* #checked #each #(#tags)* #automatic)
    }

    /// An expression of type `Outer` that depends on as little as it can, so that recursive types make no cycle.
    pub fn outer(&self) -> TokenStream {
        outermost_tag(self.site).unwrap_or_else(|| match self.site.kinds.first() {
            Some(kind) => {
                let (ty, kind) = (self.path.item("TYPE"), refinement(&kind.value, &TokenStream::new()));
                quote!(#ty #kind.outer())
            }
            None => self.path.item("OUTER"),
        })
    }

    /// The same for its `JsonKinds`.
    pub fn json_kinds(&self) -> TokenStream {
        if self.site.refinements.iter().any(|each| matches!(each.value, Refinement::Not(Form::Unwrapped))) {
            return quote!(__asn1::JsonKinds::OBJECT);
        }
        let shallow =
            Site { kinds: self.site.kinds.clone(), refinements: self.site.refinements.clone(), ..Site::default() };
        let ty = Use { path: self.path.clone(), site: &shallow }.ty();
        quote!(#ty.json_kinds())
    }

    /// An expression of type `Component`. `addition` is the place of its addition, if it is one.
    pub fn component_of(&self, part: &Part, addition: Option<u16>) -> TokenStream {
        let (name, json_name, ty) = (&part.name.value, &part.json_name.value, self.ty());
        let member = format!(",{}:", names::json_string(json_name));
        let renamed = (name != json_name).then(|| quote!(.json_name(#json_name)));
        let addition = addition.map(|index| match part.extension.as_ref().and_then(|extension| extension.value) {
            Some(group) => quote!(.addition(#index, __asn1::Some(#group))),
            None => quote!(.addition(#index, __asn1::None)),
        });
        let faulty = part.is_faulty.then(|| quote!(.faulty()));
        quote!(__asn1::Component::new(#name, #member, #ty #faulty) #renamed #addition)
    }
}

/// A reference to the `unknown` part as an `Unknown<&[u8]>`.
pub fn view(keeper: &Keeper, is_open: bool, reference: TokenStream) -> TokenStream {
    kept(keeper, is_open).call("view", reference)
}

/// Makes the `unknown` part from `__kept`.
pub fn keep(keeper: &Keeper, is_open: bool) -> TokenStream {
    kept(keeper, is_open).call("keep", quote!(__kept, __asn1::Decoder::context(__decoder)))
}

fn kept(keeper: &Keeper, is_open: bool) -> Qualified {
    let place = if is_open { quote!(InOpenType) } else { quote!(InExtension) };
    Qualified::new(&keeper.ty, quote!(__asn1::Kept<__asn1::#place>))
}

pub fn outermost_tag(site: &Site) -> Option<TokenStream> {
    let Tag { class, number, .. } = &site.tags.last()?.value;
    let (class, number) = (ident(class), as_i128(number));
    Some(quote!(__asn1::Outer::tag(__asn1::Class::#class, #number)))
}

/// For each part, its place among the additions, where a group counts once.
pub fn addition_indexes<'p>(parts: impl Iterator<Item = &'p Part>) -> Vec<Option<u16>> {
    let (mut count, mut previous) = (0, None);
    let index = |part: &Part| {
        let group = part.extension.as_ref()?.value;
        count += u16::from(std::mem::replace(&mut previous, group) != group || group.is_none());
        Some(count - 1)
    };
    parts.map(index).collect()
}

/// Where each written attribute stands, in the order of application.
pub fn origins(site: &Site) -> Vec<Origin> {
    let mut origins: Vec<_> = site.kinds.iter().chain(&site.refinements).map(|each| each.origin).collect();
    if let Some(each) = &site.each {
        origins.push(each.origin);
        origins.extend(self::origins(&each.value));
    }
    origins.extend(site.tags.iter().map(|tag| tag.origin));
    origins
}

/// Statements that run the `check` functions on `value`, a reference.
pub fn enforce(site: &Site, value: &TokenStream, trail: &TokenStream) -> TokenStream {
    let mut statements: TokenStream = site
        .checks
        .iter()
        .map(|Written { value: check, origin }| {
            let verdict = quote_spanned!(Span::call_site().located_at(origin.end)=> (#check)((#value,).0));
            quote!(__asn1::enforce(#trail, #verdict)?;)
        })
        .collect();
    if let Some(each) = site.each.as_ref().filter(|each| each.value.has_checks()) {
        let inner = enforce(&each.value, &quote!(__element), &quote!(__trail));
        let list = quote_spanned!(Span::call_site().located_at(each.origin.start)=> &(#value)[..]);
        statements
            .extend(quote!(__asn1::enforce_each(#trail, #list, |__trail, __element| { #inner __asn1::Ok(()) })?;));
    }
    statements
}

fn refinement(refinement: &Refinement, unwrapped_kinds: &TokenStream) -> TokenStream {
    let constant = |method: &str, ty: &str, variant: &str| {
        let (method, ty, variant) = (ident(method), ident(ty), ident(variant));
        quote!(.#method(__asn1::#ty::#variant))
    };
    let call = |method: &str, arguments: TokenStream| {
        let method = ident(method);
        quote!(.#method(#arguments))
    };
    match refinement {
        Refinement::Text(kind) => constant("text", "TextKind", kind),
        Refinement::Legacy(kind) => constant("legacy", "LegacyKind", kind),
        Refinement::List(kind) => constant("list_kind", "Kind", kind),
        Refinement::Range(values) => call("range", set(values)),
        Refinement::Size(sizes) => call("size", set(sizes)),
        Refinement::Alphabet(characters) => call("alphabet", set(characters)),
        Refinement::Bits(names) => call("bits", named(names)),
        Refinement::Numbers(names) => call("numbers", named(names)),
        Refinement::Real(constraint) => call("real", real(constraint)),
        Refinement::Settings { text, is_extensible } => quote!(.settings(#text, #is_extensible)),
        Refinement::Identification(None) => constant("identification", "Predefined", "Fixed"),
        Refinement::Identification(Some([first, second])) => {
            quote!(.identification(__asn1::Predefined::Syntaxes(__asn1::Oid::contents(#first), __asn1::Oid::contents(#second))))
        }
        Refinement::Form(Form::Unwrapped) => quote!(.unwrapped(#unwrapped_kinds)),
        Refinement::Form(instruction) => constant("form", "Form", form(*instruction)),
        Refinement::Not(instruction) => constant("not", "Form", form(*instruction)),
        Refinement::Texts(changes) => {
            let changes = changes.iter().map(|(target, rename)| text_change(target.as_deref(), rename));
            quote!(.texts(&[#(#changes),*]))
        }
    }
}

fn form(form: Form) -> &'static str {
    match form {
        Form::Array => "Array",
        Form::Base64 => "Base64",
        Form::Object => "Object",
        Form::Unwrapped => "Unwrapped",
    }
}

fn text_change(target: Option<&str>, rename: &Rename) -> TokenStream {
    let target = target.map_or_else(|| quote!(__asn1::None), |name| quote!(__asn1::Some(#name)));
    let case = match rename {
        Rename::To(text) => return quote!(__asn1::TextChange(#target, __asn1::Rename::To(#text))),
        Rename::Case(Case::Capitalized) => quote!(Capitalized),
        Rename::Case(Case::Uppercased) => quote!(Uppercased),
        Rename::Case(Case::UpperCamelCased) => quote!(UpperCamelCased),
        Rename::Case(Case::Lowercased) => quote!(Lowercased),
        Rename::Case(Case::LowerCamelCased) => quote!(LowerCamelCased),
    };
    quote!(__asn1::TextChange(#target, __asn1::Rename::Case(__asn1::Case::#case)))
}

pub fn as_i128(value: &Bound) -> TokenStream {
    if let Bound::Signed(number) = value {
        return quote!(#number);
    }
    let value = bound(value);
    quote!(#value.saturate())
}

pub fn bound(bound: &Bound) -> TokenStream {
    match bound {
        Bound::Min => quote!(__asn1::Bound::MIN),
        Bound::Max => quote!(__asn1::Bound::MAX),
        Bound::Signed(number) => quote!(__asn1::Bound::signed(#number)),
        Bound::Unsigned(number) => quote!(__asn1::Bound::unsigned(#number)),
        Bound::Integer(value) => {
            let span = Span::call_site().located_at(Origin::of(value).start);
            quote_spanned!(span=> __asn1::Bound::cast((#value) > 0, (#value) as __asn1::i128))
        }
        Bound::Untyped(value) => quote!(__asn1::Bound::signed(#value)),
        Bound::Character(value) => quote!(__asn1::Bound::unsigned((#value) as __asn1::u128)),
    }
}

fn range(Range { low, high, excludes_high }: &Range) -> TokenStream {
    if let (Bound::Signed(low), Bound::Signed(high), false) = (low, high, excludes_high) {
        let [low, high] = [low, high].map(|number| Literal::i128_unsuffixed(*number));
        return quote!(__asn1::Range::of(#low, #high));
    }
    let (low, high, before) = (bound(low), bound(high), excludes_high.then(|| quote!(.before())));
    quote!(__asn1::Range::new(#low, #high #before))
}

fn set(Set { root, except, additions }: &Set) -> TokenStream {
    let ranges = |ranges: &[Range]| {
        let ranges = ranges.iter().map(range);
        quote!(&[#(#ranges),*])
    };
    let additions =
        additions.as_deref().map(ranges).map_or_else(|| quote!(__asn1::None), |more| quote!(__asn1::Some(#more)));
    let (root, except) = (ranges(root), ranges(except));
    quote!(&__asn1::Set { root: #root, except: #except, additions: #additions })
}

fn named(names: &[(String, Bound)]) -> TokenStream {
    let (names, values): (Vec<_>, Vec<_>) = names.iter().map(|(name, value)| (name, bound(value))).unzip();
    quote!(&[#(__asn1::Named(#names, #values)),*])
}

fn real(Real { base, mantissa, exponent, specials, is_extensible }: &Real) -> TokenStream {
    let base = base.map(ident).map_or_else(|| quote!(__asn1::None), |base| quote!(__asn1::Some(__asn1::Base::#base)));
    let (mantissa, exponent, specials) = (range(mantissa), range(exponent), specials.iter().map(|name| ident(name)));
    let specials = quote!(__asn1::Specials::NONE #(.with(__asn1::Specials::#specials))*);
    quote!(&__asn1::RealConstraint::new(#base, #mantissa.saturate(), #exponent.saturate_to_i32(), #specials), #is_extensible)
}
