//! The ways to split a text into cells, and how well each fits.

use super::evidence::*;
use crate::read::table::{Dialect, Row, SPACES, Sample, cell, filled, usual_width, width};
use crate::read::text::{is_whole, number};

/// Each way within `margin` of the best, which comes first, with its points below that.
pub(super) fn splits(
    text: &str,
    dialect: Dialect,
    is_given: bool,
    margin: Points,
) -> Vec<(Sample<'_>, Points)> {
    let split = |delimiter| Sample::of(text, Dialect { delimiter, ..dialect });
    let start = &text.as_bytes()[..text.len().min(1 << 20)];
    let marks = b"\t;,|:".iter().filter(|&&mark| !is_given && start.contains(&mark)).copied();
    let samples = marks.map(split).filter(|sample| sample.rows.iter().any(is_split));
    let scored = |sample| (fit(&sample), sample);
    let mut all: Vec<_> = samples.chain([split(dialect.delimiter)]).map(scored).collect();
    all.sort_by(|a, b| b.0.total_cmp(&a.0));
    let best = all[0].0;
    let close = all.into_iter().map(|(points, sample)| (sample, points - best));
    let mut all: Vec<_> = close.filter(|split| split.1 >= -margin).collect();
    all.extend(with_hashtags(&all[0].0).filter(|_| dialect.hashtags.is_none()));
    all.extend(whole_lines(&all[0].0).filter(|_| !is_given));
    all
}

fn fit(sample: &Sample) -> Points {
    let (rows, mark) = (&sample.rows[..], sample.dialect.delimiter);
    let usual = usual_width(rows);
    let is_even = rows.iter().all(|row| width(row) == usual)
        || rows.iter().all(|row| row.len() == rows[0].len());
    // `a|1 b|2` is two names.
    let are_spaced = mark == b'|'
        && rows.iter().all(|row| row.len() == 3 && row[1].contains(' '))
        && rows.iter().all(|row| !row[0].contains(' '));
    let is_lone =
        |row: &Row| mark != SPACES && width(row) == 1 && !row[0].contains([' ', '\t', ',', ';']);
    share(rows, |row| is_split(row) || is_lone(row)) * SPLITS_THE_ROWS
        + when(mark != SPACES && !are_spaced, RARE_IN_NAMES)
        + when(is_even && usual > 1 && !are_spaced, EVEN_ROWS)
        + when(mark == b':', COLON)
}

/// Whether a row has several cells, and the first is neither a whole edge nor half of something.
fn is_split(row: &Row) -> bool {
    let first = cell(row, 0);
    let mut words = first.split_whitespace();
    let holds_edge = words.clone().count() > 2 && words.by_ref().take(2).all(is_whole)
        || first.contains(" {")
        || first.contains('\t');
    let is_cut = |cell: &str| {
        (cell.starts_with('"') || cell.contains(" \"")) && cell.matches('"').count() % 2 == 1
    };
    let cuts_tuple = first.starts_with('(') && !first.contains(')');
    row.len() > 1 && !filled(row).any(is_cut) && !cuts_tuple && !holds_edge
}

/// The rows again, with the lines that start with `#` among them, if those may be edges.
fn with_hashtags<'a>(sample: &Sample<'a>) -> Option<(Sample<'a>, Points)> {
    let sampled = sample.text.len().saturating_sub(sample.rest.len());
    memchr::memchr(b'#', &sample.text.as_bytes()[..sampled])?;
    let tagged = Sample::of(sample.text, Dialect { hashtags: Some(true), ..sample.dialect });
    let is_tag = |cell: &str| cell.len() > 1 && cell.starts_with('#');
    let at_both_ends = tagged.rows.iter().any(|row| is_tag(cell(row, 1)));
    let mut below_the_top = tagged.rows.iter().skip_while(|row| row[0].starts_with(['#', '%']));
    (at_both_ends || below_the_top.any(|row| is_tag(&row[0])))
        .then(|| (tagged, HASHTAG_ROWS + when(at_both_ends, HASHTAGS_AT_BOTH_ENDS)))
}

/// The lines as single cells, if they hold no tabs and may be edges with a link or lists of names.
fn whole_lines<'a>(sample: &Sample<'a>) -> Option<(Sample<'a>, Points)> {
    let is_link = |cell: &str| {
        cell == "vs" || cell.contains(['-', '–', '—', '→', '(', '[']) && number(cell).is_none()
    };
    let is_ragged = sample.rows.iter().any(|row| width(row) != width(&sample.rows[0]));
    (is_ragged || share(&sample.rows, |row| filled(row).any(is_link)) > 0.9).then_some(())?;
    let lines = Sample::of(sample.text, Dialect { delimiter: b'\t', ..sample.dialect });
    lines.rows.iter().all(|row| width(row) == 1).then_some((lines, WHOLE_LINES))
}
