//! Top-k overlapping densest subgraphs.

mod bound;
mod densest;
mod error;
mod exact;
mod graph;
mod paper;
mod random;
mod read;
#[cfg(test)]
mod testing;

pub use error::Error;
pub use graph::{Answer, Graph, Interval, Subgraph};
pub use read::ReadError;
