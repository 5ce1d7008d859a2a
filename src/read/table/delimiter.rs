//! Works out what separates a table's cells.

use super::rows::{Dialect, Row, SPACES, cell, width};
use super::sample::{Sample, usual_width, widths};
use super::{adjacency, header};
use crate::read::words::is_whole;

/// Those that are rarer inside a name come first, and win a tie.
const MARKS: [u8; 4] = *b"\t;,|";

pub(super) fn detect(text: &str) -> u8 {
    let split = |delimiter| Sample::of(text, Dialect { delimiter, is_sheet: false }).rows;
    let by_spaces = split(SPACES);
    if adjacency::is_multiline(&by_spaces) {
        return SPACES;
    }
    let by_marks = MARKS.map(|mark| (mark, split(mark)));
    if let Some((mark, _)) = by_marks.iter().find(|(_, rows)| has_named_ends(rows)) {
        return *mark;
    }
    if header::find(&by_spaces).is_some_and(|(index, _)| {
        index == 0 && width(&by_spaces[0]) == usual_width(&by_spaces[1..])
    }) {
        return SPACES;
    }
    let cuts_quotes = |cell: &str| cell.starts_with('"') && cell.matches('"').count() % 2 == 1;
    let is_split = |row: &&Row| {
        row.iter().filter(|cell| !cell.is_empty()).count() > 1
            && !row.iter().any(|cell| cuts_quotes(cell))
    };
    let score = |rows: &[Row]| rows.iter().filter(is_split).count();
    let Some((mark, rows)) = by_marks.iter().rev().max_by_key(|(_, rows)| score(rows)) else {
        return SPACES;
    };
    let left_to_spaces = rows.iter().filter(|row| !is_split(row) && cell(row, 0).contains(' '));
    let is_even = |rows: &[Row]| widths(rows).len() == 1 && usual_width(rows) > 1;
    let spaces_fit_better = match mark {
        _ if score(rows) == 0 => !rows.iter().all(|row| row.len() > 1),
        _ if score(rows) < left_to_spaces.count() => true,
        // `1 2 0,5`, and NetworkX's `a b {'x': 1, 'y': 2}`.
        _ if rows.iter().all(|row| holds_an_edge(cell(row, 0))) => true,
        // Columns lined up with tabs, or tabs mixed with spaces.
        b'\t' => is_even(&by_spaces) && !is_even(rows) && !has_gaps_only(rows),
        // `a|1 b|2`.
        b'|' => is_even(&by_spaces) && usual_width(&by_spaces) < usual_width(rows),
        _ => false,
    };
    if spaces_fit_better { SPACES } else { *mark }
}

/// Whether a header names the two ends, and the rows below it are split as well.
fn has_named_ends(rows: &[Row]) -> bool {
    header::find(rows).is_some_and(|(index, _)| {
        let body = &rows[index + 1..];
        body.is_empty() || body.iter().any(|row| row.len() > 1)
    })
}

/// Whether all rows have the same cells, so that widths differ only by empty ones.
fn has_gaps_only(rows: &[Row]) -> bool {
    rows.iter().all(|row| row.len() == rows[0].len() && width(row) > 1)
}

fn holds_an_edge(first_cell: &str) -> bool {
    let words: Vec<_> = first_cell.split_whitespace().take(3).collect();
    match words[..] {
        [_, _, data] if data.starts_with('{') => true,
        [u, v, ..] => is_whole(u) && is_whole(v),
        _ => false,
    }
}
