//! A file unpacked, decoded and told by its format, ready to be read or previewed.

use super::annotations::index::{Annotations, VertexIndex};
use super::builder::Builder;
use super::error::{Result, WORKBOOK};
use super::formats::{self, Format};
use super::table::{self, Table};
use super::text::encoding;
use super::unpack::parts::{Kind, Parts};
use super::unpack::{sheets, xlsx};
use super::{ReadOptions, TablePreview, annotations, unpack};
use crate::Graph;

enum Content<'a> {
    Text(Format, &'a str),
    Table(&'a Table<'a>),
}

pub(super) struct Opened<'a> {
    content: Content<'a>,
    /// The archives and the workbook around the content, outermost first.
    parts: Vec<Parts>,
    notes: Vec<String>,
    options: &'a ReadOptions,
}

/// Hands `then` what the file holds.
pub(super) fn open<T>(
    bytes: &[u8],
    name: &str,
    options: &ReadOptions,
    then: impl FnOnce(Opened) -> T,
) -> Result<T> {
    let mut file = unpack::unpack(bytes, name, options)?;
    let (mut parts, mut notes) = (file.archives, Vec::new());
    if file.is_workbook {
        let (text, sheets) = xlsx::Workbook::open(&file.bytes, &mut file.budget)
            .and_then(|book| sheets::choose(book, options.sheet.as_ref()))
            .map_err(|error| error.in_format(WORKBOOK))?;
        parts.push(sheets);
        let content = Content::Table(&Table::of_sheet(&text, options));
        return Ok(then(Opened { content, parts, notes, options }));
    }
    let text = encoding::decode(&file.bytes, options.encoding.as_deref(), &mut notes)?;
    let text = encoding::content(&text);
    let content = match formats::detect(text, &file.name, options.expect_table())? {
        Some(format) => Content::Text(format, text),
        None => Content::Table(&Table::of_text(text, &file.name, options)?),
    };
    Ok(then(Opened { content, parts, notes, options }))
}

impl Opened<'_> {
    /// The graph, and the numbers on its edges that could be chosen as their weights.
    pub fn graph(&self) -> Result<(Graph, Vec<String>)> {
        let mut graph = Builder::default();
        graph.weights.wanted = self.options.weight.clone();
        let (format, vertex_table) = match self.content {
            Content::Text(format, text) => (
                format.name,
                (format.read)(text, &mut graph).map_err(|error| error.within(text)).map(|()| None),
            ),
            Content::Table(table) => (
                table.format(),
                table
                    .read(table.sample.text, &mut graph)
                    .and_then(|()| self.name_vertices(&mut graph)),
            ),
        };
        let vertex_table = vertex_table.map_err(|error| error.in_format(format))?;
        let on_parts = self.parts.iter().filter_map(|parts| parts.note(vertex_table));
        graph.note_first(on_parts.chain(self.notes.iter().cloned()));
        let choices = graph.weights.choices();
        Ok((graph.finish().map_err(|error| error.in_format(format))?, choices))
    }

    /// What the file says about the vertices of `graph`; `None` if it is no table.
    pub fn annotations(&self, graph: &Graph, key: Option<&str>) -> Option<Result<Annotations>> {
        let index = &mut VertexIndex::of(graph);
        let found = match self.content {
            Content::Text(format, text) if format.name == "JSON" => {
                Ok(annotations::printed(text, index)?)
            }
            Content::Text(..) => return None,
            Content::Table(table) => {
                let printed =
                    annotations::printed(table.sample.text, index).filter(|_| key.is_none());
                printed.map_or_else(|| annotations::read(table, index, key), Ok)
            }
        };
        // An archive or a workbook with a table of vertices beside another holds a whole graph.
        let is_alone = self.parts.iter().all(|parts| parts.vertex_tables.is_empty());
        Some(found.map(|mut found| {
            found.is_clear &= is_alone;
            found.notes.extend(self.parts.iter().filter_map(|parts| parts.note(None)));
            found.notes.extend_from_slice(&self.notes);
            found
        }))
    }

    /// `is_readable` says whether [`graph`](Self::graph) succeeds, if that is known.
    pub fn preview(&self, is_readable: Option<bool>) -> Option<TablePreview> {
        let Content::Table(table) = self.content else { return None };
        let elsewhere = self.parts.iter().flat_map(|parts| parts.readings(self.options)).collect();
        let (sheets, members) = (self.names(Kind::Sheets), self.names(Kind::Members));
        let preview = table::preview(table, is_readable, elsewhere);
        let guessed = preview.guessed || self.parts.iter().any(|parts| !parts.rivals.is_empty());
        Some(TablePreview { sheets, members, guessed, ..preview })
    }

    fn names(&self, kind: Kind) -> Vec<String> {
        let all = self.parts.iter().filter(|parts| parts.kind == kind).map(|parts| &parts.names);
        all.max_by_key(|names| names.len()).cloned().unwrap_or_default()
    }

    /// Takes labels, attributes and lone vertices from a table beside the edges, and gives its name.
    fn name_vertices(&self, graph: &mut Builder) -> Result<Option<&str>> {
        let options = ReadOptions::default();
        for parts in self.parts.iter().rev() {
            for (name, text) in &parts.vertex_tables {
                let table = match parts.kind {
                    Kind::Sheets => Table::of_sheet(text, &options),
                    Kind::Members => Table::of_text(text, "", &options)?,
                };
                if annotations::add_vertices(&table, graph)? {
                    return Ok(Some(name));
                }
            }
        }
        Ok(None)
    }
}
