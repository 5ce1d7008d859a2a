//! The ways to split a text into cells, and how well each fits.

use super::evidence::{Points, share, split::*, total, when};
use super::vocabulary::names_ends;
use crate::read::table::rows::{Dialect, Row, SPACES, cell, width};
use crate::read::table::sample::{Sample, filled, usual_width, widths};
use crate::read::table::shapes::adjacency::is_multiline;
use crate::read::text::parse::{is_whole, number};

/// How far down a header is looked for.
pub(super) const MAX_TITLE_ROWS: usize = 30;

/// Each way that gives rows of its own, with its points below the best, which comes first.
pub(super) fn splits(text: &str, dialect: Dialect) -> Vec<(Sample<'_>, Points)> {
    let occurs = |&(mark, _): &(u8, _)| {
        let start = &text.as_bytes()[..text.len().min(1 << 20)];
        mark == SPACES || memchr::memchr(mark, start).is_some()
    };
    let split = |(delimiter, points)| (Sample::of(text, Dialect { delimiter, ..dialect }), points);
    let mut all: Vec<_> = MARKS.into_iter().filter(occurs).map(split).collect();
    let fits: Vec<_> = (0..all.len()).map(|index| fit(index, &all)).collect();
    all.iter_mut().zip(fits).for_each(|((_, points), fit)| *points += fit);
    all.sort_by(|a, b| b.1.total_cmp(&a.1));
    let (best, mut distinct) = (all[0].1, Vec::<(Sample, _)>::new());
    for (sample, points) in all {
        let is_new = || distinct.iter().all(|(other, _)| other.rows != sample.rows);
        if distinct.is_empty() || sample.rows.iter().any(is_split) && is_new() {
            distinct.push((sample, points - best));
        }
    }
    distinct
}

fn fit(index: usize, all: &[(Sample, Points)]) -> Points {
    let (sample, rarer) = (&all[index].0, &all[..index]);
    let (rows, delimiter) = (&sample.rows[..], sample.dialect.delimiter);
    let by_spaces = all.iter().map(|split| &split.0).find(|other| other.is_by_spaces());
    let by_spaces = by_spaces.map_or(rows, |other| &other.rows);
    let has_one_end = |row: &Row| row.len() > 1 && filled(row).count() == 1;
    let split_rows = share(rows, is_split);
    if split_rows == 0.0 && delimiter != SPACES && !rows.iter().all(has_one_end) {
        return CUTS_THROUGH_NAMES;
    }
    let leaves = |(other, _): &(Sample, Points)| match other.dialect.delimiter {
        b';' | b',' if delimiter == SPACES || is_even(&other.rows) => share(&other.rows, is_split),
        // Columns may be lined up with tabs, or tabs be mixed with spaces.
        b'\t' if delimiter != SPACES || !is_even(rows) || is_even(&other.rows) => {
            share(&other.rows, is_split)
        }
        _ => 0.0,
    };
    let cuts_names = match delimiter {
        SPACES => false,
        // `a|1 b|2`.
        b'|' if is_even(by_spaces) && usual_width(by_spaces) < usual_width(rows) => true,
        _ => rows.iter().all(|row| holds_an_edge(cell(row, 0))),
    };
    let has_gaps_only = rows.iter().all(|row| row.len() == rows[0].len() && width(row) > 1);
    total([
        (SPLITS_THE_ROWS, split_rows),
        (EVEN_ROWS, when(is_even(rows) || has_gaps_only)),
        (HEADER_NAMES_THE_ENDS, when(has_named_ends(sample))),
        (LEAVES_A_RARER_MARK, 2.0 * rarer.iter().map(leaves).sum::<f32>()),
        (CUTS_THROUGH_NAMES, when(cuts_names)),
        (NETWORKX_LISTS, when(delimiter == SPACES && is_multiline(rows))),
    ])
}

/// Whether a row has several cells, none of which ends inside quotes, a tuple or a dictionary.
fn is_split(row: &Row) -> bool {
    let is_cut = |cell: &str| {
        (cell.starts_with('"') || cell.contains(" \"")) && cell.matches('"').count() % 2 == 1
    };
    let cuts_tuple = cell(row, 0).starts_with('(') && !cell(row, 0).contains(')');
    let cuts_dictionary = cell(row, 0).contains(" {'") && !cell(row, 0).contains('}');
    filled(row).count() > 1 && !filled(row).any(is_cut) && !cuts_tuple && !cuts_dictionary
}

fn is_even(rows: &[Row]) -> bool {
    widths(rows).len() == 1 && usual_width(rows) > 1
}

/// Whether a header names the two ends, and the rows below it are split as well.
fn has_named_ends(sample: &Sample) -> bool {
    let top = if sample.is_by_spaces() { 1 } else { MAX_TITLE_ROWS };
    sample.rows.iter().take(top).position(names_ends).is_some_and(|index| {
        let body = sample.from(index + 1);
        match sample.is_by_spaces() {
            true => width(&sample.rows[index]) == usual_width(body),
            false => body.is_empty() || body.iter().any(|row| row.len() > 1),
        }
    })
}

/// `1 2 0,5`, and NetworkX's `a b {'x': 1, 'y': 2}`.
fn holds_an_edge(first_cell: &str) -> bool {
    let words: Vec<_> = first_cell.split_whitespace().take(20).collect();
    words.iter().skip(2).any(|word| word.starts_with('{'))
        || matches!(words[..], [u, v, ..] if is_whole(u) && is_whole(v))
}

/// The rows again, with the lines that start with `#` among them, if those may be edges.
pub(super) fn with_hashtags<'a>(sample: &Sample<'a>) -> Option<(Sample<'a>, Points)> {
    let sampled = sample.text.len().saturating_sub(sample.rest.len());
    memchr::memchr(b'#', &sample.text.as_bytes()[..sampled])?;
    let tagged = Sample::of(sample.text, Dialect { hashtags: Some(true), ..sample.dialect });
    let is_tag = |cell: &str| cell.len() > 1 && cell.starts_with('#');
    let usual = usual_width(&tagged.rows);
    let may_be_edge = |row: &&Row| is_tag(cell(row, 0)) && width(row) == usual;
    let are_elsewhere = tagged.rows.iter().any(|row| is_tag(cell(row, 1)));
    let below_the_top = tagged.rows.iter().skip_while(|row| cell(row, 0).starts_with(['#', '%']));
    let are_among_rows = below_the_top.filter(may_be_edge).count() > 0;
    let is_plausible =
        are_among_rows || are_elsewhere && tagged.rows.iter().any(|r| may_be_edge(&r));
    let points = HASHTAG_ROWS + total([(HASHTAGS_IN_OTHER_CELLS, when(are_elsewhere))]);
    is_plausible.then_some((tagged, points))
}

/// The lines as single cells, if they hold no tabs and may be edges with a link or lists of names.
pub(super) fn whole_lines<'a>(sample: &Sample<'a>) -> Option<(Sample<'a>, Points)> {
    let is_link = |cell: &str| {
        cell == "vs" || cell.contains(['-', '–', '—', '→', '(', '[']) && number(cell).is_none()
    };
    if is_even(&sample.rows) && share(&sample.rows, |row| filled(row).any(is_link)) < 0.9 {
        return None;
    }
    let lines = Sample::of(sample.text, Dialect { delimiter: b'\t', ..sample.dialect });
    let is_new = lines.rows.iter().all(|row| width(row) == 1) && lines.rows != sample.rows;
    is_new.then_some((lines, WHOLE_LINES))
}
