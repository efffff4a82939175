//! An LDAP search and its results.

use crate::harness::Contest;
use crate::rasn_cells;

pub fn enter(contest: &mut Contest) {
    rasn_cells::enter::<Vec<rasn_ldap::LdapMessage>>("rasn", contest);
}
