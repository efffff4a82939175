//! CHOICE (31).

use super::record::find;
use super::tokens::kind_of;
use super::{Reader, Text};
use crate::{AS_MEMBERS, AS_VALUES};
use asn1_core::codec::{Choice, Decoder, Described, Seen, Shape, order};
use asn1_core::error::Outcome;
use asn1_core::schema::{Component, JsonKinds};
use asn1_core::types::{Origin, Unknown};
use asn1_core::{ErrorKind, Rules};

impl<'de> Reader<'de, '_> {
    /// Passes the brace and the name.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn wrapped<S: Shape>(&mut self, shape: &S, keep: bool) -> Outcome<Choice<'de>> {
        let alternatives = shape.components();
        let found = order::each::<S, order::Declared, _>(
            const { order::unrolled::<S>() }.unwrap_or_default(),
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, alternative| self.after_member(b'{', alternative).map_or(Ok(()), |value| Err((index, value))),
        );
        let Err((index, value)) = found else { return self.any_wrapped(alternatives, keep) };
        self.input = value;
        Ok(Choice::Known(index))
    }

    #[inline(never)]
    fn any_wrapped(&mut self, alternatives: &[Component], keep: bool) -> Outcome<Choice<'de>> {
        self.peek()?;
        let start = self.input;
        if !self.open(b'{', b'}')? {
            return Err(self
                .trail()
                .fail(ErrorKind::MissingComponent, "a CHOICE is an object of one member (X.697 31.3)"));
        }
        let name = self.name()?;
        match find(alternatives, name, 0) {
            Some(index) => Ok(Choice::Known(index)),
            None if keep => {
                self.context.admit_unknown(ErrorKind::UnknownVariant)?;
                self.skip()?;
                self.end_of_single_member()?;
                Ok(Choice::Unknown(Unknown::new(
                    Origin::Alternative,
                    Rules::Jer,
                    self.position().since(start),
                    AS_MEMBERS,
                )))
            }
            None => Err(self.trail().detailed(ErrorKind::UnknownVariant, name.as_unknown())),
        }
    }

    /// Picks by the kind of value, or among objects by their members' names (19.2). It never decodes on trial, so
    /// nesting costs no backtracking.
    #[inline(never)]
    pub(super) fn unwrapped(
        &mut self,
        alternatives: &[Component],
        extensible: bool,
        keep: bool,
    ) -> Outcome<Choice<'de>> {
        let kind = kind_of(self.peek()?);
        let mut candidates = (0..alternatives.len()).filter(|&index| alternatives[index].ty.json_kinds().meets(kind));
        // Beside a record without a marker, a newer schema may have put another (19.2.3).
        let may_have_rival = |index: usize| extensible && alternatives[index].ty.is_closed_record();
        let found = if kind == JsonKinds::OBJECT
            && (candidates.clone().count() > 1 || candidates.clone().any(may_have_rival))
        {
            let start = self.input;
            let found = self.by_members(alternatives, candidates, extensible)?;
            self.input = start;
            found
        } else {
            candidates.next()
        };
        match found {
            Some(index) => Ok(Choice::Known(index)),
            None if keep || kind == JsonKinds::NONE => {
                let text = self.skip()?;
                self.context.admit_unknown(ErrorKind::UnknownVariant)?;
                Ok(Choice::Unknown(Unknown::new(Origin::Alternative, Rules::Jer, text, AS_VALUES)))
            }
            None => Err(self.trail().fail(ErrorKind::UnknownVariant, "the value fits no alternative (X.697 19.2)")),
        }
    }

    fn by_members(
        &mut self,
        alternatives: &[Component],
        candidates: impl Iterator<Item = usize> + Clone,
        extensible: bool,
    ) -> Outcome<Option<usize>> {
        let start = self.input;
        // One name that only one candidate has settles it, unless the object could be a newer alternative.
        let mut sole = None;
        let has = |index: usize, name| find(alternatives[index].ty.components(), name, 0).is_some();
        self.each_name(|name| {
            let mut holders = candidates.clone().filter(|&index| has(index, name));
            sole = holders.next().filter(|_| holders.next().is_none() && !extensible);
            sole.is_none() && !extensible
        })?;
        if sole.is_some() {
            return Ok(sole);
        }
        for index in candidates {
            let (members, mut seen) = (alternatives[index].ty.components(), Seen::new(0));
            self.input = start;
            let knows_all =
                self.each_name(|name| find(members, name, 0).map(|member| seen.insert(member)).is_some())?;
            if knows_all && members.iter().enumerate().all(|(at, member)| seen.contains(at) || !member.is_mandatory()) {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// Offers the names of an object's members until `accept` returns false, and tells whether it took them all.
    fn each_name(&mut self, mut accept: impl FnMut(Text<'de>) -> bool) -> Outcome<bool> {
        let mut has_more = self.open(b'{', b'}')?;
        while has_more {
            if !accept(self.name()?) {
                return Ok(false);
            }
            self.skip()?;
            has_more = self.next(b'}')?;
        }
        Ok(true)
    }
}
