//! What every part of the search shares: the sets to choose from, the record and the budget.

use super::mask::{Mask, size_of};
use super::twins::Twins;
use crate::Error;
use crate::graph::{Adjacency, Family};
use std::cmp::Reverse;
use std::ops::RangeInclusive;

/// The work that is left. One unit is about one look at one set.
pub(super) struct Budget(pub u64);

impl Budget {
    pub fn spend(&mut self, work: usize) -> Result<(), Error> {
        self.0 = self.0.checked_sub(work as u64).ok_or(Error::ExactOutOfBudget)?;
        Ok(())
    }
}

/// Densities and λ are in the graph's units.
pub(super) struct Problem {
    pub n: usize,
    pub k: usize,
    pub twins: Twins,
    lambda: f64,
    /// Nets closer than this count as equal.
    tolerance: f64,
    /// For each set, the units of the edges inside it.
    inner: Vec<u64>,
    /// For each size its sets, densest first.
    by_size: Vec<Vec<Mask>>,
}

impl Problem {
    pub fn new(graph: &Adjacency, k: usize, lambda: f64) -> Self {
        let n = graph.vertex_count();
        let mut matrix = vec![vec![0; n]; n];
        for (v, row) in graph.vertices().zip(&mut matrix) {
            graph.for_each_neighbour(v, |u, units| row[u as usize] = units);
        }
        let inner = inner_units(&matrix);
        let mut by_size = vec![Vec::new(); n + 1];
        for set in 1..(1 as Mask) << n {
            by_size[size_of(set)].push(set);
        }
        for sets in &mut by_size {
            sets.sort_by_key(|&set| Reverse(inner[set as usize]));
        }
        let heaviest = matrix.iter().flatten().fold(1, |most, &units| units.max(most)) as f64;
        let lambda = moderate(lambda, n, k, heaviest);
        let tolerance = 1e-14 * k as f64 * (n as f64 * heaviest + lambda);
        Self { n, k, twins: Twins::new(&matrix), lambda, tolerance, inner, by_size }
    }

    /// The sets of one size with their densities, densest first.
    pub fn sets(&self, size: usize) -> impl Iterator<Item = (Mask, f64)> {
        self.by_size[size].iter().map(|&set| (set, self.density(set)))
    }

    /// How many vertices two distinct sets of these sizes can share.
    pub fn can_share(&self, a: usize, b: usize) -> RangeInclusive<usize> {
        (a + b).saturating_sub(self.n)..=a.min(b) - usize::from(a == b)
    }

    /// Two sets of these sizes lose this, times the square of the number of vertices they share.
    pub fn penalty_rate(&self, a: usize, b: usize) -> f64 {
        self.lambda / (a * b) as f64
    }

    fn density(&self, set: Mask) -> f64 {
        self.inner[set as usize] as f64 / f64::from(set.count_ones())
    }

    /// What `set` adds to the net of `others`.
    fn gain(&self, set: Mask, others: &[Mask]) -> f64 {
        let penalty = |&other: &Mask| {
            self.penalty_rate(size_of(set), size_of(other)) * size_of(set & other).pow(2) as f64
        };
        self.density(set) - others.iter().map(penalty).sum::<f64>()
    }

    fn net(&self, sets: &[Mask]) -> f64 {
        (0..sets.len()).map(|i| self.gain(sets[i], &sets[..i])).sum()
    }
}

/// A λ with the same optima, in a range where rounding hides neither D nor O.
///
/// Two values of D differ by at least 1/lcm(1…n) and O is below k²/2, so under the lower limit O
/// only breaks ties. D is below kn/2 times the heaviest edge and a positive O is at least 1/n², so
/// over the upper limit any overlap is worse than k lone vertices.
fn moderate(lambda: f64, n: usize, k: usize, heaviest: f64) -> f64 {
    let lcm = (1..=n as u64).fold(1, |lcm, size| {
        (1..size).map(|times| times * lcm).find(|x| x % size == 0).unwrap_or(size * lcm)
    });
    lambda.clamp(2.0 / (lcm as f64 * (k * k) as f64), (k * n * n * n) as f64 / 2.0 * heaviest)
}

/// `matrix` holds the units between every two vertices.
fn inner_units(matrix: &[Vec<u64>]) -> Vec<u64> {
    let mut inner = vec![0; 1 << matrix.len()];
    for set in (1..inner.len()).filter(|set| !set.is_power_of_two()) {
        // Every edge lacks one of the two lowest vertices, or joins them.
        let without_first = set & (set - 1);
        let (first, second) = (set.trailing_zeros(), without_first.trailing_zeros());
        let without_second = set ^ 1 << second;
        inner[set] = inner[without_first] + inner[without_second]
            - inner[without_first & without_second]
            + matrix[first as usize][second as usize];
    }
    inner
}

fn mask_of(vertices: &[u32]) -> Mask {
    vertices.iter().map(|v| 1 << v).sum()
}

/// The best family so far.
pub(super) struct Record {
    pub sets: Vec<Mask>,
    /// Its net, plus the tolerance.
    pub to_beat: f64,
}

impl Record {
    pub fn first(
        problem: &Problem,
        start: Option<&Family>,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let mut record = Self { sets: Vec::new(), to_beat: f64::NEG_INFINITY };
        if let Some(start) = start {
            let sets: Vec<_> = start.sets().iter().map(|set| mask_of(set.members())).collect();
            record.offer(problem, &sets);
        }
        record.offer(problem, &(0..problem.k).map(|v| 1 << v).collect::<Vec<_>>());
        record.climb(problem, budget)?;
        Ok(record)
    }

    /// Keeps `sets` if they are better, and says whether they were.
    pub fn offer(&mut self, problem: &Problem, sets: &[Mask]) -> bool {
        let net = problem.net(sets);
        let better = net > self.to_beat;
        if better {
            *self = Self { sets: sets.to_vec(), to_beat: net + problem.tolerance };
        }
        better
    }

    /// Adds or removes single vertices for as long as that helps.
    pub fn climb(&mut self, problem: &Problem, budget: &mut Budget) -> Result<(), Error> {
        let mut improved = true;
        while std::mem::take(&mut improved) {
            budget.spend(problem.n * problem.k.pow(3))?;
            for (i, v) in (0..problem.k).flat_map(|i| (0..problem.n).map(move |v| (i, v))) {
                let mut sets = self.sets.clone();
                sets[i] ^= 1 << v;
                if sets[i] != 0 && !self.sets.contains(&sets[i]) {
                    improved |= self.offer(problem, &sets);
                }
            }
        }
        Ok(())
    }
}
