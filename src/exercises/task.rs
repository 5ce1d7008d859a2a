//! What is asked, what a student answers, and what is said to that.

use super::words;
use crate::graph::{Adjacency, Subgraph, Vertex};
use crate::lessons::{LessonEngine, Result};
use crate::solve::check_lambda;
use serde::{Deserialize, Serialize};

/// Leaves room for a student who rounds each term to two places.
const TOLERANCE: f64 = 0.05;

/// What a student has built.
#[derive(Clone, Debug, Default, Deserialize, Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Attempt {
    /// Sets; or the one order of removals; or the edges drawn, two vertices each; or the forced
    /// vertices and the banned ones.
    pub lists: Vec<Vec<Vertex>>,
    pub lambda: Option<f64>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Verdict {
    pub is_right: bool,
    pub reason: String,
}

/// All that the page shows of an exercise.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Task {
    pub names: Vec<char>,
    pub edges: Vec<(Vertex, Vertex)>,
    /// The sets that the question is about.
    pub given: Vec<Subgraph>,
    /// The guess of `cut`, or the share that `fool-peeling` must get down to.
    pub number: f64,
    /// Each gives away more than the last.
    pub hints: Vec<String>,
    pub solution: Attempt,
}

type Judge = Box<dyn Fn(&Attempt) -> Result<Verdict>>;

pub(crate) struct Exercise {
    pub task: Task,
    pub(super) judge: Judge,
}

impl Task {
    pub(super) fn new(graph: &Adjacency, solution: Vec<Vec<Vertex>>, hints: Vec<String>) -> Self {
        Self {
            names: graph.vertices().map(words::name).collect(),
            edges: graph.edges().collect(),
            given: Vec::new(),
            number: 0.0,
            hints,
            solution: Attempt { lists: solution, lambda: None },
        }
    }
}

impl Attempt {
    /// The answer λ, to two places.
    pub(super) fn at(lambda: f64) -> Self {
        Self { lists: Vec::new(), lambda: Some((100.0 * lambda).round() / 100.0) }
    }

    pub(super) fn lambda(&self) -> Option<f64> {
        self.lambda.filter(|&given| check_lambda(given).is_ok())
    }

    pub(super) fn is_near(&self, lambda: f64) -> bool {
        self.lambda.is_some_and(|given| (given - lambda).abs() <= TOLERANCE * lambda)
    }

    /// The first list, if its vertices are the graph's and distinct.
    pub(super) fn first(&self, graph: &Adjacency) -> Result<Vec<Vertex>> {
        let list = self.lists.first().cloned().unwrap_or_default();
        LessonEngine::new(graph.clone()).members(list.clone()).map(|_| list)
    }
}

pub(super) fn right(reason: String) -> Result<Verdict> {
    Ok(Verdict { is_right: true, reason })
}

pub(super) fn wrong(reason: impl Into<String>) -> Result<Verdict> {
    Ok(Verdict { is_right: false, reason: reason.into() })
}
