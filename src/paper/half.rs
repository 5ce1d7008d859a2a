//! The paper's Algorithm 2, a 1/2-approximation.

use crate::graph::{Adjacency, Family, VertexSet};
use std::cmp::Reverse;

/// Algorithm 2 on a graph of more than five vertices, given its k densest sets in order.
///
/// Phase 1 takes the densest sets until two cross. Phase 2 completes the family with the densest
/// sets one vertex away from those two. The score is at least half the best for every λ. Beyond
/// the list it costs O(m + n log n + k²n).
pub(crate) fn half(graph: &Adjacency, densest: &[VertexSet]) -> Family {
    let mut chosen: Vec<VertexSet> = Vec::new();
    for newest in densest {
        let crossed = chosen.iter().find(|earlier| earlier.crosses(newest)).cloned();
        chosen.push(newest.clone());
        if let Some(crossed) = crossed {
            complete(graph, &crossed, newest, densest.len(), &mut chosen);
            break;
        }
    }
    Family::new(chosen)
}

/// Phase 2, for the crossing sets Wᵢ and Wⱼ.
fn complete(
    graph: &Adjacency,
    wi: &VertexSet,
    wj: &VertexSet,
    k: usize,
    chosen: &mut Vec<VertexSet>,
) {
    // With four or more shared vertices there may be too few others to add, and dropping a shared
    // one keeps half the density on average.
    let may_drop = wi.intersection(wj).count() >= 4;
    let mut candidates = Vec::new();
    for (is_wj, base) in [(false, wi), (true, wj)] {
        for (v, density) in base.toggle_densities(graph) {
            if !base.contains(v) || (is_wj && may_drop && wi.contains(v)) {
                candidates.push((Reverse(density), is_wj, v));
            }
        }
    }
    candidates.sort_unstable();
    for (_, is_wj, v) in candidates {
        if chosen.len() == k {
            break;
        }
        let set = if is_wj { wj } else { wi }.toggled(graph, v);
        if !chosen.contains(&set) {
            chosen.push(set);
        }
    }
}
