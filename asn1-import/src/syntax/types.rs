//! Type notation (X.680 17 to 31).

use std::rc::Rc;

use super::Parser;
use super::ast::{Constraint, Member, NamedNumber, Prefix, Reference, Type, TypeKind};
use super::lexer::Kind;
use crate::model::{Grouping, Mode, Placement, Simple, StructureKind, TagClass};
use crate::problem::{Result, fail};

/// Reserved words that show a missing type better than an undefined reference would.
const NOT_TYPES: [&str; 8] = ["BEGIN", "DEFAULT", "END", "FROM", "OF", "OPTIONAL", "SIZE", "WITH"];

/// The components read so far, and where the next one will stand.
#[derive(Default)]
struct Members {
    list: Vec<Member>,
    markers: usize,
    last_group: Option<u32>,
}

impl Parser {
    pub fn ty(&mut self) -> Result<Rc<Type>> {
        self.nested(|parser| {
            let start = parser.span();
            let (mut prefixes, mut constraints) = (Vec::new(), Vec::new());
            while parser.eat("[") {
                prefixes.push(parser.prefix()?);
            }
            let kind = parser.type_kind(&mut constraints)?;
            while parser.is("(") {
                constraints.push(Rc::new(parser.constraint()?));
            }
            Ok(Rc::new(Type { prefixes, kind, constraints, span: parser.since(start) }))
        })
    }

    fn prefix(&mut self) -> Result<Prefix> {
        let rules = (self.text(1) == ":").then(|| self.text(0).into());
        if rules.is_some() {
            self.at += 2;
        }
        let is_tag = rules.as_deref().map_or_else(|| self.starts_tag(), |rules| rules == "TAG");
        if !is_tag {
            let instruction = self.until(&["]"])?;
            self.advance();
            return Ok(Prefix::Encoding { rules, instruction });
        }
        let class = self.eat_any([
            (&["UNIVERSAL"], TagClass::Universal),
            (&["APPLICATION"], TagClass::Application),
            (&["PRIVATE"], TagClass::Private),
        ]);
        let number = self.value()?;
        self.expect("]")?;
        let mode = self.eat_any([(&["EXPLICIT"], Mode::Explicit), (&["IMPLICIT"], Mode::Implicit)]);
        Ok(Prefix::Tag { class: class.unwrap_or(TagClass::Context), number, mode })
    }

    fn starts_tag(&self) -> bool {
        matches!(self.text(0), "UNIVERSAL" | "APPLICATION" | "PRIVATE")
            || self.kind(0) != Kind::Word
            || self.is_lower(0)
            || self.text(1) == "."
    }

    fn type_kind(&mut self, constraints: &mut Vec<Rc<Constraint>>) -> Result<TypeKind> {
        let simple = self.eat_any([
            (&["OCTET", "STRING"], Simple::OctetString),
            (&["OBJECT", "IDENTIFIER"], Simple::Oid),
            (&["EMBEDDED", "PDV"], Simple::EmbeddedPdv),
            (&["CHARACTER", "STRING"], Simple::CharacterString),
        ]);
        if let Some(simple) = simple {
            Ok(TypeKind::Simple(simple))
        } else if let Some(grouping) = self.eat_any([(&["SEQUENCE"], Grouping::Sequence), (&["SET"], Grouping::Set)]) {
            if self.is("{") {
                self.structure(StructureKind::Record(grouping))
            } else {
                self.list(grouping, constraints)
            }
        } else if self.eat("CHOICE") {
            self.structure(StructureKind::Choice)
        } else if self.eat("INTEGER") {
            self.named_numbers().map(TypeKind::Integer)
        } else if self.eat_all(&["BIT", "STRING"]) {
            self.named_numbers().map(TypeKind::BitString)
        } else if self.eat("ENUMERATED") {
            self.enumerated()
        } else if self.eat_all(&["INSTANCE", "OF"]) {
            self.reference().map(|_| TypeKind::InstanceOf)
        } else if self.eat_all(&["ANY", "DEFINED", "BY"]) {
            self.identifier().map(TypeKind::AnyDefinedBy)
        } else {
            self.referenced_type()
        }
    }

    fn referenced_type(&mut self) -> Result<TypeKind> {
        if self.is_lower(0) && self.text(1) == "<" {
            let alternative = self.identifier()?;
            self.advance();
            return Ok(TypeKind::Selection(alternative, self.ty()?));
        }
        let is_value = self.is_lower(0) && !matches!(self.text(1), "." | "{");
        if self.kind(0) != Kind::Word || is_value || NOT_TYPES.contains(&self.text(0)) {
            return self.expected("a type");
        }
        self.reference().map(TypeKind::Reference)
    }

