//! SEQUENCE and SET (8.9, 8.11). Each function returns the part of the input that holds unknown additions.

use super::Reader;
use asn1_core::codec::{Decoder, Described, Seen, Target, order};
use asn1_core::error::{Failed, Outcome, Position};
use asn1_core::schema::{Class, Component, Outer, Tag};
use asn1_core::{ErrorKind, Rules};

/// Why the pass over a SET in canonical order stopped.
enum Stop {
    Failed(Failed),
    OutOfOrder,
}

impl<'de> Reader<'de, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn sequence<R: Target<Self>>(&mut self, target: &mut R) -> Outcome<&'de [u8]> {
        let (components, is_extensible) = (target.components(), target.definition().extensible);
        let insertion_point = target.summary().insertion_point;
        let mut unknown: &[u8] = &[];
        order::each::<R, order::Declared, _>(
            components,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, component| {
                if is_extensible && index == insertion_point {
                    unknown = self.unknown_additions(components, index)?;
                }
                let is_present = component.is_mandatory()
                    || self.next_is(component.ty.outer())?
                    || !is_extensible
                        && component.ty.tags.as_slice().is_empty()
                        && self.is_unknown_alternative(components, index)?;
                if is_present { self.component(target, index) } else { Ok(()) }
            },
        )?;
        if is_extensible && insertion_point == components.len() && !self.is_at_end() {
            unknown = self.unknown_additions(components, insertion_point)?;
        }
        Ok(unknown)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn component<R: Target<Self>>(&mut self, target: &mut R, index: usize) -> Outcome<()> {
        let start = self.input;
        target.read(index, self).map_err(|failed| self.failed_in(failed, index, start))
    }

    #[cold]
    fn failed_in(&mut self, failed: Failed, index: usize, start: &[u8]) -> Failed {
        let is_missing = matches!(start, [] | [0, 0, ..]);
        let failed = if is_missing { self.trail().missing(index) } else { self.trail().within(failed, index) };
        self.trail().at(failed, Position::of(start))
    }

    /// Whether the next tag can only be that of a newer alternative of the optional, untagged CHOICE at `index`.
    #[cold]
    fn is_unknown_alternative(&mut self, components: &[Component], index: usize) -> Outcome<bool> {
        let (own, later) = components.split_at(index + 1);
        Ok(!self.is_at_end() && own[index].ty.outer().is_extensible() && !may_come_first(later, self.peek_tag()?))
    }

    #[cold]
    fn unknown_additions(&mut self, components: &[Component], insertion_point: usize) -> Outcome<&'de [u8]> {
        let (start, (earlier, later)) = (self.input, components.split_at(insertion_point));
        while !self.is_at_end() {
            let (tag, position) = (self.peek_tag()?, self.position());
            if may_come_first(later, tag) {
                break;
            }
            // No addition may have the tag of an optional component just before it (X.680 25.7). A known addition may be
            // mandatory in the schema, and then a newer one of the same built-in type can follow it untagged.
            let may_precede =
                |c: &Component| c.is_mandatory() || c.addition.is_some() && tag.class() == Class::Universal;
            let mut optional = earlier.iter().enumerate().rev().take_while(|(_, component)| !may_precede(component));
            if let Some((index, _)) =
                optional.find(|(_, c)| !matches!(c.ty.outer(), Outer::Open) && c.ty.outer().contains(tag))
            {
                let failed =
                    self.trail().fail(ErrorKind::DuplicateComponent, "this component is repeated or out of order");
                return Err(self.trail().within_at(failed, index, position));
            }
            self.context
                .admit_unknown(ErrorKind::UnknownComponent)
                .map_err(|failed| self.trail().at(failed, position))?;
            self.skip()?;
        }
        Ok(self.position().since(start))
    }

    /// Reads components for as long as they come in canonical order.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn set<R: Target<Self>>(&mut self, target: &mut R) -> Outcome<&'de [u8]> {
        let components = target.components();
        let (mut seen, mut last) = (0u64, None);
        // In DER the place of an untagged CHOICE depends on its value.
        if components.len() <= 32 && !target.summary().has_untagged {
            let pass = order::each::<R, order::ByTag, _>(
                components,
                #[cfg_attr(not(debug_assertions), inline(always))]
                |index, component| {
                    if !self.next_is(component.ty.outer()).map_err(Stop::Failed)? {
                        return if component.is_mandatory() { Err(Stop::OutOfOrder) } else { Ok(()) };
                    }
                    if component.selector.is_some_and(|selector| seen >> selector & 1 == 0) {
                        return Err(Stop::OutOfOrder);
                    }
                    (seen, last) = (seen | 1 << index, component.ty.tags.as_slice().first().copied());
                    self.component(target, index).map_err(Stop::Failed)
                },
            );
            match pass {
                Ok(()) if self.is_at_end() => return Ok(&[]),
                Err(Stop::Failed(failed)) => return Err(failed),
                _ => {}
            }
        }
        target.erased(move |target| self.set_in_any_order(target, Seen::new(seen), last))
    }

    #[cold]
    fn set_in_any_order<R: Target<Self>>(
        &mut self,
        target: &mut R,
        mut seen: Seen,
        mut last: Option<Tag>,
    ) -> Outcome<&'de [u8]> {
        let (components, is_extensible) = (target.components(), target.definition().extensible);
        let (start, mut postponed) = (self.input, Seen::new(0));
        let (mut unknown, mut from_first_unknown): (&[u8], _) = (&[], None);
        while !self.is_at_end() {
            let (tag, position) = (self.peek_tag()?, self.position());
            let index = Component::with_tag(components, is_extensible, tag);
            if let Some(index) = index.filter(|&index| !seen.insert(index)) {
                let failed = self.trail().duplicate(index);
                return Err(self.trail().at(failed, position));
            }
            let rank =
                index.filter(|_| self.rules == Rules::Cer).map_or(tag, |index| components[index].ty.outer().smallest());
            if last.replace(rank) >= Some(rank) && self.is_canonical() {
                let failed = self
                    .trail()
                    .non_canonical("the components of a SET are in the order of their tags (X.690 9.3, 10.3)");
                return Err(self.trail().at(failed, position));
            }
            match index {
                Some(index) if components[index].selector.is_none_or(|s| seen.contains(s.into())) => {
                    self.component(target, index)?;
                }
                Some(index) => {
                    postponed.insert(index);
                    self.skip()?;
                }
                None if is_extensible => {
                    self.context
                        .admit_unknown(ErrorKind::UnknownComponent)
                        .map_err(|failed| self.trail().at(failed, position))?;
                    let first = *from_first_unknown.get_or_insert(self.input);
                    self.skip()?;
                    unknown = self.position().since(first);
                }
                None => return Err(self.surplus()),
            }
        }
        if !postponed.is_empty() {
            self.read_postponed(target, start, &postponed)?;
        }
        Ok(unknown)
    }

    /// Goes over the components from `start` again, for those that came before their selector.
    fn read_postponed<R: Target<Self>>(&mut self, target: &mut R, start: &'de [u8], postponed: &Seen) -> Outcome<()> {
        let outer = self.may_lack_selector;
        self.may_lack_selector |= self.input.len() < 2;
        self.input = start;
        while !self.is_at_end() {
            match Component::with_tag(target.components(), target.definition().extensible, self.peek_tag()?) {
                Some(index) if postponed.contains(index) => self.component(target, index)?,
                _ => _ = self.skip()?,
            }
        }
        self.may_lack_selector = outer;
        Ok(())
    }
}

/// Whether an encoding with this tag can be the first of these components.
fn may_come_first(components: &[Component], tag: Tag) -> bool {
    let candidates = components.iter().position(Component::is_mandatory).map_or(components.len(), |first| first + 1);
    components[..candidates].iter().any(|component| component.ty.outer().contains(tag))
}
