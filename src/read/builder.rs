//! Collects a reader's vertices and edges.

use crate::Graph;
use crate::graph::{Adjacency, Names, Vertex};
use hashbrown::{DefaultHashBuilder, HashTable};
use std::hash::BuildHasher;

#[derive(Default)]
pub(super) struct Builder {
    ids: Names,
    by_id: HashTable<Vertex>,
    hasher: DefaultHashBuilder,
    edges: Vec<(Vertex, Vertex)>,
}

impl Builder {
    /// The vertex with this id, added if it is new.
    pub fn vertex(&mut self, id: &str) -> Vertex {
        let Self { ids, by_id, hasher, .. } = self;
        let hash = hasher.hash_one(id);
        if let Some(&known) = by_id.find(hash, |&v| ids.get(v as usize) == id) {
            return known;
        }
        let new = ids.len() as Vertex;
        ids.push(id);
        by_id.insert_unique(hash, new, |&v| hasher.hash_one(ids.get(v as usize)));
        new
    }

    pub fn edge(&mut self, source: &str, target: &str) {
        let ends = (self.vertex(source), self.vertex(target));
        self.edges.push(ends);
    }

    pub fn finish(self) -> Graph {
        let adjacency = Adjacency::new(self.ids.len(), &self.edges);
        let loops = self.edges.iter().filter(|(u, v)| u == v).count();
        let repeats = self.edges.len() - loops - adjacency.edge_count();
        let notes = [("Self-loops dropped", loops), ("Repeated edges merged", repeats)];
        let notes = notes.iter().filter(|note| note.1 > 0).map(|(what, n)| format!("{what}: {n}."));
        Graph::new(adjacency, self.ids, None, notes.collect())
    }
}
