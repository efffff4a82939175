//! Distinguished names and general names (RFC 5280 4.1.2.4 and 4.2.1.6).

use asn1_zero::{Any, Asn1, Oid};

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub enum Name<'a> {
    RdnSequence(&'a [RelativeDistinguishedName<'a>]),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(set_of, size(1..))]
pub struct RelativeDistinguishedName<'a>(pub &'a [AttributeTypeAndValue<'a>]);

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub struct AttributeTypeAndValue<'a> {
    pub type_: Oid<'a>,
    /// Nearly always an [`AttributeText`].
    pub value: Any<'a>,
}

/// DirectoryString, with the IA5String of e-mail addresses and domain components.
#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub enum AttributeText<'a> {
    Teletex(#[asn1(string = teletex)] &'a [u8]),
    Printable(#[asn1(string = printable)] &'a str),
    Universal(#[asn1(string = universal)] &'a str),
    Utf8(&'a str),
    Bmp(#[asn1(string = bmp)] &'a str),
    Ia5(#[asn1(string = ia5)] &'a str),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(size(1..))]
pub struct GeneralNames<'a>(pub &'a [GeneralName<'a>]);

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub enum GeneralName<'a> {
    #[asn1(tag(0))]
    OtherName(AnotherName<'a>),
    #[asn1(tag(1), string = ia5)]
    Rfc822Name(&'a str),
    #[asn1(tag(2), name = "dNSName", string = ia5)]
    DnsName(&'a str),
    /// The parts of an ORAddress, undecoded.
    #[asn1(tag(3))]
    X400Address(&'a [Any<'a>]),
    #[asn1(tag(4))]
    DirectoryName(Name<'a>),
    #[asn1(tag(5))]
    EdiPartyName(&'a EdiPartyName<'a>),
    #[asn1(tag(6), string = ia5)]
    UniformResourceIdentifier(&'a str),
    #[asn1(tag(7), name = "iPAddress")]
    IpAddress(&'a [u8]),
    #[asn1(tag(8), name = "registeredID")]
    RegisteredId(Oid<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub struct AnotherName<'a> {
    #[asn1(name = "type-id")]
    pub type_id: Oid<'a>,
    #[asn1(tag(0))]
    pub value: Any<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(name = "EDIPartyName", tags = explicit)]
pub struct EdiPartyName<'a> {
    #[asn1(tag(0))]
    pub name_assigner: Option<AttributeText<'a>>,
    #[asn1(tag(1))]
    pub party_name: AttributeText<'a>,
}
