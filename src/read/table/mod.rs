//! Everything made of rows and cells: edge lists, CSV, TSV, sheets, matrices, adjacency lists, SIF.
//!
//! Such a file does not say what it is. `guess` scores its plausible readings, `shapes` carries out
//! the best, and `rivals` offers those that come close. [`ReadOptions`](super::ReadOptions) can ask
//! for any of them.

pub(super) mod cells;
mod describe;
mod guess;
pub(super) mod parsed;
mod reading;
mod rivals;
pub(super) mod rows;
pub(super) mod sample;
mod shapes;

pub(super) use parsed::{Resemblance, Table};
pub(super) use rivals::preview;
