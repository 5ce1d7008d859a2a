//! Densest-Distinct-Subgraph as the paper solves it: Algorithms 3 and 4.
//!
//! Both try every small choice of forced and banned vertices that rules out the sets already
//! taken. They serve the lessons and check the fast listing. Two things differ from the printed
//! pseudocode: the record starts empty and not at density 0, so that a set without edges can win;
//! and either the forced or the banned vertices may be none.

use crate::densest::densest_constrained;
use crate::graph::{Adjacency, Subgraph, Vertex, VertexSet};
use crate::steps::{Observer, Outcome, TriedChoice};

/// Algorithm 3: a densest set that is not among the t sets `taken`, if there is any set left.
/// Exact, by O((2n)^t) constrained densest subgraphs.
pub(crate) fn algorithm_3(
    graph: &Adjacency,
    taken: &[VertexSet],
    observer: &mut impl Observer<TriedChoice>,
) -> Option<VertexSet> {
    let t = taken.len();
    best_over_choices(graph, taken, Limits { forced: t, banned: t, together: t }, observer)
}

/// Algorithm 4: the same when no two sets of `taken` cross. Two forced vertices and one banned
/// are then enough, so it takes O(n³) constrained densest subgraphs for any t.
pub(crate) fn algorithm_4(
    graph: &Adjacency,
    taken: &[VertexSet],
    observer: &mut impl Observer<TriedChoice>,
) -> Option<VertexSet> {
    best_over_choices(graph, taken, Limits { forced: 2, banned: 1, together: 3 }, observer)
}

/// A forced vertex that the set lacks, or else a banned one that it holds.
pub(crate) fn breach(set: &VertexSet, forced: &[Vertex], banned: &[Vertex]) -> Option<Vertex> {
    let lacked = forced.iter().find(|&&v| !set.contains(v));
    lacked.or_else(|| banned.iter().find(|&&v| set.contains(v))).copied()
}

/// How many vertices a choice may name.
struct Limits {
    forced: usize,
    banned: usize,
    together: usize,
}

fn best_over_choices(
    graph: &Adjacency,
    taken: &[VertexSet],
    limits: Limits,
    observer: &mut impl Observer<TriedChoice>,
) -> Option<VertexSet> {
    let mut record: Option<VertexSet> = None;
    // The paper's U₁ and U₂, and the first vertex that a larger choice may add to them.
    let mut pending = vec![(Vec::new(), Vec::new(), 0)];
    while let Some((forced, banned, next)) = pending.pop() {
        let has_room = forced.len() + banned.len() < limits.together;
        for v in (next..graph.vertices().end).rev().take_while(|_| has_room) {
            let with = |list: &[Vertex]| [list, &[v]].concat();
            if banned.len() < limits.banned {
                pending.push((forced.clone(), with(&banned), v + 1));
            }
            if forced.len() < limits.forced {
                pending.push((with(&forced), banned.clone(), v + 1));
            }
        }
        let mut cuts = 0usize;
        if let Some(allows) = taken.iter().position(|set| breach(set, &forced, &banned).is_none()) {
            observer.see(|| TriedChoice { forced, banned, outcome: Outcome::Skipped { allows } });
        } else if let Some(set) = densest_constrained(graph, &forced, &banned, &mut cuts) {
            let is_record = Some(set.density()) > record.as_ref().map(VertexSet::density);
            let outcome = Outcome::Solved { set: Subgraph::of(&set), cuts, is_record };
            observer.see(|| TriedChoice { forced, banned, outcome });
            record = if is_record { Some(set) } else { record };
        }
    }
    record
}
