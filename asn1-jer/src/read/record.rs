//! SEQUENCE and SET (27, 29), and the elements of a SET OF with OBJECT (30.3).

use super::{Reader, Text};
use crate::{AS_MEMBERS, AS_VALUES};
use asn1_core::codec::{Decoder, Described, Seen, Target, order};
use asn1_core::error::{Failed, Outcome, Position};
use asn1_core::schema::{Component, Form};
use asn1_core::types::{Origin, Unknown};
use asn1_core::{ErrorKind, Rules};

/// Why the pass over compact members in declaration order stopped.
enum Stop {
    Failed(Failed),
    Unusual,
}

/// The index of the component with this name. It is likely at `hint`, or soon after.
pub(super) fn find(components: &[Component], name: Text<'_>, hint: usize) -> Option<usize> {
    (hint..components.len()).chain(0..hint).find(|&index| components.get(index).is_some_and(|c| name.is(c.json_name)))
}

fn additions(text: &[u8], spelling: i64) -> Unknown<&[u8]> {
    if text.is_empty() { Unknown::NONE } else { Unknown::new(Origin::Additions, Rules::Jer, text, spelling) }
}

impl<'de> Reader<'de, '_> {
    /// Reads members for as long as they are compact and in order. `seen` is zero until the brace is passed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn components<R: Target<Self>>(&mut self, form: Form, target: &mut R) -> Outcome<Unknown<&'de [u8]>> {
        let components = target.components();
        let mut seen = 0u64;
        if form == Form::Plain && components.len() <= 64 {
            let pass = order::each::<R, order::Declared, _>(
                components,
                #[cfg_attr(not(debug_assertions), inline(always))]
                |index, component| {
                    let Some(value) = self.after_member(if seen == 0 { b'{' } else { b',' }, component) else {
                        return if component.is_mandatory() { Err(Stop::Unusual) } else { Ok(()) };
                    };
                    let may_be_absent = !component.is_mandatory() && matches!(value, [b'n' | ..=b' ', ..]);
                    if may_be_absent || component.selector.is_some_and(|selector| seen >> selector & 1 == 0) {
                        return Err(Stop::Unusual);
                    }
                    (self.input, seen) = (value, seen | 1 << index);
                    self.component(target, index).map_err(Stop::Failed)
                },
            );
            match pass {
                Ok(()) if if seen == 0 { self.eat(b"{}") } else { self.eat(b"}") } => return Ok(Unknown::NONE),
                Err(Stop::Failed(failed)) => return Err(failed),
                _ => {}
            }
        }
        target.erased(move |target| self.in_any_form(form, target, seen))
    }

    /// The input after `lead` and the component's name, if just that is next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn after_member(&self, lead: u8, component: &Component) -> Option<&'de [u8]> {
        let text = component.json_member.as_bytes();
        let (next, rest) = self.input.split_at_checked(text.len())?;
        (if lead == b',' { next == text } else { next.first() == Some(&lead) && next.get(1..) == text.get(1..) })
            .then_some(rest)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn component<R: Target<Self>>(&mut self, target: &mut R, index: usize) -> Outcome<()> {
        let start = self.position();
        target.read(index, self).map_err(|failed| self.trail().within_at(failed, index, start))
    }

    /// Reads a component's value, or the `null` that stands for its absence (27.3.4).
    fn component_or_null<R: Target<Self>>(&mut self, target: &mut R, index: usize) -> Outcome<()> {
        let component = &target.components()[index];
        if self.peek()? == b'n' && !component.is_mandatory() && !component.ty.may_be_json_null() {
            return self.eat_null().map(drop);
        }
        self.component(target, index)
    }

    #[cold]
    fn in_any_form<R: Target<Self>>(&mut self, form: Form, target: &mut R, seen: u64) -> Outcome<Unknown<&'de [u8]>> {
        match form {
            Form::Array => self.array(target).map(|unknown| additions(unknown, AS_VALUES)),
            Form::Member => {
                self.expect_name()?;
                self.component(target, 0)?;
                self.colon()?;
                self.component(target, 1).map(|()| Unknown::NONE)
            }
            _ => self.object(target, seen).map(|unknown| additions(unknown, AS_MEMBERS)),
        }
    }

    /// Returns the text from the first unknown member to the last.
    fn object<R: Target<Self>>(&mut self, target: &mut R, seen: u64) -> Outcome<&'de [u8]> {
        let components = target.components();
        let mut has_more = if seen == 0 { self.open(b'{', b'}')? } else { self.next(b'}')? };
        let (start, mut hint) = (self.input, seen.checked_ilog2().map_or(0, |last| last as usize + 1));
        let (mut seen, mut postponed) = (Seen::new(seen), Seen::new(0));
        let (mut unknown, mut from_first_unknown): (&[u8], _) = (&[], None);
        while has_more {
            self.peek()?;
            let (member, name) = (self.input, self.name()?);
            if let Some(index) = find(components, name, hint) {
                hint = index + 1;
                if !seen.insert(index) {
                    let failed = self.trail().duplicate(index);
                    return Err(self.trail().at(failed, Position::of(member)));
                }
                if components[index].selector.is_none_or(|selector| seen.contains(selector.into())) {
                    self.component_or_null(target, index)?;
                } else {
                    postponed.insert(index);
                    self.skip().map_err(|failed| self.trail().within(failed, index))?;
                }
            } else {
                let admitted = match target.definition().extensible {
                    true => self.context.admit_unknown(ErrorKind::UnknownComponent),
                    false => Err(self.trail().detailed(ErrorKind::UnknownComponent, name.as_unknown())),
                };
                admitted.map_err(|failed| self.trail().at(failed, Position::of(member)))?;
                self.skip()?;
                unknown = self.position().since(from_first_unknown.get_or_insert(member));
            }
            has_more = self.next(b'}')?;
        }
        if !postponed.is_empty() {
            self.read_postponed(target, start, &postponed)?;
        }
        Ok(unknown)
    }

    /// Goes over the members from `start` again, for those that came before their selector.
    fn read_postponed<R: Target<Self>>(&mut self, target: &mut R, start: &'de [u8], postponed: &Seen) -> Outcome<()> {
        self.input = start;
        loop {
            match find(target.components(), self.name()?, 0) {
                Some(index) if postponed.contains(index) => self.component_or_null(target, index)?,
                _ => _ = self.skip()?,
            }
            if !self.next(b'}')? {
                return Ok(());
            }
        }
    }

    /// 27.2. Returns the text of the unknown elements.
    fn array<R: Target<Self>>(&mut self, target: &mut R) -> Outcome<&'de [u8]> {
        let components = target.components();
        let mut has_more = self.open(b'[', b']')?;
        for index in components.iter().map(|place| usize::from(place.root_first)) {
            if has_more {
                self.component_or_null(target, index)?;
                has_more = self.next(b']')?;
            } else if components[index].is_mandatory() && components[index].ty.may_be_json_null() {
                self.omitted_null(target, index)?;
            }
        }
        let (start, mut unknown): (_, &[u8]) = (self.input, &[]);
        while has_more {
            if !target.definition().extensible {
                return Err(self.surplus("the array has more elements than the type has components"));
            }
            if !self.eat_null()? {
                self.context.admit_unknown(ErrorKind::UnknownComponent)?;
                self.skip()?;
                unknown = self.position().since(start);
            }
            has_more = self.next(b']')?;
        }
        Ok(unknown)
    }

    /// A sender may leave out any `null` at the end, even one that is a value (27.2.2).
    fn omitted_null<R: Target<Self>>(&mut self, target: &mut R, index: usize) -> Outcome<()> {
        let rest = core::mem::replace(&mut self.input, b"null");
        let outcome = self.component(target, index).map_err(|failed| self.trail().unplace(failed));
        self.input = rest;
        outcome
    }
}
