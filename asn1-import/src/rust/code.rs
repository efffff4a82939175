//! Source text that breaks into lines where it is too long for one.

const WIDTH: usize = 100;
pub const INDENT: usize = 4;

#[derive(Clone)]
pub enum Code {
    Text(String),
    /// One after the other.
    Joined(Vec<Code>),
    /// Between brackets, with commas.
    List {
        open: String,
        items: Vec<Code>,
        close: &'static str,
    },
    /// Between brackets, without commas.
    Enclosed {
        open: String,
        inner: Box<Code>,
        close: &'static str,
    },
    /// The body of a closure: in braces if it takes lines of its own.
    Block(Box<Code>),
    /// With an operator between.
    Chain(&'static str, Vec<Code>),
}

impl<T: Into<String>> From<T> for Code {
    fn from(text: T) -> Code {
        Code::Text(text.into())
    }
}

impl Code {
    pub fn list(open: impl Into<String>, items: impl IntoIterator<Item: Into<Code>>, close: &'static str) -> Code {
        Code::List { open: open.into(), items: items.into_iter().map(Into::into).collect(), close }
    }

    pub fn call(name: &str, arguments: impl IntoIterator<Item: Into<Code>>) -> Code {
        Code::list(format!("{name}("), arguments, ")")
    }

    pub fn enclosed(open: impl Into<String>, inner: Code, close: &'static str) -> Code {
        Code::Enclosed { open: open.into(), inner: Box::new(inner), close }
    }

    pub fn after(self, prefix: impl Into<String>) -> Code {
        Code::Joined(vec![Code::Text(prefix.into()), self])
    }

    pub fn before(self, suffix: impl Into<String>) -> Code {
        Code::Joined(vec![self, Code::Text(suffix.into())])
    }

    pub fn flat(&self) -> String {
        let joined = |items: &[Code], between| items.iter().map(Code::flat).collect::<Vec<_>>().join(between);
        match self {
            Code::Text(text) => text.clone(),
            Code::Joined(parts) => joined(parts, ""),
            Code::List { open, items, close } if items.is_empty() => {
                format!("{}{}", open.trim_end(), close.trim_start())
            }
            Code::List { open, items, close } => format!("{open}{}{close}", joined(items, ", ")),
            Code::Enclosed { open, inner, close } => format!("{open}{}{close}", inner.flat()),
            Code::Block(body) => body.flat(),
            Code::Chain(operator, operands) => joined(operands, &format!(" {operator} ")),
        }
    }

    /// Appends it as whole lines.
    pub fn write_line(&self, out: &mut String, indent: usize) {
        out.extend(std::iter::repeat_n(' ', indent));
        self.write(out, indent);
        out.push('\n');
    }

    fn write(&self, out: &mut String, indent: usize) {
        let flat = self.flat();
        if fits(out, &flat) {
            return out.push_str(&flat);
        }
        match self {
            Code::Text(text) => out.push_str(text),
            Code::Joined(parts) => parts.iter().for_each(|part| part.write(out, indent)),
            Code::List { open, items, close } => {
                bracket(out, indent, open, close, |out| write_items(items, out, indent + INDENT))
            }
            Code::Enclosed { open, inner, close } => {
                bracket(out, indent, open, close, |out| inner.write(out, indent + INDENT))
            }
            Code::Block(body) => bracket(out, indent, "{", "}", |out| body.write(out, indent + INDENT)),
            Code::Chain(operator, operands) => {
                operands[0].write(out, indent);
                for operand in &operands[1..] {
                    let next = format!(" {operator} {}", operand.flat());
                    if *operator == "|" && fits(out, &next) {
                        out.push_str(&next);
                    } else {
                        new_line(out, indent + INDENT);
                        operand.clone().after(format!("{operator} ")).write(out, indent + INDENT);
                    }
                }
            }
        }
    }
}

fn bracket(out: &mut String, indent: usize, open: &str, close: &str, inside: impl FnOnce(&mut String)) {
    out.push_str(open.trim_end());
    new_line(out, indent + INDENT);
    inside(out);
    new_line(out, indent);
    out.push_str(close.trim_start());
}

/// Short items, such as octets, fill their lines.
fn write_items(items: &[Code], out: &mut String, indent: usize) {
    let fills = items.len() > 8 && items.iter().all(|item| matches!(item, Code::Text(text) if !text.contains(' ')));
    for (index, item) in items.iter().enumerate() {
        match index {
            0 => {}
            _ if fills && fits(out, &format!(" {}", item.flat())) => out.push(' '),
            _ => new_line(out, indent),
        }
        item.write(out, indent);
        out.push(',');
    }
}

/// Leaves room for a comma or a semicolon.
fn fits(out: &str, text: &str) -> bool {
    out.len() - out.rfind('\n').map_or(0, |at| at + 1) + text.len() < WIDTH
}

fn new_line(out: &mut String, indent: usize) {
    out.push('\n');
    out.extend(std::iter::repeat_n(' ', indent));
}
