//! The lesson on Charikar's peeling: the solver's run, and a student's own.

use super::{LessonEngine, LessonError, LessonName, Result};
use crate::densest::Cores;
use crate::graph::{Adjacency, Subgraph, Vertex, VertexSet};
use crate::steps::PeelTurn;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct PeelingTrace {
    pub turns: Vec<PeelTurn>,
    /// The turn whose set peeling returns.
    pub peak: usize,
    /// The solver's densest set, which peeling may have missed.
    pub densest: Subgraph,
    /// The density at the peak, over the highest.
    pub share: f64,
}

/// Removes the vertices of `order`, which must be distinct, and from then on the first vertex of
/// least degree. Costs O(nm), for the sake of keeping every turn.
pub(crate) fn peel_in_order(graph: &Adjacency, order: &[Vertex]) -> Vec<PeelTurn> {
    let mut left: Vec<_> = graph.vertices().collect();
    let mut turns = Vec::new();
    let mut record = None;
    loop {
        let degree = |&v: &Vertex| graph.neighbours(v).iter().filter(|u| left.contains(u)).count();
        let weakest = left.iter().copied().min_by_key(degree);
        let Some(removed) = order.get(turns.len()).copied().or(weakest) else {
            return turns;
        };
        let set = VertexSet::new(graph, left.clone());
        let is_record = Some(set.density()) >= record;
        record = record.max(Some(set.density()));
        let degrees = left.iter().map(|v| degree(v) as u32).collect();
        turns.push(PeelTurn { left: Subgraph::of(&set), degrees, is_record, removed });
        left.retain(|&v| v != removed);
    }
}

impl LessonEngine {
    pub fn peeling(&mut self) -> Result<PeelingTrace> {
        self.admit(LessonName::Peeling)?;
        let mut turns = Vec::new();
        Cores::peel_observed(&self.graph, &mut turns);
        self.peeling_of(turns)
    }

    /// The peeling that begins with a student's removals, right or wrong.
    pub fn peel_by_hand(&mut self, order: Vec<Vertex>) -> Result<PeelingTrace> {
        self.admit(LessonName::Peeling)?;
        self.members(order.clone())?;
        self.peeling_of(peel_in_order(&self.graph, &order))
    }

    fn peeling_of(&mut self, turns: Vec<PeelTurn>) -> Result<PeelingTrace> {
        let peak = turns.iter().rposition(|turn| turn.is_record).ok_or(LessonError::Edgeless)?;
        let densest = self.densest_set()?;
        let share = turns[peak].left.density / densest.density;
        Ok(PeelingTrace { turns, peak, densest, share })
    }
}
