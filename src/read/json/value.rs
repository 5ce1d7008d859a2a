//! JSON values as slices of the file. Nothing builds a tree, so a large file costs little more
//! than its text, and every value knows its line.

use crate::read::error::{ReadError, Result};
use crate::read::limits;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;

/// The text of one valid value.
#[derive(Clone, Copy)]
pub(super) struct Value<'a>(&'a str);

/// An object's members, in the file's order.
#[derive(Default)]
pub(super) struct Object<'a>(pub Vec<(String, Value<'a>)>);

/// The values at the top of a file: one, or one a line.
pub(super) fn parse(text: &str) -> Result<Vec<Value<'_>>> {
    let values = serde_json::Deserializer::from_str(text).into_iter();
    values.collect::<serde_json::Result<_>>().map_err(|error| {
        let message = error.to_string();
        let cause = match message.split(" at line ").next().unwrap_or_default() {
            _ if error.is_eof() => "the file ends inside a value; it is cut short".into(),
            cause => format!("{cause} at column {}", error.column()),
        };
        ReadError::new(cause).on_line(error.line())
    })
}

impl<'a> Value<'a> {
    pub fn array(self) -> Option<Vec<Self>> {
        self.0.starts_with('[').then(|| serde_json::from_str(self.0).ok())?
    }

    pub fn object(self) -> Option<Object<'a>> {
        self.0.starts_with('{').then(|| serde_json::from_str(self.0).ok())?
    }

    pub fn is_true(self) -> bool {
        self.0 == "true"
    }

    pub fn number(self) -> Option<f64> {
        self.0.parse().ok()
    }

    /// A string, a number (`7.0` is `7`), or one of NetworkX's tuples.
    pub fn name(self) -> Option<Cow<'a, str>> {
        match self.0.as_bytes().first()? {
            b'"' if self.0.contains('\\') => serde_json::from_str(self.0).ok().map(Cow::Owned),
            b'"' => Some(self.0[1..self.0.len() - 1].into()),
            b'[' if self.0.contains('"') => serde_json::from_str(self.0)
                .ok()
                .map(|tuple: serde_json::Value| tuple.to_string().into()),
            b'[' => Some(self.0.split_whitespace().collect()),
            b'{' | b'n' => None,
            _ => Some(self.0.strip_suffix(".0").unwrap_or(self.0).into()),
        }
    }

    /// Where the value starts in `text`, the file that it is a slice of.
    pub fn offset(self, text: &str) -> usize {
        self.0.as_ptr().addr() - text.as_ptr().addr()
    }
}

impl<'a> Object<'a> {
    /// The value of the first of `keys` that is there and not null, whatever its letter case.
    pub fn get(&self, keys: &[&str]) -> Option<Value<'a>> {
        let find = |key: &&str| {
            self.0.iter().find(|(name, value)| name.eq_ignore_ascii_case(key) && value.0 != "null")
        };
        keys.iter().find_map(find).map(|member| member.1)
    }
}

impl<'a> Deserialize<'a> for Value<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        <&RawValue>::deserialize(deserializer).map(|raw| Self(raw.get()))
    }
}

impl<'a> Deserialize<'a> for Object<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'a> Visitor<'a> for Object<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> std::result::Result<Self, M::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

/// Checks the nesting, and mends what people and Python add to JSON: comments, commas after the
/// last item, `NaN` and `Infinity`. Everything stays at its offset.
pub(super) fn standardise(text: &str) -> Result<Cow<'_, str>> {
    let bytes = text.as_bytes();
    let mut mended = Cow::Borrowed(bytes);
    let mut blank = |start: usize, length: usize, first: u8| {
        let run = &mut mended.to_mut()[start..start + length];
        run.iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        run[0] = first;
        length
    };
    let (mut at, mut depth, mut comma) = (0, 0_usize, None);
    while let rest @ [byte, ..] = &bytes[at..] {
        let up_to = |end: &[u8]| {
            memchr::memmem::find(&rest[2..], end).map_or(rest.len(), |found| 2 + found + end.len())
        };
        let length = match rest {
            [b'"', ..] => string_length(rest),
            [b'/', b'/', ..] => blank(at, up_to(b"\n"), b' '),
            [b'/', b'*', ..] => blank(at, up_to(b"*/"), b' '),
            [b'N', b'a', b'N', ..] => blank(at, 3, b'0'),
            [b'I', ..] if rest.starts_with(b"Infinity") => blank(at, 8, b'1'),
            [b'[' | b'{', ..] => {
                depth += 1;
                limits::depth(depth).map_err(|error| error.at(text, at))?;
                1
            }
            [b']' | b'}', ..] => {
                depth = depth.saturating_sub(1);
                comma.map_or(1, |comma| blank(comma, 1, b' '))
            }
            _ => 1,
        };
        if !byte.is_ascii_whitespace() && *byte != b'/' {
            comma = (*byte == b',').then_some(at);
        }
        at += length;
    }
    Ok(match mended {
        Cow::Borrowed(_) => text.into(),
        Cow::Owned(bytes) => String::from_utf8_lossy(&bytes).into_owned().into(),
    })
}

/// The length of the string that `bytes` starts with, or all of them if it never closes.
fn string_length(bytes: &[u8]) -> usize {
    let mut at = 1;
    while at < bytes.len() && bytes[at] != b'"' {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    bytes.len().min(at + 1)
}
