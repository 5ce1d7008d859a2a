//! The optimum on tiny graphs, by branch and bound.

#[cfg(test)]
mod tests;

use crate::Error;
use crate::graph::{Adjacency, Family, VertexSet};

/// The most vertices that [`optimum`] takes.
pub(crate) const MAX_VERTICES: usize = 16;

const BUDGET: u64 = 1_000_000_000;
const TOLERANCE: f64 = 1e-11;

/// The k distinct sets of highest net. `start` is a known family, which only speeds the proof.
pub(crate) fn optimum(
    graph: &Adjacency,
    k: usize,
    lambda: f64,
    start: Option<&Family>,
) -> Result<Family, Error> {
    let n = graph.vertex_count();
    if n > MAX_VERTICES {
        return Err(Error::ExactTooLarge { vertices: n, limit: MAX_VERTICES });
    }
    let set = |mask: u32| {
        VertexSet::new(graph, graph.vertices().filter(|v| mask >> v & 1 == 1).collect())
    };
    let mut sets: Vec<_> = (1..1 << n).map(|mask| (set(mask).density().value(), mask)).collect();
    let record = start.map_or(-1.0, |family| family.net(lambda).max(-1.0));
    let mut search = Search { lambda, record, best: None, chosen: Vec::new(), work: 0 };
    search.extend(&mut sets, k, 0.0)?;
    let found = search.best.map(|masks| Family::new(masks.into_iter().map(set).collect()));
    found.or_else(|| start.cloned()).ok_or(Error::ExactOutOfBudget)
}

struct Search {
    lambda: f64,
    record: f64,
    best: Option<Vec<u32>>,
    chosen: Vec<u32>,
    work: u64,
}

impl Search {
    fn extend(&mut self, gains: &mut [(f64, u32)], left: usize, net: f64) -> Result<(), Error> {
        if left == 0 {
            (self.record, self.best) = (net, Some(self.chosen.clone()));
            return Ok(());
        }
        gains.sort_by(|a, b| b.0.total_cmp(&a.0));
        for (i, window) in gains.windows(left).enumerate() {
            let needed = self.record + TOLERANCE - net;
            if window.iter().map(|entry| entry.0).sum::<f64>() <= needed {
                break;
            }
            self.work += (gains.len() - i) as u64;
            if self.work > BUDGET {
                return Err(Error::ExactOutOfBudget);
            }
            let (gain, mask) = window[0];
            let floor = needed - gain * (left - 1) as f64;
            let lower = |&(gain, other): &(f64, u32)| {
                let shared = (mask & other).count_ones().pow(2);
                let overlap = f64::from(shared) / f64::from(mask.count_ones() * other.count_ones());
                (gain - self.lambda * overlap, other)
            };
            let mut rest: Vec<_> =
                gains[i + 1..].iter().map(lower).filter(|entry| entry.0 > floor).collect();
            self.work += 10 * rest.len() as u64;
            self.chosen.push(mask);
            self.extend(&mut rest, left - 1, net + gain)?;
            self.chosen.pop();
        }
        Ok(())
    }
}
