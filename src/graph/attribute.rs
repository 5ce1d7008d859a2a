//! What a file says about its vertices besides their names.

use serde::Serialize;
use std::fmt;

/// One column of facts about the vertices, such as a class or a coordinate.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wasm", derive(Serialize))]
#[non_exhaustive]
pub struct Attribute {
    /// As the file spells it.
    pub name: String,
    /// One for each vertex, in the order of the graph's ids; `None` where the file gives none.
    pub values: Vec<Option<AttributeValue>>,
}

/// What an [`Attribute`] says about one vertex.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum AttributeValue {
    /// A text, as the file spells it.
    Text(String),
    /// A finite number.
    Number(f64),
}

impl fmt::Display for AttributeValue {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(f),
            Self::Number(number) => number.fmt(f),
        }
    }
}
