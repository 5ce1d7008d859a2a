//! Rows without columns: lists of neighbours, SIF, edges as two rows, and names with spaces.

use super::evidence::*;
use super::frame::Frame;
use crate::read::TableShape;
use crate::read::table::shapes::adjacency::is_multiline;
use crate::read::table::shapes::spaced::{Runs, words};
use crate::read::table::{Reading, Row, cell, column, filled, values, width, widths};
use crate::read::text::{is_among, is_whole, number};
use hashbrown::HashSet;

const KNOWN_RELATIONS: &str = "pp pd pr rc cr gl pm mp interactsWith -- -> <-> - → =>";

/// Those of these shapes that something speaks for, or that are `given`.
pub(super) fn propose(frame: &Frame, given: Option<TableShape>) -> Vec<(Reading, Points)> {
    let rows = frame.body;
    // A name alone on the first line is no title, but a vertex without neighbours.
    let has_title = frame.sample.rows.iter().take(frame.base.skip).any(|row| !is_whole(&row[0]));
    let is_link = |word: &str| word.chars().all(|c| "<->–—→".contains(c));
    let is_bare = !has_title && share(rows, |row| filled(row).any(is_link)) < 0.9;
    let are_ends_named = frame.named_pairs.first().is_some_and(|ends| ends.contains(&1));
    let is_sif = !has_title && !are_ends_named && is_sif(rows);
    let shapes = [
        (TableShape::Adjacency, when(is_bare && !are_ends_named && !is_sif, adjacency(frame))),
        (TableShape::Sif, when(is_sif, RELATIONS)),
        (TableShape::Transposed, when(!frame.base.header, transposed(rows))),
        (
            TableShape::Spaced,
            when(is_bare && frame.sample.is_by_spaces() && is_spaced(rows), SPACED_NAMES),
        ),
    ];
    let likely =
        shapes.into_iter().filter(|&(shape, points)| points != 0.0 || given == Some(shape));
    likely.map(|(shape, points)| (frame.reading(|r| r.shape = shape), points)).collect()
}

fn further_cells<'a>(rows: &'a [Row]) -> impl Iterator<Item = &'a str> {
    rows.iter().flat_map(|row| row.iter().skip(2)).map(|cell| &**cell).filter(|c| !c.is_empty())
}

fn adjacency(frame: &Frame) -> Points {
    let rows = frame.body;
    let (widths, names) = (widths(rows), values(rows, &[0, 1]));
    let widest = widths.keys().last().copied().unwrap_or(0);
    let has_row_each = widest > 1 && frame.columns[0].is_key();
    let has_colon =
        |row: &Row| row[0].ends_with(':') || row[0].contains(": ") || cell(row, 1) == ":";
    if is_multiline(rows) || has_row_each && rows.iter().chain(frame.header).all(has_colon) {
        return when(!frame.base.header, MARKED_LISTS);
    }
    let known = share(further_cells(rows), |cell| names.contains(cell));
    let are_words = widest > 2 && further_cells(rows).all(|cell| number(cell).is_none());
    let has_no_repeat = |row: &Row| filled(row).collect::<HashSet<_>>().len() == width(row);
    if widths.len() == 1 {
        let are_nearest = has_row_each && known > 0.9 && share(rows, has_no_repeat) > 0.95;
        let points = if are_words || widest > 4 { RAGGED_NAMES } else { EVEN_NAMES };
        return when(are_nearest && !frame.base.header, points) * trust(rows.len());
    }
    let are_names = if are_words {
        // The last vertices of a short list may appear nowhere else, nor need those of a long one.
        let are_alike = frame.columns[1..].iter().take(2).all(|c| c.is_like(&frame.columns[0]));
        known >= 0.5
            || has_row_each
                && are_alike
                && frame.columns[0].numbers.is_empty()
                && !frame.columns[2].is_flag()
    } else {
        // Numbers may be weights, so it takes more: one row a vertex, and rows of many lengths.
        let signs = [widths.len() > 2, widest > 3, known == 1.0].into_iter().filter(|&holds| holds);
        has_row_each && signs.count() >= 2 && (known == 1.0 || further_cells(rows).all(is_whole))
    };
    when(are_names, RAGGED_NAMES + when(frame.base.header, SHORT_ROW))
}

fn is_sif(rows: &[Row]) -> bool {
    let (widths, relations, sources) = (widths(rows), values(rows, &[1]), values(rows, &[0]));
    let is_relation = |word: &&str| number(word).is_none() && !sources.contains(word);
    let are_known = relations.iter().all(|relation| is_among(relation, KNOWN_RELATIONS));
    // A few numbers are more likely weights, which meet the ids by chance.
    let are_few = relations.len() * 2 <= column(rows, 1).count()
        && relations.len() < values(rows, &[2]).len();
    !widths.contains_key(&2)
        && !relations.is_empty()
        && (widths.len() > 1 || widths.contains_key(&3))
        && relations.iter().all(is_relation)
        && (are_known || are_few && further_cells(rows).any(|target| sources.contains(target)))
}

fn transposed(rows: &[Row]) -> Points {
    let ([first, second] | [first, second, _]) = rows else { return 0.0 };
    let (sources, size) = (filled(first).collect::<HashSet<_>>(), width(first));
    let meet = size > 4 && filled(second).any(|name| sources.contains(name));
    let points = if sources.len() < size || size > 7 { TWO_LONG_ROWS } else { TWO_ROWS };
    when(rows.iter().all(|row| filled(row).count() == size) && (meet || size > 10), points)
}

fn is_spaced(rows: &[Row]) -> bool {
    let lines: Vec<_> = rows.iter().map(words).collect();
    let is_long = |words: &&Vec<&str>| words.len() > 2;
    if !lines.iter().filter(is_long).flatten().any(|word| number(word).is_none()) {
        return false;
    }
    let mut runs = Runs::default();
    lines.iter().for_each(|words| runs.add(words));
    let has_spaced_name = |words: &Vec<&str>| {
        runs.cut(words).into_iter().flatten().any(|name| name.contains(' ') && runs.is_name(&name))
    };
    let starts_several_rows = values(rows, &[0]).len() < rows.len();
    rows.iter().all(|row| filled(row).any(|word| word.starts_with('{')))
        || starts_several_rows && share(lines.iter().filter(is_long), has_spaced_name) > 0.4
}
