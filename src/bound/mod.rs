//! An upper bound on the net of any k sets, from the graph's eigenvalues.
//!
//! Write each set as a unit indicator vector x and let M = Σ xxᵀ, which has trace k and rank at
//! most k. Then D = tr(AM)/2 for the matrix A of weights, and O = (‖M‖² − k)/2. Let μ₁ ≥ … ≥ μₖ be
//! the eigenvalues of M, and a₁ ≥ … ≥ aₖ half the largest of A. Von Neumann's trace inequality gives
//! D ≤ Σ aᵢμᵢ, and O = Σ (μᵢ − 1)²/2. D is also at most Dₖ, the sum of the k highest densities, so
//! for every θ from 0 to 1
//!
//! net ≤ (1 − θ)Dₖ + max { θ Σ aᵢμᵢ − λ Σ (μᵢ − 1)²/2 : μ ≥ 0, Σ μᵢ = k }.
//!
//! A large graph keeps only a *block*, the vertices that peeling removes last. Since M_uv ≤ M_uu,
//! every other edge can be *charged* to the diagonal, at the end that is peeled first. The matrix
//! that takes the place of A/2 has the block's eigenvalues, and the charges.
//!
//! A block of b vertices costs O(b³) time and 4b² bytes, once a graph. A bound then costs O(k).

mod householder;
mod sturm;
#[cfg(test)]
mod tests;

use crate::densest::Cores;
use crate::graph::Adjacency;
use householder::Tridiagonal;

/// A dense solver is too slow on more, and an iterative one can miss a repeated eigenvalue, which
/// would make the bound too low.
pub(crate) const BLOCK_VERTICES: usize = 1024;

/// The table entries that one step of [`Spectrum::refine`] visits.
const STEP_WORK: usize = 2_000_000;

/// Halvings of the range of θ. Every θ gives a valid bound, so this only sets how tight it is.
const MIX_HALVINGS: usize = 32;

/// The eigenvalues of one graph, computed in small steps.
#[derive(Default)]
pub(crate) struct Spectrum {
    /// The block's, while it is being worked on.
    matrix: Option<Tridiagonal>,
    eigenvalues: Vec<f64>,
    charges: Vec<f64>,
    /// Half of each eigenvalue, and the charges: largest first, and never too low.
    halves: Option<Vec<f64>>,
}

/// The last `size` vertices of the peeling order, and the charge of each other vertex.
fn block_and_charges(graph: &Adjacency, size: usize) -> (Adjacency, Vec<f64>) {
    if graph.vertex_count() <= size {
        return (graph.clone(), Vec::new());
    }
    let mut order = Cores::peel(graph).order;
    let mut block = order.split_off(graph.vertex_count() - size);
    block.sort_unstable();
    let mut is_left = vec![true; graph.vertex_count()];
    let charge = |v| {
        is_left[v as usize] = false;
        graph.units_into(v, |u| is_left[u as usize]) as f64
    };
    (graph.induced(&block), order.into_iter().map(charge).collect())
}

impl Spectrum {
    /// Takes one step of a few milliseconds, and says whether there is nothing more to do.
    pub fn refine(&mut self, graph: &Adjacency) -> bool {
        self.refine_within(graph, BLOCK_VERTICES)
    }

    fn refine_within(&mut self, graph: &Adjacency, block_size: usize) -> bool {
        if self.matrix.is_none() && self.halves.is_none() {
            let (block, charges) = block_and_charges(graph, block_size);
            (self.matrix, self.charges) = (Some(Tridiagonal::new(&block)), charges);
        }
        if let Some(matrix) = &mut self.matrix
            && matrix.reduce(STEP_WORK)
            && sturm::bisect(matrix, &mut self.eigenvalues, STEP_WORK)
        {
            let mut halves = std::mem::take(&mut self.charges);
            halves.extend(self.eigenvalues.iter().map(|value| value / 2.0));
            // Units are rounded up, which can only raise D.
            halves.iter_mut().for_each(|half| *half = graph.unit().weigh(*half));
            halves.sort_unstable_by(|a, b| b.total_cmp(a));
            (self.matrix, self.halves) = (None, Some(halves));
        }
        self.halves.is_some()
    }

    /// No k distinct sets have a higher net. It is at most `top_density_sum`, Dₖ, and equals it
    /// while the eigenvalues are unknown.
    pub fn upper_bound(&self, top_density_sum: f64, k: usize, lambda: f64) -> f64 {
        let Some(halves) = self.halves.as_ref().filter(|_| k > 1) else { return top_density_sum };
        // The bound is convex in θ, with slope Σ aᵢμᵢ − Dₖ.
        let (mut low, mut high, mut least) = (0.0, 1.0, top_density_sum);
        for _ in 0..MIX_HALVINGS {
            let theta = (low + high) / 2.0;
            let (net, density) = relax(&halves[..k], theta, lambda);
            least = least.min((1.0 - theta) * top_density_sum + net);
            if density > top_density_sum { high = theta } else { low = theta }
        }
        // Far above the rounding of the sums, here and in the net that the bound is compared with.
        let rounding = 1e-12 * k as f64 * halves[0];
        top_density_sum.min(least + rounding)
    }
}

/// The maximum over μ at one θ, and Σ aᵢμᵢ where it is reached.
///
/// Water-filling: μᵢ = max(0, 1 + (θaᵢ − ν)/λ), at the level ν that makes Σ μᵢ = k.
///
/// The value is that of the Lagrangian dual, which bounds the maximum at any ν, so an error in ν
/// cannot make it too low. Nor do terms of the size of λ cancel in it.
fn relax(halves: &[f64], theta: f64, lambda: f64) -> (f64, f64) {
    let k = halves.len();
    let (mut sum, mut level) = (0.0, f64::NEG_INFINITY);
    for (filled, half) in (1..).zip(halves) {
        sum += theta * half;
        level = level.max((sum - lambda * (k - filled) as f64) / filled as f64);
    }
    let (mut net, mut density) = (sum, 0.0);
    for half in halves {
        let height = theta * half - level;
        let excess = (height / lambda).max(-1.0);
        net += excess * if excess > -1.0 { height / 2.0 } else { height + lambda / 2.0 };
        density += half * (1.0 + excess);
    }
    (net, density)
}
