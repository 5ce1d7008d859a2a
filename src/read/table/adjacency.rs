//! Rows that start with a vertex and go on to its neighbours: adjacency lists and SIF.

use super::rows::{Row, Rows, cell, width};
use super::sample::{column, values, widths};
use crate::read::TableShape;
use crate::read::builder::Builder;
use crate::read::error::{ReadError, Result, fail};
use crate::read::words::{self, is_among, is_whole, number};

const RELATIONS: &str = "pp pd pr rc cr gl pm mp interactsWith -- -> <-> - → =>";

pub(super) fn read_lists(sample: &[Row], rows: &mut Rows, graph: &mut Builder) -> Result<()> {
    if is_multiline(sample) {
        return read_multiline(rows, graph);
    }
    graph.note("Read each row as a vertex followed by its neighbours.");
    rows.each(|row, _| {
        // `a: b c`, `a: b, c` and `a : b c`.
        let first = cell(row, 0);
        let (source, neighbour) =
            first.split_once(": ").unwrap_or((first.strip_suffix(':').unwrap_or(first), ""));
        let others = row[1..].iter().map(|cell| &**cell).filter(|&cell| cell != ":");
        join_all(source, std::iter::once(neighbour.trim()).chain(others), graph)
    })
}

/// NetworkX's form: a vertex and its number of neighbours, then a line for each of them.
fn read_multiline(rows: &mut Rows, graph: &mut Builder) -> Result<()> {
    graph.note("Read the rows as a multiline adjacency list, and ignored the edges' attributes.");
    let (mut source, mut left) = (0, 0);
    rows.each(|row, _| {
        let v = graph.vertex(cell(row, 0))?;
        if left == 0 {
            (source, left) = (v, words::count(Some(cell(row, 1)), "neighbours")?);
            return Ok(());
        }
        left -= 1;
        graph.join(source, v)
    })?;
    if left > 0 {
        return Err(
            ReadError::new("the file ends inside a list; it is cut short").on_line(rows.line)
        );
    }
    Ok(())
}

pub(super) fn is_multiline(rows: &[Row]) -> bool {
    matches!(rows, [first, ..] if width(first) == 2 && is_whole(cell(first, 1)))
        && column(rows, 1).any(|second| second.starts_with('{'))
        && column(rows, 1).all(|second| second.starts_with('{') || is_whole(second))
}

pub(super) fn read_sif(rows: &mut Rows, graph: &mut Builder) -> Result<()> {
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

/// Either shape, if the rows have its look and not that of an edge list with further columns.
pub(super) fn guess(rows: &[Row]) -> Option<TableShape> {
    let has_colon = |row: &Row| {
        cell(row, 0).ends_with(':') || cell(row, 0).contains(": ") || cell(row, 1) == ":"
    };
    if rows.is_empty() {
        None
    } else if is_multiline(rows)
        || rows.iter().all(has_colon) && values(rows, &[0]).len() == rows.len()
    {
        Some(TableShape::Adjacency)
    } else if is_sif(rows) {
        Some(TableShape::Sif)
    } else {
        is_ragged_list(rows).then_some(TableShape::Adjacency)
    }
}

fn further_cells<'a>(rows: &'a [Row]) -> impl Iterator<Item = &'a str> {
    rows.iter()
        .flat_map(|row| row.iter().skip(2))
        .map(|cell| &**cell)
        .filter(|cell| !cell.is_empty())
}

fn is_sif(rows: &[Row]) -> bool {
    let (widths, relations, sources) = (widths(rows), values(rows, &[1]), values(rows, &[0]));
    let could_be = !widths.contains_key(&2)
        && !relations.is_empty()
        && (widths.len() > 1 || widths.contains_key(&3))
        && relations.is_disjoint(&sources)
        && relations.iter().all(|relation| number(relation).is_none())
        && further_cells(rows).all(|target| !relations.contains(target));
    let are_known = || relations.iter().all(|relation| is_among(relation, RELATIONS));
    let are_few = relations.len() * 2 <= column(rows, 1).count();
    could_be
        && (are_known() || are_few && further_cells(rows).any(|target| sources.contains(target)))
}

fn is_ragged_list(rows: &[Row]) -> bool {
    let (widths, names) = (widths(rows), values(rows, &[0, 1]));
    let further = further_cells(rows).count();
    let known = further_cells(rows).filter(|cell| names.contains(cell)).count();
    if widths.len() < 2 || further == 0 {
        return false;
    }
    if further_cells(rows).all(|cell| number(cell).is_none()) {
        // The last vertices of a short list may appear nowhere else.
        let is_short =
            |cell: &str| cell.chars().count() == 1 && cell.chars().all(char::is_alphabetic);
        return known * 2 >= further
            || names.iter().copied().chain(further_cells(rows)).all(is_short);
    }
    // Numbers may be weights, so it takes more: one row a vertex, and rows of many lengths.
    let widest = widths.keys().last().copied().unwrap_or(0);
    values(rows, &[0]).len() == rows.len()
        && (widths.len() > 2 && widest > 3 || known == further && (widths.len() > 2 || widest > 3))
        && (known == further || further_cells(rows).all(is_whole))
}
