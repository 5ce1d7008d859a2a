//! Rows without columns: lists of neighbours, SIF, edges as two rows, and names with spaces.

use super::evidence::{Points, shape::*, share, total, trust, when};
use super::frame::Frame;
use crate::read::TableShape;
use crate::read::table::rows::{Row, cell, width};
use crate::read::table::sample::{column, filled, values, widths};
use crate::read::table::shapes::adjacency::is_multiline;
use crate::read::table::shapes::spaced::{Runs, words};
use crate::read::table::shapes::transposed::are_named;
use crate::read::text::parse::{is_among, is_whole, number};
use hashbrown::HashSet;

const KNOWN_RELATIONS: &str = "pp pd pr rc cr gl pm mp interactsWith -- -> <-> - → =>";

/// Each of these shapes, with its points. [`NEIGHBOURS`] if nothing speaks for it.
pub(super) fn score_shapes(frame: &Frame) -> [(TableShape, Points); 4] {
    // A name alone on the first line is a vertex without neighbours.
    let has_title = frame.sample.rows.iter().take(frame.base.skip).any(|row| !is_whole(&row[0]));

    let is_wide = frame.columns.len() > 2;
    let names_other_ends = frame.named_pairs.first().is_some_and(|(_, ends)| ends.contains(&1));
    [
        (TableShape::Adjacency, adjacency(frame.header, frame.body)),
        (TableShape::Sif, if names_other_ends || !is_wide { 0.0 } else { sif(frame.body) }),
        (TableShape::Transposed, transposed(frame)),
        (
            TableShape::Spaced,
            if frame.sample.is_by_spaces() && is_wide { spaced(frame.body) } else { 0.0 },
        ),
    ]
    .map(|(shape, points)| {
        (
            shape,
            NEIGHBOURS + points + total([(LISTS_BELOW_A_TITLE, when(has_title && points > 0.0))]),
        )
    })
}

fn further_cells<'a>(rows: &'a [Row]) -> impl Iterator<Item = &'a str> {
    rows.iter().flat_map(|row| row.iter().skip(2)).map(|cell| &**cell).filter(|c| !c.is_empty())
}

/// Whether the rows have a dash or an arrow between their words.
fn have_links(rows: &[Row]) -> bool {
    let is_link = |word: &str| word.chars().all(|c| "<->–—→".contains(c));
    share(rows, |row| filled(row).any(is_link)) > 0.9
}

fn adjacency(header: Option<&Row>, rows: &[Row]) -> Points {
    // That of `a b {'weight': 3}` ends no name.
    let has_colon = |row: &Row| {
        (row[0].ends_with(':') || row[0].contains(": ") || cell(row, 1) == ":")
            && !row[0].contains(" {'")
    };
    if header.is_some_and(has_colon) {
        return 0.0;
    }
    let (widths, names) = (widths(rows), values(rows, &[0, 1]));
    let widest = widths.keys().last().copied().unwrap_or(0);
    let has_row_each = values(rows, &[0]).len() == rows.len();
    let known = share(further_cells(rows), |cell| names.contains(cell));
    let are_words = widest > 2 && further_cells(rows).all(|cell| number(cell).is_none());
    // The last vertices of a short list may appear nowhere else.
    let is_letter = |cell: &str| cell.chars().count() == 1 && cell.chars().all(char::is_alphabetic);
    let are_names = if are_words {
        known >= 0.5 || rows.iter().flat_map(filled).all(is_letter)
    } else {
        // Numbers may be weights, so it takes more: one row a vertex, and rows of many lengths.
        let signs = [widths.len() > 2, widest > 3, known == 1.0].into_iter().filter(|&holds| holds);
        has_row_each && signs.count() >= 2 && (known == 1.0 || further_cells(rows).all(is_whole))
    };
    let has_no_repeat = |row: &Row| filled(row).collect::<HashSet<_>>().len() == width(row);
    let are_nearest = has_row_each && known > 0.9 && share(rows, has_no_repeat) > 0.95;
    if is_multiline(rows) || widest > 0 && has_row_each && rows.iter().all(has_colon) {
        return COLONS;
    }
    total([
        (LISTS_BELOW_A_HEADER, when(header.is_some())),
        (RAGGED_NAMES, when(widths.len() > 1 && are_names && !have_links(rows))),
        (EVEN_NAMES, when(widths.len() == 1 && are_nearest) * trust(rows.len())),
        (
            EVEN_NAMES,
            when(widths.len() == 1 && are_nearest && (are_words || widest > 4)) * trust(rows.len()),
        ),
    ])
}

fn sif(rows: &[Row]) -> Points {
    let (widths, relations, sources) = (widths(rows), values(rows, &[1]), values(rows, &[0]));
    let could_be = !widths.contains_key(&2)
        && !relations.is_empty()
        && (widths.len() > 1 || widths.contains_key(&3))
        && relations.is_disjoint(&sources)
        && relations.iter().all(|relation| number(relation).is_none())
        && further_cells(rows).all(|target| !relations.contains(target));
    let are_known = || relations.iter().all(|relation| is_among(relation, KNOWN_RELATIONS));
    let are_few = relations.len() * 2 <= column(rows, 1).count();
    // A few numbers are more likely weights, which meet the ids by chance.
    let is_name =
        |target: &str| number(target).is_none() || values(rows, &[2]).len() > relations.len();
    let ends_meet =
        || further_cells(rows).find(|target| sources.contains(target)).is_some_and(is_name);
    total([(RELATIONS, when(could_be && (are_known() || are_few && ends_meet())))])
}

fn transposed(frame: &Frame) -> Points {
    let ([first, second] | [first, second, _]) = frame.body else { return 0.0 };
    let (sources, size) = (filled(first).collect::<HashSet<_>>(), width(first));
    let are_even = frame.body.iter().all(|row| filled(row).count() == size && width(row) == size);
    let meet = filled(second).any(|name| sources.contains(name));
    let recur = sources.len() < size || are_named([first, second]);
    let length = trust(size + if recur { 3 } else { 0 });
    total([(
        TWO_LONG_ROWS,
        when(are_even && size > 3 && (meet || size > 10) && !frame.base.header) * length,
    )])
}

fn spaced(rows: &[Row]) -> Points {
    let lines: Vec<_> = rows.iter().map(words).collect();
    let is_long = |words: &Vec<&str>| words.len() > 2;
    let has_words = |words: &Vec<&str>| words.iter().any(|word| number(word).is_none());

    if !lines.iter().any(is_long) || have_links(rows) || share(&lines, has_words) < 0.5 {
        return 0.0;
    }
    let mut runs = Runs::default();
    lines.iter().for_each(|words| runs.add(words));
    let has_spaced_name = |words: &Vec<&str>| {
        runs.cut(words).into_iter().flatten().any(|name| name.contains(' ') && runs.is_name(&name))
    };
    let have_attributes = rows.iter().all(|row| filled(row).any(|word| word.starts_with('{')));
    let starts_several_rows = values(rows, &[0]).len() < rows.len();
    total([
        (WORDS_BEFORE_ATTRIBUTES, when(have_attributes)),
        (
            SPACED_NAMES_RECUR,
            when(starts_several_rows)
                * 1.5
                * share(lines.iter().filter(|w| is_long(w)), has_spaced_name),
        ),
    ])
}
