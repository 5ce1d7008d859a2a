//! Answers that follow λ: greedy peeling, local search, and the sweep over all λ.

mod classes;
mod climb;
mod envelope;
mod instance;
mod kicks;
mod local;
#[cfg(any(test, feature = "lessons"))]
mod moves;
mod peeling;
mod range;
mod recombine;
mod run;
mod schedule;
mod state;
mod sweep;
#[cfg(test)]
mod tests;

#[cfg(any(test, feature = "page"))]
pub(crate) use envelope::Piece;
pub(crate) use instance::Instance;
#[cfg(feature = "page")]
pub(crate) use local::Task;
#[cfg(any(test, feature = "lessons"))]
pub(crate) use moves::settle;
pub(crate) use peeling::Peeler;
pub(crate) use range::LambdaRange;
pub(crate) use run::{Search, full_search};
pub(crate) use sweep::Sweep;
