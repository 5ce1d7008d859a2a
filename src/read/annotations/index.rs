//! A second file that describes a graph's vertices, and how its names are matched to them.

use crate::graph::{Attribute, Graph, KnownGroup, Vertex};
use crate::read::{counted, grouped, listed, quoted};
use hashbrown::{HashMap, HashSet};

/// What a second file says about a graph's vertices. It holds attributes or groups, never both.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
#[non_exhaustive]
pub struct Annotations {
    /// The columns of a table of vertices, for the graph to take as attributes.
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, (string | number | null)[]>"))]
    pub attributes: Vec<Attribute>,
    /// The groups of a list, to compare with, without the names that match no vertex.
    pub groups: Vec<KnownGroup>,
    /// How many different names of vertices the file has.
    pub names: usize,
    /// How many of them the graph has.
    pub matched: usize,
    /// The names of a table's columns. Empty for a list of groups.
    pub columns: Vec<String>,
    /// The one of them that names the vertices.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub key: Option<String>,
    /// Whether the file surely describes this graph, and is no graph of its own.
    pub is_clear: bool,
    /// How many names matched, and what was left out, in words.
    pub notes: Vec<String>,
}

/// Finds a graph's vertices by id, and else by a label that only one of them has.
#[derive(Default)]
pub(crate) struct VertexIndex<'a> {
    by_id: HashMap<&'a str, Vertex>,
    by_label: HashMap<&'a str, Option<Vertex>>,
    prefers_labels: bool,
    pub vertex_count: usize,
}

impl<'a> VertexIndex<'a> {
    pub fn of(graph: &'a Graph) -> Self {
        let mut by_label = HashMap::new();
        if !graph.labels().eq(graph.ids()) {
            for (label, v) in graph.labels().zip(0..) {
                by_label.entry(label).and_modify(|shared| *shared = None).or_insert(Some(v));
            }
        }
        Self { by_label, ..Self::of_ids(graph.ids()) }
    }

    pub fn of_ids(ids: impl ExactSizeIterator<Item = &'a str>) -> Self {
        Self { vertex_count: ids.len(), by_id: ids.zip(0..).collect(), ..Self::default() }
    }

    pub fn find(&self, name: &str) -> Option<Vertex> {
        let (by_id, by_label) = (self.by_id.get(name).copied(), self.labelled(name));
        if self.prefers_labels { by_label.or(by_id) } else { by_id.or(by_label) }
    }

    /// How many different vertices some names stand for.
    pub fn count<'n>(&self, names: impl Iterator<Item = &'n str>) -> usize {
        names.filter_map(|name| self.find(name)).collect::<HashSet<_>>().len()
    }

    /// Counts a file's different names and those that match. Labels may be other numbers than the
    /// ids, so from here on they come first if they match more.
    pub fn match_names<'n>(&mut self, names: impl Iterator<Item = &'n str>) -> Annotations {
        let mut seen = HashSet::new();
        let mut unmatched: Vec<_> = names.filter(|&name| seen.insert(name)).collect();
        self.prefers_labels = seen.iter().filter_map(|name| self.labelled(name)).count()
            > seen.iter().filter(|name| self.by_id.contains_key(*name)).count();
        unmatched.retain(|name| self.find(name).is_none());
        let (names, matched) = (seen.len(), seen.len() - unmatched.len());
        let mut notes =
            vec![format!("{} of its {} matched.", grouped(matched), counted(names, "name"))];
        if !unmatched.is_empty() {
            notes.push(format!("The graph lacks {}.", listed(unmatched.into_iter().map(quoted))));
        }
        let is_clear = matched * 5 >= names * 4;
        Annotations { names, matched, is_clear, notes, ..Annotations::default() }
    }

    fn labelled(&self, name: &str) -> Option<Vertex> {
        *self.by_label.get(name)?
    }
}
