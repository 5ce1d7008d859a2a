//! Other ways to take the cells of a list of edges: zeros, missing values, numbers, two kinds.

use super::column::Column;
use super::evidence::{Points, Scored, cells::*, ratio, share, total, trust, when};
use super::frame::Frame;
use super::pairs::Pair;
use crate::read::table::cells::{entry, is_missing, without_point};
use crate::read::table::reading::Reading;
use crate::read::table::rows::cell;
use crate::read::table::sample::{column, values};
use hashbrown::{HashMap, HashSet};

#[derive(Clone)]
enum Change {
    Tie(usize),
    Missing(String),
    MergeNumbers,
    TwoKinds,
}

impl Change {
    fn apply(self, reading: &mut Reading) {
        match self {
            Self::Tie(column) => reading.tie = Some(column),
            Self::Missing(mark) => reading.missing = Some(mark),
            Self::MergeNumbers => reading.merge_numbers = true,
            Self::TwoKinds => reading.two_kinds = true,
        }
    }
}

/// The reading as it stands, and with each combination of the changes that its cells allow.
pub(super) fn of(frame: &Frame, pair: &Pair, plain: Scored) -> Vec<Scored> {
    let mut all = vec![plain];
    let [Some(u), Some(v)] = pair.ends.map(|end| frame.columns.get(end)) else { return all };
    let ends = [u, v];
    let questions =
        [ties(frame, ends), missing(frame, ends), numbers(frame, ends), kinds(frame, ends, pair)];
    for answers in questions {
        // Points only tell the answers apart, and do not favour this pair over another.
        let best = answers.iter().map(|answer| answer.1).fold(0.0, Points::max);
        all.iter_mut().for_each(|scored| scored.points -= best);
        for unchanged in all.clone() {
            all.extend(answers.iter().cloned().map(|(change, points)| {
                let mut reading = unchanged.reading.clone();
                change.apply(&mut reading);
                Scored { reading, points: unchanged.points + points }
            }));
        }
    }
    all
}

/// A list of nearly all pairs with a column of many zeros is a matrix written long.
fn ties(frame: &Frame, [u, v]: [&Column; 2]) -> Vec<(Change, Points)> {
    const MOST: usize = 4;
    let others = || frame.columns.iter().filter(|c| c.index != u.index && c.index != v.index);
    let zeros = |column: &Column| {
        let entries = || frame.body.iter().map(|row| entry(cell(row, column.index)));
        // Reading will name a stray word, where leaving the zeros in would join everything.
        when(share(entries(), |entry| entry.is_some()) > 0.9)
            * share(entries(), |entry| entry == Some(0.0))
    };
    let is_measure =
        |column: &Column| column.head.names_tie() || column.is_numeric() && !column.is_whole();
    let has_full_measure = others().any(|c| is_measure(c) && c.is_numeric() && zeros(c) == 0.0);
    let candidates =
        others().filter(|c| c.filled > 0 && !c.is_key() && (0.1..1.0).contains(&zeros(c)));
    let mut candidates: Vec<_> = candidates.collect();
    candidates.sort_by_key(|column| !column.head.names_tie());
    let are_all = !candidates.is_empty() && are_nearly_all_pairs(frame, [u, v]);
    let tie = |(place, column): (usize, &Column)| {
        let many = zeros(column) * 4.0;
        let points = total([
            (NEARLY_ALL_PAIRS, when(are_all) * (0.5 + many / 2.0)),
            (NAMED_AS_TIE, when(column.head.names_tie() && many >= 1.0) * trust(column.filled)),
            (ANOTHER_MEASURE_HAS_NO_ZERO, when(has_full_measure)),
            (AN_EARLIER_TIE, when(place > 0)),
        ]);
        (Change::Tie(column.index), ZERO_IS_NO_EDGE + points)
    };
    candidates.into_iter().take(MOST).enumerate().map(tie).collect()
}

fn are_nearly_all_pairs(frame: &Frame, [u, v]: [&Column; 2]) -> bool {
    let rows = frame.unbroken().len();
    let mut pairs: HashSet<_> =
        u.cells.iter().zip(&v.cells).take(rows).map(|(u, v)| (*u, *v)).collect();
    // A misspelled name or a row of totals is in no other pair.
    let mut mentions = HashMap::<_, usize>::new();
    pairs
        .iter()
        .flat_map(|&(u, v)| [u, v])
        .for_each(|name| *mentions.entry(name).or_default() += 1);
    if mentions.values().filter(|&&count| count == 1).count() * 3 < mentions.len() {
        pairs.retain(|(u, v)| mentions[u] > 1 && mentions[v] > 1);
    }
    let firsts: HashSet<_> = pairs.iter().map(|pair| pair.0).collect();
    let seconds: HashSet<_> = pairs.iter().map(|pair| pair.1).collect();
    let n = firsts.union(&seconds).count();
    let unordered: HashSet<_> =
        pairs.iter().filter(|(u, v)| u != v).map(|&(u, v)| (u.min(v), u.max(v))).collect();
    // The rows seen may stop part of the way through the first ends.
    let (a, b) = (firsts.len(), seconds.len());
    let fills_triangle = ratio(unordered.len(), a * n - a * (a + 1) / 2) >= 0.9;
    let fills_rectangle = ratio(pairs.len(), a * b) >= 0.75;
    let is_no_star = a.min(b) > 2 || !frame.sample.is_whole();
    // A log of events meets every pair in the end, but many times over.
    pairs.len() >= 6 && pairs.len() * 4 >= rows && is_no_star && (fills_triangle || fills_rectangle)
}

