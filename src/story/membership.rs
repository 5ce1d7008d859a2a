//! What a vertex is worth to each set that holds it, and so the λ at which it would leave.

use crate::graph::{Adjacency, Measure, Vertex, VertexSet};
use serde::Serialize;

/// With all else fixed, it is worth `density` − λ × `overlap` that a set holds the vertex.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub(crate) struct Membership {
    /// The set's position.
    pub set: usize,
    /// The total density with the vertex in the set, less that without.
    pub density: f64,
    /// The same for the total overlap.
    pub overlap: f64,
    /// The λ at which the two balance, if it is above 0.
    pub balance: Option<f64>,
}

/// One for each set that the vertex could leave without making it empty, or the same as another.
/// Each costs the sizes of all sets.
pub(crate) fn memberships_of(graph: &Adjacency, sets: &[VertexSet], v: Vertex) -> Vec<Membership> {
    let weigh = |(at, set): (usize, &VertexSet)| {
        let smaller = (set.contains(v) && set.size() > 1).then(|| set.toggled(graph, v));
        let smaller = smaller.filter(|smaller| !sets.contains(smaller))?;
        let totals = |set: &VertexSet| {
            let rest = sets[..at].iter().chain(&sets[at + 1..]);
            let overlap = |other: &VertexSet| {
                let shared = set.intersection(other).count() as f64;
                shared * shared / (set.size() as f64 * other.size() as f64)
            };
            (Measure::of(graph, set).density, rest.map(overlap).sum::<f64>())
        };
        let (with, without) = (totals(set), totals(&smaller));
        let (density, overlap) = (with.0 - without.0, with.1 - without.1);
        let balance = (density * overlap > 0.0).then(|| density / overlap);
        Some(Membership { set: at, density, overlap, balance })
    };
    sets.iter().enumerate().filter_map(weigh).collect()
}
