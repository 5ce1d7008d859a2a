//! A table with its likeliest reading.

use super::guess::{self, Input, Naming, RIVAL_MARGIN, Scored};
use super::reading::{Heads, Reading};
use super::rows::{Dialect, Row, Rows, SPACES};
use super::sample::{Sample, filled, usual_width};
use super::shapes::edges::EdgeTable;
use super::shapes::{adjacency, matrix, spaced, transposed};
use crate::read::builder::Builder;
use crate::read::error::{Result, WORKBOOK, fail};
use crate::read::text::parse::{begins, extension, is_among};
use crate::read::{ReadOptions, TableShape};

pub(crate) struct Table<'a> {
    pub(crate) input: Input<'a>,
    pub(crate) reading: Reading,
    pub(crate) sample: Sample<'a>,
    /// All the readings that were scored, likeliest first.
    pub(crate) readings: Vec<Scored>,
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
        Ok(Self::ask(text, delimiter, false, shape, options))
    }

    pub fn of_sheet(text: &'a str, options: &'a ReadOptions) -> Self {
        Self::ask(text, Some(b'\t'), true, None, options)
    }

    pub(crate) fn ask(
        text: &'a str,
        delimiter: Option<u8>,
        is_sheet: bool,
        named_shape: Option<TableShape>,
        options: &'a ReadOptions,
    ) -> Self {
        let is_about_columns = options.columns.is_some()
            || options.more_columns.is_some()
            || options.separator.is_some()
            || options.tie.is_some();
        let shape = options.shape.or(is_about_columns.then_some(TableShape::Edges)).or(named_shape);
        let dialect = Dialect {
            delimiter: delimiter.unwrap_or(SPACES),
            is_sheet,
            hashtags: options.hashtags,
        };
        let input = Input { text, dialect, has_delimiter: delimiter.is_some(), shape, options };
        let readings = input.readings(RIVAL_MARGIN);
        let mut reading = readings[0].reading.clone();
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
        let is_close = |other: &&Scored| other.points >= self.readings[0].points - RIVAL_MARGIN;
        self.readings.iter().take_while(is_close).map(|other| &other.reading)
    }

    pub fn resemblance(&self) -> Resemblance {
        let width = usual_width(self.sample.from(self.reading.first_row()));
        match self.reading.shape {
            _ if width == 0 => Resemblance::Empty,
            _ if self.reading.lists_vertices || width == 1 && self.reading.is_plain() => {
                Resemblance::Vertices
            }
            TableShape::Matrix => Resemblance::Stated,
            _ if Naming::of(&self.sample, &self.reading).names_the_ends => Resemblance::Stated,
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
                (reading.columns != [0, 1] || leaves_words())
                    && !Naming::of(sample, reading).names_the_ends
            }
            TableShape::Matrix => false,
            _ => input.shape.is_none(),
        }
    }

    pub(crate) fn heads(&self) -> Heads<'a> {
        guess::heads(&self.sample, &self.reading)
    }

    pub fn read(&self, graph: &mut Builder) -> Result<()> {
        self.read_from(self.sample.text, graph)
    }

    /// Reads the table's text, or the start of it.
    pub(crate) fn read_from(&self, text: &str, graph: &mut Builder) -> Result<()> {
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
        let names_columns = [TableShape::Edges, TableShape::Matrix].contains(&reading.shape);
        graph.note_count(
            "Skipped",
            usize::from(header.is_some() && !names_columns),
            "row",
            " as a header",
        );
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
        Ok(())
    }

    fn read_edges(&self, rows: &mut Rows, graph: &mut Builder) -> Result<()> {
        let Self { reading, sample, .. } = self;
        let heads = &self.heads();
        let may_have_labels = heads.0.len() >= 4 && reading.is_plain();
        let labels = may_have_labels.then(|| Naming::of(sample, reading).labels).flatten();
        let has_chosen_columns = self.input.options.columns.is_some();
        EdgeTable { reading, sample, heads, labels, has_chosen_columns }.read(rows, graph)?;
        let is_header = |other: &Reading| other.header && other.skip == reading.skip;
        if !reading.header && self.close_readings().any(is_header) && graph.edge_count() > 2 {
            graph.note("Found no header, so the first row is an edge.");
        }
        Ok(())
    }
}
