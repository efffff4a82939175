//! Constraints, value sets and object sets (X.680 49 to 51, X.681 12, X.682).

use super::Parser;
use super::ast::{AtPath, ComponentConstraint, Constraint, ConstraintKind, Endpoint, Value, ValueKind};
use super::values::ValueOrType;
use crate::model::Presence;
use crate::problem::Result;
use crate::source::Span;

impl Parser {
    fn constraint_since(&self, start: Span, kind: ConstraintKind) -> Constraint {
        Constraint { kind, span: self.since(start) }
    }

    /// `( ... )`
    pub(super) fn constraint(&mut self) -> Result<Constraint> {
        self.enclosed("(", ")")
    }

    /// `{ ... }`
    pub fn set(&mut self) -> Result<Constraint> {
        self.enclosed("{", "}")
    }

    fn enclosed(&mut self, open: &str, close: &str) -> Result<Constraint> {
        let start = self.span();
        self.expect(open)?;
        let kind = self.nested(|parser| match parser.text(0) {
            "CONTAINING" | "ENCODED" => parser.contents(),
            _ => parser.extensible_set(),
        })?;
        self.exception(&[close])?;
        self.expect(close)?;
        Ok(self.constraint_since(start, kind))
    }

    fn contents(&mut self) -> Result<ConstraintKind> {
        let ty = self.after("CONTAINING", Self::ty)?;
        let encoded_by = self.after("ENCODED", |parser| parser.expect("BY").and_then(|()| parser.value()))?;
        Ok(ConstraintKind::Contents { ty, encoded_by })
    }

    fn extensible_set(&mut self) -> Result<ConstraintKind> {
        // Only an object set may have an empty root.
        let root = match self.text(0) {
            "..." | "}" => Constraint { kind: ConstraintKind::Union(Vec::new()), span: self.span() },
            _ => self.union()?,
        };
        if !self.eat("...") && !self.eat_all(&[",", "..."]) {
            return Ok(root.kind);
        }
        let additions = self.after(",", Self::union)?.map(Box::new);
        Ok(ConstraintKind::Extensible { root: Box::new(root), additions })
    }

    fn union(&mut self) -> Result<Constraint> {
        self.joined(["|", "UNION"], Self::intersection, ConstraintKind::Union)
    }

    fn intersection(&mut self) -> Result<Constraint> {
        self.joined(["^", "INTERSECTION"], Self::difference, ConstraintKind::Intersection)
    }

    fn joined(
        &mut self,
        marks: [&str; 2],
        operand: fn(&mut Self) -> Result<Constraint>,
        join: fn(Vec<Constraint>) -> ConstraintKind,
    ) -> Result<Constraint> {
        let start = self.span();
        let mut operands = vec![operand(self)?];
        while marks.iter().any(|mark| self.eat(mark)) {
            operands.push(operand(self)?);
        }
        Ok(if operands.len() == 1 { operands.remove(0) } else { self.constraint_since(start, join(operands)) })
    }

    fn difference(&mut self) -> Result<Constraint> {
        let start = self.span();
        let kept = match self.eat("ALL") {
            true => None,
            false => Some(self.element()?),
        };
        let kept = match kept {
            Some(kept) if !self.is("EXCEPT") => return Ok(kept),
            kept => kept,
        };
        self.expect("EXCEPT")?;
        let removed = ConstraintKind::AllExcept(Box::new(self.element()?));
        let parts = kept.into_iter().chain([self.constraint_since(start, removed)]).collect();
        Ok(self.constraint_since(start, ConstraintKind::Intersection(parts)))
    }

    pub(super) fn element(&mut self) -> Result<Constraint> {
        let start = self.span();
        let inner = |parser: &mut Self| parser.constraint().map(Box::new);
        let kind = if self.is("(") {
            self.constraint()?.kind
        } else if self.eat("SIZE") {
            ConstraintKind::Size(inner(self)?)
        } else if self.eat("FROM") {
            ConstraintKind::From(inner(self)?)
        } else if self.eat_all(&["WITH", "COMPONENT"]) {
            ConstraintKind::WithComponent(inner(self)?)
        } else if self.eat_all(&["WITH", "COMPONENTS"]) {
            self.with_components()?
        } else if self.eat_all(&["CONSTRAINED", "BY"]) {
            self.braces().map(|_| ConstraintKind::UserDefined)?
        } else if self.eat("PATTERN") {
            self.value().map(|_| ConstraintKind::Pattern)?
        } else if self.eat("SETTINGS") {
            ConstraintKind::Settings(self.value()?)
        } else if self.eat("INCLUDES") {
            ConstraintKind::Type(self.ty()?)
        } else {
            self.value_element()?
        };
        Ok(self.constraint_since(start, kind))
    }

    fn value_element(&mut self) -> Result<ConstraintKind> {
        if self.eat("MIN") {
            return self.range(None);
        }
        match self.value_or_type("a constraint")? {
            ValueOrType::Type(ty) => Ok(ConstraintKind::Type(ty)),
            ValueOrType::Value(value) => match (&value.kind, self.text(0)) {
                (_, "<" | "..") => self.range(Some(value)),
                (ValueKind::Braces(objects), "{") => {
                    Ok(ConstraintKind::Relation { objects: objects.clone(), selectors: self.braced(Self::at_path)? })
                }
                _ => Ok(ConstraintKind::Value(value)),
            },
        }
    }

    fn range(&mut self, lower: Option<std::rc::Rc<Value>>) -> Result<ConstraintKind> {
        let lower = Endpoint { value: lower, excluded: self.eat("<") };
        self.expect("..")?;
        let excluded = self.eat("<");
        let value = if self.eat("MAX") { None } else { Some(self.value()?) };
        Ok(ConstraintKind::Range(lower, Endpoint { value, excluded }))
    }

    fn at_path(&mut self) -> Result<AtPath> {
        self.expect("@")?;
        let mut dots = 0;
        while self.text(0).starts_with('.') {
            dots += self.text(0).len();
            self.advance();
        }
        let mut names = vec![self.identifier()?];
        while self.eat(".") {
            names.push(self.identifier()?);
        }
        Ok(AtPath { dots, names })
    }

    fn with_components(&mut self) -> Result<ConstraintKind> {
        let entries = self.braced(|parser| (!parser.eat("...")).then(|| parser.component_constraint()).transpose())?;
        let partial = entries.iter().any(Option::is_none);
        Ok(ConstraintKind::WithComponents { partial, components: entries.into_iter().flatten().collect() })
    }

    fn component_constraint(&mut self) -> Result<ComponentConstraint> {
        let name = self.identifier()?;
        let constraint = self.is("(").then(|| self.constraint()).transpose()?;
        let presence = self.eat_any([
            (&["PRESENT"], Presence::Present),
            (&["ABSENT"], Presence::Absent),
            (&["OPTIONAL"], Presence::Either),
        ]);
        Ok(ComponentConstraint { name, constraint, presence })
    }
}
