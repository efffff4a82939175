//! The roots of `webpki-root-certs`. One operation is the whole set, with every name attribute and extension header.

use crate::harness::Contest;
use crate::keep;
use der::{Decode, Encode};
use std::hint::black_box;

pub fn roots() -> impl Iterator<Item = &'static [u8]> {
    webpki_root_certs::TLS_SERVER_ROOT_CERTS.iter().map(|root| root.as_ref())
}

/// What a decoder must find: name attributes, and extensions.
pub type Tally = [usize; 2];

pub fn tally(mut decode: impl FnMut(&'static [u8]) -> Tally) -> Tally {
    roots().map(|root| decode(black_box(root))).fold([0; 2], |sum, one| [sum[0] + one[0], sum[1] + one[1]])
}

pub fn enter(contest: &mut Contest, expected: Tally) {
    contest.decoder("rasn", &expected, |_| tally(with_rasn));
    contest.decoder("der", &expected, |_| tally(with_der));
    contest.decoder("asn1", &expected, |_| tally(|root| with_asn1::visit(root).unwrap()));
    contest.decoder("synta", &expected, |_| tally(|root| with_synta(root).unwrap()));

    // Encoders that cannot write in place have their output copied, which costs under 3% of the fastest one's time.
    let values: Vec<rasn_pkix::Certificate> = roots().map(|root| rasn::der::decode(root).unwrap()).collect();
    let scratch = std::cell::RefCell::new(Vec::new());
    contest.encoder("rasn", keep(values), move |values, buffer| {
        let scratch = &mut *scratch.borrow_mut();
        buffer.clear();
        for value in values {
            rasn::der::encode_buf(value, scratch).unwrap();
            buffer.extend_from_slice(scratch);
        }
        buffer.len()
    });
    contest.encoder("asn1", keep(roots().map(with_asn1::build).collect::<Vec<_>>()), |values, buffer| {
        buffer.clear();
        values.iter().for_each(|value| buffer.extend_from_slice(&asn1::write_single(value).unwrap()));
        buffer.len()
    });
    let values: Vec<_> = roots().map(|root| synta_certificate::Certificate::from_der(root).unwrap()).collect();
    contest.encoder("synta", keep(values), |values, buffer| {
        buffer.clear();
        values.iter().for_each(|value| buffer.extend_from_slice(&value.to_der().unwrap()));
        buffer.len()
    });
    // Unchecked, since x509-cert rewrites one root's early GeneralizedTime as UTCTime.
    let values: Vec<_> = roots().map(|root| x509_cert::Certificate::from_der(root).unwrap()).collect();
    let mut buffer = vec![0; contest.wire.len()];
    contest.encode.add("der", move || {
        black_box(values.iter().fold(0, |at, value| at + value.encode_to_slice(&mut buffer[at..]).unwrap().len()));
    });
}

fn with_rasn(root: &[u8]) -> Tally {
    let certificate: rasn_pkix::Certificate = rasn::der::decode(root).unwrap();
    let tbs = &black_box(&certificate).tbs_certificate;
    let attributes =
        |rasn_pkix::Name::RdnSequence(name): &rasn_pkix::Name| name.iter().map(|rdn| rdn.len()).sum::<usize>();
    [attributes(&tbs.issuer) + attributes(&tbs.subject), tbs.extensions.as_ref().map_or(0, |list| list.len())]
}

fn with_der(root: &[u8]) -> Tally {
    let certificate = x509_cert::Certificate::from_der(root).unwrap();
    let tbs = black_box(&certificate).tbs_certificate();
    [tbs.issuer().iter().chain(tbs.subject().iter()).count(), tbs.extensions().map_or(0, Vec::len)]
}

/// Its certificate leaves names and extensions raw; one pass over those by hand is its fastest way.
fn with_synta(root: &[u8]) -> synta::Result<Tally> {
    use synta::{Decoder, Encoding, ObjectIdentifier, RawDer, Tag};
    let [sequence, set] = [16, 17].map(Tag::universal_constructed);
    let enter = |raw| Decoder::new(raw, Encoding::Der).enter_constructed(sequence);
    let (certificate, mut tally) = (synta_certificate::Certificate::from_der(root)?, [0; 2]);
    let tbs = &black_box(&certificate).tbs_certificate;
    for name in [&tbs.issuer, &tbs.subject] {
        let mut name = enter(name.as_bytes())?;
        while !name.is_empty() {
            let mut rdn = name.enter_constructed(set)?;
            while !rdn.is_empty() {
                let mut attribute = rdn.enter_constructed(sequence)?;
                black_box(&(attribute.decode::<ObjectIdentifier>()?, attribute.decode::<RawDer>()?));
                tally[0] += 1;
            }
        }
    }
    if let Some(extensions) = &tbs.extensions {
        let mut extensions = enter(extensions.as_bytes())?;
        while !extensions.is_empty() {
            black_box(&extensions.decode::<synta_certificate::Extension>()?);
            tally[1] += 1;
        }
    }
    Ok(tally)
}

mod with_asn1 {
    use super::{Tally, black_box};
    use asn1::*;

    #[derive(Asn1Read, Asn1Write)]
    pub struct Certificate<'a, Name, Extensions> {
        tbs: ToBeSigned<'a, Name, Extensions>,
        algorithm: Algorithm<'a>,
        signature: BitString<'a>,
    }

    #[derive(Asn1Read, Asn1Write)]
    pub struct ToBeSigned<'a, Name, Extensions> {
        #[explicit(0)]
        #[default(0u8)]
        version: u8,
        serial: BigInt<'a>,
        algorithm: Algorithm<'a>,
        issuer: Name,
        validity: Validity,
        subject: Name,
        key: PublicKey<'a>,
        #[implicit(1)]
        issuer_id: Option<BitString<'a>>,
        #[implicit(2)]
        subject_id: Option<BitString<'a>>,
        #[explicit(3)]
        extensions: Option<Extensions>,
    }

    #[derive(Asn1Read, Asn1Write)]
    pub struct Algorithm<'a>(ObjectIdentifier, Option<Tlv<'a>>);

    #[derive(Asn1Read, Asn1Write)]
    pub struct Validity(Time, Time);

    #[derive(Asn1Read, Asn1Write)]
    pub enum Time {
        Utc(UtcTime),
        Generalized(X509GeneralizedTime),
    }

    #[derive(Asn1Read, Asn1Write)]
    pub struct PublicKey<'a>(Algorithm<'a>, BitString<'a>);

    #[derive(Asn1Read, Asn1Write)]
    pub struct Attribute<'a>(ObjectIdentifier, Tlv<'a>);

    #[derive(Asn1Read, Asn1Write)]
    pub struct Extension<'a> {
        id: ObjectIdentifier,
        #[default(false)]
        critical: bool,
        value: &'a [u8],
    }

    /// Sums `count` over the elements of a list with this identifier.
    fn sum<'a, T: Asn1Readable<'a>>(
        list: &Tlv<'a>,
        identifier: u8,
        count: impl Fn(&T) -> ParseResult<usize>,
    ) -> ParseResult<usize> {
        assert!(list.full_data()[0] == identifier);
        parse(list.data(), |parser| {
            let mut total = 0;
            while !parser.is_empty() {
                total += count(black_box(&parser.read_element()?))?;
            }
            Ok(total)
        })
    }

    /// One pass by hand; the crate's `SequenceOf` parses twice, and takes twice as long.
    pub fn visit(root: &[u8]) -> ParseResult<Tally> {
        let certificate: Certificate<Tlv, Tlv> = parse_single(root)?;
        let tbs = &black_box(&certificate).tbs;
        let attributes = |name| sum(name, 0x30, |rdn: &Tlv| sum(rdn, 0x31, |_: &Attribute| Ok(1)));
        let extensions = tbs.extensions.as_ref().map_or(Ok(0), |list| sum(list, 0x30, |_: &Extension| Ok(1)))?;
        Ok([attributes(&tbs.issuer)? + attributes(&tbs.subject)?, extensions])
    }

    type List<'a, T> = SequenceOfWriter<'a, T, Vec<T>>;
    type Name<'a> = List<'a, SetOfWriter<'a, Attribute<'a>, Vec<Attribute<'a>>>>;

    /// With its lists in vectors, as one would make it for encoding.
    pub fn build(root: &[u8]) -> Certificate<'_, Name<'_>, List<'_, Extension<'_>>> {
        let Certificate::<SequenceOf<SetOf<Attribute>>, SequenceOf<Extension>> { tbs, algorithm: outer, signature } =
            parse_single(root).unwrap();
        let ToBeSigned {
            version,
            serial,
            algorithm,
            issuer,
            validity,
            subject,
            key,
            issuer_id,
            subject_id,
            extensions,
        } = tbs;
        let [issuer, subject] =
            [issuer, subject].map(|name| List::new(name.map(|rdn| SetOfWriter::new(rdn.collect())).collect()));
        let extensions = extensions.map(|list| List::new(list.collect()));
        let tbs = ToBeSigned {
            version,
            serial,
            algorithm,
            issuer,
            validity,
            subject,
            key,
            issuer_id,
            subject_id,
            extensions,
        };
        Certificate { tbs, algorithm: outer, signature }
    }
}
