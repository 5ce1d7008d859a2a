//! The lesson on answers that follow λ: greedy peeling, then moves of one vertex.

use super::breakdown::Breakdown;
use super::{K, LessonEngine, LessonName, Result};
use crate::Algorithm;
use crate::graph::Vertex;
use crate::search::{Peeler, settle};
use crate::steps::{GreedyTurn, Move};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct MoveTurn {
    pub vertex: Vertex,
    pub leaves: Option<usize>,
    pub joins: Option<usize>,
    pub gain: f64,
    pub after: Breakdown,
}

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct LambdaTrace {
    /// Algorithm 1.
    pub paper: Breakdown,
    /// One for each set.
    pub peelings: Vec<Vec<GreedyTurn>>,
    /// The sets in the order in which they were peeled.
    pub peeled: Breakdown,
    pub moves: Vec<MoveTurn>,
    pub search: Breakdown,
}

impl LessonEngine {
    pub fn lambda(&mut self) -> Result<LambdaTrace> {
        self.admit(LessonName::Lambda)?;
        let lambda = self.solver.default_lambda(K)?;
        let mut breakdown = |algorithm, lambda| -> Result<_> {
            Ok(Breakdown::new(self.solve(algorithm, K, lambda)?.sets(), lambda))
        };
        let (paper, search) =
            (breakdown(Algorithm::Densest, lambda)?, breakdown(Algorithm::Search, lambda)?);

        let graph = &*self.graph;
        let mut peeler = Peeler::new(graph, lambda);
        let mut peelings: Vec<_> = (0..K).map(|_| Vec::new()).collect();
        for turns in &mut peelings {
            peeler.choose_next_observed(graph, turns);
        }

        let mut sets = peeler.chosen().to_vec();
        let peeled = Breakdown::new(&sets, lambda);
        let mut moves = Vec::new();
        settle(graph, &sets, lambda, &mut moves);
        let replay = |Move { set, vertex, is_poached, gain }| {
            let (leaves, joins) = match sets[set].contains(vertex) {
                true => (Some(set), None),
                false => {
                    (sets.iter().position(|set| is_poached && set.contains(vertex)), Some(set))
                }
            };
            for changed in leaves.into_iter().chain(joins) {
                sets[changed] = sets[changed].toggled(graph, vertex);
            }
            MoveTurn { vertex, leaves, joins, gain, after: Breakdown::new(&sets, lambda) }
        };
        let moves = moves.into_iter().map(replay).collect();
        Ok(LambdaTrace { paper, peelings, peeled, moves, search })
    }
}
