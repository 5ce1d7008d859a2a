//! A graph with the names that people know its vertices by.

use super::{Adjacency, Names, Vertex};
use crate::Error;
use std::sync::Arc;

/// A simple undirected graph. It never changes once built.
#[derive(Clone, Debug)]
pub struct Graph {
    adjacency: Arc<Adjacency>,
    ids: Names,
    /// Absent when every vertex is shown by its id.
    labels: Option<Names>,
    notes: Vec<String>,
}

impl Graph {
    pub(crate) fn new(
        adjacency: Adjacency,
        ids: Names,
        labels: Option<Names>,
        notes: Vec<String>,
    ) -> Self {
        Self { adjacency: Arc::new(adjacency), ids, labels, notes }
    }

    /// Builds a graph from its vertices' ids and its edges, given as positions in `ids`.
    /// Self-loops are dropped and repeated edges merged.
    ///
    /// ```
    /// let graph = topdense::Graph::from_edges(["a", "b", "c"], &[(0, 1), (1, 0), (1, 2)])?;
    /// assert_eq!((graph.vertex_count(), graph.edge_count()), (3, 2));
    /// # Ok::<(), topdense::Error>(())
    /// ```
    pub fn from_edges(
        ids: impl IntoIterator<Item = impl AsRef<str>>,
        edges: &[(u32, u32)],
    ) -> Result<Self, Error> {
        let ids: Names = ids.into_iter().collect();
        Ok(Self::new(Adjacency::checked(ids.len(), edges)?, ids, None, Vec::new()))
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.adjacency.vertex_count()
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.adjacency.edge_count()
    }

    /// Each vertex's id, as its file spells it.
    pub fn ids(&self) -> impl ExactSizeIterator<Item = &str> {
        self.ids.iter()
    }

    /// What to display for each vertex: its label, or its id where it has none.
    pub fn labels(&self) -> impl ExactSizeIterator<Item = &str> {
        self.labels.as_ref().unwrap_or(&self.ids).iter()
    }

    /// What reading changed, such as merged edges or ignored weights.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Every edge once, as positions in [`ids`](Self::ids), lower end first.
    pub fn edges(&self) -> impl Iterator<Item = (u32, u32)> + '_ {
        self.adjacency.edges()
    }

    pub(crate) fn id(&self, v: Vertex) -> &str {
        self.ids.get(v as usize)
    }

    pub(crate) fn label(&self, v: Vertex) -> &str {
        self.labels.as_ref().unwrap_or(&self.ids).get(v as usize)
    }

    pub(crate) fn adjacency(&self) -> &Arc<Adjacency> {
        &self.adjacency
    }
}
