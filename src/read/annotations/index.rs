//! A second file that describes a graph's vertices, and how its names are matched to them.

use crate::graph::{Attribute, Graph, KnownGroup, Vertex};
use hashbrown::HashMap;

/// What a second file says about a graph's vertices. It holds attributes or groups, never both.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Annotations {
    /// The columns of a table of vertices, for [`Graph::with_attributes`].
    pub attributes: Vec<Attribute>,
    /// The groups of a list, for [`Graph::with_known`], without the names that match no vertex.
    pub groups: Vec<KnownGroup>,
    /// How many different names of vertices the file has.
    pub names: usize,
    /// How many of them the graph has.
    pub matched: usize,
    /// Whether the file surely describes this graph, and is no graph of its own.
    pub is_clear: bool,
    /// How many names matched, and what was left out, in words.
    pub notes: Vec<String>,
}

/// Finds a graph's vertices by id, and else by a label that only one of them has.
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
        let (by_id, vertex_count) = (graph.ids().zip(0..).collect(), graph.vertex_count());
        Self { by_id, by_label, prefers_labels: false, vertex_count }
    }

    pub fn find(&self, name: &str) -> Option<Vertex> {
        let (by_id, by_label) = (self.by_id.get(name).copied(), self.labelled(name));
        if self.prefers_labels { by_label.or(by_id) } else { by_id.or(by_label) }
    }

    /// Labels may be other numbers than the ids, so they come first if they match more names.
    pub fn adapt_to<'n>(&mut self, names: impl Iterator<Item = &'n str>) {
        let lead = |name| {
            i64::from(self.labelled(name).is_some()) - i64::from(self.by_id.contains_key(name))
        };
        self.prefers_labels = names.map(lead).sum::<i64>() > 0;
    }

    fn labelled(&self, name: &str) -> Option<Vertex> {
        *self.by_label.get(name)?
    }
}
