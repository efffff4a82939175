//! What a name refers to: parameters, assignments, imports and re-exports.

use std::collections::HashMap;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use super::Resolver;
use super::objects::{ClassId, ObjectId, ObjectSet};
use crate::model::{ModuleId, StringKind, Symbol, TypeId, Value};
use crate::problem::{Problem, Report, Result, fail};
use crate::syntax::ast::{self, Name};

/// Anything that can be assigned or passed as a parameter.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Entity {
    /// Also a value set.
    Type(TypeId),
    Value(Rc<Value>, TypeOfValue),
    Class(ClassId),
    Object(ObjectId),
    Objects(ObjectSet),
}

/// Takes no part in comparisons: equal values give the same instance, wherever they were written.
#[derive(Clone, Copy, Eq)]
pub struct TypeOfValue(pub TypeId);

impl PartialEq for TypeOfValue {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Hash for TypeOfValue {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl Entity {
    pub fn mismatch<T>(&self, reference: &ast::Reference, wanted: &str) -> Result<T> {
        let found = match self {
            Entity::Type(_) => "a type",
            Entity::Value(..) => "a value",
            Entity::Class(_) => "a class",
            Entity::Object(_) => "an object",
            Entity::Objects(_) => "an object set",
        };
        fail(reference.span, format!("expected {wanted}, but this is {found}"))
    }
}

#[derive(Clone)]
pub struct Scope {
    pub module: ModuleId,
    /// Differs from `module` inside an instance that another module asked for.
    pub home: ModuleId,
    pub parameters: Vec<(Symbol, Entity)>,
    /// How many instances were needed to get here.
    pub depth: usize,
}

impl Scope {
    pub fn of(module: ModuleId) -> Rc<Scope> {
        Rc::new(Scope { module, home: module, parameters: Vec::new(), depth: 0 })
    }

    pub fn parameter(&self, name: &str) -> Option<&Entity> {
        self.parameters.iter().find(|(dummy, _)| &**dummy == name).map(|(_, entity)| entity)
    }

    pub fn dummy(&self, reference: &ast::Reference) -> Option<&Entity> {
        self.parameter(&reference.name.text).filter(|_| reference.module.is_none())
    }
}

#[derive(Default)]
pub struct Namespace<'r> {
    assigned: HashMap<&'r str, usize>,
    imported: HashMap<&'r str, Vec<&'r ast::Import>>,
}

pub fn namespaces<'r>(modules: &'r [ast::Module], report: &mut Report) -> Vec<Namespace<'r>> {
    let mut namespaces = Vec::new();
    for (index, module) in modules.iter().enumerate() {
        if index + 1 < modules.len() && modules[..index].iter().any(|other| other.name.text == module.name.text) {
            report.error(Problem::at(module.name.span, format!("the module `{}` is given twice", module.name.text)));
        }
        let mut namespace = Namespace::default();
        for (index, ast::Assignment { name, .. }) in module.assignments.iter().enumerate() {
            if namespace.assigned.insert(&name.text, index).is_some() {
                report.error(Problem::at(name.span, format!("`{}` is defined twice in this module", name.text)));
            }
        }
        for import in &module.imports {
            import.symbols.iter().for_each(|name| namespace.imported.entry(&name.text).or_default().push(import));
        }
        namespaces.push(namespace);
    }
    namespaces
}

/// An assignment: its module, and its index there.
pub type Declaration = (ModuleId, usize);

impl<'r> Resolver<'r> {
    pub(super) fn declaration(&self, module: ModuleId, reference: &ast::Reference) -> Result<Declaration> {
        let name = &reference.name;
        let module = match &reference.module {
            None => module,
            Some(written) => match self.modules[module.0].imports.iter().find(|i| i.module.text == written.text) {
                Some(import) => self.source_of(import)?,
                None => self.module_named(written)?,
            },
        };
        match &*name.text {
            "TYPE-IDENTIFIER" | "ABSTRACT-SYNTAX" => Ok(self.in_prelude(&name.text)),
            _ => self.find(module, name, &mut Vec::new()),
        }
    }

    pub(super) fn in_prelude(&self, name: &str) -> Declaration {
        let prelude = self.modules.len() - 1;
        (ModuleId(prelude), self.namespaces[prelude].assigned[name])
    }

