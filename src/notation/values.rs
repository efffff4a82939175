//! Defaults, through an encoder whose rules are the value notation of X.680.

use super::types::Place;
use super::{Module, catalog, tables, text};
use crate::{Asn1, ErrorKind, Real, Rules, Time};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use asn1_core::codec::{Bits, Described, Encoder, Fill, Source, Writes};
use asn1_core::context::{Selector, State};
use asn1_core::error::Outcome;
use asn1_core::output::{Overflow, Written};
use asn1_core::schema::{Component, Key, Kind, Type};
use asn1_core::types::{Integer, Unknown};

/// Writes the default of the component at an index.
pub type Spell = fn(usize, &mut Values) -> Outcome<bool>;

/// Stands in the text for the next of `Values::types`. No notation has it, as strings name control characters by number.
const TYPE: char = '\0';

#[derive(Default)]
pub struct Values {
    text: String,
    /// The types that values of open types name, which only the module can write.
    types: Vec<&'static Type>,
    /// Whether a part of the value has no notation.
    is_lost: bool,
    state: State,
}

impl Module<'_> {
    /// What follows the type of a component that has a default.
    #[inline]
    pub(super) fn default(&mut self, record: &'static Type, index: usize) -> String {
        // The default of an open type can be encoded only under the selector of its row.
        let opens = tables::unbound(&record.components()[index].ty);
        let selectors = opens.iter().flat_map(|open| tables::rows(open)).map(|(key, _)| match key {
            Key::Number(number) => Selector::Number(number),
            Key::Oid(contents) => Selector::oid(contents),
        });
        let spell = self.catalog.defaults(record);
        let written = [Selector::None].into_iter().chain(selectors).find_map(|selector| {
            let mut values = Values::default();
            values.state.selector = selector;
            (matches!(spell?(index, &mut values), Ok(true)) && !values.is_lost).then_some(values)
        });
        let Some(Values { text, types, .. }) = written else {
            return " OPTIONAL -- has a default that the notation cannot express --".into();
        };
        let mut types = types.into_iter().map(|ty| self.ty(ty, &Place::default()));
        let pieces = text.split(TYPE).map(|piece| String::from(piece) + &types.next().unwrap_or_default());
        format!(" DEFAULT {}", pieces.collect::<String>())
    }
}

impl Values {
    fn put(&mut self, value: impl ToString) {
        self.text += &value.to_string();
    }

    /// What `write` adds, apart from the text so far.
    fn apart<R>(&mut self, write: impl FnOnce(&mut Self) -> Outcome<R>) -> Outcome<(R, String)> {
        let start = self.text.len();
        Ok((write(self)?, self.text.split_off(start)))
    }

    /// The value notation of EXTERNAL is that of its associated type (X.680 37.5), not of the one that is encoded.
    #[inline]
    fn external(&mut self, members: &[(&str, String)]) -> Vec<String> {
        let member = |name| members.iter().find(|(own, _)| *own == name).map(|(_, value)| value.as_str());
        let identification = match (member("direct-reference"), member("indirect-reference")) {
            (Some(syntax), Some(id)) => {
                format!("context-negotiation : {{ presentation-context-id {id}, transfer-syntax {syntax} }}")
            }
            (Some(syntax), None) => format!("syntax : {syntax}"),
            (None, id) => format!("presentation-context-id : {}", id.unwrap_or_default()),
        };
        let data = member("encoding").and_then(|encoding| encoding.strip_prefix("octet-aligned : "));
        self.is_lost |= data.is_none();
        let descriptor = member("data-value-descriptor").map(|text| format!("data-value-descriptor {text}"));
        let data = data.map(|octets| format!("data-value {octets}"));
        [format!("identification {identification}")].into_iter().chain(descriptor).chain(data).collect()
    }
}

/// Only a `Raw` starts a second encoding in the same rules, to check its selector; the value follows in any case.
impl Writes for Values {
    fn write<'a, T: Asn1 + ?Sized>(
        _: Rules,
        _: &T,
        buffer: &'a mut [u8],
        _: Overflow<'a>,
        _: &mut State,
    ) -> Outcome<Written<'a>> {
        Ok(Written { buffer, start: 0, len: 0 })
    }
}

impl Encoder for Values {
    type Writer = Self;

    /// Rules under which a time keeps its spelling.
    #[inline]
    fn rules(&self) -> Rules {
        Rules::Ber
    }

    #[inline]
    fn state(&mut self) -> &mut State {
        &mut self.state
    }

    #[inline]
    fn boolean(&mut self, _: &'static Type, value: bool) {
        self.put(if value { "TRUE" } else { "FALSE" });
    }

    #[inline]
    fn null(&mut self, _: &'static Type) {
        self.put("NULL");
    }

    #[inline]
    fn signed(&mut self, _: &'static Type, value: i64) {
        self.put(value);
    }

    #[inline]
    fn unsigned(&mut self, _: &'static Type, value: u64) {
        self.put(value);
    }

