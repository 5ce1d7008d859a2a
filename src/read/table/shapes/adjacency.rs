//! Rows that start with a vertex and go on to its neighbours: adjacency lists and SIF.

use crate::read::table::{Row, Rows, cell, column, width};
use crate::read::text::{is_whole, parse};
use crate::read::{Builder, ReadError, Result, fail};

pub(crate) fn read_lists(sample: &[Row], rows: &mut Rows, graph: &mut Builder) -> Result<()> {
    if is_multiline(sample) {
        return read_multiline(rows, graph);
    }
    graph.note("Read each row as a vertex followed by its neighbours.");
    rows.each(|row, _| {
        // `a: b c`, `a: b, c` and `a : b c`.
        let first = cell(row, 0);
        let (source, neighbour) =
            first.split_once(": ").unwrap_or((first.strip_suffix(':').unwrap_or(first), ""));
        let others =
            row[1..].iter().map(|cell| cell.trim_end_matches(',')).filter(|&cell| cell != ":");
        join_all(source, std::iter::once(neighbour.trim()).chain(others), graph)
    })
}

/// NetworkX's form: a vertex and its number of neighbours, then a line for each of them.
fn read_multiline(rows: &mut Rows, graph: &mut Builder) -> Result<()> {
    graph.note("Read the rows as a multiline adjacency list.");
    let (mut source, mut left) = (0, 0);
    rows.each(|row, _| {
        let v = graph.vertex(cell(row, 0))?;
        if left == 0 {
            (source, left) = (v, parse::count(Some(cell(row, 1)), "neighbours")?);
            return Ok(());
        }
        left -= 1;
        graph.join(source, v)?;
        graph.weights.offer_dictionary(graph.last_edge(), &row[1..].join(" "));
        Ok(())
    })?;
    if left > 0 {
        return Err(
            ReadError::new("the file ends inside a list; it is cut short").on_line(rows.line)
        );
    }
    Ok(())
}

pub(crate) fn is_multiline(rows: &[Row]) -> bool {
    matches!(rows, [first, ..] if width(first) == 2 && is_whole(cell(first, 1)))
        && column(rows, 1).any(|second| second.starts_with('{'))
        && column(rows, 1).all(|second| second.starts_with('{') || is_whole(second))
}

pub(crate) fn read_sif(rows: &mut Rows, graph: &mut Builder) -> Result<()> {
    graph.note("Ignored the relations in the second column, and their directions.");
    rows.each(|row, _| {
        if width(row) == 2 {
            fail!("expected a vertex, a relation and a target, but found only two of them");
        }
        join_all(cell(row, 0), row.iter().skip(2).map(|cell| &**cell), graph)
    })
}

fn join_all<'a>(
    source: &str,
    targets: impl Iterator<Item = &'a str>,
    graph: &mut Builder,
) -> Result<()> {
    if source.is_empty() {
        fail!("the row does not start with a vertex");
    }
    let u = graph.vertex(source)?;
    targets.filter(|target| !target.is_empty()).try_for_each(|target| {
        let v = graph.vertex(target)?;
        graph.join(u, v)
    })
}
