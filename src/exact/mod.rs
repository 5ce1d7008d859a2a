//! The optimum on tiny graphs, by branch and bound.
//!
//! The search first fixes the sizes of the k sets ([`sizes`]), since sizes alone force a least
//! overlap, which rules most of them out. For each choice of sizes that is left it picks one set
//! after another ([`branch`]). What the open sets can still add is bounded by putting a price on
//! every vertex ([`prices`]), which accounts for their overlap with each other. Vertices that can
//! be swapped are tried in one arrangement only ([`twins`]).
//!
//! Listing the sets costs O(2ⁿ) time and memory. The search is exponential in nk at worst, so it
//! has a budget, counted in work to make the outcome the same on every machine.

mod branch;
mod group;
mod mask;
mod prices;
mod problem;
mod sizes;
#[cfg(test)]
mod tests;
mod twins;

use crate::Error;
use crate::graph::{Adjacency, Family, VertexSet};
use mask::{MAX_VERTICES, Mask, members};
use problem::{Budget, Problem, Record};

/// Two to four seconds of work.
const BUDGET: u64 = 2_000_000_000;

pub(crate) fn check_size(vertices: usize) -> Result<(), Error> {
    if vertices > MAX_VERTICES {
        return Err(Error::ExactTooLarge { vertices, limit: MAX_VERTICES });
    }
    Ok(())
}

/// The k distinct sets of highest net, for 1 ≤ k < n and λ > 0. Nets that differ only by rounding
/// count as equal. `start` is a known family: the better it is the shorter the proof, and it is
/// the answer unless something beats it.
pub(crate) fn optimum(
    graph: &Adjacency,
    k: usize,
    lambda: f64,
    start: Option<&Family>,
) -> Result<Family, Error> {
    optimum_within(graph, k, lambda, start, &mut Budget(BUDGET))
}

fn optimum_within(
    graph: &Adjacency,
    k: usize,
    lambda: f64,
    start: Option<&Family>,
    budget: &mut Budget,
) -> Result<Family, Error> {
    check_size(graph.vertex_count())?;
    let problem = Problem::new(graph, k, graph.unit().count(lambda));
    let mut record = Record::first(&problem, start, budget)?;
    let promising = sizes::promising(&problem, record.to_beat, budget)?;
    branch::search(&problem, &promising, &mut record, budget)?;
    let set = |&mask: &Mask| VertexSet::new(graph, members(mask).map(|v| v as u32).collect());
    Ok(Family::on(graph, record.sets.iter().map(set).collect()))
}
