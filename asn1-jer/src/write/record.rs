//! SEQUENCE and SET (27, 29), and the elements of a SET OF with OBJECT (30.3).

use super::Writer;
use crate::read::Text;
use crate::{AS_MEMBERS, AS_VALUES, frame, without_space};
use asn1_core::codec::{Described, Source, order};
use asn1_core::error::Outcome;
use asn1_core::output::copy;
use asn1_core::schema::{Component, Form};
use asn1_core::types::Unknown;

impl Writer<'_, '_> {
    /// `lead` is the bracket or comma that is due next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn components<S: Source<Self>>(
        &mut self,
        form: Form,
        source: &S,
        unknown: Unknown<&[u8]>,
    ) -> Outcome<()> {
        let components = source.components();
        let mut lead = if form == Form::Array { b'[' } else { b'{' };
        if source.summary().insertion_point < components.len() && form == Form::Array {
            lead = source.erased(|source| self.in_order::<_, order::RootFirst>(Form::Array, source, b'['))?;
        } else {
            lead = self.in_order::<_, order::Declared>(form, source, lead)?;
        }
        if !unknown.octets.is_empty() {
            lead = self.unknown_additions(form, components, unknown, lead)?;
        }
        if form != Form::Member {
            self.end(lead, if form == Form::Array { b']' } else { b'}' });
        }
        Ok(())
    }

    /// An array has the root before the additions (27.2.1). Returns the new `lead`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_order<S: Source<Self>, O: order::Order>(&mut self, form: Form, source: &S, mut lead: u8) -> Outcome<u8> {
        let components = source.components();
        order::each::<S, O, _>(
            components,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, component| {
                let is_present = source.has(index);
                if form != Form::Plain {
                    self.unnamed(form, core::mem::replace(&mut lead, b','), is_present);
                } else if is_present {
                    self.member(core::mem::replace(&mut lead, b','), component);
                }
                source.visit(index, Some(self)).map(drop).map_err(|failed| self.state.trail.within(failed, index))
            },
        )?;
        Ok(lead)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn member(&mut self, lead: u8, component: &Component) {
        let (start, text) = (self.out.mark(), component.json_member.as_bytes());
        let Some(window) = self.out.window(text.len()) else { return self.member_anywhere(lead, text) };
        copy(window, text);
        if let (Some(first), true) = (window.first_mut(), lead != b',') {
            *first = lead;
        }
        self.out.move_to(start + text.len());
    }

    #[cold]
    fn member_anywhere(&mut self, lead: u8, text: &[u8]) {
        self.out.spill(&[lead]);
        self.out.spill(text.get(1..).unwrap_or_default());
    }

    /// What stands before a component, or in its place, where it has no name.
    #[cold]
    fn unnamed(&mut self, form: Form, lead: u8, is_present: bool) {
        match (form, lead) {
            (Form::Member, b',') => self.out.put_array(*b":"),
            (Form::Member, _) => {}
            _ => self.out.put_leading([lead, b'n', b'u', b'l', b'l'], if is_present { 1 } else { 5 }),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn end(&mut self, lead: u8, close: u8) {
        if lead == b',' { self.out.put_array([close]) } else { self.out.put_array([lead, close]) }
    }

    /// What was kept of an object may include members that are `known`. Returns the new `lead`.
    #[cold]
    fn unknown_additions(
        &mut self,
        form: Form,
        known: &[Component],
        unknown: Unknown<&[u8]>,
        mut lead: u8,
    ) -> Outcome<u8> {
        if unknown.number != if form == Form::Array { AS_VALUES } else { AS_MEMBERS } {
            return Err(self.other_form());
        }
        let mut rest = unknown.octets;
        while !rest.is_empty() {
            let start = without_space(rest);
            let first = without_space(frame::first(&mut rest));
            let mut is_known = false;
            if form != Form::Array {
                is_known = known.iter().any(|component| Text::of_token(first).is(component.json_name));
                rest = without_space(rest).get(1..).unwrap_or_default();
                frame::first(&mut rest);
            }
            if !is_known {
                self.out.spill(&[core::mem::replace(&mut lead, b',')]);
                self.out.spill(&start[..start.len() - rest.len()]);
            }
            rest = without_space(rest).get(1..).unwrap_or_default();
        }
        Ok(lead)
    }
}
