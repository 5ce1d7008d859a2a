//! How much the rows look like a matrix, and whether its rows and columns are one kind.

use super::column::Column;
use super::evidence::*;
use super::frame::Frame;
use crate::read::TableShape;
use crate::read::table::shapes::extent::{Extent, FirstPass};
use crate::read::table::{
    Reading, Row, are_counting, cell, column, entry, filled, plain, values, width,
};
use crate::read::text::is_whole;
use hashbrown::HashSet;

/// A row of this many numbers is seldom an edge with its properties.
const WIDE: usize = 5;

/// Nothing, if the rows are far from a matrix and it is not `demanded`.
pub(super) fn propose(frame: &Frame, demanded: bool) -> Vec<(Reading, Points)> {
    let (mut first_pass, header) = (FirstPass::default(), frame.header);
    frame.unbroken().iter().for_each(|row| first_pass.add(row));
    let Extent { names, skipped, height, size, .. } = first_pass.extent(header);
    let (rows, key) = (&frame.unbroken()[..height], names.unwrap_or(0));
    let entries =
        || rows.iter().flat_map(|row| row.iter().skip(skipped).take(size)).map(|c| entry(c));
    let sound = share(entries(), |entry| entry.is_some());
    if !demanded && (sound < 0.75 || size < 2) {
        return Vec::new();
    }
    let at = |row: usize, column| entry(cell(&rows[row], skipped + column));
    let full_rows = share(rows, |row| row.len() >= skipped + size);
    let is_square =
        full_rows == 1.0 && (height == size || height < size && !frame.sample.is_whole());
    let is_hollow = (0..height.min(size)).all(|i| at(i, i) == Some(0.0));
    let is_regular =
        is_square && (is_hollow || (0..height).all(|i| (0..i).all(|j| at(i, j) == at(j, i))));
    let has_row_each =
        height > 1 && (names.is_none() || values(rows, &[key]).len() == column(rows, key).count());
    // Ragged rows of numbers are lists of neighbours, whatever the first of them looks like.
    let are_numbered = column(rows, key).all(is_whole);
    let is_framed =
        header.is_some() && names.is_some() && has_row_each && (full_rows > 0.5 || !are_numbered);
    let heads: HashSet<_> = header.into_iter().flatten().map(|name| plain(name)).collect();
    let named_rows = share(column(rows, key), |name| is_framed && heads.contains(&plain(name)));

    let columns = || frame.columns.iter().skip(skipped).take(size);
    // A matrix with a flaw is still one: reading will name the flaw, where edges would be nonsense.
    let has_entries = (sound == 1.0 && size > 2 || size >= WIDE)
        && has_row_each
        && frame.named_pairs.is_empty()
        && !columns().any(Column::holds_times);
    let is_binary = entries().flatten().all(|entry| entry == 0.0 || entry == 1.0);
    // The ends of an edge with many scores are never 0.
    let has_zeros = |c: &Column| c.cells.iter().any(|cell| entry(cell) == Some(0.0));
    let is_sparse =
        share(entries(), |entry| entry == Some(0.0)) > 0.3 && columns().take(2).all(has_zeros);
    let is_wide = is_framed || size >= WIDE;
    let by_entries = when(is_regular || is_square && size >= WIDE, SQUARE)
        + when(
            is_binary && (is_square || size > 3) || (is_binary || is_sparse) && is_wide,
            MANY_ZEROS,
        )
        + when(is_framed && size > WIDE, FRAMED_BY_NAMES);
    let has_names = key > 0 || starts_with_names(frame.sample.from(frame.base.skip));
    let points = MATRIX
        + when(has_entries, by_entries)
        + when(
            named_rows > 0.5 && size > 3 || named_rows == 1.0 && (size > 2 || heads.contains("")),
            ROWS_NAMED_AS_COLUMNS,
        )
        + when(header.is_some() != has_names, AGAINST_ITS_FIRST_ROW);

    let is_cut_short = height < size && is_hollow && skipped == 0;
    let two_kinds = !(is_square || is_cut_short || named_rows > 0.5);
    // A bare square may join two kinds, and a hollow oblong may be a square cut short.
    let is_unsure = if is_square { header.is_none() && !is_regular } else { !two_kinds };
    let matrix =
        |two_kinds| frame.reading(|r| (r.shape, r.two_kinds) = (TableShape::Matrix, two_kinds));
    let other = is_unsure.then(|| (matrix(true), points));
    [(matrix(two_kinds), points)].into_iter().chain(other).collect()
}

/// Whether the first row names the columns.
fn starts_with_names(rows: &[Row]) -> bool {
    let [first, body @ ..] = rows else { return false };
    let has_blank_corner = first[0].is_empty() && filled(first).count() + 1 == width(first);
    let has_word_in_corner = entry(&first[0]).is_none() && column(body, 0).all(is_whole);
    let repeats_first_column = body.len() > 2
        && body[0].len() > first.len()
        && column(body, 0).zip(first).all(|(row, column)| row == column);
    has_blank_corner
        || has_word_in_corner
        || repeats_first_column
        || first[1..].iter().any(|name| entry(name).is_none())
        || first.len() > 2 && are_counting(first)
}
