//! Lawler's partition (1972) in its plain form, part by part for a lesson.
//!
//! The solver's own listing splits in the same way, but only among sets above a bar, and drops most
//! parts before it has solved them.

use crate::densest::densest_constrained;
use crate::graph::{Adjacency, Subgraph, Vertex, VertexSet};
use crate::paper::breach;
use serde::Serialize;

/// The sets that agree with a listed one up to some vertex, and differ from it there.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Part {
    pub forced: Vec<Vertex>,
    pub banned: Vec<Vertex>,
    /// Its densest set, unless every vertex is banned.
    pub best: Option<Subgraph>,
    /// The place in the list of the set that was taken from this part.
    pub gives: Option<usize>,
}

/// For each set of `listed` but the last, the parts into which the rest of its own part splits.
/// `listed` is the densest sets in order. Each split takes at most n constrained densest sets.
pub(super) fn splits(graph: &Adjacency, listed: &[VertexSet], cuts: &mut usize) -> Vec<Vec<Part>> {
    let mut splits: Vec<Vec<Part>> = Vec::new();
    let (mut forced, mut banned) = (Vec::new(), Vec::new());
    for (at, pair) in listed.windows(2).enumerate() {
        let mut parts = Vec::new();
        for vertex in graph.vertices().skip(forced.len() + banned.len()) {
            let mut other = (forced.clone(), banned.clone());
            let (agreeing, differing) = match pair[0].contains(vertex) {
                true => (&mut forced, &mut other.1),
                false => (&mut banned, &mut other.0),
            };
            agreeing.push(vertex);
            differing.push(vertex);
            let best = densest_constrained(graph, &other.0, &other.1, cuts);
            let best = best.as_ref().map(Subgraph::of);
            parts.push(Part { forced: other.0, banned: other.1, best, gives: None });
        }
        splits.push(parts);
        let holds_next = |part: &&mut Part| {
            part.gives.is_none() && breach(&pair[1], &part.forced, &part.banned).is_none()
        };
        if let Some(part) = splits.iter_mut().flatten().find(holds_next) {
            // Where sets tie, this keeps to the solver's pick.
            (part.best, part.gives) = (Some(Subgraph::of(&pair[1])), Some(at + 1));
            (forced, banned) = (part.forced.clone(), part.banned.clone());
        }
    }
    splits
}
