//! Everything made of rows and cells: edge lists, CSV, TSV, sheets, matrices, adjacency lists, SIF.
//!
//! Such a file does not say what it is. `guess` scores its plausible readings, `shapes` carries out
//! the best, and `rivals` offers those that come close. [`ReadOptions`](super::ReadOptions) can ask
//! for any of them.

mod cells;
mod describe;
mod guess;
mod parsed;
mod reading;
mod rivals;
mod rows;
mod sample;
mod shapes;

pub(super) use cells::{
    BRACKETS, are_counting, entry, find_column, names_in, plain, without_point,
};
pub(super) use parsed::{Resemblance, Table};
pub(super) use reading::Reading;
pub(super) use rivals::preview;
pub(super) use rows::{Dialect, Row, Rows, SPACES, cell, width};
pub(super) use sample::{Sample, column, filled, usual_width, values, widths};
