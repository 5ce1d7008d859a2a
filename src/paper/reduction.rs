//! The paper's reduction from 3-Clique Partition, which makes the problem NP-hard for k = 3.

use crate::graph::{Adjacency, Family};
use crate::{Error, exact};

/// The graph stays as it is; only k = 3 and λ are chosen.
pub(crate) struct Reduction {
    /// 3n³, at which one shared vertex costs more than any three sets' density.
    pub lambda: f64,
    /// (n − 3)/2 + 18n³, the score of three cliques that partition the graph.
    pub threshold: f64,
    pub optimum: Family,
    /// Whether the optimum reaches the threshold, and so whether the graph splits.
    pub splits: bool,
}

/// Decides whether a graph of four or more vertices splits into three cliques, by one exact solve.
pub(crate) fn reduce(graph: &Adjacency) -> Result<Reduction, Error> {
    let n = graph.vertex_count();
    let lambda = (3 * n.pow(3)) as f64;
    let optimum = exact::optimum(graph, 3, lambda, None)?;
    let threshold = (n - 3) as f64 / 2.0 + 6.0 * lambda;
    Ok(Reduction { lambda, threshold, splits: reaches_threshold(&optimum, n), optimum })
}

/// D − λO ≥ (n − 3)/2, with both sides multiplied by twice the product of the sets' sizes.
fn reaches_threshold(family: &Family, n: usize) -> bool {
    let sets = family.sets();
    let product: usize = sets.iter().map(|set| set.size()).product();
    let (mut density, mut overlap) = (0, 0);
    for (i, set) in sets.iter().enumerate() {
        density += set.edges() * product / set.size();
        for other in &sets[..i] {
            let shared = set.intersection(other).count();
            overlap += shared * shared * product / (set.size() * other.size());
        }
    }
    2 * density >= (n - 3) * product + 6 * n.pow(3) * overlap
}
