//! What the algorithms report to a lesson while they run.
//!
//! An algorithm takes an [`Observer`] of its own kind of event, and describes each event in a
//! closure. The solver passes [`Nobody`], for which the closures are compiled away.

use crate::graph::{Density, Subgraph, Vertex};
use serde::Serialize;

pub(crate) trait Observer<Event> {
    fn see(&mut self, event: impl FnOnce() -> Event);
}

pub(crate) struct Nobody;

impl<Event> Observer<Event> for Nobody {
    #[inline(always)]
    fn see(&mut self, _: impl FnOnce() -> Event) {}
}

/// Records every event. The caller bounds their number by the size of the graph.
impl<Event> Observer<Event> for Vec<Event> {
    fn see(&mut self, event: impl FnOnce() -> Event) {
        self.push(event());
    }
}

/// Counts events without making them.
impl<Event> Observer<Event> for usize {
    fn see(&mut self, _: impl FnOnce() -> Event) {
        *self += 1;
    }
}

/// One turn of Charikar's peeling.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct PeelTurn {
    pub left: Subgraph,
    /// The degree in `left` of each of its vertices.
    pub degrees: Vec<u32>,
    /// No earlier set was denser.
    pub is_record: bool,
    pub removed: Vertex,
}

/// One least cut of Goldberg's network.
#[cfg_attr(not(feature = "lessons"), allow(dead_code, reason = "only the lessons read it"))]
pub(crate) struct LeastCut {
    pub guess: Density,
    /// Whether each vertex is on the source's side.
    pub inside: Vec<bool>,
}

/// One choice of forced and banned vertices in the paper's Algorithm 3 or 4.
#[cfg(any(test, feature = "lessons"))]
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct TriedChoice {
    pub forced: Vec<Vertex>,
    pub banned: Vec<Vertex>,
    pub outcome: Outcome,
}

#[cfg(any(test, feature = "lessons"))]
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Outcome {
    /// The choice allows this one of the sets already taken.
    Skipped {
        allows: usize,
    },
    Solved {
        set: Subgraph,
        cuts: usize,
        is_record: bool,
    },
}

/// The fast listing of the k densest sets computed a least cut, from the start or as a repair.
pub(crate) struct ListingCut;

/// The paper's Algorithm 2.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum HalfEvent {
    /// Phase 1 took a set, which may cross an earlier one.
    Took { set: Subgraph, crosses: Option<usize> },
    /// Each candidate, densest first: Wᵢ or Wⱼ with a vertex added or dropped.
    Varied { of_wj: bool, vertex: Vertex, set: Subgraph, is_added: bool },
}

/// Galbrun, Gionis and Tatti's peeling for one set.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct GreedyTurn {
    pub left: Subgraph,
    /// The degree in `left` of each of its vertices.
    pub degrees: Vec<u32>,
    /// What is taken off each of those degrees.
    pub adjustments: Vec<f64>,
    /// Half the density of `left`, less λ times its overlaps with the chosen sets.
    pub worth: f64,
    /// `left` is a chosen set, so the sets one vertex away from it stand in for it.
    pub is_taken: bool,
    pub removed: Vertex,
}

/// A vertex joined a set or left it, which raised the net by `gain`.
#[cfg_attr(not(feature = "lessons"), allow(dead_code, reason = "only the lessons read it"))]
pub(crate) struct Move {
    pub set: usize,
    pub vertex: Vertex,
    /// It came from the only other set that held it.
    pub is_poached: bool,
    pub gain: f64,
}
