//! How much the rows look like a matrix, and whether its rows and columns are one kind.

use super::column::Column;
use super::evidence::{Points, Scored, shape::*, share, total, trust, when};
use super::frame::Frame;
use crate::read::TableShape;
use crate::read::table::cells::{are_counting, entry, plain};
use crate::read::table::rows::{Row, cell, width};
use crate::read::table::sample::{column, values};
use crate::read::table::shapes::matrix::FirstPass;
use crate::read::text::parse::is_whole;
use hashbrown::HashSet;

/// A row of this many numbers is seldom an edge with its properties.
const WIDE: usize = 5;

/// Nothing, if the rows are far from a matrix and it is not `demanded`.
pub(super) fn propose(frame: &Frame, demanded: bool) -> Vec<Scored> {
    if !demanded && !frame.sample.is_whole() && frame.columns.len() < WIDE - 1 {
        return Vec::new();
    }
    let grid = Grid::of(frame);
    if !demanded && (grid.sound < 0.75 || grid.size < 2) {
        return Vec::new();
    }
    let by_entries = if frame.named_pairs.is_empty() { grid.by_entries() } else { 0.0 };
    let points = MATRIX + grid.by_names() + by_entries;
    let (two_kinds, is_certain) = grid.kinds();
    let other = points + if is_certain { SURE_OF_THE_KINDS } else { UNSURE_OF_THE_KINDS };
    let propose = |(points, two_kinds)| {
        frame.propose(points, |r| (r.shape, r.two_kinds) = (TableShape::Matrix, two_kinds))
    };
    [(points, two_kinds), (other, !two_kinds)].map(propose).into()
}

/// A frame's entries, without its names and totals.
struct Grid<'a> {
    frame: &'a Frame<'a>,
    rows: &'a [Row<'a>],
    /// How many columns lie before the entries, and how many hold them.
    skipped: usize,
    size: usize,
    /// The shares of the cells that are entries, and of the rows whose name heads a column.
    sound: f32,
    named_rows: f32,
}

impl<'a> Grid<'a> {
    fn of(frame: &'a Frame) -> Self {
        let (mut first_pass, header) = (FirstPass::default(), frame.header);
        frame.unbroken().iter().for_each(|row| first_pass.add(row));
        let skipped = usize::from(first_pass.has_name_column(header));
        let [total_rows, total_columns] = first_pass.totals();
        let rows = &frame.unbroken()[..frame.unbroken().len() - total_rows];
        let widest = rows.iter().chain(header).map(|row| width(row)).max().unwrap_or(0);
        let size = widest.saturating_sub(skipped + total_columns);
        let names: HashSet<_> = header.into_iter().flatten().map(|name| plain(name)).collect();
        let named_rows = share(column(rows, 0), |name| skipped > 0 && names.contains(&plain(name)));
        let grid = Self { frame, rows, skipped, size, sound: 0.0, named_rows };
        Self { sound: share(grid.entries(), |entry| entry.is_some()), ..grid }
    }

    fn entries(&self) -> impl Iterator<Item = Option<f64>> {
        let cells = self.rows.iter().flat_map(|row| row.iter().skip(self.skipped).take(self.size));
        cells.map(|cell| entry(cell))
    }

    fn at(&self, row: usize, column: usize) -> Option<f64> {
        entry(cell(&self.rows[row], self.skipped + column))
    }

    fn full_rows(&self) -> f32 {
        share(self.rows, |row| row.len() >= self.skipped + self.size)
    }

    /// As far as the rows seen can tell.
    fn is_square(&self) -> bool {
        let may_go_on = !self.frame.sample.is_whole() && self.rows.len() < self.size;
        self.full_rows() == 1.0 && (self.rows.len() == self.size || may_go_on)
    }

    fn is_hollow(&self) -> bool {
        (0..self.rows.len().min(self.size)).all(|i| self.at(i, i) == Some(0.0))
    }

    fn is_hollow_or_symmetric(&self) -> bool {
        let mirrors = |i| (0..i).all(|j| self.at(i, j) == self.at(j, i));
        self.is_square() && (self.is_hollow() || (0..self.rows.len()).all(mirrors))
    }

    /// Whether there are several rows, and no two of them have one name.
    fn has_a_row_each(&self) -> bool {
        let names = values(self.rows, &[0]).len();
        self.rows.len() > 1 && (self.skipped == 0 || names == 0 || names == self.rows.len())
    }

