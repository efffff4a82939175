//! The values in braces that are strings of something: characters, named bits and arcs.

use std::rc::Rc;

use num_bigint::BigInt;

use super::Resolver;
use super::names::Scope;
use crate::model::{Form, NamedNumber, Simple, Value};
use crate::problem::{Result, fail};
use crate::syntax::ast::{self, ValueKind};
use crate::syntax::{Parser, Tokens};

impl Resolver<'_> {
    pub(super) fn text(&mut self, scope: &Rc<Scope>, written: &ast::Value) -> Result<String> {
        let ty = self.prelude_type("Text", Vec::new(), scope, written.span)?;
        match self.value(scope, written, ty)? {
            Value::Text(text) => Ok(text),
            _ => fail(written.span, "expected a string"),
        }
    }

    /// X.680 41.8: strings to join, or the place of one character in a code table.
    pub(super) fn character_list(&mut self, scope: &Rc<Scope>, tokens: &Tokens) -> Result<String> {
        let parts = tokens.parse(|parser| parser.braced(Parser::value))?;
        let Some(code) = place(&parts) else { return parts.iter().map(|part| self.text(scope, part)).collect() };
        char::from_u32(code).map_or_else(|| fail(tokens.span(), "no character has this place"), |c| Ok(c.into()))
    }

    /// An end of a range of characters, which may be a place that Unicode leaves empty.
    pub(super) fn code_point(&mut self, scope: &Rc<Scope>, written: &ast::Value) -> Result<BigInt> {
        if let ValueKind::Braces(tokens) = &written.kind
            && let Some(code) = place(&tokens.parse(|parser| parser.braced(Parser::value))?)
        {
            return Ok(code.into());
        }
        match self.text(scope, written)?.parse::<char>() {
            Ok(character) => Ok(u32::from(character).into()),
            Err(_) => fail(written.span, "a range of characters ends in single characters"),
        }
    }

    pub(super) fn arcs(&mut self, scope: &Rc<Scope>, tokens: &Tokens, form: &Form) -> Result<Value> {
        let is_absolute = matches!(form, Form::Simple(Simple::Oid));
        let mut arcs = Vec::new();
        tokens.parse(|parser| {
            parser.expect("{")?;
            while !parser.eat("}") {
                let written = parser.arc()?;
                let value = match &written.kind {
                    ValueKind::Literal(value) => value.clone(),
                    ValueKind::Reference(reference) => {
                        self.referenced_value(scope, reference, form).or_else(|problem| {
                            let known =
                                reference.plain().filter(|_| is_absolute).and_then(|name| known_arc(&arcs, name));
                            known.map(|arc| Value::Integer(arc.into())).ok_or(problem)
                        })?
                    }
                    _ => Value::Null,
                };
                match value {
                    Value::Integer(arc) if arc >= BigInt::ZERO => arcs.push(arc),
                    Value::Arcs(more) => arcs.extend(more),
                    _ => return fail(written.span, "expected an arc: a number from 0, or an object identifier"),
                }
            }
            Ok(())
        })?;
        Ok(Value::Arcs(arcs))
    }
}

/// The code that a tuple or a quadruple stands for.
fn place(parts: &[Rc<ast::Value>]) -> Option<u32> {
    let number = |part: &Rc<ast::Value>| match &part.kind {
        ValueKind::Literal(Value::Integer(number)) => u8::try_from(number).ok(),
        _ => None,
    };
    match parts.iter().map(number).collect::<Option<Vec<_>>>()?[..] {
        [column @ ..8, row @ ..16] => Some(u32::from(column << 4 | row)),
        [group, plane, row, cell] => Some(u32::from_be_bytes([group, plane, row, cell])),
        _ => None,
    }
}

/// The arcs that need no number (X.660 A).
fn known_arc(above: &[BigInt], name: &str) -> Option<u8> {
    let above: Vec<_> = above.iter().map(|arc| u8::try_from(arc).ok()).collect::<Option<_>>()?;
    Some(match (&above[..], name) {
        ([], "itu-t" | "ccitt" | "itu-r") | ([0], "recommendation") | ([1], "standard") => 0,
        ([], "iso") | ([0], "question") | ([1], "registration-authority") => 1,
        ([], "joint-iso-itu-t" | "joint-iso-ccitt") | ([0], "administration") | ([1], "member-body") => 2,
        ([0], "network-operator") | ([1], "identified-organization") => 3,
        ([0], "identified-organization") => 4,
        ([0], "r-recommendation") => 5,
        ([0, 0], _) if let &[letter] = name.as_bytes() => letter - b'a' + 1,
        _ => return None,
    })
}

pub fn named_bits(tokens: &Tokens, names: &[NamedNumber]) -> Result<Value> {
    let mut bits = Vec::new();
    for name in tokens.parse(|parser| parser.braced(Parser::identifier))? {
        let named = names.iter().find(|bit| bit.name == name.text);
        let Some(at) = named.and_then(|bit| usize::try_from(&bit.number).ok()) else {
            return fail(name.span, format!("the type has no bit named `{}`", name.text));
        };
        bits.resize(bits.len().max(at + 1), false);
        bits[at] = true;
    }
    Ok(Value::Bits(bits))
}
