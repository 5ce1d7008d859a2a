//! The densest subgraph, with forced and banned vertices, and the k densest distinct sets.

mod goldberg;
mod lawler;
mod listing;
mod network;
mod peel;
mod pool;
mod preflow;
mod queue;
mod repair;
#[cfg(test)]
mod tests;
mod tournament;

#[cfg(any(test, feature = "lessons"))]
pub(crate) use goldberg::densest_constrained;
pub(crate) use listing::{Densest, densest_set, k_densest};
pub(crate) use peel::{Cores, remainder};
pub(crate) use queue::DegreeQueue;
