//! Top-k overlapping densest subgraphs.

mod error;
mod graph;
mod random;
#[cfg(test)]
mod testing;

pub use error::Error;
pub use graph::{Answer, Graph, Interval, Subgraph};
