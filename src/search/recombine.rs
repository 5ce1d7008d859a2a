//! Builds a family for one λ out of sets that were found at others.

use crate::graph::{Adjacency, Family, OverlapTable, VertexSet};

/// The most sets on offer, which bounds the cost of their overlaps.
const MOST_OFFERED: usize = 400;
/// Gains below this are rounding, and swaps on them could go round in circles.
const NEGLIGIBLE: f64 = 1e-9;

/// Swaps sets of `start` for sets on offer, best swap first, until none gains. The result is never
/// worse than `start`. With p sets in all it costs kp overlaps, and p more and O(kp) for each swap.
pub(super) fn recombine<'a>(
    graph: &Adjacency,
    start: &'a Family,
    offered: impl IntoIterator<Item = &'a Family>,
    lambda: f64,
) -> Family {
    let k = start.sets().len();
    let mut pool: Vec<&VertexSet> = start.sets().iter().collect();
    for set in offered.into_iter().flat_map(Family::sets) {
        if pool.len() < k + MOST_OFFERED && !pool.contains(&set) {
            pool.push(set);
        }
    }
    let price = graph.unit().count(lambda);
    let table = OverlapTable::new(&pool);
    let row_of = |set| (0..pool.len()).map(|other| table.overlap(set, other)).collect::<Vec<_>>();
    // The first k of `order` are the family, and each has its overlaps with the whole pool.
    let mut order: Vec<_> = (0..pool.len()).collect();
    let mut overlaps: Vec<_> = (0..k).map(row_of).collect();
    for _ in 0..k.min(MOST_OFFERED) {
        let worth = |&set: &usize| {
            let others = overlaps.iter().zip(&order).filter(|&(_, &other)| other != set);
            pool[set].density().value() - price * others.map(|(row, _)| row[set]).sum::<f64>()
        };
        let worths: Vec<_> = order.iter().map(worth).collect();
        let mut best = (NEGLIGIBLE, None);
        for out in 0..k {
            for new in k..pool.len() {
                let gain = worths[new] + price * overlaps[out][order[new]] - worths[out];
                if gain > best.0 {
                    best = (gain, Some((out, new)));
                }
            }
        }
        let Some((out, new)) = best.1 else { break };
        order.swap(out, new);
        overlaps[out] = row_of(order[out]);
    }
    let swapped = Family::on(graph, order[..k].iter().map(|&set| pool[set].clone()).collect());
    start.clone().or_better(swapped, lambda)
}
