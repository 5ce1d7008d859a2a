//! The weights in the rows of a table of edges.

use crate::read::WeightSource;
use crate::read::builder::Builder;
use crate::read::builder::weights;
use crate::read::error::{Result, fail};
use crate::read::messages::{counted, listed, quoted};
use crate::read::table::cells::entry;
use crate::read::table::guess::weight_column;
use crate::read::table::reading::{Heads, Reading};
use crate::read::table::rows::{Row, cell};
use crate::read::table::sample::Sample;

pub(super) struct WeightColumn {
    pub column: Option<usize>,
    /// The column also says whether there is an edge, so `yes` in it is 1.
    is_tie: bool,
    delimiter: u8,
    has_comma: bool,
}

impl WeightColumn {
    pub fn new(
        sample: &Sample,
        reading: &Reading,
        heads: &Heads,
        graph: &mut Builder,
    ) -> Result<Self> {
        let widest = sample.rows.iter().map(Vec::len).max().unwrap_or(0);
        let column = match &graph.weights.wanted {
            None if widest <= 2 && !reading.joins_all() => None,
            None => weight_column(sample, reading),
            Some(WeightSource::Column(at)) if *at >= widest => {
                fail!("the column of weights lies past the table's {}", counted(widest, "column"))
            }
            Some(WeightSource::Column(at)) => Some(*at),
            // It may be a key in the rows' dictionaries.
            Some(WeightSource::Name(_)) if heads.0.is_empty() => None,
            Some(WeightSource::Name(name)) => {
                let found = heads.0.iter().position(|head| head.eq_ignore_ascii_case(name));
                if found.is_none() {
                    let names = listed(heads.0.iter().map(|head| quoted(head)));
                    fail!("no column is named {}; there are {names}", quoted(name));
                }
                found
            }
        };
        if let Some(at) = column {
            if reading.columns.contains(&at) || reading.more_columns.contains(&at) {
                fail!("column {} holds ends of edges, so it cannot hold weights", heads.shown(at));
            }
            graph.weights.come_from_column(heads.shown(at));
        }
        let delimiter = reading.dialect.delimiter;
        Ok(Self { column, is_tie: column == reading.tie, delimiter, has_comma: false })
    }

    /// Weighs the edges that a row gave, which start at `first`.
    pub fn read(&mut self, row: &Row, first: usize, graph: &mut Builder) {
        let edges = first..graph.edge_count();
        if let Some(text) = self.column.map(|column| cell(row, column)) {
            let weight =
                entry(text).filter(|_| self.is_tie).unwrap_or_else(|| weights::parse(text));
            self.has_comma |= !weight.is_nan() && text.contains(',');
            graph.weights.set(edges, weight);
        } else if row.len() > 2 && row[2].starts_with('{') {
            let between = if self.delimiter == b',' { "," } else { " " };
            graph.weights.offer_dictionary(edges, &row[2..].join(between));
        }
    }

    pub fn note(&self, graph: &mut Builder) {
        if self.has_comma {
            graph.note("Took a comma in a weight for a decimal point.");
        }
    }
}