fn missing(frame: &Frame, ends: [&Column; 2]) -> Vec<(Change, Points)> {
    let marks = ends
        .map(|end| -> Vec<_> { column(frame.body, end.index).filter(|c| is_missing(c)).collect() });
    if let Some(&mark) = marks.iter().flatten().next() {
        let names = || ends.iter().flat_map(|end| &end.names);
        let is_at_one_end = marks.iter().any(Vec::is_empty) && marks.concat().len() > 1;
        let is_code = |name: &&str| name.len() == mark.len() && !name.contains(char::is_lowercase);
        let are_numbers = ends.iter().all(|end| end.is_numeric());
        let points = total([
            (MISSING_AMONG_NUMBERS, when(are_numbers) * trust(frame.body.len())),
            (MISSING_AT_ONE_END, when(is_at_one_end)),
            (MISSING_AMONG_CODES, when(!are_numbers && share(names(), is_code) > 0.5)),
        ]);
        return vec![(Change::Missing(mark.into()), MISSING + points)];
    }
    let rows = || ends[0].cells.iter().zip(&ends[1].cells).map(|(u, v)| [*u, *v]);
    let joined: HashSet<_> = rows().filter(|row| !row.contains(&"")).flatten().collect();
    let lost = rows().flatten().filter(|name| !name.is_empty() && !joined.contains(name)).count();
    // Below a header one gap is a slip, and gets a note; several are a way to list lone vertices.
    let would_be_lost = lost > usize::from(frame.base.header);
    let points =
        BLANK_KEEPS_ITS_PARTNER + total([(BLANK_WITHOUT_A_HEADER, when(!frame.base.header))]);
    Vec::from_iter(would_be_lost.then(|| (Change::Missing(String::new()), points)))
}

fn numbers(frame: &Frame, ends: [&Column; 2]) -> Vec<(Change, Points)> {
    let has_point = |name: &str| without_point(name) != name;
    let written = values(frame.body, &ends.map(|end| end.index));
    let collides =
        written.iter().any(|name| has_point(name) && written.contains(without_point(name)));
    let pointed =
        ends.map(|end| share(column(frame.body, end.index).filter(|c| !is_missing(c)), has_point));
    let is_by_column = pointed == [0.0, 1.0] || pointed == [1.0, 0.0];
    let points = total([(ONE_COLUMN_HAS_POINTS, when(is_by_column) * trust(frame.body.len()))]);
    Vec::from_iter(collides.then_some((Change::MergeNumbers, ONE_NUMBER + points)))
}

/// Users and films may both be numbered from 1.
fn kinds(frame: &Frame, [u, v]: [&Column; 2], pair: &Pair) -> Vec<(Change, Points)> {
    if frame.sample.is_bipartite() {
        return vec![(Change::TwoKinds, BIPARTITE_BANNER)];
    }
    let may_collide = !frame.sample.is_whole() || !u.names.is_disjoint(&v.names);
    if !(u.is_whole() && v.is_whole() && may_collide) || pair.is_named {
        return Vec::new();
    }
    let differ = u.head.first_word() != v.head.first_word();
    let is_rating = |column: &Column| {
        let is_on_scale = column.numbers.iter().all(|stars| (0.5..=5.0).contains(stars));
        column.head.has("rating") || column.is_numeric() && is_on_scale && column.names.len() > 3
    };
    let points = total([
        (HEADER_NAMES_TWO_KINDS, when(differ && u.head.names_things() != v.head.names_things())),
        (
            HEADER_NAMES_TWO_KEYS,
            when(
                differ
                    && u.head.has("id")
                    && v.head.has("id")
                    && u.head.names_things() == v.head.names_things(),
            ),
        ),
        (
            RATINGS,
            when(frame.columns.get(v.index + 1).is_some_and(is_rating) && frame.columns.len() > 3),
        ),
        (LOOPS_BY_CHANCE, when(pair.loops > 0.0)),
        (BOTH_DIRECTIONS, (pair.mutual - pair.loops) * 4.0 * trust(frame.body.len() / 4)),
    ]);
    vec![(Change::TwoKinds, TWO_KINDS + points)]
}
