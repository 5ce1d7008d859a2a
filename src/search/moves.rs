//! The search's moves of one vertex on their own, for a lesson to watch.

use super::climb::{Climber, Pass};
use crate::graph::{Adjacency, VertexSet};
use crate::random::Random;
use crate::steps::{Move, Observer};

/// Moves one vertex at a time until no move gains. A move names its set by its place in `start`.
pub(crate) fn settle(
    graph: &Adjacency,
    start: &[VertexSet],
    lambda: f64,
    observer: &mut impl Observer<Move>,
) {
    let mut climber = Climber::new(graph.clone(), start.len(), lambda, Random::new(0));
    for (index, set) in start.iter().enumerate() {
        climber.assign(index, set.members());
    }
    let mut pass = |set| climber.pass_observed(set, Pass::Transfer, observer);
    while (0..start.len()).map(&mut pass).sum::<f64>() > 0.0 {}
}
