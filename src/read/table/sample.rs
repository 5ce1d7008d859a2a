//! The first rows of a table, from which its layout is worked out.

use super::rows::{Dialect, Row, Rows, cell, width};
use std::collections::{BTreeMap, HashSet};

const MAX_ROWS: usize = 1000;
const MAX_CELLS: usize = 200_000;

pub(super) struct Sample<'a> {
    pub rows: Vec<Row<'a>>,
    /// Whether these are all the rows.
    pub is_whole: bool,
}

impl<'a> Sample<'a> {
    /// Stops at a broken row, which reading will report.
    pub fn of(text: &'a str, dialect: Dialect) -> Self {
        let (mut source, mut rows, mut cells) = (Rows::new(text, dialect), Vec::new(), 0);
        while rows.len() < MAX_ROWS && cells < MAX_CELLS {
            let mut row = Row::new();
            if source.next_into(&mut row) != Ok(true) {
                return Self { rows, is_whole: true };
            }
            cells += row.len();
            rows.push(row);
        }
        Self { rows, is_whole: false }
    }
}

/// The commonest width; the larger on a tie.
pub(super) fn usual_width(rows: &[Row]) -> usize {
    widths(rows).into_iter().max_by_key(|&(_, count)| count).map_or(0, |(width, _)| width)
}

/// How many rows have each width.
pub(super) fn widths(rows: &[Row]) -> BTreeMap<usize, usize> {
    let mut counts = BTreeMap::new();
    rows.iter().for_each(|row| *counts.entry(width(row)).or_default() += 1);
    counts
}

/// A column's cells, without the empty ones.
pub(super) fn column<'a>(rows: &'a [Row], index: usize) -> impl Iterator<Item = &'a str> {
    rows.iter().map(move |row| cell(row, index)).filter(|cell| !cell.is_empty())
}

/// The distinct values of some columns.
pub(super) fn values<'a>(rows: &'a [Row], columns: &[usize]) -> HashSet<&'a str> {
    columns.iter().flat_map(|&index| column(rows, index)).collect()
}
