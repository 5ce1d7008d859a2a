//! A table that comes beside a graph: a row for each vertex, or a row for each known group.

mod groups;
pub(super) mod index;
mod vertices;

use crate::read::table::{Dialect, Row, Rows, SPACES, Sample, Table, filled};
use crate::read::{Builder, Result, fail, limits, listed, quoted};
pub(super) use groups::printed;
use index::{Annotations, VertexIndex};
use vertices::VertexTable;

/// `key` names the column that holds the vertices, if the caller has chosen one.
pub(super) fn read(
    table: &Table,
    index: &mut VertexIndex,
    key: Option<&str>,
) -> Result<Annotations> {
    let (rows, dialect) = rows(table, index)?;
    if index.count(rows.iter().flat_map(filled)) == 0 {
        let found =
            listed(rows.iter().rev().flat_map(|row| filled(row).next()).take(3).map(quoted));
        match rows.len() {
            0 => fail!("the file has no rows"),
            1 => fail!("the file has a header but no rows, or its one row names no vertex"),
            _ => fail!("no name in the file is an id or a label of the graph; it has {found}"),
        }
    }
    let mut found = match VertexTable::of(&rows, dialect, index, key)? {
        Some(vertices) => vertices.annotations(table, index)?,
        None => groups::of_rows(&rows, index),
    };
    found.is_clear &= table.input.shape.is_none();
    Ok(found)
}

/// Gives a graph that is being read the labels, attributes and lone vertices in a table. False,
/// with nothing changed, unless a column of it names most of the graph's vertices, each once.
pub(super) fn add_vertices(table: &Table, graph: &mut Builder) -> Result<bool> {
    let index = VertexIndex::of_ids(graph.ids());
    let Ok((rows, dialect)) = rows(table, &index) else { return Ok(false) };
    let vertices = VertexTable::of(&rows, dialect, &index, None)?;
    let vertices = vertices.filter(|vertices| vertices.names_most_once(&index));
    drop(index);
    vertices.map_or(Ok(false), |vertices| vertices.add_to(graph).map(|()| true))
}

/// The rows below any title. The graph's names tell the delimiter better than their look does.
fn rows<'a>(table: &Table<'a>, index: &VertexIndex) -> Result<(Vec<Row<'a>>, Dialect)> {
    let (text, own) = (table.sample.text, table.reading.dialect);
    let matches =
        |other: &Dialect| index.count(Sample::of(text, *other).rows.iter().flat_map(filled));
    let others = [SPACES, b';', b',', b'\t'].map(|delimiter| Dialect { delimiter, ..own });
    let others = others.into_iter().filter(|_| !table.input.has_delimiter);
    // Of equals the last is taken.
    let dialect = others.chain([own]).max_by_key(matches).unwrap_or(own);
    let (mut rows, mut cells) = (Vec::new(), 0);
    Rows::new(text, dialect).each(|row, _| {
        cells += row.len();
        if cells > limits::MAX_EDGES {
            fail!("the file has too many cells for a table of vertices or a list of groups");
        }
        rows.push(row.clone());
        Ok(())
    })?;
    // pandas leaves the first head empty, which may leave one cell, as in a title.
    let is_title = |row: &&Row| !row[0].is_empty() && index.count(filled(row)) == 0;
    rows.drain(..rows.iter().take(table.reading.skip).take_while(is_title).count());
    Ok((rows, dialect))
}
