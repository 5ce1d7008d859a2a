//! Algorithms beside the best answer, at each position of a λ slider.

use super::breakdown::Breakdown;
use super::{K, LessonEngine, LessonError, LessonName, MOST_PROVED, Result};
use crate::graph::{Family, Subgraph, VertexSet};
use crate::paper::reduce;
use crate::{Algorithm, Interval, exact};
use serde::Serialize;

const SAMPLES: u32 = 40;
const ROUNDING: f64 = 1e-9;

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Sample {
    /// One for each of the lesson's algorithms.
    pub entries: Vec<Breakdown>,
    /// Their scores, over the best.
    pub shares: Vec<f64>,
    pub best: Breakdown,
}

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct AlgorithmComparison {
    pub samples: Vec<Sample>,
    /// The sample at which even the better algorithm is farthest behind.
    pub worst: usize,
    /// The best answers for all λ.
    pub intervals: Vec<Interval>,
    /// Whether those are optima, and not only the best that the search finds.
    pub is_proved: bool,
}

impl LessonEngine {
    /// Algorithm 1 and the singletons. One sample is just where their scores cross.
    pub fn two_thirds(&mut self) -> Result<AlgorithmComparison> {
        self.admit(LessonName::TwoThirds)?;
        let densest = self.densest(K)?;
        let crossing = match densest.overlap() > 0.0 {
            true => densest.density() / densest.overlap(),
            false => self.solver.default_lambda(K)?,
        };
        self.compare(&[Algorithm::Densest, Algorithm::Singletons], crossing / 16.0)
    }

    /// Algorithm 1, the paper's two approximations, and greedy peeling.
    pub fn compare_algorithms(&mut self) -> Result<AlgorithmComparison> {
        self.admit(LessonName::Lambda)?;
        let spacing = self.solver.default_lambda(K)? / 10.0;
        use Algorithm::{Densest, Half, Peeling, TwoThirds};
        self.compare(&[Densest, TwoThirds, Half, Peeling], spacing)
    }

    fn compare(&mut self, algorithms: &[Algorithm], spacing: f64) -> Result<AlgorithmComparison> {
        let is_small = self.graph.vertex_count() <= MOST_PROVED;
        let (intervals, is_proved) = match is_small.then(|| self.optima()) {
            Some(Ok(intervals)) => (intervals, true),
            Some(Err(LessonError::TooHard)) | None => (self.solver.sweep(K, 0)?, false),
            Some(Err(error)) => return Err(error),
        };
        let set = |set: &Subgraph| VertexSet::new(&self.graph, set.vertices.clone());
        let family =
            |each: &Interval| Family::on(&self.graph, each.subgraphs.iter().map(set).collect());
        let families: Vec<_> = intervals.iter().map(family).collect();
        let mut samples = Vec::new();
        for lambda in (1..=SAMPLES).map(|at| spacing * f64::from(at)) {
            let mut entries = Vec::new();
            for &algorithm in algorithms {
                entries.push(Breakdown::new(self.solve(algorithm, K, lambda)?.sets(), lambda));
            }
            let held = &families[intervals.partition_point(|each| each.to <= lambda)];
            let best = Breakdown::new(held.sets(), lambda);
            let shares: Vec<_> = entries.iter().map(|entry| entry.score / best.score).collect();
            samples.push(Sample { entries, shares, best });
        }
        let better = |&at: &usize| samples[at].shares.iter().copied().fold(0.0, f64::max);
        let worst = (0..samples.len()).min_by(|a, b| better(a).total_cmp(&better(b))).unwrap_or(0);
        Ok(AlgorithmComparison { samples, worst, intervals, is_proved })
    }

    /// The optimum for every λ (Eisner and Severance, 1976): where the lines of two optima meet,
    /// either both are optimal or a third beats them. It takes two exact solves for each piece.
    fn optima(&mut self) -> Result<Vec<Interval>> {
        let mut left = self.densest(K)?;
        let graph = &*self.graph;
        // No overlap pays at the reduction's λ, so its optimum is the last.
        let mut ahead = vec![reduce(graph)?];
        let (mut intervals, mut from) = (Vec::new(), 0.0);
        while let Some(right) = ahead.pop() {
            if left.overlap() - right.overlap() < ROUNDING {
                continue;
            }
            let lambda = (left.density() - right.density()) / (left.overlap() - right.overlap());
            let best = exact::optimum(graph, K, lambda.max(ROUNDING), Some(&left))?;
            if best.net(lambda) > left.net(lambda) + ROUNDING {
                ahead.extend([right, best]);
                continue;
            }
            if lambda > from + ROUNDING {
                intervals.push(Interval::new(&left, from, lambda));
                from = lambda;
            }
            left = right;
        }
        intervals.push(Interval::new(&left, from, f64::INFINITY));
        Ok(intervals)
    }
}
