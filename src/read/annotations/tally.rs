//! How many of a file's names the graph has.

use super::index::{Annotations, VertexIndex};
use crate::read::messages::{counted, grouped, listed, quoted};
use hashbrown::HashSet;

/// Counts the different names, and those that match.
pub(super) fn tally<'a>(names: impl Iterator<Item = &'a str>, index: &VertexIndex) -> Annotations {
    let mut seen = HashSet::new();
    let unmatched = names.filter(|&name| seen.insert(name) && index.find(name).is_none());
    let unmatched: Vec<_> = unmatched.collect();
    let (names, matched) = (seen.len(), seen.len() - unmatched.len());
    let mut notes =
        vec![format!("{} of its {} matched.", grouped(matched), counted(names, "name"))];
    if !unmatched.is_empty() {
        notes.push(format!("The graph lacks {}.", listed(unmatched.into_iter().map(quoted))));
    }
    Annotations { names, matched, notes, ..Annotations::default() }
}
