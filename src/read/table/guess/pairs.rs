//! Which two columns are the ends of the edges.

use super::column::Column;
use super::evidence::*;
use super::frame::Frame;
use super::vocabulary::{NOUNS, PROPERTIES};
use crate::read::text::are_years;
use hashbrown::HashSet;

/// Besides those that the header names, only so many columns are paired with each other.
const MOST_COLUMNS: usize = 8;

#[derive(Default)]
pub(super) struct Pair {
    pub ends: [usize; 2],
    pub points: Points,
    /// How much the cells alone look like ends: from 0, to 1 for as much as shared names show.
    pub confidence: f32,
    pub is_named: bool,
}

/// The plausible pairs, likeliest first. Never empty.
pub(super) fn rank(frame: &Frame, chosen: Option<[usize; 2]>) -> Vec<Pair> {
    let own: Vec<_> = frame.columns.iter().map(|column| as_vertices(frame, column)).collect();
    let mut likely: Vec<_> = (0..own.len()).collect();
    likely[2..].sort_by(|&a, &b| own[b].total_cmp(&own[a]));
    likely.truncate(MOST_COLUMNS);
    let mut all: Vec<_> = frame.named_pairs.iter().copied().take(MOST_COLUMNS).collect();
    for (u, v) in likely.iter().flat_map(|&u| likely.iter().map(move |&v| (u, v))) {
        if u < v && !all.contains(&[u, v]) && !all.contains(&[v, u]) {
            all.push([u, v]);
        }
    }
    let score = |ends: [usize; 2]| match ends.map(|end| frame.columns.get(end)) {
        [Some(u), Some(v)] => as_ends(frame, [u, v], own[u.index] + own[v.index]),
        _ => Pair { ends, ..Pair::default() },
    };
    let mut pairs: Vec<_> = chosen.map_or(all, |ends| vec![ends]).into_iter().map(score).collect();
    pairs.sort_by(|a, b| b.points.total_cmp(&a.points));
    pairs
}

fn as_vertices(frame: &Frame, column: &Column) -> Points {
    let Column { head, numbers, filled, .. } = column;
    let mut earlier = frame.columns.iter().take(column.index.min(MOST_COLUMNS));
    when(column.holds_measurements(), MEASUREMENTS)
        + when(column.holds_times(), TIMES)
        + when(column.is_numeric() && are_years(numbers), YEARS)
        + when(column.is_flag(), FEW_VALUES) * trust(*filled)
        + when(column.index > 1 && share(numbers, |&n| n == 1.0) > 0.25, MOSTLY_ONES)
        + when(earlier.any(|other| column.describes(other)), DESCRIBES_ANOTHER) * trust(*filled)
        + when(head.has(PROPERTIES) && !head.has(NOUNS), NAMED_AS_PROPERTY)
}

fn as_ends(frame: &Frame, [u, v]: [&Column; 2], by_columns: Points) -> Pair {
    let (ends, trust) = ([u.index, v.index], trust(frame.body.len()));
    let rows = u.cells.iter().zip(&v.cells).filter(|(u, v)| !u.is_empty() && !v.is_empty());
    let edges: HashSet<_> = rows.clone().filter(|(u, v)| u != v).collect();
    let (firsts, seconds): (HashSet<&&str>, HashSet<_>) = edges.iter().copied().unzip();
    let shared = firsts.intersection(&seconds).count();
    let (fewer, more) = (u.names.len().min(v.names.len()), u.names.len().max(v.names.len()));
    let are_numbers = u.is_numeric() || v.is_numeric();
    // Flags such as yes and no meet in any two columns.
    let are_flags = u.is_flag() && v.is_flag() && more < 3;
    // The few rows seen of a long file need not touch.
    let never_touch =
        shared == 0 && edges.len() == fewer && (frame.sample.is_whole() || !u.is_like(v));
    let by_cells = by_columns
        + when(shared > 0 && !are_numbers && !are_flags, SHARED_WORDS)
        + when(are_numbers, SHARED_NUMBERS) * ratio(shared, more) * trust
        + when(u.is_like(v), ALIKE)
        + when(edges.len() * 8 > more * 9 && !u.is_flag() && !v.is_flag(), BOTH_RECUR)
        + share(rows, |(u, v)| u == v) * LOOPS
        + when(never_touch, NEVER_TOUCH) * trust;

    let place = frame.named_pairs.iter().position(|&named| named == ends);
    let is_provenance = u.head.is("source") && u.index > v.index && shared == 0;
    let is_index = |c: &Column| {
        let is_so_named =
            c.head.0.is_empty() || c.head.is("id index no nr row edge edgeid key unnamed0");
        frame.base.header && c.index == 0 && c.is_key() && is_so_named
    };
    let in_use = frame.columns.iter().filter(|c| c.filled > 0 && !is_index(c));
    let by_place = match place {
        Some(0) => NAMED + when(is_provenance, SOURCE_OF_THE_DATA),
        _ => when(in_use.take(2).map(|column| column.index).eq(ends), FIRST_TWO),
    };
    let confidence = (by_cells / SHARED_WORDS).clamp(0.0, 1.0);
    Pair { ends, points: by_cells + by_place, confidence, is_named: place.is_some() }
}

/// Columns of names that go with named ends that are numbers, as gene symbols do with their ids.
pub(crate) fn labels(frame: &Frame, ends: [usize; 2]) -> Option<[usize; 2]> {
    let is_label = |end: usize, label: usize, words| {
        let [end, label] = [end, label].map(|at| &frame.columns[at]);
        let are_as_many = label.names.len().abs_diff(end.names.len()) * 10 <= end.names.len();
        end.is_numeric() && !label.is_numeric() && label.head.has(words) && are_as_many
    };
    frame.named_pairs.contains(&ends).then_some(())?;
    ["symbol", "label name"].into_iter().find_map(|words| {
        let mut pairs = frame.named_pairs.iter().copied();
        pairs.find(|pair| (0..2).all(|at| is_label(ends[at], pair[at], words)))
    })
}
