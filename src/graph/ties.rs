//! How strongly each vertex is tied to one set, and the members that name the set.

use super::{Adjacency, Vertex};

/// A member with this share of its weight inside is as much at home as any.
const AT_HOME: f64 = 2.0 / 3.0;

pub(crate) struct Ties<'g> {
    graph: &'g Adjacency,
    members: Vec<Vertex>,
    /// For each vertex of the graph, the units of its edges to the members.
    units: Vec<u64>,
}

impl<'g> Ties<'g> {
    pub fn new(graph: &'g Adjacency) -> Self {
        Self { graph, members: Vec::new(), units: vec![0; graph.vertex_count()] }
    }

    /// Turns to another set, given in rising order. Only the edges of the vertices that come or go
    /// are visited, so a run of near-copies costs little more than one of them.
    pub fn turn_to(&mut self, members: &[Vertex]) {
        for &v in self.members.iter().filter(|v| members.binary_search(v).is_err()) {
            self.graph.for_each_neighbour(v, |u, units| self.units[u as usize] -= units);
        }
        for &v in members.iter().filter(|v| self.members.binary_search(v).is_err()) {
            self.graph.for_each_neighbour(v, |u, units| self.units[u as usize] += units);
        }
        self.members = members.to_vec();
    }

    pub fn units(&self, v: Vertex) -> u64 {
        self.units[v as usize]
    }

    /// The two members that name the set, or its only one: those tied most strongly inside, with a
    /// discount for those tied much elsewhere, who would name other sets too. Of equals, the one
    /// with more edges is likely the better known. It depends on the graph and the set alone.
    pub fn leaders(&self) -> Vec<Vertex> {
        let rating = |v: Vertex| {
            let (inside, all) = (self.units(v) as f64, self.graph.weighted_degree(v));
            (inside * (inside / all.max(1) as f64).min(AT_HOME), all)
        };
        let best_but = |taken: Option<Vertex>| {
            let left = self.members.iter().copied().filter(|&v| Some(v) != taken);
            left.reduce(|best, v| if rating(v) > rating(best) { v } else { best })
        };
        let first = best_but(None);
        first.into_iter().chain(best_but(first)).collect()
    }
}
