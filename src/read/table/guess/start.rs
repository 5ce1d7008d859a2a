//! Where a table starts: below a title or a line of counts, with a header or without.

use super::column::{Column, form, is_date};
use super::evidence::*;
use super::frame::Frame;
use super::vocabulary::{NOUNS, PROPERTIES, THINGS, names_ends};
use crate::read::table::{Row, Sample, are_counting, cell, filled, usual_width, values, width};
use crate::read::text::{is_missing, number};

/// How far down a header is looked for.
const MAX_TITLE_ROWS: usize = 30;

/// How many rows may lie above the table, with the points for leaving them out.
pub(super) fn titles(sample: &Sample) -> Vec<(usize, Points)> {
    let (rows, usual) = (&sample.rows, usual_width(&sample.rows));
    let top = || rows.iter().take(MAX_TITLE_ROWS);
    let by_counts = counts(sample).unwrap_or(0.0);
    let has_figures = |row: &Row| filled(row).any(|cell| number(cell).is_some() || is_date(cell));
    let last_of_words = top().position(has_figures).and_then(|first| first.checked_sub(1));
    let mut skips = vec![
        usize::from(by_counts > 0.0),
        top().position(|row| filled(row).count() > 1).unwrap_or(0),
        top().position(|row| filled(row).count() >= usual).unwrap_or(0),
        top().position(names_ends).unwrap_or(0),
        last_of_words.filter(|&at| filled(&rows[at]).count() > 1).unwrap_or(0),
        0,
    ];
    skips.sort_unstable();
    skips.dedup();
    let as_title = |row: &Row| {
        let recurs = |name| number(name).is_none() && values(rows, &[1]).contains(name);
        match filled(row).count() {
            1 if row.len() > 1 || row[0].contains(' ') => TITLE,
            _ if recurs(&row[0]) => TITLE_NAMES_VERTICES,
            cells if cells < usual => SHORT_ROW,
            _ => FULL_ROW,
        }
    };
    // A title is worth as much as the row of it that looks most like data.
    let points = |skip| rows[..skip].iter().map(as_title).reduce(Points::min).unwrap_or(0.0);
    skips.into_iter().map(|skip| (skip, points(skip) + when(skip == 1, by_counts))).collect()
}

/// The points for a first row such as `n m`, if it counts the vertices or the rows below.
fn counts(sample: &Sample) -> Option<Points> {
    let (first, body) = sample.rows.split_first()?;
    let counts: Vec<usize> = filled(first).map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
    let (&order, &size) = counts.first().zip(counts.last()).filter(|_| counts.len() <= 3)?;
    let names = values(body, &[0, 1]);
    let largest = names.iter().filter_map(|name| name.parse::<usize>().ok()).max().unwrap_or(0);
    let has_order = match sample.is_whole() {
        true => [names.len(), largest, largest.saturating_add(1)].contains(&order),
        false => order >= largest.max(names.len()) && order / 2 <= largest,
    };
    let later = || memchr::memchr_iter(b'\n', sample.rest.as_bytes()).count();
    let rows = || sample.unbroken - 1 + later() + usize::from(!sample.is_whole());
    // Some files count an edge once and list it from both ends.
    let has_size = size >= body.len() / 2 && [size, size.saturating_mul(2)].contains(&rows());
    let stands_out = counts.len() != usual_width(body);
    let is_plausible = stands_out || has_size && order >= names.len();
    let points = when(has_size, COUNTS_THE_ROWS) + when(has_order, COUNTS_THE_VERTICES);
    (is_plausible && body.len() > 2)
        .then(|| points * if stands_out { 1.0 } else { trust(body.len()) })
}

/// The points for the frame's header, if the vertices are in the columns `ends`. 0 without one.
pub(super) fn header(frame: &Frame, ends: [usize; 2]) -> Points {
    let Some(row) = frame.header else { return 0.0 };
    let Frame { heads, columns, body, named_pairs, .. } = frame;
    let ends: Vec<_> = ends.iter().filter_map(|&end| columns.get(end)).collect();
    let head = |column: &Column| cell(heads, column.index);
    let is_word = |name: &str| {
        name.contains(char::is_alphabetic)
            && !is_missing(name)
            && number(name).is_none()
            && !is_date(name)
    };
    let is_plain = |[u, v]: &[usize; 2]| {
        columns[*u].head.is("source from") && columns[*v].head.is("target to")
    };
    let heads_figures = |c: &Column| is_word(head(c)) && (c.is_numeric() || c.holds_times());
    let is_known = |c: &&Column| {
        [NOUNS, THINGS, PROPERTIES].iter().any(|words| c.head.has(words))
            && !c.names.iter().any(|name| name.get(..3) == head(c).get(..3) && form(name)[0])
    };
    let is_like = |c: &Column| c.forms().any(|other| other == form(head(c)));
    let is_code = |c: &Column| form(head(c))[0] && is_like(c) && named_pairs.is_empty();
    let is_figure = |c: &Column| c.is_numeric() && number(head(c)).is_some();
    let recurs = |c: &Column| {
        is_word(head(c)) && ends.iter().chain([&c]).any(|other| other.names.contains(head(c)))
    };
    let unlike = ends.iter().filter(|end| is_word(head(end)) && !is_like(end)).count();
    HEADER
        + when(named_pairs.iter().any(is_plain), SOURCE_AND_TARGET)
        + when(named_pairs.iter().any(|ends| heads[ends[0]].len() > 1), NAMES_THE_ENDS)
        + when(has_default_names(frame, row), DATA_FRAME_NAMES)
        + when(columns.iter().any(heads_figures), WORD_ABOVE_NUMBERS)
        + columns.iter().filter(is_known).take(3).count() as f32 * KNOWN_WORD
        + when(columns[0].head.is("id name title"), KNOWN_WORD)
        + unlike as f32 * UNLIKE_ITS_COLUMN * f32::from(body.len() > 2)
        + when(columns.iter().any(is_figure) || columns[..2].iter().all(is_code), LIKE_ITS_COLUMN)
        + when(columns.iter().any(recurs), RECURS_BELOW)
        + when(body.is_empty() || filled(row).count() < 2 && columns[1].filled > 0, NO_TABLE)
}

/// `0,1` from pandas or `V1,V2` from R, after a blank for the index or above other names.
fn has_default_names(frame: &Frame, row: &Row) -> bool {
    let names = &row[usize::from(row[0].is_empty())..width(row)];
    let stands_out = |c: &Column| c.forms().all(|other| other != form(&row[0]));
    names.len() > 1
        && !frame.body.is_empty()
        && are_counting(names)
        && frame.columns[..2].iter().all(stands_out)
}
