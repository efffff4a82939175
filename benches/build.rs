fn main() -> Result<(), asn1_import::Error> {
    asn1_import::Importer::new().file("ldap.asn").build("ldap.rs")
}
