//! Exercises: each is made from a seed, answered by building something, and judged with a reason.
//!
//! A judge tests what makes an answer right, and never compares it with the solution, so every right
//! answer passes. Links and printed sheets name an exercise by its seed: keep the generators stable.

mod break_point;
mod chain;
mod cliques;
mod cut;
mod fool_peeling;
mod graphs;
mod mix;
mod peel;
mod sets;
mod task;
#[cfg(test)]
mod tests;
mod words;

use crate::lessons::Result;
use crate::random::Random;
use serde::Deserialize;
#[cfg(feature = "lessons")]
pub(crate) use task::Task;
pub(crate) use task::{Attempt, Exercise, Verdict};

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "lessons", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ExerciseName {
    Peel,
    Cut,
    Distinct,
    Crossing,
    BreakPoint,
    Cliques,
    FoolPeeling,
    Mix,
    Chain,
}

impl Exercise {
    /// Draws instances until one is worth asking, which takes some dozens on average.
    pub fn new(name: ExerciseName, seed: u32) -> Self {
        let draw = match name {
            ExerciseName::Peel => peel::draw,
            ExerciseName::Cut => cut::draw,
            ExerciseName::Distinct => sets::draw_distinct,
            ExerciseName::Crossing => sets::draw_crossing,
            ExerciseName::BreakPoint => break_point::draw,
            ExerciseName::Cliques => cliques::draw,
            ExerciseName::FoolPeeling => fool_peeling::draw,
            ExerciseName::Mix => mix::draw,
            ExerciseName::Chain => chain::draw,
        };
        let mut random = Random::new((name as u64) << 32 | u64::from(seed));
        loop {
            if let Some(exercise) = draw(&mut random) {
                return exercise;
            }
        }
    }

    pub fn check(&self, attempt: &Attempt) -> Result<Verdict> {
        (self.judge)(attempt)
    }
}
