//! Tables whose edges have their ends in certain columns.

use super::ends::Ends;
use crate::read::builder::weights::Claim;
use crate::read::table::{
    Reading, Row, Rows, SPACES, Sample, cell, find_column, usual_width, width,
};
use crate::read::text::{is_among, is_missing, number};
use crate::read::{Builder, ReadError, Result, WeightSource, columns, counted, fail, quoted};

pub(crate) struct EdgeTable<'a> {
    pub reading: &'a Reading,
    pub sample: &'a Sample<'a>,
    pub heads: &'a Row<'a>,
    /// The columns to show in place of the ends, which are mere numbers.
    pub labels: Option<[usize; 2]>,
    pub has_chosen_columns: bool,
}

impl EdgeTable<'_> {
    /// Reads the rows that follow the header.
    pub fn read(&self, rows: &mut Rows, graph: &mut Builder) -> Result<()> {
        let Self { reading, sample, heads, .. } = *self;
        self.check_columns().map_err(|error| error.on_line(rows.line))?;
        graph.directed |= is_among(sample.banner(), "asym directed");
        let usual = usual_width(sample.from(reading.first_row()));
        let named = reading.header.then_some(heads.len());
        let expected = named.map_or(usual, |named| named.min(usual));
        let expected = if self.has_chosen_columns { usize::MAX } else { expected };
        let ([source, target], is_plain) = (reading.columns, reading.is_plain());
        let mut ends = Ends::new(reading, heads, sample.is_bipartite());
        let (candidates, mut has_dictionaries) = (self.add_weights(graph)?, false);
        // With a list or a marker for it, a row may well name one vertex alone.
        let needs_both = reading.separator.is_none()
            && reading.missing.is_none()
            && reading.more_columns.is_empty();

        let (mut widest, mut incomplete, mut first_incomplete) = (0, 0, 0);
        rows.each(|row, line| {
            let width = width(row);
            widest = widest.max(width);
            if width > expected && reading.more_columns.is_empty() {
                check_extra_cells(row, reading.dialect.delimiter, named, usual)?;
            }
            let first_edge = graph.edge_count();
            match (cell(row, source), cell(row, target)) {
                _ if !needs_both => ends.read(row, graph)?,
                ("", _) | (_, "") if reading.header && row.len() > source.max(target) => {
                    incomplete += 1;
                    first_incomplete = if incomplete == 1 { line } else { first_incomplete };
                }
                ("", "") => {
                    fail!("an edge needs two vertices, and this line has none in their columns")
                }
                ("", only) | (only, "") => {
                    fail!("an edge needs two vertices, and this line has only {}", quoted(only))
                }
                (u, v) if is_plain => graph.edge(u, v)?,
                _ => ends.read(row, graph)?,
            }
            let edges = first_edge..graph.edge_count();
            if cell(row, 2).starts_with('{') {
                has_dictionaries = true;
                let between = if reading.dialect.delimiter == b',' { "," } else { " " };
                graph.weights.offer_dictionary(edges.clone(), &row[2..].join(between));
            }
            for &(column, place) in
                candidates.iter().filter(|_| reading.header || !has_dictionaries)
            {
                let text = cell(row, column);
                // `yes` in a column of ties is 1.
                let is_word = reading.tie == Some(column) && number(text).is_none();
                graph.weights.give(place, edges.clone(), if is_word { "1" } else { text });
            }
            for (end, label) in reading.columns.into_iter().zip(self.labels.into_iter().flatten()) {
                if let Some(v) =
                    graph.find(cell(row, end)).filter(|_| !is_missing(cell(row, label)))
                {
                    graph.label_once(v, cell(row, label));
                }
            }
            Ok(())
        })?;
        if graph.edge_count() == 0 {
            return Err(match (widest, reading.header) {
                (0, false) => ReadError::new("the file has no edges, only comments or empty rows"),
                (0, true) => ReadError::new("the table has a header but no edges"),
                _ if incomplete == 0 => ReadError::new("no row gives an edge"),
                _ => ReadError::new("no row has both ends of an edge").on_line(first_incomplete),
            });
        }
        self.note_columns(if has_dictionaries { 2 } else { widest }, graph);
        let place = format!(" without both ends of an edge, from line {first_incomplete}");
        graph.note_count("Skipped", incomplete, "row", &place);
        ends.note(graph);
        Ok(())
    }

    fn used_columns(&self) -> Vec<usize> {
        let Reading { columns, more_columns, .. } = self.reading;
        [&columns[usize::from(self.reading.joins_all())..], more_columns].concat()
    }

    fn check_columns(&self) -> Result<()> {
        let Self { reading, sample, heads, .. } = self;
        if reading.lists_vertices {
            fail!(
                "the table lists vertices, not edges; open the table of edges, or choose the columns"
            );
        }
        let is_weight = |column| is_among(cell(heads, column), "weight");
        if !self.has_chosen_columns && reading.columns.into_iter().any(is_weight) {
            fail!(
                "found no two columns of vertices; name them source and target, or choose the columns"
            );
        }
        if reading.joins_all() && reading.separator.is_none() && reading.more_columns.is_empty() {
            fail!("the two ends of an edge must come from different columns");
        }
        if reading.separator.as_deref() == Some("") {
            fail!("the separator cannot be empty");
        }
        let widest = sample.widest();
        let own = if self.has_chosen_columns { &reading.columns[..] } else { &[] };
        if own.iter().chain(&reading.more_columns).chain(&reading.tie).any(|&at| at >= widest) {
            fail!("a chosen column lies past the table's {}", counted(widest, "column"));
        }
        Ok(())
    }

    /// Makes each other column a candidate for the weights, and returns it with its place among them.
    fn add_weights(&self, graph: &mut Builder) -> Result<Vec<(usize, usize)>> {
        let Self { reading, sample, heads, .. } = self;
        let (ends, widest) = (self.used_columns(), sample.widest());
        let wanted = match &graph.weights.wanted {
            Some(WeightSource::Column(at)) if *at >= widest => {
                fail!("the column of weights lies past the table's {}", counted(widest, "column"))
            }
            Some(WeightSource::Column(at)) => Some(*at),
            // Without a header, it may be a key in the rows' dictionaries.
            Some(WeightSource::Name(name)) if !heads.is_empty() => Some(find_column(heads, name)?),
            _ => None,
        };
        if let Some(at) = wanted.filter(|at| ends.contains(at)) {
            fail!("{} holds ends of edges, so it cannot hold weights", self.shown(&[at]));
        }
        let claim = |at: usize| match cell(heads, at) {
            _ if reading.tie == Some(at) => Claim::Tie,
            // As in KONECT and NetworkX, where a fourth column is a time.
            "" if at == 2 && reading.columns == [0, 1] => Claim::Guess,
            "" if at == 0 || widest > ends.len() + 1 => Claim::None,
            _ => Claim::Guess,
        };
        let others = wanted.into_iter().chain((0..widest.max(3)).filter(|&at| Some(at) != wanted));
        let add = |at| Some((at, graph.weights.add(cell(heads, at), Some(at), claim(at))?));
        Ok(others.filter(|at| !ends.contains(at)).filter_map(add).collect())
    }

    fn shown(&self, all: &[usize]) -> String {
        columns(all.iter().map(|&at| (at, cell(self.heads, at))))
    }

    fn note_columns(&self, widest: usize, graph: &mut Builder) {
        let (reading, shown) = (self.reading, |all: &[usize]| self.shown(all));
        let mut used = self.used_columns();
        if reading.joins_all() {
            graph.note(format!("Joined the names that share a row in {}.", shown(&used)));
        } else if reading.header || widest > 2 {
            graph.note(format!("Took the edges, without direction, from {}.", shown(&used)));
        }
        if let Some(labels) = self.labels {
            graph.note(format!("Took the vertices' labels from {}.", shown(&labels)));
        }
        used.extend(self.labels.into_iter().flatten().chain(reading.tie));
        // The weights have their own note on the columns of numbers.
        used.extend(graph.weights.columns());
        let others: Vec<_> = (0..widest).filter(|column| !used.contains(column)).collect();
        if !others.is_empty() {
            graph.note(format!("Ignored {}.", shown(&others)));
        }
    }
}

/// A row wider than the rest most often has the delimiter inside a name, and would be misread.
fn check_extra_cells(
    row: &Row,
    delimiter: u8,
    header_width: Option<usize>,
    usual: usize,
) -> Result<()> {
    let is_remark = row.iter().skip(2).any(|cell| cell.starts_with(['{', '#', '%']));
    let ends_in_word = number(cell(row, width(row) - 1)).is_none();
    let is_suspect = match header_width {
        Some(named) => width(row) > named && (usual <= named || ends_in_word),
        None => delimiter == SPACES && ends_in_word,
    };
    if is_suspect && !is_remark {
        let mark = quoted(&char::from(delimiter).to_string());
        let mark = if delimiter == SPACES { "a space" } else { &mark };
        let found = counted(width(row), "value");
        fail!(
            "this line has {found}, more than expected; put a name that contains {mark} in double quotes, or choose the columns"
        );
    }
    Ok(())
}
