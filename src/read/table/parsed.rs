//! A table with its likeliest reading.

use super::guess::{self, Frame, Input, Points, RIVAL_MARGIN};
use super::reading::Reading;
use super::rows::{Dialect, Row, Rows, SPACES};
use super::sample::{Sample, filled, usual_width};
use super::shapes::edges::EdgeTable;
use super::shapes::{adjacency, matrix, spaced, transposed};
use crate::read::text::{begins, extension, is_among};
use crate::read::{Builder, ReadOptions, Result, TableShape, WORKBOOK, fail};

pub(crate) struct Table<'a> {
    pub(crate) input: Input<'a>,
    pub(crate) reading: Reading,
    pub(crate) sample: Sample<'a>,
    /// All the readings that were scored, likeliest first.
    pub(crate) readings: Vec<(Reading, Points)>,
}

/// How much a table looks like a graph, for choosing among sheets or the files of an archive.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Resemblance {
    Empty,
    /// One column, or a row for each vertex.
    Vertices,
    Doubtful,
    Clear,
    /// A matrix, or a header that names the ends.
    Stated,
}

impl<'a> Table<'a> {
    pub fn of_text(text: &'a str, name: &str, options: &'a ReadOptions) -> Result<Self> {
        // Excel's `sep=;`. Its line end stays, so that the lines keep their numbers.
        let (stated, text) = match text.as_bytes() {
            [_, _, _, _, mark, b'\r' | b'\n', ..] if begins(text, "sep=") => {
                (Some(*mark), &text[5..])
            }
            _ => (None, text),
        };
        let shape = match extension(name) {
            sif if is_among(sif, "sif") => Some(TableShape::Sif),
            list if is_among(list, "adjlist") => Some(TableShape::Adjacency),
            _ => None,
        };
        let delimiter = match options.delimiter {
            Some(mark @ ('\t' | ' '..='~')) if mark != '"' => Some(mark as u8),
            Some(other) => fail!("{other:?} cannot be a delimiter; use a tab or an ASCII mark"),
            None if shape == Some(TableShape::Sif) => {
                Some(if text.contains('\t') { b'\t' } else { SPACES })
            }
            None if options.shape == Some(TableShape::Spaced) => Some(SPACES),
            None => stated,
        };
        let dialect = Dialect { delimiter: delimiter.unwrap_or(SPACES), ..Dialect::default() };
        Ok(Self::of(Input { text, dialect, has_delimiter: delimiter.is_some(), shape, options }))
    }

    pub fn of_sheet(text: &'a str, options: &'a ReadOptions) -> Self {
        let dialect = Dialect { delimiter: b'\t', is_sheet: true, hashtags: None };
        Self::of(Input { text, dialect, has_delimiter: true, shape: None, options })
    }

    /// The options overrule the input's shape and its rule for `#`.
    pub fn of(mut input: Input<'a>) -> Self {
        let Input { text, options, .. } = input;
        let is_about_columns = options.columns.is_some()
            || options.more_columns.is_some()
            || options.separator.is_some()
            || options.tie.is_some();
        input.shape =
            options.shape.or(is_about_columns.then_some(TableShape::Edges)).or(input.shape);
        input.dialect.hashtags = options.hashtags;
        let readings = input.readings(RIVAL_MARGIN);
        let mut reading = readings[0].0.clone();
        if options.columns.is_some() && reading.shape == TableShape::Edges {
            reading = Reading {
                columns: reading.columns,
                ..Reading::new(reading.dialect, reading.skip, reading.header)
            };
            reading.two_kinds = Sample::of(text, reading.dialect).is_bipartite();
            reading.obey(options);
        }
        let sample = Sample::of(text, reading.dialect).spread();
        Self { input, reading, sample, readings }
    }

