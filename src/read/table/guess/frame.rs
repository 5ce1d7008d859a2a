//! Where a table starts: below a title or a line of counts, with a header or without.

use super::column::{Column, is_date};
use super::delimiter::MAX_TITLE_ROWS;
use super::evidence::{Points, Scored, title::*, total, trust, when};
use super::vocabulary::{Head, MAX_COLUMNS, Naming, named_pairs, names_ends};
use crate::read::table::reading::{Heads, Reading};
use crate::read::table::rows::{Row, cell, width};
use crate::read::table::sample::{Sample, column, filled, usual_width, values};
use crate::read::text::parse::{is_whole, number};
use hashbrown::HashSet;

/// A table with its start fixed, and what is known of its columns.
pub(super) struct Frame<'a> {
    pub sample: &'a Sample<'a>,
    /// The reading that every shape starts from.
    pub base: Reading,
    pub header: Option<&'a Row<'a>>,
    pub heads: Heads<'a>,
    pub body: &'a [Row<'a>],
    pub columns: Vec<Column<'a>>,
    pub named_pairs: Vec<(Naming, [usize; 2])>,
}

impl<'a> Frame<'a> {
    pub fn new(sample: &'a Sample<'a>, skip: usize, has_header: bool) -> Self {
        let base = Reading::new(sample.dialect, skip, has_header);
        let (body, heads) = (sample.from(base.first_row()), heads(sample, &base));
        let words = Head::all(&heads.0);
        let widest = body.iter().map(|row| width(row)).max().unwrap_or(0).max(words.len());
        let columns = Column::all(body, &words, has_header, widest.clamp(2, MAX_COLUMNS));
        let mut named_pairs = named_pairs(&words);
        // Above `node3` and `node4`, `node1` and `node2` are vertices themselves.
        named_pairs.retain(|&(naming, ends)| {
            let is_alike = |name| Head::of(name).first_word() == words[ends[0]].first_word();
            naming != Naming::Alike
                || !ends.iter().any(|&end| column(body, end).take(20).any(is_alike))
        });
        let header = sample.rows.get(skip).filter(|_| has_header);
        Self { sample, base, header, heads, body, columns, named_pairs }
    }

    /// The base reading with some changes.
    pub fn propose(&self, points: Points, change: impl FnOnce(&mut Reading)) -> Scored {
        let mut reading = self.base.clone();
        change(&mut reading);
        Scored { reading, points }
    }

    /// The rows of the body that follow each other in the file.
    pub fn unbroken(&self) -> &'a [Row<'a>] {
        &self.body[..self.sample.unbroken.saturating_sub(self.base.first_row())]
    }
}

/// The names of the columns: the header's, or those of a last comment that is as wide as the table.
pub(crate) fn heads<'a>(sample: &Sample<'a>, reading: &Reading) -> Heads<'a> {
    let body = sample.from(reading.first_row());
    if !reading.header {
        let comment = sample.comments().last().unwrap_or_default();
        let names = Sample::of(comment, sample.dialect).rows.pop();
        let fits = |names: &Row| width(names) == usual_width(body) && names_ends(names);
        return Heads(names.filter(fits).unwrap_or_default());
    }
    let mut names = sample.rows.get(reading.skip).cloned().unwrap_or_default();
    if has_row_numbers(&names, body) {
        names.insert(0, "".into());
    }
    Heads(names)
}

/// R writes a column of row names without a cell for it in the header.
fn has_row_numbers(names: &Row, body: &[Row]) -> bool {
    let is_one_wider = |row: &Row| row.len() == names.len() + 1 && width(row) > names.len();
    if body.is_empty() || !body.iter().all(is_one_wider) || !column(body, 0).all(is_whole) {
        return false;
    }
    let count_from_one = column(body, 0).zip(1..50).all(|(name, row)| name == row.to_string());
    let ends_meet = !values(body, &[1]).is_disjoint(&values(body, &[2]));
    let are_many = body.len() > 5 && values(body, &[0]).len() == body.len();
    [count_from_one, ends_meet, are_many].into_iter().filter(|&holds| holds).count() >= 2
}

