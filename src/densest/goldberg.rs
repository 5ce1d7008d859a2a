//! The densest subgraph by least cuts (Goldberg, 1984), with forced and banned vertices (Zou, 2013).

use super::network::{Network, Role};
use crate::graph::{Adjacency, Density, Vertex, VertexSet};
use crate::steps::{LeastCut, Observer};

/// The densest set that holds all of `forced` and none of `banned`, if any is denser than `guess`.
///
/// Each cut gives the set that beats the guess by most, and that set's density is the next guess
/// (Dinkelbach's method, in place of Goldberg's bisection). Exact. The sets shrink from one cut to
/// the next, so there are at most n cuts, and usually fewer than five. Each starts from the flow
/// of the one before, and the last leaves its own in `loads`.
pub(super) fn densest_above(
    graph: &Adjacency,
    forced: &[Vertex],
    banned: &[Vertex],
    mut guess: Density,
    loads: &mut Vec<f32>,
    observer: &mut impl Observer<LeastCut>,
) -> Option<VertexSet> {
    let mut best = None;
    loop {
        let mut network = Network::new(graph, guess, loads);
        for (vertices, role) in [(forced, Role::Forced), (banned, Role::Banned)] {
            for &v in vertices {
                network.roles[v as usize] = role;
            }
        }
        let cut = network.least_cut();
        *loads = network.loads();
        observer.see(|| LeastCut { guess, inside: cut.inside.clone() });
        let Some(set) = cut.denser_set(graph) else {
            return best;
        };
        guess = set.density();
        best = Some(set);
    }
}

/// The paper's Dense-Subgraph(G[V ∖ banned], C(forced)): a densest set that holds all of `forced`
/// and none of `banned`, which must not meet. `None` only when every vertex is banned.
#[cfg(any(test, feature = "lessons"))]
pub(crate) fn densest_constrained(
    graph: &Adjacency,
    forced: &[Vertex],
    banned: &[Vertex],
    observer: &mut impl Observer<LeastCut>,
) -> Option<VertexSet> {
    let allowed: Vec<_> = graph.vertices().filter(|v| !banned.contains(v)).collect();
    if allowed.is_empty() {
        return None;
    }
    let everything = VertexSet::new(graph, allowed);
    let denser =
        densest_above(graph, forced, banned, everything.density(), &mut Vec::new(), observer);
    denser.or(Some(everything))
}
