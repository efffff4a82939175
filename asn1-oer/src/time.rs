//! The time types (29).

use crate::read::Reader;
use crate::write::Writer;
use asn1_core::ErrorKind;
use asn1_core::codec::{Decoder, Encoder};
use asn1_core::error::Outcome;
use asn1_core::schema::Constraint;
use asn1_core::time::{
    ClockLayout, ClockParts, DateLayout, DateParts, DurationParts, Fraction, Layout, Parts, Precision, Time, Zone,
    ZoneKind,
};

/// How many of hours, minutes and seconds there are, at one octet each.
pub const fn clock_octets(precision: Precision) -> usize {
    match precision {
        Precision::H => 1,
        Precision::Hm => 2,
        Precision::Hms | Precision::Fraction(_) => 3,
    }
}

/// The time has the settings that gave `layout`.
pub fn write(writer: &mut Writer<'_, '_>, layout: Option<Layout>, time: &Time) -> Outcome<()> {
    if layout.is_none() {
        writer.long_prefixed(time.as_bytes());
        return Ok(());
    }
    match time.parts() {
        Some(Parts::Point { date, clock }) => {
            if let Some(DateParts { year, month, day }) = date {
                writer.variable_signed(year);
                [month, day].into_iter().flatten().for_each(|field| writer.word(1, field.into()));
            }
            if let Some(ClockParts { hours, minutes, seconds, fraction, zone }) = clock {
                [Some(hours), minutes, seconds].into_iter().flatten().for_each(|field| writer.word(1, field.into()));
                fraction.into_iter().for_each(|fraction| writer.variable_unsigned(fraction.value));
                if let Zone::Offset(minutes) = zone {
                    writer.word(2, minutes as u64);
                }
            }
        }
        Some(Parts::Duration(DurationParts { fields, fraction })) => {
            let presence = fields.iter().fold(0, |bits, field| bits << 1 | u64::from(field.is_some()));
            writer.word(1, presence << 1 | u64::from(fraction.is_some()));
            let fraction = fraction.into_iter().flat_map(|fraction| [fraction.digits.into(), fraction.value]);
            fields.into_iter().flatten().chain(fraction).for_each(|field| writer.variable_unsigned(field));
        }
        None => {
            let cause = "a field of the time exceeds 64 bits, or its offset 15 hours (X.696 29.3)";
            return Err(writer.trail().fail(ErrorKind::Overflow, cause));
        }
    }
    Ok(())
}

pub fn read(reader: &mut Reader<'_, '_>, layout: Option<Layout>) -> Outcome<Time> {
    let time = match layout {
        None => Time::from_bytes(reader.prefixed()?),
        Some(Layout::Duration) => Time::from_parts(Parts::Duration(duration(reader)?)),
        Some(Layout::Point { date: date_layout, clock: clock_layout }) => {
            let date = date_layout.map(|layout| date(reader, layout)).transpose()?;
            let clock = clock_layout.map(|layout| clock(reader, layout)).transpose()?;
            Time::from_parts(Parts::Point { date, clock })
        }
    };
    time.map_err(|invalid| reader.trail().invalid(invalid))
}

fn octet_if(reader: &mut Reader<'_, '_>, is_present: bool) -> Outcome<Option<u8>> {
    is_present.then(|| reader.array().map(u8::from_be_bytes)).transpose()
}

fn natural<N: TryFrom<i128>>(reader: &mut Reader<'_, '_>) -> Outcome<N> {
    reader.variable(false, Constraint::ANY.sources)
}

fn date(reader: &mut Reader<'_, '_>, layout: DateLayout) -> Outcome<DateParts> {
    Ok(DateParts {
        year: reader.variable(true, Constraint::ANY.sources)?,
        month: octet_if(reader, !matches!(layout, DateLayout::Y))?,
        day: octet_if(reader, matches!(layout, DateLayout::Ymd))?,
    })
}

fn clock(reader: &mut Reader<'_, '_>, ClockLayout { precision, zone }: ClockLayout) -> Outcome<ClockParts> {
    Ok(ClockParts {
        hours: u8::from_be_bytes(reader.array()?),
        minutes: octet_if(reader, clock_octets(precision) >= 2)?,
        seconds: octet_if(reader, clock_octets(precision) >= 3)?,
        fraction: match precision {
            Precision::Fraction(digits) => Some(Fraction { digits, value: natural(reader)? }),
            _ => None,
        },
        zone: match zone {
            ZoneKind::Local => Zone::Local,
            ZoneKind::Utc => Zone::Utc,
            ZoneKind::Offset => Zone::Offset(i16::from_be_bytes(reader.array()?)),
        },
    })
}

fn duration(reader: &mut Reader<'_, '_>) -> Outcome<DurationParts> {
    let [presence] = reader.array()?;
    let mut parts = DurationParts { fields: [None; 7], fraction: None };
    for (index, field) in parts.fields.iter_mut().enumerate() {
        *field = (presence & 0x80 >> index != 0).then(|| natural(reader)).transpose()?;
    }
    if presence & 1 != 0 {
        parts.fraction = Some(Fraction { digits: natural(reader)?, value: natural(reader)? });
    }
    Ok(parts)
}
