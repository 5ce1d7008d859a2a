//! A table that is opened beside a graph: a row for each vertex, or a row for each known group.

mod groups;
pub(super) mod index;
mod tally;
pub(super) mod vertex_table;
mod vertices;

use crate::read::error::{Result, fail};
use crate::read::limits;
use crate::read::messages::{listed, quoted};
use crate::read::table::parsed::{Resemblance, Table};
use crate::read::table::rows::{Dialect, Row, Rows, SPACES};
use crate::read::table::sample::{Sample, filled};
use hashbrown::HashSet;
use index::{Annotations, VertexIndex};

pub(crate) fn annotations(table: &Table, mut index: VertexIndex) -> Result<Annotations> {
    let dialect = dialect(table, &index);
    let (mut rows, mut cells) = (Vec::new(), 0);
    Rows::new(table.sample.text, dialect).each(|row, _| {
        cells += row.len() as u64;
        if limits::edges(cells).is_err() {
            fail!("the file has too many cells for a table of vertices or a list of groups");
        }
        rows.push(row.clone());
        Ok(())
    })?;
    let is_foreign = |row: &&Row| filled(row).all(|name| index.find(name).is_none());
    let foreign = rows.iter().take_while(is_foreign).count();
    if foreign == rows.len() {
        let found =
            listed(rows.iter().rev().flat_map(|row| filled(row).next()).take(3).map(quoted));
        let examples = if found.is_empty() { found } else { format!("; it has {found}") };
        fail!("no name in the file is an id or a label of the graph{examples}");
    }
    let rows = &rows[table.reading.skip.min(foreign)..];
    let mut found = match vertices::Layout::of(rows, &index) {
        Some(layout) => layout.read(table, dialect, &mut index)?,
        None => groups::read(rows, &mut index),
    };
    let says_it_is_a_graph = table.input.shape.is_some()
        || table.resemblance() == Resemblance::Stated && found.groups.is_empty();
    found.is_clear &= found.matched * 5 >= found.names * 4 && !says_it_is_a_graph;
    Ok(found)
}

/// The graph's names tell the delimiter better than the look of rows that may be ragged.
fn dialect(table: &Table, index: &VertexIndex) -> Dialect {
    let own = table.reading.dialect;
    let matches = |dialect: &Dialect| {
        let sample = Sample::of(table.sample.text, *dialect);
        let names = sample.rows.iter().flat_map(filled);
        names.filter_map(|name| index.find(name)).collect::<HashSet<_>>().len()
    };
    let others = [SPACES, b';', b',', b'\t'].map(|delimiter| Dialect { delimiter, ..own });
    let others = others.into_iter().filter(|_| !table.input.has_delimiter);
    // Of equals the last is taken.
    others.chain([own]).max_by_key(matches).unwrap_or(own)
}
