//! Why a vertex is in a set, or is not.

use crate::graph::{Adjacency, Measure, Vertex, VertexSet, sort_compactly};
use serde::Serialize;

/// How many sets that lack the vertex are reported: those that it has most weight to.
const NEAREST: usize = 3;

/// What it is worth that a set holds a vertex, with all else fixed: `density` − λ × `overlap`.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub(crate) struct Membership {
    /// The set's position.
    pub set: usize,
    pub member: bool,
    /// The vertex's neighbours in the set.
    pub neighbours: usize,
    /// The weight of its edges to them, if the graph is solved with weights.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "page", tsify(optional))]
    pub weight: Option<f64>,
    /// The total density with the vertex in the set, less that without.
    pub density: f64,
    /// The same for the total overlap.
    pub overlap: f64,
    /// The λ at which the two balance, if it is above 0.
    pub balance: Option<f64>,
    /// The move would leave the set empty, or the same as another.
    pub barred: bool,
}

/// The vertex's own sets, then the nearest others. Costs the sizes of all sets for each.
pub(crate) fn memberships_of(graph: &Adjacency, sets: &[VertexSet], v: Vertex) -> Vec<Membership> {
    let neighbours =
        |at: usize| graph.neighbours(v).iter().filter(|&&u| sets[at].contains(u)).count();
    let units: Vec<_> = sets.iter().map(|set| graph.units_into(v, |u| set.contains(u))).collect();
    let (own, mut others): (Vec<_>, Vec<_>) = (0..sets.len()).partition(|&at| sets[at].contains(v));
    others.retain(|&at| neighbours(at) > 0);
    sort_compactly(&mut others, |&a, &b| units[b].cmp(&units[a]));
    others.truncate(NEAREST);

    let weigh = |at: usize| {
        let (set, member) = (&sets[at], sets[at].contains(v));
        let moved = (!member || set.size() > 1).then(|| set.toggled(graph, v));
        let totals = |set: &VertexSet| {
            let rest = sets[..at].iter().chain(&sets[at + 1..]);
            let overlap = |other: &VertexSet| {
                let shared = set.intersection(other).count() as f64;
                shared * shared / (set.size() as f64 * other.size() as f64)
            };
            (Measure::of(graph, set).density, rest.map(overlap).sum::<f64>())
        };
        let (now, then) = (totals(set), moved.as_ref().map_or((0.0, 0.0), totals));
        let (with, without) = if member { (now, then) } else { (then, now) };
        let (density, overlap) = (with.0 - without.0, with.1 - without.1);
        Membership {
            set: at,
            member,
            neighbours: neighbours(at),
            weight: graph.is_weighted().then(|| graph.weight_into(v, |u| set.contains(u))),
            density,
            overlap,
            balance: (density * overlap > 0.0).then(|| density / overlap),
            barred: moved.is_none_or(|moved| sets.contains(&moved)),
        }
    };
    own.into_iter().chain(others).map(weigh).collect()
}
