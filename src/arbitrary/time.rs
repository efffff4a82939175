//! Times, as text. The caller parses it, and asks again after a day or week that the year lacks.

use super::dice::Dice;
use alloc::format;
use alloc::string::{String, ToString};
use asn1_core::schema::Kind;
use asn1_core::time::Settings;

/// A UTCTime or GeneralizedTime in canonical form (X.690 11.7, 11.8).
pub fn token(dice: &mut Dice<'_, '_>, kind: Kind) -> String {
    let is_utc = kind == Kind::UtcTime;
    let mut text = if is_utc { format!("{:02}", dice.between(0, 99)) } else { format!("{:04}", dice.between(0, 9999)) };
    for (low, high) in [(1, 12), (1, 31), (0, 23), (0, 59), (0, 59)] {
        text += &format!("{:02}", dice.between(low, high));
    }
    if !is_utc && dice.one_in(2) {
        text += format!(".{:09}", dice.between(1, 999_999_999)).trim_end_matches('0');
    }
    text + "Z"
}

/// A TIME that has these settings.
pub fn time(dice: &mut Dice<'_, '_>, settings: Settings) -> String {
    let mut clock = Clock { dice, settings: settings.to_string() };
    let basic = clock.setting("Basic", &["Date", "Time", "Date-Time", "Interval", "Rec-Interval"]).0;
    match basic.as_str() {
        "Interval" => clock.interval(),
        "Rec-Interval" => match clock.setting("Recurrence", &["Unlimited", "R1", "R3"]).1 {
            0 => format!("R/{}", clock.interval()),
            digits => format!("R{}/{}", clock.digits(digits, 1), clock.interval()),
        },
        nature => clock.point(nature),
    }
}

struct Clock<'d, 'a, 'u> {
    dice: &'d mut Dice<'a, 'u>,
    /// In the notation of X.680 51.10. Choices are added, so that both ends of an interval are alike.
    settings: String,
}

impl Clock<'_, '_, '_> {
    /// The property's setting, or else one of `options`: its name, and the number after that.
    fn setting(&mut self, property: &str, options: &[&str]) -> (String, usize) {
        let given = self.settings.split(' ').find_map(|pair| pair.strip_prefix(property)?.strip_prefix('='));
        let setting = given.or_else(|| self.dice.pick(options)).unwrap_or_default().to_string();
        self.settings += &format!(" {property}={setting}");
        let name = setting.trim_end_matches(|character: char| character.is_ascii_digit());
        (name.into(), setting[name.len()..].parse().unwrap_or(0))
    }

    /// The first is at least `first`. OER holds a fraction in 64 bits, so a long one starts with zeros.
    fn digits(&mut self, count: usize, first: i128) -> String {
        let digit = |at| match at {
            0 if first > 0 => self.dice.between(first, 9),
            _ if count - at > 18 => 0,
            _ => self.dice.between(0, 9),
        };
        (0..count).map(digit).map(|digit| char::from(b'0' + digit as u8)).collect()
    }

    fn pair(&mut self, lead: &str, low: i128, high: i128) -> String {
        format!("{lead}{:02}", self.dice.between(low, high))
    }

    fn interval(&mut self) -> String {
        let nature = self.setting("SE-point", &["Date", "Time", "Date-Time"]).0;
        match self.setting("Interval-type", &["D", "SE", "SD", "DE"]).0.as_str() {
            "SE" => format!("{}/{}", self.point(&nature), self.point(&nature)),
            "SD" => format!("{}/{}", self.point(&nature), self.duration()),
            "DE" => format!("{}/{}", self.duration(), self.point(&nature)),
            _ => self.duration(),
        }
    }

    fn point(&mut self, nature: &str) -> String {
        match nature {
            "Date" => self.date(&["YMD", "C", "Y", "YM", "YD", "YW", "YWD"]),
            "Time" => self.time_of_day(),
            _ => format!("{}T{}", self.date(&["YMD", "YD", "YWD"]), self.time_of_day()),
        }
    }

    fn date(&mut self, forms: &[&str]) -> String {
        let year = match self.setting("Year", &["Basic", "Basic", "Proleptic", "Negative", "L5"]) {
            (range, _) if range == "Basic" => self.dice.between(1582, 9999).to_string(),
            (range, _) if range == "Proleptic" => format!("{:04}", self.dice.between(0, 1581)),
            (_, 0) => format!("-{:04}", self.dice.between(1, 9999)),
            (_, digits) => format!("{}{}", if self.dice.one_in(2) { '-' } else { '+' }, self.digits(digits, 1)),
        };
        match self.setting("Date", forms).0.as_str() {
            "C" => format!("{}C", &year[..year.len() - 2]),
            "Y" => year,
            "YM" => year + &self.pair("-", 1, 12),
            "YMD" => year + &self.pair("-", 1, 12) + &self.pair("-", 1, 31),
            "YD" => format!("{year}-{:03}", self.dice.between(1, 366)),
            "YW" => year + &self.pair("-W", 1, 53),
            _ => format!("{year}{}-{}", self.pair("-W", 1, 53), self.dice.between(1, 7)),
        }
    }

    fn time_of_day(&mut self) -> String {
        let (fields, fraction) = self.setting("Time", &["HMS", "H", "HM", "HF1", "HMF2", "HMSF3", "HMSF9"]);
        let is_end = self.setting("Midnight", &["Start", "End"]).0 == "End" && self.dice.one_in(8);
        let mut text = if is_end { "24".into() } else { self.pair("", 0, 23) };
        for _ in 1..fields.trim_end_matches('F').len() {
            text += &self.pair(":", 0, if is_end { 0 } else { 59 });
        }
        if fraction > 0 {
            text = text + "." + &if is_end { "0".repeat(fraction) } else { self.digits(fraction, 0) };
        }
        match self.setting("Local-or-UTC", &["L", "Z", "LD"]).0.as_str() {
            "L" => text,
            "Z" => text + "Z",
            _ => {
                let minutes = self.dice.between(-900, 900);
                format!(
                    "{text}{}{:02}:{:02}",
                    if minutes < 0 { '-' } else { '+' },
                    minutes.abs() / 60,
                    minutes.abs() % 60
                )
            }
        }
    }

    fn duration(&mut self) -> String {
        if self.dice.one_in(8) {
            return format!("P{}W", self.dice.between(0, 9999));
        }
        let (mut text, last) = (String::from("P"), self.dice.below(6));
        for (at, designator) in "YMDHMS".chars().enumerate().take(last + 1) {
            if at == 3 {
                text.push('T');
            }
            if at == last || self.dice.one_in(2) {
                text += &self.dice.between(0, 99_999).to_string();
                if at == last && self.dice.one_in(4) {
                    let count = 1 + self.dice.below(9);
                    text = text + "." + &self.digits(count, 0);
                }
                text.push(designator);
            }
        }
        text
    }
}
