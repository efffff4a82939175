//! Which components, alternatives and rows a value gets.

use super::generator::Generator;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use asn1_core::error::Outcome;
use asn1_core::schema::{Body, Component, Key, Kind, Presence, Type};

/// The answers of `has_value_within`, by its arguments. Without them a recursive type would take exponential time.
pub type Heights = BTreeMap<(*const Type, usize, bool), bool>;

/// A type whose least value nests deeper than this is made only where nothing else will do.
const TALLEST: usize = 64;

/// The selector and type of each row of an open type.
type Table = Vec<(Key<'static>, &'static Type)>;

/// Collects the open types in `ty` that no nearer `defined_by` claims.
fn tables(ty: &'static Type, visited: &mut BTreeSet<*const Type>, found: &mut Vec<Table>) {
    if !visited.insert(ty) {
        return;
    }
    match ty.body() {
        Body::Components(parts, id) => {
            if ty.kind == Kind::Open {
                found.push(parts.iter().enumerate().filter_map(|(at, row)| Some((id(at)?, &row.ty))).collect());
            }
            parts.iter().filter(|part| part.selector.is_none()).for_each(|part| tables(&part.ty, visited, found));
        }
        Body::Element(inner) | Body::Contents(inner) => tables(inner, visited, found),
        Body::Simple | Body::Alias(_) => {}
    }
}

impl Generator<'_, '_, '_> {
    /// Whether the type has a value of at most so many levels that suits the target.
    fn has_value_within(&mut self, ty: &'static Type, levels: usize) -> bool {
        let (body, key) = (ty.body(), (&raw const *ty, levels, self.target.is_some()));
        if let Body::Simple | Body::Components([], _) = body {
            return ty.kind != Kind::Open || self.target.is_some();
        }
        let Some(inner) = levels.checked_sub(1) else { return false };
        if let Some(&known) = self.heights.get(&key) {
            return known;
        }
        let answer = match body {
            Body::Components(parts, _) if matches!(ty.kind, Kind::Choice | Kind::Open) => {
                parts.iter().any(|part| self.has_value_within(&part.ty, inner))
            }
            Body::Components(parts, _) => {
                parts.iter().all(|part| !part.is_mandatory() || self.has_value_within(&part.ty, inner))
            }
            Body::Element(_) if ty.values.broken_by_unsigned(0).is_none() => true,
            Body::Element(part) | Body::Contents(part) => self.has_value_within(part, inner),
            Body::Simple | Body::Alias(_) => true,
        };
        self.heights.insert(key, answer);
        answer
    }

    pub(super) fn can_make(&mut self, ty: &'static Type) -> bool {
        self.has_value_within(ty, TALLEST)
    }

    /// The index of any of the types or, to be frugal, of one with the least depth; so recursion ends.
    pub(super) fn one_of(&mut self, types: &[&'static Type]) -> usize {
        for levels in if self.is_frugal() { 0 } else { TALLEST }..=TALLEST {
            let fitting: Vec<_> = (0..types.len()).filter(|&at| self.has_value_within(types[at], levels)).collect();
            if let Some(index) = self.dice.pick(&fitting) {
                return index;
            }
        }
        self.dice.below(types.len())
    }

    /// A value for the component at `selector` that all its dependants know, or failing that some. None leaves it free.
    fn key_for(&mut self, components: &'static [Component], selector: usize) -> Option<Key<'static>> {
        let (mut visited, mut found) = (BTreeSet::new(), Vec::new());
        for dependant in components.iter().filter(|each| each.selector.map(usize::from) == Some(selector)) {
            tables(&dependant.ty, &mut visited, &mut found);
        }
        let mut rows = found.concat();
        let is_shared = |key| found.iter().all(|table| table.iter().any(|row| row.0 == key));
        if rows.iter().any(|row| is_shared(row.0)) && !self.dice.one_in(8) {
            rows.retain(|row| is_shared(row.0));
        }
        // A free selector tends to name no row, which gives the `unknown` variant or another attempt.
        if self.target.is_some() && self.dice.one_in(8) {
            return None;
        }
        let types: Vec<_> = rows.iter().map(|row| row.1).collect();
        rows.get(self.one_of(&types)).map(|row| row.0)
    }

    /// Makes the components in declaration order, in which a selector precedes its dependants.
    pub(super) fn components(
        &mut self,
        components: &'static [Component],
        make: &mut dyn FnMut(usize, &mut Self) -> Outcome<()>,
    ) -> Outcome<()> {
        let selects = |index: usize| components.iter().any(|each| each.selector.map(usize::from) == Some(index));
        let mut has_group = true;
        for (index, component) in components.iter().enumerate() {
            let group = component.addition.filter(|addition| addition.group.is_some());
            if let Some(group) = group.filter(|group| group.opens) {
                let is_member = |at: &usize| components[*at].addition.is_some_and(|other| other.index == group.index);
                let mut members = (index..components.len()).take_while(is_member);
                has_group = members.clone().any(selects)
                    || self.wants_more()
                        && members.all(|at| {
                            components[at].presence != Presence::WithGroup || self.can_make(&components[at].ty)
                        });
            }
            let is_selector = selects(index);
            let is_present = match component.presence {
                _ if group.is_some() && !has_group => false,
                Presence::Mandatory | Presence::WithGroup => true,
                Presence::Optional | Presence::Default => {
                    is_selector || self.wants_more() && self.can_make(&component.ty)
                }
            };
            if is_present {
                self.key = if is_selector { self.key_for(components, index) } else { None };
                self.part(&mut |generator| make(index, generator))?;
            }
        }
        Ok(())
    }

    fn wants_more(&mut self) -> bool {
        !self.is_frugal() && self.dice.one_in(2)
    }
}
