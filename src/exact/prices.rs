//! A Lagrangian bound on what the sets still to be chosen can add.
//!
//! Let those sets W have gains g(W), let tᵥ of them hold vertex v, and let a pair of them share I
//! vertices at a penalty c(I). For any price πᵥ of each vertex and any price α of sharing,
//!
//! Σ g(W) − Σ c(I) = Σ (g(W) − π(W)) + Σ (πᵥtᵥ − α·tᵥ(tᵥ − 1)/2) + Σ (αI − c(I)),
//!
//! because both prices cancel. Each term on the right is easy to maximise alone, and the sum of
//! the maxima is the bound. All prices give a valid bound; subgradient steps look for a low one.

use super::group::{Group, open_sets};
use super::mask::{MAX_VERTICES, Mask, members, size_of};
use super::problem::{Budget, Problem};
use super::twins::Twins;
use crate::Error;

const FIRST_STRIDE: f64 = 1.9;
const STRIDE_DECAY: f64 = 0.7;
/// Steps in a row that may fail to lower the bound before the stride shrinks.
const STALLS_PER_STRIDE: u32 = 3;
/// The share of the last direction that the next keeps, which damps zigzags.
const MOMENTUM: f64 = 0.3;
/// α counts in every vertex's term, so it has to move more slowly than their prices.
const SHARING_PACE: f64 = 0.01;
/// A direction whose squared length is below this would give a wild step.
const FLAT: f64 = 1e-3;

#[derive(Clone, Copy, Default)]
pub(super) struct Prices {
    vertex: [f64; MAX_VERTICES],
    pub sharing: f64,
}

impl Prices {
    /// The prices at which `memberships` spread evenly over the vertices.
    pub fn even(problem: &Problem, memberships: usize, sharing: f64) -> Self {
        Self { vertex: [sharing * (memberships / problem.n) as f64; MAX_VERTICES], sharing }
    }

    /// The same prices once the gains include the penalties against `set`.
    pub fn after(mut self, set: Mask) -> Self {
        for v in members(set) {
            self.vertex[v] -= self.sharing;
        }
        self
    }

    /// The most that αI − c(I) can be for two sets of these sizes, and the I that gives it.
    pub fn best_sharing(&self, problem: &Problem, a: usize, b: usize) -> (f64, f64) {
        let (fewest, most) = problem.can_share(a, b).into_inner();
        let rate = problem.penalty_rate(a, b);
        let nearest = (self.sharing / (2.0 * rate) + 0.5).min(most as f64) as usize;
        let shared = nearest.max(fewest) as f64;
        (shared * (self.sharing - rate * shared), shared)
    }

    /// Looks for prices whose bound is at most `needed`, in `rounds` steps, and drops the
    /// candidates that cannot be part of more than that. Returns the bound. If it is above
    /// `needed`, the groups' profits are those of the new prices.
    pub fn tighten(
        &mut self,
        problem: &Problem,
        groups: &mut [Group],
        twins: &Twins,
        needed: f64,
        rounds: usize,
        budget: &mut Budget,
    ) -> Result<f64, Error> {
        let (mut trial, mut direction) = (*self, Self::default());
        let (mut least, mut stride, mut stalls) = (f64::INFINITY, FIRST_STRIDE, 0);
        for round in 0..=rounds {
            let (bound, slope) = trial.bound(problem, groups, budget)?;
            if bound <= needed {
                return Ok(bound);
            }
            for group in groups.iter_mut() {
                let floor = group.par - (bound - needed);
                group.candidates.retain(|candidate| candidate.profit >= floor);
            }
            if bound < least {
                (*self, least, stalls) = (trial, bound, 0);
                if round == rounds {
                    return Ok(bound);
                }
            } else {
                stalls += 1;
                if stalls % STALLS_PER_STRIDE == 0 {
                    stride *= STRIDE_DECAY;
                }
            }
            direction = slope.shared_among(twins).plus(MOMENTUM, MOMENTUM, &direction);
            let squared_length = direction.vertex.iter().map(|x| x * x).sum::<f64>()
                + SHARING_PACE * direction.sharing * direction.sharing;
            if squared_length < FLAT {
                break;
            }
            // Polyak's step: a stride of 1 would just reach `needed` if the bound were linear.
            let step = stride * (needed - least) / squared_length;
            trial = trial.plus(step, step * SHARING_PACE, &direction);
        }
        Ok(self.bound(problem, groups, budget)?.0)
    }

    fn plus(mut self, vertex_weight: f64, sharing_weight: f64, other: &Self) -> Self {
        for (own, other) in self.vertex.iter_mut().zip(other.vertex) {
            *own += vertex_weight * other;
        }
        self.sharing += sharing_weight * other.sharing;
        self
    }

    fn shared_among(mut self, twins: &Twins) -> Self {
        for &class in twins.classes() {
            let mean = members(class).map(|v| self.vertex[v]).sum::<f64>() / size_of(class) as f64;
            members(class).for_each(|v| self.vertex[v] = mean);
        }
        self
    }

    /// The bound at these prices and its slope along each. Sets every profit and par.
    fn bound(
        &mut self,
        problem: &Problem,
        groups: &mut [Group],
        budget: &mut Budget,
    ) -> Result<(f64, Self), Error> {
        let (n, open) = (problem.n, open_sets(groups));
        let listed: usize = groups.iter().map(|group| group.candidates.len()).sum();
        budget.spend(3 * listed / 2 + 400 + (1 << (n / 2)) + 10 * open * open)?;
        let (mut bound, mut slope) = (0.0, Self::default());

        // Outside these ranges a price only loosens the bound.
        self.sharing = self.sharing.max(0.0);
        for (price, slope_v) in self.vertex[..n].iter_mut().zip(&mut slope.vertex) {
            *price = price.max(0.0).min(self.sharing * (open - 1) as f64);
            for holders in (0..open).map(|holders| holders as f64) {
                let income = *price - self.sharing * holders;
                if income > 0.0 {
                    bound += income;
                    *slope_v += 1.0;
                    slope.sharing -= holders;
                }
            }
        }
        for (i, a) in groups.iter().enumerate() {
            let across = groups[..i].iter().map(|b| (b.size, a.count * b.count));
            for (size, pairs) in across.chain([(a.size, a.count * (a.count - 1) / 2)]) {
                let (income, shared) = self.best_sharing(problem, a.size, size);
                bound += pairs as f64 * income;
                slope.sharing += pairs as f64 * shared;
            }
        }
        let (low, high) = self.vertex[..n].split_at(n / 2);
        let (low, high) = (subset_sums(low), subset_sums(high));
        let price_of =
            |set: Mask| low[set as usize & (low.len() - 1)] + high[set as usize >> (n / 2)];
        for group in groups {
            for (profit, set) in group.reprice(price_of) {
                bound += profit;
                members(set).for_each(|v| slope.vertex[v] -= 1.0);
            }
        }
        Ok((bound, slope))
    }
}

fn subset_sums(values: &[f64]) -> Vec<f64> {
    let mut sums = vec![0.0; 1 << values.len()];
    for (bit, value) in values.iter().enumerate() {
        let (without, with) = sums.split_at_mut(1 << bit);
        for (with, without) in with.iter_mut().zip(without) {
            *with = *without + value;
        }
    }
    sums
}
