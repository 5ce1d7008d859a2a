//! Halos: the vertices that are in no group, but tied mostly to one.

use super::{Adjacency, Vertex};

/// The halo of each set, in rising order.
///
/// In simultaneous rounds, a vertex in no set and no halo joins the halo of every set that, with its
/// halo, has at least half of the vertex's weight and two of its neighbours, or its only one.
///
/// Costs O(m) times the sets that a vertex is in. Only a vertex that is tied mostly to several sets,
/// and to none enough, is looked at in more than one round.
pub(crate) fn halos(graph: &Adjacency, sets: &[&[Vertex]]) -> Vec<Vec<Vertex>> {
    let mut holders = holders(graph.vertex_count(), sets);
    let mut halos = vec![Vec::new(); sets.len()];
    let mut placed_units = vec![0; graph.vertex_count()];
    let mut is_candidate = vec![false; graph.vertex_count()];
    let mut ties = vec![(0, 0); sets.len()];
    let mut newly_placed: Vec<_> =
        graph.vertices().filter(|&v| !holders[v as usize].is_empty()).collect();
    while !newly_placed.is_empty() {
        let mut candidates = Vec::new();
        for u in newly_placed.drain(..) {
            graph.for_each_neighbour(u, |v, units| {
                placed_units[v as usize] += units;
                let may_join = holders[v as usize].is_empty()
                    && 2 * placed_units[v as usize] >= graph.weighted_degree(v).max(1);
                if may_join && !std::mem::replace(&mut is_candidate[v as usize], true) {
                    candidates.push(v);
                }
            });
        }
        let mut joining = Vec::new();
        for v in candidates {
            is_candidate[v as usize] = false;
            graph.for_each_neighbour(v, |u, units| {
                for &set in &holders[u as usize] {
                    ties[set] = (ties[set].0 + 1, ties[set].1 + units);
                }
            });
            for &set in graph.neighbours(v).iter().flat_map(|&u| &holders[u as usize]) {
                let (count, units) = std::mem::take(&mut ties[set]);
                if count >= graph.degree(v).min(2) && 2 * units >= graph.weighted_degree(v) {
                    joining.push((v, set));
                }
            }
        }
        for (v, set) in joining {
            holders[v as usize].push(set);
            halos[set].push(v);
            newly_placed.push(v);
        }
        newly_placed.dedup();
    }
    halos.iter_mut().for_each(|halo| halo.sort_unstable());
    halos
}

/// For each vertex, the positions of the sets that hold it.
pub(crate) fn holders(vertex_count: usize, sets: &[impl AsRef<[Vertex]>]) -> Vec<Vec<usize>> {
    let mut holders = vec![Vec::new(); vertex_count];
    for (at, set) in sets.iter().enumerate() {
        set.as_ref().iter().for_each(|&v| holders[v as usize].push(at));
    }
    holders
}
