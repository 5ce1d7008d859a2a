//! The lessons that force and ban vertices: Algorithm 3, and Algorithm 2 with 4.
//!
//! Sets often tie in density, and the paper leaves the choice among them open. So that a lesson
//! ends on the solver's answer, each round starts from the sets that the solver's rule picks.

use super::breakdown::Breakdown;
use super::lawler::{Part, splits};
use super::peeling::peel_in_order;
use super::{HALF_K, K, LessonEngine, LessonName, Result};
use crate::densest::{Cores, densest_constrained, densest_set, k_densest};
use crate::graph::{Subgraph, Vertex, VertexSet};
use crate::paper::{algorithm_3, algorithm_4, breach, half_observed};
use crate::steps::{HalfEvent, Nobody, Outcome, TriedChoice};
use serde::Serialize;

/// One solution of Densest-Distinct-Subgraph.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Round {
    pub choices: Vec<TriedChoice>,
    pub found: Subgraph,
}

/// The min cuts that each method spends on the sets after the first.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct CutCounts {
    pub algorithm3: usize,
    pub lawler: usize,
    pub solver: usize,
}

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct DistinctTrace {
    pub listed: Vec<Subgraph>,
    /// One for each set after the first.
    pub rounds: Vec<Round>,
    pub splits: Vec<Vec<Part>>,
    pub cuts: CutCounts,
}

/// What a student's choice of forced and banned vertices does.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct ChoiceResult {
    /// For each given set, a vertex at which it breaks the choice.
    pub breaches: Vec<Option<Vertex>>,
    /// A densest set that obeys the choice, unless every vertex is banned.
    pub best: Option<Subgraph>,
}

/// Old sets, to be ruled out by a choice that `wanted` obeys.
#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct Puzzle {
    pub old: Vec<Subgraph>,
    pub wanted: Subgraph,
    /// A smallest such choice.
    pub forced: Vec<Vertex>,
    pub banned: Vec<Vertex>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
pub(crate) struct HalfTrace {
    pub events: Vec<HalfEvent>,
    /// The sets in the order in which they were added.
    pub answer: Breakdown,
    /// The k densest sets, whose densities no family exceeds.
    pub densest: Breakdown,
    /// Five sets of which no two cross, and four of which every two do.
    pub chain: Puzzle,
    pub crossing: Puzzle,
}

impl Round {
    fn run(algorithm: impl FnOnce(&mut Vec<TriedChoice>) -> Option<VertexSet>) -> Option<Self> {
        let mut choices = Vec::new();
        let found = Subgraph::of(&algorithm(&mut choices)?);
        Some(Self { choices, found })
    }
}

impl LessonEngine {
    pub fn distinct(&self) -> Result<DistinctTrace> {
        self.admit(LessonName::Distinct)?;
        let graph = &*self.graph;
        let cores = Cores::peel(graph);
        let mut cuts = CutCounts { algorithm3: 0, lawler: 0, solver: 0 };
        let first = densest_set(graph, &cores);
        let sets = k_densest(graph, &cores, &first, K, &mut |_| {}, &mut cuts.solver)?;
        let round = |t| Round::run(|choices| algorithm_3(graph, &sets[..t], choices));
        let rounds: Vec<_> = (1..K).filter_map(round).collect();
        for choice in rounds.iter().flat_map(|round| &round.choices) {
            if let Outcome::Solved { cuts: spent, .. } = choice.outcome {
                cuts.algorithm3 += spent;
            }
        }
        let splits = splits(graph, &sets, &mut cuts.lawler);
        let listed = sets.iter().map(Subgraph::of).collect();
        Ok(DistinctTrace { listed, rounds, splits, cuts })
    }

    pub fn try_choice(
        &self,
        sets: Vec<Vec<Vertex>>,
        forced: Vec<Vertex>,
        banned: Vec<Vertex>,
    ) -> Result<ChoiceResult> {
        self.admit(LessonName::Distinct)?;
        let (forced, banned) = self.choice(forced, banned)?;
        let best = densest_constrained(&self.graph, &forced, &banned, &mut Nobody);
        Ok(ChoiceResult {
            breaches: self.sets(sets)?.iter().map(|set| breach(set, &forced, &banned)).collect(),
            best: best.as_ref().map(Subgraph::of),
        })
    }

    pub fn half(&mut self) -> Result<HalfTrace> {
        self.admit(LessonName::Half)?;
        let (densest, lambda) = (self.densest(HALF_K)?, self.solver.default_lambda(HALF_K)?);
        let mut events = Vec::new();
        half_observed(&self.graph, densest.sets(), &mut events);
        let added = events.iter().filter_map(|event| match event {
            HalfEvent::Took { set, .. } | HalfEvent::Varied { set, is_added: true, .. } => {
                Some(set.vertices.clone())
            }
            _ => None,
        });
        let answer = Breakdown::new(&self.sets(added.collect())?, lambda);
        let (chain, crossing) = self.puzzles();
        Ok(HalfTrace {
            events,
            answer,
            densest: Breakdown::new(densest.sets(), lambda),
            chain,
            crossing,
        })
    }

    /// Algorithm 4's rounds, one for each set of Phase 1 after the first.
    pub fn phase_one(&mut self) -> Result<Vec<Round>> {
        let is_taken = |event: &&HalfEvent| matches!(event, HalfEvent::Took { .. });
        let count = self.half()?.events.iter().filter(is_taken).count();
        let densest = self.densest(HALF_K)?;
        let round = |t| Round::run(|tried| algorithm_4(&self.graph, &densest.sets()[..t], tried));
        Ok((1..count).filter_map(round).collect())
    }

    /// Both are made of the vertices that peeling keeps longest, which tend to lie together.
    fn puzzles(&self) -> (Puzzle, Puzzle) {
        let graph = &*self.graph;
        let core: Vec<_> =
            peel_in_order(graph, &[]).iter().rev().map(|turn| turn.removed).collect();
        let pick = |places: &[usize]| places.iter().map(|&at| core[at]).collect::<Vec<_>>();
        let set = |places: &[usize]| Subgraph::of(&VertexSet::new(graph, pick(places)));
        let puzzle = |old: &[&[usize]], wanted, forced, banned| Puzzle {
            old: old.iter().copied().map(set).collect(),
            wanted: set(wanted),
            forced: pick(forced),
            banned: pick(banned),
        };
        let chain: [&[usize]; 5] = [&[2], &[0, 1], &[0, 1, 2, 3], &[0, 1, 2, 3, 4], &[5]];
        let crossing: [&[usize]; 4] = [&[1, 2, 3], &[0, 2, 3], &[0, 1, 3], &[0, 1, 2]];
        (
            puzzle(&chain, &[0, 1, 2], &[0, 2], &[3]),
            puzzle(&crossing, &[0, 1, 2, 3], &[0, 1, 2, 3], &[]),
        )
    }
}
