//! The lesson on the objective, and its game.

use super::breakdown::Breakdown;
use super::{K, LessonEngine, LessonError, LessonName, MOST_PROVED, Result};
use crate::Algorithm;
use crate::graph::VertexSet;
use serde::Serialize;
use std::cmp::Reverse;

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct ObjectiveTrace {
    /// A densest set, k times.
    pub copies: Breakdown,
    /// The k densest distinct sets.
    pub densest: Breakdown,
    /// One dense set, paired with three others in turn.
    pub nested: Breakdown,
    pub crossing: Breakdown,
    pub disjoint: Breakdown,
    /// Three sets that are dense although overlap costs a great deal.
    pub apart: Breakdown,
    pub rivals: Vec<Rival>,
}

/// An algorithm's entry in the game.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Rival {
    pub algorithm: Algorithm,
    pub breakdown: Breakdown,
}

impl LessonEngine {
    pub fn objective(&mut self) -> Result<ObjectiveTrace> {
        self.admit(LessonName::Objective)?;
        let lambda = self.solver.default_lambda(K)?;
        let densest = self.densest(K)?;
        let apart = self.solve(Algorithm::Search, K, 1e3 * lambda)?;
        let rivals = self.rivals(lambda)?;
        let (graph, best) = (&*self.graph, &densest.sets()[0]);
        let without_weakest = |set: &VertexSet| {
            let removals = set.toggle_densities(graph).filter(|&(v, _)| set.contains(v));
            let weakest = removals.max_by_key(|&(_, density)| density);
            weakest.map_or_else(|| set.clone(), |(v, _)| set.toggled(graph, v))
        };
        // The pairs need a vertex outside their first set.
        let is_everything = best.size() == graph.vertex_count();
        let base = if is_everything { without_weakest(best) } else { best.clone() };
        let rest = VertexSet::new(graph, graph.vertices().filter(|&v| !base.contains(v)).collect());
        let additions = rest.toggle_densities(graph).filter(|&(v, _)| base.contains(v));
        let bridge = additions.max_by_key(|&(v, density)| (density, Reverse(v)));
        let bridged = bridge.map_or_else(|| rest.clone(), |(v, _)| rest.toggled(graph, v));
        let paired = |other| Breakdown::new(&[base.clone(), other], lambda);
        Ok(ObjectiveTrace {
            copies: Breakdown::new(&vec![best.clone(); K], lambda),
            densest: Breakdown::new(densest.sets(), lambda),
            nested: paired(without_weakest(&base)),
            crossing: paired(bridged),
            disjoint: paired(rest),
            apart: Breakdown::new(apart.sets(), lambda),
            rivals,
        })
    }

    /// Every algorithm's answer; `exact` is left out where it would keep a student waiting.
    fn rivals(&mut self, lambda: f64) -> Result<Vec<Rival>> {
        let is_small = self.graph.vertex_count() <= MOST_PROVED;
        let mut rivals = Vec::new();
        for &algorithm in Algorithm::ALL.iter().filter(|&&a| is_small || a != Algorithm::Exact) {
            let breakdown = match self.solve(algorithm, K, lambda) {
                Err(LessonError::TooHard) => continue,
                family => Breakdown::new(family?.sets(), lambda),
            };
            rivals.push(Rival { algorithm, breakdown });
        }
        Ok(rivals)
    }
}
