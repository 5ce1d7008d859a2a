//! Runs the algorithms of each lesson under a recording observer.
//!
//! A trace is bounded by its lesson's limit on the graph's size: the longest has some 30,000
//! events. Exact solves stop at their own budget.

mod breakdown;
mod choices;
mod comparison;
mod cuts;
mod flow;
mod growth;
mod hardness;
mod lambda;
mod lawler;
mod objective;
mod peeling;
#[cfg(test)]
mod tests;

#[cfg_attr(not(feature = "lessons"), allow(unused_imports, reason = "the binding names them"))]
pub(crate) use {
    breakdown::Breakdown,
    choices::{ChoiceResult, DistinctTrace, HalfTrace, Round},
    comparison::AlgorithmComparison,
    cuts::{FlowState, GoldbergTrace, NetworkCut},
    growth::{Growth, growth},
    hardness::Split,
    lambda::LambdaTrace,
    objective::ObjectiveTrace,
    peeling::{PeelingTrace, peel_in_order},
};

use crate::densest::Cores;
use crate::graph::{Adjacency, Family, Subgraph, Vertex, VertexSet};
use crate::{Algorithm, Error, Settings, Solver};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::ops::RangeInclusive;
use std::sync::Arc;

/// How many sets the lessons ask for, except `half`, which needs more to reach Phase 2.
const K: usize = 3;
/// Enough sets for Phase 2 to have work on most graphs, and few enough to tell apart.
const HALF_K: usize = 5;
/// Beyond this many vertices, proving the optimum would keep a student waiting.
const MOST_PROVED: usize = 16;

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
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
    #[error("a guess must be a number from 0 to 100")]
    BadGuess,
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

pub(crate) type Result<T> = std::result::Result<T, LessonError>;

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

    /// How many vertices to offer of a graph that is too large: few enough to read the figures.
    pub fn part_size(self, vertices: usize) -> Option<usize> {
        let limit = *self.sizes().end();
        (vertices > limit).then_some(if limit > 40 { 40 } else { 12 })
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

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct GraphPart {
    pub vertices: Vec<Vertex>,
    /// By position in `vertices`.
    pub edges: Vec<(Vertex, Vertex)>,
}

/// A graph to give lessons on. Each lesson is a method that returns its trace.
pub(crate) struct LessonEngine {
    graph: Arc<Adjacency>,
    solver: Solver,
}

impl LessonEngine {
    pub fn new(graph: Adjacency) -> Self {
        let graph = Arc::new(graph);
        Self { solver: Solver::on(graph.clone()), graph }
    }

    /// A dense part of the graph. It grows from the innermost core, each time by the vertex with the
    /// most neighbours in it, so it is connected if it can be. Costs O(size · n + m).
    pub fn part(&self, size: usize) -> GraphPart {
        let graph = &*self.graph;
        let (mut vertices, mut ties) = (Vec::new(), vec![Some(0); graph.vertex_count()]);
        let cores = if ties.is_empty() { Vec::new() } else { Cores::peel(graph).numbers };
        for _ in 0..size.min(graph.vertex_count()) {
            let rank = |&v: &Vertex| (ties[v as usize], cores[v as usize], Reverse(v));
            let Some(next) = graph.vertices().max_by_key(rank) else { break };
            ties[next as usize] = None;
            for &u in graph.neighbours(next) {
                ties[u as usize] = ties[u as usize].map(|count| count + 1);
            }
            vertices.push(next);
        }
        vertices.sort_unstable();
        GraphPart { edges: graph.induced(&vertices).edges().collect(), vertices }
    }

    /// A student's vertices, in rising order.
    pub fn members(&self, mut members: Vec<Vertex>) -> Result<Vec<Vertex>> {
        members.sort_unstable();
        self.graph.has_set(&members).then_some(members).ok_or(LessonError::BadSet)
    }

    pub fn sets(&self, sets: Vec<Vec<Vertex>>) -> Result<Vec<VertexSet>> {
        let checked = |members: Vec<Vertex>| match members.is_empty() {
            true => Err(LessonError::BadSet),
            false => Ok(VertexSet::new(&self.graph, self.members(members)?)),
        };
        sets.into_iter().map(checked).collect()
    }

    fn choice(
        &self,
        forced: Vec<Vertex>,
        banned: Vec<Vertex>,
    ) -> Result<(Vec<Vertex>, Vec<Vertex>)> {
        if forced.iter().any(|v| banned.contains(v)) {
            return Err(LessonError::BadChoice);
        }
        Ok((self.members(forced)?, self.members(banned)?))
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
