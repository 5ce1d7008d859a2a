//! Top-k overlapping densest subgraphs.

mod bound;
mod densest;
mod error;
mod exact;
mod graph;
#[cfg(any(test, feature = "page"))]
mod lessons;
mod paper;
mod random;
mod read;
mod search;
mod solve;
mod steps;
#[cfg(test)]
mod testing;
#[cfg(feature = "wasm")]
mod wasm;
mod write;

pub use error::Error;
pub use graph::{Answer, Graph, Interval, Subgraph};
pub use read::{ReadError, ReadOptions, TablePreview, TableShape};
pub use solve::{Algorithm, MAX_K, Settings, Solver};
pub use write::WriteError;
