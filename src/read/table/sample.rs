//! The rows of a table from which its reading is worked out.

use super::rows::{Dialect, Row, Rows, SPACES, cell, width};
use hashbrown::HashSet;
use std::collections::BTreeMap;

const MAX_ROWS: usize = 1000;
const MAX_CELLS: usize = 200_000;
/// However long they are, fewer rows would tell nothing.
const MIN_ROWS: usize = 4;
/// A sorted file starts with one vertex and one moment, so runs of later rows are looked at too.
const LATER_RUNS: usize = 10;
const RUN_ROWS: usize = 50;

pub(crate) struct Sample<'a> {
    pub text: &'a str,
    pub dialect: Dialect,
    /// The first rows, and after [`spread`](Self::spread) some later ones.
    pub rows: Vec<Row<'a>>,
    /// How many of `rows` are the first.
    pub unbroken: usize,
    /// The text after the first rows.
    pub rest: &'a str,
}

impl<'a> Sample<'a> {
    /// Stops at a broken row, which reading will report.
    pub fn of(text: &'a str, dialect: Dialect) -> Self {
        let (mut source, mut rows, mut cells) = (Rows::new(text, dialect), Vec::new(), 0);
        let rest = loop {
            if rows.len() == MAX_ROWS || cells >= MAX_CELLS && rows.len() >= MIN_ROWS {
                break source.rest().trim_end();
            }
            let mut row = Row::new();
            if source.next_into(&mut row) != Ok(true) {
                break "";
            }
            cells += row.len();
            rows.push(row);
        };
        Self { text, dialect, unbroken: rows.len(), rows, rest }
    }

    /// Whether these are all the rows.
    pub fn is_whole(&self) -> bool {
        self.rest.is_empty()
    }

    /// Adds runs of rows from all over the rest, the last of them at its end.
    pub fn spread(mut self) -> Self {
        let (bytes, mut start) = (self.rest.as_bytes(), 0);
        let runs = if self.unbroken == MAX_ROWS { LATER_RUNS } else { 0 };
        let line_end = |at| memchr::memchr(b'\n', &bytes[at..]).map_or(bytes.len(), |to| at + to);
        for run in 1..=runs {
            let end = line_end(bytes.len() - bytes.len() / runs * (runs - run));
            let before = memchr::memrchr_iter(b'\n', &bytes[start..end]).nth(RUN_ROWS);
            let run = &self.rest[start + before.unwrap_or(0)..end];
            self.rows.extend(Self::of(run, self.dialect).rows);
            start = end;
        }
        self
    }

    /// The rows from the one at `first` on.
    pub fn from(&self, first: usize) -> &[Row<'a>] {
        self.rows.get(first..).unwrap_or_default()
    }

    pub fn widest(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// The comments above the table, without their marks.
    pub fn comments(&self) -> impl Iterator<Item = &'a str> {
        let lines = self.text.lines().map(str::trim).filter(|line| !line.is_empty());
        lines.map_while(|line| Some(line.strip_prefix(['#', '%'])?.trim_start()))
    }

    /// The first word of the first comment, where KONECT says what kind of graph follows.
    pub fn banner(&self) -> &'a str {
        self.comments().next().and_then(|line| line.split_whitespace().next()).unwrap_or_default()
    }

    pub fn is_bipartite(&self) -> bool {
        self.banner().eq_ignore_ascii_case("bip")
    }

    pub fn is_by_spaces(&self) -> bool {
        self.dialect.delimiter == SPACES
    }
}

/// The commonest width; the larger on a tie.
pub(crate) fn usual_width(rows: &[Row]) -> usize {
    widths(rows).into_iter().max_by_key(|&(_, count)| count).map_or(0, |(width, _)| width)
}

/// How many rows have each width.
pub(crate) fn widths(rows: &[Row]) -> BTreeMap<usize, usize> {
    let mut counts = BTreeMap::new();
    rows.iter().for_each(|row| *counts.entry(width(row)).or_default() += 1);
    counts
}

/// A row's cells, without the empty ones.
pub(crate) fn filled<'a>(row: &'a Row) -> impl Iterator<Item = &'a str> {
    row.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
}

/// A column's cells, without the empty ones.
pub(crate) fn column<'a>(rows: &'a [Row], index: usize) -> impl Iterator<Item = &'a str> {
    rows.iter().map(move |row| cell(row, index)).filter(|cell| !cell.is_empty())
}

/// The distinct values of some columns.
pub(crate) fn values<'a>(rows: &'a [Row], columns: &[usize]) -> HashSet<&'a str> {
    columns.iter().flat_map(|&index| column(rows, index)).collect()
}
