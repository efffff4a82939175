//! The time types.

use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder};
use crate::error::{Outcome, Trail};
use crate::schema::{Kind, Type};
use crate::time::{Date, DateTime, Duration, GeneralizedTime, Time, TimeKind, TimeOfDay, UtcTime};
use crate::{ErrorKind, InvalidValue};

#[cfg_attr(not(debug_assertions), inline(always))]
fn canonical<T>(result: Result<T, InvalidValue>, trail: &mut Trail) -> Outcome<T> {
    result.map_err(|rule| trail.non_canonical(rule.reason()))
}

macro_rules! useful {
    ($($name:ident)*) => {$(
        impl Asn1 for $name {
            const TYPE: Type = Type::new(Kind::$name);

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                let converted;
                let mut time = self;
                if encoder.rules().is_canonical() && self.check_canonical().is_err() {
                    converted = canonical(self.to_canonical(), encoder.trail())?;
                    time = &converted;
                }
                encoder.token(ty, time.as_bytes());
                Ok(())
            }

            fn same(&self, other: &Self, _: &'static Type) -> bool {
                self.to_canonical().unwrap_or(*self) == other.to_canonical().unwrap_or(*other)
            }
        }

        impl<'de> Decode<'de> for $name {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
                let time = decoder.token(ty, Self::from_bytes)?;
                if decoder.rules().is_canonical() {
                    canonical(time.check_canonical(), decoder.trail())?;
                }
                Ok(time)
            }
        }

        impl DecodeOwned for $name {}
    )*};
}

useful!(UtcTime GeneralizedTime);

fn check_settings(ty: &Type, time: &Time, trail: &mut Trail) -> Outcome<()> {
    if ty.settings.admits(time) {
        return Ok(());
    }
    Err(trail.fail(ErrorKind::Constraint, "the time does not have the property settings of its type (X.680 38)"))
}

impl Asn1 for Time {
    const TYPE: Type = Type::new(Kind::Time(TimeKind::Time));

    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        check_settings(ty, self, encoder.trail())?;
        // X.696 29.1.6 has the DER form in BASIC-OER too.
        if matches!(encoder.rules(), crate::Rules::Ber | crate::Rules::Jer) {
            return encoder.time(ty, self);
        }
        let time = canonical(self.to_canonical(), encoder.trail())?;
        encoder.time(ty, &time)
    }

    fn same(&self, other: &Self, _: &'static Type) -> bool {
        self.to_canonical().unwrap_or(*self) == other.to_canonical().unwrap_or(*other)
    }
}

impl<'de> Decode<'de> for Time {
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        let time = decoder.time(ty)?;
        if decoder.rules().is_canonical() {
            canonical(time.check_canonical(), decoder.trail())?;
        }
        check_settings(ty, &time, decoder.trail())?;
        Ok(time)
    }
}

impl DecodeOwned for Time {}

macro_rules! subtypes {
    ($($name:ident)*) => {$(
        impl Asn1 for $name {
            const TYPE: Type = Type::new(Kind::Time(TimeKind::$name));

            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                Time::from(*self).encode(encoder, ty)
            }

            fn same(&self, other: &Self, ty: &'static Type) -> bool {
                Time::from(*self).same(&Time::from(*other), ty)
            }
        }

        impl<'de> Decode<'de> for $name {
            fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
                Self::try_from(Time::decode(decoder, ty)?).map_err(|_| decoder.trail().overflow())
            }
        }

        impl DecodeOwned for $name {}
    )*};
}

subtypes!(Date TimeOfDay DateTime Duration);
