//! JSON values as slices of the file. Nothing builds a tree, so a large file costs little more
//! than its text, and every value knows its line.

use crate::read::{ReadError, Result};
use serde::Deserialize;
use serde_json::value::RawValue;
use serde_with::{As, Map, Same};
use std::borrow::Cow;

/// The text of one valid value.
#[derive(Clone, Copy, Deserialize)]
pub(super) struct Value<'a>(#[serde(borrow)] &'a RawValue);

/// An object's members, in the file's order.
#[derive(Default, Deserialize)]
pub(super) struct Object<'a>(
    #[serde(borrow, with = "As::<Map<Same, Same>>")] pub Vec<(String, Value<'a>)>,
);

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
        self.is_array().then(|| serde_json::from_str(self.0.get()).ok())?
    }

    pub fn is_array(self) -> bool {
        self.0.get().starts_with('[')
    }

    /// Whether this is an array or an object.
    pub fn is_list(self) -> bool {
        self.0.get().starts_with(['[', '{'])
    }

    /// An array that holds only strings.
    pub fn strings(self) -> Option<Vec<String>> {
        serde_json::from_str(self.0.get()).ok()
    }

    pub fn object(self) -> Option<Object<'a>> {
        self.0.get().starts_with('{').then(|| serde_json::from_str(self.0.get()).ok())?
    }

    pub fn is_true(self) -> bool {
        self.0.get() == "true"
    }

    pub fn is_nothing(self) -> bool {
        matches!(self.0.get(), "null" | "{}")
    }

    pub fn number(self) -> Option<f64> {
        self.0.get().parse().ok()
    }

    /// A string, a number (`7.0` is `7`), or one of NetworkX's tuples.
    pub fn name(self) -> Option<Cow<'a, str>> {
        let text = self.0.get();
        match text.as_bytes().first()? {
            b'"' if text.contains('\\') => serde_json::from_str(text).ok().map(Cow::Owned),
            b'"' => Some(text[1..text.len() - 1].into()),
            b'[' if text.contains('"') => serde_json::from_str(text)
                .ok()
                .map(|tuple: serde_json::Value| tuple.to_string().into()),
            b'[' => Some(text.split_whitespace().collect()),
            b'{' | b'n' => None,
            _ => Some(text.strip_suffix(".0").unwrap_or(text).into()),
        }
    }

    /// A string, a number or a truth value, and whether it is a string.
    pub fn scalar(self) -> Option<(Cow<'a, str>, bool)> {
        (!self.is_list()).then(|| self.name())?.map(|text| (text, self.0.get().starts_with('"')))
    }

    /// An error on the line where this value starts.
    pub fn fault(self, cause: &str) -> ReadError {
        ReadError::new(cause).about(self.0.get())
    }
}

impl<'a> Object<'a> {
    /// The value of the first of `keys` that is there and not null, whatever its letter case.
    pub fn get(&self, keys: &[&str]) -> Option<Value<'a>> {
        let find = |key: &&str| {
            self.0
                .iter()
                .find(|(name, value)| name.eq_ignore_ascii_case(key) && value.0.get() != "null")
        };
        keys.iter().find_map(find).map(|member| member.1)
    }

    pub fn name(&self, keys: &[&str]) -> Option<Cow<'a, str>> {
        self.get(keys)?.name()
    }
}