    #[inline]
    fn wide(&mut self, _: &'static Type, octets: &[u8]) -> Outcome<()> {
        self.put(Integer::from_be_bytes(octets));
        Ok(())
    }

    #[inline]
    fn item(&mut self, ty: &'static Type, index: usize) {
        self.put(ty.items[index].name);
    }

    #[inline]
    fn real(&mut self, _: &'static Type, value: Real) -> Outcome<()> {
        self.put(value);
        Ok(())
    }

    #[inline]
    fn time(&mut self, ty: &'static Type, value: &Time) -> Outcome<()> {
        self.token(ty, value.as_bytes());
        Ok(())
    }

    #[inline]
    fn octets(&mut self, ty: &'static Type, octets: &[u8]) {
        if !matches!(ty.kind, Kind::Legacy(_)) {
            return self.put(text::hexadecimal(octets));
        }
        self.is_lost |= !octets.is_ascii();
        self.token(ty, octets);
    }

    #[inline]
    fn bits(&mut self, ty: &'static Type, bits: Bits<'_>) {
        let bits = bits.fitted(ty);
        let is_set = |at: usize| bits.octets.get(at / 8).is_some_and(|octet| octet << (at % 8) >= 0x80);
        let name =
            |at: usize| ty.names.iter().find(|named| named.1.saturate() == at as i128).map(|named| named.0.into());
        match (0..bits.len).filter(|&at| is_set(at)).map(name).collect::<Option<Vec<_>>>() {
            Some(names) if ty.has_named_bits() => self.put(text::braces(&names, ",")),
            _ => self
                .put(format!("'{}'B", (0..bits.len).map(|at| if is_set(at) { '1' } else { '0' }).collect::<String>())),
        }
    }

    #[inline]
    fn arcs(&mut self, ty: &'static Type, contents: &[u8]) -> Outcome<()> {
        self.put(text::arcs(contents, ty.kind));
        Ok(())
    }

    #[inline]
    fn token(&mut self, ty: &'static Type, token: &[u8]) {
        self.put(text::string(&String::from_utf8_lossy(token), ty.kind));
    }

    #[inline]
    fn text(&mut self, ty: &'static Type, text: &str) -> Outcome<()> {
        asn1_core::text::check(ty, text, self.trail())?;
        self.token(ty, text.as_bytes());
        Ok(())
    }

    fn list<T: Asn1>(&mut self, ty: &'static Type, elements: &[T]) -> Outcome<()> {
        let mut values = Vec::new();
        for element in elements {
            values.push(self.apart(|apart| apart.value(ty.element_of::<T>(), element))?.1);
        }
        self.put(text::braces(&values, ","));
        Ok(())
    }

    fn record<S: Source<Self>>(&mut self, _: &'static Type, source: &S, unknown: Unknown<&[u8]>) -> Outcome<()> {
        self.is_lost |= !unknown.is_empty();
        let mut members = Vec::new();
        for (index, component) in source.components().iter().enumerate() {
            let (is_present, value) = self.apart(|apart| source.visit(index, Some(apart)))?;
            members.extend(is_present.then_some((component.name, value)));
        }
        let members = match catalog::keyword(source.definition()) {
            Some("EXTERNAL") => self.external(&members),
            _ => members.iter().map(|(name, value)| format!("{name} {value}")).collect(),
        };
        self.put(text::braces(&members, ","));
        Ok(())
    }

    #[inline]
    fn open_part(&mut self, ty: &'static Type, part: &'static Component) -> usize {
        if ty.kind == Kind::Open {
            self.types.push(&part.ty);
            self.put(TYPE);
        } else {
            self.put(part.name);
        }
        self.put(" : ");
        0
    }

    #[inline]
    fn close_part(&mut self, _: &'static Type, _: &'static Component, _: usize) {}

    /// Octets do not tell their type. The one common case is the NULL parameters of an algorithm.
    #[inline]
    fn kept(&mut self, ty: &'static Type, kept: Unknown<&[u8]>) -> Outcome<()> {
        if ty.kind != Kind::Open || kept.octets != [0x05, 0] {
            return Err(self.trail().fail(ErrorKind::ForeignOctets, "kept octets have no value notation"));
        }
        self.put("NULL : NULL");
        Ok(())
    }

    #[inline]
    fn verbatim(&mut self, _: &'static Type, _: &[u8]) -> bool {
        false
    }

    #[inline]
    fn open_contents(&mut self, _: &'static Type) -> Option<usize> {
        self.put("CONTAINING ");
        Some(0)
    }

    #[inline]
    fn close_contents(&mut self, _: &'static Type, _: usize) -> Outcome<()> {
        Ok(())
    }

    #[inline]
    fn filled(&mut self, _: &'static Type, len: usize, fill: Fill<'_>) -> Outcome<()> {
        let mut octets = alloc::vec![0; len];
        fill(&mut octets, &mut self.state)?;
        self.put(text::hexadecimal(&octets));
        Ok(())
    }
}
