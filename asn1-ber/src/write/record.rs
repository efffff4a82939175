//! SEQUENCE and SET (8.9, 8.11).

use super::sink::Sink;
use super::{Writer, convert};
use crate::header::{encoded_len, first_tag};
use asn1_core::Rules;
use asn1_core::codec::{Described, Source, order};
use asn1_core::error::Outcome;
use asn1_core::schema::{Component, Kind, Tag};
use asn1_core::sort::Order;
use asn1_core::types::Unknown;

impl<S: Sink> Writer<'_, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn components<R: Source<Self>>(&mut self, source: &R, unknown: Unknown<&[u8]>) -> Outcome<()> {
        let (components, summary) = (source.components(), source.summary());
        let (is_set, has_unknown) =
            (source.definition().kind == Kind::Set, source.definition().extensible && !unknown.octets.is_empty());
        // In DER the place of an untagged CHOICE depends on its value (10.3).
        let must_sort = is_set && (has_unknown || summary.has_untagged && S::IS_BACKWARD);
        let mark = if must_sort { self.sink.hold() } else { 0 };
        order::each::<R, S::Order, _>(
            components,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, _| {
                if has_unknown && index + usize::from(S::IS_BACKWARD) == summary.insertion_point {
                    self.unknown_additions(unknown, if is_set { components } else { &[] });
                }
                source.visit(index, Some(self)).map(drop).map_err(|failed| self.state.trail.within(failed, index))
            },
        )?;
        if has_unknown && summary.insertion_point == if S::IS_BACKWARD { 0 } else { components.len() } {
            self.unknown_additions(unknown, if is_set { components } else { &[] });
        }
        if must_sort {
            self.sort_components(mark, components);
        }
        Ok(())
    }

    /// What was kept of a SET may include components that are `known`.
    #[cold]
    fn unknown_additions(&mut self, unknown: Unknown<&[u8]>, known: &[Component]) {
        let is_verbatim = unknown.origin.is_some_and(|(_, from)| self.rules.includes(from));
        let mut rest = unknown.octets;
        convert::in_order(&mut self.sink, |sink| {
            let Some(addition) = rest.split_off(..encoded_len(rest)).filter(|next| !next.is_empty()) else {
                return false;
            };
            match Component::with_tag(known, true, first_tag(addition)) {
                Some(_) => {}
                None if is_verbatim => sink.verbatim(addition),
                None => convert::encoding(sink, &mut { addition }),
            }
            true
        });
    }

    #[inline(never)]
    fn sort_components(&mut self, mark: usize, components: &[Component]) {
        // In CER an untagged CHOICE stands at its smallest tag (9.3).
        let by_smallest = if self.rules == Rules::Cer { components } else { &[] };
        let rank = |encoding: &[u8]| -> Tag {
            let tag = first_tag(encoding);
            Component::with_tag(by_smallest, true, tag).map_or(tag, |index| by_smallest[index].ty.outer().smallest())
        };
        if let Some(encodings) = self.sink.since(mark) {
            Order { len: &encoded_len, precedes: &|a, b| rank(a) < rank(b) }.sort(encodings);
        }
        self.sink.release();
    }
}
