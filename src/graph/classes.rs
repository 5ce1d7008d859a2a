//! Known groups, and the classes that an attribute puts the vertices in.

use super::{Attribute, AttributeValue, Vertex, sort_compactly};
use crate::Error;
use serde::Serialize;
use std::collections::HashMap;

/// Lies between the classes of a vertex that has several.
pub(crate) const CLASS_SEPARATOR: &str = ";";

/// A group that is known beforehand, such as a department.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct KnownGroup {
    /// What to call it.
    pub name: String,
    /// Positions in the graph's ids.
    pub vertices: Vec<u32>,
}

impl AsRef<[u32]> for KnownGroup {
    fn as_ref(&self) -> &[u32] {
        &self.vertices
    }
}

impl Attribute {
    /// An attribute with a value, or none, for each vertex.
    pub fn new(name: impl Into<String>, values: Vec<Option<AttributeValue>>) -> Self {
        Self { name: name.into(), values }
    }

    /// A group for each value, largest first. A vertex without a value is in none, and one with a
    /// text such as `red;blue` is in each.
    pub fn classes(&self) -> Vec<KnownGroup> {
        let mut members = Vec::new();
        for (value, v) in self.values.iter().zip(0..) {
            let text = value.as_ref().map(ToString::to_string).unwrap_or_default();
            let classes =
                text.split(CLASS_SEPARATOR).map(str::trim).filter(|name| !name.is_empty());
            members.extend(classes.map(|name| (name.to_owned(), v)));
        }
        let mut groups = KnownGroup::gather(members.into_iter());
        sort_compactly(&mut groups, |a, b| b.vertices.len().cmp(&a.vertices.len()));
        groups
    }
}

impl KnownGroup {
    /// The groups that pairs of a name and a member make, in the order of their first mention.
    pub(crate) fn gather(members: impl Iterator<Item = (String, u32)>) -> Vec<Self> {
        let (mut groups, mut by_name) = (Vec::<Self>::new(), HashMap::new());
        for (name, v) in members {
            let at = *by_name.entry(name).or_insert_with_key(|name| {
                groups.push(Self { name: name.clone(), vertices: Vec::new() });
                groups.len() - 1
            });
            groups[at].vertices.push(v);
        }
        for group in &mut groups {
            group.vertices.sort_unstable();
            group.vertices.dedup();
        }
        groups
    }
}

/// Sorts each list and drops its repeats, and checks what is left.
pub(super) fn tidy(
    noun: &str,
    lists: &mut [Vec<Vertex>],
    vertex_count: usize,
) -> Result<(), Error> {
    if lists.is_empty() {
        return Err(Error::CannotCompare(format!("there is no {noun}")));
    }
    for (at, members) in lists.iter_mut().enumerate() {
        members.sort_unstable();
        members.dedup();
        let fault = match members.last() {
            None => "is empty".into(),
            Some(&v) if v as usize >= vertex_count => {
                format!("holds vertex {v}, but the graph has only {vertex_count} vertices")
            }
            Some(_) => continue,
        };
        return Err(Error::CannotCompare(format!("the {noun} at position {at} {fault}")));
    }
    Ok(())
}
