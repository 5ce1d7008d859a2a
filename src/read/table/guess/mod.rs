//! Lists the plausible readings of a table and scores each on the cells.
//!
//! A reading is a split into cells, a frame (title and header) and a shape, and its points are the
//! sum of theirs. Each file here gathers the clues for one of these; `evidence` says what they are
//! worth.

mod column;
mod delimiter;
mod evidence;
mod frame;
mod header;
mod lists;
mod matrix;
mod neighbours;
mod nominations;
mod pairs;
mod variants;
mod vertices;
mod vocabulary;
mod weight;

use super::reading::Reading;
use super::rows::Dialect;
use super::sample::Sample;
use crate::read::{ReadOptions, TableShape};
pub(crate) use evidence::{Points, RIVAL_MARGIN, Scored};
use evidence::{shape, total, when};
use frame::Frame;
pub(super) use frame::heads;
pub(super) use weight::weight_column;

/// How many pairs of columns are followed up in each frame.
const MOST_PAIRS: usize = 5;

/// What is fixed before the cells are looked at.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub text: &'a str,
    /// Its delimiter is only a default, unless it `has_delimiter`.
    pub dialect: Dialect,
    pub has_delimiter: bool,
    pub shape: Option<TableShape>,
    pub options: &'a ReadOptions,
}

impl Input<'_> {
    /// The readings, likeliest first; never none. Splits more than `reach` below the best are not
    /// followed up.
    pub fn readings(&self, reach: Points) -> Vec<Scored> {
        let mut all = Vec::new();
        for (sample, by_split) in self.splits(reach) {
            let sample = sample.spread();
            let is_list = matches!(self.shape, Some(TableShape::Sif | TableShape::Adjacency));
            let given_skip = self.options.skip.or(is_list.then_some(0));
            for (skip, by_title) in
                given_skip.map_or_else(|| frame::skips(&sample), |skip| vec![(skip, 0.0)])
            {
                for header in self
                    .options
                    .header
                    .map_or_else(|| frame::headers(&sample, skip), |given| vec![given])
                {
                    let mut found = self.shapes(&Frame::new(&sample, skip, header));
                    found.iter_mut().for_each(|scored| scored.points += by_split + by_title);
                    all.extend(found);
                }
            }
        }
        all.iter_mut().for_each(|scored| scored.reading.obey(self.options));
        all.sort_by(|a, b| b.points.total_cmp(&a.points));
        all
    }

    fn splits(&self, reach: Points) -> Vec<(Sample<'_>, Points)> {
        let mut splits = match self.has_delimiter {
            true => vec![(Sample::of(self.text, self.dialect), 0.0)],
            false => delimiter::splits(self.text, self.dialect),
        };
        splits.retain(|split| split.1 >= -reach);
        let best = &splits[0].0;
        let tagged = self.dialect.hashtags.is_none().then(|| delimiter::with_hashtags(best));
        let lines =
            (!self.has_delimiter && self.shape.is_none()).then(|| delimiter::whole_lines(best));
        splits.extend([tagged, lines].into_iter().flatten().flatten());
        splits
    }

    fn shapes(&self, frame: &Frame) -> Vec<Scored> {
        let allows = |shape| self.shape.is_none_or(|given| given == shape);
        let mut all = if allows(TableShape::Edges) { self.edges(frame) } else { Vec::new() };
        for (shape, points) in neighbours::score_shapes(frame) {
            if self.shape == Some(shape) || allows(shape) && points > shape::NEIGHBOURS {
                let ends = [0, if shape == TableShape::Sif { 2 } else { 1 }];
                all.push(frame.propose(points + header::points(frame, ends), |r| r.shape = shape));
            }
        }
        if allows(TableShape::Matrix) {
            // A matrix has its own signs of a header, and must not lose to edges for these alone.
            let by_header = header::points(frame, [0, 1]).max(0.0);
            let found = matrix::propose(frame, self.shape.is_some());
            all.extend(found.into_iter().map(|s| Scored { points: s.points + by_header, ..s }));
        }
        all
    }

    fn edges(&self, frame: &Frame) -> Vec<Scored> {
        let pairs = pairs::rank(frame, self.options.columns);
        let likeliest = &pairs[0];
        let as_edges = total([
            (shape::CONVINCING_ENDS, likeliest.confidence()),
            (shape::NAMED_ENDS, when(likeliest.is_named)),
            (
                shape::ONE_COLUMN,
                when(
                    frame.columns[1..].iter().all(|column| column.filled == 0)
                        && !frame.body.is_empty(),
                ),
            ),
        ]);
        let mut all = Vec::new();
        for pair in pairs.iter().take(MOST_PAIRS) {
            let points = as_edges + pair.points - likeliest.points;
            all.extend(variants::of(frame, pair, frame.propose(points, |r| r.columns = pair.ends)));
        }
        if likeliest.ends.iter().all(|&end| end < frame.columns.len()) {
            all.extend(lists::propose(
                frame,
                likeliest,
                as_edges.max(0.0),
                self.options.separator.as_deref(),
            ));
        }
        if self.options.columns.is_none() {
            all.extend(nominations::propose(frame));
        }
        if self.shape.is_none() {
            all.extend(vertices::propose(frame, likeliest));
        }
        all.retain(|scored| self.options.columns.is_none_or(|ends| ends == scored.reading.columns));
        let mut by_ends = hashbrown::HashMap::new();
        for Scored { reading, points } in &mut all {
            let ends = reading.columns;
            *points += *by_ends.entry(ends).or_insert_with(|| header::points(frame, ends));
        }
        all
    }
}

/// What a reading's header says beyond the reading itself.
pub(super) struct Naming {
    pub names_the_ends: bool,
    pub labels: Option<[usize; 2]>,
}

impl Naming {
    pub fn of(sample: &Sample, reading: &Reading) -> Self {
        let frame = Frame::new(sample, reading.skip, reading.header);
        let names_the_ends = frame.named_pairs.iter().any(|(_, ends)| *ends == reading.columns);
        Self { names_the_ends, labels: pairs::labels(&frame, reading.columns) }
    }
}