    pub fn format(&self) -> &'static str {
        let Reading { shape, dialect, .. } = self.reading;
        match (shape, dialect.delimiter) {
            _ if dialect.is_sheet => WORKBOOK,
            (TableShape::Adjacency, _) => "adjacency list",
            (TableShape::Matrix, _) => "adjacency matrix",
            (TableShape::Sif, _) => "SIF",
            (_, b',' | b';') => "CSV",
            _ => "edge list",
        }
    }

    /// The best reading and those that come close to it.
    pub(crate) fn close_readings(&self) -> impl Iterator<Item = &Reading> {
        let least = self.readings[0].1 - RIVAL_MARGIN;
        self.readings.iter().take_while(move |other| other.1 >= least).map(|other| &other.0)
    }

    pub fn resemblance(&self) -> Resemblance {
        let width = usual_width(self.sample.from(self.reading.first_row()));
        match self.reading.shape {
            _ if width == 0 => Resemblance::Empty,
            _ if self.reading.lists_vertices || width == 1 && self.reading.is_plain() => {
                Resemblance::Vertices
            }
            TableShape::Matrix => Resemblance::Stated,
            _ if self.has_named_ends() => Resemblance::Stated,
            _ if self.close_readings().count() > 1 => Resemblance::Doubtful,
            _ => Resemblance::Clear,
        }
    }

    /// Whether the reading is unusual, and neither the caller nor a header has asked for it.
    pub(crate) fn rests_on_cells_alone(&self) -> bool {
        let Self { reading, sample, input, .. } = self;
        let mut others = sample.from(reading.first_row()).iter().flat_map(|row| filled(row).nth(2));
        let mut leaves_words = || others.any(|cell| cell.starts_with(char::is_alphabetic));
        match reading.shape {
            TableShape::Edges if input.options.columns.is_some() => false,
            TableShape::Edges => {
                (reading.columns != [0, 1] || leaves_words()) && !self.has_named_ends()
            }
            TableShape::Matrix => false,
            _ => input.shape.is_none(),
        }
    }

    pub fn frame(&self) -> Frame<'_> {
        Frame::new(&self.sample, self.reading.skip, self.reading.header)
    }

    fn has_named_ends(&self) -> bool {
        self.frame().named_pairs.contains(&self.reading.columns)
    }

    /// Reads the table's text, or the start of it.
    pub fn read(&self, text: &str, graph: &mut Builder) -> Result<()> {
        let Self { reading, sample, .. } = self;
        let (mut rows, mut row, mut skipped) = (Rows::new(text, reading.dialect), Row::new(), 0);
        while skipped < reading.skip && rows.next_into(&mut row)? {
            skipped += 1;
        }
        graph.note_count("Skipped", skipped, "row", " above the table");
        let header = (reading.header && rows.next_into(&mut row)?).then_some(&row);
        rows.allows_hashtags =
            reading.dialect.hashtags.unwrap_or(header.is_some() && !sample.is_by_spaces());
        // The comments above the first row are surely comments.
        let mut lookahead = rows.clone();
        lookahead.next_into(&mut Row::new())?;
        if header.is_some() && ![TableShape::Edges, TableShape::Matrix].contains(&reading.shape) {
            graph.note("Skipped 1 row as a header.");
        }
        match reading.shape {
            TableShape::Edges => self.read_edges(&mut rows, graph),
            TableShape::Adjacency => {
                adjacency::read_lists(sample.from(reading.first_row()), &mut rows, graph)
            }
            TableShape::Matrix => matrix::read(header, reading.two_kinds, &mut rows, graph),
            TableShape::Sif => adjacency::read_sif(&mut rows, graph),
            TableShape::Transposed => transposed::read(&mut rows, graph),
            TableShape::Spaced => spaced::read(&mut rows, graph),
        }?;
        if graph.edge_count() == 0 {
            fail!("no row gives an edge");
        }
        let doubtful = rows.doubtful_comments - lookahead.doubtful_comments;
        let advice = " starting with # or %; put such a name in double quotes";
        graph.note_count("Skipped", doubtful, "line", advice);
        if rows.has_exponents {
            graph.note("Took a number such as 1e+05 for 100000.");
        }
        Ok(())
    }

    fn read_edges(&self, rows: &mut Rows, graph: &mut Builder) -> Result<()> {
        let (reading, frame) = (&self.reading, &self.frame());
        let (sample, heads) = (&self.sample, &frame.heads);
        let labels = guess::labels(frame, reading.columns).filter(|_| reading.is_plain());
        let has_chosen_columns = self.input.options.columns.is_some();
        EdgeTable { reading, sample, heads, labels, has_chosen_columns }.read(rows, graph)?;
        let is_header = |other: &Reading| other.header && other.skip == reading.skip;
        if !reading.header && self.close_readings().any(is_header) && graph.edge_count() > 2 {
            graph.note("Found no header, so the first row is an edge.");
        }
        Ok(())
    }
}
