//! Lists the plausible readings of a table and scores each on the cells.
//!
//! A reading is a split into cells, a start (title and header) and a shape, and its points are the
//! sum of theirs. Each file here gathers the clues for one of these; `evidence` says what they are
//! worth.

mod column;
mod delimiter;
mod evidence;
mod frame;
mod keyed;
mod lists;
mod matrix;
mod neighbours;
mod pairs;
mod start;
mod variants;
mod vocabulary;

use super::reading::Reading;
use super::rows::Dialect;
use crate::read::{ReadOptions, TableShape};
pub(super) use evidence::Points;
use evidence::*;
pub(super) use frame::Frame;
pub(super) use pairs::labels;

/// A reading this close to the best is a rival.
pub(super) const RIVAL_MARGIN: Points = 3.0;
/// How many pairs of columns are followed up for each start.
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
    /// The readings, likeliest first; never none. Splits more than `margin` below the best are not
    /// followed up.
    pub fn readings(&self, margin: Points) -> Vec<(Reading, Points)> {
        let Self { text, dialect, has_delimiter, shape, options } = *self;
        let is_list = matches!(shape, Some(TableShape::Sif | TableShape::Adjacency));
        let given_skip = options.skip.or(is_list.then_some(0)).map(|skip| vec![(skip, 0.0)]);
        let mut all = Vec::new();
        for (sample, by_split) in delimiter::splits(text, dialect, has_delimiter, margin) {
            let sample = sample.spread();
            for (skip, by_title) in given_skip.clone().unwrap_or_else(|| start::titles(&sample)) {
                for header in [false, true].into_iter().filter(|&is| options.header != Some(!is)) {
                    let found = self.shapes(&Frame::new(&sample, skip, header));
                    all.extend(found.into_iter().map(|(r, own)| (r, own + by_split + by_title)));
                }
            }
        }
        all.iter_mut().for_each(|(reading, _)| reading.obey(options));
        all.sort_by(|a, b| b.1.total_cmp(&a.1));
        all
    }

    fn shapes(&self, frame: &Frame) -> Vec<(Reading, Points)> {
        let Self { shape, options, .. } = *self;
        let pairs = pairs::rank(frame, options.columns);
        let best = &pairs[0];
        let as_edges = best.confidence * CLEAR_ENDS + when(best.is_named, NAMED_ENDS);
        let mut all = Vec::new();
        for pair in pairs.iter().take(MOST_PAIRS) {
            all.extend(variants::propose(frame, pair, as_edges + pair.points - best.points));
        }
        all.extend(lists::propose(frame, best, as_edges, options.separator.as_deref()));
        all.extend(keyed::surveys(frame));
        all.extend(keyed::vertices(frame, best).filter(|_| shape.is_none()));
        all.extend(neighbours::propose(frame, shape));
        all.extend(matrix::propose(frame, shape == Some(TableShape::Matrix)));
        all.retain(|(reading, _)| {
            let has_other_ends = options.columns.is_some_and(|ends| ends != reading.columns);
            shape.is_none_or(|given| given == reading.shape)
                && !(reading.shape == TableShape::Edges && has_other_ends)
        });
        let by_header = start::header(frame, best.ends);
        for (reading, points) in &mut all {
            // A matrix has its own signs of a header, and must not lose to edges for these alone.
            *points += when(reading.shape != TableShape::Matrix || by_header > 0.0, by_header);
        }
        all
    }
}
