//! The lesson on Charikar's peeling: the solver's run, and a student's own.

use super::{LessonEngine, LessonError, LessonName, Result};
use crate::densest::{Cores, remainder};
use crate::graph::{Adjacency, Density, Subgraph, Vertex};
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
    let (mut turns, mut gone) = (Vec::new(), Vec::new());
    let (mut units, mut record) = (graph.total_units(), None);
    loop {
        let (left, degrees) = remainder(graph, &gone, units);
        let weakest = left.vertices.iter().zip(&degrees).min_by_key(|&(_, degree)| degree);
        let Some(&removed) = order.get(gone.len()).or(weakest.map(|(v, _)| v)) else {
            return turns;
        };
        let density = Some(Density::new(units, left.vertices.len()));
        turns.push(PeelTurn { left, degrees, is_record: density >= record, removed });
        record = record.max(density);
        units -= graph.units_into(removed, |u| !gone.contains(&u));
        gone.push(removed);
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
