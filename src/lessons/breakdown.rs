//! The objective, term by term, for any sets: in the order given, and even if some are equal.

use super::{LessonEngine, LessonName, Result};
use crate::graph::{Subgraph, Vertex, VertexSet, overlap_matrix};
use crate::solve::check_lambda;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Relation {
    Equal,
    Nested,
    Crossing,
    Disjoint,
}

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Pair {
    pub first: usize,
    pub second: usize,
    pub shared: Vec<Vertex>,
    pub relation: Relation,
    pub distance: f64,
}

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Breakdown {
    pub lambda: f64,
    pub sets: Vec<Subgraph>,
    pub pairs: Vec<Pair>,
    /// The sum over the sets.
    pub density: f64,
    /// The sum over the pairs.
    pub distance: f64,
    pub score: f64,
    /// The score less 2λ for each pair.
    pub net: f64,
}

impl Breakdown {
    pub fn new(sets: &[VertexSet], lambda: f64) -> Self {
        let overlaps = overlap_matrix(sets);
        let pair = |(first, second): (usize, usize)| {
            let (a, b) = (&sets[first], &sets[second]);
            let shared: Vec<_> = a.intersection(b).collect();
            let relation = match () {
                _ if a == b => Relation::Equal,
                _ if a.crosses(b) => Relation::Crossing,
                _ if shared.is_empty() => Relation::Disjoint,
                _ => Relation::Nested,
            };
            let distance = if a == b { 0.0 } else { 2.0 - overlaps[first][second] };
            Pair { first, second, shared, relation, distance }
        };
        let pairs: Vec<_> =
            (0..sets.len()).flat_map(|j| (0..j).map(move |i| (i, j))).map(pair).collect();
        let density = sets.iter().fold(0.0, |sum, set| sum + set.density().value());
        let distance = pairs.iter().fold(0.0, |sum, pair| sum + pair.distance);
        Self {
            lambda,
            sets: sets.iter().map(Subgraph::of).collect(),
            density,
            distance,
            score: density + lambda * distance,
            net: density - lambda * (2.0 * pairs.len() as f64 - distance),
            pairs,
        }
    }
}

impl LessonEngine {
    /// Scores sets that a student has built.
    pub fn breakdown(&self, sets: Vec<Vec<Vertex>>, lambda: f64) -> Result<Breakdown> {
        self.admit(LessonName::Objective)?;
        check_lambda(lambda)?;
        Ok(Breakdown::new(&self.sets(sets)?, lambda))
    }
}
