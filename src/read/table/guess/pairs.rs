//! Which two columns are the ends of the edges.

use super::column::{Column, Form};
use super::evidence::{Points, pair::*, ratio, share, total, trust, when};
use super::frame::Frame;
use hashbrown::HashSet;

/// Besides those that the header names, only so many columns are paired with each other.
const MOST_COLUMNS: usize = 8;

pub(super) struct Pair {
    pub ends: [usize; 2],
    /// The points from what the cells hold, and those with the names and places of the columns.
    pub by_cells: Points,
    pub points: Points,
    pub is_named: bool,
    /// The shares of the rows that have one name at both ends, and that recur the other way round.
    pub loops: f32,
    pub mutual: f32,
}

impl Pair {
    /// How much of what a list of edges can show these cells do show, from 0 to 1.
    pub fn confidence(&self) -> f32 {
        (self.by_cells / CONVINCING).clamp(0.0, 1.0)
    }
}

/// The plausible pairs, likeliest first. Never empty.
pub(super) fn rank(frame: &Frame, chosen: Option<[usize; 2]>) -> Vec<Pair> {
    let named = frame.named_pairs.iter().map(|&(_, ends)| ends).take(MOST_COLUMNS);
    let mut all: Vec<_> = named.collect();
    let mut likely: Vec<_> = frame.columns.iter().filter(|c| c.index < 2 || c.filled > 0).collect();
    likely[2..].sort_by(|a, b| b.points.total_cmp(&a.points));
    likely.truncate(MOST_COLUMNS);
    for (u, v) in likely.iter().flat_map(|u| likely.iter().map(|v| (u.index, v.index))) {
        if u < v && !all.contains(&[u, v]) && !all.contains(&[v, u]) {
            all.push([u, v]);
        }
    }
    let all = chosen.map_or(all, |ends| vec![ends]);
    let mut pairs: Vec<_> = all.into_iter().map(|ends| score_pair(frame, ends)).collect();
    pairs.sort_by(|a, b| b.points.total_cmp(&a.points));
    pairs
}

fn score_pair(frame: &Frame, ends: [usize; 2]) -> Pair {
    let place = frame.named_pairs.iter().position(|&(_, named)| named == ends);
    let mut pair = Pair {
        ends,
        by_cells: 0.0,
        points: 0.0,
        is_named: place.is_some(),
        loops: 0.0,
        mutual: 0.0,
    };
    let [Some(u), Some(v)] = ends.map(|end| frame.columns.get(end)) else { return pair };
    let rows = u.cells.iter().zip(&v.cells).filter(|(u, v)| !u.is_empty() && !v.is_empty());
    let edges: HashSet<_> = rows.clone().collect();
    pair.loops = share(rows, |(u, v)| u == v);
    pair.mutual = share(&edges, |&(u, v)| u != v && edges.contains(&(v, u)));

    let trust = trust(frame.body.len());
    let firsts: HashSet<_> = edges.iter().filter(|(u, v)| u != v).map(|edge| edge.0).collect();
    let seconds: HashSet<_> = edges.iter().filter(|(u, v)| u != v).map(|edge| edge.1).collect();
    let shared = firsts.intersection(&seconds).count();
    let (fewer, more) = (u.names.len().min(v.names.len()), u.names.len().max(v.names.len()));
    let are_numbers = u.is_numeric() || v.is_numeric();
    // Flags such as yes and no meet in any two columns.
    let are_flags = u.is_flag() && v.is_flag() && more < 3;
    let shared_words =
        when(shared > 0 && !are_numbers && !are_flags) * (0.5 + 3.0 * ratio(shared, fewer));
    let never_touch = shared == 0 && edges.len() == fewer && fewer == more;
    let both_recur = ratio(edges.len().saturating_sub(more), more) * 4.0;
    pair.by_cells = u.points
        + v.points
        + total([
            (SHARED_WORDS, shared_words),
            (SHARED_NUMBERS, when(are_numbers) * ratio(shared, more) * trust),
            (ALIKE, when(are_alike(u, v))),
            (BOTH_RECUR, both_recur.min(1.0) * when(!u.is_flag() && !v.is_flag())),
            (BOTH_DIRECTIONS, pair.mutual * 4.0 * trust),
            (LOOPS, pair.loops * trust.max(0.5)),
            (
                NEVER_TOUCH,
                when(never_touch && (frame.sample.is_whole() || !are_alike(u, v))) * trust,
            ),
        ]);
    let may_be_provenance =
        u.head.is("source") && (u.index > v.index || u.is_flag() && u.index + 1 < v.index);
    let sizes = |ends: [usize; 2]| ends.map(|end| frame.columns[end].names.len());
    let in_use = |column: &&Column| column.filled > 0 && !(frame.base.header && column.is_index());
    let first_two = frame.columns.iter().filter(in_use).take(2).map(|column| column.index);
    pair.points = pair.by_cells
        + total([
            (NAMED, when(place == Some(0))),
            (ALSO_NAMED, when(place > Some(0))),
            (SOURCE_OF_THE_DATA, when(place == Some(0) && shared == 0 && may_be_provenance)),
            (
                TWIN_OF_THE_NAMED,
                when(place > Some(0) && sizes(frame.named_pairs[0].1) == sizes(ends)),
            ),
            (FIRST_TWO, when(place.is_none() && first_two.eq(ends))),
            (SIDE_BY_SIDE, when(ends[0].abs_diff(ends[1]) == 1)),
        ]);
    pair
}

/// Whether two columns hold numbers of like size, or names of a like form.
fn are_alike(u: &Column, v: &Column) -> bool {
    if u.is_numeric() && v.is_numeric() {
        let [a, b] = [u.largest(), v.largest()];
        return a.max(b) <= 4.0 * a.min(b) + 10.0;
    }
    let forms = |column: &Column| -> Vec<_> {
        column.cells.iter().filter(|cell| !cell.is_empty()).take(20).map(|c| Form::of(c)).collect()
    };
    let others = forms(v);
    share(forms(u), |form| others.contains(&form)) > 0.5
}

/// Columns of names that go with ends that are numbers, as gene symbols do with their ids.
pub(super) fn labels(frame: &Frame, ends: [usize; 2]) -> Option<[usize; 2]> {
    let is_label = |end: usize, label: &Column, words| {
        frame.columns.get(end).is_some_and(|end| {
            let pairs: HashSet<_> = end.cells.iter().zip(&label.cells).collect();
            let is_fixed = pairs.len() * 10 <= end.names.len() * 11;
            end.is_numeric()
                && !label.is_numeric()
                && label.head.has(words)
                && is_fixed
                && label.names.len() * 10 >= end.names.len() * 9
        })
    };
    frame.named_pairs.iter().find(|(_, named)| *named == ends)?;
    ["symbol", "label name"].into_iter().find_map(|words| {
        let mut pairs = frame.named_pairs.iter().map(|&(_, pair)| pair);
        pairs.find(|pair| (0..2).all(|at| is_label(ends[at], &frame.columns[pair[at]], words)))
    })
}