    fn is_framed(&self) -> bool {
        // Ragged rows of numbers are lists of neighbours, whatever the first of them looks like.
        let is_ragged = self.full_rows() < 0.5 && are_numbered(self.rows);
        self.frame.header.is_some() && self.skipped > 0 && self.has_a_row_each() && !is_ragged
    }

    /// Whether the header leaves the place above the rows' names empty.
    fn has_corner(&self) -> bool {
        self.frame.header.is_some_and(|names| names[0].is_empty() || names.len() <= self.size)
    }

    fn by_names(&self) -> Points {
        let Self { frame, size, named_rows, .. } = *self;
        let (all, most) = (named_rows == 1.0, named_rows > 0.5 && named_rows < 1.0);
        let has_names = starts_with_names(frame.sample.from(frame.base.skip));
        total([
            (
                ROWS_NAMED_AS_COLUMNS,
                when(self.is_framed() && all && (size > 2 || self.has_corner())),
            ),
            (MOST_ROWS_NAMED_AS_COLUMNS, when(self.is_framed() && most && size > 3)),
            (MATRIX_AGAINST_ITS_FIRST_ROW, when(frame.header.is_some() != has_names)),
        ])
    }

    fn by_entries(&self) -> Points {
        let columns = || self.frame.columns.iter().skip(self.skipped).take(self.size);
        // A matrix with a flaw is still one: reading will name the flaw, where edges would be nonsense.
        let is_numeric = self.sound == 1.0 || self.size >= WIDE;
        if !is_numeric || !self.has_a_row_each() || columns().any(Column::holds_times) {
            return 0.0;
        }
        let (is_square, is_framed) = (self.is_square(), self.is_framed());
        let has = |columns: usize| when(self.size >= columns);
        let is_binary = self.entries().flatten().all(|entry| entry == 0.0 || entry == 1.0);
        // The ends of an edge with many scores are never 0.
        let has_zeros =
            |c: &Column| c.numbers.len() < 3 || c.cells.iter().any(|c| entry(c) == Some(0.0));
        let is_sparse =
            share(self.entries(), |entry| entry == Some(0.0)) > 0.3 && columns().all(has_zeros);
        let corner = if self.has_corner() { 1.0 } else { 0.8 };
        total([
            (SQUARE, has(3) * when(is_square)),
            (HOLLOW_OR_SYMMETRIC, has(3) * when(self.is_hollow_or_symmetric())),
            (WIDE_SQUARE, has(WIDE) * when(is_square)),
            (ZEROS_AND_ONES, has(if is_framed || is_square { 3 } else { 4 }) * when(is_binary)),
            (
                SPARSE_COUNTS,
                has(if is_framed { 3 } else { WIDE })
                    * when(is_sparse && !is_binary)
                    * trust(self.rows.len() + 4),
            ),
            (FRAMED_BY_NAMES, has(WIDE + 1) * when(is_framed && !is_binary) * corner),
        ])
    }

    /// Whether the rows and columns are more likely two kinds, and whether that is beyond doubt.
    fn kinds(&self) -> (bool, bool) {
        if self.named_rows > 0.0 && !are_numbered(self.rows) {
            (false, true)
        } else if self.is_square() {
            (false, self.frame.header.is_some() || self.is_hollow_or_symmetric())
        } else if self.rows.len() < self.size
            && self.is_hollow()
            && (self.skipped == 0 || self.named_rows > 0.0)
        {
            // More likely a square that is cut short.
            (false, false)
        } else {
            (true, true)
        }
    }
}

fn are_numbered(body: &[Row]) -> bool {
    column(body, 0).all(is_whole)
}

/// Whether the first row names the columns.
fn starts_with_names(rows: &[Row]) -> bool {
    let [first, body @ ..] = rows else { return false };
    let repeats_first_column = |skipped: usize| {
        body.len() > 2
            && column(body, 0).zip(&first[skipped..]).all(|(row, column)| row == column)
            && values(body, &[0]).len() == body.len()
            && body.len() + skipped <= first.len()
    };
    let has_blank_corner =
        first[0].is_empty() && first[1..width(first)].iter().all(|name| !name.is_empty());
    let has_words = first[1..].iter().any(|name| entry(name).is_none());
    let has_word_above_numbers =
        entry(&first[0]).is_none() && are_numbered(body) && first.len() > 3;
    let numbers_the_columns =
        (first.len() == body.len() || first.len() > body.len().max(20) || first.len() > WIDE)
            && are_counting(first);
    has_blank_corner
        || has_words
        || has_word_above_numbers
        || numbers_the_columns
        || repeats_first_column(0) && body[0].len() > first.len()
        || repeats_first_column(1) && entry(&first[0]).is_none()
}
