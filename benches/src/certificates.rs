//! The root certificates, in the types of the x509 example, with extension values left as octets as the peers have them.

#[path = "../../examples/x509/schema/mod.rs"]
#[allow(dead_code, reason = "the example has more types than certificates need")]
mod schema;

use asn1_zero::{Arena, Raw, der};
use peers::certificates::{Tally, enter, roots, tally};
use peers::harness::{Contest, Rules};
use peers::keep;
use schema::{Name, PlainExtension};
use std::hint::black_box;

type Certificate<'a> = schema::Certificate<'a, PlainExtension<'a>>;

fn visit(root: &[u8], arena: &mut Arena) -> Tally {
    arena.reset();
    let certificate: Certificate = der::from_slice_in(root, arena).unwrap();
    let tbs = &black_box(&certificate).tbs_certificate;
    let attributes = |Name::RdnSequence(name): &Name| name.iter().map(|rdn| rdn.0.len()).sum::<usize>();
    [attributes(&tbs.issuer) + attributes(&tbs.subject), tbs.extensions.map_or(0, <[_]>::len)]
}

/// Without the received octets, so that encoding has all the work to do.
fn built(root: &'static [u8]) -> Certificate<'static> {
    let certificate: Certificate = der::from_slice_in(root, keep(Arena::new())).unwrap();
    Certificate { tbs_certificate: Raw::new(certificate.tbs_certificate.into_value()), ..certificate }
}

pub fn run() {
    let (mut contest, mut arena) = (Contest::new(Rules::Der, roots().flatten().copied().collect()), Arena::new());
    let expected = tally(|root| visit(root, &mut arena));
    contest.decoder("asn1-zero", &expected, move |_| tally(|root| visit(root, &mut arena)));
    contest.encoder("asn1-zero", keep(roots().map(built).collect::<Vec<_>>()), |certificates, buffer| {
        certificates.iter().fold(0, |at, certificate| at + der::to_slice(certificate, &mut buffer[at..]).unwrap().len())
    });
    enter(&mut contest, expected);
    contest.run("root certificates", [2.0, 3.0]);
}
