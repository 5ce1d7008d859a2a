//! Other ways to take the cells of a list of edges: zeros, missing values, numbers, two kinds.

use super::column::Column;
use super::evidence::*;
use super::frame::Frame;
use super::pairs::Pair;
use super::vocabulary::{THINGS, TIES};
use crate::read::table::{Reading, cell, column, entry, without_point};
use crate::read::text::{are_codes_like, is_missing};
use hashbrown::{HashMap, HashSet};

/// The pair's edges with the likeliest choice on each of these points, and with each other choice.
pub(super) fn propose(frame: &Frame, pair: &Pair, points: Points) -> Vec<(Reading, Points)> {
    let mut all = vec![(frame.reading(|r| r.columns = pair.ends), points)];
    let [Some(u), Some(v)] = pair.ends.map(|end| frame.columns.get(end)) else { return all };
    vary(&mut all, ties(frame, [u, v]), |r, column| r.tie = Some(column));
    vary(&mut all, missing(frame, [u, v]), |r, mark| r.missing = Some(mark.into()));
    vary(&mut all, numbers(frame, [u, v]), |r, ()| r.merge_numbers = true);
    vary(&mut all, kinds(frame, [u, v], pair), |r, ()| r.two_kinds = true);
    all
}

/// Adds each reading with each of some changes. The points only tell these apart, and do not favour
/// this pair over another.
fn vary<T: Copy>(
    all: &mut Vec<(Reading, Points)>,
    changes: impl IntoIterator<Item = (T, Points)>,
    apply: impl Fn(&mut Reading, T),
) {
    let (unchanged, mut best) = (all.clone(), 0.0);
    for (change, gain) in changes {
        best = gain.max(best);
        for (mut reading, points) in unchanged.iter().cloned() {
            apply(&mut reading, change);
            all.push((reading, points + gain));
        }
    }
    all.iter_mut().for_each(|(_, points)| *points -= best);
}

/// The columns in which 0 may mean that a row is no edge.
fn ties(frame: &Frame, [u, v]: [&Column; 2]) -> Vec<(usize, Points)> {
    const MOST: usize = 5;
    let others = || frame.columns.iter().filter(|c| c.index != u.index && c.index != v.index);
    let having = |c: &Column, test: fn(f64) -> bool| {
        share(frame.body, |row| entry(cell(row, c.index)).is_some_and(test))
    };
    let zeros = |c: &Column| having(c, |value| value == 0.0);
    // Reading will name a stray word, where leaving the zeros in would join everything.
    let may_be_ties = |c: &&Column| {
        let has_edges = zeros(c) < 1.0 || !frame.sample.is_whole();
        c.filled > 0 && !c.is_key() && zeros(c) >= 0.1 && has_edges && having(c, |_| true) > 0.9
    };
    let mut found: Vec<_> = others().filter(may_be_ties).collect();
    found.sort_by_key(|column| !column.head.has(TIES));
    let is_measure = |c: &Column| c.head.has(TIES) && c.is_numeric() || c.holds_measurements();
    let points = ZERO_IS_NO_EDGE
        + when(!found.is_empty() && are_nearly_all_pairs(frame, [u, v]), NEARLY_ALL_PAIRS)
        + when(others().any(|c| is_measure(c) && zeros(c) == 0.0), ANOTHER_MEASURE);
    let are_flags = found.iter().filter(|column| column.names.len() <= 2).count() > 1;
    let is_named = |c: &Column| c.head.has(TIES) && zeros(c) >= 0.25 && c.filled > 5;
    let tie = |c: &&Column| (c.index, points + when(are_flags || is_named(c), LOOKS_LIKE_TIES));
    found.iter().take(MOST).map(tie).collect()
}

/// Whether most first ends meet nearly all second ends. This holds of the start of such a list too.
fn are_nearly_all_pairs(frame: &Frame, [u, v]: [&Column; 2]) -> bool {
    let rows = || u.cells.iter().zip(&v.cells).take(frame.unbroken().len());
    let (firsts, seconds): (HashSet<&&str>, HashSet<&&str>) = rows().unzip();
    let pairs: HashSet<_> = rows().map(|(u, v)| (u.min(v), u.max(v))).collect();
    let mut partners = HashMap::<_, usize>::new();
    pairs.iter().flat_map(|&(u, v)| [u, v]).for_each(|end| *partners.entry(end).or_default() += 1);
    let is_no_star = firsts.len().min(seconds.len()) > 2 || !frame.sample.is_whole();
    // A log of events meets every pair in the end, but many times over.
    is_no_star
        && pairs.len() >= (rows().count() / 4).max(6)
        && share(firsts, |end| partners[&end] * 5 >= seconds.len() * 4) >= 0.75
}

/// The text that may stand for no vertex.
fn missing<'a>(frame: &Frame<'a>, ends: [&Column; 2]) -> Option<(&'a str, Points)> {
    let marks = |end: &Column| column(frame.body, end.index).filter(|cell| is_missing(cell));
    let Some(mark) = ends.into_iter().flat_map(marks).next() else {
        // One gap is a slip, and gets a note; several may be a way to list lone vertices.
        let gaps = ends.iter().map(|end| end.cells.len() - end.filled).sum::<usize>();
        return (frame.base.header && gaps > 1).then_some(("", 0.0));
    };
    let are_numbers = ends.iter().all(|end| end.is_numeric());
    let stands_out = matches!(ends.map(|end| marks(end).count()), [0, (2..)] | [(2..), 0])
        || are_numbers && frame.body.len() > 3;
    let names = ends.iter().flat_map(|end| &end.names).copied();
    let points = when(stands_out, MISSING_STANDS_OUT)
        + when(are_codes_like(mark, names), MISSING_AMONG_CODES);
    Some((mark, MISSING + points))
}

/// Whether `2.0` may be `2`.
fn numbers(frame: &Frame, ends: [&Column; 2]) -> Option<((), Points)> {
    let given = |end: &Column| column(frame.body, end.index).filter(|cell| !is_missing(cell));
    let pointed = ends.map(|end| share(given(end), |name| without_point(name) != name));
    let is_by_column = (pointed == [0.0, 1.0] || pointed == [1.0, 0.0]) && frame.body.len() > 2;
    let may_collide = pointed != [0.0; 2] && !ends.iter().any(|end| end.holds_measurements());
    (may_collide && pointed != [1.0; 2]).then(|| ((), when(is_by_column, COLUMN_OF_POINTS)))
}

/// Whether equal numbers at the two ends may be different vertices.
fn kinds(frame: &Frame, [u, v]: [&Column; 2], pair: &Pair) -> Option<((), Points)> {
    if frame.sample.is_bipartite() {
        return Some(((), BIPARTITE_BANNER));
    }
    let may_collide = !frame.sample.is_whole() || !u.names.is_disjoint(&v.names);
    let are_keys = u.head.0.first() != v.head.0.first() && u.head.has("id") && v.head.has("id");
    let are_stars =
        |c: &Column| c.names.len() > 3 && c.numbers.iter().all(|n| (0.5..=5.0).contains(n));
    let has_stars =
        frame.columns.len() > 3 && frame.columns[2].is_numeric() && are_stars(&frame.columns[2]);
    let points = match u.head.has(THINGS) != v.head.has(THINGS) {
        true => NAMED_AS_TWO_KINDS,
        false => when(are_keys || has_stars, HINTS_AT_TWO_KINDS),
    };
    (u.is_numeric() && v.is_numeric() && may_collide && !pair.is_named)
        .then_some(((), TWO_KINDS + points))
}
