//! Converts a file of records from one rule set to another, in memory that does not grow with the file.

mod progress;
mod schema;

use asn1_zero::{Arena, Codec, Records, ber, cer, coer, der, jer, oer};
use progress::Progress;
use schema::{LONGEST_ENCODING, Reading, Status};
use std::error::Error;
use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, Write};
use std::process::ExitCode;

const USAGE: &str = "\
usage: records generate RULES SIZE OUTPUT
       records convert FROM TO INPUT OUTPUT
RULES, FROM and TO are oer, coer, ber, cer, der or jer (JSON Lines). SIZE is in octets, as 5000, 20k, 300M or 2G.
A file named - is standard input or output. OUTPUT must not exist.";

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Evaluates `$call` with `$module` naming the module that `$name` spells.
macro_rules! in_module {
    ($name:expr, $module:ident => $call:expr) => {
        in_module!($name, $module => $call, oer coer ber cer der jer)
    };
    ($name:expr, $module:ident => $call:expr, $($each:ident)*) => {
        match $name.to_str() {
            $(Some(stringify!($each)) => {
                use $each as $module;
                $call
            })*
            _ => return Err(format!("{} is not one of oer, coer, ber, cer, der and jer", $name.display()).into()),
        }
    };
}

type Encode = for<'b> fn(&Reading, &'b mut [u8]) -> Result<&'b [u8], asn1_zero::Error>;

struct Output {
    encode: Encode,
    separator: &'static [u8],
    buffer: [u8; LONGEST_ENCODING],
    writer: BufWriter<Box<dyn Write>>,
    is_terminal: bool,
    octets: u64,
}

impl Output {
    fn create(rules: &OsStr, path: &OsStr) -> Outcome<Self> {
        let encode: Encode = in_module!(rules, module => |reading, buffer| module::to_slice(reading, buffer));
        let (is_text, is_terminal) = (rules == "jer", path == "-" && io::stdout().is_terminal());
        if is_terminal && !is_text {
            return Err("binary records are not written to a terminal: name a file, or redirect the output".into());
        }
        let writer: Box<dyn Write> = match path == "-" {
            true => Box::new(io::stdout().lock()),
            false => Box::new(File::create_new(path).map_err(|error| format!("{}: {error}", path.display()))?),
        };
        let (separator, writer) = (if is_text { &b"\n"[..] } else { b"" }, BufWriter::with_capacity(1 << 16, writer));
        Ok(Self { encode, separator, buffer: [0; LONGEST_ENCODING], writer, is_terminal, octets: 0 })
    }

    fn put(&mut self, reading: &Reading) -> Outcome<()> {
        for piece in [(self.encode)(reading, &mut self.buffer)?, self.separator] {
            self.writer.write_all(piece)?;
            self.octets += piece.len() as u64;
        }
        Ok(())
    }
}

fn parse_size(text: &str) -> Option<u64> {
    let units = [("k", 1_000), ("M", 1_000_000), ("G", 1_000_000_000), ("", 1)];
    let (digits, unit) = units.into_iter().find_map(|(suffix, unit)| Some((text.strip_suffix(suffix)?, unit)))?;
    digits.parse::<u64>().ok()?.checked_mul(unit)
}

fn generate(rules: &OsStr, size: &OsStr, path: &OsStr) -> Outcome<String> {
    let size = size.to_str().and_then(parse_size).ok_or(format!("{} is not a size such as 300M", size.display()))?;
    let mut output = Output::create(rules, path)?;
    let mut progress = Progress::new(Some(size), !output.is_terminal);
    let wave: [i16; 256] = std::array::from_fn(|at| (2000.0 + 3000.0 * (at as f64 / 20.0).sin()) as i16);
    while output.octets < size {
        let sequence = progress.records();
        let phase = (sequence % 193) as usize;
        output.put(&Reading {
            sequence,
            station: ["north-ridge", "harbour", "airfield \"west\""][phase % 3],
            samples: &wave[phase..][..phase % 64],
            status: if phase.is_multiple_of(10) { Status::LowBattery } else { Status::Normal },
            digest: phase.is_multiple_of(4).then_some(&[phase as u8; 32]),
        })?;
        progress.advance(output.octets);
    }
    output.writer.flush()?;
    Ok(format!("wrote {}", progress.summary(output.octets)))
}

fn copy<C: Codec>(mut records: Records<impl Read, C>, len: Option<u64>, mut output: Output) -> Outcome<String> {
    let (mut progress, mut arena) = (Progress::new(len, !output.is_terminal), Arena::new());
    while let Some(reading) =
        records.read_in::<Reading>(&arena).map_err(|error| format!("record {}: {error}", progress.records() + 1))?
    {
        output.put(&reading)?;
        arena.reset();
        progress.advance(records.offset());
    }
    output.writer.flush()?;
    Ok(format!("converted {}, to {:.1} MB", progress.summary(records.offset()), output.octets as f64 / 1e6))
}

fn convert(from: &OsStr, to: &OsStr, input: &OsStr, output: &OsStr) -> Outcome<String> {
    let (reader, len): (Box<dyn Read>, _) = if input == "-" {
        (Box::new(io::stdin().lock()), None)
    } else {
        let file = File::open(input).map_err(|error| format!("{}: {error}", input.display()))?;
        let len = file.metadata()?.len();
        (Box::new(file), Some(len).filter(|&len| len > 0))
    };
    in_module!(from, module => copy(module::Records::new(reader), len, Output::create(to, output)?))
}

fn main() -> ExitCode {
    let outcome = match &std::env::args_os().skip(1).collect::<Vec<OsString>>()[..] {
        [command, rules, size, output] if command == "generate" => generate(rules, size, output),
        [command, from, to, input, output] if command == "convert" => convert(from, to, input, output),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match outcome {
        Ok(summary) => {
            eprintln!("{summary}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