    pub(super) fn assignment(&self, (module, index): Declaration) -> &'r ast::Assignment {
        &self.modules[module.0].assignments[index]
    }

    pub(super) fn imports_of(&self, module: ModuleId, name: &str) -> &[&'r ast::Import] {
        self.namespaces[module.0].imported.get(name).map_or(&[], Vec::as_slice)
    }

    /// `route` holds the modules that have passed the search on.
    fn find(&self, module: ModuleId, name: &Name, route: &mut Vec<ModuleId>) -> Result<Declaration> {
        if let Some(&index) = self.namespaces[module.0].assigned.get(&*name.text) {
            return Ok((module, index));
        }
        if route.contains(&module) {
            return fail(name.span, format!("`{}` is imported in a circle, and no module defines it", name.text));
        }
        route.push(module);
        let mut found = None;
        for import in self.imports_of(module, &name.text) {
            let declaration = self.find(self.source_of(import)?, name, route)?;
            if found.replace(declaration).is_some_and(|other| other != declaration) {
                let (text, from) = (&name.text, &import.module.text);
                return fail(
                    name.span,
                    format!("`{text}` is imported from two modules; say which, as `{from}.{text}`"),
                );
            }
        }
        route.pop();
        let module = &self.modules[module.0].name.text;
        found.ok_or_else(|| Problem::at(name.span, format!("`{}` is not defined in the module `{module}`", name.text)))
    }

    /// Editions rename modules, so the object identifier serves where the name does not.
    fn source_of(&self, import: &ast::Import) -> Result<ModuleId> {
        self.module_named(&import.module).or_else(|problem| {
            let is_same = |module: &ast::Module| module.identifier.len() > 2 && module.identifier == import.identifier;
            self.modules.iter().position(is_same).map(ModuleId).ok_or(problem)
        })
    }

    fn module_named(&self, name: &Name) -> Result<ModuleId> {
        match self.modules[..self.modules.len() - 1].iter().position(|module| module.name.text == name.text) {
            Some(index) => Ok(ModuleId(index)),
            None => fail(name.span, format!("the module `{}` is in none of the files given", name.text)),
        }
    }

    /// Modules of 1988 define the string types that came later, for the compilers of their day.
    pub(super) fn redefines_string_type(&mut self, name: &Name) -> bool {
        let is_built_in = StringKind::named(&name.text).is_some();
        if is_built_in {
            self.report.warn(name.span, format!("`{}` is built in, so this definition is not used", name.text));
        }
        is_built_in
    }

    /// An import that a type needs has been an error by now.
    pub(super) fn warn_of_missing_imports(&mut self) {
        for import in self.modules.iter().flat_map(|module| &module.imports) {
            let symbols = import.symbols.iter().filter(|name| StringKind::named(&name.text).is_none());
            let problems: Vec<_> = match self.source_of(import) {
                Ok(source) => symbols.filter_map(|name| self.find(source, name, &mut Vec::new()).err()).collect(),
                Err(problem) => vec![problem],
            };
            let harmless = |problem: Problem| Problem { message: problem.message + "; no type needs it", ..problem };
            self.report.warnings.extend(problems.into_iter().map(harmless));
        }
    }

    /// Whether a governor or the right side of an assignment is a class, which its notation alone cannot tell.
    pub(super) fn names_class(&self, scope: &Scope, ty: &ast::Type) -> bool {
        if let Some(dummy) = ty.bare_reference().filter(|r| r.fields.is_empty()).and_then(|r| scope.dummy(r)) {
            return matches!(dummy, Entity::Class(_));
        }
        let (mut module, mut ty) = (scope.module, ty);
        for _ in 0..super::DEEPEST {
            let reference = ty.bare_reference().filter(|reference| reference.fields.is_empty());
            let Some(declaration) = reference.and_then(|reference| self.declaration(module, reference).ok()) else {
                break;
            };
            match &self.assignment(declaration).body {
                ast::Body::Class(_) => return true,
                ast::Body::Governed(..) => break,
                ast::Body::Type(next) => (module, ty) = (declaration.0, next),
            }
        }
        false
    }
}
