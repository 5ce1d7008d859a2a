//! Rows to vertices and edges, once the reading is settled. Nothing here guesses the shape.

pub(super) mod adjacency;
pub(super) mod edges;
mod ends;
pub(super) mod extent;
pub(super) mod matrix;
pub(super) mod spaced;
pub(super) mod transposed;
