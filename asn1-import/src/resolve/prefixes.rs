//! Tags and encoding instructions, whether prefixed or targeted by a control section.

use std::rc::Rc;

use super::Resolver;
use super::components::is_dummy;
use super::names::Scope;
use crate::model::jer::Instruction;
use crate::model::{Grouping, Mode, Origin, Simple, StructureKind, Tag, TypeId};
use crate::problem::{Result, fail};
use crate::source::Span;
use crate::syntax::Tokens;
use crate::syntax::ast::{self, Prefix, Target, TypeKind};

/// The derive's bound.
const TAG_NUMBERS: u32 = 1 << 30;

type Assigned = (Instruction, Span);

impl Resolver<'_> {
    pub(super) fn apply_prefixes(&mut self, scope: &Rc<Scope>, id: TypeId, ty: &ast::Type) -> Result<()> {
        let mut instructions = self.targeted(scope, id, ty)?;
        let mut tags = Vec::new();
        // X.697 13.1.4: the innermost prefix applies first.
        for prefix in ty.prefixes.iter().rev() {
            match prefix {
                Prefix::Encoding { rules, instruction } => {
                    instructions.extend(self.prefixed(scope, rules.as_deref(), instruction)?);
                }
                Prefix::Tag { class, number, mode } => {
                    let on_dummy = tags.is_empty() && is_dummy(scope, ty);
                    let default = if on_dummy { Mode::Explicit } else { self.ast(scope).tags.mode() };
                    let number = self.tag_number(scope, number)?;
                    tags.insert(0, Tag { class: *class, number, mode: mode.unwrap_or(default) });
                }
            }
        }
        (self.schema[id].tags, self.schema[id].instructions) = (tags, instructions);
        Ok(())
    }

    fn tag_number(&mut self, scope: &Rc<Scope>, number: &ast::Value) -> Result<u32> {
        match u32::try_from(self.integer(scope, number)?) {
            Ok(number @ ..TAG_NUMBERS) => Ok(number),
            _ => fail(number.span, format!("a tag must be numbered from 0 to {}", TAG_NUMBERS - 1)),
        }
    }

    fn prefixed(&mut self, scope: &Rc<Scope>, rules: Option<&str>, tokens: &Tokens) -> Result<Option<Assigned>> {
        match rules.or(self.modules[scope.module.0].instructions.as_deref()) {
            Some("JER") => self.instruction(scope, tokens).map(Some),
            Some(other) => {
                self.report.warn(tokens.span(), format!("this encoding instruction for {other} is ignored"));
                Ok(None)
            }
            None => {
                fail(tokens.span(), "expected a tag; an encoding instruction must name its rules, as in `[JER: ARRAY]`")
            }
        }
    }

    fn instruction(&mut self, scope: &Rc<Scope>, tokens: &Tokens) -> Result<Assigned> {
        let instruction = tokens.parse(|parser| parser.instruction(&mut |value| self.text(scope, &value)))?;
        Ok((instruction, tokens.span()))
    }

    fn targeted(&mut self, scope: &Rc<Scope>, id: TypeId, ty: &ast::Type) -> Result<Vec<Assigned>> {
        let (mut imported, mut others) = (Vec::new(), Vec::new());
        for ast::Targeted { instruction, targets } in &self.modules[scope.module.0].control {
            let is_name = instruction.words().take(2).any(|word| word == "NAME");
            let is_assigned = matches!(self.schema[id].origin, Origin::Assigned(_) | Origin::Instance(_));
            // NAME means something on components only, so there ALL must reach them.
            let by_all = targets.contains(&Target::All) && (is_assigned || is_name);
            if by_all || built_in_target(&ty.kind).is_some_and(|target| targets.contains(&target)) {
                others.push(self.instruction(scope, instruction)?);
            } else if targets.iter().any(|target| self.is_import_target(scope, ty, target)) {
                imported.push(self.instruction(scope, instruction)?);
            }
        }
        // X.697 13.1.2: what the imports are given counts as inherited.
        imported.append(&mut others);
        Ok(imported)
    }

    fn is_import_target(&self, scope: &Scope, ty: &ast::Type, target: &Target) -> bool {
        let (Target::ImportsFrom(module), TypeKind::Reference(reference)) = (target, &ty.kind) else { return false };
        let is_imported =
            self.imports_of(scope.module, &reference.name.text).iter().any(|it| it.module.text == *module);
        is_imported && scope.dummy(reference).is_none() && reference.module.as_ref().is_none_or(|it| it.text == *module)
    }
}

fn built_in_target(kind: &TypeKind) -> Option<Target> {
    Some(match kind {
        TypeKind::Structure { kind: StructureKind::Choice, .. } => Target::Choice,
        TypeKind::Structure { kind: StructureKind::Record(Grouping::Sequence), .. } => Target::Sequence,
        TypeKind::Enumerated { .. } => Target::Enumerated,
        TypeKind::Simple(Simple::OctetString) => Target::OctetString,
        TypeKind::List { grouping: Grouping::Set, .. } => Target::SetOf,
        _ => return None,
    })
}
