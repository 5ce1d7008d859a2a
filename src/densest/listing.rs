//! The k densest distinct sets, exactly, in polynomial time for every k.

use super::goldberg::densest_above;
use super::lawler::sets_above;
use super::peel::Cores;
use super::pool::Pool;
use crate::Error;
use crate::graph::{Adjacency, VertexSet};
use crate::steps::{ListingCut, Nobody, Observer};

/// A densest set, with the flow that proves it.
pub(crate) struct Densest {
    pub set: VertexSet,
    /// On the arcs of the core above peeling's best.
    loads: Vec<f32>,
}

/// Only the core that could beat peeling's best is searched.
pub(crate) fn densest_set(graph: &Adjacency, cores: &Cores) -> Densest {
    let (guess, mut loads) = (cores.best.density(), Vec::new());
    let core = cores.above(guess);
    let denser = densest_above(&graph.induced(&core), &[], &[], guess, &mut loads, &mut Nobody);
    Densest { set: denser.map_or_else(|| cores.best.clone(), |set| set.lifted(&core)), loads }
}

/// The k densest distinct sets, densest first, for 1 ≤ k < n: the result of the paper's
/// Algorithm 1, without its n^(2k) least cuts.
///
/// A pool of the k best sets seen is closed under adding or removing a vertex; call its lowest
/// density τ. If a set denser than τ is missing, drop its vertices with a degree of at most τ
/// inside, one by one. Each drop raises the density and cannot lead into a closed pool, so some
/// missing set lies in the core above τ. Lawler's partition lists k sets denser than τ there, and
/// the pool has at most k − 1: either a new one turns up, or the pool is the answer.
///
/// A round costs at most kn least cuts on that core, nearly all of them cut short; two or three
/// rounds are usual. `progress` gets an estimate from 0 to 1.
pub(crate) fn k_densest(
    graph: &Adjacency,
    cores: &Cores,
    densest: &Densest,
    k: usize,
    progress: &mut dyn FnMut(f64),
    observer: &mut impl Observer<ListingCut>,
) -> Result<Vec<VertexSet>, Error> {
    let mut explored = 0.0;
    let mut tick = || {
        explored += 1.0;
        progress(explored / (explored + k as f64));
    };
    let mut pool = Pool::new(k);
    let mut grew = pool.offer(densest.set.clone())?;
    while grew {
        grew = false;
        pool.close(graph, &mut tick)?;
        let Some(floor) = pool.floor().filter(|&floor| floor < densest.set.density()) else {
            break;
        };
        // A larger core does no harm, and in the one that `densest` came from its flow is of use.
        let core = cores.above(floor.min(cores.best.density()));
        let part = graph.induced(&core);
        let is_same = densest.loads.len() == 2 * part.edge_count();
        for set in sets_above(&part, floor, k, if is_same { &densest.loads } else { &[] }, observer)
        {
            grew |= pool.offer(set.lifted(&core))?;
        }
    }
    Ok(pool.into_sets())
}
