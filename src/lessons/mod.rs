//! Runs the algorithms of each lesson under a recording observer.
//!
//! A trace is bounded by its lesson's limit on the graph's size: the longest has some 30,000
//! events. Exact solves stop at their own budget.

mod choices;
mod cuts;
mod hardness;
mod lambda;
mod objective;
mod tally;
#[cfg(test)]
mod tests;
mod two_thirds;

use crate::graph::{Adjacency, Family, Subgraph};
use crate::{Algorithm, Error, Settings, Solver};
use serde::Deserialize;
use std::ops::RangeInclusive;
use std::sync::Arc;

/// How many sets the lessons ask for, except `half`, which needs more to reach Phase 2.
const K: usize = 3;

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum LessonName {
    Objective,
    Peeling,
    Goldberg,
    Distinct,
    TwoThirds,
    Half,
    Lambda,
    Hardness,
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub(crate) enum LessonError {
    #[error("this lesson takes graphs of up to {limit} vertices, and this one has {vertices}")]
    TooLarge { vertices: usize, limit: usize },
    #[error("this lesson needs at least {limit} vertices, and this graph has {vertices}")]
    TooSmall { vertices: usize, limit: usize },
    #[error("this graph has no edges, so every set has density 0 and there is nothing to find")]
    Edgeless,
    #[error("a set must hold one or more of the graph's vertices, each once")]
    BadSet,
    #[error("no vertex can be both forced and banned, and one must stay allowed")]
    BadChoice,
    #[error("this lesson needs the optimum, and proving it on this graph takes too long")]
    TooHard,
    #[error(transparent)]
    Solver(Error),
}

impl From<Error> for LessonError {
    fn from(error: Error) -> Self {
        match error {
            Error::ExactOutOfBudget => Self::TooHard,
            other => Self::Solver(other),
        }
    }
}

type Result<T> = std::result::Result<T, LessonError>;

impl LessonName {
    fn sizes(self) -> RangeInclusive<usize> {
        match self {
            Self::Objective | Self::Lambda => K + 1..=120,
            Self::Peeling => 2..=120,
            Self::Goldberg => 2..=40,
            Self::Distinct => K + 1..=40,
            Self::Half => crate::paper::TINY + 1..=24,
            Self::TwoThirds | Self::Hardness => K + 1..=16,
        }
    }

    /// Whether the lesson takes a graph of this size.
    pub fn check(self, vertices: usize, edges: usize) -> Result<()> {
        match self.sizes().into_inner() {
            (limit, _) if vertices < limit => Err(LessonError::TooSmall { vertices, limit }),
            (_, limit) if vertices > limit => Err(LessonError::TooLarge { vertices, limit }),
            _ if edges == 0 => Err(LessonError::Edgeless),
            _ => Ok(()),
        }
    }
}

/// A graph to give lessons on. Each lesson is a method that returns its trace.
pub(crate) struct Classroom {
    graph: Arc<Adjacency>,
    solver: Solver,
}

impl Classroom {
    pub fn new(graph: Adjacency) -> Self {
        let graph = Arc::new(graph);
        Self { solver: Solver::on(graph.clone()), graph }
    }

    fn admit(&self, lesson: LessonName) -> Result<()> {
        lesson.check(self.graph.vertex_count(), self.graph.edge_count())
    }

    fn solve(&mut self, algorithm: Algorithm, k: usize, lambda: f64) -> Result<Family> {
        Ok(self.solver.choose(&Settings::new(k, lambda).with_algorithm(algorithm), &mut |_| {})?)
    }

    /// The k densest sets, for which λ makes no difference.
    fn densest(&mut self, k: usize) -> Result<Family> {
        self.solve(Algorithm::Densest, k, 1.0)
    }

    fn densest_set(&mut self) -> Result<Subgraph> {
        Ok(Subgraph::of(&self.densest(1)?.sets()[0]))
    }
}
