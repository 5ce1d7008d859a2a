//! Checks a request and runs the chosen algorithm.

mod recent;
mod settings;
mod solver;
mod suggestion;
#[cfg(test)]
mod tests;
#[cfg(feature = "parallel")]
mod threads;

#[cfg(feature = "page")]
pub(crate) use recent::Recent;
#[cfg(any(test, feature = "page", feature = "lessons"))]
pub(crate) use settings::check_lambda;
pub use settings::{Algorithm, MAX_K, Settings};
pub use solver::Solver;
