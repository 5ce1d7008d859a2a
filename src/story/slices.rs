//! Which groups are parts of one dense region.

use crate::graph::{Adjacency, Ties, VertexSet};

/// Lists of two or more sets, by position, that are linked by being slices of each other.
///
/// Two sets are slices if the vertices that only one has and those that only the other has are
/// joined at least half as often as the pairs inside the tighter set. Near-copies, with an overlap
/// of 1/2 or more, are not. Costs the sets' edges, and a look at each member for each pair of sets.
pub(crate) fn slices(graph: &Adjacency, sets: &[VertexSet]) -> Vec<Vec<usize>> {
    let tightness = |set: &VertexSet| {
        2.0 * set.units() as f64 / (set.size() as f64 * (set.size() - 1).max(1) as f64)
    };
    let mut ties = Ties::new(graph);
    // For each set, the first of its region.
    let mut regions: Vec<_> = (0..sets.len()).collect();
    for (at, one) in sets.iter().enumerate() {
        ties.turn_to(one.members());
        let is_slice = |other: &VertexSet| {
            let shared: Vec<_> = one.intersection(other).collect();
            let [size, other_size, both] =
                [one.size(), other.size(), shared.len()].map(|n| n as f64);
            let pairs = (size - both) * (other_size - both);
            let is_only_other = |v| other.contains(v) && !one.contains(v);
            let units_across = || {
                let own = other.members().iter().filter(|&&v| is_only_other(v));
                let from_shared = shared.iter().map(|&v| graph.units_into(v, is_only_other));
                own.map(|&v| ties.units(v)).sum::<u64>() - from_shared.sum::<u64>()
            };
            one.units().min(other.units()) > 0
                && pairs > 0.0
                && 2.0 * both * both < size * other_size
                && 2.0 * units_across() as f64 >= pairs * tightness(one).max(tightness(other))
        };
        for (earlier, other) in sets[..at].iter().enumerate() {
            let (a, b) = (regions[earlier], regions[at]);
            if a != b && is_slice(other) {
                regions
                    .iter_mut()
                    .filter(|first| **first == a.max(b))
                    .for_each(|first| *first = a.min(b));
            }
        }
    }
    let parts_of = |first| (0..sets.len()).filter(|&at| regions[at] == first).collect::<Vec<_>>();
    (0..sets.len()).map(parts_of).filter(|parts| parts.len() > 1).collect()
}