    pub(super) fn reference(&mut self) -> Result<Reference> {
        let start = self.span();
        let is_external = !self.is_lower(0) && self.text(1) == "." && self.kind(2) == Kind::Word;
        let module = is_external.then(|| self.name(Kind::Word, "a module name")).transpose()?;
        if is_external {
            self.advance();
        }
        let name = self.name(Kind::Word, "a name")?;
        let arguments = if self.is("{") { self.braced(|parser| parser.until(&["}", ","]))? } else { Vec::new() };
        let mut fields = Vec::new();
        while self.eat(".") {
            fields.push(self.name(Kind::Field, "a field such as `&id`")?);
        }
        Ok(Reference { module, name, arguments, fields, span: self.since(start) })
    }

    fn list(&mut self, grouping: Grouping, constraints: &mut Vec<Rc<Constraint>>) -> Result<TypeKind> {
        match self.text(0) {
            "(" => constraints.push(Rc::new(self.constraint()?)),
            "SIZE" => constraints.push(Rc::new(self.element()?)),
            "OF" => {}
            _ => return self.expected("`{` or `OF`"),
        }
        self.expect("OF")?;
        let is_labelled = self.is_lower(0) && !matches!(self.text(1), "<" | ".");
        let label = is_labelled.then(|| self.identifier()).transpose()?.map(|name| name.text);
        Ok(TypeKind::List { grouping, label, element: self.ty()? })
    }

    fn named_numbers(&mut self) -> Result<Vec<NamedNumber>> {
        if self.is("{") { self.braced(Self::named_number) } else { Ok(Vec::new()) }
    }

    fn named_number(&mut self) -> Result<NamedNumber> {
        let mut docs = self.leading_docs();
        let name = self.identifier()?;
        let number = self.after("(", Self::value)?;
        if number.is_some() {
            self.expect(")")?;
        }
        docs.extend(self.trailing_docs());
        Ok(NamedNumber { name, number, docs })
    }

    fn enumerated(&mut self) -> Result<TypeKind> {
        let (mut items, mut marker) = (Vec::new(), None);
        self.braced(|parser| {
            if marker.is_none() && parser.eat("...") {
                marker = Some(items.len());
                return parser.exception(&["}", ","]);
            }
            parser.named_number().map(|item| items.push(item))
        })?;
        Ok(TypeKind::Enumerated { items, marker })
    }

    /// An exception specification tells the application what to do, and no encoding depends on it.
    pub(super) fn exception(&mut self, stops: &[&str]) -> Result<()> {
        self.after("!", |parser| parser.until(stops)).map(drop)
    }

    fn structure(&mut self, kind: StructureKind) -> Result<TypeKind> {
        let mut members = Members::default();
        self.braced(|parser| match (parser.text(0), members.markers) {
            ("...", 0 | 1) => {
                parser.advance();
                members.markers += 1;
                parser.exception(&["}", ","])
            }
            ("[", 1) => parser.group(kind, &mut members),
            ("[", _) => fail(parser.span(), "an addition group must follow the extension marker"),
            (_, markers) => {
                let placement = [Placement::Root, Placement::Addition, Placement::SecondRoot][markers];
                parser.member(kind, placement).map(|member| members.list.push(member))
            }
        })?;
        Ok(TypeKind::Structure { kind, members: members.list, extensible: members.markers > 0 })
    }

    fn group(&mut self, kind: StructureKind, members: &mut Members) -> Result<()> {
        self.expect("[")?;
        self.expect("[")?;
        let written = self.text(0).parse::<u16>().ok().filter(|_| self.text(1) == ":");
        if written.is_some() {
            self.at += 2;
        }
        // Version numbers reach no encoding; they only have to rise, from 2.
        let number = u32::from(written.unwrap_or(0)).max(members.last_group.unwrap_or(1) + 1);
        members.last_group = Some(number);
        members.list.extend(self.separated(|parser| parser.member(kind, Placement::Group(number)))?);
        if self.eat_all(&["]", "]"]) { Ok(()) } else { self.expected("`,` or `]]`") }
    }

    fn member(&mut self, kind: StructureKind, placement: Placement) -> Result<Member> {
        let mut docs = self.leading_docs();
        let in_record = kind != StructureKind::Choice;
        let name = if in_record && self.eat_all(&["COMPONENTS", "OF"]) { None } else { Some(self.identifier()?) };
        let ty = self.ty()?;
        let may_lack = in_record && name.is_some();
        let optional = may_lack && self.eat("OPTIONAL");
        let default = if may_lack && !optional { self.after("DEFAULT", Self::value)? } else { None };
        docs.extend(self.trailing_docs());
        Ok(Member { name, ty, optional, default, placement, docs })
    }
}
