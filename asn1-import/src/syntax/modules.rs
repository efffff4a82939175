//! Modules and assignments (X.680 13 to 16).

use std::rc::Rc;

use num_bigint::BigInt;

use super::Parser;
use super::ast::{Assignment, Body, Import, Module, Name, Parameter, Setting, Type, TypeKind};
use super::lexer::Kind;
use crate::model::{Simple, Symbol, TagDefault};
use crate::problem::{Report, Result, fail};

/// The macros of SNMP's SMI, whose values are object identifiers. Modules import them without their definitions.
const SMI_MACROS: [&str; 8] = [
    "AGENT-CAPABILITIES",
    "MODULE-COMPLIANCE",
    "MODULE-IDENTITY",
    "NOTIFICATION-GROUP",
    "NOTIFICATION-TYPE",
    "OBJECT-GROUP",
    "OBJECT-IDENTITY",
    "OBJECT-TYPE",
];

impl Parser {
    pub(super) fn modules(&mut self, report: &mut Report) -> Result<Vec<Module>> {
        let mut modules = vec![self.module(report)?];
        while !self.is_done() {
            modules.push(self.module(report)?);
        }
        Ok(modules)
    }

    fn module(&mut self, report: &mut Report) -> Result<Module> {
        let docs = self.leading_docs();
        let name = self.name(Kind::Word, "a module: `Name DEFINITIONS ::= BEGIN`")?;
        let identifier = self.module_identifier()?;
        if self.kind(0) == Kind::Text {
            self.advance();
        }
        self.expect("DEFINITIONS")?;
        let instructions = (self.text(1) == "INSTRUCTIONS").then(|| self.text(0).into());
        if instructions.is_some() {
            self.at += 2;
        }
        let tags = self.tag_default();
        let extensibility_implied = self.eat_all(&["EXTENSIBILITY", "IMPLIED"]);
        self.expect("::=")?;
        self.expect("BEGIN")?;
        // Every Rust item is public, so the list of exports decides nothing.
        self.after("EXPORTS", |parser| parser.until(&[";"]).map(|_| parser.advance()))?;
        let imports = self.after("IMPORTS", Self::imports)?.unwrap_or_default();
        let assignments = self.assignments(report)?;
        let control = self.control_sections(report)?;
        self.expect("END")?;
        Ok(Module { name, identifier, docs, instructions, tags, extensibility_implied, imports, assignments, control })
    }

    fn tag_default(&mut self) -> TagDefault {
        let written = self.eat_any([
            (&["AUTOMATIC", "TAGS"], TagDefault::Automatic),
            (&["IMPLICIT", "TAGS"], TagDefault::Implicit),
            (&["EXPLICIT", "TAGS"], TagDefault::Explicit),
        ]);
        written.unwrap_or(TagDefault::Explicit)
    }

    fn module_identifier(&mut self) -> Result<Vec<BigInt>> {
        if !self.is("{") {
            return Ok(Vec::new());
        }
        Ok(self.braces()?.words().filter_map(|word| word.parse().ok()).collect())
    }

    fn imports(&mut self) -> Result<Vec<Import>> {
        let mut imports = Vec::new();
        while !self.eat(";") {
            let symbols = self.separated(Self::imported_symbol)?;
            self.expect("FROM")?;
            let module = self.name(Kind::Word, "a module name")?;
            let identifier = self.module_identifier()?;
            // X.680 13.16: a value reference names the module unless it starts the next list.
            if self.is_lower(0) && !matches!(self.text(1), "," | "FROM" | "{") {
                self.advance();
            }
            self.eat_any([(&["WITH", "SUCCESSORS"], ()), (&["WITH", "DESCENDANTS"], ())]);
            imports.push(Import { symbols, module, identifier });
        }
        Ok(imports)
    }

    fn imported_symbol(&mut self) -> Result<Name> {
        let name = self.name(Kind::Word, "a name to import, or `;`")?;
        self.eat_all(&["{", "}"]);
        Ok(name)
    }