/// How many rows may lie above the table, with the points for leaving them out.
pub(super) fn skips(sample: &Sample) -> Vec<(usize, Points)> {
    let rows = &sample.rows;
    let usual = usual_width(rows);
    let top = || rows.iter().take(MAX_TITLE_ROWS);
    let lone = top().take_while(|row| filled(row).count() == 1).count();
    let narrow = top().take_while(|row| filled(row).count() < usual).count();
    let named = top().skip(1).position(names_ends).map(|index| index + 1);
    let has_figures = |row: &Row| filled(row).any(|cell| number(cell).is_some() || is_date(cell));
    let last_of_words = top().position(has_figures).and_then(|first| first.checked_sub(1));
    let counts = counts(sample);
    let mut skips: Vec<_> = [lone, narrow, counts.map_or(0, |_| 1)]
        .into_iter()
        .chain(named)
        .chain(last_of_words)
        .collect();
    skips.retain(|&skip| (1..MAX_TITLE_ROWS).contains(&skip) && skip < rows.len());
    skips.sort_unstable();
    skips.dedup();
    let points = |skip| title(sample, skip) + counts.filter(|_| skip == 1).unwrap_or(0.0);
    std::iter::once((0, 0.0)).chain(skips.into_iter().map(|skip| (skip, points(skip)))).collect()
}

/// Whether a header is worth weights. A few numbers above as many are none.
pub(super) fn headers(sample: &Sample, skip: usize) -> Vec<bool> {
    let is_bare = |row: &Row| row.len() < 4 && row.iter().all(|cell| number(cell).is_some());
    match sample.from(skip) {
        [first, second, ..] if is_bare(first) && is_bare(second) && sample.rows.len() > 4 => {
            vec![false]
        }
        _ => vec![false, true],
    }
}

/// A title is worth as much as the row of it that looks most like data.
fn title(sample: &Sample, skip: usize) -> Points {
    let (above, table) = sample.rows.split_at(skip);
    let usual = usual_width(table);
    let as_title = |row: &Row| match filled(row).count() {
        1 if row.len() > 1 || cell(row, 0).contains(' ') => PADDED_OR_PROSE,
        cells if cells < usual => NARROW,
        _ => AS_WIDE_AS_THE_TABLE,
    };
    let mut names: HashSet<_> = table[1..].iter().flat_map(|row| filled(row).take(3)).collect();
    let could_be_edges = above.iter().filter(|row| filled(row).count() > 1);
    let mut words =
        could_be_edges.flat_map(|row| filled(row).take(2)).filter(|c| number(c).is_none());
    let shares_names = words.any(|word| !names.insert(word));
    above.iter().map(as_title).fold(Points::MAX, Points::min)
        + total([(SHARES_NAMES, when(shares_names))])
}

/// The points for a first row such as `n m`, if it counts the vertices or the rows below.
fn counts(sample: &Sample) -> Option<Points> {
    let (first, body) = sample.rows.split_first()?;
    let counts: Vec<usize> = filled(first).map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
    let names = values(body, &[0, 1]);
    let largest = names.iter().filter_map(|name| name.parse::<usize>().ok()).max().unwrap_or(0);
    let is_order = |n: usize| match sample.is_whole() {
        true => [names.len(), largest, largest.saturating_add(1)].contains(&n),
        false => n >= largest.max(names.len()) && n / 2 <= largest,
    };
    if counts.len() > 3
        || body.len() < 3
        || !counts.iter().any(|&n| n >= body.len() / 2 || is_order(n))
    {
        return None;
    }
    let later = memchr::memchr_iter(b'\n', sample.rest.as_bytes()).count();
    let rows = sample.unbroken - 1 + later + usize::from(!sample.is_whole());
    // Some files count an edge once and list it from both ends.
    let size =
        counts.iter().rposition(|&m| m == rows || counts.len() > 1 && m.saturating_mul(2) == rows);
    let others = || (0..counts.len()).filter(|&at| Some(at) != size).map(|at| counts[at]);
    let (has_order, stands_out) = (others().any(is_order), counts.len() != usual_width(body));
    let has_room = others().all(|n| n >= names.len());
    let is_plausible = size.is_some() && (has_room || stands_out) || has_order && stands_out;
    is_plausible.then(|| {
        total([
            (COUNTS_THE_ROWS, when(size.is_some())),
            (COUNTS_THE_VERTICES, when(has_order)),
            (COUNTS_AMONG_FEW_ROWS, when(!stands_out) * (1.0 - trust(rows / 3))),
        ])
    })
}
