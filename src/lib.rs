//! Top-k overlapping densest subgraphs, after Dondi, Hosseinzadeh, Mauri and Zoppis: k distinct
//! dense sets of vertices that may overlap, with λ as the price of overlap.
//!
//! Read a [`Graph`], give it to a [`Solver`], and ask with [`Settings`].
//!
//! ```
//! use topdense::{Graph, Settings, Solver};
//!
//! // Two triangles that share c.
//! let graph = Graph::read(b"a b\nb c\nc a\nc d\nd e\ne c", "bowtie.txt")?;
//! let mut solver = Solver::new(&graph);
//!
//! let cheap = solver.solve(&Settings::new(2, 1.0))?;
//! assert_eq!(cheap.subgraphs[0].vertices, [0, 1, 2]);
//! assert_eq!(cheap.subgraphs[1].vertices, [2, 3, 4]);
//! assert_eq!(cheap.net, 2.0 - 1.0 / 9.0);
//!
//! let dear = solver.solve(&Settings::new(2, 10.0))?;
//! assert_eq!(dear.overlap, 0.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bound;
mod densest;
mod error;
mod exact;
#[cfg(any(test, feature = "lessons"))]
mod exercises;
mod graph;
#[cfg(any(test, feature = "page"))]
mod layout;
#[cfg(any(test, feature = "lessons"))]
mod lessons;
mod paper;
mod random;
mod read;
mod search;
mod solve;
mod steps;
#[cfg(any(test, feature = "page"))]
mod story;
#[cfg(test)]
mod testing;
#[cfg(feature = "wasm")]
mod wasm;
mod write;

pub use error::Error;
pub use graph::{
    Answer, Attribute, AttributeValue, Comparison, Graph, Interval, KnownGroup, Match, Subgraph,
    WeightScale,
};
pub use read::{
    Annotations, ReadError, ReadOptions, TablePreview, TableReading, TableShape, WeightSource,
};
pub use solve::{Algorithm, MAX_K, Settings, Solver};
pub use write::WriteError;