    fn assignments(&mut self, report: &mut Report) -> Result<Vec<Assignment>> {
        let (mut assignments, mut macros) = (Vec::new(), Vec::<Symbol>::new());
        while !matches!(self.text(0), "END" | "ENCODING-CONTROL") {
            let used = if self.text(1) == "::=" { self.text(2) } else { self.text(1) };
            let is_smi = SMI_MACROS.contains(&used) || used == "TEXTUAL-CONVENTION";
            if self.text(1) == "MACRO" {
                report.warn(self.span(), format!("the macro `{}` is not translated", self.text(0)));
                macros.push(self.text(0).into());
                self.until(&["END"])?;
                self.advance();
            } else if !is_smi && macros.iter().any(|name| **name == *used) {
                report.warn(self.span(), format!("`{}` is defined by a macro and is not translated", self.text(0)));
                self.skip_macro_use()?;
            } else {
                assignments.push(self.assignment(report)?);
            }
        }
        Ok(assignments)
    }

    /// A macro has a grammar of its own, so the end of its use shows only in the layout.
    fn skip_macro_use(&mut self) -> Result<()> {
        let is_value = self.is_lower(0);
        self.until(&["::="])?;
        self.advance();
        if is_value {
            let line = self.token(0).first_line;
            while !self.is_done() && !self.is("END") && self.token(0).first_line == line {
                if self.is("{") { drop(self.braces()?) } else { self.advance() }
            }
            return Ok(());
        }
        let start = self.at;
        self.until(&["END", "::="])?;
        if self.is("::=") {
            let line = self.token(0).first_line;
            self.at = start + self.file.tokens[start..self.at].partition_point(|token| token.first_line < line);
        }
        Ok(())
    }

    fn assignment(&mut self, report: &mut Report) -> Result<Assignment> {
        let (start, mut docs) = (self.at, self.leading_docs());
        let name = self.name(Kind::Word, "an assignment or `END`")?;
        let parameters = if self.is("{") { self.braced(Self::parameter)? } else { Vec::new() };
        let body = if self.eat("::=") { self.type_or_class(&name, report)? } else { self.governed(&name, report)? };
        docs.extend(self.opening_docs(start));
        docs.extend(self.trailing_docs());
        Ok(Assignment { name, parameters, docs, body })
    }

    fn type_or_class(&mut self, name: &Name, report: &mut Report) -> Result<Body> {
        if name.is_lower() {
            let message = match self.text(0) {
                "<" => "XML value notation is not supported",
                _ => "the name of a type starts in upper case, and a value needs its type before `::=`",
            };
            return fail(name.span, message);
        }
        if self.is("TEXTUAL-CONVENTION") && self.text(1) != "::=" {
            report.warn(self.span(), "of this macro only the SYNTAX is translated");
            self.until(&["SYNTAX"])?;
            self.advance();
        }
        if self.eat("CLASS") { self.class().map(Body::Class) } else { self.ty().map(Body::Type) }
    }

    fn governed(&mut self, name: &Name, report: &mut Report) -> Result<Body> {
        let governor = if SMI_MACROS.contains(&self.text(0)) && self.text(1) != "::=" {
            report.warn(self.span(), "of this macro only the object identifier is translated");
            let span = self.until(&["::="])?.span();
            let kind = TypeKind::Simple(Simple::Oid);
            Rc::new(Type { prefixes: Vec::new(), kind, constraints: Vec::new(), span })
        } else if self.kind(0) == Kind::Word || self.is("[") {
            self.ty()?
        } else {
            return self.expected("`::=`");
        };
        self.expect("::=")?;
        Ok(Body::Governed(governor, self.setting(name)?))
    }

    /// What a governed `name` stands for: one thing if it starts in lower case, otherwise a set.
    pub fn setting(&mut self, name: &Name) -> Result<Setting> {
        Ok(if name.is_lower() { Setting::One(self.value()?) } else { Setting::Many(Rc::new(self.set()?)) })
    }

    /// The same for an actual parameter, where a set that has a name needs no braces (X.683 9.5).
    pub fn argument(&mut self, name: &Name) -> Result<Setting> {
        if name.is_lower() || self.is("{") { self.setting(name) } else { Ok(Setting::Many(Rc::new(self.element()?))) }
    }

    fn parameter(&mut self) -> Result<Parameter> {
        let governor = if matches!(self.text(1), "," | "}") { None } else { Some(self.ty()?) };
        if governor.is_some() {
            self.expect(":")?;
        }
        Ok(Parameter { governor, name: self.name(Kind::Word, "the name of a parameter")? })
    }
}
