//! The tiny random graphs that exercises are set on.

use crate::graph::{Adjacency, Vertex, VertexSet};
use crate::random::Random;

/// A random tree with further random edges, of which a few may be repeats.
pub(super) fn connected_graph(random: &mut Random, n: usize, further: usize) -> Adjacency {
    let order = shuffled(random, n);
    let mut edges: Vec<_> = (1..n).map(|at| (order[at], order[random.below(at)])).collect();
    edges.extend((0..further).map(|_| (random.pick(&order), random.pick(&order))));
    Adjacency::new(n, &edges)
}

pub(super) fn shuffled(random: &mut Random, n: usize) -> Vec<Vertex> {
    let mut order: Vec<_> = (0..n as Vertex).collect();
    random.shuffle(&mut order);
    order
}

/// Every non-empty set of a tiny graph, densest first.
pub(super) fn all_sets(graph: &Adjacency) -> Vec<VertexSet> {
    let members = |mask: u32| graph.vertices().filter(|v| mask >> v & 1 == 1).collect();
    let mut sets: Vec<_> =
        (1..1 << graph.vertex_count()).map(|mask| VertexSet::new(graph, members(mask))).collect();
    sets.sort();
    sets
}
