//! The k densest distinct sets, exactly, in polynomial time for every k.

use super::goldberg::densest_above;
use super::lawler::sets_above;
use super::peel::Cores;
use super::pool::Pool;
use crate::Error;
use crate::graph::{Adjacency, Vertex, VertexSet};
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

/// The flow of `densest`, on the arcs between vertices with core numbers above `floor`.
fn loads_above(graph: &Adjacency, cores: &Cores, densest: &Densest, floor: u64) -> Vec<f32> {
    let (old_floor, number) = (cores.best.density().floor(), |v: Vertex| cores.numbers[v as usize]);
    let (mut known, mut loads) = (densest.loads.iter(), Vec::new());
    for v in graph.vertices().filter(|&v| number(v) > old_floor.min(floor)) {
        for core in graph.neighbours(v).iter().map(|&u| number(u).min(number(v))) {
            let load = if core > old_floor { known.next() } else { None };
            loads.extend((core > floor).then_some(*load.unwrap_or(&0.0)));
        }
    }
    loads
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
        let (core, loads) = (cores.above(floor), loads_above(graph, cores, densest, floor.floor()));
        for set in sets_above(&graph.induced(&core), floor, k, &loads, observer) {
            grew |= pool.offer(set.lifted(&core))?;
        }
    }
    Ok(pool.into_sets())
}
