//! The paper's Algorithm 2, a 1/2-approximation.

use crate::graph::{Adjacency, Family, Subgraph, VertexSet};
use crate::steps::{HalfEvent, Nobody, Observer};
use std::cmp::Reverse;

/// Algorithm 2 on a graph of more than five vertices, given its k densest sets in order.
///
/// Phase 1 takes the densest sets until two cross. Phase 2 completes the family with the densest
/// sets one vertex away from those two. The score is at least half the best for every λ. Beyond
/// the list it costs O(m + n log n + k²n).
pub(crate) fn half(graph: &Adjacency, densest: &[VertexSet]) -> Family {
    half_observed(graph, densest, &mut Nobody)
}

pub(crate) fn half_observed(
    graph: &Adjacency,
    densest: &[VertexSet],
    observer: &mut impl Observer<HalfEvent>,
) -> Family {
    let mut chosen: Vec<VertexSet> = Vec::new();
    for newest in densest {
        let crosses = chosen.iter().position(|earlier| earlier.crosses(newest));
        observer.see(|| HalfEvent::Took { set: Subgraph::of(newest), crosses });
        chosen.push(newest.clone());
        if let Some(i) = crosses.filter(|_| chosen.len() < densest.len()) {
            complete(graph, &densest[i], newest, densest.len(), &mut chosen, observer);
            break;
        }
    }
    Family::on(graph, chosen)
}

/// Phase 2, for the crossing sets Wᵢ and Wⱼ.
fn complete(
    graph: &Adjacency,
    wi: &VertexSet,
    wj: &VertexSet,
    k: usize,
    chosen: &mut Vec<VertexSet>,
    observer: &mut impl Observer<HalfEvent>,
) {
    // With four or more shared vertices there may be too few others to add, and dropping a shared
    // one keeps half the density on average.
    let may_drop = wi.intersection(wj).count() >= 4;
    let mut candidates = Vec::with_capacity(2 * graph.vertex_count());
    for (is_wj, base) in [(false, wi), (true, wj)] {
        for (v, density) in base.toggle_densities(graph) {
            if !base.contains(v) || (is_wj && may_drop && wi.contains(v)) {
                candidates.push((Reverse(density), is_wj, v));
            }
        }
    }
    candidates.sort_unstable();
    let vary = |of_wj, vertex| if of_wj { wj } else { wi }.toggled(graph, vertex);
    for (_, of_wj, vertex) in candidates {
        let new = (chosen.len() < k).then(|| vary(of_wj, vertex)).filter(|s| !chosen.contains(s));
        // A lesson also draws the candidates that are left over.
        observer.see(|| {
            let set = Subgraph::of(&vary(of_wj, vertex));
            HalfEvent::Varied { of_wj, vertex, set, is_added: new.is_some() }
        });
        chosen.extend(new);
    }
}
