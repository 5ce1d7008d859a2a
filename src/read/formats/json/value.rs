//! JSON values as slices of the file. Nothing builds a tree, so a large file costs little more
//! than its text, and every value knows its line.

use crate::read::{ReadError, Result};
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
        self.is_array().then(|| serde_json::from_str(self.0).ok())?
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    /// Whether this is an array or an object.
    pub fn is_list(self) -> bool {
        self.0.starts_with(['[', '{'])
    }

    /// An array that holds only strings.
    pub fn strings(self) -> Option<Vec<String>> {
        serde_json::from_str(self.0).ok()
    }

    pub fn object(self) -> Option<Object<'a>> {
        self.0.starts_with('{').then(|| serde_json::from_str(self.0).ok())?
    }

    pub fn is_true(self) -> bool {
        self.0 == "true"
    }

    pub fn is_nothing(self) -> bool {
        matches!(self.0, "null" | "{}")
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

    /// A string, a number or a truth value, and whether it is a string.
    pub fn scalar(self) -> Option<(Cow<'a, str>, bool)> {
        (!self.is_list()).then(|| self.name())?.map(|text| (text, self.0.starts_with('"')))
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

    pub fn name(&self, keys: &[&str]) -> Option<Cow<'a, str>> {
        self.get(keys)?.name()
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
