//! ASN.1 from one derive.
#![no_std]
